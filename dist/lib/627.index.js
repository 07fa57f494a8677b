export const id = 627;
export const ids = [627];
export const modules = {

/***/ 70351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ syntaxError)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);

/** The error for a fault at `offset`, or for the merge conflict that it comes from. */
function syntaxError(text, message, offset) {
    const marker = text.search(/^(?:<{7}|>{7})(?: |$)/m);
    return marker === -1
        ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, offset)
        : new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('A merge conflict is unresolved. Keep one side and remove the markers.', marker);
}


/***/ }),

/***/ 65019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   Qc: () => (/* binding */ textContentOf),
/* harmony export */   w4: () => (/* binding */ attributeOf)
/* harmony export */ });
function attributeOf(element, name) {
    return element.attributes.find((attribute) => attribute.name === name)?.value;
}
/** The child elements, or those of one name. */
function childrenOf(element, name) {
    return element.children.filter((node) => node.kind === 'element' && (name === undefined || node.name === name));
}
/** The element's own text and CDATA, untrimmed. */
function textContentOf(element) {
    let text = '';
    for (const node of element.children)
        if (node.kind === 'text' || node.kind === 'cdata')
            text += node.value;
    return text;
}


/***/ }),

/***/ 99511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ parseXml)
});

// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/formats/conflicts.ts
var conflicts = __webpack_require__(70351);
;// CONCATENATED MODULE: ./src/formats/xml/cursor.ts

/** A position in an XML text, with the steps that tags and the DOCTYPE have in common. */
class Cursor {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    error(message, offset = this.at) {
        return (0,conflicts/* syntaxError */.I)(this.text, message, offset);
    }
    /** Steps over `word` if it comes next. */
    take(word) {
        if (!this.text.startsWith(word, this.at))
            return false;
        this.at += word.length;
        return true;
    }
    /** Returns whether there was any. */
    skipSpace() {
        const start = this.at;
        while (isSpace(this.text.charCodeAt(this.at)))
            this.at++;
        return this.at > start;
    }
    /** Empty when no name comes next. */
    readName() {
        const { text, at: start } = this;
        if (!startsName(text.charCodeAt(start)))
            return '';
        let end = start + 1;
        while (continuesName(text.charCodeAt(end)))
            end++;
        this.at = end;
        return text.slice(start, end);
    }
    /** The text up to `closer`, which is stepped over. */
    readUntil(closer, what, start) {
        const end = this.text.indexOf(closer, this.at);
        if (end === -1)
            throw this.error(`${what} is never closed. End it with ${closer}.`, start);
        const content = this.text.slice(this.at, end);
        this.at = end + closer.length;
        return content;
    }
    /** What stands between the quotes that come next, if any do. */
    readQuoted() {
        const mark = this.text[this.at];
        return mark === '"' || mark === "'" ? this.readUntil(mark, 'A quoted value', this.at++) : undefined;
    }
    /** Call it after `<!--`. */
    readComment() {
        const start = this.at;
        const content = this.readUntil('-->', 'A comment', start - '<!--'.length);
        const dashes = this.text.indexOf('--', start);
        if (dashes < start + content.length) {
            throw this.error('A comment cannot contain "--". Put a space between the hyphens.', dashes);
        }
        return content;
    }
    /** Call it after `<?`. */
    skipInstruction() {
        const start = this.at - '<?'.length;
        const target = this.readName();
        if (target === '')
            throw this.error('A name must follow "<?". As text, write "<" as &lt;.', start);
        if (start > 0 && target.toLowerCase() === 'xml') {
            throw this.error('The XML declaration must come first. Remove what stands before it.', start);
        }
        this.readUntil('?>', 'A processing instruction', start);
    }
}
function isSpace(code) {
    return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}
/** Letters, `_` and `:`. Beyond Latin-1 it is more lenient than the standard. */
function startsName(code) {
    return ((code >= 0x61 && code <= 0x7a) ||
        (code >= 0x41 && code <= 0x5a) ||
        code === 0x5f ||
        code === 0x3a ||
        code >= 0xc0);
}
/** Also digits, `-`, `.` and the middle dot. */
function continuesName(code) {
    return (startsName(code) || (code >= 0x30 && code <= 0x39) || code === 0x2d || code === 0x2e || code === 0xb7);
}

;// CONCATENATED MODULE: ./src/formats/xml/doctype.ts
/** Call it after `<!DOCTYPE`. Only the declarations of general entities have an effect. */
function readDoctype(cursor, entities) {
    if (skipDeclaration(cursor) === '>')
        return;
    for (cursor.skipSpace(); !cursor.take(']'); cursor.skipSpace()) {
        if (cursor.take('<!--'))
            cursor.readComment();
        else if (cursor.take('<?'))
            cursor.skipInstruction();
        else if (cursor.take('<!ENTITY'))
            readEntity(cursor, entities);
        else if (cursor.take('<!'))
            skipDeclaration(cursor);
        else if (!(cursor.take('%') && cursor.readName() !== '' && cursor.take(';'))) {
            throw cursor.error('The DOCTYPE must go on with a declaration, or end with "]>".');
        }
    }
    cursor.skipSpace();
    if (!cursor.take('>'))
        throw cursor.error('The DOCTYPE lacks its closing ">".');
}
function readEntity(cursor, entities) {
    cursor.skipSpace();
    const start = cursor.at;
    // A parameter entity starts with "%", and so has no name here.
    const name = cursor.readName();
    cursor.skipSpace();
    if (name !== '')
        entities.declare(name, cursor.readQuoted(), start);
    skipDeclaration(cursor);
}
/** Steps over the next `>` or `[` outside quotes, and returns it. */
function skipDeclaration(cursor) {
    const start = cursor.at;
    while (cursor.at < cursor.text.length) {
        if (cursor.readQuoted() !== undefined)
            continue;
        const character = cursor.text[cursor.at++];
        if (character === '>' || character === '[')
            return character;
    }
    throw cursor.error('A declaration lacks its closing ">".', start);
}

;// CONCATENATED MODULE: ./src/formats/xml/entities.ts


const PREDEFINED = new Map([
    ['amp', '&'],
    ['lt', '<'],
    ['gt', '>'],
    ['quot', '"'],
    ['apos', "'"],
]);
const REFERENCE = /&(#\d+|#x[\da-fA-F]+|[^\s&;#<>"']+);/y;
/** The entities of one file. Nothing external is ever read. */
class Entities {
    #cursor;
    /** An external entity has no text. */
    #declared = new Map();
    #expanded = 0;
    constructor(cursor) {
        this.#cursor = cursor;
    }
    /** The first declaration of a name counts. Its character references are resolved at once, as XML asks. */
    declare(name, literal, offset) {
        if (this.#declared.has(name))
            return;
        const text = literal?.replace(/&(#\d+|#x[\da-fA-F]+);/g, (_, code) => this.#character(code, offset));
        this.#declared.set(name, text);
    }
    /** Resolves the references in `raw`, which stands at `offset`, and normalises the text between them. */
    resolve(raw, offset, normalise, depth = 0) {
        let result = '';
        let done = 0;
        for (let at = raw.indexOf('&'); at !== -1; at = raw.indexOf('&', done)) {
            // A fault inside an entity is shown where the entity is used.
            const place = depth === 0 ? offset + at : offset;
            REFERENCE.lastIndex = at;
            const name = REFERENCE.exec(raw)?.[1];
            if (name === undefined)
                throw this.#cursor.error('A "&" starts no entity. Write it as &amp;.', place);
            result += normalise(raw.slice(done, at));
            result += name.startsWith('#')
                ? this.#character(name, place)
                : (PREDEFINED.get(name) ??
                    this.resolve(this.#textOf(name, place, depth), place, normalise, depth + 1));
            done = at + name.length + 2;
        }
        return result + normalise(raw.slice(done));
    }
    #character(reference, offset) {
        const code = Number(`0${reference.slice(1)}`);
        if (isXmlCharacter(code))
            return String.fromCodePoint(code);
        throw this.#cursor.error(`${(0,wording/* quote */.hD)(`&${reference};`)} is no character that XML allows. Remove it.`, offset);
    }
    #textOf(name, offset, depth) {
        const refusal = (reason) => this.#cursor.error(`The entity ${(0,wording/* quote */.hD)(`&${name};`)} ${reason}`, offset);
        const text = this.#declared.get(name);
        if (!this.#declared.has(name))
            throw refusal('is not declared. Write the character itself, or "&" as &amp;.');
        if (text === undefined)
            throw refusal('is external, and is never read. Write its text in its place.');
        if (text.includes('<'))
            throw refusal('holds markup. Write the markup in its place.');
        if (depth >= limits/* LIMITS */.b.xmlEntityNesting) {
            throw refusal(`refers to itself, or passes the limit of ${limits/* LIMITS */.b.xmlEntityNesting} levels of entities.`);
        }
        this.#expanded += text.length;
        if (this.#expanded > limits/* LIMITS */.b.xmlEntityCharacters) {
            throw refusal(`passes the limit of ${(0,wording/* count */.U9)(limits/* LIMITS */.b.xmlEntityCharacters, 'character')} from entities.`);
        }
        return text;
    }
}
function isXmlCharacter(code) {
    if (code < 0x20)
        return code === 0x09 || code === 0x0a || code === 0x0d;
    return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

;// CONCATENATED MODULE: ./src/formats/xml/parse.ts





const FORBIDDEN_CHARACTER = /[^\t\n\r -\ufffd]/;
const SLASH = 0x2f;
const EXCLAMATION_MARK = 0x21;
const QUESTION_MARK = 0x3f;
/** The root element of a well-formed document. Throws `ParseError` at the first fault. */
function parseXml(text) {
    return new XmlParser(text).readDocument();
}
class XmlParser extends Cursor {
    #entities = new Entities(this);
    #open = [];
    // Nodes gather here and are cut off in arrays of their exact size; an array that grows reserves 17 slots.
    #nodes = [];
    #firstChildren = [];
    #attributes = [];
    #attributeOwners = new Map();
    readDocument() {
        const forbidden = this.text.search(FORBIDDEN_CHARACTER);
        if (forbidden !== -1) {
            const name = (0,wording/* codePointName */.R8)(this.text.charCodeAt(forbidden));
            throw this.error(`XML does not allow the character ${name}. Remove it.`, forbidden);
        }
        this.#skipMiscellany();
        if (this.take('<!DOCTYPE'))
            readDoctype(this, this.#entities);
        this.#skipMiscellany();
        if (this.at === this.text.length)
            throw this.error('The file has no root element.', 0);
        if (this.text[this.at] !== '<')
            throw this.error('Text stands before the root element. Remove it.');
        const root = this.#readStartTag();
        for (let parent = this.#open.at(-1); parent; parent = this.#open.at(-1))
            this.#readContent(parent);
        this.#skipMiscellany();
        if (this.at < this.text.length) {
            throw this.error(`Something follows the end of the root ${tag(root.name)}. Move it inside, or remove it.`);
        }
        return root;
    }
    #skipMiscellany() {
        for (;;) {
            this.skipSpace();
            if (this.take('<!--'))
                this.readComment();
            else if (this.take('<?'))
                this.skipInstruction();
            else
                return;
        }
    }
    /** Reads any text, and the piece of markup after it. */
    #readContent(parent) {
        const start = this.text.indexOf('<', this.at);
        if (start === -1) {
            throw this.error(`${tag(parent.name)} is never closed. Add ${tag(`/${parent.name}`)}.`, parent.start);
        }
        if (start > this.at)
            this.#readText(start);
        const next = this.text.charCodeAt(start + 1);
        if (next === SLASH)
            this.#readEndTag(parent);
        else if (next !== EXCLAMATION_MARK && next !== QUESTION_MARK)
            this.#readStartTag();
        else if (this.take('<!--'))
            this.#addText('comment', withLineFeeds(this.readComment()), start);
        else if (this.take('<![CDATA[')) {
            this.#addText('cdata', withLineFeeds(this.readUntil(']]>', 'A CDATA section', start)), start);
        }
        else if (this.take('<?'))
            this.skipInstruction();
        else
            throw this.error('"<!" must start a comment or a CDATA section. As text, write "<" as &lt;.');
    }
    #readText(end) {
        const start = this.at;
        const raw = this.text.slice(start, end);
        const stray = raw.indexOf(']]>');
        if (stray !== -1)
            throw this.error('"]]>" ends no CDATA section. As text, write ]]&gt;.', start + stray);
        this.at = end;
        this.#addText('text', this.#entities.resolve(raw, start, withLineFeeds), start);
    }
    #addText(kind, value, start) {
        this.#nodes.push({ kind, value, start, end: this.at });
    }
    #readStartTag() {
        const start = this.at++;
        const name = this.readName();
        if (name === '')
            throw this.error('A "<" starts no element. As text, write it as &lt;.', start);
        if (this.#open.length >= limits/* LIMITS */.b.nesting) {
            throw this.error(`Elements are nested deeper than the limit of ${limits/* LIMITS */.b.nesting} levels.`, start);
        }
        const attributes = this.#readAttributes(name, start);
        const empty = this.take('/>');
        if (!empty && !this.take('>'))
            throw this.error(`The tag ${tag(name)} lacks its closing ">".`, start);
        const end = this.at;
        const element = {
            kind: 'element',
            name,
            attributes,
            children: [],
            start,
            end,
            contentStart: end,
            contentEnd: end,
        };
        this.#nodes.push(element);
        if (!empty) {
            this.#open.push(element);
            this.#firstChildren.push(this.#nodes.length);
        }
        return element;
    }
    #readAttributes(element, elementStart) {
        for (;;) {
            const spaced = this.skipSpace();
            const start = this.at;
            const name = this.readName();
            if (name === '')
                return this.#attributes.splice(0);
            if (!spaced)
                throw this.error(`A space is missing before the attribute ${(0,wording/* quote */.hD)(name)}.`, start);
            if (this.#attributeOwners.get(name) === elementStart) {
                throw this.error(`${tag(element)} has the attribute ${(0,wording/* quote */.hD)(name)} twice. Remove one.`, start);
            }
            this.#attributeOwners.set(name, elementStart);
            const value = this.#readAttributeValue(name, start);
            this.#attributes.push({ name, value, start, end: this.at });
        }
    }
    #readAttributeValue(name, start) {
        this.skipSpace();
        const assigned = this.take('=');
        this.skipSpace();
        const valueStart = this.at + 1;
        const raw = assigned ? this.readQuoted() : undefined;
        if (raw === undefined)
            throw this.error(`The attribute ${(0,wording/* quote */.hD)(name)} needs "=" and a value in quotes.`, start);
        if (raw.includes('<')) {
            throw this.error(`The attribute ${(0,wording/* quote */.hD)(name)} holds a "<". Close its quotes, or write &lt;.`, start);
        }
        return this.#entities.resolve(raw, valueStart, withSpaces);
    }
    #readEndTag(element) {
        const start = this.at;
        this.at += '</'.length;
        const name = this.readName();
        if (name !== element.name) {
            throw this.error(`${tag(`/${name}`)} does not match the open element. Write ${tag(`/${element.name}`)}.`, start);
        }
        this.skipSpace();
        if (!this.take('>'))
            throw this.error(`The tag ${tag(`/${name}`)} lacks its closing ">".`, start);
        element.children = this.#nodes.splice(this.#firstChildren.pop() ?? 0);
        element.contentEnd = start;
        element.end = this.at;
        this.#open.pop();
    }
}
function tag(name) {
    return `<${(0,wording/* shorten */.ml)(name, 60)}>`;
}
function withLineFeeds(text) {
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
function withSpaces(text) {
    return text.replace(/\r\n|[\t\n\r]/g, ' ');
}


/***/ }),

