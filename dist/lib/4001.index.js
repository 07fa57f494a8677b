export const id = 4001;
export const ids = [4001];
export const modules = {

/***/ 44001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainKey: () => (/* binding */ explainKey)
});

// EXTERNAL MODULE: ./src/fixes/key-selection.ts
var key_selection = __webpack_require__(17147);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/place.ts
var place = __webpack_require__(91818);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var project_needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/project/sets.ts
var project_sets = __webpack_require__(97268);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/plurals/keyed.ts
var keyed = __webpack_require__(34741);
// EXTERNAL MODULE: ./src/project/allowances.ts
var allowances = __webpack_require__(67870);
// EXTERNAL MODULE: ./src/project/neighbours.ts + 1 modules
var neighbours = __webpack_require__(7439);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/project/unread.ts
var unread = __webpack_require__(53746);
// EXTERNAL MODULE: ./src/project/wanted.ts
var wanted = __webpack_require__(5082);
// EXTERNAL MODULE: ./src/rules/message-faults.ts + 2 modules
var message_faults = __webpack_require__(64805);
;// CONCATENATED MODULE: ./src/explain/key-facts.ts










// The rules give the verdicts. These sentences only put into words what the rules went by.
/** What an entry is compared with, and what its runtime allows it. */
function factsOfEntry(set, holding) {
    const { catalog, entry } = holding;
    const needs = (0,project_needs/* needsOf */.h)(set).get(catalog);
    const form = needs?.forms.get(entry);
    const addition = needs?.additions.get(entry);
    const facts = addition === undefined ? [] : [`It is not left over. ${addition}`];
    if (form?.name === '')
        facts.push('This one text stands for all plural forms.');
    if (form?.used === false)
        facts.push('It is a plural form that the language does not need.');
    if ((0,model_entry/* isBlank */.z3)(entry)) {
        const reason = (0,allowances/* whyMayBeBlank */.pJ)(set, catalog, entry);
        return reason === undefined ? facts : [...facts, `It may be empty. ${reason}`];
    }
    const { source, reason } = (0,message_faults/* comparedWith */.o3)(set, holding, form);
    if (!source)
        return [...facts, `Its placeholders are not checked. ${reason}`];
    if (source.entry === entry)
        return [...facts, 'It is the source text.'];
    const under = source.entry.key === entry.key ? '' : ` of ${(0,wording/* quote */.hD)(source.entry.key)}`;
    const isStated = source.catalog.entries.get(source.entry.key)?.value !== source.entry.value;
    const origin = isStated ? 'the source that the file states' : `the ${source.catalog.locale.name} text`;
    facts.push(`Compared with ${origin}${under}: ${(0,wording/* quote */.hD)((0,model_entry/* textOf */.b6)(source.entry))}.`);
    const { supplied = [] } = (0,sources/* originalOf */.zW)(set, source.entry, form, catalog);
    if (supplied.length > 0)
        facts.push(`The runtime also supplies ${(0,wording/* list */.p_)(supplied.map((name) => (0,wording/* quote */.hD)(name)))}.`);
    return facts;
}
/** Why a locale can do without a key. Nothing when it needs it. */
function whyNotMissed(set, catalog, key) {
    if (catalog.state === 'broken')
        return 'The file does not parse, so its keys are not known.';
    if ((0,wanted/* lacksBase */.kn)(set))
        return 'The base locale cannot be read, so it is not known which keys are needed.';
    const needs = (0,project_needs/* needsOf */.h)(set).get(catalog);
    if (needs?.gaps.some((gap) => gap.key === key))
        return undefined;
    for (const { entries, source, state } of (0,neighbours/* mergedCatalogs */.rn)(set).get(catalog.locale.name) ?? []) {
        if (entries.has(key))
            return `It stands in ${source.path}, which the runtime merges with this file.`;
        if (state === 'broken')
            return `${source.path} does not parse, and may have it.`;
    }
    const origin = (0,wanted/* wantedOf */.Lm)(set).keys.get(key);
    const omission = origin &&
        ((0,unread/* whyMayHaveUnread */.D)(catalog, origin.catalog, origin.entry) ?? (0,allowances/* whyMayOmit */.lb)(set, catalog, origin.entry));
    if (omission)
        return `It may be left out. ${omission}`;
    const plural = pluralOfKey(set, key);
    const ownForms = [...(needs?.forms.values() ?? [])].filter((form) => form.plural.key === (plural?.key ?? key));
    if (ownForms.some(({ name }) => name === ''))
        return 'One text stands for all its plural forms here.';
    if (plural) {
        const { needed } = plural.scheme.formsFor(plural, catalog);
        const isNeeded = needed.some((name) => (0,keyed/* keyOfForm */.BB)(plural, name) === key);
        if (!isNeeded)
            return 'The language does not need this plural form.';
    }
    if (origin)
        return ownForms.length > 0 && !plural ? 'Plural forms stand in its place here.' : undefined;
    const [entry] = set.catalogs.flatMap(({ entries }) => entries.get(key) ?? []);
    const role = entry && (0,allowances/* roleOf */.kp)(set, entry);
    if (role)
        return `No locale needs it. ${role.reason}`;
    return (0,wanted/* baseDecides */.zV)(set) && !plural ? 'It is not needed, since the base locale lacks it.' : undefined;
}
/** The plural that a key is a form of, in any language. */
function pluralOfKey(set, key) {
    const { plurals } = (0,wanted/* wantedOf */.Lm)(set);
    const hasForm = (plural) => key.startsWith(plural.key) && plural.scheme.possibleForms.some((form) => (0,keyed/* keyOfForm */.BB)(plural, form) === key);
    return plurals.get(key) ?? [...plurals.values()].find(hasForm);
}

