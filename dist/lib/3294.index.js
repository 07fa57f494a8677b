export const id = 3294;
export const ids = [3294];
export const modules = {

/***/ 48260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ endingsOfFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34692);
/* harmony import */ var _storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39848);



/** How the names end of the files that a review compares, now or before a rename. */
function endingsOfFiles({ configuration, parts }) {
    const { sets, files, usage } = configuration;
    const paths = [...sets.flatMap(_model_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .filesOf */ .R8), ...files, (0,_storage_lockfile_js__WEBPACK_IMPORTED_MODULE_1__/* .lockPath */ .HZ)(configuration)];
    const formats = parts.formats.filter(({ name }) => sets.some(({ format }) => format.name === name));
    const scanners = usage.length > 0 ? parts.scanners : [];
    return [
        ...new Set([
            ...paths.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) || node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)),
            ...[...formats, ...scanners].flatMap(({ extensions }) => extensions),
        ]),
    ];
}


/***/ }),

/***/ 66038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ review),
  F: () => (/* binding */ reviewSides)
});

// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/project/notices.ts
var notices = __webpack_require__(28592);
// EXTERNAL MODULE: ./src/rules/usage.ts
var rules_usage = __webpack_require__(73248);
// EXTERNAL MODULE: ./src/storage/lockfile.ts
var lockfile = __webpack_require__(39848);
// EXTERNAL MODULE: ./src/model/batches.ts
var model_batches = __webpack_require__(59549);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/plurals/keyed.ts
var keyed = __webpack_require__(34741);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
;// CONCATENATED MODULE: ./src/review/deletions.ts




/** A left-over translation whose source the change deleted, with the place of that deletion. */
function withDeletion({ base, head }, finding) {
    const before = (0,model_catalog/* catalogOf */.Hh)(base, finding.locale);
    const old = before?.entries.get(finding.key);
    if (!before || !old || head.reference.state !== 'read')
        return finding;
    const form = (0,needs/* needsOf */.h)(base).get(before)?.forms.get(old);
    const source = form ? (0,keyed/* originOfForm */.c3)(form.plural, form.name).entry : base.reference.entries.get(old.key);
    const place = source && placesOfDeleted(base.reference)(head.reference).get(source.key);
    if (!place)
        return finding;
    const isWholePlural = form && [...form.plural.forms.values()].every(({ key }) => !head.reference.entries.has(key));
    return {
        ...finding,
        deletion: {
            key: isWholePlural ? form.plural.key : finding.key,
            place,
            locale: head.reference.locale.name,
        },
    };
}
/** A deleted key has no line in the head, so it gets the line that now stands where it stood. */
const placesOfDeleted = (0,collections/* remembered */.HK)((before) => (0,collections/* remembered */.HK)((after) => {
    const places = new Map();
    const lastLine = after.source.placeAt(after.source.text.trimEnd().length).line;
    let line;
    let shift = 0;
    for (const entry of before.entries.values()) {
        const kept = after.entries.get(entry.key);
        const oldLine = before.source.placeAt(entry.offset).line;
        if (kept) {
            shift = after.source.placeAt(kept.offset).line - oldLine;
            line = undefined;
            continue;
        }
        line ??= Math.min(Math.max(oldLine + shift, 1), lastLine);
        places.set(entry.key, { file: after.source.path, line, column: 1 });
    }
    return places;
}));

// EXTERNAL MODULE: ./src/review/findings.ts
var findings = __webpack_require__(47212);
;// CONCATENATED MODULE: ./src/review/twins.ts


const NONE = [];
/** The findings of one set on one side of a change, by their identity: locale, rule and key. */
class Twins {
    /** By locale and rule. */
    #groups;
    #byFirstKey = new Map();
    /** Locales mostly lack the same keys, so one index serves each group in turn. A record of an earlier turn is void. */
    #index = new Map();
    #indexedGroup = NONE;
    #turn = 0;
    constructor(batches) {
        this.#groups = (0,collections/* groupBy */.$z)(batches, groupNameOf);
    }
    /** Gives the batches that have a finding about a key, by the rule and in the locale of `batch`. */
    lookupFor(batch) {
        const group = this.#groupOf(batch);
        return (key) => {
            if (group !== this.#indexedGroup)
                this.#indexGroup(group);
            const record = this.#index.get(key);
            return record?.turn === this.#turn ? record.batches : NONE;
        };
    }
    /** The batch with findings of just the same identities, as one has that a change leaves alone. */
    wholeTwinOf(batch) {
        const { subjects } = batch;
        if (!subjects)
            return undefined;
        const group = this.#groupOf(batch);
        const byFirstKey = (0,collections/* getOrCreate */.Ic)(this.#byFirstKey, group, () => new Map(group.map((one) => [one.key, one])));
        const twin = byFirstKey.get(batch.key);
        const others = twin?.subjects;
        if (others?.length !== subjects.length)
            return undefined;
        return subjects.every(({ key }, index) => key === others[index]?.key) ? twin : undefined;
    }
    #groupOf(batch) {
        return this.#groups.get(groupNameOf(batch)) ?? NONE;
    }
    #indexGroup(group) {
        this.#indexedGroup = group;
        const turn = ++this.#turn;
        for (const batch of group) {
            const alone = [batch];
            for (const { key } of (0,model_batches/* subjectsOf */.Z6)(batch)) {
                const record = this.#index.get(key);
                if (record) {
                    record.batches = record.turn === turn ? [...record.batches, batch] : alone;
                    record.turn = turn;
                }
                else
                    this.#index.set(key, { turn, batches: alone });
            }
        }
    }
}
function groupNameOf({ locale, rule }) {
    return `${locale}\0${rule}`;
}

// EXTERNAL MODULE: ./src/model/place.ts
var model_place = __webpack_require__(91818);
;// CONCATENATED MODULE: ./src/review/findings-in-code.ts



