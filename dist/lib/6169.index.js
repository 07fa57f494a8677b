export const id = 6169;
export const ids = [6169];
export const modules = {

/***/ 12499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ editText),
  X: () => (/* binding */ staysInGroup)
});

// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/shape.ts
var model_shape = __webpack_require__(48316);
// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/fixes/editing/literal.ts
var literal = __webpack_require__(99847);
// EXTERNAL MODULE: ./src/fixes/editing/verify.ts
var verify = __webpack_require__(14851);
;// CONCATENATED MODULE: ./src/fixes/editing/repairs.ts


/** Makes the repairs that need no new writing of their values. The `rest` is for the format's editors. */
function withRepairs(format, original, changes, context) {
    const repairs = changes.filter((change) => 'steps' in change);
    if (repairs.length === 0 || format.charset?.(original) === 'binary')
        return { text: original, rest: changes };
    const text = withEscapes(format, original, repairs, context);
    const entries = (0,verify/* entriesOf */.Mc)(format, text, context);
    const splices = repairs.flatMap((change) => {
        const entry = entries.get(change.key);
        const edit = entry && !entry.opaque && spliceOf(text, entry, change.steps ?? []);
        return edit ? { change, edit } : [];
    });
    const textWith = (some) => (0,text_edits/* applyEdits */.c)(text, some.map(({ edit }) => edit));
    const areSound = (some) => {
        // Keys that share one written value, as by an alias, cannot be repaired apart.
        if (new Set(some.map(({ edit }) => edit.start)).size < some.length)
            return false;
        const intended = (0,verify/* valuesOf */.sm)(entries);
        for (const { change } of some)
            intended.set(change.key, change.value);
        return (0,verify/* discrepancy */.qY)(format, textWith(some), context, intended) === undefined;
    };
    const sound = areSound(splices) ? splices : splices.filter((one) => areSound([one]));
    if (sound !== splices && !areSound(sound))
        return { text, rest: changes };
    const done = new Set(sound.map(({ change }) => change));
    return { text: textWith(sound), rest: changes.filter((change) => !done.has(change)) };
}
/** A first step that keeps the value asks the format to mend how it is written. */
function withEscapes(format, text, repairs, context) {
    const values = (0,verify/* valuesOf */.sm)((0,verify/* entriesOf */.Mc)(format, text, context));
    const rewritings = repairs.flatMap(({ key, steps: [value] = [] }) => value !== undefined && value === values.get(key) ? { kind: 'set', key, value } : []);
    if (rewritings.length === 0)
        return text;
    const result = (0,text_edits/* applyEdits */.c)(text, format.set(text, rewritings, context));
    (0,verify/* verify */.MX)(format, result, context, values);
    return result;
}
/**
 * Takes a value through small steps where it is written, so that its escapes, line breaks and marks stay. The edit is
 * a try: the caller must parse the result. Nothing when a changed part is not written word for word.
 */
