export const id = 1289;
export const ids = [1289,4872];
export const modules = {

/***/ 50391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   oY: () => (/* binding */ Additions),
/* harmony export */   w0: () => (/* binding */ emptiedMembers)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** Of two members with one name, the later counts. */
function memberOf(group, name) {
    return group?.members?.findLast((member) => member.name === name);
}
/** Gathers new values under the deepest groups that exist. */
class Additions {
    byGroup = new Map();
    #root;
    #indexes = new Map();
    constructor(root) {
        this.#root = root;
    }
    /** The members along a path, as far as they exist. */
    along(path) {
        const found = [];
        for (const name of path) {
            const group = found.at(-1) ?? this.#root;
            const index = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(this.#indexes, group, () => new Map(group.members?.map((one) => [one.name, one])));
            const member = index.get(name);
            if (!member)
                break;
            found.push(member);
        }
        return found;
    }
    /** A value that exists, or that was added before, stays. */
    add(path, written) {
        const found = this.along(path);
        const rest = path.slice(found.length);
        const last = rest.pop();
        if (last === undefined)
            return;
        let branch = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(this.byGroup, found.at(-1) ?? this.#root, () => new Map());
        for (const name of rest) {
            const inner = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(branch, name, () => new Map());
            if (typeof inner === 'string')
                return;
            branch = inner;
        }
        if (!branch.has(last))
            branch.set(last, written);
    }
}
/**
 * The outermost members that hold only texts which are to go. Each text is given as the members that lead to it,
 * starting with the outermost that may go.
 */
function emptiedMembers(doomed, staying) {
    const needed = new Set(staying.flat());
    return new Set(doomed.flatMap((way) => way.find((member) => !needed.has(member)) ?? []));
}


/***/ }),

/***/ 34409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ wholeMessages)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15425);



/**
 * The insertions that leave their messages whole. Half a message shows garbage where none would fall back, so
 * if one of its texts is declined, all are.
 */
function wholeMessages(changes, entries, { refuse }, objectionTo) {
    const present = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries.map(_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .partOf */ .BU), ({ message }) => message);
    const arriving = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(changes.map((change) => ({ ...(0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .partToInsert */ .Gi)(change), change })), ({ message }) => message);
    return [...arriving].flatMap(([message, parts]) => {
        const all = [...(present.get(message) ?? []), ...parts];
        const objection = parts.map((part) => objectionTo(part) ?? flawOf(part, all)).find(Boolean);
        if (objection === undefined)
            return parts;
        for (const { change } of parts)
            refuse(change, objection);
        return [];
    });
}
function flawOf(part, all) {
    const { steps, change } = part;
    const siblings = all.filter((other) => other.steps.slice(0, -1).join() === steps.slice(0, -1).join());
    if ((0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .isForm */ .BF)(steps.at(-1)) && !siblings.some((other) => other.steps.at(-1) === 'other'))
        return 'A plural needs its form "other" first.';
    if (all.some((other) => clashes(steps, other.steps)))
        return 'The locale has this message in another shape. Change that in Xcode.';
    const variable = (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variableOf */ .Qn)(part);
    if (variable !== undefined && all.every((other) => (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variableOf */ .Qn)(other) !== undefined))
        return `The text that names the variable ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(variable)} must come with it.`;
    const lacking = (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variablesIn */ .DF)(change.value).find((name) => !all.some((other) => ((0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variableOf */ .Qn)(other) ?? other.variable) === name));
    return lacking && `The forms of the variable ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(lacking)} must come with it.`;
}
/** At each step a message is either one text or varies in one way. Only variables stand beside that. */
function clashes(steps, others) {
    const depth = [...steps, ''].findIndex((step, index) => step !== others[index]);
    const [own, other] = [steps[depth], others[depth]];
    if (own?.startsWith('@') || other?.startsWith('@'))
        return false;
    const kindOf = (step) => ((0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .isForm */ .BF)(step) ? 'plural' : step?.split('=')[0]);
    return kindOf(own) !== kindOf(other);
}


/***/ }),

