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

/***/ 3213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZA: () => (/* binding */ UNENCODABLE),
/* harmony export */   f1: () => (/* binding */ acceptedChanges),
/* harmony export */   qM: () => (/* binding */ editEach),
/* harmony export */   yQ: () => (/* binding */ NO_SUCH_KEY)
/* harmony export */ });
/** The edits for each change. An answer that is a sentence declines the change. */
function editEach(changes, { refuse }, edit) {
    return changes.flatMap((change) => {
        const outcome = edit(change);
        if (typeof outcome !== 'string')
            return outcome;
        refuse(change, outcome);
        return [];
    });
}
/** The changes that meet no objection. The others are declined. */
function acceptedChanges(changes, { refuse }, objectionTo) {
    return changes.filter((change) => {
        const reason = objectionTo(change);
        if (reason !== undefined)
            refuse(change, reason);
        return reason === undefined;
    });
}
const NO_SUCH_KEY = 'The file has no such key.';
const UNENCODABLE = "The file's charset cannot hold this text. Save the file as UTF-8.";


/***/ }),

/***/ 22741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ besideNeighbour),
/* harmony export */   M: () => (/* binding */ leadOf),
/* harmony export */   Uc: () => (/* binding */ removeSpans),
/* harmony export */   Yb: () => (/* binding */ reorder),
/* harmony export */   _g: () => (/* binding */ appendLines),
/* harmony export */   iS: () => (/* binding */ blankLineAbove),
/* harmony export */   s6: () => (/* binding */ insertBeside)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);

/** Where an insertion goes among statements: by its neighbours, else after `last`. */
function besideNeighbour({ after, before }, find, last) {
    const [earlier, later] = [after, before].map((key) => (key === undefined ? undefined : find(key)));
    if (!earlier && later)
        return { neighbour: later, side: 'before' };
    const neighbour = earlier ?? last;
    return neighbour && { neighbour, side: 'after' };
}
function ownsLines(text, { start, end }) {
    let at = end;
    while (text[at] === ' ' || text[at] === '\t')
        at++;
    return ((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, start) !== undefined && (at === text.length || text[at] === '\n' || text[at] === '\r'));
}
/** Adds lines at a neighbour's indentation, or without line ends where it shares its line. */
function insertBeside(text, { neighbour, side }, lines, spaced = false) {
    if (!ownsLines(text, neighbour)) {
        const at = side === 'after' ? neighbour.end : neighbour.start;
        return { start: at, end: at, text: lines.map((line) => line.trimStart()).join('') };
    }
    const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, neighbour.start) ?? '';
    const own = lines.map((line) => indent + line);
    const gap = spaced ? [''] : [];
    return side === 'after'
        ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .insertLinesAfter */ .nw)(text, neighbour.end, [...gap, ...own])
        : (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .insertLinesBefore */ .ei)(text, neighbour.start, [...own, ...gap]);
}
function appendLines(text, lines) {
    if (text !== '' && !/[\r\n]/.test(text.slice(-1)))
        return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .insertLinesAfter */ .nw)(text, text.length, lines);
    const lineEnd = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndNear */ .UE)(text, text.length);
    return { start: text.length, end: text.length, text: lines.map((line) => line + lineEnd).join('') };
}
/** With `spaced`, the blank line above a statement goes with it. */
function removeSpans(text, spans, spaced = false) {
    const whole = spans.filter((span) => ownsLines(text, span));
    const inline = spans.filter((span) => !ownsLines(text, span));
    return [
        ...(0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .removeLines */ .aY)(text, whole.map(({ start, end }) => ({
            start: (spaced ? blankLineAbove(text, start) : undefined) ?? start,
            end,
        }))),
        ...inline.map(({ start, end }) => ({ start, end, text: '' })),
    ];
}
/** Where the line above starts, if it is blank. */
function blankLineAbove(text, offset) {
    const start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, offset);
    if (start === 0)
        return undefined;
    const stop = start - (text.startsWith('\r\n', start - 2) ? 2 : 1);
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, stop) === undefined ? undefined : (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, stop);
}
/** Where the comment lines directly above `offset` start, looking no further up than `floor`. */
function leadOf(text, offset, floor, comment) {
    let lead = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, offset);
    while (lead > floor) {
        const above = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, lead - (text.startsWith('\r\n', lead - 2) ? 2 : 1));
        if (above < floor || !comment.test(text.slice(above, lead)))
            break;
        lead = above;
    }
    return lead;
}
/** The text of `whole` with the spans' places filled in another order. What lies between them stays. */
function reorder(text, whole, spans, order, render = (span) => text.slice(span.start, span.end)) {
    let at = whole.start;
    const pieces = spans.map((span, index) => {
        const gap = text.slice(at, span.start);
        at = span.end;
        return gap + render(order[index] ?? span);
    });
    return pieces.join('') + text.slice(at, whole.end);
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
// EXTERNAL MODULE: ./src/formats/strings/read.ts
var read = __webpack_require__(33517);
;// CONCATENATED MODULE: ./src/formats/strings/comments.ts




const WHOLE_LINE = /^[ \t]*(?:\/\/|\/\*.*\*\/\s*$)/;
const stringsComments = {
    sitesIn: (text) => (0,read/* readStrings */.N)(text).map(({ start, offset, valueEnd, end }, index, all) => {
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





const strings = {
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
    comments: stringsComments,
    create: () => '',
};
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
