import type { Format } from '../formats/format.ts';
import { withSurvey } from '../formats/with-survey.ts';
import { type Catalog, type CatalogSet, isInFile, referenceLocale } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { UnuhiError } from '../model/errors.ts';
import type { KeyTable } from '../model/key-table.ts';
import {
  type Configuration,
  type FileLocale,
  filesOf,
  isInDatabase,
  type SetSettings,
} from '../model/settings.ts';
import { isKnown } from '../runtimes/evidence.ts';
import { Manifests } from '../runtimes/manifests.ts';
import { resolveRuntime } from '../runtimes/resolve.ts';
import type { Runtime } from '../runtimes/runtime.ts';
import { decode } from '../storage/encoding.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { contextOf, type FileSource, readCatalog, SetReading } from './catalogs.ts';
import { databaseCatalogs } from './database.ts';
import { statedFallbacks } from './fallbacks.ts';
import type { Project } from './project.ts';
import type { TranslationSet } from './translation-set.ts';

export interface ParseSetOptions {
  compat: boolean;
  /** Catalogs of `like` whose files are known to be the same, and which need no second parse. */
  parsed?: readonly Catalog[];
  /** The same set at another moment, whose runtime this one gets. Without it, the runtime is recognised. */
  like?: TranslationSet;
}

/** What is kept of the same set at another moment. */
interface EarlierReading {
  parsed: readonly Catalog[];
  /** It numbers the keys of all those catalogs. */
  table: KeyTable;
}

const manifestsOf = remembered((snapshot: Snapshot) =>
  remembered(({ sets }: Configuration) => {
    const references = sets.flatMap((settings) => referenceLocale(settings) ?? []);
    return Manifests.near(snapshot, filesOf({ locales: references }));
  }),
);

export async function parseSet(
  project: Project,
  settings: SetSettings,
  files: FileSource,
  { compat, parsed = [], like }: ParseSetOptions,
): Promise<TranslationSet> {
  const { formats, runtimes } = project.parts;
  const format = formats.find(({ name }) => name === settings.format.name);
  if (!format) throw new UnuhiError(`There is no format ${settings.format.name}.`, settings.place);
  const nested = (format.nested ?? false) && settings.format.options.nested !== 'false';
  const earlier = like && parsed.length > 0 ? { parsed, table: like.reference.entries.table } : undefined;
  const readWith = async (reader: Format) => ({
    ...(await readSurveyed(project, settings, reader, files, earlier)),
    settings,
    nested,
    format,
    compat,
    neighbours: [],
    fallbacks: like?.fallbacks ?? statedFallbacks(settings),
  });
  if (like)
    return { ...like, ...(await readWith(like.reader)), nested: like.nested, neighbours: like.neighbours };

  const plain = await format.load();
  const known = { runtimes, manifests: await manifestsOf(project.snapshot)(project.configuration) };
  const set = await readWith(plain);
  const recognised = resolveRuntime(set, format, known);
  const sideFiles = await readSideFiles(project.snapshot, settings, recognised.runtime);
  // A side file may hold the options that decide the syntax.
  const resolution =
    sideFiles.size > 0 && recognised.runtime.syntaxesFor
      ? resolveRuntime({ ...set, sideFiles }, format, known, recognised)
      : recognised;
  const mayAdapt =
    resolution.evidence.strength === 'stated' || (settings.isDiscovered && isKnown(resolution));
  const adapted = mayAdapt ? resolution.runtime.adapt?.(plain, settings, set) : undefined;
  const isFlat = (mayAdapt || settings.isDiscovered) && resolution.runtime.hasFlatKeys?.(set);
  if (!adapted || adapted === plain) return { ...set, ...resolution, sideFiles, nested: nested && !isFlat };
  const reread = await readWith(adapted);
  return { ...reread, ...resolveRuntime(reread, format, known, resolution), sideFiles };
}

async function readSideFiles(
  snapshot: Snapshot,
  settings: SetSettings,
  runtime: Runtime,
): Promise<Map<string, string>> {
  const paths = [...new Set(filesOf(settings).flatMap((path) => runtime.sideFileOf?.(path) ?? []))];
  if (paths.length === 0) return new Map();
  const texts = new Map<string, string>();
  for (const [path, bytes] of await snapshot.read(paths)) {
    // A side file in a broken encoding must not stop the set.
    const decoded = await decode(bytes).catch(() => ({ text: new TextDecoder().decode(bytes) }));
    texts.set(path, decoded.text);
  }
  return texts;
}

/** The catalogs, with the reader that gives their keys. */
async function readSurveyed(
  project: Project,
  settings: SetSettings,
  format: Format,
  files: FileSource,
  earlier?: EarlierReading,
): Promise<Pick<TranslationSet, 'catalogs' | 'reference' | 'reader'>> {
  const first = await readCatalogs(project, settings, format, files, earlier);
  const survey = format.survey?.(
    first.catalogs
      .filter(isInFile)
      .filter(({ state, source }) => state === 'read' && source.text.trim() !== '')
      .map(({ source, locale }) => ({
        text: source.text,
        charset: source.encoding?.charset,
        context: contextOf(settings, locale),
      })),
  );
  if (survey === undefined) return { ...first, reader: format };
  const reader = withSurvey(format, survey);
  return { ...(await readCatalogs(project, settings, reader, files)), reader };
}

async function readCatalogs(
  project: Project,
  settings: SetSettings,
  reader: Format,
  files: FileSource,
  earlier?: EarlierReading,
): Promise<Pick<CatalogSet, 'catalogs' | 'reference'>> {
  const catalogs = isInDatabase(settings) ? await databaseCatalogs(project, settings) : [];
  const reading = new SetReading(earlier?.table.copy());
  const read = async (locale: FileLocale) =>
    earlier?.parsed.find((catalog) => catalog.locale === locale) ??
    (await readCatalog(settings, locale, reader, files, reading));
  const wanted = referenceLocale(settings);
  // The first locale's entries are the models for all others, which follow the reference's keys most closely.
  const first = wanted?.store === 'file' ? await read(wanted) : undefined;
  for (const locale of settings.locales)
    if (locale.store === 'file') catalogs.push(first && locale === wanted ? first : await read(locale));
  const reference = catalogs.find(({ locale }) => locale === wanted);
  if (!reference) throw new UnuhiError(`The set ${settings.name} has no locale. Add one.`, settings.place);
  if (reference.entries.table.models.length >= reading.table.models.length || !isInFile(reference))
    return { catalogs, reference };
  // The reference's table stands for the set's, so it must have the keys that the other files brought.
  const widened = { ...reference, entries: reference.entries.withTable(reading.table) };
  return { catalogs: catalogs.with(catalogs.indexOf(reference), widened), reference: widened };
}
