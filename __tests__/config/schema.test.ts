import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { builtIns } from '../../src/registry.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { projectRoot, runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { imports, inSet, load, root, set, sets } from './support.ts';

const manual = readdirSync(`${projectRoot}docs`)
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(`${projectRoot}docs/${name}`, 'utf8'))
  .join('\n');
const examples = Array.from(manual.matchAll(/```xml\n(<(\w+)[^`]*)```/g), ([, xml, name]) => [
  name,
  toDocument(name, xml),
]);

function toDocument(name, xml) {
  if (name === 'phpunuhi') return xml;
  if (name === 'set') return root(sets(xml));
  return name === 'imports' || name === 'php' ? root(xml + set('app')) : inSet(xml);
}

function complaints(input) {
  const args = ['--nonet', '--noout', '--schema', `${projectRoot}schema/unuhi.xsd`, '-'];
  const { status, stderr } = spawnSync('xmllint', args, { input, encoding: 'utf8' });
  return status === 0 ? '' : stderr;
}

test.each(examples)("the manual's <%s> loads without a notice", async (_, xml) => {
  const { notices } = await load({
    'phpunuhi.xml': xml,
    'admin/phpunuhi.xml': root(set('admin')),
    'lang/en/auth.php': '',
    'lang/de/auth.php': '',
    'lang/de-AT/auth.php': '',
    'app/src/main/res/values/strings.xml': '<resources><string name="a">A</string></resources>',
    'app/src/main/res/values-de/strings.xml': '<resources><string name="a">A</string></resources>',
  });
  expect(notices).toEqual([]);
});

describeWith('xmllint')('the schema', () => {
  test.each(examples)("accepts the manual's <%s>", (_, xml) => {
    expect(complaints(xml)).toBe('');
  });

  test.each(builtIns.formats)('accepts the format $name with its attributes', ({ name, attributes = {} }) => {
    const samples = { boolean: 'true', number: '2', text: 'x' };
    const written = Object.entries(attributes).map(([key, kind]) => `${key}="${samples[kind] ?? kind[0]}"`);
    expect(complaints(inSet(`<format><${name} ${written.join(' ')}/></format>`))).toBe('');
  });

  test('accepts the example project, and what init writes for it', async () => {
    const { 'phpunuhi.xml': written, ...files } = readFolder(`${projectRoot}examples/shop`);
    const folder = makeFolder(files);
    await runCli(folder, ['init']);
    expect([written, readFolder(folder)['phpunuhi.xml']].map(complaints)).toEqual(['', '']);
  });

  test('accepts every rule', () => {
    const checks = builtIns.rules.map(({ name }) => `<check name="${name}" level="off"/>`);
    expect(complaints(root(`${imports('a.xml')}<checks>${checks.join('')}</checks>`))).toBe('');
  });

  test.each([
    ['an unknown element', '<rule/>', "Element 'rule'"],
    ['an unknown style', '<styles><style>kebap</style></styles>', "'kebap'"],
    ['a coverage above 100', '<coverage minCoverage="101"/>', "'101'"],
    ['an unknown level', '<checks><check name="MESS" level="fatal"/></checks>', "'fatal'"],
  ])('rejects %s', (_, xml, complaint) => {
    expect(complaints(inSet(xml))).toContain(complaint);
  });
});
