export const id = 2167;
export const ids = [2167];
export const modules = {

/***/ 22167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  migrate: () => (/* binding */ migrate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/plurals/gettext.ts
var gettext = __webpack_require__(5328);
// EXTERNAL MODULE: ./src/project/catalogs.ts
var project_catalogs = __webpack_require__(40681);
// EXTERNAL MODULE: ./src/runtimes/evidence.ts
var evidence = __webpack_require__(64200);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var storage_encoding = __webpack_require__(25036);
// EXTERNAL MODULE: ./src/fixes/edit-text.ts + 1 modules
var edit_text = __webpack_require__(12499);
// EXTERNAL MODULE: ./src/fixes/editing/verify.ts
var verify = __webpack_require__(14851);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
;// CONCATENATED MODULE: ./src/fixes/migration-losses.ts


/** What the copies lack, found by reading them back. */
function lossesOf(entries, copies) {
    const lost = (noun, isLost) => {
        const { length } = entries.filter((entry) => {
            const copy = copies.get(entry.key);
            return copy !== undefined && isLost(entry, copy);
        });
        return length > 0 ? [(0,wording/* count */.U9)(length, ...noun)] : [];
    };
    const unfinished = entries.filter((entry) => entry.value !== '' && (0,model_entry/* textOf */.b6)(entry) === '');
    const inList = (entry) => (0,model_entry/* segmentsOf */.OD)(entry).some((segment) => typeof segment === 'number');
    return [
        ...lost(['comment'], (entry, copy) => entry.comment !== undefined && copy.comment === undefined),
        ...(unfinished.length > 0 ? [(0,wording/* count */.U9)(unfinished.length, 'unfinished translation')] : []),
        ...lost(['number or boolean (now text)', 'numbers or booleans (now text)'], (entry) => entry.opaque === true),
        ...lost(['list item (now a key)', 'list items (now keys)'], (entry, copy) => inList(entry) && !inList(copy)),
        ...lost(['plural form (now a key)', 'plural forms (now keys)'], (entry, copy) => entry.form !== copy.form),
        ...lost(['value with inline elements (now text)', 'values with inline elements (now text)'], (entry, copy) => entry.inline === true && !copy.inline),
    ];
}

// EXTERNAL MODULE: ./src/fixes/second-reading.ts
var second_reading = __webpack_require__(4142);
// EXTERNAL MODULE: ./src/project/sets.ts
var sets = __webpack_require__(97268);
;// CONCATENATED MODULE: ./src/fixes/merging/tables.ts
// Finds the files that become one file of all locales.






/** By the paths of the new files. Half a table would lose texts, so the sets that were not asked for come too. */
async function tablesOf(project, asked, composer) {
    const hasAny = async (paths) => (await project.snapshot.read(paths)).size > 0;
    const paths = new Map();
    for (const settings of project.configuration.sets) {
        const reference = (0,model_catalog/* referenceLocale */.gn)(settings);
        if (reference?.store === 'file')
            paths.set(settings, await composer.pathFor(reference.path, reference.name, hasAny));
    }
    const wanted = new Set(asked.map(({ settings }) => paths.get(settings)));
    const unasked = [...paths]
        .filter(([settings, path]) => wanted.has(path) && !project.sets.includes(settings))
        .map(([settings]) => settings);
    const others = await (0,sets/* loadSets */.yg)({ ...project, sets: unasked });
    const isOtherHalf = ({ runtime, format }) => !format.traits?.shared && asked.some((set) => set.runtime === runtime && runtime.migration?.merge);
    const tables = new Map();
    for (const set of [...asked, ...others.filter(isOtherHalf)]) {
        const files = (0,collections/* getOrCreate */.Ic)(tables, paths.get(set.settings) ?? '', () => []);
        for (const catalog of set.catalogs.filter(model_catalog/* isInFile */.sH)) {
            const { state, source, locale } = catalog;
            const entries = state === 'read' && (0,verify/* entriesOf */.Mc)(set.reader, source.text, (0,project_catalogs/* contextOf */.Vm)(set.settings, locale));
            files.push({ set, catalog, entries: entries ? [...entries.values()] : [] });
        }
    }
    for (const files of tables.values())
        files.push(...(await filesOfNoSet(project, files)));
    return tables;
}
/** The runtime may read a file beside a locale's that the configuration does not name. */
async function filesOfNoSet({ parts, snapshot }, files) {
    const known = new Set(files.map(({ catalog }) => catalog.locale.path));
    const found = [];
    for (const { set, catalog: beside } of files.filter(({ set }) => set.runtime.migration?.merge)) {
        for (const path of [set.runtime.sideFileOf?.(beside.locale.path) ?? []].flat()) {
            const format = parts.formats.find(({ extensions }) => extensions.includes(external_node_path_.posix.extname(path)));
            if (!format || format.traits?.shared || known.has(path) || !set.sideFiles?.has(path))
                continue;
            const settings = { ...set.settings, filter: { include: [], exclude: [] } };
            const locale = { ...beside.locale, path };
            const catalog = await (0,project_catalogs/* readCatalog */.uM)(settings, locale, await format.load(), await snapshot.read([path]));
            found.push({ set, catalog, entries: catalog.entries.values() });
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/fixes/merging/index.ts










/** Returns the sets that went into a new file. */
async function mergeSets(project, sets, target, { outcome, notices }) {
    const merged = new Set();
    for (const [path, files] of await tablesOf(project, sets, target.composer)) {
        const unsuited = target.composer.objectionTo(path);
        if (unsuited !== undefined) {
            notices.push({ level: 'notice', message: `${path} is not written. ${unsuited}` });
            continue;
        }
        const sourceLocale = sourceLocaleOf(files, target.composer);
        const byLocale = (0,collections/* groupBy */.$z)(files.filter(({ catalog }) => catalog.state !== 'absent'), ({ catalog }) => target.composer.nameOf(catalog.locale.name) ?? sourceLocale);
        const obstacle = obstacleIn(byLocale, path, (await project.snapshot.read([path])).has(path));
        if (obstacle) {
            outcome.refusals.push({ ...obstacle.file, key: '', reason: obstacle.reason });
            continue;
        }
        const texts = new Map(Array.from(byLocale, ([name, own]) => [name, textsOf(own, path, outcome)]));
        const leftOver = new Set([...byLocale].flatMap(([name, own]) => leftOverAmong(texts.get(name), own)));
        const after = target.composer.compose(sourceLocale, texts, leftOver);
        const lost = verifiedLosses(target.format, path, after, texts, sourceLocale);
        if (lost.length > 0)
            notices.push({ level: 'warning', message: `${path} does not keep ${(0,wording/* list */.p_)(lost)}.` });
        const update = { path, before: undefined, after: Buffer.from(after), texts: { before: '', after } };
        await (0,second_reading/* requireSecondReading */.A)(target.definition, update);
        outcome.files.push(update);
        for (const { set } of files)
            merged.add(set);
    }
    if (merged.size > 0)
        notices.push({ level: 'notice', message: target.composer.advice });
    return [...merged];
}
/** Without a file in the source language, its texts are in the code, and taken for English. */
function sourceLocaleOf(files, composer) {
    const source = files.map(({ set }) => set.reference).find(model_catalog/* speaksSourceLanguage */.tY);
    return (source && composer.nameOf(source.locale.name)) ?? 'en';
}
function obstacleIn(byLocale, path, exists) {
    for (const [name, files] of byLocale) {
        for (const file of files) {
            if (exists)
                return { file, reason: `${path} exists already, and is not overwritten.` };
            if (file.catalog.state === 'broken')
                return { file, reason: `${path} would lack its texts. Mend it first.` };
            const rival = files.find((other) => other !== file && !areHalves(file, other));
            if (rival)
                return { file, reason: `${path} cannot take ${name} from it and from ${rival.catalog.locale.path}.` };
        }
    }
    return undefined;
}
function areHalves({ set: { runtime }, catalog }, other) {
    const beside = [runtime.sideFileOf?.(catalog.locale.path)].flat();
    return runtime.migration?.merge !== undefined && beside.includes(other.catalog.locale.path);
}
/** What one locale brings to the new file. An entry that is marked as untranslated falls back by being left out. */
function textsOf(files, path, { refusals }) {
    const refuse = (key, reason) => {
        const file = files.at(-1);
        if (file)
            refusals.push({ ...file, key, reason: `${path} cannot hold it. ${reason}` });
    };
    const all = files.flatMap(({ entries }) => entries).filter(({ shown }) => shown !== '');
    for (const { key, opaque } of all)
        if (opaque)
            refuse(key, 'Its value is not text.');
    const texts = all.filter(({ opaque }) => !opaque);
    return files[0]?.set.runtime.migration?.merge?.(texts, refuse) ?? texts;
}
function leftOverAmong(texts = [], files) {
    // A message may get other parts in the new file.
    const messageOf = (entry) => files[0]?.set.runtime.messageOfPart?.(entry) ?? entry.key;
    const orphans = files.flatMap(({ set, catalog }) => (0,needs/* needsOf */.h)(set).get(catalog)?.orphans ?? []);
    const messages = new Set(orphans.map(messageOf));
    return texts.filter((entry) => messages.has(messageOf(entry)));
}
/** Reads the new file back. Throws unless it has every text. */
function verifiedLosses(format, path, text, byLocale, referenceLocale) {
    return [...byLocale].flatMap(([locale, entries]) => {
        const reference = locale === referenceLocale;
        const copies = (0,verify/* entriesOf */.Mc)(format, text, { path, locale, reference, referenceLocale, options: {} });
        const wrong = entries.find((entry) => copies.get(entry.key)?.value !== (0,model_entry/* textOf */.b6)(entry));
        if (wrong)
            throw new errors/* UnuhiError */.Mz(`Cannot write ${path} safely: ${(0,wording/* quote */.hD)(wrong.key)} would not keep its text in ${locale}. No file was changed.`);
        return reference ? lossesOf(entries, copies) : [];
    });
}

;// CONCATENATED MODULE: ./src/fixes/migrate.ts















/** Copies each locale into a new file of another format, and says what that format cannot hold. */
async function migrate(project, sets, formatName) {
    const choices = project.parts.formats.filter(({ traits }) => !traits?.shared || 'loadComposer' in traits.shared);
    const definition = choices.find(({ name }) => name === formatName);
    if (!definition) {
        throw new errors/* UnuhiError */.Mz(`Cannot migrate to ${(0,wording/* quote */.hD)(formatName)}. Name ${(0,wording/* list */.p_)(choices.map(({ name }) => name), 'or')}.`);
    }
    const target = { definition, format: await definition.load() };
    const outcome = { files: [], applied: [], refusals: [] };
    const notices = [];
    const composer = await definition.traits?.shared?.loadComposer?.();
    const toMerge = [];
    for (const set of sets) {
        if (set.format === definition || (0,settings/* isInDatabase */.V$)(set.settings)) {
            const why = (0,settings/* isInDatabase */.V$)(set.settings) ? 'has no files' : `is ${formatName} already`;
            notices.push({
                level: 'notice',
                message: `The set ${set.settings.name} ${why}.`,
                place: set.settings.place,
            });
        }
        else if (composer) {
            toMerge.push(set);
        }
        else {
            const written = outcome.files.length;
            await migrateSet(project, set, target, outcome, notices);
            if (outcome.files.length > written)
                notices.push(...loadingWarnings(set, definition));
        }
    }
    if (composer) {
        const merged = await mergeSets(project, toMerge, { ...target, composer }, { outcome, notices });
        notices.push(...merged.flatMap((set) => loadingWarnings(set, definition)));
    }
    return { outcome, notices };
}
async function migrateSet(project, set, target, outcome, notices) {
    const { encoding } = await (0,storage_encoding/* decode */.D)(new Uint8Array(), target.format.charset);
    const catalogs = set.catalogs.filter(model_catalog/* isInFile */.sH);
    const pathOf = (catalog) => newPath(catalogs, catalog, target.definition);
    const existing = await project.snapshot.read(catalogs.map(pathOf));
    const reader = await readerFor(set);
    const entriesIn = ({ source, locale }) => (0,verify/* entriesOf */.Mc)(reader, source.text, (0,project_catalogs/* contextOf */.Vm)(set.settings, locale));
    const readable = catalogs.filter(({ state }) => state === 'read');
    const reference = readable.find((catalog) => catalog === set.reference);
    const receiver = project.parts.runtimes.find(({ usualFormats }) => usualFormats.includes(target.definition.name));
    const sources = reference && entriesIn(reference);
    for (const catalog of readable) {
        const path = pathOf(catalog);
        if (existing.has(path) || outcome.files.some((file) => file.path === path)) {
            outcome.refusals.push({
                set,
                catalog,
                key: '',
                reason: `${path} exists already, and is not overwritten.`,
            });
            continue;
        }
        const oldContext = (0,project_catalogs/* contextOf */.Vm)(set.settings, catalog.locale);
        // The catalog lacks the keys that the set filters out, and the new file must have them.
        const byKey = entriesIn(catalog);
        const entries = [...byKey.values()];
        const refused = new Set();
        const context = {
            ...oldContext,
            path,
            options: {},
            iniSection: undefined,
            pluralForms: catalog.pluralForms,
            canEncode: encoding.canEncode,
            refuse: ({ key }, reason) => {
                refused.add(key);
                outcome.refusals.push({ set, catalog, key, reason: `${path} cannot hold it. ${reason}` });
            },
        };
        const changes = entries
            .filter((entry) => !wouldShowBlank(set, entry, byKey, target.definition))
            .map((entry) => copyOf(entry, sources?.get(entry.key), target.definition));
        const copyable = changes.filter((change) => {
            const objection = change.origin?.opaque && !isLiteral(change.origin)
                ? 'Its value is code.'
                : (set.runtime.migration?.objections?.[target.definition.name]?.(change.key, change.value) ??
                    receiver?.migration?.objectionToArrival?.(change.key, change.value, set.dialect));
            if (objection)
                context.refuse(change, objection);
            return !refused.has(change.key);
        });
        const text = (0,edit_text/* editText */.i)(target.format, target.format.create(context, ''), copyable, context);
        const texts = encoding.charset === 'binary' ? undefined : { before: '', after: text };
        await (0,second_reading/* requireSecondReading */.A)(target.definition, { path, texts });
        outcome.files.push({ path, before: undefined, after: encoding.encode(text), texts });
        outcome.applied.push({ set, catalog, changes: changes.filter(({ key }) => !refused.has(key)) });
        const lost = lossesOf(entries, (0,verify/* entriesOf */.Mc)(target.format, text, context));
        if (catalog.unreadAt !== undefined)
            lost.push('the keys that only code brings');
        if (lost.length > 0)
            notices.push({ level: 'warning', message: `${path} does not keep ${(0,wording/* list */.p_)(lost)}.` });
    }
}
/** What reads the old files by the keys that the new ones need. */
async function readerFor(set) {
    const { runtime, format, settings, reader } = set;
    if (!runtime.migration?.needsOwnKeys || !(0,evidence/* isKnown */.qE)(set))
        return reader;
    const plain = await format.load();
    const adapted = runtime.adapt?.(plain, settings, set) ?? plain;
    return adapted === plain ? reader : adapted;
}
function loadingWarnings(set, { name }) {
    const { migration, title } = set.runtime;
    if (!migration || migration.loads.includes(name))
        return [];
    const verdict = (0,evidence/* isKnown */.qE)(set)
        ? `The set ${set.settings.name} is for ${title}, which does not load the new files.`
        : `The set ${set.settings.name} may be for ${title}, which would not load the new files.`;
    const reason = migration.obstacles?.[name] ?? `It has no reader of its own for ${name}.`;
    const message = `${verdict} ${reason} Keep the old files until your program reads the new ones.`;
    return [{ level: 'warning', message, ...(!set.settings.isDiscovered && { place: set.settings.place }) }];
}
/** An entry that is marked as untranslated falls back to another text. An empty copy of it would not. */
function wouldShowBlank({ runtime }, entry, entries, { name, traits }) {
    if (traits?.isCompiled) {
        // As msgfmt does, which judges a plural by its first form.
        const first = entry.form ? entries.get(`${(0,gettext/* withoutFormIndex */.p)(entry.key)}[0]`) : entry;
        return first?.shown === '';
    }
    const isEmptyShown = runtime.shows?.forEmpty === 'blank' && runtime.migration?.loads.includes(name) === true;
    return entry.shown === '' && entry.form === undefined && isEmptyShown;
}
function newPath(catalogs, { locale }, { extensions }) {
    const stem = locale.path.slice(0, locale.path.length - external_node_path_.posix.extname(locale.path).length);
    const isShared = catalogs.some((other) => other.locale !== locale && other.locale.path === locale.path);
    return `${stem}${isShared ? `.${locale.name.replace(/[\\/]/g, '-')}` : ''}${extensions[0] ?? ''}`;
}
function copyOf(entry, source, { nested, traits }) {
    // Symfony finds an XLIFF unit by its resname, and other readers by its id, so both hold the key.
    const unit = {
        id: entry.key,
        name: entry.key,
        fileName: undefined,
        tags: [],
        element: 'trans-unit',
        annotations: [],
        state: undefined,
        hasTarget: true,
    };
    return {
        kind: 'insert',
        key: entry.key,
        segments: nested ? (0,model_entry/* segmentsOf */.OD)(entry) : [entry.key],
        value: (0,model_entry/* textOf */.b6)(entry),
        origin: traits?.hasInlineElements ? { ...entry, source: undefined, native: unit } : entry,
        source: source && (0,model_entry/* textOf */.b6)(source),
    };
}
function isLiteral({ value }) {
    return /^(true|false|-?\d[\d.e+-]*)$/i.test(value);
}


/***/ })

};
