export const id = 6104;
export const ids = [6104];
export const modules = {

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

/***/ 86104:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planUndefinedKeys: () => (/* binding */ planUndefinedKeys)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81066);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34692);
/* harmony import */ var _project_exemptions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14865);
/* harmony import */ var _project_parse_set_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16528);
/* harmony import */ var _project_sets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97268);
/* harmony import */ var _runtimes_new_key_homes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85504);
/* harmony import */ var _usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86671);
/* harmony import */ var _new_keys_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80354);










/** Puts each key that code lacks where the runtime will look for it, which may be a new file, or declines it. */
async function planUndefinedKeys(project, sets, usage) {
    const destinations = new Destinations(project, sets, usage);
    const keys = new Map();
    const declined = [];
    for (const set of sets) {
        for (const use of usage.get(set)?.undefinedUses ?? []) {
            if ((0,_project_exemptions_js__WEBPACK_IMPORTED_MODULE_6__/* .isIgnored */ .pi)(set.settings, 'UNDEFINED', set.reference.locale.name, use.key))
                continue;
            const destination = await destinations.of(use, set);
            if ('reason' in destination)
                declined.push({ written: use.written, place: use.place, ...destination });
            else
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(keys, destination.set, () => []).push(destination.key);
        }
    }
    return { plan: [...keys].flatMap(([set, own]) => (0,_new_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .planUndefined */ .Mk)(set, own)), declined };
}
class Destinations {
    #project;
    #chosen;
    #all;
    #usage;
    #made = new Map();
    constructor(project, chosen, usage) {
        this.#project = project;
        this.#chosen = chosen;
        this.#all = [...usage.keys()];
        this.#usage = usage;
    }
    async of(use, set) {
        if (use.isStray)
            return { reason: 'its function finds hardly any key in a set. Name one with --set.' };
        const homeBeside = (one) => this.#isNamedWithoutFile(one) ? undefined : one.runtime.code?.homeOfNewKey?.(use, one);
        const places = use.candidates.map((one) => homeBeside(one)?.template ?? (0,_runtimes_new_key_homes_js__WEBPACK_IMPORTED_MODULE_8__/* .templateOf */ .k)(one) ?? one);
        if (new Set(places).size > 1)
            return { reason: 'it fits several sets. Name one with --set.' };
        const home = homeBeside(set);
        if (!home && use.lacksLevel)
            return {
                reason: 'it is not known at which level of the files the program looks for it. Add it by hand.',
            };
        if (!home)
            return { set, key: use.key };
        const { key, template } = home;
        const looks = `${set.runtime.title} looks for it in`;
        const existing = this.#all.find((other) => isAt(home, other, set));
        if (existing && this.#chosen.includes(existing))
            return { set: existing, key };
        if (existing)
            return { reason: `${looks} the set ${existing.settings.name}, which --set leaves out.` };
        if (template === undefined)
            return { reason: `${looks} a file that no set has. Add it by hand.` };
        if (!this.#wouldBeRead(home, set)) {
            const path = (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withLocale */ .Lc)(template, set.reference.locale.name);
            return { reason: `${looks} ${path}, which no set has. Create the file, and give it a <set>.` };
        }
        const made = this.#made.get(template) ?? (await this.#newSet(home, template, set));
        this.#made.set(template, made);
        return { set: made, key };
    }
    /** Code that finds a set's keys without the name of its file has a way of its own to load it. */
    #isNamedWithoutFile(set) {
        const calls = this.#usage.get(set)?.calls ?? [];
        return (0,_usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .namesFileInKey */ .bN)(set) && calls.length > 0 && calls.every(({ use, name }) => use.key === name);
    }
    /** A file that the configuration does not cover would leave its key undefined on the next run. */
    #wouldBeRead({ template, group }, { settings }) {
        if (settings.isDiscovered)
            return true;
        if (group === undefined)
            return false;
        // The star of a pattern stands for the group, and only `**/*` for one in a folder.
        return this.#all.some(({ settings: other }) => other.group !== undefined &&
            other.template !== undefined &&
            (other.group.includes('/') || !group.includes('/')) &&
            withLast(other.template, other.group, group) === template);
    }
    async #newSet(home, template, like) {
        const { format, locales } = like.settings;
        const settings = {
            ...like.settings,
            name: home.group ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(template)),
            template,
            group: home.group,
            runtime: like.runtime.name,
            format: (home.format ?? format.name) === format.name ? format : { name: home.format ?? '', options: {} },
            locales: locales.map((locale) => ({
                ...locale,
                store: 'file',
                path: (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withLocale */ .Lc)(template, locale.name),
                found: true,
            })),
        };
        const files = await (0,_project_sets_js__WEBPACK_IMPORTED_MODULE_3__/* .readLocaleFiles */ .Mo)({ ...this.#project, sets: [settings] }, this.#project.snapshot);
        return (0,_project_parse_set_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSet */ .e)(this.#project, settings, files, { compat: false });
    }
}
/** The files of one group may be in any format. */
function isAt({ template, group }, other, beside) {
    if (template !== undefined && (0,_runtimes_new_key_homes_js__WEBPACK_IMPORTED_MODULE_8__/* .templateOf */ .k)(other) === template)
        return true;
    const folderOf = ({ reference }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname((0,_model_settings_js__WEBPACK_IMPORTED_MODULE_9__/* .fileOf */ .W7)(reference.locale) ?? '');
    return (0,_usage_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .groupOf */ .F8)(other) === group && other.runtime === beside.runtime && folderOf(other) === folderOf(beside);
}
function withLast(text, old, replacement) {
    const at = text.lastIndexOf(old);
    return text.slice(0, at) + replacement + text.slice(at + old.length);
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
