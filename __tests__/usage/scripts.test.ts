import i18next from 'i18next';
import { scanPlainScript } from '../../src/usage/scanners/script/index.ts';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeInFullSuite } from '../support/programs.ts';

const usesOf = (text) => scanPlainScript(text, { path: 'a.tsx', functions: [] }).uses;

/** "namespace:key", with `~` before an unbound key, `*` for what is built, and `?` after one that need not exist. */
function written({ namespaces, key, isPrefix, isOptional, isUnbound, pattern }) {
  const built = isPrefix ? (pattern ?? '*') : '';
  return `${isUnbound ? '~' : ''}${namespaces ? `${namespaces}:` : ''}${key}${built}${isOptional ? '?' : ''}`;
}

test.each([
  ['the escapes of characters', String.raw`i18n.t('\u{1F44B} \u{e9}\u00e9\xe9')`, ['👋 ééé']],
  [
    'two components of one file',
    "function A() { const { t } = useTranslation('x'); return t('a') } const B = () => { const [t] = useTranslation('y'); return t('b') }; t('c')",
    ['x:a', 'y:b', '~c'],
  ],
  [
    'a function that is used above its declaration',
    "function A() { const f = () => t('a'); const t = useTranslations('P') }",
    ['P.a'],
  ],
  [
    'parameters that hide a binding',
    "const t = useTranslations('P'); function f({ t }: Props): string { return t('a') } list.map((t) => t('b')); t('c')",
    ['~a', '~b', 'P.c'],
  ],
  ['code without semicolons', "const t = useTranslations('P')\nconst f = t => t('a')\nt('b')", ['~a', 'P.b']],
  [
    'Promise.all',
    "const [a, t, { t: u }] = await Promise.all([f(), getTranslations('P'), useTranslation('x')]); t('a'); u('b'); a('c')",
    ['P.a', 'x:b'],
  ],
  [
    'aliases',
    "import { t as say } from 'i18next'; const hook = useTranslation('x'); const u = hook.t; const v = i18n.t.bind(i18n); say('a'); hook.t('b'); u('c'); v('d')",
    ['a', 'x:b', 'x:c', 'd'],
  ],
  [
    'constants',
    "const NS = 'x', P = 'p'; const { t } = useTranslation(NS); const key = on ? 'a' : 'b'; t(key); t(`${P}.c`)",
    ['x:a', 'x:b', 'x:p.c'],
  ],
  ['a variable that may change', "let key = 'a'; i18n.t(key)", ['*']],
  [
    'a prefix that is built',
    "const t = useTranslations(`P.${x}`); t('a'); const u = useTranslations(x); u('b')",
    ['P.*', '~b?'],
  ],
  ["a project's own hook", "const { t } = await useTranslation(language, 'x'); t('a')", ['~a']],
  [
    'selectors',
    "i18n.t(($) => $.a.b); i18n.t($ => $['c d'].e, { ns: 'x' }); i18n.t(($) => $.f[kind].g)",
    ['a.b', 'x:c d.e', 'f.*'],
  ],
  [
    'defaults and tests',
    "i18n.t('a', 'A'); i18n.t('b', { defaultValue }); i18n.exists('c') && i18n.t('c'); i18n.t(x || '')",
    ['a?', 'b?', 'c?', 'c?', '*'],
  ],
  [
    'ends and middles',
    "i18n.t(`${x}.title`); i18n.t(x + '_hint'); i18n.t(`${x}.errors.${y}`)",
    ['*.title', '*_hint', '*.errors.*'],
  ],
  [
    'keys that are built away from a call',
    'const rows = [`state.${x}`, `${x}.title`, `/path/${x}`, `${x}px`]',
    ['state.*'],
  ],
  [
    'type arguments',
    "<List<Row> title={i18n.t<string>('a')} />; i18n.t?.('b'); interface A { t(key: string): string }",
    ['a', 'b'],
  ],
  [
    'Trans',
    "const { t } = useTranslation('x'); <><Trans t={t} i18nKey='a' /><Trans i18nKey='b'>B</Trans><Trans>c_d</Trans><Trans>Some words</Trans></>",
    ['x:a', 'b?', 'c_d', 'Some words?'],
  ],
  ["Lingui's Trans", "import { Trans } from '@lingui/macro'; <Trans>Some words</Trans>", []],
  [
    'FormatJS',
    "intl.formatMessage({ id: 'a' }); <FormattedMessage id='b' defaultMessage='B' />; defineMessages({ c: { id: 'c' } }); f({ id: 'd', defaultMessage: 'D' }); f({ id: 'e' })",
    ['a', 'b?', 'c', 'd?'],
  ],
  ['a descriptor whose id is a hash', "<FormattedMessage defaultMessage='Dashboard' />", ['hzSNj4*?']],
  [
    'ngx-translate and Transloco',
    "class A { x = inject(TranslocoService); constructor(private y: TranslateService) { this.x.translate('a'); y.instant('b'); this.translate.get('c'); this.http.get('d') } }",
    ['a', 'b', 'c'],
  ],
  [
    'svelte-i18n',
    "$_('a'); $_({ id: 'b' }); get(_)('c'); $_('d', { default: 'D' }); _('e')",
    ['a', 'b', 'c', 'd?'],
  ],
  ['a Vue component with messages of its own', "const { t } = useI18n({ messages }); t('a')", ['a?']],
])('the keys of %s', (_, text, expected) => {
  expect(usesOf(text).map(written)).toEqual(expected);
});

