export const id = 6782;
export const ids = [6782,4872];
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

/***/ 6782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   composer: () => (/* binding */ composer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4165);
/* harmony import */ var _model_text_edits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1578);
/* harmony import */ var _apple_interface_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14338);
/* harmony import */ var _apple_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15425);
/* harmony import */ var _apple_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50391);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2658);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13017);









/** The folders of early Mac OS X, which Foundation still loads. */
const OLD_NAMES = new Map(Object.entries({
    Dutch: 'nl',
    English: 'en',
    French: 'fr',
    German: 'de',
    Italian: 'it',
    Japanese: 'ja',
    Spanish: 'es',
}));
const composer = {
    async pathFor(path, locale, hasAny) {
        const { dir, name } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
        if (dir.endsWith('.lproj')) {
            const folder = (await hasAny((0,_apple_interface_files_js__WEBPACK_IMPORTED_MODULE_1__/* .interfaceFilesOf */ .k)(path))) ? 'mul.lproj' : '';
            return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(dir, '..', folder, `${name}.xcstrings`);
        }
        const folders = dir.split('/').filter((folder) => folder !== locale);
        const table = name.replace(locale, '').replace(/^[._-]|[._-]$/g, '');
        const isNamedByLocale = folders.length === dir.split('/').length;
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(...folders, `${(isNamedByLocale ? table : name) || 'Localizable'}.xcstrings`);
    },
    objectionTo: (path) => path.includes('.bundle/') ? 'A .bundle folder is copied as it is, so a catalog may not load.' : undefined,
    nameOf: (locale) => locale === 'Base'
        ? undefined
        : (OLD_NAMES.get(locale) ?? locale.replaceAll('_', '-').replace(/-x-source$/, '')),
    compose(sourceLocale, byLocale, leftOver) {
        const text = (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyCatalog */ .L)(sourceLocale, '\n');
        const { messages, layout } = (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .open */ .h)(text);
        const additions = new _apple_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .Additions */ .oY(messages);
        const texts = [...byLocale]
            .sort(([a], [b]) => Number(b === sourceLocale) - Number(a === sourceLocale))
            .flatMap(([locale, entries]) => entries.map((entry) => ({ locale, entry })));
        for (const [message, own] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(texts, ({ entry }) => (0,_apple_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .partOf */ .BU)(entry).message)) {
            const comment = own.map(({ entry }) => entry.comment).find(Boolean);
            if (comment)
                additions.add([message, 'comment'], JSON.stringify(comment));
            const isStale = own.every(({ entry }) => leftOver.has(entry));
            additions.add([message, 'extractionState'], JSON.stringify(isStale ? 'stale' : 'migrated'));
            for (const { locale, entry } of own)
                (0,_units_js__WEBPACK_IMPORTED_MODULE_4__/* .addPart */ .hs)(additions, locale, (0,_apple_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .partOf */ .BU)(entry), (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(entry), (0,_units_js__WEBPACK_IMPORTED_MODULE_4__/* .stateOf */ .L4)(entry.needsReview));
        }
        return (0,_model_text_edits_js__WEBPACK_IMPORTED_MODULE_8__/* .applyEdits */ .c)(text, layout.addAll(additions));
    },
    advice: 'In Xcode, add each catalog to its target and remove the files that it replaces. A target with both does not build.',
};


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
