export const id = 2596;
export const ids = [2596];
export const modules = {

/***/ 14232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ joinParagraphs)
/* harmony export */ });
/** The lines of all paragraphs, with an empty one between any two. */
function joinParagraphs(paragraphs) {
    return paragraphs.flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}


/***/ }),

/***/ 72596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainSets: () => (/* binding */ explainSets)
});

// EXTERNAL MODULE: ./src/messages/dialect.ts
var messages_dialect = __webpack_require__(34586);
// EXTERNAL MODULE: ./src/messages/placeholders.ts
var messages_placeholders = __webpack_require__(59280);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/model/settings.ts
var model_settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/allowances.ts
var allowances = __webpack_require__(67870);
// EXTERNAL MODULE: ./src/project/neighbours.ts + 1 modules
var neighbours = __webpack_require__(7439);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/runtimes/evidence.ts
var runtimes_evidence = __webpack_require__(64200);
// EXTERNAL MODULE: ./src/project/fallbacks.ts
var fallbacks = __webpack_require__(13834);
;// CONCATENATED MODULE: ./src/explain/fallbacks.ts


const OUTCOMES = {
    source: 'shows the source text',
    key: 'shows its key',
    blank: 'shows nothing',
    error: 'raises an error',
};
/** What users see where a locale has no text, one sentence for each fact. */
function describeFallbacks(set) {
    const { title } = set.runtime;
    const shows = (0,fallbacks/* standInsOf */.c7)(set);
    const parents = Array.from(set.fallbacks, ([locale, { parent, reason }]) => `${locale} falls back on ${parent}, because ${reason}.`);
    if (!shows)
        return [...parents, 'It is not known what a missing or an empty text shows.'];
    const premise = (0,runtimes_evidence/* isKnown */.qE)(set) ? `By default in ${title}` : `If it is ${title}`;
    return [
        ...parents,
        `${premise}, a missing text ${OUTCOMES[shows.forMissing]}, and an empty one ${OUTCOMES[shows.forEmpty]}.`,
    ];
}

// EXTERNAL MODULE: ./src/explain/paragraphs.ts
var paragraphs = __webpack_require__(14232);
;// CONCATENATED MODULE: ./src/explain/sets.ts












