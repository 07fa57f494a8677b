export const id = 3048;
export const ids = [3048];
export const modules = {

/***/ 86825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ TELLING_FOLDER),
  U: () => (/* binding */ candidatesIn)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/config/pattern.ts
var pattern = __webpack_require__(95164);
// EXTERNAL MODULE: ./src/config/paths.ts
var config_paths = __webpack_require__(81066);
;// CONCATENATED MODULE: ./src/config/discovery/locale-in-path.ts




/** Any other word after a code, as in `no-results` or `id_card`, is far more often part of a name. */
const BEFORE_TELLING_WORD = /^(.+)([_-](?:lang|language|locale|i18n|messages|strings|translations?))$/i;
/** `de`, `messages.de`, `locale_de`, `de-lang` or `de.com_content`. */
function localeInName(name) {
    if ((0,language/* isLocaleName */.YF)(name))
        return { locale: name, pattern: '%locale%' };
    const [first = '', last = ''] = [name.split('.')[0], name.split('.').at(-1)];
    if ((0,language/* isLocaleName */.YF)(last))
        return { locale: last, pattern: '*.%locale%' };
    if ((0,language/* isLocaleName */.YF)(first))
        return { locale: first, pattern: '%locale%.*' };
    for (const { index } of name.matchAll(/[_-]/g)) {
        const locale = name.slice(index + 1);
        if ((0,language/* isLocaleName */.YF)(locale))
            return { locale, pattern: `${name.slice(0, index + 1)}%locale%` };
    }
    const [, locale = '', ending = ''] = BEFORE_TELLING_WORD.exec(name) ?? [];
    return (0,language/* isLocaleName */.YF)(locale) ? { locale, pattern: `%locale%${ending}` } : undefined;
}
/** Files whose folder and name give one language, in spellings that differ: `en/shop.en-GB.json`. */
function namedTwiceIn(paths) {
    const families = (0,collections/* groupBy */.$z)(paths.flatMap(readTwice), ({ above, below }) => `${above}\0${below}`);
    return [...families.values()].flatMap((family) => {
        const [{ above, below }] = family;
        const files = family.map(({ path }) => path);
        const spelling = ['%locale%', '%locale_un%', '%locale_lc%'].find((mark) => family.every(({ inFolder, inName }) => (0,config_paths/* withLocale */.Lc)(mark, inName) === inFolder));
        const nameOf = ({ inFolder, inName }) => inFolder.length > inName.length ? inFolder : inName;
        const locales = [...new Set(family.map(nameOf))];
        if (spelling === '%locale%' || locales.length < 2)
            return [];
        const pattern = `${above}${spelling ?? '%locale%'}/${below}`;
        if (spelling)
            return { pattern, locales, files };
        const listed = Array.from((0,collections/* groupBy */.$z)(family, ({ stem }) => stem), ([stem, own]) => ({
            stem,
            group: stem,
            template: pattern.replace('*', () => stem),
            locales: own.map((file) => ({ name: nameOf(file), path: file.path, base: false })),
        }));
        const hasClash = listed.some((set) => new Set(set.locales.map(({ name }) => name)).size < set.locales.length);
        return hasClash ? [] : { pattern, locales, files, listed };
    });
}
function readTwice(path) {
    const { name, ext } = external_node_path_.posix.parse(path);
    const named = localeInName(name);
    if (!named)
        return [];
    const folders = path.split('/').slice(0, -1);
    const code = (0,language/* languageOf */.eX)(named.locale)?.code;
    const depth = folders.findLastIndex((folder) => (0,language/* languageOf */.eX)(folder)?.code === code && (0,language/* isLocaleName */.YF)(folder));
    const inFolder = folders[depth];
    if (inFolder === undefined)
        return [];
    const [before = '', after] = (0,config_paths/* withLocale */.Lc)(named.pattern, named.locale).split('*');
    return [
        {
            path,
            inFolder,
            inName: named.locale,
            stem: after === undefined ? '' : name.slice(before.length, name.length - after.length),
            above: [...folders.slice(0, depth), ''].join('/'),
            below: [...folders.slice(depth + 1), named.pattern + ext].join('/'),
        },
    ];
}

;// CONCATENATED MODULE: ./src/config/discovery/candidates.ts





const TELLING_FOLDER = /^_?(?:locales?|langs?|languages?|i18n|l10n|intl|translations?|messages|snippets?|po)$/i;
/** A library may give each locale a folder with a manifest, so that it can be imported. */
const NO_CATALOG = /[*%]|\.pot$|\/package\.json$/;
/** Every candidate that the paths allow, those with the most locales first. A file may be in several. */
function candidatesIn(files, formats, layouts) {
    const folderEndings = layouts.flatMap(({ folderEnding }) => folderEnding ?? []);
    const candidates = formats.flatMap((format) => {
        const own = files.filter((path) => format.extensions.includes(external_node_path_.posix.extname(path)) &&
            !NO_CATALOG.test(path) &&
            !pattern/* TYPES_OR_TESTS */.GI.test(path));
        const groups = (0,collections/* groupBy */.$z)(own.flatMap((path) => readingsOf(path, folderEndings)), ({ head, tail }) => `${head}\0${tail}`);
        const once = Array.from(groups.values(), (readings) => {
            const [{ head, middle = '', tail }] = readings;
            const isInName = middle !== '' && layouts.some(({ namesFolders }) => namesFolders?.test(head + tail));
            const isCommon = readings.every((reading) => (reading.middle ?? '') === middle);
            const between = isCommon && !isInName ? middle : '**/';
            return {
                pattern: head + between + tail,
                format,
                locales: [...new Set(readings.map(({ locale }) => locale))],
                files: readings.map(({ path }) => path),
            };
        });
        return [...namedTwiceIn(own).map((found) => ({ ...found, format })), ...once];
    });
    const isByFolder = ({ pattern }) => Number(/%locale[^/]*\//.test(pattern));
    return candidates.sort((a, b) => b.locales.length - a.locales.length || isByFolder(b) - isByFolder(a));
}
function readingsOf(path, folderEndings) {
    const folders = path.split('/').slice(0, -1);
    const extension = external_node_path_.posix.extname(path);
    const named = localeInName(external_node_path_.posix.basename(path, extension));
    const joined = (names) => names.map((name) => `${name}/`).join('');
    const byFolder = folders.flatMap((folder, depth) => {
        const ending = folderEndings.find((one) => folder.endsWith(one)) ?? '';
        const locale = folder.slice(0, folder.length - ending.length);
        if (!(0,language/* isLocaleName */.YF)(locale))
            return [];
        const [above, middle] = [joined(folders.slice(0, depth)), joined(folders.slice(depth + 1))];
        if (named?.locale.replaceAll('-', '_') !== locale.replaceAll('-', '_')) {
            return [
                {
                    path,
                    locale,
                    head: `${above}%locale%${ending}/`,
                    middle,
                    tail: `*${extension}`,
                },
            ];
        }
        // Shopware and Joomla name the locale twice, and Shopware's folders spell it with an underscore.
        const spelling = locale.includes('-')
            ? '%locale%'
            : named.locale.includes('-')
                ? '%locale_un%'
                : '%locale%';
        return [
            { path, locale: named.locale, head: `${above}${spelling}/${middle}`, tail: named.pattern + extension },
        ];
    });
    return named
        ? [...byFolder, { path, locale: named.locale, head: joined(folders), tail: named.pattern + extension }]
        : byFolder;
}


/***/ }),

