export const id = 4196;
export const ids = [4196];
export const modules = {

/***/ 79273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ errorForStatus),
/* harmony export */   _: () => (/* binding */ ServiceError)
/* harmony export */ });
class ServiceError extends Error {
    name = 'ServiceError';
    failure;
    /** How long the service asks to be left alone. */
    seconds;
    constructor(failure, message, seconds) {
        super(message);
        this.failure = failure;
        this.seconds = seconds;
    }
}
/** The meaning that an HTTP status has for every service. No status means that there was no answer. */
function errorForStatus(service, status, message, retryAfter) {
    if (status === undefined)
        return new ServiceError('busy', `${service} did not answer (${message}).`);
    const reason = message.trimEnd().replace(/\.?$/, '.');
    if (status === 401)
        return new ServiceError('fatal', `${service} rejects the key. Check that it is whole and active. It says: ${reason}`);
    const sentence = `${service} answered ${status}: ${reason}`;
    if (status === 408 || status === 429 || status >= 500)
        return new ServiceError('busy', sentence, Number(retryAfter) || undefined);
    return new ServiceError(status === 400 || status === 413 || status === 414 ? 'reply' : 'fatal', sentence);
}


/***/ }),

/***/ 42366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nf: () => (/* binding */ setupOf),
/* harmony export */   OD: () => (/* binding */ missingOption),
/* harmony export */   Pe: () => (/* binding */ withoutKeys),
/* harmony export */   Rq: () => (/* binding */ timeoutOf),
/* harmony export */   cz: () => (/* binding */ optionsOf)
/* harmony export */ });
/** Each option once, since services may share one. */
function optionsOf(services) {
    const all = services.flatMap(({ options = [] }) => options);
    return [...new Map(all.map((option) => [option.name, option])).values()];
}
/** The name of the first option that the service requires and did not get. */
function missingOption({ options = [], needs }, given) {
    const required = options
        .filter(({ required, optionalWith }) => required && !(optionalWith && given[optionalWith]))
        .map(({ name }) => name);
    return [...required, needs].find((name) => name !== undefined && !given[name]);
}
/** The given values that decide what a service answers: all of its own but the keys. */
function setupOf({ options = [] }, given) {
    const settings = options.filter(({ name, kind }) => kind !== 'key' && given[name]);
    return JSON.stringify(settings.map(({ name }) => [name, given[name]]).sort());
}
/** A server may quote the key that it was sent. A plugin may use a built-in's key, whose name ends in `-key`. */
function withoutKeys(message, given, { options = [] } = {}) {
    const declared = options.filter(({ kind }) => kind === 'key').map(({ name }) => name);
    const keys = Object.entries(given).flatMap(([name, value]) => value && (declared.includes(name) || name.endsWith('-key')) ? [value, encodeURIComponent(value)] : []);
    return keys.reduce((text, key) => text.replaceAll(key, '***'), message);
}
function timeoutOf({ timeout }) {
    return Math.ceil((Number(timeout) || 120) * 1000);
}


/***/ }),

/***/ 33460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ fetchThroughProxy),
/* harmony export */   nz: () => (/* binding */ useProxiesOf)
/* harmony export */ });
/* unused harmony export proxyFor */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);


const agents = new Map();
let ownVariables = {};
/** An entry point names the variables once, since a proxy holds for the whole process. */
function useProxiesOf(variables) {
    ownVariables = variables;
}
/** Node's own `fetch` ignores the proxy variables that runners export, and that git obeys. */
async function fetchThroughProxy(input, init) {
    const proxy = proxyFor(new URL(input instanceof Request ? input.url : input), ownVariables);
    if (proxy === undefined)
        return fetch(input, init);
    // An agent works only with the `fetch` of its own version of undici.
    const undici = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    const dispatcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(agents, proxy, () => new undici.ProxyAgent(proxy));
    const send = undici.fetch;
    return send(input, { ...init, dispatcher });
}
/** Nothing for an address that is reached directly. */
function proxyFor(target, variables) {
    const valueOf = (name) => variables[name] || variables[name.toUpperCase()] || '';
    const name = `${target.protocol.slice(0, -1)}_proxy`;
    const written = valueOf(name).trim();
    const exceptions = valueOf('no_proxy')
        .toLowerCase()
        .split(/[\s,]+/);
    if (written === '' || exceptions.some((exception) => covers(exception, target)))
        return undefined;
    const proxy = written.includes('://') ? written : `http://${written}`;
    // The value may hold a password, and so is not quoted.
    if (!/^https?:/i.test(proxy) || !URL.canParse(proxy))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz(`${name} names no HTTP proxy. Write it as http://host:port, or add the host to no_proxy.`);
    return proxy;
}
/** As in git, a domain covers its subdomains, with or without a dot before it. */
function covers(exception, { hostname, port, protocol }) {
    if (exception === '*')
        return true;
    const domain = exception.replace(/^\*?\./, '');
    const host = hostname.replace(/^\[|\]$/g, '');
    const spellings = [host, hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
    return domain !== '' && spellings.some((one) => one === domain || one.endsWith(`.${domain}`));
}


/***/ }),

