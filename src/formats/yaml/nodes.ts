import type { Entry, Segment } from '../../model/entry.ts';
import type { BracketGroup, BracketMember } from '../brackets/grammar.ts';

/** In block style, the group starts at its first member and its content ends with its last. */
export interface YamlGroup extends BracketGroup {
  members: YamlMember[];
  flow: boolean;
}

/** An item of a block list starts at its dash. A value that is left out is an empty span after the colon. */
export interface YamlMember extends BracketMember {
  group: YamlGroup | undefined;
  value: string;
  /** A number, a boolean or a tagged value. */
  opaque: boolean;
  /** The member whose anchor this one's alias names. */
  alias?: YamlMember | undefined;
  /** Whether an alias names this member's anchor. */
  aliased?: boolean;
  /** For `<<`: the maps that it merges, the one that wins first. */
  merges?: YamlGroup[];
}

const DIGIT_NINE = 0x39;
const NOT_TEXT = /^(?:true|True|TRUE|false|False|FALSE|[-+]?\d+(?:\.\d+)?)$/;

/** What an unquoted scalar means. YAML 1.1 would take `no` for a boolean, but no translator means that. */
export function plainValue(source: string): string {
  if (source.length > 'null'.length) return source;
  return source === '~' || source === 'null' || source === 'Null' || source === 'NULL' ? '' : source;
}

export function isOpaque(plain: string): boolean {
  const mayBeNumber = plain.charCodeAt(0) <= DIGIT_NINE;
  return (mayBeNumber || plain.length <= 'false'.length) && NOT_TEXT.test(plain);
}

export function blockGroup(members: YamlMember[], list = false): YamlGroup {
  const start = members[0]?.start ?? 0;
  return {
    list,
    flow: false,
    members,
    start,
    contentStart: start,
    contentEnd: members.at(-1)?.valueEnd ?? 0,
  };
}

/** A member without a value, whose colon or dash ends at `afterSign`. */
export function newMember(name: Segment, start: number, keyEnd: number, afterSign: number): YamlMember {
  return {
    name,
    start,
    keyEnd,
    group: undefined,
    value: '',
    opaque: false,
    valueStart: afterSign,
    valueEnd: afterSign,
  };
}

/** What a member means whose key is an unquoted `<<`. */
export function asMerge(member: YamlMember): YamlMember {
  const sources = member.group?.list ? member.group.members : [member];
  const merges = sources.flatMap((source) => (source.alias ?? source).group ?? []);
  return { ...member, group: undefined, alias: undefined, merges };
}

/** `railsText` is the text of a file that has a locale key. Ruby reads those, and takes an unquoted `:name` for a symbol. */
export function entryOf(
  { name, value, opaque, start, valueStart, valueEnd }: YamlMember,
  key: string,
  parents: readonly Segment[],
  railsText: string | undefined,
): Entry {
  const isSymbol = value.length > 1 && railsText?.[valueStart] === ':';
  return {
    key,
    value,
    offset: start,
    valueOffset: valueStart,
    valueEnd,
    parents,
    name,
    opaque: opaque || isSymbol,
  };
}
