export const id = 2526;
export const ids = [2526];
export const modules = {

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
