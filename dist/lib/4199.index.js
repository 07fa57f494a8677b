export const id = 4199;
export const ids = [4199];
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

/***/ 24199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ini: () => (/* binding */ ini)
});

// EXTERNAL MODULE: ./src/model/byte-order.ts
var byte_order = __webpack_require__(72238);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/spans.ts
var formats_spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/comments.ts
var comments = __webpack_require__(32852);
// EXTERNAL MODULE: ./src/formats/ini/read.ts
var read = __webpack_require__(86009);
;// CONCATENATED MODULE: ./src/formats/ini/comments.ts



const COMMENT = /^[ \t]*[;#]/;
const iniComments = {
    sitesIn(text) {
        const { statements, headers } = (0,read/* readIni */.$)(text);
        const sections = new Map();
        let floor = 0;
        const sites = statements.map(({ section, start, end, valueEnd }) => {
            const header = headers.get(section);
            if (header && header.start < start && !sections.has(section)) {
                const beside = { start: text.indexOf(']', header.start) + 1, end: header.end };
                sections.set(section, { ...(0,comments/* siteOnLine */.jr)(text, header.start, floor, COMMENT), beside });
                floor = header.end;
            }
            const site = (0,comments/* siteOnLine */.jr)(text, start, floor, COMMENT);
            const apart = site.above && { start: (0,formats_lines/* nextLineStart */.mt)(text, floor), end: site.above.start };
            const isAllComments = apart && !/^[ \t]*[^\s;#]/m.test(text.slice(apart.start, apart.end));
            floor = end;
            return {
                ...site,
                group: sections.get(section),
                beside: /^\s*(?:[;#]|$)/.test(text.slice(valueEnd, end)) ? { start: valueEnd, end } : undefined,
                apart: isAllComments ? apart : undefined,
            };
        });
        return [...sections.values(), ...sites];
    },
    spell: (line) => `; ${line}`,
};

// EXTERNAL MODULE: ./src/formats/ini/quoting.ts
var quoting = __webpack_require__(24034);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/formats/ini/sections.ts

/** The first part of a key that is a path of names, and no sentence. */
const FIRST_PART = /^[^\s.[\];#"']+(?=\.[^\s.]\S*$)/;
/** Decides which section a new key goes into. Programs look a text up by section and name, not by the joined key. */
class Sections {
    #names;
    #topNames;
    /** The first parts of the dotted names that stand above all sections. */
    #topPrefixes;
    #isForPhp;
    /** `files` are the file itself and that of the reference locale, which may have sections that it still lacks. */
    constructor(files) {
        const topNames = files.flatMap(({ statements }) => statements.filter(({ section }) => section === '').map(({ name }) => name));
        this.#names = new Set(files.flatMap(({ headers }) => [...headers.keys()]));
        this.#topNames = new Set(topNames);
        this.#topPrefixes = new Set(topNames.map((name) => FIRST_PART.exec(name)?.[0]));
        this.#isForPhp =
            files.every(({ grammar }) => grammar === 'php') && !topNames.some((name) => this.#names.has(name));
    }
    /** Empty for a key above all sections. */
    sectionFor({ key, origin }) {
        const former = typeof origin?.native === 'string' ? origin.native : undefined;
        if (origin?.key === key && former !== undefined)
            return former;
        const renamed = origin && former?.includes('.') ? renamedSection(origin.key, former, key) : undefined;
        if (renamed !== undefined)
            return renamed;
        for (let dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
            if (this.#names.has(key.slice(0, dot)))
                return key.slice(0, dot);
        }
        const first = FIRST_PART.exec(key)?.[0];
        const usesSections = this.#names.size > 0 || (Boolean(former) && this.#topNames.size === 0);
        return first !== undefined && usesSections && !this.#topPrefixes.has(first) ? first : '';
    }
    /** PHP keeps sections and the keys above them in one array, so one would replace the other of its name. */
    objectionTo({ key, origin }, section) {
        const clashes = section === '' ? this.#names.has(key) : this.#topNames.has(section);
        if (!clashes || !this.#isForPhp || origin?.key === key)
            return undefined;
        return `${(0,wording/* quote */.hD)(section || key)} would be both a key and a section, and PHP keeps only one of them.`;
    }
}
/** A section with dots in its name keeps its depth when its keys move under their old names. */
function renamedSection(formerKey, formerSection, key) {
    const ending = formerKey.slice(formerSection.length);
    const section = key.slice(0, -ending.length);
    const isAsDeep = section.split('.').length === formerSection.split('.').length;
    return key.endsWith(ending) && isAsDeep && !/[\s[\]]/.test(section) ? section : undefined;
}

;// CONCATENATED MODULE: ./src/formats/ini/index.ts









const ini = {
    parse(text, context) {
        const file = (0,read/* readIni */.$)(text);
        const entries = ownStatements(file, context).map((statement) => {
            const { value, start: offset, valueOffset, valueEnd, section: native } = statement;
            return { key: keyOf(statement, context), value, offset, valueOffset, valueEnd, native };
        });
        return { entries, notices: file.notices };
    },
    set(text, changes, context) {
        const file = (0,read/* readIni */.$)(text);
        const statements = byKey(file, context);
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const statement = statements.get(key);
            if (!statement)
                return declining/* NO_SUCH_KEY */.yQ;
            const { valueOffset: start, valueEnd: end, quote } = statement;
            const before = text.startsWith(' =', start - 2) && start === end ? ' ' : '';
            const after = text[end] === ';' ? ' ' : '';
            return ((0,quoting/* objectionTo */.Dx)(value, file.grammar) ?? {
                start,
                end,
                text: before + (0,quoting/* spellValue */.qt)(value, quote, file.grammar) + after,
            });
        });
    },
    insert(text, changes, context) {
        const file = (0,read/* readIni */.$)(text);
        const statements = byKey(file, context);
        const lastOf = new Map(file.statements.map((statement) => [statement.section, statement]));
        const newSections = new Map();
        const sections = new Sections([file, (0,read/* readIni */.$)(context.referenceText ?? '')]);
        const edits = (0,declining/* editEach */.qM)(changes, context, (change) => {
            const section = context.iniSection ?? sections.sectionFor(change);
            const name = section === '' || context.iniSection ? change.key : change.key.slice(section.length + 1);
            if (name !== name.trim() || /^$|^[[;#]|[=\r\n]/.test(name))
                return 'INI cannot hold this key.';
            const objection = (0,quoting/* objectionTo */.Dx)(change.value, file.grammar) ??
                (context.iniSection ? undefined : sections.objectionTo(change, section));
            if (objection)
                return objection;
            const inSection = (key) => statements.get(key)?.section === section ? statements.get(key) : undefined;
            const beside = (0,formats_spans/* besideNeighbour */.EE)(change, inSection, lastOf.get(section));
            const line = spellLine(text, name, change.value, beside?.neighbour ?? file.statements[0], file);
            if (beside?.side === 'before')
                return (0,formats_spans/* insertBeside */.s6)(text, { ...beside, neighbour: withLead(text, beside.neighbour) }, [line]);
            const neighbour = beside?.neighbour ?? file.headers.get(section);
            if (neighbour)
                return (0,formats_spans/* insertBeside */.s6)(text, { neighbour, side: 'after' }, [line]);
            (0,collections/* getOrCreate */.Ic)(newSections, section, () => []).push(line);
            return [];
        });
        return [...edits, ...addSections(text, file, newSections)];
    },
    remove(text, changes, context) {
        const file = (0,read/* readIni */.$)(text);
        const keys = new Set(changes.map(({ key }) => key));
        const isDoomed = (statement) => keys.has(keyOf(statement, context));
        const own = ownStatements(file, context);
        const emptied = [...(0,collections/* groupBy */.$z)(own, ({ section }) => section)].flatMap(([section, statements]) => {
            const header = context.iniSection || !statements.every(isDoomed) ? undefined : file.headers.get(section);
            return header ? { start: (0,formats_spans/* blankLineAbove */.iS)(text, header.start) ?? header.start, end: header.end } : [];
        });
        return (0,formats_spans/* removeSpans */.Uc)(text, [...own.filter(isDoomed), ...emptied]);
    },
    tidy(text, context) {
        if (context.options.sort !== 'true')
            return text;
        const spans = ownStatements((0,read/* readIni */.$)(text), context).map((statement) => ({
            ...statement,
            ...withLead(text, statement),
        }));
        const sorted = new Map(Array.from((0,collections/* groupBy */.$z)(spans, ({ section }) => section), ([section, own]) => [section, own.sort((a, b) => (0,byte_order/* compareBytes */.X)(a.name, b.name)).reverse()]));
        const order = spans.map((span) => sorted.get(span.section)?.pop() ?? span);
        return (0,formats_spans/* reorder */.Yb)(text, { start: 0, end: text.length }, spans, order);
    },
    comments: iniComments,
    create: () => '',
};
function ownStatements({ statements }, { iniSection }) {
    return iniSection ? statements.filter(({ section }) => section === iniSection) : statements;
}
function keyOf({ section, name }, { iniSection }) {
    return section === '' || iniSection ? name : `${section}.${name}`;
}
function byKey(file, context) {
    return new Map(ownStatements(file, context).map((statement) => [keyOf(statement, context), statement]));
}
function withLead(text, { start, end }) {
    return { start: (0,formats_spans/* leadOf */.M)(text, start, 0, COMMENT), end };
}
function spellLine(text, name, value, model, { grammar }) {
    const isTight = model !== undefined && text[model.start + model.name.length] === '=';
    const quote = grammar === 'go' && model?.quote !== '"' ? '' : (model?.quote ?? '"');
    return `${name}${isTight ? '=' : ' = '}${(0,quoting/* spellValue */.qt)(value, quote, grammar)}`.trimEnd();
}
/** Keys without a section go above the first header, and new sections to the end. */
function addSections(text, { headers }, sections) {
    const first = [...headers.values()].reduce((least, { start }) => Math.min(least, start), Infinity);
    return [...sections]
        .sort(([a], [b]) => Number(a !== '') - Number(b !== ''))
        .map(([section, lines], index) => {
        if (section !== '')
            return (0,formats_spans/* appendLines */._g)(text, [...(text === '' && index === 0 ? [] : ['']), `[${section}]`, ...lines]);
        return first === Infinity
            ? (0,formats_spans/* appendLines */._g)(text, lines)
            : (0,formats_lines/* insertLinesBefore */.ei)(text, (0,formats_spans/* leadOf */.M)(text, first, 0, COMMENT), lines);
    });
}


/***/ }),

/***/ 24034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ objectionTo),
/* harmony export */   qt: () => (/* binding */ spellValue),
/* harmony export */   zt: () => (/* binding */ readQuoted)
/* harmony export */ });
const REST_OF_LINE = /[ \t]*(?:[;#\r\n]|$)/y;
/** How Joomla writes a double quote. */
const JOOMLA_QUOTE = '"_QQ_"';
const PHP_BARE = /^(?:[\p{L}\p{N}][\p{L}\p{M}\p{N} .,_%/:+-]*)?$/u;
const PHP_KEYWORD = /\b(?:yes|no|on|off|true|false|null|none)\b/i;
/** The value at `start`, if quotes enclose it. `stop` is where its first line stops. */
function readQuoted(text, start, stop) {
    const quote = text.startsWith('"""', start) ? '"""' : text.charAt(start);
    if (quote !== '"' && quote !== '"""' && quote !== '`' && quote !== "'")
        return undefined;
    const from = start + quote.length;
    let close = quote === '"' ? closingQuote(text, from) : text.indexOf(quote, from);
    if (close === -1 || !endsLine(text, close + quote.length) || (quote === "'" && close > stop)) {
        // Joomla and Go take the outermost quotes of the line, whatever stands between them.
        const line = text.slice(from, stop).trimEnd();
        if (quote === "'" || !line.endsWith(quote))
            return undefined;
        close = from + line.length - quote.length;
    }
    const raw = text.slice(from, close);
    const isEscaped = quote === '"' && (raw.includes('\\') || raw.includes('"'));
    const value = isEscaped
        ? raw.replace(/\\([\\"$])|"_QQ_"/g, (_, character) => character ?? '"')
        : raw;
    return { quote, value, valueEnd: close + quote.length };
}
function closingQuote(text, from) {
    for (let at = from; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === 0x5c)
            at++;
        else if (code !== 0x22)
            continue;
        else if (text.startsWith(JOOMLA_QUOTE, at))
            at += JOOMLA_QUOTE.length - 1;
        else
            return at;
    }
    return -1;
}
function endsLine(text, at) {
    REST_OF_LINE.lastIndex = at;
    return REST_OF_LINE.test(text);
}
/** Follows the quote of `model` where that can hold the value. */
function spellValue(value, model, grammar) {
    const isOneLine = !/[\r\n]/.test(value);
    const isTrim = value === value.trim();
    if (model === "'" && isOneLine && !value.includes("'"))
        return `'${value}'`;
    if (grammar === 'php') {
        if (model === '' && isTrim && PHP_BARE.test(value) && !PHP_KEYWORD.test(value))
            return value;
    }
    else if (model !== '"') {
        if (model === '' && isTrim && isOneLine && !/^["'`]|[;#]|\\$/.test(value))
            return value;
        if (isOneLine && !value.includes('`'))
            return `\`${value}\``;
        if (!`${value}""`.includes('"""'))
            return `"""${value}"""`;
    }
    return `"${value.replace(/"|\\(?=[\\"$]|$)|\$(?=\{)/g, '\\$&')}"`;
}
function objectionTo(value, grammar) {
    if (grammar === 'go' || !/"[\r\n]/.test(value))
        return undefined;
    return 'PHP takes a double quote that ends a line for the end of the value, even after a backslash.';
}


/***/ }),

/***/ 86009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readIni)
/* harmony export */ });
/* harmony import */ var _conflicts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70351);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20959);
/* harmony import */ var _quoting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24034);



function readIni(text) {
    const file = { statements: [], headers: new Map(), grammar: 'php', notices: [] };
    let section = '';
    for (let start = 0; start < text.length;) {
        while (text[start] === ' ' || text[start] === '\t')
            start++;
        let end = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStop */ .$m)(text, start);
        const line = text.slice(start, end);
        const equals = line.indexOf('=');
        if (line.startsWith('[')) {
            const close = line.indexOf(']');
            if (close === -1)
                throw (0,_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxError */ .I)(text, 'A section header is not closed. End it with "]".', start);
            section = line.slice(1, close).trim();
            file.headers.set(section, { start, end });
        }
        else if (line === '' || line.startsWith(';') || line.startsWith('#')) {
            // A comment or a blank line.
        }
        else if (equals > 0) {
            const statement = readStatement(text, { start, end }, start + equals, section, file);
            file.statements.push(statement);
            ({ end } = statement);
        }
        else if (/^(<{7}|>{7})( |$)/.test(line)) {
            throw (0,_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxError */ .I)(text, 'A merge conflict is unresolved.', start);
        }
        else {
            file.notices.push({
                message: 'This line is not of the form key = value, and is skipped.',
                offset: start,
                hidesKeys: true,
            });
        }
        start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .nextLineStart */ .mt)(text, end);
    }
    if (file.grammar === 'php')
        file.statements.forEach(cutComment);
    return file;
}
function readStatement(text, { start, end }, equals, section, file) {
    const name = text.slice(start, equals).trimEnd();
    let valueOffset = equals + 1;
    while (text[valueOffset] === ' ' || text[valueOffset] === '\t')
        valueOffset++;
    const quoted = (0,_quoting_js__WEBPACK_IMPORTED_MODULE_2__/* .readQuoted */ .zt)(text, valueOffset, end);
    if (quoted) {
        if (quoted.quote === '`' || quoted.quote === '"""')
            file.grammar = 'go';
        return { section, name, start, end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStop */ .$m)(text, quoted.valueEnd), valueOffset, ...quoted };
    }
    let valueEnd = end;
    while (valueEnd > valueOffset && (text[valueEnd - 1] === ' ' || text[valueEnd - 1] === '\t'))
        valueEnd--;
    const value = text.slice(valueOffset, valueEnd);
    if ((value.startsWith('`') || value.startsWith('"')) && !value.includes(value.charAt(0), 1)) {
        const message = 'This value opens a quote and does not close it, so a program may read the next lines as part of it.';
        file.notices.push({ message, offset: valueOffset });
    }
    return { section, name, start, end, valueOffset, quote: '', value, valueEnd };
}
function cutComment(statement) {
    if (statement.quote !== '' || !statement.value.includes(';'))
        return;
    const comment = statement.value.search(/(?:^|[ \t]);/);
    if (comment === -1)
        return;
    statement.value = statement.value.slice(0, comment).trimEnd();
    statement.valueEnd = statement.valueOffset + statement.value.length;
}


/***/ })

};
