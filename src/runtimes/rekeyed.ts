import type { EditContext, Editor, Format } from '../formats/format.ts';
import type { Change, InsertChange } from '../model/change.ts';
import { groupBy } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';

/** One file, by the format's keys and by the runtime's. */
export interface RekeyedFile {
  text: string;
  locale: string;
  stored: readonly Entry[];
  entries: readonly Entry[];
}

/** How a runtime's keys lie in a file. */
export interface Keying {
  /** The entries by the runtime's keys. One whose key is not the format's has that as its `storedKey`. */
  read(stored: Entry[]): Entry[];
  /** For each new key, what to insert by the format's keys. */
  insertions(changes: readonly InsertChange[], file: RekeyedFile): InsertChange[][];
  /** The format's keys that go when these entries do, besides their own. */
  leftBehind?(removed: readonly Entry[], file: RekeyedFile): string[];
}

/** A format that reads and edits by a runtime's keys. A key is renamed by inserting and removing it. */
export function rekeyed(format: Format, keying: Keying): Format {
  function open(text: string, context: EditContext) {
    const stored = format.parse(text, context).entries;
    const entries = keying.read(stored);
    const byKey = groupBy(entries, ({ key }) => key);
    const storedKeyOf = (key: string) => byKey.get(key)?.at(-1)?.storedKey ?? key;
    return { text, locale: context.locale, stored, entries, byKey, storedKeyOf };
  }

  const inherited = { ...format };
  delete inherited.rename;
  return {
    ...inherited,
    parse(text, context) {
      const parsed = format.parse(text, context);
      return { ...parsed, entries: keying.read(parsed.entries) };
    },
    set(text, changes, context) {
      const { storedKeyOf } = open(text, context);
      const steps = changes.map((change) => [{ ...change, key: storedKeyOf(change.key) }]);
      return edit(format.set, text, changes, steps, context);
    },
    insert(text, changes, context) {
      const file = open(text, context);
      const placed = changes.map(({ after, before, ...change }) => ({
        ...change,
        ...(after !== undefined && { after: file.storedKeyOf(after) }),
        ...(before !== undefined && { before: file.storedKeyOf(before) }),
      }));
      return edit(format.insert, text, changes, keying.insertions(placed, file), context);
    },
    remove(text, changes, context) {
      const file = open(text, context);
      const removed = changes.map(({ key }) => file.byKey.get(key) ?? []);
      const keys = removed.map((entries) => entries.map(({ key, storedKey = key }) => storedKey));
      const steps = [...keys, keying.leftBehind?.(removed.flat(), file) ?? []].map((own) =>
        [...new Set(own)].map((key) => ({ kind: 'remove' as const, key })),
      );
      const mayRenumberLists = removed.flat().every(({ storedKey }) => storedKey !== undefined);
      return edit(format.remove, text, changes, steps, { ...context, mayRenumberLists });
    },
  };
}

/** Makes the steps of each change. A step that is declined declines its change. */
function edit<C extends Change>(
  editor: Editor<C>,
  text: string,
  changes: readonly C[],
  steps: C[][],
  context: EditContext,
) {
  const owners = new Map<Change, C | undefined>(
    steps.flatMap((own, index) => own.map((step) => [step, changes[index]] as const)),
  );
  return editor(text, steps.flat(), {
    ...context,
    refuse: (step, reason) => {
      context.refuse(owners.get(step) ?? step, reason);
    },
  });
}
