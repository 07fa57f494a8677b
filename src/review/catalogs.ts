import type { Format, FormatContext, ParsedFile } from '../formats/format.ts';
import { type Catalog, referenceLocale } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';
import { ParseError } from '../model/errors.ts';
import type { Notice } from '../model/finding.ts';
import { SourceText } from '../model/place.ts';
import type { LocaleSettings, SetSettings } from '../model/settings.ts';
import { matchesWildcard } from '../model/wildcard.ts';
import { decode, EncodingError } from '../storage/encoding.ts';

export async function readCatalog(
  settings: SetSettings,
  locale: LocaleSettings,
  format: Format,
  bytes: Uint8Array | undefined,
): Promise<Catalog> {
  const unread = { locale, entries: new Map<string, Entry>(), overridden: [], notices: [] };
  let source = new SourceText(locale.path, '');
  if (!bytes) return { ...unread, state: 'absent', source };
  try {
    source = new SourceText(locale.path, (await decode(bytes, format.charset)).text);
    const parsed = format.parse(source.text, contextOf(settings, locale));
    const { pluralForms } = parsed;
    return {
      locale,
      state: 'read',
      source,
      pluralForms,
      notices: noticesIn(parsed, source, locale),
      ...indexEntries(parsed, settings),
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

function indexEntries(parsed: ParsedFile, settings: SetSettings): Pick<Catalog, 'entries' | 'overridden'> {
  const isKept = keyFilter(settings);
  const entries = new Map<string, Entry>();
  const overridden = (parsed.overridden ?? []).filter(({ key }) => isKept(key));
  for (const entry of parsed.entries) {
    const { key, offset } = entry;
    if (!isKept(key)) continue;
    const earlier = entries.get(key);
    if (earlier)
      overridden.push({ key, offset, earlierOffset: earlier.offset, same: earlier.value === entry.value });
    entries.set(key, entry);
  }
  return { entries, overridden };
}

export function keyFilter({ filter: { include, exclude } }: SetSettings): (key: string) => boolean {
  const including = include.length > 0;
  const patterns = (including ? include : exclude).map((pattern) => pattern.toLowerCase());
  if (patterns.length === 0) return () => true;
  return (key) => patterns.some((pattern) => matchesWildcard(pattern, key.toLowerCase())) === including;
}