/***/ 49978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ unusualScriptOf),
/* harmony export */   Nk: () => (/* binding */ isTransliterated),
/* harmony export */   Sg: () => (/* binding */ inScriptOf),
/* harmony export */   gc: () => (/* binding */ scriptOfCatalog),
/* harmony export */   ie: () => (/* binding */ nameOfScript)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4165);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87003);
/* harmony import */ var _shield_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97704);




/** Projects write these in either script under the plain name, so their texts say which is meant. */
const OF_SEVERAL_SCRIPTS = new Set('az be bs crh kaa kk ks ku mn ms pa sd sr tk tt ug uz'.split(' '));
const LETTERS = new Map(['Latn', 'Cyrl', 'Arab', 'Deva', 'Guru', 'Mong', 'Tfng'].map((script) => [
    script,
    new RegExp(`\\p{Script=${script}}`, 'u'),
]));
const SERBIAN_CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const SERBIAN_LATIN = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š'.split(' ');
/** The script that a locale's name states, else that of most of its texts, else the usual one. */
const scriptOfCatalog = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(({ locale, entries }) => {
    const language = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(locale.name);
    if (!language || language.script || !OF_SEVERAL_SCRIPTS.has(language.code))
        return (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptOf */ .Fl)(locale.name);
    // A text in ASCII may be one that is still in English.
    const scripts = entries.values().flatMap((entry) => {
        const letter = /(?![A-Za-z])\p{L}/u.exec((0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(entry))?.[0];
        return (letter && scriptOfLetter(letter)) ?? [];
    });
    const majority = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(scripts, (script) => script)].find(([, own]) => own.length * 2 > scripts.length);
    return majority?.[0] ?? (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptOf */ .Fl)(locale.name);
});
/** The script of a locale, where a service that is given only its language would write another. */
function unusualScriptOf(catalog) {
    const script = scriptOfCatalog(catalog);
    return script === (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptOf */ .Fl)((0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(catalog.locale.name)?.code ?? '') ? undefined : script;
}
/** Whether a reply in the language's usual script will do, because each of its letters has one counterpart. */
function isTransliterated(locale, script) {
    return (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(locale)?.code === 'sr' && script === 'Latn';
}
function nameOfScript(script) {
    return new Intl.DisplayNames('en', { type: 'script' }).of(script) ?? script;
}
/** A translation in the script of its locale. Throws `Rejection` for one in another. */
function inScriptOf(catalog, translation, source) {
    const { name } = catalog.locale;
    const script = scriptOfCatalog(catalog) ?? '';
    const language = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(name);
    const mayBeConfused = language?.script !== undefined || OF_SEVERAL_SCRIPTS.has(language?.code ?? '');
    if (!mayBeConfused || !LETTERS.has(script))
        return translation;
    const pieces = isTransliterated(name, script)
        ? translation.map((piece) => (typeof piece === 'string' ? inSerbianLatin(piece) : piece))
        : translation;
    // Names and abbreviations that are taken over from the source keep their script.
    const takenOver = new Set(wordsOf(source));
    const scripts = new Set(wordsOf(pieces)
        .filter((word) => !takenOver.has(word))
        .map(scriptOfLetter));
    // Latin words are at home in any script, but not the other way round.
    if (scripts.has(script))
        scripts.delete('Latn');
    const wrong = [...scripts].find((other) => other !== undefined && other !== script);
    if (wrong === undefined)
        return pieces;
    throw new _shield_js__WEBPACK_IMPORTED_MODULE_1__/* .Rejection */ .m(`The reply is in ${nameOfScript(wrong)} letters, and ${name} in ${nameOfScript(script)}.`);
}
function wordsOf(pieces) {
    return pieces.flatMap((piece) => (typeof piece === 'string' && piece.toLowerCase().match(/\p{L}+/gu)) || []);
}
function scriptOfLetter(text) {
    return [...LETTERS].findLast(([, letters]) => letters.test(text))?.[0];
}
function inSerbianLatin(text) {
    return text.replace(/\p{Script=Cyrl}+/gu, (word) => {
        const isInCapitals = word.length > 1 && word === word.toUpperCase();
        return word.replace(/./gu, (letter) => {
            const latin = SERBIAN_LATIN[SERBIAN_CYRILLIC.indexOf(letter.toLowerCase())] ?? letter;
            if (letter === letter.toLowerCase())
                return latin;
            return isInCapitals ? latin.toUpperCase() : latin.charAt(0).toUpperCase() + latin.slice(1);
        });
    });
}


/***/ }),

