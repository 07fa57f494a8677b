import { foldersIn } from '../messages/links/translated-pages.ts';
import { type FindingBatch, subjectsOf } from '../model/batches.ts';
import type { Catalog } from '../model/catalog.ts';
import { groupBy, remembered } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';
import { roleOf } from '../project/allowances.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Scope } from '../rules/rule.ts';
import { keysWithChangedDetails, keysWithChangedText } from './changed-keys.ts';
import type { Sides } from './sides.ts';

/**
 * The texts that are judged again in the base: those whose verdict the change can have altered, and those that have
 * a fault in the head. Thanks to the second kind, whether a fault is new never depends on how well the first is
 * chosen. Nothing when the change may bear on any text.
 */
export function scopeOfChange(sides: Sides, faultsInHead: readonly FindingBatch[]): Scope | undefined {
  const { base, head } = sides;
  if (!hasSameNeighbours(sides)) return undefined;
  const changedKeys = new Set<string>();
  for (const [index, before] of base.catalogs.entries()) {
    const after = head.catalogs[index];
    if (after === before) continue;
    if (before.state !== 'read' || after?.state !== 'read') return undefined;
    for (const key of keysWithChangedText(before)(after)) changedKeys.add(key);
  }
  const changedSources = changedSourcesOf(sides);
  if (changedSources.some((key) => reachesOtherMessages(base, key) || reachesOtherMessages(head, key)))
    return undefined;
  for (const key of changedSources) changedKeys.add(key);

  // A translation is compared with the other translations of its message too, so a key counts in all locales.
  const touchedKeys = withRelatives(sides, changedKeys);
  const marks = changedSources.length > 0 ? inclusionMarksOf(base) : [];
  const faultsByLocale = groupBy(
    faultsInHead.filter(({ gap }) => gap === undefined),
    ({ locale }) => locale,
  );
  return remembered((catalog: Catalog) => {
    if (!head.catalogs.includes(catalog)) return undefined;
    const faulty = (faultsByLocale.get(catalog.locale.name) ?? []).flatMap(subjectsOf).map(({ key }) => key);
    return new Set([...touchedKeys, ...faulty, ...keysThatInclude(catalog, marks)]);
  });
}

function hasSameNeighbours({ base, head }: Sides): boolean {
  return (
    base.neighbours.length === head.neighbours.length &&
    base.neighbours.every(({ catalogs }, index) => catalogs === head.neighbours[index]?.catalogs)
  );
}

function changedSourcesOf({ base: { reference: before }, head: { reference: after } }: Sides): string[] {
  if (before === after) return [];
  return [...keysWithChangedText(before)(after), ...keysWithChangedDetails(before, after)];
}

/** A note may describe another message, and one source's link allows the translations of others to lead there. */
function reachesOtherMessages(set: TranslationSet, key: string): boolean {
  const entry = set.reference.entries.get(key);
  return entry !== undefined && (roleOf(set, entry)?.kind === 'note' || foldersIn(entry.value).length > 0);
}

/** The keys with all other forms, variants and parts of their messages. */
function withRelatives({ base, head }: Sides, keys: ReadonlySet<string>): Set<string> {
  const tables = new Set([base, head].map(({ reference }) => reference.entries.table));
  const entries = [...tables].flatMap(({ models }) => models);
  const messagesOf = remembered((entry: Entry) => [
    entry.key,
    ...messagesAbove(base, entry),
    ...messagesAbove(head, entry),
  ]);
  const messages = new Set(entries.filter(({ key }) => keys.has(key)).flatMap(messagesOf));
  const relatives = entries.filter((entry) => messagesOf(entry).some((message) => messages.has(message)));
  return new Set(relatives.map(({ key }) => key));
}

function messagesAbove(set: TranslationSet, entry: Entry): string[] {
  const { runtime, pluralSchemes } = set;
  return [
    ...pluralSchemes.map((scheme) => scheme.formOf(entry)?.key),
    runtime.sourceKeyOf?.(entry, set),
    runtime.stemOfVariant?.(entry, set),
    runtime.messageOfPart?.(entry),
  ].filter((key) => key !== undefined);
}

function inclusionMarksOf({ dialect }: TranslationSet): string[] {
  return dialect.syntaxes.flatMap(({ inclusionMark }) => inclusionMark ?? []);
}

/** The texts that may include another message, and so depend on which keys the source has. */
function keysThatInclude({ source, entries }: Catalog, marks: readonly string[]): string[] {
  const hasMark = (text = '') => marks.some((mark) => text.includes(mark));
  if (!hasMark(source.text)) return [];
  return entries.where((slot) => hasMark(entries.textAt(slot))).map(({ key }) => key);
}
