import { texts } from './matching-projects.ts';
import { findingsIn, project } from './script-projects.ts';

const catalog = { cart: { ...texts('title', 'old'), total: '{sum} in all' }, save: 'Save' };
const others = "i18n.t('save'); i18n.t('cart.total', { sum });";
const titleIsUnused = 'UNUSED messages cart.title';

test.each([
  ['a hook of another file', "useTranslations('menu'); const t = useCartTexts(); t('title');", []],
  [
    'such a hook and a key that is nowhere',
    "const t = useCartTexts(); t('title'); t('titel');",
    ['UNDEFINED messages titel'],
  ],
  ['a wrapper with texts of its own', "const t = (name) => labels[name]; t('title'); t('mine');", []],
  ['a function with texts of its own', "function t(name) { return labels[name] } t('title'); t('mine');", []],
  [
    'a method with texts of its own',
    "class A { t(name: string): string { return labels[name] } f() { this.t('title'); this.t('mine') } }",
    [],
  ],
  [
    'a wrapper that only hands on',
    "const t = (key: string, values?: object) => i18n.t(key, values); t('cart.total'); t('title');",
    ['ARGUMENT messages cart.total', 'UNDEFINED messages title', titleIsUnused],
  ],
  ['a parameter that is named like t', "const f = (tCart) => tCart('title') + tCart('mine');", []],
  ['a hook that is named for translating', "const say = useShopTranslation(); say('title');", []],
  [
    'a text that another call fills as its default',
    "i18n.t('cart.title', { defaultValue: i18n.t('cart.total'), sum })",
    [],
  ],
  [
    'a constant that is one of two keys',
    "const key = all ? 'cart.total' : 'cart.title'; all ? $t(key, { sum }) : $t(key)",
    [],
  ],
  ['tc with values in place of its number', "$tc('cart.total', { sum })", [titleIsUnused]],
  [
    'a key that is compared with its text',
    "const key = 'new'; const text = $t(key); show(text === key ? 'New' : text)",
    [titleIsUnused],
  ],
  ['any other function', "const f = (show) => show('title');", [titleIsUnused]],
  ['a variable named tc', "const tc = useTranslations('cart'); tc('title'); tc('total', { sum });", []],
  [
    'a variable named te',
    "const te = useTranslations('cart'); te('title'); te('titel');",
    ['UNDEFINED messages cart.titel'],
  ],
  ['a parameter named tc', "const f = (tc) => tc('title') + tc('cart.total', { sum });", []],
  [
    'a descriptor and values',
    "$t({ id: 'cart.total' }, { sum }); $t({ id: 'new', defaultMessage: 'New' });",
    [titleIsUnused],
  ],
  [
    'defaults that are not one literal',
    "i18n.t('a', on ? 'On' : 'Off'); i18n.t('b', props.fallback); $t('c', $t('cart.title')); i18n.t('d', values);",
    ['UNDEFINED messages d'],
  ],
])('%s', async (_, code, expected) => {
  const files = project(
    'next-intl',
    { 'messages/%.json': catalog },
    { 'app/a.ts': code, 'app/b.ts': others },
  );
  expect(await findingsIn(files)).toEqual([...expected, 'UNUSED messages cart.old'].sort());
});

test('a Vue component may bring its messages as an option', async () => {
  const component =
    "<script>export default { i18n: { messages }, computed: { a() { return this.$t('mine') } } }</script>";
  const files = project(
    'vue-i18n@8',
    { 'locales/%.json': texts('save') },
    { 'a.vue': component, 'b.js': "$t('save')" },
  );
  expect(await findingsIn(files)).toEqual([]);
});

test('a function of another file that finds most keys as they are written has no prefix', async () => {
  const code = "import { t } from './texts'; t('save'); t('cart.total', { sum }); t('cart.old'); t('title');";
  const files = project('i18next', { 'messages/%.json': catalog }, { 'src/a.ts': code });
  expect(await findingsIn(files)).toEqual(['UNDEFINED messages title']);
});
