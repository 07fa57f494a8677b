import { checkFiles, setOf } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';

const RESOURCES = 'src/main/resources';

/** A key of `texts` is a locale, and empty for the file without one. */
const bundle = (stem, texts, ending = '.properties') =>
  Object.fromEntries(
    Object.entries(texts).map(([locale, text]) => [`${stem}${locale && `_${locale}`}${ending}`, text]),
  );

describe('Jenkins', () => {
  const view = (code, texts, extension = 'jelly') => ({
    [`${RESOURCES}/org/acme/Step/config.${extension}`]: code,
    ...bundle(`${RESOURCES}/org/acme/Step/config`, texts),
  });
  const messages = (french) => ({
    [`${RESOURCES}/index.jelly`]: '<div/>',
    ...bundle(`${RESOURCES}/org/acme/Messages`, { '': 'a=Save', fr: french }),
  });

  test.each([
    ['a lone apostrophe without arguments', messages("a=L'écrire"), ['error MESSAGE_SYNTAX fr a']],
    ['a doubled one', messages("a=L''écrire"), []],
    [
      'a view without a base file',
      view('${%Save}', { fr: "Save=L'écrire" }),
      ['error MESSAGE_SYNTAX fr Save'],
    ],
    ['an apostrophe in a key', view('${%Don&apos;t}', { fr: "Don't=N''écris pas" }), []],
    ['keys that only some locales have', view('${%A} ${%B}', { de: 'A=a', fr: 'B=b' }), []],
    ['a key that the view does not name', view('${%A}', { de: 'Old=<b>{0}', fr: "Old=l'a\nGone=" }), []],
    ['the arguments of a view', view("${%Files(f(a, ','), b)}", { de: 'Files={0} in {1}' }), []],
    [
      'one argument too many',
      view("${%Files(f(a, ','))}", { de: 'Files={1}' }),
      ['warning PLACEHOLDER de Files'],
    ],
    [
      'a key that only starts as a used one does',
      view('${%Save all} ${x ? "%Open" : y}', { '': 'a=A', de: 'a=B\nSave=S\nOpen=O' }),
      ['error ORPHAN de Save'],
    ],
    [
      'a view in Groovy',
      view('f.entry(title: _("Save"))', { '': 'a=A', fr: "a=B\nSave=L'écrire\nOld=V" }, 'groovy'),
      ['error MESSAGE_SYNTAX fr Save', 'error ORPHAN fr Old'],
    ],
    [
      'one that builds keys',
      view('_(name)', { '': 'a=A', fr: 'a=B\nOld=V' }, 'groovy'),
      ['warning ORPHAN fr Old'],
    ],
  ])('judges %s', async (_, files, expected) => {
    expect((await verdictsOn(files)).sort()).toEqual(expected);
  });

  testInFullSuite('translate doubles the apostrophes of a text without arguments', async () => {
    const path = `${RESOURCES}/org/acme/Messages`;
    const { files, sent } = await translated({ ...messages(''), [`${path}.properties`]: "a=It''s\n" });
    expect([sent.join(), files[`${path}_fr.properties`]]).toEqual([
      expect.not.stringContaining("''"),
      "a=[fr] It''s\n",
    ]);
  });
});

describe('Eclipse', () => {
  const manifest = { 'ui/META-INF/MANIFEST.MF': 'Bundle-Name: %name\nRequire-Bundle: org.eclipse.ui\n' };

  test.each([
    ['an apostrophe that NLS.bind shows', "L'outil {0}", 'warning'],
    ['two, which it drops', "L'outil d'{0}", 'error'],
    ['one beside a type, which only MessageFormat reads', "L'outil {0,number}", 'error'],
  ])('judges %s', async (_, french, severity) => {
    const files = bundle('ui/src/org/acme/messages', { '': 'a=Tool {0}', fr: `a=${french}` });
    expect(await verdictsOn({ ...manifest, ...files })).toEqual([`${severity} MESSAGE_SYNTAX fr a`]);
  });

  test('a key that the manifest names is not surely left over', async () => {
    const files = bundle('ui/OSGI-INF/l10n/bundle', { '': 'a=A', de: 'a=B\nname=N\nnam=N' });
    expect((await verdictsOn({ ...manifest, ...files })).sort()).toEqual([
      'error ORPHAN de nam',
      'warning ORPHAN de name',
    ]);
  });
});