const MOST_NAMED_CALLS = 3;
/** The findings in code that the base had. A call that lacks a further argument is not among them. */
function oldUsesOf(before, after) {
    const earlier = (0,collections/* groupBy */.$z)(before, ({ rule }) => rule);
    const old = new Set();
    for (const [rule, own] of (0,collections/* groupBy */.$z)(after, ({ rule }) => rule)) {
        for (const [finding, twin] of earlierUses(earlier.get(rule) ?? [], own)) {
            if (finding.call?.lacks.every((name) => twin.call?.lacks.includes(name)) ?? true)
                old.add(finding);
        }
    }
    return old;
}
/** The uses of undefined keys that the base had: the same line, else one in the same file, else one that moved. */
function earlierUses(before, after) {
    const pairs = new Map();
    const spent = new Set();
    const waysToMatch = [
        (one) => `${one.place.file}\0${one.about ?? ''}`,
        (one) => one.place.file,
        () => '',
    ];
    for (const traitOf of waysToMatch) {
        const idOf = (finding) => `${finding.key}\0${traitOf(finding)}`;
        const open = (0,collections/* groupBy */.$z)(before.filter((finding) => !spent.has(finding)), idOf);
        for (const finding of after) {
            const twin = pairs.has(finding) ? undefined : open.get(idOf(finding))?.pop();
            if (twin)
                spent.add(twin);
            if (twin)
                pairs.set(finding, twin);
        }
    }
    return pairs;
}
/** The calls that a changed message has left short are shown on that message, as one annotation for all of them. */
function atChangedMessages(findings) {
    const groups = (0,collections/* groupBy */.$z)(findings.filter(({ call, old }) => call?.changedMessage && !old), ({ key, problem }) => `${key}\0${problem}`);
    const moved = new Map();
    for (const own of groups.values()) {
        const places = own.map(({ place }) => (0,model_place/* formatPlace */.d)(place));
        const detail = `The message has changed, and the code has not followed: ${(0,wording/* listSome */.XT)(places, MOST_NAMED_CALLS)}.`;
        for (const finding of own)
            moved.set(finding, { ...finding, place: finding.call?.changedMessage ?? finding.place, detail });
    }
    return findings.map((finding) => moved.get(finding) ?? finding);
}

;// CONCATENATED MODULE: ./src/review/blame.ts










function blame(sides, rules, before, after) {
    const earlier = new Twins(before);
    const isUse = (0,findings/* isFromRuleThat */.Mi)('reportsEachUse', rules);
    const followsSource = (0,findings/* isFromRuleThat */.Mi)('followsSource', rules);
    const oldUses = oldUsesOf(before.filter(isUse), after.filter(isUse));
    const isBaseBroken = sides.base.catalogs.some(isBroken);
    const wasHidden = hiddenIn(sides.base);
    function splitByAge(batch) {
        if (isUse(batch))
            return [{ part: batch, passes: oldUses.has(batch) || isBaseBroken }];
        const whole = earlier.wholeTwinOf(batch);
        if (whole && isNoWorse(batch, whole))
            return [{ part: batch, passes: true }];
        const twinsOf = earlier.lookupFor(batch);
        const excuses = (twin) => isNoWorse(batch, twin);
        return (0,model_batches/* splitBatch */.$p)(batch, (subject) => {
            const twins = twinsOf(subject.key);
            if (twins.length > 0)
                return twins.some(excuses);
            return wasHidden(batch.locale, subject) && !visiblyChanged(sides, batch.locale, subject.key);
        });
    }
    function placed(batch) {
        if (batch.gap === 'left-over')
            return (0,model_batches/* findingsIn */._0)([batch]).map((one) => withDeletion(sides, one));
        return followsSource(batch) ? (0,model_batches/* findingsIn */._0)([batch]).map((one) => atItsCause(sides, one)) : [batch];
    }
    const batches = after
        .flatMap(splitByAge)
        .flatMap(({ part, passes: old }) => (old ? [part] : placed(part)).map((one) => ({ ...one, old })));
    return { batches: atChangedMessages(batches), fixed: fixedBy(sides.head, before, after) };
}
function isNoWorse(finding, twin) {
    return twin.about === finding.about && (twin.severity === 'error' || finding.severity === 'warning');
}
/** A finding that is gone with its file, or behind a syntax error, is not fixed. */
function fixedBy(head, before, after) {
    const remaining = new Twins(after);
    const isHidden = hiddenIn(head);
    const fixed = before.flatMap((batch) => {
        if (remaining.wholeTwinOf(batch))
            return [];
        const twinsOf = remaining.lookupFor(batch);
        const isOutOfSight = (subject) => isHidden(batch.locale, subject) ||
            (subject.key !== '' && (0,model_catalog/* catalogOf */.Hh)(head, batch.locale)?.state === 'absent');
        return (0,model_batches/* narrowBatch */.yF)(batch, (subject) => twinsOf(subject.key).length === 0 && !isOutOfSight(subject)) ?? [];
    });
    return (0,model_batches/* findingsIn */._0)(fixed);
}
/** Tells whether a file that does not parse keeps a finding about a key from being seen on one side. */
function hiddenIn(set) {
    const broken = set.catalogs.filter(isBroken);
    return (locale, subject) => subject.key !== '' &&
        broken.some((catalog) => catalog === set.reference ||
            catalog.locale.name === locale ||
            (0,settings/* fileOf */.W7)(catalog.locale) === subject.place.file);
}
function isBroken({ state }) {
    return state === 'broken';
}
/** Whether the key changed in its locale or in the reference, as far as the base could be read. */
function visiblyChanged({ base, head }, locale, key) {
    return [locale, head.reference.locale.name].some((name) => {
        const [before, after] = [base, head].map((set) => (0,model_catalog/* catalogOf */.Hh)(set, name));
        return before?.state !== 'broken' && (0,model_catalog/* textIn */.r7)(before, key) !== (0,model_catalog/* textIn */.r7)(after, key);
    });
}
/** A translation that a changed source has broken is shown on that source, as one annotation for all locales. */
function atItsCause({ base, head }, finding) {
    const { locale, key } = finding;
    const catalog = (0,model_catalog/* catalogOf */.Hh)(head, locale);
    const entry = catalog?.entries.get(key);
    const source = catalog && entry && (0,sources/* sourceOf */.vz)(head, catalog, entry);
    const before = (0,model_catalog/* catalogOf */.Hh)(base, locale);
    const old = before?.entries.get(key);
    if (!source || !before || !old || (0,model_entry/* textOf */.b6)(old) !== (0,model_entry/* textOf */.b6)(entry))
        return finding;
    const now = (0,model_entry/* textOf */.b6)(source.entry);
    const oldSource = (0,sources/* sourceOf */.vz)(base, before, old);
    if (oldSource && (0,model_entry/* textOf */.b6)(oldSource.entry) === now)
        return finding;
    return {
        ...finding,
        place: (0,model_catalog/* valuePlace */.FW)(source),
        fix: undefined,
        detail: `The source is now ${oldSource ? (0,wording/* contrast */.v2)((0,model_entry/* textOf */.b6)(oldSource.entry), now)[1] : (0,wording/* quote */.hD)(now)}, and the translation has not followed.`,
    };
}

