import { builtInScanners } from '../../src/usage/scanners/index.ts';

/** "namespace:key", with a star after a prefix and a question mark after a key that need not exist. */
async function usesIn(name, text, functions = []) {
  const definition = builtInScanners.find(({ extensions }) => extensions.includes(name.replace(/^\w*/, '')));
  const { uses } = (await definition.load())(text, { path: name, functions });
  return uses.map(
    (use) =>
      `${use.namespaces ? `${use.namespaces}:` : ''}${use.key}${use.isPrefix ? '*' : ''}${use.isOptional ? '?' : ''}`,
  );
}

test.each([
  [
    'a.js',
    'calls of known functions, and none in a string',
    `t('a'); this.$t("b"); $tc(\`c\`, 2); i18n.t('d'); split('e'); const at = 't("f")'`,
    ['a', 'b', 'c', 'd'],
  ],
  [
    'a.js',
    'comments, patterns and escapes',
    `// t('a')\n/* t('b') */ const url = 'http://x'; /['"]/.test(x); t('it\\'s')`,
    ["it's"],
  ],
  [
    'a.js',
    'keys that are joined or chosen',
    "t('a.' + x); t(`b.${x}.c`); t(x); t(x === 'no' ? 'y' : 'z'); t('d' + '.e'); `${t('f')}`",
    ['a.*', 'b.*', '*', 'y', 'z', 'd.e', 'f'],
  ],
  [
    'a.js',
    'fallback lists, existence checks and options',
    "t(['a', 'b']); $te('c'); t('d', { context }); t('e', { ns: 'x' }); function $t(key) {}",
    ['a?', 'b?', 'c?', 'd?', 'd_*', 'x:e'],
  ],
  ['a.ts', 'type assertions', "const n = <number>x; t('a' as const)", ['a']],
  [
    'a.tsx',
    'the namespace and prefix of useTranslation',
    "const { t } = useTranslation('x'); const { t: u } = useTranslation(['y', 'z'], { keyPrefix: 'p' }); t('a'); u('b'); i18n.t('c')",
    ['x:a', 'y,z:p.b', 'c'],
  ],
  [
    'a.tsx',
    "next-intl's namespaces",
    "const t = await getTranslations({ namespace: 'Home' }); t.rich('a'); const u = useTranslations('Cart'); u('b')",
    ['Home.a', 'Cart.b'],
  ],
  [
    'a.tsx',
    'generics that look like tags',
    "const [s] = useState<string>(''); const id = <T,>(x: T) => x; t('a')",
    ['a'],
  ],
  [
    'a.jsx',
    'text, comments and Trans',
    `<p>Don't see http://x {t('a')} {/* t('b') */} t('c')<Trans ns="x" i18nKey="d" /><Trans i18nKey={'e'} /></p>`,
    ['a', 'x:d', 'e'],
  ],
  [
    'a.jsx',
    'the namespace of withTranslation',
    "const A = (props) => props.t('a'); export default withTranslation('x')(A)",
    ['x:a'],
  ],
  [
    'a.vue',
    'attributes, directives, components and the script',
    `<template><p :title="$t('a')" v-t="'b'">Don't {{ $t('c') }}<!-- {{ $t('d') }} --><i18n-t keypath="e" /></p></template><script setup lang="ts">t('f') // t('g')\n</script>`,
    ['a', 'b', 'c', 'e', 'f'],
  ],
  [
    'a.vue',
    'a component with messages of its own',
    `<i18n>{}</i18n><template>{{ t('a') }}</template>`,
    ['a?'],
  ],
  [
    'a.twig',
    'the trans filter with domains and joined keys',
    `{{ 'a'|trans }} {# {{ 'b'|trans }} #} {% set x = "c" | trans({}, 'mail') %} {{ ('d.' ~ x)|trans|raw }} {{ "e.#{x}"|trans }} {{ (x ? 'f' : 'g')|trans }}`,
    ['a', 'mail:c', 'd.*', 'e.*', 'f', 'g'],
  ],
  [
    'a.twig',
    'the default domain and trans blocks',
    `{% trans_default_domain 'x' %}{% trans %} a {% endtrans %}<script>go("{{ 'b'|trans }}")</script>{{ label('c')|trans }}`,
    ['x:a', 'x:b', 'x:*'],
  ],
  [
    'a.twig',
    'Vue calls in a Twig template',
    `{% block a %}<sw-card :title="$tc('a')">{{ $tc('b') }}</sw-card>{% endblock %}`,
    ['a', 'b'],
  ],
  ['a.mjml', 'the trans filter in a mail', `<mj-text>{{ 'a' | trans | sw_sanitize }}</mj-text>`, ['a']],
  [
    'a.php',
    "Laravel's and Symfony's calls, inside PHP tags only",
    `It's __('no') <?php __('a'); trans("b"); trans_choice('c', 2); \\Lang::get('d'); $x->trans('e', [], 'mail'); $x->get('f'); Lang::has('g') ?> it's <?= __('h') ?>`,
    ['a', 'b', 'c', 'd', 'mail:e', 'g?', 'h'],
  ],
  [
    'a.php',
    'comments, joined keys and named arguments',
    `<?php // __('a')\n# __('b')\n/* __('c') */ __("d.$x"); __('e.' . $x); __(key: 'f'); __($x ?: 'g'); __('h', [], 'de');`,
    ['d.*', 'e.*', 'f', '*', 'g', 'h'],
  ],
  [
    'a.blade.php',
    'directives, echoes and bound attributes',
    `It's @lang('a') {{ __('b') }} {!! trans('c') !!} {{-- __('d') --}} @{{ __('e') }} @section('t', __('f')) <x-a :b="__('g')"/> @choice('h', 2) @php __('i'); @endphp a@b.c (it's)`,
    ['a', 'b', 'c', 'f', 'g', 'h', 'i'],
  ],
])('%s: %s', async (name, _, text, expected) => {
  expect(await usesIn(name, text)).toEqual(expected);
});

test.each([
  ['a.js', "say('a'); I18n.get('b'); cache.get('c')"],
  ['a.php', "<?php say('a'); I18n::get('b'); Cache::get('c');"],
  ['a.twig', "{{ 'a'|say }} {{ I18n.get('b') }}"],
])('%s takes more functions', async (name, text) => {
  expect(await usesIn(name, text, ['say', 'I18n.get'])).toEqual(['a', 'b']);
});
