import type { Entry } from './entry.ts';

/** Compares entries with the models of a key table. It remembers the last pair of equal parents. */
export class ModelMatcher {
  #parents: Entry['parents'];
  #modelParents: Entry['parents'];

  /** Whether the two have the same key, made of the same segments. */
  hasSameSegments(entry: Entry, model: Entry): boolean {
    if (entry.name !== model.name) return false;
    if (entry.name === undefined || !entry.parents)
      return entry.key === model.key && areEqual(entry.parents, model.parents);
    // Nested keys are compared whole only once in a group, since that first joins their parts.
    if (entry.parents === this.#parents && model.parents === this.#modelParents) return true;
    if (!areEqual(entry.parents, model.parents) || entry.key !== model.key) return false;
    this.#parents = entry.parents;
    this.#modelParents = model.parents;
    return true;
  }

  /** Whether the entry has all else from its model too, but its value and its offsets. */
  hasSameDetails(entry: Entry, model: Entry): boolean {
    return (
      entry.shown === undefined &&
      entry.opaque === model.opaque &&
      entry.needsReview === model.needsReview &&
      entry.comment === model.comment &&
      entry.source === model.source &&
      entry.storedKey === model.storedKey &&
      entry.form === model.form &&
      entry.inline === model.inline &&
      areEqual(entry.native, model.native)
    );
  }
}

/** Compares plain data down to its members' members. A plugin's `native` may be anything, and is then just unequal. */
function areEqual(a: unknown, b: unknown, depth = 2): boolean {
  if (a === b) return true;
  if (depth === 0 || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let at = 0; at < a.length; at++) if (!areEqual(a[at], b[at], depth - 1)) return false;
    return true;
  }
  if (a.constructor !== Object || b.constructor !== Object) return false;
  for (const name in a)
    if (!areEqual(a[name as keyof object], b[name as keyof object], depth - 1)) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}
