export const id = 9286;
export const ids = [9286];
export const modules = {

/***/ 99286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  unsafeFault: () => (/* binding */ unsafeFault)
});

// EXTERNAL MODULE: ./node_modules/parse5/dist/index.js + 18 modules
var dist = __webpack_require__(30282);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/messages/markup.ts + 1 modules
var markup = __webpack_require__(24007);
// EXTERNAL MODULE: ./src/messages/unsafe/active-elements.ts
var active_elements = __webpack_require__(82203);
;// CONCATENATED MODULE: ./src/messages/unsafe/hazard.ts
const DIALOG_TEXT = new RegExp(String.raw `\b(alert|confirm|prompt)\( *(?:${[
    // Java's MessageFormat doubles each apostrophe. Were they not undone, the text would be code, so it may call nothing.
    /''(?:[^'"`\\<&*()=\n\r]|\\'')+''/,
    /'(?:[^'"`\\<&*\n\r]|\\['"n]|& )*'/,
    /"(?:[^'"`\\<&*\n\r]|\\['"n]|& |(?<=\p{L})'(?=\p{L}))*"/u,
]
    .map(({ source }) => source)
    .join('|')})`, 'gu');
const OWN_SITE = 'https://own.invalid/';
const OPENED_PAGE = /\b(window\.open\(|location\.href *=) *(['"])([\w.:/?=#%-]*)\2/g;
/** Code without what a translator rightly changes: spaces, a dialog's text, the page of a site, an argument's number. */
function essenceOfCode(code) {
    return code
        .replace(DIALOG_TEXT, '$1(')
        .replace(OPENED_PAGE, (_, call, mark, page) => call + mark + siteOf(page) + mark)
        .replace(/%\d\$/g, '%')
        .replace(/[ \t]+/g, ' ')
        .replace(/ ?([^\w ]) ?/g, '$1')
        .trim()
        .replace(/;$/, '');
}
/** The host of a web address, and all of any other. */
function siteOf(address) {
    const url = URL.canParse(address, OWN_SITE) ? new URL(address, OWN_SITE) : undefined;
    return url?.protocol.startsWith('http') ? url.host : address;
}

;// CONCATENATED MODULE: ./src/messages/unsafe/start-tags.ts

/** The page goes on after a text, and so ends a tag or a quotation that the text leaves open. */
const REST_OF_PAGE = '\n>"\'>';
const CHUNK_LENGTH = 256;
/** parse5 compares each attribute of a tag with all before it. */
const MOST_ATTRIBUTES = 2000;
/** After one of these, what looks like the inside of a tag or comment may be none: raw text, Markdown's code, a plural. */
const OTHER_READING = /<\/(?:textarea|title|xmp|no(?:script|embed|frames)|style|script|iframe)|\]\]>|[`\\|\n]/i;
/** Markdown shows any other tag as text, and reads the tags within it. */
const WELL_FORMED = /^<[a-z][a-z\d-]*(?: +[a-z_:][\w.:-]*(?:=(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)* *\/?>$/i;
/** Tokens, not a tree: which tags a tree drops depends on the page around the text. */
class TagReader extends dist/* Tokenizer */._F {
    get hasTooManyAttributes() {
        const token = this.currentToken;
        return token !== null && 'attrs' in token && token.attrs.length > MOST_ATTRIBUTES;
    }
}
/** The tag that starts at an offset, as a browser reads it. Nothing if that would take too long. */
function startTagAt(text, start) {
    const tokens = [];
    const passOver = () => undefined;
    const reader = new TagReader({ sourceCodeLocationInfo: true }, {
        onStartTag(token) {
            tokens.push(token);
            reader.pause();
        },
        onEndTag: passOver,
        onComment: passOver,
        onDoctype: passOver,
        onEof: passOver,
        onCharacter: passOver,
        onNullCharacter: passOver,
        onWhitespaceCharacter: passOver,
    });
    for (let at = start; at < text.length && tokens.length === 0; at += CHUNK_LENGTH) {
        if (reader.hasTooManyAttributes)
            return undefined;
        reader.write(text.slice(at, at + CHUNK_LENGTH), false);
    }
    if (tokens.length === 0)
        reader.write(REST_OF_PAGE, true);
    const [token] = tokens;
    if (!token)
        return undefined;
    const rangeOf = (location) => ({
        start: start + (location?.startOffset ?? 0),
        end: Math.min(start + (location?.endOffset ?? 0), text.length),
    });
    return {
        name: token.tagName,
        ...rangeOf(token.location),
        attributes: token.attrs.map(({ name, value }) => ({
            name,
            value,
            ...rangeOf(token.location?.attrs?.[name]),
        })),
    };
}
/** Every tag that a browser may find in a text. Nothing if they overlap so much that this would not take linear time. */
function startTagsIn(text) {
    const tags = [];
    const hasOneReading = !OTHER_READING.test(text);
    const openers = /<[a-z]|<!--(?!-?>)(?:(?!--)[^])*-->/gi;
    let allowance = 100_000 + 3 * text.length;
    for (let opener = openers.exec(text); opener; opener = openers.exec(text)) {
        if (opener[0].startsWith('<!')) {
            if (!hasOneReading)
                openers.lastIndex = opener.index + 1;
            continue;
        }
        const tag = startTagAt(text, opener.index);
        if (!tag)
            return undefined;
        allowance -= tag.end - tag.start;
        if (allowance < 0)
            return undefined;
        tags.push(tag);
        if (hasOneReading && WELL_FORMED.test(text.slice(tag.start, tag.end)))
            openers.lastIndex = tag.end;
    }
    return tags;
}

;// CONCATENATED MODULE: ./src/messages/unsafe/addresses.ts


const MARKDOWN_ADDRESSES = [
    // [text](address) and ![text](address)
    /\]\([\s>]*(?:<([^<>\n]*)>|([^\s>](?:(?!\]\()[^ \n])*))/dg,
    // [name]: address "title"
    /\]:[\s>]*(?:<([^<>\n]*)>|([^\s>](?:(?!\]:)\S)*))(?=[ \t]*(?:$|[|}])|[ \t]+["'(])/dgm,
    // <address>
    /<([a-z]+:[^ \n<>]+)>/dgi,
];
/** A browser drops control characters and spaces before an address, and tabs and line ends anywhere in it. */
function addressHazard(address, range) {
    const read = address.replace(/^[\0- ]+|[\t\n\r]/g, '');
    const name = /^(javascript|vbscript|data):/i.exec(read)?.[1]?.toLowerCase();
    if (name === undefined)
        return undefined;
    const rest = read.slice(name.length + 1);
    const effect = name === 'data' ? rest : essenceOfCode(rest);
    return { kind: 'address', name, effect, start: range.start, end: range.end };
}
function markdownHazardsIn(text) {
    return MARKDOWN_ADDRESSES.flatMap((pattern) => [...text.matchAll(pattern)]).flatMap(({ indices }) => {
        const [start, end] = indices?.[1] ?? indices?.[2] ?? [0, 0];
        const written = upToClosingBracket(text.slice(start, end));
        const address = withoutEntities(written.replace(/\\(?=[^\w\s])/g, ''));
        const hazard = addressHazard(address, { start, end: start + written.length });
        return hazard && hasContent(hazard) ? hazard : [];
    });
}
/** A text that is itself an address goes into a link. "JavaScript: on" and "Data: 5" are prose. */
function wholeTextHazard(text, source) {
    const hazard = addressHazard(text, { start: 0, end: text.length });
    if (!hazard || !hasContent(hazard))
        return undefined;
    const isSourceAnAddress = /^(?:https?:\/\/|mailto:|\/)\S*$/i.test(source);
    const looksLikeAnAddress = /^[^:]*:(?:[\w.]+[(`=]|(?:text|image|application)\/[\w.+-]+[;,])/i.test(text);
    const isSpokenOf = source.toLowerCase().includes(`${hazard.name}:`) && /\s/.test(source);
    return isSourceAnAddress || (looksLikeAnAddress && !isSpokenOf) ? hazard : undefined;
}
/** The content of a `data:` address follows a comma. */
function hasContent({ name, effect }) {
    return name === 'data' ? effect.includes(',') : effect !== '';
}
function upToClosingBracket(address) {
    let depth = 0;
    for (const { 0: sign, index } of address.matchAll(/\\.|[()]/g)) {
        if (sign === '(')
            depth++;
        if (sign === ')' && depth-- === 0)
            return address.slice(0, index);
    }
    return address;
}
function withoutEntities(address) {
    if (!address.includes('&'))
        return address;
    return startTagAt(`<a href="${address.replaceAll('"', '&quot;')}">`, 0)?.attributes[0]?.value ?? address;
}