// EXTERNAL MODULE: ./src/review/coverage.ts
var review_coverage = __webpack_require__(74528);
// EXTERNAL MODULE: ./src/review/gap-level.ts
var gap_level = __webpack_require__(61699);
// EXTERNAL MODULE: ./src/messages/links/translated-pages.ts
var translated_pages = __webpack_require__(18043);
// EXTERNAL MODULE: ./src/project/allowances.ts
var allowances = __webpack_require__(67870);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/review/changed-keys.ts


/** The keys that a change added to a catalog, removed from it, or gave another text. */
const keysWithChangedText = (0,collections/* remembered */.HK)((before) => (0,collections/* remembered */.HK)((after) => {
    const removed = before.entries.keys().filter((key) => !after.entries.has(key));
    const differs = (key) => !before.entries.has(key) || writtenText(before, key) !== writtenText(after, key);
    return after.entries.keys().filter(differs).concat(removed);
}));
/** Nothing for a key that is absent or blank. Unlike `textIn`, it makes no entry. */
function writtenText({ entries }, key) {
    const slot = entries.table.slotOf(key);
    return slot === undefined || entries.isBlankAt(slot) ? undefined : entries.textAt(slot);
}
/** The keys of both sides that differ in what stands beside their texts, such as flags or declared arguments. */
function keysWithChangedDetails(before, after) {
    return after.entries.values().flatMap((entry) => {
        const old = before.entries.get(entry.key);
        return old && !hasSameDetails(old, entry) ? entry.key : [];
    });
}
function hasSameDetails(old, now) {
    return (old.value === now.value &&
        old.name === now.name &&
        old.opaque === now.opaque &&
        old.inline === now.inline &&
        old.source === now.source &&
        old.comment === now.comment &&
        (old.native === now.native || (0,external_node_util_.isDeepStrictEqual)(old.native, now.native)));
}

;// CONCATENATED MODULE: ./src/review/scope.ts





/**
 * The texts that are judged again in the base: those whose verdict the change can have altered, and those that have
 * a fault in the head. Thanks to the second kind, whether a fault is new never depends on how well the first is
 * chosen. Nothing when the change may bear on any text.
 */
function scopeOfChange(sides, faultsInHead) {
    const { base, head } = sides;
    if (!hasSameNeighbours(sides))
        return undefined;
    const changedKeys = new Set();
    for (const [index, before] of base.catalogs.entries()) {
        const after = head.catalogs[index];
        if (after === before)
            continue;
        if (before.state !== 'read' || after?.state !== 'read')
            return undefined;
        for (const key of keysWithChangedText(before)(after))
            changedKeys.add(key);
    }
    const changedSources = changedSourcesOf(sides);
    if (changedSources.some((key) => reachesOtherMessages(base, key) || reachesOtherMessages(head, key)))
        return undefined;
    for (const key of changedSources)
        changedKeys.add(key);
    // A translation is compared with the other translations of its message too, so a key counts in all locales.
    const touchedKeys = withRelatives(sides, changedKeys);
    const marks = changedSources.length > 0 ? inclusionMarksOf(base) : [];
    const faultsByLocale = (0,collections/* groupBy */.$z)(faultsInHead.filter(({ gap }) => gap === undefined), ({ locale }) => locale);
    return (0,collections/* remembered */.HK)((catalog) => {
        if (!head.catalogs.includes(catalog))
            return undefined;
        const faulty = (faultsByLocale.get(catalog.locale.name) ?? []).flatMap(model_batches/* subjectsOf */.Z6).map(({ key }) => key);
        return new Set([...touchedKeys, ...faulty, ...keysThatInclude(catalog, marks)]);
    });
}
function hasSameNeighbours({ base, head }) {
    return (base.neighbours.length === head.neighbours.length &&
        base.neighbours.every(({ catalogs }, index) => catalogs === head.neighbours[index]?.catalogs));
}
function changedSourcesOf({ base: { reference: before }, head: { reference: after } }) {
    if (before === after)
        return [];
    return [...keysWithChangedText(before)(after), ...keysWithChangedDetails(before, after)];
}
/** A note may describe another message, and one source's link allows the translations of others to lead there. */
function reachesOtherMessages(set, key) {
    const entry = set.reference.entries.get(key);
    return entry !== undefined && ((0,allowances/* roleOf */.kp)(set, entry)?.kind === 'note' || (0,translated_pages/* foldersIn */.X)(entry.value).length > 0);
}
/** The keys with all other forms, variants and parts of their messages. */
function withRelatives({ base, head }, keys) {
    const tables = new Set([base, head].map(({ reference }) => reference.entries.table));
    const entries = [...tables].flatMap(({ models }) => models);
    const messagesOf = (0,collections/* remembered */.HK)((entry) => [
        entry.key,
        ...messagesAbove(base, entry),
        ...messagesAbove(head, entry),
    ]);
    const messages = new Set(entries.filter(({ key }) => keys.has(key)).flatMap(messagesOf));
    const relatives = entries.filter((entry) => messagesOf(entry).some((message) => messages.has(message)));
    return new Set(relatives.map(({ key }) => key));
}
function messagesAbove(set, entry) {
    const { runtime, pluralSchemes } = set;
    return [
        ...pluralSchemes.map((scheme) => scheme.formOf(entry)?.key),
        runtime.sourceKeyOf?.(entry, set),
        runtime.stemOfVariant?.(entry, set),
        runtime.messageOfPart?.(entry),
    ].filter((key) => key !== undefined);
}
function inclusionMarksOf({ dialect }) {
    return dialect.syntaxes.flatMap(({ inclusionMark }) => inclusionMark ?? []);
}
/** The texts that may include another message, and so depend on which keys the source has. */
function keysThatInclude({ source, entries }, marks) {
    const hasMark = (text = '') => marks.some((mark) => text.includes(mark));
    if (!hasMark(source.text))
        return [];
    return entries.where((slot) => hasMark(entries.textAt(slot))).map(({ key }) => key);
}

