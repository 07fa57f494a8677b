export const id = 8280;
export const ids = [8280];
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

/***/ 58280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectDeepl: () => (/* binding */ connectDeepl)
});

// EXTERNAL MODULE: ./node_modules/deepl-node/dist/index.js
var dist = __webpack_require__(93862);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/services/errors.ts
var services_errors = __webpack_require__(79273);
// EXTERNAL MODULE: ./src/services/options.ts
var services_options = __webpack_require__(42366);
;// CONCATENATED MODULE: ./src/translate/services/deepl-glossaries.ts

const NAME = 'Unuhi (temporary)';
/** Glossaries that exist for one request. There is one at a time, since a plan may allow no more. */
class TemporaryGlossaries {
    #client;
    #refusedPairs = new Set();
    #isOneLeftBehind = false;
    #latest = Promise.resolve();
    constructor(client) {
        this.#client = client;
    }
    /** `request` gets no id where the languages, the plan or the key allow no glossary. Its reply is checked all the same. */
    use(dictionary, request) {
        const outcome = this.#latest.then(async () => {
            const id = await this.#create(dictionary);
            try {
                return await request(id);
            }
            finally {
                if (id !== undefined)
                    await this.#delete(id);
            }
        });
        this.#latest = outcome.catch(() => undefined);
        return outcome;
    }
    async #create({ from, to, terms }) {
        const pair = `${from} ${to}`;
        if (this.#isOneLeftBehind || this.#refusedPairs.has(pair))
            return undefined;
        try {
            const entries = new dist.GlossaryEntries({
                entries: Object.fromEntries(terms.map(({ source, translation }) => [source, translation])),
            });
            const dictionary = { sourceLangCode: from, targetLangCode: to, entries };
            return (await this.#client.createMultilingualGlossary(NAME, [dictionary])).glossaryId;
        }
        catch (error) {
            const { httpStatusCode: status = 500 } = error;
            if (status !== 429 && status < 500)
                this.#refusedPairs.add(pair);
            return undefined;
        }
    }
    /** A failure must not lose a reply that is paid for, nor fill the account. */
    async #delete(id) {
        const remove = () => this.#client.deleteMultilingualGlossary(id);
        await remove()
            .catch(remove)
            .catch(() => (this.#isOneLeftBehind = true));
    }
}

;// CONCATENATED MODULE: ./src/translate/services/deepl-instructions.ts

/** DeepL refuses instructions for any other target language, and more or longer ones. */
const LANGUAGES = new Set(['de', 'en', 'es', 'fr', 'it', 'ja', 'ko', 'zh']);
const MOST_INSTRUCTIONS = 10;
const LONGEST_INSTRUCTION = 300;
const MOST_FOR_STYLE = 7;
function takesInstructions(locale) {
    return LANGUAGES.has((0,language/* languageOf */.eX)(locale)?.code ?? '');
}
/**
 * The style and terms of a batch as custom instructions. Unlike a glossary of DeepL's, they need nothing in the
 * account. A term that finds no room gets it when its text is asked for again, alone.
 */
function instructionsFor({ to, style = '', terms = [] }) {
    if (!takesInstructions(to))
        return undefined;
    const ofStyle = packed(style.split(/(?<=[.!?])\s+|(?<=。)/).flatMap(inShortParts));
    const ofTerms = packed(terms
        .map(({ source, translation }) => `Translate "${source}" as "${translation}".`)
        .filter(({ length }) => length <= LONGEST_INSTRUCTION));
    const roomForStyle = Math.max(MOST_FOR_STYLE, MOST_INSTRUCTIONS - ofTerms.length);
    const instructions = [...ofStyle.slice(0, roomForStyle), ...ofTerms].slice(0, MOST_INSTRUCTIONS);
    return instructions.length > 0 ? instructions : undefined;
}
/** Cuts a sentence that is too long, at a space where it has one. */
function inShortParts(sentence) {
    const part = new RegExp(`\\S.{0,${LONGEST_INSTRUCTION - 1}}(?=\\s|$)|\\S{1,${LONGEST_INSTRUCTION}}`, 'gu');
    return sentence.match(part) ?? [];
}
function packed(sentences) {
    const instructions = [];
    for (const sentence of sentences) {
        const longer = `${instructions.at(-1) ?? ''} ${sentence}`;
        if (instructions.length > 0 && longer.length <= LONGEST_INSTRUCTION)
            instructions.splice(-1, 1, longer);
        else
            instructions.push(sentence);
    }
    return instructions;
}

// EXTERNAL MODULE: ./src/translate/services/usual-script.ts
var usual_script = __webpack_require__(74781);
;// CONCATENATED MODULE: ./src/translate/services/deepl.ts








const OWN_CODES = { no: 'nb', fil: 'tl', ku: 'kmr', iw: 'he', in: 'id' };
function connectDeepl(options) {
    const client = new dist.DeepLClient(options['deepl-key'] ?? '', {
        serverUrl: options['deepl-url']?.replace(/(\/v2)?\/?$/, ''),
        maxRetries: 0,
        minTimeout: (0,services_options/* timeoutOf */.Rq)(options),
        sendPlatformInfo: false,
    });
    const glossaries = new TemporaryGlossaries(client);
    return async (batch) => {
        (0,usual_script/* requireUsualScript */.b)('DeepL', batch);
        const { from, to, passages, terms } = batch;
        const source = (0,language/* isKnownLanguage */.Y4)(from) ? bareCode(from) : null;
        const named = source ? glossaryFor(to, options['deepl-glossary']) : undefined;
        const request = (glossary) => client
            .translateText(passages.map(({ text }) => text), source, targetCode(to), {
            tagHandling: 'xml',
            tagHandlingVersion: 'v2',
            formality: formalityOf(to, options),
            context: options['deepl-context'],
            glossary,
            customInstructions: instructionsFor(batch),
        })
            .catch((error) => Promise.reject(explain(error)));
        const needsGlossary = source && terms && named === undefined && !takesInstructions(to);
        const results = await (needsGlossary
            ? glossaries.use({ from: source, to: bareCode(to), terms }, request)
            : request(named));
        return results.map(({ text }) => text);
    };
}
/** The `prefer_` forms fall back in a language that has no such choice. */
function formalityOf(locale, options) {
    if (/informal/i.test(locale))
        return 'prefer_less';
    return /formal/i.test(locale) || options['deepl-formal'] === 'true' ? 'prefer_more' : undefined;
}
function bareCode(locale) {
    const code = (0,language/* languageOf */.eX)(locale)?.code ?? '';
    return OWN_CODES[code] ?? code;
}
function targetCode(locale) {
    const [code, region] = [bareCode(locale), (0,language/* languageOf */.eX)(locale)?.region];
    if (code === 'en')
        return region === undefined || region === 'US' || region === 'CA' ? 'en-US' : 'en-GB';
    if (code === 'pt')
        return region === 'BR' ? 'pt-BR' : 'pt-PT';
    if (code === 'es' && region !== undefined && region !== 'ES')
        return 'es-419';
    return code === 'zh' ? `zh-${(0,language/* scriptOf */.Fl)(locale) ?? 'Hans'}` : code;
}
/** `ID` for every language, or `de=ID,fr=ID`. */
function glossaryFor(locale, option = '') {
    if (!option.includes('='))
        return option || undefined;
    const ids = new Map(option.split(',').map((pair) => pair.split('=').map((part) => part.trim())));
    return ids.get(locale) ?? ids.get((0,language/* languageOf */.eX)(locale)?.code ?? '') ?? ids.get(bareCode(locale));
}
function explain(error) {
    const { httpStatusCode: status } = error;
    const message = (0,errors/* messageOf */.bD)(error);
    if (status === 456)
        return new services_errors/* ServiceError */._('fatal', 'The DeepL quota is spent. Raise it, or wait for the next billing period.');
    if ((status === 400 || status === 404) && /glossary/i.test(message))
        return new services_errors/* ServiceError */._('fatal', `DeepL rejects the glossary. Check its id, and give each language its own, as in de=ID,fr=ID. It says: ${message}`);
    if (status === 400 && /_lang\b|language/i.test(message))
        return new services_errors/* ServiceError */._('language', 'DeepL does not support the language.');
    if (status !== 403)
        return (0,services_errors/* errorForStatus */.U)('DeepL', status, message);
    // DeepL answers 403 for a bad key too, and its SDK blames the key for every 403.
    const reason = message.replace(/^Authorization failure, check auth_key(?:, message:|,)? */, '') || 'Forbidden';
    return (0,services_errors/* errorForStatus */.U)('DeepL', /\bkey\b|^Forbidden\.?$/i.test(reason) ? 401 : 403, reason);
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