test.each([
  ['no options', "t('k')", []],
  ['an object', "t('k', { a, 'b': f(1, 2), count: 2, })", ['a', 'b', 'count']],
  ['a default and replacements', "t('k', 'K', { replace: { a } })", ['replace', 'a']],
  ['a list and a number', "$t('k', [a, b], 2)", ['0', '1', 'count', 'n']],
  ['a choice', "$tc('k', items.length, { a })", ['count', 'n', 'a']],
  ['a list in place of the number', "$tc('k', [a])", ['count', 'n', '0']],
  ['values in place of the number', "$tc('k', row.params)", undefined],
  ['rich text', "t.rich('k', { b: (text) => <b>{text}</b> })", ['b']],
  ['the values of FormatJS', "<FormattedMessage id='k' values={{ a }} />", ['a']],
  ['Trans', "<Trans i18nKey='k' count={n} values={{ a }}>Hello <b>{{ b }}</b></Trans>", ['a', 'count', 'b']],
  ['a spread', "t('k', { a, ...rest })", undefined],
  ['a computed name', "t('k', { [name]: 1 })", undefined],
  ['a variable', "t('k', values)", undefined],
  ['a spread of attributes', "<Trans i18nKey='k' {...props} />", undefined],
  ['a raw message', "t.raw('k')", undefined],
  ['a text that is filled later', "t('k').replace('{{a}}', a)", undefined],
  ['a post-processor', "t('k', { postProcess: 'sprintf' })", undefined],
])('what is passed by %s', (_, text, expected) => {
  expect(usesOf(text).map(({ passes }) => passes)).toEqual([expected]);
});

test.each([
  "const t = i18n.getFixedT('en', 'cart', 'box'); return t('a')",
  "const t = i18n.getFixedT('en', 'cart', 'box'); return t('a', { keyPrefix: '' })",
  "const t = i18n.getFixedT('en', 'cart', 'box'); return t('a', { keyPrefix: 'bag', ns: 'shop' })",
  "const t = i18n.getFixedT(null, 'shop'); return t(($) => $.bag.a)",
  "const t = i18n.getFixedT(null, ['cart', 'shop']); return t(($) => $.shop.bag.a)",
])('i18next looks up the same key for %s', async (text) => {
  const i18n = i18next.createInstance();
  const keysOf = (name) => ({ a: `${name}/a`, box: { a: `${name}/box.a` }, bag: { a: `${name}/bag.a` } });
  await i18n.init({ lng: 'en', resources: { en: { cart: keysOf('cart'), shop: keysOf('shop') } } });
  const [{ namespaces, key }] = usesOf(text);
  expect(`${namespaces}/${key}`).toBe(new Function('i18n', text)(i18n));
});