// EXTERNAL MODULE: ./src/review/sides.ts + 1 modules
var sides = __webpack_require__(27717);
;// CONCATENATED MODULE: ./src/review/updates.ts



/** What a change did to each translation, summed over the sets. The source locale is none. */
function updatesIn(sides) {
    const updates = new Map();
    for (const { base, head } of sides) {
        for (const after of head.catalogs) {
            const { name: locale } = after.locale;
            const before = (0,model_catalog/* catalogOf */.Hh)(base, locale);
            const isSource = after === head.reference && (0,model_catalog/* speaksSourceLanguage */.tY)(after);
            if (!before || before === after || isSource || before.state === 'broken' || after.state === 'broken')
                continue;
            const update = (0,collections/* getOrCreate */.Ic)(updates, locale, () => ({ locale, added: 0, changed: 0, removed: 0 }));
            for (const key of keysWithChangedText(before)(after)) {
                const old = writtenText(before, key);
                const now = writtenText(after, key);
                if (old === now)
                    continue;
                if (old === undefined)
                    update.added++;
                else if (now === undefined)
                    update.removed++;
                else
                    update.changed++;
            }
        }
    }
    return [...updates.values()].filter(({ added, changed, removed }) => added + changed + removed > 0);
}

// EXTERNAL MODULE: ./src/review/usage.ts + 1 modules
var review_usage = __webpack_require__(31924);
// EXTERNAL MODULE: ./src/review/verdict.ts
var verdict = __webpack_require__(41625);
;// CONCATENATED MODULE: ./src/review/review.ts













/** Checks the sets that differ from `base`. Coverage counts the untouched sets too. */
async function review(project, base, options = {}) {
    return reviewSides(project, base, await (0,sides/* loadSides */.j)(project, base, options.compat), options);
}
async function reviewSides(project, base, sides, options) {
    const heads = sides.map((pair) => pair.head);
    const bases = sides.map((pair) => pair.base);
    const path = (0,lockfile/* lockPath */.HZ)(project.configuration);
    const lock = await (0,lockfile/* readLock */.mF)(project.snapshot, path);
    // A change that repairs a damaged lockfile must be able to pass.
    const baseLock = await (0,lockfile/* readLock */.mF)(base, path).catch(bugs/* rethrowBug */.S$);
    const seeksUnused = heads.some((set) => (0,findings/* rulesFor */.NP)(set, project, options.rules).includes(rules_usage/* unusedKey */.C));
    const code = options.compat ? undefined : await (0,review_usage/* codeOf */.$N)(project, project.snapshot, { seeksUnused });
    const usage = await (0,review_usage/* usageOf */.Fs)(project, project.snapshot, heads, code);
    const baseCode = code && (await (0,review_usage/* codeOf */.$N)(project, base, { known: code, seeksUnused }));
    const baseUsage = await (0,review_usage/* usageOf */.Fs)(project, base, bases, baseCode);
    const gaps = await (0,gap_level/* gapLevelFor */.a)(options, { snapshot: base, sets: bases, isBase: true });
    const runs = [];
    for (const pair of sides) {
        const rules = (0,findings/* rulesFor */.NP)(pair.head, project, options.rules).filter((rule) => pair.touched || pair.base !== pair.head || (code !== undefined && (0,findings/* dependsOnCode */.uk)(rule)));
        if (rules.length === 0 && !pair.touched)
            continue;
        const before = {
            lock: baseLock ?? lock,
            usage: baseUsage.get(pair.base),
            code: baseCode && { files: baseCode, usage: baseUsage },
        };
        const after = {
            lock,
            usage: usage.get(pair.head),
            code: code && { files: code, usage },
            base: pair.base,
            baseUsage: before.usage,
        };
        const { batches, fixed } = await judgeBothSides(pair, rules, { before, after }, gaps.level);
        const isConcerned = pair.touched || fixed.length > 0 || batches.some(({ old }) => !old);
        if (isConcerned)
            runs.push({ batches, fixed, set: (0,findings/* describeSet */.iG)(pair.head, rules) });
    }
    const touched = sides.filter((pair) => pair.touched);
    const touchedHeads = touched.map((pair) => pair.head);
    const coverage = (0,review_coverage/* coverageOf */._5)(heads);
    const baseCoverage = (0,review_coverage/* coverageOf */._5)(bases);
    const thresholdsDecide = !options.ignoreCoverage && (0,review_coverage/* hasThresholds */.Li)(project.configuration) && runs.length > 0;
    return (0,verdict/* judge */.S)({
        failOn: options.failOn ?? 'new',
        assumption: gaps.assumption,
        isDiscovered: project.sets.some(({ isDiscovered }) => isDiscovered),
        sets: runs.map(({ set }) => set),
        findings: runs.flatMap(({ batches }) => batches),
        coverage,
        shortfalls: thresholdsDecide ? (0,review_coverage/* shortfallsOf */.GU)(project.configuration, coverage, baseCoverage) : [],
        notices: [
            ...(0,notices/* noticesForVerdict */.u)(project, touchedHeads),
            ...(0,review_usage/* unreadNotices */.B1)(usage, touchedHeads.map((set) => ({ set, rules: (0,findings/* rulesFor */.NP)(set, project, options.rules) }))),
        ],
        base: {
            coverage: baseCoverage,
            fixed: runs.flatMap(({ fixed }) => fixed),
            updates: updatesIn(touched),
        },
    }, project.parts.rules, thresholdsDecide);
}
/** The head is judged whole, since reports count its old faults too, and the base as far as the change reaches. */
async function judgeBothSides(sides, rules, { before, after }, gapLevel) {
    await (0,findings/* prepareRules */.Zb)(sides.head, rules);
    const inHead = (0,findings/* batchesOf */.cS)(sides.head, rules, after, gapLevel);
    // A change to the code may bear on any text.
    const scope = after.code ? undefined : scopeOfChange(sides, inHead);
    await (0,findings/* prepareRules */.Zb)(sides.base, rules, scope);
    const inBase = (0,findings/* batchesOf */.cS)(sides.base, rules, { ...before, scope }, gapLevel);
    return blame(sides, rules, inBase, inHead);
}


