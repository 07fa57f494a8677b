export const id = 8292;
export const ids = [8292];
export const modules = {

/***/ 58292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  po: () => (/* binding */ po)
});

// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/spans.ts
var formats_spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/gettext/messages.ts
var messages = __webpack_require__(34178);
;// CONCATENATED MODULE: ./src/formats/gettext/compiling.ts


/** A compiled file has this character between a context and its msgid. */
const CONTEXT_SEPARATOR = '\u0004';
function objectionToCharacters(text, { canEncode }) {
    if (text.includes('\0'))
        return messages/* NO_NUL */.Kp;
    if (text.includes(CONTEXT_SEPARATOR))
        return 'gettext cannot hold the character U+0004.';
    return canEncode(text) ? undefined : declining/* UNENCODABLE */.ZA;
}
/** Why msgfmt would not compile a message with these forms. It passes over one whose first form is empty. */
function objectionToMessage({ id, plural }, forms) {
    if (!forms[0])
        return undefined;
    const texts = plural === undefined ? forms : [...forms, plural];
    const misfit = texts.find((text) => objectionToLineBreaks(id, text));
    if (misfit === '')
        return 'msgfmt would not compile the file: where the msgid starts or ends with a line break, no plural form may be empty. Give all forms a text at once.';
    return misfit === undefined ? undefined : objectionToLineBreaks(id, misfit);
}
/** msgfmt demands that a text and its msgid agree in a first and in a last line break. */
function objectionToLineBreaks(id, text) {
    if (id === '')
        return undefined;
    for (const [edge, index] of [
        ['start', 0],
        ['end', -1],
    ]) {
        const isWanted = id.at(index) === '\n';
        if (isWanted === (text.at(index) === '\n'))
            continue;
        return isWanted
            ? `msgfmt would not compile the file: the msgid ${edge}s with a line break, and the text does not. Add one to the text.`
            : `msgfmt would not compile the file: the text ${edge}s with a line break, and the msgid does not. Remove it from the text.`;
    }
    return undefined;
}
/** Why a message cannot go from the `old` forms to `forms`. A fault that it has already blocks no repair of a part. */
function objectionToForms(message, old, forms) {
    const written = forms.filter((form, index) => form !== '' && form !== old[index]);
    const own = written.map((form) => objectionToLineBreaks(message.id, form)).find(Boolean);
    if (own !== undefined)
        return own;
    return objectionToMessage(message, old) ? undefined : objectionToMessage(message, forms);
}
/** The changes whose characters the file can hold. It declines the others. */
function writableChanges(changes, context) {
    return (0,declining/* acceptedChanges */.f1)(changes, context, ({ key, value }) => objectionToCharacters(key + value, context));
}
/** Declines the changes if there is a reason, and tells whether there is. */
function declines(changes, reason, { refuse }) {
    if (reason === undefined)
        return false;
    for (const change of changes)
        if (change)
            refuse(change, reason);
    return true;
}

// EXTERNAL MODULE: ./src/formats/entry-collector.ts
var entry_collector = __webpack_require__(5886);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/formats/conflicts.ts
var conflicts = __webpack_require__(70351);
;// CONCATENATED MODULE: ./src/formats/gettext/read-po.ts




