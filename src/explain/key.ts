import { requireKeys, selectKeys } from '../fixes/key-selection.ts';
import { type Catalog, valuePlace } from '../model/catalog.ts';
import { groupBy } from '../model/collections.ts';
import { formatPlace } from '../model/place.ts';
import { count, quote } from '../model/wording.ts';
import { needsOf } from '../project/needs.ts';
import { loadSets } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { ReviewedProject } from '../review/reviewed-project.ts';
import { factsOfEntry, whyNotMissed } from './key-facts.ts';
import { joinParagraphs } from './paragraphs.ts';
import { type JudgedFinding, judgedFindings } from './verdicts.ts';

const MOST_KEYS = 12;
const LONGEST_TEXT = 300;

export interface KeyQuestion {
  /** As the user wrote it: a key, a group or a plural, as the files or as code name it. */
  key: string;
  /** All when empty. */
  locales: readonly string[];
  /** Whether to show every key of a large group. */
  all: boolean;
}

/** Each meant key in each locale, with what the rules make of it. */
export async function explainKey(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  { key: written, locales, all }: KeyQuestion,
): Promise<string[]> {
  const meant = keysMeant(sets, written);
  if (meant.length === 0) return explainFiltered(project, sets, written);
  const findings = groupBy(await judgedFindings(project, sets), ({ set, locale }) => `${set}\0${locale}`);
  const shown = all ? meant : meant.slice(0, MOST_KEYS);
  const blocks = shown.map(({ set, key }) => [
    `${quote(key)} in set ${set.settings.name} (runtime ${set.runtime.name})`,
    ...[...new Set([set.reference, ...set.catalogs])]
      .filter(({ locale }) => locales.length === 0 || locales.includes(locale.name))
      .flatMap((catalog) =>
        localeLines(set, catalog, key, findings.get(`${set.settings.name}\0${catalog.locale.name}`) ?? []),
      ),
  ]);
  if (shown.length < meant.length)
    blocks.push([`… and ${count(meant.length - shown.length, 'more key')}. --all lists everything.`]);
  return joinParagraphs(blocks);
}

/** With the plural forms that a locale needs and no file has. */
function keysMeant(sets: readonly TranslationSet[], written: string): { set: TranslationSet; key: string }[] {
  const selections = selectKeys(sets, written);
  return sets.flatMap((set) => {
    const keys = new Set(selections.flatMap((one) => (one.set === set ? [...one.keys.keys()] : [])));
    const forms = [...needsOf(set).values()].flatMap((needs) => [
      ...Array.from(needs.forms, ([{ key }, { plural }]) => ({ key, plural })),
      ...needs.gaps.flatMap(({ key, form }) => (form ? { key, plural: form.plural } : [])),
    ]);
    const named = forms.filter(({ key }) => keys.has(key)).map(({ plural }) => plural.key);
    const plurals = new Set([written, ...named.filter((name) => written.endsWith(name))]);
    for (const { key, plural } of forms) if (key === written || plurals.has(plural.key)) keys.add(key);
    return Array.from(keys, (key) => ({ set, key }));
  });
}

/** Throws when the key is not even among those that a `<filter>` leaves out. */
async function explainFiltered(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  written: string,
): Promise<string[]> {
  const hasFilter = project.sets.some(({ filter }) => filter.include.length + filter.exclude.length > 0);
  const unfiltered = project.sets.map((settings) => ({ ...settings, filter: { include: [], exclude: [] } }));
  const whole = hasFilter ? await loadSets({ ...project, sets: unfiltered }) : sets;
  return requireKeys(whole, written).map(
    ({ set }) =>
      `${quote(written)} in set ${set.settings.name} is not reported. Its <filter> leaves the key out.`,
  );
}

function localeLines(
  set: TranslationSet,
  catalog: Catalog,
  key: string,
  findings: readonly JudgedFinding[],
): string[] {
  const entry = catalog.entries.get(key);
  const excuse = entry ? undefined : whyNotMissed(set, catalog, key);
  // A file that is absent or broken is reported once, in place of its keys.
  const isForFile = catalog.state === 'broken' || (catalog.state === 'absent' && excuse === undefined);
  const own = findings.filter((finding) => finding.key === key || (isForFile && finding.key === ''));
  const facts = entry ? factsOfEntry(set, { catalog, entry }) : excuse === undefined ? [] : [excuse];
  const verdicts = own.length > 0 ? own.map(findingLine) : ['Not reported.'];
  const heading = entry
    ? `${quote(entry.value, LONGEST_TEXT)} at ${formatPlace(valuePlace({ catalog, entry }))}`
    : `not in ${catalog.source.path}`;
  return [`  ${catalog.locale.name}: ${heading}`, ...[...facts, ...verdicts].map((line) => `    ${line}`)];
}

function findingLine({
  key,
  rule,
  severity,
  problem,
  detail,
  place,
  isReported,
  byChecks,
}: JudgedFinding): string {
  const claim = `${key === '' ? place.file : 'It'} ${problem}.`;
  const parts = isReported ? [`${severity} ${rule}:`, claim, detail] : [`Not reported as ${rule}:`, claim];
  return [...parts, byChecks].filter(Boolean).join(' ');
}
