export const id = 1874;
export const ids = [1874];
export const modules = {

/***/ 1874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readRows: () => (/* binding */ readRows),
  writeRows: () => (/* binding */ writeRows)
});

// EXTERNAL MODULE: ./src/model/settings.ts
var model_settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/columns.ts
var model_columns = __webpack_require__(90946);
// EXTERNAL MODULE: ./src/model/entry.ts
var entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./node_modules/mysql2/promise.js
var promise = __webpack_require__(27588);
;// CONCATENATED MODULE: ./src/storage/database/session.ts


const CAUSES = {
    ECONNREFUSED: 'nothing listens there. Check DB_HOST and DB_PORT',
    ENOTFOUND: 'the host is unknown. Check DB_HOST',
    ETIMEDOUT: 'it does not answer. Check DB_HOST and DB_PORT',
    ER_ACCESS_DENIED_ERROR: 'access is denied. Check DB_USER and DB_PASSWD',
    ER_DBACCESS_DENIED_ERROR: 'access to that database is denied. Check DB_DBNAME',
    ER_BAD_DB_ERROR: 'there is no such database. Check DB_DBNAME',
};
/** Runs `work` in one transaction: it reads one state of the tables, and all its writes happen or none. */
async function inTransaction(connection, work) {
    const { host, port, password } = connection;
    const explain = (doing, consequence) => (error) => {
        const cause = CAUSES[error.code ?? ''] ??
            (password ? (0,errors/* messageOf */.bD)(error).replaceAll(password, '***') : (0,errors/* messageOf */.bD)(error));
        throw new errors/* UnuhiError */.Mz(`Cannot ${doing} the database at ${host}:${port}: ${cause}.${consequence}`);
    };
    const client = await (0,promise/* createConnection */.tq)({ ...connection, charset: 'utf8mb4', flags: ['-LOCAL_FILES'] }).catch(explain('connect to', ''));
    // A lost connection also fails the statement under way, which reports it.
    client.on('error', () => undefined);
    // Only what the client throws is the database's. An error of `work` itself stays as it is.
    const failed = explain('use', ' Nothing was changed in it.');
    try {
        // A lenient server would cut a long text short without a word.
        await client.query("SET SESSION sql_mode = 'STRICT_ALL_TABLES'").catch(failed);
        await client.beginTransaction().catch(failed);
        const result = await work({
            async rows(statement, parameters) {
                const request = parameters ? client.execute(statement, parameters) : client.query(statement);
                const [rows] = await request.catch(failed);
                return rows;
            },
            async change(statement, parameters) {
                const [header] = await client.execute(statement, parameters).catch(failed);
                return header.affectedRows;
            },
        });
        await client.commit().catch(failed);
        return result;
    }
    finally {
        // Closing rolls back what was not committed.
        await client.end().catch(() => undefined);
    }
}
function quoted(name) {
    return `\`${name.replaceAll('`', '``')}\``;
}
const PAGE_ROWS = 5000;
/** Reads in pages by a unique binary column. `select` ends in its conditions. */
async function* paged(session, select, parameters, column) {
    const statement = `${select} AND ${quoted(column)} > ? ORDER BY ${quoted(column)} LIMIT ${PAGE_ROWS}`;
    for (let last = Buffer.alloc(0); last;) {
        const rows = await session.rows(statement, [...parameters, last]);
        yield rows;
        last = rows[PAGE_ROWS - 1]?.[column] ?? null;
    }
}

// EXTERNAL MODULE: ./src/model/nearest.ts
var nearest = __webpack_require__(59179);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/storage/database/table.ts




