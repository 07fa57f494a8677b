import { brief, checkFiles, reviewFiles } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';

/** Checks a whole table as one project. A row is its name, a source, a translation and what is expected. */
function tableOf(rule, rows) {
  const texts = { en: {} };
  rows.forEach(([, source, translation, { locale = 'de', key = 'm' } = {}], index) => {
    texts.en[key + index] = source;
    (texts[locale] ??= {})[key + index] = translation;
  });
  const files = projectFiles(texts);
  let findings;
  beforeAll(async () => ({ findings } = await checkFiles(files, { rules: [rule] })));
  test.each(rows.map((row, index) => [row[0], row[3] ?? {}, index]))('%s', (_, expected, index) => {
    const own = findings.filter(({ key }) => key === (expected.key ?? 'm') + index);
    expect(own.map(({ problem }) => problem)).toEqual(
      expected.says ? [expect.stringContaining(expected.says)] : [],
    );
  });
}

const site = (host, more) => ({ says: `another site, "${host}"`, ...more });
const broken = { says: 'Markdown link' };
const anchor = (target) => `<a href="${target}">Hilfe</a>`;
const KDE = 'See https://kde.org/help';
const GUIDE = 'Read [the guide](https://kde.org/guide).';

describe('LINK reports', () => {
  tableOf('LINK', [
    ['another site', KDE, 'Siehe https://gnome.org/help.', site('gnome.org')],
    ['a site where the source has none', 'Help', 'Siehe www.gnome.org', site('www.gnome.org')],
    ['a site where the source has a number', '1 hour', '1 Stunde https://gnome.org', site('gnome.org')],
    ['a site in place of one with a plain name', 'https://mail.ru', 'https://gnome.org', site('gnome.org')],
    ['an e-mail address', 'Ask help@kde.org', 'Frag help@gnome.org!', site('gnome.org')],
    ['a mailto link', anchor('mailto:a@kde.org'), anchor('mailto:a@gnome.org'), site('gnome.org')],
    ["vue-i18n's literal at sign", "Ask a{'@'}kde.org", "Frag a{'@'}gnome.org", site('gnome.org')],
    ['a neighbour under a public suffix', 'https://bbc.co.uk', 'https://itv.co.uk', site('itv.co.uk')],
    ['a neighbour on a shared host', 'https://a.github.io', 'https://b.github.io', site('b.github.io')],
    ["the source's host as a subdomain", KDE, 'https://kde.org.gnome.org/', site('kde.org.gnome.org')],
    ["the source's host as a user", KDE, 'https://kde.org@gnome.org/help', site('gnome.org')],
    ['a backslash before the at sign', KDE, anchor('https://gnome.org\\@kde.org'), site('gnome.org')],
    ['a Cyrillic letter in the host', 'https://apple.com', 'https://аpple.com', site('xn--pple-43d.com')],
    ['entities and a tab', KDE, anchor('ht\ttps&#58;&sol;/gnome&#x2e;org'), site('gnome.org')],
    ['a target without a scheme', anchor('/help'), anchor('//gnome.org/help'), site('gnome.org')],
    ['an ideographic stop in a target', KDE, anchor('https://kde.org。gnome.org'), site('kde.org.gnome.org')],
    ['a host as a number', KDE, anchor('http://134744072/'), site('8.8.8.8')],
    ['a site in place of a placeholder', anchor('{url}'), anchor('https://gnome.org'), site('gnome.org')],
    ['a site after a placeholder', 'https://{host}/a', 'https://{host}.gnome.org/a', site('gnome.org')],
    ['a mistyped suffix', KDE, 'Siehe https://kde.ogr/help', site('kde.ogr')],
    ['a site before Japanese words', KDE, 'https://gnome.orgを参照', site('gnome.org', { locale: 'ja' })],
    ['the domain of an unrelated country', KDE, 'https://kde.ru/help', site('kde.ru')],
    [
      'a real link in place of an example',
      'https://example.com',
      anchor('https://gnome.org'),
      site('gnome.org'),
    ],
    ['a translated page that no source leads to', KDE, 'https://xfce.org/wiki/DE:Hilfe', site('xfce.org')],
    [
      'a link in place of a link to an example',
      anchor('https://example.com'),
      anchor('https://gnome.org'),
      site('gnome.org'),
    ],
    [
      'a dead link in place of a real one',
      anchor('https://kde.org'),
      anchor('https://example.com'),
      site('example.com'),
    ],
    ['a reserved name in place of a real site', KDE, 'Siehe https://help.example/a', site('help.example')],
    [
      'a site beside an example that is kept',
      'Try https://example.com',
      'https://example.com https://gnome.org',
      site('gnome.org'),
    ],
    [
      'a changed link beside an example',
      `Like a@example.com. ${KDE}`,
      'Wie a@firma.de. https://gnome.org',
      site('gnome.org'),
    ],
    [
      'a site in place of one that the reader is sent to',
      'Visit https://example.com/help',
      'Besuche https://gnome.org/help',
      site('gnome.org'),
    ],
    ['a bare name in place of an address', KDE, 'Siehe gnome.org/help', site('gnome.org')],
    [
      'a mistyped bare name',
      'Your openstreetmap.org account',
      'Dein opeenstreetmap.org-Konto',
      site('opeenstreetmap.org'),
    ],
    [
      'a bare name with another ending',
      'Log in to gpodder.net',
      'Bei gpodder.org anmelden',
      site('gpodder.org'),
    ],
    [
      'a bare name in place of one that the reader is sent to',
      'Visit kde.org',
      'Besuche gnome.org',
      site('gnome.org'),
    ],
    ['a target in doubled apostrophes', KDE, "<a href=''//gnome.org''>{0}</a>", site('gnome.org')],
    ["Markdown's escape before the at sign", GUIDE, '[a](https://kde.org\\@gnome.org)', site('gnome.org')],
    ['a broken link in one form of many', '[One](/a)|[Many](/a)', '[1](/a)|[2] (/a)|[5](/a)', broken],
    ['a broken link to a word', 'Read [the terms](terms)', 'Lies [die AGB] (terms)', broken],
    ['a Markdown target', GUIDE, 'Lies [dies](https://gnome.org/guide).', site('gnome.org')],
    ['a space in the middle of a link', GUIDE, 'Lies [dies] (https://kde.org/guide).', broken],
    ['full-width brackets', GUIDE, '阅读[指南]（https://kde.org/guide）。', broken],
    ['an unclosed target', GUIDE, 'Lies [dies](https://kde.org/guide.', broken],
    ['an unopened label', GUIDE, 'Lies dies](https://kde.org/guide).', broken],
    ['swapped brackets', GUIDE, 'Lies (dies)[https://kde.org/guide].', broken],
    ['many placeholders in an unclosed target', GUIDE, `[a](${'{{ a }}'.repeat(60)} b`, broken],
    ['a broken link to a placeholder', '[Guide]({{url}})', '[Anleitung] ({{url}})', broken],
  ]);
});

