export const id = 7279;
export const ids = [7279];
export const modules = {

/***/ 97279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  php: () => (/* binding */ php)
});

// EXTERNAL MODULE: ./src/formats/brackets/editors.ts + 1 modules
var editors = __webpack_require__(45636);
// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/formats/tree/flatten.ts
var flatten = __webpack_require__(3463);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
;// CONCATENATED MODULE: ./src/formats/php/arrays.ts


function startsArray(scanner) {
    return scanner.token === '[' || (scanner.token === 'word' && scanner.source().toLowerCase() === 'array');
}
/** Starts at the opening token, and stops at the one after the array. */
function readArray(scanner, depth = 0) {
    const { start } = scanner;
    if (depth >= limits/* LIMITS */.b.nesting)
        throw scanner.error(`Arrays are nested deeper than the limit of ${limits/* LIMITS */.b.nesting} levels. Flatten them.`);
    const closer = scanner.token === '[' ? ']' : ')';
    if (closer === ')' && scanner.next() !== '(')
        throw scanner.error('"(" must follow array.');
    const contentStart = scanner.end;
    const members = [];
    let nextIndex = 0;
    let list = true;
    for (let token = scanner.next(); token !== closer;) {
        if (token === 'end' || token === ';')
            throw scanner.error(`An array is not closed. Add the missing "${closer}".`, start);
        const member = readMember(scanner, nextIndex, depth);
        members.push(member);
        list &&= typeof member.name === 'number';
        const index = typeof member.name === 'number' || member.name.charCodeAt(0) <= 0x39 ? Number(member.name) : NaN;
        if (Number.isInteger(index) && index >= nextIndex)
            nextIndex = index + 1;
        ({ token } = scanner);
        if (token === ',') {
            member.comma = scanner.start;
            token = scanner.next();
        }
        else if (token !== closer && token !== 'end' && token !== ';') {
            throw scanner.error(`A comma or "${closer}" must come after ${(0,wording/* quote */.hD)(String(member.name))}.`, member.valueEnd);
        }
    }
    const contentEnd = scanner.start;
    scanner.next();
    return { list: list && members.length > 0, members, start, contentStart, contentEnd };
}
function readMember(scanner, index, depth) {
    const { start } = scanner;
    const first = readExpression(scanner, depth);
    const isKeyed = scanner.token === '=>';
    const keyEnd = isKeyed ? scanner.previousEnd : start;
    if (isKeyed)
        scanner.next();
    const valueStart = isKeyed ? scanner.start : start;
    const { group, value, isText } = isKeyed ? readExpression(scanner, depth) : first;
    const hasKnownName = isKeyed
        ? first.isText || /^-?\d+$/.test(first.value)
        : isText || !value.startsWith('...');
    return {
        name: isKeyed ? first.value : index,
        group,
        value,
        isText,
        hasKnownName,
        start,
        keyEnd,
        valueStart,
        valueEnd: scanner.previousEnd,
        comma: undefined,
    };
}
function readExpression(scanner, depth) {
    const { start } = scanner;
    if (endsExpression(scanner))
        throw scanner.error('A value must come here, with text in quotes.');
    if (startsArray(scanner)) {
        const group = readArray(scanner, depth + 1);
        if (endsExpression(scanner))
            return { group, value: '', isText: false };
        rejectOperand(scanner);
    }
    else if (scanner.token === 'string') {
        let { value } = scanner;
        let token = scanner.next();
        for (; token === '.' && scanner.next() === 'string'; token = scanner.next())
            value += scanner.value;
        if (token !== '.' && endsExpression(scanner))
            return { group: undefined, value, isText: true };
        if (token !== '.')
            rejectOperand(scanner);
    }
    skipCode(scanner, true);
    scanner.hasMetCode = true;
    const source = scanner.text.slice(start, scanner.previousEnd);
    const isNull = source.toLowerCase() === 'null';
    return { group: undefined, value: isNull ? '' : source, isText: isNull };
}
function rejectOperand(scanner) {
    const { token, previousEnd } = scanner;
    if (token === 'string' || token === 'template')
        throw scanner.error('A comma or "=>" is missing here.', previousEnd);
    if (token === 'word' && !/^(?:and|x?or|instanceof)$/i.test(scanner.source())) {
        throw scanner.error(`${(0,wording/* quote */.hD)(scanner.source(), 30)} is unexpected. Add a comma, or put a backslash before a quote inside text.`);
    }
}
function endsExpression({ token }) {
    return (token === ',' ||
        token === '=>' ||
        token === ']' ||
        token === ')' ||
        token === '}' ||
        token === ';' ||
        token === 'end');
}
/** Stops at the end of the expression, or else of the statement, whose last token may be a closing brace. */
function skipCode(scanner, isExpression) {
    let depth = 0;
    let arrows = 0;
    for (let { token } = scanner; token !== 'end'; token = scanner.next()) {
        if (depth === 0 && token === '=>' && arrows > 0)
            arrows--;
        else if (depth === 0 && (isExpression ? endsExpression(scanner) : token === ';'))
            return;
        else if (token === '[' || token === '(' || token === '{')
            depth++;
        else if (token === ']' || token === ')' || token === '}') {
            if (--depth < 0)
                throw scanner.error(`"${token}" closes nothing. Remove it.`);
            if (depth === 0 && token === '}' && !isExpression)
                return;
        }
        else if (depth === 0 && token === 'word' && scanner.source() === 'fn')
            arrows++;
    }
}

