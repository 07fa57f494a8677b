// Measures the message rules on a corpus: node bench/accuracy.ts FOLDER [--list]
import { readFileSync } from 'node:fs';
import { digestOf } from '../src/model/lock.ts';
import { catalogOf, textIn } from '../src/model/catalog.ts';
import { groupBy } from '../src/model/collections.ts';
import { Entries } from '../src/model/entries.ts';
import { textOf } from '../src/model/entry.ts';
import { findingsOf } from '../src/review/findings.ts';
import { markup, messageSyntax, placeholder, plural } from '../src/rules/messages.ts';
import { openCorpus, sample, seededRandom } from './corpus.ts';

const RULES = [placeholder, messageSyntax, plural, markup];

// Independent of the product's own scanners, so that a placeholder which they miss counts against them.
const PLACEHOLDERS = {
  bookstack: /(?<![\w:]):[a-z]\w+/g,
  devise: /%\{\w+\}/g,
  drf: /\{\w+(?::\w+)?\}/g,
  excalidraw: /\{\{\w+\}\}/g,
  gogs: /%(?:\[\d\])?[sdv]|\{\{\w+\}\}|\{\w+\}/g,
  humanizer: /\{\d\}/g,
  mollie: /%\w+%|\{\w+\}/g,
  sparkle: /%(?:\d\$)?@/g,
  symfony: /\{\{ \w+ \}\}/g,
};

const BREAKS = {
  misspelt: (text) =>
    /[a-z]{2}/i.test(text)
      ? text.replace(/[a-z]/i, '$&x')
      : text.replace(/\d|(?=@)/, (digit) => (digit ? '9' : '9$')).replace(/^%([sdv])/, '%[9]$1'),
  dropped: () => '',
  damaged: (text) => text.slice(1),
};

const [folder, flag] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder of the corpus.');
const corpus = await openCorpus(folder);
const percent = (part, whole) => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;

function measurePrecision() {
  const { real, falseAlarms } = JSON.parse(readFileSync(new URL('judgements.json', import.meta.url), 'utf8'));
  const judged = corpus.flatMap(({ name, sets }) => {
    const all = sets.flatMap((set) =>
      findingsOf(set, RULES).map((finding) => ({
        ...finding,
        owner: set,
        id: digestOf([name, finding.set, finding.locale, finding.rule, finding.key].join(' ')),
      })),
    );
    return [...groupBy(all, ({ rule }) => rule).values()].flatMap((own) =>
      own.sort((a, b) => a.id.localeCompare(b.id)).slice(0, 50),
    );
  });
  const unjudged = judged.filter(({ id }) => !real.includes(id) && !(id in falseAlarms));
  for (const { id, owner, locale, key, rule, severity, problem } of flag === '--list' ? unjudged : []) {
    console.log(
      JSON.stringify([
        id,
        rule,
        severity,
        locale,
        key,
        problem,
        textIn(owner.reference, key),
        textIn(catalogOf(owner, locale), key),
      ]),
    );
  }
  for (const [severity, own] of groupBy(judged, (finding) => finding.severity)) {
    console.log(
      `Real faults among the ${severity}s: ${percent(own.filter(({ id }) => real.includes(id)).length, own.length)}`,
    );
  }
  console.log(`Not judged, and counted as false: ${unjudged.length}`);
}

function measureRecall() {
  const random = seededRandom(20_261_220);
  const candidates = corpus.flatMap(({ name, sets }) =>
    sets.flatMap((set) => {
      const faulty = new Set(findingsOf(set, RULES.slice(0, 2)).map(({ locale, key }) => `${locale} ${key}`));
      return set.catalogs.flatMap((catalog) =>
        [...catalog.entries.values()].flatMap((entry) => {
          const source =
            catalog === set.reference || faulty.has(`${catalog.locale.name} ${entry.key}`)
              ? ''
              : (textIn(set.reference, entry.key) ?? '');
          const matches = [...textOf(entry).matchAll(PLACEHOLDERS[name] ?? /$^/g)].filter(([text]) =>
            source.includes(text),
          );
          return matches.length > 0 ? [{ name, set, catalog, entry, matches }] : [];
        }),
      );
    }),
  );
  const broken = sample(candidates, 1000, random).map((one) => {
    const [[match], [[kind, change]]] = [
      sample(one.matches, 1, random),
      sample(Object.entries(BREAKS), 1, random),
    ];
    const text = textOf(one.entry);
    // A translation may name a thing less often than its source, so only a placeholder that is gone is dropped.
    if (kind === 'dropped') return { ...one, kind, value: text.replaceAll(match[0], '') };
    return {
      ...one,
      kind,
      value: text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length),
    };
  });
  const missed = [...groupBy(broken, ({ set }) => set)].flatMap(([set, own]) => {
    const catalogs = set.catalogs.map((catalog) => {
      const changed = own.filter((one) => one.catalog === catalog);
      if (changed.length === 0) return catalog;
      const entries = new Entries(catalog.entries.table);
      for (const entry of catalog.entries.values()) entries.add(entry);
      for (const { entry, value } of changed) entries.add({ ...entry, value });
      return { ...catalog, entries };
    });
    const found = new Set(
      findingsOf({ ...set, catalogs }, RULES.slice(0, 2)).map(({ locale, key }) => `${locale} ${key}`),
    );
    return own.filter(({ catalog, entry }) => !found.has(`${catalog.locale.name} ${entry.key}`));
  });
  for (const { name, kind, catalog, entry, value } of flag === '--list' ? missed : [])
    console.log('missed', JSON.stringify([name, kind, catalog.locale.name, entry.key, value]));
  console.log(`Broken placeholders found: ${percent(broken.length - missed.length, broken.length)}`);
}

measurePrecision();
measureRecall();
