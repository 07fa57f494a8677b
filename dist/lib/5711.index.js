export const id = 5711;
export const ids = [5711];
export const modules = {

/***/ 85711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  matchUsage: () => (/* binding */ matchUsage)
});

// EXTERNAL MODULE: ./src/usage/addresses.ts
var usage_addresses = __webpack_require__(86671);
;// CONCATENATED MODULE: ./src/usage/declarations.ts
/** Each file with the uses that it has in this project. A file is scanned alone, and so cannot know them itself. */
function withDeclaredUses(code) {
    const declared = new Set(code.flatMap(({ declarations = [] }) => declarations));
    return code.map((file) => {
        const added = file.dependentUses?.filter(({ declaration }) => declared.has(declaration)) ?? [];
        if (added.length === 0)
            return file;
        const replaced = new Set(added.map(({ use }) => use.offset));
        const uses = [...file.uses.filter(({ offset }) => !replaced.has(offset)), ...added.map(({ use }) => use)];
        return { ...file, uses: uses.sort((a, b) => a.offset - b.offset) };
    });
}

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
const HEAD = /(?<=["'`])[\w.:/-]{1,200}(?=["']?\$\{|#\{|\{?\$\w|%[sd])/g;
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
    const joinsLevels = scope.files.some(({ uses }) => uses.some((use) => use.joinsLevels));
    for (const set of sets) {
        const ledger = ledgers.get(set);
        const isBuiltAt = (key, joint) => {
            const start = key.slice(0, joint);
            if (!texts.has(start) && !qualified.get(set)?.has(start))
                return false;
            // A text of several levels is no group's name by chance.
            const isInnerGroup = key[joint] === '.' && start.includes('.') && !ledger?.hasMessage(start);
            const isOwnGroup = joinsLevels && joint === key.lastIndexOf('.');
            return isInnerGroup || isOwnGroup || endings.has(key.slice(joint));
        };
        for (const own of set.reference.entries.keys()) {
            for (const key of ledger?.spellings.inCode(own) ?? [])
                if (jointsIn(key.slice(0, LONGEST_KEY)).some((joint) => isBuiltAt(key, joint)))
                    ledger?.use(own);
        }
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

// EXTERNAL MODULE: ./src/usage/files/languages.ts
var languages = __webpack_require__(70384);
;// CONCATENATED MODULE: ./src/usage/indirect/contexts.ts


const SEPARATOR = /\bcontextSeparator: ?["'`]([^"'`\n]{1,40})["'`]/;
/** A call with a context is recorded as using the keys that go on with `_`, but a program may set another sign. */
function recordContexts(code, ledgers) {
    const scripts = code.filter(({ source }) => (0,languages/* isScript */.Kh)(source.path));
    for (const separator of new Set(scripts.flatMap(({ source }) => SEPARATOR.exec(source.text)?.[1] ?? []))) {
        for (const [set, ledger] of ledgers) {
            for (const key of (0,catalog/* distinctKeys */.Pb)(set).keys()) {
                const at = key.indexOf(separator);
                if (at > 0 && ledger.prefixes.has(`${key.slice(0, at)}_`))
                    ledger.use(key);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/usage/indirect/hidden-uses.ts
// Scripts may reach a set in a way that no scanner knows. Nothing can then be said of what they leave unused.


/** Those that make code of the messages or keys of the code, or that look up keys of their own making. */
const UNREAD_LIBRARIES = [
    ['Paraglide', /^@inlang\/paraglide-|^[$@~.#][\w/.-]{0,99}\bparaglide\/messages/],
    ['typesafe-i18n', /^typesafe-i18n(?:\/|$)/],
    ["Lingui's macros", /^@lingui\/(?:\w+\/)?macro$/],
    ['ttag', /^ttag$/],
    ['react-admin', /^(?:react-admin|ra-core)$/],
    ['Refine', /^@refinedev\/core$/],
];
const EXTRACTED = /\b(?:use|get)Extracted\(/;
const MEMBERS = /(?<=[\w)\]]\??\.)\w{1,99}(?:\??\.\w{1,99}){0,10}/g;
/** A set with fewer unused keys is quickly checked by hand. */
const FEWEST_KEYS = 25;
const UNUSED_FOR_EACH_USED = 3;
function recordHiddenUses(scopes, ledgers) {
    const ofScripts = scopes.filter(({ files: [file] }) => file?.kind === 'scanned' && (0,languages/* isScript */.Kh)(file.source.path));
    for (const [set, ledger] of ledgers) {
        const users = ofScripts.filter(({ sets }) => sets.includes(set));
        if (users.length === 0 || !(0,languages/* isForScripts */.Wy)(set))
            continue;
        const [library] = users.flatMap((scope) => unreadLibraryOf(scope) ?? []);
        ledger.hiddenUse = library
            ? `No scanner knows how ${library} names keys`
            : whySeemsHidden(set, ledger, users);
    }
}
const unreadLibraryOf = (0,collections/* remembered */.HK)(({ files }) => {
    const packages = new Set(files.map((file) => file.packages.of(file.source.path)));
    const modules = [
        ...[...packages].flatMap(({ dependencies }) => dependencies),
        ...files.flatMap(({ literals = [] }) => literals),
    ];
    const [title] = UNREAD_LIBRARIES.find(([, module]) => modules.some((one) => module.test(one))) ?? [];
    return title ?? (files.some(({ source }) => EXTRACTED.test(source.text)) ? 'useExtracted' : undefined);
});
function whySeemsHidden({ reference }, ledger, users) {
    const keys = [...reference.entries.keys()];
    const unused = keys.filter((key) => !ledger.isUsed(key));
    if (unused.length < FEWEST_KEYS)
        return undefined;
    const members = unused.filter((key) => users.some(({ files }) => membersIn(files).has(key)));
    if (members.length * 2 > unused.length)
        return 'Scripts seem to read the texts as members of an object';
    const isStatedUser = users.some(({ files }) => files.some(({ sets }) => sets !== undefined));
    if (isStatedUser || unused.length < (keys.length - unused.length) * UNUSED_FOR_EACH_USED)
        return undefined;
    return 'The scanned code names few of the keys or none. Either the files are left over, or it reaches them in a way that no scanner knows';
}
/** A chain such as `this.texts.cart.title.length`, also without its first member or its last. */
const membersIn = (0,collections/* remembered */.HK)((files) => {
    const chains = new Set(files.flatMap(({ source }) => source.text.match(MEMBERS) ?? []));
    return new Set([...chains].flatMap((chain) => {
        const levels = chain.split(/\??\./);
        return [levels, levels.slice(1), levels.slice(0, -1), levels.slice(1, -1)].map((path) => path.join('.'));
    }));
});

;// CONCATENATED MODULE: ./src/usage/indirect/lent-groups.ts


const SEVERAL_LEVELS = /^\w+(?:\.\w+)+$/;
/** A script that is handed one group may look into it with any function, so each dotted text may end a key. */
function recordLentGroups({ files, sets }, ledgers) {
    const lenders = sets.filter(({ runtime }) => runtime.code?.handsGroupsToScripts);
    if (lenders.length === 0)
        return;
    const texts = files.flatMap(({ source, literals = [] }) => ((0,languages/* isScript */.Kh)(source.path) ? literals : []));
    for (const text of new Set(texts.filter((one) => SEVERAL_LEVELS.test(one))))
        for (const set of lenders)
            ledgers.get(set)?.usePattern(`${patterns/* GAP */.Rd}.${text}`);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/runtimes/evidence.ts
var evidence = __webpack_require__(64200);
// EXTERNAL MODULE: ./src/plurals/suffixes.ts
var suffixes = __webpack_require__(62026);
;// CONCATENATED MODULE: ./src/usage/spellings.ts
/** The names of a set as its files have them, and as code writes them once the program has joined its files. */
class Spellings {
    /** The keys that each name stands for, in either spelling. */
    names;
    isBelowLevel;
    #mounts;
    #ownNames = new Map();
    constructor(own, placement) {
        this.#mounts = placement?.mounts ?? [];
        this.isBelowLevel = placement?.isBelowLevel ?? false;
        this.names = this.#mounts.length === 0 ? own : new Map(own);
        for (const [name, keys] of this.#mounts.length === 0 ? [] : own)
            for (const written of this.inCode(name))
                this.#add(written, name, keys);
        for (const { inCode } of this.#mounts) {
            const all = [...new Set([...own.values()].flat())];
            for (const { index } of inCode.matchAll(/\./g))
                this.#add(inCode.slice(0, index), '', all);
        }
    }
    /** Each way to write a name of the file, beginning with its own. */
    inCode(name) {
        const fitting = this.#mounts.filter(({ inFile }) => name.startsWith(inFile));
        return [name, ...fitting.map(({ inCode, inFile }) => inCode + name.slice(inFile.length))];
    }
    /** What the file calls a name that it has. Empty for a group that holds all of the file. */
    inFile(name) {
        return this.#ownNames.get(name) ?? name;
    }
    /** The deepest place of the file that a key lies below. */
    mountOf(key) {
        const fitting = this.#mounts.filter(({ inCode }) => key.startsWith(inCode));
        return fitting.sort((a, b) => b.inCode.length - a.inCode.length)[0];
    }
    #add(written, name, keys) {
        if (this.names.has(written))
            return;
        this.names.set(written, keys);
        this.#ownNames.set(written, name);
    }
}

;// CONCATENATED MODULE: ./src/usage/ledger.ts







const LONGEST_KEY_PREFIX = 200;
class Ledger {
    calls = [];
    undefinedUses = [];
    prefixes = new Set();
    /** The starts of keys that may lie below any key prefix. */
    unboundPrefixes = new Set();
    unreadUsers = [];
    hiddenUse;
    /** Whether code was seen to put the name of the set's file before a key. */
    isNamedInKeys = false;
    spellings;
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
    constructor(set, { names, placement, keyPrefixes, isInLibrary, complete }) {
        this.#isInLibrary = isInLibrary;
        this.#set = set;
        this.spellings = new Spellings(names, placement);
        this.#keys = this.spellings.names;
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
        const own = this.spellings.inFile(name);
        return own !== '' && this.keysOf(own).some((key) => !/\.(?!other$)/.test(key.slice(own.length)));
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
            this.#usedNames.add(this.spellings.inFile(name) || name);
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
    whyUsesAreHidden() {
        this.#complete();
        return this.hiddenUse;
    }
    isUsed(key) {
        const set = this.#set;
        if (this.unreadFiles().length > 0 || this.hiddenUse !== undefined)
            return true;
        if (isOutOfScannersReach(set) && this.calls.length === 0)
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
        this.#used ??= new Set([...this.#usedNames].flatMap((name) => [...this.keysOf(name), ...this.#otherFormsOf(name)]));
        // A program may add the suffix of a plural form itself, where its runtime does not.
        return this.#used.has(key) || this.#usedNames.has((0,suffixes/* withoutPluralSuffix */.u)(key)) || this.#mayBeBuilt(key);
    }
    /** Code may name one form of a plural, whose other forms must stay with it. */
    #otherFormsOf(name) {
        const stem = (0,suffixes/* withoutPluralSuffix */.u)(name);
        return stem !== name && this.has(`${stem}_other`) ? this.keysOf(stem) : [];
    }
    #mayBeBuilt(key) {
        this.#startsAsBuilt ??= this.#testOfStarts();
        return this.spellings.inCode(key).some(this.#startsAsBuilt);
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


const ALIAS = /^[@~#]([\w.-]+)\/([\w.-]+)/;
/** Which packages of a project end up in one program, going by their manifests and imports. */
class Relations {
    /** Each package with itself and all that it loads, directly or not. */
    #loaded = new Map();
    /** Those that were scanned whole and have no call. Their texts are there for others. */
    #withoutCalls;
    constructor(code) {
        const all = code[0]?.packages.all ?? [];
        const byName = new Map(all.flatMap((one) => one.names.map((name) => [name, one])));
        const byFolder = (0,collections/* groupBy */.$z)(all, ({ folder }) => external_node_path_.posix.basename(folder));
        const direct = new Map(all.map((one) => [one, new Set(one.dependencies.flatMap((name) => byName.get(name) ?? []))]));
        const folders = [...new Set(code.map(({ folder }) => folder))];
        this.#withoutCalls = new Set(all.filter((one) => folders.some((folder) => one.folder.startsWith(folder))));
        for (const file of all.length > 1 ? code : []) {
            const own = file.packages.of(file.source.path);
            if (file.uses.length > 0)
                this.#withoutCalls.delete(own);
            for (const imported of importsOf(file, byName, byFolder))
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
function importsOf({ literals = [], source, packages }, byName, byFolder) {
    return literals.flatMap((text) => {
        if (/^\.\.\/\S{1,200}$/.test(text))
            return packages.of(external_node_path_.posix.join(external_node_path_.posix.dirname(source.path), text, '_'));
        const [, alias = '', next = ''] = ALIAS.exec(text) ?? [];
        if (alias === '')
            return [];
        const named = byName.get(`@${alias}/${next}`);
        if (named)
            return named;
        // A bundler's alias, such as `@shell/` or `@acme/shell`, is mostly named after the folder that it stands for.
        return packages.of(source.path).dependencies.includes(`@${alias}/${next}`)
            ? []
            : (byFolder.get(alias) ?? byFolder.get(next) ?? []);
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

;// CONCATENATED MODULE: ./src/usage/indirect/library-groups.ts

/** A library looks up the texts in its own groups itself. */
function recordLibraryGroups([file], ledgers) {
    for (const [set, ledger] of ledgers) {
        for (const name of file?.packages.librariesOf(pathOfSet(set) ?? '') ?? [])
            for (const group of set.runtime.code?.groupsOfLibrary?.(name, set) ?? [])
                ledger.usePattern(group);
    }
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
/** Code names a folder of sets, and no call finds a key in it. */
function recordNamedFolders(code, ledgers) {
    const texts = code.flatMap(({ literals = [] }) => literals);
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

;// CONCATENATED MODULE: ./src/usage/indirect/recased-keys.ts
// `t(upperFirst(kind))` finds `Archive` by a text that the code has as `archive`.



const RECASING = /(?:(?:[lL]ower|[uU]pper|camel|snake|kebab|start)Case|[uU]pperFirst|[cC]apitali[sz]e\w{0,20})\(/;
function recordRecasedKeys(code, scopes, ledgers) {
    const sets = new Set(scopes.filter(({ files }) => files.some(recasesKey)).flatMap((scope) => scope.sets));
    if (sets.size === 0)
        return;
    const texts = new Set(code.flatMap(possibleKeysIn).map(plain));
    for (const set of sets) {
        const ledger = ledgers.get(set);
        for (const key of set.reference.entries.keys())
            if (ledger?.spellings.inCode(key).some((name) => texts.has(plain(name))))
                ledger.use(key);
    }
}
function recasesKey({ uses, source: { path, text } }) {
    return (0,languages/* isScript */.Kh)(path) && uses.some(({ key, isPrefix }) => isPrefix && key === '') && RECASING.test(text);
}
function plain(text) {
    return (0,usage_addresses/* withoutCaseStyle */.gV)(text).replaceAll(' ', '');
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
        recordLentGroups(scope, ledgers);
    }
    recordTexts(scopes, open, ledgers);
    recordContexts(code, ledgers);
    recordRecasedKeys(code, scopes, ledgers);
    recordLoadedSets(code, scopes, ledgers);
    recordLibraryGroups(code, ledgers);
    // This goes by what all the others leave unused.
    recordHiddenUses(scopes, ledgers);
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



const NAMESPACE = /^[\w/-]+[:~|](?=\S)/;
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
    const unbound = { whole: [], belowPrefix: [] };
    const excused = [];
    const lenders = scope.sets.filter(({ runtime }) => runtime.code?.handsGroupsToScripts && (0,languages/* isScript */.Kh)(file.source.path));
    const usePattern = (pattern, sets = scope.sets) => sets.filter((set) => ledgers.get(set)?.usePattern(pattern)).length > 0;
    for (const use of file.uses) {
        if (use.pattern !== undefined)
            usePattern(use.pattern);
        const addresses = addressesOf(use, scope, matching).filter((one) => !lacksFileName(use, one, file));
        // Another file may have bound the function to any prefix.
        const isBelowAny = use.isUnbound === true &&
            use.key !== '' &&
            (0,languages/* isScript */.Kh)(file.source.path) &&
            usePattern(`${patterns/* GAP */.Rd}.${use.key}${use.isPrefix ? patterns/* GAP */.Rd : ''}`);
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
        if (use.isUnbound && certain.length > 0)
            unbound.whole.push(use);
        else if (isBelowAny)
            unbound.belowPrefix.push(use);
        const possible = use.isUnbound ? addressesBelow(ownPrefixes, use, scope, ledgers) : [];
        const hits = inTermsOfFiles([...certain, ...possible.filter(({ set, key }) => ledgers.get(set)?.use(key))], ledgers);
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
            (isBelowAny ? excused : lacking).push(use);
    }
    const mayHavePrefix = prefixTest(unbound);
    for (const use of excused)
        if (!mayHavePrefix(use))
            lacking.push(use);
    lacking.sort((a, b) => a.offset - b.offset);
    const hasHiddenPrefix = unbound.belowPrefix.some(mayHavePrefix);
    const favourite = [...(0,collections/* groupBy */.$z)(found, (set) => set)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
    const around = { file, scope, favourite, hasHiddenPrefix, ledgers, runtimes };
    return file.mayBeForeign ? [] : lacking.map((use) => ({ use, around }));
}
/** A function that finds most of a file's keys as they are written has no prefix. */
function prefixTest({ whole, belowPrefix, }) {
    const keysByMaker = (uses) => new Map(Array.from((0,collections/* groupBy */.$z)(uses, ({ maker }) => maker), ([maker, own]) => [maker, new Set(own.map(({ key }) => key)).size]));
    const [asWritten, below] = [keysByMaker(whole), keysByMaker(belowPrefix)];
    return ({ maker }) => (asWritten.get(maker) ?? 0) <= (below.get(maker) ?? 0);
}
/** A call may reach one name in two spellings. */
function inTermsOfFiles(addresses, ledgers) {
    const all = addresses.map((one) => ({
        ...one,
        key: ledgers.get(one.set)?.spellings.inFile(one.key) ?? one.key,
    }));
    return [...(0,collections/* groupBy */.$z)(all, ({ set }) => set).values()].flatMap((own) => [
        ...new Map(own.map((one) => [one.key, one])).values(),
    ]);
}
/** Code that names another package's namespace, and has none of that name, means that package. */
function addressesOf(use, scope, { everything, ledgers }) {
    const { stated = [], others = [] } = scope.directory.addressesOf(use) ?? {};
    const namesOwner = use.namespaces !== undefined || use.key.includes(':') || usage_addresses/* WITH_NAMESPACE */.rh.test(use.key);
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

;// CONCATENATED MODULE: ./src/usage/matching/mounts.ts
// A program joins its locale files into one tree in code of its own, which may put a file below any level. Where each
// file went is told by the keys that scripts name.





const DEEPEST_MOUNT = 6;
/** Fewer keys that end as those of a file do may be chance, unless its path names their start. */
const KEYS_THAT_PROVE_MOUNT = 3;
const mounts_DOTTED = /^[\w$-]+(?:[.:][\w$-]+)+\.?$/;
function placementsOf(namesBySet, code, runtimes) {
    const keys = new Set(code.filter(({ source }) => (0,languages/* isOfScripts */.oN)(source.path)).flatMap(wholeKeysIn));
    const sets = keys.size === 0 ? [] : [...namesBySet].filter(([set]) => (0,languages/* isForScripts */.Wy)(set));
    const tallies = talliesOf(keys, sets);
    const namespaces = runtimes.flatMap(({ code: conventions }) => conventions?.defaultGroups ?? []);
    return new Map(sets.map(([set, names]) => {
        const tally = tallies.get(set) ?? new Map();
        const direct = tally.get('') ?? 0;
        const starts = provenStarts(set, tally);
        // The resources of i18next have their namespaces as the first level.
        const wrappers = namespaces.filter((name) => names.has(name) && [...keys].filter((key) => names.has(`${name}.${key}`)).length > direct);
        const mounts = [
            ...starts.map((inCode) => ({ inCode, inFile: '' })),
            ...wrappers.map((name) => ({ inCode: '', inFile: `${name}.` })),
        ];
        return [set, { mounts, isBelowLevel: (0,collections/* sumOf */.XN)(starts, (start) => tally.get(start) ?? 0) > direct }];
    }));
}
/** The start of a built key counts up to its last dot, as the name of a group. */
function wholeKeysIn({ uses, literals = [] }) {
    const called = uses.flatMap(({ key, isPrefix, namespaces = [] }) => {
        const whole = isPrefix ? key.slice(0, Math.max(key.lastIndexOf('.'), 0)) : key;
        return whole === '' ? [] : [whole, ...namespaces.slice(0, 1).map((name) => `${name}.${whole}`)];
    });
    return [...called, ...literals.filter((text) => mounts_DOTTED.test(text))].map((key) => key.replace(/\.$/, ''));
}
function talliesOf(keys, sets) {
    const owners = new Map();
    for (const [set, names] of sets)
        for (const name of names.keys())
            (0,collections/* getOrCreate */.Ic)(owners, name, () => []).push(set);
    const ownStarts = new Map(sets.map(([set]) => [set, startOfPath(set)]));
    const folderStarts = new Map(sets.map(([set]) => [set, startOfFolder(set)]));
    const byFileName = (0,collections/* groupBy */.$z)(ownStarts.keys(), fileNameOf);
    const tallies = new Map();
    for (const key of keys) {
        const levels = key.split('.');
        const readings = Array.from({ length: Math.min(levels.length, DEEPEST_MOUNT) + 1 }, (_, depth) => {
            const start = depth === 0 ? '' : `${levels.slice(0, depth).join('.')}.`;
            const isWholeFile = depth === levels.length && depth > 1;
            const fitting = isWholeFile ? byFileName.get(lastLevelOf(start)) : owners.get(key.slice(start.length));
            return (fitting ?? []).map((set) => ({ set, start }));
        }).flat();
        // A key that a file has where its path would put it says nothing of other files.
        const liesAt = (starts) => readings.filter(({ set, start }) => !start || (0,usage_addresses/* withoutCaseStyle */.gV)(start) === starts.get(set));
        const likeliest = [liesAt(ownStarts), liesAt(folderStarts), readings].find(({ length }) => length > 0);
        for (const { set, start } of likeliest ?? []) {
            const tally = (0,collections/* getOrCreate */.Ic)(tallies, set, () => new Map());
            tally.set(start, (tally.get(start) ?? 0) + 1);
        }
    }
    return tallies;
}
function provenStarts(set, tally) {
    const ranked = [...tally].sort(([, a], [, b]) => b - a);
    const [[best, most] = ['', 0]] = ranked;
    const isOftenDirect = most === tally.get('');
    const { size } = set.reference.entries;
    const enough = Math.min(KEYS_THAT_PROVE_MOUNT, size);
    const isMuchOfSet = most > 1 && most >= Math.max(enough, size / 4);
    const [ownStart, fileName] = [startOfPath(set), fileNameOf(set)];
    const folders = (0,usage_addresses/* withoutCaseStyle */.gV)((0,settings/* fileOf */.W7)(set.reference.locale) ?? '').split('/');
    const isProven = (start) => {
        if ((0,usage_addresses/* withoutCaseStyle */.gV)(start) === ownStart)
            return true;
        // An index module may spread a file into its folder's level.
        if ((0,usage_addresses/* withoutCaseStyle */.gV)(start) === startOfFolder(set) && (tally.get(start) ?? 0) >= enough)
            return true;
        if (isOftenDirect)
            return false;
        if (lastLevelOf(start) === fileName)
            return true;
        return start === best && (isMuchOfSet || folders.includes(lastLevelOf(start)));
    };
    return ranked.map(([start]) => start).filter((start) => start !== '' && isProven(start));
}
/** `settings.mail.` for `en/settings/mail.json`. */
function startOfPath(set) {
    return `${(0,usage_addresses/* withoutCaseStyle */.gV)((0,usage_addresses/* groupOf */.F8)(set).replace(/\/index$/, '')).replaceAll('/', '.')}.`;
}
function startOfFolder(set) {
    const start = startOfPath(set);
    return start.slice(0, start.lastIndexOf('.', start.length - 2) + 1);
}
function fileNameOf(set) {
    return lastLevelOf(startOfPath(set));
}
function lastLevelOf(start) {
    return (0,usage_addresses/* withoutCaseStyle */.gV)(external_node_path_.posix.basename(start.replaceAll('.', '/')));
}

;// CONCATENATED MODULE: ./src/usage/matching/strays.ts
// Scripts may take their texts from files that no set holds, or put those of a set in a place that was not found.


/** Fewer keys may all be new. */
const strays_FEWEST_KEYS = 10;
const LACKING_FOR_EACH_FOUND = 3;
/** With these, vue-i18n, i18next and ngx-translate take texts while they run, such as those of a server. */
const ADDS_TEXTS = /\.(?:(?:merge|set)LocaleMessage|addResource(?:s|Bundle)|setTranslation)\(/;
/** Sets apart the calls of a function whose keys are nearly all lacking, while the sets or the program have others. */
function setStraysApart(scopeOfFile, ledgers) {
    const scopeOfPath = new Map([...scopeOfFile]
        .filter(([{ source, sets }]) => (0,languages/* isOfScripts */.oN)(source.path) && sets === undefined)
        .map(([{ source }, scope]) => [source.path, scope]));
    const outcomes = new Map();
    const outcomeOf = (path, maker) => {
        const scope = scopeOfPath.get(path);
        const byMaker = scope && (0,collections/* getOrCreate */.Ic)(outcomes, scope, () => new Map());
        return (byMaker &&
            (0,collections/* getOrCreate */.Ic)(byMaker, maker, () => ({ found: new Set(), lacking: new Set(), uses: [] })));
    };
    for (const { calls, undefinedUses } of ledgers.values()) {
        for (const { file, use } of calls)
            outcomeOf(file.source.path, use.maker)?.found.add(use.key);
        for (const use of undefinedUses) {
            const outcome = outcomeOf(use.place.file, use.maker);
            outcome?.lacking.add(use.written);
            outcome?.uses.push(use);
        }
    }
    for (const [{ homes, files }, byMaker] of outcomes) {
        const held = (0,collections/* sumOf */.XN)(homes, ({ reference }) => reference.entries.size);
        for (const { found, lacking, uses } of byMaker.values()) {
            const areMostLacking = lacking.size >= Math.max(strays_FEWEST_KEYS, found.size * LACKING_FOR_EACH_FOUND);
            if (!areMostLacking)
                continue;
            const mayHaveOthers = held - found.size >= strays_FEWEST_KEYS || files.some(({ source }) => ADDS_TEXTS.test(source.text));
            if (mayHaveOthers)
                for (const use of uses)
                    use.isStray = true;
        }
    }
}

// EXTERNAL MODULE: ./src/runtimes/shopware.ts
var shopware = __webpack_require__(14788);
// EXTERNAL MODULE: ./src/usage/code.ts + 1 modules
var code = __webpack_require__(28943);
;// CONCATENATED MODULE: ./src/usage/matching/index-modules.ts
// The module that joins the files of a locale may add texts of its own, although it is no set.




const MEMBER = /(?<=[{,\s]["']?)[\w.-]{1,200}(?=["']?: ?\s{0,40}["'`])/g;
/** Whether a script in the folder of a reference locale has a text with the key's name. */
function mayBeInIndexModule(key, scope) {
    const names = namesInIndexModules(scope);
    return names.has(key) || names.has(key.slice(key.lastIndexOf('.') + 1));
}
const namesInIndexModules = (0,collections/* remembered */.HK)(({ files, homes }) => {
    const folders = new Set(homes.flatMap((set) => {
        const folder = external_node_path_.posix.dirname(pathOfSet(set) ?? '');
        return folder.split('/').includes(set.reference.locale.name) ? folder : [];
    }));
    const modules = files.filter(({ source: { path } }) => (0,languages/* isScript */.Kh)(path) && folders.has(external_node_path_.posix.dirname(path)));
    return new Set(modules.flatMap(({ source }) => source.text.match(MEMBER) ?? []));
});

;// CONCATENATED MODULE: ./src/usage/matching/inline-messages.ts
// A script may hand the runtime texts that it spells out itself, beside those of the locale files.


const inline_messages_MEMBER = /(?<=[{,\s]["']?)[\w.-]{1,200}(?=["']?:\s{0,40}["'`{[])/g;
const NAMED_FOR_MESSAGES = /(?:^|\/)i18n(?:\/[\w-]+)?\.\w+$/;
/** Whether such a script has a member for each level of the key. */
function mayBeInlineMessage(key, scope) {
    return membersOfScripts(scope).some((names) => key.split('.').every((level) => names.has(level)));
}
const membersOfScripts = (0,collections/* remembered */.HK)(({ files, homes }) => {
    const signs = [...new Set(homes.flatMap(({ runtime }) => runtime.code?.handsOverMessages ?? []))];
    const mayHoldMessages = ({ path, text }) => signs.some((sign) => NAMED_FOR_MESSAGES.test(path) || sign.test(text));
    return files
        .filter(({ source }) => (0,languages/* isScript */.Kh)(source.path) && mayHoldMessages(source))
        .map(({ source }) => new Set(source.text.match(inline_messages_MEMBER)?.flatMap((name) => name.split('.'))));
});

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
    const placed = inDeepestFiles(others, around);
    const meant = [stated, mounted, placed, others].find(({ length }) => length > 0) ?? [];
    if (meant.some(mayBeUnread) || isFrameworkKey(use, around))
        return;
    if (mayBeInIndexModule(use.key, scope) || mayBeInlineMessage(use.key, scope))
        return;
    if (use.namespaces && stated.length === 0 && scope.sets.every(isNamespace))
        return;
    const choices = stated.length > 0
        ? nearestOfFirstName(stated, scope)
        : likeliest(placed.length > 0 ? placed : possibleHomes(use, others, around), around);
    const [home] = choices;
    if (!home || isPlatformKey(home, ledgers) || ledgers.get(home.set)?.isLibraryKey(home.key))
        return;
    if (isInGroupOfDependency(home, around))
        return;
    const spellings = ledgers.get(home.set)?.spellings;
    const { inCode, inFile = '' } = spellings?.mountOf(home.key) ?? {};
    const isAsWritten = home.key === use.key && stated.length === 0;
    ledgers.get(home.set)?.undefinedUses.push({
        key: inCode === '' && !home.key.startsWith(inFile) ? inFile + home.key : home.key,
        lacksLevel: isAsWritten && (use.isUnbound ? around.hasHiddenPrefix : spellings?.isBelowLevel === true),
        written: use.key,
        place: file.source.placeAt(use.offset),
        line: (0,code/* lineAt */.m)(file, use.offset),
        isGuess: choices.length > 1,
        candidates: choices.map(({ set }) => set),
        // One that the key itself names outranks those of its function.
        namespaces: usage_addresses/* WITH_NAMESPACE */.rh.exec(use.key)?.[2] === home.key ? undefined : use.namespaces,
        isUnbound: use.isUnbound,
        maker: use.maker,
    });
}
/** Of the files that the program puts above a key, those that are nearest to it. */
function inDeepestFiles(addresses, { scope, ledgers }) {
    const placed = addresses.flatMap(({ set, key }) => {
        const spellings = scope.homes.includes(set) ? ledgers.get(set)?.spellings : undefined;
        const depth = (spellings?.isBelowLevel && spellings.mountOf(key)?.inCode.length) || 0;
        return depth > 0 ? { set, key: key.slice(depth), depth } : [];
    });
    const deepest = Math.max(...placed.map(({ depth }) => depth));
    return placed.filter(({ depth }) => depth === deepest);
}
function isInGroupOfDependency(address, { file, ledgers }) {
    const { code, mergesNeighbours } = address.set.runtime;
    // A library can add keys only where the runtime or the program merges its texts with the project's.
    if (!code?.groupsOfLibrary || !(mergesNeighbours || code.mergesLibraries))
        return false;
    const libraries = file.packages.librariesOf(file.source.path);
    const groups = libraries.flatMap((name) => code.groupsOfLibrary?.(name, address.set) ?? []);
    // The first word of a name is too common to excuse a group that the project has.
    const mayBeFamily = mergesNeighbours && !hasFirstLevel(address, ledgers);
    const families = mayBeFamily ? libraries.map((name) => name.replace(/-.*/, '')) : [];
    return [...groups, ...families].some((group) => (0,patterns/* fits */.lA)(address.key, `${group}.${patterns/* GAP */.Rd}`.split(patterns/* GAP */.Rd)));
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
function possibleHomes({ key, namespaces = [] }, addresses, { scope, ledgers }) {
    const inReach = addresses.filter(({ set }) => scope.homes.includes(set));
    const grouped = inReach.filter((one) => (one.isMounted === true || key === `${(0,usage_addresses/* groupOf */.F8)(one.set)}.${one.key}`) &&
        ledgers.get(one.set)?.isNamedInKeys);
    if (grouped.length > 0)
        return grouped;
    // A namespace that is no file may be a group.
    const [namespace = ''] = namespaces;
    const inGroup = inReach.filter((one) => one.key === `${namespace}.${key}` && ledgers.get(one.set)?.has(namespace));
    if (inGroup.length > 0)
        return inGroup;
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

;// CONCATENATED MODULE: ./src/usage/matching/unlisted-files.ts
// A runtime that merges all files of a folder also loads those that belong to no set.

const MEMBER_NAME = /(?<![\w/-])[\w/-]{1,200}(?=["']? ?(?::|=>))/g;
/** Tells whether such a file has a member for each level of a key. */
function unlistedKeyTest(code) {
    const filesOf = (0,collections/* remembered */.HK)(({ sets }) => {
        const loadPaths = sets.flatMap((set) => set.runtime.mergedFiles?.(set) ?? []);
        const elsewhere = [...new Set(sets.flatMap(({ runtime }) => runtime.layout?.loadsAll ?? []))];
        return code.filter(({ source: { path } }) => elsewhere.some((pattern) => pattern.test(path)) ||
            loadPaths.some((one) => path.startsWith(one.folder) && one.includes(path)));
    });
    return ({ key }, scope) => filesOf(scope).some((file) => key.split('.').every((level) => membersOf(file).has(level)));
}
const membersOf = (0,collections/* remembered */.HK)(({ source }) => new Set(source.text.match(MEMBER_NAME)));

;// CONCATENATED MODULE: ./src/usage/match.ts











/** What the code makes of each set. Without `withReferences`, a message that includes another is no use of it. */
function matchUsage(sets, scanned, runtimes, { withReferences = true } = {}) {
    const code = withDeclaredUses(scanned);
    const keyPrefixes = new Set(code.flatMap(keyPrefixesOf));
    const namesBySet = new Map(sets.map((set) => [set, (0,usage_addresses/* keysByName */.nm)(set)]));
    const placements = placementsOf(namesBySet, code, runtimes);
    const ledgers = new Map(Array.from(namesBySet, ([set, names]) => {
        const placement = placements.get(set);
        const isInLibrary = code[0]?.packages.of(pathOfSet(set) ?? '').isLibrary ?? false;
        return [set, new Ledger(set, { names, placement, keyPrefixes, isInLibrary, complete })];
    }));
    const scopes = scopesOf(code, ledgers);
    const everything = new usage_addresses/* Directory */.__(sets);
    const scopeOfFile = new Map(scopes.flatMap((scope) => scope.files.map((file) => [file, scope])));
    const lacking = code.flatMap((file) => {
        const scope = scopeOfFile.get(file);
        return scope ? recordCalls(file, scope, { ledgers, everything, runtimes }) : [];
    });
    const mayBeUnlisted = unlistedKeyTest(code);
    // Where a key belongs is told by all other calls, and so comes after them.
    for (const { use, around } of lacking)
        if (!mayBeUnlisted(use, around.scope))
            recordUndefined(use, around);
    if (lacking.length > 0)
        setStraysApart(scopeOfFile, ledgers);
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
/* harmony export */   hb: () => (/* binding */ PatternIndex),
/* harmony export */   lA: () => (/* binding */ fits)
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
/** The second argument is a pattern that is split at its gaps. */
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
