import { checkFiles } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';

const { raw } = String;
const HANDLER = '<img src=x onerror=run()>';
const ESCAPED = '&lt;img src=x onerror=run()&gt;';

/** Each makes a project from a source and its translation, as the format spells them. */
const inFormat = (name, extension, fileOf) => (source, text) =>
  projectFiles({ en: fileOf(source), de: fileOf(text) }, { format: `<${name}/>`, extension });
const json = inFormat('json', 'json', (value) => `{"m": ${value}}`);
const yaml = inFormat('yaml', 'yml', (value) => `m: ${value}\n`);
const php = inFormat('php', 'php', (value) => `<?php\nreturn ['m' => ${value}];\n`);
const js = inFormat('js', 'js', (value) => `export default { m: ${value} };\n`);
const properties = inFormat('properties', 'properties', (value) => `m=${value}\n`);
const strings = inFormat('strings', 'strings', (value) => `"m" = "${value}";\n`);
const resx = inFormat(
  'resx',
  'resx',
  (value) => `<root><data name="m"><value>${value}</value></data></root>`,
);
const po = (source, text) =>
  projectFiles(
    { de: `msgid "${source}"\nmsgstr "${text}"\n` },
    { format: '<po/>', extension: 'po', base: '' },
  );
const android = (source, text, attributes = '') => ({
  'res/values/strings.xml': `<resources><string name="m"${attributes}>${source}</string><string name="n">No</string></resources>`,
  'res/values-de/strings.xml': `<resources><string name="m">${text}</string><string name="n">Nein</string></resources>`,
});
const extension = (source, text) => ({
  '_locales/en/messages.json': { m: { message: 'Go $a$', ...source } },
  '_locales/de/messages.json': { m: { message: 'Los $a$', ...text } },
});
const content = (value) => ({ placeholders: { a: { content: value } } });

const findingsOf = async (files) =>
  (await checkFiles(files, { rules: ['UNSAFE', 'LINK', 'CHARACTERS'] })).findings;

test.each([
  ['an escape of JSON', 'UNSAFE', json('"Go"', raw`"\u003cimg src=x onerror=run()>"`)],
  ['a folded block of YAML', 'UNSAFE', yaml('Go', '>\n  <img src=x\n  onerror=run()>')],
  ['joined strings of PHP', 'UNSAFE', php("'Go'", "'<img src=x one' . 'rror=run()>'")],
  ['an expression of PHP', 'UNSAFE', php("'Go'", raw`"<a href=\"javascript:run()\">" . PHP_EOL`)],
  ['a function', 'UNSAFE', js('(n) => `Go ${n}`', `(n) => \`${HANDLER} \${n}\``)],
  ['a continued line of properties', 'UNSAFE', properties('Go', '<img src=x one\\\n  rror=run()>')],
  ['an escape of Apple', 'UNSAFE', strings('Go', raw`\U003cimg src=x onerror=run()>`)],
  ['entities of XML', 'UNSAFE', resx('Go', ESCAPED)],
  ['an octal escape of gettext', 'UNSAFE', po('Go', raw`\074img src=x onerror=run()>`)],
  ['CDATA', 'UNSAFE', android('Go', `<![CDATA[${HANDLER}]]>`)],
  ["Android's quoting", 'UNSAFE', android('Go', '&lt;scr"i"pt>run()&lt;/script>')],
  ['a string that is not for translating', 'UNSAFE', android('Go', ESCAPED, ' translatable="false"')],
  ["a placeholder's content", 'UNSAFE', extension(content('$1'), content(HANDLER))],
  ["a placeholder's content", 'LINK', extension(content('https://kde.org'), content('https://gnome.org'))],
  ['a function', 'LINK', js('(n) => `https://kde.org/${n}`', '(n) => `https://gnome.org/${n}`')],
  ['an escape of properties', 'LINK', properties(raw`https\://kde.org`, raw`https\://gnome.org`)],
  ['a bare name of gettext', 'LINK', po('Visit kde.org', 'Besuche gnome.org')],
  ['escaped bytes of PHP', 'CHARACTERS', php("'Go'", raw`"\xE2\x80\xAELos"`)],
  ['an entity of XML', 'CHARACTERS', resx('Go', '&#x202E;Los')],
])('in %s, %s finds its fault', async (_, rule, files) => {
  expect(await findingsOf(files)).toMatchObject([{ rule, locale: 'de' }]);
});

test.each([
  [
    "a handler of the source's expression",
    php(`'<a onclick="go(' . ID . ')">Go</a>'`, `'<a onclick="go(1)">Los</a>'`),
  ],
  ["a link of the source's function", js('(n) => `https://kde.org/${n}`', "'https://kde.org/de'")],
  ['a note for translators', extension({ description: 'A frame' }, { description: 'Ein <iframe>' })],
  ['a constant of the base', android(raw`\u202B`, 'Los', ' translatable="false"')],
])('%s is spared', async (_, files) => {
  expect(await findingsOf(files)).toEqual([]);
});

test('an expression gets no repair', async () => {
  const [finding] = await findingsOf(js('(n) => `Back ${n}`', '(n) => `ZurÃ¼ck ${n}`'));
  expect([finding.rule, finding.fix]).toEqual(['CHARACTERS', undefined]);
});