// EXTERNAL MODULE: ./node_modules/php-parser/src/index.js
var src = __webpack_require__(88341);
var src_default = /*#__PURE__*/__webpack_require__.n(src);
// EXTERNAL MODULE: ./src/formats/conflicts.ts
var conflicts = __webpack_require__(70351);
;// CONCATENATED MODULE: ./src/formats/php/grammar.ts



/** The scanner passes over code without understanding it, so a file with code goes through PHP's whole grammar. */
function rejectInvalidPhp(text) {
    const offset = offsetOfFault(text);
    if (offset === undefined)
        return;
    const word = /^\S+/.exec(text.slice(offset, offset + 80))?.[0];
    const where = word === undefined ? 'here' : `at ${(0,wording/* quote */.hD)(word, 30)}`;
    const remedy = 'Check the brackets and commas, and put text in straight quotes.';
    throw (0,conflicts/* syntaxError */.I)(text, `PHP would stop with a syntax error ${where}. ${remedy}`, offset);
}
function offsetOfFault(text) {
    const engine = new (src_default()).Engine({
        parser: { version: '8.5' },
        lexer: { short_tags: true },
        ast: { withPositions: true },
    });
    // The parser misses the end of a heredoc before a "#", and excuses a missing semicolon at the very end.
    const adapted = `${text.replace(/^([ \t]*\w+)#/gm, '$1 #')}\nwhile (0);`;
    try {
        return offsetOfOverlookedFault(engine.parseCode(adapted, ''));
    }
    catch (error) {
        // Anything else is the parser's own limit, such as its depth, and says nothing about the file.
        if (error.name !== 'SyntaxError')
            return undefined;
        const { lineNumber = 1, columnNumber = 0 } = error;
        return Math.min(startOfLine(text, lineNumber) + Math.max(columnNumber, 0), text.length);
    }
}
/** The parser lets `name = 1` pass, where PHP needs `$name`, and `08`, which is no octal number. */
function offsetOfOverlookedFault(program) {
    const open = [program];
    for (let node = open.pop(); node; node = open.pop()) {
        const { kind, left, value, loc } = node;
        if (kind === 'assign' && left?.kind === 'name')
            return left.loc?.start.offset ?? 0;
        if (kind === 'number' && /^0[0-7]*[89]\d*$/.test(String(value)))
            return loc?.start.offset ?? 0;
        for (const [name, child] of Object.entries(node))
            if (name !== 'loc' && typeof child === 'object' && child !== null)
                open.push(child);
    }
    return undefined;
}
function startOfLine(text, line) {
    const lineEnds = /\r\n?|\n/g;
    for (let passed = 1; passed < line; passed++)
        if (!lineEnds.test(text))
            return text.length;
    return lineEnds.lastIndex;
}

// EXTERNAL MODULE: ./src/formats/php/scanner.ts
var php_scanner = __webpack_require__(25489);
;// CONCATENATED MODULE: ./src/formats/php/read.ts






