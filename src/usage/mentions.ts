// The ways to reach a key without a call that spells it out.
import { placeholdersOf } from '../messages/placeholders.ts';
import { SYNTAXES } from '../messages/syntaxes/index.ts';
import { textOf } from '../model/entry.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { Directory } from './addresses.ts';
import { recordBuiltKeys } from './built-keys.ts';
import type { CodeFile } from './code.ts';
import { isTemplate, isWrittenFor } from './languages.ts';
import { isOutOfScannersReach, type Ledgers } from './ledger.ts';
import type { Scope } from './scope.ts';
import { headsIn, isStartOfKey, seemsToTranslate, textsInSource, valuesInData } from './unscanned.ts';

const KEY_IN_BRACES = /(?<=\{\{ ?)[\w-]+(?:\.[\w-]+)+(?= ?\}\})/g;

export function recordReferences(ledgers: Ledgers): void {
  const directory = new Directory([...ledgers.keys()]);
  for (const key of new Set([...ledgers.keys()].flatMap(referencesIn)))
    for (const address of directory.allAddressesOf({ key })) ledgers.get(address.set)?.mention(address.key);
}

/** The keys that messages include, as in `$t(other)`, `@:other` and Transloco's `{{group.other}}`. */
function referencesIn({ catalogs, dialect }: TranslationSet): string[] {
  const linked = { ...dialect, syntaxes: SYNTAXES.filter(({ includesMessages }) => includesMessages) };
  const texts = catalogs.flatMap(({ entries }) =>
    Array.from(entries.values(), textOf).filter((text) => /\$t\(|@[.:]|\{\{/.test(text)),
  );
  return texts.flatMap((text) => [
    ...placeholdersOf(text, linked).flatMap(({ refersTo }) => refersTo ?? []),
    ...(text.match(KEY_IN_BRACES) ?? []),
  ]);
}

/** A variable key may hold any text of the project, even one that a server or a data file sends. */
export function recordTexts(scopes: readonly Scope[], ledgers: Ledgers): void {
  const open = new Set([
    ...scopes.filter(({ files }) => files.some(hasVariableKey)).flatMap(({ sets }) => sets),
    ...[...ledgers.keys()].filter(({ runtime }) => runtime.code?.keysForText !== undefined),
  ]);
  const directory = new Directory([...ledgers.keys()]);
  for (const scope of scopes) recordBuiltKeys(scope, scope.files.flatMap(textsOf), open, ledgers);
  for (const { files, sets } of scopes) {
    const isUnread = files.some(({ kind }) => kind === 'unread');
    if (open.size === 0 && !isUnread) continue;
    const inReach = new Set(sets);
    const called = new Set(files.flatMap(({ uses }) => uses.map(({ key }) => key)));
    // What a call names is translated on the spot, and so is not sent to another application.
    const mayReach = (set: TranslationSet, text: string) =>
      inReach.has(set) ? open.has(set) || isUnread : open.has(set) && !called.has(text);
    for (const text of new Set(files.flatMap(textsOf))) {
      for (const { set, key } of directory.allAddressesOf({ key: text })) {
        if (key === '' && !text.endsWith('.')) continue;
        if (!mayReach(set, text)) continue;
        for (const name of set.runtime.code?.keysForText?.(key) ?? [key]) ledgers.get(set)?.mention(name);
        if (isStartOfKey(text)) ledgers.get(set)?.prefixes.add(key);
      }
    }
  }
}

function textsOf({ kind, literals = [], source: { text } }: CodeFile): string[] {
  if (kind === 'data') return valuesInData(text);
  return [...(kind === 'unread' ? textsInSource(text) : literals), ...headsIn(text)];
}

function hasVariableKey({ uses }: CodeFile): boolean {
  return uses.some(({ key, isPrefix, isOptional }) => isOptional === true || (isPrefix && key === ''));
}

/** Notes with each set the files that no scanner reads, and that may use any key of it. */
export function recordUnread(scopes: readonly Scope[], ledgers: Ledgers): void {
  for (const { files, sets, directory } of scopes) {
    for (const file of files.filter(({ kind }) => kind === 'unread')) {
      const { path } = file.source;
      const named = setsNamedBy(file, directory, ledgers);
      const translates = seemsToTranslate(file.source.text);
      // Such a template asks Python's gettext, whatever else stands beside it.
      const isDjango = /\{% load [\w ]{0,99}\bi18n\b/.test(file.source.text);
      for (const set of sets) {
        const isInItsLanguage = isWrittenFor(isDjango ? `${path}.py` : path, set.runtime) !== false;
        const isItsProgram = isOutOfScannersReach(set) && !isTemplate(path);
        if (isInItsLanguage && (translates || isItsProgram || named.has(set)))
          ledgers.get(set)?.unreadUsers.push(path);
      }
    }
  }
}

/** A key of one word is in many a file by chance. */
function setsNamedBy(file: CodeFile, directory: Directory, ledgers: Ledgers): Set<TranslationSet> {
  const dotted = new Set(textsOf(file).filter((text) => /\w\.\w/.test(text)));
  const addresses = [...dotted].flatMap((key) => directory.allAddressesOf({ key }));
  return new Set(addresses.filter(({ set, key }) => ledgers.get(set)?.hasMessage(key)).map(({ set }) => set));
}
