export const id = 4385;
export const ids = [4385,2526];
export const modules = {

/***/ 84385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planImport: () => (/* binding */ planImport)
});

// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/rules/glossary.ts
var glossary = __webpack_require__(10395);
// EXTERNAL MODULE: ./src/rules/new-text.ts
var new_text = __webpack_require__(3401);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
;// CONCATENATED MODULE: ./src/exchange/former-keys.ts




const byStoredKey = (0,collections/* remembered */.HK)(({ entries }) => new Map(entries.values().flatMap((entry) => (entry.storedKey ? [[entry.storedKey, entry]] : []))));
/** A file may have been exported by the format's keys, before the set had those of its runtime. */
function underPresentKeys(set, cells) {
    return cells.flatMap((cell) => {
        if (set.reference.entries.has(cell.id))
            return cell;
        const catalog = (0,model_catalog/* catalogOf */.Hh)(set, cell.locale);
        const own = catalog && byStoredKey(catalog).get(cell.id);
        if (catalog && !own && namesAnEntry(cell, catalog))
            return [];
        // In a list, the locale may have had another message in that row than the source had.
        if (own && (0,lines/* withLineFeeds */.gX)(own.value) === (0,lines/* withLineFeeds */.gX)(cell.value))
            return [];
        return { ...cell, id: (byStoredKey(set.reference).get(cell.id) ?? own)?.key ?? cell.id };
    });
}
/** Whether a cell holds what is now a key, as the `id` of a list item does. */
function namesAnEntry({ id, value }, catalog) {
    const group = id.slice(0, id.lastIndexOf('.') + 1);
    return group !== '' && (storedKeyByName(catalog).get(value)?.startsWith(group) ?? false);
}
const storedKeyByName = (0,collections/* remembered */.HK)(({ entries }) => new Map(entries.values().map((entry) => [(0,model_entry/* segmentsOf */.OD)(entry)[0], entry.storedKey])));

// EXTERNAL MODULE: ./src/exchange/reading.ts
var reading = __webpack_require__(82769);
// EXTERNAL MODULE: ./src/exchange/sheet.ts
var exchange_sheet = __webpack_require__(12526);
;// CONCATENATED MODULE: ./src/exchange/import.ts










