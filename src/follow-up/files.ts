import { updateLock } from '../fixes/lock.ts';
import { changeFor } from '../fixes/plans.ts';
import { byLocale, rewrite } from '../fixes/rewrite.ts';
import { secondReadersObjection } from '../fixes/second-reading.ts';
import { catalogOf } from '../model/catalog.ts';
import type { Change } from '../model/change.ts';
import { type Entry, segmentsOf } from '../model/entry.ts';
import { filesOf } from '../model/settings.ts';
import { gapOfKey } from '../project/gaps.ts';
import type { Project } from '../project/project.ts';
import { reloadSets } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Tree } from '../storage/git/tree.ts';
import { lockPath } from '../storage/lockfile.ts';
import { overlaid, type Snapshot } from '../storage/snapshot.ts';
import type { BranchContents } from './branch-contents.ts';
import { idOf, idOfNames, type LocaleKey } from './plan.ts';
import type { SkippedKey, SettledValue } from './values.ts';

const LINK_MODE = '120000';

export interface TargetBranch {
  project: Project;
  sets: readonly TranslationSet[];
  tree: Tree;
}

/**
 * The files in which the follow-up differs from its target. A file that a person changed starts from their
 * version, and all others from the target's.
 */
export async function filesFor(
  { project, sets, tree }: TargetBranch,
  values: readonly SettledValue[],
  contents?: BranchContents & { snapshot: Snapshot },
): Promise<{ files: Map<string, Uint8Array>; skips: SkippedKey[] }> {
  const files = await startingFiles(project, sets, contents);
  const start = { ...project, snapshot: overlaid(project.snapshot, files) };
  const startSets = await reloadSets(project, sets, start.snapshot);
  const wanted = new Map<string, LocaleKey & Partial<SettledValue>>(
    values.map((value) => [idOf(value), value]),
  );
  // What the branch holds and no longer needs goes back to the target's value.
  for (const [id, branchEdit] of contents?.branchEdits ?? [])
    if (!wanted.has(id))
      wanted.set(id, { ...branchEdit, text: branchEdit.catalog.entries.get(branchEdit.key)?.value });

  const skips: SkippedKey[] = [];
  const changes = [...wanted].flatMap(([id, value]) => {
    const set = startSets[sets.indexOf(value.set)] ?? value.set;
    const catalog = catalogOf(set, value.catalog.locale.name) ?? value.catalog;
    const change = changeOf(value, catalog.entries.get(value.key), contents?.branchEdits.get(id)?.entry, set);
    const isLinked =
      value.catalog.state !== 'absent' && (tree.get(catalog.source.path)?.mode ?? LINK_MODE) === LINK_MODE;
    if (change && isLinked)
      skips.push({
        ...value,
        reason: 'Its file is behind a symbolic link. Name the file itself in the configuration.',
      });
    return change && !isLinked ? { set, catalog, change } : [];
  });
  const { files: updates, refusals } = await rewrite(start, byLocale(changes));
  for (const { path, after } of updates) files.set(path, after);
  skips.push(...refusals);

  if (tree.has(lockPath(project.configuration)) && files.size > 0) {
    const refused = new Set(skips.map(idOf));
    const result = { ...project, snapshot: overlaid(project.snapshot, files) };
    const isChosen = (set: string, locale: string, key: string) => {
      const id = idOfNames(set, locale, key);
      return wanted.get(id)?.by !== undefined && !refused.has(id);
    };
    const lock = await updateLock(result, await reloadSets(project, sets, result.snapshot), isChosen);
    if (lock) files.set(lock.path, lock.after);
  }
  return { files, skips };
}

async function startingFiles(
  project: Project,
  sets: readonly TranslationSet[],
  contents?: BranchContents & { snapshot: Snapshot },
): Promise<Map<string, Uint8Array>> {
  if (!contents) return new Map();
  const own = [...sets.flatMap(({ settings }) => filesOf(settings)), lockPath(project.configuration)];
  const files = new Map([
    ...(await contents.snapshot.read(own.filter((path) => contents.kept.get(path)))),
    ...contents.merged,
  ]);
  // Two sound changes can merge into a file that is not: a comma goes missing, or a key comes twice.
  const before = sets.flatMap(({ catalogs }) => catalogs);
  const after = (await reloadSets(project, sets, overlaid(project.snapshot, contents.merged))).flatMap(
    ({ catalogs, format }) => catalogs.map((catalog) => ({ catalog, format })),
  );
  for (const [index, { catalog, format }] of after.entries()) {
    const { state, overridden, source } = catalog;
    if (!contents.merged.has(source.path)) continue;
    const texts = { before: before[index]?.source.text ?? '', after: source.text };
    const isUnsound =
      state === 'broken' ||
      overridden.length > (before[index]?.overridden.length ?? 0) ||
      (await secondReadersObjection(format, texts)) !== undefined;
    if (isUnsound) files.delete(source.path);
  }
  return files;
}

function changeOf(
  value: LocaleKey & Partial<SettledValue>,
  present: Entry | undefined,
  onBranch: Entry | undefined,
  { reference }: TranslationSet,
): Change | undefined {
  const { key, text, gap, by } = value;
  const isMachineMade = by === 'machine' || by === 'pseudo';
  if (text === present?.value) return undefined;
  if (text === undefined) return { kind: 'remove', key };
  if (present) return changeFor({ key }, text, isMachineMade);
  const model = gap?.origin.entry ?? value.catalog.entries.get(key) ?? onBranch;
  const entry = model && (reference.entries.get(model.key) ?? model);
  if (!entry) return undefined;
  const segments = gap?.segments ?? segmentsOf(entry);
  const place = { ...gapOfKey({ catalog: reference, entry }), key, segments };
  return changeFor({ key, gap: place }, text, isMachineMade);
}
