export const id = 7688;
export const ids = [7688];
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

/***/ 16482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ retryWhileBusy)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79273);


const ATTEMPTS = 5;
const LONGEST_WAIT_SECONDS = 60;
/** Repeats a call while the service is busy, waiting longer each time. */
async function retryWhileBusy(call, signal) {
    for (let attempt = 1;; attempt++) {
        try {
            return await call();
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ServiceError */ ._) || error.failure !== 'busy' || attempt === ATTEMPTS)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(error.seconds ?? 2 ** attempt / 4, LONGEST_WAIT_SECONDS) * 1000, undefined, {
                signal,
            });
        }
    }
}


/***/ }),

/***/ 47688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  charactersOf: () => (/* reexport */ charactersOf),
  planRequests: () => (/* binding */ planRequests),
  translate: () => (/* binding */ translate)
});

// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/services/errors.ts
var errors = __webpack_require__(79273);
// EXTERNAL MODULE: ./src/services/options.ts
var services_options = __webpack_require__(42366);
// EXTERNAL MODULE: ./src/messages/pieces.ts
var messages_pieces = __webpack_require__(62689);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/entry.ts
var entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/glossary.ts
var model_glossary = __webpack_require__(40385);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/project/terms.ts + 2 modules
var terms = __webpack_require__(76632);
// EXTERNAL MODULE: ./src/rules/glossary.ts
var glossary = __webpack_require__(10395);
// EXTERNAL MODULE: ./src/rules/new-text.ts
var new_text = __webpack_require__(3401);
// EXTERNAL MODULE: ./src/translate/draft-message.ts + 2 modules
var draft_message = __webpack_require__(32556);
// EXTERNAL MODULE: ./src/translate/scripts.ts
var scripts = __webpack_require__(49978);
// EXTERNAL MODULE: ./src/translate/shield.ts + 1 modules
var shield = __webpack_require__(97704);
// EXTERNAL MODULE: ./src/translate/tasks.ts
var tasks = __webpack_require__(98492);
;// CONCATENATED MODULE: ./src/translate/assignments.ts














const NEIGHBOURS = 2;
const LONGEST_EXAMPLE = 299;
/** The source's own words are the translation. */
function copyingAssignment(task) {
    const original = (0,sources/* originalOf */.zW)(task.set, task.source.entry, task.form, task.catalog);
    return { task, requests: [], value: () => verified(task, original, original.text) };
}
/** Makes assignments that share one request for equal texts. */
class AssignmentMaker {
    #shielding;
    #requests = new Map();
    constructor(shielding) {
        this.#shielding = shielding;
    }
    /** Throws `Rejection`. */
    make(task) {
        const { set, catalog, source, form } = task;
        const original = (0,sources/* originalOf */.zW)(set, source.entry, form, catalog);
        const draft = (0,draft_message/* draftOf */.b)(original, catalog.locale.name, set);
        const parts = draft.sentences.map((pieces) => {
            const shielded = (0,shield/* shield */.a)(pieces, this.#shielding);
            return {
                pieces,
                shielded,
                request: shielded.text === '' ? undefined : this.#request(task, shielded.text, (0,messages_pieces/* joined */.o)(pieces)),
            };
        });
        const value = () => {
            const translations = parts.map(({ pieces, shielded, request }) => {
                if (request?.outcome instanceof errors/* ServiceError */._)
                    throw new shield/* Rejection */.m(request.outcome.message);
                return (0,scripts/* inScriptOf */.Sg)(catalog, shielded.restore(request?.outcome ?? ''), pieces);
            });
            return verified(task, original, draft.assemble(translations));
        };
        return { task, requests: parts.flatMap(({ request }) => request ?? []), value };
    }
    #request(task, text, sentence) {
        const [from, to] = [task.source.catalog.locale.name, task.catalog.locale.name];
        const script = (0,scripts/* unusualScriptOf */.EY)(task.catalog);
        const glossary = (0,model_glossary/* glossaryFor */.k)(task.set.settings, to);
        const id = `${from}\0${to}\0${script ?? ''}\0${glossary?.digest ?? ''}\0${text}`;
        const request = this.#requests.get(id) ?? {
            from,
            to,
            script,
            text,
            key: task.key,
            comment: task.source.entry.comment,
            examples: this.#examples(task),
            terms: (0,terms/* termsIn */.L2)(task.set, to, sentence),
            style: glossary?.style,
            glossary: glossary?.digest,
        };
        this.#requests.set(id, request);
        return request;
    }
    #examples({ set, catalog, source }) {
        const { keys, places } = orderOf(set.reference);
        const place = places.get(source.entry.key) ?? 0;
        return keys.slice(Math.max(place - NEIGHBOURS, 0), place + NEIGHBOURS + 1).flatMap((key) => {
            const to = catalog.entries.get(key);
            const usual = to && (0,sources/* sourceOf */.vz)(set, catalog, to);
            const isInSameLanguage = usual?.catalog.locale.name === source.catalog.locale.name;
            const from = isInSameLanguage
                ? usual.entry
                : (0,model_catalog/* catalogOf */.Hh)(set, source.catalog.locale.name)?.entries.get(key);
            if (!from || (0,tasks/* whyIsNoProse */.FG)(set, from))
                return [];
            return to && key !== source.entry.key && !(0,entry/* isBlank */.z3)(to) && (0,entry/* textOf */.b6)(to).length <= LONGEST_EXAMPLE
                ? { source: (0,entry/* textOf */.b6)(from), translation: (0,entry/* textOf */.b6)(to) }
                : [];
        });
    }
}
const orderOf = (0,collections/* remembered */.HK)(({ entries }) => {
    const keys = entries.keys();
    return { keys, places: new Map(keys.map((key, index) => [key, index])) };
});
/** A machine gets no benefit of the doubt, so a warning rejects its reply too. */
function verified(task, original, value) {
    const text = { ...task, value };
    const [fault] = [
        ...(0,new_text/* faultsOfText */.U)(task.set, text, original),
        ...(0,glossary/* glossaryFaultsOf */.X)(task.set, text, original.text),
    ];
    if (fault)
        throw new shield/* Rejection */.m(`The reply ${fault.problem}.`);
    return value;
}