function spliceOf(text, entry, steps) {
    let written = text.slice(entry.valueOffset, entry.valueEnd);
    let value = entry.value;
    for (const next of steps) {
        if (next === value)
            continue;
        written = spliced(written, value, next);
        if (written === undefined)
            return undefined;
        value = next;
    }
    return { start: entry.valueOffset, end: entry.valueEnd, text: written };
}
function spliced(written, before, after) {
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    while (head < shorter && before[head] === after[head])
        head++;
    let tail = 0;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    // An insertion is found by the character before it, or else by the one after it.
    for (const [start, kept] of [
        [Math.max(head - 1, 0), tail],
        [head, Math.max(tail - 1, 0)],
        [head, tail],
    ]) {
        const part = before.slice(start, before.length - kept);
        const pieces = written.split(part);
        if (part === '' || pieces.length !== before.split(part).length)
            continue;
        const at = pieces.slice(0, before.slice(0, start).split(part).length).join(part).length;
        return written.slice(0, at) + after.slice(start, after.length - kept) + written.slice(at + part.length);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/fixes/edit-text.ts







/** Applies one locale's changes to a text, and proves that the result holds exactly the intended entries. */
function editText(format, text, changes, context) {
    const refused = new Set();
    const refuse = (change, reason) => {
        refused.add(change);
        context.refuse(change, reason);
    };
    const repaired = withRepairs(format, text, changes, context);
    if (repaired.rest.length === 0)
        return repaired.text;
    const result = attempt(format, repaired.text, repaired.rest, { ...context, refuse });
    // A move is two edits, and one of them may be made by the time the other is declined.
    const isHalfDone = result !== text && [...refused].some(({ kind }) => kind === 'rename');
    return isHalfDone
        ? editText(format, text, changes.filter((change) => !refused.has(change)), context)
        : result;
}
function attempt(format, text, changes, context) {
    const entries = (0,verify/* entriesOf */.Mc)(format, text, context);
    const intended = (0,verify/* valuesOf */.sm)(entries);
    const refused = new Set();
    const moves = new Map();
    const refuse = (change, reason) => {
        const asked = moves.get(change) ?? change;
        if (!refused.has(asked))
            context.refuse(asked, reason);
        refused.add(change).add(asked);
    };
    let current = text;
    function run(editor, batch, note) {
        const open = batch.filter((change) => !refused.has(moves.get(change) ?? change));
        if (!editor || open.length === 0)
            return;
        current = (0,text_edits/* applyEdits */.c)(current, editor(current, open, { ...context, refuse }));
        for (const change of open)
            if (!refused.has(change))
                note(change);
    }
    refuseMisfits(changes, entries, refuse);
    const inPlace = [];
    const insertions = changes.filter((change) => change.kind === 'insert');
    const removals = changes.filter((change) => change.kind === 'remove');
    for (const change of changes) {
        const entry = entries.get(change.key);
        if (change.kind !== 'rename' || !entry)
            continue;
        if (format.rename && staysInGroup(entry, change)) {
            inPlace.push(change);
        }
        else if (entry.opaque && (0,literal/* literalOf */.Z)(text, entry) === undefined) {
            refuse(change, 'Its value is not text, so it cannot be moved.');
        }
        else {
            const [insertion, removal] = asMove(text, entry, change);
            moves.set(insertion, change).set(removal, change);
            insertions.push(insertion);
            removals.push(removal);
        }
    }
    // Removals come last, so that groups and neighbours are still there, unless they have to make room.
    const arriving = new model_shape/* Shape */.y([...insertions, ...inPlace].map(({ segments }) => segments));
    const makesRoom = ({ key }) => {
        const entry = entries.get(key);
        return entry !== undefined && arriving.overlaps((0,model_entry/* segmentsOf */.OD)(entry)) !== undefined;
    };
    const forget = ({ key }) => intended.delete(key);
    const remember = ({ key, value }) => intended.set(key, value);
    run(format.remove, removals.filter(makesRoom), forget);
    run(format.set, changes.filter((change) => change.kind === 'set'), remember);
    run(format.insert, insertions, remember);
    run(format.rename, inPlace, ({ key, segments }) => {
        intended.set(segments.join('.'), intended.get(key) ?? '').delete(key);
    });
    run(format.remove, removals.filter((removal) => !makesRoom(removal)), forget);
    if (current !== text)
        (0,verify/* verify */.MX)(format, current, context, intended);
    return current;
}
/** Declines the changes that do not fit the file, so that no format has to. */
function refuseMisfits(changes, entries, refuse) {
    const leaving = new Set(changes.filter(({ kind }) => kind === 'remove' || kind === 'rename').map(({ key }) => key));
    const keys = new Set(entries.keys());
    let shape;
    for (const change of changes) {
        const entry = entries.get(change.key);
        if (change.kind !== 'insert' && !entry) {
            refuse(change, 'The file has no such key.');
        }
        else if (change.kind === 'set' && entry?.opaque) {
            refuse(change, 'Its value is not plain text, and is never overwritten.');
        }
        else if ('segments' in change) {
            shape ??= new model_shape/* Shape */.y([...entries.values()].filter(({ key }) => !leaving.has(key)).map(model_entry/* segmentsOf */.OD));
            const key = change.segments.join('.');
            const clash = shape.overlaps(change.segments);
            if (keys.has(key))
                refuse(change, `The key ${(0,wording/* quote */.hD)(key)} exists already.`);
            else if (clash !== undefined)
                refuse(change, `${(0,wording/* quote */.hD)(clash)} would be both text and a group.`);
            else
                shape.add(change.segments);
            keys.add(key);
        }
    }
}
function staysInGroup(entry, { segments }) {
    const old = (0,model_entry/* segmentsOf */.OD)(entry);
    const sameParents = old.length === segments.length && old.slice(0, -1).every((name, at) => name === segments[at]);
    return sameParents && typeof old.at(-1) === 'string' && typeof segments.at(-1) === 'string';
}
function asMove(text, entry, { key, segments }) {
    return [
        {
            kind: 'insert',
            key: segments.join('.'),
            segments,
            value: entry.value,
            after: key,
            origin: entry,
            literal: (0,literal/* literalOf */.Z)(text, entry),
        },
        { kind: 'remove', key },
    ];
}


/***/ }),