/***/ 1289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xcstrings: () => (/* binding */ xcstrings)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/formats/apple/parts.ts
var parts = __webpack_require__(15425);
// EXTERNAL MODULE: ./src/formats/apple/tree.ts
var tree = __webpack_require__(50391);
// EXTERNAL MODULE: ./src/formats/apple/whole-messages.ts
var whole_messages = __webpack_require__(34409);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/formats/xcstrings/layout.ts
var xcstrings_layout = __webpack_require__(2658);
// EXTERNAL MODULE: ./src/formats/xcstrings/read.ts
var read = __webpack_require__(14872);
// EXTERNAL MODULE: ./src/formats/xcstrings/units.ts
var xcstrings_units = __webpack_require__(13017);
;// CONCATENATED MODULE: ./src/formats/xcstrings/across-locales.ts







/** A key is stated once for all locales. It goes, or moves with its comment and states, when all its texts do. */
const editAcrossLocales = (text, changesByLocale) => {
    const done = new Set();
    const isLeaving = ({ kind }) => kind === 'remove' || kind === 'rename';
    if (![...changesByLocale.values()].flat().some(isLeaving))
        return { text, done };
    const { sourceLanguage, byLocale } = (0,read.readCatalog)(text);
    const texts = [...byLocale].flatMap(([locale, entries]) => {
        const changes = (0,collections/* groupBy */.$z)(changesByLocale.get(locale) ?? [], ({ key }) => key);
        return entries.map((entry) => ({
            message: (0,parts/* partOf */.BU)(entry).message,
            changes: changes.get(entry.key) ?? [],
        }));
    });
    const byMessage = (0,collections/* groupBy */.$z)(texts, ({ message }) => message);
    const leaving = new Map();
    const taken = new Set(byMessage.keys());
    for (const [message, own] of byMessage) {
        const [fate, ...others] = new Set(own.map(({ changes }) => fateOf(message, changes)));
        if (fate === undefined || others.length > 0 || (fate !== null && taken.has(fate)))
            continue;
        leaving.set(message, fate);
        if (fate !== null)
            taken.add(fate);
        for (const change of own.flatMap(({ changes }) => changes))
            done.add(change);
    }
    if (leaving.size === 0)
        return { text, done };
    // A key that is its own source text must leave that text behind.
    const kept = (byLocale.get(sourceLanguage) ?? [])
        .filter((entry) => (0,parts/* partOf */.BU)(entry).isKeyAlone && typeof leaving.get(entry.key) === 'string')
        .map(({ key }) => key);
    return { text: moved(withKeysAsTexts(text, kept, sourceLanguage), leaving), done };
};
function withKeysAsTexts(text, keys, locale) {
    if (keys.length === 0)
        return text;
    const { messages, layout } = (0,xcstrings_layout/* open */.h)(text);
    const additions = new tree/* Additions */.oY(messages);
    for (const key of keys)
        (0,xcstrings_units/* addPart */.hs)(additions, locale, { message: key, steps: [] }, key, 'translated');
    return (0,text_edits/* applyEdits */.c)(text, layout.addAll(additions));
}
function moved(text, leaving) {
    const before = (0,xcstrings_layout/* open */.h)(text);
    const doomed = before.messages.members?.filter(({ name }) => leaving.has(name)) ?? [];
    const arriving = new Map();
    for (const { name, valueStart, end } of doomed) {
        const fate = leaving.get(name);
        if (typeof fate === 'string')
            arriving.set(fate, text.slice(valueStart, end));
    }
    const without = (0,text_edits/* applyEdits */.c)(text, before.layout.remove(before.messages, new Set(doomed)));
    if (arriving.size === 0)
        return without;
    const after = (0,xcstrings_layout/* open */.h)(without);
    return (0,text_edits/* applyEdits */.c)(without, after.layout.add(after.messages, arriving));
}
/** The message's new name, or null if the text is removed. Nothing if anything else happens to it. */
function fateOf(message, [change, ...others]) {
    if (others.length > 0)
        return undefined;
    if (change?.kind !== 'rename')
        return change?.kind === 'remove' ? null : undefined;
    const steps = change.key.slice(message.length);
    const key = change.segments.join('.');
    return key.endsWith(steps) ? key.slice(0, key.length - steps.length) : undefined;
}

;// CONCATENATED MODULE: ./src/formats/xcstrings/index.ts










