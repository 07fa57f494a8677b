// Some code loads a set as a plain table, such as the names of countries, and picks from it without any call.
import { posix } from 'node:path';
import { groupBy } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { CodeFile } from '../code.ts';
import { isScript } from '../files/languages.ts';
import type { Ledger, Ledgers } from '../ledger.ts';
import { pathOfSet, type Scope } from '../matching/scope.ts';

const LAST_FOLDER = /(?:^|\/)([^/\s]{1,99})\/(?:[^/\s]{1,40}\.\w{2,5})?$/;
const MEMBER_CHAIN = /(?<![\w.'"`])\w{1,99}(?:\??\.\w{1,99}){1,10}/g;

export function recordLoadedSets(
  code: readonly CodeFile[],
  scopes: readonly Scope[],
  ledgers: Ledgers,
): void {
  recordNamedFolders(code, ledgers);
  recordOpenedFiles(code, ledgers);
  for (const { files, sets } of scopes) {
    for (const set of sets) {
      const ledger = ledgers.get(set);
      if (ledger) for (const file of files.filter((one) => importsSet(one, set))) recordMembers(file, ledger);
    }
  }
}

/** Code names a folder of sets, and no call finds a key in it. */
function recordNamedFolders(code: readonly CodeFile[], ledgers: Ledgers): void {
  const texts = code.flatMap(({ literals = [] }) => literals);
  const named = new Set(texts.flatMap((text) => LAST_FOLDER.exec(text)?.[1] ?? []));
  for (const [folder, sets] of groupBy([...ledgers], ([set]) => posix.dirname(pathOfSet(set) ?? ''))) {
    const isCalled = sets.some(([, ledger]) => ledger.calls.length > 0);
    if (!isCalled && named.has(posix.basename(folder))) for (const [, ledger] of sets) ledger.useAll();
  }
}

/** A program that is no script opens a set's file by its name, and calls for none of its keys. */
function recordOpenedFiles(code: readonly CodeFile[], ledgers: Ledgers): void {
  const texts = code.flatMap(({ source, literals = [] }) => (isScript(source.path) ? [] : literals));
  const names = new Set(texts.map((text) => posix.basename(text)));
  for (const [set, ledger] of ledgers) {
    const path = pathOfSet(set);
    if (path && ledger.calls.length === 0 && names.has(posix.basename(path))) ledger.useAll();
  }
}

function importsSet({ source, literals = [] }: CodeFile, set: TranslationSet): boolean {
  const name = posix.basename(pathOfSet(set) ?? '');
  const namesFile = (text: string) => text === name || text.endsWith(`/${name}`);
  return name !== '' && isScript(source.path) && literals.some(namesFile);
}

/** `messages.app.name`, or `app.name` once `app` is taken out of the file's object. */
function recordMembers({ source }: CodeFile, ledger: Ledger): void {
  for (const chain of new Set(source.text.match(MEMBER_CHAIN))) {
    const levels = chain.split(/\??\./);
    const names = [levels, levels.slice(1)].flatMap((path) => [path, path.slice(0, -1)]);
    const name = names.map((path) => path.join('.')).find((one) => one.includes('.') && ledger.has(one));
    if (name !== undefined) ledger.use(name);
  }
}
