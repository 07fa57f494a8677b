export const id = 9407;
export const ids = [9407];
export const modules = {

/***/ 17608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Po: () => (/* binding */ whyTakesNoBlanks),
/* harmony export */   Qj: () => (/* binding */ blankWarnings),
/* harmony export */   bF: () => (/* binding */ whatBlanksShow)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86710);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34692);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _project_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13834);
/* harmony import */ var _runtimes_evidence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64200);
/* harmony import */ var _runtimes_generic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80425);
// An empty text is inserted to be filled in, but until then most runtimes show it in place of their fallback.






/** Why a locale gets no empty texts at all. */
function whyTakesNoBlanks(set, { locale }) {
    if ((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .entityOf */ .lr)(set.settings) === 'snippet')
        return "Shopware's snippet table holds only overrides, so an empty row would hide the text of the snippet files.";
    const parent = set.fallbacks.get(locale.name)?.parent;
    if (parent !== undefined)
        return `The locale falls back on ${parent}, whose text an empty one would hide.`;
    return set.format.traits?.takesNoBlanks ?? set.runtime.takesNoBlanks;
}
/** One sentence on what users will see of the empty texts in these locales. Nothing where no blank is expected. */
function whatBlanksShow(locales) {
    const certain = new Set();
    const possible = new Set();
    for (const { set, catalog } of locales) {
        if (!(0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .isInFile */ .sH)(catalog))
            continue;
        const shown = (0,_project_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__/* .standInsOf */ .c7)(set)?.forEmpty;
        if (set.format.traits?.shared && !set.format.traits.takesNoBlanks)
            certain.add('Shopware');
        else if (shown === 'blank' && (0,_runtimes_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .isKnown */ .qE)(set))
            certain.add(set.runtime.title);
        else if ((shown ?? 'blank') === 'blank' && set.runtime !== _runtimes_generic_js__WEBPACK_IMPORTED_MODULE_2__/* .genericRuntime */ .Y)
            possible.add(set.runtime.title);
    }
    const [titles, verb] = certain.size > 0 ? [certain, 'will'] : [possible, 'may'];
    if (titles.size === 0)
        return undefined;
    return `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)([...titles])} ${verb} show blank text for an empty key, and not fall back on another language.`;
}
/** At most one warning, however many files have gained empty texts. */
function blankWarnings(applied) {
    const shown = whatBlanksShow(applied);
    if (shown === undefined)
        return [];
    return [
        { level: 'warning', message: `${shown} Fill the keys in before you release, or run unuhi translate.` },
    ];
}


/***/ }),

/***/ 35047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ planOrphans),
/* harmony export */   WK: () => (/* binding */ changeFor),
/* harmony export */   WR: () => (/* binding */ planMess),
/* harmony export */   c6: () => (/* binding */ removalOf),
/* harmony export */   dK: () => (/* binding */ withheldBlanks),
/* harmony export */   dz: () => (/* binding */ takesBlank),
/* harmony export */   xN: () => (/* binding */ planStructure)
/* harmony export */ });
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4165);
/* harmony import */ var _project_allowances_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67870);
/* harmony import */ var _project_doubts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8606);
/* harmony import */ var _project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14865);
/* harmony import */ var _project_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15892);
/* harmony import */ var _project_needs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79064);
/* harmony import */ var _project_unread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53746);
/* harmony import */ var _project_wanted_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5082);
/* harmony import */ var _rules_mess_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57931);
/* harmony import */ var _blanks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17608);
/* harmony import */ var _spared_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65078);











