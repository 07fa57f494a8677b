import { brief, checkFiles } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';
import { casesByRule } from './structural-cases.ts';

describe.each(casesByRule)('%s', (_, cases) => {
  test.each(cases)('%s', async (_, locales, options, expected) => {
    const { findings } = await checkFiles(projectFiles(locales, options));
    expect(findings.map(brief)).toEqual(expected);
  });
});

test.each([
  ['camel', ['a', 'step2Title', 'aB'], ['A', 'step2title', 'a_b', 'é']],
  ['pascal', ['A', 'Step2Title'], ['a', 'Step2title']],
  ['kebab', ['a', 'step-2', 'a-b'], ['step2', 'a--b', '-a', 'a_b', 'A']],
  ['snake', ['a_b', 'step_2'], ['step2', 'a__b', 'a-b']],
  ['lower', ['a_b-2'], ['a b', 'aB']],
  ['upper', ['A_B-2'], ['A B', 'Ab']],
  ['start', ['Step 2 Title'], ['Step  2', 'Step two', 'STEP']],
  ['number', ['12'], ['a', '1a']],
  ['none', ['a B_-'], []],
])('the style %s', async (style, good, bad) => {
  const en = Object.fromEntries([...good, ...bad].map((key) => [key, 'text']));
  const { findings } = await checkFiles(
    projectFiles({ en }, { inSet: `<styles><style>${style}</style></styles>` }),
  );
  expect(findings.map(({ key }) => key)).toEqual(bad);
});

test('MESS runs only when asked for', async () => {
  const files = projectFiles({ en: { a: '', b: '' }, de: { a: ' ', b: 'B' } });
  expect((await checkFiles(files)).findings.map(({ rule }) => rule)).not.toContain('MESS');
  expect((await checkFiles(files, { rules: ['MESS'] })).findings.map(brief)).toEqual([
    'MESS en a en.json:2:3',
  ]);
});

test('compat compares as PHPUnuhi does, and runs its rules alone', async () => {
  const files = projectFiles({ en: '{"a": "A", "a": "B"}', de: { a: 'A', b: 'B' } });
  expect((await checkFiles(files, { compat: true })).findings.map(brief)).toEqual([
    'STRUCTURE en b de.json:3:3',
  ]);
});
