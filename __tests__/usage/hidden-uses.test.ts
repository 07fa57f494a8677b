import { newFindings, reviewFiles } from '../support/findings.ts';
import { configured, texts } from './matching-projects.ts';
import { callsOf, findingsIn, numbered, project, scanned } from './script-projects.ts';

const app = (library, catalog, code) =>
  project(library, { 'messages/%.json': catalog }, { 'src/a.ts': code });

async function outcomeOf(files) {
  const { findings, notices } = await scanned(files);
  return { count: findings.length, said: notices.map(({ message }) => message).join('\n') };
}

describe('UNUSED claims nothing', () => {
  const keys = numbered(60, 'Label');
  const members = (some) => some.map((key) => `this.$strings.${key}`).join('\n');

  test.each([
    ['Paraglide as a dependency', app('@inlang/paraglide-js', texts('hello'), 'm.hello()'), 'how Paraglide'],
    [
      'Paraglide as an import',
      app('svelte', texts('hello'), "import { m } from '$lib/paraglide/messages.js'"),
      'how Paraglide',
    ],
    [
      'typesafe-i18n',
      app('typesafe-i18n', { cart: texts('title') }, 'const L = LL.cart; L.title()'),
      'how typesafe-i18n',
    ],
    ['react-admin', app('react-admin', { resources: texts('posts') }, 'render()'), 'how react-admin'],
    [
      'keys that a build makes',
      app('next-intl', texts('x7Kp2a'), "const t = useExtracted(); t('Hello there')"),
      'how useExtracted',
    ],
    [
      'members of an object',
      app('vue', texts(...keys), callsOf(keys.slice(30)) + members(keys.slice(0, 30))),
      'as members of an object',
    ],
    [
      'a set of which few keys are named',
      app('vue', texts(...keys), callsOf(keys.slice(50))),
      'names few of the keys',
    ],
  ])('for %s', async (_, files, reason) => {
    expect(await outcomeOf(files)).toEqual({ count: 0, said: expect.stringContaining(reason) });
  });

  test('but reports most of a set whose own <usage> names the code', async () => {
    const files = { ...configured({ ui: ['ui/en.json', 'src'] }, ''), 'ui/en.json': texts(...keys) };
    expect(await outcomeOf({ ...files, 'src/a.ts': callsOf(keys.slice(50)) })).toMatchObject({ count: 50 });
  });

  test('but reports half a set', async () => {
    expect(await outcomeOf(app('vue', texts(...keys), callsOf(keys.slice(30))))).toEqual({
      count: 30,
      said: '',
    });
  });
});

describe('a function that finds hardly any key', () => {
  const [own, foreign] = [numbered(12, 'own'), numbered(12, 'mail')];
  const main = app('i18next', texts(...own), `import { t } from 'i18next'; ${callsOf(own)}`);
  const mail = { 'src/mail.ts': `import { t } from './mail-texts'; ${callsOf(foreign)}` };

  test('gets one notice, and the other functions are judged', async () => {
    const files = { ...main, ...mail, 'src/b.ts': "i18n.t('typo')" };
    expect(await outcomeOf(files)).toEqual({
      count: 1,
      said: expect.stringContaining('"mail0" at src/mail.ts:1'),
    });
  });

  test('is judged while the set is yet to be filled', async () => {
    expect(await outcomeOf(app('i18next', {}, callsOf(foreign)))).toMatchObject({ count: 12 });
  });

  test('gets the notice too where the program adds texts while it runs', async () => {
    const code = `i18n.mergeLocaleMessage(locale, await fetchTexts()); ${callsOf(foreign)}`;
    expect(await outcomeOf(app('vue-i18n', {}, code))).toEqual({
      count: 0,
      said: expect.stringContaining('"mail0"'),
    });
  });

  test('is judged in a review that takes its keys away', async () => {
    const renamed = texts(...numbered(12, 'new'));
    const result = await reviewFiles(main, { 'messages/en.json': renamed, 'messages/de.json': renamed });
    expect(newFindings(result)).toHaveLength(12);
  });

  test('is not blamed on the change that makes it find some', async () => {
    const more = texts(...own, ...foreign.slice(0, 6));
    const result = await reviewFiles(
      { ...main, ...mail },
      { 'messages/en.json': more, 'messages/de.json': more },
    );
    expect(newFindings(result)).toEqual([]);
  });
});

test.each([
  [
    'a variable with a stated namespace may be any of its keys',
    { 'locales/%/objects.json': texts('desk'), 'locales/%/common.json': texts('old') },
    { 'a.ts': "i18n.t(label, { ns: 'objects' })" },
    ['UNUSED common old'],
  ],
  [
    'a group may be named far from the call that adds the name',
    { 'locales/%.json': { quality: texts('high'), size: texts('old') } },
    { 'a.ts': 'i18n.t(`${group}.${value}`)', 'b.ts': "export default { group: 'quality' }" },
    ['UNUSED locales size.old'],
  ],
  [
    'a group may be taken from the object of all messages',
    { 'locales/%.json': { errors: texts('short'), cart: texts('title', 'old') } },
    {
      'a.ts':
        'const messages = useMessages(); show((messages.errors as any)[code], messages.cart.title.trim())',
    },
    ['UNUSED locales cart.old'],
  ],
  [
    "a Vue file's script may hold the template of another component",
    { 'locales/%.json': texts('save', 'old') },
    {
      'a.vue':
        "<template><p /></template><script>\nconst row = { template: `<b>{{ $t('save') }}</b>` }\n// template: `{{ $t('old') }}`\n</script>",
    },
    ['UNUSED locales old'],
  ],
  [
    'a level may stand in quotes',
    { 'locales/%.json': { types: texts('image.png'), kinds: texts('a.b'), old: 'Old' } },
    { 'a.ts': 'const keyOf = (name) => `types."${name}"`; i18n.t(keyOf(x)); i18n.t(\'kinds."a.b"\')' },
    ['UNUSED locales old'],
  ],
  [
    'the end of a key may fall back to nothing',
    { 'locales/%.json': { state: texts('on') } },
    { 'a.ts': "i18n.t(`state.${name || ''}`)" },
    [],
  ],
  [
    'a key may be a text in another case',
    { 'locales/%.json': texts('Archive', 'Old') },
    { 'a.ts': 'const name = upperFirst(kind); i18n.t(name)', 'b.ts': "export default ['archive']" },
    ['UNUSED locales Old'],
  ],
  [
    'a comment or a transformation does not make HTML unread',
    { 'locales/%.json': texts('old') },
    { 'a.html': `<!-- {{ 'old' | translate }} --><g [attr.transform]="'translate(' + x + ')'"></g>` },
    ['UNUSED locales old'],
  ],
])('%s', async (_, catalogs, code, expected) => {
  expect(await findingsIn(project('i18next', catalogs, code))).toEqual(expected);
});

test("a text that a script has by chance does not bring a server's gettext set into reach", async () => {
  const po = 'msgid "Hi"\nmsgstr "Hi"\n\nmsgid "Sent by the server"\nmsgstr "Sent by the server"\n';
  const files = {
    ...configured({ ui: 'ui/en.json', mail: 'mail/en.po' }),
    'ui/package.json': { dependencies: { 'vue-i18n': '^9' } },
    'ui/en.json': texts('save'),
    'ui/a.js': "$t('save'); $t(name); show('Hi')",
    'mail/en.po': po,
    'mail/send.js': "t(name); show('Hi')",
  };
  expect(await findingsIn(files)).toEqual([]);
});
