import { createI18n } from 'vue-i18n';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';

async function keysFoundBy(command, files) {
  const { stdout } = await runCli(makeFolder(files), [command, '--report-format=json', '--report-output=-']);
  const cases = JSON.parse(stdout).suites.flatMap(({ testCases }) => testCases);
  return [...new Set(cases.filter(({ success }) => !success).map(({ key }) => key))];
}

function project(library, messages, code) {
  return {
    'package.json': { dependencies: { [library]: '^11.0.0' } },
    'src/i18n/en.json': { ...messages, stale: 'Stale' },
    'src/i18n/de.json': { ...messages, stale: 'Alt' },
    ...code,
  };
}

const vue = (messages, markup, code) =>
  project('vue-i18n', messages, { 'src/Page.vue': `<template>${markup}</template>`, ...code });

testInFullSuite.each([
  [
    'a static attribute that a component translates',
    vue({ cart: { empty: 'Empty' } }, '<Note text-key="cart.empty"/>', {
      'src/Note.vue': '<template>{{ $t(textKey) }}</template>',
    }),
  ],
  [
    "Transloco's pipe, a scope's file and a message within another",
    project(
      '@jsverse/transloco',
      { heading: '{{app.name}}', app: { name: 'Ferry' } },
      {
        'src/i18n/cart/en.json': { empty: 'Empty' },
        'src/i18n/cart/de.json': { empty: 'Leer' },
        'src/app/page.html': `<h1>{{ 'heading' | transloco }}</h1><p *transloco="let t; scope: 'cart'">{{ t('cart.empty') }}</p>`,
      },
    ),
  ],
  [
    'a section and a fixed ending',
    vue({ cart: { title: 'Cart' } }, `<a section="cart">{{ $t(section + '.title') }}</a>`),
  ],
  [
    'a group that a data file names',
    vue({ theme: { dark: { name: 'Dark' } } }, '{{ $t([theme.key, part].join(dot)) }}', {
      'src/dark.json': { key: 'theme.dark' },
    }),
  ],
  [
    'a script that reads the file as an object',
    vue({ app: { name: 'Ferry' }, title: 'Title' }, "{{ $t('title') }}", {
      'manifest.js': "import en from './src/i18n/en.json'; console.log(en.app.name);",
    }),
  ],
  [
    'a table that code walks through',
    vue({}, '', {
      'src/lands.js': 'export const load = (locale) => import(`./lands/${locale}.json`);',
      'src/lands/en.json': { names: ['Spain'] },
      'src/lands/de.json': { names: ['Spanien'] },
    }),
  ],
  [
    "a server's Django template",
    vue({}, '{{ $t(key) }}', { 'server/mail.html': '{% load i18n %}{% trans "Hello" %}' }),
  ],
  ["Vuetify's own texts", vue({ $vuetify: { close: 'Close' } }, '')],
])('only the stale key is unused beside %s', async (_, files) => {
  expect(await keysFoundBy('scan:usage', files)).toEqual(['stale']);
});

testInFullSuite('a path with brackets means what it does to vue-i18n', async () => {
  const messages = { steps: ['First'], help: { 'Why? Because.': { text: 'So' } }, rows: ['Row'] };
  const paths = ['steps[0]', 'steps[1]', "help['Why? Because.'].text", "help['Why not?']"];
  const { te } = createI18n({ legacy: false, locale: 'en', messages: { en: messages } }).global;
  const calls = [...paths.map((path) => `$t("${path}")`), '$t(`rows[${index}]`)'];
  const files = vue(messages, calls.map((call) => `{{ ${call} }}`).join('\n'));
  expect(await keysFoundBy('scan:missing', files)).toEqual(paths.filter((path) => !te(path)));
  expect(await keysFoundBy('scan:usage', files)).toEqual(['stale']);
});

testInFullSuite('a call in a bundle or in an example of the docs is never undefined', async () => {
  const bundle = `${'a=function(){return 1};'.repeat(200)}$t("ZodMap")`;
  const files = vue({}, "{{ $t('stale') }} {{ $t('typo') }}", {
    'src/reference.js': bundle,
    'docs/examples/Form.vue': `<template>{{ $t('save') }}</template>`,
  });
  expect(await keysFoundBy('scan:missing', files)).toEqual(['typo']);
});
