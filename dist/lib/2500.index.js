export const id = 2500;
export const ids = [2500];
export const modules = {

/***/ 82500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   arb: () => (/* binding */ arb)
/* harmony export */ });
/* harmony import */ var _brackets_editors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45636);
/* harmony import */ var _declining_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3213);
/* harmony import */ var _json_grammar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43754);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20959);
/* harmony import */ var _metadata_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30339);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82066);






/** JSON of one level, in which a message's metadata is a value like any other. */
const grammar = {
    ..._json_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonGrammar */ .k,
    tree(text, context) {
        const root = _json_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonGrammar */ .k.tree(text, context);
        return { ...root, members: root.members.map((member) => ({ ...member, group: undefined })) };
    },
};
const editors = (0,_brackets_editors_js__WEBPACK_IMPORTED_MODULE_2__/* .bracketEditors */ .z)(grammar);
/** Flutter's Application Resource Bundle. A message's `@key` goes wherever the message goes. */
const arb = {
    parse: _read_js__WEBPACK_IMPORTED_MODULE_1__/* .readArb */ .M,
    set: editors.set,
    insert(text, changes, context) {
        const names = namesIn(text);
        const positions = new Map(names.map((name, index) => [name, index]));
        /** No new message comes between another and its metadata. */
        const outerEdge = (key, step) => names[(positions.get(key) ?? NaN) + step] === `@${key}` ? `@${key}` : key;
        const placed = (0,_declining_js__WEBPACK_IMPORTED_MODULE_3__/* .acceptedChanges */ .f1)(changes, context, objectionToName).flatMap((change) => {
            const { key, after, before } = change;
            const place = {
                after: after === undefined ? undefined : outerEdge(after, 1),
                ...(before !== undefined && { before: outerEdge(before, -1) }),
            };
            const message = { ...change, ...place, segments: [key] };
            const literal = positions.has(`@${key}`) ? undefined : metadataFor(change, text, context);
            return literal === undefined
                ? [message]
                : [message, { ...message, key: `@${key}`, segments: [`@${key}`], literal }];
        });
        return editors.insert(text, placed, context);
    },
    remove(text, changes, context) {
        const metadata = changes.map((change) => ({ ...change, key: `@${change.key}` }));
        return editors.remove(text, [...changes, ...metadata], context);
    },
    rename(text, changes, context) {
        const names = new Set(namesIn(text));
        const renames = (0,_declining_js__WEBPACK_IMPORTED_MODULE_3__/* .acceptedChanges */ .f1)(changes, context, objectionToName).flatMap((change) => {
            const name = `@${change.segments.join('.')}`;
            if (!names.has(`@${change.key}`))
                return [change];
            if (!names.has(name))
                return [change, { ...change, key: `@${change.key}`, segments: [name] }];
            context.refuse(change, `The file has metadata named ${name} already.`);
            return [];
        });
        return editors.rename(text, renames, context);
    },
    create({ locale }, model) {
        const lineEnd = (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEndNear */ .UE)(model);
        // gen-l10n does not take every language of three letters from a file's name.
        const isNamed = /^[a-z]{2}(?![a-z])/.test(locale);
        if (isNamed && model !== '' && !model.includes('"@@locale"'))
            return `{}${lineEnd}`;
        const name = JSON.stringify(locale.replaceAll('-', '_'));
        return ['{', `${indentOf(model)}"@@locale": ${name}`, '}', ''].join(lineEnd);
    },
};
function namesIn(text) {
    return (0,_read_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .l)(text).map(({ key }) => key);
}
function indentOf(text) {
    return /^[ \t]+(?=")/m.exec(text)?.[0] ?? grammar.indent;
}
function objectionToName({ segments }) {
    return (0,_metadata_js__WEBPACK_IMPORTED_MODULE_5__/* .isMetadataName */ .vM)(segments.join('.'))
        ? 'In an ARB file a name that starts with "@" is metadata.'
        : undefined;
}
/** A moved or copied message keeps its metadata, and a source text its note. A translation needs neither. */
function metadataFor({ origin, fromSet }, text, context) {
    const written = (0,_metadata_js__WEBPACK_IMPORTED_MODULE_5__/* .writtenMetadataOf */ .ox)(origin);
    const lineEnd = (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEndNear */ .UE)(text);
    if (written !== undefined)
        return fromSet === undefined && !context.reference ? undefined : written.replace(/\r\n?|\n/g, lineEnd);
    if (!context.reference || origin?.comment === undefined)
        return undefined;
    const indent = indentOf(text);
    return ['{', `${indent}${indent}"description": ${JSON.stringify(origin.comment)}`, `${indent}}`].join(lineEnd);
}


/***/ }),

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


/***/ })

};
