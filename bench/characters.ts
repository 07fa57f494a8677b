// Seeds broken characters into the sound translations of each corpus folder, and says how many CHARACTERS finds.
// Usage: node bench/characters.ts FOLDER...
import iconv from 'iconv-lite';
import { withValues } from '../src/fixes/messages.ts';
import { getOrCreate } from '../src/model/collections.ts';
import { textOf } from '../src/model/entry.ts';
import { roleInLocale } from '../src/project/allowances.ts';
import { sourceOf } from '../src/project/sources.ts';
import { findingsOf } from '../src/review/findings.ts';
import { characters } from '../src/rules/characters.ts';
import { projectsIn, sample, seededRandom, share } from './corpus.ts';

const TEXTS_FOR_EACH_PROJECT = 2000;
const BEYOND_ASCII = /[^\0-\x7f]/u;
const random = seededRandom(20_261_221);
const pick = (items) => items[Math.floor(random() * items.length)];

const misread = (text, page) => iconv.decode(Buffer.from(text), page);
// Windows passes on the bytes that its code pages lack as control characters.
const misreadByWindows = (text, page) =>
  Array.from(Buffer.from(text), (byte) =>
    iconv.decode(Buffer.of(byte), page).replace('\ufffd', byte < 0xa0 ? String.fromCharCode(byte) : '$&'),
  ).join('');
const windows = (number) => (text) => misreadByWindows(text, `windows-${number}`);

const dosPageOf = (text) => (/\p{sc=Cyrillic}/u.test(text) ? 'cp866' : 'cp850');

function inserted(text, character) {
  const letters = Array.from(text);
  return letters.toSpliced(1 + Math.floor(random() * (letters.length - 1)), 0, character).join('');
}

function oneWordMisread(text) {
  const word = pick(text.split(' ').filter((one) => BEYOND_ASCII.test(one)));
  return text.replace(word, () => windows(1252)(word));
}

const BREAKS = {
  'Windows-1252': windows(1252),
  'Windows-1252, twice': (text) => windows(1252)(windows(1252)(text)),
  'Windows-1252, one word': oneWordMisread,
  'Windows-1252, with lost bytes': (text) =>
    misread(text, 'cp1252').replaceAll('\ufffd', '?').replaceAll('\xa0', ' '),
  'Latin-1': (text) => misread(text, 'latin1'),
  'Mac Roman': (text) => misread(text, 'macintosh'),
  'another Windows page': (text) => windows(pick([1250, 1251, 1253, 1254, 1255, 1256, 1257]))(text),
  'ISO, KOI8 or MS-DOS': (text) =>
    misread(text, pick(['iso-8859-2', 'iso-8859-15', 'koi8-r', 'cp437', 'cp850', dosPageOf(text)])),
  'U+FFFD': (text) => text.replace(BEYOND_ASCII, '\ufffd'),
  'a control character': (text) => inserted(text, pick([...'\0\x01\x03\x07\b\v\f\x1b\x1f\x7f\x85\x92'])),
  'a direction left open': (text) => inserted(text, pick([...'\u202a\u202b\u202d\u202e\u2066\u2067\u2068'])),
};

function soundTranslationsIn(set) {
  const faulty = findingsByText(set);
  return set.catalogs
    .filter((catalog) => catalog !== set.reference)
    .flatMap((catalog) =>
      catalog.entries.values().flatMap((entry) => {
        const [locale, text] = [catalog.locale.name, textOf(entry)];
        const isFit = BEYOND_ASCII.test(text) && text === entry.value && !/[\u202c\u2069]/.test(text);
        if (!isFit || entry.opaque || faulty.has(`${locale} ${entry.key}`)) return [];
        // A note for translators is never shown.
        if (roleInLocale(set, entry)?.kind === 'note') return [];
        return sourceOf(set, catalog, entry) ? { set, locale, key: entry.key, text } : [];
      }),
    );
}

function findingsByText(set) {
  return new Map(findingsOf(set, [characters]).map((one) => [`${one.locale} ${one.key}`, one]));
}

function seededInto(sets) {
  const seeds = sample(sets.flatMap(soundTranslationsIn), TEXTS_FOR_EACH_PROJECT, random);
  const values = new Map();
  for (const seed of seeds) {
    seed.kind = pick(Object.keys(BREAKS));
    seed.value = BREAKS[seed.kind](seed.text);
    const ofSet = getOrCreate(values, seed.set, () => new Map());
    getOrCreate(ofSet, seed.locale, () => new Map()).set(seed.key, [seed.value]);
  }
  const found = new Map(Array.from(values, ([set, own]) => [set, findingsByText(withValues(set, own))]));
  return seeds.map(({ set, ...seed }) => ({
    ...seed,
    finding: found.get(set).get(`${seed.locale} ${seed.key}`),
  }));
}

const results = [];
for (const folder of process.argv.slice(2))
  for await (const { sets } of projectsIn(folder)) results.push(...seededInto(sets));

for (const { kind, locale, text, value, finding } of results) {
  if (!finding) console.error(`Missed (${kind}, ${locale}): ${JSON.stringify(value)}`);
  else if (finding.fix !== undefined && finding.fix !== text)
    console.error(`Wrong fix (${kind}, ${locale}): ${JSON.stringify([value, finding.fix, text])}`);
}
for (const kind of [...Object.keys(BREAKS), 'all']) {
  const own = results.filter((result) => kind === 'all' || result.kind === kind);
  const found = own.filter(({ finding }) => finding);
  const fixed = found.filter(({ finding }) => finding.fix !== undefined);
  const restored = fixed.filter(({ finding, text }) => finding.fix === text);
  console.log(
    `${kind}: found ${share(found.length, own.length)}, right fixes ${share(restored.length, fixed.length)}`,
  );
}
