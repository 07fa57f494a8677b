import { mayHaveUnread } from '../../model/catalog.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import type { Runtime } from '../../runtimes/runtime.ts';
import { holdsShopwareSnippets } from '../../runtimes/shopware.ts';
import { type Address, groupOf, namesFileInKey, WITH_NAMESPACE } from '../addresses.ts';
import { type CodeFile, lineAt } from '../code.ts';
import { isWrittenFor } from '../files/languages.ts';
import { isOutOfScannersReach, type Ledgers } from '../ledger.ts';
import type { KeyUse } from '../scanner.ts';
import { mayBeInIndexModule } from './index-modules.ts';
import { mayBeInlineMessage } from './inline-messages.ts';
import { inOwnPackage } from './package-names.ts';
import { fits, GAP } from './patterns.ts';
import type { Scope } from './scope.ts';

/** What is known around a use whose key no set has. */
export interface Circumstances {
  file: CodeFile;
  scope: Scope;
  /** The set that the file uses most. */
  favourite: TranslationSet | undefined;
  /** Whether a function of the file finds keys below a prefix that it was not seen to get. */
  hasHiddenPrefix: boolean;
  ledgers: Ledgers;
  runtimes: readonly Runtime[];
}

/** Records the use with the set that should have its key, unless something else may define it. */
export function recordUndefined(use: KeyUse, around: Circumstances): void {
  const { file, scope, ledgers } = around;
  const all = scope.directory.addressesOf(use);
  const others = all?.others.filter(isComplete) ?? [];
  const stated = [
    ...(all?.stated.filter(isComplete) ?? []),
    ...inOwnPackage(use.key, others, scope, ledgers),
  ];
  if (stated.length === 0 && /^[\w-]+::/.test(use.key)) return;
  // What an index module imports is not unread, where it is a set of its own.
  const mounted = others.filter(({ isMounted }) => isMounted).slice(0, 1);
  const placed = inDeepestFiles(others, around);
  const meant = [stated, mounted, placed, others].find(({ length }) => length > 0) ?? [];
  if (meant.some(mayBeUnread) || isFrameworkKey(use, around)) return;
  if (mayBeInIndexModule(use.key, scope) || mayBeInlineMessage(use.key, scope)) return;
  if (use.namespaces && stated.length === 0 && scope.sets.every(isNamespace)) return;
  const choices =
    stated.length > 0
      ? nearestOfFirstName(stated, scope)
      : likeliest(placed.length > 0 ? placed : possibleHomes(use, others, around), around);
  const [home] = choices;
  if (!home || isPlatformKey(home, ledgers) || ledgers.get(home.set)?.isLibraryKey(home.key)) return;
  if (isInGroupOfDependency(home, around)) return;
  const spellings = ledgers.get(home.set)?.spellings;
  const { inCode, inFile = '' } = spellings?.mountOf(home.key) ?? {};
  const isAsWritten = home.key === use.key && stated.length === 0;
  ledgers.get(home.set)?.undefinedUses.push({
    key: inCode === '' && !home.key.startsWith(inFile) ? inFile + home.key : home.key,
    lacksLevel: isAsWritten && (use.isUnbound ? around.hasHiddenPrefix : spellings?.isBelowLevel === true),
    written: use.key,
    place: file.source.placeAt(use.offset),
    line: lineAt(file, use.offset),
    isGuess: choices.length > 1,
    candidates: choices.map(({ set }) => set),
    // One that the key itself names outranks those of its function.
    namespaces: WITH_NAMESPACE.exec(use.key)?.[2] === home.key ? undefined : use.namespaces,
    isUnbound: use.isUnbound,
    maker: use.maker,
  });
}

/** Of the files that the program puts above a key, those that are nearest to it. */
function inDeepestFiles(addresses: readonly Address[], { scope, ledgers }: Circumstances): Address[] {
  const placed = addresses.flatMap(({ set, key }) => {
    const spellings = scope.homes.includes(set) ? ledgers.get(set)?.spellings : undefined;
    const depth = (spellings?.isBelowLevel && spellings.mountOf(key)?.inCode.length) || 0;
    return depth > 0 ? { set, key: key.slice(depth), depth } : [];
  });
  const deepest = Math.max(...placed.map(({ depth }) => depth));
  return placed.filter(({ depth }) => depth === deepest);
}

