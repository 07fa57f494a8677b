export const id = 8064;
export const ids = [8064];
export const modules = {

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

/***/ 29960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ startsWithAny),
/* harmony export */   Rd: () => (/* binding */ GAP),
/* harmony export */   hb: () => (/* binding */ PatternIndex),
/* harmony export */   lA: () => (/* binding */ fits)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** In a pattern, this stands for any text that is known only at run time. */
const GAP = '*';
/** Keeps the work bounded. Past it, every pattern is taken to fit. */
const MOST_COMPARISONS = 20_000_000;
const firstLevelOf = (name) => name.split('.', 1).join('');
const lastLevelOf = (name) => name.slice(name.lastIndexOf('.') + 1);
/** Finds the names that fit a pattern such as `users.*.title`. */
class PatternIndex {
    #names;
    #byFirstLevel;
    #byLastLevel;
    #answers = new Map();
    #comparisons = 0;
    constructor(names) {
        this.#names = names;
        this.#byFirstLevel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(names, firstLevelOf);
        this.#byLastLevel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(names, lastLevelOf);
    }
    /** Nothing when there are too many patterns to tell. */
    fitting(pattern) {
        if (!this.#answers.has(pattern) && this.#comparisons < MOST_COMPARISONS) {
            const [candidates, pieces] = [this.#candidatesFor(pattern), pattern.split(GAP)];
            this.#comparisons += candidates.length;
            this.#answers.set(pattern, candidates.filter((name) => fits(name, pieces)));
        }
        return this.#answers.get(pattern);
    }
    #candidatesFor(pattern) {
        const [first, last] = [firstLevelOf(pattern), lastLevelOf(pattern)];
        if (!last.includes(GAP))
            return this.#byLastLevel.get(last) ?? [];
        return first.includes(GAP) ? this.#names : (this.#byFirstLevel.get(first) ?? []);
    }
}
/** The second argument is a pattern that is split at its gaps. */
function fits(name, [first = '', ...others]) {
    const last = others.pop();
    if (last === undefined)
        return name === first;
    if (!name.startsWith(first) || !name.endsWith(last))
        return false;
    let at = first.length;
    for (const piece of others) {
        const found = name.indexOf(piece, at);
        if (found === -1)
            return false;
        at = found + piece.length;
    }
    return at <= name.length - last.length;
}
/** One look-up for each length, however many starts there are. */
function startsWithAny(starts) {
    const lengths = [...new Set(Array.from(starts, ({ length }) => length))];
    return (text) => lengths.some((length) => starts.has(text.slice(0, length)));
}


/***/ }),

/***/ 88064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanBlade: () => (/* binding */ scanBlade),
  scanPhp: () => (/* binding */ scanPhp)
});

// EXTERNAL MODULE: ./src/runtimes/text-keys.ts
var text_keys = __webpack_require__(51527);
// EXTERNAL MODULE: ./src/usage/scanners/tokens.ts
var scanners_tokens = __webpack_require__(70769);
;// CONCATENATED MODULE: ./src/usage/scanners/php/arguments.ts
/** The argument of the call at `open` that has a position, or one of the names. */
function argumentOf(tokens, open, position, names) {
    const items = tokens.items(open);
    const isNamed = ([start]) => tokens.word(start + 1) === ':';
    const named = items.find((item) => isNamed(item) && names.includes(tokens.word(item[0])));
    if (named)
        return [named[0] + 2, named[1]];
    const placed = items[position];
    return placed && placed[0] < placed[1] && !isNamed(placed) ? placed : undefined;
}
function hasSpread(tokens, open) {
    return tokens.items(open).some(([start]) => tokens.word(start) === '.');
}
/** The keys of `[…]`, `array(…)` or `compact(…)`. Nothing unless all are written out. */
function namesInArray(tokens, [start, end]) {
    const maker = tokens.word(start);
    const open = maker === '[' ? start : start + 1;
    if (!['[', 'array', 'compact'].includes(maker) || tokens.partner(open) !== end - 1)
        return undefined;
    const names = [];
    for (const [from, to] of tokens.items(open)) {
        if (from === to)
            continue;
        const token = tokens.all[from];
        const isNamed = maker === 'compact' ? to === from + 1 : tokens.word(from + 1) === '=>';
        if (token?.kind !== 'string' || !isNamed)
            return undefined;
        // Symfony's keys bring their own marks, as in `%name%` and `{{ name }}`.
        names.push(token.text.replace(/^(?:%|\{\{? ?)(.+?)(?:%| ?\}\}?)$/, '$1'));
    }
    return names;
}

