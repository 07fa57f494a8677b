// A program joins its locale files into one tree in code of its own, which may put a file below any level. Where each
// file went is told by the keys that scripts name.
import { posix } from 'node:path';
import { getOrCreate, groupBy, sumOf } from '../../model/collections.ts';
import { fileOf } from '../../model/settings.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { Runtime } from '../../runtimes/runtime.ts';
import { groupOf, withoutCaseStyle } from '../addresses.ts';
import type { CodeFile } from '../code.ts';
import { isForScripts, isOfScripts } from '../files/languages.ts';

/** Code writes `inCode` where the keys of the file have `inFile`. One is empty, and the other ends in a dot. */
export interface Mount {
  inCode: string;
  inFile: string;
}

export interface Placement {
  mounts: readonly Mount[];
  /** Whether code mostly finds the keys below a level, so that one without that level cannot be in the file. */
  isBelowLevel: boolean;
}

type Names = ReadonlyMap<string, unknown>;

/** For each start, how many keys of the code are that start and a name of the set. */
type Tally = Map<string, number>;

const DEEPEST_MOUNT = 6;
/** Fewer keys that end as those of a file do may be chance, unless its path names their start. */
const KEYS_THAT_PROVE_MOUNT = 3;
const DOTTED = /^[\w$-]+(?:[.:][\w$-]+)+\.?$/;

export function placementsOf(
  namesBySet: ReadonlyMap<TranslationSet, Names>,
  code: readonly CodeFile[],
  runtimes: readonly Runtime[],
): Map<TranslationSet, Placement> {
  const keys = new Set(code.filter(({ source }) => isOfScripts(source.path)).flatMap(wholeKeysIn));
  const sets = keys.size === 0 ? [] : [...namesBySet].filter(([set]) => isForScripts(set));
  const tallies = talliesOf(keys, sets);
  const namespaces = runtimes.flatMap(({ code: conventions }) => conventions?.defaultGroups ?? []);
  return new Map(
    sets.map(([set, names]) => {
      const tally = tallies.get(set) ?? new Map<string, number>();
      const direct = tally.get('') ?? 0;
      const starts = provenStarts(set, tally);
      // The resources of i18next have their namespaces as the first level.
      const wrappers = namespaces.filter(
        (name) => names.has(name) && [...keys].filter((key) => names.has(`${name}.${key}`)).length > direct,
      );
      const mounts = [
        ...starts.map((inCode) => ({ inCode, inFile: '' })),
        ...wrappers.map((name) => ({ inCode: '', inFile: `${name}.` })),
      ];
      return [set, { mounts, isBelowLevel: sumOf(starts, (start) => tally.get(start) ?? 0) > direct }];
    }),
  );
}

/** The start of a built key counts up to its last dot, as the name of a group. */
function wholeKeysIn({ uses, literals = [] }: CodeFile): string[] {
  const called = uses.flatMap(({ key, isPrefix, namespaces = [] }) => {
    const whole = isPrefix ? key.slice(0, Math.max(key.lastIndexOf('.'), 0)) : key;
    return whole === '' ? [] : [whole, ...namespaces.slice(0, 1).map((name) => `${name}.${whole}`)];
  });
  return [...called, ...literals.filter((text) => DOTTED.test(text))].map((key) => key.replace(/\.$/, ''));
}

function talliesOf(keys: Set<string>, sets: [TranslationSet, Names][]): Map<TranslationSet, Tally> {
  const owners = new Map<string, TranslationSet[]>();
  for (const [set, names] of sets)
    for (const name of names.keys()) getOrCreate(owners, name, () => []).push(set);
  const ownStarts = new Map(sets.map(([set]) => [set, startOfPath(set)]));
  const folderStarts = new Map(sets.map(([set]) => [set, startOfFolder(set)]));
  const byFileName = groupBy(ownStarts.keys(), fileNameOf);
  const tallies = new Map<TranslationSet, Tally>();
  for (const key of keys) {
    const levels = key.split('.');
    const readings = Array.from({ length: Math.min(levels.length, DEEPEST_MOUNT) + 1 }, (_, depth) => {
      const start = depth === 0 ? '' : `${levels.slice(0, depth).join('.')}.`;
      const isWholeFile = depth === levels.length && depth > 1;
      const fitting = isWholeFile ? byFileName.get(lastLevelOf(start)) : owners.get(key.slice(start.length));
      return (fitting ?? []).map((set) => ({ set, start }));
    }).flat();
    // A key that a file has where its path would put it says nothing of other files.
    const liesAt = (starts: typeof ownStarts) =>
      readings.filter(({ set, start }) => !start || withoutCaseStyle(start) === starts.get(set));
    const likeliest = [liesAt(ownStarts), liesAt(folderStarts), readings].find(({ length }) => length > 0);
    for (const { set, start } of likeliest ?? []) {
      const tally = getOrCreate(tallies, set, (): Tally => new Map());
      tally.set(start, (tally.get(start) ?? 0) + 1);
    }
  }
  return tallies;
}

function provenStarts(set: TranslationSet, tally: Tally): string[] {
  const ranked = [...tally].sort(([, a], [, b]) => b - a);
  const [[best, most] = ['', 0]] = ranked;
  const isOftenDirect = most === tally.get('');
  const { size } = set.reference.entries;
  const enough = Math.min(KEYS_THAT_PROVE_MOUNT, size);
  const isMuchOfSet = most > 1 && most >= Math.max(enough, size / 4);
  const [ownStart, fileName] = [startOfPath(set), fileNameOf(set)];
  const folders = withoutCaseStyle(fileOf(set.reference.locale) ?? '').split('/');
  const isProven = (start: string) => {
    if (withoutCaseStyle(start) === ownStart) return true;
    // An index module may spread a file into its folder's level.
    if (withoutCaseStyle(start) === startOfFolder(set) && (tally.get(start) ?? 0) >= enough) return true;
    if (isOftenDirect) return false;
    if (lastLevelOf(start) === fileName) return true;
    return start === best && (isMuchOfSet || folders.includes(lastLevelOf(start)));
  };
  return ranked.map(([start]) => start).filter((start) => start !== '' && isProven(start));
}

/** `settings.mail.` for `en/settings/mail.json`. */
function startOfPath(set: TranslationSet): string {
  return `${withoutCaseStyle(groupOf(set).replace(/\/index$/, '')).replaceAll('/', '.')}.`;
}

function startOfFolder(set: TranslationSet): string {
  const start = startOfPath(set);
  return start.slice(0, start.lastIndexOf('.', start.length - 2) + 1);
}

function fileNameOf(set: TranslationSet): string {
  return lastLevelOf(startOfPath(set));
}

function lastLevelOf(start: string): string {
  return withoutCaseStyle(posix.basename(start.replaceAll('.', '/')));
}