/***/ 86710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ valuePlace),
/* harmony export */   Pb: () => (/* binding */ distinctKeys),
/* harmony export */   Vz: () => (/* binding */ keyPlace),
/* harmony export */   gn: () => (/* binding */ referenceLocale)
/* harmony export */ });
function keyPlace({ catalog, entry }) {
    return catalog.source.placeAt(entry.offset);
}
function valuePlace({ catalog, entry }) {
    return catalog.source.placeAt(entry.valueOffset, entry.valueEnd);
}
/** Each key of the set once, from the reference locale or else the first that has it. */
function distinctKeys(set) {
    const holdings = new Map();
    for (const catalog of new Set([set.reference, ...set.catalogs])) {
        for (const entry of catalog.entries.values()) {
            if (!holdings.has(entry.key))
                holdings.set(entry.key, { catalog, entry });
        }
    }
    return holdings;
}
/** The locale marked `base`, else English, else the first. */
function referenceLocale({ locales }) {
    const named = (pattern) => locales.find(({ name }) => pattern.test(name));
    return locales.find(({ base }) => base) ?? named(/^(en|english)$/i) ?? named(/^en[-_]/i) ?? locales[0];
}


/***/ }),

/***/ 6644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   I: () => (/* binding */ getOrCreate)
/* harmony export */ });
/** The map's value for `key`, made and stored on first use. */
function getOrCreate(map, key, create) {
    let value = map.get(key);
    if (value === undefined)
        map.set(key, (value = create()));
    return value;
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}


/***/ }),

/***/ 4165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OD: () => (/* binding */ segmentsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
function segmentsOf(entry) {
    return [...(entry.parents ?? []), entry.name ?? entry.key];
}
function textOf(entry) {
    return entry.shown ?? entry.value;
}
function isBlank(entry) {
    return !entry.opaque && textOf(entry).trim() === '';
}


/***/ }),

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mz: () => (/* binding */ UnuhiError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   mB: () => (/* binding */ ParseError)
/* harmony export */ });
/** Unuhi cannot run (usage, configuration, I/O). The message says what is wrong and what to do. */
class UnuhiError extends Error {
    name = 'UnuhiError';
    place;
    constructor(message, place) {
        super(message);
        this.place = place;
    }
}
/** A text does not parse. The message is a sentence with the cause and, where there is one, the remedy. */
class ParseError extends Error {
    name = 'ParseError';
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
function messageOf(thrown) {
    return typeof thrown === 'object' && thrown !== null && 'message' in thrown
        ? String(thrown.message)
        : String(thrown);
}


/***/ }),

/***/ 10817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on untrusted input, each well above real use. */
const LIMITS = {
    fileBytes: 128 * 2 ** 20,
    /** Levels of groups or elements in a file. */
    nesting: 200,
    /** Characters that the entities of one XML file expand to. */
    xmlEntityCharacters: 10_000_000,
    /** Levels of XML entities that refer to other entities. */
    xmlEntityNesting: 20,
};


/***/ }),

/***/ 91818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SourceText),
/* harmony export */   d: () => (/* binding */ formatPlace)
/* harmony export */ });
function formatPlace({ file, line, column }) {
    return `${file}:${line}:${column}`;
}
/** A file's decoded text. Lines are only counted once a place is asked for. */
class SourceText {
    path;
    text;
    #lineStarts;
    constructor(path, text) {
        this.path = path;
        this.text = text;
    }
    placeAt(offset, end = offset) {
        const starts = (this.#lineStarts ??= findLineStarts(this.text));
        let low = 0;
        for (let high = starts.length - 1; low < high;) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        const column = offset - (starts[low] ?? 0) + 1;
        const place = { file: this.path, line: low + 1, column };
        const endsOnLine = end > offset && end < (starts[low + 1] ?? Infinity);
        return endsOnLine ? { ...place, endColumn: column + end - offset } : place;
    }
}
function findLineStarts(text) {
    const starts = [0];
    // Git and editors count a lone CR as a line end only in files that have no other kind.
    const lineEnd = text.includes('\n') ? '\n' : '\r';
    for (let at = text.indexOf(lineEnd); at !== -1; at = text.indexOf(lineEnd, at + 1))
        starts.push(at + 1);
    return starts;
}


/***/ }),

/***/ 12960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isListed)
/* harmony export */ });
/** Whether reports list a finding or shortfall. The others are old faults, which are only counted. */
function isListed(fault, result) {
    return !fault.old || result.failOn === 'any';
}


/***/ }),

/***/ 62307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ matchesWildcard)
/* harmony export */ });
/** Whether the whole text fits a pattern with `*` and `?`. It never backtracks past the latest star. */
function matchesWildcard(pattern, text) {
    let inPattern = 0;
    let inText = 0;
    let afterStar = -1;
    let retryAt = 0;
    while (inText < text.length) {
        const wanted = pattern[inPattern];
        if (wanted === '*') {
            afterStar = ++inPattern;
            retryAt = inText;
        }
        else if (wanted === '?' || wanted === text[inText]) {
            inPattern++;
            inText++;
        }
        else if (afterStar === -1) {
            return false;
        }
        else {
            inPattern = afterStar;
            inText = ++retryAt;
        }
    }
    while (pattern[inPattern] === '*')
        inPattern++;
    return inPattern === pattern.length;
}


/***/ }),

/***/ 81017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R8: () => (/* binding */ codePointName),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/** "1 error", "1,204 errors". */
function count(amount, singular, plural = `${singular}s`) {
    return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}
/** "de", "de and fr", "de, fr and it". */
function list(items, conjunction = 'and') {
    if (items.length < 2)
        return items.join('');
    return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}
/** Cuts a text to `limit` code units without splitting a surrogate pair. */
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** A user's text in quotes, on one line and of bounded length. */
function quote(text, limit = 120) {
    return JSON.stringify(shorten(text, limit));
}
/** "U+00A0", for a character that cannot be seen. */
function codePointName(code) {
    return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}


/***/ }),

/***/ 25751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ annotationsOf),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   wn: () => (/* binding */ groupByCause)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91818);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82493);



