import { posix } from 'node:path';
import type { EditContext, Format, FormatDefinition } from '../formats/format.ts';
import type { KnownFormat } from '../formats/traits.ts';
import type { UnitOrigin } from '../formats/xliff/units.ts';
import { type FileCatalog, isInFile } from '../model/catalog.ts';
import type { InsertChange } from '../model/change.ts';
import { type Entry, segmentsOf, textOf } from '../model/entry.ts';
import { UnuhiError } from '../model/errors.ts';
import type { Notice } from '../model/finding.ts';
import { isInDatabase } from '../model/settings.ts';
import { list, quote } from '../model/wording.ts';
import { withoutFormIndex } from '../plurals/gettext.ts';
import { contextOf } from '../project/catalogs.ts';
import type { Project } from '../project/project.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { isKnown } from '../runtimes/evidence.ts';
import { decode } from '../storage/encoding.ts';
import { editText } from './edit-text.ts';
import { entriesOf } from './editing/verify.ts';
import { mergeSets } from './merging/index.ts';
import { lossesOf } from './migration-losses.ts';
import type { Rewrite } from './rewrite.ts';
import { requireSecondReading } from './second-reading.ts';

interface NewFormat {
  definition: KnownFormat;
  format: Format;
}

/** Copies each locale into a new file of another format, and says what that format cannot hold. */
export async function migrate(
  project: Project,
  sets: readonly TranslationSet[],
  formatName: string,
): Promise<{ outcome: Rewrite; notices: Notice[] }> {
  const choices = project.parts.formats.filter(
    ({ traits }) => !traits?.shared || 'loadComposer' in traits.shared,
  );
  const definition = choices.find(({ name }) => name === formatName);
  if (!definition) {
    throw new UnuhiError(
      `Cannot migrate to ${quote(formatName)}. Name ${list(
        choices.map(({ name }) => name),
        'or',
      )}.`,
    );
  }
  const target = { definition, format: await definition.load() };
  const outcome: Rewrite = { files: [], applied: [], refusals: [] };
  const notices: Notice[] = [];
  const composer = await definition.traits?.shared?.loadComposer?.();
  const toMerge: TranslationSet[] = [];
  for (const set of sets) {
    if (set.format === definition || isInDatabase(set.settings)) {
      const why = isInDatabase(set.settings) ? 'has no files' : `is ${formatName} already`;
      notices.push({
        level: 'notice',
        message: `The set ${set.settings.name} ${why}.`,
        place: set.settings.place,
      });
    } else if (composer) {
      toMerge.push(set);
    } else {
      const written = outcome.files.length;
      await migrateSet(project, set, target, outcome, notices);
      if (outcome.files.length > written) notices.push(...loadingWarnings(set, definition));
    }
  }
  if (composer) {
    const merged = await mergeSets(project, toMerge, { ...target, composer }, { outcome, notices });
    notices.push(...merged.flatMap((set) => loadingWarnings(set, definition)));
  }
  return { outcome, notices };
}

async function migrateSet(
  project: Project,
  set: TranslationSet,
  target: NewFormat,
  outcome: Rewrite,
  notices: Notice[],
) {
  const { encoding } = await decode(new Uint8Array(), target.format.charset);
  const catalogs = set.catalogs.filter(isInFile);
  const pathOf = (catalog: FileCatalog) => newPath(catalogs, catalog, target.definition);
  const existing = await project.snapshot.read(catalogs.map(pathOf));
  const reader = await readerFor(set);
  const entriesIn = ({ source, locale }: FileCatalog) =>
    entriesOf(reader, source.text, contextOf(set.settings, locale));
  const readable = catalogs.filter(({ state }) => state === 'read');
  const reference = readable.find((catalog) => catalog === set.reference);
  const receiver = project.parts.runtimes.find(({ usualFormats }) =>
    usualFormats.includes(target.definition.name),
  );
  const sources = reference && entriesIn(reference);
  for (const catalog of readable) {
    const path = pathOf(catalog);
    if (existing.has(path) || outcome.files.some((file) => file.path === path)) {
      outcome.refusals.push({
        set,
        catalog,
        key: '',
        reason: `${path} exists already, and is not overwritten.`,
      });
      continue;
    }
    const oldContext = contextOf(set.settings, catalog.locale);
    // The catalog lacks the keys that the set filters out, and the new file must have them.
    const byKey = entriesIn(catalog);
    const entries = [...byKey.values()];
    const refused = new Set<string>();
    const context: EditContext = {
      ...oldContext,
      path,
      options: {},
      iniSection: undefined,
      pluralForms: catalog.pluralForms,
      canEncode: encoding.canEncode,
      refuse: ({ key }, reason) => {
        refused.add(key);
        outcome.refusals.push({ set, catalog, key, reason: `${path} cannot hold it. ${reason}` });
      },
    };
    const changes = entries
      .filter((entry) => !wouldShowBlank(set, entry, byKey, target.definition))
      .map((entry) => copyOf(entry, sources?.get(entry.key), target.definition));
    const copyable = changes.filter((change) => {
      const objection =
        change.origin?.opaque && !isLiteral(change.origin)
          ? 'Its value is code.'
          : (set.runtime.migration?.objections?.[target.definition.name]?.(change.key, change.value) ??
            receiver?.migration?.objectionToArrival?.(change.key, change.value, set.dialect));
      if (objection) context.refuse(change, objection);
      return !refused.has(change.key);
    });
    const text = editText(target.format, target.format.create(context, ''), copyable, context);
    const texts = encoding.charset === 'binary' ? undefined : { before: '', after: text };
    await requireSecondReading(target.definition, { path, texts });
    outcome.files.push({ path, before: undefined, after: encoding.encode(text), texts });
    outcome.applied.push({ set, catalog, changes: changes.filter(({ key }) => !refused.has(key)) });
    const lost = lossesOf(entries, entriesOf(target.format, text, context));
    if (catalog.unreadAt !== undefined) lost.push('the keys that only code brings');
    if (lost.length > 0) notices.push({ level: 'warning', message: `${path} does not keep ${list(lost)}.` });
  }
}

