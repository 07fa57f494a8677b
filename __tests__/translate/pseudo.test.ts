import { IntlMessageFormat } from 'intl-messageformat';
import { projectFiles } from '../support/projects.ts';
import { po, poMessage, run, runtime } from './pseudo-run.ts';

describe('pseudo', () => {
  const pseudo = async (text, options = {}, locale = 'en-XA') =>
    (await run(projectFiles({ en: { a: text }, [locale]: {} }, options))).values.a;

  test.each(['en-XA', 'en-GB', 'qps-ploc', 'pseudo', 'sr-Cyrl', 'sr-Latn', 'ar-XB', 'ja'])(
    'writes the same into %s',
    async (locale) => {
      expect(await pseudo(' Save it! ', {}, locale)).toBe(' Ṣȧṽḗḗḗ ǐṭṭ! ');
    },
  );

  test.each([
    ['JSON', { 'locales/en.json': { a: 'Go' }, 'locales/en-XA.json': {} }],
    [
      'Android',
      {
        'res/values/strings.xml': '<resources><string name="a">Go</string></resources>',
        'res/values-en-rXA/strings.xml': '<resources></resources>',
      },
    ],
    ['gettext', { 'po/en.po': po(poMessage('Go', '')), 'po/en_XA.po': po(poMessage('Go', '')) }],
    [
      'Laravel',
      {
        'composer.json': { require: { 'laravel/framework': '^11' } },
        'lang/en.json': { Go: 'Go' },
        'lang/en_XA.json': {},
      },
    ],
    [
      'a string catalog',
      {
        'A.xcstrings': {
          sourceLanguage: 'en',
          strings: {
            Go: {},
            Up: { localizations: { 'en-XA': { stringUnit: { state: 'translated', value: 'Ǔṕṕ' } } } },
          },
        },
      },
    ],
  ])('finds the gaps of en-XA in %s', async (_, files) => {
    expect(Object.values((await run(files)).values)).toEqual(['Ǧǒǒ']);
  });

  test('lengthens a text in another script', async () => {
    expect(await pseudo('Сохранить')).toBe('Сохранитьььь');
  });

  // "Go" is the only prose in each.
  test.each([
    ['tags and entities', 'generic', '<a href="/home" title="Home">Go</a>&nbsp;<br/>'],
    ['addresses', 'generic', 'Go https://example.com/a?b=c help@example.com www.example.com/docs mailto:me'],
    ['Markdown', 'generic', '[Go](docs/start#top) `npm test` ![Go](a.png) [Go][ref]'],
    ['files, options and BBCode', 'generic', 'Go config.json /etc/hosts --force [b]Go[/b]'],
    ['a path after a placeholder', 'i18next', 'Go [Go]({{url}}/docs) {{url}}/docs'],
    ['i18next', 'i18next', 'Go {{name}} {{- html}} {{n, number}} <0>Go</0>'],
    ['vue-i18n', 'vue-i18n', "Go {name} {'@'} | Go {n}"],
    ['Laravel', 'laravel', '{0} Go :name|[1,*] Go :count'],
    ['Symfony', 'symfony', 'Go %name% {{ limit }}'],
    ['Rails', 'rails', 'Go %{name} %<n>.2f'],
    ['printf', 'gettext', 'Go %s %2$d %(name)s 5%%'],
    ['.NET', 'dotnet', 'Go {0:yyyy-MM-dd} {1,5}'],
    ['Go templates', 'go-i18n', '{{if .Name}}Go {{.Name}}{{end}}'],
    ['ICU', 'icu', '{who, select, me {Go {n, number, percent}} other {Go}}'],
  ])('keeps %s', async (_, name, text) => {
    const options = name === 'generic' ? {} : runtime(name);
    const files = { en: { a: text }, 'en-XA': {} };
    const inPhp = name === 'laravel' && {
      en: `<?php return ['a' => '${text}'];`,
      'en-XA': '<?php return [];',
    };
    const format = inPhp ? { format: '<php/>', extension: 'php' } : {};
    const { values } = await run(projectFiles(inPhp || files, { ...options, ...format }));
    expect(values.a).toBe(text.replaceAll('Go', 'Ǧǒǒ'));
  });

  test('keeps protected terms', async () => {
    expect(await pseudo('Go Acme', { inSet: '<protect><term>Acme</term></protect>' })).toBe('Ǧǒǒ Acme');
  });

  test.each(['pl', 'pseudo'])('gives %s a plural that ICU can show', async (locale) => {
    const text = await pseudo('{n, plural, one {# go} other {# gos}}', runtime('icu'), locale);
    const message = new IntlMessageFormat(text, 'pl');
    expect([1, 5].map((n) => message.format({ n }))).toEqual(['1 ǧǒǒ', '5 ǧǒṣṣ']);
    expect(text.includes('few')).toBe(locale === 'pl');
  });
});
