import type { Format, FormatContext, ParsedFile } from '../formats/format.ts';
import { type Catalog, referenceLocale } from '../model/catalog.ts';
import { Entries, KeyTable } from '../model/entries.ts';
import { ParseError } from '../model/errors.ts';
import type { Notice } from '../model/finding.ts';
import { SourceText } from '../model/place.ts';
import type { LocaleSettings, SetSettings } from '../model/settings.ts';
import { matchesWildcard } from '../model/wildcard.ts';
import { decode, EncodingError } from '../storage/encoding.ts';

/** What the locales of one set have in common while they are read. */
export class SetReading {
  readonly table: KeyTable;
  #latest: { bytes: Uint8Array; source: SourceText } | undefined;

  constructor(table = new KeyTable()) {
    this.table = table;
  }

  /** Locales that share a file share its text. */
  async sourceOf(path: string, bytes: Uint8Array, { charset }: Format): Promise<SourceText> {
    if (this.#latest?.bytes !== bytes)
      this.#latest = { bytes, source: new SourceText(path, (await decode(bytes, charset)).text) };
    return this.#latest.source;
  }
}

export async function readCatalog(
  settings: SetSettings,
  locale: LocaleSettings,
  format: Format,
  bytes: Uint8Array | undefined,
  reading = new SetReading(),
): Promise<Catalog> {
  const unread = { locale, entries: new Entries(reading.table), overridden: [], notices: [] };
  let source = new SourceText(locale.path, '');
  if (!bytes) return { ...unread, state: 'absent', source };
  try {
    source = await reading.sourceOf(locale.path, bytes, format);
    const parsed = format.parse(source.text, contextOf(settings, locale));
    const { pluralForms } = parsed;
    return {
      locale,
      state: 'read',
      source,
      pluralForms,
      notices: noticesIn(parsed, source, locale),
      ...indexEntries(parsed, settings, reading.table),
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error instanceof EncodingError) source = new SourceText(locale.path, error.text);
    return { ...unread, state: 'broken', source, error };
  }
}

function noticesIn(
  { entries, notices = [] }: ParsedFile,
  source: SourceText,
  { name }: LocaleSettings,
): Notice[] {
  if (entries.length === 0 && /[\p{L}\p{N}]/u.test(source.text)) {
    const message = `No translation was found for ${name} in this file. If it has some, check the set's format.`;
    return [{ level: 'warning', message, place: source.placeAt(0) }];
  }
  return notices.map(({ message, offset }) => ({ level: 'notice', message, place: source.placeAt(offset) }));
}

export function contextOf(settings: SetSettings, locale: LocaleSettings): FormatContext {
  const reference = referenceLocale(settings) ?? locale;
  return {
    path: locale.path,
    locale: locale.name,
    reference: locale === reference,
    referenceLocale: reference.name,
    options: settings.format.options,
    iniSection: locale.iniSection,
  };
}

function indexEntries(
  parsed: ParsedFile,
  settings: SetSettings,
  table: KeyTable,
): Pick<Catalog, 'entries' | 'overridden'> {
  const isKept = keyFilter(settings);
  const kept = <T extends { key: string }>(items: T[]) =>
    isKept ? items.filter(({ key }) => isKept(key)) : items;
  const overridden = [...kept(parsed.overridden ?? [])];
  const entries = new Entries(table, kept(parsed.entries), ({ key, offset, value }, earlier) => {
    overridden.push({ key, offset, earlierOffset: earlier.offset, same: earlier.value === value });
  });
  return { entries, overridden };
}

export function keyFilter({
  filter: { include, exclude },
}: SetSettings): ((key: string) => boolean) | undefined {
  const including = include.length > 0;
  const patterns = (including ? include : exclude).map((pattern) => pattern.toLowerCase());
  if (patterns.length === 0) return undefined;
  return (key) => patterns.some((pattern) => matchesWildcard(pattern, key.toLowerCase())) === including;
}