/***/ }),

/***/ 27717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ loadSides)
});

// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/project/fallbacks.ts
var fallbacks = __webpack_require__(13834);
// EXTERNAL MODULE: ./src/project/neighbours.ts + 1 modules
var neighbours = __webpack_require__(7439);
// EXTERNAL MODULE: ./src/project/sets.ts
var project_sets = __webpack_require__(97268);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/storage/git/lfs.ts
var lfs = __webpack_require__(8189);
// EXTERNAL MODULE: ./src/storage/snapshot.ts
var snapshot = __webpack_require__(88045);
;// CONCATENATED MODULE: ./src/review/outside-commits.ts




/**
 * A commit lacks the texts of files in Git LFS and in submodules. The head's stand in for them, so that no old
 * fault looks new. `unseen` names those that may have changed all the same, and the project gets a warning.
 */
function comparableBase({ sets, configuration }, base, head, submodules) {
    const standIns = new Map();
    const unseen = new Set();
    for (const path of new Set(sets.flatMap(settings/* filesOf */.R8))) {
        const [before, after] = [base.get(path), head.get(path)];
        const submodule = submodules.find((one) => (0,snapshot/* liesIn */.z$)(one, path));
        if (submodule?.isChanged)
            unseen.add(path);
        if (submodule && !before && after)
            standIns.set(path, after);
        const object = objectBehind(before);
        if (object === undefined || !after || objectBehind(after) !== undefined)
            continue;
        standIns.set(path, after);
        if ((0,external_node_crypto_.createHash)('sha256').update(after).digest('hex') === object)
            continue;
        unseen.add(path);
        configuration.notices.push({
            level: 'warning',
            message: `${path} has changed, but the base has it in Git LFS, so its faults all count as old. Run unuhi validate to see them.`,
        });
    }
    return { files: { get: (path) => standIns.get(path) ?? base.get(path) }, unseen };
}
function objectBehind(bytes) {
    return bytes && bytes.length < lfs/* LFS_POINTER_BYTES */.K ? (0,lfs/* lfsObjectOf */.q)(new TextDecoder().decode(bytes)) : undefined;
}
function submoduleNotices({ sets }, submodules) {
    const paths = sets.flatMap(settings/* filesOf */.R8);
    // A search for locale files cannot look into a commit's submodules.
    const searches = sets.some(({ isDiscovered, group }) => isDiscovered || group !== undefined);
    return submodules
        .filter(({ isChanged }) => isChanged)
        .flatMap((submodule) => {
        const holdsLocales = paths.some((path) => (0,snapshot/* liesIn */.z$)(submodule, path));
        if (!holdsLocales && !searches)
            return [];
        const message = `The submodule ${submodule.path} has changed, and ${holdsLocales ? 'holds' : 'may hold'} locale files. Changes inside it are not reviewed. Run Unuhi in the submodule's own repository.`;
        return [{ level: holdsLocales ? 'warning' : 'notice', message }];
    });
}

;// CONCATENATED MODULE: ./src/review/sides.ts





/** Both sides are read by the head's configuration, so adopting Unuhi or a rule brings no blame. */
async function loadSides(project, baseSnapshot, compat = false) {
    const submodules = (await baseSnapshot.submodules?.()) ?? [];
    const own = await parseSides(project, baseSnapshot, compat, submodules);
    const others = (0,neighbours/* leftOutNeighbours */.kt)(project, own.map(({ head }) => head));
    const isReconfigured = await reconfigurationTest(project, baseSnapshot);
    const all = linked(withFallbacks([...own, ...(await parseSides(others, baseSnapshot, compat, submodules))]));
    const result = [];
    for (const sides of all.slice(0, own.length)) {
        const { base, head } = sides;
        const reconfigured = isReconfigured(head.settings);
        // A path that leads nowhere on either side is a mistake in the configuration, not a deleted file.
        const unchanged = reconfigured
            ? head.catalogs.filter(({ source }) => base.catalogs.some((old) => old.source === source))
            : [];
        for (const catalog of unchanged)
            await (0,project_sets/* requireFile */.Gz)(catalog, project.snapshot);
        result.push(reconfigured ? { ...sides, touched: true } : sides);
    }
    project.configuration.notices.push(...submoduleNotices(project, submodules));
    return result;
}
async function parseSides(project, baseSnapshot, compat, submodules) {
    if (project.sets.length === 0)
        return [];
    const headFiles = await (0,project_sets/* readLocaleFiles */.Mo)(project, project.snapshot);
    const baseFiles = await baseSnapshot.read(project.sets.flatMap(settings/* filesOf */.R8), headFiles);
    const { files, unseen } = comparableBase(project, baseFiles, headFiles, submodules);
    const sides = [];
    for (const head of await (0,project_sets/* parseSets */.r1)(project, headFiles, compat)) {
        const base = await (0,project_sets/* reparseSet */.tk)(project, head, headFiles, files);
        const touched = base !== head || (0,settings/* filesOf */.R8)(head.settings).some((path) => unseen.has(path));
        sides.push({ base, head, touched });
    }
    return sides;
}
/** The base decides, so that no change turns a translation into an overlay by deleting its texts. */
function withFallbacks(sides) {
    const inferred = (0,fallbacks/* inferFallbacks */.i5)(sides.map(({ base }) => base), sides.map(({ head }) => head));
    return sides.map(({ base, head, touched }) => ({ base: inferred(base), head: inferred(head), touched }));
}
function linked(sides) {
    const heads = (0,neighbours/* linkNeighbours */.jD)(sides.map(({ head }) => head));
    const bases = (0,neighbours/* linkNeighbours */.jD)(sides.map(({ base, touched }, index) => (touched ? base : (heads[index] ?? base))));
    return sides.map(({ base, head, touched }, index) => ({
        base: bases[index] ?? base,
        head: heads[index] ?? head,
        touched,
    }));
}
/** Tells whether the change touches a configuration file that has a say in a set. */
async function reconfigurationTest({ configuration: { files, sets }, snapshot }, baseSnapshot) {
    const after = await snapshot.read(files);
    const before = await baseSnapshot.read(files, after);
    const changed = files.filter((path) => (0,project_sets/* differs */.Ag)(path, before, after));
    const servesAll = (path) => path === files[0] || !sets.some(({ place }) => place.file === path);
    return ({ place }) => changed.some((path) => path === place.file || servesAll(path));
}


