import i18next from 'i18next';
import { findingsIn, project } from './script-projects.ts';

test.each([
  ['i18next', 'Known variables: {{name}}', '', false],
  ['i18next', 'Use {{name}} for the name of the file.', '', false],
  ['i18next', 'Write <code>{{name}}.txt</code>', '', false],
  ['vue-i18n@8', 'All other `filter__{name}` are ignored.', '', false],
  ['vue', 'Known as {{ .Mail.Name }} there', '', false],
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