describe('Keycloak', () => {
  const theme = (kind, settings, texts) => ({
    [`theme/acme/${kind}/theme.properties`]: settings,
    ...bundle(`theme/acme/${kind}/messages/messages`, texts),
  });

  test.each([
    ['a login text', theme('login', '', { en: 'a=Save', fr: "a=L'écrire" }), ['error MESSAGE_SYNTAX fr a']],
    ['a text for a script', theme('admin', '', { en: 'a=Save', fr: "a=L'écrire" }), []],
    [
      'a theme with a parent',
      theme('login', 'parent=keycloak', { en: 'a=A', fr: 'b=B' }),
      ['warning ORPHAN fr b', 'warning STRUCTURE fr a'],
    ],
    [
      'one without',
      theme('login', '', { en: 'a=A', fr: 'b=B' }),
      ['error ORPHAN fr b', 'error STRUCTURE fr a'],
    ],
  ])('judges %s', async (_, files, expected) => {
    expect((await verdictsOn(files)).sort()).toEqual(expected);
  });
});

describe('Wicket', () => {
  test('reads .utf8.properties, whose keys may be those of any component', async () => {
    const texts = { '': "a=Hello '${name}'", de: "a=Hallo '${Name}'\ndatatable.go=Los" };
    expect((await verdictsOn(bundle('app/Shop', texts, '.utf8.properties'))).sort()).toEqual([
      'error PLACEHOLDER de a',
      'warning ORPHAN de datatable.go',
    ]);
  });

  test('is known by the class of a bundle, and may double apostrophes', async () => {
    const files = {
      'src/main/java/shop/Cart.java': 'import org.apache.wicket.Page;',
      ...bundle(`${RESOURCES}/shop/Cart$Step`, { '': 'a=Open {0}', fr: "a=Ouvrir l'{0}\ntitle=Titre" }),
    };
    expect((await verdictsOn(files)).sort()).toEqual([
      'warning MESSAGE_SYNTAX fr a',
      'warning ORPHAN fr title',
    ]);
  });

  test('names properties in XML, but no template of FreeMarker', async () => {
    const { notices } = await checkFiles({
      ...bundle('messages', { '': 'a=A', de: 'a=B' }),
      'app/Shop_ru.properties.xml': '<properties/>',
      [`${RESOURCES}/templates/mail.ftl`]: '<#if a>${a}</#if>',
      [`${RESOURCES}/de/main.ftl`]: 'a = B',
    });
    const said = notices.map(({ message }) => message).join();
    expect(said).toContain('properties in XML: app/Shop_ru.properties.xml.');
    expect(said.match(/\w+\.ftl/g)).toEqual(['main.ftl']);
  });
});

test.each([
  [
    'an example in braces',
    { '': 'a=Use {name}\nb={0}\nc={0}', de: 'a=Nimm {Name}\nb={0}\nc={0}' },
    ['warning PLACEHOLDER de a'],
  ],
  [
    'a name of Bean Validation',
    { '': 'a={min}\nb={0}\nc={0}', de: 'a={Min}\nb={0}\nc={0}' },
    ['error PLACEHOLDER de a'],
  ],
  [
    'a number that the source repeats',
    { '': 'a={0} and {0}', de: 'a={0} und {1}' },
    ['warning PLACEHOLDER de a'],
  ],
  [
    'a variable that may be an example',
    { '': 'a=Use ${name}', de: 'a=Nimm ${Name}' },
    ['warning PLACEHOLDER de a'],
  ],
  ['a name in apostrophes', { '': 'a=At least {min}', de: "a=Mindestens '{min}'" }, []],
  ["Swing's <html> without its end", { '': 'a=<html>One<br>two</html>', de: 'a=<html>Eins<br>zwei' }, []],
  ['one that is lost', { '': 'a=<html>One<br>two</html>', de: 'a=Eins<br>zwei' }, ['warning MARKUP de a']],
  [
    'one that plain words do without',
    { '': 'a=<html><body>One<br>two</body></html>', de: 'a=Eins zwei' },
    [],
  ],
  ['one in capitals', { '': 'a=<html>One</html>', de: 'a=<HTML>Eins</html>' }, []],
  ['a printf argument of one translation', { '': 'a=%1$s', de: 'a=%1$s %2$s' }, ['error PLACEHOLDER de a']],
  [
    'one of several',
    { '': 'a=%1$s', de: 'a=%1$s %2$s', fr: 'a=%1$s %2$s' },
    ['warning PLACEHOLDER de a', 'warning PLACEHOLDER fr a'],
  ],
  [
    'a region that inherits a text',
    { '': 'a=A\nb=B\nc=C\nd=D', pt: 'a=a\nb=b\nc=c', pt_BR: 'a=a\nb=b' },
    ['error STRUCTURE pt d', 'error STRUCTURE pt_BR d'],
  ],
  [
    'a region of another script',
    { '': 'a=A\nb=B', zh: 'a=甲\nb=乙', zh_TW: 'a=甲' },
    ['error STRUCTURE zh_TW b'],
  ],
  [
    'values for the code',
    { '': 'a=errorPanel\nb=icons/a.png\nc=Save\nd=on', de: 'c=C' },
    ['error STRUCTURE de d'],
  ],
  [
    'one that a locale overrides',
    { '': 'a=https://example.org/en', de: 'a=https://example.org/de', fr: '' },
    ['error STRUCTURE fr a'],
  ],
  ['a line that lost its backslash', { '': 'a=One two', de: 'a=Eins\n  zwei' }, ['warning ORPHAN de zwei']],
  ['a file that has no "=" at all', { '': 'a One', de: 'a Eins\nb Zwei' }, ['error ORPHAN de b']],
])('judges %s', async (_, texts, expected) => {
  expect((await verdictsOn(bundle('messages', texts))).sort()).toEqual(expected);
});