/** The changes that a file's cells ask for, and a remark on each that is not made or is doubtful. */
function planImport(set, sheet, cells, locales) {
    const remarks = new Map();
    const remark = (level, { line }, message) => {
        (0,collections/* getOrCreate */.Ic)(remarks, message, () => ({ level, message, line }));
    };
    const edited = editedCellsByCatalog(set, sheet, cells, locales, remark);
    const incoming = [...edited.keys()].flatMap((catalog) => soundChanges(set, sheet, catalog, edited, remark));
    return { incoming, remarks: [...remarks.values()].sort((a, b) => a.line - b.line) };
}
/** The cells that differ from the project, and that it has a place for. */
function editedCellsByCatalog(set, sheet, cells, locales, remark) {
    const rows = new Map(sheet.rows.map((row) => [row.id, row]));
    const keys = (0,model_catalog/* distinctKeys */.Pb)(set);
    const edited = new Map();
    const filled = underPresentKeys(set, cells).filter(({ value }) => value.trim() !== '');
    for (const [written, own] of (0,collections/* groupBy */.$z)(filled, ({ locale }) => locale)) {
        const catalog = (0,model_catalog/* catalogOf */.Hh)(set, (0,reading/* localeNamed */.EJ)(sheet, written) ?? '');
        if (!catalog && own[0])
            remark('warning', own[0], `The set has no locale ${(0,wording/* quote */.hD)(written)}, so its texts are passed over.`);
        if (!catalog || (locales.length > 0 && !locales.includes(catalog.locale.name)))
            continue;
        const { name } = catalog.locale;
        for (const cell of own) {
            const present = rows.get(cell.id)?.cells.get(name);
            const entry = catalog.entries.get(cell.id);
            if (hasText(cell, present?.text) || hasText(cell, entry?.value))
                continue;
            if (entry?.opaque) {
                remark('warning', cell, `The value of ${(0,wording/* quote */.hD)(cell.id)} is not text, and is never overwritten.`);
            }
            else if (!rows.has(cell.id) && !keys.has(cell.id)) {
                remark('warning', cell, `The set has no key ${(0,wording/* quote */.hD)(cell.id)}, and it is not created.`);
            }
            else if (!present || (!entry && !present.isMissing)) {
                remark('warning', cell, `${name} has no use for ${(0,wording/* quote */.hD)(cell.id)}, and it is not created.`);
            }
            else {
                const byKey = (0,collections/* getOrCreate */.Ic)(edited, catalog, () => new Map());
                (0,collections/* getOrCreate */.Ic)(byKey, cell.id, () => []).push(cell);
            }
        }
    }
    return edited;
}
function hasText({ value }, text) {
    return text !== undefined && (0,lines/* withLineFeeds */.gX)(text) === (0,lines/* withLineFeeds */.gX)(value);
}
/** The changes to one locale whose texts have no error. A source that the file changes too is the one compared with. */
function soundChanges(set, sheet, catalog, edited, remark) {
    const { name } = catalog.locale;
    const gaps = (0,exchange_sheet.gapsByKey)(set, catalog);
    return [...(edited.get(catalog) ?? [])].flatMap(([key, own]) => {
        const [cell] = own;
        const rival = own.find(({ value }) => value !== cell.value);
        const newSource = edited.get(set.reference)?.get(key)?.[0]?.value;
        const known = sheet.originalOf(key, name);
        const original = known && { ...known, text: newSource ?? known.text };
        const hadReturns = `${catalog.entries.get(key)?.value ?? ''}${known?.text ?? ''}`.includes('\r');
        const value = hadReturns ? cell.value : (0,lines/* withLineFeeds */.gX)(cell.value);
        const faults = rival
            ? [{ severity: 'error', problem: `has another text in line ${rival.line}` }]
            : [
                ...(0,new_text/* faultsOfText */.U)(set, { catalog, key, value }, original, known),
                ...(original && catalog !== set.reference
                    ? (0,glossary/* glossaryFaultsOf */.X)(set, { catalog, key, value }, original.text)
                    : []),
            ];
        const isRejected = faults.some(({ severity }) => severity === 'error');
        for (const { severity, problem, consequence } of faults) {
            const sentences = [
                `${(0,wording/* quote */.hD)(key)} in ${name} ${problem}.`,
                consequence,
                isRejected && 'It is not imported.',
            ];
            remark(severity, cell, sentences.filter(Boolean).join(' '));
        }
        return isRejected ? [] : { set, catalog, change: (0,plans/* changeFor */.WK)({ key, gap: gaps.get(key) }, value, false) };
    });
}


/***/ }),

/***/ 82769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ localeNamed),
/* harmony export */   Ux: () => (/* binding */ presentTexts),
/* harmony export */   uV: () => (/* binding */ columnOf),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87003);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91818);
/* harmony import */ var _storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25036);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59576);






/** A locale's name in a file's header or id, as PHPUnuhi writes it. */
function columnOf(locale) {
    return locale.replaceAll(' ', '-');
}
/** The locale that a file means, whatever its case and its separators. */
function localeNamed({ locales }, written) {
    const plain = (name) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .withUsualSpelling */ .Ff)(name.trim()).toLowerCase().replace(/[ _]/g, '-');
    return locales.find((name) => name === written) ?? locales.find((name) => plain(name) === plain(written));
}
/** The present text of a row in a locale, both as a file spells them. */
function presentTexts(sheet) {
    const rows = new Map(sheet.rows.map((row) => [row.id, row]));
    const names = new Map();
    return (id, locale) => rows.get(id)?.cells.get((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(names, locale, () => localeNamed(sheet, locale) ?? ''))?.text;
}
/** Decodes and parses, with a fault's offset turned into its line. */
async function readText(bytes, parse) {
    let source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', '');
    try {
        source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', (await (0,_storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes)).text);
        return parse(source);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        if (error instanceof _storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .EncodingError */ .U)
            source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', error.text);
        throw new _exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .ExchangeError */ .S(error.message, source.placeAt(error.offset).line);
    }
}


/***/ }),

/***/ 12526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gapsByKey: () => (/* binding */ gapsByKey),
/* harmony export */   sheetOf: () => (/* binding */ sheetOf)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86710);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4165);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34692);
/* harmony import */ var _plurals_keyed_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34741);
/* harmony import */ var _project_allowances_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67870);
/* harmony import */ var _project_needs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79064);
/* harmony import */ var _project_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88879);
/* harmony import */ var _rules_stale_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17642);









