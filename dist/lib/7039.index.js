export const id = 7039;
export const ids = [7039];
export const modules = {

/***/ 43754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ jsonGrammar)
/* harmony export */ });
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75460);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43513);


const jsonGrammar = {
    tree(text) {
        const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonScanner */ .V(text);
        return readGroup(scanner, scanner.next());
    },
    missingRoot: (text) => (new _scanner_js__WEBPACK_IMPORTED_MODULE_1__/* .JsonScanner */ .V(text).next() === 'end' ? ['{}'] : undefined),
    literalWriter,
    lineComments: ['//'],
    separator: ': ',
    indent: '  ',
    trailingComma: false,
};
/** The text is known to parse. */
function readGroup(scanner, opener) {
    const { start, end: contentStart } = scanner;
    const list = opener === '[';
    const members = [];
    let token = scanner.next();
    while (token !== '}' && token !== ']' && token !== 'end') {
        const memberStart = scanner.start;
        const [name, keyEnd] = list ? [members.length, memberStart] : [scanner.string(), scanner.end];
        if (!list)
            token = scanner.next() === ':' ? scanner.next() : 'end';
        const valueStart = scanner.start;
        const group = token === '{' || token === '[' ? readGroup(scanner, token) : undefined;
        const valueEnd = scanner.end;
        token = scanner.next();
        const comma = token === ',' ? scanner.start : undefined;
        members.push({ name, group, start: memberStart, keyEnd, valueStart, valueEnd, comma });
        if (token === ',')
            token = scanner.next();
    }
    return { list, members, start, contentStart, contentEnd: scanner.start };
}
/** Escapes as the file does: PHP's `json_encode` writes `\u00e9` and `\/`, and most other tools neither. */
function literalWriter(text) {
    const escapesUnicode = !/[\u0080-\uffff]/.test(text) && /\\u(?!00[0-7])[\da-f]{4}/i.test(text);
    const upperHex = /\\u\d{0,3}[A-F]/.test(text);
    const escapesSlashes = text.includes('\\/') && !/[^\\]\//.test(text);
    const escape = (unit) => (0,_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT)(unit, upperHex ? 'upper' : 'lower');
    const spell = (value) => {
        const plain = JSON.stringify(String(value));
        const spelled = escapesUnicode ? plain.replace(/[\u0080-\uffff]/g, escape) : plain;
        return escapesSlashes ? spelled.replaceAll('/', '\\/') : spelled;
    };
    return { key: spell, value: spell, brackets: (list) => (list ? ['[', ']'] : ['{', '}']) };
}


/***/ }),

/***/ 97039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   json: () => (/* binding */ json)
/* harmony export */ });
/* harmony import */ var _brackets_comments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41328);
/* harmony import */ var _brackets_editors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45636);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20959);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43754);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14723);





const json = {
    parse: (text, _, take) => (0,_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .V)(text, take),
    ...(0,_brackets_editors_js__WEBPACK_IMPORTED_MODULE_2__/* .bracketEditors */ .z)(_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonGrammar */ .k),
    // Most programs that read JSON fail at a comment.
    comments: { ...(0,_brackets_comments_js__WEBPACK_IMPORTED_MODULE_3__/* .bracketComments */ .D)(_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonGrammar */ .k), isAllowedIn: hasComments },
    create(_, model) {
        const lineEnd = (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEndNear */ .UE)(model);
        return `${/^\s*\[/.test(model) ? '[]' : '{}'}${lineEnd}`;
    },
};
function hasComments(text) {
    return text
        .replace(/\\./g, '')
        .replace(/"[^"]*"/g, '')
        .includes('/');
}


/***/ })

};
