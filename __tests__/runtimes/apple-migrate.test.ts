import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { verdictsOn } from '../support/verdicts.ts';
import { counted, plist, rule, table } from './apple-table-files.ts';
import { catalog, message, PATH, plural, unit } from './apple-variant-files.ts';

const NEW = 'App/Main.xcstrings';
const MIGRATED = { extractionState: 'migrated' };

async function run(files, ...args) {
  const folder = makeFolder(files);
  const outcome = await runCli(folder, args);
  return { ...outcome, files: readFolder(folder) };
}

const migrated = (files, ...flags) => run(files, 'migrate', '--output=xcstrings', ...flags);

describe('migrate to a string catalog', () => {
  const DOGS = { one: 'A dog', other: '%d dogs' };
  const WHOLE = table({
    'en.strings': '/* Counts pets */\n"dogs" = "Overruled";\n\n/* A title */\n"Cart" = "Cart";\n',
    'en.stringsdict': plist({ dogs: counted(DOGS) }),
    'pt_BR.strings': '"dogs" = "%d cães";\n"Cart" = "Carrinho \\"x\\"";\n"gone.key" = "Foi";\n',
  });
  const MERGED = catalog({
    Cart: message({ en: 'Cart', 'pt-BR': 'Carrinho "x"' }, { comment: 'A title', ...MIGRATED }),
    dogs: message({ en: plural(DOGS), 'pt-BR': '%d cães' }, { comment: 'Counts pets', ...MIGRATED }),
    'gone.key': message({ 'pt-BR': 'Foi' }, { extractionState: 'stale' }),
  });

  test('merges both halves of a table as Xcode lays it out, and leaves the old files', async () => {
    const { code, files, stderr } = await migrated(WHOLE);
    expect([code, files]).toEqual([0, { ...WHOLE, [NEW]: MERGED }]);
    expect(stderr).toContain('A target with both does not build.');
    expect(await verdictsOn({ [NEW]: MERGED })).toEqual([]);
  });

  const set = (ending) =>
    `<set name="${ending}"><format><${ending}/></format><locales pattern="App/%locale%.lproj/Main.${ending}" base="en"/></set>`;
  test.each([
    ['that is not asked for', set('strings') + set('stringsdict'), ['--set=stringsdict']],
    ['that no set names', set('strings'), []],
  ])('takes along the half %s', async (_, sets, flags) => {
    const configuration = `<phpunuhi><translations>${sets}</translations></phpunuhi>`;
    const { files } = await migrated({ ...WHOLE, 'phpunuhi.xml': configuration }, ...flags);
    expect(files[NEW]).toBe(MERGED);
  });

  const variable = (argNum, forms, formatSpecifier = 'd') => ({ argNum, formatSpecifier, ...plural(forms) });
  test.each([
    [
      'forms without their number',
      counted({ one: 'Dog', other: 'Dogs' }),
      { ...unit('%#@n@'), substitutions: { n: variable(1, { one: 'Dog', other: 'Dogs' }) } },
    ],
    [
      'forms with further arguments',
      counted({ one: '%d for %@', other: '%2$@ has %1$d' }),
      { ...unit('%#@n@'), substitutions: { n: variable(1, { one: '%d for %@', other: '%2$@ has %arg' }) } },
    ],
    [
      'two variables, and one that is never shown',
      {
        NSStringLocalizedFormatKey: '%@: %#@a@ in %#@b@',
        a: rule({ other: '%ld files' }, 'ld'),
        b: rule({ other: '%d boxes' }),
        c: rule({ other: 'x' }),
      },
      {
        ...unit('%@: %#@a@ in %#@b@'),
        substitutions: {
          a: variable(2, { other: '%arg files' }, 'ld'),
          b: variable(3, { other: '%arg boxes' }),
        },
      },
    ],
    [
      'devices',
      { NSStringDeviceSpecificRuleType: { mac: 'Click', other: counted(DOGS) } },
      { variations: { device: { mac: unit('Click'), other: plural(DOGS) } } },
    ],
  ])('converts %s', async (_, old, en) => {
    const { files } = await migrated(table({ 'en.stringsdict': plist({ k: old }) }));
    expect(JSON.parse(files[NEW]).strings.k.localizations).toEqual({ en });
  });

  test('names a message that it cannot convert, and writes the rest', async () => {
    const nested = { ...counted({ other: '%d and %#@m@' }), m: rule(DOGS) };
    const { code, stderr, files } = await migrated(
      table({ 'en.stringsdict': plist({ nested, dogs: counted(DOGS) }) }),
    );
    expect([code, Object.keys(JSON.parse(files[NEW]).strings)]).toEqual([1, ['dogs']]);
    expect(stderr).toContain('"nested" in en was left alone.');
  });

  test("puts a storyboard's catalog into mul.lproj, with English in the storyboard", async () => {
    const { files } = await migrated(
      table({ 'Base.storyboard': '<label id="a-1"/>', 'de.strings': '"a-1.text" = "Hallo";' }),
    );
    expect(files['App/mul.lproj/Main.xcstrings']).toBe(
      catalog({ 'a-1.text': message({ de: 'Hallo' }, MIGRATED) }),
    );
  });

  test('gives the languages of old folders their codes', async () => {
    const { files } = await migrated(
      table({ 'English.strings': '"a" = "A";', 'German.strings': '"a" = "B";', 'fr.strings': '"a" = "C";' }),
    );
    expect(files[NEW]).toBe(catalog({ a: message({ de: 'B', en: 'A', fr: 'C' }, MIGRATED) }));
  });

  test.each([
    ['English in two folders', table({ 'Base.strings': '"Cart" = "C";' }), 'cannot take en'],
    ['a file that does not parse', table({ 'fr.strings': '"Cart" = "Panier"' }), 'would lack its texts'],
    ['a catalog in its place', { [NEW]: catalog({}) }, 'exists already'],
    ['two spellings of a locale', table({ 'pt-BR.strings': '"Cart" = "C";' }), 'cannot take pt-BR'],
  ])('writes nothing with %s', async (_, more, reason) => {
    const { code, stderr, files } = await migrated({ ...WHOLE, ...more });
    expect([code, files]).toEqual([1, { ...WHOLE, ...more }]);
    expect(stderr).toContain(reason);
  });
});

test('migrate from a catalog writes no empty text for an untranslated one', async () => {
  const strings = { Cart: message({ de: unit('Cart', 'new') }), Pay: message({ de: 'Zahlen' }) };
  const { files } = await run({ [PATH]: catalog(strings) }, 'migrate', '--output=strings');
  expect(files['App/Localizable.de.strings']).toBe('"Pay" = "Zahlen";\n');
});
