import { planImport } from '../../src/exchange/import.ts';
import { sheetOf } from '../../src/exchange/sheet.ts';
import { mayUseWording } from '../../src/messages/terms/inflections.ts';
import { glossaryFor } from '../../src/model/glossary.ts';
import { openProject } from '../../src/project/project.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { brief, checkFiles, reviewFiles, setOf } from '../support/findings.ts';
import { makeFolder } from '../support/folders.ts';
import { CART, glossary, style, term } from '../support/glossary.ts';
import { projectFiles } from '../support/projects.ts';

const open = (files) => openProject(workingTree(makeFolder(files)), builtIns);
const ofGlossary = ({ findings }) => findings.filter(({ rule }) => rule === 'GLOSSARY');

describe('the configuration', () => {
  const wordingsOf = (set, locale) => Object.fromEntries(glossaryFor(set, locale)?.wordings ?? []);

  test("a set's term and style win over those of the file that imports it", async () => {
    const inSet = glossary(term('Cart', 'Korb'), style('Say\n    "du".'));
    const { 'phpunuhi.xml': inner } = projectFiles({ en: {}, de: {}, fr: {} }, { inSet });
    const outer = glossary(
      '<term source="cart"><locale name="de">Wagen</locale><locale name="fr">panier</locale></term>',
      style('Say "Sie".'),
    );
    const { sets, configuration } = await open({
      'inner.xml': inner,
      'phpunuhi.xml': `<phpunuhi><imports><import resource="inner.xml"/></imports>${outer}</phpunuhi>`,
    });
    expect(wordingsOf(sets[0], 'de')).toEqual({ Cart: ['Korb'] });
    expect(wordingsOf(sets[0], 'fr')).toEqual({ Cart: ['panier'] });
    expect(glossaryFor(sets[0], 'de').style).toBe('Say "du".');
    expect(configuration.notices).toEqual([]);
  });

  test.each([
    ['a language stands for its region', 'de', ['de-DE'], true],
    ['a name may be spelt with either sign', 'pt-BR', ['pt_BR'], true],
    ['a region beside its language has its own words', 'pt', ['pt-BR', 'pt'], false],
    ['another script is not meant', 'zh', ['zh-TW'], false],
  ])('%s', async (_, name, locales, applies) => {
    const files = Object.fromEntries(['en', ...locales].map((locale) => [locale, {}]));
    const { sets } = await open(projectFiles(files, { inRoot: glossary(term('cart', 'x', name)) }));
    expect(wordingsOf(sets[0], locales[0])).toEqual(applies ? { cart: ['x'] } : {});
  });

  test.each([
    ['a term without a source', '<term><locale name="de">x</locale></term>', '<term> has no source.'],
    ['a term without a translation', '<term source="cart">Korb</term>', '<term> has no translation.'],
    ['an empty wording', term('cart', ' '), '<locale> is empty.'],
    ['a term stated twice', CART + term('Cart', 'Korb'), 'has the term "Cart" already.'],
    ['a style without a locale', '<style>Short.</style>', '<style> has no locale.'],
    ['a style stated twice', style('A.') + style('B.'), 'has a style for "de" already.'],
  ])('%s is an error on its line', async (_, content, message) => {
    await expect(open(projectFiles({ en: {}, de: {} }, { inSet: glossary(content) }))).rejects.toMatchObject({
      message: expect.stringContaining(message),
      place: { file: 'phpunuhi.xml', line: 9 },
    });
  });

  test.each(['inSet', 'inRoot'])('an unknown locale %s gets one warning', async (where) => {
    const content = glossary(term('cart', 'x', 'de-DR'), style('Short.', 'de-DR'));
    const { configuration } = await open(projectFiles({ en: {}, 'de-DE': {} }, { [where]: content }));
    expect(configuration.notices.map(({ message }) => message)).toEqual([
      'The glossary names "de-DR", which is no locale of its sets. Did you mean "de-DE"?',
    ]);
  });
});