// EXTERNAL MODULE: ./src/explain/paragraphs.ts
var paragraphs = __webpack_require__(14232);
// EXTERNAL MODULE: ./src/model/finding.ts
var model_finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/project/exemptions.ts
var exemptions = __webpack_require__(14865);
// EXTERNAL MODULE: ./src/review/check.ts
var check = __webpack_require__(34920);
;// CONCATENATED MODULE: ./src/explain/verdicts.ts



/** What `validate` reports, and what it would report but for `<checks>`. */
async function judgedFindings(project, sets) {
    const findingsIn = async (some) => (await (0,check/* checkSets */.E)(project, some, {})).findings;
    const reported = await findingsIn(sets);
    const known = new Set(reported.map(model_finding/* identityOf */.c));
    const unchecked = sets.map(withoutExemptions);
    const hasExemptions = unchecked.some((set, index) => set !== sets[index]);
    const hidden = hasExemptions
        ? (await findingsIn(unchecked)).filter((one) => !known.has((0,model_finding/* identityOf */.c)(one)))
        : [];
    const byName = new Map(sets.map((set) => [set.settings.name, set]));
    return [...reported, ...hidden].flatMap((finding) => {
        const set = byName.get(finding.set);
        const isReported = known.has((0,model_finding/* identityOf */.c)(finding));
        const byChecks = set && effectOfChecks(set, finding);
        return isReported || byChecks ? { ...finding, isReported, byChecks } : [];
    });
}
function withoutExemptions(set) {
    const { levels, ignores } = set.settings.checks;
    const on = new Map([...levels].filter(([, level]) => level !== 'off'));
    if (ignores.length === 0 && on.size === levels.size)
        return set;
    return { ...set, settings: { ...set.settings, checks: { levels: on, ignores: [] } } };
}
function effectOfChecks({ settings }, { rule, locale, key }) {
    const level = settings.checks.levels.get(rule);
    if (level !== 'off' && (0,exemptions/* isIgnored */.pi)(settings, rule, locale, key))
        return 'An <ignore> under <checks> covers it.';
    return level && `<checks> sets ${rule} to ${level}.`;
}

;// CONCATENATED MODULE: ./src/explain/key.ts










