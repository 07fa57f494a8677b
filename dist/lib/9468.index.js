export const id = 9468;
export const ids = [9468];
export const modules = {

/***/ 32852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jr: () => (/* binding */ siteOnLine),
/* harmony export */   wB: () => (/* binding */ restOfLine),
/* harmony export */   wW: () => (/* binding */ withoutCommentSigns)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22741);


/** The site of a statement in a format whose comments are lines that match `comment`. `floor` ends the one before. */
function siteOnLine(text, start, floor, comment) {
    if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, start) === undefined)
        return { start, group: undefined };
    const above = { start: (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .leadOf */ .M)(text, start, floor, comment), end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, start) };
    return { start, group: undefined, above };
}
function restOfLine(text, start) {
    return { start, end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStop */ .$m)(text, start) };
}
/** A line of a comment without the signs of any format. */
function withoutCommentSigns(line) {
    return line.replace(/^\s*(?:<!--|\/\*+|\/\/+|#+|;+|\*(?!\/))?|(?:-->|\*\/)\s*$/g, '').trim();
}


/***/ }),

/***/ 99468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  strings: () => (/* binding */ strings)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/comments.ts
var comments = __webpack_require__(32852);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/strings/property-list.ts
var property_list = __webpack_require__(18253);
// EXTERNAL MODULE: ./src/formats/strings/read.ts
var read = __webpack_require__(33517);
;// CONCATENATED MODULE: ./src/formats/strings/comments.ts





const WHOLE_LINE = /^[ \t]*(?:\/\/|\/\*.*\*\/\s*$)/;
const stringsComments = {
    sitesIn: (text) => ((0,property_list/* isPropertyList */.W)(text) ? [] : (0,read/* readStrings */.N)(text)).map(({ start, offset, valueEnd, end }, index, all) => {
        const floor = all[index - 1]?.end ?? 0;
        const site = (0,comments/* siteOnLine */.jr)(text, offset, floor, WHOLE_LINE);
        // The statement starts at its last comment, which may have several lines.
        if (site.above && (0,lines/* indentBefore */.YF)(text, start) !== undefined)
            site.above.start = Math.min((0,lines/* lineStart */.PT)(text, start), (0,spans/* leadOf */.M)(text, start, floor, WHOLE_LINE));
        const rest = (0,comments/* restOfLine */.wB)(text, text.indexOf(';', valueEnd) + 1);
        return text.slice(end, rest.end).trim() === '' ? { ...site, beside: rest } : site;
    }),
    spell: (line) => `/* ${line.replaceAll('*/', '* /')} */`,
};

;// CONCATENATED MODULE: ./src/formats/strings/index.ts







const asStatements = {
    parse: (text) => ({ entries: (0,read/* readStrings */.N)(text) }),
    set(text, changes, context) {
        const statements = byKey((0,read/* readStrings */.N)(text));
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const statement = statements.get(key);
            if (!statement)
                return declining/* NO_SUCH_KEY */.yQ;
            const { valueOffset: start, valueEnd: end } = statement;
            // `"key";` is short for a value that equals its key.
            return { start, end, text: (start === end ? ' = ' : '') + spell(value) };
        });
    },
    insert(text, changes) {
        const all = (0,read/* readStrings */.N)(text);
        const statements = byKey(all);
        const spaced = isSpaced(text, all);
        return changes.map((change) => {
            const beside = (0,spans/* besideNeighbour */.EE)(change, (key) => statements.get(key), all.at(-1));
            const model = beside?.neighbour;
            const between = model ? text.slice(model.keyEnd, model.valueOffset) : '';
            // The comments of a moved key are brought along as they are written.
            const takesNote = change.fromSet === undefined && (!model || model.comment !== undefined);
            const comment = takesNote ? change.origin?.comment : undefined;
            const lines = [
                ...(comment ? [`/* ${comment.replaceAll('*/', '* /').replace(/[\r\n]+/g, ' ')} */`] : []),
                `${spell(change.key)}${between === '=' ? '=' : ' = '}${spell(change.value)};`,
            ];
            return beside ? (0,spans/* insertBeside */.s6)(text, beside, lines, spaced) : (0,spans/* appendLines */._g)(text, lines);
        });
    },
    remove(text, changes) {
        const all = (0,read/* readStrings */.N)(text);
        const keys = new Set(changes.map(({ key }) => key));
        const spaced = isSpaced(text, all);
        // Between tightly listed statements, a comment heads a whole section.
        const spanOf = (statement) => spaced ? statement : { start: statement.offset, end: statement.end };
        return (0,spans/* removeSpans */.Uc)(text, all.filter(({ key }) => keys.has(key)).map(spanOf), spaced);
    },
    rename(text, changes) {
        const names = new Map(changes.map(({ key, segments }) => [key, segments.join('.')]));
        return (0,read/* readStrings */.N)(text).flatMap(({ key, offset, keyEnd, valueEnd }) => {
            const name = names.get(key);
            if (name === undefined)
                return [];
            return {
                start: offset,
                end: keyEnd,
                text: spell(name) + (valueEnd === keyEnd ? ` = ${spell(key)}` : ''),
            };
        });
    },
};
const COMPILED = 'This is a compiled property list, so its texts are not checked. plutil -convert xml1 makes it text.';
const spellingOf = (text) => ((0,property_list/* isPropertyList */.W)(text) ? property_list/* propertyList */.e : asStatements);
const strings = {
    parse(text, context) {
        if (isCompiled(text))
            throw new errors/* NeedsRunningError */.Z_(COMPILED, 0);
        return spellingOf(text).parse(text, context);
    },
    set: (text, changes, context) => spellingOf(text).set(text, changes, context),
    insert: (text, changes, context) => spellingOf(text).insert(text, changes, context),
    remove: (text, changes, context) => spellingOf(text).remove(text, changes, context),
    rename: (text, changes, context) => spellingOf(text).rename(text, changes, context),
    comments: stringsComments,
    create: () => '',
    charset: (start) => (isCompiled(start) ? 'binary' : undefined),
};
function isCompiled(text) {
    return text.startsWith('bplist0');
}
function byKey(statements) {
    return new Map(statements.map((statement) => [statement.key, statement]));
}
/** Whether blank lines set most statements apart. */
function isSpaced(text, statements) {
    const apart = statements.slice(1).filter(({ start }) => (0,spans/* blankLineAbove */.iS)(text, start) !== undefined);
    return statements.length === 1
        ? statements[0]?.comment !== undefined
        : apart.length * 2 > statements.length - 1;
}
function spell(value) {
    return `"${(0,escapes/* escapeInQuotes */.OS)(value)}"`;
}


/***/ })

};
