import { getOrCreate } from '../model/collections.ts';
import { ParseError } from '../model/errors.ts';
import { withUsualSpelling } from '../model/language.ts';
import { SourceText } from '../model/place.ts';
import { decode, EncodingError } from '../storage/encoding.ts';
import { ExchangeError, type Sheet } from './exchange.ts';

/** A locale's name in a file's header or id, as PHPUnuhi writes it. */
export function columnOf(locale: string): string {
  return locale.replaceAll(' ', '-');
}

/** The locale that a file means, whatever its case and its separators. */
export function localeNamed({ locales }: Sheet, written: string): string | undefined {
  const plain = (name: string) => withUsualSpelling(name.trim()).toLowerCase().replace(/[ _]/g, '-');
  return locales.find((name) => name === written) ?? locales.find((name) => plain(name) === plain(written));
}

/** The present text of a row in a locale, both as a file spells them. */
export function presentTexts(sheet: Sheet): (id: string, locale: string) => string | undefined {
  const rows = new Map(sheet.rows.map((row) => [row.id, row]));
  const names = new Map<string, string>();
  return (id, locale) =>
    rows.get(id)?.cells.get(getOrCreate(names, locale, () => localeNamed(sheet, locale) ?? ''))?.text;
}

/** Decodes and parses, with a fault's offset turned into its line. */
export async function readText<T>(bytes: Uint8Array, parse: (source: SourceText) => T): Promise<T> {
  let source = new SourceText('', '');
  try {
    source = new SourceText('', (await decode(bytes)).text);
    return parse(source);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error instanceof EncodingError) source = new SourceText('', error.text);
    throw new ExchangeError(error.message, source.placeAt(error.offset).line);
  }
}
