// A script may hand the runtime texts that it spells out itself, beside those of the locale files.
import { remembered } from '../../model/collections.ts';
import { isScript } from '../files/languages.ts';
import type { Scope } from './scope.ts';

const MEMBER = /(?<=[{,\s]["']?)[\w.-]{1,200}(?=["']?:\s{0,40}["'`{[])/g;

/** Whether such a script has a member for the key, or for each of its levels. */
export function mayBeInlineMessage(key: string, scope: Scope): boolean {
  return membersOfScripts(scope).some(
    (names) => names.has(key) || key.split('.').every((level) => names.has(level)),
  );
}

const membersOfScripts = remembered(({ files, homes }: Scope) => {
  const signs = [...new Set(homes.flatMap(({ runtime }) => runtime.code?.handsOverMessages ?? []))];
  return files
    .filter(({ source: { path, text } }) => isScript(path) && signs.some((sign) => sign.test(text)))
    .map(({ source }) => new Set(source.text.match(MEMBER)));
});
