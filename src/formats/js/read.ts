import type { Entry } from '../../model/entry.ts';
import { count, quote } from '../../model/wording.ts';
import type { FormatContext, ParsedFile } from '../format.ts';
import { flatten } from '../tree/flatten.ts';
import { moduleOf, type TextModule } from './module.ts';
import type { ModuleGroup, ModuleMember } from './objects.ts';
import { unreadPartsOf } from './unread.ts';

type Notices = NonNullable<ParsedFile['notices']>;

export function readModule(text: string, context: FormatContext): ParsedFile {
  const module = moduleOf(text, context);
  if (!module) return { entries: [] };
  const { root } = module;
  const hiding = [root, ...root.members.map(({ group }) => group)].flatMap(
    (one) => one?.changedAt ?? one?.spreadAt ?? [],
  );
  const code: Entry[] = [];
  const parsed = flatten<ModuleGroup, ModuleMember>(root, (member, key, parents) => {
    const { name, value, kind, start: offset, valueStart: valueOffset, valueEnd } = member;
    if (kind === 'unnamed') {
      hiding.push(offset);
      return undefined;
    }
    const entry = { key, value, offset, valueOffset, valueEnd, parents, name, opaque: kind !== 'text' };
    if (kind === 'code' || kind === 'unknown') code.push(entry);
    return entry;
  });
  return {
    ...parsed,
    notices: [...hidingNotices(hiding), ...codeNotices(code)],
    unreadPartFor: unreadPartsOf(root),
    spreads: spreadFilesOf(module),
  };
}

function spreadFilesOf({ root, imports }: TextModule): string[] {
  return root.members
    .filter(({ kind, value }) => kind === 'unnamed' && value.startsWith('...'))
    .flatMap(({ value }) => imports.get(value.slice('...'.length)) ?? [])
    .filter((path) => path.startsWith('.'));
}

// A module may have hundreds of such parts, so each kind gets one notice, at its first.

function hidingNotices([offset, ...others]: readonly number[]): Notices {
  if (offset === undefined) return [];
  const more = others.length > 0 ? `, as at ${count(others.length, 'more place')},` : '';
  const message = `Keys that come from here${more} need JavaScript to run. They are not checked in this file, and none of them counts as missing.`;
  return [{ message, offset, hidesKeys: true }];
}

function codeNotices([first, ...others]: readonly Entry[]): Notices {
  if (!first) return [];
  const message =
    others.length === 0
      ? `The value of ${quote(first.key)} needs JavaScript to run. It counts as present, and is never overwritten.`
      : `The values of ${quote(first.key)} and ${count(others.length, 'other key')} need JavaScript to run. They count as present, and are never overwritten.`;
  return [{ message, offset: first.valueOffset }];
}