/***/ }),

/***/ 29359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ baseSnapshot),
  G: () => (/* binding */ commitSnapshot)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/folders.ts
var folders = __webpack_require__(50492);
// EXTERNAL MODULE: ./src/storage/snapshot.ts
var snapshot = __webpack_require__(88045);
;// CONCATENATED MODULE: ./src/storage/git/blobs.ts

/** The bytes of those objects that exist. `objectNames` has the `commit:path` of each by the path to call it by. */
async function readBlobs(repository, objectNames) {
    const paths = [...objectNames.keys()];
    const request = Array.from(objectNames.values(), (name) => `${name}\n`).join('');
    const ask = (mode) => repository.run(['cat-file', mode, '--follow-symlinks'], request);
    // Sizes come first, so that an oversized file is refused without being loaded.
    const found = paths.length === 0 ? [] : [...blobsIn(await ask('--batch-check'), paths, false)];
    for (const { path, size } of found)
        (0,snapshot/* checkFileSize */.cz)(path, size);
    if (found.length === 0)
        return new Map();
    return new Map(Array.from(blobsIn(await ask('--batch'), paths, true), ({ path, body }) => [path, body]));
}
/** Reads the output of `git cat-file`, which has one reply for each path. */
function* blobsIn(output, paths, hasBodies) {
    let at = 0;
    for (const path of paths) {
        const lineEnd = output.indexOf('\n', at);
        const header = output.toString('utf8', at, lineEnd);
        at = lineEnd + 1;
        if (header.endsWith(' missing'))
            continue;
        const [kind, sizeText] = header.split(' ').slice(-2);
        const size = Number(sizeText);
        if (kind === 'symlink')
            throw (0,snapshot/* outsideRepository */.__)(path);
        if (kind === 'tree' || kind === 'commit' || kind === 'loop')
            throw (0,snapshot/* notAFile */.$y)(path);
        if (kind === 'blob')
            yield { path, size, body: output.subarray(at, at + size) };
        // The other kinds, a dangling link and a path through a file, are followed by the name asked for.
        if (hasBodies || kind !== 'blob')
            at += size + 1;
    }
}

// EXTERNAL MODULE: ./src/storage/git/diff.ts
var diff = __webpack_require__(20723);
// EXTERNAL MODULE: ./src/storage/git/tree.ts
var git_tree = __webpack_require__(54380);
;// CONCATENATED MODULE: ./src/storage/git/submodules.ts


const SUBMODULE_MODE = '160000';
async function submodulesOf(repository, commit) {
    const links = linksIn(await (0,git_tree/* foldersOfCommit */.eJ)(repository, commit));
    return Array.from(links.keys(), (path) => ({
        path: fromWorkingFolder(repository, path),
        isChanged: false,
    }));
}
/** The submodules of `base` and of `head`, or else of the working tree. */
async function submodulesBetween(repository, base, head) {
    const [before, after] = await Promise.all([
        base.listing.then(linksIn),
        (0,git_tree/* foldersOfCommit */.eJ)(repository, head ?? 'HEAD').then(linksIn),
    ]);
    const paths = [...new Set([...before.keys(), ...after.keys()])];
    if (paths.length === 0)
        return [];
    const changed = head ? (0,git_tree/* changedPaths */.vl)(before, after) : await changedOnDisk(repository, base.commit, paths);
    return paths.map((path) => ({ path: fromWorkingFolder(repository, path), isChanged: changed.has(path) }));
}
function linksIn(tree) {
    return new Map([...tree].filter(([, { mode }]) => mode === SUBMODULE_MODE));
}
function fromWorkingFolder({ prefix }, path) {
    return external_node_path_.posix.relative(`/${prefix}`, `/${path}`);
}
async function changedOnDisk(repository, base, paths) {
    const options = ['--no-relative', '--name-only', '-z', '--no-renames', '--ignore-submodules=untracked'];
    const patterns = paths.map((path) => `:(top,literal)${path}`);
    const names = await repository.run(['diff', ...options, base, '--', ...patterns]);
    return new Set(names.toString().split('\0'));
}

;// CONCATENATED MODULE: ./src/storage/git/commit.ts








/** A commit's files, read from git objects. No path or link may leave the repository. */
function commitSnapshot(repository, commit) {
    let submodules;
    return {
        ...snapshotOf(repository, commit, new Map()),
        submodules: () => (submodules ??= submodulesOf(repository, commit)),
    };
}
/** The base of a review, with each file under the name it has in `head`, or else in the working tree. */
async function baseSnapshot(repository, base, head, renamedEndings) {
    const listing = (0,git_tree/* treeOf */.g7)(repository, base);
    const [renamed, submodules] = await Promise.all([
        (0,diff/* formerNames */.a)(repository, base, head, renamedEndings),
        submodulesBetween(repository, { commit: base, listing }, head),
    ]);
    return {
        ...snapshotOf(repository, base, renamed, listing),
        submodules: () => Promise.resolve(submodules),
    };
}
function snapshotOf(repository, commit, renamed, listing) {
    let folders;
    function fromTop(path) {
        const joined = external_node_path_.posix.join(repository.prefix, path);
        if (external_node_path_.win32.isAbsolute(path) || joined.split('/')[0] === '..' || /[\n\r\0]/.test(path))
            throw (0,snapshot/* outsideRepository */.__)(path);
        return joined;
    }
    function pathInCommit(path) {
        const now = fromTop(path);
        const former = renamed.get(now);
        return former === undefined || former.includes('\n') ? now : former;
    }
    return {
        async list(folder) {
            const tree = await (listing ??= (0,git_tree/* treeOf */.g7)(repository, commit));
            folders ??= foldersOf(tree, renamed);
            const names = folders.get(fromTop(folder)
                .replace(/^\.\/?$/, '')
                .replace(/([^/])$/, '$1/'));
            return [...(names ?? [])];
        },
        async read(paths, likely) {
            // A listing spares reading, but one that is made for this alone may cost more than it spares.
            const tree = await listing;
            const files = new Map();
            const objectNames = new Map();
            for (const path of new Set(paths)) {
                const stored = pathInCommit(path);
                const entry = tree?.get(stored);
                const bytes = (0,git_tree/* isOrdinaryFile */.BQ)(entry) ? likely?.get(path) : undefined;
                if (bytes && (0,git_tree/* hasBytes */.gI)(entry, bytes))
                    files.set(path, bytes);
                else if (!tree || mayLeadSomewhere(stored, tree))
                    objectNames.set(path, `${commit}:${stored}`);
            }
            for (const [path, bytes] of await readBlobs(repository, objectNames))
                files.set(path, bytes);
            return files;
        },
    };
}
/** A path that is not listed may still be a folder, or lead through a link. */
function mayLeadSomewhere(path, tree) {
    if (tree.has(path) || path === '.' || path.endsWith('/'))
        return true;
    if ((0,folders/* foldersAbove */.Z)(path).some((folder) => tree.has(folder.slice(0, -1))))
        return true;
    return folderPathsOf(tree).has(path);
}
const folderPathsOf = (0,collections/* remembered */.HK)((tree) => {
    const folders = new Set();
    for (const path of tree.keys()) {
        let end = path.lastIndexOf('/');
        while (end > 0 && !folders.has(path.slice(0, end))) {
            folders.add(path.slice(0, end));
            end = path.lastIndexOf('/', end - 1);
        }
    }
    return folders;
});
/** The names in each folder of a commit. */
function foldersOf(tree, renamed) {
    const newNames = new Map(Array.from(renamed, ([now, former]) => [former, now]));
    const folders = new Map();
    function enter(path) {
        const nameStart = path.lastIndexOf('/', path.length - 2) + 1;
        const folder = path.slice(0, nameStart);
        if (folder !== '' && !folders.has(folder))
            enter(folder);
        (0,collections/* getOrCreate */.Ic)(folders, folder, () => new Set()).add(path.slice(nameStart));
    }
    for (const [path, entry] of tree)
        if ((0,git_tree/* isOrdinaryFile */.BQ)(entry) && !/[\n\r]/.test(path))
            enter(newNames.get(path) ?? path);
    return folders;
}


