// Calls that cope without their key, for a reason that stands elsewhere in the file.
import type { KeyUse } from '../../scanner.ts';
import { endOfBlock } from './templates.ts';

const GUARD = /(?<![^\n])([ \t]*)(?![ \t])[^\n#]{0,120}?\bif defined\?[( ](?:::)?[A-Z]/g;

/** `tested` are the keys whose existence the file asks for. */
export function withOptionalUses(text: string, uses: KeyUse[], tested: ReadonlySet<string>): KeyUse[] {
  return withGuardedUses(text, uses).map((use) => (tested.has(use.key) ? { ...use, isOptional: true } : use));
}

/** Code below `if defined?(Plugin)` runs only with another gem, which may bring the texts for it. */
function withGuardedUses(text: string, uses: KeyUse[]): KeyUse[] {
  if (!text.includes('if defined?')) return uses;
  const isGuarded = new Uint8Array(text.length);
  const guards = new RegExp(GUARD);
  for (let found = guards.exec(text); found; found = guards.exec(text)) {
    guards.lastIndex = endOfBlock(text, found.index, found[1]?.length ?? 0);
    isGuarded.fill(1, found.index, guards.lastIndex);
  }
  return uses.map((use) => (isGuarded[use.offset] ? { ...use, isOptional: true } : use));
}
