// A script may hand the runtime texts that it spells out itself, beside those of the locale files.
import { remembered } from '../../model/collections.ts';
import type { SourceText } from '../../model/place.ts';
import { isScript } from '../files/languages.ts';
import type { Scope } from './scope.ts';

const MEMBER = /(?<=[{,\s]["']?)[\w.-]{1,200}(?=["']?:\s{0,40}["'`{[])/g;
const NAMED_FOR_MESSAGES = /(?:^|\/)i18n(?:\/[\w-]+)?\.\w+$/;

/** Whether such a script has a member for each level of the key. */
export function mayBeInlineMessage(key: string, scope: Scope): boolean {
  return membersOfScripts(scope).some((names) => key.split('.').every((level) => names.has(level)));
}

const membersOfScripts = remembered(({ files, homes }: Scope) => {
  const signs = [...new Set(homes.flatMap(({ runtime }) => runtime.code?.handsOverMessages ?? []))];
  const mayHoldMessages = ({ path, text }: SourceText) =>
    signs.some((sign) => NAMED_FOR_MESSAGES.test(path) || sign.test(text));
  return files
    .filter(({ source }) => isScript(source.path) && mayHoldMessages(source))
    .map(({ source }) => new Set(source.text.match(MEMBER)?.flatMap((name) => name.split('.'))));
});
