export const id = 1684;
export const ids = [1684];
export const modules = {

/***/ 21684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   corrected: () => (/* binding */ corrected),
/* harmony export */   proofread: () => (/* binding */ proofread)
/* harmony export */ });
/* harmony import */ var _fixes_plans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35047);
/* harmony import */ var _messages_placeholders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66876);
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86710);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4165);
/* harmony import */ var _rules_exemptions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(495);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30567);







/** `unchecked` has a sentence for each locale that the speller does not know. */
async function proofread(sets, speller) {
    const texts = sets
        .filter((set) => (0,_fixes_plans_js__WEBPACK_IMPORTED_MODULE_0__/* .isOn */ .Mp)(set, 'SPELLING'))
        .flatMap((set) => set.catalogs.flatMap((catalog) => catalog.entries
        .values()
        .filter((entry) => !entry.opaque &&
        !(0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .isBlank */ .z3)(entry) &&
        !(0,_rules_exemptions_js__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(set.settings, 'SPELLING', catalog.locale.name, entry.key))
        .map((entry) => ({
        set,
        catalog,
        entry,
        prose: (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .proseOf */ .j)((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(entry), set.dialect, set.settings.protect.terms),
    }))));
    const [misspelt, unchecked] = [[], []];
    for (const [locale, own] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(texts, ({ catalog }) => catalog.locale.name)) {
        const distinct = [...new Set(own.map(({ prose }) => prose))];
        const answer = await speller(locale, distinct);
        if (typeof answer === 'string') {
            unchecked.push(answer);
            continue;
        }
        const byProse = new Map(distinct.map((prose, index) => [prose, answer[index]]));
        for (const { prose, ...holding } of own) {
            const { set, catalog, entry } = holding;
            const corrections = byProse.get(prose);
            const source = catalog === set.reference ? '' : ((0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_6__/* .textIn */ .r7)(set.reference, entry.key) ?? '');
            // A capitalised word that is taken over from the source is a name.
            const isSlip = ({ word }) => corrections?.has(word) === true && !(/^\p{Lu}/u.test(word) && source.includes(word));
            const slips = (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsIn */ .H)(prose)
                .filter(isSlip)
                .map((slip) => ({ ...slip, suggestion: corrections?.get(slip.word) }));
            if (slips.length > 0)
                misspelt.push({ ...holding, slips });
        }
    }
    return { misspelt, unchecked };
}
/** The text with each slip corrected that has a suggestion. */
function corrected({ entry, slips }) {
    return (0,_messages_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceRanges */ .v9)((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(entry), slips, ({ word, suggestion }) => suggestion ?? word);
}


/***/ }),

/***/ 30567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ wordsIn),
/* harmony export */   j: () => (/* binding */ proseOf)
/* harmony export */ });
/* harmony import */ var _formatjs_icu_messageformat_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20715);
/* harmony import */ var _messages_pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62689);
/* harmony import */ var _messages_syntaxes_icu_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44405);



const CHUNK = /[\p{L}\p{M}\p{N}_](?:[\p{L}\p{M}\p{N}_]|['’./\\@](?=[\p{L}\p{N}])){0,9999}/gu;
/** The words that a dictionary could know: no abbreviation in capitals, no name of code, no file name. */
function wordsIn(text) {
    return Array.from(text.matchAll(CHUNK), ({ 0: word, index }) => ({
        word,
        start: index,
        end: index + word.length,
    })).filter(({ word }) => word.length > 1 && word.length < 100 && !/[\p{N}_./\\@]|.\p{Lu}/u.test(word));
}
/** The text with spaces in place of placeholders, markup and protected terms, so that offsets stay. */
function proseOf(text, dialect, terms) {
    const blank = (length) => ' '.repeat(length);
    const prose = (0,_messages_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .piecesOf */ .X)(text, dialect, terms)
        .map((piece) => (typeof piece === 'string' ? piece : blank(piece.raw.length)))
        .join('');
    if (!dialect.syntaxes.includes('icu'))
        return prose;
    let result = '';
    for (const { type, location } of (0,_messages_syntaxes_icu_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsIn */ .px)((0,_messages_syntaxes_icu_js__WEBPACK_IMPORTED_MODULE_2__/* .parseIcu */ .RL)(text))) {
        if (type === _formatjs_icu_messageformat_parser__WEBPACK_IMPORTED_MODULE_0__/* .TYPE */ .ZE.literal && location)
            result +=
                blank(Math.max(location.start.offset - result.length, 0)) +
                    prose.slice(location.start.offset, location.end.offset);
    }
    return result;
}


/***/ })

};