/***/ 99847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ literalOf),
/* harmony export */   s: () => (/* binding */ BARE_WORD)
/* harmony export */ });
/** In quotes, YAML's `:day` and `no` would be texts, which to some programs they are not. */
const BARE_WORD = /^:?[\w.+-]+$/;
const NULL = /^(?:~|null|)$/i;
/** A YAML tag stands before the value, and would not come along. */
const TAG = /\s!\S*\s+(?:&\S+\s+)?$/;
/** How a file spells a value that may be no text, if that means the same anywhere in the file. */
function literalOf(text, { value, opaque, offset, valueOffset, valueEnd }) {
    const written = text.slice(valueOffset, valueEnd);
    if (TAG.test(text.slice(offset, valueOffset)) || /[\r\n]/.test(written))
        return undefined;
    if (written === value && (opaque || BARE_WORD.test(written)))
        return written;
    return !opaque && value === '' && NULL.test(written) ? written : undefined;
}


/***/ }),

/***/ 51397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X1: () => (/* binding */ SharedChanges),
/* harmony export */   bj: () => (/* binding */ wayTo),
/* harmony export */   kK: () => (/* binding */ byRealFile)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);


/** Groups by the file behind all links. Those that name it most directly come first, and give the group its path. */
function byRealFile(snapshot, parts) {
    const located = parts.map((part) => ({ part, way: wayTo(snapshot, part.catalog.locale.path) }));
    return new Map(Array.from((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(located, ({ way }) => way.at(-1)).values(), (own) => {
        const sorted = own.sort((a, b) => a.way.length - b.way.length).map(({ part }) => part);
        return [sorted[0]?.catalog.locale.path ?? '', sorted];
    }));
}
/** The file or link at a path, and all that it leads to. */
function wayTo(snapshot, path) {
    return snapshot.wayToFile?.(path) ?? [path];
}
/** The changes made to one file so far. Locales that read the same texts in it need each change only once. */
class SharedChanges {
    #made = new Map();
    /** The changes that no other locale has made already. It declines those that contradict one. */
    stillToMake({ set, catalog }, changes, refuse) {
        const portion = set.format.traits?.shared ? catalog : catalog.locale.iniSection;
        const made = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#made, portion, () => new Map());
        return changes.filter((change) => {
            const earlier = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(made, change.key, () => ({ catalog, effects: [] }));
            if (earlier.catalog === catalog) {
                earlier.effects.push(effectOf(change));
                return true;
            }
            if (!earlier.effects.some((effect) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(effect, effectOf(change))))
                refuse(change, `Its file is also that of ${earlier.catalog.locale.name}, which changes the key in another way.`);
            return false;
        });
    }
}
function effectOf(change) {
    return [change.kind, 'value' in change && change.value, 'segments' in change && change.segments];
}


/***/ }),

/***/ 14851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   qY: () => (/* binding */ discrepancy),
/* harmony export */   sm: () => (/* binding */ valuesOf)
/* harmony export */ });
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);



