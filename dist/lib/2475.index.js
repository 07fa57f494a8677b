export const id = 2475;
export const ids = [2475];
export const modules = {

/***/ 2475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectAspell: () => (/* binding */ connectAspell)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/model/errors.ts
var model_errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var model_language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/spelling/compounds.ts
/** What may join the parts of a compound, in the languages that form new ones freely. No dictionary lists them all. */
const JOINTS = {
    af: ['s', 'e'],
    da: ['s', 'e'],
    de: ['s', 'es', 'n', 'en'],
    et: [],
    fi: [],
    fo: ['s'],
    hu: [],
    is: ['s'],
    lb: ['s'],
    nb: ['s', 'e'],
    nl: ['s', 'e', 'en'],
    nn: ['s', 'e'],
    no: ['s', 'e'],
    sv: ['s'],
};
/** Nearly any two letters are some word or abbreviation. */
const SHORTEST_PART = 3;
const LONGEST_PART = 25;
function formsCompoundsFreely(language) {
    return Object.hasOwn(JOINTS, language);
}
/** All that `isCompound` may ask about a word. */
function possiblePartsOf(word) {
    return word.split('').flatMap((_, start) => partsFrom(word, start));
}
function isCompound(word, language, isKnown) {
    const joints = ['', ...(JOINTS[language] ?? [])];
    // The loop also visits the places that it adds.
    const starts = new Set([0]);
    for (const start of starts) {
        for (const part of partsFrom(word, start).filter(isKnown)) {
            const end = start + part.length;
            if (end === word.length && start > 0)
                return true;
            for (const joint of joints)
                if (word.startsWith(joint, end))
                    starts.add(end + joint.length);
        }
    }
    return false;
}
/** With a capital, as which a dictionary knows both the nouns of German and all other words. */
function partsFrom(word, start) {
    const initial = word.charAt(start).toUpperCase();
    const parts = [];
    // No word starts with "ß", whose capital is two letters.
    if (initial.length !== 1)
        return parts;
    for (let end = start + SHORTEST_PART; end <= Math.min(word.length, start + LONGEST_PART); end++)
        parts.push(initial + word.slice(start + 1, end));
    return parts;
}

// EXTERNAL MODULE: ./src/spelling/slips.ts
var slips = __webpack_require__(59677);
// EXTERNAL MODULE: ./src/spelling/words.ts
var spelling_words = __webpack_require__(30567);
;// CONCATENATED MODULE: ./src/spelling/aspell.ts







/** One process for each locale, which sees each word once, and one more for the parts of those that it does not know. */
function connectAspell({ binary = 'aspell' }) {
    return async (locale, texts) => {
        const language = (0,model_language/* languageOf */.eX)(locale);
        if (!language)
            return `${(0,wording/* quote */.hD)(locale)} names no language that Aspell could have a dictionary for.`;
        const byText = texts.map((text) => (0,spelling_words/* wordsIn */.H)(text).map(({ word }) => word));
        const words = [...new Set(byText.flat())];
        const name = language.region ? `${language.code}_${language.region}` : language.code;
        const options = ['--encoding=utf-8', `--lang=${name}`];
        // A caret keeps a line from being taken for a command.
        const { output, complaint } = await run(binary, ['-a', ...options], words.map((word) => `^${word.replaceAll('’', "'")}\n`).join(''));
        if (/no word lists|not known|can not be opened/i.test(complaint ?? ''))
            return `Aspell has no dictionary for ${locale}. Install one, such as the package aspell-${language.code}.`;
        const answers = output
            .slice(output.indexOf('\n') + 1)
            .replaceAll('\r', '')
            .match(/(?:.+\n)*\n/gy) ?? [];
        if (complaint !== undefined || answers.length !== words.length)
            throw notAspell(binary, complaint);
        const unknown = new Map();
        for (const [index, word] of words.entries()) {
            const [line, suggestions] = /^(?:#|&[^:]*: (.+))/m.exec(answers[index] ?? '') ?? [];
            if (line)
                unknown.set(word, suggestions?.split(', ') ?? []);
        }
        const known = await knownAmong([...unknown.keys()].flatMap(possiblePartsOf), binary, options);
        const wrong = new Map();
        for (const [word, suggestions] of unknown) {
            const isJoined = isCompound(word, language.code, (part) => known.has(part));
            if (!isJoined || !formsCompoundsFreely(language.code))
                wrong.set(word, (0,slips/* sureCorrection */.q)(word, suggestions, isJoined));
        }
        return byText.map((own) => new Map(own.filter((word) => wrong.has(word)).map((word) => [word, wrong.get(word)])));
    };
}
/** Asks by `list`, which spends no time on suggestions. */
async function knownAmong(words, binary, options) {
    // Aspell would answer for the pieces of a word with an apostrophe.
    const known = new Set(words.filter((word) => !/['’]/.test(word)));
    if (known.size === 0)
        return known;
    const { output, complaint } = await run(binary, ['list', ...options], `${[...known].join('\n')}\n`);
    if (complaint !== undefined)
        throw notAspell(binary, complaint);
    for (const word of output.split(/\r?\n/))
        known.delete(word);
    return known;
}
function notAspell(binary, complaint = '') {
    return new model_errors/* UnuhiError */.Mz(`${binary} did not answer as Aspell does. ${complaint} Name it with --binary.`);
}
function run(binary, args, input) {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.spawn)(binary, args);
        let output = '';
        let errors = '';
        child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
        child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
        child.on('error', (error) => reject(new model_errors/* UnuhiError */.Mz(`Cannot run ${binary} (${error.message}). Install Aspell, or name it with --binary.`)));
        child.on('close', (code) => resolve({ output, complaint: code === 0 ? undefined : errors.trim() }));
        // An Aspell that stops before reading its input says why on standard error.
        child.stdin.on('error', () => undefined).end(input);
    });
}


/***/ }),