const MOST_SETS_APART = 8;
const MOST_NAMES = 8;
const MOST_PATHS = 3;
/** A few lines for each set. Where there are many, those that are read alike share theirs, unless `all` is asked for. */
function explainSets(sets, all = false) {
    const isApart = all || sets.length <= MOST_SETS_APART;
    const groups = (0,collections/* groupBy */.$z)(sets, (set) => (isApart ? set : likenessOf(set)));
    const blocks = Array.from(groups.values(), (group) => blockOf(group, all));
    if (groups.size < sets.length)
        blocks.push(['--set NAME shows one set, and --all each of them.']);
    return (0,paragraphs/* joinParagraphs */.m)(blocks);
}
function likenessOf(set) {
    const { format, runtime, evidence, dialect, reference } = set;
    return JSON.stringify([
        [format.name, runtime.name, evidence.strength, evidence.dependency?.name],
        [dialect.standings, set.settings.syntax, reference.locale.name, reference.locale.base],
        describeFallbacks(set),
    ]);
}
function blockOf(sets, all) {
    const [first] = sets;
    if (!first)
        return [];
    const some = (items, most) => (0,wording/* listSome */.XT)([...new Set(items)], all ? Infinity : most);
    const names = some(sets.map(({ settings }) => settings.name), MOST_NAMES);
    const paths = sets.flatMap(({ settings }) => settings.template ?? (0,model_settings/* filesOf */.R8)(settings));
    const catalogs = sets.flatMap((set) => set.catalogs);
    const locales = [...new Set(catalogs.map(({ locale }) => locale.name))];
    const files = (state) => catalogs.flatMap((one) => (one.state === state && (0,model_settings/* fileOf */.W7)(one.locale)) || []);
    const merged = (0,neighbours/* mergedNeighbours */.Hb)(first).map(({ settings }) => settings.name);
    const example = sets.length > 1 ? ` (in ${first.settings.name})` : '';
    const origin = first.settings.isDiscovered ? ', found without a configuration' : '';
    const unread = (label, own) => own.length > 0 ? [`${label}: ${some(own, MOST_PATHS)}`] : [];
    return [
        sets.length > 1 ? `${(0,wording/* count */.U9)(sets.length, 'set')}: ${names}` : `Set ${names}`,
        ...labelled('Files', [
            `${some(paths, MOST_PATHS) || 'the database'} (${first.format.name}${origin})`,
            ...unread('Absent', files('absent')),
            ...unread('Unreadable', files('broken')),
            ...(sets.length === 1 && merged.length > 0 ? [`Merged with those of ${some(merged, MOST_PATHS)}`] : []),
        ]),
        ...labelled('Locales', [`${locales.length}: ${some(locales, MOST_NAMES)}`]),
        ...labelled('Base', [baseOf(first, sets.length === 1)]),
        ...labelled('Runtime', [runtimeOf(first, example)]),
        ...labelled('Syntax', syntaxesOf(first, example)),
        ...labelled('Fallback', describeFallbacks(first)),
    ];
}
function labelled(label, lines) {
    return lines.map((line, index) => `  ${(index === 0 ? label : '').padEnd(10)}${line}`);
}
function baseOf({ reference: { locale }, settings }, namesFile) {
    const path = namesFile ? (0,model_settings/* fileOf */.W7)(locale) : undefined;
    const name = path === undefined ? locale.name : `${locale.name} (${path})`;
    if (!locale.base)
        return `none, since no locale is marked as the base. The reference locale is ${name}.`;
    const reason = settings.isDiscovered
        ? 'its path marks it as the source language'
        : 'the configuration states it';
    return `${name}, because ${reason}.`;
}
function runtimeOf(set, example) {
    const { runtime, evidence } = set;
    const claim = `${runtime.name}, because ${evidence.reason}${example}.`;
    return (0,runtimes_evidence/* isKnown */.qE)(set) ? claim : `${claim} That is a guess. <set runtime="…"> states it.`;
}
function syntaxesOf(set, example) {
    const { dialect, settings, runtime } = set;
    const uses = usesOfSyntaxes(set);
    const reasons = {
        certain: settings.syntax ? 'stated by the set' : 'certain from the runtime or the format',
        likely: 'likely from the messages',
        occasional: 'only in the messages that use it',
        foreign: `plain text to ${runtime.title}, so its faults are warnings`,
    };
    const lines = dialect.syntaxes.map((syntax) => {
        const own = uses.get(syntax) ?? [];
        const [first] = own;
        const name = (syntax.variantOf ?? syntax).name;
        const standing = (0,messages_dialect/* standingOf */.YP)(dialect, syntax);
        if (!first)
            return `${name}, ${standing === 'likely' ? 'assumed' : reasons[standing]}. No source text uses it${example}.`;
        const amount = (0,wording/* count */.U9)(new Set(own.map(({ key }) => key)).size, 'source text uses', 'source texts use');
        return `${name}, ${reasons[standing]}. ${amount} it${example}, such as ${(0,wording/* quote */.hD)(first.text, 30)} in ${(0,wording/* quote */.hD)(first.key, 40)}.`;
    });
    const markers = dialect.markers.map(({ start, end }) => `${(0,wording/* quote */.hD)(`${start}…${end}`)}, stated by <protect>.`);
    return lines.length + markers.length > 0 ? [...lines, ...markers] : ['none, so no placeholder is checked.'];
}
function usesOfSyntaxes(set) {
    const catalog = set.reference;
    const uses = catalog.entries.values().flatMap((entry) => {
        const source = (0,allowances/* roleOf */.kp)(set, entry) ? undefined : (0,sources/* asSource */.cT)(set, { catalog, entry })?.entry;
        const placeholders = source ? (0,messages_placeholders/* placeholdersOf */.i)((0,model_entry/* textOf */.b6)(source), set.dialect) : [];
        return placeholders.map(({ syntax, label, text }) => ({ syntax, key: entry.key, text: label ?? text }));
    });
    return (0,collections/* groupBy */.$z)(uses, ({ syntax }) => syntax);
}


/***/ })

};