;// CONCATENATED MODULE: ./src/messages/unsafe/html.ts




const ADDRESSES = new Set('href xlink:href src srcset action formaction data poster background'.split(' '));
/** With these, SVG gives a link its address. */
const ANIMATED_VALUES = new Set(['to', 'from', 'by', 'values']);
const DECIDING = new Set([...ADDRESSES, ...[...active_elements/* ACTIVE_WITH */.mk.values()].flat(), 'srcdoc', 'content']);
/** Browsers keep adding events, so within a tag any name of this form counts. */
const EVENT = /^on(?!(?:line|ly|ce|to)$)[^=]{3,}$/;
/** Outside a tag, "onboarding=1" is prose. These are the first letters of the events that browsers have. */
const KNOWN_EVENT = new RegExp(`^on(?:${[
    'abort|after|animation|aux|before|begin|blur|can|change|click|close|command|composition|cont|copy|cue|cut',
    'dbl|drag|drop|duration|emptied|end|error|focus|form|fullscreen|got|input|invalid|key|load|lost|mouse',
    'paste|pause|play|pointer|progress|rate|repeat|res|scroll|search|security|seek|select|slot|stalled',
    'submit|suspend|time|toggle|touch|transition|volume|waiting|webkit|wheel',
].join('|')})[a-z]*$`);
const STYLE_RULE = /@import|\\|\/\*|[{;]\s*[a-z-]+\s*:/i;
const STATEMENT = /[(=`&]|\bimport\b/;
/** A script that nothing closes is mostly a sentence about the tag, which may have brackets of its own. */
const OPEN_STATEMENT = /^\s*[a-z][\w.]+[(=]|\/\*|(?<!:)\/\/|<!--/i;
/** `rest` is the text after the tag. */
function hazardsOfTag(tag, rest) {
    const ofAttributes = tag.attributes.flatMap((attribute) => hazardsOfAttribute(attribute, tag));
    const { name, start, end, attributes } = tag;
    const needed = active_elements/* ACTIVE_WITH */.mk.get(name);
    if (!active_elements/* ALWAYS_ACTIVE */.lv.has(name) && !attributes.some((one) => needed?.includes(one.name)))
        return ofAttributes;
    const closer = rest.search(new RegExp(`</${name}[\\s/>]`, 'i'));
    const code = codeIn(name, closer === -1 ? rest : rest.slice(0, closer), closer !== -1);
    const settings = attributes
        .filter((attribute) => DECIDING.has(attribute.name))
        .map((attribute) => `${attribute.name}=${settingOf(attribute, tag)}`);
    const effect = JSON.stringify([settings.sort(), code]);
    const mayBeProse = attributes.every(({ value }) => value === '') && closer === -1 && code === '';
    return [{ kind: 'element', name, effect, mayBeProse, start, end }, ...ofAttributes];
}
/** What a text would add to a tag, were it put unescaped into the value of an attribute. */
function breakoutsIn(text, source) {
    return ['"', "'"].flatMap((mark) => {
        // A source with attributes of its own could not stand in one.
        if (!text.includes(mark) || !text.includes('=') || source.includes(`=${mark}`))
            return [];
        const opening = `<a title=${mark}`;
        return (startTagAt(opening + text, 0)?.attributes ?? []).flatMap(({ name, value, start, end }) => {
            const range = { start: start - opening.length, end: end - opening.length };
            if (ADDRESSES.has(name))
                return addressHazard(value, range) ?? [];
            const runsCode = KNOWN_EVENT.test(name) && value !== '';
            return runsCode ? { kind: 'breakout', name, effect: essenceOfCode(value), ...range } : [];
        });
    });
}
function hazardsOfAttribute(attribute, tag) {
    const { name, value, start, end } = attribute;
    if (EVENT.test(name) && value.trim() !== '')
        return [{ kind: 'attribute', name, effect: essenceOfCode(value), start, end }];
    const hazards = addressesOf(attribute, tag).flatMap((address) => addressHazard(address, attribute) ?? []);
    return hazards.length === 0 && name === 'formaction'
        ? [{ kind: 'attribute', name, effect: siteOf(value), start, end }]
        : hazards;
}
function addressesOf({ name, value }, tag) {
    if (ANIMATED_VALUES.has(name) && ['set', 'animate'].includes(tag.name))
        return value.split(';');
    if (name === 'srcset')
        return value.split(/\s[^,\s]*,|,\s/);
    if (name === 'style')
        return value
            .split(/url\(\s*['"]?/i)
            .slice(1)
            .map((rest) => rest.replace(/['")].*/s, ''));
    return ADDRESSES.has(name) ? [value] : [];
}
/** A frame or form may lead to the site's page for another language. A script or style sheet must be the same. */
function settingOf(attribute, tag) {
    const { name, value } = attribute;
    if (!ADDRESSES.has(name) || !['iframe', 'frame', 'form'].includes(tag.name))
        return value.trim();
    const code = addressHazard(value, attribute);
    return code ? `${code.name}:${code.effect}` : siteOf(value);
}
/** The words between <script> and </script> in a sentence about them are no code. */
function codeIn(element, content, isClosed) {
    if (element === 'style')
        return STYLE_RULE.test(content) ? essenceOfCode(content) : '';
    if (element !== 'script')
        return '';
    return (isClosed ? STATEMENT : OPEN_STATEMENT).test(content) ? essenceOfCode(content) : '';
}

// EXTERNAL MODULE: ./src/messages/unsafe/renderings.ts
var renderings = __webpack_require__(44890);
// EXTERNAL MODULE: ./src/messages/unsafe/signs.ts
var signs = __webpack_require__(381);
;// CONCATENATED MODULE: ./src/messages/unsafe/compare.ts









/** Each may need a look at all the text after it. */
const MOST_ACTIVE_ELEMENTS = 200;
const DOES_NOTHING = /^(?:void ?\(?0\)?)?$/;
/**
 * The first thing in a text that a browser would act on, and that no form of its source has. `isCode` says that either
 * is an expression of a program, whose quoting hides whether a handler or script has changed.
 */
function unsafeFault(original, text, { isCode = false } = {}) {
    const sources = original ? [original.text, ...(original.plural?.forms ?? [])] : [];
    if (!(0,signs/* mayBeUnsafe */.T)(text) || sources.includes(text))
        return undefined;
    const source = original?.text ?? '';
    const readings = readingsOf(text, source);
    if (readings.every(({ hazards }) => hazards.length === 0))
        return undefined;
    const allowed = sources.flatMap((form) => readingsOf(form, source)).flatMap(({ hazards }) => hazards);
    const allowedEffects = new Set(allowed.map(identityOf));
    const mayHaveProse = !original || hasWordsInBrackets(source);
    const namedAttributes = new Set(source.toLowerCase().match(/\bon[a-z]+(?=\s*=)/g));
    for (const { name } of allowed.filter(({ kind }) => kind === 'attribute' || kind === 'breakout'))
        namedAttributes.delete(name);
    const isAllowed = (hazard) => allowedEffects.has(identityOf(hazard)) ||
        (isCode && allowed.some(({ name }) => name === hazard.name)) ||
        (hazard.mayBeProse === true && mayHaveProse) ||
        // A left-over text cannot show that its source had this link, which leads nowhere.
        (!original && hazard.name === 'javascript' && DOES_NOTHING.test(hazard.effect)) ||
        // The source speaks of that attribute outside any tag, so it is shown as text.
        (hazard.kind === 'breakout' && namedAttributes.has(hazard.name));
    for (const { rendering, hazards } of readings) {
        const added = hazards.find((hazard) => !isAllowed(hazard));
        if (!added)
            continue;
        const isChanged = allowed.some(({ name, mayBeProse }) => name === added.name && !mayBeProse);
        return { ...wordsFor(added, isChanged), range: (0,renderings/* rangeInMessage */.k3)(rendering, added) };
    }
    return undefined;
}
function readingsOf(message, source) {
    return (0,renderings/* renderingsOf */.vf)(message).map((rendering) => ({
        rendering,
        hazards: hazardsIn((0,renderings/* textOfRendering */.rT)(message, rendering), source),
    }));
}
function hazardsIn(text, source) {
    const tags = startTagsIn(text);
    if (!tags || tags.filter(({ name }) => active_elements/* ACTIVE_ELEMENTS */.nz.includes(name)).length > MOST_ACTIVE_ELEMENTS)
        return [{ kind: 'tangle', name: '', effect: text, start: 0, end: text.length }];
    return [
        ...tags.flatMap((tag) => hazardsOfTag(tag, text.slice(tag.end))),
        ...markdownHazardsIn(text),
        ...[wholeTextHazard(text, source) ?? []].flat(),
        ...breakoutsIn(text, source),
    ];
}
function identityOf({ name, effect }) {
    return `${name}\0${effect}`;
}
/**
 * A source such as "Usage: draw <shape>" or "<select a form>" is not shown as HTML, and its first word may become
 * "form" in another language.
 */
function hasWordsInBrackets(source) {
    const tags = (0,markup/* tagsIn */.b)(source);
    const closed = new Set(tags.filter(({ kind }) => kind === 'close').map(({ name }) => name));
    const isProse = ({ name, text }) => dist/* html.getTagID */.qy.getTagID(name.toLowerCase()) === dist/* html.TAG_ID */.qy.TAG_ID.UNKNOWN || /^<\S+(?: \p{L}+)+>$/u.test(text);
    return tags.some((tag) => tag.kind === 'open' && !closed.has(tag.name) && isProse(tag));
}
function wordsFor({ kind, name }, isChanged) {
    if (kind === 'tangle')
        return {
            problem: 'has markup that is too tangled to check',
            consequence: 'It may hide a script. Close its tags, or split the text.',
        };
    const thing = {
        element: `the element ${(0,wording/* quote */.hD)(`<${name}>`)}`,
        attribute: `the attribute ${(0,wording/* quote */.hD)(name)}`,
        breakout: `the attribute ${(0,wording/* quote */.hD)(name)}`,
        address: `a ${(0,wording/* quote */.hD)(`${name}:`)} address`,
    }[kind];
    const where = {
        element: 'Where the text is shown as HTML',
        attribute: 'Where the text is shown as HTML',
        breakout: 'Its quotation mark would end an attribute. Where the text is put into one unescaped',
        address: 'Where the text is shown as HTML or Markdown, or used as a link',
    }[kind];
    return {
        problem: isChanged ? `changes ${thing} of its source` : `adds ${thing}, which its source lacks`,
        consequence: `${where}, it may run code, load content or send data elsewhere.`,
    };
}


/***/ })

};