/***/ 59677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isNear),
/* harmony export */   q: () => (/* binding */ sureCorrection)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** A shorter word is too often a term that the dictionary lacks: "cron" is no slip for "corn". */
const SHORTEST_WORD = 5;
/** From this length on, few words are another with one letter more, as "upsert" and "upset" are. */
const LONG_WORD = 10;
/**
 * The suggestion that is surely the word that was meant. A dictionary also suggests the neighbours of a word that it
 * merely lacks, and those mean something else.
 */
function sureCorrection(word, suggestions, isCompound) {
    if (word.length < SHORTEST_WORD)
        return undefined;
    const near = suggestions.filter((suggestion) => isNear(word, suggestion));
    const slips = near.filter((suggestion) => isSlipOfTyping(word, suggestion));
    if (slips.length > 0)
        return slips.length === 1 ? slips[0] : undefined;
    const [only, rival] = near;
    if (only === undefined || rival !== undefined || isCompound || word.length < LONG_WORD)
        return undefined;
    // Another letter in the place of one makes another word at any length: "einzupassen" and "einzulassen".
    if (only.length === word.length)
        return undefined;
    // A first letter may be a prefix, as in "asynchronous", and a last one an ending.
    return differsAtAnEnd(word, only) ? undefined : only;
}
/** Whether a correction is one word still, and at most one slip away. */
function isNear(word, correction) {
    if (/[ -]/.test(correction))
        return false;
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, correction) === 1 || isSlipOfTyping(word, correction);
}
/** The same letters, but for their accents, one that is doubled, or two that are swapped. */
function isSlipOfTyping(word, correction) {
    if (withoutAccents(word) === withoutAccents(correction))
        return true;
    if (word.length !== correction.length)
        return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, correction) === 1 && withoutDoubles(word) === withoutDoubles(correction);
    const at = word.split('').findIndex((letter, index) => letter !== correction[index]);
    return word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2) === correction;
}
function differsAtAnEnd(word, correction) {
    return word.at(0) !== correction.at(0) || word.at(-1) !== correction.at(-1);
}
function withoutAccents(word) {
    return word.normalize('NFD').replace(/\p{M}/gu, '');
}
function withoutDoubles(word) {
    return word.replace(/(.)\1+/gu, '$1');
}


/***/ }),

/***/ 30567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ wordsIn),
/* harmony export */   j: () => (/* binding */ proseOf)
/* harmony export */ });
/* harmony import */ var _formatjs_icu_messageformat_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20715);
/* harmony import */ var _messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34586);
/* harmony import */ var _messages_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62689);
/* harmony import */ var _messages_syntaxes_icu_grammar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1181);
/* harmony import */ var _messages_syntaxes_icu_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11975);





const CHUNK = /[\p{L}\p{M}\p{N}_](?:[\p{L}\p{M}\p{N}_]|['’./\\@](?=[\p{L}\p{N}])){0,9999}/gu;
/** The words that a dictionary could know: no abbreviation in capitals, no name of code, no file name. */
function wordsIn(text) {
    return Array.from(text.matchAll(CHUNK), ({ 0: word, index }) => ({
        word,
        start: index,
        end: index + word.length,
    })).filter(({ word }) => word.length > 1 && word.length < 100 && !/[\p{N}_./\\@]|.\p{Lu}/u.test(word));
}
/** The text with spaces in place of placeholders, markup and protected terms, so that offsets stay. */
function proseOf(text, dialect, terms) {
    const blank = (length) => ' '.repeat(length);
    const prose = (0,_messages_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .piecesOf */ .X)(text, dialect, terms)
        .map((piece) => (typeof piece === 'string' ? piece : blank(piece.raw.length)))
        .join('');
    const choiceSyntax = (0,_messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceSyntaxOf */ .GY)(dialect);
    if (!choiceSyntax)
        return prose;
    const elements = (0,_messages_syntaxes_icu_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .grammarOf */ .Le)(choiceSyntax).parse(text);
    // Where only a few messages of a set have choices, the others need not fit their grammar.
    if (!Array.isArray(elements) && !(0,_messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceSyntaxOf */ .GY)((0,_messages_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectOfMessage */ .Lm)(dialect, { text })))
        return prose;
    let result = '';
    for (const { type, location } of (0,_messages_syntaxes_icu_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .elementsIn */ .px)(elements)) {
        if (type === _formatjs_icu_messageformat_parser__WEBPACK_IMPORTED_MODULE_0__/* .TYPE */ .ZE.literal && location)
            result +=
                blank(Math.max(location.start.offset - result.length, 0)) +
                    prose.slice(location.start.offset, location.end.offset);
    }
    return result;
}


/***/ })

};
