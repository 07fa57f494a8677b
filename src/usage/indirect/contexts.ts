import { distinctKeys } from '../../model/catalog.ts';
import type { CodeFile } from '../code.ts';
import { isScript } from '../files/languages.ts';
import type { Ledgers } from '../ledger.ts';

const SEPARATOR = /\bcontextSeparator: ?["'`]([^"'`\n]{1,40})["'`]/;

/** A call with a context is recorded as using the keys that go on with `_`, but a program may set another sign. */
export function recordContexts(code: readonly CodeFile[], ledgers: Ledgers): void {
  const scripts = code.filter(({ source }) => isScript(source.path));
  for (const separator of new Set(scripts.flatMap(({ source }) => SEPARATOR.exec(source.text)?.[1] ?? []))) {
    for (const [set, ledger] of ledgers) {
      for (const key of distinctKeys(set).keys()) {
        const at = key.indexOf(separator);
        if (at > 0 && ledger.prefixes.has(`${key.slice(0, at)}_`)) ledger.use(key);
      }
    }
  }
}