const STRICT_TYPES = /declare ?\( ?strict_types ?= ?[01] ?\) ?;/y;
const SCALAR = /^(?:true|false|-?\d[\d._]*)$/i;
function readPhp(text) {
    const notices = [];
    if (text.trim() === '' || hasNoCode(text))
        return { entries: [] };
    const parsed = (0,flatten/* flatten */.B)(findArray(text, notices), (member, key, parents) => {
        const { name, value, isText, start: offset, valueStart: valueOffset, valueEnd } = member;
        if (!member.hasKnownName) {
            notices.push({
                message: 'This key needs PHP to run, so its entry is not checked.',
                offset,
                hidesKeys: true,
            });
            return undefined;
        }
        if (!isText && !SCALAR.test(value)) {
            notices.push({
                message: `The value of ${(0,wording/* quote */.hD)(key)} needs PHP to run. It counts as present, and is never overwritten.`,
                offset: valueOffset,
            });
        }
        return { key, value, offset, valueOffset, valueEnd, parents, name, opaque: !isText };
    });
    return { ...parsed, notices };
}
/** Whether the file is an opening tag, with at most comments after it. */
function hasNoCode(text) {
    const opening = /^\s*<\?php\b/.exec(text);
    return opening !== null && new php_scanner/* PhpScanner */.Z(text, opening[0].length).next() === 'end' && !text.includes('?>');
}
/** The array that the file returns, else OXID's `$aLang`, else the last one that it assigns. */
function findArray(text, notices = []) {
    const opening = /<\?(?:php\b)?/i.exec(text);
    if (!opening)
        throw new errors/* ParseError */.mB('The file has no <?php tag. Start it with one.', 0);
    const scanner = new php_scanner/* PhpScanner */.Z(text, opening.index + opening[0].length);
    const assigned = new Map();
    const readWhole = () => {
        const array = readArray(scanner);
        if (scanner.token === 'end')
            throw scanner.error('A semicolon is missing after the array.', scanner.previousEnd);
        scanner.hasMetCode ||= scanner.token !== ';';
        if (scanner.token !== ';')
            notices.push({
                message: 'What follows the array needs PHP to run, and is not checked.',
                offset: scanner.start,
                hidesKeys: true,
            });
        skipCode(scanner, false);
        return array;
    };
    const needsRunning = (message, offset) => {
        rejectInvalidPhp(text);
        return new errors/* NeedsRunningError */.Z_(message, offset);
    };
    while (scanner.next() !== 'end') {
        const { start } = scanner;
        const word = scanner.source();
        if (word.toLowerCase() === 'return') {
            scanner.next();
            const array = startsArray(scanner) ? readWhole() : assigned.get(scanner.source());
            if (!array)
                throw needsRunning('What the file returns needs PHP to run, so it is not checked.', scanner.start);
            const isAtEnd = !text.includes('<?', scanner.start) && scanner.next() === 'end';
            if (scanner.hasMetCode || !isAtEnd || !/^<\?php\s/i.test(text.slice(opening.index)))
                rejectInvalidPhp(text);
            return array;
        }
        STRICT_TYPES.lastIndex = start;
        if (scanner.previousEnd === opening.index + opening[0].length && STRICT_TYPES.test(text)) {
            scanner.end = STRICT_TYPES.lastIndex;
            continue;
        }
        scanner.hasMetCode = true;
        if (word.startsWith('$') &&
            scanner.next() === 'mark' &&
            scanner.source() === '=' &&
            scanner.next() !== 'end' &&
            startsArray(scanner)) {
            assigned.set(word, readWhole());
            continue;
        }
        if (assigned.has(word))
            notices.push({
                message: `This statement changes ${word}, which needs PHP to run. It is not checked.`,
                offset: start,
                hidesKeys: true,
            });
        skipCode(scanner, false);
    }
    const array = assigned.get('$aLang') ?? [...assigned.values()].at(-1);
    if (!array)
        throw needsRunning("The file holds no array of translations, so it is not checked. Write return ['key' => 'text'];", opening.index);
    rejectInvalidPhp(text);
    return array;
}

;// CONCATENATED MODULE: ./src/formats/php/index.ts




