// What stops the build or the app, beyond the placeholders of a text.
import { posix } from 'node:path';
import { compilerOf, detailsOf, type TextFault } from '../../formats/android/details.ts';
import { memberKey, readKey, splitStem } from '../../formats/android/keys.ts';
import type { Catalog } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { quote } from '../../model/wording.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import { catalogsOf, roleOf } from './allowances.ts';
import { isRefusedFolder, qualifiersOf, spellLocale } from './folders.ts';

const STOPS_BUILD = { rule: 'MESSAGE_SYNTAX', severity: 'error', problem: 'stops the build' } as const;

export function* faultsIn(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  if (catalog.state !== 'read') return;
  yield* fileFaults(catalog);
  for (const entry of catalog.entries.withNative()) {
    const details = detailsOf(entry);
    if (details?.fault) yield* textFaults(entry, details.fault, catalog, set);
    else if (details?.isReference) yield* referenceFaults(entry, catalog, set);
  }
  if (compilerOf(catalog.source.path) !== 'moko') yield* repeatedNames(catalog, set);
  if (catalog !== set.reference) yield* shortArrays(catalog, set);
}

function* fileFaults({ source }: Catalog): Iterable<EntryFault> {
  if (source.text.trim() === '')
    yield {
      ...STOPS_BUILD,
      at: 0,
      consequence: 'The file is empty. Write <resources/> into it, or delete it.',
    };
  if (!isRefusedFolder(source.path)) return;
  const qualifiers = qualifiersOf(source.path) ?? '';
  const consequence = `Android does not know the folder values-${qualifiers}. Name it values-${spellLocale(qualifiers)}.`;
  yield { ...STOPS_BUILD, at: 0, consequence };
}

function textFaults(
  at: Entry,
  { kind, reason, range }: TextFault,
  catalog: Catalog,
  set: RuntimeSet,
): EntryFault[] {
  const fault = { ...STOPS_BUILD, at, consequence: reason, range };
  // The value stays, and is written anew. An earlier repair of the value may have moved the apostrophe.
  if (kind === 'apostrophe' && range && at.value[range.start] === "'") return [{ ...fault, repair: "'" }];
  if (kind === 'backslash') return [{ ...fault, severity: 'warning', problem: 'shows a backslash' }];
  if (kind !== 'unnumbered' || set.settings.format.options.legacy !== 'true') return [fault];
  // A translator can only follow the source, which has the warning.
  if (catalog !== set.reference && detailsOf(set.reference.entries.get(at.key))?.fault?.kind === kind)
    return [];
  const consequence = `${reason} Gradle only warns of it.`;
  return [{ ...fault, severity: 'warning', problem: 'has arguments without numbers', consequence }];
}

function* referenceFaults(entry: Entry, catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  const { value } = entry;
  const source = set.reference.entries.get(entry.key);
  if (catalog !== set.reference && source?.value === value) return;
  const advice = `To show it as text, write \\${value.charAt(0)} at its start.`;
  const isName = /^[@?][\w+*:/.-]+$/.test(value);
  // The attributes of a theme are not read, but a translation of a text is hardly one.
  const isProse = value.startsWith('?') && !/[:/]/.test(value) && source !== undefined && !source.opaque;
  if (!isName || isProse) {
    yield {
      ...STOPS_BUILD,
      at: entry,
      consequence: `Android takes it for the name of another resource. ${advice}`,
    };
    return;
  }
  const name = stringNamedBy(entry);
  const isInModule = (one: string) =>
    [set, ...set.neighbours].some(({ reference }) => mayHave(reference, one));
  if (name === undefined || isInModule(name)) return;
  const lack = `The base locale has no string ${quote(name)}.`;
  const meant = source && stringNamedBy(source);
  if (meant !== undefined && isInModule(meant)) {
    const consequence = `${lack} The name of a resource is not to be translated. Write ${quote(`@string/${meant}`)}.`;
    yield { ...STOPS_BUILD, at: entry, consequence };
    return;
  }
  // Under Gradle, a base file mostly names the strings of other modules, unless its own translations still have one.
  const isTranslated = () => [...catalogsOf(set).values()].flat().some(({ entries }) => entries.has(name));
  if (catalog === set.reference && set.settings.format.options.legacy === 'true' && !isTranslated()) return;
  yield {
    ...STOPS_BUILD,
    at: entry,
    severity: 'warning',
    problem: 'may stop the build',
    consequence: `${lack} Unless a library or the build brings one, aapt2 refuses it.`,
  };
}

export function stringNamedBy({ opaque, value }: Entry): string | undefined {
  return opaque ? /^@string\/(.+)/.exec(value)?.[1] : undefined;
}

function mayHave(catalog: Catalog, name: string): boolean {
  return catalog.state === 'broken' || catalog.entries.has(name) || namesOfProducts(catalog).has(name);
}

const namesOfProducts = remembered(
  ({ entries }: Catalog) =>
    new Set(entries.keys().flatMap((key) => (key.includes('@') ? splitStem(key).name : []))),
);

/** DUPLICATE_KEY sees one file, and passes over what is not translated. */
function* repeatedNames(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  const { source, entries, locale, overridden } = catalog;
  const repeat = (at: Entry, place: string) => ({
    ...STOPS_BUILD,
    at,
    consequence: `${place} has it too, and a folder can have each name only once. Remove one of the two.`,
  });
  for (const { key, earlierOffset } of overridden) {
    const entry = entries.get(key);
    if (entry && roleOf(entry, set)?.kind === 'note')
      yield repeat(entry, `Line ${source.placeAt(earlierOffset).line}`);
  }
  for (const other of catalogsOf(set).get(locale.name) ?? []) {
    const { path } = other.source;
    if (path === source.path || posix.dirname(path) !== posix.dirname(source.path)) continue;
    // Only the smaller file is blamed, so that one fault is one finding.
    if (
      (other.entries.size - entries.size || (path < source.path ? 1 : -1)) < 0 ||
      compilerOf(path) !== 'aapt2'
    )
      continue;
    for (const entry of entries.values())
      if (other.entries.has(entry.key)) yield repeat(entry, posix.basename(path));
  }
}

/** A locale that only overrides another is asked for no keys, but an array that it has replaces the whole array. */
function* shortArrays(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  if (!set.fallbacks?.has(catalog.locale.name)) return;
  for (const [stem, length] of arrayLengths(set.reference)) {
    const first = catalog.entries.get(memberKey(stem, 0));
    if (!first || catalog.entries.has(memberKey(stem, length - 1))) continue;
    const consequence = `The source has ${length} items, and Android does not fill in the rest. The app can crash when it asks for one of them.`;
    yield { ...STOPS_BUILD, at: first, problem: 'is in an array that is too short', consequence };
  }
}

const arrayLengths = remembered(({ entries }: Catalog) => {
  const items = entries
    .keys()
    .map(readKey)
    .filter(({ kind }) => kind === 'array');
  return new Map(items.map(({ stem, member }) => [stem, Number(member) + 1]));
});