/***/ 83048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  discover: () => (/* binding */ discover)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/storage/listing.ts
var listing = __webpack_require__(11545);
// EXTERNAL MODULE: ./src/config/known-parts.ts
var known_parts = __webpack_require__(11674);
// EXTERNAL MODULE: ./src/config/pattern.ts
var config_pattern = __webpack_require__(95164);
// EXTERNAL MODULE: ./src/model/folders.ts
var model_folders = __webpack_require__(50492);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var model_language = __webpack_require__(87003);
;// CONCATENATED MODULE: ./src/config/discovery/base.ts



const ENGLISH_BY_PREFERENCE = ['en', 'en-us', 'en-gb'];
/** By paths and settings alone, so that no change to a translation file can move the base. */
function chooseBase(sets, around) {
    const files = sets.flatMap(({ locales }) => locales).filter(({ path }) => around.present.has(path));
    const names = [...new Set(files.map(({ name }) => name))];
    const stated = around.stated.filter(({ covers }) => files.some(({ path }) => covers.test(path)));
    const language = stated.find((one) => one.language)?.language;
    const sourceName = (0,model_language/* languageOf */.eX)(language ?? 'en')?.code ?? 'en';
    for (const { files: sources } of stated) {
        if (!sources)
            continue;
        const own = new Set(files.filter(({ path }) => sources.test(path)).map(({ name }) => name));
        if (own.size === 1)
            return { base: [...own][0], isStated: true };
        const named = around.unclaimed.filter((path) => sources.test(path));
        const source = commonSource(sets, (set) => namedSourceOf(set, named, sets.length === 1));
        if (source)
            return { base: sourceName, source };
    }
    const base = (language && spelledAs(language, names)) ?? englishOf(names);
    const isSourceElsewhere = language === undefined && mayBeTranslation(base);
    const source = commonSource(sets, (set) => neutralFileOf(set, around, base === sourceName)) ??
        (isSourceElsewhere ? commonSource(sets, (set) => fileWithoutSuffixOf(set, around)) : undefined);
    return source ? { base: sourceName, source } : { base, isStated: language !== undefined };
}
/** A program that is written in plain English often has a translation into the British one. */
function mayBeTranslation(english) {
    return english === undefined || !/^en(?:[-_]?(?:US|EN))?$/i.test(english);
}
/** `main.json` beside `main-de.json`. But `lang.json` beside `lang-de.json` may list the languages. */
function fileWithoutSuffixOf({ template }, { present }) {
    const path = template.replace(/(?<=[^/])[-_]%locale%(?=\.\w+$)/, '');
    return present.has(path) && !/(?:^|\/)(?:lang|language|locale)s?\.\w+$/i.test(path) ? path : undefined;
}
/** A file under the name of the source's own locale, which the framework's list of translations leaves out. */
function unusedLocaleOf(sets, { stated }) {
    const files = sets.flatMap(({ locales }) => locales);
    const lists = stated.filter(({ listsAll, covers }) => listsAll && files.some(({ path }) => covers.test(path)));
    const unlisted = files.filter(({ path }) => !lists.some(({ covers }) => covers.test(path)));
    const language = lists[0]?.language;
    return (language &&
        spelledAs(language, unlisted.map(({ name }) => name)));
}
function englishOf(locales) {
    const english = locales.filter((name) => (0,model_language/* languageOf */.eX)(name)?.code === 'en').sort();
    return ENGLISH_BY_PREFERENCE.map((wanted) => spelledAs(wanted, english)).find(Boolean) ?? english[0];
}
function spelledAs(wanted, names) {
    const plain = (name) => name.toLowerCase().replace(/[-_]/g, '');
    return names.find((name) => plain(name) === plain(wanted));
}
function namedSourceOf({ template, stem }, named, isOnlySet) {
    const extension = external_node_path_.posix.extname(template);
    const alike = named.filter((path) => external_node_path_.posix.extname(path).replace('.pot', '.po') === extension);
    if (isOnlySet && alike.length === 1)
        return alike[0];
    return alike.find((path) => external_node_path_.posix.parse(path).name === external_node_path_.posix.basename(stem));
}
/** Any file may lack a locale in its name, so beside a plain `en` only a runtime's own source counts. */
function neutralFileOf({ template }, { layouts, present, unclaimed }, hasPlainName) {
    const folders = (0,model_folders/* foldersAbove */.Z)(template.replace(/%locale.*/, 'file'));
    return [
        ...layouts.flatMap((layout) => layout.extractedPaths?.(template, folders, unclaimed) ?? []),
        ...(hasPlainName ? [] : layouts.flatMap((layout) => layout.sourcePaths?.(template, present) ?? [])),
        // Where the msgids are keys, the source's texts stand in its own PO file, and the template has none.
    ].find((path) => present.has(path) && !(hasPlainName && path.endsWith('.pot')));
}
/** The path of the sets' sources, with a star for what tells them apart. */
function commonSource(sets, sourceOf) {
    for (const set of sets) {
        const path = sourceOf(set);
        if (path === undefined || /[*%]/.test(path))
            continue;
        const start = set.stem === '' ? -1 : path.lastIndexOf(`${set.stem}.`);
        if (start !== -1)
            return `${path.slice(0, start)}*${path.slice(start + set.stem.length)}`;
        if (sets.length === 1)
            return path;
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/config/discovery/candidates.ts + 1 modules
var candidates = __webpack_require__(86825);
// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var encoding = __webpack_require__(25036);
;// CONCATENATED MODULE: ./src/config/discovery/keys.ts



/** The keys that hold text. */
async function keysIn(snapshot, definition, file) {
    return keysOfTexts(await entriesIn(snapshot, definition, file));
}
function keysOfTexts(entries) {
    return new Set(entries.filter(({ opaque }) => !opaque).map(({ key }) => key));
}
/** None for a file that is absent, cannot be read or does not parse. */
async function entriesIn(snapshot, definition, { name, path }) {
    const format = await definition.load();
    const bytes = (await snapshot.read([path]).catch(bugs/* rethrowBug */.S$))?.get(path);
    if (!bytes)
        return [];
    try {
        const { text } = await (0,encoding/* decode */.D)(bytes, format.charset);
        const { entries } = format.parse(text, {
            path,
            locale: name,
            reference: false,
            referenceLocale: name,
            options: {},
        });
        return entries;
    }
    catch (error) {
        if (error instanceof errors/* ParseError */.mB)
            return [];
        throw error;
    }
}
function areMostlyAmong(keys, known) {
    return keys.size > 0 && [...keys].filter((key) => known.has(key)).length * 2 >= keys.size;
}

;// CONCATENATED MODULE: ./src/config/discovery/settings.ts
/** Hugo's folder, and the files that .NET and the generators of sites have for each language. */
const PLACE_OF_SETTINGS = /(?:^|\/)(?:config\/_default\/|(?:_?config|appsettings|hugo|mkdocs)\.[^/]+$)/;
/** A switch, a number, an address, a path or a name with a sign in it. */
const SETTING = /^(?:true|false|-?[\d.]+|\/\S*|[a-z]+:\/\/\S+|[a-z\d@]*[_./][\w./-]*[a-z\d/])$/;
/** One word in lower case may be a label as well as a setting. */
const WORDS = /\p{L}.{0,99}\s|^\p{Lu}|[^\P{L}a-zA-Z]/u;
/** Whether a file for one language holds settings, where nothing in its path speaks of translations. */
function holdsSettings(path, entries) {
    if (PLACE_OF_SETTINGS.test(path))
        return true;
    const settings = entries.filter(({ value }) => SETTING.test(value)).length;
    const texts = entries.filter(({ value, opaque }) => !opaque && WORDS.test(value)).length;
    return settings > 0 && settings * 2 >= texts;
}

;// CONCATENATED MODULE: ./src/config/discovery/holds-translations.ts






const MOST_LOCALES = 4;
const MOST_SETS = 3;
/** Index files and helpers lie among a locale's modules. */
const MOST_SETS_OF_CODE = 12;
/** As in `package.nls.json` and `messages.json`. */
const TELLING_NAME = /(?:^|[._-])(?:nls|i18n|l10n|messages|strings|translations?)\./i;
/** Judges by the paths, and where those leave doubt, by the entries of a few files. */
async function contentsOf(snapshot, { pattern, format, locales, files }, sets, hasBase) {
    const { holdsOnlyTranslations, mayBeCode, isUsuallyCode } = format.traits ?? {};
    if (holdsOnlyTranslations)
        return 'translations';
    const folders = external_node_path_.posix.dirname(`${new config_pattern/* Pattern */.zJ(pattern).folder}file`).split('/');
    const isTelling = folders
        .slice(hasBase || locales.length > 1 ? -2 : -1)
        .some((name) => candidates/* TELLING_FOLDER */.T.test(name));
    if (isTelling && !mayBeCode)
        return 'translations';
    const english = englishOf(locales);
    const hasNamedBase = hasBase && files.every((path) => TELLING_NAME.test(external_node_path_.posix.basename(path)));
    const hasPair = english === undefined ? hasNamedBase : locales.length > 1;
    if (!isTelling && !hasPair)
        return undefined;
    // `languages/cs.js` and `languages/sh.js` may as well describe programming languages.
    const needsNoComparison = isTelling && (!isUsuallyCode || english !== undefined);
    let contents;
    for (const set of sets.slice(0, isUsuallyCode ? MOST_SETS_OF_CODE : MOST_SETS)) {
        let first;
        for (const file of set.locales.slice(0, MOST_LOCALES)) {
            const entries = await entriesIn(snapshot, format, file);
            const keys = keysOfTexts(entries);
            if (keys.size === 0)
                continue;
            if (needsNoComparison)
                return 'translations';
            if (first && areMostlyAmong(keys, first.keys)) {
                if (!first.isSettings)
                    return 'translations';
                contents = 'settings';
            }
            first ??= { keys, isSettings: !isTelling && holdsSettings(file.path, entries) };
        }
    }
    return contents;
}
/** Whether code was made from files that lie beside it: `messages.js` from `messages.po`, `de.js` from `de.ts`. */
function isGenerated({ format, files }, formats, present) {
    if (!format.traits?.isUsuallyCode)
        return false;
    const ofCatalogs = formats.flatMap(({ traits, extensions }) => (traits?.mayBeCode ? [] : extensions));
    const twins = files.filter((path) => {
        const extension = external_node_path_.posix.extname(path);
        const sources = extension.endsWith('js') ? [...ofCatalogs, '.ts'] : ofCatalogs;
        return sources.some((other) => present.has(path.slice(0, -extension.length) + other));
    });
    return twins.length * 2 > files.length;
}

;// CONCATENATED MODULE: ./src/config/discovery/accepted.ts





/** The candidates that hold translations, and those that would, if they did not look like settings. */
async function acceptedIn(snapshot, files, parts) {
    const present = new Set(files);
    const claimed = new Set();
    const layouts = (0,known_parts/* layoutsOf */.T)(parts);
    const toldByPath = parts.formats.filter(({ traits }) => !traits?.isCompiled && !traits?.shared && !traits?.isFoundByRuntime);
    const accepted = [];
    const settings = [];
    for (const candidate of (0,candidates/* candidatesIn */.U)(files, toldByPath, layouts)) {
        if (candidate.files.some((path) => claimed.has(path)) || config_pattern/* Pattern */.zJ.objectionTo(candidate.pattern))
            continue;
        if (isGenerated(candidate, parts.formats, present))
            continue;
        const pattern = new config_pattern/* Pattern */.zJ(candidate.pattern, layouts);
        const below = files.filter((path) => path.startsWith(pattern.folder));
        const sets = candidate.listed ?? pattern.expand(below);
        if (sets.length === 0)
            continue;
        const withBase = candidate.listed ?? pattern.expand(below, { base: englishOf(candidate.locales) ?? 'en' });
        const hasBase = withBase.some(({ locales }) => locales.some(({ base, path }) => base && present.has(path)));
        const contents = layouts.some(({ loadsAll }) => loadsAll?.test(candidate.pattern))
            ? 'translations'
            : await contentsOf(snapshot, candidate, hasBase ? withBase : sets, hasBase);
        if (contents === 'settings')
            settings.push(candidate);
        if (contents !== 'translations')
            continue;
        for (const path of pathsOf({ sets }))
            claimed.add(path);
        accepted.push({ candidate, pattern, below, sets });
    }
    return { accepted, settings };
}
function pathsOf({ sets }) {
    return sets.flatMap(({ locales }) => locales.map(({ path }) => path));
}

// EXTERNAL MODULE: ./src/runtimes/text-keys.ts
var text_keys = __webpack_require__(51527);
;// CONCATENATED MODULE: ./src/config/discovery/base-by-keys.ts



const MOST_SAMPLES = 3;
/**
 * Where the paths show no sure base. `loners` are the English files that have no translation beside them, as when a
 * program bundles its English and loads the other languages from elsewhere.
 */
async function baseByKeys(snapshot, format, sets, choice, loners) {
    const [set, second] = sets;
    if (!set || second || choice.isStated || choice.source !== undefined || !mayBeTranslation(choice.base))
        return choice;
    // Of several, each may be the source of a part, and the keys of the others would seem left over.
    const [loner, rival] = loners;
    if (loner && !rival) {
        const known = await keysIn(snapshot, format, loner);
        for (const file of set.locales.slice(0, MOST_SAMPLES))
            if (areMostlyAmong(await keysIn(snapshot, format, file), known))
                return { base: loner.name, source: loner.path };
    }
    const english = set.locales.find(({ name }) => name === choice.base);
    if (!english)
        return choice;
    // Where the keys are the source texts, this file has only those that someone has translated.
    const entries = await entriesIn(snapshot, format, english);
    const sentences = entries.filter(({ key, name = key, source }) => source === undefined && (0,text_keys/* isSentence */.wj)(String(name)));
    return sentences.length * 3 > entries.length ? {} : choice;
}

// EXTERNAL MODULE: ./src/config/tables.ts
var tables = __webpack_require__(25665);
// EXTERNAL MODULE: ./src/config/readable-texts.ts
var readable_texts = __webpack_require__(4793);
;// CONCATENATED MODULE: ./src/config/discovery/by-runtimes.ts



/** The translations that runtimes find by rules of their own. */
async function foundByRuntimes(snapshot, paths, layouts) {
    const tree = { paths, textsOf: (wanted) => (0,readable_texts/* readableTexts */.R)(snapshot, wanted) };
    const all = { found: [], explained: [], notices: [] };
    for (const layout of layouts) {
        const { found = [], passedOver = [] } = (await layout.discover?.(tree)) ?? {};
        for (const files of found.filter(({ pattern }) => !config_pattern/* Pattern */.zJ.objectionTo(pattern))) {
            const sets = await (0,tables/* expandTables */.G)(new config_pattern/* Pattern */.zJ(files.pattern, layouts), paths, files, snapshot);
            if (sets.length > 0)
                all.found.push({ ...files, sets });
        }
        for (const { paths: own, message } of passedOver) {
            all.explained = all.explained.concat(own);
            if (message !== undefined)
                all.notices.push({ level: 'notice', message });
        }
    }
    return all;
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/config/discovery/odd-names.ts



/** Files that describe the locales or the project, and hold no translations. */
const ABOUT_LOCALES = /^_*(?:index|schema|languages?|langs|locales|package(?:-lock)?|composer|[jt]sconfig|config|manifest|meta(?:data)?)$/i;
/** These have a locale's keys, and are none. MediaWiki's `qqq` explains each message. */
const COPY_OR_TEMPLATE = /^_*(?:qqq|base|default|source|templates?|example|sample|keys)$|(?:^|[-_])(?:old|bak|backup|copy|orig)\d*$/i;
const odd_names_MOST_SAMPLES = 3;
/** The names that no language is known by, and whose files have the keys of the locales beside them. */
async function oddLocales(snapshot, format, sets, strangers) {
    const keysOf = (0,collections/* remembered */.HK)((file) => keysIn(snapshot, format, file));
    const fitsInto = async ({ locales }, keys) => {
        for (const file of locales.slice(0, odd_names_MOST_SAMPLES))
            if (areMostlyAmong(keys, await keysOf(file)))
                return true;
        return false;
    };
    const setsByStem = new Map(sets.map((set) => [set.stem, set]));
    const isLocale = async (name, matches) => {
        const files = matches.flatMap(({ path, stars }) => {
            const set = setsByStem.get(stars.join('/'));
            return set ? { path, set } : [];
        });
        for (const { path, set } of files.slice(0, odd_names_MOST_SAMPLES)) {
            const keys = await keysIn(snapshot, format, { name, path });
            // A locale must not drop out by the change that breaks or empties its file.
            if (keys.size === 0 ? looksLikeTag(name) : await fitsInto(set, keys))
                return true;
        }
        return false;
    };
    const names = [];
    for (const [name, matches] of (0,collections/* groupBy */.$z)(strangers, ({ locale }) => locale)) {
        const mayBeOne = /^[\p{L}\d@+_-]+$/u.test(name) && !ABOUT_LOCALES.test(name) && !COPY_OR_TEMPLATE.test(name);
        if (mayBeOne && (await isLocale(name, matches)))
            names.push(name);
    }
    return names;
}
function looksLikeTag(name) {
    return /^[a-z]{2}$/.test(name) || (0,model_language/* isKnownLanguage */.Y4)(name);
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/config/discovery/passed-over.ts










/** Files that hold nothing but translations. */
const CATALOG = /\.(?:xcstrings|stringsdict|arb|ftl|xtb|tmx)$|(?:^|\/)values(?:-[\w+-]+)?\/(?:strings|plurals)\.xml$/;
const TABLE = /\.[ct]sv$/;
/** Files that hold translations only where their paths say so. */
const DATA = [
    '.properties',
    '.toml',
    '.csv',
    '.tsv',
    '.xml',
    '.json5',
    '.hjson',
    '.neon',
    '.edn',
    '.lang',
    '.dtd',
    '.xaml',
    '.axaml',
    '.wxl',
    '.config',
];
const CODE = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.tsx', '.coffee', '.lua', '.dart'];
/** A language's name in place of its code. */
const ENGLISH_BY_NAME = /(?<=\/)english(?=\/|\.\w+$)/i;
const MOST_NAMED = 8;
const NAME_THEM = 'If they are translations, name them in a set of phpunuhi.xml.';
/** Why files that look like catalogs are not checked. Each is the whole notice, given their names. */
const REASONS = {
    unreadable: (names) => `Not checked, because Unuhi cannot read their format: ${names}.`,
    generated: (names) => `Not checked, because they seem to be made from the files of the same name beside them: ${names}.`,
    code: (names) => `Not checked, because Unuhi found no exported texts in them that locales have in common: ${names}. ` +
        `It never runs a module. ${NAME_THEM}`,
    settings: (names) => `Not checked, because they seem to be settings: ${names}. ${NAME_THEM}`,
    unplaced: (names) => `Not checked, because Unuhi could not tell that they are the locales of a set: ${names}. ${NAME_THEM}`,
};
/** The notices for the catalogs among files that no set has, one for each reason. */
async function uncheckedNotices(snapshot, unread, parts, present, { settings, strays }) {
    const { formats } = parts;
    const reasonFor = async (pattern, files) => {
        if (settings.some((one) => one.pattern === pattern))
            return 'settings';
        const [path = ''] = files;
        const extension = external_node_path_.posix.extname(path);
        const format = formats.find(({ extensions }) => extensions.includes(extension));
        // An XML file may be in any format, unless its path tells which.
        const isOtherXml = extension === '.xml' && !CATALOG.test(path);
        if (!format || isOtherXml || (await isOfQt(snapshot, path)))
            return 'unreadable';
        if (!format.traits?.isUsuallyCode)
            return 'unplaced';
        return isGenerated({ format, files }, formats, present) ? 'generated' : 'code';
    };
    const phrases = new Map();
    const groups = new Map([...catalogsAmong(unread), ...namedInEnglishAmong(unread, formats)]);
    for (const { pattern, files } of settings)
        if (files.every((path) => unread.includes(path)))
            groups.set(pattern, files);
    const named = new Set([...groups.values()].flat());
    const layouts = (0,known_parts/* layoutsOf */.T)(parts);
    for (const path of unread) {
        const isLoaded = !named.has(path) && layouts.some(({ loadsAll }) => loadsAll?.test(path));
        if (isLoaded && !strays.includes(path))
            groups.set(path, [path]);
    }
    for (const [pattern, paths] of groups) {
        const phrase = paths.length === 1 ? paths.join() : `${pattern} (${(0,wording/* count */.U9)(paths.length, 'file')})`;
        (0,collections/* getOrCreate */.Ic)(phrases, await reasonFor(pattern, paths), () => []).push(phrase);
    }
    return Array.from(phrases, ([reason, own]) => ({
        level: 'notice',
        message: REASONS[reason]((0,wording/* listSome */.XT)(own, MOST_NAMED)),
    }));
}
/** Qt's XML has the extension of TypeScript. Its tools also leave such files empty. */
async function isOfQt(snapshot, path) {
    if (!path.endsWith('.ts'))
        return false;
    const bytes = (await snapshot.read([path]).catch(bugs/* rethrowBug */.S$))?.get(path);
    return /^\s*(?:<|$)/.test(new TextDecoder().decode(bytes?.subarray(0, 200)));
}
/** The paths that look like catalogs, by their pattern. */
function catalogsAmong(unread) {
    const present = new Set(unread);
    const certain = unread.filter((path) => CATALOG.test(path) || (TABLE.test(path) && isTelling(path.replace(TABLE, '/'))));
    const groups = (0,collections/* groupBy */.$z)(certain, (path) => path.endsWith('.xml')
        ? path.replace(/values[^/]*(?=\/\w+\.xml$)/, 'values*')
        : external_node_path_.posix.join(external_node_path_.posix.dirname(path).replace(/(?<=^|\/)[^/]+\.lproj$/, '*.lproj'), `*${external_node_path_.posix.extname(path)}`));
    const named = new Set(certain);
    for (const candidate of (0,candidates/* candidatesIn */.U)(unread, [{ extensions: [...DATA, ...CODE] }], [])) {
        if (candidate.files.some((path) => named.has(path)) || !seemsTranslated(candidate, present))
            continue;
        for (const path of candidate.files)
            named.add(path);
        groups.set(candidate.pattern, candidate.files);
    }
    return groups;
}
/** `lang/english.json` and `language/english/shop.php`, with the files beside them. */
function namedInEnglishAmong(unread, formats) {
    const groups = new Map();
    for (const path of unread) {
        const start = path.search(ENGLISH_BY_NAME);
        if (start === -1)
            continue;
        const [folder, extension] = [path.slice(0, start), external_node_path_.posix.extname(path)];
        if (!isTelling(folder) || !formats.some(({ extensions }) => extensions.includes(extension)))
            continue;
        const pattern = `${folder}%locale%${path.includes('/', start) ? '/*' : ''}${extension}`;
        (0,collections/* getOrCreate */.Ic)(groups, pattern, () => unread.filter((one) => one.startsWith(folder) && one.endsWith(extension)));
    }
    return groups;
}
function seemsTranslated({ pattern, locales, files }, present) {
    const hasEnglish = englishOf(locales) !== undefined;
    // Qt's `app_de.ts` is XML, and has no English file.
    const mayBeCode = CODE.includes(external_node_path_.posix.extname(pattern)) && !pattern.endsWith('_%locale%.ts');
    if (isTelling(new config_pattern/* Pattern */.zJ(pattern).folder))
        return !mayBeCode || hasEnglish || locales.length > 1;
    // Java keeps the source in the bundle's file without a locale.
    if (pattern.endsWith('_%locale%.properties'))
        return files.length > 1 || present.has(pattern.replace('_%locale%', ''));
    return hasEnglish && locales.length > 2;
}
function isTelling(folder) {
    return folder
        .split('/')
        .slice(-3)
        .some((name) => candidates/* TELLING_FOLDER */.T.test(name));
}
/** The files that lie among locales, in their format, and that no set has. */
function straysAmong(unread, patterns) {
    const strays = patterns.flatMap((text) => {
        const pattern = new config_pattern/* Pattern */.zJ(text);
        const alike = unread.filter((path) => path.startsWith(pattern.folder) && path.endsWith(external_node_path_.posix.extname(text)));
        if (candidates/* TELLING_FOLDER */.T.test(external_node_path_.posix.basename(pattern.folder)))
            return alike;
        return pattern.strangersIn(alike).map(({ path }) => path);
    });
    return [...new Set(strays)].filter((path) => !ABOUT_LOCALES.test(external_node_path_.posix.parse(path).name) && !config_pattern/* TYPES_OR_TESTS */.GI.test(path));
}
function strayNotices(paths) {
    if (paths.length === 0)
        return [];
    const message = `Passed over beside the locales: ${(0,wording/* listSome */.XT)(paths, MOST_NAMED)}. ` +
        'If one is a locale, run unuhi init and add its name to <locales also="…">.';
    return [{ level: 'notice', message }];
}

;// CONCATENATED MODULE: ./src/config/discovery/shared-files.ts

async function sharedFilesIn(snapshot, paths, formats) {
    const found = [];
    for (const { name, traits } of formats) {
        const store = traits?.shared;
        if (!store)
            continue;
        for (const [path, bytes] of await snapshot.read(paths.filter((one) => store.paths.test(one)))) {
            const locales = await store.localesIn((0,readable_texts/* lenientText */.t)(bytes));
            if (locales.length > 0)
                found.push({ path, format: { name, options: store.optionsFor(path) }, locales });
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/config/discovery/stated-sources.ts




/** By their path from the root of a project. A platform is told the source itself, so it comes first. */
const READERS = [
    [['crowdin.yml', 'crowdin.yaml', '.crowdin.yml', '.github/crowdin.yml'], fromCrowdin],
    [['.tx/config'], fromTransifex],
    [['angular.json'], fromAngular],
    [['package.json'], fromScripts],
    [['config/i18n-tasks.yml'], language(/^base_locale:\s*["']?([\w-]+)/m, 'config/locales/')],
    [
        ['config/application.rb', 'config/initializers/locale.rb', 'config/initializers/i18n.rb'],
        language(/^[ \t]*(?:config\.i18n|I18n|Rails\.application\.config\.i18n)\.default_locale\s*=\s*(?::["']?|["'])([\w-]+)/m, 'config/locales/'),
    ],
    [
        ['config/app.php'],
        language(/^[ \t]*'fallback_locale'\s*=>\s*(?:env\('\w+',\s*)?'([\w-]+)'\)?,/m, 'lang/', 'resources/lang/'),
    ],
    [
        ['config/packages/translation.yaml'],
        language(/^[ \t]*fallbacks:\s*[[-]\s*["']?([a-z][\w-]+)/m, 'translations/'),
    ],
    [['manifest.json'], language(/"default_locale"\s*:\s*"([\w-]+)"/, '_locales/')],
    [
        ['lingui.config.js', 'lingui.config.ts', '.linguirc'],
        language(/^[ \t]*"?sourceLocale"?\s*:\s*["']([\w-]+)/m, ''),
    ],
    [['project.inlang/settings.json'], language(/"(?:baseLocale|sourceLanguageTag)"\s*:\s*"([\w-]+)"/, '')],
    [['Package.swift'], fromXcode],
];
/** Reads the settings in and above the given folders as data. None of them is run. */
async function statedSources(snapshot, folders, files) {
    const roots = [...new Set(folders.flatMap((folder) => (0,model_folders/* foldersAbove */.Z)(`${folder}file`)))].sort((a, b) => b.length - a.length);
    const places = READERS.flatMap(([names, read]) => roots.flatMap((root) => names.map((name) => ({ path: root + name, root, read }))));
    // An Xcode project may have any name.
    const projects = files.filter((path) => path.endsWith('.xcodeproj/project.pbxproj'));
    for (const root of roots)
        for (const path of projects.filter((one) => external_node_path_.posix.join(one, '../../x') === `${root}x`))
            places.push({ path, root, read: fromXcode });
    const texts = await (0,readable_texts/* readableTexts */.R)(snapshot, places.map(({ path }) => path));
    const stated = [];
    for (const { path, root, read } of places) {
        const text = texts.get(path);
        if (text !== undefined)
            stated.push(...(await read(text, root)));
    }
    return stated;
}
function language(setting, ...folders) {
    return (text, root) => {
        const name = setting.exec(text)?.[1];
        return name ? folders.map((folder) => ({ covers: glob(root, `${folder}**`), language: name })) : [];
    };
}
/** English is the default, which many projects never change. */
function fromXcode(text, root) {
    const name = /\b(?:developmentRegion = |defaultLocalization: )"?([\w-]+)/.exec(text)?.[1];
    return name === undefined || (0,model_language/* isEnglish */.L6)(name)
        ? []
        : [{ covers: glob(root, '**/*.lproj/*'), language: name }];
}
async function fromCrowdin(text, root) {
    const { parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    const document = parseDocument(text, { merge: true });
    if (document.errors.length > 0)
        return [];
    const start = external_node_path_.posix.join(root, asText(document.get('base_path')) ?? '');
    const stated = [];
    for (let index = 0; document.hasIn(['files', index]); index++) {
        const [source, translation] = ['source', 'translation'].map((name) => asText(document.getIn(['files', index, name])));
        if (source && translation)
            stated.push({ files: glob(start, source), covers: glob(start, translation) });
    }
    return stated;
}
function fromTransifex(text, root) {
    return text.split(/^\[/m).flatMap((section) => {
        const value = (name) => new RegExp(`^${name}[ \\t]*[=:][ \\t]*(\\S+)`, 'm').exec(section)?.[1];
        const [source, filter] = [value('source_file'), value('file_filter')];
        if (!filter)
            return [];
        return {
            covers: glob(root, filter),
            ...(source && { files: glob(root, source) }),
            language: value('source_lang'),
        };
    });
}
async function fromAngular(text, root) {
    const { parse } = await __webpack_require__.e(/* import() */ 9547).then(__webpack_require__.t.bind(__webpack_require__, 99547, 23));
    return Object.values(at(parse(text), 'projects') ?? {}).flatMap((project) => {
        const options = at(at(project, 'architect') ?? at(project, 'targets'), 'extract-i18n', 'options');
        const source = external_node_path_.posix.join(asText(at(options, 'outputPath')) ?? '', asText(at(options, 'outFile')) ?? 'messages.xlf');
        const sourceLocale = at(project, 'i18n', 'sourceLocale');
        return Object.values(at(project, 'i18n', 'locales') ?? {})
            .flatMap((locale) => at(locale, 'translation') ?? locale)
            .flatMap((path) => asText(path) ?? [])
            .map((path) => ({
            covers: glob(root, path),
            files: glob(root, source),
            language: asText(at(sourceLocale, 'code') ?? sourceLocale) ?? 'en-US',
            listsAll: true,
        }));
    });
}
/** Where a script has `ng extract-i18n` or `formatjs extract` write the source. */
function fromScripts(text, root) {
    const commands = text.matchAll(/\b(ng extract-i18n|ng xi18n|formatjs extract)\b(?:[^"\\&\n]|\\.)*/g);
    return [...commands].flatMap(([command, program]) => {
        const flag = (name) => new RegExp(`--${name}[= ]+[\\\\"']*([^\\s\\\\"']+)`).exec(command)?.[1];
        const isAngular = program !== 'formatjs extract';
        const name = flag('out-file') ?? (isAngular ? 'messages.xlf' : undefined);
        if (name === undefined)
            return [];
        const source = external_node_path_.posix.join(flag('output-path') ?? '', name);
        const folder = isAngular ? '' : external_node_path_.posix.dirname(source);
        return { files: glob(root, source), covers: glob(root, external_node_path_.posix.join(folder, isAngular ? '**' : '*')) };
    });
}
function at(value, ...names) {
    let inner = value;
    for (const name of names)
        inner = typeof inner === 'object' && inner !== null ? Reflect.get(inner, name) : undefined;
    return inner;
}
function asText(value) {
    return typeof value === 'string' ? value : undefined;
}
const MOST_WILDCARDS = 6;
/** A platform's placeholders, such as `%locale%` and `<lang>`, match as a star does. */
function glob(root, written) {
    const path = external_node_path_.posix.join('.', root, written).replace(/(?:%\w+%|<lang>)+/g, '*');
    // The bound keeps matching fast on any path.
    if ((path.match(/\*+/g)?.length ?? 0) > MOST_WILDCARDS)
        return /^$/;
    const source = path.replace(/\*{2,}\/?|[^\w/]/g, (part) => {
        if (part.startsWith('**'))
            return part.endsWith('/') ? '(?:.*/)?' : '.*';
        return part === '*' ? '[^/]*' : `\\${part}`;
    });
    return new RegExp(`^${source}$`);
}

;// CONCATENATED MODULE: ./src/config/discovery/index.ts













/** Rails and Yeoman fill these in before they copy them into another project, so they need not parse. */
const TEMPLATES_OF_GENERATOR = /(?:^|\/)generators\/(?:[^/]+\/){0,5}templates$/;
/** Finds a project's translation files by their paths, and where those leave doubt, by their keys. */
async function discover(snapshot, parts, { withIgnored = false } = {}) {
    const layouts = (0,known_parts/* layoutsOf */.T)(parts);
    const keeps = (folder) => layouts.some(({ ownFolder }) => ownFolder?.test(folder));
    const skips = (path, isFolder) => (0,listing/* isTestOrBuild */.W)(path, isFolder) || (isFolder && TEMPLATES_OF_GENERATOR.test(path));
    const files = await (0,listing/* listFiles */.C)(snapshot, '.', { skips, keeps, withIgnored });
    const byRuntimes = await foundByRuntimes(snapshot, files, layouts);
    const ofRuntimes = new Set([...byRuntimes.found.flatMap(pathsOf), ...byRuntimes.explained]);
    const others = files.filter((path) => !ofRuntimes.has(path));
    const { accepted, settings } = await acceptedIn(snapshot, others, parts);
    const claimed = new Set(accepted.flatMap(pathsOf));
    const extensions = new Set(accepted.flatMap(({ candidate }) => candidate.format.extensions));
    const around = {
        present: new Set(files),
        unclaimed: others.filter((path) => !claimed.has(path) && extensions.has(external_node_path_.posix.extname(path))),
        stated: await statedSources(snapshot, accepted.map(({ pattern }) => pattern.folder), files),
        layouts,
    };
    // `zh-min-nan.yml` looks like a set of one locale, until it proves to be a locale of a larger one.
    const settled = new Set(accepted.filter(({ candidate }) => candidate.locales.length > 1).flatMap(pathsOf));
    const read = new Set();
    const patterns = [];
    for (const one of accepted) {
        if (one.candidate.files.some((path) => read.has(path)))
            continue;
        const isFree = (path) => !settled.has(path) && !read.has(path);
        const loners = accepted.flatMap((other) => loneEnglishOf(other, one)).filter(({ path }) => isFree(path));
        const choice = chooseBase(one.sets, around);
        const base = await baseByKeys(snapshot, one.candidate.format, one.sets, choice, loners);
        const found = await completed(snapshot, one, base, around, isFree);
        for (const path of pathsOf(found))
            read.add(path);
        patterns.push(found);
    }
    for (const found of byRuntimes.found)
        patterns.push({ ...found, isListed: false, unused: undefined });
    patterns.sort((a, b) => (a.pattern < b.pattern ? -1 : 1));
    const sharedFiles = await sharedFilesIn(snapshot, others, parts.formats);
    for (const { path } of sharedFiles)
        read.add(path);
    const unread = others.filter((path) => !read.has(path));
    const strays = straysAmong(unread, patterns.map(({ pattern }) => pattern));
    const notices = [
        ...patterns.flatMap(unusedNotices),
        ...strayNotices(strays),
        ...byRuntimes.notices,
        ...(await uncheckedNotices(snapshot, unread, parts, around.present, { settings, strays })),
    ];
    return { patterns, sharedFiles, notices };
}
/** The files of a candidate that has only English, and could be the source of another. */
function loneEnglishOf({ candidate, sets }, other) {
    const files = sets.flatMap(({ locales }) => locales);
    const fits = candidate !== other.candidate && candidate.format === other.candidate.format;
    return fits && files.every(({ name }) => !mayBeTranslation(name)) ? files : [];
}
/** With its base, and with the locales that only their keys give away. */
async function completed(snapshot, { candidate, pattern, below, sets }, { base, source }, around, isFree) {
    const common = {
        pattern: candidate.pattern,
        format: formatSettingsOf(candidate, around.layouts),
        base,
        isListed: candidate.listed !== undefined,
        unused: source && unusedLocaleOf(sets, around),
    };
    if (candidate.listed)
        return {
            ...common,
            source,
            sets: sets.map((set) => withListedBase(set, { base, source }, around.present)),
        };
    const reach = source
        ? [...new Set([...below, ...around.unclaimed, ...(around.present.has(source) ? [source] : [])])]
        : below;
    const known = pattern.expand(reach, { base, source });
    const own = new Set(pathsOf({ sets: known }));
    const strangers = pattern.strangersIn(below.filter((path) => isFree(path) && !own.has(path)));
    const also = await oddLocales(snapshot, candidate.format, known, strangers);
    const all = also.length > 0 ? pattern.expand(reach, { base, source, also }) : known;
    // What a pattern finds by itself need not be stated.
    const isImplied = !source || (0,external_node_util_.isDeepStrictEqual)(all, pattern.expand(below, { base, also }));
    return { ...common, ...(!isImplied && { source }), ...(also.length > 0 && { also }), sets: all };
}
function withListedBase(set, { base, source }, present) {
    const path = source?.replace('*', () => set.stem);
    if (base === undefined || path === undefined || !present.has(path))
        return { ...set, locales: set.locales.map((locale) => ({ ...locale, base: locale.name === base })) };
    return { ...set, locales: (0,config_pattern/* withSource */.g5)({ name: base, path }, set.locales) };
}
function unusedNotices({ unused, sets }) {
    const file = sets.flatMap(({ locales }) => locales).find(({ name }) => name === unused);
    if (!file)
        return [];
    const message = `${file.path} is not checked: it is in the source language, and the project's settings do not list it as a translation.`;
    return [{ level: 'notice', message }];
}
function formatSettingsOf({ format: { name }, pattern }, layouts) {
    const needed = layouts
        .map(({ formatOptions }) => formatOptions)
        .find((one) => one?.format === name && one.pattern.test(pattern));
    return { name, options: needed?.options ?? {} };
}


/***/ })

};