const MOST_KEYS = 12;
const LONGEST_TEXT = 300;
/** Each meant key in each locale, with what the rules make of it. */
async function explainKey(project, sets, { key: written, locales, all }) {
    const meant = keysMeant(sets, written);
    if (meant.length === 0)
        return explainFiltered(project, sets, written);
    const findings = (0,collections/* groupBy */.$z)(await judgedFindings(project, sets), ({ set, locale }) => `${set}\0${locale}`);
    const shown = all ? meant : meant.slice(0, MOST_KEYS);
    const blocks = shown.map(({ set, key }) => [
        `${(0,wording/* quote */.hD)(key)} in set ${set.settings.name} (runtime ${set.runtime.name})`,
        ...[...new Set([set.reference, ...set.catalogs])]
            .filter(({ locale }) => locales.length === 0 || locales.includes(locale.name))
            .flatMap((catalog) => localeLines(set, catalog, key, findings.get(`${set.settings.name}\0${catalog.locale.name}`) ?? [])),
    ]);
    if (shown.length < meant.length)
        blocks.push([`… and ${(0,wording/* count */.U9)(meant.length - shown.length, 'more key')}. --all lists everything.`]);
    return (0,paragraphs/* joinParagraphs */.m)(blocks);
}
/** With the plural forms that a locale needs and no file has. */
function keysMeant(sets, written) {
    const selections = (0,key_selection/* selectKeys */.pi)(sets, written);
    return sets.flatMap((set) => {
        const keys = new Set(selections.flatMap((one) => (one.set === set ? [...one.keys.keys()] : [])));
        const forms = [...(0,project_needs/* needsOf */.h)(set).values()].flatMap((needs) => [
            ...Array.from(needs.forms, ([{ key }, { plural }]) => ({ key, plural })),
            ...needs.gaps.flatMap(({ key, form }) => (form ? { key, plural: form.plural } : [])),
        ]);
        const named = forms.filter(({ key }) => keys.has(key)).map(({ plural }) => plural.key);
        const plurals = new Set([written, ...named.filter((name) => written.endsWith(name))]);
        for (const { key, plural } of forms)
            if (key === written || plurals.has(plural.key))
                keys.add(key);
        return Array.from(keys, (key) => ({ set, key }));
    });
}
/** Throws when the key is not even among those that a `<filter>` leaves out. */
async function explainFiltered(project, sets, written) {
    const hasFilter = project.sets.some(({ filter }) => filter.include.length + filter.exclude.length > 0);
    const unfiltered = project.sets.map((settings) => ({ ...settings, filter: { include: [], exclude: [] } }));
    const whole = hasFilter ? await (0,project_sets/* loadSets */.yg)({ ...project, sets: unfiltered }) : sets;
    return (0,key_selection/* requireKeys */.A5)(whole, written).map(({ set }) => `${(0,wording/* quote */.hD)(written)} in set ${set.settings.name} is not reported. Its <filter> leaves the key out.`);
}
function localeLines(set, catalog, key, findings) {
    const entry = catalog.entries.get(key);
    const excuse = entry ? undefined : whyNotMissed(set, catalog, key);
    // A file that is absent or broken is reported once, in place of its keys.
    const isForFile = catalog.state === 'broken' || (catalog.state === 'absent' && excuse === undefined);
    const own = findings.filter((finding) => finding.key === key || (isForFile && finding.key === ''));
    const facts = entry ? factsOfEntry(set, { catalog, entry }) : excuse === undefined ? [] : [excuse];
    const verdicts = own.length > 0 ? own.map(findingLine) : ['Not reported.'];
    const heading = entry
        ? `${(0,wording/* quote */.hD)(entry.value, LONGEST_TEXT)} at ${(0,place/* formatPlace */.d)((0,model_catalog/* valuePlace */.FW)({ catalog, entry }))}`
        : `not in ${catalog.source.path}`;
    return [`  ${catalog.locale.name}: ${heading}`, ...[...facts, ...verdicts].map((line) => `    ${line}`)];
}
function findingLine({ key, rule, severity, problem, detail, place, isReported, byChecks, }) {
    const claim = `${key === '' ? place.file : 'It'} ${problem}.`;
    const parts = isReported ? [`${severity} ${rule}:`, claim, detail] : [`Not reported as ${rule}:`, claim];
    return [...parts, byChecks].filter(Boolean).join(' ');
}


/***/ }),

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
