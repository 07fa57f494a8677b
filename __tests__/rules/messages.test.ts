import { brief, checkFiles, reviewFiles } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';

const rules = ['PLACEHOLDER', 'MESSAGE_SYNTAX', 'PLURAL', 'MARKUP'];

async function findingsFor(syntax, source, translation, locale = 'de', inSet = '') {
  const files = projectFiles(
    { en: { m: source, other: 'Other' }, [locale]: { m: translation, other: 'Other' } },
    { attributes: syntax && `syntax="${syntax}"`, inSet },
  );
  return (await checkFiles(files, { rules })).findings;
}

test.each([
  ['', '20% discount', '20 % Rabatt'],
  ['printf', '100% of %s', '100%ige %s, 50%si'],
  ['', '%s has %d', '%2$d hat %1$s'],
  ['', 'See %s/a%20file', 'Siehe %s/eine%20datei'],
  ['', '%[1]s by %[2]s', '%[2]s: %[1]v'],
  ['', '%1$@ needs %2$ld', '%2$ld braucht %1$@'],
  ['', 'Age < {{min}} or > {{max}}', 'Alter < {{ min }} oder > {{max, number}}'],
  ['', 'A $t(other) {{x}}', 'Ein $t(other) {{- x}}'],
  ['', '{{x}} other', '{{x}} $t(other)'],
  ['', 'Open {item}', "Ouvrir l'{item}", 'fr'],
  ['', 'Hello :name', ':Name, :NAME ja :namelle, "API":n', 'fi'],
  ['', ':count box|:count boxes', ':count pudełko|:count pudełka|:count pudełek', 'pl'],
  ['', ':count box|:count boxes', 'Eine Kiste|:count Kisten'],
  ['', ':count box|:count boxes', ':count箱', 'ja'],
  ['', '{0} None|{1} One|[2,*] :count boxes', '{0} Brak|{1} Jedno|[2,*] Pudełek: :count', 'pl'],
  ['laravel', 'Cart | Shop', 'Koszyk | Sklep', 'pl'],
  ['symfony', '{{ limit }} choice|{{ limit }} choices', 'Nav|{{ limit }} izvēle|{{ limit }} izvēles', 'lv'],
  ['vue-i18n', 'one car | {count} cars', "ein {'@'} | {n} {count} Autos"],
  ['dotnet', '{0:N2} of {1}', '{{{1}}}: {0,5:N0}'],
  ['python', '%(n)d of {total:>4}', '{total}: %(n)i'],
  ['', '{n, plural, one {# day} other {# days}}', '{n}日', 'ja'],
  ['', '{n, plural, one {# day} other {# days}}', '{n, plural, =1 {Ein Tag} other {# Tage}}'],
  ['', '{n, plural, one {# day} other {# days}}', '{n, plural, one {# jour} other {# jours}}', 'fr'],
  ['', '{n, plural, one {# day} other {# days}}', '{n, plural, other {# x}}', 'xx'],
  ['', '{g, select, f {She} other {He}} left', 'Hän lähti', 'fi'],
  ['', '<a href="/en">Help</a><br>', '<A href="/de" title="Hilfe">Hilfe</A>'],
  ['', 'Press Enter', '<Eingabe> drücken'],
  ['', 'Goes into <head>', 'Kommt in den <head>-Teil'],
  ['', '<1>A</1> and <link>B</link>', '<link>B</link> und <1>A</1>'],
  ['none', '{{a}}', '{{b}}'],
])('%s passes %j as %j', async (syntax, source, translation, locale = 'de') => {
  expect(await findingsFor(syntax, source, translation, locale)).toEqual([]);
});

test.each([
  ['', 'Hi {{name}}', 'Hallo {{Name}}', 'PLACEHOLDER error', 'Hallo {{name}}'],
  ['', 'Hi {{name}}', 'Hallo {{name}', 'PLACEHOLDER error', 'Hallo {{name}}'],
  ['', 'Hi {{name}}', 'Hallo', 'PLACEHOLDER warning'],
  ['', 'Hi', 'Hallo {{name}}', 'PLACEHOLDER error'],
  ['', '{{a}} {{b}}', '{{x}} {{y}}', 'PLACEHOLDER error'],
  ['', 'A $t(other)', 'Ein $t(andere)', 'PLACEHOLDER error', 'Ein $t(other)'],
  ['', '%s has %d', '%d hat %s', 'PLACEHOLDER error'],
  ['', 'By %s', 'Von %d', 'PLACEHOLDER error', 'Von %s'],
  ['', '<a href="%[1]s">%[1]s</a>', '<a href="">%[1]s</a>', 'PLACEHOLDER warning'],
  ['', '%{count} left', 'Noch % {count}', 'PLACEHOLDER error', 'Noch %{count}'],
  ['', 'Your %color% bag', 'Ihre %farbe% Tasche', 'PLACEHOLDER error', 'Ihre %color% Tasche'],
  ['symfony', 'Max {{ limit }}', 'Max {{limit}}', 'PLACEHOLDER error', 'Max {{ limit }}'],
  ['', 'By :userName', 'Von :username', 'PLACEHOLDER error', 'Von :userName'],
  [
    '',
    ':count box|:count boxes',
    ':count Kiste|:anzahl Kisten',
    'PLACEHOLDER error',
    ':count Kiste|:count Kisten',
  ],
  [
    '',
    ':count box|:count boxes',
    'Одна|:count коробки|:count коробок',
    'PLACEHOLDER warning',
    undefined,
    'ru',
  ],
  ['', ':count box|:count boxes', ':count pudełko|:count pudełka', 'PLURAL warning', undefined, 'pl'],
  ['', ':count box|:count boxes', ':count箱｜:count箱', 'MESSAGE_SYNTAX error', undefined, 'ja'],
  ['icu', 'Open {item}', "Ouvrir l'{item}", 'PLACEHOLDER error', "Ouvrir l''{item}", 'fr'],
  ['icu', '{d, date}', '{d, number}', 'PLACEHOLDER error'],
  ['icu', 'A', `${'{a, select, other {'.repeat(5000)}${'}}'.repeat(5000)}`, 'MESSAGE_SYNTAX error'],
  [
    '',
    '{n, plural, one {# day} other {# days}}',
    '{n, plural, one {# dzień} other {# dnia}}',
    'PLURAL warning',
    undefined,
    'pl_PL',
  ],
  [
    '',
    '{n, plural, one {# day} other {# days}}',
    '{n, plural, one {# Tag} other {Tage}}',
    'PLACEHOLDER warning',
  ],
  ['vue-i18n', 'Write to us', 'An a@example.com', 'MESSAGE_SYNTAX error'],
  ['dotnet', '{0} days', '{0 Tage', 'MESSAGE_SYNTAX error'],
  ['python', '%(n)s days', '%(n) Tage', 'MESSAGE_SYNTAX error'],
  ['', '<a href="/en">Help</a>', '<a href="/de>Hilfe</a>', 'MARKUP error'],
  ['', '<b><i>A</i></b>', '<b><i>A</b></i>', 'MARKUP error'],
  ['', 'See <1>help</1>', 'Siehe <2>Hilfe</2>', 'MARKUP warning'],
])('%s fails case %#: %j', async (syntax, source, translation, verdict, fix = undefined, locale = 'de') => {
  const findings = await findingsFor(syntax, source, translation, locale);
  expect(findings.map((one) => [`${one.rule} ${one.severity}`, one.fix])).toEqual([[verdict, fix]]);
});

