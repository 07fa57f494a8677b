import type { EntryTaker, Format, FormatContext, ParsedFile } from '../formats/format.ts';
import { builtInFormats } from '../formats/index.ts';
import { type FileCatalog, referenceLocale } from '../model/catalog.ts';
import { Entries } from '../model/entries.ts';
import { KeyTable } from '../model/key-table.ts';
import type { Overridden } from '../model/entry.ts';
import { NeedsRunningError, ParseError } from '../model/errors.ts';
import type { Notice } from '../model/finding.ts';
import { SourceText } from '../model/place.ts';
import type { FileLocale, LocaleSettings, SetSettings } from '../model/settings.ts';
import { matchesWildcard } from '../model/wildcard.ts';
import { decode, EncodingError } from '../storage/encoding.ts';
import { lfsObjectOf } from '../storage/git/lfs.ts';
import type { TextReader } from '../storage/snapshot.ts';

export type Files = Pick<ReadonlyMap<string, Uint8Array>, 'get'>;
/** Files that are at hand, or a way to read each when its turn comes. */
export type FileSource = Files | { readText: TextReader };

const IN_LFS =
  'This file is a Git LFS pointer, so its texts are not checked. Take it out of Git LFS, or run git lfs pull and then unuhi validate.';

/** What the locales of one set have in common while they are read. */
export class SetReading {
  readonly table: KeyTable;
  #latest: SourceText | undefined;

  constructor(table = new KeyTable()) {
    this.table = table;
  }

  /** Locales that share a file share its text. */
  async sourceOf(path: string, files: FileSource, { charset }: Format): Promise<SourceText | undefined> {
    if (this.#latest?.path === path) return this.#latest;
    const decoded = await readText(files, path, charset);
    return decoded && (this.#latest = new SourceText(path, decoded.text, decoded.encoding));
  }
}

async function readText(
  files: FileSource,
  path: string,
  charsetOf: Format['charset'],
): ReturnType<TextReader> {
  if ('readText' in files) return files.readText(path, charsetOf);
  const bytes = files.get(path);
  return bytes && decode(bytes, charsetOf);
}

export async function readCatalog(
  settings: SetSettings,
  locale: FileLocale,
  format: Format,
  files: FileSource,
  reading = new SetReading(),
): Promise<FileCatalog> {
  const unread = { locale, entries: new Entries(reading.table), overridden: [], notices: [] };
  let source = new SourceText(locale.path, '');
  try {
    const found = await reading.sourceOf(locale.path, files, format);
    if (!found) return { ...unread, state: 'absent', source };
    source = found;
    if (lfsObjectOf(found.text) !== undefined) throw new NeedsRunningError(IN_LFS, 0);
    const context = contextOf(settings, locale);
    const newCollector = () => new Collector(settings, new Entries(reading.table, found.text));
    const collector = newCollector();
    const parsed = format.parse(found.text, context, collector.take);
    // Entries that were handed over cannot be taken back when a later group replaces them.
    return collector.seen > 0 && parsed.overridden?.length
      ? newCollector().complete(format.parse(found.text, context), found, locale)
      : collector.complete(parsed, found, locale);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error instanceof EncodingError) source = new SourceText(locale.path, error.text);
    const notices =
      error instanceof NeedsRunningError
        ? [{ level: 'warning', message: error.message, place: source.placeAt(error.offset) } as const]
        : [];
    return { ...unread, state: 'broken', source, error, notices };
  }
}

/** Gathers the entries of one file that the set's filter keeps. */
class Collector {
  seen = 0;
  readonly #entries: Entries;
  readonly #formatName: string;
  readonly #isKept: ReturnType<typeof keyFilter>;
  readonly #repeats: Overridden[] = [];

  constructor(settings: SetSettings, entries: Entries) {
    this.#entries = entries;
    this.#formatName = settings.format.name;
    this.#isKept = keyFilter(settings);
  }

  readonly take: EntryTaker = (entry, isVerbatim) => {
    this.seen++;
    if (!this.#isKept(entry.key)) return;
    const earlier = this.#entries.add(entry, isVerbatim);
    if (!earlier) return;
    const { key, offset, value } = entry;
    this.#repeats.push({ key, offset, earlierOffset: earlier.offset, same: earlier.value === value });
  };

  /** A file that parses in the format of its extension is just empty, unless the locale has only a part of it. */
  #mayBeMisread({ path, iniSection }: FileLocale): boolean {
    const format = builtInFormats.find(({ name }) => name === this.#formatName);
    const hasOwnExtension = format?.extensions.some((extension) => path.endsWith(extension));
    const { shared, holdsOnlyTranslations } = format?.traits ?? {};
    return !hasOwnExtension || iniSection !== undefined || (shared !== undefined && !holdsOnlyTranslations);
  }

  complete(parsed: ParsedFile, source: SourceText, locale: FileLocale): FileCatalog {
    const { entries, overridden = [], pluralForms } = parsed;
    for (const entry of entries) this.take(entry);
    return {
      locale,
      state: 'read',
      source,
      pluralForms,
      unreadAt: parsed.notices?.find(({ hidesKeys }) => hidesKeys)?.offset,
      unreadPartFor: parsed.unreadPartFor,
      spreads: parsed.spreads,
      entries: this.#entries,
      overridden: [...overridden.filter(({ key }) => this.#isKept(key)), ...this.#repeats],
      notices: noticesIn(parsed, this.seen === 0 && this.#mayBeMisread(locale), source, locale),
    };
  }
}

function noticesIn(
  { notices = [] }: ParsedFile,
  seemsMisread: boolean,
  source: SourceText,
  { name }: LocaleSettings,
): Notice[] {
  if (seemsMisread && /[\p{L}\p{N}]/u.test(source.text)) {
    const message = `No translation was found for ${name} in this file. If it has some, check the set's format.`;
    return [{ level: 'warning', message, place: source.placeAt(0) }];
  }
  return notices.map(({ message, offset }) => ({ level: 'notice', message, place: source.placeAt(offset) }));
}

export function contextOf(settings: SetSettings, locale: FileLocale): FormatContext {
  const reference = referenceLocale(settings) ?? locale;
  return {
    path: locale.path,
    locale: locale.name,
    reference: locale === reference,
    isBase: locale.base,
    referenceLocale: reference.name,
    options: settings.format.options,
    iniSection: locale.iniSection,
  };
}

export function keyFilter({ filter: { include, exclude } }: SetSettings): (key: string) => boolean {
  const including = include.length > 0;
  const patterns = (including ? include : exclude).map((pattern) => pattern.toLowerCase());
  if (patterns.length === 0) return () => true;
  return (key) => patterns.some((pattern) => matchesWildcard(pattern, key.toLowerCase())) === including;
}
