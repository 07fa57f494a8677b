// Gives each call of a file to the sets that have its key.
import { groupBy } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import type { Runtime } from '../../runtimes/runtime.ts';
import { type Address, type Directory, groupOf, namesFileInKey, WITH_NAMESPACE } from '../addresses.ts';
import type { CodeFile } from '../code.ts';
import { isScript, isWrittenFor } from '../files/languages.ts';
import type { Ledgers } from '../ledger.ts';
import type { KeyUse } from '../scanner.ts';
import { fallbackAddressesOf } from './fallback-groups.ts';
import { GAP } from './patterns.ts';
import type { Scope } from './scope.ts';
import type { Circumstances } from './undefined-uses.ts';

interface Matching {
  ledgers: Ledgers;
  /** Of all sets, in reach or not. */
  everything: Directory;
  runtimes: readonly Runtime[];
}

/** Returns the uses whose keys no set has. */
export function recordCalls(
  file: CodeFile,
  scope: Scope,
  matching: Matching,
): { use: KeyUse; around: Circumstances }[] {
  const { ledgers, runtimes } = matching;
  const ownPrefixes = new Set(keyPrefixesOf(file));
  const found: TranslationSet[] = [];
  const lacking: KeyUse[] = [];
  const unbound: Record<'whole' | 'belowPrefix', KeyUse[]> = { whole: [], belowPrefix: [] };
  const excused: KeyUse[] = [];
  const lenders = scope.sets.filter(
    ({ runtime }) => runtime.code?.handsGroupsToScripts && isScript(file.source.path),
  );
  const usePattern = (pattern: string, sets = scope.sets) =>
    sets.filter((set) => ledgers.get(set)?.usePattern(pattern)).length > 0;
  for (const use of file.uses) {
    if (use.pattern !== undefined) usePattern(use.pattern);
    const addresses = addressesOf(use, scope, matching).filter((one) => !lacksFileName(use, one, file));
    // Another file may have bound the function to any prefix.
    const isBelowAny =
      use.isUnbound === true &&
      use.key !== '' &&
      isScript(file.source.path) &&
      usePattern(`${GAP}.${use.key}${use.isPrefix ? GAP : ''}`);
    if (use.isPrefix) {
      if (use.key !== '') usePattern(`${GAP}.${use.key}${GAP}`, lenders);
      for (const { set, key } of use.key === '' ? [] : addresses) ledgers.get(set)?.prefixes.add(key);
      for (const set of use.isUnbound ? scope.sets : []) ledgers.get(set)?.unboundPrefixes.add(use.key);
      continue;
    }
    const certain = addresses.filter(({ set, key }) => ledgers.get(set)?.use(key));
    if (use.isUnbound && certain.length > 0) unbound.whole.push(use);
    else if (isBelowAny) unbound.belowPrefix.push(use);
    const possible = use.isUnbound ? addressesBelow(ownPrefixes, use, scope, ledgers) : [];
    const hits = inTermsOfFiles(
      [...certain, ...possible.filter(({ set, key }) => ledgers.get(set)?.use(key))],
      ledgers,
    );
    for (const { set, key: name, isMounted } of hits) {
      const ledger = ledgers.get(set);
      const isAmbiguous = hits.length > 1 || certain.length === 0;
      ledger?.calls.push({ use, file, name, keys: ledger.keysOf(name), isAmbiguous });
      if (ledger && (isMounted || use.key === `${groupOf(set)}.${name}`)) ledger.isNamedInKeys = true;
      found.push(set);
    }
    if (hits.length > 0 || use.fallbacks?.some((one) => usePattern(one))) continue;
    if (usePattern(`${GAP}.${use.key}`, lenders)) continue;
    if (!use.isOptional && use.key !== '') (isBelowAny ? excused : lacking).push(use);
  }
  const mayHavePrefix = prefixTest(unbound);
  for (const use of excused) if (!mayHavePrefix(use)) lacking.push(use);
  lacking.sort((a, b) => a.offset - b.offset);
  const hasHiddenPrefix = unbound.belowPrefix.some(mayHavePrefix);
  const favourite = [...groupBy(found, (set) => set)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  const around = { file, scope, favourite, hasHiddenPrefix, ledgers, runtimes };
  return file.mayBeForeign ? [] : lacking.map((use) => ({ use, around }));
}

/** A function that finds most of a file's keys as they are written has no prefix. */
function prefixTest({
  whole,
  belowPrefix,
}: Record<'whole' | 'belowPrefix', KeyUse[]>): (use: KeyUse) => boolean {
  const keysByMaker = (uses: KeyUse[]) =>
    new Map(
      Array.from(
        groupBy(uses, ({ maker }) => maker),
        ([maker, own]) => [maker, new Set(own.map(({ key }) => key)).size],
      ),
    );
  const [asWritten, below] = [keysByMaker(whole), keysByMaker(belowPrefix)];
  return ({ maker }) => (asWritten.get(maker) ?? 0) <= (below.get(maker) ?? 0);
}

/** A call may reach one name in two spellings. */
function inTermsOfFiles(addresses: readonly Address[], ledgers: Ledgers): Address[] {
  const all = addresses.map((one) => ({
    ...one,
    key: ledgers.get(one.set)?.spellings.inFile(one.key) ?? one.key,
  }));
  return [...groupBy(all, ({ set }) => set).values()].flatMap((own) => [
    ...new Map(own.map((one) => [one.key, one])).values(),
  ]);
}

/** Code that names another package's namespace, and has none of that name, means that package. */
function addressesOf(use: KeyUse, scope: Scope, { everything, ledgers }: Matching): Address[] {
  const { stated = [], others = [] } = scope.directory.addressesOf(use) ?? {};
  const namesOwner = use.namespaces !== undefined || use.key.includes(':') || WITH_NAMESPACE.test(use.key);
  const afar = namesOwner && stated.length === 0 ? everything.addressesOf(use)?.stated : undefined;
  const own = [...(afar ?? stated), ...others];
  const isFound = own.some(({ set, key }) => ledgers.get(set)?.has(key));
  return isFound && !use.isPrefix ? own : [...own, ...fallbackAddressesOf(use, scope)];
}

/** `__('title')` does not reach the `title` of `shop.php`. A wrapper or a script may be bound to that file. */
function lacksFileName(use: KeyUse, { set, key }: Address, { source }: CodeFile): boolean {
  if (key !== use.key || use.isUnbound || use.namespaces) return false;
  return namesFileInKey(set) && isKnown(set) && isWrittenFor(source.path, set.runtime) === true;
}

/** A file that names no namespace got its function from another, which may have bound it to any. */
function addressesBelow(
  prefixes: ReadonlySet<string>,
  use: KeyUse,
  scope: Scope,
  ledgers: Ledgers,
): Address[] {
  return scope.sets.flatMap((set) => {
    const below = ledgers.get(set)?.prefixesAbove(use.key) ?? [];
    const keys = below
      .filter((one) => prefixes.size === 0 || prefixes.has(one))
      .map((one) => `${one}.${use.key}`);
    return [...(use.namespaces ? [use.key] : []), ...keys].map((key) => ({ set, key }));
  });
}

/** Without the namespace that one may start with. */
export function keyPrefixesOf({ scopes = [] }: CodeFile): string[] {
  return scopes.flatMap((scope) => [scope.slice(scope.indexOf(':') + 1), scope.replace(':', '.')]);
}