const literalWriter = {
    key: (name, model) => /^\d+$/.test(model) && /^(0|[1-9]\d{0,14})$/.test(String(name))
        ? String(name)
        : spell(String(name), model),
    value: spell,
    brackets: (_, model) => (model.endsWith('(') ? [model, ')'] : ['[', ']']),
};
const php = {
    parse: readPhp,
    ...(0,editors/* bracketEditors */.z)({
        tree: (text) => findArray(text),
        missingRoot: (text) => (hasNoCode(text) ? ['return [', '];'] : undefined),
        literalWriter: () => literalWriter,
        lineComments: ['//', '#'],
        separator: ' => ',
        indent: '    ',
        trailingComma: true,
    }),
    create(_, model) {
        const isOxid = /^\$aLang\s*=/m.test(model) && !/^return\b/m.test(model);
        return ['<?php', '', isOxid ? '$aLang = [' : 'return [', '];', ''].join((0,lines/* lineEndNear */.UE)(model));
    },
};
function spell(value, model) {
    if (!model.startsWith('"') && !/\p{Cc}/u.test(value))
        return `'${value.replace(/'|\\(?=[\\']|$)/g, '\\$&')}'`;
    const hex = (character) => `\\u{${character.charCodeAt(0).toString(16)}}`;
    return `"${(0,escapes/* escapeInQuotes */.OS)(value)
        .replaceAll('$', '\\$')
        .replace(/\p{Cc}/gu, hex)}"`;
}


/***/ }),

/***/ 25489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ PhpScanner)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81017);
/* harmony import */ var _conflicts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70351);
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75460);
/* harmony import */ var _sticky_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64581);




