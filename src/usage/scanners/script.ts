import type { KeyUse, Scan, Scanner } from '../scanner.ts';
import { Bindings } from './script/bindings.ts';
import { callUses } from './script/calls.ts';
import { descriptorUses } from './script/descriptors.ts';
import { elementUses, tagsIn } from './script/elements.ts';
import { scriptTokens } from './script/lexer.ts';
import { listedMembers, looseUses, possibleGroups } from './script/loose-keys.ts';
import { PairedTokens, scanOf } from './tokens.ts';

export { scriptTokens };

export const scanScript: Scanner = (text, { path, functions }) =>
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
  const uses = [...named, ...looseUses(bindings, named)].sort((a, b) => a.offset - b.offset);
  // A function of the file may put such a prefix before the keys that it is given.
  for (const { key, isPrefix } of named) if (isPrefix && key.endsWith('.')) bindings.addScope(key);
  const { literals = [] } = scanOf(tokens, uses);
  return {
    uses,
    literals: [...literals, ...listedMembers(tokens), ...possibleGroups(tokens, named)],
    scopes: [...bindings.scopes],
  };
}

export function scriptUses(tokens: PairedTokens, functions: readonly string[]): KeyUse[] {
  return scanScriptTokens(tokens, functions).uses;
}
