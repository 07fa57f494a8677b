import type { Catalog } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import { UnuhiError } from '../../model/errors.ts';
import { advise } from '../../model/nearest.ts';
import type { LocaleSettings } from '../../model/settings.ts';
import { quote } from '../../model/wording.ts';
import { quoted } from './session.ts';

/** Where one set's translations stand. */
export interface Table {
  /** The values of a locale by their keys. */
  read(locale: LocaleSettings): Promise<Map<string, string>>;
  write(catalog: Catalog, changes: readonly Change[]): Promise<void>;
}

export function unknownLocale({ name, place }: LocaleSettings, kind: string, known: string[]): UnuhiError {
  return new UnuhiError(
    `The database has no ${kind} ${quote(name)}. ${advise(name, [...new Set(known)].sort())}`,
    place,
  );
}

/** A condition that a column holds the bound text. A collation would take "Cafe" and "café " for the same. */
export function holdsExactly(column: string): string {
  return `CAST(CONVERT(COALESCE(${quoted(column)}, '') USING utf8mb4) AS BINARY) = CAST(? AS BINARY)`;
}

/** Each update names the value that it replaces, so that no edit made meanwhile is lost. */
export function requireMatch(matched: number, key: string): void {
  if (matched === 0)
    throw new UnuhiError(
      `${quote(key)} changed in the database while Unuhi was working. Nothing was changed in it. Run the command again.`,
    );
}