/***/ 64196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectGoogleCloud: () => (/* binding */ connectGoogleCloud),
/* harmony export */   connectGoogleWeb: () => (/* binding */ connectGoogleWeb)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87003);
/* harmony import */ var _services_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79273);
/* harmony import */ var _services_options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42366);
/* harmony import */ var _services_proxy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33460);
/* harmony import */ var _usual_script_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74781);






const OWN_CODES = { he: 'iw', nb: 'no', in: 'id' };
const REGIONAL_TARGETS = new Set(['pt-PT', 'fr-CA']);
const UNSUPPORTED = new _services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._('language', 'Google does not support the language.');
function connectGoogleCloud(options) {
    const url = addressOf(options, 'https://translation.googleapis.com', '/language/translate/v2', {
        key: options['google-key'] ?? '',
    });
    return async (batch, signal) => {
        (0,_usual_script_js__WEBPACK_IMPORTED_MODULE_4__/* .requireUsualScript */ .b)('Google', batch);
        const { from, to, passages } = batch;
        const body = JSON.stringify({
            q: passages.map(({ text }) => text),
            source: codeOf(from),
            target: targetCodeOf(to),
            format: 'html',
        });
        const { response, reply } = await send(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body }, options, signal);
        if (response.ok)
            return textsIn(reply?.data?.translations, 'translatedText');
        const message = typeof reply?.error?.message === 'string' ? reply.error.message : response.statusText;
        const retryAfter = response.headers.get('retry-after');
        // Google answers 403 for a limit and 400 for a bad key.
        if (/rate limit/i.test(message))
            throw (0,_services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorForStatus */ .U)('Google', 429, message, retryAfter);
        if (/daily limit|quota|billing|not been used|disabled/i.test(message))
            throw new _services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._('fatal', `Google says: ${message}`);
        // The endpoint's path has the word "language" too, and other errors may quote it.
        if (response.status === 400 && /language|invalid value/i.test(message))
            throw UNSUPPORTED;
        throw (0,_services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorForStatus */ .U)('Google', response.status === 400 && /api key/i.test(message) ? 401 : response.status, message, retryAfter);
    };
}
function connectGoogleWeb(options) {
    return async (batch, signal) => {
        (0,_usual_script_js__WEBPACK_IMPORTED_MODULE_4__/* .requireUsualScript */ .b)('Google', batch);
        const { from, to, passages } = batch;
        const query = {
            client: 'gtx',
            sl: codeOf(from) ?? 'auto',
            tl: targetCodeOf(to) ?? to,
            dt: 't',
            dj: '1',
            q: passages[0]?.text ?? '',
        };
        const { response, reply } = await send(addressOf(options, 'https://translate.googleapis.com', '/translate_a/single', query), {}, options, signal);
        if (response.ok && Array.isArray(reply?.sentences))
            return [textsIn(reply.sentences, 'trans').join('')];
        if (!response.ok && response.status !== 429 && response.status !== 403)
            throw (0,_services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorForStatus */ .U)('Google', response.status, response.statusText);
        throw new _services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._('fatal', 'Google has blocked its unofficial web endpoint, as it often does. Use deepl, openai or googlecloud.');
    };
}
/** One field of each item that has it. An answer of another shape has none. */
function textsIn(items, field) {
    if (!Array.isArray(items))
        return [];
    return items
        .map((item) => Reflect.get(Object(item), field))
        .filter((text) => typeof text === 'string');
}
function addressOf(options, usual, path, query) {
    const base = (options['google-url'] ?? usual).replace(/\/$/, '');
    return `${base.endsWith(path) ? base : base + path}?${new URLSearchParams(query).toString()}`;
}
async function send(url, init, options, signal) {
    try {
        const response = await (0,_services_proxy_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchThroughProxy */ .G4)(url, {
            ...init,
            signal: AbortSignal.any([signal, AbortSignal.timeout((0,_services_options_js__WEBPACK_IMPORTED_MODULE_5__/* .timeoutOf */ .Rq)(options))]),
        });
        return { response, reply: (await response.json().catch(() => undefined)) };
    }
    catch (error) {
        throw (0,_services_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorForStatus */ .U)('Google', undefined, (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error.cause ?? error));
    }
}
function targetCodeOf(locale) {
    const { code = '', region = '' } = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(locale) ?? {};
    const regional = `${code}-${region}`;
    return REGIONAL_TARGETS.has(regional) ? regional : codeOf(locale);
}
function codeOf(locale) {
    const code = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnownLanguage */ .Y4)(locale) ? (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(locale)?.code : undefined;
    if (code === 'zh')
        return (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptOf */ .Fl)(locale) === 'Hant' ? 'zh-TW' : 'zh-CN';
    return code && (OWN_CODES[code] ?? code);
}


