// Migrates to a format that keeps all locales in one file.
import type { Format } from '../../formats/format.ts';
import type { Composer, KnownFormat } from '../../formats/traits.ts';
import { speaksSourceLanguage } from '../../model/catalog.ts';
import { groupBy } from '../../model/collections.ts';
import { type Entry, textOf } from '../../model/entry.ts';
import { UnuhiError } from '../../model/errors.ts';
import type { Notice } from '../../model/finding.ts';
import { list, quote } from '../../model/wording.ts';
import { needsOf } from '../../project/needs.ts';
import type { Project } from '../../project/project.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { entriesOf } from '../editing/verify.ts';
import { lossesOf } from '../migration-losses.ts';
import type { Rewrite } from '../rewrite.ts';
import { requireSecondReading } from '../second-reading.ts';
import { type OldFile, tablesOf } from './tables.ts';

interface Target {
  definition: KnownFormat;
  format: Format;
  composer: Composer;
}

/** Returns the sets that went into a new file. */
export async function mergeSets(
  project: Project,
  sets: readonly TranslationSet[],
  target: Target,
  { outcome, notices }: { outcome: Rewrite; notices: Notice[] },
): Promise<TranslationSet[]> {
  const merged = new Set<TranslationSet>();
  for (const [path, files] of await tablesOf(project, sets, target.composer)) {
    const unsuited = target.composer.objectionTo(path);
    if (unsuited !== undefined) {
      notices.push({ level: 'notice', message: `${path} is not written. ${unsuited}` });
      continue;
    }
    const sourceLocale = sourceLocaleOf(files, target.composer);
    const byLocale = groupBy(
      files.filter(({ catalog }) => catalog.state !== 'absent'),
      ({ catalog }) => target.composer.nameOf(catalog.locale.name) ?? sourceLocale,
    );
    const obstacle = obstacleIn(byLocale, path, (await project.snapshot.read([path])).has(path));
    if (obstacle) {
      outcome.refusals.push({ ...obstacle.file, key: '', reason: obstacle.reason });
      continue;
    }
    const texts = new Map(Array.from(byLocale, ([name, own]) => [name, textsOf(own, path, outcome)]));
    const leftOver = new Set([...byLocale].flatMap(([name, own]) => leftOverAmong(texts.get(name), own)));
    const after = target.composer.compose(sourceLocale, texts, leftOver);
    const lost = verifiedLosses(target.format, path, after, texts, sourceLocale);
    if (lost.length > 0) notices.push({ level: 'warning', message: `${path} does not keep ${list(lost)}.` });
    const update = { path, before: undefined, after: Buffer.from(after), texts: { before: '', after } };
    await requireSecondReading(target.definition, update);
    outcome.files.push(update);
    for (const { set } of files) merged.add(set);
  }
  if (merged.size > 0) notices.push({ level: 'notice', message: target.composer.advice });
  return [...merged];
}

/** Without a file in the source language, its texts are in the code, and taken for English. */
function sourceLocaleOf(files: readonly OldFile[], composer: Composer): string {
  const source = files.map(({ set }) => set.reference).find(speaksSourceLanguage);
  return (source && composer.nameOf(source.locale.name)) ?? 'en';
}

function obstacleIn(
  byLocale: ReadonlyMap<string, OldFile[]>,
  path: string,
  exists: boolean,
): { file: OldFile; reason: string } | undefined {
  for (const [name, files] of byLocale) {
    for (const file of files) {
      if (exists) return { file, reason: `${path} exists already, and is not overwritten.` };
      if (file.catalog.state === 'broken')
        return { file, reason: `${path} would lack its texts. Mend it first.` };
      const rival = files.find((other) => other !== file && !areHalves(file, other));
      if (rival)
        return { file, reason: `${path} cannot take ${name} from it and from ${rival.catalog.locale.path}.` };
    }
  }
  return undefined;
}

function areHalves({ set: { runtime }, catalog }: OldFile, other: OldFile): boolean {
  const beside = [runtime.sideFileOf?.(catalog.locale.path)].flat();
  return runtime.migration?.merge !== undefined && beside.includes(other.catalog.locale.path);
}

/** What one locale brings to the new file. An entry that is marked as untranslated falls back by being left out. */
function textsOf(files: readonly OldFile[], path: string, { refusals }: Rewrite): Entry[] {
  const refuse = (key: string, reason: string) => {
    const file = files.at(-1);
    if (file) refusals.push({ ...file, key, reason: `${path} cannot hold it. ${reason}` });
  };
  const all = files.flatMap(({ entries }) => entries).filter(({ shown }) => shown !== '');
  for (const { key, opaque } of all) if (opaque) refuse(key, 'Its value is not text.');
  const texts = all.filter(({ opaque }) => !opaque);
  return files[0]?.set.runtime.migration?.merge?.(texts, refuse) ?? texts;
}

function leftOverAmong(texts: readonly Entry[] = [], files: readonly OldFile[]): Entry[] {
  // A message may get other parts in the new file.
  const messageOf = (entry: Entry) => files[0]?.set.runtime.messageOfPart?.(entry) ?? entry.key;
  const orphans = files.flatMap(({ set, catalog }) => needsOf(set).get(catalog)?.orphans ?? []);
  const messages = new Set(orphans.map(messageOf));
  return texts.filter((entry) => messages.has(messageOf(entry)));
}

/** Reads the new file back. Throws unless it has every text. */
function verifiedLosses(
  format: Format,
  path: string,
  text: string,
  byLocale: ReadonlyMap<string, Entry[]>,
  referenceLocale: string,
): string[] {
  return [...byLocale].flatMap(([locale, entries]) => {
    const reference = locale === referenceLocale;
    const copies = entriesOf(format, text, { path, locale, reference, referenceLocale, options: {} });
    const wrong = entries.find((entry) => copies.get(entry.key)?.value !== textOf(entry));
    if (wrong)
      throw new UnuhiError(
        `Cannot write ${path} safely: ${quote(wrong.key)} would not keep its text in ${locale}. No file was changed.`,
      );
    return reference ? lossesOf(entries, copies) : [];
  });
}