// EXTERNAL MODULE: ./src/usage/matching/patterns.ts
var patterns = __webpack_require__(29960);
;// CONCATENATED MODULE: ./src/usage/scanners/php/built-keys.ts
// Keys that code puts together, in a call or long before one.

/** Laravel names routes, views, settings and more with dots, as it does keys. */
const TAKES_OTHER_NAMES = /^(?:route|to_route|routeIs|name|view|include\w*|extends|component|livewire|config|setting|old|input|session|cache|can|authorize|asset|url|where\w*|orderBy|select|data_get|get|has|set|put|forget|remember\w*)$/;
const START_OF_KEY = /^(?:[\w-]+::)?[\w/-]+\.(?:[\w.-]*[._-])?$/;
const LATER_PART = /^(?:::|[._-])\w[\w./-]{0,99}$/;
/** `$key = 'state.' . $name` and `sprintf('state.%s', $name)`, which may be translated anywhere. */
function keysBuiltAhead(tokens, around) {
    return tokens.all.flatMap(({ kind, text, offset }, at) => {
        if ((kind !== 'string' && kind !== 'head') || tokens.word(at - 1) === '.')
            return [];
        const callee = around.calleeOf(at);
        const isFormat = callee === 'sprintf' && text.includes('%');
        const key = isFormat ? text.slice(0, text.indexOf('%')) : text;
        const isJoined = isFormat || tokens.word(at + 1) === '.' || /^[^.]+\..+\.$/.test(text);
        return isJoined && START_OF_KEY.test(key) && !TAKES_OTHER_NAMES.test(callee)
            ? [{ key, offset, isPrefix: true }]
            : [];
    });
}
/** A Symfony form makes the keys of its labels from `'label_format' => 'form.%name%'`. */
function labelFormats(tokens) {
    return tokens.all.flatMap(({ kind, text, offset }, at) => {
        if (kind !== 'string' || tokens.all[at - 2]?.text !== 'label_format')
            return [];
        const pattern = text.replace(/%(?:name|id)%/g, patterns/* GAP */.Rd);
        return { key: '', offset, isPrefix: true, ...(pattern !== patterns/* GAP */.Rd && { pattern }) };
    });
}
/** `a.b` for `$texts['a']['b']`, since a program may load a file of texts as a plain array. */
function pathsInArrays(tokens) {
    const isIndex = (at) => tokens.word(at) === '[' && tokens.all[at + 1]?.kind === 'string' && tokens.word(at + 2) === ']';
    return tokens.all.flatMap(({ kind }, start) => {
        const levels = [];
        for (let at = start + 1; kind === 'name' && isIndex(at); at += 3)
            levels.push(tokens.all[at + 1]?.text ?? '');
        return levels.length > 1 ? levels.join('.') : [];
    });
}
/** The texts that follow a start which is only known at run time, as in `$type . '.title'`. */
function laterParts(tokens, around) {
    const keyEndings = [];
    const keyMiddles = [];
    for (const [at, { kind, text }] of tokens.all.entries()) {
        if (kind !== 'string')
            continue;
        const callee = around.calleeOf(at);
        const [, formatted, more] = (callee === 'sprintf' && /^%s([^%]+)(%)?/.exec(text)) || [];
        const part = formatted ?? text;
        if (!LATER_PART.test(part) || TAKES_OTHER_NAMES.test(callee))
            continue;
        if (formatted === undefined && (tokens.word(at - 1) !== '.' || followsText(tokens, at)))
            continue;
        // Names of all kinds end in `_id` or `-name`, so those count only in a call that translates.
        if (/^[_-]/.test(part) && !/^(?:__|trans|trans_choice)$/.test(callee))
            continue;
        const isMiddle = more !== undefined || tokens.word(at + 1) === '.';
        (isMiddle ? keyMiddles : keyEndings).push(part);
    }
    return { keyEndings, keyMiddles };
}
/** In `'state.' . $name . '.title'` the start already tells which keys are meant. */
function followsText(tokens, at) {
    const start = tokens.word(at - 3) === '.' ? tokens.all[at - 4] : undefined;
    return start !== undefined && start.kind !== 'name' && START_OF_KEY.test(start.text);
}