const spell = (value) => JSON.stringify(value);
const xcstrings = {
    parse: (text, { locale }) => ({ entries: [...((0,read.readCatalog)(text).byLocale.get(locale) ?? [])] }),
    set(text, changes, context) {
        const { messages, layout } = (0,xcstrings_layout/* open */.h)(text);
        const additions = new tree/* Additions */.oY(messages);
        const units = new Map(unitsIn(text, messages, context.locale).map((unit) => [unit.key, unit]));
        // The phrases of a shortcut share one state.
        const states = new Map();
        const edits = (0,declining/* editEach */.qM)(changes, context, ({ key, value, machine }) => {
            const unit = units.get(key);
            if (unit?.state)
                states.set(unit.state, replacement(unit.state, (0,xcstrings_units/* stateOf */.L4)(machine)));
            if (unit)
                return replacement(unit.value, value);
            if (additions.along([key]).length === 0)
                return declining/* NO_SUCH_KEY */.yQ;
            (0,xcstrings_units/* addPart */.hs)(additions, context.locale, { message: key, steps: [] }, value, (0,xcstrings_units/* stateOf */.L4)(machine));
            return [];
        });
        const added = layout.addAll(additions);
        return [...edits, ...states.values(), ...added];
    },
    insert(text, changes, context) {
        const { sourceLanguage, byLocale } = (0,read.readCatalog)(text);
        const { messages, layout } = (0,xcstrings_layout/* open */.h)(text);
        const additions = new tree/* Additions */.oY(messages);
        const isNew = ({ message }) => additions.along([message]).length === 0;
        const parts = (0,whole_messages/* wholeMessages */.i)(changes, byLocale.get(context.locale) ?? [], context, (part) => {
            if (isNew(part) && context.locale !== sourceLanguage)
                return `The catalog has no such key. Add it to ${sourceLanguage} first.`;
            const isPhrase = part.steps.some((step) => step.startsWith('phrase='));
            return isPhrase ? 'Add the phrases of an App Shortcut in Xcode.' : undefined;
        });
        for (const part of parts) {
            const { message, change } = part;
            if (isNew(part)) {
                // Without this state, Xcode takes a key that it does not find in the code for stale.
                additions.add([message, 'extractionState'], spell('manual'));
                if (change.origin?.comment)
                    additions.add([message, 'comment'], spell(change.origin.comment));
                if (part.isUntranslatable)
                    additions.add([message, 'shouldTranslate'], 'false');
            }
            const state = change.isUnfinished ? 'new' : (0,xcstrings_units/* stateOf */.L4)(change.machine);
            (0,xcstrings_units/* addPart */.hs)(additions, context.locale, part, change.value, state);
        }
        return layout.addAll(additions);
    },
    remove(text, changes, context) {
        const { sourceLanguage, byLocale } = (0,read.readCatalog)(text);
        const { messages, layout } = (0,xcstrings_layout/* open */.h)(text);
        const asked = new Map(changes.map((change) => [change.key, change]));
        const gone = new Set();
        if (context.locale === sourceLanguage) {
            const translations = [...byLocale].flatMap(([locale, own]) => (locale === sourceLanguage ? [] : own));
            const translated = new Set(translations.map((entry) => (0,parts/* partOf */.BU)(entry).message));
            for (const [message, own] of (0,collections/* groupBy */.$z)(byLocale.get(sourceLanguage) ?? [], (one) => (0,parts/* partOf */.BU)(one).message)) {
                const removals = own.flatMap(({ key }) => asked.get(key) ?? []);
                if (removals.length < own.length)
                    continue;
                if (!translated.has(message))
                    gone.add(message);
                for (const change of translated.has(message) ? removals : []) {
                    context.refuse(change, 'Other locales of the catalog still have this key.');
                    asked.delete(change.key);
                }
            }
        }
        const units = unitsIn(text, messages, context.locale);
        const doomed = (0,tree/* emptiedMembers */.w0)(units.filter(({ key }) => asked.has(key)).map(({ way }) => way), units.filter(({ key }) => !asked.has(key)).map(({ way }) => way));
        for (const message of messages.members ?? []) {
            const all = (0,tree/* memberOf */.C5)(message, 'localizations');
            if (gone.has(message.name))
                doomed.add(message);
            else if (all?.members?.length && all.members.every((one) => doomed.has(one)))
                doomed.add(all);
        }
        return layout.remove(messages, doomed);
    },
    editAcrossLocales: editAcrossLocales,
    create: ({ referenceLocale }, model) => (0,xcstrings_layout/* emptyCatalog */.L)(model === '' ? referenceLocale : (0,read.sourceLanguageOf)(model), (0,lines/* lineEndNear */.UE)(model)),
};
function unitsIn(text, messages, locale) {
    return (0,xcstrings_units/* membersOf */.lS)(text, messages).flatMap((message) => (0,xcstrings_units/* membersOf */.lS)(text, (0,tree/* memberOf */.C5)(message, 'localizations'))
        .filter(({ name }) => name === locale)
        .flatMap((localization) => (0,xcstrings_units/* unitsOf */.$J)(text, localization))
        .map((unit) => ({ ...unit, key: (0,parts/* keyOfPart */.iQ)(message.name, unit.steps) })));
}
function replacement({ valueStart, end }, value) {
    return { start: valueStart, end, text: spell(value) };
}