const NO_COMMENTS = [];
const ESCAPE = /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3})){1,99999})|\\(.)/g;
function readPo(text) {
    const messages = [];
    visitPo(text, (message) => messages.push(message));
    return messages;
}
function visitPo(text, visit) {
    let at = 0;
    let stringsEnd = 0;
    function skipSpace() {
        while (text.charCodeAt(at) <= 0x20)
            at++;
    }
    function take(keyword) {
        if (!text.startsWith(keyword, at))
            return false;
        at += keyword.length;
        skipSpace();
        return true;
    }
    function readStrings() {
        if (text[at] !== '"')
            throw (0,conflicts/* syntaxError */.I)(text, 'Text in straight double quotes must come here.', at);
        let value = '';
        while (text[at] === '"') {
            const start = at;
            let escaped = false;
            for (let code = text.charCodeAt(++at); code !== 0x22; code = text.charCodeAt(++at)) {
                if (code === 0x0a || at >= text.length) {
                    throw (0,conflicts/* syntaxError */.I)(text, 'A string is not closed. End it with a double quote, and write a line break as \\n.', start);
                }
                if (code !== 0x5c)
                    continue;
                escaped = true;
                at++;
            }
            const raw = text.slice(start + 1, at);
            value += escaped ? read_po_unescape(raw) : raw;
            stringsEnd = ++at;
            skipSpace();
        }
        return value;
    }
    /** Those before an obsolete message are its own. */
    function readComments() {
        if (text[at] !== '#')
            return NO_COMMENTS;
        let comments = [];
        while (text[at] === '#') {
            const start = at;
            at = (0,formats_lines/* lineStop */.$m)(text, at);
            if (text[start + 1] === '~')
                comments = [];
            else
                comments.push({ start, end: at });
            skipSpace();
        }
        return comments;
    }
    function readForms(id, isPlural) {
        const forms = [];
        do {
            const keyword = at;
            const expected = isPlural ? `msgstr[${forms.length}]` : 'msgstr';
            if ((!isPlural && text.startsWith('msgstr[', at)) || !take(expected)) {
                throw (0,conflicts/* syntaxError */.I)(text, `${expected} must come here, for ${(0,wording/* quote */.hD)(id)}. Inside text, write a double quote as \\".`, at);
            }
            const start = at;
            forms.push({ value: readStrings(), keyword, start, end: stringsEnd });
        } while (isPlural && text.startsWith('msgstr', at));
        return forms;
    }
    skipSpace();
    for (let comments = readComments(); at < text.length; comments = readComments()) {
        const first = at;
        const context = take('msgctxt') ? readStrings() : undefined;
        const offset = at;
        if (!take('msgid'))
            throw (0,conflicts/* syntaxError */.I)(text, 'msgid must come here. Inside text, write a double quote as \\".', at);
        const id = readStrings();
        const name = { start: first, end: stringsEnd };
        const plural = take('msgid_plural') ? readStrings() : undefined;
        const forms = readForms(id, plural !== undefined);
        visit({
            context,
            id,
            plural,
            offset,
            name,
            forms,
            comments,
            start: comments[0]?.start ?? first,
            end: stringsEnd,
        });
    }
}
function read_po_unescape(raw) {
    return raw.replace(ESCAPE, (whole, bytes, letter) => {
        if (bytes)
            return (0,escapes/* decodeByteEscapes */.rg)(bytes);
        return '\\"\''.includes(letter) ? letter : ((0,escapes/* controlFor */.Dt)(letter) ?? whole);
    });
}

// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
;// CONCATENATED MODULE: ./src/formats/gettext/twins.ts



