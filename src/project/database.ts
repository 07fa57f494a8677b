import type { Catalog } from '../model/catalog.ts';
import { Entries } from '../model/entries.ts';
import { KeyTable } from '../model/key-table.ts';
import { splitId } from '../model/entry.ts';
import { UnuhiError } from '../model/errors.ts';
import { type Place, SourceText } from '../model/place.ts';
import type { SetSettings } from '../model/settings.ts';
import type { DatabaseAddress } from '../storage/database/connection.ts';
import { keyFilter } from './catalogs.ts';
import type { Project } from './project.ts';

/** A row has no line, so its findings are shown on its locale in the configuration. */
class RowSource extends SourceText {
  readonly #place: Place;

  constructor(place: Place) {
    super(place.file, '');
    this.#place = place;
  }

  override placeAt(): Place {
    return this.#place;
  }
}

export function requireConnection({ connection }: Project, { name, place }: SetSettings): DatabaseAddress {
  if (connection) return connection;
  throw new UnuhiError(
    `The set ${name} is in a database, and none is named. Set DB_HOST, DB_USER, DB_PASSWD and DB_DBNAME, or choose other sets with --set.`,
    place,
  );
}

export async function databaseCatalogs(project: Project, settings: SetSettings): Promise<Catalog[]> {
  const connection = requireConnection(project, settings);
  const rows = await (await import('../storage/database/index.ts')).readRows(connection, settings);
  const isKept = keyFilter(settings);
  const table = new KeyTable();
  return Array.from(rows, ([locale, values]) => {
    const entries = new Entries(table);
    for (const [key, value] of values) {
      if (isKept(splitId(key).key)) entries.add({ key, value, offset: 0, valueOffset: 0, valueEnd: 0 });
    }
    return {
      locale,
      state: 'read',
      source: new RowSource(locale.place),
      entries,
      overridden: [],
      notices: [],
    };
  });
}
