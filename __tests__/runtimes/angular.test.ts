import { builtInTranslators } from '../../src/translate/services/index.ts';
import { translate } from '../../src/translate/run.ts';
import { tasksOf } from '../../src/translate/tasks.ts';
import { checkFiles, setOf } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';
import { startServices } from '../support/services.ts';
import { angularFile } from '../support/xml-files.ts';

const N = '<x id="INTERPOLATION" equiv-text="{{ a > b ? jars.length : 0 }}"/>';
const JARS = `{VAR_PLURAL, plural, =1 {Jar} other {${N} jars}}`;
const SIDE = '{VAR_SELECT, select, left {Port} other {Starboard}}';

function project(source, target, { locale = 'de', attributes = '' } = {}) {
  const locales = { en: angularFile({ a: [source] }), [locale]: angularFile({ a: [source, target] }) };
  return projectFiles(locales, { format: '<xliff/>', extension: 'xlf', attributes });
}

describe.each(['', 'syntax="icu"', 'runtime="angular"'])('with <set %s>', (attributes) => {
  test.each([
    ['cases of one word', SIDE, '{VAR_SELECT, select, left {Backbord} other {Steuerbord}}', undefined],
    [
      'apostrophes and a number sign',
      JARS,
      `{VAR_PLURAL, plural, =1 {Nr. #1 l'} other {'${N}' Gläser}}`,
      undefined,
    ],
    ['another equiv-text', `Hi ${N}`, 'Hallo <x id="INTERPOLATION" equiv-text="{{ x }}"/>', undefined],
    ['a pipe in equiv-text', '<x id="A" equiv-text="[1|[2]"/> go', '<x id="A"/> los', undefined],
    ['a brace in a source from code', 'Use {braces}', 'Klammern', undefined],
    ['that brace in the target', 'Use {braces}', 'Nimm {Klammern}', 'MESSAGE_SYNTAX error'],
    ['that brace as an entity', 'Use {braces}', 'Nimm &#123;Klammern&#125;', undefined],
    ['that brace in CDATA', 'Use {braces}', 'Nimm <![CDATA[{Klammern}]]>', undefined],
    ['a name that the program fills in', 'Use ${tool}', 'Nimm ${tool}', 'MESSAGE_SYNTAX warning'],
    ['a case that is not opened', JARS, JARS.replace('{Jar', 'Glas'), 'MESSAGE_SYNTAX error'],
    ['a translated keyword', JARS, JARS.replace('plural', 'Mehrzahl'), 'MESSAGE_SYNTAX error'],
    ['a translated variable', JARS, JARS.replace('VAR_PLURAL', 'ZAHL'), 'PLACEHOLDER error'],
    ['a translated case', SIDE, SIDE.replace('left', 'links'), 'MESSAGE_SYNTAX error'],
    ['a lost general case', SIDE, '{VAR_SELECT, select, left {Backbord}}', 'MESSAGE_SYNTAX error'],
    ['a number sign for the number', JARS, JARS.replace(N, '#'), 'PLACEHOLDER error'],
    ['a value outside its plural', JARS, `${N} Gläser`, 'PLACEHOLDER error'],
    ['an element of HTML', 'Go', '<b>Los</b>', 'MESSAGE_SYNTAX error'],
    ['a form that the language needs', JARS, `{VAR_PLURAL, plural, other {${N} Gläser}}`, 'PLURAL warning'],
  ])('%s', async (_, source, target, verdict) => {
    const { findings } = await checkFiles(project(source, target, { attributes }));
    const found = findings
      .filter(({ rule }) => rule !== 'MARKUP')
      .map(({ rule, severity }) => `${rule} ${severity}`);
    expect(found).toEqual(verdict ? [verdict] : []);
  });
});

test('XLIFF 2.0 names a placeholder by its equiv, not by its id', async () => {
  const file = (target) =>
    `<xliff version="2.0" srcLang="en"><file id="ngi18n" original="ng.template"><unit id="a"><segment><source>Hi <ph id="0" equiv="PH"/></source>${target}</segment></unit></file></xliff>`;
  const locales = {
    en: file(''),
    de: file('<target>Hallo <ph id="7" equiv="PH"/></target>'),
    fr: file('<target>Salut <ph id="0" equiv="NOM"/></target>'),
  };
  const { findings } = await checkFiles(projectFiles(locales, { format: '<xliff/>', extension: 'xlf' }));
  expect(findings.map(({ locale, severity }) => `${locale} ${severity}`)).toEqual(['fr error']);
});

describe('translate', () => {
  async function toPolish(interfere) {
    const services = await startServices(interfere);
    const tasks = tasksOf(await setOf(project(JARS, undefined, { locale: 'pl' })));
    const service = builtInTranslators.find(({ name }) => name === 'deepl');
    return { ...(await translate(tasks, { service, options: services.options })), sent: services.sent() };
  }

  test('sends the sentences alone, and adds the forms of the language', async () => {
    const { done, sent } = await toPolish(({ texts }) => texts.map((text) => `${text}'`));
    const many = `{${N} jars'}`;
    expect([...done.values()]).toEqual([
      `{VAR_PLURAL, plural, =1 {Jar'} few ${many} many ${many} other ${many}}`,
    ]);
    expect(sent.join()).not.toMatch(/[{}]|VAR_|equiv/);
  });

  test('rejects a reply that would break the plural', async () => {
    const { done, untranslated } = await toPolish(({ texts }) => texts.map((text) => `${text} {x}`));
    expect([done.size, untranslated[0].cause]).toEqual([0, 'rejected']);
  });
});
