// Breaks placeholders in sound translations, and tells whether the rules notice.
import { withValues } from '../../src/fixes/messages.ts';
import { textIn } from '../../src/model/catalog.ts';
import { groupBy } from '../../src/model/collections.ts';
import { textOf } from '../../src/model/entry.ts';
import { findingsOf } from '../../src/review/findings.ts';
import { markup, messageSyntax, placeholder } from '../../src/rules/messages.ts';
import { sample, seededRandom } from '../corpus.ts';

// Independent of the product's own scanners, so that a placeholder which they miss counts against them.
const PLACEHOLDER = new RegExp(
  [
    /\{\{ ?\w+ ?\}\}/,
    /%\{\w+\}/,
    /%\(\w+\)[sd]/,
    /%[a-z_]{2,}%/,
    /(?<!\{)\{\w+\}/,
    /(?<!%)%(?:\d\$|\[\d\])?[sdv@](?![a-z])/,
    /\$[A-Za-z_]+\$/,
    /\{\{ ?\.\w+ ?\}\}/,
    /(?<![^\s(]):[a-z]\w+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

// The `%d` of a date pattern is no placeholder, and a locale may choose other fields.
const DATE_PATTERN = /%-?[YymbBHM]/;

const BREAKS = {
  misspelt: (text, { 0: whole, index }) =>
    text.slice(0, index) + misspelt(whole) + text.slice(index + whole.length),
  // A translation may name a thing less often than its source, so only a placeholder that is gone is dropped.
  dropped: (text, [whole]) => text.replaceAll(whole, ''),
  damaged: (text, { index }) => text.slice(0, index) + text.slice(index + 1),
};

function misspelt(written) {
  if (/^%[sdv@]$/.test(written)) return written.replace('%', written === '%v' ? '%[9]' : '%9$$');
  return /^\W+\d/.test(written) ? written.replace(/\d+/, '9') : written.replace(/[a-z]/i, '$&x');
}

/** Breaks one placeholder in each of up to `size` sound translations of a project, and says which are then reported. */
export function brokenPlaceholders({ name, sets }, size, seed) {
  const random = seededRandom(20_261_220 + seed);
  const broken = sample(sets.flatMap(candidatesIn), size, random).flatMap(({ matches, ...one }) => {
    const [match] = sample(matches, 1, random);
    const [kind] = sample(Object.keys(BREAKS), 1, random);
    const value = BREAKS[kind](one.translation, match);
    // A text that is left empty is another rule's to report.
    return value.trim() === '' ? [] : { ...one, kind, value };
  });
  const reported = new Map(
    Array.from(
      groupBy(broken, ({ set }) => set),
      ([set, own]) => [set, faultyTexts(withValues(set, valuesByLocale(own)))],
    ),
  );
  return broken.map(({ set, kind, locale, key, source, value }) => ({
    isFound: reported.get(set).has(`${locale} ${key}`),
    project: name,
    runtime: set.runtime.name,
    kind,
    locale,
    key,
    source,
    value,
  }));
}

function valuesByLocale(broken) {
  return new Map(
    Array.from(
      groupBy(broken, ({ locale }) => locale),
      ([locale, own]) => [locale, new Map(own.map(({ key, value }) => [key, [value]]))],
    ),
  );
}

/** The translations without a finding that share a placeholder with their source. */
function candidatesIn(set) {
  const faulty = faultyTexts(set);
  return set.catalogs
    .filter((catalog) => catalog !== set.reference)
    .flatMap(({ locale: { name: locale }, entries }) =>
      entries.values().flatMap((entry) => {
        const { key } = entry;
        const translation = textOf(entry);
        const written = [...translation.matchAll(PLACEHOLDER)];
        if (written.length === 0 || entry.opaque || faulty.has(`${locale} ${key}`)) return [];
        const source = entry.source || textIn(set.reference, key) || key;
        const matches = written.filter(([text]) => source.includes(text));
        if (matches.length === 0 || DATE_PATTERN.test(source)) return [];
        return { set, locale, key, source, translation, matches };
      }),
    );
}

function faultyTexts(set) {
  const findings = findingsOf(set, [placeholder, messageSyntax, markup]);
  return new Set(findings.map(({ locale, key }) => `${locale} ${key}`));
}
