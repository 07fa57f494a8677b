// `t(upperFirst(kind))` finds `Archive` by a text that the code has as `archive`.
import { withoutCaseStyle } from '../addresses.ts';
import type { CodeFile } from '../code.ts';
import { isScript } from '../files/languages.ts';
import type { Ledgers } from '../ledger.ts';
import type { Scope } from '../matching/scope.ts';
import { possibleKeysIn } from './possible-keys.ts';

const RECASING =
  /(?:(?:[lL]ower|[uU]pper|camel|snake|kebab|start)Case|[uU]pperFirst|[cC]apitali[sz]e\w{0,20})\(/;

export function recordRecasedKeys(
  code: readonly CodeFile[],
  scopes: readonly Scope[],
  ledgers: Ledgers,
): void {
  const sets = new Set(scopes.filter(({ files }) => files.some(recasesKey)).flatMap((scope) => scope.sets));
  if (sets.size === 0) return;
  const texts = new Set(code.flatMap(possibleKeysIn).map(plain));
  for (const set of sets) {
    const ledger = ledgers.get(set);
    for (const key of set.reference.entries.keys())
      if (ledger?.spellings.inCode(key).some((name) => texts.has(plain(name)))) ledger.use(key);
  }
}

function recasesKey({ uses, source: { path, text } }: CodeFile): boolean {
  return isScript(path) && uses.some(({ key, isPrefix }) => isPrefix && key === '') && RECASING.test(text);
}

function plain(text: string): string {
  return withoutCaseStyle(text).replaceAll(' ', '');
}