describe('a wording', () => {
  test.each([
    ['an umlaut', 'de', 'Warenkorb', 'Alle Warenkörbe', 'Alle Einkaufswagen'],
    ['the end of a compound', 'de', 'Konto', 'Benutzerkonten', 'Benutzerprofile'],
    ['an entity', 'de', 'Menü', 'Hauptmen&uuml;', 'Navigation'],
    ['an access key', 'de', 'Datei', 'Da&tei öffnen', 'Dokument öffnen'],
    ['several words', 'fr', 'mot de passe', 'Mots de passe', 'Phrase de passe'],
    ['a dropped vowel', 'cs', 'účet', 'Nastavení účtu', 'Nastavení profilu'],
    ['a softened consonant', 'uk', 'папка', 'У кожній папці', 'У кожному каталозі'],
    ['an added vowel', 'ru', 'папка', 'Нет папок', 'Нет каталогов'],
    ['a weakened consonant', 'fi', 'kauppa', 'Kaupan nimi', 'Myymälän nimi'],
    ['a capital dotted i', 'tr', 'ileti', 'İLETİLER', 'MESAJLAR'],
    ['a mutation', 'cy', 'cyfrif', 'Dy gyfrif', 'Dy broffil'],
    ['a noun class', 'sw', 'mtumiaji', 'Watumiaji wote', 'Wateja wote'],
    ['a broken plural', 'ar', 'صورة', 'كل الصور', 'كل الرسوم'],
    ['a feminine plural', 'ar', 'الفئة', 'إلى الفئات', 'إلى الأقسام'],
    ['a gloss left out', 'zh', '密码 (password)', '请填写密码', '请填写口令'],
    ['a short word', 'ka', 'ენა', 'ენის არჩევა', 'თემის არჩევა'],
    ['a short word with a vowel sign', 'hi', 'पता', 'किसी पते पर', 'किसी स्थान पर'],
    ['a consonant that turns into a glide', 'be', 'мова', 'Спіс моў', 'Спіс тэм'],
    [
      'a first letter that turns into a glide',
      'be',
      'уліковы запіс',
      'Кіраванне ўліковым запісам',
      'Кіраванне профілем',
    ],
    ['a dropped vowel of Mongolian', 'mn', 'төсөл', 'Төслийн нэр', 'Ажлын нэр'],
    ['a dropped prefix', 'am', 'የይለፍ ቃል', 'ይለፍ ቃል', 'ሚስጥር ቃል'],
    ['a feminine ending', 'he', 'תיקייה', 'כל התיקיות', 'כל ההתקנים'],
    ['a final letter', 'he', 'חשבון', 'החשבונות שלך', 'הפרופיל שלך'],
    ['a dropped m', 'ta', 'படம்', 'படங்கள்', 'கோப்புகள்'],
    ['an oblique case', 'hi', 'खाता', 'खातों की सूची', 'प्रोफ़ाइल सूची'],
    ['a conjugated verb', 'ja', '読み込む', '読み込みました', 'ロードしました'],
    ['a particle', 'ko', '비밀번호', '비밀번호를 입력', '암호를 입력'],
    ['no spaces', 'zh', '购物车', '清空购物车', '清空购物篮'],
    ['the other alphabet', 'sr', 'лозинка', 'Promena lozinke', 'Промена шифре'],
  ])('is found with %s', (_, locale, wording, right, wrong) => {
    expect([right, wrong].map((text) => mayUseWording(text, wording, locale))).toEqual([true, false]);
  });
});