const WORD = /\d[\w.]*|[$\w\\\u0080-\uffff]+/y;
const LINE_COMMENT = /[^\r\n]*?(?=\?>|[\r\n]|$)/y;
const HEREDOC = /<<<[ \t]*(["']?)([A-Za-z_]\w*)\1(?:\r\n?|\n)/y;
const FIRST_WORD = /(?:\r\n?|\n)([ \t]*)(\w+)/g;
const VARIABLE = /\\[^]|(\$[A-Za-z_{\u0080-\uffff]|\{\$)/g;
const CODE_POINT = /\\u\{(\w*\}?)|\\[^]/g;
const ESCAPE = /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3})){1,99999})|\\u\{([\da-fA-F]{1,6})\}|\\([efnrtv\\$"])/g;
/** The tokens of PHP, as far as finding and reading an array takes. Nothing is run. */
class PhpScanner {
    text;
    token = 'end';
    start = 0;
    end;
    /** Where the token before this one ends. */
    previousEnd = 0;
    /** The text of a `string`. */
    value = '';
    /** Whether the file has more than arrays and plain strings, which are all that the scanner can vouch for. */
    hasMetCode = false;
    constructor(text, from) {
        this.text = text;
        this.end = from;
    }
    next() {
        this.previousEnd = this.end;
        this.start = this.#skipSpace(this.end);
        this.token = this.#scan();
        return this.token;
    }
    source() {
        return this.text.slice(this.start, this.end);
    }
    error(message, offset = this.start) {
        return (0,_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .syntaxError */ .I)(this.text, message, offset);
    }
    #skipSpace(from) {
        const { text } = this;
        for (let at = from;;) {
            const code = text.charCodeAt(at);
            if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09)
                at++;
            else if (code < 0x20 || code === 0x7f)
                throw this.error('PHP allows no control character outside a string. Remove it.', at);
            else if (code === 0x23 && text[at + 1] === '[')
                return at;
            else if (code === 0x23 || (code === 0x2f && text[at + 1] === '/'))
                at = (0,_sticky_js__WEBPACK_IMPORTED_MODULE_2__/* .endOfMatch */ .A)(LINE_COMMENT, this.text, at);
            else if (code === 0x2f && text[at + 1] === '*') {
                const close = text.indexOf('*/', at + 2);
                if (close === -1)
                    throw this.error('A comment is not closed. End it with */.', at);
                at = close + 2;
            }
            else
                return at;
        }
    }
    #scan() {
        const { text, start } = this;
        const character = text[start];
        this.end = start + 1;
        switch (character) {
            case undefined:
                this.end = start;
                return 'end';
            case "'":
            case '"':
            case '`':
                return this.#scanQuoted(character);
            case '[':
            case ']':
            case '(':
            case ')':
            case '{':
            case '}':
            case ',':
            case ';':
            case '.':
                return character;
        }
        if (text.startsWith('=>', start))
            return this.#until(start + 2, '=>');
        if (text.startsWith('?>', start))
            return this.#until(text.length, ';');
        HEREDOC.lastIndex = start;
        const heredoc = character === '<' ? HEREDOC.exec(text) : null;
        if (heredoc)
            return this.#scanHeredoc(heredoc[1] === "'", heredoc[2] ?? '', HEREDOC.lastIndex);
        const wordEnd = (0,_sticky_js__WEBPACK_IMPORTED_MODULE_2__/* .endOfMatch */ .A)(WORD, this.text, start);
        return wordEnd === _sticky_js__WEBPACK_IMPORTED_MODULE_2__/* .NOT_FOUND */ .p ? 'mark' : this.#until(wordEnd, 'word');
    }
    #scanQuoted(mark) {
        const { text, start } = this;
        const closer = mark.charCodeAt(0);
        let at = start + 1;
        let isPlain = true;
        for (let code = text.charCodeAt(at); code !== closer; code = text.charCodeAt(++at)) {
            if (at >= text.length)
                throw this.error(`A string is not closed. End it with ${mark}.`);
            if (code === 0x5c)
                at++;
            else if (code !== 0x24)
                continue;
            // Quotes may come again inside `{$list["key"]}`.
            else if (mark === '"' && text[at - 1] === '{' && text[at - 2] !== '\\')
                at = (0,_sticky_js__WEBPACK_IMPORTED_MODULE_2__/* .endOfMatch */ .A)(/[^{}\n]*/y, this.text, at) - 1;
            isPlain = false;
        }
        this.end = at + 1;
        this.value = text.slice(start + 1, at);
        if (mark === '`')
            return 'template';
        if (isPlain)
            return 'string';
        if (mark === '"')
            return this.#interpret(true);
        this.value = this.value.replace(/\\([\\'])/g, '$1');
        return 'string';
    }
    #scanHeredoc(isRaw, label, bodyStart) {
        FIRST_WORD.lastIndex = bodyStart - 1;
        let found = FIRST_WORD.exec(this.text);
        while (found && found[2] !== label)
            found = FIRST_WORD.exec(this.text);
        if (!found)
            throw this.error(`A heredoc is not closed. End it with a line that starts with ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(label, 60)}.`);
        this.end = FIRST_WORD.lastIndex;
        const indent = found[1]?.length ?? 0;
        const body = this.text.slice(bodyStart, Math.max(found.index, bodyStart));
        const isShallow = (line) => /\S/.test(line.slice(0, indent));
        // Code between braces may stand anywhere.
        if ((isRaw || !body.includes('{')) && body.split(/[\r\n]/).some(isShallow))
            throw this.error('A line of this heredoc is indented less than its end. Indent it as far.');
        this.value = body.replace(/(?<=^|[\r\n])[ \t]+/g, (spaces) => spaces.slice(indent));
        return isRaw ? 'string' : this.#interpret(false);
    }
    #interpret(inQuotes) {
        for (const [, variable] of this.value.matchAll(VARIABLE))
            if (variable)
                return 'template';
        for (const [, rest] of this.value.matchAll(CODE_POINT)) {
            if (rest !== undefined && !(/^[\da-f]+\}$/i.test(rest) && parseInt(rest, 16) <= 0x10ffff))
                throw this.error('"\\u{" must go on with a code point and "}". As text, write "\\\\u{".');
        }
        this.value = this.value.replace(ESCAPE, (whole, bytes, code, letter) => {
            if (bytes)
                return (0,_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeByteEscapes */ .rg)(bytes);
            if (letter)
                return letter === '"' && !inQuotes ? whole : ((0,_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .controlFor */ .Dt)(letter) ?? letter);
            return String.fromCodePoint(Math.min(parseInt(code ?? '', 16), 0x10ffff));
        });
        return 'string';
    }
    #until(end, token) {
        this.end = end;
        return token;
    }
}


/***/ }),

/***/ 3463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ flatten)
/* harmony export */ });
/* harmony import */ var _repeats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18237);

/** The entries of a tree. `entryOf` makes one of each member that is no group. */
function flatten(root, entryOf) {
    const entries = [];
    const repeats = new _repeats_js__WEBPACK_IMPORTED_MODULE_0__/* .RepeatedNames */ .R(entries);
    const visit = (group, parents, prefix) => {
        const seen = [];
        for (const member of group.members) {
            const { name } = member;
            const key = prefix + String(name);
            if (member.group) {
                const firstEntry = entries.length;
                visit(member.group, [...parents, name], `${key}.`);
                seen.push({ key, name, offset: member.start, firstEntry, endEntry: entries.length });
                continue;
            }
            const entry = entryOf(member, key, parents);
            if (entry)
                seen.push(entry);
            if (entry)
                entries.push(entry);
        }
        if (group.members.some((member) => member.group))
            repeats.check(seen);
    };
    visit(root, [], '');
    return { entries: repeats.survivors(), overridden: repeats.overridden };
}


/***/ })

};
