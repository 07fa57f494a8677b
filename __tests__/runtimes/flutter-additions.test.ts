import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { verdictsOn } from '../support/verdicts.ts';

const app = (en, de) => ({
  'l10n.yaml': '',
  'lib/l10n/app_en.arb': { a: en },
  'lib/l10n/app_de.arb': { a: de },
});

test.each([
  ['{g, select, mann{er} female{sie} other{es}}', ['warning PLACEHOLDER de a']],
  ['{g, select, Male{er} other{es}}', ['warning PLACEHOLDER de a']],
  ['{g, select, male{er} other{sie}}', []],
  ['{g, select, male{er} female{sie} group{sie} other{es}}', []],
])('the cases of %s', async (de, expected) => {
  expect(await verdictsOn(app('{g, select, male{he} female{she} other{it}}', de))).toEqual(expected);
});

test.each([
  ['pt-BR', true],
  ['de-AT', false],
])('locale:add %s says whether gen-l10n needs a file for its language', async (locale, isNeeded) => {
  const { code, stderr } = await runCli(makeFolder(app('A', 'B')), ['locale:add', locale]);
  expect([code, stderr.includes('to fall back on')]).toEqual([0, isNeeded]);
});