function sheetOf(set, { locales = [], empty, stale, lock } = {}) {
    const { reference, settings } = set;
    const isChosen = (name) => locales.length === 0 || locales.includes(name);
    const catalogs = set.catalogs.filter((catalog) => catalog === reference || isChosen(catalog.locale.name));
    const staleOnes = new Set((0,_rules_stale_js__WEBPACK_IMPORTED_MODULE_4__/* .staleEntries */ .o)(set, { lock }).map(({ entry }) => entry));
    const gaps = new Map(set.catalogs.map((catalog) => [catalog, gapsByKey(set, catalog)]));
    const rows = Array.from(rowOrigins(set, catalogs), ([id, origin]) => {
        const cells = new Map();
        for (const catalog of catalogs) {
            const { name } = catalog.locale;
            const entry = catalog.entries.get(id);
            const isNeeded = gaps.get(catalog)?.has(id) ?? false;
            const isBlankInUse = entry !== undefined &&
                (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlank */ .z3)(entry) &&
                !(0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_1__/* .whyMayBeBlank */ .pJ)(set, catalog, entry) &&
                (0,_project_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .h)(set).get(catalog)?.forms.get(entry)?.used !== false;
            const shown = entry ?? (catalog === reference && origin.catalog === reference ? origin.entry : undefined);
            if (shown || isNeeded)
                cells.set(name, {
                    text: shown ? (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(shown) : '',
                    isMissing: isNeeded || isBlankInUse,
                    isStale: entry !== undefined && staleOnes.has(entry),
                });
        }
        return {
            id,
            ...((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .isInDatabase */ .V$)(settings) ? (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .splitId */ .QO)(id) : { group: '', key: id }),
            comment: origin.entry.comment,
            cells,
        };
    });
    const isWanted = ({ cells }) => [...cells].some(([name, { isMissing, isStale }]) => isChosen(name) &&
        ((!empty && !stale) || (empty === true && isMissing) || (stale === true && isStale)));
    return {
        set: settings.name,
        source: reference.locale.name,
        locales: catalogs.map(({ locale }) => locale.name),
        rows: rows.filter(isWanted),
        dialect: set.dialect,
        originalOf(id, locale) {
            const catalog = (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .catalogOf */ .Hh)(set, locale);
            if (!catalog)
                return undefined;
            const entry = catalog.entries.get(id);
            const gap = gaps.get(catalog)?.get(id);
            const source = entry ? (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(set, catalog, entry) : gap && (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .asSource */ .cT)(set, gap.origin);
            if (!source || source.entry === entry || (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlank */ .z3)(source.entry))
                return undefined;
            // No syntax applies to what is no message.
            if ((0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(set, source.entry))
                return { text: (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(source.entry), syntaxes: [] };
            return (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .originalOf */ .zW)(set, source.entry, entry ? (0,_project_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .h)(set).get(catalog)?.forms.get(entry) : gap?.form, catalog);
        },
    };
}
function gapsByKey(set, catalog) {
    const gaps = (0,_project_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .h)(set).get(catalog)?.gaps ?? [];
    return new Map(gaps.map((gap) => [gap.key, gap]));
}
/** The keys that get a row, in order, each with the entry that it is translated from. */
function rowOrigins(set, catalogs) {
    // A plural form that only some languages have stands beside the form that it is translated from.
    const origins = (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .distinctKeys */ .Pb)(set);
    const followers = new Map();
    for (const catalog of catalogs) {
        const forms = Array.from((0,_project_needs_js__WEBPACK_IMPORTED_MODULE_2__/* .needsOf */ .h)(set).get(catalog)?.forms ?? [], ([{ key }, form]) => ({
            key,
            origin: (0,_plurals_keyed_js__WEBPACK_IMPORTED_MODULE_7__/* .originOfForm */ .c3)(form.plural, form.name),
        }));
        for (const { key, origin } of [...forms, ...gapsByKey(set, catalog).values()]) {
            if (set.reference.entries.has(key) || key === origin.entry.key)
                continue;
            origins.set(key, origin);
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(followers, origin.entry.key, () => new Set()).add(key);
        }
    }
    const own = [...origins]
        .filter(([key, { entry }]) => key === entry.key && !entry.opaque && (0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(set, entry)?.kind !== 'note')
        .map(([key]) => key);
    const rows = new Map();
    for (const key of own.flatMap((one) => [...(followers.get(one) ?? []), one])) {
        const origin = origins.get(key);
        if (origin)
            rows.set(key, origin);
    }
    return rows;
}


/***/ })

};
