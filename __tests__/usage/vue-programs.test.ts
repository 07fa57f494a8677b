import { findingsIn, project } from './script-projects.ts';

const catalogs = { 'locales/%.json': { title: 'Title' } };

test.each([
  ['element-ui', 'el.table.emptyText', false],
  ['view-design', 'i.modal.okText', false],
  ['bk-magic-vue', 'bk.table.emptyText', false],
  ['element-ui', 'bk.table.emptyText', true],
  ['chart-kit', 'chart.title', true],
])('beside %s, %s is undefined: %s', async (library, key, isUndefined) => {
  const files = project('vue-i18n@8', catalogs, {
    'package.json': { dependencies: { 'vue-i18n': '8', [library]: '*' } },
    'a.js': `$t('title'); $t('${key}')`,
  });
  expect(await findingsIn(files)).toEqual(isUndefined ? [`UNDEFINED locales ${key}`] : []);
});

test('a Vue file whose name ends in _test is a page', async () => {
  const page = { 'pages/speed_test.vue': "<template>{{ $t('title') }} {{ $t('typo') }}</template>" };
  expect(await findingsIn(project('vue-i18n', catalogs, page))).toEqual(['UNDEFINED locales typo']);
});

test.each([
  ["i18n.global.mergeLocaleMessage('en', { own: { name: 'Name' } })", []],
  ["createI18n({ messages: { en: { ...en, 'own.name': 'Name' } } })", []],
  ["createI18n({ messages: { en: { ...en, other: { name: 'Name' } } } })", ['UNDEFINED locales own.name']],
  ["save({ own: { name: 'Name' } })", ['UNDEFINED locales own.name']],
])('a text in the script %s', async (script, expected) => {
  const code = { 'a.js': "$t('title'); $t('own.name')", 'main.js': script };
  expect(await findingsIn(project('vue-i18n', catalogs, code))).toEqual(expected);
});

test('a component may name its locale before its own messages', async () => {
  const script = "export default { i18n: { locale: 'en', messages: { en: { own: 'Own' } } } }";
  const code = {
    'a.vue': `<template>{{ $t('title') }} {{ $t('own') }}</template><script>${script}</script>`,
  };
  expect(await findingsIn(project('vue-i18n@8', catalogs, code))).toEqual([]);
});

test.each(['editor/i18n.ts', 'i18n/registry.ts'])('%s may hold the texts of all locales', async (path) => {
  const code = {
    'a.js': "$t('title'); $t('views.own.name'); $t('views.own.typo')",
    [path]: "export default { 'views.own': { name: { en: 'Name', de: 'Name' } } }",
  };
  expect(await findingsIn(project('vue-i18n', catalogs, code))).toEqual(['UNDEFINED locales views.own.typo']);
});
