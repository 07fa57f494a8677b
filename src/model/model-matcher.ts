import type { Entry } from './entry.ts';

/** Tells whether an entry is its model with another value. It remembers the last pair of equal parents. */
export class ModelMatcher {
  #parents: Entry['parents'];
  #modelParents: Entry['parents'];

  matches(entry: Entry, model: Entry | undefined): boolean {
    // A nested key is not compared whole, since that would first join its parts.
    if (
      !model ||
      entry.name !== model.name ||
      ((entry.name === undefined || !entry.parents) && entry.key !== model.key)
    )
      return false;
    if (entry.parents !== this.#parents || model.parents !== this.#modelParents) {
      if (!areEqual(entry.parents, model.parents) || entry.key !== model.key) return false;
      [this.#parents, this.#modelParents] = [entry.parents, model.parents];
    }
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
  if (Array.isArray(a))
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, at) => areEqual(item, b[at], depth - 1))
    );
  if (a.constructor !== Object || b.constructor !== Object) return false;
  for (const name in a)
    if (!areEqual(a[name as keyof object], b[name as keyof object], depth - 1)) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}
