import { quote } from '../../model/wording.ts';

export type ResourceKind = 'string' | 'plurals' | 'array';

/** A key taken apart. A string, a plural and an array may share a name, so their keys are `a`, `a[one]` and `a[0]`. */
export interface ResourceKey {
  kind: ResourceKind;
  /** The name, and for a variant, its product: `title@tablet`. */
  stem: string;
  /** The quantity or the index. Empty for a string. */
  member: string;
}

const MEMBER = /\[(?:(zero|one|two|few|many|other)|0|[1-9]\d{0,8})\]$/;
const NAME = /^[\p{XID_Start}_][\p{XID_Continue}.-]*$/u;
const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

export function readKey(key: string): ResourceKey {
  const found = key.endsWith(']') ? MEMBER.exec(key) : null;
  if (!found) return { kind: 'string', stem: key, member: '' };
  const kind = found[1] === undefined ? 'array' : 'plurals';
  return { kind, stem: key.slice(0, found.index), member: found[0].slice(1, -1) };
}

export function memberKey(stem: string, member: string | number): string {
  return `${stem}[${member}]`;
}

export function splitStem(stem: string): { name: string; product: string | undefined } {
  const at = stem.indexOf('@');
  return at === -1
    ? { name: stem, product: undefined }
    : { name: stem.slice(0, at), product: stem.slice(at + 1) };
}

/** Why the build would fail on a resource of this name. */
export function objectionToName(name: string): string | undefined {
  if (JAVA_KEYWORDS.has(name)) return `${quote(name)} is a word of Java, and so cannot name a resource.`;
  return NAME.test(name)
    ? undefined
    : 'The name of a resource starts with a letter or "_", and goes on with letters, digits, "_", "." and "-".';
}
