import { isDeepStrictEqual } from 'node:util';
import type { FileCatalog } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import { getOrCreate, groupBy } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { Snapshot } from '../../storage/snapshot.ts';

interface InFile {
  set: TranslationSet;
  catalog: FileCatalog;
}

/** A key may change twice, as when it gets another value and then another name. */
interface MadeChange {
  catalog: FileCatalog;
  effects: unknown[];
}

/** Groups by the file behind all links. Those that name it most directly come first, and give the group its path. */
export function byRealFile<Part extends InFile>(
  snapshot: Snapshot,
  parts: readonly Part[],
): Map<string, Part[]> {
  const located = parts.map((part) => ({ part, way: wayTo(snapshot, part.catalog.locale.path) }));
  return new Map(
    Array.from(groupBy(located, ({ way }) => way.at(-1)).values(), (own) => {
      const sorted = own.sort((a, b) => a.way.length - b.way.length).map(({ part }) => part);
      return [sorted[0]?.catalog.locale.path ?? '', sorted];
    }),
  );
}

/** The file or link at a path, and all that it leads to. */
export function wayTo(snapshot: Snapshot, path: string): string[] {
  return snapshot.wayToFile?.(path) ?? [path];
}

/** The changes made to one file so far. Locales that read the same texts in it need each change only once. */
export class SharedChanges {
  readonly #made = new Map<unknown, Map<string, MadeChange>>();

  /** The changes that no other locale has made already. It declines those that contradict one. */
  stillToMake(
    { set, catalog }: InFile,
    changes: readonly Change[],
    refuse: (change: Change, reason: string) => void,
  ): Change[] {
    const portion = set.format.traits?.shared ? catalog : catalog.locale.iniSection;
    const made = getOrCreate(this.#made, portion, () => new Map<string, MadeChange>());
    return changes.filter((change) => {
      const earlier = getOrCreate(made, change.key, () => ({ catalog, effects: [] }));
      if (earlier.catalog === catalog) {
        earlier.effects.push(effectOf(change));
        return true;
      }
      if (!earlier.effects.some((effect) => isDeepStrictEqual(effect, effectOf(change))))
        refuse(
          change,
          `Its file is also that of ${earlier.catalog.locale.name}, which changes the key in another way.`,
        );
      return false;
    });
  }
}

function effectOf(change: Change): unknown[] {
  return [change.kind, 'value' in change && change.value, 'segments' in change && change.segments];
}
