// The ways to reach keys through the group or the file that holds them.
import { posix } from 'node:path';
import { getOrCreate } from '../model/collections.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { CodeFile } from './code.ts';
import { isScript } from './languages.ts';
import type { Ledger, Ledgers } from './ledger.ts';
import { pathOfSet, type Scope } from './scope.ts';

/** As `.title` and `_hint` are. */
const END_OF_KEY = /^[._-]\w[\w.-]{0,99}$/;
const MEMBER_CHAIN = /(?<![\w.'"`])\w{1,99}(?:\??\.\w{1,99}){1,10}/g;
const LONGEST_KEY = 200;

/** `written` are the texts of the scope's files, and `open` the sets that a variable key may mean. */
export function recordBuiltKeys(
  scope: Scope,
  written: readonly string[],
  open: ReadonlySet<TranslationSet>,
  ledgers: Ledgers,
): void {
  // A text that a function is bound to stands for no key.
  const bound = new Set(scope.files.flatMap(({ scopes = [] }) => scopes));
  const texts = new Set(written.filter((text) => !bound.has(text)));
  const endings = new Set([...texts].filter((text) => END_OF_KEY.test(text)));
  const qualified = qualifiedTexts(texts, scope);
  for (const set of scope.sets) {
    const ledger = ledgers.get(set);
    if (!ledger) continue;
    const keys = [...set.reference.entries.keys()];
    for (const starts of open.has(set) ? [texts, qualified.get(set) ?? new Set<string>()] : [])
      recordFromParts(keys, starts, endings, ledger);
    for (const file of scope.files.filter((one) => loadsItself(one, set))) recordMembers(file, ledger);
  }
}

/** The texts that name a set's file before a key, each in the terms of that set. */
function qualifiedTexts(texts: ReadonlySet<string>, { directory }: Scope): Map<TranslationSet, Set<string>> {
  const bySet = new Map<TranslationSet, Set<string>>();
  for (const text of [...texts].filter((one) => /^[\w/-]+[.:][\w.-]+$/.test(one))) {
    for (const { set, key } of directory.allAddressesOf({ key: text }))
      if (key !== text) getOrCreate(bySet, set, () => new Set()).add(key);
  }
  return bySet;
}

/** `${section}.title`, where some text is the section. One of several levels is no group's name by chance. */
function recordFromParts(
  keys: readonly string[],
  texts: ReadonlySet<string>,
  endings: ReadonlySet<string>,
  ledger: Ledger,
): void {
  for (const key of keys) {
    for (const { 0: separator, index } of key.slice(0, LONGEST_KEY).matchAll(/[._-]/g)) {
      const start = key.slice(0, index);
      if (!texts.has(start)) continue;
      const isInnerGroup = separator === '.' && start.includes('.') && !ledger.hasMessage(start);
      if (isInnerGroup || endings.has(key.slice(index))) ledger.use(key);
    }
  }
}

function loadsItself({ source, literals = [] }: CodeFile, set: TranslationSet): boolean {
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
