import { LIMITS } from '../../model/limits.ts';
import { endOfMatch, NOT_FOUND } from '../sticky.ts';
import { LineCursor, NeedsWholeFile } from './cursor.ts';
import { readExcerpt } from './excerpt.ts';
import { readFlowList } from './flow-list.ts';
import { asMerge, blockGroup, newMember, type YamlGroup, type YamlMember } from './nodes.ts';
import { readScalar, skipSpaces } from './scalars.ts';

/** Gets the members in the file's order, in place of a tree. */
export interface MemberListener {
  /** The members up to the matching `leave` are those of this one's group. */
  enter(member: YamlMember): void;
  leave(): void;
  /** A member with all its value, which may be a group. */
  add(member: YamlMember): void;
}

const DOCUMENT_START = /(?:#[^\n]*\n|\r?\n){0,9999}--- *\r?\n/y;
const ANCHOR_NAME = /[\w.-]+(?=[ \r\n]|$)/y;

/**
 * Reads the YAML that locale files are written in, many times faster than the `yaml` package. That gets each rare
 * member, such as one with a tag, and the whole of a text that this answers nothing for. It words all errors, too.
 */
export function readSimpleYaml(text: string): YamlGroup | undefined {
  return new BlockReader(text, undefined).read();
}

/** Says whether it came to the end. It also stops at an anchor or a merge, which need a tree. */
export function streamSimpleYaml(text: string, listener: MemberListener): boolean {
  return new BlockReader(text, listener).read() !== undefined;
}

class BlockReader {
  readonly #text: string;
  readonly #cursor: LineCursor;
  readonly #listener: MemberListener | undefined;
  readonly #anchors = new Map<string, YamlMember>();

  constructor(text: string, listener: MemberListener | undefined) {
    this.#text = text;
    this.#cursor = new LineCursor(text);
    this.#listener = listener;
  }

  read(): YamlGroup | undefined {
    const text = this.#text;
    const cursor = this.#cursor;
    if (text.includes('\r') && /\r(?!\n)/.test(text)) return undefined;
    try {
      cursor.moveToLine(Math.max(endOfMatch(DOCUMENT_START, text, 0), 0));
      if (cursor.indent === -1) return blockGroup([]);
      const root = cursor.isAtDash() ? this.#readList(0) : this.#readMap(cursor.keyHere(), 0);
      return cursor.at === text.length ? root : undefined;
    } catch (error) {
      if (error instanceof NeedsWholeFile) return undefined;
      throw error;
    }
  }

  #readMap(first: YamlMember | undefined, depth: number): YamlGroup {
    const cursor = this.#cursor;
    const { indent } = cursor;
    const members: YamlMember[] = [];
    for (let member = first; member; member = cursor.keyHere()) {
      const isMerge = member.name === '<<' && this.#text[member.start] === '<';
      if (isMerge && this.#listener) break;
      if (!this.#readValue(member, indent, depth)) this.#keep(this.#reread(member, indent, depth), members);
      else if (isMerge) members.push(asMerge(member));
      else if (!this.#wasStreamed(member)) this.#keep(member, members);
      if (cursor.indent < indent) return blockGroup(members);
      if (cursor.indent > indent) break;
    }
    throw new NeedsWholeFile();
  }

  /** Nothing if an item is of a rare kind. */
  #readList(depth: number): YamlGroup | undefined {
    const cursor = this.#cursor;
    const { indent } = cursor;
    const members: YamlMember[] = [];
    for (let index = 0; cursor.indent === indent && cursor.isAtDash(); index++) {
      const member = newMember(index, cursor.at, cursor.at, cursor.at + 1);
      if (!this.#readValue(member, indent, depth)) {
        if (this.#listener) throw new NeedsWholeFile();
        return undefined;
      }
      if (!this.#wasStreamed(member)) this.#keep(member, members);
    }
    return blockGroup(members, true);
  }

  #wasStreamed({ group }: YamlMember): boolean {
    return this.#listener !== undefined && group !== undefined && !group.flow;
  }

  #keep(member: YamlMember, members: YamlMember[]): void {
    if (this.#listener) this.#listener.add(member);
    else members.push(member);
  }

  #reread({ start }: YamlMember, indent: number, depth: number): YamlMember {
    const text = this.#text;
    const startsLine = skipSpaces(text, start - indent) === start;
    const excerpt = startsLine ? readExcerpt(text, start, indent, depth) : undefined;
    if (!excerpt) throw new NeedsWholeFile();
    // It may give the name of an earlier anchor to another value.
    if (text.slice(start, excerpt.end).includes('&')) this.#anchors.clear();
    this.#cursor.moveToLine(excerpt.end);
    return excerpt.member;
  }

  /** Reads what follows the member's colon or dash and moves past it. Says whether it could. */
  #readValue(member: YamlMember, indent: number, depth: number): boolean {
    const text = this.#text;
    const start = skipSpaces(text, member.valueStart);
    if (text[start] !== '&') return this.#readContent(member, member.valueStart, indent, depth);
    if (this.#listener) throw new NeedsWholeFile();
    const end = endOfMatch(ANCHOR_NAME, text, start + 1);
    if (end === NOT_FOUND || !this.#readContent(member, end, indent, depth)) return false;
    this.#anchors.set(text.slice(start + 1, end), member);
    return member.valueStart < member.valueEnd && !member.alias;
  }

  #readContent(member: YamlMember, from: number, indent: number, depth: number): boolean {
    const cursor = this.#cursor;
    const isItem = typeof member.name === 'number';
    if (cursor.leaveLine(from)) {
      // A list may stand in the column of its key.
      const isInside = cursor.indent > indent || (cursor.indent === indent && !isItem && cursor.isAtDash());
      if (!isInside) return true;
    } else {
      cursor.at = skipSpaces(this.#text, from);
      if (!isItem || from !== member.valueStart) return this.#readInline(member, indent, depth);
      cursor.indent = indent + cursor.at - member.start;
    }
    const firstKey = cursor.keyHere();
    if (!firstKey && !cursor.isAtDash()) return this.#readInline(member, indent, depth);

    if (depth + 1 >= LIMITS.nesting) throw new NeedsWholeFile();
    this.#listener?.enter(member);
    const group = firstKey ? this.#readMap(firstKey, depth + 1) : this.#readList(depth + 1);
    if (!group) return false;
    if (cursor.indent > indent) throw new NeedsWholeFile();
    this.#listener?.leave();
    member.group = group;
    member.valueStart = group.start;
    member.valueEnd = group.contentEnd;
    return true;
  }

  /** A value that is no block of members. */
  #readInline(member: YamlMember, indent: number, depth: number): boolean {
    const text = this.#text;
    const cursor = this.#cursor;
    const start = (member.valueStart = cursor.at);
    if (text[start] === '*') {
      member.valueEnd = endOfMatch(ANCHOR_NAME, text, start + 1);
      if (member.valueEnd === NOT_FOUND) return false;
      member.alias = this.#anchors.get(text.slice(start + 1, member.valueEnd));
      if (!member.alias) return false;
      member.alias.aliased = true;
    } else if (text[start] === '[') {
      member.group = depth + 1 < LIMITS.nesting ? readFlowList(text, start, indent) : undefined;
      if (!member.group) return false;
      member.valueEnd = member.group.contentEnd + 1;
    } else if (!readScalar(text, member, indent)) return false;
    return cursor.leaveLine(member.valueEnd) && cursor.indent <= indent;
  }
}
