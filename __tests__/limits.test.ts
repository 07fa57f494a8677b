import { spawnSync } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../src/model/limits.ts';
import { imports, root, set } from './config/support.ts';
import { makeFolder } from './support/folders.ts';
import { commit, git, makeRepository } from './support/git.ts';
import { cleanEnvironment, entryPoint, projectRoot } from './support/process.ts';
import { testInFullSuite } from './support/programs.ts';
import { projectFiles } from './support/projects.ts';

/** The caps are far above what any case needs, and far below what unbounded or quadratic work would. */
function capped(cwd, args = ['validate']) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=400', entryPoint('cli'), ...args],
    {
      cwd,
      env: cleanEnvironment,
      timeout: 60_000,
      encoding: 'utf8',
    },
  );
  return [status, stdout + stderr];
}

const MANY = 100_000;
const inFormat = (name, text) => projectFiles({ en: text }, { format: `<${name}/>`, extension: name });
const levels = (amount, line) => Array.from({ length: amount }, (_, level) => line(level + 1)).join('');
const entities = (amount, times) =>
  `<!DOCTYPE root [<!ENTITY e0 "ha">${levels(amount, (at) => `<!ENTITY e${at} "${`&e${at - 1};`.repeat(times)}">`)}]><root>&e${amount};</root>`;

test.each([
  ['json', 'lists', '['.repeat(MANY), 'limit of 200 levels'],
  ['json', 'objects', '{"a":'.repeat(MANY), 'limit of 200 levels'],
  ['arb', 'metadata', '{"@a":'.repeat(MANY), 'limit of 200 levels'],
  ['yaml', 'flow lists', `a: ${'['.repeat(MANY)}`, 'limit of 200 levels'],
  ['yaml', 'block lists', '- '.repeat(MANY), 'limit of 200 levels'],
  ['yaml', 'block maps', levels(2000, (at) => `${' '.repeat(at - 1)}a:\n`), 'limit of 200 levels'],
  [
    'yaml',
    'aliases',
    `a0: &a0 [x]\n${levels(30, (at) => `a${at}: &a${at} [${`*a${at - 1},`.repeat(9)}]\n`)}`,
    'limit of 1,000,000 keys',
  ],
  [
    'yaml',
    'merges',
    `a0: &a0 {x: y}\n${levels(30, (at) => `a${at}: &a${at} {<<: [${`*a${at - 1},`.repeat(9)}]}\n`)}`,
    'limit of 1,000,000 keys',
  ],
  ['js', 'lists', `export default ${'['.repeat(MANY)}`, 'limit of 200 levels'],
  ['php', 'arrays', `<?php return ${'['.repeat(MANY)}`, 'limit of 200 levels'],
  ['xliff', 'groups', `<xliff>${'<group>'.repeat(MANY)}`, 'limit of 200 levels'],
  ['android', 'spans', `<resources><string name="a">${'<b>'.repeat(MANY)}`, 'limit of 200 levels'],
  ['stringsdict', 'dictionaries', `<plist>${'<dict><key>a</key>'.repeat(MANY)}`, 'limit of 200 levels'],
  ['resx', 'wide entities', entities(15, 10), 'limit of 10,000,000 characters'],
  ['resx', 'deep entities', entities(MANY / 10, 1), 'limit of 20 levels'],
])('%s with endless %s is refused by file and limit', (format, _, text, limit) => {
  const [code, output] = capped(makeFolder(inFormat(format, text)));
  expect([code, output]).toEqual([1, expect.stringContaining(limit)]);
  expect(output).toMatch(new RegExp(`SYNTAX[^]*en\\.${format}:\\d+:\\d+`));
});

test.each([
  ['json', `${'{"a":'.repeat(200)}"A"${'}'.repeat(200)}`],
  ['yaml', `${'{a: '.repeat(200)}A${'}'.repeat(200)}`],
  ['js', `export default ${'{a: '.repeat(200)}'A'${'}'.repeat(200)}`],
  ['php', `<?php return ${"['a' => ".repeat(200)}'A'${']'.repeat(200)};`],
])('%s is read at the limit of nesting', (format, text) => {
  expect(capped(makeFolder(inFormat(format, text)))).toEqual([0, expect.stringContaining('Passed')]);
});