function insertionFor({ key, segments, origin: { entry } }, value) {
    return { kind: 'insert', key, segments, value, origin: entry, source: (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(entry) };
}
/** Fills a gap, or else changes the key that is there. */
function changeFor({ key, gap }, value, machine) {
    return gap ? { ...insertionFor(gap, value), machine } : { kind: 'set', key, value, machine };
}
function removalOf(key) {
    return { kind: 'remove', key };
}
/** Whether a gap may be filled with an empty text. Empty data, such as a date pattern, would be used as it is. */
function takesBlank(set, { rule, origin }) {
    return (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .Mp)(set, rule) && !(0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(set, origin.entry) && !(0,_project_unread_js__WEBPACK_IMPORTED_MODULE_4__/* .whyMayBeOptional */ .R)(set, origin.entry);
}
/** Adds each missing key, empty. */
function planStructure(set) {
    if ((0,_project_wanted_js__WEBPACK_IMPORTED_MODULE_5__/* .lacksBase */ .kn)(set))
        return [];
    // A locale that lacks nothing needs no file either.
    const concerned = [...(0,_project_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOf */ .h)(set)].filter(([{ state }, { gaps }]) => state !== 'absent' || gaps.length > 0);
    return concerned.map(([catalog, { gaps }]) => ({
        set,
        catalog,
        changes: (0,_blanks_js__WEBPACK_IMPORTED_MODULE_7__/* .whyTakesNoBlanks */ .Po)(set, catalog)
            ? []
            : gaps.filter((gap) => takesBlank(set, gap)).map((gap) => insertionFor(gap, '')),
    }));
}
/** Names the keys that a plan of `planStructure` leaves missing, because a blank would be worse. */
function withheldBlanks(plan) {
    const withheld = plan.flatMap(({ set, catalog }) => {
        const reason = (0,_blanks_js__WEBPACK_IMPORTED_MODULE_7__/* .whyTakesNoBlanks */ .Po)(set, catalog);
        if (reason === undefined)
            return [];
        const gaps = (0,_project_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOf */ .h)(set).get(catalog)?.gaps ?? [];
        return gaps.filter((gap) => takesBlank(set, gap)).map(({ key }) => ({ set, catalog, key, reason }));
    });
    return (0,_spared_js__WEBPACK_IMPORTED_MODULE_10__/* .sparedNotices */ .f)(withheld, 'Did not add');
}
/** What ORPHAN reports as certain. `deleting/` decides whether it goes. */
function planOrphans(set) {
    if ((0,_project_doubts_js__WEBPACK_IMPORTED_MODULE_1__/* .isBaseInDoubt */ .n)(set))
        return [];
    return Array.from((0,_project_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOf */ .h)(set), ([catalog, { orphans }]) => ({
        set,
        catalog,
        changes: orphans
            .filter((entry) => !(0,_project_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .continuesList */ .t)(set, entry))
            .filter(({ key }) => (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .Mp)(set, 'ORPHAN') && !(0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isIgnored */ .pi)(set.settings, 'ORPHAN', catalog.locale.name, key))
            .map(({ key }) => removalOf(key)),
    }));
}
/** What MESS reports. `deleting/` decides whether it goes. */
function planMess(set) {
    const keys = (0,_rules_mess_js__WEBPACK_IMPORTED_MODULE_6__/* .keysWithoutText */ .M)(set)
        .filter(({ catalog, entry }) => (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .Mp)(set, 'MESS') && !(0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_9__/* .isIgnored */ .pi)(set.settings, 'MESS', catalog.locale.name, entry.key))
        .map(({ entry }) => entry.key);
    return set.catalogs.map((catalog) => ({
        set,
        catalog,
        changes: keys.filter((key) => catalog.entries.has(key)).map(removalOf),
    }));
}


/***/ }),

/***/ 50950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ save)
/* harmony export */ });
/* harmony import */ var _storage_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30052);
/* harmony import */ var _storage_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57758);


/** The database goes first: it is the likelier to refuse, and then nothing at all has changed. */
function save(folder, { files, rows }) {
    return (0,_storage_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutInterruption */ .A)(async () => {
        if (rows)
            await (await Promise.all(/* import() */[__webpack_require__.e(1748), __webpack_require__.e(7588), __webpack_require__.e(1874)]).then(__webpack_require__.bind(__webpack_require__, 1874))).writeRows(rows.connection, rows.plan);
        await (0,_storage_write_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFiles */ .hV)(folder, files);
    });
}


/***/ }),

/***/ 65078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ sparedNotices)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);


const MOST_NAMED = 3;
/** One notice for each reason in each set. `outcome` is worded to start a sentence, as "Kept" does. */
function sparedNotices(spared, outcome) {
    const groups = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(spared, ({ set, reason }) => `${set.settings.name}\0${reason}`);
    return Array.from(groups.values(), (own) => {
        const [{ catalog, key, reason }] = own;
        const keys = own.map((one) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(one.key));
        const locales = own.map((one) => one.catalog.locale.name);
        return {
            level: 'notice',
            message: `${outcome} ${someOf(keys, 'key')} in ${someOf(locales, 'locale')}. ${reason}`,
            place: catalog.source.placeAt(catalog.entries.get(key)?.offset ?? 0),
        };
    });
}
function someOf(names, noun) {
    const distinct = [...new Set(names)];
    const rest = distinct.length - MOST_NAMED;
    return (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(rest > 0 ? [...distinct.slice(0, MOST_NAMED), (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rest, `other ${noun}`)] : distinct);
}


/***/ }),

