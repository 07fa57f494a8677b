import type { TranslationSet } from '../../project/translation-set.ts';
import type { Directory } from '../addresses.ts';
import type { CodeFile } from '../code.ts';
import { isTemplate, isWrittenFor, seemsToTranslate } from '../files/languages.ts';
import { isOutOfScannersReach, type Ledgers } from '../ledger.ts';
import type { Scope } from '../matching/scope.ts';
import { possibleKeysIn } from './possible-keys.ts';

/** Notes with each set the files that no scanner reads, and that may use any key of it. */
export function recordUnreadFiles({ files, sets, directory }: Scope, ledgers: Ledgers): void {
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

/** A key of one word is in many a file by chance. */
function setsNamedBy(file: CodeFile, directory: Directory, ledgers: Ledgers): Set<TranslationSet> {
  const dotted = new Set(possibleKeysIn(file).filter((text) => /\w\.\w/.test(text)));
  const addresses = [...dotted].flatMap((key) => directory.allAddressesOf({ key }));
  return new Set(addresses.filter(({ set, key }) => ledgers.get(set)?.hasMessage(key)).map(({ set }) => set));
}
