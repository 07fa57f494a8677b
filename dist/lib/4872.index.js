export const id = 4872;
export const ids = [4872];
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


/***/ })

};
