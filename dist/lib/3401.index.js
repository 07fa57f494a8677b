export const id = 3401;
export const ids = [3401,3706,9286];
export const modules = {

/***/ 33706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkFault: () => (/* binding */ linkFault)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/messages/links/added.ts
var links_added = __webpack_require__(10472);
// EXTERNAL MODULE: ./src/messages/links/addresses.ts
var addresses = __webpack_require__(55734);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/nearest.ts
var nearest = __webpack_require__(59179);
// EXTERNAL MODULE: ./src/messages/range.ts
var range = __webpack_require__(9305);
;// CONCATENATED MODULE: ./src/messages/links/examples.ts
/** Names that writers make up, as in `myserver.com`. Someone owns them, but the text does not mean that owner. */
const MADE_UP_NAME = /^(?:my|your|our|some|any|other|another|different|new|old|home)?-?(?:example|sample|domain|server|site|website|host|hostname|company|organi[sz]ation|instance|provider|users?|e?mail|url|shop|store|foo|bar|acme|contoso|test|xyz|abc|x{3,})\d?$/;
/** Beside an example domain, a name such as `secondsite.com` is one too. */
const NAMES_ITS_KIND = /(?:site|domain|server|host)\d?$/;
const MADE_UP_USER = /^(?:(?:my|your|some)[._-]?)?(?:user(?:name)?|name|you|me|someone|e?mail|example|test|foo|john|jane|alice|bob|\w*[._]doe|johndoe|first\w*[._]last\w*)\d?[@{]/i;
const INTRODUCES_EXAMPLE = /\b(?:e\.?g|ex|examples?|for instance|such as|like)\b[\s.,:("'“`]{0,5}(?:<\w+>)?$/i;
const SENDS_READER = /\b(?:see|visit|read|contact|(?:go|write|head) (?:over )?to|(?:more|us|information|details) at):? (?:<\w+>)?$/i;
/** The text of an empty input field shows what to type. A browser extension's placeholders are something else. */
const KEY_OF_EXAMPLE = /placeholder(?!s\.[^.]+\.content$)|example/i;
/** The word "example" in the languages that are written in Latin letters. */
const WORDS_FOR_EXAMPLE = new Set(`adibidea beispiel contoh eksempel ejemplo esempio esimerkki example exempel exemple exemplo exemplu naide ornek
  pavyzdys pelda piemers priklad primer primjer przyklad shembull vidu voorbeeld`.split(/\s+/));
function isNamedExample({ name }) {
    return WORDS_FOR_EXAMPLE.has(name);
}
function isKeyOfExample(key) {
    return KEY_OF_EXAMPLE.test(key);
}
/** Whether a text tells its reader to go to an address. */
function isPointedTo(address, text) {
    return SENDS_READER.test(wordsBefore(address, text));
}
function isMadeUp(site) {
    if (site.standing === 'reserved' || isNamedExample(site))
        return true;
    // Under other suffixes such names are meant, as `mail.ru` is.
    return (MADE_UP_NAME.test(site.name) && (site.standing === 'hosted' || /^(?:com|org|net|bar)$/.test(site.suffix)));
}
/** Whether an address of a source only shows what one looks like, so that a translator makes up another. */
function isExample(address, site, source, key) {
    if (address.kind === 'target')
        return site !== undefined && isMadeUp(site);
    if (site?.standing === 'unknown')
        return true;
    if (isPointedTo(address, source))
        return false;
    return (isKeyOfExample(key) ||
        (site !== undefined && isMadeUp(site)) ||
        address.host.startsWith('example.') ||
        (NAMES_ITS_KIND.test(site?.name ?? '') && /\bexample\.[a-z]/.test(source)) ||
        MADE_UP_USER.test(source.slice(address.start, address.end)) ||
        INTRODUCES_EXAMPLE.test(wordsBefore(address, source)));
}
function wordsBefore({ start }, text) {
    return text.slice(Math.max(0, start - 30), start);
}

// EXTERNAL MODULE: ./node_modules/tldts/dist/cjs/index.js
var cjs = __webpack_require__(20935);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var model_language = __webpack_require__(87003);
;// CONCATENATED MODULE: ./src/messages/links/sites.ts


const RESERVED_NAME = /(?:^|\.)(?:example(?:\.(?:com|net|org))?|test|invalid|localhost|localdomain|local|lan|internal|home\.arpa|tld)$/;
const RESERVED_NUMBER = /^(?:0|10|127|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168|192\.0\.2|198\.51\.100|203\.0\.113)\.|^\[::1?\]$/;
/** A host of one label, such as `localhost` or the word after "https://" in prose, has none. */
function siteOf(host) {
    const { domain, domainWithoutSuffix, publicSuffix, isIcann, isPrivate, isIp } = (0,cjs/* parse */.qg)(host, {
        allowPrivateDomains: true,
        validateHostname: false,
    });
    if (isIp)
        return {
            domain: host,
            name: host,
            suffix: '',
            standing: RESERVED_NUMBER.test(host) ? 'reserved' : 'numeric',
        };
    if (!host.includes('.'))
        return undefined;
    const site = { domain: domain ?? host, name: domainWithoutSuffix ?? host, suffix: publicSuffix ?? '' };
    if (RESERVED_NAME.test(host))
        return { ...site, standing: 'reserved' };
    if (isPrivate)
        return { ...site, standing: 'hosted' };
    return { ...site, standing: isIcann ? 'registered' : 'unknown' };
}
/** Whether a site is the source's under the domain of a country of the locale, as `amazon.co.jp` is in Japanese. */
function isCountrySite(site, ofSource, locale) {
    if (site.name !== ofSource.name || site.standing !== 'registered' || ofSource.standing !== 'registered')
        return false;
    if (site.suffix === 'com')
        return (0,model_language/* isEnglish */.L6)(locale);
    const ending = site.suffix.split('.').at(-1) ?? '';
    const language = (0,model_language/* languageOf */.eX)(locale);
    if (!language || !/^[a-z]{2}$/.test(ending))
        return false;
    const region = ending === 'uk' ? 'GB' : ending.toUpperCase();
    return (region === language.region ||
        region === new Intl.Locale(language.code, { script: language.script }).maximize().region ||
        language.code === new Intl.Locale('und', { region }).maximize().language);
}

;// CONCATENATED MODULE: ./src/messages/links/allowed.ts






/** Each is compared with every address that a translation adds. */
const MOST_ADDRESSES = 100;
/** What a source allows one translation. */
class Allowance {
    /** The sites of the source's addresses. */
    #linked;
    #pair;
    /** Those, and the sites that it only names, by their names. */
    #named;
    /** The source's examples that the translation lacks, and so may have made up anew. */
    #replacedExamples = [];
    /** The source's other addresses, whose sites the translation lacks. */
    #lost = [];
    constructor(pair) {
        const { source, text, key } = pair;
        const wanted = (0,addresses/* addressesIn */.Mh)(source);
        const mentioned = (0,addresses/* dottedNamesIn */.iY)((0,range/* blankedOut */.O)(source, wanted)).flatMap((host) => siteOf(host) ?? []);
        const [written, writtenNames] = [(0,addresses/* addressesIn */.Mh)(text), (0,addresses/* namesIn */.wX)(text)];
        const kept = (0,collections/* groupBy */.$z)([...written, ...writtenNames], ({ host }) => host);
        const linkedDomains = new Set(written.map(({ host }) => siteOf(host)?.domain));
        const namedDomains = new Set((0,addresses/* dottedNamesIn */.iY)(text).map((host) => siteOf(host)?.domain));
        this.#linked = wanted.flatMap(({ host }) => siteOf(host) ?? []);
        this.#pair = pair;
        this.#named = (0,collections/* groupBy */.$z)([...this.#linked, ...mentioned], ({ name }) => name);
        for (const address of [...wanted, ...(0,addresses/* namesIn */.wX)(source)].slice(0, MOST_ADDRESSES)) {
            const site = siteOf(address.host);
            if (isExample(address, site, source, key)) {
                if (!kept.get(address.host)?.pop())
                    this.#replacedExamples.push(address);
            }
            else if (site && !(address.kind === 'name' ? namedDomains : linkedDomains).has(site.domain)) {
                this.#lost.push({ ...address, site });
            }
        }
    }
    /** Where the source leads. */
    get sites() {
        return [...this.#linked, ...this.#lost.map(({ site }) => site)];
    }
    /** It is asked about each added address in turn, since one example must not excuse a changed link too. */
    allows(address, site) {
        const { kind, host } = address;
        const namesakes = this.#named.get(site.name) ?? [];
        if (namesakes.some((own) => own.domain === site.domain || isCountrySite(site, own, this.#pair.locale)))
            return true;
        if (this.#takesPlaceOfExample(address, site))
            return true;
        if (kind === 'name')
            return isMadeUp(site) || !this.#takesPlaceOfSite(site);
        const hasLostLink = this.#lost.some((lost) => lost.kind !== 'name');
        if (kind === 'target')
            return site.standing === 'reserved' && !hasLostLink;
        if (isNamedExample(site) && host.replace(/^www\./, '') === site.domain)
            return true;
        if (site.standing === 'reserved' || isNamedExample(site))
            return !hasLostLink;
        // `icon@2x.png` is no address, but `https://github.con` in place of a real one is a broken one.
        if (site.standing === 'unknown' && (kind === 'mail' || this.#linked.length === 0))
            return true;
        // An input field may show a sample where the source describes one.
        const isSample = kind === 'mail' || /^\S+$/.test(this.#pair.text);
        return isSample && isKeyOfExample(this.#pair.key) && this.#linked.length === 0;
    }
    /** Translators make up examples under any name. A link that can be followed must be seen to be one. */
    #takesPlaceOfExample({ kind }, site) {
        if (kind === 'target' && !isMadeUp(site))
            return false;
        const index = this.#replacedExamples.findIndex((example) => [kind, example.kind].includes('name') || (kind === 'mail') === (example.kind === 'mail'));
        if (index !== -1 && this.#lost.length > 0)
            this.#replacedExamples.splice(index, 1);
        return index !== -1;
    }
    /** Two bare names may both be examples, unless the source sends its reader there or one looks like the other. */
    #takesPlaceOfSite({ name }) {
        return this.#lost.some((lost) => lost.kind !== 'name' ||
            isPointedTo(lost, this.#pair.source) ||
            (0,nearest/* nearestName */.q)(name, [lost.site.name]) !== undefined);
    }
}

// EXTERNAL MODULE: ./src/messages/links/markdown.ts
var markdown = __webpack_require__(3881);
// EXTERNAL MODULE: ./src/messages/links/translated-pages.ts
var translated_pages = __webpack_require__(18043);
;// CONCATENATED MODULE: ./src/messages/links/compare.ts








/** Translators sign their work in a text that is meant for it. */
const CREDITS = /translators?[\W_]?(?:credit|name|e?mail)|translat(?:ed|ion)[\W_]?(?:by|author|credit)|of translators/i;
/** A translation's first address on another site than its source's, or else a Markdown link that it broke. */
function linkFault(original, text, message) {
    if (text === original.text)
        return undefined;
    return foreignAddress((0,links_added/* allFormsOf */.S)(original), text, message) ?? brokenLink(original.text, text);
}
function foreignAddress(source, text, message) {
    const { key, locale, isFolderOfSources } = message;
    const added = (0,links_added/* addedAddressesIn */.C)(text, source);
    if (added.length === 0)
        return undefined;
    if (CREDITS.test(`${key} ${source}`) && (0,addresses/* addressesIn */.Mh)(source).length === 0)
        return undefined;
    const allowance = new Allowance({ source, text, key, locale });
    for (const address of added) {
        const site = siteOf(address.host);
        if (!site || allowance.allows(address, site))
            continue;
        const folder = (0,translated_pages/* folderOfTranslatedPage */.p)(address, text, locale);
        if (folder === undefined || !isFolderOfSources?.(folder))
            return describe(address, allowance.sites);
    }
    return undefined;
}
/** The problem does not name the source's sites, so that an old finding stays old when they change. */
function describe({ host, kind, start, end }, sites) {
    const domains = [...new Set(sites.map(({ domain }) => domain))].slice(0, 3).map((domain) => (0,wording/* quote */.hD)(domain));
    const shown = (0,external_node_url_.domainToUnicode)(host);
    const sentences = [
        domains.length === 0 ? 'Its source names no site.' : `Its source leads to ${(0,wording/* list */.p_)(domains)}.`,
        shown !== '' && shown !== host
            ? `The host is shown as ${(0,wording/* quote */.hD)(shown)}, whose letters may imitate others.`
            : 'The address may be mistyped, left from an older source, or put there to mislead.',
    ];
    return {
        problem: `has ${kind === 'mail' ? 'an e-mail address' : 'an address'} on another site, ${(0,wording/* quote */.hD)(host)}`,
        consequence: sentences.join(' '),
        range: { start, end },
    };
}
function brokenLink(source, text) {
    const range = (0,markdown/* brokenLinkIn */.F)(text, source);
    return (range && {
        problem: 'has a Markdown link that does not parse',
        consequence: 'Its brackets would be shown as text. A link is written "[text](address)", with no space in between.',
        range,
    });
}


/***/ }),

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


/***/ }),

/***/ 3401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ faultsOfText)
/* harmony export */ });
/* harmony import */ var _messages_characters_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28867);
/* harmony import */ var _messages_checker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9625);
/* harmony import */ var _messages_links_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33706);
/* harmony import */ var _messages_unsafe_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99286);
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86710);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81017);
/* harmony import */ var _project_exemptions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(14865);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82503);
/* harmony import */ var _disallowed_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45155);
/* harmony import */ var _link_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57311);
/* harmony import */ var _message_faults_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64805);












const checkerOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .remembered */ .HK)(({ dialect }) => new _messages_checker_js__WEBPACK_IMPORTED_MODULE_1__/* .MessageChecker */ .z(dialect));
/**
 * What the message rules, LINK, CHARACTERS and `<disallowedTexts>` would say of a text before it is written,
 * at their configured levels. UNSAFE is an error whatever is configured.
 * It goes by `trusted`, for an `original` that comes with the text.
 */
function faultsOfText(set, { catalog, key, value }, original, trusted = original) {
    const { settings, reference } = set;
    const { name } = catalog.locale;
    const present = (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_4__/* .textIn */ .r7)(catalog, key);
    const unsafe = (0,_messages_unsafe_compare_js__WEBPACK_IMPORTED_MODULE_3__.unsafeFault)(trusted ?? (present === undefined ? undefined : { text: present }), value);
    if (unsafe)
        return [{ severity: 'error', problem: unsafe.problem, consequence: unsafe.consequence }];
    const faults = [];
    if (original)
        faults.push(...checkerOf(set).check(original, value, (0,_message_faults_js__WEBPACK_IMPORTED_MODULE_8__/* .targetOf */ .$r)(set, catalog)));
    else if (catalog === reference)
        faults.push(...checkerOf(set).checkSource({ text: value }, name));
    const isFolderOfSources = (folder) => (0,_link_js__WEBPACK_IMPORTED_MODULE_7__/* .foldersOfSources */ .B)(set).has(folder);
    const ofLink = original?.text.trim()
        ? (0,_messages_links_compare_js__WEBPACK_IMPORTED_MODULE_2__.linkFault)(original, value, { key, locale: name, isFolderOfSources })
        : undefined;
    if (ofLink)
        faults.push({ ...ofLink, rule: _link_js__WEBPACK_IMPORTED_MODULE_7__/* .link */ .n.name, severity: 'warning' });
    const ofCharacters = (0,_messages_characters_index_js__WEBPACK_IMPORTED_MODULE_0__/* .faultOfCharacters */ .E8)(value, name, original?.text);
    if (ofCharacters)
        faults.push({ ...ofCharacters, rule: _characters_js__WEBPACK_IMPORTED_MODULE_5__/* .characters */ .h.name, severity: 'warning' });
    for (const text of settings.rules.disallowedTexts.filter((banned) => value.includes(banned)))
        faults.push({
            rule: _disallowed_text_js__WEBPACK_IMPORTED_MODULE_6__/* .disallowedText */ .w.name,
            severity: 'error',
            problem: `contains the disallowed text ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(text)}`,
        });
    return faults.flatMap(({ rule, ...fault }) => {
        const level = settings.checks.levels.get(rule) ?? fault.severity;
        return level === 'off' || (0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_11__/* .isIgnored */ .pi)(settings, rule, name, key) ? [] : { ...fault, severity: level };
    });
}


/***/ })

};
