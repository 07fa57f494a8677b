import i18next from 'i18next';
import { createI18n } from 'vue-i18n';
import { findingsIn, project } from './script-projects.ts';

test.each([
  ['i18next', 'Known variables: {{name}}', '', false],
  ['i18next', 'Use {{name}} for the name of the file.', '', false],
  ['i18next', 'Write <code>{{name}}.txt</code>', '', false],
  ['vue-i18n@8', 'All other `filter__{name}` are ignored.', '', false],
  ['vue', 'Known as {{ .Mail.Name }} there', '', false],
  ['vue-i18n@8', 'Text: ${user} is locked out of ${domain}', '', false],
  ['vue-i18n@8', 'Text: your code is ${code}', '', false],
  ['vue-i18n@8', 'It costs ${price} a month', '', true],
  ['i18next', 'Could not load {{name}}', '', true],
  ['i18next', '{{name}} has {{size}} variables', ', { size }', true],
  ['vue-i18n@11', 'Known variables: {name}', '', true],
  ['next-intl', 'Known variables: {name}', '', true],
])('with %s, is "%s"%s short of an argument: %s', async (library, help, values, isShort) => {
  const files = project(library, { 'locales/%.json': { help } }, { 'a.ts': `i18n.t('help'${values})` });
  expect(await findingsIn(files)).toEqual(isShort ? ['ARGUMENT locales help'] : []);
});

test('i18next shows a placeholder that gets no value', async () => {
  const i18n = i18next.createInstance();
  await i18n.init({ lng: 'en', resources: { en: { translation: { help: 'Use {{name}}' } } } });
  expect(i18n.t('help')).toBe('Use {{name}}');
});

test.each([
  [
    'a component that may drop its children',
    { 'a.tsx': "<Trans i18nKey='due' components={[<Clock at={at} />]} />" },
    [],
  ],
  ['a plain element', { 'a.tsx': "<Trans i18nKey='due' components={[<b />]} />" }, ['ARGUMENT locales due']],
  [
    'a wrapper that adds it',
    {
      'a.ts': "$t('due')",
      'store/i18n.js': 'export const show = (key, more) => format(key, { time: now(), ...more })',
    },
    [],
  ],
  [
    'an object in any other script',
    { 'a.ts': "$t('due')", 'store/clock.js': 'export const tick = (more) => ({ time: now(), ...more })' },
    ['ARGUMENT locales due'],
  ],
])('a value and %s', async (_, code, expected) => {
  const files = project('i18next', { 'locales/%.json': { due: 'Due at <0>{{time}}</0>' } }, code);
  expect(await findingsIn(files)).toEqual(expected);
});

const bothWays = "$t('label'); $t('label'); $t('label', { part })";

test.each([
  ['vue-i18n@11', 'Cancel{part}', "$t('label')", 0],
  ['vue-i18n@11', '{part}Days', "$t('label')", 0],
  ['vue-i18n@11', '{part}MB', "$t('label')", 1],
  ['vue-i18n@11', '{part} required', bothWays, 0],
  ['vue-i18n@11', '{part} required', "$t('label');".repeat(5), 0],
  ['vue-i18n@11', '{part} required', "$t('label'); $t('label', { part })", 1],
  ['vue-i18n@11', '{part} required', "$t('label'); $t('label')", 2],
  ['vue-i18n@11', '{part} will be deleted', bothWays, 0],
  ['vue-i18n@11', 'Viewing the mods in {part}', bothWays, 2],
  ['vue-i18n@8', 'Cancel{part}', "$t('label')", 1],
  ['i18next', '{{part}} required', bothWays, 2],
  ['vue-i18n@11', 'Hello {part}!', "$t('label')", 1],
  ['vue-i18n@11', 'Hello {part}!', bothWays, 2],
  ['vue-i18n@11', 'Hello {part}', "$t('label')", 1],
  ['vue-i18n@11', 'Add {part}', "$t('label'); $t('label'); $t('label', values)", 0],
  ['vue-i18n@11', 'Hello {part}', "$t('label'); $t('label', { part })", 1],
  ['vue-i18n@11', 'Add {part}', "$t('label', { prat }); $t('label', { part })", 1],
  ['vue-i18n@11', 'Could not load {part}', bothWays, 0],
  ['vue-i18n@11', 'Failed: {part}', bothWays, 2],
  ['vue-i18n@11', 'Failed: {part}', "$t('label') + reason", 0],
  ['vue-i18n@11', '{part} saved', "`${sum} ${$t('label')}`", 0],
  ['vue-i18n@11', '{part} saved', "`${$t('label')} ${sum}`", 1],
  ['vue-i18n@11', 'Version {part}', "column({ label: $t('label') })", 0],
  ['vue-i18n@11', 'Size (MB){part}', "$t('label')", 0],
  ['vue-i18n@8', 'Delete {part} {name}?', "$t('label', { name })", 0],
  ['vue-i18n@8', 'Delete {part} of {name}?', "$t('label', { name })", 1],
  ['vue-i18n@8', 'Container{part}', "$t('label', [])", 0],
])('with %s and "%s", of %s so many are short: %s', async (library, label, code, count) => {
  const files = project(library, { 'locales/%.json': { label } }, { 'a.ts': code });
  expect(await findingsIn(files)).toEqual(Array(count).fill('ARGUMENT locales label'));
});

test('vue-i18n leaves out a value that it does not get', () => {
  const { global } = createI18n({ legacy: false, locale: 'en', messages: { en: { label: 'Cancel{part}' } } });
  expect(global.t('label')).toBe('Cancel');
});

test.each([
  ["<p>{{ $t('label') }}\n  <b>{{ time }}</b></p>", 0],
  [`<p><span v-text="$t('label')" /> <Clock /></p>`, 0],
  ["<th>{{ $t('label') }}</th>", 0],
  ["<p>{{ $t('label') }}</p><p>{{ time }}</p>", 1],
  ["<p>{{ $t('label') }}<br>{{ time }}</p>", 1],
])('where markup may show the last value itself, of %s so many are short: %s', async (markup, count) => {
  const code = { 'a.vue': `<template>${markup}</template>` };
  const files = project('vue-i18n@11', { 'locales/%.json': { label: 'It starts in {time}' } }, code);
  expect(await findingsIn(files)).toEqual(Array(count).fill('ARGUMENT locales label'));
});
