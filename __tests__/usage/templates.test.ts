import { scanHtml, scanScript, scanSvelte, scanTemplate } from '../../src/usage/scanners/templates/index.ts';

const SCANNERS = {
  html: scanHtml,
  ts: scanScript,
  svelte: scanSvelte,
  vue: scanTemplate,
  twig: scanTemplate,
};
const scan = (ending, text) => SCANNERS[ending](text, { path: `a.${ending}`, functions: [] });
const vue = (markup) => `<template>${markup}</template>`;

/** "namespace:key", with a star after a prefix and a question mark after a key that need not exist. */
function shown({ namespaces, key, isPrefix, isOptional }) {
  return `${namespaces ? `${namespaces}:` : ''}${key}${isPrefix ? '*' : ''}${isOptional ? '?' : ''}`;
}

test.each([
  [
    'vue',
    'a binding of a script that follows the template',
    `${vue("{{ say('a') }}")}<script setup>const { t: say } = useTranslation('x')</script>`,
    ['x:a'],
  ],
  [
    'vue',
    'a sign of comparison in code',
    vue(`<p v-if="a > b" :title='$t("a")'>{{ a <b ? $t('b') : '' }}</p>`),
    ['a', 'b'],
  ],
  [
    'vue',
    'the component of vue-i18n 8, which is no block of messages',
    vue(`<i18n path="a"/><i18n :path="'b'"></i18n>{{ $t('c') }}<route-to path="d"/>`),
    ['a', 'b', 'c'],
  ],
  ['vue', 'an entity in a key', vue(`<p :title="$t('a &amp; b')"/>`), ['a & b']],
  [
    'vue',
    'examples in a custom block or a static attribute',
    `<docs>{{ $t('a') }}</docs>${vue(`<p title="{{ $t('b') }}"/>`)}`,
    [],
  ],
  ['vue', 'a script with tags', `<script lang="tsx">const a = <p>It's {t('a')}</p></script>`, ['a']],
  ['vue', 'a type parameter of the script', `<script setup generic="T extends A<B>">t('a')</script>`, ['a']],
  [
    'vue',
    'Pug',
    `<template lang="pug">\np(:title="$t('a')" v-t="'b'") {{ $t('c') }}\n// {{ $t('d') }}\ni18n-t(keypath="e")</template>`,
    ['a', 'b', 'c', 'e'],
  ],
  [
    'html',
    'pipes in texts and attributes',
    `<p title="{{ 'a' | translate }}" [alt]="'b' | transloco">{{ "c" | translate | uppercase }}<!-- {{ 'd' | translate }} --></p>`,
    ['a', 'b', 'c'],
  ],
  [
    'html',
    'the branch of a choice that a pipe takes',
    `{{ x ? 'no' : 'a' | translate }} {{ (x ? 'b' : 'c') | translate }} {{ x || 'd' | translate }}`,
    ['a', 'b', 'c', '*', 'd'],
  ],
  [
    'html',
    'keys that are built or changed',
    `{{ 'a.' + x | translate }} {{ 'b.' + x | uppercase | translate }} {{ x | pick: 'no' | translate }}`,
    ['a.*', 'B.*', '*'],
  ],
  [
    'html',
    'a pipe among the arguments of another',
    `{{ 'a' | translate: { x: 'b' | translate, y: ('c' | translate) } }}`,
    ['a', 'b', 'c'],
  ],
  [
    'html',
    'control flow',
    `@let x = 'a' | translate; @if (n<m && ('b' | translate); as y) { {{ 'c' | translate }} } a@b.c`,
    ['a', 'b', 'c'],
  ],
  [
    'html',
    "ngx-translate's directive",
    `<p translate> a <b>no</b></p><p translate="b">no</p><p [translate]="'c'"></p><p translate>d.{{ x }}</p><p translate="no">no</p>`,
    ['a', 'b', 'c', 'd.*'],
  ],
  [
    'html',
    "Transloco's prefixes, each below its element",
    `<a *transloco="let t; read: 'x'"><input [title]="t('a')"><b *transloco="let u; prefix: 'y'">{{ t('b') }}{{ u('c') }}</b></a><a *transloco="let t">{{ t('d') }}</a>`,
    ['x.a', 'x.b', 'y.c', 'd'],
  ],
  [
    'html',
    'a prefix on the element itself, and one on a template',
    `<a [title]="t('a')" *transloco="let t; prefix 'x'"></a><ng-template transloco let-u translocoPrefix="y">{{ u('b') }}</ng-template><p transloco="c"></p>`,
    ['x.a', 'y.b', 'c'],
  ],
  [
    'html',
    'a prefix that is not written out',
    `<a *transloco="let t; prefix: 'x.' + y">{{ t('a') }}</a>`,
    ['a?'],
  ],
  [
    'html',
    'end tags that are left out',
    `<ul *transloco="let t; read: 'x'"><li>{{ t('a') }}<li></i>{{ t('b') }}</ul>{{ t('c') }}`,
    ['x.a', 'x.b', 'c'],
  ],
  [
    'ts',
    'inline templates, and none in a comment',
    "// template: `{{ 'no' | translate }}`\n@Component({ template: `<p>{{ 'a' | translate }} {{ 'b.${x}' | translate }}</p>` }) class A {}\n@Component({ template: '{{ \\'c\\' | translate }}' }) class B {}",
    ['a', 'b.*', 'c'],
  ],
  [
    'svelte',
    'texts, attributes and blocks',
    `<p title="{$t("a")} x" alt={$t('b', { values: { x } })} {...rest}>It's {#if a < b}{@html $t('c')}{:else}{$t(\`d.\${x}\`)}{/if}</p><!-- {$t('no')} -->{$t('e')}`,
    ['a', 'b', 'c', 'd.*', 'e'],
  ],
  [
    'svelte',
    'the script, and no style',
    `<script>$t('a')</script><style>p { content: "'" }</style><a on:click={() => { go('}'); $t('b') }}/>`,
    ['a', 'b'],
  ],
  ['html', "a server's template", `{% extends 'main.html' %}{{ lang.t('a') }}`, ['a?']],
  ['twig', 'a hash that ends in two braces', `{{ 'a'|trans({x: {y: 1}}, 'mail') }}`, ['mail:a']],
  [
    'twig',
    'the domain of t() and of transchoice',
    `{{ t('a', {}, 'mail') }} {{ 'b'|transchoice(2, {}, 'mail') }} {{ 'c'|trans(domain: 'mail') }}`,
    ['mail:a', 'mail:b', 'mail:c'],
  ],
])('%s: %s', (ending, _, text, expected) => {
  const { uses } = scan(ending, text);
  expect(uses.map(shown)).toEqual(expected);
  const written = uses.filter(({ isPrefix }) => !isPrefix);
  const letters = written.map(({ offset }) => /\w/.exec(text.slice(offset, offset + 2))?.[0]);
  expect(letters).toEqual(written.map(({ key }) => key.split('.').at(-1)[0]));
});