function isInGroupOfDependency(address: Address, { file, ledgers }: Circumstances): boolean {
  const { code, mergesNeighbours } = address.set.runtime;
  // A library can add keys only where the runtime or the program merges its texts with the project's.
  if (!code?.groupsOfLibrary || !(mergesNeighbours || code.mergesLibraries)) return false;
  const libraries = file.packages.librariesOf(file.source.path);
  const groups = libraries.flatMap((name) => code.groupsOfLibrary?.(name, address.set) ?? []);
  // The first word of a name is too common to excuse a group that the project has.
  const mayBeFamily = mergesNeighbours && !hasFirstLevel(address, ledgers);
  const families = mayBeFamily ? libraries.map((name) => name.replace(/-.*/, '')) : [];
  return [...groups, ...families].some((group) => fits(address.key, `${group}.${GAP}`.split(GAP)));
}

function isComplete({ set }: Address): boolean {
  return !set.runtime.code?.overridesDependency?.(set);
}

/** A file that does not parse may have the key, and so may a spread. */
function mayBeUnread({ set, key }: Address): boolean {
  return set.catalogs.some(({ state }) => state === 'broken') || mayHaveUnread(set.reference, key);
}

/** Where each set is a namespace, one without a set is a dependency's. */
function isNamespace(set: TranslationSet): boolean {
  return groupOf(set) !== set.settings.name || Boolean(set.settings.group);
}

/** Where no set's runtime is known, any whose programs have such files may be at work. */
function isFrameworkKey({ key }: KeyUse, { file, scope, runtimes }: Circumstances): boolean {
  const sets = scope.homes.length > 0 ? scope.homes : scope.sets;
  const possible = sets.some(isKnown) ? [] : runtimes.filter((one) => isWrittenFor(file.source.path, one));
  return [...sets.map(({ runtime }) => runtime), ...possible].some(({ code }) =>
    code?.frameworkKeys?.test(key),
  );
}

function nearestOfFirstName(stated: readonly Address[], { nearest }: Scope): Address[] {
  const [first] = stated;
  const near = stated.find(
    ({ set }) => first && groupOf(set) === groupOf(first.set) && nearest.includes(set),
  );
  return near ? [near] : stated.slice(0, 1);
}

/** `cart.title` belongs in `cart.json` as `title`, where the program is seen to load each file under its name. */
function possibleHomes(
  { key, namespaces = [] }: KeyUse,
  addresses: Address[],
  { scope, ledgers }: Circumstances,
): Address[] {
  const inReach = addresses.filter(({ set }) => scope.homes.includes(set));
  const grouped = inReach.filter(
    (one) =>
      (one.isMounted === true || key === `${groupOf(one.set)}.${one.key}`) &&
      ledgers.get(one.set)?.isNamedInKeys,
  );
  if (grouped.length > 0) return grouped;
  // A namespace that is no file may be a group.
  const [namespace = ''] = namespaces;
  const inGroup = inReach.filter(
    (one) => one.key === `${namespace}.${key}` && ledgers.get(one.set)?.has(namespace),
  );
  if (inGroup.length > 0) return inGroup;
  // A package that does not name keys as a set's other users do has texts of its own.
  const fits = ({ set }: Address) =>
    scope.nearest.includes(set) || !ledgers.get(set)?.isNamedInKeys || key.includes('.');
  return inReach.filter((one) => one.key === key && fits(one));
}

/** The sets that an unknown key fits best. */
function likeliest(
  addresses: Address[],
  { file, scope, favourite, ledgers, runtimes }: Circumstances,
): Address[] {
  const defaultGroups = runtimes.flatMap(({ code }) => code?.defaultGroups ?? []);
  const tests: ((address: Address) => boolean)[] = [
    ({ set }) => file.sets?.includes(set.settings.name) ?? false,
    ({ set }) => !isOutOfScannersReach(set) || set === favourite,
    ({ set }) => !namesFileInKey(set) || set.settings.group === undefined,
    (address) => hasFirstLevel(address, ledgers),
    ({ set }) => scope.nearest.includes(set),
    ({ set }) => set === favourite,
    ({ set }) => defaultGroups.includes(groupOf(set)),
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), addresses);
}

function hasFirstLevel({ set, key }: Address, ledgers: Ledgers): boolean {
  return ledgers.get(set)?.has(key.split('.', 1).join('')) ?? false;
}

function isPlatformKey(address: Address, ledgers: Ledgers): boolean {
  return holdsShopwareSnippets(address.set) && !hasFirstLevel(address, ledgers);
}