test('a message that nests without end is refused', () => {
  const files = projectFiles(
    { en: { a: '{n}' }, de: { a: '{n, select, other {'.repeat(MANY) } },
    { attributes: 'syntax="icu"' },
  );
  expect(capped(makeFolder(files))).toEqual([
    1,
    expect.stringMatching(/de\.json:2:\d+ .*limit of 50 levels/),
  ]);
});

test('imports that go round or on and on are refused', () => {
  const chain = (last) => ({
    'phpunuhi.xml': root(imports('0.xml') + set('app')),
    ...Object.fromEntries(
      Array.from({ length: last + 1 }, (_, at) => [
        `${at}.xml`,
        root(imports(`${(at + 1) % (last + 1)}.xml`)),
      ]),
    ),
  });
  expect(capped(makeFolder(chain(1)))).toEqual([2, expect.stringMatching(/1\.xml:1:\d+.*circle/)]);
  expect(capped(makeFolder(chain(99)))).toEqual([
    2,
    expect.stringMatching(/15\.xml:1:\d+.*limit of 16 levels/),
  ]);
});

testInFullSuite('a file past the size limit is refused unread, on disk and in a commit', () => {
  const folder = makeRepository(projectFiles({ en: { a: 'A' } }));
  const refusal = [2, expect.stringContaining('en.json is larger than the limit of 128 MiB')];
  truncateSync(join(folder, 'en.json'), LIMITS.fileBytes + 1);
  expect(capped(folder)).toEqual(refusal);
  commit(folder, {});
  git(folder, 'branch', 'large');
  commit(folder, { 'en.json': { a: 'A' } });
  expect(capped(folder, ['review', '--base=large'])).toEqual(refusal);
});

testInFullSuite.each([
  ['laravel', 'placeholders', ':name '],
  ['laravel', 'plural forms', ':count a|'],
  ['printf', 'arguments', '%1$s '],
  ['java', 'choices', "{0,choice,0#l''''a {1}|1#b} "],
  ['symfony', 'plural forms', '%a% | '],
  ['icu', 'plurals', '{n, plural, one {#} other {#}}'],
  ['i18next', 'unclosed tags and braces', '<b>{{'],
])('a %s message of many %s is checked', (syntax, _, piece) => {
  const text = piece.repeat(MANY / 2);
  const files = projectFiles(
    { en: { a: text }, de: { a: `${text}.` } },
    { attributes: `syntax="${syntax}"` },
  );
  expect(capped(makeFolder(files))).toEqual([0, expect.stringContaining('Passed')]);
});

// A pattern that repeats a group keeps a step for each turn, and runs out of stack near this length.
const HUGE = 'word '.repeat(4_000_000);
testInFullSuite.each(
  [
    ['json', `{"a": "${HUGE}"}`],
    ['arb', `{"a": "${HUGE}"}`],
    ['yaml', `a: "${HUGE}"`],
    ['js', `// ${HUGE}\nexport default { a: '${HUGE}' };`],
    ['php', `<?php // ${HUGE}\nreturn ['a' => "${HUGE}"];`],
    ['ini', `a = "${HUGE}"`],
    ['po', `msgid "a"\nmsgstr "${HUGE}"`],
    ['properties', `a=${HUGE}`],
    ['strings', `"a" = "${HUGE}";`],
    ['resx', `<root><data name="a"><value>${HUGE}</value></data></root>`],
  ].map(([format, text]) => ({ format, text })),
)('$format holds a value of 20 MB', ({ format, text }) => {
  expect(capped(makeFolder(inFormat(format, text)))).toEqual([0, expect.stringContaining('Passed')]);
});

test('the manual states each limit', () => {
  const section = readFileSync(`${projectRoot}docs/performance.md`, 'utf8').split('## Limits')[1];
  const stated = Array.from(
    section.matchAll(/^\|[^|]+\| ([\d,]+)( MiB)?/gm),
    ([, digits, unit]) => Number(digits.replaceAll(',', '')) * (unit ? 2 ** 20 : 1),
  );
  expect(stated).toEqual(Object.values(LIMITS));
});