/***/ }),

/***/ 20723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ formerNames),
/* harmony export */   u: () => (/* binding */ linesInDiff)
/* harmony export */ });
/** The lines of `head` that GitHub shows in a file's diff: the changed ones, and three on either side. */
async function linesInDiff(repository, base, head, path) {
    const formerName = (await formerNames(repository, base, head)).get(path);
    const paths = [path, ...(formerName === undefined ? [] : [formerName])].map((one) => `:(top,literal)${one}`);
    const patch = await repository.run([
        'diff-tree',
        '--patch',
        '--unified=3',
        '--find-renames',
        base,
        head,
        '--',
        ...paths,
    ]);
    const hunks = Array.from(patch.toString().matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm), ([, start, length = 1]) => [Number(start), Number(start) + Number(length)]);
    return (line) => hunks.some(([start, end]) => line >= start && line < end);
}
/**
 * The old path of each file that was renamed on the way to `head`, or else to the working tree. Git reads the
 * files that it compares, which a partial clone must fetch, so `endings` limits it to names that end so.
 */
async function formerNames(repository, base, head, endings = []) {
    const options = ['--no-relative', '--name-status', '-z', '--find-renames', '--diff-filter=R'];
    const patterns = endings.map((ending) => `:(top)*${ending.replace(/[*?[\\]/g, '?')}`);
    const fields = (await repository.run(['diff', ...options, base, ...(head ? [head] : []), '--', ...patterns]))
        .toString()
        .split('\0');
    const names = new Map();
    for (let at = 0; at + 2 < fields.length; at += 3)
        names.set(fields[at + 2] ?? '', fields[at + 1] ?? '');
    return names;
}


/***/ }),

/***/ 37964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_bugs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69762);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57123);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35692);