/***/ }),

/***/ 2658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ emptyCatalog),
/* harmony export */   h: () => (/* binding */ open)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _apple_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50391);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20959);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10825);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14872);





const byCodePoints = (a, b) => Number(a > b) - Number(a < b);
function emptyCatalog(sourceLanguage, lineEnd) {
    return [
        '{',
        `  "sourceLanguage" : ${JSON.stringify(sourceLanguage)},`,
        '  "strings" : {',
        '',
        '  },',
        '  "version" : "1.0"',
        '}',
    ].join(lineEnd);
}
function open(text) {
    const root = (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCatalog */ .L)(text);
    return { messages: (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(root, 'strings') ?? root, layout: new CatalogLayout(text, root) };
}
/** Adds and removes members in a catalog's own spacing and order. */
class CatalogLayout {
    #text;
    #messages;
    #colon;
    /** Both are empty in a file of one line. */
    #lineEnd;
    #step;
    constructor(text, root) {
        const [first = root] = root.members ?? [];
        const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .indentBefore */ .YF)(text, first.start);
        this.#text = text;
        this.#messages = (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(root, 'strings');
        this.#colon = text.slice((0,_read_js__WEBPACK_IMPORTED_MODULE_1__.keyEndOf)(text, first), first.valueStart);
        this.#lineEnd = indent === undefined ? '' : (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEndNear */ .UE)(text);
        this.#step = indent ?? '';
    }
    addAll({ byGroup }) {
        return [...byGroup].flatMap(([group, branch]) => this.add(group, branch));
    }
    add(group, branch) {
        const { members = [], valueStart, end } = group;
        const order = group === this.#messages ? orderOf(members) : byCodePoints;
        const outer = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .indentBefore */ .YF)(this.#text, group.start) ?? '';
        const last = members.at(-1);
        if (!last) {
            const inside = this.#text.slice(valueStart + 1, end - 1);
            const lines = this.#members(branch, outer + this.#step, order);
            // Xcode leaves a blank line in an empty object, and that takes the members.
            const tail = inside.startsWith(this.#lineEnd.repeat(2)) ? '' : this.#lineEnd + outer;
            const at = valueStart + 1 + (tail === '' ? this.#lineEnd.length : 0);
            return [{ start: at, end: at, text: tail === '' ? lines : this.#lineEnd + lines + tail }];
        }
        const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .indentBefore */ .YF)(this.#text, last.start);
        const gap = indent === undefined ? '' : this.#lineEnd + indent;
        const sorted = [...branch].sort(([a], [b]) => order(a, b));
        return Array.from((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(sorted, ([name]) => successorOf(name, members, order)), ([next, own]) => {
            const written = own
                .map(([name, value]) => this.#member(name, value, indent ?? outer))
                .join(`,${gap}`);
            return next
                ? { start: next.start, end: next.start, text: `${written},${gap}` }
                : { start: last.end, end: last.end, text: `,${gap}${written}` };
        });
    }
    /** Takes the members out of a group, and out of the groups within it. */
    remove(group, doomed) {
        const { members = [], valueStart, end } = group;
        const lastKept = members.findLastIndex((member) => !doomed.has(member));
        if (lastKept === -1 && members.length > 0) {
            const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .indentBefore */ .YF)(this.#text, end - 1) ?? '';
            const inside = this.#colon === ' : ' ? this.#lineEnd.repeat(2) + indent : '';
            return [{ start: valueStart + 1, end: end - 1, text: inside }];
        }
        return members.flatMap((member, index) => {
            if (!doomed.has(member))
                return this.remove(member, doomed);
            return index < lastKept
                ? { start: member.start, end: members[index + 1]?.start ?? member.end, text: '' }
                : { start: members[index - 1]?.end ?? member.start, end: member.end, text: '' };
        });
    }
    #member(name, value, indent) {
        const head = JSON.stringify(name) + this.#colon;
        if (typeof value === 'string')
            return head + value;
        const lines = this.#members(value, indent + this.#step, byCodePoints);
        return `${head}{${this.#lineEnd}${lines}${this.#lineEnd}${indent}}`;
    }
    #members(branch, indent, order) {
        return [...branch]
            .sort(([a], [b]) => order(a, b))
            .map(([name, value]) => indent + this.#member(name, value, indent))
            .join(`,${this.#lineEnd}`);
    }
}
/** Other tools than Xcode sort by code points. */
function orderOf(members) {
    const asXcodeSorts = new Intl.Collator('en', { numeric: true }).compare;
    const inversions = (order) => members.filter(({ name }, index) => order(name, members[index + 1]?.name ?? name) > 0).length;
    return inversions(byCodePoints) < inversions(asXcodeSorts) ? byCodePoints : asXcodeSorts;
}
/** A binary search, which a few members out of order seldom mislead. */
function successorOf(name, members, order) {
    let [low, high] = [0, members.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (order(members[middle]?.name ?? '', name) > 0)
            high = middle;
        else
            low = middle + 1;
    }
    return members[low];
}


/***/ }),

/***/ 10825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ parseCatalog)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10817);
/* harmony import */ var _json_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14723);
/* harmony import */ var _json_scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43513);




