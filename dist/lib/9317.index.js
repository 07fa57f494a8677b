export const id = 9317;
export const ids = [9317];
export const modules = {

/***/ 29317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  android: () => (/* binding */ android)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/entry-collector.ts
var entry_collector = __webpack_require__(5886);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/xml/comments.ts
var comments = __webpack_require__(78470);
;// CONCATENATED MODULE: ./src/formats/android/apostrophes.ts
const TOKEN = /\\[^]|["']/g;
const TOKEN_OR_ENTITY = /(?:\\|&#0*92;|&#x0*5[cC];)(?:&#?\w+;|[^])|["']|&(?:quot|apos|#0*3[49]|#x0*2[27]);/g;
const APOSTROPHE = /^(?:'|&apos;|&#0*39;|&#x0*27;)$/;
const QUOTE = /^(?:"|&quot;|&#0*34;|&#x0*22;)$/;
/** Puts a backslash before each apostrophe that aapt2 would refuse, and leaves all else as it is written. */
function escapeApostrophes(element, text) {
    const edits = [];
    let isQuoted = false;
    function visit({ children }) {
        for (const node of children) {
            if (node.kind === 'element') {
                // The tag of a span ends the quotes, and that of `<xliff:g>` does not.
                const isSpan = !node.name.includes(':');
                isQuoted &&= !isSpan;
                visit(node);
                isQuoted &&= !isSpan;
            }
            else if (node.kind !== 'comment') {
                const tokens = text
                    .slice(node.start, node.end)
                    .matchAll(node.kind === 'cdata' ? TOKEN : TOKEN_OR_ENTITY);
                for (const { 0: token, index } of tokens) {
                    const start = node.start + index;
                    if (QUOTE.test(token))
                        isQuoted = !isQuoted;
                    else if (!isQuoted && APOSTROPHE.test(token))
                        edits.push({ start, end: start, text: '\\' });
                }
            }
        }
    }
    visit(element);
    return edits;
}

// EXTERNAL MODULE: ./src/formats/android/details.ts
var android_details = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/formats/xml/parse.ts + 3 modules
var parse = __webpack_require__(99511);
;// CONCATENATED MODULE: ./src/formats/android/arguments.ts
const ARGUMENT = /%(?:[%n]|(?=[^])(?:(?<position>\d+(?:\$|$))|\d+|<\$?)?[-#+ ,(\d]*(?<letter>[^])?)/g;
/** aapt2 takes a text with one of these for a pattern of dates. */
const DATE_LETTER = /[DFKMWZkmwyz]/;
const UNNUMBERED = 'It has several arguments, and not all have a number. Write %1$s and %2$s, or if it takes no arguments, add formatted="false".';
/** Whether aapt2 refuses a text for its arguments. It counts more loosely than Java does. */
function hasUnnumberedArguments(text) {
    if (text.indexOf('%') === text.lastIndexOf('%'))
        return false;
    let amount = 0;
    let isUnnumbered = false;
    ARGUMENT.lastIndex = 0;
    for (let match = ARGUMENT.exec(text); match; match = ARGUMENT.exec(text)) {
        if (match[0] === '%%' || match[0] === '%n')
            continue;
        if (DATE_LETTER.test(match.groups?.letter ?? ''))
            return false;
        amount++;
        isUnnumbered ||= match.groups?.position === undefined;
    }
    return amount > 1 && isUnnumbered;
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/formats/android/keys.ts
var keys = __webpack_require__(41150);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/formats/android/prefixes.ts


const NAMESPACES = new Map([
    ['xliff', 'urn:oasis:names:tc:xliff:document:1.2'],
    ['tools', 'http://schemas.android.com/tools'],
]);
function declarationsIn({ attributes }, around = () => false) {
    if (!attributes.some(({ name }) => name.startsWith('xmlns:')))
        return around;
    const names = new Set(attributes.map(({ name }) => name));
    return (prefix) => names.has(`xmlns:${prefix}`) || around(prefix);
}
function refuseUndeclaredPrefixes(element, around) {
    const isDeclared = declarationsIn(element, around);
    requirePrefix(element, isDeclared);
    for (const attribute of element.attributes)
        requirePrefix(attribute, isDeclared);
    for (const node of element.children)
        if (node.kind === 'element')
            refuseUndeclaredPrefixes(node, isDeclared);
}
function requirePrefix({ name, start }, isDeclared) {
    if (!name.includes(':'))
        return;
    const prefix = name.slice(0, name.indexOf(':'));
    if (prefix === 'xml' || prefix === 'xmlns' || isDeclared(prefix))
        return;
    const declaration = `xmlns:${(0,wording/* shorten */.ml)(prefix, 60)}="${NAMESPACES.get(prefix) ?? '…'}"`;
    throw new errors/* ParseError */.mB(`The prefix ${(0,wording/* quote */.hD)(prefix)} is not declared. Add ${declaration} to <resources>.`, start);
}

// EXTERNAL MODULE: ./src/plurals/cldr.ts
var cldr = __webpack_require__(32726);
;// CONCATENATED MODULE: ./src/formats/android/text.ts

const NEEDS_COMPILING = /[\\'"<\t\n\r]| {2}|^[ @?]| $/;
const text_TOKEN = /\\u[\da-fA-F]{0,4}|\\[^]?|["']|[ \t\n\r]+/g;
const ESCAPES = { n: '\n', t: '\t' };
const ESCAPED_TAG = /<\/?[a-z]/i;
const RESOURCE_TYPES = `anim animator array attr bool color configVarying dimen drawable font fraction id integer
  interpolator layout macro menu mipmap navigation plurals raw string style styleable transition xml`.split(/\s+/);
const REFERENCE = new RegExp(`^(?:@null$|@empty$|@\\+?\\*?(?:[^:/]+:)?(?:${RESOURCE_TYPES.join('|')})/[^]|\\?\\*?(?:[^:/]+:)?(?:attr/[^]|[^/]*[^/:]$))`);
/** Spans stay in the value as tags. `source` is the text of the file. */
function compileText(element, source) {
    const only = element.children.length === 1 ? element.children[0] : undefined;
    if (only?.kind === 'text' && !NEEDS_COMPILING.test(only.value))
        return { value: only.value };
    const details = new android_details/* Details */.B_();
    const pieces = [];
    collectPieces(element, source, pieces, details, undefined);
    if (details.elements.length === 0) {
        const raw = trimEnd(trimStart(pieces.map((piece) => ('text' in piece ? piece.text : '')).join('')));
        details.isReference = REFERENCE.test(raw);
        if (details.isReference)
            return { value: raw, details };
        const [first, last] = [pieces[0], pieces.at(-1)];
        if (first && 'text' in first)
            first.text = trimStart(first.text);
        if (last && 'text' in last)
            last.text = trimEnd(last.text);
    }
    const value = joinPieces(pieces, details);
    const { fault, elements, protectedParts, isCdata, hasEscapedTags } = details;
    const hasDetails = fault !== undefined || elements.length + protectedParts.length > 0 || isCdata || hasEscapedTags;
    return hasDetails ? { value, details } : { value };
}
function collectPieces(parent, source, pieces, details, protectedBy) {
    let open;
    for (const node of parent.children) {
        if (node.kind === 'comment')
            continue;
        if (node.kind !== 'element') {
            details.isCdata ||= node.kind === 'cdata';
            details.hasEscapedTags ||= ESCAPED_TAG.test(node.value);
            if (open)
                open.text += node.value;
            else if (node.value !== '')
                pieces.push((open = { text: node.value, protectedBy }));
            continue;
        }
        open = undefined;
        if (node.name.includes(':')) {
            const protects = node.name.endsWith(':g');
            if (protects && protectedBy)
                details.fault ??= { kind: 'refused', reason: 'One <xliff:g> stands inside another. Remove one.' };
            collectPieces(node, source, pieces, details, protects ? node : protectedBy);
            continue;
        }
        details.elements.push(node.name);
        pieces.push({ tag: source.slice(node.start, node.contentStart).replace(/\s+/g, ' ') });
        collectPieces(node, source, pieces, details, protectedBy);
        if (node.contentStart < node.end)
            pieces.push({ tag: `</${node.name}>` });
    }
}
function joinPieces(pieces, details) {
    let value = '';
    let isQuoted = false;
    let followsSpace = false;
    const refuse = (kind, reason, length) => (details.fault ??= {
        kind,
        reason,
        range: { start: value.length, end: value.length + length },
    });
    for (const piece of pieces) {
        if ('tag' in piece) {
            // Each tag ends the quotes, and starts a new run of spaces.
            [isQuoted, followsSpace] = [false, false];
            value += piece.tag;
            continue;
        }
        const { text, protectedBy } = piece;
        const start = value.length;
        let done = 0;
        for (const { 0: token, index } of text.matchAll(text_TOKEN)) {
            if (index > done)
                followsSpace = false;
            value += text.slice(done, index);
            done = index + token.length;
            const isLooseSpace = !isQuoted && token.trim() === '';
            if (isLooseSpace)
                value += followsSpace ? '' : ' ';
            else if (token === '"')
                isQuoted = !isQuoted;
            else if (token.startsWith('\\u') && token.length < '\\u0000'.length && done < text.length) {
                refuse('refused', 'Four hexadecimal digits must follow \\u. A backslash is written \\\\.', token.length);
                value += token;
            }
            else {
                if (token === "'" && !isQuoted)
                    refuse('apostrophe', "An apostrophe needs a backslash before it. Write \\'.", 1);
                value += token.startsWith('\\') ? unescaped(token) : token;
            }
            followsSpace = isLooseSpace;
        }
        if (done < text.length)
            followsSpace = false;
        value += text.slice(done);
        if (protectedBy)
            details.protectedParts.push({ attributes: protectedBy.attributes, text: value.slice(start) });
    }
    return value;
}
function unescaped(escape) {
    if (escape.startsWith('\\u'))
        return String.fromCharCode(Number.parseInt(`0${escape.slice(2)}`, 16));
    return ESCAPES[escape.slice(1)] ?? escape.slice(1);
}
/** JavaScript's own trimming would also take a no-break space. */
function trimStart(text) {
    return text.replace(/^[ \t\n\r]+/, '');
}
function trimEnd(text) {
    let end = text.length;
    while (end > 0 && ' \t\n\r'.includes(text.charAt(end - 1)))
        end--;
    return text.slice(0, end);
}

;// CONCATENATED MODULE: ./src/formats/android/resources.ts
// The elements of a resource file, and what aapt2 demands of their structure.






const KINDS = new Map([
    ['string', 'string'],
    ['plurals', 'plurals'],
    ['string-array', 'array'],
    ['array', 'array'],
]);
const KINDS_OF_MOKO = new Map([
    ['string', 'string'],
    ['plural', 'plurals'],
    ['plurals', 'plurals'],
]);
const MARKS = ['skip', 'eat-comment'];
const OTHER_ELEMENTS = new Set([
    ...RESOURCE_TYPES,
    ...MARKS,
    ...`add-resource bag declare-styleable integer-array item java-symbol overlayable public public-group
  staging-public-group staging-public-group-final symbol`.split(/\s+/),
]);
const QUANTITIES = cldr/* PLURAL_CATEGORIES */.MT;
/** Nothing for a child of the root that holds no text, such as a colour. */
function resourceOf(element, compiler) {
    const isString = element.name === 'item' && (0,nodes/* attributeOf */.w4)(element, 'type') === 'string';
    const kind = compiler === 'moko' ? KINDS_OF_MOKO.get(element.name) : isString ? 'string' : KINDS.get(element.name);
    if (!kind) {
        if (compiler === 'moko' || OTHER_ELEMENTS.has(element.name) || element.name.includes(':'))
            return undefined;
        const message = `<${(0,wording/* shorten */.ml)(element.name, 60)}> is no kind of resource. A text stands in <string>, <plurals> or <string-array>.`;
        throw new errors/* ParseError */.mB(message, element.start);
    }
    const name = (0,nodes/* attributeOf */.w4)(element, 'name')?.trim();
    if (!name)
        throw new errors/* ParseError */.mB(`This <${element.name}> has no name. Give it one.`, element.start);
    const product = (0,nodes/* attributeOf */.w4)(element, 'product');
    const stem = product && product !== 'default' ? `${name}@${product}` : name;
    if (kind === 'string')
        return { kind, stem, element, holders: [{ key: stem, element }] };
    const holders = itemsOf(element).map((item, index) => ({
        key: (0,keys/* memberKey */.S7)(stem, kind === 'array' ? index : quantityOf(item)),
        element: item,
    }));
    return { kind, stem, element, holders };
}
function itemsOf(parent) {
    const items = (0,nodes/* childrenOf */.LU)(parent).filter(({ name }) => !MARKS.includes(name));
    const stranger = items.find(({ name }) => name !== 'item');
    if (!stranger)
        return items;
    throw new errors/* ParseError */.mB(`<${parent.name}> can hold only <item>. Rename or remove this element.`, stranger.start);
}
function quantityOf(item) {
    const quantity = (0,nodes/* attributeOf */.w4)(item, 'quantity')?.trim();
    if (quantity !== undefined && QUANTITIES.includes(quantity))
        return quantity;
    const fault = quantity === undefined ? 'This <item> has no quantity.' : `${(0,wording/* quote */.hD)(quantity)} is no quantity.`;
    throw new errors/* ParseError */.mB(`${fault} Write ${(0,wording/* list */.p_)(QUANTITIES, 'or')}.`, item.start);
}
/** Whether an attribute that is true by default is switched off. */
function isSwitchedOff(element, name) {
    const attribute = element.attributes.find((one) => one.name === name);
    if (!attribute)
        return false;
    const value = attribute.value.trim();
    if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(value))
        return /^f/i.test(value);
    throw new errors/* ParseError */.mB(`${name} cannot be ${(0,wording/* quote */.hD)(value)}. Write true or false.`, attribute.start);
}
function requireRoot({ name, start }) {
    if (name === 'resources')
        return;
    throw new errors/* ParseError */.mB("The root element of Android's resources is <resources>. Check the format of the set.", start);
}
/** The first text among the nodes that is no white space. */
function looseTextIn(nodes, text) {
    for (const node of nodes) {
        if (node.kind === 'element' || node.kind === 'comment' || !/[^ \t\n\r]/.test(node.value))
            continue;
        return {
            statement: `The text ${(0,wording/* quote */.hD)((0,wording/* shorten */.ml)(node.value.trim(), 40))} stands between resources`,
            offset: node.start + text.slice(node.start, node.end).search(/[^ \t\n\r]/),
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/formats/android/multiplatform.ts
// The text that an element stands for where aapt2 does not read it.



const COMPOSE_ESCAPE = /\\(?:u[\da-fA-F]{4}|[nt\\'"])/g;
const MOKO_ESCAPE = /\\(?:u[\da-fA-F]{4}|[nt\\'"?@])/g;
/** Compose keeps quotes and white space, drops tags, and knows only `\n`, `\t`, `\uXXXX` and `\\`. */
function compileComposeText(element) {
    const details = new android_details/* Details */.B_();
    details.isCdata = element.children.some(({ kind }) => kind === 'cdata');
    let lost = 0;
    const value = (0,nodes/* allTextOf */.i$)(element).replace(COMPOSE_ESCAPE, (escape, offset) => {
        if (!/['"]/.test(escape)) {
            lost += escape.length - 1;
            return unescaped(escape);
        }
        const reason = 'Compose Multiplatform shows a backslash that stands before a quote. Remove it.';
        details.fault ??= { kind: 'backslash', reason, range: { start: offset - lost, end: offset - lost + 2 } };
        return escape;
    });
    return details.fault || details.isCdata ? { value, details } : { value };
}
/** moko-resources drops tags, joins lines, and takes a quote for text with or without a backslash. */
function compileMokoText(element) {
    const written = (0,nodes/* allTextOf */.i$)(element);
    const joined = written.replace(/[ \t\r\n]+/g, (space, offset) => {
        if (!space.includes('\n'))
            return space;
        return offset === 0 || offset + space.length === written.length ? '' : ' ';
    });
    const value = joined.replace(MOKO_ESCAPE, unescaped);
    if (!element.children.some(({ kind }) => kind === 'cdata'))
        return { value };
    const details = new android_details/* Details */.B_();
    details.isCdata = true;
    return { value, details };
}

;// CONCATENATED MODULE: ./src/formats/android/read.ts











const MOST_BYTES = 0x7fff;
/** What an item of a plain `<array>` can be instead of text: a number, a size, a colour or a truth value. */
const TYPED_ITEM = /^(?:-?[\d.]{1,20}(?:[a-z]{2,3}|%p?)?|0x[\da-f]+|#[\da-f]{3,8}|true|false)$/i;
const COMPILERS = { aapt2: compileText, compose: compileComposeText, moko: compileMokoText };
function readResources(text, { path, options }, add) {
    const compiler = (0,android_details/* compilerOf */.Lx)(path);
    const notices = [];
    const checkBetween = ({ children }) => {
        const loose = looseTextIn(children, text);
        if (!loose)
            return;
        const { statement, offset } = loose;
        if (options.legacy !== 'true')
            throw new errors/* ParseError */.mB(`${statement}, which aapt2 refuses. Remove it.`, offset);
        // Gradle hands aapt2 a merged file, into which it copies only the elements.
        if (notices.length === 0)
            notices.push({ message: `${statement}. Gradle drops it.`, offset });
    };
    let file;
    const root = (0,parse/* parseXml */.N)(text, (element, parent, ancestors) => {
        if (ancestors.length > 1)
            return false;
        file ??= factsOf(parent, text, compiler);
        if (compiler === 'aapt2') {
            checkBetween(parent);
            refuseUndeclaredPrefixes(element, file.isDeclared);
        }
        const comment = commentAbove(element, parent, text);
        if (parent.children.length > 0)
            parent.children.length = 0;
        const resource = resourceOf(element, compiler);
        if (!resource)
            return true;
        for (const holder of resource.holders)
            add(entryOf(resource, holder, file, comment));
        return true;
    });
    requireRoot(root);
    if (compiler === 'aapt2') {
        checkBetween(root);
        refuseUndeclaredPrefixes(root);
    }
    return notices;
}
function factsOf(root, text, compiler) {
    requireRoot(root);
    return {
        text,
        compiler,
        isDeclared: declarationsIn(root),
        isUntranslatable: (0,nodes/* attributeOf */.w4)(root, 'translatable') === 'false',
    };
}
/** A comment on the lines directly above a resource is its note for translators. */
function commentAbove(element, { children }, text) {
    const comment = children.at(-2);
    if (comment?.kind !== 'comment' || (0,lines/* indentBefore */.YF)(text, comment.start) === undefined)
        return undefined;
    return text.slice(comment.end, element.start).split('\n').length > 2 ? undefined : comment.value.trim();
}
function entryOf(resource, { key, element }, file, comment) {
    const compiled = COMPILERS[file.compiler](element, file.text);
    const { value } = compiled;
    let details = withAttributes(compiled.details, resource.element, file);
    const fault = file.compiler === 'aapt2' ? faultOf(resource, value, details) : undefined;
    if (fault)
        (details ??= new android_details/* Details */.B_()).fault ??= fault;
    const entry = {
        key,
        value,
        offset: element.start,
        valueOffset: element.contentStart,
        valueEnd: element.contentEnd,
        comment,
        native: details,
    };
    if (details?.isReference || (resource.element.name === 'array' && TYPED_ITEM.test(value)))
        entry.opaque = true;
    return entry;
}
function withAttributes(known, element, file) {
    if (element.attributes.length === 1 && !file.isUntranslatable)
        return known;
    const details = known ?? new android_details/* Details */.B_();
    details.isUnformatted = isSwitchedOff(element, 'formatted');
    details.isUntranslatable = isSwitchedOff(element, 'translatable') || file.isUntranslatable;
    details.ignoredByLint = (0,nodes/* attributeOf */.w4)(element, 'tools:ignore') ?? '';
    return details;
}
function faultOf({ kind, stem, element }, value, details) {
    const objection = (0,keys/* objectionToName */.qx)((0,keys/* splitStem */.cw)(stem).name);
    if (objection !== undefined)
        return { kind: 'refused', reason: `${objection} Rename it.` };
    if (value.length * 3 > MOST_BYTES && Buffer.byteLength(value) > MOST_BYTES) {
        const reason = 'A text can have at most 32,767 bytes. Split it, or move it to a file under res/raw.';
        return { kind: 'refused', reason };
    }
    const isChecked = kind === 'string' &&
        !details?.isUnformatted &&
        !details?.elements.length &&
        !(details?.isUntranslatable && isSwitchedOff(element, 'translatable'));
    return isChecked && hasUnnumberedArguments(value) ? { kind: 'unnumbered', reason: UNNUMBERED } : undefined;
}

// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/formats/android/spell.ts
// Writes a value as the content of an element, so that it compiles to just that value.




const TAG = /(<\/?[A-Za-z][\w.-]{0,60}(?: [^<>]{0,2000})?\/?>)/;
/** The tags that Android shows as styles. */
const STYLES = 'a annotation b big font i li marquee small strike sub sup tt u'.split(' ');
const UNWRITABLE = /[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const spell_ESCAPES = { '\n': '\\n', '\t': '\\t' };
function spellValue(value, spelling) {
    const { writer, compiler, isQuoted, model } = spelling;
    const asText = (escaped) => writer.content(escaped, model?.isCdata);
    if (compiler !== 'aapt2') {
        // Compose shows a backslash before a quote as it is.
        const backslash = compiler === 'compose' ? /\\(?!['"])/g : /\\/g;
        const escaped = value.replace(backslash, '\\\\').replace(UNWRITABLE, escapeOf);
        return { content: asText(escaped), hasSpans: false };
    }
    const marked = withElements(value, spelling);
    if (marked)
        return marked;
    const escaped = isQuoted
        ? `"${value.replace(/["\\]/g, '\\$&').replace(UNWRITABLE, escapeOf)}"`
        : withSafeEnds(escapeText(value));
    return { content: asText(escaped), hasSpans: false };
}
/** Nothing when the value needs no element, or its tags are not well formed. */
function withElements(value, spelling) {
    const { model, hasXliff } = spelling;
    const names = new Set([...(model?.elements ?? []), ...(model?.hasEscapedTags ? [] : STYLES)]);
    const parts = [''];
    for (const [index, part] of value.split(TAG).entries()) {
        if (index % 2 === 1 && names.has(/[\w.-]+/.exec(part)?.[0] ?? ''))
            parts.push(part, '');
        else
            parts.push(`${parts.pop() ?? ''}${part}`);
    }
    const hasSpans = parts.length > 1;
    const waiting = hasXliff ? (model?.protectedParts.filter(({ text }) => text.trim() !== '') ?? []) : [];
    if (!hasSpans && waiting.length === 0)
        return undefined;
    const inner = parts
        .map((part, index) => (index % 2 === 1 ? part : withProtection(part, waiting, spelling)))
        .join('');
    const content = hasSpans ? inner : withSafeEnds(inner);
    return compilesTo(content, value) ? { content, hasSpans } : undefined;
}
/** Wraps the parts that the model protects, and takes them off the `waiting` list. */
function withProtection(text, waiting, { writer }) {
    const spell = (part) => writer.content(escapeText(part));
    let content = '';
    let done = 0;
    const found = waiting.map((part) => ({ part, at: text.indexOf(part.text) })).sort((a, b) => a.at - b.at);
    for (const { part } of found) {
        const at = text.indexOf(part.text, done);
        if (at === -1)
            continue;
        const attributes = part.attributes.map(({ name, value }) => ` ${writer.attribute(name, value)}`).join('');
        content += `${spell(text.slice(done, at))}<xliff:g${attributes}>${spell(part.text)}</xliff:g>`;
        done = at + part.text.length;
        waiting.splice(waiting.indexOf(part), 1);
    }
    return content + spell(text.slice(done));
}
function compilesTo(content, value) {
    const text = `<string>${content}</string>`;
    try {
        const compiled = compileText((0,parse/* parseXml */.N)(text), text);
        return compiled.value === value && !compiled.details?.isReference;
    }
    catch (error) {
        (0,bugs/* rethrowBug */.S$)(error);
        return false;
    }
}
function escapeText(text) {
    return text
        .replace(/["'\\]/g, '\\$&')
        .replace(UNWRITABLE, escapeOf)
        .replace(/(?<= ) /g, escapeOf);
}
/** A space at an end would be trimmed, and a first "@" or "?" would name another resource. */
function withSafeEnds(escaped) {
    return escaped.replace(/^ | $/g, escapeOf).replace(/^[@?]/, '\\$&');
}
function escapeOf(character) {
    return spell_ESCAPES[character] ?? (0,escapes/* unicodeEscape */.RT)(character, 'upper');
}

;// CONCATENATED MODULE: ./src/formats/android/file.ts








/** A file that is being edited. */
class ResourceFile {
    text;
    compiler;
    root;
    writer;
    resources;
    #context;
    #byKey = new Map();
    #byStem = new Map();
    #sources;
    constructor(text, context) {
        this.text = text;
        this.#context = context;
        this.compiler = (0,android_details/* compilerOf */.Lx)(context.path);
        this.root = (0,parse/* parseXml */.N)(text);
        this.writer = new edit/* XmlWriter */.Bi(text, this.root, context, '    ');
        this.resources = (0,nodes/* childrenOf */.LU)(this.root).flatMap((element) => resourceOf(element, this.compiler) ?? []);
        for (const resource of this.resources) {
            this.#byStem.set(idOf(resource), resource);
            for (const { key, element } of resource.holders)
                this.#byKey.set(key, { resource, element });
        }
    }
    holderOf(key) {
        return this.#byKey.get(key);
    }
    resourceFor(key) {
        return this.#byStem.get(idOf(key));
    }
    /** Older versions of moko-resources know only `<plural>`, and newer ones both names. */
    get pluralTag() {
        const usesLongName = [this.text, this.#context.referenceText].some((text) => text?.includes('<plurals'));
        return this.compiler === 'moko' && !usesLongName ? 'plural' : 'plurals';
    }
    /** The reference locale's entry. */
    sourceOf(key) {
        if (!this.#sources) {
            const sources = (this.#sources = new Map());
            const { referenceText = '' } = this.#context;
            if (referenceText.trim() !== '')
                readResources(referenceText, this.#context, (entry) => sources.set(entry.key, entry));
        }
        return this.#sources.get(key);
    }
    /** `needsMark` says that a `<string>` with this content compiles only with `formatted="false"`. */
    spell(value, model, peer) {
        const written = peer ? this.text.slice(peer.contentStart, peer.contentEnd) : '';
        const { content, hasSpans } = spellValue(value, {
            writer: this.writer,
            compiler: this.compiler,
            hasXliff: (0,nodes/* attributeOf */.w4)(this.root, 'xmlns:xliff') !== undefined,
            isQuoted: written.startsWith('"') && written.endsWith('"'),
            model,
        });
        return { content, needsMark: this.compiler === 'aapt2' && !hasSpans && hasUnnumberedArguments(value) };
    }
}
/** The same for all keys of one resource. */
function idOf({ kind, stem }) {
    return `${kind}/${stem}`;
}

;// CONCATENATED MODULE: ./src/formats/android/insert.ts








const insert_QUANTITIES = cldr/* PLURAL_CATEGORIES */.MT;
const insert = (text, changes, context) => {
    const file = new ResourceFile(text, context);
    const leads = leadsIn(text, context);
    const appended = [];
    const edits = [...(0,collections/* groupBy */.$z)(changes, ({ key }) => idOf((0,keys/* readKey */.YZ)(key))).values()].flatMap((group) => {
        const own = group.toSorted((a, b) => rankOf(a.key) - rankOf(b.key));
        const [first] = group;
        const key = (0,keys/* readKey */.YZ)(first.key);
        const existing = file.resourceFor(key);
        const objection = objectionTo(file, key, own, context);
        if (objection !== undefined) {
            for (const change of own)
                context.refuse(change, objection);
            return [];
        }
        if (existing)
            return addItems(file, existing, own);
        const beside = (0,spans/* besideNeighbour */.EE)(first, (one) => file.holderOf(one)?.resource, file.resources.at(-1));
        const lines = resourceLines(file, key, own, beside?.neighbour.holders[0]?.element);
        if (!beside) {
            for (const line of lines)
                appended.push(line);
            return [];
        }
        const { element } = beside.neighbour;
        return (0,spans/* insertBeside */.s6)(text, { neighbour: leads(element, beside.side), side: beside.side }, lines);
    });
    return appended.length > 0 ? [file.writer.append(file.root, appended)] : edits;
};
/** An element with its comments on one side, so that nothing comes between them. */
function leadsIn(text, context) {
    const sites = new Map(text.includes('<!--') ? comments/* xmlComments */.a.sitesIn(text, context).map((site) => [site.start, site]) : []);
    return ({ start, end }, side) => {
        const { above, beside } = sites.get(start) ?? {};
        const lead = side === 'before' && above && above.start < above.end ? text.indexOf('<', above.start) : start;
        return { start: lead, end: beside?.end ?? end };
    };
}
function rankOf(key) {
    const { kind, member } = (0,keys/* readKey */.YZ)(key);
    return kind === 'plurals' ? insert_QUANTITIES.indexOf(member) : Number(member);
}
/** Android takes an array or a plural whole from one locale, so half of one is worse than none. */
function objectionTo(file, key, changes, { locale, reference }) {
    const { kind, stem } = key;
    const existing = file.resourceFor(key);
    const members = changes.map((change) => (0,keys/* readKey */.YZ)(change.key).member);
    if (kind === 'array') {
        if (file.compiler === 'moko')
            return 'moko-resources has no arrays.';
        const length = existing?.holders.length ?? 0;
        if (members.some((member, index) => Number(member) !== length + index))
            return 'The array lacks an item before this one.';
        if (!existing && !reference && file.sourceOf((0,keys/* memberKey */.S7)(stem, members.length)))
            return "The array would be shorter than its source's, which can crash the app. Give all its items at once.";
    }
    if (existing)
        return undefined;
    if (kind === 'plurals' && !members.includes('other') && file.sourceOf((0,keys/* memberKey */.S7)(stem, 'other'))) {
        const forms = [...((0,cldr/* pluralRulesOf */.fW)(locale)?.numbers.keys() ?? ['other'])];
        if (!forms.every((form) => members.includes(form)))
            return 'Without the form "other", the app would crash on some numbers. Give that form too.';
    }
    return (0,keys/* objectionToName */.qx)((0,keys/* splitStem */.cw)(stem).name) ?? file.writer.objection(stem);
}
function addItems(file, { element, holders }, changes) {
    const line = (change) => itemLine(file, change, holders[0]?.element);
    const [first] = holders;
    if (!first)
        return [file.writer.append(element, changes.map(line))];
    return changes.map((change) => {
        const earlier = holders.findLast(({ key }) => rankOf(key) < rankOf(change.key));
        const neighbour = (earlier ?? first).element;
        return (0,spans/* insertBeside */.s6)(file.text, { neighbour, side: earlier ? 'after' : 'before' }, [line(change)]);
    });
}
function resourceLines(file, { kind, stem }, changes, peer) {
    const { writer } = file;
    const [first] = changes;
    const { name, product } = (0,keys/* splitStem */.cw)(stem);
    const model = (0,android_details/* detailsOf */.cz)(first.origin);
    const attributes = [
        writer.attribute('name', name),
        ...(product === undefined ? [] : [writer.attribute('product', product)]),
        ...(model?.isUntranslatable ? ['translatable="false"'] : []),
        ...(first.fromSet !== undefined ? lintAttributes(file, model?.ignoredByLint) : []),
    ].join(' ');
    if (kind === 'string') {
        const { content, needsMark } = contentOf(file, first, peer);
        const mark = needsMark || model?.isUnformatted ? ' formatted="false"' : '';
        return [`<string ${attributes}${mark}>${content}</string>`];
    }
    const tag = kind === 'plurals' ? file.pluralTag : changes.some(isTyped) ? 'array' : 'string-array';
    const items = changes.map((change) => writer.step + itemLine(file, change, peer));
    return [`<${tag} ${attributes}>`, ...items, `</${tag}>`];
}
function lintAttributes({ root, writer }, checks = '') {
    const isDeclared = (0,nodes/* attributeOf */.w4)(root, 'xmlns:tools') !== undefined;
    return checks !== '' && isDeclared ? [writer.attribute('tools:ignore', checks)] : [];
}
/** Whether it copies an item that is a number, say, which only a plain `<array>` keeps as one. */
function isTyped({ origin, value }) {
    return origin?.opaque === true && origin.value === value && !(0,android_details/* detailsOf */.cz)(origin)?.isReference;
}
function itemLine(file, change, peer) {
    const { kind, member } = (0,keys/* readKey */.YZ)(change.key);
    const quantity = kind === 'plurals' ? ` quantity="${member}"` : '';
    return `<item${quantity}>${contentOf(file, change, peer).content}</item>`;
}
function contentOf(file, change, peer) {
    const { value, origin } = change;
    const model = (0,android_details/* detailsOf */.cz)(origin);
    if (model?.isReference && value === origin?.value)
        return { content: file.writer.content(value), needsMark: false };
    return file.spell(value, model, isTyped(change) ? undefined : peer);
}

;// CONCATENATED MODULE: ./src/formats/android/index.ts













const XLIFF = ' xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2"';
const android = {
    parse(text, context, take) {
        const { entries, add } = (0,entry_collector/* entryCollector */.E)(take);
        const notices = text.trim() === '' ? undefined : readResources(text, context, add);
        return notices?.length ? { entries, notices } : { entries };
    },
    set(text, changes, context) {
        const file = new ResourceFile(text, context);
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const holder = file.holderOf(key);
            if (!holder)
                return declining/* NO_SUCH_KEY */.yQ;
            const { resource, element } = holder;
            const present = compileText(element, text);
            if (file.compiler === 'aapt2' &&
                present.details?.fault?.kind === 'apostrophe' &&
                present.value === value)
                return escapeApostrophes(element, text);
            const model = present.details ?? (0,android_details/* detailsOf */.cz)(file.sourceOf(key));
            const { content, needsMark } = file.spell(value, model, element);
            const isMarked = needsMark && resource.kind === 'string';
            return [
                ...(isMarked ? file.writer.setAttribute(element, 'formatted', 'false') : []),
                file.writer.setContent(element, content),
            ];
        });
    },
    insert: insert,
    remove(text, changes, context) {
        const byKey = new Map(changes.map((change) => [change.key, change]));
        const doomed = new ResourceFile(text, context).resources.flatMap(({ kind, element, holders }) => {
            const lastKept = holders.findLastIndex(({ key }) => !byKey.has(key));
            if (lastKept === -1)
                return holders.length > 0 ? element : [];
            return holders.flatMap((holder, index) => {
                const change = byKey.get(holder.key);
                if (!change)
                    return [];
                if (kind !== 'array' || index > lastKept)
                    return holder.element;
                context.refuse(change, 'The later items of its array would get other numbers.');
                return [];
            });
        });
        return (0,spans/* removeSpans */.Uc)(text, doomed);
    },
    rename(text, changes, context) {
        const file = new ResourceFile(text, context);
        return [...(0,collections/* groupBy */.$z)(changes, ({ key }) => file.holderOf(key)?.resource)].flatMap(([resource, own]) => {
            const key = (0,keys/* readKey */.YZ)(own[0]?.segments.join('.') ?? '');
            const objection = resource ? objectionToRenaming(file, resource, own) : declining/* NO_SUCH_KEY */.yQ;
            if (objection !== undefined)
                for (const change of own)
                    context.refuse(change, objection);
            if (!resource || objection !== undefined)
                return [];
            return file.writer.setAttribute(resource.element, 'name', (0,keys/* splitStem */.cw)(key.stem).name);
        });
    },
    comments: comments/* xmlComments */.a,
    create(_, model) {
        const root = `<resources${model.includes('<xliff:g') ? XLIFF : ''}>`;
        return ['<?xml version="1.0" encoding="utf-8"?>', root, '</resources>', ''].join((0,lines/* lineEndNear */.UE)(model));
    },
};
function objectionToRenaming(file, resource, changes) {
    const targets = changes.map(({ key, segments }) => ({ old: (0,keys/* readKey */.YZ)(key), ...(0,keys/* readKey */.YZ)(segments.join('.')) }));
    const [first] = targets;
    const { name, product } = (0,keys/* splitStem */.cw)(first.stem);
    const isWhole = changes.length === resource.holders.length &&
        targets.every(({ old, stem, member }) => stem === first.stem && member === old.member);
    if (!isWhole)
        return 'A plural or an array can be renamed only as a whole, and stays what it is.';
    if (product !== (0,keys/* splitStem */.cw)(resource.stem).product)
        return 'A text for a product can be renamed only for the same.';
    return file.resourceFor(first) ? 'An empty resource has this name.' : (0,keys/* objectionToName */.qx)(name);
}


/***/ }),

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

/***/ 78470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ xmlComments)
/* harmony export */ });
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32852);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20959);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99511);



const ONLY_A_COMMENT = /^\s*(?:<!--(?:(?!--).)*-->\s*)?$/;
const xmlComments = {
    sitesIn: (text) => (text.trim() === '' ? [] : sitesInElement(text, (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseLenientXml */ .a)(text))),
    spell: (line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`,
};
function sitesInElement(text, { children }) {
    const nodes = children.filter(({ kind }) => kind === 'element' || kind === 'comment');
    return nodes.flatMap((node, index) => {
        if (node.kind !== 'element')
            return [];
        const site = { start: node.start, group: undefined };
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, node.start) !== undefined) {
            const end = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, node.start);
            let start = end;
            for (let at = index - 1; at >= 0; at--) {
                const earlier = nodes[at];
                if (earlier?.kind !== 'comment' || (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .nextLineStart */ .mt)(text, earlier.end) !== start)
                    break;
                if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, earlier.start) === undefined)
                    break;
                start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, earlier.start);
            }
            site.above = { start, end };
            const rest = (0,_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfLine */ .wB)(text, node.end);
            if (ONLY_A_COMMENT.test(text.slice(rest.start, rest.end)))
                site.beside = rest;
        }
        return [site, ...sitesInElement(text, node)];
    });
}


/***/ })

};
