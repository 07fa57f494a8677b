export const id = 4913;
export const ids = [4913];
export const modules = {

/***/ 87294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  matchUsage: () => (/* binding */ matchUsage)
});

// EXTERNAL MODULE: ./src/usage/addresses.ts
var usage_addresses = __webpack_require__(86671);
// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/usage/matching/patterns.ts
var patterns = __webpack_require__(29960);
;// CONCATENATED MODULE: ./src/usage/indirect/possible-keys.ts
// The texts of a file that could be keys, whether or not its language is known.

const QUOTED = /(?<=["'`])[^"'`\n]{1,200}(?=["'`])/g;
const DOTTED = /(?<![\w.-])[\w-]{1,99}(?:\.[\w-]{1,99}){1,20}/g;
/** What follows a colon, a dash or a tag. The names of members are left out, since any catalog has keys there. */
const DATA_VALUE = /(?:[:=[,>]|^[ \t]{0,99}-)[ \t]{0,9}(?:"([^"\n]{1,200})"|'([^'\n]{1,200})'|([\w][\w./-]{0,200}))(?![\w./-]|[ \t]{0,9}:)|^[ \t]{0,99}"([^"\n]{1,200})",?\r?$/gm;
/** The text before the first variable of a string, in the ways of scripts, PHP, Ruby and `sprintf`. */
const HEAD = /(?<=["'`])[\w.:/-]{1,200}(?=\$\{|#\{|\{?\$\w|%[sd])/g;
const possibleKeysIn = (0,collections/* remembered */.HK)(({ kind, literals = [], source: { text } }) => {
    if (kind === 'data')
        return Array.from(text.matchAll(DATA_VALUE), (groups) => groups.slice(1).join(''));
    const whole = kind === 'unread' ? [...(text.match(QUOTED) ?? []), ...(text.match(DOTTED) ?? [])] : literals;
    // A text that code builds may become a key far from any call.
    const starts = (text.match(HEAD) ?? []).filter(isStartOfKey);
    return [...whole, ...starts];
});
/** As `state.` and `error_` are. */
function isStartOfKey(text) {
    return /^[a-z][\w.:/-]*[._]$/i.test(text);
}

;// CONCATENATED MODULE: ./src/usage/indirect/built-keys.ts
// Keys that code puts together from parts.





/** As `.title` and `_hint` are. */
const END_OF_KEY = /^[._-]\w[\w.-]{0,99}$/;
const JOINT = /::|[._-]/g;
const LONGEST_KEY = 200;
/** `${section}.title`, where some text of the scope is the section. `open` are the sets that a variable may mean. */
function recordKnownStarts(scope, open, ledgers) {
    const sets = scope.sets.filter((set) => open.has(set));
    if (sets.length === 0)
        return;
    // A text that a function is bound to stands for no key.
    const bound = new Set(scope.files.flatMap(({ scopes = [] }) => scopes));
    const texts = new Set(scope.files.flatMap(possibleKeysIn).filter((text) => !bound.has(text)));
    const endings = new Set([...texts].filter((text) => END_OF_KEY.test(text)));
    const qualified = qualifiedTexts(texts, scope);
    for (const set of sets) {
        const ledger = ledgers.get(set);
        const isBuiltAt = (key, joint) => {
            const start = key.slice(0, joint);
            if (!texts.has(start) && !qualified.get(set)?.has(start))
                return false;
            // A text of several levels is no group's name by chance.
            const isInnerGroup = key[joint] === '.' && start.includes('.') && !ledger?.hasMessage(start);
            return isInnerGroup || endings.has(key.slice(joint));
        };
        for (const key of set.reference.entries.keys())
            if (jointsIn(key.slice(0, LONGEST_KEY)).some((joint) => isBuiltAt(key, joint)))
                ledger?.use(key);
    }
}
/** `$type . '.title'` may be any key that ends so, and `$type . '.empty.' . $name` any that has this middle. */
function recordUnknownStarts({ files, sets }, ledgers) {
    if (!files.some(({ uses }) => uses.some(({ key, isPrefix }) => isPrefix && key === '')))
        return;
    const endings = new Set(files.flatMap((file) => file.keyEndings ?? []));
    const middles = new Set(files.flatMap((file) => file.keyMiddles ?? []));
    if (endings.size + middles.size === 0)
        return;
    const startsWithMiddle = (0,patterns/* startsWithAny */.EU)(middles);
    for (const set of sets) {
        const start = (0,usage_addresses/* namesFileInKey */.bN)(set) ? `::${(0,usage_addresses/* groupOf */.F8)(set)}.` : '';
        for (const key of (0,catalog/* distinctKeys */.Pb)(set).keys()) {
            const whole = (start + key).slice(-LONGEST_KEY);
            const rests = jointsIn(whole).map((joint) => whole.slice(joint));
            if (rests.some((rest) => endings.has(rest) || startsWithMiddle(rest)))
                ledgers.get(set)?.use(key);
        }
    }
}
/** The offsets at which two parts of a key may meet. */
function jointsIn(key) {
    return Array.from(key.matchAll(JOINT), ({ index }) => index);
}
/** The texts that name a set's file before a key, each in the terms of that set. */
function qualifiedTexts(texts, { directory }) {
    const bySet = new Map();
    for (const text of [...texts].filter((one) => /^[\w/-]+[.:][\w.-]+$/.test(one))) {
        for (const { set, key } of directory.allAddressesOf({ key: text }))
            if (key !== text)
                (0,collections/* getOrCreate */.Ic)(bySet, set, () => new Set()).add(key);
    }
    return bySet;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/usage/files/languages.ts
var languages = __webpack_require__(70384);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/runtimes/evidence.ts
var evidence = __webpack_require__(64200);
// EXTERNAL MODULE: ./src/plurals/suffixes.ts
var suffixes = __webpack_require__(62026);
;// CONCATENATED MODULE: ./src/usage/ledger.ts






const LONGEST_KEY_PREFIX = 200;
class Ledger {
    calls = [];
    undefinedUses = [];
    prefixes = new Set();
    /** The starts of keys that may lie below any key prefix. */
    unboundPrefixes = new Set();
    unreadUsers = [];
    /** Whether code was seen to put the name of the set's file before a key. */
    isNamedInKeys = false;
    #set;
    #keys;
    #prefixesByRest = new Map();
    #usedNames = new Set();
    #complete;
    #isInLibrary;
    #usedPatterns = new Set();
    #patterns;
    #used;
    #startsAsBuilt;
    constructor(set, { keyPrefixes, isInLibrary, complete }) {
        this.#isInLibrary = isInLibrary;
        this.#set = set;
        this.#keys = (0,usage_addresses/* keysByName */.nm)(set);
        this.#complete = complete;
        for (const name of keyPrefixes.size > 0 ? this.#keys.keys() : []) {
            for (const { index } of name.slice(0, LONGEST_KEY_PREFIX).matchAll(/\./g)) {
                const prefix = name.slice(0, index);
                if (keyPrefixes.has(prefix))
                    (0,collections/* getOrCreate */.Ic)(this.#prefixesByRest, name.slice(index + 1), () => []).push(prefix);
            }
        }
    }
    has(name) {
        return this.#keys.has(name);
    }
    /** Whether it names one message, and not a whole group. */
    hasMessage(name) {
        return this.keysOf(name).some((key) => !/\.(?!other$)/.test(key.slice(name.length)));
    }
    /** The keys that a name stands for. */
    keysOf(name) {
        return this.#keys.get(name) ?? [];
    }
    /** The key prefixes below which the set has a name. */
    prefixesAbove(name) {
        return this.#prefixesByRest.get(name) ?? [];
    }
    /** Returns whether the set has it. The empty name stands for the whole set. */
    use(name) {
        if (name === '')
            this.useAll();
        else if (this.has(name))
            this.#usedNames.add(name);
        return name === '' || this.has(name);
    }
    useAll() {
        this.prefixes.add('');
    }
    /** Uses all names that fit, and returns whether there may be one. */
    usePattern(pattern) {
        if (this.#usedPatterns.has(pattern))
            return true;
        this.#patterns ??= new patterns/* PatternIndex */.hb([...this.#keys.keys()]);
        const names = this.#patterns.fitting(pattern) ?? [''];
        for (const name of names)
            this.use(name);
        if (names.length > 0)
            this.#usedPatterns.add(pattern);
        return names.length > 0;
    }
    /** A text that may be a key counts only when it names one message. */
    mention(text) {
        const prefixes = this.unboundPrefixes.has('') ? this.prefixesAbove(text) : [];
        for (const name of [text, ...prefixes.map((prefix) => `${prefix}.${text}`)])
            if (this.hasMessage(name))
                this.use(name);
    }
    isLibraryKey(key) {
        return !this.#isInLibrary && (this.#set.runtime.code?.isLibraryKey?.(key, this.#set) ?? false);
    }
    unreadFiles() {
        this.#complete();
        return this.unreadUsers;
    }
    isUsed(key) {
        const set = this.#set;
        if (this.unreadFiles().length > 0)
            return true;
        if (isOutOfScannersReach(set) && this.#usedNames.size === 0)
            return true;
        if (mayBeImportedModule(key, set))
            return true;
        const { code } = set.runtime;
        if (code?.frameworkKeys?.test((0,usage_addresses/* namesFileInKey */.bN)(set) ? `${(0,usage_addresses/* groupOf */.F8)(set)}.${key}` : key))
            return true;
        if (this.calls.length === 0 && code?.mayBeReadAsData?.(set))
            return true;
        if (code?.looksUpItself?.(key, set) || this.isLibraryKey(key))
            return true;
        return this.isNamed(key);
    }
    isNamed(key) {
        this.#complete();
        this.#used ??= new Set([...this.#usedNames].flatMap((name) => this.keysOf(name)));
        // A program may add the suffix of a plural form itself, where its runtime does not.
        return this.#used.has(key) || this.#usedNames.has((0,suffixes/* withoutPluralSuffix */.u)(key)) || this.#mayBeBuilt(key);
    }
    #mayBeBuilt(key) {
        this.#startsAsBuilt ??= this.#testOfStarts();
        return this.#startsAsBuilt(key);
    }
    #testOfStarts() {
        const startsWithPrefix = (0,patterns/* startsWithAny */.EU)(this.prefixes);
        const startsAsUnbound = (0,patterns/* startsWithAny */.EU)(new Set([...this.unboundPrefixes].filter(Boolean)));
        const unbound = new Set([...this.#prefixesByRest]
            .filter(([rest]) => startsAsUnbound(rest))
            .flatMap(([rest, prefixes]) => prefixes.map((prefix) => `${prefix}.${rest}`)));
        return (key) => unbound.has(key) || startsWithPrefix(key);
    }
}
/** The keys below it are in another file, and code names only those. */
function mayBeImportedModule(key, { reference, catalogs }) {
    return (0,languages/* isScript */.Kh)((0,settings/* fileOf */.W7)(reference.locale) ?? '') && catalogs.some(({ entries }) => entries.get(key)?.opaque);
}
function isOutOfScannersReach({ runtime, format }) {
    return runtime.code?.isUnscanned ?? format.traits?.isReadByPlatform ?? false;
}

;// CONCATENATED MODULE: ./src/usage/matching/relations.ts


/** Which packages of a project end up in one program, going by their manifests and imports. */
class Relations {
    /** Each package with itself and all that it loads, directly or not. */
    #loaded = new Map();
    /** Those that were scanned whole and have no call. Their texts are there for others. */
    #withoutCalls;
    constructor(code) {
        const all = code[0]?.packages.all ?? [];
        const byName = new Map(all.flatMap((one) => one.names.map((name) => [name, one])));
        const direct = new Map(all.map((one) => [one, new Set(one.dependencies.flatMap((name) => byName.get(name) ?? []))]));
        const folders = [...new Set(code.map(({ folder }) => folder))];
        this.#withoutCalls = new Set(all.filter((one) => folders.some((folder) => one.folder.startsWith(folder))));
        for (const file of all.length > 1 ? code : []) {
            const own = file.packages.of(file.source.path);
            if (file.uses.length > 0)
                this.#withoutCalls.delete(own);
            for (const imported of importsOf(file, byName))
                (0,collections/* getOrCreate */.Ic)(direct, own, () => new Set()).add(imported);
        }
        for (const start of all) {
            const loaded = new Set([start]);
            // A path to a file of the workspace, such as its settings, loads none of its other members.
            for (const one of loaded)
                for (const next of direct.get(one) ?? [])
                    if (!holds(next, one))
                        loaded.add(next);
            this.#loaded.set(start, loaded);
        }
    }
    dependsOn(one, other) {
        return one !== other && (this.#loaded.get(one)?.has(other) ?? false);
    }
    /** Whether one package has, holds or loads the texts of another, or lies in it. */
    isMadeFor(code, texts) {
        return holds(code, texts) || holds(texts, code) || this.dependsOn(code, texts);
    }
    /** Whether the code of one package may use the texts of another. */
    runTogether(code, texts) {
        if (this.isMadeFor(code, texts) || code.isLibrary || texts.isLibrary)
            return true;
        if (this.#withoutCalls.has(texts))
            return true;
        return [...this.#loaded.values()].some((loaded) => loaded.has(code) && loaded.has(texts));
    }
}
function holds(outer, inner) {
    return inner.folder.startsWith(outer.folder);
}
/** A name without a slash is too often a plain word. */
function importsOf({ literals = [], source, packages }, byName) {
    return literals.flatMap((text) => {
        if (/^\.\.\/\S{1,200}$/.test(text))
            return packages.of(external_node_path_.posix.join(external_node_path_.posix.dirname(source.path), text, '_'));
        return text.startsWith('@') ? (byName.get(text.split('/', 2).join('/')) ?? []) : [];
    });
}

;// CONCATENATED MODULE: ./src/usage/matching/scope.ts








/** Fewer keys that only another language's sets have may be chance, unless the files are scripts. */
const KEYS_THAT_PROVE_USE = 3;
function scopesOf(code, ledgers) {
    const relations = new Relations(code);
    const stated = new Set(code.flatMap(({ sets }) => sets ?? []));
    const groups = (0,collections/* groupBy */.$z)(code, ({ packages, source: { path }, sets, kind }) => [packages.of(path).folder, (0,languages/* programmingLanguageOf */.Pn)(path), kind, ...(sets ?? [])].join('\0'));
    return [...groups.values()].flatMap((files) => {
        const [file] = files;
        if (!file)
            return [];
        const { related, nearest, others } = setsAround(file, [...ledgers.keys()], relations, stated);
        const native = related.filter((set) => isNative(file, set));
        const foreign = [...related.filter((set) => !native.includes(set)), ...others];
        const borrowed = borrowedBy(files, native, foreign, ledgers);
        const isUsable = (set) => native.length === 0 || native.includes(set) || borrowed.includes(set);
        const sets = [...ledgers.keys()].filter((set) => (related.includes(set) || others.includes(set)) && isUsable(set));
        const directory = new usage_addresses/* Directory */.__(sets);
        const own = file.packages.of(file.source.path);
        const isMadeFor = (set) => nearest.includes(set) || relations.isMadeFor(own, file.packages.of(pathOfSet(set) ?? ''));
        const used = [...native, ...borrowed];
        const homes = used.every(isMadeFor) || findsMostKeys(files, directory, ledgers) ? used : used.filter(isMadeFor);
        return { files, sets, directory, homes, nearest };
    });
}
function pathOfSet({ reference }) {
    const path = (0,settings/* fileOf */.W7)(reference.locale);
    return path && external_node_path_.posix.normalize(path);
}
function isNative({ source, sets }, set) {
    if (isOutOfScannersReach(set) && !sets?.includes(set.settings.name))
        return false;
    return !(0,evidence/* isKnown */.qE)(set) || (0,languages/* isWrittenFor */.BJ)(source.path, set.runtime) !== false;
}
/** `others` are for code that has no texts of its own, and so may use anyone's. */
function setsAround(file, all, relations, stated) {
    const own = file.packages.of(file.source.path);
    const packageOf = (set) => file.packages.of(pathOfSet(set) ?? '');
    const inPackage = all.filter((set) => packageOf(set) === own);
    const isRelated = (set) => relations.runTogether(own, packageOf(set));
    // A folder that holds several applications says nothing of which is whose.
    const isAboutPackage = inPackage.length === 0 || file.folder.startsWith(own.folder);
    const named = all.filter((set) => file.sets?.includes(set.settings.name) && (isAboutPackage || isRelated(set)));
    const isAnothers = (set) => named.length > 0 && stated.has(set.settings.name) && !relations.dependsOn(own, packageOf(set));
    const related = all.filter((set) => named.includes(set) || (isRelated(set) && !isAnothers(set)));
    const hasOwn = named.length > 0 || inPackage.some((set) => isNative(file, set));
    const others = all.filter((set) => !related.includes(set) && !hasOwn);
    return { related, nearest: named.length > 0 ? named : inPackage, others };
}
/** A library may have a function and texts of its own, and share a few keys with its host by chance. */
function findsMostKeys(files, directory, ledgers) {
    const uses = files.flatMap((file) => file.uses).filter(({ isPrefix }) => !isPrefix);
    const found = uses.filter((use) => directory.allAddressesOf(use).some(({ set, key }) => ledgers.get(set)?.has(key)));
    return found.length * 2 > uses.length;
}
/** The sets of other runtimes or packages that the files are seen to use, as scripts may use Laravel's. */
function borrowedBy(files, native, foreign, ledgers) {
    const [file] = files;
    if (!file || foreign.length === 0)
        return [];
    const ownerOf = (set) => `${set.runtime.name}\0${file.packages.of(pathOfSet(set) ?? '').folder}`;
    const directory = new usage_addresses/* Directory */.__([...native, ...foreign]);
    const keysByOwner = new Map();
    for (const use of files.flatMap(({ uses }) => uses)) {
        const hits = directory.allAddressesOf(use).filter(({ set, key }) => ledgers.get(set)?.has(key));
        if (hits.some(({ set }) => native.includes(set)))
            continue;
        for (const { set } of hits)
            (0,collections/* getOrCreate */.Ic)(keysByOwner, ownerOf(set), () => new Set()).add(use.key);
    }
    const needed = native.length === 0 || (0,languages/* isScript */.Kh)(file.source.path) ? 1 : KEYS_THAT_PROVE_USE;
    return foreign.filter((set) => (keysByOwner.get(ownerOf(set))?.size ?? 0) >= needed);
}

;// CONCATENATED MODULE: ./src/usage/indirect/loaded-sets.ts
// Some code loads a set as a plain table, such as the names of countries, and picks from it without any call.




const LAST_FOLDER = /(?:^|\/)([^/\s]{1,99})\/(?:[^/\s]{1,40}\.\w{2,5})?$/;
const MEMBER_CHAIN = /(?<![\w.'"`])\w{1,99}(?:\??\.\w{1,99}){1,10}/g;
function recordLoadedSets(code, scopes, ledgers) {
    recordNamedFolders(code, ledgers);
    recordOpenedFiles(code, ledgers);
    for (const { files, sets } of scopes) {
        for (const set of sets) {
            const ledger = ledgers.get(set);
            if (ledger)
                for (const file of files.filter((one) => importsSet(one, set)))
                    recordMembers(file, ledger);
        }
    }
}
/** A script names a folder of sets, and no call finds a key in it. */
function recordNamedFolders(code, ledgers) {
    const texts = code.flatMap(({ source, literals = [] }) => ((0,languages/* isScript */.Kh)(source.path) ? literals : []));
    const named = new Set(texts.flatMap((text) => LAST_FOLDER.exec(text)?.[1] ?? []));
    for (const [folder, sets] of (0,collections/* groupBy */.$z)([...ledgers], ([set]) => external_node_path_.posix.dirname(pathOfSet(set) ?? ''))) {
        const isCalled = sets.some(([, ledger]) => ledger.calls.length > 0);
        if (!isCalled && named.has(external_node_path_.posix.basename(folder)))
            for (const [, ledger] of sets)
                ledger.useAll();
    }
}
/** A program that is no script opens a set's file by its name, and calls for none of its keys. */
function recordOpenedFiles(code, ledgers) {
    const texts = code.flatMap(({ source, literals = [] }) => ((0,languages/* isScript */.Kh)(source.path) ? [] : literals));
    const names = new Set(texts.map((text) => external_node_path_.posix.basename(text)));
    for (const [set, ledger] of ledgers) {
        const path = pathOfSet(set);
        if (path && ledger.calls.length === 0 && names.has(external_node_path_.posix.basename(path)))
            ledger.useAll();
    }
}
function importsSet({ source, literals = [] }, set) {
    const name = external_node_path_.posix.basename(pathOfSet(set) ?? '');
    const namesFile = (text) => text === name || text.endsWith(`/${name}`);
    return name !== '' && (0,languages/* isScript */.Kh)(source.path) && literals.some(namesFile);
}
/** `messages.app.name`, or `app.name` once `app` is taken out of the file's object. */
function recordMembers({ source }, ledger) {
    for (const chain of new Set(source.text.match(MEMBER_CHAIN))) {
        const levels = chain.split(/\??\./);
        const names = [levels, levels.slice(1)].flatMap((path) => [path, path.slice(0, -1)]);
        const name = names.map((path) => path.join('.')).find((one) => one.includes('.') && ledger.has(one));
        if (name !== undefined)
            ledger.use(name);
    }
}

;// CONCATENATED MODULE: ./src/usage/indirect/texts.ts


/** A variable key may hold any text of the project, even one that a server or a data file sends. */
function recordTexts(scopes, open, ledgers) {
    const directory = new usage_addresses/* Directory */.__([...ledgers.keys()]);
    for (const { files, sets } of scopes) {
        const isUnread = files.some(({ kind }) => kind === 'unread');
        if (open.size === 0 && !isUnread)
            continue;
        const inReach = new Set(sets);
        const called = new Set(files.flatMap(({ uses }) => uses.map(({ key }) => key)));
        // What a call names is translated on the spot, and so is not sent to another application.
        const mayReach = (set, text) => inReach.has(set) ? open.has(set) || isUnread : open.has(set) && !called.has(text);
        for (const text of new Set(files.flatMap(possibleKeysIn))) {
            for (const { set, key } of directory.allAddressesOf({ key: text })) {
                if (key === '' && !text.endsWith('.'))
                    continue;
                if (!mayReach(set, text))
                    continue;
                for (const name of set.runtime.code?.keysForText?.(key) ?? [key])
                    ledgers.get(set)?.mention(name);
                if (isStartOfKey(text))
                    ledgers.get(set)?.prefixes.add(key);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/usage/indirect/unread-files.ts



/** Notes with each set the files that no scanner reads, and that may use any key of it. */
function recordUnreadFiles({ files, sets, directory }, ledgers) {
    for (const file of files.filter(({ kind }) => kind === 'unread')) {
        const { path } = file.source;
        const named = setsNamedBy(file, directory, ledgers);
        const translates = (0,languages/* seemsToTranslate */.nl)(file.source.text);
        // Such a template asks Python's gettext, whatever else stands beside it.
        const isDjango = /\{% load [\w ]{0,99}\bi18n\b/.test(file.source.text);
        for (const set of sets) {
            const isInItsLanguage = (0,languages/* isWrittenFor */.BJ)(isDjango ? `${path}.py` : path, set.runtime) !== false;
            const isItsProgram = isOutOfScannersReach(set) && !(0,languages/* isTemplate */.Fl)(path);
            if (isInItsLanguage && (translates || isItsProgram || named.has(set)))
                ledgers.get(set)?.unreadUsers.push(path);
        }
    }
}
/** A key of one word is in many a file by chance. */
function setsNamedBy(file, directory, ledgers) {
    const dotted = new Set(possibleKeysIn(file).filter((text) => /\w\.\w/.test(text)));
    const addresses = [...dotted].flatMap((key) => directory.allAddressesOf({ key }));
    return new Set(addresses.filter(({ set, key }) => ledgers.get(set)?.hasMessage(key)).map(({ set }) => set));
}

;// CONCATENATED MODULE: ./src/usage/indirect/index.ts




function recordIndirectUses(code, scopes, ledgers) {
    const open = setsOpenToVariables(scopes, ledgers);
    for (const scope of scopes) {
        recordKnownStarts(scope, open, ledgers);
        recordUnknownStarts(scope, ledgers);
        recordUnreadFiles(scope, ledgers);
    }
    recordTexts(scopes, open, ledgers);
    recordLoadedSets(code, scopes, ledgers);
}
/** The sets that a key in a variable may mean. */
function setsOpenToVariables(scopes, ledgers) {
    return new Set([
        ...scopes.filter(({ files }) => files.some(hasVariableKey)).flatMap(({ sets }) => sets),
        ...[...ledgers.keys()].filter(({ runtime }) => runtime.code?.keysForText !== undefined),
    ]);
}
function hasVariableKey({ uses }) {
    return uses.some(({ key, isPrefix, isOptional }) => isOptional === true || (isPrefix && key === ''));
}

// EXTERNAL MODULE: ./src/messages/included-keys.ts
var included_keys = __webpack_require__(14547);
// EXTERNAL MODULE: ./src/model/entry.ts
var entry = __webpack_require__(4165);
;// CONCATENATED MODULE: ./src/usage/indirect/references.ts



const KEY_IN_BRACES = /(?<=\{\{ ?)[\w-]+(?:\.[\w-]+)+(?= ?\}\})/g;
/** A message that another includes is used. */
function recordReferences(ledgers) {
    const directory = new usage_addresses/* Directory */.__([...ledgers.keys()]);
    for (const key of new Set([...ledgers.keys()].flatMap(referencesIn)))
        for (const address of directory.allAddressesOf({ key }))
            ledgers.get(address.set)?.mention(address.key);
}
/** The keys that messages include, as in `$t(other)`, `@:other` and Transloco's `{{group.other}}`. */
function referencesIn({ catalogs, dialect }) {
    const texts = catalogs.flatMap(({ entries }) => Array.from(entries.values(), entry/* textOf */.b6).filter((text) => /\$t\(|@[.:]|\{\{/.test(text)));
    return texts.flatMap((text) => [...(0,included_keys/* includedKeysIn */.i)(text, dialect), ...(text.match(KEY_IN_BRACES) ?? [])]);
}

;// CONCATENATED MODULE: ./src/usage/matching/fallback-groups.ts
// A program may name groups in which its runtime looks for each key that the stated group lacks.



const NAMESPACE = /^[\w/-]+:(?=\S)/;
const fallback_groups_QUOTED = /["'`]([\w./-]+)["'`]/g;
/** Where else a key with a namespace is looked up. */
function fallbackAddressesOf({ key, namespaces }, scope) {
    if (!namespaces && !NAMESPACE.test(key))
        return [];
    return fallbackSetsOf(scope).map((set) => ({ set, key: key.replace(NAMESPACE, '') }));
}
const fallbackSetsOf = (0,collections/* remembered */.HK)(({ files, sets }) => {
    const options = new Set(sets.flatMap(({ runtime }) => runtime.code?.fallbackGroupsOption ?? []));
    return [...options].flatMap((option) => {
        const setting = new RegExp(String.raw `^[^/*\n]{0,200}\b${option}: ?(\[[^\]]{0,500}|[^\s,}]{1,99})`, 'm');
        const values = files
            .filter(({ source }) => (0,languages/* isScript */.Kh)(source.path) && source.text.includes(option))
            .flatMap(({ source }) => setting.exec(source.text)?.[1] ?? [])
            .filter((value) => value !== 'false');
        const named = new Set(values.flatMap((value) => Array.from(value.matchAll(fallback_groups_QUOTED), ([, name]) => name)));
        // A variable may hold any of them.
        const isOpen = values.some((value) => /\w/.test(value.replace(fallback_groups_QUOTED, '')));
        return sets.filter((set) => set.runtime.code?.fallbackGroupsOption === option && (isOpen || named.has((0,usage_addresses/* groupOf */.F8)(set))));
    });
});

;// CONCATENATED MODULE: ./src/usage/matching/calls.ts
// Gives each call of a file to the sets that have its key.






/** Returns the uses whose keys no set has. */
function recordCalls(file, scope, matching) {
    const { ledgers, runtimes } = matching;
    const ownPrefixes = new Set(keyPrefixesOf(file));
    const found = [];
    const lacking = [];
    const lenders = scope.sets.filter(({ runtime }) => runtime.code?.handsGroupsToScripts && (0,languages/* isScript */.Kh)(file.source.path));
    const usePattern = (pattern, sets = scope.sets) => sets.filter((set) => ledgers.get(set)?.usePattern(pattern)).length > 0;
    for (const use of file.uses) {
        if (use.pattern !== undefined)
            usePattern(use.pattern);
        const addresses = addressesOf(use, scope, matching).filter((one) => !lacksFileName(use, one, file));
        if (use.isPrefix) {
            if (use.key !== '')
                usePattern(`${patterns/* GAP */.Rd}.${use.key}${patterns/* GAP */.Rd}`, lenders);
            for (const { set, key } of use.key === '' ? [] : addresses)
                ledgers.get(set)?.prefixes.add(key);
            for (const set of use.isUnbound ? scope.sets : [])
                ledgers.get(set)?.unboundPrefixes.add(use.key);
            continue;
        }
        const certain = addresses.filter(({ set, key }) => ledgers.get(set)?.use(key));
        const possible = use.isUnbound ? addressesBelow(ownPrefixes, use, scope, ledgers) : [];
        const hits = [...certain, ...possible.filter(({ set, key }) => ledgers.get(set)?.use(key))];
        for (const { set, key: name, isMounted } of hits) {
            const ledger = ledgers.get(set);
            const isAmbiguous = hits.length > 1 || certain.length === 0;
            ledger?.calls.push({ use, file, name, keys: ledger.keysOf(name), isAmbiguous });
            if (ledger && (isMounted || use.key === `${(0,usage_addresses/* groupOf */.F8)(set)}.${name}`))
                ledger.isNamedInKeys = true;
            found.push(set);
        }
        if (hits.length > 0 || use.fallbacks?.some((one) => usePattern(one)))
            continue;
        if (usePattern(`${patterns/* GAP */.Rd}.${use.key}`, lenders))
            continue;
        if (!use.isOptional && use.key !== '')
            lacking.push(use);
    }
    const favourite = [...(0,collections/* groupBy */.$z)(found, (set) => set)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
    const around = { file, scope, favourite, ledgers, runtimes };
    return file.mayBeForeign ? [] : lacking.map((use) => ({ use, around }));
}
/** Code that names another package's namespace, and has none of that name, means that package. */
function addressesOf(use, scope, { everything, ledgers }) {
    const { stated = [], others = [] } = scope.directory.addressesOf(use) ?? {};
    const namesOwner = use.namespaces !== undefined || use.key.includes(':');
    const afar = namesOwner && stated.length === 0 ? everything.addressesOf(use)?.stated : undefined;
    const own = [...(afar ?? stated), ...others];
    const isFound = own.some(({ set, key }) => ledgers.get(set)?.has(key));
    return isFound && !use.isPrefix ? own : [...own, ...fallbackAddressesOf(use, scope)];
}
/** `__('title')` does not reach the `title` of `shop.php`. A wrapper or a script may be bound to that file. */
function lacksFileName(use, { set, key }, { source }) {
    if (key !== use.key || use.isUnbound || use.namespaces)
        return false;
    return (0,usage_addresses/* namesFileInKey */.bN)(set) && (0,evidence/* isKnown */.qE)(set) && (0,languages/* isWrittenFor */.BJ)(source.path, set.runtime) === true;
}
/** A file that names no namespace got its function from another, which may have bound it to any. */
function addressesBelow(prefixes, use, scope, ledgers) {
    return scope.sets.flatMap((set) => {
        const below = ledgers.get(set)?.prefixesAbove(use.key) ?? [];
        const keys = below
            .filter((one) => prefixes.size === 0 || prefixes.has(one))
            .map((one) => `${one}.${use.key}`);
        return [...(use.namespaces ? [use.key] : []), ...keys].map((key) => ({ set, key }));
    });
}
/** Without the namespace that one may start with. */
function keyPrefixesOf({ scopes = [] }) {
    return scopes.flatMap((scope) => [scope.slice(scope.indexOf(':') + 1), scope.replace(':', '.')]);
}

// EXTERNAL MODULE: ./src/runtimes/shopware.ts
var shopware = __webpack_require__(14788);
// EXTERNAL MODULE: ./src/usage/code.ts + 3 modules
var code = __webpack_require__(59951);
;// CONCATENATED MODULE: ./src/usage/matching/package-names.ts


/** Fewer keys that both a dependency and the project have may be chance. */
const KEYS_THAT_PROVE_NAME = 3;
/**
 * The addresses of a `shop::cart.title` in the sets that go by the name `shop` although no path tells so. A package
 * registers its name at run time, so the proof is that one folder has most of the keys that code names under it.
 */
function inOwnPackage(key, addresses, scope, ledgers) {
    const name = packageOf(key);
    if (name === undefined)
        return [];
    const folders = foldersByName(ledgers)(scope).get(name);
    return addresses.filter((address) => address.key !== key && folders?.includes(folderOf(address.set)));
}
const foldersByName = (0,collections/* remembered */.HK)((ledgers) => (0,collections/* remembered */.HK)(({ files, directory }) => {
    const tallies = new Map();
    const whole = files.flatMap(({ uses }) => uses).filter(({ isPrefix }) => !isPrefix);
    for (const key of new Set(whole.map((use) => use.key))) {
        const name = packageOf(key);
        if (name === undefined)
            continue;
        const tally = (0,collections/* getOrCreate */.Ic)(tallies, name, () => ({ all: 0, byFolder: new Map() }));
        const hits = directory.allAddressesOf({ key }).filter((one) => ledgers.get(one.set)?.has(one.key));
        tally.all++;
        for (const folder of new Set(hits.map(({ set }) => folderOf(set))))
            tally.byFolder.set(folder, (tally.byFolder.get(folder) ?? 0) + 1);
    }
    return new Map(Array.from(tallies, ([name, { all, byFolder }]) => {
        const proven = [...byFolder].filter(([, hits]) => hits >= KEYS_THAT_PROVE_NAME && hits * 2 > all);
        return [name, proven.map(([folder]) => folder)];
    }));
}));
function packageOf(key) {
    return /^([\w-]+)::/.exec(key)?.[1];
}
/** The one above the folders of the locales. */
function folderOf({ reference: { locale } }) {
    return `/${(0,settings/* fileOf */.W7)(locale) ?? ''}`.split(`/${locale.name}/`, 1).join('');
}

;// CONCATENATED MODULE: ./src/usage/matching/undefined-uses.ts








/** Records the use with the set that should have its key, unless something else may define it. */
function recordUndefined(use, around) {
    const { file, scope, ledgers } = around;
    const all = scope.directory.addressesOf(use);
    const others = all?.others.filter(isComplete) ?? [];
    const stated = [
        ...(all?.stated.filter(isComplete) ?? []),
        ...inOwnPackage(use.key, others, scope, ledgers),
    ];
    if (stated.length === 0 && /^[\w-]+::/.test(use.key))
        return;
    // What an index module imports is not unread, where it is a set of its own.
    const mounted = others.filter(({ isMounted }) => isMounted).slice(0, 1);
    const meant = [stated, mounted, others].find(({ length }) => length > 0) ?? [];
    if (meant.some(mayBeUnread) || isFrameworkKey(use, around))
        return;
    if (use.namespaces && stated.length === 0 && scope.sets.every(isNamespace))
        return;
    const choices = stated.length > 0
        ? nearestOfFirstName(stated, scope)
        : likeliest(possibleHomes(use, others, around), around);
    const [home] = choices;
    if (!home || isPlatformKey(home, ledgers) || ledgers.get(home.set)?.isLibraryKey(home.key))
        return;
    if (isInGroupOfDependency(home, around))
        return;
    ledgers.get(home.set)?.undefinedUses.push({
        key: home.key,
        written: use.key,
        place: file.source.placeAt(use.offset),
        line: (0,code/* lineAt */.m)(file, use.offset),
        isGuess: choices.length > 1,
        candidates: choices.map(({ set }) => set),
        namespaces: use.namespaces,
        isUnbound: use.isUnbound,
    });
}
function isInGroupOfDependency(address, { file, ledgers }) {
    if (!address.set.runtime.code?.librariesHaveOwnGroups || hasFirstLevel(address, ledgers))
        return false;
    const { dependencies } = file.packages.of(file.source.path);
    return dependencies.some((name) => address.key.startsWith(`${name.replaceAll('-', '_')}.`));
}
function isComplete({ set }) {
    return !set.runtime.code?.overridesDependency?.(set);
}
/** A file that does not parse may have the key, and so may a spread. */
function mayBeUnread({ set, key }) {
    return set.catalogs.some(({ state }) => state === 'broken') || (0,catalog/* mayHaveUnread */.lV)(set.reference, key);
}
/** Where each set is a namespace, one without a set is a dependency's. */
function isNamespace(set) {
    return (0,usage_addresses/* groupOf */.F8)(set) !== set.settings.name || Boolean(set.settings.group);
}
/** Where no set's runtime is known, any whose programs have such files may be at work. */
function isFrameworkKey({ key }, { file, scope, runtimes }) {
    const sets = scope.homes.length > 0 ? scope.homes : scope.sets;
    const possible = sets.some(evidence/* isKnown */.qE) ? [] : runtimes.filter((one) => (0,languages/* isWrittenFor */.BJ)(file.source.path, one));
    return [...sets.map(({ runtime }) => runtime), ...possible].some(({ code }) => code?.frameworkKeys?.test(key));
}
function nearestOfFirstName(stated, { nearest }) {
    const [first] = stated;
    const near = stated.find(({ set }) => first && (0,usage_addresses/* groupOf */.F8)(set) === (0,usage_addresses/* groupOf */.F8)(first.set) && nearest.includes(set));
    return near ? [near] : stated.slice(0, 1);
}
/** `cart.title` belongs in `cart.json` as `title`, where the program is seen to load each file under its name. */
function possibleHomes({ key }, addresses, { scope, ledgers }) {
    const inReach = addresses.filter(({ set }) => scope.homes.includes(set));
    const grouped = inReach.filter((one) => (one.isMounted === true || key === `${(0,usage_addresses/* groupOf */.F8)(one.set)}.${one.key}`) &&
        ledgers.get(one.set)?.isNamedInKeys);
    if (grouped.length > 0)
        return grouped;
    // A package that does not name keys as a set's other users do has texts of its own.
    const fits = ({ set }) => scope.nearest.includes(set) || !ledgers.get(set)?.isNamedInKeys || key.includes('.');
    return inReach.filter((one) => one.key === key && fits(one));
}
/** The sets that an unknown key fits best. */
function likeliest(addresses, { file, scope, favourite, ledgers, runtimes }) {
    const defaultGroups = runtimes.flatMap(({ code }) => code?.defaultGroups ?? []);
    const tests = [
        ({ set }) => file.sets?.includes(set.settings.name) ?? false,
        ({ set }) => !isOutOfScannersReach(set) || set === favourite,
        ({ set }) => !(0,usage_addresses/* namesFileInKey */.bN)(set) || set.settings.group === undefined,
        (address) => hasFirstLevel(address, ledgers),
        ({ set }) => scope.nearest.includes(set),
        ({ set }) => set === favourite,
        ({ set }) => defaultGroups.includes((0,usage_addresses/* groupOf */.F8)(set)),
    ];
    return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), addresses);
}
function hasFirstLevel({ set, key }, ledgers) {
    return ledgers.get(set)?.has(key.split('.', 1).join('')) ?? false;
}
function isPlatformKey(address, ledgers) {
    return (0,shopware/* holdsShopwareSnippets */.UO)(address.set) && !hasFirstLevel(address, ledgers);
}

;// CONCATENATED MODULE: ./src/usage/match.ts







/** What the code makes of each set. Without `withReferences`, a message that includes another is no use of it. */
function matchUsage(sets, code, runtimes, { withReferences = true } = {}) {
    const keyPrefixes = new Set(code.flatMap(keyPrefixesOf));
    const ledgers = new Map(sets.map((set) => {
        const isInLibrary = code[0]?.packages.of(pathOfSet(set) ?? '').isLibrary ?? false;
        return [set, new Ledger(set, { keyPrefixes, isInLibrary, complete })];
    }));
    const scopes = scopesOf(code, ledgers);
    const everything = new usage_addresses/* Directory */.__(sets);
    const scopeOfFile = new Map(scopes.flatMap((scope) => scope.files.map((file) => [file, scope])));
    const lacking = code.flatMap((file) => {
        const scope = scopeOfFile.get(file);
        return scope ? recordCalls(file, scope, { ledgers, everything, runtimes }) : [];
    });
    // Where a key belongs is told by all other calls, and so comes after them.
    for (const { use, around } of lacking)
        recordUndefined(use, around);
    let isComplete = false;
    /** Waits until someone asks what is unused, which most runs never do. */
    function complete() {
        if (isComplete)
            return;
        isComplete = true;
        if (withReferences)
            recordReferences(ledgers);
        recordIndirectUses(code, scopes, ledgers);
    }
    return ledgers;
}


/***/ }),

/***/ 29960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ startsWithAny),
/* harmony export */   Rd: () => (/* binding */ GAP),
/* harmony export */   hb: () => (/* binding */ PatternIndex)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** In a pattern, this stands for any text that is known only at run time. */
const GAP = '*';
/** Keeps the work bounded. Past it, every pattern is taken to fit. */
const MOST_COMPARISONS = 20_000_000;
const firstLevelOf = (name) => name.split('.', 1).join('');
const lastLevelOf = (name) => name.slice(name.lastIndexOf('.') + 1);
/** Finds the names that fit a pattern such as `users.*.title`. */
class PatternIndex {
    #names;
    #byFirstLevel;
    #byLastLevel;
    #answers = new Map();
    #comparisons = 0;
    constructor(names) {
        this.#names = names;
        this.#byFirstLevel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(names, firstLevelOf);
        this.#byLastLevel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(names, lastLevelOf);
    }
    /** Nothing when there are too many patterns to tell. */
    fitting(pattern) {
        if (!this.#answers.has(pattern) && this.#comparisons < MOST_COMPARISONS) {
            const [candidates, pieces] = [this.#candidatesFor(pattern), pattern.split(GAP)];
            this.#comparisons += candidates.length;
            this.#answers.set(pattern, candidates.filter((name) => fits(name, pieces)));
        }
        return this.#answers.get(pattern);
    }
    #candidatesFor(pattern) {
        const [first, last] = [firstLevelOf(pattern), lastLevelOf(pattern)];
        if (!last.includes(GAP))
            return this.#byLastLevel.get(last) ?? [];
        return first.includes(GAP) ? this.#names : (this.#byFirstLevel.get(first) ?? []);
    }
}
function fits(name, [first = '', ...others]) {
    const last = others.pop();
    if (last === undefined)
        return name === first;
    if (!name.startsWith(first) || !name.endsWith(last))
        return false;
    let at = first.length;
    for (const piece of others) {
        const found = name.indexOf(piece, at);
        if (found === -1)
            return false;
        at = found + piece.length;
    }
    return at <= name.length - last.length;
}
/** One look-up for each length, however many starts there are. */
function startsWithAny(starts) {
    const lengths = [...new Set(Array.from(starts, ({ length }) => length))];
    return (text) => lengths.some((length) => starts.has(text.slice(0, length)));
}


/***/ })

};