;// CONCATENATED MODULE: ./src/usage/scanners/php/field-labels.ts
const TRANSLATES_LABELS = 'labels are translated';
function fieldLabelsOf(tokens) {
    const dependentUses = tokens.all.flatMap(({ kind, text, offset }, at) => {
        if (kind !== 'string' || tokens.word(at - 2) !== 'make' || tokens.word(at - 3) !== '::')
            return [];
        // Of `author.name`, a field takes the last part and a column the one before.
        return text
            .split('.')
            .slice(-2)
            .map((name) => ({
            declaration: TRANSLATES_LABELS,
            use: { key: labelOf(name), offset, isOptional: true },
        }))
            .filter(({ use }) => use.key !== '');
    });
    const isSet = tokens.all.some((_, at) => tokens.word(at) === 'translateLabel');
    return { declarations: isSet ? [TRANSLATES_LABELS] : [], dependentUses };
}
function labelOf(name) {
    const words = name
        .replace(/\B[A-Z]/g, ' $&')
        .replace(/[-_]/g, ' ')
        .toLowerCase();
    return words.charAt(0).toUpperCase() + words.slice(1);
}

// EXTERNAL MODULE: ./src/formats/php/scanner.ts
var php_scanner = __webpack_require__(25489);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
;// CONCATENATED MODULE: ./src/usage/scanners/php/lexer.ts