/***/ }),

/***/ 74781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ requireUsualScript)
/* harmony export */ });
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87003);
/* harmony import */ var _services_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79273);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49978);



/** For a service that has one script for each language but Chinese: nothing is paid for that could not be written. */
function requireUsualScript(service, { to, script }) {
    if (script === undefined || (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(to)?.code === 'zh' || (0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .isTransliterated */ .Nk)(to, script))
        return;
    throw new _services_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ServiceError */ ._('language', `${service} is not known to write the language in ${(0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOfScript */ .ie)(script)} letters. Try the service openai.`);
}


/***/ }),

/***/ 97704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ Rejection),
  a: () => (/* binding */ shield)
});

// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/messages/templates.ts
var templates = __webpack_require__(95119);
;// CONCATENATED MODULE: ./src/translate/statements.ts

/**
 * How a translation would change what a template does, as a sentence. Its statements must stand in their order, and
 * what stood between two of them must still stand there: a value has no meaning outside its loop.
 */
function changeOfLogic(source, translation) {
    const [before, after] = [sectionsOf(source), sectionsOf(translation)];
    if (before.length === 1)
        return undefined;
    if (before.some(({ opener }, index) => opener !== after[index]?.opener))
        return "The reply changed the order of the template's statements.";
    for (const [index, { tokens, hasWords }] of before.entries()) {
        const moved = [...tokens].find((token) => !after[index]?.tokens.has(token));
        if (moved)
            return `The reply moved ${JSON.stringify(moved.raw)} past a statement of the template.`;
        const isEnclosed = index > 0 && index < before.length - 1;
        if (isEnclosed && hasWords !== after[index]?.hasWords)
            return 'The reply moved words past a statement of the template.';
    }
    return undefined;
}
function sectionsOf(pieces) {
    let section = { tokens: new Set(), hasWords: false };
    const sections = [section];
    for (const piece of pieces) {
        if (typeof piece === 'string')
            section.hasWords ||= /\p{L}/u.test(piece);
        else if ((0,templates/* holdsStatement */._)(piece.raw)) {
            section = { opener: piece, tokens: new Set(), hasWords: false };
            sections.push(section);
        }
        else if (piece.raw.trim() !== '')
            section.tokens.add(piece);
    }
    return sections;
}

;// CONCATENATED MODULE: ./src/translate/shield.ts


