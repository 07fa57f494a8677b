import { planForBranch } from '../../src/follow-up/plan.ts';
import { valuesFor } from '../../src/follow-up/values.ts';
import { digestOf } from '../../src/model/lock.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { openAiSdk } from '../../src/services/openai-client.ts';
import { missingOption } from '../../src/services/options.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { translatorNamed } from '../../src/translate/services/index.ts';
import { makeFolder } from '../support/folders.ts';
import { projectFiles, texts } from '../support/projects.ts';
import { completion, failure, KEY, startServices, UNKNOWN_GLOSSARY } from '../support/services.ts';

async function followUp(
  name,
  services,
  { options = {}, locale = 'de', en = { a: 'Save' }, declined = new Map() } = {},
) {
  const folder = makeFolder(projectFiles({ en, [locale]: {} }));
  const sets = await loadSets(await openProject(workingTree(folder), builtIns));
  const before = services.requests.length;
  const outcome = await valuesFor(sets.flatMap(planForBranch), {
    translator: { service: translatorNamed(name), options: { ...services.options, ...options } },
    locales: [],
    branchEdits: new Map(),
    declined,
  });
  return {
    ...outcome,
    texts: outcome.values.map(({ text }) => text),
    requests: services.requests.slice(before),
  };
}

const refusing = (status, message) => () => failure(status, { message, error: { message } });

describe('a mistake in the setup stops at once, and is not remembered', () => {
  test.each([
    [
      'an unknown glossary',
      'deepl',
      { options: { 'deepl-glossary': UNKNOWN_GLOSSARY } },
      /rejects the glossary.*Invalid glossary id/,
    ],
    ['no JSON mode', 'openai', { abilities: { formats: [] } }, /no JSON mode.*unavailable now/],
    [
      'an unknown model',
      'openai',
      { interfere: refusing(400, 'Invalid model: x') },
      /Check openai-model.*Invalid model: x/,
    ],
    ['no key for a server that needs one', 'openai', { options: { 'openai-key': undefined } }, /needs a key/],
    [
      "OpenAI's 403",
      'openai',
      { interfere: refusing(403, 'Region not supported') },
      /^OpenAI answered 403: Region not supported\.$/,
    ],
    [
      "DeepL's 403",
      'deepl',
      { interfere: refusing(403, 'Wrong endpoint') },
      /^DeepL answered 403: Wrong endpoint\.$/,
    ],
    [
      "Google's 403",
      'googlecloud',
      { interfere: refusing(403, `API key ${KEY} is restricted`) },
      /^Google answered 403: API key \*\*\* is restricted\.$/,
    ],
    [
      "a wrong address for Google, whose answer quotes the path's word for language",
      'googlecloud',
      { interfere: refusing(404, 'No route for /language/translate/v2') },
      /^Google answered 404: No route/,
    ],
  ])('%s', async (_, name, { options, abilities, interfere }, message) => {
    const run = await followUp(name, await startServices(interfere, abilities), { options });
    expect([run.stopped, run.declined.size, run.texts]).toEqual([expect.stringMatching(message), 0, []]);
    expect(run.requests.length).toBeLessThanOrEqual(2);
  });
});

describe('a refusal', () => {
  const refuseAll = () => completion({ refusal: 'No' });

  test.each([
    ['holds for the same setup', 'openai', {}, false],
    ['holds for another key', 'openai', { 'openai-key': 'other' }, false],
    ["holds when another service's option changes", 'openai', { 'deepl-glossary': 'g2' }, false],
    ['lapses with the model', 'openai', { 'openai-model': 'large' }, true],
    ['lapses with the glossary', 'deepl', { 'deepl-glossary': 'g2' }, true],
  ])('%s', async (_, name, options, isAskedAgain) => {
    const services = await startServices(name === 'openai' ? refuseAll : refusing(400, 'No'));
    const { declined } = await followUp(name, services);
    const again = await followUp(name, services, { options, declined });
    expect([declined.size, again.requests.length > 0]).toEqual([1, isAskedAgain]);
  });

  test('lapses with the address', async () => {
    const { declined } = await followUp('openai', await startServices(refuseAll));
    const again = await followUp('openai', await startServices(), { declined });
    expect([declined.size, again.texts]).toEqual([1, ['[de] Save']]);
  });

  test.each([
    ['holds', 'DeepL does not support the language.', []],
    ['lapses if it was a mistake in the setup', 'DeepL rejects the glossary: Bad request', ['[de] Save']],
  ])('that was stored without its setup %s', async (_, reason, expected) => {
    const declined = new Map([[digestOf('deepl\0de'), reason]]);
    expect((await followUp('deepl', await startServices(), { declined })).texts).toEqual(expected);
  });
});

describe('a compatible server', () => {
  test('with only JSON mode is told the schema, and is offered json_schema only at first', async () => {
    const services = await startServices(undefined, { formats: ['json_object'] });
    const run = await followUp('openai', services, { en: texts(240) });
    expect(run.texts).toEqual(Object.values(texts(240)).map((text) => `[de] ${text}`));
    expect(run.requests.filter(({ refusal }) => refusal)).toHaveLength(4);
    expect(run.requests.at(-1).fields.messages[0].content).toContain('"required":["translations"]');
  });

  test('needs no key, and is sent none', async () => {
    const services = await startServices(undefined, { needsKey: false });
    const run = await followUp('openai', services, { options: { 'openai-key': undefined } });
    expect([run.texts, run.requests[0].authorization]).toEqual([['[de] Save'], undefined]);
    expect(
      missingOption(translatorNamed('openai'), { 'openai-url': services.options['openai-url'] }),
    ).toBeUndefined();
    expect(missingOption(translatorNamed('openai'), {})).toBe('openai-key');
  });

  test('is not chosen by OPENAI_BASE_URL', () => {
    process.env.OPENAI_BASE_URL = 'http://127.0.0.1:1/v1';
    try {
      expect(openAiSdk({ 'openai-key': KEY }).baseURL).toBe('https://api.openai.com/v1');
    } finally {
      delete process.env.OPENAI_BASE_URL;
    }
  });
});

test.each([
  ['deepl', 'fil', 'TL'],
  ['deepl', 'ku', 'KMR'],
  ['deepl', 'iw', 'HE'],
  ['deepl', 'in', 'ID'],
  ['googlecloud', 'pt_PT', 'pt-PT'],
  ['googlecloud', 'pt-BR', 'pt'],
  ['googlecloud', 'fr-CA', 'fr-CA'],
  ['googlecloud', 'fr-BE', 'fr'],
  ['googlecloud', 'in', 'id'],
  ['googleweb', 'pt-PT', 'pt-PT'],
])('%s is asked for %s as %s', async (name, locale, code) => {
  const run = await followUp(name, await startServices(), { locale });
  expect([run.requests.map(({ to }) => to), run.texts.length]).toEqual([[code], 1]);
});
