import { testInFullSuite } from '../support/programs.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';
import { catalog, message, PATH, plural } from './apple-variant-files.ts';

const [WRONG, LOST] = ['error PLACEHOLDER de k', 'warning PLACEHOLDER de k'];
const HAS = '%1$(name)@ has %2$(count)lld';

test.each([
  ['%lld%% of %@', '%1$lld %% von %2$@', []],
  ['%lld%% of %@', '%d%% von %@', []],
  ['%lldh%lldm', '%lld Std. %lld Min.', []],
  ['%ix%i pixels', '%ix%i Pixel', []],
  ['%ix%i pixels', '%i × %i Pixel', []],
  ['%ix%i pixels', '%i Pixel', [LOST]],
  ['%ld files', '％ld Dateien', [WRONG]],
  ['%f%% done', '%f %% fertig', []],
  ['%lld%% of %@', '%@ zu %lld%%', [WRONG]],
  [HAS, '%2$(count)lld hat %1$(name)@', []],
  [HAS, '%1$@ hat %2$lld', []],
  [HAS, '%1$(name)lld hat %2$lld', [WRONG]],
  [HAS, '%1$(name)@ hat viele', [LOST]],
  ['%(name)@ has %(count)lld', '%(count)lld hat %(name)@', []],
  ['%(count)d left', 'Noch %(count)d', []],
  ['Open ${target}', '${target} öffnen', []],
  ['Open ${target}', '${ziel} öffnen', [WRONG]],
  ['Open ${target}', 'Öffnen', [LOST]],
])('%j as %j', async (en, de, expected) => {
  expect(await verdictsOn({ [PATH]: catalog({ k: message({ en, de }) }) })).toEqual(expected);
});

test('compares the named specifiers of a plural', async () => {
  const en = plural({ one: '%(count)lld cat', other: '%(count)lld cats' });
  const de = plural({ one: '%lld Katze', other: '%(count)@ Katzen' });
  expect(await verdictsOn({ [PATH]: catalog({ k: message({ en, de }) }) })).toEqual([`${WRONG}[other]`]);
});

testInFullSuite(
  'sends neither a name of an argument nor the marks of an agreement to a service',
  async () => {
    const en = '%1$(name)@ has ^[%2$lld item](inflect: true)';
    const { files, sent } = await translated({
      [PATH]: catalog({ a: message({ de: 'A' }), k: message({ en }) }),
    });
    expect(JSON.parse(files[PATH]).strings.k.localizations.de.stringUnit.value).toBe(`[de] ${en}`);
    expect(sent.join()).not.toMatch(/name|inflect/);
  },
);
