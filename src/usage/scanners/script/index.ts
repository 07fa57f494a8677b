import type { Scan, Scanner } from '../../scanner.ts';
import { PairedTokens, scanOf } from '../tokens.ts';
import { Bindings } from './bindings.ts';
import { callUses } from './calls.ts';
import { descriptorUses } from './descriptors.ts';
import { elementUses, tagsIn } from './elements.ts';
import { scriptTokens } from './lexer.ts';
import { listedMembers, looseUses, memberUses, possibleGroups } from './loose-keys.ts';

export const scanPlainScript: Scanner = (text, { path, functions }) =>
  scanScriptTokens(new PairedTokens(scriptTokens(text, 0, !/\.[cm]?ts$/.test(path))), functions);

export function scanScriptTokens(tokens: PairedTokens, functions: readonly string[]): Scan {
  const bindings = new Bindings(tokens);
  const tags = tagsIn(tokens);
  const isLingui = tokens.all.some(({ text }) => text.startsWith('@lingui/'));
  const named = [
    ...callUses(bindings, functions),
    ...tags.flatMap((tag) => elementUses(bindings, tag, isLingui)),
    ...descriptorUses(bindings, tags),
  ];
  const uses = [...named, ...looseUses(bindings, named), ...memberUses(bindings)].sort(
    (a, b) => a.offset - b.offset,
  );
  // A function of the file may put such a prefix before the keys that it is given.
  for (const { key, isPrefix } of named) if (isPrefix && key.endsWith('.')) bindings.addScope(key);
  const { literals = [] } = scanOf(tokens, uses);
  return {
    uses,
    literals: [...literals, ...listedMembers(tokens), ...possibleGroups(tokens, named)],
    scopes: [...bindings.scopes],
  };
}