const BLADE_PART = /\{\{--|<!--(?!\[if )|@verbatim\b|@\{!!|@?\{\{|\{!!|<\?(?:php\b|=)|@php\b(?! ?\()|(?<![\w@])@\w+[ \t]{0,4}\(|\s:[\w.:-]{1,99}=["']/g;
const BLADE_ENDS = {
    '{{--': '--}}',
    '<!--': '-->',
    '@verbatim': '@endverbatim',
    '@{{': '}}',
    '@{!!': '!!}',
    '{{': '}}',
    '{!!': '!!}',
    '@php': '@endphp',
};
const COMMENTS = ['{{--', '<!--'];
const NOT_RUN = ['@verbatim', '@{{', '@{!!'];
const OPERATORS = { '::': '::', '->': '->', '??': '??', '?:': '??' };
/** Each directive that is not closed costs a walk to the end of the file. */
const MOST_UNCLOSED_DIRECTIVES = 20;
/** The code between PHP's tags. */
function phpTokens(text) {
    const tokens = [];
    const opening = /<\?(?:php\b|=)|<!--(?!\[if )/g;
    for (let found = opening.exec(text); found; found = opening.exec(text)) {
        if (found[0] === '<!--')
            opening.lastIndex = (0,scanners_tokens/* endOf */.pJ)(text, '-->', found.index);
        else
            opening.lastIndex = addTokens(tokens, text, opening.lastIndex) ?? text.length;
        endStatement(tokens, opening.lastIndex);
    }
    return tokens;
}
/** The code of a Blade template, and the rest of it without its comments. */
function bladeTokens(text) {
    const tokens = [];
    const parts = new RegExp(BLADE_PART);
    let [markup, markupStart, unclosed] = ['', 0, 0];
    for (let found = parts.exec(text); found; found = parts.exec(text)) {
        const [opener] = found;
        const from = parts.lastIndex;
        if (opener.endsWith('(')) {
            const end = unclosed < MOST_UNCLOSED_DIRECTIVES ? addDirective(tokens, text, found.index) : undefined;
            if (end === undefined)
                unclosed++;
            parts.lastIndex = end ?? from;
        }
        else if (opener.startsWith('<?')) {
            parts.lastIndex = addTokens(tokens, text, from) ?? text.length;
        }
        else {
            parts.lastIndex = (0,scanners_tokens/* endOf */.pJ)(text, BLADE_ENDS[opener] ?? opener.slice(-1), from);
            if (NOT_RUN.includes(opener))
                continue;
            if (!COMMENTS.includes(opener))
                addTokens(tokens, text.slice(from, parts.lastIndex), 0, { shift: from });
        }
        endStatement(tokens, parts.lastIndex);
        markup += `${text.slice(markupStart, found.index)} `;
        markupStart = parts.lastIndex;
    }
    return { tokens, markup: markup + text.slice(markupStart) };
}
/** What only looks like a directive, as a rule of CSS does, adds nothing. */
function addDirective(tokens, text, at) {
    const known = tokens.length;
    const end = addTokens(tokens, text, at + 1, { isOneCall: true });
    const name = tokens[known];
    if (end === undefined)
        tokens.length = known;
    else if (name?.text === 'lang')
        name.text = '__';
    else if (name?.text === 'choice')
        name.text = 'trans_choice';
    return end;
}
function endStatement(tokens, offset) {
    tokens.push({ kind: 'mark', text: ';', offset });
}
/** Adds the tokens up to `?>`, or those of one call, and returns where they end. Nothing when they have no end. */
function addTokens(tokens, text, from, { shift = 0, isOneCall = false } = {}) {
    const scanner = new php_scanner/* PhpScanner */.Z(text, from);
    let depth = 0;
    try {
        for (let token = scanner.next(); token !== 'end'; token = scanner.next()) {
            if (text.startsWith('?>', scanner.start))
                return scanner.start + 2;
            const offset = scanner.start + shift;
            if (token === 'string')
                tokens.push({ kind: 'string', text: scanner.value, offset });
            else if (token === 'template')
                addTemplate(tokens, scanner.value, offset);
            else if (token === 'word')
                tokens.push({ kind: 'name', text: scanner.source().split('\\').at(-1) ?? '', offset });
            else
                addMark(tokens, scanner.source(), offset);
            if (token === '(')
                depth++;
            if (token === ')')
                depth--;
            if (isOneCall && token === ')' && depth === 0)
                return scanner.end;
        }
    }
    catch (error) {
        // Code that does not parse is for PHP's own linter to report.
        if (!(error instanceof errors/* ParseError */.mB))
            throw error;
    }
    return undefined;
}
/** `"a.{$b}.c"` becomes what `'a.' . $b . '.c'` would, but that its start is a head. */
function addTemplate(tokens, value, offset) {
    const [head = '', ...rest] = value.split(/\{\$[^{}]*\}|\$\{[^{}]*\}|\$\w+(?:->\w+|\[\w*\])?|\{\$/);
    tokens.push({ kind: 'head', text: head, offset });
    for (const text of rest) {
        tokens.push({ kind: 'mark', text: '.', offset }, { kind: 'name', text: '$', offset });
        if (text !== '')
            tokens.push({ kind: 'mark', text: '.', offset }, { kind: 'string', text, offset });
    }
}
function addMark(tokens, text, offset) {
    const last = tokens.at(-1);
    const operator = last?.kind === 'mark' && last.offset === offset - 1 && OPERATORS[last.text + text];
    if (!operator) {
        tokens.push({ kind: 'mark', text, offset });
        return;
    }
    tokens.pop();
    // The question mark of `?->` starts no choice.
    const before = tokens.at(-1);
    if (operator === '->' && before?.kind === 'mark' && before.text === '?')
        tokens.pop();
    tokens.push({ kind: 'mark', text: operator, offset: offset - 1 });
}

;// CONCATENATED MODULE: ./src/usage/scanners/php/own-functions.ts
// A project's own functions may translate what they are given, below a start that only the running program knows.

const END_OF_KEY = /^\.?[a-z_][\w.-]{0,99}$/i;
const takingKey = (name) => `function ${name} ends a key`;
/** The names of the functions and methods that a file has. */
function declaredNames(tokens) {
    return new Set(tokens.all.flatMap(({ text }, at) => (tokens.word(at - 1) === 'function' ? text : [])));
}
/** The functions that translate `$start . $key`, and what a text means that is given to one of them. */
function ownFunctionsOf(tokens, uses) {
    const isOpenAt = new Map(uses.map(({ offset, key, isPrefix }) => [offset, isPrefix === true && key === '']));
    const declarations = new Set();
    const dependentUses = [];
    let current;
    for (const [at, { kind, text, offset }] of tokens.all.entries()) {
        if (kind === 'name' && tokens.word(at - 1) === 'function')
            current = tokens.word(at + 2) === ')' ? undefined : text;
        const isOpen = isOpenAt.get(offset);
        if (isOpen && current !== undefined && isJoined(tokens, at))
            declarations.add(takingKey(current));
        if (isOpen !== undefined || kind !== 'string' || tokens.word(at - 1) !== '(' || !END_OF_KEY.test(text))
            continue;
        // The start may be all or a part of the file's name.
        const name = text.replace(/^\./, '');
        for (const pattern of [name, `${patterns/* GAP */.Rd}.${name}`]) {
            const use = { key: '', offset, isPrefix: true, pattern };
            dependentUses.push({ declaration: takingKey(tokens.word(at - 2)), use });
        }
    }
    return { declarations: [...declarations], dependentUses };
}
/** Whether the first argument of a call, which starts here, is put together from parts. */
function isJoined(tokens, start) {
    const [argument] = tokens.word(start - 1) === '(' ? tokens.items(start - 1) : [];
    return (argument !== undefined && (tokens.word(start) === 'sprintf' || tokens.split(argument, ['.']).length > 1));
}

;// CONCATENATED MODULE: ./src/usage/scanners/php/surroundings.ts
/** Functions that fill in a text themselves, or hand it to a script that may. */
const FILLS_IN = /^(?:str_i?replace|strtr|preg_replace\w*|replace\w*|swap|v?s?printf|str|of|json|json_encode|js|from|explode|preg_split)$/;
/** Where the messages of a validator or a constraint are given, which it fills in when a rule fails. */
const TAKES_RULE_MESSAGES = /^(?:\$fail|validate\w*|validator|Validator|extend\w*|\w*[vV]alidationMessages|setCustomMessages|addFailure|(?:add|build)Violation)$/;
const RETURNS_RULE_MESSAGES = /^(?:messages?|\w+Messages)$/;
/** What stands around each token of PHP code. */
class TokenSurroundings {
    #tokens;
    /** For each token, the bracket that it stands in. */
    #brackets = [];
    /** For each opening bracket, whether a text inside it is filled in later. */
    #fillsIn = new Map();
    #hasReplacing;
    constructor(tokens) {
        this.#tokens = tokens;
        const open = [];
        let declared = '';
        for (const at of tokens.all.keys()) {
            const outer = open.at(-1) ?? -1;
            this.#brackets.push(outer);
            if (tokens.word(at) === 'function')
                declared = tokens.word(at + 1);
            const partner = tokens.partner(at);
            if (partner === undefined)
                continue;
            if (partner < at) {
                open.pop();
                continue;
            }
            open.push(at);
            const isBody = tokens.word(at) === '{';
            const isOwn = isBody ? RETURNS_RULE_MESSAGES.test(declared) : this.#isFillingCall(at);
            this.#fillsIn.set(at, isOwn || this.#fillsIn.get(outer) === true);
            if (isBody)
                declared = '';
        }
        this.#hasReplacing = tokens.all.some(({ kind, text }) => kind === 'name' && /replace|strtr|printf|^Validator$|^validate$/i.test(text));
    }
    /** The name of the function that a token is an argument of. */
    calleeOf(at) {
        const open = this.#brackets[at] ?? -1;
        return this.#tokens.word(open) === '(' ? this.#tokens.word(open - 1) : '';
    }
    /** Whether other code may fill in the placeholders that the call at `at` leaves in its text. */
    mayFillInLater(at) {
        if (this.#fillsIn.get(this.#brackets[at] ?? -1))
            return true;
        const before = this.#tokens.word(at - 1);
        const label = before === '=>' ? this.#tokens.all[at - 2] : undefined;
        // `'email.unique' => …` is the message for a field's rule.
        if (label?.kind === 'string' && /\.\w+$/.test(label.text))
            return true;
        return this.#hasReplacing && (before === '=' || before === 'return');
    }
    #isFillingCall(open) {
        const tokens = this.#tokens;
        const name = tokens.word(open - 1);
        if (tokens.word(open) !== '(')
            return false;
        const owner = tokens.word(open - 2) === '::' ? tokens.word(open - 3) : '';
        return FILLS_IN.test(name) || TAKES_RULE_MESSAGES.test(name) || TAKES_RULE_MESSAGES.test(owner);
    }
}

;// CONCATENATED MODULE: ./src/usage/scanners/php/index.ts








const PLAIN = { values: 1 };
const CHOICE = { values: 2, isChoice: true };
const WITH_DOMAIN = { values: 1, domain: 2 };
const OWN_METHOD = { isOptional: true, isUnbound: true };
const FUNCTIONS = new Map([
    ['__', PLAIN],
    ['trans', PLAIN],
    ['trans_choice', CHOICE],
    ['transChoice', { ...CHOICE, domain: 3 }],
    ['TranslatableMessage', WITH_DOMAIN],
]);
const TRANSLATOR_METHODS = new Map([
    ['get', PLAIN],
    ['getFromJson', PLAIN],
    ['string', PLAIN],
    ['array', PLAIN],
    ['choice', CHOICE],
    ['has', { isOptional: true }],
    ['hasForLocale', { isOptional: true }],
]);
/** In an attribute for scripts, or as the value of a script's member or variable. */
const KEPT_FOR_SCRIPT = /(?:\s(?:data-|:)[\w-]+=["']|(?:[\w"']: ?| = )["'`]\s?[{@])[^"'<>]*$/;
/** Blade translates what stands between these directives. */
const LANG_BLOCK = /@lang(?:\(\[[^@]{0,500}?\]\))?([^@]{1,1000})@endlang\b/g;
/** A package may bring JSON files with the sentences of its views. Laravel brings none for its own. */
const VIEW_OF_PACKAGE = /(?:^|\/)views\/vendor\/(?!(?:mail|notifications|pagination)\/)/;
const QUOTED = /(["'])([^"'<>\n]{1,300})(?=\1)/g;
const scanPhp = (text, { functions }) => scanCalls(phpTokens(text), functions, text);
const scanBlade = (text, { path, functions }) => {
    const { tokens, markup } = bladeTokens(text);
    const { uses, literals = [], ...parts } = scanCalls(tokens, functions, text);
    // A component may translate the text of an attribute, and a script may fill in a text that it is handed.
    const quoted = Array.from(markup.matchAll(QUOTED), ({ 2: inner = '' }) => inner);
    const blocks = Array.from(text.matchAll(LANG_BLOCK), ({ index: offset, 1: body = '' }) => ({
        key: body.trim(),
        offset,
        // The block may stand in a comment, or have an echo in it.
        isOptional: true,
    }));
    const hasReplacing = /\.replace(?:All)?\(/.test(markup);
    const isHandedOn = ({ offset }) => hasReplacing || KEPT_FOR_SCRIPT.test(text.slice(Math.max(offset - 80, 0), offset));
    const isPublished = VIEW_OF_PACKAGE.test(path);
    const own = uses
        .map((use) => (use.passes && isHandedOn(use) ? { ...use, passes: undefined } : use))
        .map((use) => (isPublished && (0,text_keys/* readsAsText */.J_)(use.key) ? { ...use, isOptional: true } : use));
    return {
        ...parts,
        uses: [...own, ...blocks],
        literals: [...literals, ...quoted],
    };
};
function scanCalls(all, functions, text) {
    const tokens = new scanners_tokens/* PairedTokens */.Mm(all);
    const around = new TokenSurroundings(tokens);
    const declared = declaredNames(tokens);
    const hasSymfonyShorthand = text.includes('use function Symfony\\Component\\Translation\\t;');
    const uses = all.flatMap(({ kind, text: name }, at) => {
        if (kind !== 'name' || tokens.word(at + 1) !== '(' || tokens.word(at - 1) === 'function')
            return [];
        const signature = hasSymfonyShorthand && name === 't' ? WITH_DOMAIN : signatureAt(tokens, at, functions);
        if (!signature)
            return indirectUses(tokens, at);
        // A class's own method of that name may do anything with its text.
        const isOwn = declared.has(name) && /^(?:\$this|self|static)$/.test(tokens.word(at - 2));
        return usesOfCall(tokens, at, isOwn && !functions.includes(name) ? OWN_METHOD : signature, around);
    });
    const called = new Set(uses.map(({ offset }) => offset));
    const built = keysBuiltAhead(tokens, around).filter(({ offset }) => !called.has(offset));
    const tested = new Set(uses.filter(({ isOptional }) => isOptional).map(({ key }) => key));
    const guarded = uses.map((use) => (tested.has(use.key) ? { ...use, isOptional: true } : use));
    const scan = (0,scanners_tokens/* scanOf */.r3)(tokens, [...guarded, ...built, ...labelFormats(tokens)]);
    // An enum may translate the name of its case.
    const cases = all.filter(({ kind }, at) => kind === 'name' && tokens.word(at - 1) === 'case');
    const literals = [...(scan.literals ?? []), ...cases.map((name) => name.text), ...pathsInArrays(tokens)];
    const parts = [ownFunctionsOf(tokens, uses), fieldLabelsOf(tokens)];
    return {
        ...scan,
        literals,
        ...laterParts(tokens, around),
        declarations: parts.flatMap(({ declarations }) => declarations),
        dependentUses: parts.flatMap(({ dependentUses }) => dependentUses),
    };
}
function signatureAt(tokens, at, functions) {
    const name = tokens.word(at);
    // The third argument is Symfony's domain, but Laravel's locale.
    if (name === 'trans' && tokens.word(at - 1) === '->')
        return mayBeModel(tokens.word(at - 2)) ? { ...WITH_DOMAIN, isOptional: true } : WITH_DOMAIN;
    const known = FUNCTIONS.get(name) ?? (isOfTranslator(tokens, at) ? TRANSLATOR_METHODS.get(name) : undefined);
    // A project's own function may add to the key, and to the values.
    return known ?? ((0,scanners_tokens/* isOneOf */.EK)(tokens, at, functions) ? { isUnbound: true } : undefined);
}
/** A model may have a `trans` too, which takes the name of a column. */
function mayBeModel(owner) {
    return /^\$?\w{4,}$/.test(owner) && !/trans|i18n|intl|lang|^\$this$/i.test(owner);
}
/** `Lang::`, `$translator->`, `$this->translator->`, `trans()->`, `app('translator')->` or `$app['translator']->` */
function isOfTranslator(tokens, method) {
    const owner = tokens.word(method - 2);
    if (tokens.word(method - 1) === '::')
        return owner === 'Lang';
    if (tokens.word(method - 1) !== '->')
        return false;
    const open = tokens.partner(method - 2);
    if (open === undefined)
        return /^\$?translator$/.test(owner);
    if (open === method - 3)
        return /^(?:trans|getTranslator)$/.test(tokens.word(open - 1));
    return /^translator$/i.test(tokens.all[open + 1]?.text ?? '');
}
function usesOfCall(tokens, at, signature, around) {
    const key = argumentOf(tokens, at + 1, 0, ['key', 'id', 'message']);
    if (!key)
        return [];
    const domain = signature.domain === undefined ? undefined : argumentOf(tokens, at + 1, signature.domain, ['domain']);
    const namespaces = tokens.literals(domain);
    const hasHiddenDomain = domain && namespaces.length === 0 && tokens.word(domain[0]) !== 'null';
    const passes = around.mayFillInLater(at) ? undefined : passedBy(tokens, at + 1, signature);
    return tokens.keysOf(key).map((use) => ({
        ...use,
        isOptional: signature.isOptional === true || isComparedWithKey(tokens, at + 1, use.key),
        ...(namespaces.length > 0 && { namespaces }),
        ...((signature.isUnbound ?? hasHiddenDomain) && { isUnbound: true }),
        ...(passes && { passes }),
    }));
}
function passedBy(tokens, open, { values, isChoice }) {
    if (values === undefined || hasSpread(tokens, open))
        return undefined;
    const array = argumentOf(tokens, open, values, ['replace', 'parameters']);
    const names = array ? namesInArray(tokens, array) : [];
    return names && isChoice ? [...new Set(['count', ...names])] : names;
}
/** A missing key comes back as it is, so `__('a.b') !== 'a.b'` tests for it. */
function isComparedWithKey(tokens, open, key) {
    const close = tokens.partner(open) ?? open;
    const after = close + (tokens.word(close + 1) === ')' ? 2 : 1);
    if (!['=', '!'].includes(tokens.word(after)) || tokens.word(after + 1) !== '=')
        return false;
    const other = tokens.all[after + (tokens.word(after + 2) === '=' ? 3 : 2)];
    return other?.kind === 'string' && other.text === key;
}
/** A rule's `$fail('key')->translate()`, and calls that translate what is only known at run time. */
function indirectUses(tokens, at) {
    const name = tokens.word(at);
    const close = tokens.partner(at + 1) ?? at;
    if (name === '$fail' && /^translate(?:Choice)?$/.test(tokens.word(close + 2))) {
        const key = tokens.items(at + 1).at(-1);
        return key ? tokens.keysOf(key) : [];
    }
    const { text: callback = '', offset = 0 } = tokens.all[at + 2] ?? {};
    const isMapped = /^(?:array_)?map$/.test(name) && FUNCTIONS.has(callback);
    return isMapped || name === 'translateLabel' ? [{ key: '', offset, isPrefix: true }] : [];
}


/***/ }),

/***/ 70769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ isOneOf),
/* harmony export */   Mm: () => (/* binding */ PairedTokens),
/* harmony export */   NS: () => (/* binding */ joinScans),
/* harmony export */   cn: () => (/* binding */ CLOSERS),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   r3: () => (/* binding */ scanOf)
/* harmony export */ });
const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);
const DEEPEST_CHOICE = 20;
/** A run of tokens with its brackets paired, so that looking at a call never walks into its parts. */
class PairedTokens {
    all;
    #partners = new Map();
    constructor(all) {
        this.all = all;
        const open = [];
        for (const [index, { kind, text }] of all.entries()) {
            if (kind !== 'mark')
                continue;
            if (OPENERS.has(text))
                open.push(index);
            const partner = CLOSERS.has(text) ? open.pop() : undefined;
            if (partner !== undefined)
                this.#partners.set(index, partner).set(partner, index);
        }
    }
    /** The name or mark at an index; empty for a string. */
    word(index) {
        const token = this.all[index];
        return token?.kind === 'name' || token?.kind === 'mark' ? token.text : '';
    }
    partner(index) {
        return this.#partners.get(index);
    }
    /** The index behind a token, or behind all of a bracket that opens there. */
    after(index) {
        return Math.max(this.partner(index) ?? index, index) + 1;
    }
    /** What the commas separate inside the bracket at `open`. */
    items(open) {
        const close = this.partner(open);
        return close === undefined || close <= open + 1 ? [] : this.split([open + 1, close], [',']);
    }
    /** The text of a stretch that is one literal, or the texts of a list of them. */
    literals(stretch) {
        if (!stretch)
            return [];
        const parts = this.word(stretch[0]) === '[' ? this.items(stretch[0]) : [stretch];
        return parts.flatMap(([start, end]) => {
            const token = this.all[start];
            return token?.kind === 'string' && end === start + 1 ? token.text : [];
        });
    }
    /** The value of `name` in an object literal. */
    property(object, name) {
        const members = object && this.word(object[0]) === '{' ? this.items(object[0]) : [];
        const found = members.find(([start]) => this.all[start]?.text === name);
        return found && [Math.min(found[0] + 2, found[1]), found[1]];
    }
    /** The keys that an expression can come to: one for each branch of a choice, each whole or as its start. */
    keysOf(stretch, depth = 0) {
        const [start, end] = stretch;
        const first = this.all[start];
        if (!first || start >= end)
            return [];
        const unknown = [{ key: '', offset: first.offset, isPrefix: true }];
        if (depth > DEEPEST_CHOICE)
            return unknown;
        const deeper = (part) => this.keysOf(part, depth + 1);
        if (this.partner(start) === end - 1 && first.text === '(')
            return deeper([start + 1, end - 1]);
        if (this.partner(start) === end - 1 && first.text === '[') {
            // i18next takes the first of a list that exists.
            return this.items(start)
                .flatMap(deeper)
                .map((use) => ({ ...use, isOptional: true }));
        }
        const branches = this.split(stretch, ['?', ':', '??', '||']);
        if (branches.length > 1)
            return branches.filter(([, stop]) => this.word(stop) !== '?').flatMap(deeper);
        if (first.kind !== 'string' && first.kind !== 'head')
            return unknown;
        let key = first.text;
        let at = start + 1;
        const joins = () => at < end && ['+', '.', '~'].includes(this.word(at));
        for (; first.kind === 'string' && joins() && this.all[at + 1]?.kind === 'string'; at += 2)
            key += this.all[at + 1]?.text ?? '';
        return [
            { key, offset: first.offset, isPrefix: first.kind === 'head' || (at < end && this.word(at) !== 'as') },
        ];
    }
    /** The parts between those marks that stand in no bracket. */
    split([start, end], marks) {
        const parts = [];
        let from = start;
        for (let at = start; at < end; at = this.after(at)) {
            if (!marks.includes(this.word(at)))
                continue;
            parts.push([from, at]);
            from = at + 1;
        }
        return [...parts, [from, end]];
    }
}
function scanOf(tokens, uses) {
    // The pieces around a variable may be the start and the end of a key.
    const texts = tokens.all.filter(({ kind }) => kind === 'string' || kind === 'head');
    return { uses, literals: texts.flatMap(({ text, rest = [] }) => [text, ...rest]) };
}
function joinScans(scans) {
    return {
        uses: scans.flatMap(({ uses }) => uses),
        literals: scans.flatMap(({ literals = [] }) => literals),
        scopes: scans.flatMap(({ scopes = [] }) => scopes),
    };
}
/** Whether the name at `index` is one of the functions, each given as `name` or as `owner.name`. */
function isOneOf(tokens, index, functions) {
    return functions.some((written) => {
        const [name, owner] = written
            .replace(/^@/, '')
            .split(/\.|::|->/)
            .reverse();
        return tokens.word(index) === name && (!owner || tokens.word(index - 2) === owner);
    });
}
/** Where `closer` stands, or else the end of the text. */
function endOf(text, closer, from) {
    const at = text.indexOf(closer, from);
    return at === -1 ? text.length : at;
}


/***/ })

};
