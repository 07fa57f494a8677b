import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { discoverable, texts } from '../support/projects.ts';
import { verdictsOn } from '../support/verdicts.ts';

async function after(files, ...command) {
  const folder = makeFolder(files);
  expect(await runCli(folder, command)).toMatchObject({ code: 0 });
  return readFolder(folder);
}

describe("Paraglide's variants", () => {
  const choice = (match) => [{ declarations: ['input n', 'local p = n: plural'], selectors: ['p'], match }];
  const en = { ...texts(9), cats: choice({ 'p=one': 'a cat', 'p=other': '{n} cats' }) };
  const project = (own) => discoverable({ en, pl: { ...texts(9), ...own } });

  test.each([
    ['more of them', { cats: choice({ 'p=one': '{n} kot', 'p=few': '{n} koty', 'p=*': '{n} kotów' }) }, []],
    ['one text in their place', { cats: 'koty: {n}' }, []],
    ['variants for a plain text', { cats: 'koty: {n}', k0: choice({ 'p=*': 'Tekst' }) }, []],
    [
      'an unknown name',
      { cats: choice({ 'p=few': '{ile} koty' }) },
      ['error PLACEHOLDER pl cats.0.match.p=few'],
    ],
    ['none', {}, ['error STRUCTURE pl cats.0.match.p=one', 'error STRUCTURE pl cats.0.match.p=other']],
  ])('with %s', async (_, own, expected) => {
    expect(await verdictsOn(project(own))).toEqual(expected);
  });

  test('come and go with their settings', async () => {
    const filled = await after(project({ dogs: choice({ 'p=*': 'psy' }) }), 'fix:structure');
    const { cats, dogs } = JSON.parse((await after(filled, 'fix:orphans'))['locales/pl.json']);
    expect([cats, dogs]).toEqual([choice({ 'p=one': '', 'p=other': '' }), undefined]);
  });
});

describe('files that stand under the name of their locale', () => {
  const files = discoverable({
    en: { en: { hi: 'Hi {name}', cart: { pay: 'Pay' } } },
    pt_BR: { 'pt-BR': { hi: 'Oi {nome}' } },
  });
  const faults = ['error PLACEHOLDER pt_BR hi', 'error STRUCTURE pt_BR cart.pay'];

  test('are compared below it, also after init', async () => {
    expect((await verdictsOn(files)).sort()).toEqual(faults);
    expect((await verdictsOn(await after(files, 'init'))).sort()).toEqual(faults);
  });

  test('get new keys below it, also when they are empty', async () => {
    const filled = await after({ ...files, 'locales/de.json': '{}' }, 'fix:structure');
    expect(JSON.parse(filled['locales/pt_BR.json'])).toEqual({
      'pt-BR': { hi: 'Oi {nome}', cart: { pay: '' } },
    });
    expect(JSON.parse(filled['locales/de.json'])).toEqual({ de: { hi: '', cart: { pay: '' } } });
  });

  test('lack no key that a spread may bring', async () => {
    const modules = {
      'locales/en.js': "export default { en: { a: 'A', b: 'B' } };",
      'locales/de.js': "export default { de: { ...shared, a: 'Ä' } };",
    };
    expect(await verdictsOn(modules)).toEqual([]);
  });

  test('are not those with a group that is named like a language', async () => {
    const names = discoverable({ en: { id: { label: 'ID' } }, id: { id: { other: 'ID' } } });
    expect((await verdictsOn(names)).sort()).toEqual([
      'error ORPHAN id id.other',
      'error STRUCTURE id id.label',
    ]);
  });
});

test.each([
  ['{0} apple{{s}}', '{0} {{Apfel|Äpfel}}', []],
  ['Hi {name:string|upper}', 'Hallo {name|upper}', []],
  ['{sex|{male: his, *: their}} cat', '{sex|{male: seine, *: ihre}} Katze', []],
  ['Hi {name?: string}', 'Hallo {nam}', ['error PLACEHOLDER de a']],
])('typesafe-i18n with %s and %s', async (source, text, expected) => {
  const module = (a) => `export default ${JSON.stringify({ a })};`;
  const files = {
    'src/i18n/en/index.ts': `import type { BaseTranslation } from '../i18n-types';\n${module(source)}`,
    'src/i18n/de/index.ts': module(text),
  };
  expect(await verdictsOn(files)).toEqual(expected);
});