/** Errors first, then by file and line. The order of `findings` has no bearing on the result. */
function groupByCause(findings) {
    return groups(findings.toSorted(compareFindings), causeId).map((own) => {
        const { set, rule, key, problem, severity, place } = own[0];
        const spots = groups(own, spotId).map((here) => {
            return { place: here[0].place, detail: here[0].detail, locales: localesOf(here), findings: here };
        });
        return { set, rule, key, problem, severity, place, locales: localesOf(own), spots, findings: own };
    });
}
function annotationsOf(findings) {
    return groupByCause(findings).flatMap((cause) => cause.spots.map((spot) => ({
        place: spot.place,
        severity: cause.severity,
        rule: cause.rule,
        title: `${cause.rule} in ${cause.set}`,
        message: (0,_sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .sentenceOf */ .$)({ ...cause, ...spot }),
        findings: spot.findings,
    })));
}
/** By code unit, so that the order is the same on every machine. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
function compareFindings(a, b) {
    return (compareText(a.severity, b.severity) ||
        compareText(a.place.file, b.place.file) ||
        a.place.line - b.place.line ||
        a.place.column - b.place.column ||
        compareText(a.set, b.set) ||
        compareText(a.rule, b.rule) ||
        compareText(a.key, b.key) ||
        compareText(a.locale, b.locale));
}
function causeId({ set, rule, key, problem, severity, place }) {
    // Without a key the file is the subject, and two broken files are two causes.
    return JSON.stringify([set, rule, key, problem, severity, key === '' ? place.file : '']);
}
function spotId({ place, detail = '' }) {
    return `${(0,_model_place_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPlace */ .d)(place)}\0${detail}`;
}
function groups(findings, idOf) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(findings, idOf).values()];
}
function localesOf(findings) {
    return [...new Set(findings.map(({ locale }) => locale))].sort();
}


/***/ }),

/***/ 44855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ reportFormats)
/* harmony export */ });
const reportFormats = {
    junit: {
        fileName: 'junit.xml',
        render: async (result) => (await Promise.all(/* import() */[__webpack_require__.e(72), __webpack_require__.e(991)]).then(__webpack_require__.bind(__webpack_require__, 77991))).junitReport(result),
    },
    json: {
        fileName: 'report.json',
        render: async (result) => (await __webpack_require__.e(/* import() */ 493).then(__webpack_require__.bind(__webpack_require__, 3493))).jsonReport(result),
    },
    markdown: {
        fileName: 'report.md',
        render: async (result) => (await __webpack_require__.e(/* import() */ 492).then(__webpack_require__.bind(__webpack_require__, 94492))).markdownReport(result),
    },
    sarif: {
        fileName: 'report.sarif',
        render: async (result) => (await __webpack_require__.e(/* import() */ 42).then(__webpack_require__.bind(__webpack_require__, 4042))).sarifReport(result),
    },
};


/***/ }),

/***/ 69377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable),
/* harmony export */   s: () => (/* binding */ logSafe)
/* harmony export */ });
// Controls, line separators, bidi controls, and what XML cannot hold: lone surrogates, U+FFFE and U+FFFF.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** The text on one line, with each unprintable character spelt out as an escape. */
function printable(text) {
    return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Text that a terminal or a CI runner shows and does not obey. */
function logSafe(text) {
    // GitHub obeys "::" after any indentation and "##[" anywhere; Azure and TeamCity have their own forms.
    return printable(text)
        .replace(/^(\s*)::/, '$1\\::')
        .replace(/##(vso|teamcity)?\[/gi, '##$1\\[');
}


/***/ }),

/***/ 82493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ sentenceOf),
/* harmony export */   b: () => (/* binding */ shortfallSentence)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81017);

const plain = { key: (key) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key), name: (name) => name, prose: (text) => text };
/** `"cart.title" is missing in 2 locales: de, fr.`, then the detail. */
function sentenceOf({ key, problem, detail, place, locales }, voice = plain) {
    const names = locales.map((locale) => voice.name(locale)).join(', ');
    const where = locales.length === 1 ? names : `${locales.length} locales: ${names}`;
    const claim = key === ''
        ? `${voice.name(place.file)} ${voice.prose(problem)} (${where}).`
        : `${voice.key(key)} ${voice.prose(problem)} in ${where}.`;
    return detail ? `${claim} ${voice.prose(detail)}` : claim;
}
function shortfallSentence({ set, locale, percent, minimum }, voice = plain) {
    const of = locale === undefined ? '' : ` of ${voice.name(locale)}`;
    const within = set === undefined ? '' : ` in set ${voice.name(set)}`;
    return `Coverage${of}${within} is ${percent}%, below the minimum of ${minimum}%.`;
}


/***/ }),

/***/ 24927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M0: () => (/* binding */ bar),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   fS: () => (/* binding */ summarise),
/* harmony export */   vm: () => (/* binding */ digits)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12960);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25751);




/** What the terminal and Markdown reports list, and their verdict in words. */
function summarise(result) {
    const findings = result.findings.filter((finding) => (0,_model_result_js__WEBPACK_IMPORTED_MODULE_1__/* .isListed */ .y)(finding, result));
    const shortfalls = result.shortfalls.filter((shortfall) => (0,_model_result_js__WEBPACK_IMPORTED_MODULE_1__/* .isListed */ .y)(shortfall, result));
    const onlyNew = result.base !== undefined && result.failOn !== 'any';
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    const age = onlyNew ? 'new ' : '';
    const faults = [
        ...counted(errors, `${age}error`),
        ...counted(findings.length - errors, `${age}warning`),
        ...counted(shortfalls.length, 'coverage shortfall'),
    ];
    const untouched = result.base !== undefined && result.sets.length === 0;
    const faultless = untouched ? 'no translations changed' : `no ${age}findings`;
    const wouldFail = result.passed && errors + shortfalls.length > 0;
    const old = [
        ...counted(result.findings.length - findings.length, 'older finding'),
        ...counted(result.shortfalls.length - shortfalls.length, 'older coverage shortfall'),
    ];
    const passedMood = faults.length > 0 ? 'warned' : 'clean';
    return {
        findings,
        shortfalls,
        onlyNew,
        mood: result.passed ? passedMood : 'failed',
        headline: faults.length > 0 ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(faults) : faultless,
        remarks: [
            ...counted(result.base?.fixed.length ?? 0, 'finding').map((fixed) => `${fixed} fixed.`),
            ...(old.length > 0 ? [`Not caused by this change: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(old)}.`] : []),
            ...(wouldFail ? ['This run is set never to fail.'] : []),
        ],
    };
}
function counted(amount, noun) {
    return amount === 0 ? [] : [(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(amount, noun)];
}
/** How many findings each rule or locale has, the most first. */
function tally(findings, by) {
    return Array.from((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(findings, (finding) => finding[by]), ([name, own]) => [name, own.length]).sort(([nameA, a], [nameB, b]) => b - a || (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(nameA, nameB));
}
/** Full only at 100%. */
function bar({ percent }, width) {
    return '█'.repeat(Math.floor((percent * width) / 100)).padEnd(width, '░');
}
function digits(amount) {
    return (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(amount, '', '').trimEnd();
}


/***/ }),

/***/ 37339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ terminalReport)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91818);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25751);
/* harmony import */ var _log_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69377);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82493);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24927);








const MOST_CAUSES = 40;
const MOST_SPOTS = 5;
const MOST_TALLIED = 20;
const TALLY_FROM_CAUSES = 10;
function terminalReport(result, options) {
    const colours = picocolors__WEBPACK_IMPORTED_MODULE_4___default().createColors(options.colour);
    const all = options.all ?? false;
    const summary = (0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .summarise */ .fS)(result);
    const causes = (0,_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByCause */ .wn)(summary.findings);
    const shown = all ? causes : sample(causes);
    const left = shown.reduce((rest, cause) => rest - cause.findings.length, summary.findings.length);
    const blocks = [
        result.notices.map((notice) => noticeLine(notice, colours)),
        ...shown.map((cause) => causeLines(cause, all, colours)),
        left > 0 ? [`… and ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(left, 'more finding')}. --all lists everything.`] : [],
        summary.shortfalls.map((short) => `${colours.red('error')} ${(0,_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)((0,_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .shortfallSentence */ .b)(short))}`),
        causes.length >= TALLY_FROM_CAUSES ? tallyLines(summary.findings, all) : [],
        verdictLines(result, summary, colours),
    ];
    const filled = blocks.filter((lines) => lines.length > 0);
    return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
/** Rules take turns, so that a noisy one cannot hide the others. */
function sample(causes) {
    const kinds = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$)(causes, ({ rule, severity }) => `${rule} ${severity}`).values()];
    const chosen = new Set();
    for (let turn = 0; turn < MOST_CAUSES && chosen.size < MOST_CAUSES; turn++) {
        for (const cause of kinds.flatMap((kind) => kind.slice(turn, turn + 1)))
            chosen.add(cause);
    }
    return causes.filter((cause) => chosen.has(cause));
}
function noticeLine({ level, message, place }, colours) {
    const label = level === 'warning' ? colours.yellow(level) : colours.blue(level);
    return `${label} ${(0,_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(place ? `${(0,_model_place_js__WEBPACK_IMPORTED_MODULE_7__/* .formatPlace */ .d)(place)} ${message}` : message)}`;
}
function causeLines(cause, all, colours) {
    const paint = cause.severity === 'error' ? colours.red : colours.yellow;
    const origin = colours.dim((0,_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(`(${cause.rule}, ${cause.set})`));
    const spots = all ? cause.spots : cause.spots.slice(0, MOST_SPOTS);
    const left = cause.spots.length - spots.length;
    return [
        `${paint(cause.severity)} ${(0,_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)((0,_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .sentenceOf */ .$)(cause))} ${origin}`,
        ...spots.map((spot) => spotLine(spot, cause.spots.length > 1, colours)),
        ...(left > 0 ? [`  … and ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(left, 'more place')}. --all lists everything.`] : []),
    ];
}
function spotLine({ place, locales, detail }, nameLocales, colours) {
    const words = [...(nameLocales ? [`(${locales.join(', ')})`] : []), ...(detail ? [detail] : [])];
    return `  ${[colours.cyan((0,_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)((0,_model_place_js__WEBPACK_IMPORTED_MODULE_7__/* .formatPlace */ .d)(place))), ...words.map(_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)].join(' ')}`;
}
function tallyLines(findings, all) {
    return ['rule', 'locale'].map((by) => {
        const entries = (0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)(findings, by).map(([name, amount]) => `${name} ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .digits */ .vm)(amount)}`);
        const shown = all || by === 'rule' ? entries : entries.slice(0, MOST_TALLIED);
        const rest = entries.length > shown.length ? ` and ${entries.length - shown.length} more` : '';
        return (0,_log_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logSafe */ .s)(`By ${by}: ${shown.join(', ')}${rest}`);
    });
}
function verdictLines(result, { mood, headline, remarks }, colours) {
    const paint = { failed: colours.red, warned: colours.yellow, clean: colours.green }[mood];
    const verdict = colours.bold(paint(`${result.passed ? 'Passed' : 'Failed'}: ${headline}`));
    const now = result.coverage.total.percent;
    const before = result.base?.coverage.total.percent ?? now;
    const scope = result.sets.length > 0 ? ` in ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(result.sets.length, 'set')}` : '';
    return [...remarks, `${verdict}${scope}. Coverage ${now}%${before === now ? '' : ` (was ${before}%)`}.`];
}


/***/ }),

/***/ 34920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ noticesOf),
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74528);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47212);
/* harmony import */ var _sets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13525);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41625);




/** Checks every set of one snapshot. */
async function check(project, options = {}) {
    const sets = await (0,_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .loadSets */ .yg)(project, options.compat);
    const runs = sets.map((set) => ({ set, rules: (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .rulesFor */ .NP)(set, project.registry.rules, options.rules) }));
    const coverage = (0,_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .coverageOf */ ._5)(sets);
    const thresholdsDecide = !options.ignoreCoverage && (0,_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .hasThresholds */ .Li)(project.configuration);
    return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S)({
        failOn: options.failOn ?? 'any',
        sets: runs.map(({ set, rules }) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSet */ .iG)(set, rules)),
        findings: runs.flatMap(({ set, rules }) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsOf */ .WX)(set, rules)),
        coverage,
        shortfalls: thresholdsDecide ? (0,_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .shortfallsOf */ .GU)(project.configuration, coverage) : [],
        notices: noticesOf(project, sets),
    }, thresholdsDecide);
}
function noticesOf({ configuration }, sets) {
    const catalogs = sets.flatMap((set) => set.catalogs);
    return [...configuration.notices, ...catalogs.flatMap(({ notices }) => notices)];
}


/***/ }),

/***/ 74528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ shortfallsOf),
/* harmony export */   Li: () => (/* binding */ hasThresholds),
/* harmony export */   _5: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _rules_needs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52278);


function coverageOf(sets) {
    const bySet = sets.map((set) => ({
        name: set.settings.name,
        counts: Array.from((0,_rules_needs_js__WEBPACK_IMPORTED_MODULE_0__/* .needsOf */ .h)(set), ([{ locale }, needs]) => ({ locale: locale.name, ...needs })),
    }));
    return {
        ...summarise(bySet.flatMap(({ counts }) => counts)),
        sets: new Map(bySet.map(({ name, counts }) => [name, summarise(counts)])),
    };
}
function summarise(counts) {
    const byLocale = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(counts, ({ locale }) => locale);
    return { total: sum(counts), locales: new Map(Array.from(byLocale, ([name, own]) => [name, sum(own)])) };
}
function sum(counts) {
    const translated = counts.reduce((total, count) => total + count.translated, 0);
    const required = counts.reduce((total, count) => total + count.required, 0);
    const percent = required === 0 ? 100 : Math.floor((translated * 10_000) / required) / 100;
    return { translated, required, percent };
}
function hasThresholds({ coverage, sets }) {
    return coverage !== undefined || sets.some((set) => set.coverage !== undefined);
}
/** The figures below their thresholds. With `before`, those that have not fallen since are old. */
function shortfallsOf(configuration, coverage, before) {
    return [
        ...compare(configuration.coverage, coverage, before),
        ...configuration.sets.flatMap(({ name, coverage: thresholds }) => compare(thresholds, coverage.sets.get(name), before?.sets.get(name)).map((short) => ({
            set: name,
            ...short,
        }))),
    ];
}
function compare(thresholds, now, before) {
    if (!thresholds || !now)
        return [];
    const short = (minimum = 0, figure, earlier) => {
        if (!figure || figure.percent >= minimum)
            return [];
        return [{ percent: figure.percent, minimum, ...(earlier && { old: share(figure) >= share(earlier) }) }];
    };
    return [
        ...short(thresholds.total, now.total, before?.total),
        ...[...thresholds.locales].flatMap(([locale, minimum]) => short(minimum, now.locales.get(locale), before?.locales.get(locale)).map((found) => ({
            locale,
            ...found,
        }))),
    ];
}
function share({ translated, required }) {
    return required === 0 ? 1 : translated / required;
}


/***/ }),

/***/ 47212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ rulesFor),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   iG: () => (/* binding */ describeSet)
/* harmony export */ });
/* harmony import */ var _rules_exemptions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(495);

/** The rules that run on a set: those named, or else those that are not off. */
function rulesFor(set, rules, named) {
    return rules.filter((rule) => {
        const level = set.settings.checks.levels.get(rule.name);
        if (level === 'off' || (set.compat && !rule.compat))
            return false;
        const isWanted = named ? named.includes(rule.name) : (level ?? rule.level) !== 'off';
        return isWanted && (rule.appliesTo?.(set.settings) ?? true);
    });
}
function findingsOf(set, rules) {
    const { settings } = set;
    const findings = [];
    for (const rule of rules) {
        const stated = settings.checks.levels.get(rule.name);
        for (const fault of rule.check(set)) {
            if ((0,_rules_exemptions_js__WEBPACK_IMPORTED_MODULE_0__/* .isIgnored */ .p)(settings, rule.name, fault.locale, fault.key))
                continue;
            const severity = (stated ?? fault.severity ?? rule.level) === 'warning' ? 'warning' : 'error';
            findings.push({ ...fault, set: settings.name, rule: rule.name, severity });
        }
    }
    return findings;
}
function describeSet({ settings }, rules) {
    return {
        name: settings.name,
        locales: settings.locales.map(({ name, path }) => ({ name, path })),
        rules: rules.map(({ name }) => name),
    };
}


/***/ }),

/***/ 11411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ openProject)
});

// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/place.ts
var place = __webpack_require__(91818);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./src/model/nearest.ts

/** The candidate that `word` is most likely a slip for, if any is close enough. Letter case is free. */
function nearestName(word, candidates) {
    const written = word.toLowerCase();
    let allowed = written.length < 5 ? 1 : written.length < 9 ? 2 : 3;
    let nearest;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - written.length) > allowed)
            continue;
        const slips = countSlips(written, candidate.toLowerCase());
        if (slips > allowed)
            continue;
        nearest = candidate;
        allowed = slips - 1;
    }
    return nearest;
}
function countSlips(written, name) {
    // The distance takes quadratic time, and no name that people type is this long.
    if (written.length > 100)
        return Infinity;
    const edits = (0,mod/* distance */.Io)(written, name);
    const swapped = edits === 2 && sortLetters(written) === sortLetters(name);
    return swapped ? 1 : edits;
}
function sortLetters(text) {
    return Array.from(text).sort().join('');
}

;// CONCATENATED MODULE: ./src/config/values.ts



function attributeValue(element, name) {
    const attribute = element?.attributes.find((candidate) => candidate.name === name);
    const text = attribute?.value.trim();
    return attribute && text ? { text, label: name, start: attribute.start } : undefined;
}
function textValue(element) {
    const text = element && (0,nodes/* textContentOf */.Qc)(element).trim();
    return element && text ? { text, label: `<${element.name}>`, start: element.start } : undefined;
}
function child(parent, name) {
    return children(parent, name)[0];
}
function children(parent, name) {
    return parent ? (0,nodes/* childrenOf */.LU)(parent, name) : [];
}
function childValues(parent, name) {
    return children(parent, name).flatMap((element) => textValue(element) ?? []);
}
function childTexts(parent, name) {
    return childValues(parent, name).map(({ text }) => text);
}
function requiredAttribute(file, element, name, sample) {
    const value = attributeValue(element, name);
    if (value)
        return value;
    const slip = findSlip(element.attributes, name);
    const remedy = slip ? `Write ${name} in place of ${slip.name}.` : `Write ${name}="${sample}", for example.`;
    throw file.mistake(slip ?? element, `<${element.name}> has no ${name}. ${remedy}`);
}
function requiredText(file, element, sample) {
    const value = textValue(element);
    if (value)
        return value;
    throw file.mistake(element, `<${element.name}> is empty. Write ${sample} in it, for example.`);
}
/** The error for an element that is needed and absent. It points at a misspelling where there is one. */
function missingChild(file, parent, name, message) {
    const slip = findSlip((0,nodes/* childrenOf */.LU)(parent), name);
    if (!slip)
        return file.mistake(parent, message);
    return file.mistake(slip, `<${parent.name}> has no <${name}>. Write <${name}> in place of <${slip.name}>.`);
}
function findSlip(nodes, name) {
    return nodes.find((node) => node.name !== name && nearestName(node.name, [name]));
}
function toBoolean(file, value) {
    if (/^(true|1)$/i.test(value.text))
        return true;
    if (/^(false|0)$/i.test(value.text))
        return false;
    throw invalid(file, value, 'Write true or false.');
}
function toWholeNumber(file, value) {
    if (/^\d{1,9}$/.test(value.text))
        return Number(value.text);
    throw invalid(file, value, 'Write a whole number, such as 2.');
}
function toPercent(file, value) {
    const percent = /^\d+(\.\d+)?%?$/.test(value.text) ? parseFloat(value.text) : Infinity;
    if (percent <= 100)
        return percent;
    throw invalid(file, value, 'Write a number from 0 to 100.');
}
function toChoice(file, value, choices) {
    const choice = choices.find((candidate) => candidate === value.text);
    if (choice === undefined)
        throw invalid(file, value, advise(value.text, choices));
    return choice;
}
/** "Did you mean …?" for a slip, else all that could stand there. */
function advise(written, names, show = (name) => name) {
    const nearest = nearestName(written, names);
    return nearest ? `Did you mean ${show(nearest)}?` : `Write ${(0,wording/* list */.p_)(names.map(show), 'or')}.`;
}
function invalid(file, { label, text, start }, remedy) {
    return file.mistake({ start }, `${label} cannot be ${(0,wording/* quote */.hD)(text)}. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/config/checks.ts

