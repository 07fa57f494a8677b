export const id = 3555;
export const ids = [3555];
export const modules = {

/***/ 3555:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lockAfter: () => (/* binding */ lockAfter)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_lock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23598);
/* harmony import */ var _storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39848);
/* harmony import */ var _storage_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57758);




/**
 * The lockfile after keys are moved, copied or removed, so that what was stale stays so and nothing else becomes so.
 * Nothing when there is none, or it does not change.
 */
async function lockAfter(project, plan) {
    const path = (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockPath */ .HZ)(project.configuration);
    const before = await (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .readLock */ .mF)(project.snapshot, path);
    if (!before)
        return undefined;
    const lock = structuredClone(before);
    for (const part of plan)
        moveRecords(part, before, lock);
    followReferences(plan, lock);
    const text = (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockText */ .li)(lock);
    return text === (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockText */ .li)(before) ? undefined : (0,_storage_write_js__WEBPACK_IMPORTED_MODULE_2__/* .textUpdate */ .Fr)(project.snapshot, path, text);
}
function moveRecords({ set, catalog, changes }, before, lock) {
    const locale = catalog.locale.name;
    const keys = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(lock, set.settings.name, () => new Map());
    const forget = (key) => {
        for (const { translations } of keys.get(key) ?? [])
            translations.delete(locale);
    };
    const carry = (fromSet, origin, key) => {
        // A key that once had the new name may have left a line.
        forget(key);
        const old = before.get(fromSet);
        for (const { source, translations } of old?.get(origin.key) ??
            old?.get(origin.storedKey ?? origin.key) ??
            []) {
            const digest = translations.get(locale);
            if (digest === undefined)
                continue;
            const records = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(keys, key, () => []);
            const record = records.find((one) => one.source === source);
            if (record)
                record.translations.set(locale, digest);
            else
                records.push({ source, translations: new Map([[locale, digest]]) });
        }
    };
    for (const change of changes) {
        const entry = catalog.entries.get(change.key);
        if (change.kind === 'rename' || change.kind === 'remove')
            forget(change.key);
        if (change.kind === 'rename' && entry)
            carry(set.settings.name, entry, change.segments.join('.'));
        if (change.kind === 'insert' && change.origin && change.fromSet !== undefined)
            carry(change.fromSet, change.origin, change.key);
    }
}
/** A text whose references are renamed says what it said, so its new digest takes the place of the old one. */
function followReferences(plan, lock) {
    const successors = new Map();
    for (const { set, catalog, changes } of plan) {
        const own = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(successors, set.settings.name, () => new Map());
        for (const change of changes.filter((one) => 'value' in one)) {
            const old = change.kind === 'insert' ? change.origin : catalog.entries.get(change.key);
            if (old && old.value !== change.value)
                own.set((0,_model_lock_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(old.value), (0,_model_lock_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(change.value));
        }
    }
    for (const [name, own] of successors) {
        for (const record of [...(lock.get(name)?.values() ?? [])].flat()) {
            record.source = own.get(record.source) ?? record.source;
            for (const [locale, digest] of record.translations)
                record.translations.set(locale, own.get(digest) ?? digest);
        }
    }
}


/***/ })

};
