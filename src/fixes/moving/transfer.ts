import { type Catalog, catalogOf, keyPlace } from '../../model/catalog.ts';
import type { InsertChange, RenameChange } from '../../model/change.ts';
import { type Entry, type Segment, segmentsOf, textOf } from '../../model/entry.ts';
import { UnuhiError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { staysInGroup } from '../edit-text.ts';
import { BARE_WORD, literalOf } from '../editing/literal.ts';
import type { Move, Warn } from '../moves.ts';
import { segmentsFor } from '../new-keys.ts';
import { removalOf } from '../plans.ts';
import type { LocaleChanges } from '../rewrite.ts';
import { CommentTransfer } from './comments.ts';
import { parcelsFrom } from './parcels.ts';
import type { References } from './references.ts';

/** Each locale is in the plan, even without a change, so that a file which does not parse stops the move. */
export function planMove(
  move: Move,
  kind: 'move' | 'copy',
  references: References,
  warn?: Warn,
): LocaleChanges[] {
  const { from: set, to: target } = move;
  return set.catalogs.flatMap((catalog): LocaleChanges[] => {
    const renames = renamesIn(catalog, move);
    if (renames.size === 0) return [{ set, catalog, changes: [] }];
    const isRenaming = kind === 'move' && target === set;
    const travelling = [...renames].filter(
      ([entry, change]) => !(isRenaming && set.reader.rename && staysInGroup(entry, change)),
    );
    const names = new Map(travelling.map(([{ key }, { segments }]) => [key, segments.join('.')]));
    const leaving = kind === 'move' ? [...names.keys()] : [];
    const arriving = parcelsFrom(move, catalog, names, kind);
    if (isRenaming) {
      const comments = new CommentTransfer(leaving, arriving, warn);
      return [{ set, catalog, changes: [...renames.values()], comments }];
    }
    const receiver = catalogOf(target, catalog.locale.name);
    if (!receiver)
      throw new UnuhiError(
        `The set ${target.settings.name} has no locale ${catalog.locale.name}, so its text would be lost. Add the locale first.`,
      );
    const copies = Array.from(renames, ([entry, { segments }]): InsertChange => {
      const holding = { catalog, entry };
      const literal =
        set.format.name === target.format.name ? literalOf(catalog.source.text, entry) : undefined;
      // An expression may need what its own file defines.
      if (entry.opaque && (literal === undefined || (target !== set && !BARE_WORD.test(literal))))
        throw new UnuhiError(
          `The value of ${quote(entry.key)} is not text, so it cannot be copied.`,
          keyPlace(holding),
        );
      // A draft, such as a fuzzy text, stays one only in its own format.
      const value = set.format.name === target.format.name ? entry.value : textOf(entry);
      if (value === '' && entry.value !== '')
        warn?.(
          `The unfinished text ${quote(entry.value)} is left out, since ${target.settings.name} cannot mark it so.`,
          keyPlace(holding),
        );
      return {
        kind: 'insert',
        key: segments.join('.'),
        segments,
        value: target === set || value !== entry.value ? value : references.valueIn(target, set, holding),
        literal,
        origin: entry,
        fromSet: set.settings.name,
        ...(target === set && { after: entry.key }),
      };
    });
    return [
      { set: target, catalog: receiver, changes: copies, comments: new CommentTransfer([], arriving, warn) },
      { set, catalog, changes: leaving.map(removalOf), comments: new CommentTransfer(leaving, [], warn) },
    ];
  });
}

/** With the entries that the runtime keeps beside a text, such as its description. */
function renamesIn(catalog: Catalog, { from, to, names }: Move): Map<Entry, RenameChange> {
  const named = catalog.entries.values().flatMap((entry): RenameChange | [] => {
    const name = names.get(entry.key);
    return name === undefined ? [] : { kind: 'rename', key: entry.key, segments: reshaped(to, entry, name) };
  });
  const isAlike = from.runtime === to.runtime;
  const whole = (isAlike ? from.runtime.completeChanges?.(named, catalog, from) : undefined) ?? named;
  return new Map(
    whole.flatMap((change) => {
      const entry = catalog.entries.get(change.key);
      return entry && change.kind === 'rename' ? [[entry, change] as const] : [];
    }),
  );
}

/** The end that the two keys share keeps its shape, so that a list stays a list. */
function reshaped(set: TranslationSet, entry: Entry, key: string): Segment[] {
  const old = segmentsOf(entry);
  let kept = 0;
  while (kept < old.length - 1 && key.endsWith(`.${old.slice(-kept - 1).join('.')}`)) kept++;
  const tail = old.slice(old.length - kept);
  const fresh = segmentsFor(set, key);
  const head = fresh.slice(0, fresh.length - tail.join('.').split('.').length);
  return kept > 0 && head.length > 0 && [...head, ...tail].join('.') === key ? [...head, ...tail] : fresh;
}