const LEVELS = ['error', 'warning', 'off'];
const IGNORE_ATTRIBUTES = ['check', 'locale', 'key'];
const NO_CHECKS = { levels: new Map(), ignores: [] };
/** The inherited settings with those of `checks` on top. */
function readChecks(file, checks, registry, inherited) {
    if (!checks)
        return inherited;
    const rules = registry.rules.map(({ name }) => name);
    const levels = new Map(inherited.levels);
    for (const element of children(checks, 'check')) {
        const rule = toChoice(file, requiredAttribute(file, element, 'name', 'STRUCTURE'), rules);
        levels.set(rule, toChoice(file, requiredAttribute(file, element, 'level', 'warning'), LEVELS));
    }
    const ignores = children(checks, 'ignore').map((element) => readIgnore(file, element, rules));
    return { levels, ignores: [...inherited.ignores, ...ignores] };
}
/** An absent attribute matches everything, so a misspelt or blank one would hide findings. */
function readIgnore(file, element, rules) {
    for (const attribute of element.attributes) {
        const { name, value } = attribute;
        if (name.includes(':'))
            continue;
        if (!IGNORE_ATTRIBUTES.includes(name)) {
            throw file.mistake(attribute, `<ignore> takes no ${name}. ${advise(name, IGNORE_ATTRIBUTES)}`);
        }
        if (value.trim() === '')
            throw file.mistake(attribute, `${name} is empty. Remove it to match everything.`);
    }
    const [check, locale, key] = IGNORE_ATTRIBUTES.map((name) => attributeValue(element, name));
    if (!check && !locale && !key) {
        throw file.mistake(element, '<ignore> names nothing. Write <ignore key="admin.*"/>, for example.');
    }
    return { check: check && toChoice(file, check, rules), locale: locale?.text, key: key?.text };
}

;// CONCATENATED MODULE: ./src/config/locales.ts



const SAMPLE = '<locale name="en">en.json</locale>';
const LONGEST_PATH = 4096;
function readLocales(file, set, sharedPath) {
    const parent = child(set, 'locales');
    if (!parent)
        throw missingChild(file, set, 'locales', `<set> has no <locales>. Add <locales>${SAMPLE}</locales>.`);
    const basePath = attributeValue(parent, 'basePath')?.text;
    const locales = new Map();
    let base;
    for (const element of children(parent, 'locale')) {
        const locale = readLocale(file, element, basePath, sharedPath);
        const { name } = locale;
        if (locales.has(name)) {
            throw file.mistake(element, `The set has the locale ${(0,wording/* quote */.hD)(name)} twice. Rename or remove one.`);
        }
        if (locale.base && base !== undefined) {
            throw file.mistake(element, `${(0,wording/* quote */.hD)(base)} is the base already. Keep base="true" on one locale.`);
        }
        if (locale.base)
            base = name;
        locales.set(name, locale);
    }
    if (locales.size === 0)
        throw missingChild(file, parent, 'locale', `<locales> is empty. Add ${SAMPLE}.`);
    return [...locales.values()];
}
/** The name that a setting gives, with a warning when no locale has it. */
function mentionedLocale(file, value, known) {
    if (!known.has(value.text)) {
        const nearest = nearestName(value.text, known);
        const remedy = nearest ? `Did you mean ${(0,wording/* quote */.hD)(nearest)}?` : 'Name one from <locales>.';
        file.warn(value, `There is no locale ${(0,wording/* quote */.hD)(value.text)}, so this has no effect. ${remedy}`);
    }
    return value.text;
}
function readLocale(file, element, basePath, sharedPath) {
    const name = requiredAttribute(file, element, 'name', 'en').text;
    const base = attributeValue(element, 'base');
    const iniSection = attributeValue(element, 'iniSection')?.text;
    return {
        name,
        place: file.placeOf(element),
        path: sharedPath ?? localePath(file, requiredText(file, element, 'locales/%locale%.json'), name, basePath),
        base: base ? toBoolean(file, base) : false,
        ...(iniSection && { iniSection }),
    };
}
function localePath(file, written, name, basePath) {
    if (basePath === undefined && written.text.includes('%base_path%')) {
        throw file.mistake(written, '%base_path% has no value. Write <locales basePath="locales">, for example.');
    }
    const placeholders = new Map([
        ['%base_path%', basePath ?? ''],
        ['%locale%', name],
        ['%locale_lc%', name.toLowerCase()],
        ['%locale_uc%', name.toUpperCase()],
        ['%locale_un%', name.replaceAll('-', '_')],
    ]);
    // The second pass fills the placeholders that basePath brings.
    const once = fill(file, written, placeholders);
    return file.resolve(fill(file, { ...written, text: once }, placeholders));
}
function fill(file, path, placeholders) {
    let length = path.text.length;
    return path.text.replace(/%[a-z][\w-]*%/gi, (written) => {
        const text = placeholders.get(written);
        const nearest = text === undefined && nearestName(written, placeholders.keys());
        if (nearest)
            throw file.mistake(path, `There is no placeholder ${written}. Did you mean ${nearest}?`);
        length += (text ?? written).length - written.length;
        if (length > LONGEST_PATH)
            throw file.mistake(path, `The path has over ${LONGEST_PATH} characters. Shorten it.`);
        return text ?? written;
    });
}

;// CONCATENATED MODULE: ./src/config/coverage.ts


/** Nothing for a `<coverage>` without a threshold, which would otherwise let every run pass. */
function readCoverage(file, coverage, localeNames) {
    const known = new Set(localeNames);
    const locales = new Map();
    for (const element of children(coverage, 'locale')) {
        const name = mentionedLocale(file, requiredAttribute(file, element, 'name', 'de'), known);
        const minimum = toPercent(file, requiredText(file, element, '90'));
        if (known.has(name))
            locales.set(name, minimum);
    }
    const total = attributeValue(coverage, 'minCoverage');
    if (total)
        return { total: toPercent(file, total), locales };
    return locales.size > 0 ? { locales } : undefined;
}

// EXTERNAL MODULE: ./src/formats/xml/parse.ts + 3 modules
var parse = __webpack_require__(99511);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var encoding = __webpack_require__(25036);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/config/paths.ts

function normalisePath(path) {
    return external_node_path_.posix.normalize(path.trim().replaceAll('\\', '/'));
}
/** The path from the working folder to what the configuration file `statedIn` names. */
function resolvePath(statedIn, written) {
    const path = normalisePath(written);
    return /^([a-z]:)?\//i.test(path) ? path : external_node_path_.posix.join(external_node_path_.posix.dirname(statedIn), path);
}

;// CONCATENATED MODULE: ./src/config/file.ts





/** One parsed configuration file, and what there is to say about it. */
class ConfigFile {
    path;
    root;
    notices = [];
    #source;
    constructor(path, bytes) {
        this.path = path;
        let text = '';
        try {
            text = (0,encoding/* decode */.D)(bytes).text;
            this.root = (0,parse/* parseXml */.N)(text);
        }
        catch (error) {
            if (!(error instanceof errors/* ParseError */.mB))
                throw error;
            const source = new place/* SourceText */.D(path, error instanceof encoding/* EncodingError */.U ? error.text : text);
            throw new errors/* UnuhiError */.Mz(`The configuration does not parse. ${error.message}`, source.placeAt(error.offset));
        }
        this.#source = new place/* SourceText */.D(path, text);
    }
    placeOf({ start }) {
        return this.#source.placeAt(start);
    }
    mistake(at, message) {
        return new errors/* UnuhiError */.Mz(message, this.placeOf(at));
    }
    warn(at, message) {
        this.notices.push({ level: 'warning', message, place: this.placeOf(at) });
    }
    note(at, message) {
        this.notices.push({ level: 'notice', message, place: this.placeOf(at) });
    }
    resolve(written) {
        return resolvePath(this.path, written);
    }
}

;// CONCATENATED MODULE: ./src/config/find.ts




const NAMES = ['phpunuhi.xml', '.phpunuhi.xml', 'phpunuhi.xml.dist'];
const FOLDERS = ['config/', '.github/'];
/** The named file, or else the first in the usual places. */
async function findRootFile(snapshot, named) {
    const usual = ['', ...FOLDERS].flatMap((folder) => NAMES.map((name) => folder + name));
    // One at a time, so that a later candidate that cannot be read does not stop the run.
    for (const path of named ? [normalisePath(named)] : usual) {
        const file = await openFile(snapshot, path);
        if (file)
            return file;
    }
    throw new errors/* UnuhiError */.Mz(named
        ? `The configuration ${normalisePath(named)} does not exist. Give its path from the working folder.`
        : `There is no ${(0,wording/* list */.p_)(NAMES, 'or')} in the working folder, ${(0,wording/* list */.p_)(FOLDERS, 'or')}. ` +
            'Create one, or name yours with the configuration option.');
}
async function openFile(snapshot, path) {
    const bytes = (await snapshot.read([path])).get(path);
    if (!bytes)
        return undefined;
    const file = new ConfigFile(path, bytes);
    if (file.root.name === 'phpunuhi')
        return file;
    throw file.mistake(file.root, `The root element is <${file.root.name}>. Write <phpunuhi>, or name another file.`);
}

;// CONCATENATED MODULE: ./src/config/vocabulary.ts