describe('the rule', () => {
  const inSet = `<protect><term>Cart Pro</term></protect>${glossary(
    '<term source="cart"><locale name="de">Warenkorb</locale><locale name="de">Bestellung</locale></term>',
    term('golf cart', 'Golfwagen'),
    term('category', 'Kategorie'),
    term('IT', 'EDV'),
    term('server', 'Server'),
    term('other', 'andere'),
    term('C++ (old)', 'Alt-C'),
  )}`;
  const cases = [
    ['another word', 'Your cart', 'Dein Wagen', true],
    ['a plural in the source', 'All Categories', 'Alle Rubriken', true],
    ['a term inside tags', 'Open <b>cart</b>', '<b>Wagen</b> öffnen', true],
    [
      'a branch of a plural',
      '{n, plural, one {cart} other {# of them}}',
      '{n, plural, one {Wagen} other {# davon}}',
      true,
    ],
    ['the bare term, untranslated', 'Cart', 'Cart', true],
    ['a term with signs', 'Use C++ (old)', 'Nimm das', true],
    ["a wording that is only a placeholder's name", 'The server {server}', 'Der Rechner {server}', true],
    [
      'a wording that is only in a tag',
      '<a href="/server">Server</a>',
      '<a href="/server">Rechner</a>',
      true,
    ],
    ['a list of fields', 'Set client_id, name and category', 'Setze client_id, name und category', false],
    ['a second wording', 'Your cart', 'Deine Bestellung', false],
    ['a longer word', 'A cartoon', 'Ein Trickfilm', false],
    ['a longer term', 'A golf cart', 'Ein Golfwagen', false],
    ['a word that is spelt like an abbreviation', 'Do it', 'Mach es', false],
    ['a placeholder', 'Open {cart}', '{cart} öffnen', false],
    [
      'a keyword of ICU',
      '{cart, plural, one {#} other {# more}}',
      '{cart, plural, one {#} other {# mehr}}',
      false,
    ],
    ['an attribute', '<a title="cart">Go</a>', '<a title="Wagen">Los</a>', false],
    ['code and paths', 'See `a cart`, cart.json or /cart', 'Siehe `a cart`, cart.json oder /cart', false],
    ['a name in brackets', 'Edit [cart]', '[cart] ändern', false],
    ['the words of a link', 'See [cart](/a)', 'Siehe [Wagen](/a)', true],
    ['a quoted name', 'Send "cart" too', 'Sende auch „cart“', false],
    ['a protected name', 'Buy Cart Pro', 'Cart Pro kaufen', false],
    ['an untranslated sentence', 'Your cart is empty', 'Your cart is empty', false],
    ['an empty text', 'Your cart', '', false],
  ];
  let reported;

  beforeAll(async () => {
    const column = (index) => Object.fromEntries(cases.map((row) => [row[0], row[index]]));
    const files = projectFiles({ en: column(1), de: column(2) }, { inSet, attributes: 'syntax="icu"' });
    reported = ofGlossary(await checkFiles(files)).map(({ key }) => key);
  });

  test.each(cases)('judges %s', (key, _source, _text, isReported) => {
    expect(reported.includes(key)).toBe(isReported);
  });

  test('takes the source of a PO entry from its msgid', async () => {
    const de = 'msgid "Your cart"\nmsgstr "Dein Wagen"\n';
    const files = projectFiles({ de }, { format: '<po/>', extension: 'po', base: '', inSet });
    expect(ofGlossary(await checkFiles(files))).toMatchObject([
      { problem: 'does not seem to use "Warenkorb" for "cart"', severity: 'warning', place: { line: 2 } },
    ]);
  });

  test('a review keeps an old fault old, and shows on the source what the source caused', async () => {
    const de = { old: 'Wagen', moved: 'Tasche' };
    const files = projectFiles({ en: { old: 'Cart', moved: 'Bag' }, de }, { inSet });
    const result = await reviewFiles(files, { 'en.json': { old: 'The cart', moved: 'Cart' } });
    const fresh = ofGlossary(result).filter(({ old }) => !old);
    expect(fresh.map(brief)).toEqual([expect.stringMatching(/^GLOSSARY de moved en\.json/)]);
  });
});

test.each([
  ['warning', 1],
  ['error', 0],
])('an import that misses a term gets the %s that is configured', async (level, imported) => {
  const inSet = `${glossary(CART)}<checks><check name="GLOSSARY" level="${level}"/></checks>`;
  const set = await setOf(projectFiles({ en: { a: 'Your cart' }, de: {} }, { inSet }));
  const cells = [{ id: 'a', locale: 'de', value: 'Dein Wagen', line: 2 }];
  const { incoming, remarks } = planImport(set, sheetOf(set, {}), cells, []);
  expect(remarks).toMatchObject([{ level, message: expect.stringContaining('"Warenkorb" for "cart"') }]);
  expect(incoming).toHaveLength(imported);
});