/** Why a message gets no translation, as a sentence. */
class Rejection extends Error {
}
const ENTITIES = {
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\u00a0',
};
const MARKS = {
    xml: /<x\s+id=["'](\d+)["']\s?(?:\/>|><\/x>)|<n\s+id=["'](\d+)["']>[^<]*<\/n>|<g\s+id=["'](\d+)["']>|<\/g>/gi,
    html: /<span\b[^<>]{0,200}?\sid=["']?(\d{1,9})(?!\d)[^<>]{0,200}>[^<]*<\/span>/gi,
    text: /⟦\s?(\d+)\s?⟧/g,
};
function shield(all, shielding) {
    const { lead, pieces, tail } = trimmed(all);
    if (!pieces.some((piece) => typeof piece === 'string' && /\p{L}/u.test(piece)))
        return { text: '', restore: () => [...all] };
    const tokens = pieces.filter((piece) => typeof piece !== 'string');
    const closers = shielding === 'xml' ? pairs(tokens) : new Map();
    const closing = new Set(closers.values());
    let id = -1;
    const spell = (piece) => {
        if (typeof piece === 'string')
            return shielding === 'text'
                ? piece
                : piece.replace(/[&<>]/g, (sign) => (sign === '&' ? '&amp;' : sign === '<' ? '&lt;' : '&gt;'));
        id++;
        if (shielding === 'text')
            return `⟦${id}⟧`;
        if (shielding === 'html')
            return `<span ${piece.sample === undefined ? 'translate="no" ' : ''}id="${id}">${piece.sample ?? `[${id}]`}</span>`;
        if (closing.has(piece))
            return '</g>';
        if (closers.has(piece))
            return `<g id="${id}">`;
        return piece.sample === undefined ? `<x id="${id}"/>` : `<n id="${id}">${piece.sample}</n>`;
    };
    return {
        text: pieces.map(spell).join(''),
        restore(reply) {
            const translation = read(reply.trim(), tokens, closers, shielding);
            const change = changeOfLogic(pieces, translation);
            if (change)
                throw new Rejection(change);
            return [lead, ...translation, tail];
        },
    };
}
/** Services drop or add white space at the ends. */
function trimmed(all) {
    const pieces = [...all];
    const [lead, tail] = [{ raw: '' }, { raw: '' }];
    const textOf = (piece) => (typeof piece === 'object' ? piece.raw : piece);
    while (textOf(pieces[0])?.trim() === '')
        lead.raw += textOf(pieces.shift()) ?? '';
    while (textOf(pieces.at(-1))?.trim() === '')
        tail.raw = (textOf(pieces.pop()) ?? '') + tail.raw;
    const [first] = pieces;
    if (typeof first === 'string') {
        const words = first.trimStart();
        lead.raw += first.slice(0, -words.length);
        pieces[0] = words;
    }
    const last = pieces.at(-1);
    if (typeof last === 'string') {
        const words = last.trimEnd();
        tail.raw = last.slice(words.length) + tail.raw;
        pieces[pieces.length - 1] = words;
    }
    return { lead, pieces, tail };
}
/** The closing tag of each opening one. */
function pairs(tokens) {
    const closers = new Map();
    const open = [];
    for (const token of tokens) {
        // Tags that are never closed would make the search below quadratic.
        if (token.tag?.closes === false && open.length < limits/* LIMITS */.b.messageNesting)
            open.push(token);
        const depth = token.tag?.closes ? open.findLastIndex(({ tag }) => tag?.name === token.tag?.name) : -1;
        const [opener] = depth === -1 ? [] : open.splice(depth);
        if (opener)
            closers.set(opener, token);
    }
    return closers;
}
function read(reply, tokens, closers, shielding) {
    const pieces = [];
    const unseen = new Set(tokens);
    const open = [];
    let at = 0;
    for (const { 0: mark, 1: single, 2: sample, 3: opening, index } of reply.matchAll(MARKS[shielding])) {
        const id = single ?? sample ?? opening;
        const token = id === undefined ? open.pop() : tokens[Number(id)];
        if (!token || !unseen.delete(token))
            throw new Rejection('The reply doubled a placeholder or tag, or made one up.');
        const closer = closers.get(token);
        if (closer)
            open.push(closer);
        pieces.push(prose(reply.slice(at, index), shielding), token);
        at = index + mark.length;
    }
    const [lost] = unseen;
    if (lost)
        throw new Rejection(`The reply dropped ${JSON.stringify(lost.raw)}.`);
    const whole = [...pieces, prose(reply.slice(at), shielding)];
    if (!whole.some((piece) => typeof piece === 'string' && piece.trim() !== ''))
        throw new Rejection('The reply has no words.');
    // A token that is a line end brings its own white space, and Google pads every span.
    const isSpace = (piece) => typeof piece === 'object' && piece.raw.trim() === '';
    return whole.map((piece, place) => {
        if (typeof piece !== 'string')
            return piece;
        const text = isSpace(whole[place - 1]) ? piece.trimStart() : piece;
        return isSpace(whole[place + 1]) ? text.trimEnd() : text;
    });
}
function prose(text, shielding) {
    if ((shielding === 'text' ? /[⟦⟧]/ : /<\/?[a-z]|&lt;\/?(?:[xgn]|span)[ &]/i).test(text))
        throw new Rejection('The reply damaged a placeholder or tag, or made one up.');
    if (shielding === 'text')
        return text;
    return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w{2,4}));/gi, (whole, code, name) => code ? String.fromCodePoint(Number(code.replace(/^x/i, '0x'))) : (ENTITIES[name ?? ''] ?? whole));
}


/***/ })

};
