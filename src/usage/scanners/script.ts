import type { KeyUse, Scan, Scanner } from '../scanner.ts';
import { Bindings } from './script/bindings.ts';
import { callUses } from './script/calls.ts';
import { descriptorUses } from './script/descriptors.ts';
import { elementUses, tagsIn } from './script/elements.ts';
import { scriptTokens } from './script/lexer.ts';
import { PairedTokens, scanOf } from './tokens.ts';

export { scriptTokens };

export const scanScript: Scanner = (text, { path, functions }) =>
  scanScriptTokens(new PairedTokens(scriptTokens(text, 0, !/\.[cm]?ts$/.test(path))), functions);

export function scanScriptTokens(tokens: PairedTokens, functions: readonly string[]): Scan {
  const bindings = new Bindings(tokens);
  const tags = tagsIn(tokens);
  const isLingui = tokens.all.some(({ text }) => text.startsWith('@lingui/'));
  const uses = [
    ...callUses(bindings, functions),
    ...tags.flatMap((tag) => elementUses(bindings, tag, isLingui)),
    ...descriptorUses(bindings, tags),
  ].sort((a, b) => a.offset - b.offset);
  // A function of the file may put such a prefix before the keys that it is given.
  for (const { key, isPrefix } of uses) if (isPrefix && key.endsWith('.')) bindings.addScope(key);
  return { ...scanOf(tokens, uses), scopes: [...bindings.scopes] };
}

export function scriptUses(tokens: PairedTokens, functions: readonly string[]): KeyUse[] {
  return scanScriptTokens(tokens, functions).uses;
}