/** Finds the duplicates that keys do not show: a plural beside a singular, and an obsolete message beside a live one. */
class Twins {
    #live = new Map();
    #found = [];
    add(message) {
        const earlier = this.#live.get((0,messages/* keyOf */.TN)(message));
        if (!earlier)
            this.#live.set((0,messages/* keyOf */.TN)(message), message);
        else if ((earlier.plural === undefined) !== (message.plural === undefined))
            this.#found.push(repeatOf(earlier, message.offset));
    }
    in(text) {
        const obsolete = obsoleteMessages(text).flatMap(({ key, start }) => {
            const live = this.#live.get(key);
            return live ? { ...repeatOf(live, start), isObsolete: true } : [];
        });
        return [...this.#found, ...obsolete];
    }
}
/** gettext takes an obsolete twin for a duplicate. As a plain comment, its text is kept. */
function retireObsolete(text, keys) {
    return obsoleteMessages(text)
        .filter(({ key }) => keys.has(key))
        .flatMap(({ block, start }) => Array.from(block.matchAll(/^#~/gm), ({ index }) => ({
        start: start + index,
        end: start + index,
        text: '# ',
    })));
}
function repeatOf(earlier, offset) {
    return { key: (0,messages/* keyOfForm */.BB)(earlier, 0), offset, earlierOffset: earlier.offset, same: false };
}
function obsoleteMessages(text) {
    if (!text.includes('#~'))
        return [];
    return [...text.matchAll(/(?:^#~[^\n]*\n?)+/gm)].flatMap(({ 0: block, index: start }) => {
        try {
            const [message] = readPo(block.replace(/^#~(?!\|)/gm, ''));
            return message ? { key: (0,messages/* keyOf */.TN)(message), block, start } : [];
        }
        catch (error) {
            (0,bugs/* rethrowBug */.S$)(error);
            return [];
        }
    });
}

;// CONCATENATED MODULE: ./src/formats/gettext/po-entries.ts




const FUZZY = /^#,.*\bfuzzy\b/;
const NO_NOTES = [];
function readPoEntries(text, context, take) {
    const { entries, add } = (0,entry_collector/* entryCollector */.E)(take);
    const fallsBack = (0,messages/* showsSource */._6)(context);
    let pluralForms;
    const twins = new Twins();
    visitPo(text, (message) => {
        twins.add(message);
        if ((0,messages/* isHeader */.gN)(message))
            pluralForms = (0,messages/* headerField */.cB)(message.forms[0]?.value ?? '', 'Plural-Forms');
        else
            addEntries(add, text, message, fallsBack);
    });
    return { entries, pluralForms, overridden: twins.in(text) };
}
function addEntries(add, text, message, fallsBack) {
    const comments = message.comments.length === 0
        ? NO_NOTES
        : message.comments.map(({ start, end }) => text.slice(start, end));
    const isFuzzy = comments.some((line) => FUZZY.test(line));
    const remarks = comments.filter((line) => line.startsWith('#.')).map((line) => line.slice(2).trim());
    const native = {
        context: message.context,
        id: message.id,
        plural: message.plural,
        notes: comments,
    };
    for (const [form, { value, start, end }] of message.forms.entries()) {
        const source = (0,messages/* sourceOf */.vz)(message, form);
        add({
            key: (0,messages/* keyOfForm */.BB)(message, form),
            value,
            offset: message.offset,
            valueOffset: start,
            valueEnd: end,
            shown: isFuzzy || value === '' ? (fallsBack ? source : '') : undefined,
            needsReview: comments.includes(messages/* MACHINE_COMMENT */.aQ) || undefined,
            source,
            form: message.plural === undefined ? undefined : form,
            comment: remarks.length > 0 ? remarks.join(' ') : undefined,
            native,
        });
    }
}

;// CONCATENATED MODULE: ./src/formats/gettext/po.ts








const po = {
    parse: readPoEntries,
    set(text, changes, context) {
        const sound = (0,messages/* changesByMessage */.OH)(readPo(text), writableChanges(changes, context)).filter(([message, own]) => {
            const old = textsOf(message);
            const forms = old.map((value, form) => own[form]?.value ?? value);
            // Writing all its forms ends a message's being fuzzy, and so has msgfmt look at it for the first time.
            return !declines(own, objectionToForms(message, own.every(Boolean) ? [] : old, forms), context);
        });
        return sound.flatMap(([message, own]) => [
            ...commentEdits(text, message, own),
            ...message.forms.flatMap(({ start, end }, form) => {
                const change = own[form];
                return change ? { start, end, text: spell(change.value).join((0,formats_lines/* lineEndNear */.UE)(text, start)) } : [];
            }),
        ]);
    },
    insert(text, changes, context) {
        const all = readPo(text);
        const byKey = new Map(all.flatMap((message) => message.forms.map((_, form) => [(0,messages/* keyOfForm */.BB)(message, form), message])));
        const byIdentity = new Map(all.map((message) => [(0,messages/* keyOf */.TN)(message), message]));
        const added = new Set();
        const moreForms = [];
        const newMessages = (0,messages/* newMessagesOf */.mO)(writableChanges(changes, context)).flatMap((newMessage) => {
            const [first] = newMessage.changes;
            const existing = byIdentity.get((0,messages/* keyOf */.TN)(newMessage.identity));
            if (!first ||
                newMessage.firstForm !== (existing?.forms.length ?? 0) ||
                (existing && existing.plural === undefined)) {
                for (const change of newMessage.changes)
                    context.refuse(change, messages/* FORM_GAP */.CK);
                return [];
            }
            const old = existing ? textsOf(existing) : [];
            const forms = [...old, ...newMessage.changes.map(({ value }) => value)];
            if (declines(newMessage.changes, objectionToForms(existing ?? newMessage.identity, old, forms), context))
                return [];
            if (existing) {
                moreForms.push((0,formats_lines/* insertLinesAfter */.nw)(text, existing.end, formLines(newMessage)), ...machineMark(text, existing, newMessage.changes));
                return [];
            }
            added.add((0,messages/* keyOf */.TN)(newMessage.identity));
            const beside = (0,formats_spans/* besideNeighbour */.EE)(first, (key) => byKey.get(key), all.at(-1));
            const lines = messageLines(newMessage, context);
            return beside ? (0,formats_spans/* insertBeside */.s6)(text, beside, lines, true) : (0,formats_spans/* appendLines */._g)(text, [...lines, '']);
        });
        return [...moreForms, ...newMessages, ...retireObsolete(text, added)];
    },
    remove(text, changes, { refuse }) {
        const spans = (0,messages/* changesByMessage */.OH)(readPo(text), changes).flatMap(([message, own]) => {
            const left = (0,messages/* formsLeft */.nx)(own, refuse);
            const firstGone = message.forms[left];
            return firstGone ? { start: left === 0 ? message.start : firstGone.keyword, end: message.end } : [];
        });
        return (0,formats_spans/* removeSpans */.Uc)(text, spans, true);
    },
    /** In place, so that comments and the fuzzy flag stay. */
    rename(text, changes, context) {
        const all = readPo(text);
        const taken = new Set(all.map(messages/* keyOf */.TN));
        const added = new Set();
        const edits = (0,messages/* changesByMessage */.OH)(all, changes).flatMap(([message, own]) => {
            const keys = own.map((change) => change?.segments.join('.'));
            const renamed = (0,messages/* renamedTo */.cF)(message, keys[0] ?? '');
            const reason = keys.some((key, form) => key !== (0,messages/* keyOfForm */.BB)(renamed, form))
                ? 'The forms of a plural can only be renamed together.'
                : taken.has((0,messages/* keyOf */.TN)(renamed))
                    ? 'The file has a message with this msgid already.'
                    : (objectionToCharacters((0,messages/* keyOf */.TN)(renamed), context) ?? objectionToMessage(renamed, textsOf(message)));
            if (declines(own, reason, context))
                return [];
            taken.add((0,messages/* keyOf */.TN)(renamed));
            added.add((0,messages/* keyOf */.TN)(renamed));
            return { ...message.name, text: nameLines(renamed).join((0,formats_lines/* lineEndNear */.UE)(text, message.offset)) };
        });
        return [...edits, ...retireObsolete(text, added)];
    },
    create: (context, model) => ['msgid ""', ...statement('msgstr', (0,messages/* newHeader */.Gc)(context)), ''].join((0,formats_lines/* lineEndNear */.UE)(model)),
    charset: (start) => /^[ \t]{0,9}(?:msgstr[ \t]{0,9})?"(?:[^\n]{0,999}\\n)?Content-Type:[^\n]{0,80}charset=([\w.:-]+)/im.exec(start)?.[1],
};
function textsOf({ forms }) {
    return forms.map(({ value }) => value);
}
function machineMark(text, message, changes) {
    const isMarked = message.comments.some(({ start }) => text.startsWith(messages/* MACHINE_COMMENT */.aQ, start));
    return !isMarked && changes.some((change) => change?.machine)
        ? [(0,formats_lines/* insertLinesBefore */.ei)(text, message.start, [messages/* MACHINE_COMMENT */.aQ])]
        : [];
}
/** A message whose forms are all written anew is no longer fuzzy, nor a machine's unless they are. */
function commentEdits(text, message, changes) {
    const edits = machineMark(text, message, changes);
    if (!changes.every(Boolean))
        return edits;
    const byMachine = changes.some((change) => change?.machine);
    for (const span of message.comments) {
        const line = text.slice(span.start, span.end);
        const kept = withoutFuzzy(line);
        if (kept === '' || line.startsWith('#|') || (line === messages/* MACHINE_COMMENT */.aQ && !byMachine))
            edits.push(...(0,formats_spans/* removeSpans */.Uc)(text, [span]));
        else if (kept !== line)
            edits.push({ ...span, text: kept });
    }
    return edits;
}
function withoutFuzzy(line) {
    if (!FUZZY.test(line))
        return line;
    const flags = line
        .split(',')
        .slice(1)
        .filter((flag) => flag.trim() !== 'fuzzy');
    return flags.length === 0 ? '' : ['#', ...flags].join(',');
}
function messageLines(newMessage, { canEncode }) {
    const { plural, notes = [] } = newMessage.identity;
    // A translator's comments and the fuzzy flag are about one translation, and go only where that does.
    const isMoved = newMessage.changes.some(({ fromSet }) => fromSet !== undefined);
    const kept = isMoved ? notes : notes.map(withoutFuzzy).filter((line) => /^#[.:,]/.test(line));
    return [
        ...(newMessage.changes.some(({ machine }) => machine) ? [messages/* MACHINE_COMMENT */.aQ] : []),
        ...kept.filter(canEncode),
        ...nameLines(newMessage.identity),
        ...(plural === undefined ? [] : statement('msgid_plural', plural)),
        ...formLines(newMessage),
    ];
}
function nameLines({ context, id }) {
    return [...(context === undefined ? [] : statement('msgctxt', context)), ...statement('msgid', id)];
}
function formLines({ identity, changes, firstForm }) {
    return changes.flatMap(({ value }, index) => statement(identity.plural === undefined ? 'msgstr' : `msgstr[${firstForm + index}]`, value));
}
function statement(keyword, value) {
    const [first = '""', ...rest] = spell(value);
    return [`${keyword} ${first}`, ...rest];
}
/** As gettext does, a text of several lines starts with an empty string. */
function spell(value) {
    const lines = value.split(/(?<=\n)/).map((line) => `"${(0,escapes/* escapeInQuotes */.OS)(line)}"`);
    return lines.length > 1 ? ['""', ...lines] : lines;
}


/***/ })

};