const item = (...attributes) => ({ attributes, repeats: true });
const group = (children, ...attributes) => ({ children, attributes });
const coverage = group({ locale: item('name') }, 'minCoverage');
const checks = group({ check: item('name', 'level'), ignore: item('check', 'locale', 'key') });
const inSet = {
    format: { open: true },
    locales: group({ locale: item('name', 'base', 'iniSection') }, 'basePath'),
    filter: group({ include: group({ key: item() }), exclude: group({ key: item() }) }),
    styles: group({ style: item('level'), ignore: group({ key: item('fqp') }) }),
    rules: group({
        nestingDepth: {},
        keyLength: {},
        disallowedTexts: group({ text: item() }),
        duplicateContent: group({ locale: item('name') }),
        emptyContent: group({ key: { ...item('name'), children: { locale: item() } } }),
    }),
    protect: group({ marker: item('start', 'end'), term: item() }),
    coverage,
    checks,
};
const inRoot = {
    imports: { ...group({ import: item('resource') }), repeats: true },
    php: group({ env: item('name', 'value') }),
    translations: group({ set: { ...item('name', 'syntax'), children: inSet } }),
    coverage,
    checks,
};
/** Warns of each element and attribute that the readers pass over. */
function checkVocabulary(file) {
    checkElement(file, file.root, group(inRoot, 'bootstrap'));
}
/** Only near misses get a warning: real files carry attributes for other tools. */
function checkAttributeNames(file, element, known) {
    for (const attribute of element.attributes) {
        const nearest = known.includes(attribute.name) ? undefined : nearestName(attribute.name, known);
        if (!nearest)
            continue;
        file.warn(attribute, `${attribute.name} is ignored on <${element.name}>. Did you mean ${nearest}?`);
    }
}
function checkElement(file, parent, shape) {
    if (shape.open)
        return;
    checkAttributeNames(file, parent, shape.attributes ?? []);
    const known = new Map(Object.entries(shape.children ?? {}));
    const seen = new Set();
    for (const element of (0,nodes/* childrenOf */.LU)(parent)) {
        const { name } = element;
        const inner = known.get(name);
        if (!inner) {
            const remedy = known.size > 0 ? advise(name, [...known.keys()], (tag) => `<${tag}>`) : 'Remove it.';
            file.warn(element, `<${name}> is ignored in <${parent.name}>. ${remedy}`);
        }
        else if (seen.has(name) && !inner.repeats) {
            file.warn(element, `Only the first <${name}> in <${parent.name}> counts. Merge them.`);
        }
        else {
            checkElement(file, element, inner);
        }
        seen.add(name);
    }
}

;// CONCATENATED MODULE: ./src/config/format.ts



function readFormat(file, format, definitions) {
    const element = format && onlyChild(file, format);
    if (!element)
        return { settings: { name: 'json', options: {} } };
    const { name } = element;
    const definition = definitions.find((candidate) => candidate.name === name);
    if (!definition) {
        const names = definitions.map((known) => known.name);
        throw file.mistake(element, `There is no format <${name}>. ${advise(name, names, (tag) => `<${tag}>`)}`);
    }
    const settings = { name, options: readOptions(file, element, definition) };
    return name === 'shopware6' ? { settings, sharedPath: shopwarePath(file, element) } : { settings };
}
function onlyChild(file, format) {
    const [first, second] = (0,nodes/* childrenOf */.LU)(format);
    if (second)
        throw file.mistake(second, `A set has one format. Move <${second.name}> to a set of its own.`);
    if (!first && textValue(format)) {
        throw file.mistake(format, '<format> takes an element, not text. Write <format><json/></format>, for example.');
    }
    return first;
}
function readOptions(file, element, definition) {
    const kinds = new Map(Object.entries(definition.attributes ?? {}));
    checkAttributeNames(file, element, [...kinds.keys()]);
    const options = new Map(element.attributes.map(({ name, value }) => [name, value]));
    for (const [name, kind] of kinds) {
        const value = attributeValue(element, name);
        if (value)
            options.set(name, toOption(file, value, kind));
        else
            options.delete(name);
    }
    return Object.fromEntries(options);
}
/** One spelling for each value, so that a format can compare it with `'false'`. */
function toOption(file, value, kind) {
    if (kind === 'boolean')
        return String(toBoolean(file, value));
    if (kind === 'number')
        return String(toWholeNumber(file, value));
    return kind === 'text' ? value.text : toChoice(file, value, kind);
}
function shopwarePath(file, element) {
    if (attributeValue(element, 'type')?.text === 'config') {
        return file.resolve(requiredAttribute(file, element, 'file', 'config.xml').text);
    }
    const path = attributeValue(element, 'file');
    if (path && !attributeValue(element, 'entity')) {
        throw file.mistake(path, '<shopware6> reads a file only with type="config". Write that beside it.');
    }
    requiredAttribute(file, element, 'entity', 'product');
    return '';
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/model/settings.ts
const CASE_STYLES = [
    'camel',
    'pascal',
    'kebab',
    'snake',
    'lower',
    'upper',
    'start',
    'number',
    'none',
];

;// CONCATENATED MODULE: ./src/config/rules.ts





function readStyles(file, styles) {
    return {
        allowed: children(styles, 'style').map((element) => {
            const style = toChoice(file, requiredText(file, element, 'camel'), CASE_STYLES);
            const level = attributeValue(element, 'level');
            return level ? { style, level: toWholeNumber(file, level) } : { style };
        }),
        ignore: children(child(styles, 'ignore'), 'key').flatMap((element) => {
            const key = textValue(element)?.text;
            const fqp = attributeValue(element, 'fqp');
            return key ? { key, wholeKey: fqp ? toBoolean(file, fqp) : true } : [];
        }),
    };
}
function readRules(file, rules, locales) {
    const known = new Set([...locales, '*']);
    return {
        nestingDepth: readLimit(file, child(rules, 'nestingDepth')),
        keyLength: readLimit(file, child(rules, 'keyLength')),
        // Not trimmed: a team may forbid two spaces, or a space before "!".
        disallowedTexts: children(child(rules, 'disallowedTexts'), 'text').map(nodes/* textContentOf */.Qc).filter(Boolean),
        duplicatesAllowed: readDuplicates(file, child(rules, 'duplicateContent'), known),
        emptyAllowed: readEmpties(file, child(rules, 'emptyContent'), known),
    };
}
/** As in PHPUnuhi, 0 and -1 mean no limit. */
function readLimit(file, element) {
    const value = textValue(element);
    const limit = value && value.text !== '-1' ? toWholeNumber(file, value) : 0;
    return limit > 0 ? limit : undefined;
}
function readDuplicates(file, parent, known) {
    const allowed = new Map();
    const locales = children(parent, 'locale');
    const forAll = textValue(parent);
    // Beside <locale> elements, any other text is stray.
    if (forAll && (locales.length === 0 || /^(true|false)$/i.test(forAll.text))) {
        allowed.set('*', toBoolean(file, forAll));
    }
    for (const element of locales) {
        const name = mentionedLocale(file, requiredAttribute(file, element, 'name', '*'), known);
        allowed.set(name, toBoolean(file, requiredText(file, element, 'false')));
    }
    return allowed;
}
function readEmpties(file, parent, known) {
    const allowed = new Map();
    for (const element of children(parent, 'key')) {
        const locales = (0,collections/* getOrCreate */.I)(allowed, requiredAttribute(file, element, 'name', 'cart.hint').text, () => []);
        const values = childValues(element, 'locale');
        if (values.length === 0)
            locales.push('*');
        for (const value of values)
            locales.push(mentionedLocale(file, value, known));
    }
    return allowed;
}

;// CONCATENATED MODULE: ./src/config/set.ts






function readSet(file, set, registry, checks) {
    const name = requiredAttribute(file, set, 'name', 'app').text;
    const format = readFormat(file, child(set, 'format'), registry.formats);
    const locales = readLocales(file, set, format.sharedPath);
    const localeNames = locales.map((locale) => locale.name);
    return {
        name,
        place: file.placeOf(set),
        format: format.settings,
        locales,
        syntax: attributeValue(set, 'syntax')?.text,
        filter: readFilter(child(set, 'filter')),
        styles: readStyles(file, child(set, 'styles')),
        rules: readRules(file, child(set, 'rules'), localeNames),
        protect: readProtection(file, child(set, 'protect')),
        coverage: readCoverage(file, child(set, 'coverage'), localeNames),
        checks: readChecks(file, child(set, 'checks'), registry, checks),
    };
}
function readFilter(filter) {
    return {
        include: childTexts(child(filter, 'include'), 'key'),
        exclude: childTexts(child(filter, 'exclude'), 'key'),
    };
}
function readProtection(file, protect) {
    return {
        markers: children(protect, 'marker').map((marker) => ({
            start: requiredAttribute(file, marker, 'start', '{{').text,
            end: requiredAttribute(file, marker, 'end', '}}').text,
        })),
        terms: childTexts(protect, 'term'),
    };
}

;// CONCATENATED MODULE: ./src/config/load.ts










const DEEPEST_IMPORT = 16;
/** Reads the file at `path`, or the one in the usual places, with all that it imports. */
async function loadConfiguration(snapshot, registry, path) {
    const root = await findRootFile(snapshot, path);
    const loading = { snapshot, registry, files: new Map(), sets: new Map(), env: new Map() };
    await loadFile(loading, root, [], NO_CHECKS);
    const sets = [...loading.sets.values()];
    if (sets.length === 0)
        throw noSets(root);
    const localeNames = sets.flatMap(({ locales }) => locales.map(({ name }) => name));
    const coverage = readCoverage(root, child(root.root, 'coverage'), localeNames);
    const notices = [...loading.files.values()].flatMap((file) => file.notices);
    return { files: [...loading.files.keys()], sets, env: loading.env, coverage, notices };
}
/** Imports come first, as in PHPUnuhi: their sets lead, and the importing file's `<env>` wins. */
async function loadFile(loading, file, importers, inherited) {
    loading.files.set(file.path, file);
    noteUnused(file, importers.length > 0);
    checkVocabulary(file);
    const checks = readChecks(file, child(file.root, 'checks'), loading.registry, inherited);
    const chain = [...importers, file.path];
    for (const element of children(file.root, 'imports').flatMap((imports) => children(imports, 'import'))) {
        const resource = requiredAttribute(file, element, 'resource', 'admin/phpunuhi.xml');
        const imported = await openImport(loading, file, resource, chain);
        if (imported)
            await loadFile(loading, imported, chain, checks);
    }
    for (const element of children(child(file.root, 'php'), 'env')) {
        const name = requiredAttribute(file, element, 'name', 'DB_HOST').text;
        loading.env.set(name, (0,nodes/* attributeOf */.w4)(element, 'value')?.trim() ?? '');
    }
    for (const element of children(child(file.root, 'translations'), 'set')) {
        addSet(loading, readSet(file, element, loading.registry, checks));
    }
}
/** Nothing for a file that is loaded already. */
async function openImport({ snapshot, files }, file, resource, chain) {
    const path = file.resolve(resource.text);
    if (chain.includes(path)) {
        const circle = [...chain.slice(chain.indexOf(path)), path].join(' → ');
        throw file.mistake(resource, `The imports go in a circle: ${circle}. Remove this one.`);
    }
    if (files.has(path))
        return undefined;
    if (chain.length > DEEPEST_IMPORT) {
        throw file.mistake(resource, `Imports go more than ${DEEPEST_IMPORT} deep. Import this file from ${chain[0]}.`);
    }
    const imported = await openFile(snapshot, path).catch((error) => {
        throw error instanceof errors/* UnuhiError */.Mz && !error.place ? file.mistake(resource, error.message) : error;
    });
    if (imported)
        return imported;
    throw file.mistake(resource, `The import ${path} does not exist. Give its path from the folder of this file.`);
}
function addSet({ sets }, set) {
    const earlier = sets.get(set.name);
    if (earlier) {
        const message = `There is a set ${(0,wording/* quote */.hD)(set.name)} at ${(0,place/* formatPlace */.d)(earlier.place)} already. Rename one.`;
        throw new errors/* UnuhiError */.Mz(message, set.place);
    }
    sets.set(set.name, set);
}
function noteUnused(file, isImported) {
    const bootstrap = attributeValue(file.root, 'bootstrap');
    if (bootstrap)
        file.note(bootstrap, `Unuhi runs no PHP, so ${(0,wording/* quote */.hD)(bootstrap.text)} is not loaded.`);
    const coverage = isImported && child(file.root, 'coverage');
    if (coverage) {
        file.warn(coverage, '<coverage> is ignored at the root of an imported file. Move it into a set.');
    }
}
function noSets(file) {
    const translations = child(file.root, 'translations');
    const message = 'The configuration has no set. Add a <set name="app"> with <locales> under <translations>.';
    return missingChild(file, translations ?? file.root, translations ? 'set' : 'translations', message);
}

;// CONCATENATED MODULE: ./src/formats/index.ts
const layout = { sort: 'boolean', 'eol-last': 'boolean' };
const builtInFormats = [
    {
        name: 'json',
        extensions: ['.json', '.jsonc'],
        attributes: { ...layout, indent: 'number', nested: 'boolean' },
        nested: true,
        load: async () => (await __webpack_require__.e(/* import() */ 677).then(__webpack_require__.bind(__webpack_require__, 22677))).json,
    },
    {
        name: 'shopware6',
        extensions: ['.xml'],
        attributes: { type: ['entity', 'config'], entity: 'text', file: 'text' },
        load: async () => (await __webpack_require__.e(/* import() */ 745).then(__webpack_require__.bind(__webpack_require__, 42745))).shopware,
    },
];

// EXTERNAL MODULE: ./src/rules/index.ts + 12 modules
var rules = __webpack_require__(61406);
;// CONCATENATED MODULE: ./src/registry.ts


const builtIns = { formats: builtInFormats, rules: rules/* builtInRules */.v };

;// CONCATENATED MODULE: ./src/review/project.ts




async function openProject(snapshot, options = {}) {
    const { registry = builtIns, sets: wanted = [] } = options;
    const configuration = await loadConfiguration(snapshot, registry, options.configuration);
    const names = configuration.sets.map(({ name }) => name);
    const unknown = wanted.find((name) => !names.includes(name));
    if (unknown !== undefined) {
        throw new errors/* UnuhiError */.Mz(`There is no set ${(0,wording/* quote */.hD)(unknown)}. Name ${(0,wording/* list */.p_)(names.map((name) => (0,wording/* quote */.hD)(name)), 'or')}.`);
    }
    const sets = configuration.sets.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
    return { snapshot, registry, configuration, sets };
}


/***/ }),

