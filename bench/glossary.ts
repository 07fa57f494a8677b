// Measures GLOSSARY on real projects: node bench/glossary.ts CORPUS [FINDINGS_TO_PRINT] [SEED]
// Each project gets a glossary of its own usual words: the nouns below, as its one-word labels translate them.
import { isBlank, textOf } from '../src/model/entry.ts';
import { sourceOf } from '../src/project/sources.ts';
import { missedTerms, termsIn } from '../src/project/terms.ts';
import { glossary } from '../src/rules/glossary.ts';
import { evenly, projectsIn, sample, seededRandom, share } from './corpus.ts';

const NOUNS = `password folder account language category customer invoice library playlist server database
  notification calendar currency description project template subscription collection album channel browser device
  address image`.split(/\s+/);

const [folder, amount = '0', seed = '1'] = process.argv.slice(2);
const random = seededRandom(Number(seed));

function pairsOf(set) {
  return set.catalogs.flatMap((catalog) =>
    catalog.entries.values().flatMap((entry) => {
      const source = sourceOf(set, catalog, entry)?.entry;
      if (!source || entry.opaque || isBlank(entry) || textOf(source) === textOf(entry)) return [];
      return { locale: catalog.locale.name, key: entry.key, source: textOf(source), text: textOf(entry) };
    }),
  );
}

function usualWords(pairs) {
  const terms = new Map();
  for (const { locale, source, text } of pairs) {
    const noun = source.toLowerCase();
    if (!NOUNS.includes(noun) || text.toLowerCase() === noun) continue;
    if (!terms.has(noun)) terms.set(noun, { source: noun, translations: new Map() });
    const { translations } = terms.get(noun);
    if (!translations.has(locale)) translations.set(locale, [text.trim()]);
  }
  return terms;
}

/** The translation with the noun's wording replaced by that of another noun, where it stands there once, as it is. */
function seeded({ locale, source, text }, terms) {
  const noun = source
    .toLowerCase()
    .split(' ')
    .find((word) => terms.has(word));
  const wording = terms.get(noun)?.translations.get(locale)?.[0].toLowerCase();
  const parts = wording === undefined ? [] : text.toLowerCase().split(wording);
  if (parts.length !== 2 || source.toLowerCase().split(noun).length !== 2) return undefined;
  const others = [...terms.values()]
    .flatMap(({ translations }) => translations.get(locale) ?? [])
    .filter((other) => !other.toLowerCase().includes(wording));
  const [other] = sample(others, 1, random);
  return other && { noun, faulty: parts.join(other) };
}

const findings = [];
const total = { uses: 0, seeded: 0, found: 0 };
for await (const { name, sets } of projectsIn(folder)) {
  const pairs = sets.map(pairsOf);
  const terms = usualWords(pairs.flat());
  const own = [];
  for (const [index, set] of sets.entries()) {
    set.settings.glossary = { terms, styles: new Map() };
    own.push(...[...glossary.check(set, {})].map((finding) => ({ name, ...finding })));
    for (const pair of pairs[index]) {
      if (termsIn(set, pair.locale, pair.source).length > 0) total.uses++;
      const fault = seeded(pair, terms);
      if (!fault) continue;
      total.seeded++;
      if (
        missedTerms(set, pair.locale, pair.source, fault.faulty).some(({ source }) => source === fault.noun)
      )
        total.found++;
    }
  }
  findings.push(own);
}
const shuffled = findings.map((own) => sample(own, own.length, random));
for (const { name, locale, problem, detail } of evenly(shuffled, Number(amount)))
  console.log(`${name} ${locale} ${problem} ${detail.slice(detail.indexOf('Source:'))}`);
console.log(`Warnings in texts with a term: ${share(findings.flat().length, total.uses)}`);
console.log(`Seeded faults found: ${share(total.found, total.seeded)}`);