describe('LINK spares', () => {
  tableOf('LINK', [
    ['a language path and an anchor', KDE, 'Siehe https://kde.org/de/help#oben'],
    ["Wikipedia's languages", 'https://en.wikipedia.org/wiki/Map', 'https://de.wikipedia.org/wiki/Karte'],
    ["the locale's country", 'https://amazon.com', 'https://amazon.co.jp', { locale: 'ja' }],
    ['another country of the language', 'https://google.com', 'https://google.at'],
    [
      'punctuation after the host',
      'https://kde.org',
      '(https://kde.org), „https://KDE.org“, https://kde.org...',
    ],
    ['Chinese around an address', 'a@kde.org https://kde.org', '联系a@kde.org或https://kde.org。然后'],
    ['a Korean particle', 'https://kde.org', 'https://kde.org에서 보기'],
    ['a Hungarian ending', 'https://kde.org', 'A https://kde.org-on.'],
    ['a scheme in prose', 'Start with https://', 'Mit http://-Adresse oder https://で始まり'],
    ['a placeholder as a subdomain', 'https://kde.org', 'https://{lang}.kde.org und https://%s.kde.org'],
    ['a placeholder as a path', 'https://kde.org/{path}', 'https://kde.org{path}'],
    ['a site that the source only names', 'Visit kde.org.', 'Besuche https://www.kde.org.'],
    ['Punycode for the same host', 'https://bücher.de', 'https://xn--bcher-kva.de'],
    ['a reserved domain', 'Your address', 'Etwa name@example.org oder http://192.168.0.1'],
    ['a translated example domain', 'Try https://example.com', 'Versuche https://beispiel.de'],
    ['"example" in another language', 'The address', 'Como https://app.ejemplo.com'],
    ['a link into a wiki', 'https://wiki.xfce.org/wiki/Map', 'https://wiki.xfce.org/wiki/Karte'],
    ['the translated page of a wiki that another source links', KDE, 'https://wiki.xfce.org/wiki/DE:Hilfe'],
    ['a made-up name', 'https://myserver.com', 'https://meinserver.de'],
    ['a made-up person', 'j.doe@ecorp.com', 'm.muster@firma.de'],
    ['an address given as an example', 'A host, e.g. https://kde.org', 'Ein Host, z. B. https://heise.de'],
    ["an input field's sample", 'https://kde.org', 'https://heise.de', { key: 'url_placeholder' }],
    [
      'a sample where the source describes one',
      'The URL of the logo',
      'https://din-nettstad.no',
      { key: 'url-placeholder' },
    ],
    [
      'a sample of an e-mail address in an input field',
      'Enter emails',
      'Etwa a@teste.com, b@teste.com',
      { key: 'form.placeholder' },
    ],
    [
      'a second example',
      'From https://example.com to https://secondsite.com',
      'Von https://example.com zu https://zweite.de',
    ],
    ['an e-mail address in a Cyrillic query', KDE, 'https://kde.org/?to=ваша.почта@пример.рф'],
    ['two examples for one', 'Like a@example.com', 'Wie a@web.de oder a@gmx.de'],
    [
      'an example beside a link that is kept',
      `Like a@example.com. ${KDE}`,
      'Wie a@firma.de. https://kde.org',
    ],
    ['a link to a translated example', anchor('https://example.com'), anchor('https://beispiel.de')],
    ["an example domain for a person's address", 'kim@initech.io', 'kim@example.com'],
    [
      'a translated bare name',
      '@user:homeserver.org or tracker1.org',
      '@du:hemserver.org eller bevakare1.org',
    ],
    ["a product's name beside a link", KDE, 'Für socket.io siehe https://kde.org'],
    ['a name in a path or query', KDE, 'https://kde.org/a-b.org?from=gnome.org'],
    ['a remark in brackets beside a link', GUIDE, 'Lies [dies](https://kde.org/guide) [1] (v2.1)'],
    ["translators' credits", 'translator-credits', 'Jo <jo@gnome.org>'],
    ['at signs that are no address', 'Icon for all', 'icon@2x.png para tod@s.Es %1$@.de'],
    ['an account in a path', 'https://kde.org/', 'https://kde.org/@jo@gnome.org'],
    ['a script, which is for UNSAFE', 'Help', '<script src="https://gnome.org/a.js"></script>'],
    ['a link with a title', GUIDE, 'Lies [dies [neu]](https://kde.org/guide_(de) "Titel").'],
    ['a link to a placeholder with spaces', GUIDE, 'Lies [dies]({{ url }}).'],
    ['a link that became prose', GUIDE, 'Lies die Anleitung (https://kde.org/guide).'],
    ["a link to Go's placeholder that became prose", 'See [this](%[1]s)', 'Siehe dies (%[1]s)'],
    ['brackets that were no link', 'Delete [file](s)', '[Datei] (en) löschen'],
  ]);
});

