import type { Segment } from '../../model/entry.ts';
import type { EntryTaker, FormatContext } from '../format.ts';
import { NeedsWholeFile } from './cursor.ts';
import { namesLocale } from './locale-key.ts';
import { entryOf, type YamlMember } from './nodes.ts';
import { isQuote } from './scalars.ts';
import { type MemberListener, streamSimpleYaml } from './simple.ts';

export interface Streamed {
  /** If not, the entries that were handed over are the first of the file, and a tree must give the rest. */
  isComplete: boolean;
  count: number;
  localeKey: YamlMember | undefined;
}

/** Hands over the entries of a file as they are read, without a tree. */
export function streamEntries(text: string, context: FormatContext, take: EntryTaker): Streamed {
  const stream = new EntryStream(text, context, take);
  const isComplete = streamSimpleYaml(text, stream) && !repeatsGroup(stream.level);
  return { isComplete, count: stream.count, localeKey: stream.localeKey };
}

/** A group that is being read. */
interface Level {
  parents: readonly Segment[];
  prefix: string;
  names: Segment[];
  holdsGroups: boolean;
  outer: Level | undefined;
}

const LINE_IN_FIRST_COLUMN = /\n(?!\.\.\.\s*$)[^ \r\n#]/g;

class EntryStream implements MemberListener {
  count = 0;
  localeKey: YamlMember | undefined;
  level: Level = { parents: [], prefix: '', names: [], holdsGroups: false, outer: undefined };
  readonly #text: string;
  readonly #context: FormatContext;
  readonly #take: EntryTaker;

  constructor(text: string, context: FormatContext, take: EntryTaker) {
    this.#text = text;
    this.#context = context;
    this.#take = take;
  }

  enter(member: YamlMember): void {
    const outer = this.level;
    const { name } = member;
    const isLocaleKey = this.#mayBeLocaleKey(member);
    if (isLocaleKey) this.#requireOnlyKey(member);
    outer.names.push(name);
    outer.holdsGroups = true;
    const parents = isLocaleKey ? [] : [...outer.parents, name];
    const prefix = isLocaleKey ? '' : `${outer.prefix}${name}.`;
    this.level = { parents, prefix, names: [], holdsGroups: false, outer };
  }

  leave(): void {
    if (repeatsGroup(this.level)) throw new NeedsWholeFile();
    this.level = this.level.outer ?? this.level;
  }

  add(member: YamlMember): void {
    if (member.group) {
      this.enter(member);
      for (const inner of member.group.members) this.add(inner);
      this.leave();
      return;
    }
    if (this.#mayBeLocaleKey(member)) throw new NeedsWholeFile();
    const { parents, prefix, names } = this.level;
    names.push(member.name);
    this.count++;
    const railsText = this.localeKey && this.#text;
    this.#take(
      entryOf(member, prefix + String(member.name), parents, railsText),
      isVerbatim(this.#text, member),
    );
  }

  #mayBeLocaleKey({ name }: YamlMember): boolean {
    const { outer, names } = this.level;
    return !outer && names.length === 0 && namesLocale(String(name), this.#context);
  }

  /** A key that names the locale is no part of the others if it is the only one at the top. */
  #requireOnlyKey(member: YamlMember): void {
    LINE_IN_FIRST_COLUMN.lastIndex = member.start;
    const isInFirstColumn = member.start === 0 || this.#text[member.start - 1] === '\n';
    if (!isInFirstColumn || LINE_IN_FIRST_COLUMN.test(this.#text)) throw new NeedsWholeFile();
    this.localeKey = member;
  }
}

/** Undoing an escape or folding a line shortens a text, except where a space takes the place of a lone line feed. */
function isVerbatim(text: string, { value, valueStart, valueEnd }: YamlMember): boolean {
  const quotes = isQuote(text[valueStart]) ? 2 : 0;
  if (valueEnd - valueStart !== value.length + quotes) return false;
  return !text.slice(valueStart, valueEnd).includes('\n');
}

/** A repeated name may replace a whole group. Names that only texts repeat are left to the caller of the format. */
function repeatsGroup({ names, holdsGroups }: Level): boolean {
  return holdsGroups && new Set(names).size < names.length;
}
