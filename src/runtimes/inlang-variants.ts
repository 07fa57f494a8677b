// Paraglide writes a plural or another choice as `[{ declarations, selectors, match: { "count=one": text } }]`.
// It compiles each locale by itself, so each may have its own variants, or one plain text.
import { braces } from '../messages/syntaxes/braces.ts';
import type { Catalog, CatalogSet } from '../model/catalog.ts';
import type { Change } from '../model/change.ts';
import { groupBy, remembered } from '../model/collections.ts';
import { type Entry, segmentsOf } from '../model/entry.ts';
import { insertionAt } from './records.ts';
import type { Role, Runtime } from './runtime.ts';

const PART = /\.0\.(?:match\.[^.=]*=.*|(?:declarations|selectors)\.\d+)$/;
const SETTING: Role = { kind: 'note', reason: 'It says how a variant is chosen, and goes with its message.' };
const OWN_VARIANTS = 'Each locale chooses its own variants of a message.';

const hasVariants = remembered(({ entries }: Catalog) => entries.table.models.some(isVariant));

const messagesIn = remembered(({ entries }: Catalog) => groupBy(entries.values(), messageOf));

export const inlangVariants = {
  roleOf: (entry, { reference }) => (hasVariants(reference) && isSetting(entry) ? SETTING : undefined),
  sourceKeyOf: (entry, set) => textsOf(entry, set.reference, set).at(-1)?.key,
  mayAdd: (entry, _, set) => (textsOf(entry, set.reference, set).length > 0 ? OWN_VARIANTS : undefined),
  mayOmit: (origin, catalog, set) => (textsOf(origin, catalog, set).length > 0 ? OWN_VARIANTS : undefined),
  describe(source, _, set) {
    const all = textsOf(source, set.reference, set);
    if (!all.some(isVariant)) return undefined;
    const namesIn = ({ value }: Entry) => braces.scan(value, []).map(({ name }) => name);
    const supplied = all.flatMap(namesIn);
    return {
      supplied,
      dispensable: supplied.filter((name) => all.some((one) => !namesIn(one).includes(name))),
    };
  },
  completeChanges,
} satisfies Partial<Runtime>;

function messageOf({ key }: Entry): string {
  return key.replace(PART, '');
}

function isVariant({ key, parents }: Entry): boolean {
  return parents?.at(-1) === 'match' && PART.test(key);
}

function isSetting(entry: Entry): boolean {
  return typeof entry.name === 'number' && PART.test(entry.key);
}

function partsOf(entry: Entry, catalog: Catalog): Entry[] {
  return messagesIn(catalog).get(messageOf(entry)) ?? [];
}

/** What a locale has of an entry's message. Nothing in a set without variants. */
function textsOf(entry: Entry, catalog: Catalog, { reference }: CatalogSet): Entry[] {
  return hasVariants(reference) ? partsOf(entry, catalog).filter((one) => !isSetting(one)) : [];
}

/** Variants do not compile without their settings, nor those without a variant. */
function completeChanges(changes: readonly Change[], catalog: Catalog, set: CatalogSet): readonly Change[] {
  if (!hasVariants(set.reference)) return changes;
  const keys = new Set(changes.map(({ key }) => key));
  const removed = new Set(changes.filter(({ kind }) => kind === 'remove').map(({ key }) => key));
  const isNew = (entry: Entry) => isSetting(entry) && !keys.has(entry.key) && keys.add(entry.key);
  return changes.flatMap((change): Change[] => {
    const entry = change.kind === 'insert' ? change.origin : catalog.entries.get(change.key);
    if (!entry || !isVariant(entry)) return [change];
    if (change.kind === 'insert' && change.key === entry.key && partsOf(entry, catalog).length === 0) {
      const settings = partsOf(entry, set.reference).filter(isNew);
      return [...settings.map((one) => insertionAt(segmentsOf(one), one.value)), change];
    }
    if (change.kind !== 'remove' || !textsOf(entry, catalog, set).every(({ key }) => removed.has(key)))
      return [change];
    const settings = partsOf(entry, catalog).filter(isNew);
    return [change, ...settings.map(({ key }) => ({ kind: change.kind, key }))];
  });
}
