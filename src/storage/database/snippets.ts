import { randomUUID } from 'node:crypto';
import { compareBytes } from '../../model/byte-order.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import type { LocaleSettings } from '../../model/settings.ts';
import { paged, type Parameter, type Session } from './session.ts';
import { holdsExactly, requireMatch, type Table, unknownLocale } from './table.ts';

/** `snippet`: a row for each key and snippet set. */
export async function snippetTable(session: Session): Promise<Table> {
  const sets = await session.rows('SELECT id, name, iso FROM snippet_set ORDER BY name');
  function setOf(locale: LocaleSettings): Parameter {
    const found =
      sets.find(({ name }) => name === locale.name) ?? sets.find(({ iso }) => iso === locale.name);
    if (found?.id) return found.id;
    throw unknownLocale(
      locale,
      'snippet set',
      sets.flatMap(({ name, iso }) => [String(name), String(iso)]),
    );
  }

  async function write(catalog: Catalog, change: Change): Promise<void> {
    const set = setOf(catalog.locale);
    if (change.kind === 'insert') {
      const statement =
        "INSERT INTO snippet (id, snippet_set_id, translation_key, value, author, created_at) VALUES (?, ?, ?, ?, 'Unuhi', UTC_TIMESTAMP(3))";
      await session.change(statement, [
        Buffer.from(randomUUID().replaceAll('-', ''), 'hex'),
        set,
        change.key,
        change.value,
      ]);
      return;
    }
    const { action, values } = actionFor(change);
    const statement = `${action} WHERE snippet_set_id = ? AND translation_key = ? AND ${holdsExactly('value')}`;
    const old = catalog.entries.get(change.key)?.value ?? '';
    requireMatch(await session.change(statement, [...values, set, change.key, old]), change.key);
  }

  return {
    async read(locale) {
      const pairs: [string, string][] = [];
      for await (const rows of paged(
        session,
        'SELECT id, translation_key, value FROM snippet WHERE snippet_set_id = ?',
        [setOf(locale)],
        'id',
      )) {
        for (const row of rows) pairs.push([String(row.translation_key), String(row.value ?? '')]);
      }
      return new Map(pairs.sort(([a], [b]) => compareBytes(a, b)));
    },
    async write(catalog, changes) {
      for (const change of changes) await write(catalog, change);
    },
  };
}

/** The start of the statement that changes a row, with the values that it binds. */
function actionFor(change: Exclude<Change, { kind: 'insert' }>): { action: string; values: string[] } {
  if (change.kind === 'remove') return { action: 'DELETE FROM snippet', values: [] };
  const [column, value] =
    change.kind === 'set' ? ['value', change.value] : ['translation_key', change.segments.join('.')];
  return { action: `UPDATE snippet SET ${column} = ?, updated_at = UTC_TIMESTAMP(3)`, values: [value] };
}
