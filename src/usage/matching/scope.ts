import { posix } from 'node:path';
import { getOrCreate, groupBy } from '../../model/collections.ts';
import { fileOf } from '../../model/settings.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import { Directory } from '../addresses.ts';
import type { CodeFile } from '../code.ts';
import { isScript, isWrittenFor, programmingLanguageOf } from '../files/languages.ts';
import { isOutOfScannersReach, type Ledgers } from '../ledger.ts';
import { Relations } from './relations.ts';

/** Files of one package and language, and the sets that they can use. */
export interface Scope {
  files: readonly CodeFile[];
  sets: readonly TranslationSet[];
  directory: Directory;
  /** The sets that the files are known or seen to use. Only these can be said to lack a key. */
  homes: readonly TranslationSet[];
  /** Those of the files' own `<usage>`, or else of their own package. */
  nearest: readonly TranslationSet[];
}

/** Fewer keys that only another language's sets have may be chance, unless the files are scripts. */
const KEYS_THAT_PROVE_USE = 3;

export function scopesOf(code: readonly CodeFile[], ledgers: Ledgers): Scope[] {
  const relations = new Relations(code);
  const stated = new Set(code.flatMap(({ sets }) => sets ?? []));
  const groups = groupBy(code, ({ packages, source: { path }, sets, kind }) =>
    [packages.of(path).folder, programmingLanguageOf(path), kind, ...(sets ?? [])].join('\0'),
  );
  return [...groups.values()].flatMap((files) => {
    const [file] = files;
    if (!file) return [];
    const { related, nearest, others } = setsAround(file, [...ledgers.keys()], relations, stated);
    const native = related.filter((set) => isNative(file, set));
    const foreign = [...related.filter((set) => !native.includes(set)), ...others];
    const borrowed = borrowedBy(files, native, foreign, ledgers);
    const isUsable = (set: TranslationSet) =>
      native.length === 0 || native.includes(set) || borrowed.includes(set);
    const sets = [...ledgers.keys()].filter(
      (set) => (related.includes(set) || others.includes(set)) && isUsable(set),
    );
    const directory = new Directory(sets);
    const own = file.packages.of(file.source.path);
    const isMadeFor = (set: TranslationSet) =>
      nearest.includes(set) || relations.isMadeFor(own, file.packages.of(pathOfSet(set) ?? ''));
    const used = [...native, ...borrowed];
    const homes =
      used.every(isMadeFor) || findsMostKeys(files, directory, ledgers) ? used : used.filter(isMadeFor);
    return { files, sets, directory, homes, nearest };
  });
}

export function pathOfSet({ reference }: TranslationSet): string | undefined {
  const path = fileOf(reference.locale);
  return path && posix.normalize(path);
}

function isNative({ source, sets }: CodeFile, set: TranslationSet): boolean {
  if (isOutOfScannersReach(set) && !sets?.includes(set.settings.name)) return false;
  return !isKnown(set) || isWrittenFor(source.path, set.runtime) !== false;
}

/** `others` are for code that has no texts of its own, and so may use anyone's. */
function setsAround(
  file: CodeFile,
  all: readonly TranslationSet[],
  relations: Relations,
  stated: ReadonlySet<string>,
): Record<'related' | 'nearest' | 'others', TranslationSet[]> {
  const own = file.packages.of(file.source.path);
  const packageOf = (set: TranslationSet) => file.packages.of(pathOfSet(set) ?? '');
  const inPackage = all.filter((set) => packageOf(set) === own);
  const isRelated = (set: TranslationSet) => relations.runTogether(own, packageOf(set));
  // A folder that holds several applications says nothing of which is whose.
  const isAboutPackage = inPackage.length === 0 || file.folder.startsWith(own.folder);
  const named = all.filter(
    (set) => file.sets?.includes(set.settings.name) && (isAboutPackage || isRelated(set)),
  );
  const isAnothers = (set: TranslationSet) =>
    named.length > 0 && stated.has(set.settings.name) && !relations.dependsOn(own, packageOf(set));
  const related = all.filter((set) => named.includes(set) || (isRelated(set) && !isAnothers(set)));
  const hasOwn = named.length > 0 || inPackage.some((set) => isNative(file, set));
  const others = all.filter((set) => !related.includes(set) && !hasOwn);
  return { related, nearest: named.length > 0 ? named : inPackage, others };
}

/** A library may have a function and texts of its own, and share a few keys with its host by chance. */
function findsMostKeys(files: readonly CodeFile[], directory: Directory, ledgers: Ledgers): boolean {
  const uses = files.flatMap((file) => file.uses).filter(({ isPrefix }) => !isPrefix);
  const found = uses.filter((use) =>
    directory.allAddressesOf(use).some(({ set, key }) => ledgers.get(set)?.has(key)),
  );
  return found.length * 2 > uses.length;
}

/** The sets of other runtimes or packages that the files are seen to use, as scripts may use Laravel's. */
function borrowedBy(
  files: readonly CodeFile[],
  native: readonly TranslationSet[],
  foreign: readonly TranslationSet[],
  ledgers: Ledgers,
): TranslationSet[] {
  const [file] = files;
  if (!file || foreign.length === 0) return [];
  const ownerOf = (set: TranslationSet) =>
    `${set.runtime.name}\0${file.packages.of(pathOfSet(set) ?? '').folder}`;
  const directory = new Directory([...native, ...foreign]);
  const keysByOwner = new Map<string, Set<string>>();
  for (const use of files.flatMap(({ uses }) => uses)) {
    const hits = directory.allAddressesOf(use).filter(({ set, key }) => ledgers.get(set)?.has(key));
    if (hits.some(({ set }) => native.includes(set))) continue;
    for (const { set } of hits) getOrCreate(keysByOwner, ownerOf(set), () => new Set()).add(use.key);
  }
  const needed = native.length === 0 || isScript(file.source.path) ? 1 : KEYS_THAT_PROVE_USE;
  return foreign.filter((set) => (keysByOwner.get(ownerOf(set))?.size ?? 0) >= needed);
}
