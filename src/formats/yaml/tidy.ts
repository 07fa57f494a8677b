import type { TextEdit } from '../../model/change.ts';
import { applyEdits } from '../../model/text-edits.ts';
import type { FormatContext } from '../format.ts';
import { indentBefore, lineStart, lineStop, nextLineStart } from '../lines.ts';
import { reorder, type Span } from '../spans.ts';
import { compareMembers } from '../tree/order.ts';
import type { YamlGroup, YamlMember } from './nodes.ts';
import { openYaml } from './read.ts';
import { columnOf, leadOfMember } from './write.ts';

export function tidyYaml(text: string, context: FormatContext): string {
  const { sort, indent } = context.options;
  const result =
    sort === 'true' ? sorted(text, openYaml(text, context).whole, { start: 0, end: text.length }) : text;
  if (indent === undefined || Number(indent) === 0) return result;
  const edits: TextEdit[] = [];
  reindent(result, openYaml(result, context).whole, 0, Number(indent), edits);
  return applyEdits(result, edits);
}

/** Lists, flow maps and maps that hold an anchor keep their order: an alias must come after its anchor. */
function sorted(text: string, group: YamlGroup | undefined, whole: Span): string {
  if (!group || group.flow) return text.slice(whole.start, whole.end);
  const ownsLines = indentBefore(text, group.start) !== undefined;
  const spans = group.members
    .map((member, index) => {
      // A comment at the very top is about the file.
      const lead = ownsLines ? leadOfMember(text, group, index) : member.start;
      return {
        member,
        start: lead === 0 ? lineStart(text, member.start) : Math.max(lead, whole.start),
        end: lineStop(text, member.valueEnd),
      };
    })
    .filter(({ member }) => !member.merges);
  const keepsOrder = group.list || !ownsLines || group.members.some(holdsAnchor);
  const order = keepsOrder ? spans : spans.toSorted((a, b) => compareMembers(a.member, b.member));
  return reorder(text, whole, spans, order, (span) => sorted(text, span.member.group, span));
}

function holdsAnchor({ aliased, group }: YamlMember): boolean {
  return aliased === true || (group?.members.some(holdsAnchor) ?? false);
}

function reindent(text: string, group: YamlGroup, column: number, step: number, edits: TextEdit[]): void {
  if (group.flow) return;
  const shift = column - columnOf(text, group.start);
  for (const [index, member] of group.members.entries()) {
    const inner = member.group && !member.group.flow && !group.list ? member.group : undefined;
    const end = inner ? member.keyEnd : member.valueEnd;
    for (let at = leadOfMember(text, group, index); shift !== 0 && at < end; at = nextLineStart(text, at)) {
      const line = text.slice(at, lineStop(text, at));
      if (line === '') continue;
      const spaces = /^ */.exec(line)?.[0].length ?? 0;
      edits.push({ start: at, end: at + spaces, text: ' '.repeat(Math.max(spaces + shift, 0)) });
    }
    if (!inner) continue;
    const isFlush = columnOf(text, inner.start) === columnOf(text, member.start);
    reindent(text, inner, isFlush ? column : column + step, step, edits);
  }
}