testInFullSuite('fix:orphans keeps the rest of a text whose line lost its backslash', async () => {
  const folder = makeFolder(
    bundle('messages', { '': 'a=One\nb=B\nc=C\n', de: 'a=Eins\n  und mehr\nb=B\nc=C\nold=Alt\n' }),
  );
  await runCli(folder, ['fix:orphans', '--yes']);
  expect(readFolder(folder)['messages_de.properties']).toBe('a=Eins\n  und mehr\nb=B\nc=C\n');
});

test.each([
  ['java', ['error MESSAGE_SYNTAX en a', 'error MESSAGE_SYNTAX en b']],
  ['braces', []],
])('syntax="%s" settles the doubt about apostrophes', async (syntax, expected) => {
  const files = bundle('messages', { '': "a=It's {0}\nb=Isn't {0}", de: 'a={0}\nb={0}' });
  const locales = '<locales pattern="messages_%locale%.properties" base="en" source="messages.properties"/>';
  const set = `<set name="m" syntax="${syntax}"><format><properties/></format>${locales}</set>`;
  const configuration = `<phpunuhi><translations>${set}</translations></phpunuhi>`;
  expect(await verdictsOn({ ...files, 'phpunuhi.xml': configuration })).toEqual(expected);
});

test.each([
  ['its script', { '': 'a=保存', fr: 'a=Enregistrer' }, 'zh'],
  ['a copy', { '': 'a=保存', zh_CN: 'a=保存', en_US: 'a=Save' }, 'zh_CN-x-source'],
  ['an empty file beside an English translation', { '': 'a=Sichern', de: '', en: 'a=Save' }, 'de-x-source'],
  ['nothing, though a translation is still empty', { '': 'a=Save', de: '', en: 'a=Save' }, 'en-x-source'],
])('tells the language of the base file by %s', async (_, texts, name) => {
  expect((await setOf(bundle('messages', texts))).reference.locale.name).toBe(name);
});

test('names a base file that has no translation beside it', async () => {
  await expect(checkFiles({ [`${RESOURCES}/messages.properties`]: 'a=Save' })).rejects.toThrow(
    `no translation lies beside it: ${RESOURCES}/messages.properties.`,
  );
});

testInFullSuite.each([
  ['latin1', 'a=[fr] K\\u00f6rbe\n'],
  ['utf8', 'a=[fr] Körbe\n'],
])('beside a file in %s, an empty one gets %j', async (encoding, expected) => {
  const { files } = await translated(bundle('messages', { '': Buffer.from('a=Körbe\n', encoding), fr: '' }));
  expect(files['messages_fr.properties']).toBe(expected);
});

describe('a source file in another folder of the class path', () => {
  const translations = bundle('community/login/messages/messages', { de: 'a=Eins', fr: 'a=Un\nb=Deux' });

  test('is the base of the translations', async () => {
    const files = {
      ...translations,
      'core/login/messages/messages_en.properties': 'a=One\nb=Two\nc=Three',
      'core/email/messages/messages_en.properties': 'a=One',
    };
    expect((await verdictsOn(files)).sort()).toEqual([
      'error STRUCTURE de b',
      'error STRUCTURE de c',
      'error STRUCTURE fr c',
    ]);
  });

  test('is not one that only has its name', async () => {
    const files = { ...translations, 'core/login/messages/messages.properties': 'x=Other' };
    expect(await verdictsOn(files)).toEqual(['error STRUCTURE de b']);
  });
});
