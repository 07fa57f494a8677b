import { ParseError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Member } from '../apple/tree.ts';
import { readJson } from '../json/read.ts';
import { JsonScanner, type JsonToken } from '../json/scanner.ts';

/** The members of a catalog. With `consume`, those of `strings` go there one by one, which keeps the tree small. */
export function parseCatalog(text: string, consume?: (message: Member) => void): Member {
  const scanner = new JsonScanner(text);

  /** The JSON reader has the words for what is wrong. It lets only a last comma pass. */
  function fail(): never {
    readJson(text, () => undefined);
    throw scanner.error('A comma stands before this bracket', 'Remove it.');
  }

  function readValue(token: JsonToken, name: string, start: number, depth: number): Member {
    const valueStart = scanner.start;
    const isGroup = token === '{' || token === '[';
    const members = isGroup ? readMembers(token, depth, depth === 1 && name === 'strings') : undefined;
    if (!isGroup && token !== 'string' && !scanner.isAtLiteral()) fail();
    const value = token === 'string' ? scanner.string() : undefined;
    return { name, start, valueStart, end: scanner.end, text: value, members };
  }

  function readMembers(opener: '{' | '[', depth: number, areMessages: boolean): Member[] {
    if (depth >= LIMITS.nesting) fail();
    const closer = opener === '{' ? '}' : ']';
    const members: Member[] = [];
    let token = scanner.next();
    if (token === closer) return members;
    for (; ; token = scanner.next()) {
      const { start } = scanner;
      if (opener === '{' && token !== 'string') fail();
      const name = opener === '{' ? scanner.string() : String(members.length);
      if (opener === '{' && scanner.next() !== ':') fail();
      const member = readValue(opener === '{' ? scanner.next() : token, name, start, depth + 1);
      if (areMessages && consume) consume(member);
      else members.push(member);
      token = scanner.next();
      if (token === closer) return members;
      if (token !== ',') fail();
    }
  }

  const first = scanner.next();
  if (first !== '{')
    throw new ParseError('A string catalog is a JSON object. Check the format of the set.', scanner.start);
  const root = readValue(first, '', scanner.start, 0);
  if (scanner.next() !== 'end') fail();
  return root;
}
