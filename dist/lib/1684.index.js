export const id = 1684;
export const ids = [1684];
export const modules = {

/***/ 21684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   corrected: () => (/* binding */ corrected),
/* harmony export */   proofread: () => (/* binding */ proofread)
/* harmony export */ });
/* harmony import */ var _messages_range_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9305);
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86710);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4165);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87003);
/* harmony import */ var _project_allowances_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67870);
/* harmony import */ var _project_exemptions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14865);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30567);








/** `unchecked` has a sentence for each locale that the speller does not know. */
async function proofread(sets, speller) {
    const texts = sets
        .filter((set) => (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .Mp)(set, 'SPELLING'))
        .flatMap((set) => set.catalogs.flatMap((catalog) => catalog.entries
        .values()
        .filter((entry) => !entry.opaque &&
        !(0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlank */ .z3)(entry) &&
        !(0,_project_allowances_js__WEBPACK_IMPORTED_MODULE_2__/* .roleInLocale */ .gD)(set, entry) &&
        !(0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .pi)(set.settings, 'SPELLING', catalog.locale.name, entry.key))
        .map((entry) => ({
        set,
        catalog,
        entry,
        prose: (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .proseOf */ .j)((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(entry), set.dialect, set.settings.protect.terms),
    }))));
    const misspelt = [];
    const unchecked = [];
    for (const [locale, own] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(texts, ({ catalog }) => catalog.locale.name)) {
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
            const source = catalog === set.reference ? '' : ((0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .textIn */ .r7)(set.reference, entry.key) ?? '');
            // A capitalised word that is taken over from the source is a name.
            const isMisspelt = ({ word }) => corrections?.has(word) === true && !(/^\p{Lu}/u.test(word) && source.includes(word));
            const misspellings = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .H)(prose)
                .filter(isMisspelt)
                .map((misspelling) => ({
                ...misspelling,
                suggestion: isShared(misspelling.word, set, holding)
                    ? undefined
                    : corrections?.get(misspelling.word),
            }));
            if (misspellings.length > 0)
                misspelt.push({ ...holding, misspellings });
        }
    }
    return { misspelt, unchecked };
}
/** A word that another language has in the same message is a name, a term or not yet translated, and no slip. */
function isShared(word, { catalogs }, { catalog, entry }) {
    const language = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(catalog.locale.name)?.code;
    return catalogs
        .filter(({ locale }) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(locale.name)?.code !== language)
        .flatMap((other) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .H)((0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .textIn */ .r7)(other, entry.key) ?? ''))
        .some((other) => other.word.toLowerCase() === word.toLowerCase());
}
/** The text with each misspelling corrected that has a suggestion. */
function corrected({ entry, misspellings }) {
    return (0,_messages_range_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceRanges */ .v)((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(entry), misspellings, ({ word, suggestion }) => suggestion ?? word);
}


/***/ }),

/***/ 30567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ wordsIn),
/* harmony export */   j: () => (/* binding */ proseOf)
/* harmony export */ });
/* harmony import */ var _formatjs_icu_messageformat_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20715);
/* harmony import */ var _messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34586);
/* harmony import */ var _messages_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62689);
/* harmony import */ var _messages_syntaxes_icu_grammar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1181);
/* harmony import */ var _messages_syntaxes_icu_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11975);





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
    const prose = (0,_messages_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .piecesOf */ .X)(text, dialect, terms)
        .map((piece) => (typeof piece === 'string' ? piece : blank(piece.raw.length)))
        .join('');
    const choiceSyntax = (0,_messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceSyntaxOf */ .GY)(dialect);
    if (!choiceSyntax)
        return prose;
    const elements = (0,_messages_syntaxes_icu_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .grammarOf */ .Le)(choiceSyntax).parse(text);
    // Where only a few messages of a set have choices, the others need not fit their grammar.
    if (!Array.isArray(elements) && !(0,_messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceSyntaxOf */ .GY)((0,_messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectOfMessage */ .Lm)(dialect, { text })))
        return prose;
    let result = '';
    for (const { type, location } of (0,_messages_syntaxes_icu_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .elementsIn */ .px)(elements)) {
        if (type === _formatjs_icu_messageformat_parser__WEBPACK_IMPORTED_MODULE_0__/* .TYPE */ .ZE.literal && location)
            result +=
                blank(Math.max(location.start.offset - result.length, 0)) +
                    prose.slice(location.start.offset, location.end.offset);
    }
    return result;
}


/***/ })

};
