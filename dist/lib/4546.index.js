export const id = 4546;
export const ids = [4546];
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

/***/ 74546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configurationFor: () => (/* binding */ configurationFor),
/* harmony export */   findsOf: () => (/* binding */ findsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82656);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34692);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81017);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95164);
/* harmony import */ var _candidates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86825);







const PLAIN_FOLDER = /^(?:src|app|res|resources|properties|public|assets|static|conf|config|lib|packages)?$/i;
/** The configuration that states a discovery, and with `loaded`, also the runtimes that are known. */
function configurationFor({ patterns, sharedFiles }, loaded = { sets: [], lenientRules: [] }) {
    const taken = new Set();
    const loadedByName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(loaded.sets, ({ settings }) => settings.statedName ?? settings.name);
    const sets = [
        // Plain names choose first, since a star brings names of its own.
        ...patterns
            .toSorted((a, b) => Number(a.pattern.includes('*')) - Number(b.pattern.includes('*')))
            .map((found) => {
            const name = nameOf(found, taken);
            if (found.isListed)
                return listedLines(name, found, loadedByName);
            return patternLines(name, found, loadedByName.get(name) ?? []);
        }),
        ...sharedFiles.map(({ path, format, locales }) => {
            const name = freeName(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name, [''], taken);
            return setLines({ name, runtime: commonRuntime(loadedByName.get(name) ?? []) }, format, [
                '<locales>',
                ...locales.map((locale, index) => `  <locale${attributesOf({ name: locale, base: index === 0 ? 'true' : undefined })}/>`),
                '</locales>',
            ]);
        }),
    ];
    const translations = ['  <translations>', ...sets.flat(), '  </translations>'];
    return ['<phpunuhi>', ...checkLines(loaded.lenientRules), ...translations, '</phpunuhi>', ''].join('\n');
}
function checkLines(rules) {
    if (rules.length === 0)
        return [];
    return [
        '  <!-- Translations come later here, so gaps only warn. Remove these to make gaps errors. -->',
        '  <checks>',
        ...rules.map((name) => `    <check name="${name}" level="warning"/>`),
        '  </checks>',
    ];
}
function foundLocalesLines(attributes, sets) {
    const fallbacks = [...new Map(sets.flatMap((set) => [...set.fallbacks]))];
    if (fallbacks.length === 0)
        return [`<locales${attributesOf(attributes)}/>`];
    return [
        `<locales${attributesOf(attributes)}>`,
        ...fallbacks.map(([name, { parent }]) => `  <locale${attributesOf({ name, fallback: parent })}/>`),
        '</locales>',
    ];
}
/** One phrase for each thing that was found. */
function findsOf({ patterns, sharedFiles }) {
    return [
        ...patterns.map(({ pattern, base, source, sets }) => {
            const locales = new Set(sets.flatMap((set) => set.locales.map(({ name }) => name)));
            const sourceShown = sets.length > 1 ? source : source?.replace('*', () => sets[0]?.stem ?? '');
            const facts = [
                ...(sets.length > 1 ? [(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(sets.length, 'set')] : []),
                (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(locales.size, 'locale'),
                base ? `base ${sourceShown ?? base}` : 'no base',
            ];
            return `${pattern} (${facts.join(', ')})`;
        }),
        ...sharedFiles.map(({ path, locales }) => `${path} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(locales.length, 'locale')}, base ${locales[0]})`),
    ];
}
/** Sets of different runtimes stay under one pattern that states none, unless that would change their keys. */
function patternLines(name, { pattern, base, source, also, format, sets, unused }, own) {
    const runtime = commonRuntime(own);
    if (runtime !== undefined || !own.some(({ hasKeysOfRuntime }) => hasKeysOfRuntime))
        return setLines({ name, runtime }, format, [
            ...foundLocalesLines({ pattern, base, source, also: also?.join(' ') }, own),
            ...ignoreLines(unused),
        ]);
    return own.flatMap((loaded) => {
        const { settings, runtime: known } = loaded;
        const { template, locales, syntax } = settings;
        const stem = sets.find((set) => set.template === template)?.stem ?? '';
        const ownSource = source?.replace('*', () => stem);
        const stated = {
            pattern: template,
            base: locales.some((locale) => locale.base) ? base : undefined,
            source: (0,_model_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .filesOf */ .R8)(settings).find((path) => path === ownSource),
            also: also?.join(' '),
        };
        return setLines({ name: settings.name, runtime: known, syntax: syntax?.join(' ') }, format, [
            ...foundLocalesLines(stated, [loaded]),
            ...ignoreLines(unused),
        ]);
    });
}
function listedLines(name, { sets, format, unused }, loadedByName) {
    return sets.flatMap(({ stem, locales }) => {
        const own = name === '*' ? stem : [name, stem].filter(Boolean).join('.');
        const loaded = loadedByName.get(own) ?? [];
        return setLines({ name: own, runtime: commonRuntime(loaded) }, format, [
            '<locales>',
            ...locales.map((locale) => {
                const attributes = attributesOf({
                    name: locale.name,
                    base: locale.base ? 'true' : undefined,
                    fallback: loaded[0]?.fallbacks.get(locale.name)?.parent,
                });
                return `  <locale${attributes}>${(0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeAttribute */ .Gj)(locale.path)}</locale>`;
            }),
            '</locales>',
            ...ignoreLines(unused),
        ]);
    });
}
function ignoreLines(locale) {
    return locale === undefined ? [] : [`<checks><ignore${attributesOf({ locale })}/></checks>`];
}
function commonRuntime(sets) {
    const first = sets[0]?.runtime;
    return sets.every(({ runtime }) => runtime === first) ? first : undefined;
}
function setLines(attributes, { name, options }, locales) {
    const inner = [`<format><${name}${attributesOf(options)}/></format>`, ...locales];
    return [`    <set${attributesOf(attributes)}>`, ...inner.map((line) => `      ${line}`), '    </set>'];
}
function attributesOf(attributes) {
    return Object.entries(attributes)
        .map(([name, value]) => (value === undefined ? '' : ` ${name}="${(0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeAttribute */ .Gj)(value)}"`))
        .join('');
}
function nameOf({ name, pattern, sets }, taken) {
    const stems = sets.map(({ stem }) => stem);
    if (pattern.includes('*') && !taken.has('*') && !stems.some((stem) => taken.has(stem))) {
        for (const name of ['*', ...stems])
            taken.add(name);
        return '*';
    }
    const folders = new _pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .Pattern */ .zJ(pattern).folder.split('/').filter((name) => !PLAIN_FOLDER.test(name));
    return freeName(name ?? folders.findLast((folder) => !_candidates_js__WEBPACK_IMPORTED_MODULE_3__/* .TELLING_FOLDER */ .T.test(folder)) ?? folders.at(-1) ?? 'app', stems, taken);
}
function freeName(wanted, stems, taken) {
    const namesUnder = (name) => [name, ...stems.map((stem) => `${name}.${stem}`)];
    let name = wanted;
    for (let number = 2; namesUnder(name).some((one) => taken.has(one)); number++)
        name = `${wanted}-${number}`;
    for (const one of namesUnder(name))
        taken.add(one);
    return name;
}


/***/ })

};
