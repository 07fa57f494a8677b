/** One message for each syntax. Each is both source and translation. */
export const MESSAGES = {
  icu: "It''s {n, plural, offset:1 =0 {no} one {# '{'day} other {{g, select, f {<b>her</b>} other {{d, date}}}}}",
  i18next: 'Hi {{name}}, {{- raw}} {{n, number}} $t(other, {"a": 1}) <1>see</1> <a href="/x">it</a><br/>',
  'vue-i18n': "no car | one {'@'} car | {count} cars @:other @.lower:in.it %{x}",
  laravel: '{0} No :name|[1,19] :count :Name|[20,*] :COUNT at https://a.example/b &amp; c@d.example',
  symfony: '{0} None|]1,Inf[ %count% of {{ limit }} || %a.b%',
  rails: '%{count} of %<total>.2f at 5%% <i>now</i>',
  printf: '%s of %2$-05.2f, %[1]d %@ %1$#@n@ %#@a.b@ %arg 5% off',
  python: '%(n)5d of {total!r:>{w}} {} {{x}}',
  java: "It''s {0,number,#.#} '{x}' {1,choice,0#no|1#one '|'|1<{1} d''''or} {2,date,short}",
  dotnet: '{0,5:N2} of {{{1}}}',
  xliff: 'A <x id="1"/> <g id="2">b</g> <ph id="3">c</ph>',
};

/** A message for each way to read ARB files, with the settings that choose it. */
export const ARB_MESSAGES = [
  ['flutter', "It's {n, plural, =0{no #} one{{g, select, f{her} other{{d, date, ::yMd}}}} other{{n}}}", {}],
  [
    'flutter with options',
    "It''s '{'{a}'}' { } {n, plural, =1{l''un} other{{n}}}",
    { 'l10n.yaml': 'arb-dir: .\nuse-escaping: true\nrelax-syntax: true' },
  ],
  [
    'flutter with intl_utils',
    "{} It's {N} {n, plural, one{'{'it''s'}'} other{{n}}}",
    { 'pubspec.yaml': 'flutter_intl:' },
  ],
];

export const CODE = {
  'a.tsx': `const { t } = useTranslation(['a'], { keyPrefix: 'p' }); // note
const A = <T,>(x: T) => <Trans ns="a" i18nKey="b">{t(x ? 'c' : \`d.\${x}\`, { context })}</Trans>;
i18n.t('e.' + y.z); /['"]/.test(t(['f', 'g']));`,
  'a.vue': `<template><p :title="$t('a')" v-t="'b'">{{ $tc('c') }}<!-- x --><i18n-t keypath="e" /></p></template>
<script setup>t('f')</script><style>p {}</style>`,
  'a.twig': `{% trans_default_domain 'x' %}{{ 'a'|trans({}, 'mail') }} {# b #} {{ (x ? 'c' : "d.#{x}")|trans }}
{% trans from 'y' %} e {% endtrans %}{% verbatim %}{{ f }}{% endverbatim %}`,
  'a.php': `a <?php __('a'); /* b */ trans("c.$x", [], 'de'); Lang::get('d.' . $x ?: <<<E\ne\nE); ?> <?= __('f') ?>`,
  'a.blade.php': `@lang('a') {{ __('b') }} {!! trans('c') !!} {{-- d --}} <x-a :b="__('g')"/> @php __('i'); @endphp`,
  'a.rb': `S = 'x'\ndef a\n  t(:a, scope: [S, :b], default: [:c]) + "#{t "d.#{x}"}" # e\n  f(<<~A, /'/, %w[g])\n#{l :h}\nA\nend`,
  'a.erb': `<%= t '.a', b: 1 -%><%# c %><%= render('d') { t(x ? :e : 'f' + y) } %>`,
  'a.haml': `%p.a{b: t(:c)}= t :d\n-# e\n  f\n:ruby\n  t(:g)\n= h |\n  t(:i) |\nj #{t :k}`,
  'a.slim': `li: a.b c=t(:d) = t :e\n/ f\n| g #{t :h}\nruby:\n  t(:i)\np(j=t(:k))`,
};

export const PLURAL_FORMS = 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && (n%100<12 || !n) ? 1 : 2);';
