export const id = 7298;
export const ids = [7298];
export const modules = {

/***/ 77298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addLocale: () => (/* binding */ addLocale),
  removeLocale: () => (/* binding */ removeLocale)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var encoding = __webpack_require__(25036);
// EXTERNAL MODULE: ./src/config/file.ts
var file = __webpack_require__(11974);
// EXTERNAL MODULE: ./src/config/locales.ts
var locales = __webpack_require__(5401);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(81066);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/config/edit-locales.ts











/** Adds and removes locales in the configuration's files, and leaves all else in them as it is. */
class ConfigurationEditor {
    #files = new Map();
    static async open(snapshot, { files }) {
        const editor = new ConfigurationEditor();
        for (const [path, bytes] of await snapshot.read(files)) {
            const { text } = await (0,encoding/* decode */.D)(bytes);
            editor.#files.set(path, { file: await file/* ConfigFile */.P.parse(path, bytes), bytes, text, edits: new Map() });
        }
        return editor;
    }
    /** The new locale, with a path made as those of the others are. */
    add(set, name, sharesItsStore) {
        const named = { name, place: set.place, base: false };
        if (set.template !== undefined)
            return { ...named, store: 'file', path: (0,paths/* withLocale */.Lc)(set.template, name), found: true };
        const { file, text, edits, element } = this.#open(set);
        const parent = (0,values/* child */.jf)(element, 'locales');
        const peers = (0,values/* children */.Y_)(parent, 'locale');
        const neighbour = peers.at(-1) ?? element;
        const addLine = (line) => edits.set(neighbour.end, (0,spans/* insertBeside */.s6)(text, { neighbour, side: 'after' }, [line]));
        const model = set.locales.at(-1);
        if (model && sharesItsStore) {
            addLine(`<locale name="${name}"/>`);
            return { ...model, ...named };
        }
        const iniSection = model?.store === 'file' && model.iniSection !== undefined ? name : undefined;
        const written = peers.map((peer) => pathFor(peer, name)).findLast(Boolean) ??
            (iniSection && (0,nodes/* textContentOf */.Qc)(neighbour).trim());
        if (written === undefined) {
            throw new errors/* UnuhiError */.Mz(`The paths of the set ${set.name} hold no locale's name, so the new one cannot be guessed. Add the <locale> by hand.`, set.place);
        }
        addLine(`<locale name="${name}"${iniSection ? ` iniSection="${name}"` : ''}>${(0,edit/* escapeAttribute */.Gj)(written)}</locale>`);
        const value = { text: written, label: '<locale>', start: neighbour.start };
        const path = (0,locales/* resolveWritten */.Sv)(file, value, (0,values/* attributeValue */.CW)(parent, 'basePath')?.text, name);
        return { ...named, store: 'file', path, ...(iniSection && { iniSection }) };
    }
    /** Also removes the settings that name the locale, which would otherwise be warned of. */
    remove(set, name) {
        if (!this.#files.has(set.place.file))
            return;
        const { element } = this.#open(set);
        const rules = (0,values/* child */.jf)(element, 'rules');
        const named = [
            (0,values/* child */.jf)(element, 'locales'),
            (0,values/* child */.jf)(element, 'coverage'),
            (0,values/* child */.jf)(rules, 'duplicateContent'),
        ].flatMap((parent) => mentionsIn(parent, name));
        // A key without any locale may be empty in all of them, so it goes with its last one.
        const exemptions = (0,values/* children */.Y_)((0,values/* child */.jf)(rules, 'emptyContent'), 'key').flatMap((key) => {
            const own = (0,values/* children */.Y_)(key, 'locale').filter((locale) => (0,nodes/* textContentOf */.Qc)(locale).trim() === name);
            return own.length > 0 && own.length === (0,values/* children */.Y_)(key, 'locale').length ? [key] : own;
        });
        this.#drop(set.place.file, [...named, ...exemptions]);
    }
    removeThreshold(rootPath, name) {
        this.#drop(rootPath, mentionsIn((0,values/* child */.jf)(this.#files.get(rootPath)?.file.root, 'coverage'), name));
    }
    async updates() {
        const changed = [...this.#files].filter(([, { edits }]) => edits.size > 0);
        return Promise.all(changed.map(async ([path, { bytes, text, edits }]) => {
            const after = (0,text_edits/* applyEdits */.c)(text, [...edits.values()]);
            return {
                path,
                before: bytes,
                after: (await (0,encoding/* decode */.D)(bytes)).encoding.encode(after),
                texts: { before: text, after },
            };
        }));
    }
    #drop(path, elements) {
        const opened = this.#files.get(path);
        // Several sets can come from one element, so edits are kept by their offset.
        for (const edit of opened ? (0,spans/* removeSpans */.Uc)(opened.text, elements) : [])
            opened?.edits.set(edit.start, edit);
    }
    #open({ name, place }) {
        const opened = this.#files.get(place.file);
        const element = (0,values/* children */.Y_)((0,values/* child */.jf)(opened?.file.root, 'translations'), 'set').find((set) => {
            const own = opened?.file.placeOf(set);
            return own?.line === place.line && own.column === place.column;
        });
        if (opened && element)
            return { ...opened, element };
        throw new errors/* UnuhiError */.Mz(`The set ${name} stands in no configuration file. Run unuhi init first.`);
    }
}
function mentionsIn(parent, name) {
    return (0,values/* children */.Y_)(parent, 'locale').filter((locale) => (0,nodes/* attributeOf */.w4)(locale, 'name')?.trim() === name);
}
/** The peer's path with its name replaced, in whichever spelling it has there. */
function pathFor(peer, name) {
    const [path, old] = [(0,nodes/* textContentOf */.Qc)(peer).trim(), (0,nodes/* attributeOf */.w4)(peer, 'name')?.trim() ?? ''];
    if (path.includes('%locale'))
        return path;
    const spellings = new Map(['%locale_lc%', '%locale_un%', '%locale%'].map((kind) => [(0,paths/* withLocale */.Lc)(kind, old), (0,paths/* withLocale */.Lc)(kind, name)]));
    const choices = [...spellings.keys()].map((spelling) => spelling.replace(/\W/g, '\\$&')).join('|');
    const stem = path.slice(0, path.length - external_node_path_.posix.extname(path).length);
    const replaced = stem.replace(new RegExp(`(?<![A-Za-z\\d])(?:${choices})(?![A-Za-z\\d])`, 'g'), (found) => spellings.get(found) ?? found);
    if (replaced !== stem)
        return replaced + external_node_path_.posix.extname(path);
    return path.includes('%base_path%') ? path : undefined;
}

// EXTERNAL MODULE: ./src/formats/index.ts + 2 modules
var formats = __webpack_require__(33317);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/fallbacks.ts
var fallbacks = __webpack_require__(13834);
// EXTERNAL MODULE: ./src/project/parse-set.ts + 8 modules
var parse_set = __webpack_require__(16528);
// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project_project = __webpack_require__(35182);
// EXTERNAL MODULE: ./src/fixes/editing/shared-files.ts
var shared_files = __webpack_require__(51397);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/project/sets.ts
var sets = __webpack_require__(97268);
;// CONCATENATED MODULE: ./src/fixes/new-locale.ts
// What a new locale starts with where blanks or an empty file would do harm.





/** Copies that are marked as untranslated. A regional locale gets the texts of its language, and any other those of the source. */
function planUnfinished(set, locale) {
    const catalog = (0,model_catalog/* catalogOf */.Hh)(set, locale);
    if (!catalog)
        return [];
    const parent = (0,model_catalog/* catalogOf */.Hh)(set, (0,fallbacks/* parentOfNewLocale */.CM)(set, locale) ?? '');
    const changes = ((0,needs/* needsOf */.h)(set).get(catalog)?.gaps ?? [])
        .filter(({ origin }) => !(0,model_entry/* isBlank */.z3)(origin.entry))
        .map(({ key, segments, origin: { entry } }) => {
        const inherited = (0,model_catalog/* textIn */.r7)(parent, key) ?? '';
        const value = inherited === '' ? (0,model_entry/* textOf */.b6)(entry) : inherited;
        return { kind: 'insert', key, segments, value, origin: entry, isUnfinished: true };
    });
    return [{ set, catalog, changes }];
}
function noticesOfStarts(plan, locale) {
    const messages = plan.map(({ catalog, changes }) => changes.length > 0
        ? `${locale} starts with copies that are marked as untranslated. Translate them, or run unuhi translate.`
        : `${catalog.source.path} has no text that ${locale} could start with. To add it there, run unuhi init first.`);
    return Array.from(new Set(messages), (message) => ({ level: 'notice', message }));
}
function planCopyOfParent(set, locale, parent) {
    const catalog = (0,model_catalog/* catalogOf */.Hh)(set, locale);
    if (catalog?.state !== 'absent')
        return [];
    const changes = ((0,model_catalog/* catalogOf */.Hh)(set, parent)?.entries.values() ?? []).map((entry) => ({
        kind: 'insert',
        key: entry.key,
        segments: [entry.key],
        value: entry.value,
        origin: entry,
    }));
    return [{ set, catalog, changes }];
}
/** A new file may break the build by itself, as a region does that lacks its language. */
async function faultsOfNewFiles(project, added, { files }) {
    const notices = [];
    for (const { set: before, locale } of added) {
        const written = files.find(({ path }) => path === locale.path);
        if (!written)
            continue;
        const set = await (0,sets/* reparseSet */.tk)(project, before, new Map(), new Map([[written.path, written.after]]));
        const catalog = (0,model_catalog/* catalogOf */.Hh)(set, locale.name);
        for (const { at, severity, problem, consequence } of (catalog && set.runtime.faultsIn?.(catalog, set)) ??
            [])
            if (typeof at === 'number' && severity === 'error')
                notices.push({ level: 'warning', message: `${locale.path} ${problem}. ${consequence}` });
    }
    return notices;
}

// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts + 2 modules
var rewrite = __webpack_require__(25252);
// EXTERNAL MODULE: ./src/fixes/second-reading.ts
var second_reading = __webpack_require__(4142);
// EXTERNAL MODULE: ./src/fixes/structure.ts
var structure = __webpack_require__(67538);
;// CONCATENATED MODULE: ./src/fixes/locales.ts
















/** Adds a locale to each set that lacks it. A file that exists already is left as it is. */
async function addLocale(project, sets, asked) {
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_@+-]*$/u.test(asked))
        throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(asked)} cannot be part of a path. Name a locale such as pt-BR.`);
    const lacking = sets.filter((set) => !(0,model_catalog/* catalogOf */.Hh)(set, nameIn(set, asked)));
    if (lacking.length === 0)
        throw new errors/* UnuhiError */.Mz(`There is a locale ${(0,wording/* quote */.hD)(asked)} already.`);
    const editor = await ConfigurationEditor.open(project.snapshot, project.configuration);
    const plan = [];
    const starts = [];
    const copies = [];
    const added = [];
    const parents = new Set();
    for (const before of lacking) {
        const { settings, catalogs, reference, format } = before;
        const sharesItsStore = format.traits?.shared !== undefined;
        const name = nameIn(before, asked);
        const isLocale = before.runtime.layout?.tables?.isLocale(name) ?? (0,language/* isLocaleName */.YF)(name);
        if (settings.template !== undefined && !isLocale && (0,language/* isLocaleName */.YF)(reference.locale.name)) {
            throw new errors/* UnuhiError */.Mz(`A pattern would not take ${(0,wording/* quote */.hD)(name)} for a locale. Name a language, such as pt-BR.`, settings.place);
        }
        // Without a configuration, only its texts can show that a shared file has the locale.
        const isInFileAlone = sharesItsStore && settings.isDiscovered && format.traits?.marksUnfinished;
        const locale = isInFileAlone
            ? { ...reference.locale, name, base: false }
            : editor.add(settings, name, sharesItsStore);
        if (locale.store === 'database')
            continue;
        const files = await project.snapshot.read([locale.path]);
        const set = await (0,parse_set/* parseSet */.e)(project, { ...settings, locales: [...settings.locales, locale] }, files, {
            compat: false,
            parsed: catalogs,
            like: before,
        });
        if (isInFileAlone) {
            starts.push(...planUnfinished(set, name));
            continue;
        }
        // Shopware would show an empty element in place of the default language's text.
        const isToFill = ({ catalog }) => catalog.locale === locale && catalog.entries.size === 0 && !sharesItsStore;
        const own = (0,plans/* planStructure */.xN)(set).filter(isToFill);
        const parent = (0,fallbacks/* parentOfNewLocale */.CM)(set, name);
        if (parent !== undefined && set.runtime.inheritsNoKeys) {
            copies.push(...planCopyOfParent(set, name, parent));
            continue;
        }
        if (parent !== undefined)
            parents.add(parent);
        added.push({ set, locale });
        plan.push(...own.map((part) => (parent === undefined ? part : { ...part, changes: [] })));
    }
    const { outcome, notices } = await (0,structure/* insertBlanks */.B)(project, plan);
    const started = await (0,rewrite/* rewrite */.v)(project, [...starts, ...copies]);
    notices.push(...noticesOfStarts(starts, asked), ...(await faultsOfNewFiles(project, added, outcome)));
    if (copies.length > 0) {
        const message = `${asked} starts with copies of its language's texts, since the app would not look there for a missing key.`;
        notices.push({ level: 'notice', message });
    }
    for (const parent of parents) {
        const message = `${asked} starts without keys, since it falls back on ${parent}. Add only the texts that differ.`;
        notices.push({ level: 'notice', message });
    }
    return {
        outcome: {
            files: [...outcome.files, ...started.files, ...(await configurationUpdates(editor))],
            applied: [...outcome.applied, ...started.applied],
            refusals: [...outcome.refusals, ...started.refusals],
        },
        notices,
    };
}
/** A locale's name as the set has it, or else as its runtime spells it. */
function nameIn(set, name) {
    if ((0,model_catalog/* catalogOf */.Hh)(set, name))
        return name;
    const spell = (one) => set.runtime.layout?.spellLocale?.(one, set.settings.template) ?? one;
    return set.catalogs.find(({ locale }) => spell(locale.name) === spell(name))?.locale.name ?? spell(name);
}
async function configurationUpdates(editor) {
    const updates = await editor.updates();
    for (const update of updates)
        await (0,second_reading/* requireSecondReading */.A)({ traits: formats/* xmlTraits */.V }, update);
    return updates;
}
/** A file that another locale still needs, even through a link, is `kept`, and only loses this locale's part. */
async function removeLocale(project, sets, asked) {
    const editor = await ConfigurationEditor.open(project.snapshot, project.configuration);
    const leaving = sets.flatMap((set) => set.catalogs
        .filter(({ locale }) => locale.name === nameIn(set, asked))
        .map((catalog) => ({ set, catalog })));
    if (leaving.length === 0)
        (0,project_project/* requireLocales */.z)(project.sets, [asked]);
    const staying = project.configuration.sets
        .flatMap(({ locales }) => locales)
        .filter((locale) => !leaving.some(({ catalog }) => catalog.locale === locale));
    const needed = new Set((0,settings/* filesOf */.R8)({ locales: staying }).flatMap((path) => (0,shared_files/* wayTo */.bj)(project.snapshot, path)));
    const kept = new Set();
    const plan = [];
    const doomed = new Map();
    for (const { set, catalog } of leaving) {
        const { base, name } = catalog.locale;
        if (base || set.catalogs.length === 1) {
            throw new errors/* UnuhiError */.Mz(`${name} is the ${base ? 'base' : 'only'} locale of the set ${set.settings.name}, and cannot be removed. Give the set another first.`, catalog.locale.place);
        }
        editor.remove(set.settings, name);
        if (!(0,model_catalog/* isInFile */.sH)(catalog) || catalog.state === 'absent')
            continue;
        const { path, iniSection } = catalog.locale;
        const way = (0,shared_files/* wayTo */.bj)(project.snapshot, path);
        const [ownFileOrLink = path] = way;
        const hasOwnPart = iniSection !== undefined || set.format.traits?.shared !== undefined;
        if (!needed.has(ownFileOrLink))
            doomed.set(ownFileOrLink, catalog);
        else if (!hasOwnPart)
            kept.add(path);
        if (hasOwnPart && way.some((step) => needed.has(step)))
            plan.push({ set, catalog, changes: catalog.entries.keys().map(plans/* removalOf */.c6) });
    }
    const name = leaving[0]?.catalog.locale.name ?? asked;
    if (!staying.some((locale) => locale.name === name))
        editor.removeThreshold(project.configuration.files[0] ?? '', name);
    const outcome = await (0,rewrite/* rewrite */.v)(project, plan);
    return {
        outcome: { ...outcome, files: [...outcome.files, ...(await configurationUpdates(editor))] },
        doomed: [...doomed.values()],
        kept: [...kept],
    };
}


/***/ })

};
