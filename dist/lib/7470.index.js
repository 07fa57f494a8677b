export const id = 7470;
export const ids = [7470];
export const modules = {

/***/ 17147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ requireKeys),
/* harmony export */   Gq: () => (/* binding */ requireMessages),
/* harmony export */   LX: () => (/* binding */ qualified),
/* harmony export */   M2: () => (/* binding */ KeyPattern),
/* harmony export */   pi: () => (/* binding */ selectKeys)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86710);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90081);
/* harmony import */ var _model_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59179);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _plurals_gettext_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5328);
/* harmony import */ var _usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86671);







/** A key as the user wrote it, with a star at its start or end for any text. */
class KeyPattern {
    text;
    #before;
    #after;
    constructor(text) {
        this.text = text;
        if (text.length > 1 && text.startsWith('*') && text.endsWith('*'))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnuhiError */ .Mz(`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(text)} has two stars. Put one at its start or its end.`);
        if (text.endsWith('*'))
            [this.#before, this.#after] = [text.slice(0, -1), ''];
        else if (text.startsWith('*'))
            [this.#before, this.#after] = ['', text.slice(1)];
        else
            [this.#before, this.#after] = [text, undefined];
    }
    get isWild() {
        return this.#after !== undefined;
    }
    /** The keys that it means. A group or a plural means all its keys, whatever shape it has in each locale. */
    select(set) {
        const keys = (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .distinctKeys */ .Pb)(set);
        const [before, after] = [this.#before, this.#after];
        if (after === undefined && !keys.has(before)) {
            const members = ((0,_usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .keysByName */ .nm)(set).get(before) ?? []).filter((key) => key.startsWith(before));
            return new Map(members.map((key) => [key, { star: '', rest: key.slice(before.length) }]));
        }
        const isMeant = (name) => after === undefined ? name === before : name.startsWith(before) && name.endsWith(after);
        const messageKeys = (0,_usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .messageKeysOf */ .LL)(set);
        const matches = new Map();
        for (const [key, { entry }] of keys) {
            const name = [key, ...messageNamesOf(entry, messageKeys, keys)].find(isMeant);
            if (name === undefined)
                continue;
            const star = name.slice(before.length, name.length - (after?.length ?? 0));
            matches.set(key, { star, rest: key.slice(name.length) });
        }
        return matches;
    }
    with({ star, rest }) {
        return this.#before + star + (this.#after ?? '') + rest;
    }
}
/** The messages that an entry is a part of: as a plural form or a context, or in a group that is a text elsewhere. */
function messageNamesOf(entry, messageKeys, keys) {
    const { key, form } = entry;
    const message = form === undefined ? messageKeys.get(key) : (0,_plurals_gettext_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutFormIndex */ .p)(key);
    return [
        ...(message && key.startsWith(message) ? [message] : []),
        ...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .groupKeysOf */ .X)(entry).filter((name) => keys.has(name)),
    ];
}
/** The keys that a user means, as the files or as code name them. */
function selectKeys(sets, text) {
    const within = (addresses, isQualified) => addresses
        .map(({ set, key }) => ({ set, keys: new KeyPattern(key).select(set), isQualified }))
        .filter(({ keys }) => keys.size > 0);
    const plain = within(sets.map((set) => ({ set, key: text })), false);
    return plain.length > 0 ? plain : within(qualified(sets, text), true);
}
function qualified(sets, key) {
    const addresses = new _usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .Directory */ .__(sets).allAddressesOf({ key });
    return addresses.filter((address) => !address.isMounted && address.key !== '' && address.key.length < key.length);
}
function requireKeys(sets, text) {
    const selections = selectKeys(sets, text);
    if (selections.length > 0)
        return selections;
    const nearest = (0,_model_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .q)(text, sets.flatMap((set) => [...(0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .distinctKeys */ .Pb)(set).keys()]));
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnuhiError */ .Mz(`No locale has the key ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(text)}. ${nearest ? `Did you mean ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(nearest)}?` : 'unuhi list:translation-keys lists them.'}`);
}
/** As `requireKeys`, with the keys that a locale spells otherwise and the runtime takes for the same. */
function requireMessages(sets, text) {
    const selections = requireKeys(sets, text);
    for (const { set, keys } of selections) {
        for (const [key, match] of [...keys]) {
            for (const catalog of set.catalogs.filter(({ entries }) => !entries.has(key))) {
                const equivalent = set.runtime.equivalentOf?.(key, catalog, set);
                if (equivalent && !keys.has(equivalent.key))
                    keys.set(equivalent.key, match);
            }
        }
    }
    return selections;
}


/***/ }),

/***/ 7470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planRemove: () => (/* binding */ planRemove),
  planSet: () => (/* binding */ planSet),
  planTransfer: () => (/* binding */ planTransfer)
});

// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project = __webpack_require__(35182);
// EXTERNAL MODULE: ./src/fixes/key-selection.ts
var key_selection = __webpack_require__(17147);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/project/neighbours.ts + 1 modules
var neighbours = __webpack_require__(7439);
// EXTERNAL MODULE: ./src/messages/syntaxes/i18next.ts
var i18next = __webpack_require__(31693);
// EXTERNAL MODULE: ./src/messages/syntaxes/vue-i18n.ts + 1 modules
var vue_i18n = __webpack_require__(6435);
// EXTERNAL MODULE: ./src/runtimes/i18next/contexts.ts
var contexts = __webpack_require__(14325);
// EXTERNAL MODULE: ./src/runtimes/references.ts
var references = __webpack_require__(18767);
;// CONCATENATED MODULE: ./src/runtimes/reference-spelling.ts




