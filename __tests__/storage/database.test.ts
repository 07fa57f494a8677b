import { readFolder, writeFiles } from '../support/folders.ts';
import { startGitHub } from '../support/github/index.ts';
import { freePort, id, LIVE, PASSWORD, startMariaDb } from '../support/mariadb.ts';
import { describeWith } from '../support/programs.ts';
import { startServices } from '../support/services.ts';
import { GERMAN, group, mixed, PRODUCTS, project } from './database-projects.ts';

describeWith('mariadb-install-db')('a Shopware database', () => {
  let database;
  beforeAll(async () => (database = await startMariaDb()));
  afterAll(() => database.stop());

  test('gives the text columns of the live version', async () => {
    const { run, json } = project(await database.shop(PRODUCTS));
    expect((await json('list:translations')).shop['de-DE']).toEqual({
      [`group--${group(7)}.name`]: 'Hemd',
      [`group--${group(7)}.description`]: '',
    });
    expect((await json('status')).total).toEqual({ translated: 5, required: 8, percent: 62.5 });
    expect(await run('validate')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/phpunuhi.xml:1:\d+[^]*Failed: 3 texts are untranslated in 1 locale/),
    });
  });

  test('filters and exemptions name a column', async () => {
    const variables = await database.shop(`${PRODUCTS} DELETE FROM product_translation WHERE name = 'Cap';`);
    for (const inSet of [
      '<filter><exclude><key>desc*</key></exclude></filter>',
      '<rules><emptyContent><key name="description"/></emptyContent></rules><styles><style>snake</style></styles>',
    ]) {
      expect((await project(variables, 'product', { inSet }).run('validate')).code).toBe(0);
    }
  });

  test('translate fills rows and inserts absent ones, and leaves all else alone', async () => {
    const { run } = project(await database.shop(PRODUCTS));
    expect((await run('translate', '--service=deepl', ...(await startServices()).flags)).code).toBe(0);
    expect(await database.query(GERMAN)).toEqual([
      ['Entwurf', null, null, 0],
      ['Hemd', '[de] Soft', '{"a":2}FF01', 1],
      ['[de] Cap', '[de] Warm', null, 1],
    ]);
  });

  test.each([
    ['category', 'link_type', 'NULL', 'external', null],
    ['category', 'external_link', 'NULL', 'www.example.org/sale', null],
    ['landing_page', 'url', 'NOT NULL', 'summer-sale', 'summer-sale'],
    ['currency', 'short_name', 'NOT NULL', 'EUR', 'EUR'],
    ['payment_method', 'distinguishable_name', 'NULL', 'Card | Acme', null],
  ])('translate sends no %s.%s, and blanks none', async (entity, column, nullable, value, expected) => {
    const { run } = project(
      await database.shop(`CREATE TABLE ${entity}_translation
        (${entity}_id BINARY(16), language_id BINARY(16), name TEXT, ${column} TEXT ${nullable});
        INSERT INTO ${entity}_translation VALUES (${id(7)}, ${id(1)}, 'Sale', '${value}');`),
      entity,
    );
    const { flags, sent } = await startServices();
    await run('translate', '--service=deepl', ...flags);
    expect(sent()).toEqual(['Sale']);
    expect(
      await database.query(`SELECT name, ${column} FROM ${entity}_translation WHERE language_id = ${id(2)}`),
    ).toEqual([['[de] Sale', expected]]);
    expect((await run('validate')).code).toBe(0);
  });

  test('fix:structure inserts NULL where the table allows it', async () => {
    const variables = await database.shop(
      `${PRODUCTS} INSERT INTO unit_translation VALUES (${id(3)}, ${id(1)}, 'l', 'Litre', NOW(), NULL);`,
    );
    await project(variables).run('fix:structure', '--dry-run');
    expect(await database.query(GERMAN)).toHaveLength(2);
    for (const entity of ['product', 'unit']) await project(variables, entity).run('fix:structure');
    expect((await database.query(GERMAN)).at(-1)).toEqual([null, null, null, 1]);
    expect(
      await database.query('SELECT short_code, name FROM unit_translation ORDER BY language_id'),
    ).toEqual([
      ['l', 'Litre'],
      ['', ''],
    ]);
  });

  test.each(['csv', 'json', 'xliff'])(
    '%s goes out with groups, and comes back as bound values',
    async (format) => {
      const { run, folder } = project(await database.shop(PRODUCTS));
      await run('export', `--format=${format}`, '--dir=out');
      const [[name, text]] = Object.entries(readFolder(`${folder}/out`));
      expect(text).toContain(
        format === 'csv'
          ? `Group,Key,en-GB,de-DE\n${group(7)},name,Shirt 👕,Hemd\n`
          : `group--${group(7)}.name`,
      );
      expect((await run('import', `--file=out/${name}`)).stdout).toBe('No file changed.\n');
      writeFiles(folder, { [name]: text.replace('Hemd', "x' OR '1'='1 -- 👔") });
      await run('import', `--file=${name}`);
      expect((await database.query(GERMAN)).map(([one]) => one)).toEqual(['Entwurf', "x' OR '1'='1 -- 👔"]);
    },
  );

  test('one value that does not fit undoes the whole write', async () => {
    const { run, folder } = project(await database.shop(PRODUCTS));
    const before = await database.query(GERMAN);
    writeFiles(folder, {
      'a.csv': `Group,Key,de-DE\n${group(7)},name,Neu\n${group(8)},name,${'x'.repeat(21)}\n`,
    });
    expect(await run('import', '--file=a.csv')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/too long for column 'name'.*Nothing was changed/),
    });
    expect(await database.query(GERMAN)).toEqual(before);
  });

  test('an edit that is made meanwhile is kept', async () => {
    const { run } = project(await database.shop(PRODUCTS));
    const { flags } = await startServices(
      async () =>
        void (await database.query(
          "UPDATE product_translation SET description = 'Weich' WHERE name = 'Hemd'",
        )),
    );
    expect((await run('translate', '--service=deepl', ...flags)).stderr).toContain('changed in the database');
    expect((await database.query(GERMAN))[1][1]).toBe('Weich');
  });

  test.each([
    ['of case alone', 'product', 'product_translation', 'name', 'HEMD'],
    ['of a space at the end', 'snippet', 'snippet', 'value', 'Hemd '],
  ])('an edit %s that is made meanwhile is kept', async (_, entity, table, column, edited) => {
    const snippets = `INSERT INTO snippet VALUES (${id(1)}, 'a', 'Shirt', 'x', ${id(1)}, NULL, NOW(), NULL),
      (${id(2)}, 'a', 'Hemd', 'x', ${id(2)}, NULL, NOW(), NULL);`;
    const { run } = project(await database.shop(PRODUCTS + snippets), entity);
    const { flags } = await startServices(
      async () =>
        void (await database.query(`UPDATE ${table} SET ${column} = '${edited}' WHERE ${column} = 'Hemd'`)),
    );
    const { stderr } = await run('translate', '--service=deepl', '--force=de-DE', ...flags);
    expect(stderr).toContain('changed in the database');
    expect(await database.query(`SELECT ${column} FROM ${table}`)).toContainEqual([edited]);
  });

  test('a text beyond ASCII is replaced in a column of another character set', async () => {
    const { run } = project(
      await database.shop(`ALTER TABLE snippet MODIFY value TEXT CHARACTER SET latin1;
        INSERT INTO snippet VALUES (${id(1)}, 'a', 'Café', 'x', ${id(1)}, NULL, NOW(), NULL);`),
      'snippet',
    );
    await run('key:set', 'a', 'Crème', '--locale=en-GB');
    expect(await database.query('SELECT value FROM snippet')).toEqual([['Crème']]);
  });

  test('fix:orphans keeps a snippet that only one language overrides', async () => {
    const rows = [`(${id(1)}, 'a', 'Add', 'x', ${id(1)}`, `(${id(2)}, 'b', 'Kaufen', 'x', ${id(2)}`];
    const values = rows.map((row) => `${row}, NULL, NOW(), NULL)`);
    const { run } = project(await database.shop(`INSERT INTO snippet VALUES ${values};`), 'snippet');
    expect((await run('fix:orphans')).stderr).toContain('Kept "b" in de-DE. A row of the snippet table');
    expect(await database.query('SELECT value FROM snippet ORDER BY id')).toEqual([['Add'], ['Kaufen']]);
  });

  test('snippets are found by the name or the ISO code of their set', async () => {
    const rows = [
      [1, 'b', 'Buy', 1],
      [2, 'a', 'Add', 1],
      [3, 'a', '', 2],
      [4, 'mess', '', 1],
    ].map(
      ([number, key, value, set]) =>
        `(${id(number)}, '${key}', '${value}', 'x', ${id(set)}, NULL, NOW(), NULL)`,
    );
    const { run, json } = project(await database.shop(`INSERT INTO snippet VALUES ${rows};`), 'snippet', {
      german: 'BASE de-DE',
    });
    const rowsNow = () => database.query('SELECT translation_key, value FROM snippet ORDER BY id');
    const before = await rowsNow();
    expect((await run('fix:structure')).stderr).toContain('holds only overrides');
    expect((await run('fix:mess')).stderr).toContain('Kept "mess" in en-GB. An empty row hides');
    expect(await rowsNow()).toEqual(before);
    await run('key:remove', 'mess', '--yes');
    await run('key:set', 'a', 'Dazu', '--locale=BASE de-DE');
    await run('key:set', 'b', 'Kaufen', '--locale=BASE de-DE');
    await run('key:move', 'b', 'c');
    expect((await json('list:translations')).shop).toEqual({
      'en-GB': { a: 'Add', c: 'Buy' },
      'BASE de-DE': { a: 'Dazu', c: 'Kaufen' },
    });
  });

  test('100,000 rows are read in pages', async () => {
    const variables =
      await database.shop(`INSERT INTO product_translation (product_id, product_version_id, language_id, name, created_at)
      SELECT UNHEX(MD5(seq)), ${LIVE}, language.id, seq, NOW() FROM seq_1_to_50000, language;`);
    const statements = async () =>
      Number((await database.query("SHOW GLOBAL STATUS LIKE 'Com_stmt_execute'"))[0][1]);
    const before = await statements();
    expect((await project(variables).json('status')).total).toEqual({
      translated: 100_000,
      required: 200_000,
      percent: 50,
    });
    expect((await statements()) - before).toBeGreaterThanOrEqual(20);
  });

  test('mistakes are named, and the password never is', async () => {
    const variables = await database.shop('');
    const port = await freePort();
    const cases = [
      [
        project({ ...variables, DB_PASSWD: `${PASSWORD}x` }),
        `at 127.0.0.1:${variables.DB_PORT}: access is denied`,
      ],
      [project({ ...variables, DB_PORT: port }), `at 127.0.0.1:${port}: nothing listens there`],
      [project({ ...variables, DB_DBNAME: 'other' }), 'there is no such database'],
      [project({}), 'is in a database, and none is named'],
      [project(variables, 'produkt'), 'no table produkt_translation'],
      [project(variables, 'product`; DROP TABLE x'), 'entity cannot be'],
      [project(variables, 'product', { german: 'de_DE' }), 'Did you mean de-DE?'],
    ];
    for (const [{ run }, message] of cases) {
      const { code, stderr } = await run('status');
      expect([code, stderr, stderr.includes(PASSWORD)]).toEqual([2, expect.stringContaining(message), false]);
    }
  });

  test('the connection may come from .env', async () => {
    const { DB_PORT, DB_DBNAME } = await database.shop(PRODUCTS);
    const { folder, json } = project({});
    writeFiles(folder, {
      '.env': `DATABASE_URL=mysql://shop:${encodeURIComponent(PASSWORD)}@127.0.0.1:${DB_PORT}/${DB_DBNAME}\n`,
    });
    expect((await json('status')).total.required).toBe(8);
  });

  test("the Action takes it from the workflow's environment alone", async () => {
    const env = await database.shop(PRODUCTS);
    const github = await startGitHub({ files: mixed({ ...env, DB_PORT: await freePort() }) });
    try {
      github.openPullRequest({ 'de.json': { a: 'Ö' } });
      expect(await github.runAction({ env })).toMatchObject({ code: 0, outputs: { coverage: '70' } });
    } finally {
      await github.close();
    }
  });
});
