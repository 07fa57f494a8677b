import type { Change, TextEdit } from '../../model/change.ts';
import { applyEdits } from '../../model/text-edits.ts';
import type { Editor, Format } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { planInsertions } from '../tree/insertions.ts';
import { leavesOf } from '../tree/nodes.ts';
import { planRemovals } from '../tree/removals.ts';
import type { BracketGroup, BracketMember, Dialect, Speller } from './dialect.ts';
import { insertionWriter } from './insert.ts';
import { Layout } from './layout.ts';
import { removeMembers } from './remove.ts';
import { tidyBrackets } from './tidy.ts';

/** All the editing of a format that is written in brackets. */
export function bracketEditors(
  dialect: Dialect,
): Required<Pick<Format, 'set' | 'insert' | 'remove' | 'rename' | 'tidy'>> {
  /** `respell` gets each statement of the key, the one that counts last. */
  function inPlace<C extends Change>(
    respell: (text: string, members: BracketMember[], change: C, speller: Speller) => TextEdit[],
  ): Editor<C> {
    return (text, changes, context) => {
      const leaves = leavesOf<BracketGroup, BracketMember>(dialect.tree(text, context));
      const speller = dialect.speller(text, context);
      return changes.flatMap((change) => {
        const members = leaves.get(change.key)?.map(({ member }) => member) ?? [];
        if (members.length === 0) context.refuse(change, 'It is not written out in this file.');
        return respell(text, members, change, speller);
      });
    };
  }

  const insert: Format['insert'] = (text, changes, context) => {
    const root = dialect.tree(text, context);
    const write = insertionWriter(dialect, text, root, dialect.speller(text, context));
    return planInsertions<BracketGroup, BracketMember>(root, changes, context).flatMap(write);
  };

  return {
    set: inPlace((text, members, { value }, speller) =>
      members.slice(-1).map(({ valueStart: start, valueEnd: end }) => ({
        start,
        end,
        text: speller.value(value, text.slice(start, end)),
      })),
    ),
    rename: inPlace((text, members, { segments }, speller) =>
      members.map(({ start, keyEnd: end }) => ({
        start,
        end,
        text: speller.key(segments.at(-1) ?? '', text.slice(start, end)),
      })),
    ),
    insert(text, changes, context) {
      const lines = dialect.missingRoot?.(text);
      if (!lines) return insert(text, changes, context);
      const lineEnd = lineEndNear(text);
      const whole = text + [...(/[\r\n]$/.test(text) ? [] : ['']), ...lines, ''].join(lineEnd);
      const added = applyEdits(whole, insert(whole, changes, context)).slice(text.length);
      return [{ start: text.length, end: text.length, text: added }];
    },
    remove(text, changes, context) {
      const layout = new Layout(text, dialect);
      const doomed = planRemovals<BracketGroup, BracketMember>(dialect.tree(text, context), changes, context);
      return [...doomed].flatMap(([group, members]) => removeMembers(layout, group, members));
    },
    tidy: (text, context) => (dialect.missingRoot?.(text) ? text : tidyBrackets(dialect, text, context)),
  };
}