test.each([
  [
    'vue',
    'named slots',
    vue(`<i18n-t keypath="a" :plural="n"><template #x>1</template><template v-slot:y/></i18n-t>`),
    ['x', 'y', 'count'],
  ],
  [
    'vue',
    'children as a list',
    vue(`<I18nT keypath="a">\n<b>1</b>\n<Link #default="x"/>\n</I18nT>`),
    ['0', '1'],
  ],
  ['vue', 'no children', vue(`<i18n-t keypath="a"/>`), []],
  [
    'vue',
    'places and slots of vue-i18n 8',
    vue(`<i18n path="a"><b place="x"/><b slot="y"/></i18n>`),
    ['x', 'y'],
  ],
  ['vue', 'a slot with a computed name', vue(`<i18n-t keypath="a"><template #[x]/></i18n-t>`), undefined],
  ['vue', 'a loop among the children', vue(`<i18n-t keypath="a"><b v-for="x in y"/></i18n-t>`), undefined],
  ['vue', "a component of the project's own", vue(`<Linked keypath="a"/>`), undefined],
  [
    'vue',
    'the directive',
    vue(`<p v-t="{ path: 'a', args: { x, y: 1 }, choice: n }"/>`),
    ['x', 'y', 'count'],
  ],
  ['vue', 'the directive with a variable', vue(`<p v-t="{ path: 'a', args }"/>`), undefined],
  ['html', 'a pipe without arguments', `{{ 'a' | translate }}`, []],
  ['html', 'a pipe with an object', `{{ 'a' | translate: { x: 1, 'y': z | date } }}`, ['x', 'y']],
  ['html', 'a pipe with a variable', `{{ 'a' | translate: x }}`, undefined],
  ['html', 'a pipe that another follows', `{{ 'a' | translate | fill: x }}`, undefined],
  ['html', 'the directive', `<p translate [translateParams]="{ x: 1 }">a</p>`, ['x']],
  ['html', "Transloco's function", `<p *transloco="let t">{{ t('a', { x: 1 }) }}</p>`, ['x']],
  ['twig', 'a hash', `{{ 'a'|trans({'%x%': 1, y: 2})|raw }}`, ['%x%', 'y']],
  ['twig', 'only a domain', `<a title="{{ 'a'|trans(domain = 'mail') }}">`, []],
  ['twig', 'a merged hash', `{{ 'a'|trans({x: 1}|merge(y)) }}`, undefined],
  ['twig', 'a computed name', `{{ 'a'|trans({(x): 1}) }}`, undefined],
  ['twig', 'a text that a filter fills in', `{{ 'a'|trans|raw|replace({'%x%': 1}) }}`, undefined],
  ['twig', 'a text that is kept for later', `{% set x = 'a'|trans %}`, undefined],
  ['twig', 'a text for a script', `<p data-text="{{ 'a'|trans }}">`, undefined],
  ['twig', "the tag, which takes the template's variables", `{% trans %}a{% endtrans %}`, undefined],
])('%s passes: %s', (ending, _, text, expected) => {
  expect(scan(ending, text).uses.map(({ passes }) => passes)).toEqual([expected]);
});

test.each(['vue', 'html', 'svelte', 'twig'])('%s: a static attribute is a literal', (ending) => {
  expect(scan(ending, vue('<List empty-text="list.none" />')).literals).toContain('list.none');
});