/***/ 66604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
;// CONCATENATED MODULE: ./src/model/finding.ts
function identityOf({ set, locale, key, rule }) {
    return `${set}\0${locale}\0${rule}\0${key}`;
}

;// CONCATENATED MODULE: ./src/review/blame.ts


/** Marks the head's findings that are not the change's fault, and lists the base's that it removed. */
function blame(sides, before, after) {
    const earlier = new Map(before.map((finding) => [identityOf(finding), finding]));
    const remaining = new Set(after.map(identityOf));
    const isOld = (finding) => {
        const twin = earlier.get(identityOf(finding));
        if (twin)
            return twin.about === finding.about && (twin.severity === 'error' || finding.severity === 'warning');
        return finding.key !== '' && wasHidden(sides.base, finding) && !visiblyChanged(sides, finding);
    };
    const isOutOfSight = (finding) => finding.key !== '' &&
        (wasHidden(sides.head, finding) || catalogOf(sides.head, finding.locale)?.state === 'absent');
    return {
        findings: after.map((finding) => ({ ...finding, old: isOld(finding) })),
        fixed: before.filter((finding) => !remaining.has(identityOf(finding)) && !isOutOfSight(finding)),
    };
}
/** Whether a file that did not parse kept the finding from being seen on this side. */
function wasHidden(set, { locale, place }) {
    return set.catalogs.some((catalog) => catalog.state === 'broken' &&
        (catalog === set.reference || catalog.locale.name === locale || catalog.locale.path === place.file));
}
/** Whether the key changed in its locale or in the reference, as far as the base could be read. */
function visiblyChanged({ base, head }, { locale, key }) {
    return [locale, head.reference.locale.name].some((name) => {
        const [before, after] = [base, head].map((set) => catalogOf(set, name));
        return before?.state !== 'broken' && textIn(before, key) !== textIn(after, key);
    });
}
function catalogOf(set, locale) {
    return set.catalogs.find((catalog) => catalog.locale.name === locale);
}
function textIn(catalog, key) {
    const entry = catalog?.entries.get(key);
    return entry && (0,model_entry/* textOf */.b6)(entry);
}

// EXTERNAL MODULE: ./src/review/check.ts
var check = __webpack_require__(34920);
// EXTERNAL MODULE: ./src/review/coverage.ts
var review_coverage = __webpack_require__(74528);
// EXTERNAL MODULE: ./src/review/findings.ts
var findings = __webpack_require__(47212);
// EXTERNAL MODULE: ./src/review/sets.ts + 1 modules
var sets = __webpack_require__(13525);
;// CONCATENATED MODULE: ./src/review/sides.ts

/** Both sides are read by the head's configuration, so adopting Unuhi or a rule brings no blame. */
async function loadSides(project, baseSnapshot, compat = false) {
    const { files: configurationFiles, sets: allSets } = project.configuration;
    const [headFiles, baseFiles, headConfiguration, baseConfiguration] = await Promise.all([
        (0,sets/* readLocaleFiles */.Mo)(project, project.snapshot),
        (0,sets/* readLocaleFiles */.Mo)(project, baseSnapshot),
        project.snapshot.read(configurationFiles),
        baseSnapshot.read(configurationFiles),
    ]);
    const changedConfiguration = configurationFiles.filter((path) => differs(path, baseConfiguration, headConfiguration));
    const servesAll = (path) => path === configurationFiles[0] || !allSets.some(({ place }) => place.file === path);
    const sides = [];
    for (const settings of project.sets) {
        const head = await (0,sets/* parseSet */.eK)(project, settings, headFiles, { compat });
        const parsed = head.catalogs.filter(({ locale }) => !differs(locale.path, baseFiles, headFiles));
        const filesChanged = parsed.length < head.catalogs.length;
        const base = filesChanged ? await (0,sets/* parseSet */.eK)(project, settings, baseFiles, { compat, parsed }) : head;
        const reconfigured = changedConfiguration.some((path) => path === settings.place.file || servesAll(path));
        // A path that leads nowhere on either side is a mistake in the configuration, not a deleted file.
        if (reconfigured)
            parsed.forEach(sets/* requireFile */.Gz);
        sides.push({ base, head, touched: filesChanged || reconfigured });
    }
    return sides;
}
function differs(path, base, head) {
    const [before, after] = [base.get(path), head.get(path)];
    return before && after ? Buffer.compare(before, after) !== 0 : before !== after;
}

// EXTERNAL MODULE: ./src/review/verdict.ts
var verdict = __webpack_require__(41625);
;// CONCATENATED MODULE: ./src/review/review.ts






/** Checks the sets that differ from `base`. Coverage counts the untouched sets too. */
async function review(project, base, options = {}) {
    const sides = await loadSides(project, base, options.compat);
    const touched = sides.filter((pair) => pair.touched);
    const runs = touched.map((pair) => {
        const rules = (0,findings/* rulesFor */.NP)(pair.head, project.registry.rules, options.rules);
        const blamed = blame(pair, (0,findings/* findingsOf */.WX)(pair.base, rules), (0,findings/* findingsOf */.WX)(pair.head, rules));
        return { ...blamed, set: (0,findings/* describeSet */.iG)(pair.head, rules) };
    });
    const coverage = (0,review_coverage/* coverageOf */._5)(sides.map((pair) => pair.head));
    const before = (0,review_coverage/* coverageOf */._5)(sides.map((pair) => pair.base));
    const thresholdsDecide = !options.ignoreCoverage && (0,review_coverage/* hasThresholds */.Li)(project.configuration) && runs.length > 0;
    return (0,verdict/* judge */.S)({
        failOn: options.failOn ?? 'new',
        sets: runs.map(({ set }) => set),
        findings: runs.flatMap(({ findings }) => findings),
        coverage,
        shortfalls: thresholdsDecide ? (0,review_coverage/* shortfallsOf */.GU)(project.configuration, coverage, before) : [],
        notices: (0,check/* noticesOf */.l)(project, touched.map(({ head }) => head)),
        base: { coverage: before, fixed: runs.flatMap(({ fixed }) => fixed) },
    }, thresholdsDecide);
}


/***/ }),

/***/ 13525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yg: () => (/* binding */ loadSets),
  eK: () => (/* binding */ parseSet),
  Mo: () => (/* binding */ readLocaleFiles),
  Gz: () => (/* binding */ requireFile)
});

// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/place.ts
var place = __webpack_require__(91818);
// EXTERNAL MODULE: ./src/model/wildcard.ts
var wildcard = __webpack_require__(62307);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var encoding = __webpack_require__(25036);
;// CONCATENATED MODULE: ./src/review/catalogs.ts





function readCatalog(settings, locale, format, bytes) {
    const unread = { locale, entries: new Map(), overridden: [], notices: [] };
    let source = new place/* SourceText */.D(locale.path, '');
    if (!bytes)
        return { ...unread, state: 'absent', source };
    try {
        source = new place/* SourceText */.D(locale.path, (0,encoding/* decode */.D)(bytes).text);
        const parsed = format.parse(source.text, contextOf(settings, locale));
        const notices = (parsed.notices ?? []).map(({ message, offset }) => ({
            level: 'notice',
            message,
            place: source.placeAt(offset),
        }));
        return { locale, state: 'read', source, notices, ...indexEntries(parsed, settings) };
    }
    catch (error) {
        if (!(error instanceof errors/* ParseError */.mB))
            throw error;
        if (error instanceof encoding/* EncodingError */.U)
            source = new place/* SourceText */.D(locale.path, error.text);
        return { ...unread, state: 'broken', source, error };
    }
}
function contextOf(settings, locale) {
    return {
        path: locale.path,
        locale: locale.name,
        reference: locale === (0,catalog/* referenceLocale */.gn)(settings),
        options: settings.format.options,
        iniSection: locale.iniSection,
    };
}
function indexEntries(parsed, settings) {
    const isKept = keyFilter(settings);
    const entries = new Map();
    const overridden = (parsed.overridden ?? []).filter(({ key }) => isKept(key));
    for (const entry of parsed.entries) {
        const { key, offset } = entry;
        if (!isKept(key))
            continue;
        const earlier = entries.get(key);
        if (earlier)
            overridden.push({ key, offset, earlierOffset: earlier.offset, same: earlier.value === entry.value });
        entries.set(key, entry);
    }
    return { entries, overridden };
}
function keyFilter({ filter: { include, exclude } }) {
    const including = include.length > 0;
    const patterns = (including ? include : exclude).map((pattern) => pattern.toLowerCase());
    if (patterns.length === 0)
        return () => true;
    return (key) => patterns.some((pattern) => (0,wildcard/* matchesWildcard */._)(pattern, key.toLowerCase())) === including;
}

;// CONCATENATED MODULE: ./src/review/sets.ts



function readLocaleFiles({ sets }, snapshot) {
    return snapshot.read(sets.flatMap(({ locales }) => locales.map(({ path }) => path)).filter(Boolean));
}
/** The project's sets as its snapshot has them. A file that the configuration names must exist. */
async function loadSets(project, compat = false) {
    const files = await readLocaleFiles(project, project.snapshot);
    const sets = [];
    for (const settings of project.sets)
        sets.push(await parseSet(project, settings, files, { compat }));
    for (const catalog of sets.flatMap(({ catalogs }) => catalogs))
        requireFile(catalog);
    return sets;
}
function requireFile({ state, locale }) {
    if (state !== 'absent')
        return;
    throw new errors/* UnuhiError */.Mz(`The file ${locale.path} of locale ${locale.name} does not exist. Create it, or correct the path, which starts from the folder of this configuration file.`, locale.place);
}
/** `parsed` holds catalogs whose files are known to be the same, and which need no second parse. */
async function parseSet({ registry }, settings, files, { compat, parsed = [] }) {
    const definition = registry.formats.find(({ name }) => name === settings.format.name);
    if (!definition)
        throw new errors/* UnuhiError */.Mz(`There is no format ${settings.format.name}.`, settings.place);
    const format = await definition.load();
    const catalogs = settings.locales.map((locale) => parsed.find((catalog) => catalog.locale === locale) ??
        readCatalog(settings, locale, format, files.get(locale.path)));
    const reference = catalogs.find(({ locale }) => locale === (0,catalog/* referenceLocale */.gn)(settings));
    if (!reference)
        throw new errors/* UnuhiError */.Mz(`The set ${settings.name} has no locale. Add one.`, settings.place);
    const nested = (definition.nested ?? false) && settings.format.options.nested !== 'false';
    return { settings, nested, compat, catalogs, reference };
}


/***/ }),

/***/ 41625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12960);

/**
 * Adds the verdict. When coverage thresholds decide, findings become warnings, as in PHPUnuhi.
 * A file that does not parse stays an error: no figure can vouch for it.
 */
function judge(outcome, thresholdsDecide) {
    const soften = (finding) => finding.rule === 'SYNTAX' ? finding : { ...finding, severity: 'warning' };
    const findings = thresholdsDecide ? outcome.findings.map(soften) : outcome.findings;
    const result = { ...outcome, findings, passed: true };
    const fails = findings.some((finding) => finding.severity === 'error' && (0,_model_result_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .y)(finding, result)) ||
        result.shortfalls.some((shortfall) => (0,_model_result_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .y)(shortfall, result));
    return { ...result, passed: result.failOn === 'never' || !fails };
}


/***/ }),

/***/ 495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isIgnored),
/* harmony export */   u: () => (/* binding */ mayBeEmpty)
/* harmony export */ });
/* harmony import */ var _model_wildcard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62307);

/** Whether an `<ignore>` under `<checks>` covers this rule, locale and key. */
function isIgnored({ checks }, rule, locale, key) {
    return checks.ignores.some((ignore) => (ignore.check ?? rule) === rule &&
        (0,_model_wildcard_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesWildcard */ ._)(ignore.locale ?? '*', locale) &&
        (0,_model_wildcard_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesWildcard */ ._)(ignore.key ?? '*', key));
}
function mayBeEmpty({ rules }, locale, key) {
    return rules.emptyAllowed.get(key)?.some((allowed) => allowed === '*' || allowed === locale) ?? false;
}


/***/ }),

/***/ 61406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ builtInRules)
});

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
;// CONCATENATED MODULE: ./src/rules/key-faults.ts

/** Judges each key once, not once for each locale: translating a badly named key is no new fault. */
function* keyFaults(set, judge) {
    for (const [key, holding] of (0,model_catalog/* distinctKeys */.Pb)(set)) {
        const verdict = judge(set.nested ? key.split('.') : [key], key);
        if (verdict)
            yield { locale: holding.catalog.locale.name, key, place: (0,model_catalog/* keyPlace */.Vz)(holding), ...verdict };
    }
}

;// CONCATENATED MODULE: ./src/rules/case-style.ts