/***/ 67538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ insertBlanks)
/* harmony export */ });
/* harmony import */ var _blanks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17608);
/* harmony import */ var _plans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35047);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25252);



/** Carries out a plan of `planStructure`, and says what it leaves out and what users will see. */
async function insertBlanks(project, plan) {
    const outcome = await (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .rewrite */ .v)(project, plan, true);
    return { outcome, notices: [...(0,_plans_js__WEBPACK_IMPORTED_MODULE_1__/* .withheldBlanks */ .dK)(plan), ...(0,_blanks_js__WEBPACK_IMPORTED_MODULE_0__/* .blankWarnings */ .Qj)(outcome.applied)] };
}


/***/ }),

/***/ 79407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ParseError: () => (/* reexport safe */ _model_errors_js__WEBPACK_IMPORTED_MODULE_8__.mB),
/* harmony export */   UnuhiError: () => (/* reexport safe */ _model_errors_js__WEBPACK_IMPORTED_MODULE_8__.Mz),
/* harmony export */   fixStructure: () => (/* binding */ fixStructure),
/* harmony export */   validate: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _fixes_plans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35047);
/* harmony import */ var _fixes_save_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50950);
/* harmony import */ var _fixes_structure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67538);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35182);
/* harmony import */ var _project_sets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97268);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17020);
/* harmony import */ var _review_check_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34920);
/* harmony import */ var _storage_working_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90215);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87206);









/** What `unuhi validate` does. Throws `UnuhiError` when it cannot run. */
async function validate(options = {}) {
    const { passed, findings, coverage } = await (0,_review_check_js__WEBPACK_IMPORTED_MODULE_6__/* .check */ .z)(await open(options));
    return {
        passed,
        findings: findings.map(({ set, locale, key, rule, severity, problem, detail, place }) => ({
            set,
            locale,
            key,
            rule,
            severity,
            problem,
            detail,
            place,
        })),
        coverage: coverage.total,
    };
}
/** What `unuhi fix:structure` does. Throws `UnuhiError` when it cannot run, and has then written nothing. */
async function fixStructure(options = {}) {
    const project = await open(options);
    const { outcome, notices } = await (0,_fixes_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .insertBlanks */ .B)(project, (await (0,_project_sets_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSets */ .yg)(project)).flatMap(_fixes_plans_js__WEBPACK_IMPORTED_MODULE_0__/* .planStructure */ .xN));
    const { files, refusals } = outcome;
    if (!options.dryRun)
        await (0,_fixes_save_js__WEBPACK_IMPORTED_MODULE_1__/* .save */ .U)(options.cwd ?? '.', outcome);
    return {
        files: files.map(({ path }) => path),
        refusals: refusals.map(({ set, catalog, key, reason }) => ({
            set: set.settings.name,
            locale: catalog.locale.name,
            key,
            reason,
        })),
        ...(notices.length > 0 && { notices: notices.map(({ message }) => message) }),
    };
}
function open({ cwd = '.', configuration, sets, plugins = [] }) {
    return (0,_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .openProject */ .U)((0,_storage_working_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .workingTree */ .c)(cwd), (0,_registry_js__WEBPACK_IMPORTED_MODULE_5__/* .withPlugins */ .h)(plugins), { configuration, sets });
}


/***/ }),

/***/ 69762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   S$: () => (/* binding */ rethrowBug),
/* harmony export */   WP: () => (/* binding */ describeBug),
/* harmony export */   X9: () => (/* binding */ isBug)
/* harmony export */ });
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);


/** Whether the operating system refused something, as with a missing file or a full disk. */
function isSystemError(error) {
    return typeof error === 'object' && error !== null && 'syscall' in error;
}
/** Whether neither the user's input nor the machine explains an error. A service's own errors are its caller's to tell. */
function isBug(error) {
    return !(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz || error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB || isSystemError(error));
}
/** For a `catch` that goes on without what failed. It must not go on after a bug. */
function rethrowBug(error) {
    if (isBug(error))
        throw error;
    return undefined;
}
/** What a report of the bug needs. */
function describeBug(error) {
    const stack = error instanceof Error ? (error.stack ?? String(error)) : String(error);
    return {
        headline: `Unuhi ${_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .x} stopped unexpectedly. This is a bug: please report it with the stack below.`,
        stack: stack.split('\n'),
    };
}


