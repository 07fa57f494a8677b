import { type Catalog, catalogOf } from '../model/catalog.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import { Entries } from '../model/entries.ts';
import { textOf } from '../model/entry.ts';
import type { Finding } from '../model/finding.ts';
import { isOn } from '../project/exemptions.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { findingsOf } from '../review/findings.ts';
import { characters } from '../rules/characters.ts';
import { markup, messageSyntax, placeholder, plural } from '../rules/messages.ts';
import type { SetUsage } from '../usage/ledger.ts';
import type { LocaleChanges } from './rewrite.ts';

const RULES = [placeholder, messageSyntax, plural, markup, characters];
const MOST_PASSES = 10;

/** The values that each text goes through, by its locale and key. */
type Steps = Map<string, Map<string, string[]>>;

export interface MessageRepairs {
  plan: LocaleChanges[];
  /** What these rules still report once the plan is applied. */
  left: Finding[];
}

/** Applies the repairs that findings offer. Only the named locales change, or all when none is named. */
export function planMessages(
  set: TranslationSet,
  locales: readonly string[] = [],
  usage?: SetUsage,
): MessageRepairs {
  const isWanted = (locale: string) => locales.length === 0 || locales.includes(locale);
  const isReference = (locale: string) => locale === set.reference.locale.name;
  // The sources go first, since their translations are judged by them.
  const ofSources = repairsIn(set, usage, (locale) => isWanted(locale) && isReference(locale));
  const withSources = withValues(set, ofSources);
  const ofTranslations = repairsIn(withSources, usage, (locale) => isWanted(locale) && !isReference(locale));
  const left = reported(withValues(withSources, ofTranslations), usage).filter(({ locale }) =>
    isWanted(locale),
  );
  const all = new Map([...ofSources, ...ofTranslations]);
  const escapes = reported(set, usage).filter((one) => isWanted(one.locale) && lacksOnlyEscape(set, one));
  for (const { locale, key, fix = '' } of escapes) stepsOf(all, locale, key).unshift(fix);
  const escaped = new Set(escapes.map(faultId));
  return {
    plan: set.catalogs.map((catalog) => ({
      set,
      catalog,
      changes: Array.from(all.get(catalog.locale.name) ?? [], ([key, steps]) => ({
        kind: 'set',
        key,
        value: steps.at(-1) ?? '',
        steps,
      })),
    })),
    left: left.filter((one) => !escaped.has(faultId(one))),
  };
}

/** A rule reports one fault of a text at a time, so a repair is judged only when the next ones have been tried. */
function repairsIn(
  set: TranslationSet,
  usage: SetUsage | undefined,
  isWanted: (locale: string) => boolean,
): Steps {
  const tried: Steps = new Map();
  const accepted: Steps = new Map();
  const atFirst = faultsByText(set, usage);
  let current = set;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const offers = reported(current, usage).filter(
      (one) => isWanted(one.locale) && isWritable(set, one) && !lacksOnlyEscape(current, one),
    );
    const firstOffers = [...groupBy(offers, textId).values()].flatMap((own) => own.slice(0, 1));
    if (firstOffers.length === 0) break;
    for (const { locale, key, fix = '' } of firstOffers) stepsOf(tried, locale, key).push(fix);
    current = withValues(set, tried);
    const now = faultsByText(current, usage);
    for (const offer of firstOffers) {
      const { locale, key } = offer;
      if (!isBetter(now.get(textId(offer)) ?? [], atFirst.get(textId(offer)) ?? [])) continue;
      getOrCreate(accepted, locale, () => new Map()).set(key, [...stepsOf(tried, locale, key)]);
    }
  }
  return accepted;
}

/** A fix is the text as it is shown. Where the file holds another, that would be lost. */
function isWritable(set: TranslationSet, { locale, key, fix }: Finding): boolean {
  const entry = fix === undefined ? undefined : catalogOf(set, locale)?.entries.get(key);
  return entry !== undefined && textOf(entry) === entry.value;
}

/** A fix that equals the value asks for it to be written properly, as with an apostrophe on Android. */
function lacksOnlyEscape(set: TranslationSet, { locale, key, fix }: Finding): boolean {
  return fix !== undefined && catalogOf(set, locale)?.entries.get(key)?.value === fix;
}

function reported(set: TranslationSet, usage: SetUsage | undefined): Finding[] {
  return findingsOf(
    set,
    RULES.filter(({ name }) => isOn(set, name)),
    { usage },
  );
}

/** With those that `<checks>` hides, which a repair must not bring about either. */
function faultsByText(set: TranslationSet, usage: SetUsage | undefined) {
  return groupBy(
    RULES.flatMap((rule) => [...rule.check(set, { usage })]),
    textId,
  );
}

function isBetter(now: readonly { problem: string }[], before: readonly { problem: string }[]): boolean {
  return (
    now.length < before.length && now.every(({ problem }) => before.some((old) => old.problem === problem))
  );
}

function textId({ locale, key }: Pick<Finding, 'locale' | 'key'>): string {
  return `${locale}\0${key}`;
}

function faultId(finding: Finding): string {
  return `${textId(finding)}\0${finding.rule}\0${finding.problem}`;
}

function stepsOf(steps: Steps, locale: string, key: string): string[] {
  const byKey = getOrCreate(steps, locale, () => new Map<string, string[]>());
  return getOrCreate(byKey, key, () => []);
}

/** The set as it would be with the last value of each text. */
export function withValues(set: TranslationSet, steps: Steps): TranslationSet {
  if (steps.size === 0) return set;
  const catalogs = set.catalogs.map((catalog): Catalog => {
    const own = steps.get(catalog.locale.name);
    if (!own) return catalog;
    const entries = new Entries(catalog.entries.table);
    for (const entry of catalog.entries.values()) {
      const value = own.get(entry.key)?.at(-1);
      entries.add(value === undefined ? entry : { ...entry, value, shown: undefined });
    }
    return { ...catalog, entries };
  });
  return { ...set, catalogs, reference: catalogs[set.catalogs.indexOf(set.reference)] ?? set.reference };
}
