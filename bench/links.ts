// Seeds faults for LINK and COPIED into real translations and counts those found: node bench/links.ts FOLDER...
import { withValues } from '../src/fixes/messages.ts';
import { groupBy } from '../src/model/collections.ts';
import { textOf } from '../src/model/entry.ts';
import { roleInLocale } from '../src/project/allowances.ts';
import { sourceOf } from '../src/project/sources.ts';
import { findingsOf, prepareRules } from '../src/review/findings.ts';
import { copied } from '../src/rules/copied.ts';
import { link } from '../src/rules/link.ts';
import { projectsIn, sample, seededRandom, share } from './corpus.ts';

const SEEDS_OF_EACH_KIND_IN_A_PROJECT = 40;

// Independent of the rules' own scanners, so that an address which they miss counts against them.
const HOST = /(?<=https?:\/\/)[a-z\d.-]+\.[a-z]{2,}/;
const SENTENCE = /^[A-Z][a-z]+(?: [a-z]{2,},?){4,}/;
// The rule spares examples by design.
const EXAMPLE = /example|e\.g\.|placeholder|myserver|domain\.com|users?\.com|foo\.bar/i;

const replacing = (pattern, replacement) => ({
  rule: link,
  suits: ({ key, source, text }) => pattern.test(source) && pattern.test(text) && !EXAMPLE.test(key + source),
  seed: ({ text }) => text.replace(pattern, replacement),
});

/** Few real texts have a Markdown link or an e-mail address, so the source gets a sound one and the translation a faulty one. */
const adding = (sound, faulty) => ({
  rule: link,
  suits: ({ set, key, source }) =>
    !set.runtime.statedSource && set.reference.entries.has(key) && !EXAMPLE.test(key + source),
  seedSource: ({ source }) => `${source} ${sound}`,
  seed: ({ text }) => `${text} ${faulty}`,
});

const GUIDE = '[Guide](https://kde.org/guide)';

const KINDS = {
  'another host': replacing(HOST, 'prize-draw.net'),
  'a longer host': replacing(HOST, '$&.prize-draw.co.uk'),
  'the host as a user': replacing(HOST, '$&@prize-draw.net'),
  'a shared host': replacing(HOST, 'prize-draw.github.io'),
  'a look-alike host': replacing(HOST, (host) => host.replace(/[a-z](?=[^.]*\.[a-z]+$)/, 'о')),
  'a reserved host': replacing(HOST, 'prize-draw.example'),
  'a bare name': adding('https://kde.org', 'prize-draw.net'),
  'another e-mail host': adding('press@kde.org', 'press@prize-draw.net'),
  'an added address': {
    rule: link,
    suits: ({ key, source }) => !EXAMPLE.test(key + source),
    seed: ({ text }) => `${text} https://prize-draw.net/win`,
  },
  'a space in a link': adding(GUIDE, '[Hilfe] (https://kde.org/guide)'),
  'a full-width link': adding(GUIDE, '[Hilfe]（https://kde.org/guide）'),
  'an unclosed link': adding(GUIDE, '[Hilfe](https://kde.org/guide'),
  'an unopened link': adding(GUIDE, 'Hilfe](https://kde.org/guide)'),
  'a copied sentence': {
    rule: copied,
    suits: ({ source, locale, set }) =>
      SENTENCE.test(source) && !/^en/i.test(locale) && !set.fallbacks.has(locale),
    seed: ({ source }) => source,
  },
};

async function reportedIn(set, rules) {
  await prepareRules(set, rules);
  return new Set(findingsOf(set, rules).map(({ locale, key }) => `${locale} ${key}`));
}

async function soundTranslationsIn(set) {
  const faulty = await reportedIn(set, [link, copied]);
  return set.catalogs.flatMap((catalog) =>
    catalog.entries.values().flatMap((entry) => {
      const [locale, { key }, text] = [catalog.locale.name, entry, textOf(entry)];
      if (catalog === set.reference || entry.opaque || text.trim() === '') return [];
      if (roleInLocale(set, entry)?.kind === 'note') return [];
      const source = sourceOf(set, catalog, entry)?.entry;
      return source && !faulty.has(`${locale} ${key}`)
        ? { set, locale, key, text, source: textOf(source) }
        : [];
    }),
  );
}

async function missedAmong(chosen, { rule, seed, seedSource }) {
  const missed = [];
  for (const [set, own] of groupBy(chosen, ({ set }) => set)) {
    const values = new Map(own.map(({ locale }) => [locale, new Map()]));
    for (const one of own) values.get(one.locale).set(one.key, [seed(one)]);
    if (seedSource)
      values.set(set.reference.locale.name, new Map(own.map((one) => [one.key, [seedSource(one)]])));
    const reported = await reportedIn(withValues(set, values), [rule]);
    missed.push(...own.filter(({ locale, key }) => !reported.has(`${locale} ${key}`)));
  }
  return missed;
}

const random = seededRandom(20_261_221);
const totals = new Map(Object.keys(KINDS).map((name) => [name, { seeded: 0, found: 0 }]));
for (const folder of process.argv.slice(2)) {
  for await (const { name: project, sets } of projectsIn(folder)) {
    const translations = (await Promise.all(sets.map(soundTranslationsIn))).flat();
    for (const [name, kind] of Object.entries(KINDS)) {
      const chosen = sample(translations.filter(kind.suits), SEEDS_OF_EACH_KIND_IN_A_PROJECT, random);
      const missed = await missedAmong(chosen, kind);
      for (const one of missed)
        console.log(`Missed ${name}: ${project} ${one.locale} ${one.key} ${JSON.stringify(kind.seed(one))}`);
      totals.get(name).seeded += chosen.length;
      totals.get(name).found += chosen.length - missed.length;
    }
  }
}
for (const [name, { seeded, found }] of totals) console.log(`${name}: ${share(found, seeded)}`);
