export const id = 4278;
export const ids = [4278];
export const modules = {

/***/ 32556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ draftOf)
});

// EXTERNAL MODULE: ./src/messages/compare-placeholders.ts + 1 modules
var compare_placeholders = __webpack_require__(70936);
// EXTERNAL MODULE: ./src/messages/date-patterns.ts
var date_patterns = __webpack_require__(34260);
// EXTERNAL MODULE: ./src/messages/dialect.ts
var messages_dialect = __webpack_require__(34586);
// EXTERNAL MODULE: ./src/messages/pieces.ts
var messages_pieces = __webpack_require__(62689);
// EXTERNAL MODULE: ./src/messages/templates.ts
var templates = __webpack_require__(95119);
// EXTERNAL MODULE: ./src/plurals/cldr.ts
var cldr = __webpack_require__(32726);
// EXTERNAL MODULE: ./src/plurals/pipes.ts
var plurals_pipes = __webpack_require__(64026);
// EXTERNAL MODULE: ./node_modules/@formatjs/icu-messageformat-parser/index.js + 1 modules
var icu_messageformat_parser = __webpack_require__(20715);
// EXTERNAL MODULE: ./src/messages/syntaxes/angular.ts + 2 modules
var angular = __webpack_require__(26722);
// EXTERNAL MODULE: ./src/messages/syntaxes/icu-grammar.ts
var icu_grammar = __webpack_require__(1181);
// EXTERNAL MODULE: ./src/messages/syntaxes/icu-parse.ts
var icu_parse = __webpack_require__(11975);
;// CONCATENATED MODULE: ./src/translate/pieces.ts