async function reported(folder, command) {
  const { stdout } = await runCli(folder, [command, '--report-format=json', '--report-output=-']);
  const cases = JSON.parse(stdout).suites.flatMap(({ testCases }) => testCases);
  return cases.filter(({ success }) => !success).map(({ key }) => key);
}

describeInFullSuite('in a project', () => {
  const dock = { Dock: { title: 'Dock', state: { open: 'Open' } }, Post: { subject: 'Hi', old: 'Old' } };

  test.each([
    [
      'selectors',
      'const { t } = useTranslation(); t(($) => $.Dock.title); t(($) => $.Dock.state[x]); t(($) => $.Post.subject); t(($) => $.Post.gone)',
      ['Post.gone'],
    ],
    [
      'a prefix in the call',
      "const { t } = useTranslation(undefined, { keyPrefix: 'Dock' }); t('title'); t('state.open'); t('Post.subject', { keyPrefix: '' })",
      [],
    ],
    [
      'createTranslator',
      "const t = createTranslator({ locale, namespace: 'Post' }); t('subject'); t('title'); i18n.t('Dock')",
      ['Post.title'],
    ],
    [
      'Promise.all',
      "const [x, t] = await Promise.all([load(), getTranslations('Dock')]); t('title'); t.rich('state.open'); i18n.t('Post.subject')",
      [],
    ],
    [
      'a function that is handed on',
      "useTranslations('Dock'); const f = (t) => t('title') + t('state.open') + t('titel'); i18n.t('Post.subject')",
      ['titel'],
    ],
    [
      'keys whose start is built',
      'i18n.t(`${a}.title`); i18n.t(`${a}.state.${b}`); const t = useTranslations(name); t("subject")',
      [],
    ],
    [
      'a group and a name that are joined',
      "const f = (group, name) => i18n.t(`${group}.${name}`); f('Dock', x); i18n.t('Post.subject')",
      [],
    ],
  ])('%s', async (_, code, undefinedKeys) => {
    const folder = makeFolder({ 'messages/en.json': dock, 'messages/de.json': dock, 'app/page.tsx': code });
    expect(await Promise.all([reported(folder, 'scan:missing'), reported(folder, 'scan:usage')])).toEqual([
      undefinedKeys,
      ['Post.old'],
    ]);
  });

  test('a set that code loads as an object is not called unused, and one that nothing loads is', async () => {
    const folder = makeFolder({
      'dictionaries/en.json': dock,
      'dictionaries/de.json': dock,
      'old/en.json': { gone: 'Gone' },
      'old/de.json': { gone: 'Weg' },
      'app/load.ts': 'export const load = (locale) => import(`../dictionaries/${locale}.json`)',
    });
    expect(await reported(folder, 'scan:usage')).toEqual(['gone']);
  });

  test.each([
    ['names one', "'common'", ['old']],
    ['is a variable', 'defaultNS', []],
    ['is off', 'false', ['save', 'old']],
  ])('a namespace falls back where fallbackNS %s', async (_, value, undefinedKeys) => {
    const texts = { cart: { title: 'Cart' }, common: { save: 'Save' }, mail: { old: 'Old' } };
    const catalogs = ['en', 'de'].flatMap((locale) =>
      Object.entries(texts).map(([name, keys]) => [`locales/${locale}/${name}.json`, keys]),
    );
    const folder = makeFolder({
      ...Object.fromEntries(catalogs),
      'package.json': { dependencies: { i18next: '^25.0.0' } },
      'src/setup.ts': `i18next.init({ fallbackNS: ${value} })`,
      'src/cart.ts': "const { t } = useTranslation('cart'); t('title'); t('save'); t('cart:old')",
    });
    expect(await reported(folder, 'scan:missing')).toEqual(undefinedKeys);
  });
});