// EXTERNAL MODULE: ./src/translate/pseudo.ts
var pseudo = __webpack_require__(44278);
// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/services/retry.ts
var retry = __webpack_require__(16482);
;// CONCATENATED MODULE: ./src/translate/sender.ts





const MOST_EXAMPLES = 12;
const BYTES_PER_FIELD = 8;
function charactersOf(requests) {
    return requests.reduce((sum, { text }) => sum + text.length, 0);
}
/** Sends requests in batches, a few at a time, until the service or the user says stop. */
class Sender {
    /** Why no more is sent. */
    stopped;
    /** The error that stopped it, if that was neither the service's nor the user's. */
    bug;
    characters = 0;
    #limits;
    #translate;
    #interrupt;
    #halt = new AbortController();
    #unsupported = new Map();
    constructor(limits, translate, interrupt) {
        this.#limits = limits;
        this.#translate = translate;
        this.#interrupt = interrupt;
    }
    /** Gives each request its outcome, unless the run stops first. */
    async send(requests, onSent) {
        const byPair = (0,collections/* groupBy */.$z)(requests, (request) => `${pairOf(request)}\0${request.glossary ?? ''}`);
        await this.#sendAll([...byPair.values()].flatMap((own) => this.#batches(own)), onSent);
    }
    /** The same, with a request for each text, so that no text spoils the answer for another. */
    async sendOneByOne(requests) {
        await this.#sendAll(requests.map((request) => [request]));
    }
    async #sendAll(batches, onSent) {
        const queue = batches.toReversed();
        const work = async () => {
            for (let batch = queue.pop(); batch && this.stopped === undefined; batch = queue.pop()) {
                await this.#sendBatch(batch);
                onSent?.(batch.length);
            }
        };
        // Answers that are under way are paid for, so only the user's interrupt does not wait for them.
        const interrupted = new Promise((resolve) => {
            const stop = () => {
                this.#stop('Interrupted.');
                resolve();
            };
            if (this.#interrupt.aborted)
                stop();
            else
                this.#interrupt.addEventListener('abort', stop, { once: true });
        });
        await Promise.race([Promise.all(Array.from({ length: this.#limits.requests }, work)), interrupted]);
    }
    #batches(requests) {
        const batches = [];
        let bytes = 0;
        for (const request of requests) {
            const size = bytesInForm(request.text);
            const last = batches.at(-1);
            if (!last || last.length === this.#limits.texts || bytes + size > this.#limits.bytes) {
                batches.push([request]);
                bytes = size;
            }
            else {
                last.push(request);
                bytes += size;
            }
        }
        return batches;
    }
    async #sendBatch(requests) {
        const [first] = requests;
        const batch = batchOf(requests);
        try {
            const known = this.#unsupported.get(pairOf(first));
            if (known)
                throw known;
            const replies = await (0,retry/* retryWhileBusy */.f)(() => this.#translate(batch, this.#interrupt), AbortSignal.any([this.#halt.signal]));
            this.characters += charactersOf(requests);
            if (!isOneTextEach(replies, requests))
                throw new errors/* ServiceError */._('reply', 'The service did not give one translation for each text.');
            for (const [index, request] of requests.entries())
                request.outcome = replies[index];
        }
        catch (error) {
            if (!(error instanceof errors/* ServiceError */._) && (0,bugs/* isBug */.X9)(error) && !isAbort(error)) {
                this.bug ??= error;
                this.#stop('A bug stopped the translation.');
                return;
            }
            if (!(error instanceof errors/* ServiceError */._) || error.failure === 'fatal' || error.failure === 'busy') {
                this.#stop((0,model_errors/* messageOf */.bD)(error));
                return;
            }
            if (error.failure === 'language')
                this.#unsupported.set(pairOf(first), error);
            for (const request of requests)
                request.outcome = error;
        }
    }
    #stop(reason) {
        this.stopped ??= reason;
        this.#halt.abort();
    }
}
function batchOf(requests) {
    const [first] = requests;
    const examples = [
        ...new Map(requests.flatMap((request) => request.examples).map((example) => [example.source, example])).values(),
    ].slice(0, MOST_EXAMPLES);
    const terms = new Map(requests.flatMap((request) => request.terms ?? []).map((term) => [term.source, term]));
    return {
        from: first.from,
        to: first.to,
        script: first.script,
        examples,
        ...(terms.size > 0 && { terms: [...terms.values()] }),
        ...(first.style !== undefined && { style: first.style }),
        passages: requests.map(({ text, key, comment }) => ({ text, key, comment })),
    };
}
/** What a text takes up as a field of a form, which is its longest spelling. */
function bytesInForm(text) {
    // The way through a buffer replaces half of a surrogate pair, on which the encoder would throw.
    return encodeURIComponent(Buffer.from(text).toString()).length + BYTES_PER_FIELD;
}
/** A server or a plugin may answer anything, whatever the types say. */
function isOneTextEach(replies, requests) {
    return (Array.isArray(replies) &&
        replies.length === requests.length &&
        replies.every((reply) => typeof reply === 'string'));
}
/** How a wait ends when the run stops. */
function isAbort(error) {
    return error instanceof Error && error.name === 'AbortError';
}
function pairOf({ from, to, script = '' }) {
    return `${from}\0${to}\0${script}`;
}

// EXTERNAL MODULE: ./src/translate/services/pseudo.ts
var services_pseudo = __webpack_require__(75365);
;// CONCATENATED MODULE: ./src/translate/run.ts












/** What a run would send, within its limit. */
function planRequests(tasks, { service, memory, maxCharacters = Infinity }) {
    const isPseudo = service === services_pseudo/* pseudoService */.A;
    const reused = new Map();
    const maker = new AssignmentMaker(service.shielding);
    const assignments = [];
    const untranslated = [];
    const requests = new Set();
    let room = maxCharacters;
    function assignWithinLimit(task) {
        const assignment = attempt(() => maker.make(task));
        if (assignment instanceof shield/* Rejection */.m) {
            untranslated.push({ task, cause: 'rejected', reason: assignment.message });
            return;
        }
        const fresh = [...new Set(assignment.requests)].filter((request) => !requests.has(request));
        if (charactersOf(fresh) > room) {
            untranslated.push({
                task,
                cause: 'left',
                reason: `The limit of ${(0,wording/* count */.U9)(maxCharacters, 'character')} is reached.`,
            });
            return;
        }
        room -= charactersOf(fresh);
        for (const request of fresh)
            requests.add(request);
        assignments.push(assignment);
    }
    for (const task of tasks) {
        const precedent = memory?.find(task);
        const obstacle = obstacleTo(task, { needsLanguage: !isPseudo && !precedent });
        if (obstacle) {
            untranslated.push({ task, ...obstacle });
        }
        else if (precedent) {
            reused.set(task, precedent);
            assignments.push({ task, requests: [], value: () => precedent.text });
        }
        else if (isPseudo) {
            assignments.push((0,pseudo/* pseudoAssignment */.A)(task));
        }
        else if (isWrittenLikeSource(task)) {
            // Services bill for en to en-GB, and change nothing.
            assignments.push(copyingAssignment(task));
        }
        else {
            assignWithinLimit(task);
        }
    }
    return { assignments, requests: [...requests], reused, untranslated };
}
/** Why a task is not even tried. */
function obstacleTo(task, { needsLanguage }) {
    const noProse = (0,tasks/* whyIsNoProse */.FG)(task.set, task.source.entry);
    if (noProse)
        return { cause: 'left', reason: noProse };
    if (needsLanguage && !(0,language/* isKnownLanguage */.Y4)(task.catalog.locale.name))
        return { cause: 'unsupported', reason: 'Its name is that of no known language.' };
    if ((0,tasks/* holdsDraft */.iy)(task))
        return { cause: 'left', reason: 'It holds an unfinished translation, which is not replaced.' };
    if (task.gap?.clash !== undefined)
        return { cause: 'rejected', reason: `${(0,wording/* quote */.hD)(task.gap.clash)} would be both text and a group.` };
    return undefined;
}
function isWrittenLikeSource({ catalog, source }) {
    return ((0,language/* languageOf */.eX)(catalog.locale.name)?.code === (0,language/* languageOf */.eX)(source.catalog.locale.name)?.code &&
        (0,scripts/* scriptOfCatalog */.gc)(catalog) === (0,scripts/* scriptOfCatalog */.gc)(source.catalog));
}
/** Never throws for a service's failure: what was paid for is returned with the reason. */
async function translate(tasks, run) {
    const { service, options, maxCharacters = Infinity, signal = new AbortController().signal } = run;
    const { assignments, requests, reused, untranslated } = planRequests(tasks, run);
    const sender = new Sender(service.limits, await service.connect(options), signal);
    let sent = 0;
    await sender.send(requests, (amount) => {
        sent += amount;
        run.onProgress?.(sent, requests.length);
    });
    const outcomes = new Map(assignments.map((assignment) => [assignment, outcomeOf(assignment)]));
    const failed = assignments.filter((assignment) => causeOf(outcomes.get(assignment)) === 'rejected');
    const repeated = new Set(failed.flatMap((assignment) => assignment.requests));
    await sender.sendOneByOne(firstThatFit(repeated, maxCharacters - charactersOf(requests)));
    for (const assignment of failed)
        outcomes.set(assignment, outcomeOf(assignment));
    const done = new Map();
    const stopped = sender.stopped && (0,services_options/* withoutKeys */.Pe)(sender.stopped, options, service);
    for (const [{ task }, outcome] of outcomes) {
        if (typeof outcome === 'string')
            done.set(task, outcome);
        else if (!outcome || (stopped && outcome.cause === 'rejected'))
            untranslated.push({ task, cause: 'left', reason: stopped ?? '' });
        else
            untranslated.push({ ...outcome, reason: (0,services_options/* withoutKeys */.Pe)(outcome.reason, options, service) });
    }
    return { done, reused, untranslated, characters: sender.characters, stopped, bug: sender.bug };
}
function firstThatFit(requests, characters) {
    const fitting = [];
    let room = characters;
    for (const request of requests) {
        room -= request.text.length;
        if (room < 0)
            break;
        fitting.push(request);
    }
    return fitting;
}
/** Nothing for an assignment that was not answered in full. */
function outcomeOf(assignment) {
    const { task, requests } = assignment;
    const refusal = requests
        .map(({ outcome }) => outcome)
        .find((outcome) => outcome instanceof errors/* ServiceError */._ && outcome.failure === 'language');
    if (refusal instanceof errors/* ServiceError */._)
        return { task, cause: 'unsupported', reason: refusal.message };
    if (requests.some(({ outcome }) => outcome === undefined))
        return undefined;
    const value = attempt(() => assignment.value());
    return value instanceof shield/* Rejection */.m ? { task, cause: 'rejected', reason: value.message } : value;
}
function causeOf(outcome) {
    return typeof outcome === 'object' ? outcome.cause : undefined;
}
function attempt(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof shield/* Rejection */.m)
            return error;
        throw error;
    }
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


/***/ })

};
