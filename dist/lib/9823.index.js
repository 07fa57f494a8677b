export const id = 9823;
export const ids = [9823,4549];
export const modules = {

/***/ 9823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  deleteMess: () => (/* binding */ deleteMess),
  deleteOrphans: () => (/* binding */ deleteOrphans),
  judgeExtras: () => (/* binding */ judgeExtras)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/project/allowances.ts
var allowances = __webpack_require__(67870);
// EXTERNAL MODULE: ./src/project/doubts.ts
var doubts = __webpack_require__(8606);
// EXTERNAL MODULE: ./src/project/exemptions.ts
var exemptions = __webpack_require__(14865);
// EXTERNAL MODULE: ./src/project/lists.ts
var lists = __webpack_require__(15892);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/review/usage.ts + 1 modules
var usage = __webpack_require__(31924);
// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts + 2 modules
var rewrite = __webpack_require__(25252);
// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/plurals/suffixes.ts
var suffixes = __webpack_require__(62026);
;// CONCATENATED MODULE: ./src/fixes/deleting/base.ts




/** One or two keys are most of a tiny set, and say nothing about its base. */
const FEWEST_LACKING = 3;
/** Why the keys of a set's base are not known, so that nothing can be called left over. */
function whyBaseIsUnread({ reference }) {
    const { entries, source, unreadAt, locale } = reference;
    if (unreadAt !== undefined)
        return `Line ${source.placeAt(unreadAt).line} of ${source.path} may add keys that Unuhi cannot read.`;
    if (entries.size > 0)
        return undefined;
    return `${(0,catalog/* isInFile */.sH)(reference) ? source.path : locale.name} has no keys, as after a failed download or export.`;
}
/** Why a base looks cut short. `doomed` are the keys that would go. */
function whyBaseIsShort(set, doomed) {
    const { entries, locale } = set.reference;
    const orphans = [...(0,needs/* needsOf */.h)(set).values()].flatMap((needs) => needs.orphans);
    const lacking = messagesAmong([...orphans, ...doomed].map(({ key }) => key).filter((key) => !entries.has(key)));
    const present = messagesAmong(entries.keys());
    if (lacking < FEWEST_LACKING || lacking <= present)
        return undefined;
    return `${locale.name} has only ${(0,wording/* count */.U9)(present, 'key')} and lacks ${(0,wording/* count */.U9)(lacking, 'other')}, so it may be incomplete.`;
}
/** A plural counts once, however many forms a language has. */
function messagesAmong(keys) {
    const stemOf = (key) => (0,suffixes/* withoutPluralSuffix */.u)(key).replace(/\.(?:zero|one|two|few|many|other)$|\[\d+\]$/, '');
    return new Set(keys.map(stemOf)).size;
}

// EXTERNAL MODULE: ./src/messages/included-keys.ts
var included_keys = __webpack_require__(14547);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/usage/addresses.ts
var addresses = __webpack_require__(86671);
;// CONCATENATED MODULE: ./src/fixes/deleting/included.ts






const MAY_INCLUDE = /\$t\(|@[.:]|^@/;
/**
 * The candidates that a text which stays includes, as with `$t(key)` or `@:key`, each with the reason. What such a
 * candidate includes in turn stays too.
 */
function includedAmong(candidates, sets) {
    const doomed = (0,collections/* groupBy */.$z)(candidates, ({ catalog }) => catalog);
    const staying = sets.flatMap((set) => set.catalogs.flatMap((catalog) => {
        const keys = new Set(doomed.get(catalog)?.map(({ key }) => key));
        return catalog.entries
            .where((slot) => MAY_INCLUDE.test(catalog.entries.textAt(slot) ?? ''))
            .filter(({ key }) => !keys.has(key))
            .map(({ key }) => ({ set, catalog, key }));
    }));
    const reasons = new Map();
    if (staying.length === 0)
        return reasons;
    const directory = new addresses/* Directory */.__(sets);
    const index = new CandidateIndex(candidates);
    // The list grows while it is walked.
    for (const holder of staying) {
        for (const reference of referencesOf(holder.set, holder.catalog.entries.get(holder.key))) {
            const [name = '', ...variableParts] = reference.replace(/\[(\d+)\]/g, '.$1').split('{');
            const isPrefix = variableParts.length > 0;
            const addresses = Object.values(directory.addressesOf({ key: name }) ?? {}).flat();
            for (const candidate of addresses.flatMap(({ set, key }) => index.find(set, key, isPrefix))) {
                if (reasons.has(candidate) || !areShownTogether(holder, candidate))
                    continue;
                const verb = isPrefix || candidate.set !== holder.set ? 'may include' : 'includes';
                reasons.set(candidate, `${(0,wording/* quote */.hD)(holder.key)} in ${holder.catalog.source.path} ${verb} it.`);
                staying.push(candidate);
            }
        }
    }
    return reasons;
}
function referencesOf({ dialect, runtime }, entry) {
    if (!entry)
        return [];
    const target = runtime.aliasTargetOf?.(entry);
    return target === undefined ? (0,included_keys/* includedKeysIn */.i)((0,model_entry/* textOf */.b6)(entry), dialect) : [target];
}
/** A text and what it includes may each come from a locale that the user's falls back on. */
function areShownTogether(one, other) {
    const standsIn = ({ set, catalog }, { locale }) => catalog === set.reference || set.fallbacks.get(locale.name)?.parent === catalog.locale.name;
    const [name, otherName] = [one.catalog.locale.name, other.catalog.locale.name];
    return (name === otherName ||
        (0,language/* isSameLanguage */.ls)(name, otherName) ||
        standsIn(one, other.catalog) ||
        standsIn(other, one.catalog));
}
/** Finds candidates by the names that reach them: the key, its groups, and the stem of a plural form or context. */
class CandidateIndex {
    #bySet = new Map();
    constructor(candidates) {
        for (const candidate of candidates) {
            const { set, key } = candidate;
            const byName = (0,collections/* getOrCreate */.Ic)(this.#bySet, set, () => new Map());
            // Where the base has the stem, the runtime has said already whether this is a variant of it.
            const stems = Array.from(key.matchAll(/[._]/g), ({ index }) => key.slice(0, index)).filter((stem) => !set.reference.entries.has(stem));
            for (const name of [key, ...stems])
                (0,collections/* getOrCreate */.Ic)(byName, name, () => []).push(candidate);
        }
    }
    find(set, name, isPrefix) {
        const byName = this.#bySet.get(set);
        if (!byName || name === '')
            return [];
        if (!isPrefix)
            return byName.get(name) ?? [];
        return [...byName].flatMap(([known, own]) => (known.startsWith(name) ? own : []));
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/settings.ts
var model_settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/project/catalogs.ts
var catalogs = __webpack_require__(40681);
// EXTERNAL MODULE: ./src/project/neighbours.ts + 1 modules
var neighbours = __webpack_require__(7439);
// EXTERNAL MODULE: ./src/storage/listing.ts
var listing = __webpack_require__(11545);
;// CONCATENATED MODULE: ./src/fixes/deleting/merged-files.ts






/** The candidates that such a file has a use for, each with the reason. */
async function claimedByMergedFiles(project, candidates) {
    const reasons = new Map();
    for (const [set, own] of (0,collections/* groupBy */.$z)(candidates, (candidate) => candidate.set)) {
        for (const file of await mergedFilesOf(project, set)) {
            const claimOn = claimsOf(file, set.reference.locale.name);
            for (const candidate of own) {
                const reason = claimOn(candidate.key);
                if (reason !== undefined)
                    reasons.set(candidate, reason);
            }
        }
    }
    return reasons;
}
async function mergedFilesOf({ snapshot, parts }, set) {
    const merged = set.runtime.mergedFiles?.(set);
    const { locale } = set.reference;
    if (!merged || locale.store !== 'file')
        return [];
    const compared = new Set([set, ...(0,neighbours/* mergedNeighbours */.Hb)(set)].flatMap(({ settings }) => (0,model_settings/* filesOf */.R8)(settings)));
    const paths = await (0,listing/* listFiles */.C)(snapshot, merged.folder, {
        withIgnored: true,
        skips: (path, isFolder) => (isFolder ? !merged.hasSubfolders : !merged.includes(path)),
    });
    const contents = await snapshot.read(paths.filter((path) => !compared.has(path)));
    const files = [];
    for (const [path, bytes] of contents) {
        const format = parts.formats.find(({ extensions }) => extensions.some((one) => path.endsWith(one)));
        const reader = format === set.format ? set.reader : await format?.load();
        // Under its own name, fr.yml would lose its root key and pass for the base's.
        const nameless = { ...locale, path: `merged${external_node_path_.posix.extname(path)}` };
        const catalog = reader && (await (0,catalogs/* readCatalog */.uM)(set.settings, nameless, reader, { get: () => bytes }));
        const isRead = catalog?.state === 'read' && catalog.unreadAt === undefined;
        files.push({ path, text: new TextDecoder().decode(bytes), catalog: isRead ? catalog : undefined });
    }
    return files;
}
function claimsOf({ path, text, catalog }, base) {
    if (!catalog) {
        const reason = `${path} is loaded too, cannot be read, and may have it.`;
        return (key) => (text.includes(key.slice(key.lastIndexOf('.') + 1)) ? reason : undefined);
    }
    const { entries } = catalog;
    // In a file with several locales, the keys start with their names.
    const has = (key) => entries.has(key) || entries.has(`${base}.${key}`);
    const symbols = entries.values().filter(({ value }) => /^:\S+$/.test(value));
    const targets = symbols.map(({ value }) => `${value.slice(1).replace(/^["']|["']$/g, '')}.`);
    return (key) => {
        if (has(key) || has(key.replace(/\.(?:zero|one|two|few|many)$/, '.other')))
            return `The base locale has it in ${path}, which is loaded too.`;
        return targets.some((target) => `${key}.`.startsWith(target))
            ? `A symbol in ${path} points to it.`
            : undefined;
    };
}

// EXTERNAL MODULE: ./src/config/readable-texts.ts
var readable_texts = __webpack_require__(4793);
// EXTERNAL MODULE: ./src/runtimes/references.ts
var references = __webpack_require__(18767);
// EXTERNAL MODULE: ./src/usage/files/languages.ts
var languages = __webpack_require__(70384);
// EXTERNAL MODULE: ./src/usage/files/source-files.ts
var source_files = __webpack_require__(89232);
;// CONCATENATED MODULE: ./src/fixes/deleting/quoted.ts







const QUOTES = [/(?<!\\)"/, /(?<!\\)'/, /(?<!\\)`/];
/** Code names a message, and not the member that holds its text or one of its forms. */
const MEMBER = /\.(?:message|defaultMessage|zero|one|two|few|many|other|\d+)$|\[\d+\]$/;
const FILES_AT_ONCE = 200;
/**
 * The keys that a source file has between quotes, each with the reason to keep it. This needs no scanner, so it
 * serves any language. A team that writes its texts in another language first may have forgotten only the base.
 */
async function quotedInCode({ snapshot, configuration }, candidates) {
    const byName = new Map();
    for (const candidate of candidates)
        for (const name of namesOf(candidate))
            (0,collections/* getOrCreate */.Ic)(byName, name, () => []).push(candidate);
    const reasons = new Map();
    if (byName.size === 0)
        return reasons;
    const localeFiles = new Set(configuration.sets.flatMap(model_settings/* filesOf */.R8));
    const paths = (await (0,source_files/* listSourceFiles */.pJ)(snapshot, '.')).filter((path) => (0,languages/* isSource */.__)(path) && !(0,source_files/* isTestFile */.hl)(path) && !localeFiles.has(path) && !hasTwin(path, localeFiles));
    for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
        for (const [path, text] of await (0,readable_texts/* readableTexts */.R)(snapshot, paths.slice(start, start + FILES_AT_ONCE))) {
            for (const name of betweenQuotes(text)) {
                const reason = `${path} has it in quotes. Add it to the base locale, or name it to unuhi key:remove.`;
                for (const candidate of byName.get(name) ?? [])
                    (0,collections/* getOrCreate */.Ic)(reasons, candidate, () => reason);
            }
        }
    }
    return reasons;
}
function namesOf({ set, catalog, key }) {
    const message = (0,suffixes/* withoutPluralSuffix */.u)(key).replace(MEMBER, '');
    const names = set.reference.entries.has(message) ? [key] : [key, message];
    const namespace = (0,references/* namespaceOf */.N6)(set);
    const source = catalog.entries.get(key)?.source;
    const all = names.flatMap((name) => [name, `${namespace}.${name}`, `${namespace}:${name}`]);
    return new Set(source && key.includes(source) ? [...all, source] : all);
}
/** `de.js` beside `de.json` or `de.po` is made from it, and has all its keys. */
function hasTwin(path, localeFiles) {
    return ['.json', '.po'].some((extension) => localeFiles.has(path.replace(/\.\w+$/, extension)));
}
/** Also what stands between two strings, since an apostrophe in a comment would put any count out of step. */
function betweenQuotes(text) {
    return QUOTES.flatMap((quote) => text.split(quote).slice(1, -1)).map((part) => part.replace(/\\(?=["'`])/g, ''));
}

// EXTERNAL MODULE: ./src/model/lists.ts
var model_lists = __webpack_require__(70264);
// EXTERNAL MODULE: ./src/runtimes/shopware.ts
var shopware = __webpack_require__(14788);
;// CONCATENATED MODULE: ./src/fixes/deleting/uses.ts











const OVERRIDING_ROW = 'A row of the snippet table overrides the snippet files, whether or not others have one.';
/** Comparing as PHPUnuhi does changes what is reported, and not what the runtime loads. */
const withRuntime = (0,collections/* remembered */.HK)((set) => (set.compat ? { ...set, compat: false } : set));
/** For an entry that the reference locale lacks. */
function whyExtraIsKept(set, catalog, entry) {
    const { reference, runtime, settings } = set;
    if ((0,model_settings/* entityOf */.lr)(settings) === 'snippet')
        return OVERRIDING_ROW;
    const use = (0,needs/* needsOf */.h)(set).get(catalog)?.additions.get(entry) ?? (0,allowances/* whyMayAdd */.$1)(withRuntime(set), catalog, entry);
    if (use !== undefined)
        return runtime.doubtAboutAddition?.(entry, set) ?? use;
    if ((0,lists/* continuesList */.t)(set, entry))
        return 'It continues a list, and the program may show all items.';
    const twice = reference.overridden.find(({ key, same }) => !same && entry.key.startsWith(`${key}.`));
    if (twice)
        return `${reference.source.path} states ${(0,wording/* quote */.hD)(twice.key)} twice, and the first may have it.`;
    const [group] = entry.parents ?? [];
    if (group !== undefined && (0,shopware/* holdsShopwareSnippets */.UO)(set) && !(0,references/* groupsIn */.ws)(reference).has(String(group)))
        return "It stands outside the groups of the base locale, so it may override one of Shopware's snippets.";
    return undefined;
}
/** For an entry whose key has no text in any locale. */
function whyBlankIsKept(set, catalog, entry) {
    const { settings, runtime, catalogs } = set;
    if ((0,model_settings/* entityOf */.lr)(settings) === 'snippet')
        return 'An empty row hides the text of the snippet files, which may be meant.';
    if ((0,exemptions/* mayBeEmpty */.uE)(settings, catalog.locale.name, entry.key))
        return '<emptyContent> allows it to be empty.';
    if ((runtime.statedSource?.(entry, false, set) ?? entry.source ?? '').trim() !== '')
        return 'It has a source text, and is only untranslated.';
    const unread = catalogs.find(({ unreadAt }) => unreadAt !== undefined);
    if (unread && unread !== set.reference)
        return `${unread.source.path} is read only in part, and may have its text.`;
    const plural = (0,needs/* needsOf */.h)(set).get(catalog)?.forms.get(entry)?.plural;
    if (plural && pluralsWithText(set).has(plural.key))
        return 'It is a form of a plural that has text.';
    const list = (0,model_lists/* listOf */.c)(entry);
    if (list !== undefined && listsWithText(set).has(list))
        return 'It holds its place in a list that has text.';
    return (0,allowances/* roleInLocale */.gD)(set, entry)?.reason ?? (0,allowances/* whyMayAdd */.$1)(set, catalog, entry);
}
const pluralsWithText = (0,collections/* remembered */.HK)((set) => {
    const forms = [...(0,needs/* needsOf */.h)(set).values()].flatMap((needs) => [...needs.forms]);
    return new Set(forms.filter(([entry]) => !(0,model_entry/* isBlank */.z3)(entry)).map(([, { plural }]) => plural.key));
});
const listsWithText = (0,collections/* remembered */.HK)(({ catalogs }) => {
    const texts = catalogs.flatMap(({ entries }) => entries.values().filter((entry) => !(0,model_entry/* isBlank */.z3)(entry)));
    return new Set(texts.map(model_lists/* listOf */.c));
});

;// CONCATENATED MODULE: ./src/fixes/deleting/index.ts














/** What `fix:orphans` does. */
async function deleteOrphans(project, sets, options = {}) {
    const candidates = [...candidatesIn(sets.flatMap(plans/* planOrphans */.Dx)), ...sets.flatMap(additionsIn)];
    const verdicts = await judge(project, sets, candidates, whyExtraIsKept, { ...options, searchesCode: true });
    const deletion = await carryOut(project, verdicts);
    for (const set of sets.filter(doubts/* isBaseInDoubt */.n))
        deletion.outcome.refusals.push(refusalOf(set, `${set.reference.locale.name} may not be its source.`));
    return deletion;
}
/** What `fix:mess` does. A key goes from all locales or from none. */
async function deleteMess(project, sets, options = {}) {
    const candidates = candidatesIn(sets.flatMap(plans/* planMess */.WR));
    const { dead, kept, refused } = await judge(project, sets, candidates, whyBlankIsKept, options);
    const idOf = ({ set, key }) => `${set.settings.name}\0${key}`;
    const staying = new Set(kept.map(idOf));
    return carryOut(project, { dead: dead.filter((one) => !staying.has(idOf(one))), kept, refused });
}
/** Judges keys that the reference locale lacks. */
function judgeExtras(project, sets, candidates, options = {}) {
    return judge(project, sets, candidates, whyExtraIsKept, options);
}
function candidatesIn(plan) {
    return plan.flatMap(({ set, catalog, changes }) => changes.map(({ key }) => ({ set, catalog, key })));
}
/** These are never removed, and are judged so that the user learns why. A note goes or stays with its message. */
function additionsIn(set) {
    if (!(0,exemptions/* isOn */.Mp)(set, 'ORPHAN'))
        return [];
    return [...(0,needs/* needsOf */.h)(set)].flatMap(([catalog, { additions, orphans }]) => {
        const entries = [...additions.keys(), ...orphans.filter((entry) => (0,lists/* continuesList */.t)(set, entry))];
        return entries
            .filter((entry) => (0,allowances/* roleOf */.kp)(set, entry)?.kind !== 'note')
            .map(({ key }) => ({ set, catalog, key }));
    });
}
async function judge(project, sets, candidates, whyIsKept, options) {
    const dead = new Set(candidates);
    const kept = [];
    const keep = (candidate, reason) => {
        dead.delete(candidate);
        kept.push({ ...candidate, reason });
    };
    for (const candidate of candidates) {
        const { set, catalog, key } = candidate;
        const entry = catalog.entries.get(key);
        const reason = entry && whyIsKept(set, catalog, entry);
        if (reason !== undefined)
            keep(candidate, reason);
    }
    if (dead.size === 0)
        return { dead: [], kept, refused: [] };
    const all = await (0,usage/* withLeftOutSets */.rB)(project, project.snapshot, sets);
    for (const claim of await claimedByMergedFiles(project, [...dead]))
        keep(...claim);
    const isCodeUnnamed = options.searchesCode === true && project.configuration.usage.length === 0;
    if (isCodeUnnamed)
        for (const claim of await quotedInCode(project, [...dead]))
            keep(...claim);
    const code = isCodeUnnamed ? await (0,usage/* allCodeOf */.Sq)(project) : await (0,usage/* codeOf */.$N)(project, project.snapshot);
    for (const claim of await namedIn(code, project, all, [...dead]))
        keep(...claim);
    const refused = refusedAmong([...dead], options);
    for (const candidate of refused.flatMap(({ doomed }) => doomed))
        dead.delete(candidate);
    // This comes last, since whatever stays may include more.
    for (const claim of includedAmong([...dead], all))
        keep(...claim);
    return { dead: [...dead], kept, refused };
}
async function namedIn(code, project, sets, candidates) {
    if (!code)
        return new Map();
    const { matchUsage } = await __webpack_require__.e(/* import() */ 5711).then(__webpack_require__.bind(__webpack_require__, 85711));
    const usage = matchUsage(sets, code, project.parts.runtimes, { withReferences: false });
    const named = candidates.filter(({ set, key }) => usage.get(set)?.isNamed(key));
    return new Map(named.map((candidate) => [candidate, 'The scanned code names it, or may build its name.']));
}
function refusedAmong(candidates, { trustsShortBase }) {
    return [...(0,collections/* groupBy */.$z)(candidates, ({ set }) => set)].flatMap(([set, doomed]) => {
        const unread = whyBaseIsUnread(set);
        const reason = unread ?? (trustsShortBase ? undefined : whyBaseIsShort(set, doomed));
        return reason === undefined ? [] : { set, doomed, reason, isShort: unread === undefined };
    });
}
async function carryOut(project, { dead, kept, refused }) {
    const removals = dead.map((candidate) => ({ ...candidate, change: (0,plans/* removalOf */.c6)(candidate.key) }));
    const outcome = await (0,rewrite/* rewrite */.v)(project, (0,rewrite/* byLocale */.G)(removals));
    for (const { set, reason, isShort } of refused) {
        const remedy = isShort
            ? 'If it is complete, add --yes.'
            : 'Mend that, or name the keys to unuhi key:remove.';
        outcome.refusals.push(refusalOf(set, `${reason} ${remedy}`));
    }
    return { outcome, kept };
}
function refusalOf(set, reason) {
    return { set, catalog: set.reference, key: '', subject: `The set ${set.settings.name}`, reason };
}


/***/ }),

/***/ 14547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ includedKeysIn)
/* harmony export */ });
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59280);
/* harmony import */ var _syntaxes_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81366);


const INCLUDING_SYNTAXES = _syntaxes_index_js__WEBPACK_IMPORTED_MODULE_1__/* .SYNTAXES */ .m.filter(({ inclusionMark }) => inclusionMark !== undefined);
/** The keys that a text includes, as with `$t(key)` or `@:key`, whichever syntaxes its set is known to have. */
function includedKeysIn(text, dialect) {
    const placeholders = (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_0__/* .placeholdersOf */ .i)(text, { ...dialect, syntaxes: INCLUDING_SYNTAXES });
    return placeholders.flatMap(({ refersTo }) => refersTo ?? []);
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