/** The members of a catalog. With `consume`, those of `strings` go there one by one, which keeps the tree small. */
function parseCatalog(text, consume) {
    const scanner = new _json_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .JsonScanner */ .V(text);
    /** The JSON reader has the words for what is wrong. It lets only a last comma pass. */
    function fail() {
        (0,_json_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .V)(text, () => undefined);
        throw scanner.error('A comma stands before this bracket', 'Remove it.');
    }
    function readValue(token, name, start, depth) {
        const valueStart = scanner.start;
        const isGroup = token === '{' || token === '[';
        const members = isGroup ? readMembers(token, depth, depth === 1 && name === 'strings') : undefined;
        if (!isGroup && token !== 'string' && !scanner.isAtLiteral())
            fail();
        const value = token === 'string' ? scanner.string() : undefined;
        return { name, start, valueStart, end: scanner.end, text: value, members };
    }
    function readMembers(opener, depth, areMessages) {
        if (depth >= _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting)
            fail();
        const closer = opener === '{' ? '}' : ']';
        const members = [];
        let token = scanner.next();
        if (token === closer)
            return members;
        for (;; token = scanner.next()) {
            const { start } = scanner;
            if (opener === '{' && token !== 'string')
                fail();
            const name = opener === '{' ? scanner.string() : String(members.length);
            if (opener === '{' && scanner.next() !== ':')
                fail();
            const member = readValue(opener === '{' ? scanner.next() : token, name, start, depth + 1);
            if (areMessages && consume)
                consume(member);
            else
                members.push(member);
            token = scanner.next();
            if (token === closer)
                return members;
            if (token !== ',')
                fail();
        }
    }
    const first = scanner.next();
    if (first !== '{')
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('A string catalog is a JSON object. Check the format of the set.', scanner.start);
    const root = readValue(first, '', scanner.start, 0);
    if (scanner.next() !== 'end')
        fail();
    return root;
}


/***/ }),

