import type { Catalog } from '../model/catalog.ts';
import { groupBy, remembered } from '../model/collections.ts';
import { isInDatabase } from '../model/settings.ts';
import { mayHaveOverlays } from './fallbacks.ts';
import type { Project } from './project.ts';
import { familiesAmong } from './spread-together.ts';
import type { TranslationSet } from './translation-set.ts';

/**
 * Gives each set its neighbours. What is worked out for a set is remembered by its object, so a set becomes a new one
 * when a neighbour does, and otherwise stays as it is.
 */
export function linkNeighbours(sets: readonly TranslationSet[]): TranslationSet[] {
  const linked = new Map<TranslationSet, TranslationSet>();
  for (const [neighbourhood, members] of groupBy(sets, neighbourhoodsAmong(sets))) {
    const [first] = members;
    if (neighbourhood === undefined || !first) continue;
    const named = new Set(members.map(({ settings }) => settings.name));
    const all = [...members, ...first.neighbours.filter(({ settings }) => !named.has(settings.name))];
    const isLinked = all
      .slice(1)
      .every((one) => first.neighbours.includes(one) && one.neighbours.includes(first));
    if (isLinked) continue;
    const copies = all.map((set) => ({ ...set }));
    for (const [index, copy] of copies.entries()) {
      copy.neighbours = copies.toSpliced(index, 1);
      linked.set(all[index] ?? copy, copy);
    }
  }
  return sets.map((set) => linked.get(set) ?? set);
}

/** Sets that are spread into one module are neighbours, even where their runtimes do not make them so. */
function neighbourhoodsAmong(sets: readonly TranslationSet[]): (set: TranslationSet) => string | undefined {
  const known = new Set(sets.filter(maySpread).flatMap(({ neighbours }) => neighbours));
  const byName = new Map([...known, ...sets.filter(maySpread)].map((set) => [set.settings.name, set]));
  const ofFamilies = new Map<TranslationSet, string>();
  for (const [index, family] of familiesAmong([...byName.values()]).entries()) {
    const places = new Set(family.map(neighbourhoodOf));
    if (places.size > 1 || places.has(undefined)) for (const set of family) ofFamilies.set(set, `\0${index}`);
  }
  return (set) => ofFamilies.get(set) ?? neighbourhoodOf(set);
}

function maySpread({ format, compat }: TranslationSet): boolean {
  return !compat && format.traits?.isUsuallyCode === true;
}

function neighbourhoodOf(set: TranslationSet): string | undefined {
  const place = set.compat ? undefined : set.runtime.neighbourhoodOf?.(set);
  return place === undefined ? undefined : `${set.runtime.name}\0${place}`;
}

/** The sets that a run leaves out, and that may have a say in its own. No verdict may depend on `--set`. */
export function leftOutNeighbours(project: Project, sets: readonly TranslationSet[]): Project {
  const haveNeighbours = sets.some(
    (set) => neighbourhoodOf(set) !== undefined || mayHaveOverlays(set) || maySpread(set),
  );
  const leftOut = project.configuration.sets.filter(
    (one) => !project.sets.includes(one) && !isInDatabase(one),
  );
  return { ...project, sets: haveNeighbours ? leftOut : [] };
}

/** The neighbours whose keys the runtime, or a module, merges with the set's own. */
export function mergedNeighbours(set: TranslationSet): readonly TranslationSet[] {
  if (set.runtime.mergesNeighbours) return set.neighbours;
  return maySpread(set) ? spreadWith(set) : [];
}

const spreadWith = remembered((set: TranslationSet): TranslationSet[] => {
  const family = familiesAmong([set, ...set.neighbours]).find((members) => members.includes(set));
  return family?.filter((member) => member !== set) ?? [];
});

/** The catalogs of the same locale that the runtime merges with one. */
export const mergedCatalogs = remembered((set: TranslationSet): ReadonlyMap<string, Catalog[]> =>
  groupBy(
    mergedNeighbours(set)
      .flatMap(({ catalogs }) => catalogs)
      .filter(({ state }) => state !== 'absent'),
    ({ locale }) => locale.name,
  ),
);
