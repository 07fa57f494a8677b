export const id = 3706;
export const ids = [3706];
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


/***/ })

};
