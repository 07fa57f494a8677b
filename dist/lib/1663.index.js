export const id = 1663;
export const ids = [1663];
export const modules = {

/***/ 59576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ ExchangeError)
/* harmony export */ });
/** A file that came back cannot be read. */
class ExchangeError extends Error {
    name = 'ExchangeError';
    line;
    constructor(message, line = 1) {
        super(message);
        this.line = line;
    }
}


/***/ }),

/***/ 71663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   json: () => (/* binding */ json)
/* harmony export */ });
/* harmony import */ var _formats_json_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14723);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4165);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82769);





const OWN_FIELDS = ['id', 'group', 'key'];
/** As in PHPUnuhi, Indonesian takes the field `id`, and `group` and `key` then tell the row. */
const json = {
    write({ locales, rows }) {
        const items = rows.map(({ id, group, key, cells }) => ({
            id,
            group,
            key,
            ...Object.fromEntries(locales.map((name) => [name, cells.get(name)?.text ?? ''])),
        }));
        return [{ suffix: '.json', text: `${JSON.stringify(items, null, 2)}\n` }];
    },
    read: (bytes, present) => (0,_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(bytes, (source) => {
        const { entries } = (0,_formats_json_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(source.text);
        const stray = entries.find(({ parents }) => parents?.length !== 1 || typeof parents[0] !== 'number');
        if (stray)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB('The file must be a list of objects, each with an id and a text for each locale.', stray.offset);
        const ids = new Set(present.rows.map(({ id }) => id));
        const cells = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(entries, ({ parents }) => parents?.[0]).values()].flatMap((fields) => {
            const [written, group = '', key] = OWN_FIELDS.map((name) => fields.find((field) => field.name === name)?.value);
            const spellings = [key === undefined ? undefined : (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .joinId */ .ob)(group, key), written];
            const id = spellings.find((one) => one !== undefined && ids.has(one)) ??
                spellings.find((one) => one !== undefined);
            if (id === undefined)
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB('This object has neither an id nor a key. Give it one.', fields[0]?.offset ?? 0);
            const isText = ({ name, value }) => !OWN_FIELDS.includes(String(name)) ||
                (name === 'id' && value !== id && present.locales.includes('id'));
            return fields.filter(isText).map(({ name, value, offset }) => ({
                id,
                locale: String(name),
                value,
                line: source.placeAt(offset).line,
            }));
        });
        return { cells };
    }),
};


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


/***/ })

};