/** A git clone, seen from a working folder in it. */
class Repository {
    #folder;
    #env;
    /** The top of the working tree. Absent when the folder is in no clone. */
    root;
    /** The way from the top to the working folder, ending in a slash unless it is empty. */
    prefix;
    constructor(folder, env, root, prefix = '') {
        this.#folder = folder;
        this.#env = env;
        this.root = root;
        this.prefix = prefix;
    }
    static async open(folder, env) {
        const found = await new Repository(folder, env).#ask('rev-parse', '--show-toplevel', '--show-prefix');
        const [root, prefix] = found?.split('\n') ?? [];
        return new Repository(folder, env, root, prefix);
    }
    run(args, input) {
        return (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runGit */ .E)(this.#folder, this.#env, args, input);
    }
    /** The commit where `HEAD` left `ref`. */
    async mergeBase(ref) {
        const commit = ['--end-of-options', `${ref}^{commit}`];
        const base = await this.#ask('merge-base', ...commit, 'HEAD');
        if (base !== undefined)
            return base;
        if ((await this.#ask('rev-parse', '--verify', ...commit)) === undefined) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnuhiError */ .Mz(`Git knows no commit "${ref}". Fetch it, or name another, such as origin/main.`);
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnuhiError */ .Mz(`"${ref}" and HEAD share no commit in this clone. If it is shallow, run git fetch --unshallow.`);
    }
    /** Nothing when the two share no history. A shallow clone cannot tell, so the history is fetched. */
    mergeBaseOn(remote, one, other) {
        return this.withCommits([one, other], { ...remote, historyOnly: true }, (source) => source.#ask('merge-base', one, other));
    }
    /**
     * Calls `use` with a repository that holds the commits. Absent ones are fetched into a scratch
     * repository that borrows the clone's objects, so the clone's refs and depth stay as they are.
     */
    async withCommits(commits, remote, use) {
        const odd = commits.find((commit) => !/^[0-9a-f]{40,64}$/.test(commit));
        if (odd !== undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnuhiError */ .Mz(`"${odd}" is not a commit id.`);
        if (commits.length === 0)
            return use(this);
        const canLend = !remote.historyOnly && (await this.#holdsWholeCommits());
        const absent = canLend ? await this.#absent(commits) : [...new Set(commits)];
        if (absent.length === 0)
            return use(this);
        const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'unuhi-git-'));
        try {
            const env = (0,_scratch_js__WEBPACK_IMPORTED_MODULE_7__/* .scratchEnvironment */ .u)(this.#env, folder, absent[0]);
            const scratch = new Repository(folder, env, undefined, this.prefix);
            await scratch.run(['init', '--quiet', '--bare']);
            if (canLend)
                await this.#lendObjectsTo(folder);
            await scratch.#fetch(absent, remote, await this.#ask('remote', 'get-url', 'origin'));
            return await use(scratch);
        }
        finally {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
        }
    }
    /** Git's answer, or nothing when it refuses. */
    async #ask(...args) {
        try {
            return (await this.run(args)).toString().replace(/\n$/, '');
        }
        catch (error) {
            if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_6__/* .GitError */ .X)
                return undefined;
            throw error;
        }
    }
    /** A partial clone (a sparse checkout makes one) has commits without their files. */
    async #holdsWholeCommits() {
        if (this.root === undefined)
            return false;
        const partial = await this.#ask('config', '--get-regexp', String.raw `^remote\..*\.promisor$`);
        return partial === undefined;
    }
    async #absent(commits) {
        const wanted = [...new Set(commits)];
        const types = await this.run(['cat-file', '--batch-check=%(objecttype)'], `${wanted.join('\n')}\n`);
        const lines = types.toString().split('\n');
        return wanted.filter((_, index) => lines[index] !== 'commit');
    }
    async #lendObjectsTo(scratch) {
        const gitFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(this.#folder, (await this.#ask('rev-parse', '--git-common-dir')) ?? '.git');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, 'objects/info/alternates'), `${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(gitFolder, 'objects')}\n`);
        const shallow = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(gitFolder, 'shallow');
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(shallow))
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(shallow, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, 'shallow'));
    }
    /** The clone's `origin` is the second choice, for runners that reach the server only through a mirror. */
    async #fetch(commits, { url, token, historyOnly }, origin) {
        // The token goes through the environment, where no process list shows it, and only to its own server.
        // This is the variable behind `git -c`. Git before 2.31 ignores GIT_CONFIG_COUNT.
        const header = `Authorization: Basic ${btoa(`x-access-token:${token}`)}`;
        const setting = `'http.${new URL(url).origin}/.extraheader=${header}'`;
        const env = {
            ...this.#env,
            GIT_CONFIG_PARAMETERS: [this.#env.GIT_CONFIG_PARAMETERS, setting].filter(Boolean).join(' '),
        };
        const extent = historyOnly ? '--filter=tree:0' : '--depth=1';
        const fetchFrom = (source) => (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runGit */ .E)(this.#folder, env, ['fetch', '--quiet', '--no-tags', extent, '--', source, ...commits]);
        try {
            await fetchFrom(url);
        }
        catch (error) {
            (0,_model_bugs_js__WEBPACK_IMPORTED_MODULE_4__/* .rethrowBug */ .S$)(error);
            await fetchFrom(origin ?? url).catch(() => {
                throw error;
            });
        }
    }
}


/***/ }),

/***/ 57123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runGit),
/* harmony export */   X: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** Git ran and refused. */
class GitError extends _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnuhiError */ .Mz {
}
function runGit(folder, env, args, input = '') {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd: folder, env: { ...env, GIT_TERMINAL_PROMPT: '0' } });
        const output = [];
        let complaint = '';
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.setEncoding('utf8').on('data', (text) => (complaint += text));
        child.on('error', (error) => {
            reject(new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UnuhiError */ .Mz(`Cannot run git (${error.message}). Install it, or put it on the PATH.`));
        });
        child.on('close', (code) => {
            if (code === 0)
                resolve(Buffer.concat(output));
            else
                reject(new GitError(`git ${args[0] ?? ''} failed: ${complaint.trim()}`));
        });
        // A git that stops before reading its input says why through its exit code.
        child.stdin.on('error', () => undefined).end(input);
    });
}


/***/ }),

/***/ 35692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf),
/* harmony export */   u: () => (/* binding */ scratchEnvironment)
/* harmony export */ });
const SHA256_DIGITS = 64;
/** The hash function of the repository that an object id comes from. */
function hashOf(id) {
    return id?.length === SHA256_DIGITS ? 'sha256' : 'sha1';
}
/** For a bare repository in `folder` that is to hold ids like `sampleId`, whatever git's defaults are. */
function scratchEnvironment(env, folder, sampleId) {
    return {
        ...env,
        // With safe.bareRepository=explicit, git uses a bare repository only when it is named.
        GIT_DIR: folder,
        GIT_WORK_TREE: undefined,
        GIT_INDEX_FILE: undefined,
        // Git before 2.28 refuses --object-format, but ignores this.
        GIT_DEFAULT_HASH: hashOf(sampleId),
    };
}


/***/ }),

/***/ 54380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ isOrdinaryFile),
/* harmony export */   eJ: () => (/* binding */ foldersOfCommit),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   gI: () => (/* binding */ hasBytes),
/* harmony export */   vl: () => (/* binding */ changedPaths)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35692);


/** The files, links and submodules of a commit. */
function treeOf(repository, commit) {
    return listTree(repository, commit, []);
}
/** The folders and submodules of a commit, which are far fewer than its files. */
function foldersOfCommit(repository, commit) {
    return listTree(repository, commit, ['-d']);
}
async function listTree(repository, commit, options) {
    const output = await repository.run(['ls-tree', '-r', '-z', '--full-tree', ...options, commit]);
    const tree = new Map();
    for (const line of output.toString().split('\0')) {
        // Each line is "mode kind id", a tab and the path.
        const tab = line.indexOf('\t');
        if (tab === -1)
            continue;
        const mode = line.slice(0, line.indexOf(' '));
        tree.set(line.slice(tab + 1), { mode, sha: line.slice(line.lastIndexOf(' ', tab) + 1, tab) });
    }
    return tree;
}
/** Neither a link nor a submodule. */
function isOrdinaryFile(entry) {
    return entry?.mode.startsWith('100') ?? false;
}
function changedPaths(before, after) {
    const differs = (path) => before.get(path)?.sha !== after.get(path)?.sha || before.get(path)?.mode !== after.get(path)?.mode;
    return new Set([...before.keys(), ...after.keys()].filter(differs));
}
function hasBytes(entry, bytes) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_scratch_js__WEBPACK_IMPORTED_MODULE_1__/* .hashOf */ .q)(entry?.sha)).update(`blob ${bytes.length}\0`).update(bytes);
    return hash.digest('hex') === entry?.sha;
}


/***/ })

};