function entriesOf(format, text, context) {
    return new Map(format.parse(text, context).entries.map((entry) => [entry.key, entry]));
}
function valuesOf(entries) {
    return new Map(Array.from(entries, ([key, { value }]) => [key, value]));
}
/** Throws unless the text holds these values and no others. */
function verify(format, text, context, intended) {
    const fault = discrepancy(format, text, context, intended);
    if (fault === undefined)
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnuhiError */ .Mz(`Cannot edit ${context.path} safely: ${fault} No file was changed. Make this change by hand.`);
}
function discrepancy(format, text, context, intended) {
    let entries;
    try {
        entries = entriesOf(format, text, context);
    }
    catch (error) {
        (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_0__/* .rethrowBug */ .S$)(error);
        return `the result would not parse. ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
    }
    for (const [key, value] of intended) {
        if (entries.get(key)?.value !== value)
            return `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)} would not have the intended value.`;
    }
    for (const key of entries.keys())
        if (!intended.has(key))
            return `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)} would appear or stay.`;
    return undefined;
}


/***/ }),

/***/ 25252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ byLocale),
  v: () => (/* binding */ rewrite)
});

// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/project/catalogs.ts
var catalogs = __webpack_require__(40681);
// EXTERNAL MODULE: ./src/project/database.ts
var database = __webpack_require__(24176);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var storage_encoding = __webpack_require__(25036);
// EXTERNAL MODULE: ./src/fixes/edit-text.ts + 1 modules
var edit_text = __webpack_require__(12499);
// EXTERNAL MODULE: ./src/fixes/editing/verify.ts
var verify = __webpack_require__(14851);
;// CONCATENATED MODULE: ./src/fixes/editing/across-locales.ts

/** Makes the changes that a format can only make in all locales of a file at once, and proves the result. */
function editAcrossLocales(format, text, parts, contexts) {
    const byLocale = new Map();
    for (const { catalog, changes } of parts) {
        // A file that changed since it was read is left to the edits that check each value.
        if (catalog.source.text !== text)
            continue;
        byLocale.set(catalog.locale.name, [...(byLocale.get(catalog.locale.name) ?? []), ...changes]);
    }
    const result = format.editAcrossLocales?.(text, byLocale);
    if (!result || result.done.size === 0)
        return { text, done: new Set() };
    const expectations = contexts.map((context) => {
        const values = (0,verify/* valuesOf */.sm)((0,verify/* entriesOf */.Mc)(format, text, context));
        const renamed = new Map();
        for (const change of byLocale.get(context.locale) ?? []) {
            if (!result.done.has(change))
                continue;
            if (change.kind === 'rename')
                renamed.set(change.segments.join('.'), values.get(change.key) ?? '');
            values.delete(change.key);
        }
        return { context, intended: new Map([...values, ...renamed]) };
    });
    for (const { context, intended } of expectations)
        (0,verify/* verify */.MX)(format, result.text, context, intended);
    return result;
}

// EXTERNAL MODULE: ./src/model/byte-order.ts
var byte_order = __webpack_require__(72238);
;// CONCATENATED MODULE: ./src/fixes/editing/placement.ts


/** Gives each insertion its neighbours: those it has where it comes from, or its sorted place. */
function withNeighbours(set, target, changes) {
    const insertions = changes.filter((change) => change.kind === 'insert');
    const others = changes.filter((change) => change.kind !== 'insert');
    if (insertions.length === 0)
        return others;
    const sorted = set.settings.format.options.sort === 'true';
    return [
        ...others,
        ...(sorted ? inSortedPlaces(target, insertions) : besideOrigins(set, target, insertions)),
    ];
}
function inSortedPlaces(target, insertions) {
    // List items order by number, since item 10 cannot be written before item 2.
    const sortKey = ({ segments }) => segments
        .map((segment) => (typeof segment === 'number' ? String(segment).padStart(10, '0') : segment))
        .join('.');
    const keyed = [
        ...Array.from(target.entries.keys(), (key) => ({ key, item: key })),
        ...insertions.map((item) => ({ key: sortKey(item), item })),
    ];
    return linked(keyed.sort((a, b) => (0,byte_order/* compareBytes */.X)(a.key, b.key)).map(({ item }) => item));
}
function besideOrigins(set, target, insertions) {
    const waiting = (0,collections/* groupBy */.$z)(insertions, ({ origin, after }) => (after === undefined ? origin : undefined));
    let placed = [];
    for (const catalog of new Set([set.reference, ...set.catalogs])) {
        if (waiting.size === (waiting.has(undefined) ? 1 : 0))
            break;
        const lineup = [];
        for (const entry of catalog.entries.values()) {
            for (const insertion of waiting.get(entry) ?? [])
                lineup.push(insertion);
            waiting.delete(entry);
            if (target.entries.has(entry.key))
                lineup.push(entry.key);
        }
        placed = placed.concat(linked(lineup));
    }
    return placed.concat([...waiting.values()].flat());
}
function linked(lineup) {
    const insertions = [];
    let after;
    let open = [];
    for (const item of lineup) {
        if (typeof item === 'string') {
            for (const insertion of open)
                insertion.before = item;
            [after, open] = [item, []];
        }
        else {
            const insertion = { ...item, after };
            open.push(insertion);
            insertions.push(insertion);
        }
    }
    return insertions;
}

// EXTERNAL MODULE: ./src/fixes/editing/shared-files.ts
var shared_files = __webpack_require__(51397);
// EXTERNAL MODULE: ./src/fixes/second-reading.ts
var second_reading = __webpack_require__(4142);
;// CONCATENATED MODULE: ./src/fixes/rewrite.ts














function byLocale(items) {
    return Array.from((0,collections/* groupBy */.$z)(items, ({ catalog }) => catalog).values(), (own) => {
        const [{ set, catalog }] = own;
        return { set, catalog, changes: own.map(({ change }) => change) };
    });
}
/** With `tidy`, absent files are created, and all are sorted, indented and ended as the configuration states. */
async function rewrite(project, plan, tidy = false) {
    const outcome = { files: [], applied: [], refusals: [] };
    const wanted = plan.filter(({ set, catalog, changes }) => changes.length > 0 || (tidy && (statesLayout(set) || catalog.state === 'absent')));
    for (const part of wanted)
        if (!changesFile(part))
            addRows(project, part, outcome);
    const byFile = (0,shared_files/* byRealFile */.kK)(project.snapshot, wanted.filter(changesFile));
    // The files are read again: planning may have taken minutes, and an edit made meanwhile must survive.
    const files = await project.snapshot.read([...byFile.keys()]);
    for (const [path, parts] of byFile) {
        const update = await rewriteFile(files.get(path), parts, tidy, outcome);
        if (update)
            outcome.files.push({ path, ...update });
    }
    return outcome;
}
function changesFile(part) {
    return (0,catalog/* isInFile */.sH)(part.catalog);
}
/** An entity's keys are its table's columns, so they can be filled but not made, renamed or removed. */
function addRows(project, part, outcome) {
    const { set, catalog } = part;
    const changes = part.changes.filter((change) => {
        const fits = (0,settings/* entityOf */.lr)(set.settings) === 'snippet' ||
            change.kind === 'set' ||
            (change.kind === 'insert' && change.origin?.key === change.key);
        if (!fits)
            outcome.refusals.push({
                set,
                catalog,
                key: change.key,
                reason: "An entity's keys are the columns of its table.",
            });
        return fits;
    });
    if (changes.length === 0)
        return;
    outcome.applied.push({ ...part, changes });
    (outcome.rows ??= { connection: (0,database/* requireConnection */.g)(project, set.settings), plan: [] }).plan.push({
        ...part,
        changes,
    });
}
function statesLayout({ settings: { format } }) {
    return format.options.sort === 'true' || 'indent' in format.options || 'eol-last' in format.options;
}
async function rewriteFile(before, parts, tidy, { applied, refusals }) {
    const [first] = parts;
    if (!first)
        return undefined;
    if (parts.some(({ catalog }) => catalog.state === 'broken')) {
        refusals.push({ ...first, key: '', reason: 'It does not parse.' });
        return undefined;
    }
    const format = first.set.reader;
    const { text: original, encoding } = await (0,storage_encoding/* decode */.D)(before ?? new Uint8Array(), format.charset);
    if (before && Buffer.compare(encoding.encode(original), before) !== 0) {
        refusals.push({
            ...first,
            key: '',
            reason: `Its ${encoding.charset} text cannot be written back unchanged.`,
        });
        return undefined;
    }
    const contextFor = (set, catalog) => ({
        ...(0,catalogs/* contextOf */.Vm)(set.settings, catalog.locale),
        canEncode: encoding.canEncode,
        referenceText: set.reference.state === 'read' ? set.reference.source.text : undefined,
        refuse: ({ key }, reason) => refusals.push({ set, catalog, key, reason }),
    });
    let text = original;
    if (!before || (text.trim() === '' && parts.some(({ changes }) => changes.length > 0))) {
        text = format.create(contextFor(first.set, first.catalog), first.set.reference.source.text);
    }
    const sharing = first.set.catalogs
        .filter(catalog/* isInFile */.sH)
        .filter(({ locale }) => locale.path === first.catalog.locale.path);
    const contexts = sharing.map((catalog) => contextFor(first.set, catalog));
    const across = editAcrossLocales(format, text, parts, contexts);
    text = across.text;
    const valuesNow = (catalog) => (0,verify/* valuesOf */.sm)((0,verify/* entriesOf */.Mc)(format, text, contextFor(first.set, catalog)));
    const bystanders = new Map(sharing.length > 1 ? sharing.map((catalog) => [catalog, valuesNow(catalog)]) : []);
    const shared = new shared_files/* SharedChanges */.X1();
    for (const part of parts) {
        const { set, catalog } = part;
        const context = contextFor(set, catalog);
        const known = refusals.length;
        const left = part.changes.filter((change) => !across.done.has(change));
        const own = { ...part, changes: shared.stillToMake(part, left, context.refuse) };
        const open = original === catalog.source.text ? own.changes : stillFitting(format, text, own, context);
        const placed = withNeighbours(set, catalog, open);
        const comments = placed.length > 0 ? part.comments : undefined;
        text = comments?.take(format, text, context) ?? text;
        text = (0,edit_text/* editText */.i)(format, text, set.runtime.completeChanges?.(placed, catalog, set) ?? placed, context);
        text = comments?.put(format, text, context) ?? text;
        if (bystanders.has(catalog))
            bystanders.set(catalog, valuesNow(catalog));
        if (tidy && text.trim() !== '' && statesLayout(set))
            text = tidied(format, text, context, text !== original);
        const refused = new Set(refusals.slice(known).map(({ key }) => key));
        const changes = part.changes.filter(({ key }) => !refused.has(key));
        if (changes.length > 0)
            applied.push({ set, catalog, changes });
    }
    if (before && text === original)
        return undefined;
    for (const [catalog, values] of bystanders)
        (0,verify/* verify */.MX)(format, text, contextFor(first.set, catalog), values);
    if (!encoding.canEncode(text)) {
        throw new errors/* UnuhiError */.Mz(`${first.catalog.locale.path} is in ${encoding.charset}, which cannot hold the new text. Save it as UTF-8.`);
    }
    const texts = encoding.charset === 'binary' ? undefined : { before: original, after: text };
    await (0,second_reading/* requireSecondReading */.A)(first.set.format, { path: first.catalog.locale.path, texts });
    return { before, after: encoding.encode(text), texts };
}
function stillFitting(format, text, { catalog, changes }, context) {
    const now = (0,verify/* entriesOf */.Mc)(format, text, context);
    return changes.filter((change) => {
        if (now.get(change.key)?.value === catalog.entries.get(change.key)?.value)
            return true;
        context.refuse(change, 'It changed while Unuhi was working.');
        return false;
    });
}
/** Many configurations state an `indent` that their files never had, so that alone rewrites no file. */
function tidied(format, text, context, isEdited) {
    const values = (0,verify/* valuesOf */.sm)((0,verify/* entriesOf */.Mc)(format, text, context));
    const arrange = (options) => format.tidy?.(text, { ...context, options }) ?? text;
    const changesAnyway = isEdited || arrange({ sort: context.options.sort ?? 'false' }) !== text;
    const arranged = changesAnyway ? arrange(context.options) : text;
    if (arranged !== text)
        (0,verify/* verify */.MX)(format, arranged, context, values);
    const ended = withLastLineEnd(arranged, context.options['eol-last']);
    // The last line end can be part of a value, as in a YAML block.
    return ended === arranged || (0,verify/* discrepancy */.qY)(format, ended, context, values) === undefined ? ended : arranged;
}
function withLastLineEnd(text, wanted) {
    let end = text.length;
    while (text[end - 1] === '\n' || text[end - 1] === '\r')
        end--;
    if (wanted === 'false')
        return text.slice(0, end);
    return wanted === 'true' && end === text.length ? text + (0,lines/* lineEndNear */.UE)(text, end) : text;
}


/***/ }),

/***/ 4142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ requireSecondReading),
/* harmony export */   O: () => (/* binding */ secondReadersObjection)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81017);


/**
 * Throws unless an independent parser takes an edited text as it took the original. Our own reader has checked
 * the edit already, but it may share a blind spot with the writer.
 */
async function requireSecondReading(format, { path, texts }) {
    const objection = texts && (await secondReadersObjection(format, texts));
    if (objection === undefined)
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz(`Cannot edit ${path} safely: ${objection} No file was changed. Make this change by hand.`);
}
async function secondReadersObjection({ traits }, { before, after }) {
    const reader = await traits?.loadSecondReader?.();
    const fault = reader?.objectionTo(after, before);
    return reader && fault && `${reader.name} would not read the result (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(fault, 200)}).`;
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


/***/ }),

/***/ 30052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withoutInterruption)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/**
 * Runs work that must not be left half done. Ctrl-C or a request to stop ends the process only afterwards.
 * Where the program listens for the signal itself, it is left to decide.
 */
async function withoutInterruption(work) {
    const unheard = ENDING_SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
    let held;
    const hold = (signal) => {
        if (unheard.includes(signal))
            held ??= signal;
    };
    for (const signal of ENDING_SIGNALS)
        process.on(signal, hold);
    try {
        return await work();
    }
    finally {
        // A signal reaches its listener in a later turn of the event loop, and would be lost without one.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        for (const signal of ENDING_SIGNALS)
            process.off(signal, hold);
        if (held)
            process.kill(process.pid, held);
    }
}


/***/ }),

/***/ 55864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withStaging),
/* harmony export */   z: () => (/* binding */ cannotWrite)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30052);







/** Runs work that stages files and renames them into place. It is not interrupted, and leaves no temporary file. */
function withStaging(work) {
    const temporaries = [];
    const cleanUp = () => {
        for (const temporary of temporaries) {
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(temporary, { force: true });
            }
            catch (error) {
                (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$)(error);
            }
        }
    };
    return (0,_signals_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutInterruption */ .A)(async () => {
        // A program that uses the library may exit from its own handler of a signal.
        process.once('exit', cleanUp);
        try {
            await work(async (target, content) => {
                const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target).slice(0, 100)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
                temporaries.push(temporary);
                await writeLike(target, temporary, content);
                return temporary;
            });
        }
        finally {
            process.off('exit', cleanUp);
            cleanUp();
        }
    });
}
async function writeLike(target, temporary, content) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(target).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$);
    if (stats)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.access)(target, node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.constants.W_OK);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), { recursive: true });
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(temporary, 'wx');
    try {
        if (stats) {
            // Only a privileged user can give a file away, and then it matters most.
            await file.chown(stats.uid, stats.gid).catch(_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$);
            await file.chmod(stats.mode);
        }
        await file.writeFile(content);
        await file.sync();
    }
    finally {
        await file.close();
    }
}
/** For a `catch`. `consequence` says in which state the failure leaves the files. */
function cannotWrite(path, error, consequence) {
    (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$)(error);
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnuhiError */ .Mz(`Cannot write ${path}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. ${consequence}`.trimEnd());
}


/***/ })

};