function unknownLocale({ name, place }, kind, known) {
    return new errors/* UnuhiError */.Mz(`The database has no ${kind} ${(0,wording/* quote */.hD)(name)}. ${(0,nearest/* advise */.T)(name, [...new Set(known)].sort())}`, place);
}
/** A condition that a column holds the bound text. A collation would take "Cafe" and "café " for the same. */
function holdsExactly(column) {
    return `CAST(CONVERT(COALESCE(${quoted(column)}, '') USING utf8mb4) AS BINARY) = CAST(? AS BINARY)`;
}
/** Each update names the value that it replaces, so that no edit made meanwhile is lost. */
function requireMatch(matched, key) {
    if (matched === 0)
        throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(key)} changed in the database while Unuhi was working. Nothing was changed in it. Run the command again.`);
}

;// CONCATENATED MODULE: ./src/storage/database/entities.ts






const LIVE_VERSION = Buffer.from('0fa91ce3e96a4bc2be4bd9ce752c3425', 'hex');
const SYSTEM_LANGUAGE = Buffer.from('2fbb5fe2e29a4d70aa5854ce7ce3e20b', 'hex');
const TEXT_TYPE = /^(?:(?:var)?char|(?:tiny|medium|long)?text)$/i;
const COLUMNS = `SELECT column_name AS name, data_type AS type, is_nullable AS nullable, column_default AS preset, extra AS extra
  FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = ? ORDER BY ordinal_position`;
const LANGUAGES = 'SELECT language.id, locale.code FROM language JOIN locale ON locale.id = language.locale_id ORDER BY language.id = ? DESC, language.id';
/** `<entity>_translation`: a row for each entity and language, and a key for each column of text. */
async function entityTable(session, entity, { place }) {
    const table = quoted(`${entity}_translation`);
    const owner = `${entity}_id`;
    const version = `${entity}_version_id`;
    const columns = new Map((await session.rows(COLUMNS, [`${entity}_translation`])).map((column) => [String(column.name), column]));
    if (!columns.has(owner) || !columns.has('language_id')) {
        throw new errors/* UnuhiError */.Mz(`The database has no table ${entity}_translation with ${owner} and language_id. Name an entity such as product.`, place);
    }
    // MariaDB keeps JSON as text with a check.
    const definition = String((await session.rows(`SHOW CREATE TABLE ${table}`))[0]?.['Create Table']).toLowerCase();
    const texts = [...columns]
        .filter(([name, { type, extra }]) => TEXT_TYPE.test(String(type)) &&
        !/_id$|^(?:crea|upda)ted_at$/.test(name) &&
        !/(?:virtual|stored) generated/i.test(String(extra)))
        .map(([name]) => name)
        .filter((name) => !definition.includes(`json_valid(${quoted(name.toLowerCase())})`));
    const isNullable = (name) => columns.get(name)?.nullable === 'YES';
    const languages = await session.rows(LANGUAGES, [SYSTEM_LANGUAGE]);
    /** The columns and values that choose a locale's live rows. */
    function scopeOf(locale) {
        const language = languages.find(({ code }) => code === locale.name)?.id;
        if (!language)
            throw unknownLocale(locale, 'language', languages.map(({ code }) => String(code)));
        const scope = new Map([['language_id', language]]);
        return columns.has(version) ? scope.set(version, LIVE_VERSION) : scope;
    }
    const equalities = (names, joint) => Array.from(names, (name) => `${quoted(name)} = ?`).join(joint);
    /** What a new row holds in the columns that allow no NULL. Data is that of the default language, as with NULL. */
    async function requiredValues(scope) {
        const required = texts.filter((name) => !isNullable(name) && columns.get(name)?.preset === null);
        const data = required.filter((name) => (0,model_columns/* whyColumnIsData */.D)(entity, name));
        if (data.length === 0)
            return required.map((name) => [name, '']);
        const others = new Map([...scope].filter(([name]) => name !== 'language_id'));
        const [model] = await session.rows(`SELECT ${data.map(quoted).join(', ')} FROM ${table} WHERE ${equalities(others.keys(), ' AND ')} ORDER BY language_id = ? DESC, language_id LIMIT 1`, [...others.values(), SYSTEM_LANGUAGE]);
        return required.map((name) => [name, model?.[name] ?? '']);
    }
    async function writeRow(catalog, group, changes) {
        const scope = scopeOf(catalog.locale).set(owner, Buffer.from(group.slice(entity.length + 1), 'hex'));
        const own = new Map(changes.flatMap((change) => ('value' in change ? [[(0,entry/* splitId */.QO)(change.key).key, change]] : [])));
        // NULL, unlike an empty text, lets Shopware fall back to the default language.
        const values = new Map(Array.from(own, ([name, { value }]) => [name, value === '' && isNullable(name) ? null : value]));
        if (changes.some(({ kind }) => kind === 'insert')) {
            const row = new Map([...(await requiredValues(scope)), ...values, ...scope]);
            const [stamp, now] = columns.has('created_at') ? [', created_at', ', UTC_TIMESTAMP(3)'] : ['', ''];
            await session.change(`INSERT INTO ${table} (${[...row.keys()].map(quoted).join(', ')}${stamp}) VALUES (${Array.from(row, () => '?').join(', ')}${now})`, [...row.values()]);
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
            const values = new Map();
            for await (const rows of paged(session, select, [...scope.values()], owner)) {
                for (const row of rows) {
                    const group = `${entity}_${row[owner].toString('hex')}`;
                    for (const name of texts)
                        values.set((0,entry/* joinId */.ob)(group, name), String(row[name] ?? ''));
                }
            }
            return values;
        },
        async write(catalog, changes) {
            for (const [group, own] of (0,collections/* groupBy */.$z)(changes, ({ key }) => (0,entry/* splitId */.QO)(key).group))
                await writeRow(catalog, group, own);
        },
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/byte-order.ts
var byte_order = __webpack_require__(72238);
;// CONCATENATED MODULE: ./src/storage/database/snippets.ts




/** `snippet`: a row for each key and snippet set. */
async function snippetTable(session) {
    const sets = await session.rows('SELECT id, name, iso FROM snippet_set ORDER BY name');
    function setOf(locale) {
        const found = sets.find(({ name }) => name === locale.name) ?? sets.find(({ iso }) => iso === locale.name);
        if (found?.id)
            return found.id;
        throw unknownLocale(locale, 'snippet set', sets.flatMap(({ name, iso }) => [String(name), String(iso)]));
    }
    async function write(catalog, change) {
        const set = setOf(catalog.locale);
        if (change.kind === 'insert') {
            const statement = "INSERT INTO snippet (id, snippet_set_id, translation_key, value, author, created_at) VALUES (?, ?, ?, ?, 'Unuhi', UTC_TIMESTAMP(3))";
            await session.change(statement, [
                Buffer.from((0,external_node_crypto_.randomUUID)().replaceAll('-', ''), 'hex'),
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
            const pairs = [];
            for await (const rows of paged(session, 'SELECT id, translation_key, value FROM snippet WHERE snippet_set_id = ?', [setOf(locale)], 'id')) {
                for (const row of rows)
                    pairs.push([String(row.translation_key), String(row.value ?? '')]);
            }
            return new Map(pairs.sort(([a], [b]) => (0,byte_order/* compareBytes */.X)(a, b)));
        },
        async write(catalog, changes) {
            for (const change of changes)
                await write(catalog, change);
        },
    };
}
/** The start of the statement that changes a row, with the values that it binds. */
function actionFor(change) {
    if (change.kind === 'remove')
        return { action: 'DELETE FROM snippet', values: [] };
    const [column, value] = change.kind === 'set' ? ['value', change.value] : ['translation_key', change.segments.join('.')];
    return { action: `UPDATE snippet SET ${column} = ?, updated_at = UTC_TIMESTAMP(3)`, values: [value] };
}

;// CONCATENATED MODULE: ./src/storage/database/index.ts




/** The values of each of a set's locales. */
function readRows(connection, settings) {
    return inTransaction(connection, async (session) => {
        const table = await tableOf(session, settings);
        const values = new Map();
        for (const locale of settings.locales)
            values.set(locale, await table.read(locale));
        return values;
    });
}
function writeRows(connection, plan) {
    return inTransaction(connection, async (session) => {
        for (const { set, catalog, changes } of plan)
            await (await tableOf(session, set.settings)).write(catalog, changes);
    });
}
function tableOf(session, settings) {
    const entity = (0,model_settings/* entityOf */.lr)(settings);
    return entity === 'snippet' ? snippetTable(session) : entityTable(session, entity, settings);
}


/***/ })

};