/** What reads the old files by the keys that the new ones need. */
async function readerFor(set: TranslationSet): Promise<Format> {
  const { runtime, format, settings, reader } = set;
  if (!runtime.migration?.needsOwnKeys || !isKnown(set)) return reader;
  const plain = await format.load();
  const adapted = runtime.adapt?.(plain, settings, set) ?? plain;
  return adapted === plain ? reader : adapted;
}

function loadingWarnings(set: TranslationSet, { name }: FormatDefinition): Notice[] {
  const { migration, title } = set.runtime;
  if (!migration || migration.loads.includes(name)) return [];
  const verdict = isKnown(set)
    ? `The set ${set.settings.name} is for ${title}, which does not load the new files.`
    : `The set ${set.settings.name} may be for ${title}, which would not load the new files.`;
  const reason = migration.obstacles?.[name] ?? `It has no reader of its own for ${name}.`;
  const message = `${verdict} ${reason} Keep the old files until your program reads the new ones.`;
  return [{ level: 'warning', message, ...(!set.settings.isDiscovered && { place: set.settings.place }) }];
}

/** An entry that is marked as untranslated falls back to another text. An empty copy of it would not. */
function wouldShowBlank(
  { runtime }: TranslationSet,
  entry: Entry,
  entries: ReadonlyMap<string, Entry>,
  { name, traits }: KnownFormat,
): boolean {
  if (traits?.isCompiled) {
    // As msgfmt does, which judges a plural by its first form.
    const first = entry.form ? entries.get(`${withoutFormIndex(entry.key)}[0]`) : entry;
    return first?.shown === '';
  }
  const isEmptyShown =
    runtime.shows?.forEmpty === 'blank' && runtime.migration?.loads.includes(name) === true;
  return entry.shown === '' && entry.form === undefined && isEmptyShown;
}

function newPath(
  catalogs: readonly FileCatalog[],
  { locale }: FileCatalog,
  { extensions }: FormatDefinition,
): string {
  const stem = locale.path.slice(0, locale.path.length - posix.extname(locale.path).length);
  const isShared = catalogs.some((other) => other.locale !== locale && other.locale.path === locale.path);
  return `${stem}${isShared ? `.${locale.name.replace(/[\\/]/g, '-')}` : ''}${extensions[0] ?? ''}`;
}

function copyOf(entry: Entry, source: Entry | undefined, { nested, traits }: KnownFormat): InsertChange {
  // Symfony finds an XLIFF unit by its resname, and other readers by its id, so both hold the key.
  const unit: UnitOrigin = {
    id: entry.key,
    name: entry.key,
    fileName: undefined,
    tags: [],
    element: 'trans-unit',
    annotations: [],
    state: undefined,
    hasTarget: true,
  };
  return {
    kind: 'insert',
    key: entry.key,
    segments: nested ? segmentsOf(entry) : [entry.key],
    value: textOf(entry),
    origin: traits?.hasInlineElements ? { ...entry, source: undefined, native: unit } : entry,
    source: source && textOf(source),
  };
}

function isLiteral({ value }: Entry): boolean {
  return /^(true|false|-?\d[\d.e+-]*)$/i.test(value);
}