/***/ }),

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   Mz: () => (/* binding */ UnuhiError),
/* harmony export */   Z_: () => (/* binding */ NeedsRunningError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   mB: () => (/* binding */ ParseError)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81017);

/** Unuhi cannot run (usage, configuration, I/O). The message says what is wrong and what to do. */
class UnuhiError extends Error {
    name = 'UnuhiError';
    place;
    constructor(message, place) {
        super(message);
        this.place = place;
    }
}
/** A text does not parse. The message is a sentence with the cause and, where there is one, the remedy. */
class ParseError extends Error {
    name = 'ParseError';
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
/** A file is sound, but only running it, or Git LFS, would tell its texts. It gets a notice, and is neither checked nor written. */
class NeedsRunningError extends ParseError {
}
function messageOf(thrown) {
    return typeof thrown === 'object' && thrown !== null && 'message' in thrown
        ? String(thrown.message)
        : String(thrown);
}
/** The item that the user named. `kind` says what the items are. */
function named(items, name, kind) {
    const item = items.find((one) => one.name === name);
    if (item)
        return item;
    throw new UnuhiError(`There is no ${kind} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}. Name ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(items.map((one) => one.name), 'or')}.`);
}


/***/ }),

/***/ 81017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   R8: () => (/* binding */ codePointName),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   bV: () => (/* binding */ fileNameOf),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   v2: () => (/* binding */ contrast),
/* harmony export */   vm: () => (/* binding */ digits)
/* harmony export */ });
/** "1 error", "1,204 errors". */
function count(amount, singular, plural = `${singular}s`) {
    return `${String(amount).replace(/\B(?=(\d{3}){1,6}$)/g, ',')} ${amount === 1 ? singular : plural}`;
}
/** "de", "de and fr", "de, fr and it". */
function list(items, conjunction = 'and') {
    if (items.length < 2)
        return items.join('');
    return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}
/** "de, fr and 3 more". A single item beyond `most` is named too, since that takes no more room. */
function listSome(items, most) {
    const rest = items.length - most;
    return list(rest > 1 ? [...items.slice(0, most), `${rest} more`] : items);
}
/** Cuts a text to `limit` code units without splitting a surrogate pair. */
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** A user's text in quotes, on one line and of bounded length. */
function quote(text, limit = 120) {
    return JSON.stringify(shorten(text, limit));
}
/** "U+00A0", for a character that cannot be seen. */
function codePointName(code) {
    return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
/** A name from the configuration as the name of a file, which no slash can lead elsewhere. */
function fileNameOf(name) {
    return name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
}
/** A long text is quoted from shortly before the part that matters. */
function excerpt(text, offset) {
    return quote(offset < 100 ? text : `…${text.slice(offset - 50).replace(/^[\udc00-\udfff]/, '')}`);
}
/** Quotes of two texts that both show where they first differ. */
function contrast(one, other) {
    let same = 0;
    while (same < one.length && one[same] === other[same])
        same++;
    return [excerpt(one, same), excerpt(other, same)];
}
function digits(amount) {
    return count(amount, '', '').trimEnd();
}


/***/ }),

/***/ 90215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ workingTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25036);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92776);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88045);