describe('LINK in a review', () => {
  const project = (en, de) => projectFiles({ en: { m: en }, de: JSON.stringify({ m: de }) });
  const reviewed = async (before, after) => (await reviewFiles(before, after, { rules: ['LINK'] })).findings;

  test('marks the address', async () => {
    const after = project(KDE, 'Siehe https://gnome.org/help');
    const [{ place, old }] = await reviewed(project(KDE, 'Siehe https://kde.org/help'), after);
    const line = after['de.json'];
    expect([old, line.slice(place.column - 1, place.endColumn - 1)]).toEqual([false, 'https://gnome.org']);
  });

  test('shows a link that the source has left behind on the source', async () => {
    const kept = 'Siehe https://kde.org/help';
    const findings = await reviewed(project(KDE, kept), project('See https://gnome.org', kept));
    expect(findings.map(brief)).toEqual([expect.stringMatching(/^LINK de m en\.json:.* \(warning\)$/)]);
  });

  test('keeps an old finding old when the source moves again', async () => {
    const kept = 'Siehe https://xfce.org';
    const findings = await reviewed(project(KDE, kept), project('See https://gnome.org', kept));
    expect(findings.map(({ old }) => old)).toEqual([true]);
  });
});

describe('COPIED', () => {
  const same = (name, text, expected) => [name, text, text, expected];
  const copied = { says: 'same as its source' };
  tableOf('COPIED', [
    same('reports a sentence', 'Your changes were saved.', copied),
    same('reports a sentence around placeholders', 'Send <b>{name}</b> a new message', copied),
    same(
      'reports the branches of a plural',
      '{n, plural, one {# file was lost} other {# files were lost}}',
      copied,
    ),
    ['spares a translation', 'Your changes were saved.', 'Gespeichert.'],
    same('spares a single word', 'Download'),
    same('spares a name', 'Democratic Republic of the Congo'),
    same('spares placeholders and addresses', '{a} of {b} https://kde.org/a/b me@kde.org'),
    same('spares a plural without words', '{n, plural, one {# MB} few {# MB} other {# MB}}'),
    same('spares a date pattern', 'dd MMM yyyy hh mm ss'),
    same('spares a command', 'npm install unuhi --save-dev'),
    same('spares a list of file types', 'csv, doc, docx, mp3, pdf'),
    same('spares filler text', 'Lorem ipsum dolor sit amet.'),
    same("spares a variant of the source's language", 'Your changes were saved.', { locale: 'en-GB' }),
  ]);

  test("reads gettext's source from its msgid", async () => {
    const po = (text) => `msgid "Your changes were saved."\nmsgstr "${text}"\n`;
    const locales = { en: po(''), de: po('Your changes were saved.'), fr: po('Enregistré.') };
    const files = projectFiles(locales, { format: '<po/>', extension: 'po' });
    const { findings } = await checkFiles(files, { rules: ['COPIED'] });
    expect(findings.map(({ locale }) => locale)).toEqual(['de']);
  });

  test('is off until it is given a level', async () => {
    const texts = { m: 'Your changes were saved.' };
    expect((await checkFiles(projectFiles({ en: texts, de: texts }))).findings).toEqual([]);
  });
});