const joinedWords = (first) => (part) => first.test(part) && !/[^a-zA-Z\d]|\d[a-z]/.test(part);
const separatedWords = (separator, word) => (part) => part.split(separator).every((piece) => word.test(piece));
const FITS = {
    camel: joinedWords(/^[a-z]/),
    pascal: joinedWords(/^[A-Z]/),
    kebab: separatedWords('-', /^([a-z]+|\d+)$/),
    snake: separatedWords('_', /^([a-z]+|\d+)$/),
    start: separatedWords(' ', /^([A-Z][a-z]*|\d+)$/),
    lower: (part) => !/[\sA-Z]/.test(part),
    upper: (part) => !/[\sa-z]/.test(part),
    number: (part) => /^[+-]?\d+(\.\d+)?$/.test(part),
    none: () => true,
};
const caseStyle = {
    name: 'CASE_STYLE',
    summary: "A part of a key fits none of its level's styles.",
    level: 'error',
    compat: true,
    appliesTo: ({ styles }) => styles.allowed.length > 0,
    check(set) {
        const { styles } = set.settings;
        return keyFaults(set, (parts, key) => {
            if (styles.ignore.some((ignore) => (ignore.wholeKey ? key === ignore.key : key.includes(ignore.key)))) {
                return undefined;
            }
            for (const [level, part] of parts.entries()) {
                const allowed = stylesAt(styles, level);
                if (allowed.length === 0 || allowed.some((style) => fits(style, part)))
                    continue;
                return {
                    problem: 'breaks the case style',
                    detail: `${(0,wording/* quote */.hD)(part)} is not ${(0,wording/* list */.p_)(allowed, 'or')} case.`,
                };
            }
            return undefined;
        });
    },
};
function fits(style, part) {
    return (part === '' && style !== 'number') || FITS[style](part);
}
function stylesAt({ allowed }, level) {
    const own = allowed.filter((style) => style.level === level);
    return (own.length > 0 ? own : allowed.filter((style) => style.level === undefined)).map(({ style }) => style);
}

// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
;// CONCATENATED MODULE: ./src/rules/disallowed-text.ts



