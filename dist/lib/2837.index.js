export const id = 2837;
export const ids = [2837];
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

/***/ 12837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  properties: () => (/* binding */ properties)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/formats/comments.ts
var comments = __webpack_require__(32852);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/entry-collector.ts
var entry_collector = __webpack_require__(5886);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/properties/read.ts
var read = __webpack_require__(55906);
// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/formats/properties/spelling.ts

const COMMENT_LINE = /^[ \t\f]*[#!].*/gm;
const BEYOND_ASCII = /[\u0080-\uffff]/g;
const ESCAPE_BEYOND_ASCII = /\\u(?!00[0-7])[\da-fA-F]{4}/g;
const CONTROLS = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };
const UNSEEN = /[\p{Cc}\p{Surrogate}\u2028\u2029\ufeff]/u;
/** In the style of the file, else of its set. Where nothing shows one, escapes are what every Java reads. */
function spellerFor(text, { survey, referenceText = '', canEncode }) {
    const style = styleOf(text) ?? survey ?? styleOf(referenceText) ?? 'lower-case escapes';
    const escape = (unit) => (0,escapes/* unicodeEscape */.RT)(unit, style === 'upper-case escapes' ? 'upper' : 'lower');
    const spell = (plain) => plain.replaceAll('\\', '\\\\').replace(/[^ -~]/gu, (character) => {
        if (style === 'plain' && !UNSEEN.test(character) && canEncode(character))
            return character;
        return CONTROLS[character] ?? character.split('').map(escape).join('');
    });
    return {
        key: (key) => spell(key).replace(/[ =:]|^[#!<>]/g, '\\$&'),
        value: (value) => spell(value).replace(/^[ =:]/, '\\$&'),
    };
}
/** The style of the translations, where that is neither the reference locale's nor the default. */
function styleOfTranslations(files) {
    // A file of ASCII would become UTF-8, which a program that reads ISO-8859-1 garbles.
    if (files.some(({ charset }) => charset === 'iso-8859-1'))
        return 'lower-case escapes';
    if (files.some(({ text, context }) => context.reference && styleOf(text) !== undefined))
        return undefined;
    const shown = files.find(({ text }) => styleOf(text) !== undefined);
    const style = shown && styleOf(shown.text);
    return style === 'lower-case escapes' ? undefined : style;
}
function styleOf(text) {
    const statements = text.replace(COMMENT_LINE, '');
    const escapes = statements.match(ESCAPE_BEYOND_ASCII) ?? [];
    const plain = statements.length - statements.replace(BEYOND_ASCII, '').length;
    if (plain + escapes.length === 0)
        return undefined;
    if (plain >= escapes.length)
        return 'plain';
    const upperCase = escapes.filter((escape) => /[A-F]/.test(escape));
    const lowerCase = escapes.filter((escape) => /[a-f]/.test(escape));
    return upperCase.length > lowerCase.length ? 'upper-case escapes' : 'lower-case escapes';
}

;// CONCATENATED MODULE: ./src/formats/properties/index.ts








const COMMENT = /^[ \t\f]*[#!]/;
const properties = {
    parse(text, _context, take) {
        const { entries, add } = (0,entry_collector/* entryCollector */.E)(take);
        (0,read/* readProperties */.Qh)(text, ({ key, value, offset, valueOffset, valueEnd, comment }) => {
            add({ key, value, offset, valueOffset, valueEnd, comment });
        });
        return { entries };
    },
    survey: styleOfTranslations,
    set(text, changes, context) {
        const byKey = lastOfEachKey((0,read/* propertiesIn */.db)(text));
        const spell = spellerFor(text, context);
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const property = byKey.get(key);
            if (!property)
                return declining/* NO_SUCH_KEY */.yQ;
            const { keyEnd, valueOffset, valueEnd: end } = property;
            // A key may stand alone, without a separator.
            return /^(?:\\\s*)*$/.test(text.slice(keyEnd, valueOffset))
                ? { start: keyEnd, end, text: `=${spell.value(value)}` }
                : { start: valueOffset, end, text: spell.value(value) };
        });
    },
    insert(text, changes, context) {
        const all = (0,read/* propertiesIn */.db)(text);
        const byKey = lastOfEachKey(all);
        const floors = new Map(all.map((property, index) => [property, all[index - 1]?.valueEnd ?? 0]));
        const spell = spellerFor(text, context);
        const { referenceText = '' } = context;
        const usualSeparator = all.length > 0 ? separatorOf(text, all[0]) : separatorOf(referenceText, (0,read/* propertiesIn */.db)(referenceText)[0]);
        return changes.map((change) => {
            const beside = (0,spans/* besideNeighbour */.EE)(change, (key) => byKey.get(key), all.at(-1));
            const separator = separatorOf(text, beside?.neighbour) ?? usualSeparator ?? '=';
            const line = spell.key(change.key) + separator + spell.value(change.value);
            if (!beside)
                return (0,spans/* appendLines */._g)(text, [line]);
            const { neighbour, side } = beside;
            if (side === 'after') {
                // Only a blank line ends a value that has a backslash as the file's last character.
                const lines = (0,read/* isContinuedAt */.py)(text, neighbour.valueEnd) ? ['', line] : [line];
                return (0,formats_lines/* insertLinesAfter */.nw)(text, neighbour.valueEnd, lines);
            }
            // Comments at the very top head the file. Others stay with their key.
            const lead = (0,spans/* leadOf */.M)(text, neighbour.offset, floors.get(neighbour) ?? 0, COMMENT);
            return (0,formats_lines/* insertLinesBefore */.ei)(text, lead === 0 ? neighbour.offset : lead, [line]);
        });
    },
    remove(text, changes) {
        const keys = new Set(changes.map(({ key }) => key));
        const leaving = (0,read/* propertiesIn */.db)(text).filter(({ key }) => keys.has(key));
        return (0,formats_lines/* removeLines */.aY)(text, leaving.map(({ offset, valueEnd }) => ({ start: offset, end: valueEnd })));
    },
    rename(text, changes, context) {
        const names = new Map(changes.map(({ key, segments }) => [key, segments.join('.')]));
        const spell = spellerFor(text, context);
        return (0,read/* propertiesIn */.db)(text).flatMap(({ key, offset, keyEnd }) => {
            const name = names.get(key);
            return name === undefined ? [] : { start: offset, end: keyEnd, text: spell.key(name) };
        });
    },
    comments: {
        sitesIn: (text) => (0,read/* propertiesIn */.db)(text).map(({ offset }, index, all) => {
            const site = (0,comments/* siteOnLine */.jr)(text, offset, all[index - 1]?.valueEnd ?? 0, COMMENT);
            const line = (0,formats_lines/* lineStart */.PT)(text, offset);
            // Comments at the very top head the file, as a licence does.
            return site.above?.start === 0 ? { ...site, above: { start: line, end: line } } : site;
        }),
        spell: (line) => `# ${line}`,
    },
    create: () => '',
    // As a resource bundle does since Java 9.
    charset: (_start, bytes) => (bytes && !(0,external_node_buffer_.isUtf8)(bytes) ? 'iso-8859-1' : undefined),
};
function lastOfEachKey(all) {
    return new Map(all.map((property) => [property.key, property]));
}
/** Without the padding that lines values up. */
function separatorOf(text, property) {
    const written = property ? text.slice(property.keyEnd, property.valueOffset) : '';
    const separator = written.replace(/[ \t]+/g, ' ');
    return /^ ?[=:] ?$/.test(separator) ? separator : undefined;
}


/***/ })

};