/** What stands before a key to say which set has it. */
function prefixFor(set, syntax) {
    return syntax === i18next/* i18next */.M ? `${(0,references/* namespaceOf */.N6)(set)}:` : `${(0,references/* namespaceOf */.N6)(set).replaceAll('/', '.')}.`;
}
/** Whether a key without a prefix is looked for in one file, and not in all of them merged. */
function keepsFilesApart(syntax) {
    return syntax === i18next/* i18next */.M;
}
/** The key that a reference means, with list items as the files have them. */
function keyMeantBy({ syntax, refersTo = '' }) {
    return syntax === i18next/* i18next */.M ? refersTo : refersTo.replace(/\[(\d+)\]/g, '.$1');
}
/** The names that reach a key with a count or a context. */
function stemsFor(key, syntax) {
    return syntax === i18next/* i18next */.M ? (0,contexts/* stemsOf */.gz)(key) : [];
}
/** A reference to another key, spelled like this one where that works before the text that `follows`. */
function respelled(reference, key, follows) {
    const { syntax, text, refersTo = '' } = reference;
    const at = text.indexOf(refersTo, text.indexOf(syntax === i18next/* i18next */.M ? '(' : ':'));
    const spellings = [text.slice(0, at) + key + text.slice(at + refersTo.length)];
    if (syntax !== i18next/* i18next */.M)
        spellings.push(text.slice(0, text.indexOf(':') + 1) + (syntax === vue_i18n/* vue8 */.Tr ? `(${key})` : `{'${key}'}`));
    return spellings.find((spelling) => syntax.scan(spelling + follows, [])[0]?.refersTo === key);
}
/** The key that a Rails symbol names. */
function symbolTargetOf({ opaque, value }) {
    return opaque && value.startsWith(':') ? value.slice(1).replace(/^["']|["']$/g, '') : undefined;
}

;// CONCATENATED MODULE: ./src/fixes/moves.ts






/** What the two keys of `key:move` or `key:copy` mean. */
function movesOf(sets, from, to) {
    if (new key_selection/* KeyPattern */.M2(from).isWild !== new key_selection/* KeyPattern */.M2(to).isWild)
        throw new errors/* UnuhiError */.Mz('Put a star in both keys, or in neither, as in "old.*" "new.*".');
    return (0,key_selection/* requireMessages */.Gq)(sets, from).map(({ set, keys, isQualified }) => {
        const addresses = isQualified ? (0,key_selection/* qualified */.LX)(sets, to) : [];
        const { set: target, key: written } = addresses.find((address) => address.set === set) ??
            addresses[0] ?? { set, key: to };
        const pattern = new key_selection/* KeyPattern */.M2(written);
        const names = new Map(Array.from(keys, ([key, match]) => [key, pattern.with(match)]));
        // Plural forms would be shown in place of a text that has their name.
        const plurals = [...keys.values()].filter(({ rest }) => /^[_[]/.test(rest));
        refuseTaken(target, [...names.values(), ...plurals.map((match) => pattern.with({ ...match, rest: '' }))]);
        for (const neighbour of (0,neighbours/* mergedNeighbours */.Hb)(target).filter((one) => one !== set))
            refuseTaken(neighbour, [...names.values()]);
        return { from: set, to: target, names };
    });
}
/** Only the code tells a context such as `friend_male` from a key of its own, so it stays. */
function warnOfContexts({ from, names }, warn) {
    for (const [key, holding] of (0,model_catalog/* distinctKeys */.Pb)(from)) {
        const stems = names.has(key) ? [] : from.dialect.syntaxes.flatMap((syntax) => stemsFor(key, syntax));
        const stem = stems.find((one) => names.has(one) || names.has(`${one}_other`));
        if (stem !== undefined)
            warn?.(`${(0,wording/* quote */.hD)(key)} stays as it is. If it is a context of ${(0,wording/* quote */.hD)(stem)}, move it too.`, (0,model_catalog/* keyPlace */.Vz)(holding));
    }
}
function refuseTaken(set, names) {
    const existing = (0,model_catalog/* distinctKeys */.Pb)(set);
    for (const name of names) {
        const holding = existing.get(name);
        if (holding)
            throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(name)} exists already in ${holding.catalog.locale.name}, and is not overwritten. Remove it first, or choose another name. No file was changed.`, (0,model_catalog/* keyPlace */.Vz)(holding));
    }
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/runtimes/evidence.ts
var evidence = __webpack_require__(64200);
;// CONCATENATED MODULE: ./src/fixes/moving/references.ts








/** Keeps `$t(key)` and `@:key` pointing to their messages, and warns of those that it cannot. */
class References {
    #moves;
    #warn;
    constructor(moves, warn) {
        this.#moves = new Map(moves.map((move) => [move.from.settings.name, move]));
        this.#warn = warn;
    }
    /** The changes to the texts that stay in their sets. */
    plan(sets) {
        const all = new Map(sets.flatMap((set) => [...set.neighbours, set]).map((set) => [set.settings.name, set]));
        const concerned = [...all.values()].filter((set) => [set, ...set.neighbours].some(({ settings }) => this.#moves.has(settings.name)));
        return concerned.flatMap((set) => {
            const move = this.#moves.get(set.settings.name);
            const leaves = (key) => move?.names.has(key) && (move.to !== move.from || !move.names.get(key));
            return set.catalogs.flatMap((catalog) => {
                const changes = catalog.entries.values().flatMap((entry) => {
                    const steps = leaves(entry.key) ? [] : this.#stepsFor(set, set, { catalog, entry });
                    const value = steps.at(-1);
                    return value === undefined ? [] : { kind: 'set', key: entry.key, value, steps };
                });
                return changes.length > 0 ? { set, catalog, changes } : [];
            });
        });
    }
    /** The value that an entry of `set` needs in another set. */
    valueIn(home, set, holding) {
        return this.#stepsFor(home, set, holding).at(-1) ?? holding.entry.value;
    }
    /** The value after each reference that changes. */
    #stepsFor(home, set, holding) {
        const { catalog, entry } = holding;
        const warn = (written) => this.#warn?.(`${(0,wording/* quote */.hD)(entry.key)} in ${catalog.locale.name} still has ${(0,wording/* quote */.hD)(written)}, which may no longer lead to its message. Change it by hand.`, (0,model_catalog/* valuePlace */.FW)(holding));
        const symbol = set.runtime.aliasTargetOf?.(entry) ?? symbolTargetOf(entry);
        if (symbol !== undefined && targetsOf(symbol, vue_i18n/* vue */.Jj, set).some((one) => this.#after(one, vue_i18n/* vue */.Jj) !== one))
            warn(entry.value);
        if (entry.opaque)
            return [];
        const steps = [];
        let { value } = entry;
        // From the end, so that the offsets of the others hold.
        for (const reference of referencesIn(value, set).sort((a, b) => b.start - a.start)) {
            const key = this.#keyFor(reference, set, home);
            if (key === keyMeantBy(reference))
                continue;
            const isUnderstood = !(0,evidence/* isKnown */.qE)(set) || set.dialect.syntaxes.includes(reference.syntax);
            const rest = value.slice(reference.end);
            const spelling = key !== undefined && isUnderstood ? respelled(reference, key, rest) : undefined;
            if (spelling === undefined)
                warn(reference.text);
            else
                steps.push((value = value.slice(0, reference.start) + spelling + rest));
        }
        return steps;
    }
    /** What a reference has to name from now on. Nothing when its message is gone, or cannot be told. */
    #keyFor(reference, set, home) {
        const { syntax } = reference;
        const written = keyMeantBy(reference);
        if (written.includes('{{'))
            return this.#mayReach(written, syntax, set) ? undefined : written;
        const keys = targetsOf(written, syntax, set).map((target) => {
            const after = this.#after(target, syntax);
            if (!after)
                return undefined;
            const isParted = after.set !== target.set || (home !== set && target.set === set);
            const needsPrefix = target.hasPrefix || (isParted && keepsFilesApart(syntax));
            return (needsPrefix ? prefixFor(after.set, syntax) : '') + after.name;
        });
        return new Set(keys).size > 1 ? undefined : keys.length === 0 ? written : keys[0];
    }
    /** Whether a key that is put together at run time may be one that moves. */
    #mayReach(written, syntax, set) {
        const start = written.slice(0, written.indexOf('{{'));
        return [set, ...set.neighbours].some((one) => {
            const prefix = prefixFor(one, syntax);
            const own = start.startsWith(prefix) ? start.slice(prefix.length) : start;
            const keys = this.#moves.get(one.settings.name)?.names.keys() ?? [];
            return start !== '' && [...keys].some((key) => key.startsWith(own));
        });
    }
    /** The target itself if it stays. Nothing if its keys are removed or scattered. */
    #after(target, syntax) {
        const move = this.#moves.get(target.set.settings.name);
        const reached = keysReached(target.set)(syntax).get(target.name) ?? [];
        const keys = reached.includes(target.name) ? [target.name] : reached;
        if (!move || !keys.every((key) => move.names.has(key)))
            return target;
        const names = keys.map((key) => {
            const [rest, name] = [key.slice(target.name.length), move.names.get(key)];
            return name?.endsWith(rest) ? name.slice(0, name.length - rest.length) : undefined;
        });
        const [name] = names;
        if (name === undefined || new Set(names).size > 1)
            return undefined;
        return { ...target, name, set: move.to === move.from ? target.set : move.to };
    }
}
function referencesIn(text, { dialect }) {
    if (!/\$t\(|@[.:]/.test(text))
        return [];
    const links = dialect.syntaxes.find((syntax) => (syntax.variantOf ?? syntax) === vue_i18n/* vue */.Jj) ?? vue_i18n/* vue */.Jj;
    const nestings = i18next/* i18next */.M.scan(text, []).filter(({ refersTo }) => refersTo !== undefined);
    const isApart = ({ start, end }) => nestings.every((one) => end <= one.start || start >= one.end);
    return [...nestings, ...links.scan(text, []).filter((one) => one.refersTo !== undefined && isApart(one))];
}
/** A set's own message comes first. Of its neighbours', any may be meant. */
function targetsOf(written, syntax, set) {
    const within = (one) => {
        const names = keysReached(one)(syntax);
        const prefix = prefixFor(one, syntax);
        if (names.has(written))
            return [{ set: one, name: written, hasPrefix: false }];
        const name = written.slice(prefix.length);
        return written.startsWith(prefix) && names.has(name) ? [{ set: one, name, hasPrefix: true }] : [];
    };
    const own = within(set);
    return own.length > 0 ? own : set.neighbours.flatMap(within);
}
/** For each name that a reference can have, its keys: a text, a group's members, or plural forms and contexts. */
const keysReached = (0,collections/* remembered */.HK)((set) => (0,collections/* remembered */.HK)((syntax) => {
    const reached = new Map();
    for (const [key, { entry }] of (0,model_catalog/* distinctKeys */.Pb)(set)) {
        for (const name of [key, ...(0,groups/* groupKeysOf */.X)(entry), ...stemsFor(key, syntax)])
            (0,collections/* getOrCreate */.Ic)(reached, name, () => []).push(key);
    }
    return reached;
}));

// EXTERNAL MODULE: ./src/fixes/edit-text.ts + 1 modules
var edit_text = __webpack_require__(12499);
// EXTERNAL MODULE: ./src/fixes/editing/literal.ts
var editing_literal = __webpack_require__(99847);
// EXTERNAL MODULE: ./src/fixes/new-keys.ts
var new_keys = __webpack_require__(80354);
// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/formats/comments.ts
var comments = __webpack_require__(32852);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/fixes/editing/verify.ts
var verify = __webpack_require__(14851);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/project/catalogs.ts
var catalogs = __webpack_require__(40681);
;// CONCATENATED MODULE: ./src/fixes/moving/parcels.ts
// Finds the comments that belong to the keys of a move or a copy.







/** The keys that each site of a text stands for: its own, or all of its group. */
function keysBySite(format, text, context) {
    const sites = new Map(format.comments?.sitesIn(text, context).map((site) => [site.start, site]));
    const keys = new Map();
    for (const { key, offset } of (0,verify/* entriesOf */.Mc)(format, text, context).values())
        for (let site = sites.get(offset); site; site = site.group)
            (0,collections/* getOrCreate */.Ic)(keys, site, () => []).push(key);
    return keys;
}
/** The sites whose keys all go. What stands apart from a key goes only when its whole group does. */
function sitesThatGo(sites, goes) {
    const going = new Set([...sites].filter(([, keys]) => keys.every(goes)).map(([site]) => site));
    return Array.from(going, (site) => site.group && going.has(site.group) ? site : Object.assign(site, { apart: undefined, below: undefined })).sort((a, b) => a.start - b.start);
}
function holdsComment(text, span) {
    return (0,spans/* textOfSpan */.xp)(text, span).trim() !== '';
}
/** `names` has the new key for each old one. */
function parcelsFrom({ from, to }, catalog, names, kind) {
    if (!(0,model_catalog/* isInFile */.sH)(catalog) || names.size === 0)
        return [];
    const { text } = catalog.source;
    const isPlain = from.format.name !== to.format.name;
    const common = { isOnlyCopy: kind === 'move', isPlain };
    const sites = keysBySite(from.reader, text, (0,catalogs/* contextOf */.Vm)(from.settings, catalog.locale));
    const leaves = leavesAmong(sites);
    const parcels = sitesThatGo(sites, (key) => names.has(key)).map((site) => {
        const keys = sites.get(site) ?? [];
        const indent = (0,formats_lines/* indentBefore */.YF)(text, site.start) ?? '';
        const linesOf = (span) => {
            if (!holdsComment(text, span))
                return [];
            const lines = (0,spans/* textOfSpan */.xp)(text, span)
                .replace(/(?:\r\n?|\n)$/, '')
                .split(/\r\n?|\n/);
            if (isPlain)
                return lines.map(comments/* withoutCommentSigns */.wW).filter(Boolean);
            return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line.trimStart()));
        };
        let height = 0;
        for (let inner = leaves.get(keys[0] ?? ''); inner && inner !== site; inner = inner.group)
            height++;
        const beside = holdsComment(text, site.beside) ? (0,spans/* textOfSpan */.xp)(text, site.beside) : '';
        return {
            ...common,
            keys: keys.map((key) => names.get(key) ?? key),
            height,
            above: [...linesOf(site.apart), ...linesOf(site.above)],
            beside: isPlain ? (0,comments/* withoutCommentSigns */.wW)(beside) : beside,
            below: linesOf(site.below),
        };
    });
    const said = new Set(parcels.map(({ above }) => above.join('\n')));
    // A note inside an entry is written by its own format. Another one takes it as a comment.
    const notes = Array.from(isPlain ? names : [], ([key, name]) => {
        const { comment = '', form = 0 } = catalog.entries.get(key) ?? {};
        const lines = comment
            .split(/\r\n?|\n/)
            .map((line) => line.trim())
            .filter(Boolean);
        const above = form > 0 || said.has(lines.join('\n')) ? [] : lines;
        return { ...common, keys: [name], height: 0, above, beside: '', below: [] };
    });
    return [...parcels, ...notes].filter(({ above, beside, below }) => above.length + beside.length + below.length > 0);
}
/** Each key's own site. */
function leavesAmong(sites) {
    const groups = new Set(Array.from(sites.keys(), ({ group }) => group));
    const leaves = [...sites].filter(([site]) => !groups.has(site));
    return new Map(leaves.flatMap(([site, keys]) => keys.map((key) => [key, site])));
}

;// CONCATENATED MODULE: ./src/fixes/moving/comments.ts






/** Takes comments out of one file before its keys are edited, and puts others in afterwards. */
class CommentTransfer {
    #leaving;
    #arriving;
    #warn;
    #isAllowed = true;
    constructor(leaving, arriving, warn) {
        this.#leaving = new Set(leaving);
        this.#arriving = arriving;
        this.#warn = warn;
    }
    take(format, text, context) {
        this.#isAllowed = format.comments?.isAllowedIn?.(text) ?? true;
        if (!format.comments || this.#leaving.size === 0)
            return text;
        const edits = sitesThatGo(keysBySite(format, text, context), (key) => this.#leaving.has(key))
            .flatMap(({ apart, above, beside, below }) => [apart, above, beside, below])
            .flatMap((span) => (span && holdsComment(text, span) ? { ...span, text: '' } : []));
        if (edits.length === 0)
            return text;
        const result = (0,text_edits/* applyEdits */.c)(text, edits);
        (0,verify/* verify */.MX)(format, result, context, (0,verify/* valuesOf */.sm)((0,verify/* entriesOf */.Mc)(format, text, context)));
        return result;
    }
    put(format, text, context) {
        if (this.#arriving.length === 0)
            return text;
        const values = (0,verify/* valuesOf */.sm)((0,verify/* entriesOf */.Mc)(format, text, context));
        const sites = keysBySite(format, text, context);
        const leaves = leavesAmong(sites);
        const placed = new Map();
        // A key that was declined has no use for its comments.
        for (const parcel of this.#arriving.filter(({ keys }) => values.has(keys[0] ?? ''))) {
            const leaf = leaves.get(parcel.keys[0] ?? '');
            let site = leaf;
            for (let height = 0; height < parcel.height; height++)
                site = site?.group;
            // A group that was merged into another leaves its comments to its first key.
            if (!site || sites.get(site)?.length !== parcel.keys.length) {
                if (parcel.height > 0 && !parcel.isOnlyCopy)
                    continue;
                site = leaf;
            }
            const canHold = this.#isAllowed && context.canEncode(linesIn(parcel).join(''));
            if (canHold && site && firstOnItsLine(site))
                placed.set(parcel, site);
            else
                this.#tellLost(parcel, context);
        }
        const syntax = format.comments;
        if (!syntax)
            return text;
        // Behind some values, a comment would be read as a part of the text.
        for (const mayStandBeside of [true, false]) {
            const result = (0,text_edits/* applyEdits */.c)(text, editsFor(text, placed, syntax, mayStandBeside));
            if ((0,verify/* discrepancy */.qY)(format, result, context, values) === undefined)
                return result;
        }
        for (const parcel of placed.keys())
            this.#tellLost(parcel, context);
        return text;
    }
    #tellLost(parcel, { path }) {
        const comment = linesIn(parcel).map(comments/* withoutCommentSigns */.wW).filter(Boolean).join(' ');
        this.#warn?.(`${path} has no place for the comment of ${(0,wording/* quote */.hD)(parcel.keys[0] ?? '')}, which says: ${comment}`);
    }
}
function linesIn({ above, beside, below }) {
    return [...above, beside, ...below];
}
/** The site itself, or the group that starts its line. */
function firstOnItsLine(site) {
    return !site || site.above ? site : firstOnItsLine(site.group);
}
function editsFor(text, placed, syntax, mayStandBeside) {
    const taken = new Set();
    const besides = [];
    const lines = [...placed].flatMap(([parcel, site]) => {
        const { start } = firstOnItsLine(site) ?? site;
        const indent = (0,formats_lines/* indentBefore */.YF)(text, start) ?? '';
        const spell = (line) => (parcel.isPlain ? syntax.spell(line) : line);
        const indented = (own) => own.map((line) => (line.trim() === '' ? '' : indent + spell(line)));
        const above = [...parcel.above];
        if (parcel.beside !== '') {
            const spot = mayStandBeside && !holdsComment(text, site.beside) ? site.beside : undefined;
            if (spot && !taken.has(spot.start)) {
                taken.add(spot.start);
                besides.push({ ...spot, text: (parcel.isPlain ? ' ' : '') + spell(parcel.beside) });
            }
            else
                above.push(parcel.beside.trim());
        }
        // The span below starts on the line after the value.
        const lastLine = site.below && parcel.below.length > 0 ? endOfLineBefore(text, site.below.start) : undefined;
        if (lastLine === undefined)
            above.push(...parcel.below);
        return [
            (0,formats_lines/* insertLinesBefore */.ei)(text, start, indented(above)),
            ...(lastLine === undefined ? [] : [(0,formats_lines/* insertLinesAfter */.nw)(text, lastLine, indented(parcel.below))]),
        ];
    });
    return [...besides, ...lines];
}
function endOfLineBefore(text, offset) {
    return offset - (/(?:\r\n?|\n)$/.exec(text.slice(Math.max(offset - 2, 0), offset))?.[0].length ?? 0);
}

;// CONCATENATED MODULE: ./src/fixes/moving/transfer.ts










/** Each locale is in the plan, even without a change, so that a file which does not parse stops the move. */
function planMove(move, kind, references, warn) {
    const { from: set, to: target } = move;
    return set.catalogs.flatMap((catalog) => {
        const renames = renamesIn(catalog, move);
        if (renames.size === 0)
            return [{ set, catalog, changes: [] }];
        const isRenaming = kind === 'move' && target === set;
        const travelling = [...renames].filter(([entry, change]) => !(isRenaming && set.reader.rename && (0,edit_text/* staysInGroup */.X)(entry, change)));
        const names = new Map(travelling.map(([{ key }, { segments }]) => [key, segments.join('.')]));
        const leaving = kind === 'move' ? [...names.keys()] : [];
        const arriving = parcelsFrom(move, catalog, names, kind);
        if (isRenaming) {
            const comments = new CommentTransfer(leaving, arriving, warn);
            return [{ set, catalog, changes: [...renames.values()], comments }];
        }
        const receiver = (0,model_catalog/* catalogOf */.Hh)(target, catalog.locale.name);
        if (!receiver)
            throw new errors/* UnuhiError */.Mz(`The set ${target.settings.name} has no locale ${catalog.locale.name}, so its text would be lost. Add the locale first.`);
        const copies = Array.from(renames, ([entry, { segments }]) => {
            const holding = { catalog, entry };
            const literal = set.format.name === target.format.name ? (0,editing_literal/* literalOf */.Z)(catalog.source.text, entry) : undefined;
            // An expression may need what its own file defines.
            if (entry.opaque && (literal === undefined || (target !== set && !editing_literal/* BARE_WORD */.s.test(literal))))
                throw new errors/* UnuhiError */.Mz(`The value of ${(0,wording/* quote */.hD)(entry.key)} is not text, so it cannot be copied.`, (0,model_catalog/* keyPlace */.Vz)(holding));
            // A draft, such as a fuzzy text, stays one only in its own format.
            const value = set.format.name === target.format.name ? entry.value : (0,model_entry/* textOf */.b6)(entry);
            if (value === '' && entry.value !== '')
                warn?.(`The unfinished text ${(0,wording/* quote */.hD)(entry.value)} is left out, since ${target.settings.name} cannot mark it so.`, (0,model_catalog/* keyPlace */.Vz)(holding));
            return {
                kind: 'insert',
                key: segments.join('.'),
                segments,
                value: target === set || value !== entry.value ? value : references.valueIn(target, set, holding),
                literal,
                origin: entry,
                fromSet: set.settings.name,
                ...(target === set && { after: entry.key }),
            };
        });
        return [
            { set: target, catalog: receiver, changes: copies, comments: new CommentTransfer([], arriving, warn) },
            { set, catalog, changes: leaving.map(plans/* removalOf */.c6), comments: new CommentTransfer(leaving, [], warn) },
        ];
    });
}
/** With the entries that the runtime keeps beside a text, such as its description. */
function renamesIn(catalog, { from, to, names }) {
    const named = catalog.entries.values().flatMap((entry) => {
        const name = names.get(entry.key);
        return name === undefined ? [] : { kind: 'rename', key: entry.key, segments: reshaped(to, entry, name) };
    });
    const isAlike = from.runtime === to.runtime;
    const whole = (isAlike ? from.runtime.completeChanges?.(named, catalog, from) : undefined) ?? named;
    return new Map(whole.flatMap((change) => {
        const entry = catalog.entries.get(change.key);
        return entry && change.kind === 'rename' ? [[entry, change]] : [];
    }));
}
/** The end that the two keys share keeps its shape, so that a list stays a list. */
function reshaped(set, entry, key) {
    const old = (0,model_entry/* segmentsOf */.OD)(entry);
    let kept = 0;
    while (kept < old.length - 1 && key.endsWith(`.${old.slice(-kept - 1).join('.')}`))
        kept++;
    const tail = old.slice(old.length - kept);
    const fresh = (0,new_keys/* segmentsFor */.Yc)(set, key);
    const head = fresh.slice(0, fresh.length - tail.join('.').split('.').length);
    return kept > 0 && head.length > 0 && [...head, ...tail].join('.') === key ? [...head, ...tail] : fresh;
}

;// CONCATENATED MODULE: ./src/fixes/keys.ts










function withoutVariants(selection) {
    const named = [...selection.keys].filter(([, { rest }]) => rest === '');
    return named.length > 0 ? { ...selection, keys: new Map(named) } : selection;
}
/** Without `locales`, the value is the reference locale's. */
function planSet(sets, text, value, locales) {
    const isWild = new key_selection/* KeyPattern */.M2(text).isWild;
    const known = (isWild ? (0,key_selection/* requireKeys */.A5)(sets, text) : (0,key_selection/* selectKeys */.pi)(sets, text)).map(withoutVariants);
    const [own] = known.flatMap(({ keys }) => [...keys].filter(([, { rest }]) => rest !== ''));
    if (own)
        throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(text)} is a group or a plural. Name one of its keys, such as ${(0,wording/* quote */.hD)(own[0])}.`);
    const named = sets.length > 1 ? (0,key_selection/* qualified */.LX)(sets, text) : [];
    const homes = named.length > 0 ? named : sets.map((set) => ({ set, key: text }));
    const targets = known.length > 0
        ? known.map(({ set, keys }) => ({ set, keys: [...keys.keys()] }))
        : homes.map(({ set, key }) => ({ set, keys: [key] }));
    if (targets.length > 1 && !isWild) {
        throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(text)} could be in ${(0,wording/* list */.p_)(targets.map(({ set }) => set.settings.name), 'or')}. Name one with --set.`);
    }
    (0,project/* requireLocales */.z)(targets.map(({ set }) => set.settings), locales);
    return targets.flatMap(({ set, keys }) => set.catalogs
        .filter((catalog) => locales.length === 0 ? catalog === set.reference : locales.includes(catalog.locale.name))
        .map((catalog) => ({
        set,
        catalog,
        changes: keys.flatMap((key) => {
            const entry = catalog.entries.get(key);
            if (!entry)
                return (0,new_keys/* newKey */.uM)(set, key, value);
            return (0,model_entry/* textOf */.b6)(entry) === value ? [] : { kind: 'set', key, value };
        }),
    })));
}
function planRemove(sets, text, warn) {
    const selections = (0,key_selection/* requireMessages */.Gq)(sets, text);
    const removals = selections.map(({ set, keys }) => ({
        from: set,
        to: set,
        names: new Map(Array.from(keys.keys(), (key) => [key, undefined])),
    }));
    return [
        ...new References(removals, warn).plan(sets),
        ...selections.flatMap(({ set, keys }) => set.catalogs.map((catalog) => ({
            set,
            catalog,
            changes: [...keys.keys()].filter((key) => catalog.entries.has(key)).map(plans/* removalOf */.c6),
        }))),
    ];
}
function planTransfer(sets, from, to, kind, warn) {
    const moves = movesOf(sets, from, to);
    if (kind === 'move')
        for (const move of moves)
            warnOfContexts(move, warn);
    const references = new References(kind === 'move' ? moves : [], warn);
    // References are changed first, while the texts that hold them have their old keys.
    return [...references.plan(sets), ...moves.flatMap((move) => planMove(move, kind, references, warn))];
}


/***/ }),

/***/ 80354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ planUndefined),
/* harmony export */   Yc: () => (/* binding */ segmentsFor),
/* harmony export */   uM: () => (/* binding */ newKey)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4165);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87003);
/* harmony import */ var _blanks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17608);




const layoutOf = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(groupsOf);
/** The shape that a new key takes: inside the groups that exist, and nested or dotted as its neighbours are. */
function segmentsFor({ nested, reference }, key) {
    if (!nested)
        return [key];
    const groups = layoutOf(reference);
    let cut = key.length;
    do
        cut = cut > 1 ? key.lastIndexOf('.', cut - 2) + 1 : 0;
    while (cut > 0 && !groups.has(key.slice(0, cut)));
    const { parents = [], isList = false, isFlat = false } = groups.get(key.slice(0, cut)) ?? {};
    const rest = key.slice(cut);
    const [first = '', ...deeper] = isFlat || /\s|^\.|\.\.|\.$/.test(rest) ? [rest] : rest.split('.');
    return [...parents, isList && /^\d+$/.test(first) ? Number(first) : first, ...deeper];
}
/** By their prefix, which ends in a dot. A group is flat when it has dotted names and no groups. */
function groupsOf({ entries }) {
    const groups = new Map();
    const branching = new Set();
    for (const entry of entries.values()) {
        const segments = (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .segmentsOf */ .OD)(entry);
        let prefix = '';
        for (const [depth, name] of segments.entries()) {
            const group = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(groups, prefix, () => ({
                parents: segments.slice(0, depth),
                isList: typeof name === 'number',
                isFlat: false,
            }));
            if (depth < segments.length - 1)
                branching.add(prefix);
            group.isFlat = !branching.has(prefix) && (group.isFlat || /\w\.\w/.test(String(name)));
            prefix += `${name}.`;
        }
    }
    return groups;
}
/** A key that one locale gains: as other locales have it, or else new. */
function newKey(set, key, value) {
    const origin = [set.reference, ...set.catalogs].map(({ entries }) => entries.get(key)).find(Boolean);
    if (origin)
        return { kind: 'insert', key, segments: (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .segmentsOf */ .OD)(origin), value, origin, source: (0,_model_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(origin) };
    return { kind: 'insert', key, segments: segmentsFor(set, key), value };
}
/** Adds the keys that code lacks to every locale, empty. A sentence is its own source text. */
function planUndefined(set, keys) {
    const isSource = (catalog) => catalog === set.reference && (catalog.locale.base || (0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(catalog.locale.name)?.code === 'en');
    // A locale without a file of the set does without it, unless the set is new or the locale is its source.
    const isNew = set.catalogs.every(({ state }) => state === 'absent');
    const needsFile = (catalog) => isNew || (catalog === set.reference && !set.runtime.needsNoBaseFile?.(set));
    const isFlat = set.runtime.hasFlatKeys?.(set) ?? set.runtime.code?.takesKeysWhole?.(set);
    return set.catalogs
        .filter((catalog) => catalog.state !== 'absent' || needsFile(catalog))
        .filter((catalog) => catalog === set.reference || !(0,_blanks_js__WEBPACK_IMPORTED_MODULE_1__/* .whyTakesNoBlanks */ .Po)(set, catalog))
        .map((catalog) => ({
        set,
        catalog,
        changes: [...new Set(keys)]
            .filter((key) => !catalog.entries.has(key))
            .map((key) => ({
            ...newKey(set, key, isSource(catalog) && /\s/.test(key) ? key : ''),
            ...(isFlat && { segments: [key] }),
        })),
    }));
}


/***/ }),

/***/ 32852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jr: () => (/* binding */ siteOnLine),
/* harmony export */   wB: () => (/* binding */ restOfLine),
/* harmony export */   wW: () => (/* binding */ withoutCommentSigns)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22741);


/** The site of a statement in a format whose comments are lines that match `comment`. `floor` ends the one before. */
function siteOnLine(text, start, floor, comment) {
    if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, start) === undefined)
        return { start, group: undefined };
    const above = { start: (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .leadOf */ .M)(text, start, floor, comment), end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, start) };
    return { start, group: undefined, above };
}
function restOfLine(text, start) {
    return { start, end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStop */ .$m)(text, start) };
}
/** A line of a comment without the signs of any format. */
function withoutCommentSigns(line) {
    return line.replace(/^\s*(?:<!--|\/\*+|\/\/+|#+|;+|\*(?!\/))?|(?:-->|\*\/)\s*$/g, '').trim();
}


/***/ }),

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ groupKeysOf)
/* harmony export */ });
/** The keys of the groups and lists around an entry, the outermost first: `a` and `a.b` for `a.b.c`. */
function groupKeysOf({ parents = [] }) {
    return parents.map((_, depth) => parents.slice(0, depth + 1).join('.'));
}


/***/ }),

/***/ 86671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   LL: () => (/* binding */ messageKeysOf),
/* harmony export */   __: () => (/* binding */ Directory),
/* harmony export */   bN: () => (/* binding */ namesFileInKey),
/* harmony export */   gV: () => (/* binding */ withoutCaseStyle),
/* harmony export */   nm: () => (/* binding */ keysByName),
/* harmony export */   rh: () => (/* binding */ WITH_NAMESPACE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86710);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90081);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34692);
/* harmony import */ var _plurals_gettext_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5328);
/* harmony import */ var _plurals_suffixes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62026);
/* harmony import */ var _project_needs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79064);
/* harmony import */ var _runtimes_evidence_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64200);
/* harmony import */ var _runtimes_symfony_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38893);
/* harmony import */ var _files_languages_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70384);











/** Where keys are sentences, programs set i18next's `nsSeparator` to another sign than the colon. */
const WITH_NAMESPACE = /^([\w/-]+)(?::(?!\s)|[~|])([^]*)$/;
const DEEPEST_MOUNT = 6;
/** As in `types."image.png"`. The start of a key may end within the quotes. */
const QUOTED_LEVEL = /(?<=^|\.)"([^"]*)(?:"|$)/g;
/** What code calls a set: `auth` for `lang/en/auth.php`, `validators` for `validators.en.xlf`. */
function groupOf({ settings, reference: { locale } }) {
    const path = (0,_model_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOf */ .W7)(locale) ?? '';
    const below = path.split(`/${locale.name}/`)[1] ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path);
    const name = settings.group ?? below.replace(/\.\w+$/, '').replace(`.${locale.name}`, '');
    return name === locale.name || name === '' ? settings.name : (0,_runtimes_symfony_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutIcuMark */ .L)(name);
}
function namesFileInKey(set) {
    return set.runtime.code?.namesFileInKey?.(set) ?? false;
}
/** Finds the sets that a key in code can mean. */
class Directory {
    #sets;
    #byName = new Map();
    #modulesByName = new Map();
    constructor(sets) {
        this.#sets = sets;
        for (const set of sets) {
            const { name, namespace } = set.settings;
            for (const alias of [groupOf(set), name, namespace ?? name])
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(this.#byName, alias, () => new Set()).add(set);
            if (!(0,_files_languages_js__WEBPACK_IMPORTED_MODULE_6__/* .isScript */ .Kh)((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOf */ .W7)(set.reference.locale) ?? ''))
                continue;
            const moduleName = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(groupOf(set).replace(/\/index$/, ''));
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(this.#modulesByName, withoutCaseStyle(moduleName), () => []).push(set);
        }
    }
    /** `stated` are the addresses that the code spells out; any of the `others` would do too. Nothing for a stranger's key. */
    addressesOf({ key, namespaces, }) {
        const everywhere = (text) => this.#sets.flatMap((set) => {
            const meant = set.runtime.code?.keyOfPath?.(text) ?? text.replace(QUOTED_LEVEL, '$1');
            return (meant === text ? [text] : [text, meant]).map((one) => ({ set, key: one }));
        });
        const [, packageName, inPackage = ''] = /^([\w-]+)::([^]*)$/.exec(key) ?? [];
        if (packageName !== undefined) {
            const stated = this.#grouped(inPackage).filter(({ set }) => isOfPackage(set, packageName));
            if (stated.length > 0)
                return { stated, others: everywhere(key) };
            // A package registers its name at run time, and no path need tell it.
            const unnamed = this.#grouped(inPackage).filter(({ set }) => mayBeOfAnyPackage(set));
            return unnamed.length > 0 ? { stated, others: unnamed } : undefined;
        }
        const [, namespace = '', inNamespace = ''] = WITH_NAMESPACE.exec(key) ?? [];
        const prefixed = this.#named(namespace, inNamespace);
        if (prefixed.length > 0)
            return { stated: prefixed, others: everywhere(key) };
        if (namespaces) {
            const stated = namespaces.flatMap((name) => this.#named(name, key));
            const keys = stated.length > 0 ? [] : [key, ...namespaces.map((name) => `${name}.${key}`)];
            const others = keys.flatMap((one) => [...everywhere(one), ...this.#mounted(one)]);
            return { stated, others };
        }
        const grouped = this.#grouped(key)
            .filter(({ set }) => !set.runtime.code?.ignoresFileNames)
            .sort((a, b) => Number(isVendored(a.set)) - Number(isVendored(b.set)));
        return {
            stated: grouped.filter(({ set }) => namesFileInKey(set)),
            others: [
                ...everywhere(key),
                ...grouped.filter(({ set }) => !namesFileInKey(set)),
                ...(namespace ? everywhere(`${namespace}.${inNamespace}`) : []),
                ...this.#mounted(namespace ? inNamespace : key).filter((one) => !grouped.some(({ set }) => set === one.set)),
            ],
        };
    }
    allAddressesOf(use) {
        const { stated = [], others = [] } = this.addressesOf(use) ?? {};
        return [...stated, ...others];
    }
    #named(name, key) {
        return Array.from(this.#byName.get(name) ?? [], (set) => ({ set, key }));
    }
    /** `app.sign_in.title` may be the `title` of `sign-in.ts` or `sign-in/index.ts`. The deepest level comes first. */
    #mounted(key) {
        if (this.#modulesByName.size === 0)
            return [];
        const levels = key.split('.');
        return levels
            .slice(0, -1)
            .slice(0, DEEPEST_MOUNT)
            .flatMap((level, depth) => {
            const sets = this.#modulesByName.get(withoutCaseStyle(level)) ?? [];
            return sets.map((set) => ({ set, key: levels.slice(depth + 1).join('.'), isMounted: true }));
        })
            .reverse();
    }
    /** `auth.failed`, or `auth` for the whole file. The name is a path, so a slash may lead it. */
    #grouped(written) {
        const key = written.replace(/^\/(?=.*\.)/, '');
        const dot = key.includes('.') ? key.indexOf('.') : key.length;
        return /^\s/.test(key.slice(dot + 1)) ? [] : this.#named(key.slice(0, dot), key.slice(dot + 1));
    }
}
function withoutCaseStyle(name) {
    return name.toLowerCase().replace(/[-_]/g, '');
}
function isOfPackage({ settings, reference }, name) {
    const plain = (text) => text.toLowerCase().replace(/^laravel-|[-_]/g, '');
    if (settings.namespace !== undefined)
        return settings.namespace === name;
    return [
        ...((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOf */ .W7)(reference.locale) ?? '').split('/').slice(0, -1),
        settings.statedName ?? settings.name,
    ].some((folder) => plain(folder) === plain(name));
}
function mayBeOfAnyPackage(set) {
    const isNamed = set.settings.namespace !== undefined || set.runtime.code?.overridesDependency?.(set);
    return namesFileInKey(set) && !isNamed;
}
function isVendored({ settings, reference }) {
    return (settings.namespace !== undefined ||
        /(?:^|\/)(?:vendor|packages|modules)\//i.test((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOf */ .W7)(reference.locale) ?? ''));
}
/** For each plural form and each variant that a translation adds, the key of its message. */
function messageKeysOf(set) {
    const messageKeys = new Map();
    for (const { forms, additions } of (0,_project_needs_js__WEBPACK_IMPORTED_MODULE_4__/* .needsOf */ .h)(set).values()) {
        for (const [{ key }, { plural }] of forms)
            messageKeys.set(key, plural.key);
        for (const entry of additions.keys()) {
            const stem = set.runtime.stemOfVariant?.(entry, set);
            if (stem !== undefined)
                messageKeys.set(entry.key, stem);
        }
    }
    for (const [key, { entry }] of set.runtime.messageOfPart ? (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .distinctKeys */ .Pb)(set) : []) {
        const message = set.runtime.messageOfPart?.(entry);
        if (message !== undefined)
            messageKeys.set(key, message);
    }
    return messageKeys;
}
/** The keys that each name in code stands for: the key itself, its plural forms, or all of its group. */
function keysByName(set) {
    const names = new Map();
    const messageKeys = messageKeysOf(set);
    const mayHaveSuffixes = !(0,_runtimes_evidence_js__WEBPACK_IMPORTED_MODULE_9__/* .isKnown */ .qE)(set) || set.pluralSchemes.includes(_plurals_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .suffixPlurals */ .L);
    for (const [key, { entry }] of (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .distinctKeys */ .Pb)(set)) {
        const stem = mayHaveSuffixes ? (0,_plurals_suffixes_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPluralSuffix */ .u)(key) : key;
        const plain = entry.form === undefined ? stem : (0,_plurals_gettext_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFormIndex */ .p)(key);
        const own = new Set([key, plain, messageKeys.get(key) ?? set.runtime.code?.wholeOf?.(key) ?? key]);
        if (entry.source !== undefined)
            own.add(plain.slice(plain.indexOf('::') + 1).replace(/^:/, ''));
        for (const group of (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_10__/* .groupKeysOf */ .X)(entry))
            own.add(group);
        for (const name of own)
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(names, name, () => []).push(key);
    }
    return names;
}


/***/ })

};
