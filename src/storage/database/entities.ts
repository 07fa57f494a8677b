import type { Catalog } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { whyColumnIsData } from '../../model/columns.ts';
import { joinId, splitId } from '../../model/entry.ts';
import { UnuhiError } from '../../model/errors.ts';
import type { LocaleSettings, SetSettings } from '../../model/settings.ts';
import { paged, type Parameter, quoted, type Session } from './session.ts';
import { holdsExactly, requireMatch, type Table, unknownLocale } from './table.ts';

const LIVE_VERSION = Buffer.from('0fa91ce3e96a4bc2be4bd9ce752c3425', 'hex');
const SYSTEM_LANGUAGE = Buffer.from('2fbb5fe2e29a4d70aa5854ce7ce3e20b', 'hex');
const TEXT_TYPE = /^(?:(?:var)?char|(?:tiny|medium|long)?text)$/i;
const COLUMNS = `SELECT column_name AS name, data_type AS type, is_nullable AS nullable, column_default AS preset, extra AS extra
  FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = ? ORDER BY ordinal_position`;
const LANGUAGES =
  'SELECT language.id, locale.code FROM language JOIN locale ON locale.id = language.locale_id ORDER BY language.id = ? DESC, language.id';

/** `<entity>_translation`: a row for each entity and language, and a key for each column of text. */
export async function entityTable(session: Session, entity: string, { place }: SetSettings): Promise<Table> {
  const table = quoted(`${entity}_translation`);
  const owner = `${entity}_id`;
  const version = `${entity}_version_id`;
  const columns = new Map(
    (await session.rows(COLUMNS, [`${entity}_translation`])).map((column) => [String(column.name), column]),
  );
  if (!columns.has(owner) || !columns.has('language_id')) {
    throw new UnuhiError(
      `The database has no table ${entity}_translation with ${owner} and language_id. Name an entity such as product.`,
      place,
    );
  }
  // MariaDB keeps JSON as text with a check.
  const definition = String(
    (await session.rows(`SHOW CREATE TABLE ${table}`))[0]?.['Create Table'],
  ).toLowerCase();
  const texts = [...columns]
    .filter(
      ([name, { type, extra }]) =>
        TEXT_TYPE.test(String(type)) &&
        !/_id$|^(?:crea|upda)ted_at$/.test(name) &&
        !/(?:virtual|stored) generated/i.test(String(extra)),
    )
    .map(([name]) => name)
    .filter((name) => !definition.includes(`json_valid(${quoted(name.toLowerCase())})`));
  const isNullable = (name: string) => columns.get(name)?.nullable === 'YES';
  const languages = await session.rows(LANGUAGES, [SYSTEM_LANGUAGE]);

  /** The columns and values that choose a locale's live rows. */
  function scopeOf(locale: LocaleSettings): Map<string, Parameter> {
    const language = languages.find(({ code }) => code === locale.name)?.id;
    if (!language)
      throw unknownLocale(
        locale,
        'language',
        languages.map(({ code }) => String(code)),
      );
    const scope = new Map<string, Parameter>([['language_id', language]]);
    return columns.has(version) ? scope.set(version, LIVE_VERSION) : scope;
  }
  const equalities = (names: Iterable<string>, joint: string) =>
    Array.from(names, (name) => `${quoted(name)} = ?`).join(joint);

  /** What a new row holds in the columns that allow no NULL. Data is that of the default language, as with NULL. */
  async function requiredValues(scope: ReadonlyMap<string, Parameter>): Promise<[string, Parameter][]> {
    const required = texts.filter((name) => !isNullable(name) && columns.get(name)?.preset === null);
    const data = required.filter((name) => whyColumnIsData(entity, name));
    if (data.length === 0) return required.map((name) => [name, '']);
    const others = new Map([...scope].filter(([name]) => name !== 'language_id'));
    const [model] = await session.rows(
      `SELECT ${data.map(quoted).join(', ')} FROM ${table} WHERE ${equalities(others.keys(), ' AND ')} ORDER BY language_id = ? DESC, language_id LIMIT 1`,
      [...others.values(), SYSTEM_LANGUAGE],
    );
    return required.map((name) => [name, model?.[name] ?? '']);
  }

  async function writeRow(catalog: Catalog, group: string, changes: readonly Change[]): Promise<void> {
    const scope = scopeOf(catalog.locale).set(owner, Buffer.from(group.slice(entity.length + 1), 'hex'));
    const own = new Map(
      changes.flatMap((change) => ('value' in change ? [[splitId(change.key).key, change] as const] : [])),
    );
    // NULL, unlike an empty text, lets Shopware fall back to the default language.
    const values = new Map(
      Array.from(own, ([name, { value }]) => [name, value === '' && isNullable(name) ? null : value]),
    );
    if (changes.some(({ kind }) => kind === 'insert')) {
      const row = new Map([...(await requiredValues(scope)), ...values, ...scope]);
      const [stamp, now] = columns.has('created_at') ? [', created_at', ', UTC_TIMESTAMP(3)'] : ['', ''];
      await session.change(
        `INSERT INTO ${table} (${[...row.keys()].map(quoted).join(', ')}${stamp}) VALUES (${Array.from(row, () => '?').join(', ')}${now})`,
        [...row.values()],
      );
      return;
    }
    const stamp = columns.has('updated_at') ? ', updated_at = UTC_TIMESTAMP(3)' : '';
    const unchanged = Array.from(own.keys(), (name) => ` AND ${holdsExactly(name)}`).join('');
    const old = Array.from(own.values(), ({ key }) => catalog.entries.get(key)?.value ?? '');
    const statement = `UPDATE ${table} SET ${equalities(values.keys(), ', ')}${stamp} WHERE ${equalities(scope.keys(), ' AND ')}${unchanged}`;
    requireMatch(await session.change(statement, [...values.values(), ...scope.values(), ...old]), group);
  }

  return {
    async read(locale) {
      const scope = scopeOf(locale);
      const select = `SELECT ${[owner, ...texts].map(quoted).join(', ')} FROM ${table} WHERE ${equalities(scope.keys(), ' AND ')}`;
      const values = new Map<string, string>();
      for await (const rows of paged(session, select, [...scope.values()], owner)) {
        for (const row of rows) {
          const group = `${entity}_${(row[owner] as Buffer).toString('hex')}`;
          for (const name of texts) values.set(joinId(group, name), String(row[name] ?? ''));
        }
      }
      return values;
    },
    async write(catalog, changes) {
      for (const [group, own] of groupBy(changes, ({ key }) => splitId(key).group))
        await writeRow(catalog, group, own);
    },
  };
}