/** The files on disk. With `confinedTo`, no path or link may leave that folder or enter its `.git`. */
function workingTree(folder, confinedTo) {
    const root = confinedTo === undefined ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(confinedTo);
    const start = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    /** Nothing for a path that does not exist. */
    function at(path, use) {
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, path);
        if (root !== undefined && !isInside(root, absolute))
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .outsideRepository */ .__)(path);
        try {
            if (root !== undefined && !isInside(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(absolute)))
                throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .outsideRepository */ .__)(path);
            return use(absolute);
        }
        catch (error) {
            if (!(0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .Or)(error))
                throw error;
            const { code, syscall } = error;
            // A folder that may not be entered, such as a database's volume, holds nothing of the project's.
            if (code === 'ENOENT' || code === 'ENOTDIR' || (code === 'EACCES' && syscall === 'scandir'))
                return undefined;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnuhiError */ .Mz(`Cannot read ${path}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        }
    }
    // Fresh memory costs more than the reading itself.
    let scratch = Buffer.alloc(0);
    const intoScratch = (absolute, size) => {
        if (scratch.length < size)
            scratch = Buffer.allocUnsafe(size * 2);
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolute, 'r');
        try {
            let length = 0;
            for (let more = size; more > 0; length += more)
                more = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, scratch, length, size - length, null);
            return scratch.subarray(0, length);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
        }
    };
    const readOne = (path, read) => at(path, (absolute) => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute);
        if (!stats.isFile())
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .notAFile */ .$y)(path);
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .checkFileSize */ .cz)(path, stats.size);
        return read(absolute, stats.size);
    });
    return {
        wayToFile: (path) => (0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .wayToFile */ .h)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, path)),
        async readText(path, charsetOf) {
            const bytes = readOne(path, intoScratch);
            return bytes && (0,_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D)(bytes, charsetOf);
        },
        read: (paths) => new Promise((done) => {
            const files = new Map();
            for (const path of new Set(paths)) {
                const bytes = readOne(path, (absolute) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute));
                if (bytes)
                    files.set(path, bytes);
            }
            done(files);
        }),
        list: (path) => new Promise((done) => {
            const entries = at(path, (absolute) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(absolute, { withFileTypes: true })) ?? [];
            done(entries.flatMap((entry) => entry.isDirectory() ? `${entry.name}/` : entry.isFile() ? entry.name : []));
        }),
    };
}
function isInside(root, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path);
    const steps = way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    return !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way) && steps[0] !== '..' && !steps.some((step) => step.toLowerCase() === '.git');
}


/***/ }),

/***/ 57758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ textUpdate),
/* harmony export */   VK: () => (/* binding */ deleteFiles),
/* harmony export */   hV: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55864);
/* harmony import */ var _windows_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92364);







/** The update that gives a file this text, with the line ends it has. Nothing when it has the text already. */
async function textUpdate(snapshot, path, text) {
    const before = (await snapshot.read([path])).get(path);
    const old = Buffer.from(before ?? []).toString();
    const after = old.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
    return before && old === after
        ? undefined
        : { path, before, after: Buffer.from(after), texts: { before: old, after } };
}
/**
 * Writes every new content beside its file first, and only then renames them into place. A crash or a full
 * disk so leaves each file whole, and Ctrl-C waits until all are in place. Links are followed, and modes and
 * owners are kept.
 */
function writeFiles(folder, updates) {
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .withStaging */ .A)(async (stage) => {
        const staged = new Map();
        for (const update of updates) {
            try {
                const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, update.path);
                const target = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(absolute).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$)) ?? absolute;
                const twin = staged.get(target);
                if (twin && Buffer.compare(twin.after, update.after) !== 0)
                    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnuhiError */ .Mz(`${twin.path} leads to the same file, and would give it another content`);
                if (twin)
                    continue;
                await requireUnchanged(update, target);
                staged.set(target, { ...update, temporary: await stage(target, update.after) });
            }
            catch (error) {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(update.path, error, 'No file was changed.');
            }
        }
        // Without a pause, in which other code could end the process.
        for (const [target, { path, temporary }] of staged) {
            try {
                (0,_windows_js__WEBPACK_IMPORTED_MODULE_6__/* .retryWhileLocked */ .G)(() => {
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, target);
                });
            }
            catch (error) {
                throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, 'Every file is whole.');
            }
        }
    });
}
/** Also removes the folders that this leaves empty, such as `de/LC_MESSAGES`. */
async function deleteFiles(folder, paths) {
    for (const path of paths) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, path)).catch((error) => {
            throw (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotWrite */ .z)(path, error, 'It is still there.');
        });
        for (let parent = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path); parent !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(parent); parent = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(parent)) {
            try {
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rmdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, parent));
            }
            catch (error) {
                // It is not empty, and so neither are those above it.
                (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$)(error);
                break;
            }
        }
    }
}
async function requireUnchanged({ before }, target) {
    if (!(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(target).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_3__/* .rethrowBug */ .S$)))
        return;
    if (!before)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnuhiError */ .Mz('it exists already');
    if (!(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(target)).equals(before))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UnuhiError */ .Mz('it changed while Unuhi was working');
}


/***/ }),

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test keeps this equal to the version in `package.json`. */
const VERSION = '1.0.0';


/***/ })

};