test('a finding points at the placeholder and quotes both texts', async () => {
  expect(await findingsFor('', 'Hi {{name}}', '"Du"\n{{Name}}')).toMatchObject([
    {
      place: { file: 'de.json', line: 2, column: 17, endColumn: 25 },
      detail: String.raw`It would be shown as it is written. Write "{{name}}". Source: "Hi {{name}}". Translation: "\"Du\"\n{{Name}}".`,
    },
  ]);
});

test('markers are placeholders', async () => {
  const protect = '<protect><marker start="[[" end="]]"/></protect>';
  expect(await findingsFor('', 'Hi [[a]]', 'Hallo [[b]]', 'de', protect)).toMatchObject([
    { fix: 'Hallo [[a]]' },
  ]);
});

test('an XLIFF inline element is a placeholder', async () => {
  const file = (target) =>
    `<xliff version="1.2"><file><body><trans-unit id="a"><source><x id="N"/> left</source>${target}</trans-unit></body></file></xliff>`;
  const files = projectFiles(
    {
      en: file(''),
      de: file('<target>frei</target>'),
      fr: file(`<target><x id='N' ctype="x"/> libres</target>`),
    },
    { format: '<xliff/>', extension: 'xlf' },
  );
  expect((await checkFiles(files)).findings).toMatchObject([
    { rule: 'PLACEHOLDER', locale: 'de', problem: expect.stringContaining('N') },
  ]);
});

test("gettext forms follow the file's own formula", async () => {
  const file = (formula, ...forms) =>
    `msgid ""\nmsgstr "Plural-Forms: ${formula};\\n"\n\nmsgid "One song"\nmsgid_plural "%d songs"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;
  const locales = {
    en: file('nplurals=2; plural=n != 1', '', ''),
    de: file('nplurals=2; plural=n != 1', 'Ein Lied', '%d Lieder'),
    is: file('nplurals=2; plural=n%10!=1', 'Eitt lag', '%d lög'),
    cs: file('nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2', '%d píseň', '%d písně'),
  };
  const { findings } = await checkFiles(projectFiles(locales, { format: '<po/>', extension: 'po' }));
  expect(findings.map(({ rule, locale, key }) => `${rule} ${locale} ${key}`)).toEqual([
    'PLACEHOLDER is One song[0]',
    'PLURAL cs One song[2]',
  ]);
});

test('each language is asked for its own forms', async () => {
  const forms = (...names) => ({
    cat: Object.fromEntries(names.map((name) => [name, '%{count}'])),
    pay: { card: 'C', other: 'O' },
  });
  const locales = {
    en: forms('one', 'other'),
    ja: forms('other'),
    'sr@latin': forms('one', 'few', 'other'),
    PL: forms('one', 'other'),
    de: { ...forms('one', 'other'), pay: { other: 'O' } },
  };
  const { findings, coverage } = await checkFiles(projectFiles(locales));
  expect(findings.map(({ rule, locale, key }) => `${rule} ${locale} ${key}`)).toEqual([
    'STRUCTURE de pay.card',
    'PLURAL PL cat.few',
    'PLURAL PL cat.many',
  ]);
  expect(coverage.locales.get('ja').percent).toBe(100);
});

test('a renamed placeholder is blamed on the source, and an old fault on nobody', async () => {
  const files = projectFiles({ en: { a: '{{x}}', b: 'B {{y}}' }, de: { a: '{{x}}!', b: '{{z}}' } });
  const { findings } = await reviewFiles(files, { 'en.json': { a: '{{new}}', b: 'Be {{y}}' } }, { rules });
  expect(findings.map((one) => [brief(one), one.old])).toEqual([
    ['PLACEHOLDER de a en.json:2:8', false],
    ['PLACEHOLDER de b de.json:3:9', true],
  ]);
});