const disallowedText = {
    name: 'DISALLOWED_TEXT',
    summary: 'A value contains a text listed under `<disallowedTexts>`.',
    level: 'error',
    compat: true,
    appliesTo: ({ rules }) => rules.disallowedTexts.length > 0,
    *check(set) {
        for (const catalog of set.catalogs) {
            for (const entry of catalog.entries.values()) {
                const text = (0,model_entry/* textOf */.b6)(entry);
                const found = set.settings.rules.disallowedTexts.filter((banned) => text.includes(banned));
                if (found.length === 0)
                    continue;
                yield {
                    locale: catalog.locale.name,
                    key: entry.key,
                    problem: `contains the disallowed text ${(0,wording/* list */.p_)(found.map((banned) => (0,wording/* quote */.hD)(banned)))}`,
                    place: (0,model_catalog/* valuePlace */.FW)({ catalog, entry }),
                    about: text,
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/duplicate-content.ts



const duplicateContent = {
    name: 'DUPLICATE_CONTENT',
    summary: 'A value repeats in a locale where `<duplicateContent>` forbids it.',
    level: 'error',
    compat: true,
    appliesTo: ({ rules }) => [...rules.duplicatesAllowed.values()].includes(false),
    *check(set) {
        const { duplicatesAllowed } = set.settings.rules;
        for (const catalog of set.catalogs) {
            const locale = catalog.locale.name;
            if (duplicatesAllowed.get(locale) ?? duplicatesAllowed.get('*') ?? true)
                continue;
            const firstKeys = new Map();
            for (const entry of catalog.entries.values()) {
                if (entry.opaque || (0,model_entry/* isBlank */.z3)(entry))
                    continue;
                const text = (0,model_entry/* textOf */.b6)(entry);
                const first = firstKeys.get(text);
                if (first === undefined) {
                    firstKeys.set(text, entry.key);
                    continue;
                }
                yield {
                    locale,
                    key: entry.key,
                    problem: `repeats the text of ${(0,wording/* quote */.hD)(first)}`,
                    detail: `Both say ${(0,wording/* quote */.hD)(text)}.`,
                    place: (0,model_catalog/* valuePlace */.FW)({ catalog, entry }),
                    about: text,
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/duplicate-key.ts
const duplicateKey = {
    name: 'DUPLICATE_KEY',
    summary: 'A key is stated twice in a file.',
    level: 'error',
    *check(set) {
        for (const { locale, source, overridden, entries } of set.catalogs) {
            // A key stated three times is still one finding, and the graver one.
            const worst = new Map();
            for (const repeat of overridden)
                if (worst.get(repeat.key)?.same !== false)
                    worst.set(repeat.key, repeat);
            for (const { key, offset, earlierOffset, same } of worst.values()) {
                const { line } = source.placeAt(earlierOffset);
                yield {
                    locale: locale.name,
                    key,
                    severity: same ? 'warning' : 'error',
                    problem: 'is stated twice',
                    detail: same
                        ? `Line ${line} says the same. Remove one of the two.`
                        : `Line ${line} says something else, and only one of the two is used. Remove the wrong one.`,
                    place: source.placeAt(offset),
                    about: entries.get(key)?.value ?? '',
                };
            }
        }
    },
};

// EXTERNAL MODULE: ./src/rules/exemptions.ts
var exemptions = __webpack_require__(495);
;// CONCATENATED MODULE: ./src/rules/empty-content.ts



const emptyContent = {
    name: 'EMPTY_CONTENT',
    summary: 'A value is empty or white space.',
    level: 'error',
    compat: true,
    *check(set) {
        for (const catalog of set.catalogs) {
            const locale = catalog.locale.name;
            for (const entry of catalog.entries.values()) {
                if (!(0,model_entry/* isBlank */.z3)(entry) || (0,exemptions/* mayBeEmpty */.u)(set.settings, locale, entry.key))
                    continue;
                yield { locale, key: entry.key, problem: 'is empty', place: (0,model_catalog/* valuePlace */.FW)({ catalog, entry }) };
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/key-length.ts


const keyLength = {
    name: 'KEY_LENGTH',
    summary: 'A part of a key is longer than `<keyLength>` allows.',
    level: 'error',
    compat: true,
    appliesTo: ({ rules }) => (rules.keyLength ?? 0) > 0,
    check(set) {
        const limit = set.settings.rules.keyLength ?? Infinity;
        return keyFaults(set, (parts) => {
            const long = parts.find((part) => characters(part) > limit);
            if (long === undefined)
                return undefined;
            return {
                problem: 'is too long',
                detail: `${(0,wording/* quote */.hD)(long)} has ${characters(long)} characters; the limit is ${limit}.`,
            };
        });
    },
};
function characters(text) {
    return Array.from(text).length;
}

;// CONCATENATED MODULE: ./src/rules/mess.ts


const mess = {
    name: 'MESS',
    summary: 'No locale has a value for a key.',
    level: 'off',
    compat: true,
    check: (set) => keysWithoutText(set).map((holding) => ({
        locale: holding.catalog.locale.name,
        key: holding.entry.key,
        problem: 'has no text',
        detail: 'No other locale has one either. Write it, or remove the key.',
        place: (0,model_catalog/* keyPlace */.Vz)(holding),
    })),
};
function keysWithoutText(set) {
    // A file that cannot be read may hold the text.
    if (set.catalogs.some(({ state }) => state === 'broken'))
        return [];
    return [...(0,model_catalog/* distinctKeys */.Pb)(set).values()].filter(({ entry: { key } }) => set.catalogs.every(({ entries }) => {
        const entry = entries.get(key);
        return !entry || ((0,model_entry/* isBlank */.z3)(entry) && entry.value.trim() === '');
    }));
}

;// CONCATENATED MODULE: ./src/rules/nesting.ts

const nesting = {
    name: 'NESTING',
    summary: 'A key has more parts than `<nestingDepth>` allows.',
    level: 'error',
    compat: true,
    appliesTo: ({ rules }) => (rules.nestingDepth ?? 0) > 0,
    check(set) {
        const limit = set.settings.rules.nestingDepth ?? Infinity;
        return keyFaults(set, ({ length }) => length > limit
            ? { problem: 'is nested too deeply', detail: `It has ${length} levels; the limit is ${limit}.` }
            : undefined);
    },
};

// EXTERNAL MODULE: ./src/rules/needs.ts + 1 modules
var needs = __webpack_require__(52278);
;// CONCATENATED MODULE: ./src/rules/orphan.ts


const orphan = {
    name: 'ORPHAN',
    summary: 'A key that the locale marked `base` lacks.',
    level: 'error',
    appliesTo: ({ locales }) => locales.some(({ base }) => base),
    *check(set) {
        const base = set.reference.locale.name;
        for (const [catalog, { orphans }] of (0,needs/* needsOf */.h)(set)) {
            for (const entry of orphans) {
                yield {
                    locale: catalog.locale.name,
                    key: entry.key,
                    problem: 'is left over',
                    detail: `The base locale ${base} has no such key. Remove it, or add it there.`,
                    place: (0,model_catalog/* keyPlace */.Vz)({ catalog, entry }),
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/structure.ts



const structure = {
    name: 'STRUCTURE',
    summary: 'A locale lacks a key that it needs.',
    level: 'error',
    compat: true,
    *check(set) {
        for (const [{ locale, state }, { gaps }] of (0,needs/* needsOf */.h)(set)) {
            if (state === 'absent') {
                yield {
                    locale: locale.name,
                    key: '',
                    problem: 'names a file that is missing',
                    detail: `Create ${locale.path}, or correct the path.`,
                    place: locale.place,
                };
            }
            else if (state === 'read' && !(0,needs/* lacksBase */.k)(set)) {
                for (const gap of gaps)
                    yield { locale: locale.name, key: gap.key, place: (0,model_catalog/* keyPlace */.Vz)(gap.origin), ...why(gap) };
            }
        }
    },
};
function why({ key, clash, origin }) {
    if (clash === undefined)
        return { problem: 'is missing' };
    const [here, there] = clash === key ? ['a group', 'text'] : ['text', 'a group'];
    return {
        problem: 'has another shape',
        detail: `${(0,wording/* quote */.hD)(clash)} is ${here} there, but ${there} in ${origin.catalog.locale.name}. Give it one shape by hand.`,
    };
}

;// CONCATENATED MODULE: ./src/rules/syntax.ts
const syntax = {
    name: 'SYNTAX',
    summary: 'A file does not parse.',
    level: 'error',
    compat: true,
    *check(set) {
        for (const { locale, source, error } of set.catalogs) {
            if (!error)
                continue;
            yield {
                locale: locale.name,
                key: '',
                problem: 'does not parse',
                detail: error.message,
                place: source.placeAt(error.offset),
                about: source.text,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/rules/index.ts











const builtInRules = [
    syntax,
    duplicateKey,
    structure,
    orphan,
    emptyContent,
    caseStyle,
    nesting,
    keyLength,
    disallowedText,
    duplicateContent,
    mess,
];


/***/ }),

/***/ 52278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ lacksBase),
  h: () => (/* binding */ needsOf)
});

// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/rules/exemptions.ts
var exemptions = __webpack_require__(495);
;// CONCATENATED MODULE: ./src/rules/shape.ts

/** Which keys of some entries are text and which are groups. */
class Shape {
    #root = new Map();
    constructor(entries) {
        for (const entry of entries)
            this.add((0,model_entry/* segmentsOf */.OD)(entry));
    }
    add(segments) {
        let group = this.#root;
        for (const segment of segments.slice(0, -1)) {
            let inner = group.get(String(segment));
            if (inner === undefined || inner === 'text')
                group.set(String(segment), (inner = new Map()));
            group = inner;
        }
        group.set(String(segments.at(-1)), 'text');
    }
    /** The key that is text here where `segments` needs a group, or a group where it needs text. */
    overlaps(segments) {
        let group = this.#root;
        for (const [depth, segment] of segments.entries()) {
            const inner = group.get(String(segment));
            const isLast = depth === segments.length - 1;
            if (inner === undefined)
                return undefined;
            if (inner === 'text')
                return isLast ? undefined : segments.slice(0, depth + 1).join('.');
            group = inner;
        }
        return segments.join('.');
    }
}

;// CONCATENATED MODULE: ./src/rules/needs.ts




const known = new WeakMap();
function needsOf(set) {
    let needs = known.get(set);
    if (!needs) {
        const wanted = wantedKeys(set);
        needs = new Map(set.catalogs.map((catalog) => [catalog, compare(set, catalog, wanted)]));
        known.set(set, needs);
    }
    return needs;
}
/** Whether the keys are unknown because the locale that defines them cannot be read. */
function lacksBase({ reference }) {
    return reference.locale.base && reference.state !== 'read';
}
function wantedKeys(set) {
    const baseDecides = set.reference.locale.base && !set.compat && !lacksBase(set);
    return (0,catalog/* distinctKeys */.Pb)(baseDecides ? { ...set, catalogs: [] } : set);
}
function compare(set, catalog, wanted) {
    const { settings } = set;
    const locale = catalog.locale.name;
    const gaps = [];
    let present = 0;
    let translated = 0;
    for (const origin of wanted.values()) {
        const { key } = origin.entry;
        const entry = catalog.entries.get(key);
        if (entry) {
            present++;
            if (!(0,model_entry/* isBlank */.z3)(entry) || (0,exemptions/* mayBeEmpty */.u)(settings, locale, key))
                translated++;
        }
        else if (!(0,exemptions/* isIgnored */.p)(settings, 'STRUCTURE', locale, key)) {
            gaps.push({ key, segments: (0,model_entry/* segmentsOf */.OD)(origin.entry), origin });
        }
    }
    const extra = present === catalog.entries.size
        ? []
        : [...catalog.entries.values()].filter(({ key }) => !wanted.has(key));
    // With a base locale, only an entry that the base lacks can stand in a key's way.
    const rivals = set.reference.locale.base && !set.compat ? extra : catalog.entries.values();
    const clashing = gaps.length > 0 ? markClashes(gaps, new Shape(rivals)) : new Shape([]);
    const orphans = extra.filter((entry) => clashing.overlaps((0,model_entry/* segmentsOf */.OD)(entry)) === undefined);
    return { gaps, orphans, required: present + gaps.length, translated };
}
/** Returns the shape of the keys that found their place taken. */
function markClashes(gaps, taken) {
    for (const gap of gaps) {
        const clash = taken.overlaps(gap.segments);
        if (clash !== undefined)
            gap.clash = clash;
    }
    return new Shape(gaps.filter((gap) => gap.clash !== undefined).map((gap) => gap.origin.entry));
}


/***/ }),

/***/ 25036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   U: () => (/* binding */ EncodingError)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** Bytes that are no text. `text` is as much as could be read, for placing the offset. */
class EncodingError extends _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB {
    text;
    constructor(message, text, offset) {
        super(message, offset);
        this.text = text;
    }
}
const REMEDY = 'Save the file as UTF-8.';
/** Line ends stay as they are, so that offsets in the text lead back to the same bytes. */
function decode(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const encoding = detect(buffer);
    const text = encoding.charset === 'utf-8' ? decodeUtf8(buffer) : decodeUtf16(buffer, encoding);
    return { text: encoding.byteOrderMark ? text.slice(1) : text, encoding };
}
function detect(bytes) {
    const start = bytes.toString('hex', 0, 4);
    if (start === 'fffe0000' || start === '0000feff') {
        throw new EncodingError(`It is encoded as UTF-32. ${REMEDY}`, '', 0);
    }
    if (start.startsWith('efbbbf'))
        return { charset: 'utf-8', byteOrderMark: true };
    if (start.startsWith('fffe'))
        return { charset: 'utf-16le', byteOrderMark: true };
    if (start.startsWith('feff'))
        return { charset: 'utf-16be', byteOrderMark: true };
    // Every format has an ASCII character near its start, which in UTF-16 has a zero byte.
    const zero = bytes.subarray(0, 512).indexOf(0);
    if (zero === -1 || bytes.length % 2 === 1)
        return { charset: 'utf-8', byteOrderMark: false };
    let balance = 0;
    for (let at = zero; at < Math.min(bytes.length, 512); at++)
        if (bytes[at] === 0)
            balance += at % 2 ? 1 : -1;
    if (Math.abs(balance) * 16 < Math.min(bytes.length, 512))
        return { charset: 'utf-8', byteOrderMark: false };
    return { charset: balance > 0 ? 'utf-16le' : 'utf-16be', byteOrderMark: false };
}
function decodeUtf8(bytes) {
    const text = bytes.toString('utf8');
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return text;
    const mended = Buffer.from(text);
    const offset = bytes.toString('utf8', 0, bytes.findIndex((byte, at) => byte !== mended[at])).length;
    throw new EncodingError(`It is not valid UTF-8, and may be in Windows-1252 or another code page. ${REMEDY}`, text, offset);
}
function decodeUtf16(bytes, { charset }) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = (charset === 'utf-16be' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
    if (whole.length === bytes.length)
        return text;
    throw new EncodingError(`It is UTF-16 that ends inside a character. ${REMEDY}`, text, text.length);
}


/***/ }),

/***/ 53197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ commitSnapshot),
/* harmony export */   k: () => (/* binding */ baseSnapshot)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88045);


/** A commit's files, read from git objects. No path or link may leave the repository. */
function commitSnapshot(repository, commit) {
    return snapshotOf(repository, commit, new Map());
}
/** The base of a review, with each file under the name it has in `head`, or else in the working tree. */
async function baseSnapshot(repository, base, head) {
    const options = ['--no-relative', '--name-status', '-z', '--find-renames', '--diff-filter=R'];
    const output = await repository.run(['diff', ...options, base, ...(head ? [head] : []), '--']);
    const fields = output.toString().split('\0');
    const formerNames = new Map();
    for (let at = 0; at + 2 < fields.length; at += 3)
        formerNames.set(fields[at + 2] ?? '', fields[at + 1] ?? '');
    return snapshotOf(repository, base, formerNames);
}
function snapshotOf(repository, commit, formerNames) {
    function objectName(path) {
        const fromTop = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(repository.prefix, path);
        if (node_path__WEBPACK_IMPORTED_MODULE_0__.win32.isAbsolute(path) || fromTop.split('/')[0] === '..' || /[\n\r\0]/.test(path)) {
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .outsideRepository */ .__)(path);
        }
        const former = formerNames.get(fromTop);
        return `${commit}:${former === undefined || former.includes('\n') ? fromTop : former}\n`;
    }
    return {
        async read(paths) {
            const wanted = [...new Set(paths)];
            const request = wanted.map(objectName).join('');
            const ask = (mode) => repository.run(['cat-file', mode, '--follow-symlinks'], request);
            // Sizes come first, so that an oversized file is refused without being loaded.
            for (const { path, size } of replies(await ask('--batch-check'), wanted, false))
                (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .checkFileSize */ .cz)(path, size);
            const blobs = replies(await ask('--batch'), wanted, true);
            return new Map(Array.from(blobs, ({ path, body }) => [path, body]));
        },
    };
}
/** The blobs in the output of `git cat-file`. */
function* replies(output, paths, hasBodies) {
    let at = 0;
    for (const path of paths) {
        const lineEnd = output.indexOf('\n', at);
        const header = output.toString('utf8', at, lineEnd);
        at = lineEnd + 1;
        if (header.endsWith(' missing'))
            continue;
        const [kind, sizeText] = header.split(' ').slice(-2);
        const size = Number(sizeText);
        if (kind === 'symlink')
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .outsideRepository */ .__)(path);
        if (kind === 'tree' || kind === 'commit' || kind === 'loop')
            throw (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .notAFile */ .$y)(path);
        if (kind === 'blob')
            yield { path, size, body: output.subarray(at, at + size) };
        // The other kinds, a dangling link and a path through a file, are followed by the name asked for.
        if (hasBodies || kind !== 'blob')
            at += size + 1;
    }
}


/***/ }),

/***/ 28582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/storage/git/run.ts


/** Git ran and refused. */
class GitError extends errors/* UnuhiError */.Mz {
}
function runGit(folder, env, args, input = '') {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.spawn)('git', args, { cwd: folder, env: { ...env, GIT_TERMINAL_PROMPT: '0' } });
        const output = [];
        let complaint = '';
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.setEncoding('utf8').on('data', (text) => (complaint += text));
        child.on('error', (error) => {
            reject(new errors/* UnuhiError */.Mz(`Cannot run git (${error.message}). Install it, or put it on the PATH.`));
        });
        child.on('close', (code) => {
            if (code === 0)
                resolve(Buffer.concat(output));
            else
                reject(new GitError(`git ${args[0] ?? ''} failed: ${complaint.trim()}`));
        });
        // A git that stops before reading its input says why through its exit code.
        child.stdin.on('error', () => undefined).end(input);
    });
}

;// CONCATENATED MODULE: ./src/storage/git/repository.ts






/** A git clone, seen from a working folder in it. */
class Repository {
    #folder;
    #env;
    /** The top of the working tree. Absent when the folder is in no clone. */
    root;
    /** The way from the top to the working folder, ending in a slash unless it is empty. */
    prefix;
    constructor(folder, env, root, prefix = '') {
        this.#folder = folder;
        this.#env = env;
        this.root = root;
        this.prefix = prefix;
    }
    static async open(folder, env) {
        const found = await new Repository(folder, env).#ask('rev-parse', '--show-toplevel', '--show-prefix');
        const [root, prefix] = found?.split('\n') ?? [];
        return new Repository(folder, env, root, prefix);
    }
    run(args, input) {
        return runGit(this.#folder, this.#env, args, input);
    }
    /** The commit where `HEAD` left `ref`. */
    async mergeBase(ref) {
        const commit = await this.#ask('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`);
        if (commit === undefined) {
            throw new errors/* UnuhiError */.Mz(`Git knows no commit "${ref}". Fetch it, or name another, such as origin/main.`);
        }
        const base = await this.#ask('merge-base', commit, 'HEAD');
        if (base !== undefined)
            return base;
        throw new errors/* UnuhiError */.Mz(`"${ref}" and HEAD share no commit in this clone. If it is shallow, run git fetch --unshallow.`);
    }
    /**
     * Calls `use` with a repository that holds the commits. Absent ones are fetched into a scratch
     * repository that borrows the clone's objects, so the clone's refs and depth stay as they are.
     */
    async withCommits(commits, remote, use) {
        const odd = commits.find((commit) => !/^[0-9a-f]{40,64}$/.test(commit));
        if (odd !== undefined)
            throw new errors/* UnuhiError */.Mz(`"${odd}" is not a commit id.`);
        const canLend = await this.#holdsWholeCommits();
        const absent = canLend ? await this.#absent(commits) : [...new Set(commits)];
        if (absent.length === 0)
            return use(this);
        const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'unuhi-git-'));
        try {
            const scratch = new Repository(folder, this.#env, undefined, this.prefix);
            await scratch.run(['init', '--quiet', '--bare']);
            if (canLend)
                await this.#lendObjectsTo(folder);
            await scratch.#fetch(absent, remote, await this.#ask('remote', 'get-url', 'origin'));
            return await use(scratch);
        }
        finally {
            await (0,promises_.rm)(folder, { recursive: true, force: true });
        }
    }
    /** Git's answer, or nothing when it refuses. */
    async #ask(...args) {
        try {
            return (await this.run(args)).toString().replace(/\n$/, '');
        }
        catch (error) {
            if (error instanceof GitError)
                return undefined;
            throw error;
        }
    }
    /** A partial clone (a sparse checkout makes one) has commits without their files. */
    async #holdsWholeCommits() {
        if (this.root === undefined)
            return false;
        const partial = await this.#ask('config', '--get-regexp', String.raw `^remote\..*\.promisor$`);
        return partial === undefined;
    }
    async #absent(commits) {
        const wanted = [...new Set(commits)];
        const types = await this.run(['cat-file', '--batch-check=%(objecttype)'], `${wanted.join('\n')}\n`);
        const lines = types.toString().split('\n');
        return wanted.filter((_, index) => lines[index] !== 'commit');
    }
    async #lendObjectsTo(scratch) {
        const gitFolder = (0,external_node_path_.resolve)(this.#folder, (await this.#ask('rev-parse', '--git-common-dir')) ?? '.git');
        await (0,promises_.writeFile)((0,external_node_path_.join)(scratch, 'objects/info/alternates'), `${(0,external_node_path_.join)(gitFolder, 'objects')}\n`);
        const shallow = (0,external_node_path_.join)(gitFolder, 'shallow');
        if ((0,external_node_fs_.existsSync)(shallow))
            await (0,promises_.copyFile)(shallow, (0,external_node_path_.join)(scratch, 'shallow'));
    }
    /** The clone's `origin` is the second choice, for runners that reach the server only through a mirror. */
    async #fetch(commits, { url, token }, origin) {
        // The token goes through the environment, where no process list shows it, and only to its own server.
        const slot = Number(this.#env.GIT_CONFIG_COUNT ?? 0);
        const env = {
            ...this.#env,
            GIT_CONFIG_COUNT: String(slot + 1),
            [`GIT_CONFIG_KEY_${slot}`]: `http.${new URL(url).origin}/.extraheader`,
            [`GIT_CONFIG_VALUE_${slot}`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
        };
        const fetchFrom = (source) => runGit(this.#folder, env, ['fetch', '--quiet', '--no-tags', '--depth=1', '--', source, ...commits]);
        try {
            await fetchFrom(url);
        }
        catch (error) {
            await fetchFrom(origin ?? url).catch(() => {
                throw error;
            });
        }
    }
}


/***/ }),

/***/ 88045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ notAFile),
/* harmony export */   __: () => (/* binding */ outsideRepository),
/* harmony export */   cz: () => (/* binding */ checkFileSize)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);


function outsideRepository(path) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz(`${path} leads out of the repository. Name a file inside it.`);
}
function notAFile(path) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz(`${path} is not a file. Name the file itself.`);
}
function checkFileSize(path, bytes) {
    if (bytes <= _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes)
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz(`${path} is larger than the limit of ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes / 2 ** 20} MiB. Split it.`);
}


/***/ })

};
