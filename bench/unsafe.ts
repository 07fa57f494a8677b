// Lists what UNSAFE finds in folders of projects, and how many seeded faults it finds: node bench/unsafe.ts FOLDER...
import { withValues } from '../src/fixes/messages.ts';
import { groupBy } from '../src/model/collections.ts';
import { textOf } from '../src/model/entry.ts';
import { findingsOf, prepareRules } from '../src/review/findings.ts';
import { suspectsIn } from '../src/rules/suspects.ts';
import { unsafe } from '../src/rules/unsafe.ts';
import { projectsIn, sample, seededRandom, share } from './corpus.ts';

const SEEDS_PER_PROJECT = 100;
const random = seededRandom(19);
const pick = (...items) => sample(items, 1, random)[0];
const inAnyCase = (word) => word.replace(/./g, (letter) => pick(letter, letter.toUpperCase()));
const withEntity = (word) =>
  word.replace(pick(...word), (letter) => pick(letter, `&#${letter.charCodeAt(0)};`));
const scheme = () => withEntity(inAnyCase('javascript:'));
const quoted = (value) => pick(`"${value}"`, `'${value}'`, value);

const FAULTS = {
  script: () => `<${inAnyCase('script')}${pick('>run()', ' src=/x.js>')}</script>`,
  frame: () => `<${inAnyCase(pick('iframe src', 'embed src', 'object data'))}=${quoted('/x')}>`,
  form: () => pick('<form action=/x>', '<button formaction="/x">'),
  style: () => pick('<style>p{color:red}</style>', '<link rel=stylesheet href=/x>'),
  head: () => pick('<base href=/x>', '<meta http-equiv=refresh content=0>'),
  event: () =>
    `<${pick('img', 'svg', 'b')}${pick(' ', '/', '\n')}${inAnyCase(pick('onload', 'onclick'))}=${quoted('run()')}${pick('>', ' ')}`,
  address: () =>
    `<a href="${pick('', ' ', '&#1;')}${pick(`${scheme()}run()`, 'da&Tab;ta:text/html,x')}">x</a>`,
  markdown: () => pick(`[x](${scheme()}run())`, '![x](data:image/png,x)', '<javascript:run()>'),
};

async function findingsIn(set) {
  await prepareRules(set, [unsafe]);
  return findingsOf(set, [unsafe]);
}

/** Puts a fault before a word or at the end, but not inside a tag, where it may be harmless. */
function seeded({ set, catalog, entry, text }) {
  const kind = pick(...Object.keys(FAULTS));
  const gaps = Array.from(text.matchAll(/<[^>]*>?|( )/g)).filter((match) => match[1]);
  const at = pick(0, text.length, ...gaps.map(({ index }) => index));
  const value = text.slice(0, at) + FAULTS[kind]() + text.slice(at);
  return { set, kind, value, locale: catalog.locale.name, key: entry.key };
}

function translationsIn(set) {
  return [...suspectsIn(set, (text) => text !== '' && random() < 0.05)]
    .filter(({ source, text }) => source && textOf(source) !== text)
    .map((suspect) => ({ ...suspect, set }));
}

const outcomes = [];
for (const folder of process.argv.slice(2)) {
  for await (const { name, sets } of projectsIn(folder)) {
    for (const set of sets)
      for (const { locale, key, problem, detail } of await findingsIn(set))
        console.log(`${name} ${locale} ${key} ${problem}. ${detail}`);
    const seeds = sample(sets.flatMap(translationsIn), SEEDS_PER_PROJECT, random).map(seeded);
    for (const [set, own] of groupBy(seeds, (seed) => seed.set)) {
      const values = new Map(own.map(({ locale }) => [locale, new Map()]));
      for (const { locale, key, value } of own) values.get(locale).set(key, [value]);
      const findings = await findingsIn(withValues(set, values));
      for (const { kind, locale, key, value } of own) {
        const isFound = findings.some((finding) => finding.locale === locale && finding.key === key);
        if (!isFound) console.log(`Missed: ${name} ${locale} ${key} ${JSON.stringify(value)}`);
        outcomes.push({ kind, isFound });
      }
    }
  }
}
for (const [kind, own] of [...groupBy(outcomes, (outcome) => outcome.kind), ['all', outcomes]])
  console.log(`${kind}: ${share(own.filter(({ isFound }) => isFound).length, own.length)}`);