/***/ 14872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keyEndOf: () => (/* binding */ keyEndOf),
/* harmony export */   localesIn: () => (/* binding */ localesIn),
/* harmony export */   readCatalog: () => (/* binding */ readCatalog),
/* harmony export */   sourceLanguageOf: () => (/* binding */ sourceLanguageOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _apple_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15425);
/* harmony import */ var _apple_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50391);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10825);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13017);






const SOURCE_LANGUAGE = /"sourceLanguage"\s*:\s*"([\w-]+)"/;
/** Such as `cart.title`. Its text stands in the code or in a storyboard. */
const NAME = /^[a-z\d-]+[._][\w.-]*[a-z\d]$/i;
/** Each locale of a set asks for the same text in turn. */
let latest;
function readCatalog(text) {
    if (latest?.text !== text)
        latest = { text, outcome: outcomeOf(text) };
    // An equal text is slower to compare than the same one.
    latest.text = text;
    if (latest.outcome instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB)
        throw latest.outcome;
    return latest.outcome;
}
/** The source language first. A file that does not parse has only that, which is enough to report its fault. */
function localesIn(text) {
    const source = sourceLanguageOf(text);
    try {
        const others = [...readCatalog(text).byLocale.keys()].filter((name) => /^[\w@-]+$/.test(name));
        return [...new Set([source, ...others.sort()])];
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        return [source];
    }
}
function sourceLanguageOf(text) {
    return SOURCE_LANGUAGE.exec(text)?.[1] ?? 'en';
}
function outcomeOf(text) {
    const catalog = { sourceLanguage: sourceLanguageOf(text), byLocale: new Map() };
    if (text.trim() === '')
        return catalog;
    try {
        const root = (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseCatalog */ .L)(text, (message) => {
            addMessage(text, message, catalog);
        });
        const lacking = ['sourceLanguage', 'strings'].find((name) => !(0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(root, name));
        if (lacking)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`A string catalog needs "${lacking}". Add it.`, root.start);
        (0,_units_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(text, (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(root, 'strings'));
        return catalog;
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        return error;
    }
}
function addMessage(text, message, { sourceLanguage, byLocale }) {
    (0,_units_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(text, message);
    const { name, start } = message;
    const comment = (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(message, 'comment')?.text;
    const wish = (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(message, 'shouldTranslate');
    const whole = {
        message: name,
        steps: [],
        isStale: (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(message, 'extractionState')?.text === 'stale',
        isUntranslatable: wish !== undefined && text.startsWith('false', wish.valueStart),
    };
    const marks = whole.isStale || whole.isUntranslatable ? whole : undefined;
    const entriesOf = (locale) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(byLocale, locale, () => []);
    function entryOf({ steps, specifier, argument, value, state, way }, isSource) {
        const written = value.text ?? '';
        const isPlain = steps.length === 0 && !written.includes('#@');
        return {
            key: steps.length === 0 ? name : (0,_apple_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOfPart */ .iQ)(name, steps),
            value: written,
            offset: isSource && steps.length === 0 ? start : (way.at(-2)?.start ?? start),
            valueOffset: value.valueStart,
            valueEnd: value.end,
            // Xcode leaves a source's own text in the state "new".
            shown: state?.text === 'new' && !isSource ? '' : undefined,
            needsReview: state?.text === 'needs_review' || undefined,
            comment,
            native: isPlain ? marks : { ...whole, steps, specifier, argument },
        };
    }
    let hasSource = false;
    for (const localization of (0,_units_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(text, (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .memberOf */ .C5)(message, 'localizations'))) {
        const isSource = localization.name === sourceLanguage;
        for (const unit of (0,_units_js__WEBPACK_IMPORTED_MODULE_3__/* .unitsOf */ .$J)(text, localization)) {
            entriesOf(localization.name).push(entryOf(unit, isSource));
            hasSource ||= isSource;
        }
    }
    if (hasSource)
        return;
    entriesOf(sourceLanguage).push({
        key: name,
        value: name,
        offset: start,
        valueOffset: start,
        valueEnd: keyEndOf(text, message),
        shown: name.length < 200 && NAME.test(name) ? '' : undefined,
        comment,
        native: { ...whole, isKeyAlone: true },
    });
}
function keyEndOf(text, { valueStart }) {
    return text.lastIndexOf('"', valueStart - 1) + 1;
}


/***/ }),

/***/ 13017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ unitsOf),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   hs: () => (/* binding */ addPart),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);
/* harmony import */ var _apple_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15425);
/* harmony import */ var _apple_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50391);




const NO_STEPS = [];
function membersOf(text, group) {
    if (!group)
        return [];
    if (group.members && text[group.valueStart] === '{')
        return group.members;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(group.name)} must be an object. Write it in braces.`, group.valueStart);
}
function unitsOf(text, localization) {
    const units = [];
    function visit(holder, way, place) {
        for (const member of membersOf(text, holder)) {
            if (member.name === 'stringUnit') {
                const value = requireText((0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(member, 'value'), member);
                units.push({ way: [...way, member], value, state: (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(member, 'state'), ...place });
            }
            else if (member.name === 'stringSet') {
                const values = (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(member, 'values');
                const state = (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(member, 'state');
                for (const item of values?.members ?? []) {
                    const steps = [...place.steps, `phrase=${item.name}`];
                    units.push({ way: [...way, member, item], value: requireText(item, member), state, steps });
                }
            }
            else if (member.name === 'variations') {
                for (const kind of membersOf(text, member)) {
                    for (const choice of membersOf(text, kind)) {
                        const isPlural = kind.name === 'plural' && (0,_apple_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .isForm */ .BF)(choice.name);
                        const steps = [...place.steps, isPlural ? choice.name : `${kind.name}=${choice.name}`];
                        visit(choice, [...way, member, kind, choice], { ...place, steps });
                    }
                }
            }
            else if (member.name === 'substitutions') {
                for (const variable of membersOf(text, member)) {
                    const position = (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(variable, 'argNum');
                    visit(variable, [...way, member, variable], {
                        steps: [...place.steps, `@${variable.name}`],
                        specifier: (0,_apple_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .memberOf */ .C5)(variable, 'formatSpecifier')?.text,
                        argument: (position && Number(text.slice(position.valueStart, position.end))) || undefined,
                    });
                }
            }
        }
    }
    visit(localization, [localization], { steps: NO_STEPS });
    return units;
}
function requireText(value, holder) {
    if (value?.text !== undefined)
        return value;
    const message = `This ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(holder.name)} has no text. Give it a value in double quotes.`;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (value ?? holder).start);
}
/** The names of the members that lead from a locale's to the holder of a text. */
function pathOfSteps(steps) {
    return steps.flatMap((step) => {
        if (step.startsWith('@'))
            return ['substitutions', step.slice(1)];
        const sign = step.indexOf('=');
        return ['variations', sign === -1 ? 'plural' : step.slice(0, sign), step.slice(sign + 1)];
    });
}
function addPart(additions, locale, { message, steps, specifier = 'lld', argument }, value, state) {
    const pathTo = (own) => [message, 'localizations', locale, ...pathOfSteps(own)];
    const variable = pathTo(steps.slice(0, steps.findLastIndex((step) => step.startsWith('@')) + 1));
    if (variable.at(-2) === 'substitutions' && additions.along(variable).length < variable.length) {
        additions.add([...variable, 'formatSpecifier'], JSON.stringify(specifier));
        if (argument !== undefined)
            additions.add([...variable, 'argNum'], String(argument));
    }
    additions.add([...pathTo(steps), 'stringUnit', 'state'], JSON.stringify(state));
    additions.add([...pathTo(steps), 'stringUnit', 'value'], JSON.stringify(value));
}
function stateOf(machine) {
    return machine ? 'needs_review' : 'translated';
}


/***/ }),

/***/ 1578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/** Edits at one offset apply in their order, insertions first. Overlapping edits are a format's bug. */
function applyEdits(text, edits) {
    const pieces = [];
    let at = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        if (edit.start < at || edit.end < edit.start || edit.end > text.length) {
            throw new RangeError(`The edit from ${edit.start} to ${edit.end} overlaps another or leaves the text.`);
        }
        pieces.push(text.slice(at, edit.start), edit.text);
        at = edit.end;
    }
    return pieces.join('') + text.slice(at);
}


/***/ })

};
