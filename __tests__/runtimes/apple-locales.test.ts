import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { verdictsOn } from '../support/verdicts.ts';
import { catalog, message, PATH, plural, unit } from './apple-variant-files.ts';

async function run(files, ...args) {
  const folder = makeFolder(files);
  const { code } = await runCli(folder, args);
  return { code, files: readFolder(folder) };
}

describe('locale:add on a discovered catalog', () => {
  const DOGS = { one: 'A dog', other: '%lld dogs' };
  const withLocale = (cart, dogs) =>
    catalog({
      Cart: message({ de: 'Korb', ...cart }),
      dogs: message({ de: '%lld Hunde', ...dogs, en: plural(DOGS) }),
      Logo: { shouldTranslate: false },
    });

  test('starts the locale with copies in the state "new", which count as untranslated', async () => {
    const { code, files } = await run({ [PATH]: withLocale() }, 'locale:add', 'el');
    const expected = withLocale({ el: unit('Cart', 'new') }, { el: plural(DOGS, 'new') });
    expect([code, files]).toEqual([0, { [PATH]: expected }]);
    expect(await verdictsOn(files)).toContain('error EMPTY_CONTENT el Cart');
  });

  test("gives a regional locale its language's texts", async () => {
    const { files } = await run(
      { [PATH]: catalog({ Cart: message({ de: 'Korb' }) }) },
      'locale:add',
      'de-AT',
    );
    expect(files[PATH]).toBe(catalog({ Cart: message({ de: 'Korb', 'de-AT': unit('Korb', 'new') }) }));
  });

  test('is undone by locale:remove', async () => {
    const added = await run({ [PATH]: withLocale() }, 'locale:add', 'el');
    expect((await run(added.files, 'locale:remove', 'el', '--yes')).files[PATH]).toBe(withLocale());
  });
});

test("locale:add gives a region its language's .strings, since an empty file would show every key", async () => {
  const before = { 'en.lproj/A.strings': '"a" = "A";\n', 'de.lproj/A.strings': '/* Note */\n"a" = "B";\n' };
  expect((await run(before, 'locale:add', 'de-AT')).files).toEqual({
    ...before,
    'de-AT.lproj/A.strings': before['de.lproj/A.strings'],
  });
});