/** Not GNU's quotation, `so', nor a backtick for an apostrophe. A placeholder in code stays a part of its own. */
const CODE = /(?<![\p{L}`])`(?![%{\s])[^`'\n]{1,200}`|<code>(?![%{])[^<]{1,200}<\/code>/gu;
/** Placeholders of a program's own making, which no syntax of the set claims, and hosts without a scheme. */
const UNCLAIMED = /%\d{1,2}\b|%[a-z_]{3,40}%|\$[A-Z_]{2,40}\b|\{[\w.$:,!-]{1,80}\}|\[\[\S{1,80}?\]\]|\bwww\.[\w./-]{1,200}\w/g;
/** The target is an address, a path or a placeholder, and so "[file](s)" is no link. */
const MARKDOWN_LINK = /!?\[([^[\]]{1,500})\]\((?=[^\s()]*(?:[/#:%{$]|\w\.\w|[\w-]{4}))[^\s()]{1,999}\)/dg;
/** Foundation makes the words of `^[%lld item](inflect: true)` agree. */
const AGREEMENT = /\^\[([^[\]]{1,500})\]\(\w{1,30}: [^()]{1,200}\)/dg;
/** A service would also translate code and the path of a Markdown link, or put a space between a link's brackets. */
function piecesToSend(text, dialect, terms) {
    const code = [...text.matchAll(CODE), ...text.matchAll(UNCLAIMED)].map(({ 0: whole, index }) => ({
        start: index,
        end: index + whole.length,
    }));
    const links = [...text.matchAll(AGREEMENT), ...text.matchAll(MARKDOWN_LINK)].flatMap(({ indices }) => {
        const [[start, end] = [0, 0], [labelStart, labelEnd] = [0, 0]] = indices ?? [];
        return [
            { start, end: labelStart, tag: { name: '[', closes: false } },
            { start: labelEnd, end, tag: { name: '[', closes: true } },
        ];
    });
    return (0,messages_pieces/* piecesOf */.X)(text, dialect, terms, [...code, ...links]);
}

// EXTERNAL MODULE: ./src/translate/shield.ts + 1 modules
var shield = __webpack_require__(97704);
;// CONCATENATED MODULE: ./src/translate/icu-draft.ts








const MOST_SENTENCES = 64;
const TOO_MANY = `Its choices combine to more than ${MOST_SENTENCES} sentences.`;
/** Choices move to the outside, so that each of their combinations is translated as a whole sentence. */
function icuDraft(text, locale, { dialect, settings }) {
    const unquoted = (0,angular/* unquotedElementsOf */.k)((0,messages_dialect/* choiceSyntaxOf */.GY)(dialect), text);
    const grammar = (0,icu_grammar/* grammarOf */.Le)((0,messages_dialect/* choiceSyntaxOf */.GY)(dialect));
    const elements = unquoted ?? grammar.parse(text);
    const escape = unquoted ? (prose) => prose : grammar.escape;
    if (!Array.isArray(elements))
        throw new shield/* Rejection */.m(`The source cannot be parsed. ${elements.reason}`);
    if ([...(0,icu_parse/* elementsIn */.px)(elements)].filter((element) => 'options' in element).length > MOST_SENTENCES)
        throw new shield/* Rejection */.m(TOO_MANY);
    const sentences = [];
    const inProse = { ...dialect, syntaxes: dialect.syntaxes.filter(({ choices }) => !choices) };
    function piecesFor({ element, within }, inner) {
        if (element.type === icu_messageformat_parser/* TYPE */.ZE.literal) {
            return piecesToSend(element.value, inProse, settings.protect.terms).map((piece) => typeof piece === 'string' ? piece : { ...piece, raw: escape(piece.raw, inner) });
        }
        if (element.type !== icu_messageformat_parser/* TYPE */.ZE.pound) {
            const raw = text.slice(element.location?.start.offset, element.location?.end.offset);
            return [
                element.value === within?.plural.value
                    ? { raw, sample: within.sample + within.plural.offset }
                    : { raw },
            ];
        }
        if (!within || within.plural === inner)
            return [{ raw: '#', sample: within?.sample ?? 2 }];
        if (within.plural.offset !== 0)
            throw new shield/* Rejection */.m('A plural with an offset stands beside another choice.');
        return [{ raw: `{${within.plural.value}, number}`, sample: within.sample }];
    }
    function expand(parts, inner) {
        const at = parts.findIndex(({ element }) => 'options' in element);
        const part = parts[at];
        if (!part || !('options' in part.element)) {
            const index = sentences.push(merged(parts.flatMap((one) => piecesFor(one, inner)))) - 1;
            if (index >= MOST_SENTENCES)
                throw new shield/* Rejection */.m(TOO_MANY);
            return (translations) => written(translations[index] ?? [], (prose) => escape(prose, inner));
        }
        const choice = part.element;
        const options = optionsOf(choice, locale, grammar).map(({ name, from, sample }) => {
            const within = choice.type === icu_messageformat_parser/* TYPE */.ZE.plural ? { plural: choice, sample } : part.within;
            const own = choice.options[from]?.value.map((element) => ({ element, within })) ?? [];
            return { name, write: expand([...parts.slice(0, at), ...own, ...parts.slice(at + 1)], choice) };
        });
        return (translations) => `{${headOf(choice)} ${options.map(({ name, write }) => `${name} {${write(translations)}}`).join(' ')}}`;
    }
    const assemble = expand(elements.map((element) => ({ element })), undefined);
    return { sentences, assemble };
}
function optionsOf(choice, locale, { numbersOf, exactForms }) {
    const names = Object.keys(choice.options);
    if (choice.type === icu_messageformat_parser/* TYPE */.ZE.select)
        return names.map((name) => ({ name, from: name, sample: 0 }));
    // Angular lets a plural do without `other`, and then shows nothing for the rest.
    if (!names.includes('other'))
        throw new shield/* Rejection */.m('Its plural has no form "other" to translate from.');
    const exact = names.filter((name) => name.startsWith('='));
    const forms = (0,cldr/* pluralRulesOf */.fW)(locale, choice.pluralType === 'ordinal')?.needed ??
        names.filter((name) => !exact.includes(name));
    // Where `=1` is another name for `one`, a message states only one of the two.
    const aliases = forms.map((name) => exactForms?.get(name));
    return [...exact.filter((name) => !aliases.includes(name)), ...forms].flatMap((name) => {
        const numbers = numbersOf(choice, name, locale);
        if (name !== 'other' && numbers?.length === 0)
            return [];
        return {
            name,
            from: name in choice.options && (0,cldr/* coversOneNumber */.Qc)(numbers) ? name : 'other',
            sample: (0,cldr/* sampleOf */.uV)(numbers),
        };
    });
}
function headOf(choice) {
    if (choice.type === icu_messageformat_parser/* TYPE */.ZE.select)
        return `${choice.value}, select,`;
    return `${choice.value}, ${choice.pluralType === 'ordinal' ? 'selectordinal' : 'plural'},${choice.offset ? ` offset:${choice.offset}` : ''}`;
}
function merged(pieces) {
    return pieces.reduce((all, piece) => {
        const last = all.at(-1);
        if (typeof piece === 'string' && typeof last === 'string')
            all[all.length - 1] = last + piece;
        else
            all.push(piece);
        return all;
    }, []);
}
function written(pieces, escape) {
    return pieces.map((piece) => (typeof piece === 'string' ? escape(piece) : piece.raw)).join('');
}

;// CONCATENATED MODULE: ./src/translate/draft-message.ts










/** Throws `Rejection` for a message that cannot be taken apart. */
function draftOf(original, locale, set) {
    const { text } = original;
    const { syntaxes } = (0,messages_dialect/* dialectOfMessage */.Lm)(set.dialect, original);
    const unpacked = syntaxes.find((one) => one.unpack && one.isFormatted?.(text) !== false)?.unpack?.(text);
    if (unpacked === undefined)
        return plainDraft(original, locale, set);
    if (typeof unpacked === 'string')
        throw new shield/* Rejection */.m(unpacked);
    const sentences = unpacked.sentences.map((sentence) => piecesToSend(sentence, { ...set.dialect, syntaxes }, set.settings.protect.terms));
    return { sentences, assemble: (translations) => unpacked.pack(translations.map(messages_pieces/* joined */.o)) };
}
function plainDraft(original, locale, set) {
    const { settings, runtime } = set;
    const dialect = (0,messages_dialect/* dialectOfMessage */.Lm)(set.dialect, original);
    const pipes = holdsFilter(original.text) ? undefined : (0,messages_dialect/* pipeRulesOf */.zj)(dialect);
    if ((0,messages_dialect/* choiceSyntaxOf */.GY)(dialect))
        return icuDraft(original.text, locale, set);
    const sentence = ({ text, plural }) => {
        // "One song" will not do for a form that also serves 21.
        const source = plural && !(0,cldr/* coversOneNumber */.Qc)(plural.numbers) ? (plural.forms.at(-1) ?? text) : text;
        const pieces = piecesToSend(source, dialect, [...settings.protect.terms, ...(original.terms ?? [])]);
        const count = plural && countIn(pieces);
        return pieces.map((piece) => (piece === count ? { ...count, sample: (0,cldr/* sampleOf */.uV)(plural?.numbers) } : piece));
    };
    const write = (pieces, source) => {
        if (pipes && pieces.some((piece) => typeof piece === 'string' && piece.includes('|')))
            throw new shield/* Rejection */.m('The reply holds a "|", which would split the message.');
        // The fields of a date are named by their letters, and each language has its order.
        if ((0,date_patterns/* holdsStrftime */.zY)(original.text))
            return (0,messages_pieces/* joined */.o)(pieces);
        return (0,messages_pieces/* joined */.o)(inWorkingOrder(pieces, source, runtime.numbersPrintfArguments?.(set) ?? false));
    };
    const sources = pipes && (0,plurals_pipes/* pluralPipes */.e6)(original.text, pipes);
    const forms = sources ? pipeForms(sources, locale, pipes) : [{ prefix: '', original }];
    const sentences = forms.map((form) => sentence(form.original));
    const separator = / ?\| ?/.exec(original.text)?.[0] ?? '|';
    return {
        sentences,
        assemble: (translations) => translations
            .map((pieces, index) => (forms[index]?.prefix ?? '') + write(pieces, sentences[index] ?? []))
            .join(separator),
    };
}
/** Whether a "|" belongs to a template's code, and so parts no plural forms. */
function holdsFilter(text) {
    return (0,templates/* templatePartsIn */.O)(text).some(({ start, end }) => text.slice(start, end).includes('|'));
}
function countIn(pieces) {
    const tokens = pieces
        .filter((piece) => typeof piece !== 'string')
        .filter(({ placeholder }) => placeholder && !placeholder.refersTo);
    const named = tokens.find(({ placeholder }) => placeholder && ((0,compare_placeholders/* isCount */.m)(placeholder) || placeholder.type?.endsWith('number')));
    return named ?? (tokens.length === 1 ? tokens[0] : undefined);
}
/** Stated ranges are kept. Without them, the target language decides how many forms there are. */
function pipeForms(sources, locale, rules) {
    const texts = sources.map(({ text }) => text.trim());
    const needed = sources.some(({ prefix }) => prefix) ? undefined : rules.formsNeeded(locale);
    const forms = needed === undefined
        ? sources
        : Array.from({ length: needed }, () => ({ prefix: '', text: '', start: 0 }));
    return forms.map(({ prefix }, index) => {
        const numbers = (0,plurals_pipes/* numbersOfPipe */._6)(forms, index, locale, rules);
        const text = needed === undefined
            ? texts[index]
            : numbers?.includes(1) && (0,cldr/* coversOneNumber */.Qc)(numbers)
                ? texts[0]
                : texts.at(-1);
        return {
            prefix: prefix.trimStart(),
            original: {
                text: text ?? '',
                plural: { forms: needed === undefined && !prefix ? [text ?? ''] : texts, numbers },
            },
        };
    });
}
/** Arguments without a number are filled from left to right, so moving them would swap their values. */
function inWorkingOrder(pieces, source, mayNumber) {
    const isUnnumbered = (piece) => typeof piece !== 'string' &&
        /%(?![\d.]*[$[%({])[-+#.\d]*[a-z@]|\{[:!}]/i.test(piece.raw) &&
        (piece.placeholder?.syntax.takesArgumentsInOrder ?? !piece.placeholder);
    const [before, after] = [source.filter(isUnnumbered), pieces.filter(isUnnumbered)];
    if (before.every((token, index) => token === after[index]))
        return pieces;
    if (!mayNumber || before.some(({ placeholder }) => !placeholder?.syntax.isPositional))
        throw new shield/* Rejection */.m('The reply changed the order of arguments that have no numbers.');
    return pieces.map((piece) => isUnnumbered(piece) ? { raw: `%${piece.placeholder?.name.slice(1) ?? ''}$${piece.raw.slice(1)}` } : piece);
}


/***/ }),

/***/ 44278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ pseudoAssignment),
/* harmony export */   U: () => (/* binding */ isPseudoTranslation)
/* harmony export */ });
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4165);
/* harmony import */ var _project_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88879);
/* harmony import */ var _rules_new_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3401);
/* harmony import */ var _draft_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32556);
/* harmony import */ var _pseudo_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50636);
/* harmony import */ var _shield_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97704);






/** Needs no request. Its value has the plural forms that a service's would have. */
function pseudoAssignment(task) {
    const { set, catalog, source, form } = task;
    const value = () => {
        const text = pseudoValueOf(task);
        const [fault] = (0,_rules_new_text_js__WEBPACK_IMPORTED_MODULE_1__/* .faultsOfText */ .U)(set, { ...task, value: text }, (0,_project_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .originalOf */ .zW)(set, source.entry, form, catalog));
        if (fault)
            throw new _shield_js__WEBPACK_IMPORTED_MODULE_4__/* .Rejection */ .m(`The pseudo-translation ${fault.problem}.`);
        return text;
    };
    return { task, requests: [], value };
}
/** Whether a text is what a trial left, and so no translation. */
function isPseudoTranslation(task, text) {
    try {
        return text !== (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(task.source.entry) && text === pseudoValueOf(task);
    }
    catch (error) {
        if (error instanceof _shield_js__WEBPACK_IMPORTED_MODULE_4__/* .Rejection */ .m)
            return false;
        throw error;
    }
}
function pseudoValueOf({ set, catalog, source, form }) {
    const draft = (0,_draft_message_js__WEBPACK_IMPORTED_MODULE_2__/* .draftOf */ .b)((0,_project_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .originalOf */ .zW)(set, source.entry, form, catalog), catalog.locale.name, set);
    return draft.assemble(draft.sentences.map(_pseudo_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pseudoPieces */ .c));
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
