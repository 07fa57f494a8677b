import type { Segment } from '../../model/entry.ts';
import type { ModuleGroup, ModuleMember } from './objects.ts';

/** What a group leaves to code. */
interface Opening {
  /** Where code may bring any key that is not `settled`. */
  offset: number | undefined;
  /** The names that are written after the last spread. A spread is shallow, so it adds nothing below them. */
  settled: ReadonlySet<string>;
  inner: Map<string, Opening>;
}

const NONE: ReadonlySet<string> = new Set();

/** Tells where a module has code that may bring a key. Nothing when all its keys are written out. */
export function unreadPartsOf(
  root: ModuleGroup,
): ((segments: readonly Segment[]) => number | undefined) | undefined {
  const top = openingOf(root);
  if (!top) return undefined;
  return (segments) => {
    let opening: Opening | undefined = top;
    for (const segment of segments) {
      if (opening.offset !== undefined && !opening.settled.has(String(segment))) return opening.offset;
      opening = opening.inner.get(String(segment));
      if (!opening) break;
    }
    return undefined;
  };
}

function openingOf({ members, changedAt, spreadAt }: ModuleGroup): Opening | undefined {
  if (changedAt !== undefined) return wideOpen(changedAt);
  const inner = new Map<string, Opening>();
  for (const member of members) {
    const opening = openingIn(member);
    if (opening) inner.set(String(member.name), opening);
  }
  const last = members.findLastIndex(({ kind }) => kind === 'unnamed');
  const offset = members[last]?.start ?? spreadAt;
  if (offset === undefined) return inner.size > 0 ? { offset, settled: NONE, inner } : undefined;
  const settled = new Set(members.slice(last + 1).map(({ name }) => String(name)));
  return { offset, settled, inner };
}

function openingIn({ group, kind, valueStart }: ModuleMember): Opening | undefined {
  if (group) return openingOf(group);
  return kind === 'unknown' ? wideOpen(valueStart) : undefined;
}

function wideOpen(offset: number): Opening {
  return { offset, settled: NONE, inner: new Map() };
}
