export const id = 8246;
export const ids = [8246];
export const modules = {

/***/ 8246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bundle: () => (/* binding */ bundle),
  isBundleOf: () => (/* binding */ isBundleOf)
});

// EXTERNAL MODULE: ./src/model/catalog.ts
var catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/ordered-json.ts
var ordered_json = __webpack_require__(45271);
// EXTERNAL MODULE: ./src/usage/addresses.ts
var addresses = __webpack_require__(86671);
// EXTERNAL MODULE: ./node_modules/@formatjs/icu-messageformat-parser/index.js + 1 modules
var icu_messageformat_parser = __webpack_require__(20715);
// EXTERNAL MODULE: ./src/messages/compare-placeholders.ts + 1 modules
var compare_placeholders = __webpack_require__(70936);
// EXTERNAL MODULE: ./src/messages/dialect.ts
var messages_dialect = __webpack_require__(34586);
// EXTERNAL MODULE: ./src/messages/placeholders.ts
var messages_placeholders = __webpack_require__(59280);
// EXTERNAL MODULE: ./src/messages/syntaxes/icu-grammar.ts
var icu_grammar = __webpack_require__(1181);
// EXTERNAL MODULE: ./src/messages/syntaxes/icu-parse.ts
var icu_parse = __webpack_require__(11975);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/plurals/cldr.ts
var cldr = __webpack_require__(32726);
// EXTERNAL MODULE: ./src/messages/syntaxes/i18next.ts
var i18next = __webpack_require__(31693);
// EXTERNAL MODULE: ./src/messages/syntaxes/icu.ts
var icu = __webpack_require__(44405);
// EXTERNAL MODULE: ./src/messages/syntaxes/vue-i18n.ts + 1 modules
var vue_i18n = __webpack_require__(6435);
;// CONCATENATED MODULE: ./src/exchange/bundle/outputs.ts





const ROUGH = 'Some plurals have ranges that the target cannot state, so a few numbers get the form of their category.';
const MOST_EXCEPTIONS = 20;
const OUTPUTS = {
    i18next: {
        syntax: i18next/* i18next */.M,
        spell: (part) => (typeof part === 'string' ? part : `{{${part.name}}}`),
        plural({ categories, exceptions, key, locale }, remark) {
            const zero = categories.has('zero') ? undefined : exceptions.get(0);
            const inCategories = (0,collections/* groupBy */.$z)([...exceptions].filter(([number]) => number > 0 || zero === undefined), ([number]) => (0,cldr/* categoryOf */.Qd)(number, locale));
            return [...(zero === undefined ? [] : [['zero', zero]]), ...categories].flatMap(([name, text]) => {
                const own = inCategories.get(name) ?? [];
                const canNest = /^[\w./-]+$/.test(key) && own.length <= MOST_EXCEPTIONS;
                if (own.length > 0 && !canNest)
                    remark(ROUGH);
                if (own.length === 0 || !canNest)
                    return [[`_${name}`, text]];
                // i18next has no form for one number, but it has one for a context, and the number can be that.
                return [
                    [`_${name}`, `$t(${key}_${name}_is, {"context": "{{count}}"})`],
                    [`_${name}_is`, text],
                    ...own.map(([number, exact]) => [`_${name}_is_${number}`, exact]),
                ];
            });
        },
    },
    'vue-i18n': {
        syntax: vue_i18n/* vue */.Jj,
        // A backslash or a percent sign would change the meaning of a brace after it.
        spell: (part, next) => typeof part === 'string'
            ? part.replace(next ? /[{}@|]|\\(?=[{}@|\\])|[\\%]$/g : /[{}@|]|\\(?=[{}@|\\])/g, (sign) => `{'${sign === '\\' ? '\\\\' : sign}'}`)
            : `{${part.name}}`,
        plural({ categories, exceptions, textFor }, remark) {
            const [zero, one, two] = [textFor(0), textFor(1), textFor(2)];
            const isSimple = cldr/* SAMPLE_NUMBERS */.C1.slice(3).every((number) => textFor(number) === two);
            if (!isSimple)
                remark("Some plurals need more forms than vue-i18n's own rule chooses among. Pass it the rule from the manual.");
            if (!isSimple && [...exceptions.keys()].some((number) => number > 2))
                remark(ROUGH);
            const forms = !isSimple
                ? [zero, one, two, ...categories.values()]
                : zero !== two
                    ? [zero, one, two]
                    : one !== two
                        ? [one, two]
                        : [one];
            return [['', forms.map((form) => (form === '' ? "{''}" : form)).join(' | ')]];
        },
    },
    icu: {
        syntax: icu/* icu */.KQ,
        spell: (part) => typeof part === 'string' ? part.replaceAll("'", "''").replace(/[{}]+/g, "'$&'") : `{${part.name}}`,
        plural({ categories, exceptions }) {
            const options = [
                ...Array.from(exceptions, ([number, text]) => [`=${number}`, text]),
                ...categories,
            ];
            return [
                [
                    '',
                    `{count, plural, ${options.map(([name, text]) => `${name} {${text.replaceAll('#', "'#'")}}`).join(' ')}}`,
                ],
            ];
        },
    },
};

;// CONCATENATED MODULE: ./src/exchange/bundle/convert.ts










const FRACTION = 1.5;
/** A message in the target's syntax, with the plural forms that `locale` needs there. */
function converted(message, locale, name, remark) {
    const { text, dialect, formFor } = message;
    const target = OUTPUTS[name];
    const spell = (parts) => parts.map((part, index) => target.spell(part, parts[index + 1])).join('');
    const isNative = dialect.syntaxes.includes(target.syntax);
    const spelled = new Map();
    const convert = (one) => (0,collections/* getOrCreate */.Ic)(spelled, one, () => isNative && dialect.syntaxes.length === 1 ? one : spell(partsOf(one, message, remark)));
    if (isNative && (target.syntax.choices ?? (target.syntax.pipes && text.includes('|'))))
        return [['', text]];
    if (formFor)
        return target.plural(pluralOf((number) => convert(formFor(number)), message.key, locale), remark);
    const copied = () => {
        remark(`${(0,wording/* quote */.hD)(message.key)} has choices that ${name} cannot state, and is copied as it is.`);
        return [['', text]];
    };
    const unpacked = dialect.syntaxes.find((syntax) => syntax.unpack)?.unpack?.(text);
    if (unpacked !== undefined && (typeof unpacked === 'string' || unpacked.sentences.length > 1))
        return copied();
    if (!(0,messages_dialect/* choiceSyntaxOf */.GY)(dialect))
        return [['', convert(text)]];
    const elements = (0,icu_grammar/* grammarOf */.Le)((0,messages_dialect/* choiceSyntaxOf */.GY)(dialect)).parse(text);
    const choices = [...(0,icu_parse/* elementsIn */.px)(elements)].filter((element) => 'options' in element);
    const [only] = choices;
    if (Array.isArray(elements) && !only)
        return [['', spell(icuParts(elements, 0, locale))]];
    if (Array.isArray(elements) &&
        choices.length === 1 &&
        only?.type === icu_messageformat_parser/* TYPE */.ZE.plural &&
        only.pluralType === 'cardinal' &&
        only.offset === 0) {
        const byOption = new Map();
        const textFor = (number) => (0,collections/* getOrCreate */.Ic)(byOption, optionFor(only.options, number, locale), () => spell(icuParts(elements, number, locale)));
        return target.plural(pluralOf(textFor, message.key, locale), remark);
    }
    return copied();
}
function pluralOf(textFor, key, locale) {
    const rules = (0,cldr/* pluralRulesOf */.fW)(locale);
    const texts = cldr/* SAMPLE_NUMBERS */.C1.map(textFor);
    const byCategory = (0,collections/* groupBy */.$z)(cldr/* SAMPLE_NUMBERS */.C1, (number) => (0,cldr/* categoryOf */.Qd)(number, locale));
    const commonest = (numbers) => [...(0,collections/* groupBy */.$z)(numbers.toReversed(), (number) => texts[number] ?? '')].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
    // A category without small whole numbers is for fractions, or as `many` in French, for millions.
    const categories = new Map((rules?.all ?? ['one', 'other']).map((name) => [
        name,
        commonest(byCategory.get(name) ?? []) ??
            textFor(name === 'other' || !byCategory.has('other') ? FRACTION : 100),
    ]));
    const exceptions = new Map([...texts.entries()].filter(([number, text]) => text !== categories.get((0,cldr/* categoryOf */.Qd)(number, locale))));
    return { key, locale, categories, exceptions, textFor: (number) => texts[number] ?? '' };
}
function partsOf(text, { dialect, known, formFor }, remark) {
    const doubled = dialect.syntaxes.flatMap(({ doubledSigns = [] }) => doubledSigns);
    const prose = (start, end) => doubled.reduce((result, sign) => result.replaceAll(sign + sign, sign), text.slice(start, end));
    const parts = [];
    let at = 0;
    const takesAllElseForProse = dialect.syntaxes.some(({ replacesGivenNames }) => replacesGivenNames);
    const syntaxes = dialect.syntaxes.filter(({ isGuess }) => !isGuess || !takesAllElseForProse);
    const placeholders = (0,messages_placeholders/* placeholdersOf */.i)(text, { ...dialect, syntaxes, markers: [] }, known).filter(({ syntax, refersTo }) => !syntax.ownsTag && refersTo === undefined);
    const given = new Set(['attribute', 'count', ...known.map(({ name }) => name)]);
    for (const one of placeholders) {
        // Laravel shows a name that it is not given as it is written.
        if (one.syntax.replacesGivenNames && !given.has(one.name))
            continue;
        if (one.syntax.replacesGivenNames && one.text !== `:${one.name}`)
            remark('Laravel capitalises the values of some placeholders, which the target does not.');
        const isTheCount = formFor !== undefined && ((0,compare_placeholders/* isCount */.m)(one) || (one.name === '#1' && one.type === 'whole number'));
        const name = one.syntax.isPositional
            ? String(Number(one.name.slice(1)) - 1)
            : one.name.replace(/^[%{ ]+|(?<![%} ])[%} ]+$/g, '');
        parts.push(prose(at, one.start), one.type === 'literal' ? (/'([^]*)'/.exec(one.text)?.[1] ?? '') : { name: isTheCount ? 'count' : name });
        at = one.end;
    }
    return [...parts, prose(at)].filter((part) => part !== '');
}
function icuParts(elements, number, locale, counter) {
    return elements.flatMap((element) => {
        if (element.type === icu_messageformat_parser/* TYPE */.ZE.literal)
            return element.value;
        if (element.type === icu_messageformat_parser/* TYPE */.ZE.pound || element.value === counter)
            return { name: 'count' };
        if (!('options' in element))
            return { name: element.value };
        return icuParts(optionFor(element.options, number, locale)?.value ?? [], number, locale, element.value);
    });
}
function optionFor(options, number, locale) {
    return options[`=${number}`] ?? options[(0,cldr/* categoryOf */.Qd)(number, locale)] ?? options.other;
}

// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/plurals/keyed.ts
var keyed = __webpack_require__(34741);
// EXTERNAL MODULE: ./src/plurals/pipes.ts
var plurals_pipes = __webpack_require__(64026);
// EXTERNAL MODULE: ./src/project/allowances.ts
var allowances = __webpack_require__(67870);
// EXTERNAL MODULE: ./src/project/needs.ts + 2 modules
var needs = __webpack_require__(79064);
// EXTERNAL MODULE: ./src/project/sources.ts
var sources = __webpack_require__(88879);
;// CONCATENATED MODULE: ./src/exchange/bundle/messages.ts








/** The messages that have text. Without `joinsForms`, each key is a message of its own. */
function messagesOf(set, catalog, joinsForms) {
    const forms = (0,needs/* needsOf */.h)(set).get(catalog)?.forms;
    const messages = new Map();
    for (const entry of catalog.entries.values()) {
        if (entry.opaque || ((0,model_entry/* isBlank */.z3)(entry) && !(0,allowances/* whyMayBeBlank */.pJ)(set, catalog, entry)))
            continue;
        const [text, source] = [(0,model_entry/* textOf */.b6)(entry), (0,model_entry/* textOf */.b6)((0,sources/* sourceOf */.vz)(set, catalog, entry)?.entry ?? entry)];
        const dialect = (0,messages_dialect/* dialectOfMessage */.Lm)(set.dialect, { text: source });
        const message = {
            key: entry.key,
            segments: (0,model_entry/* segmentsOf */.OD)(entry).map(String),
            text,
            dialect,
            known: joinsForms ? (0,messages_placeholders/* placeholdersOf */.i)(source, dialect) : [],
        };
        const form = joinsForms ? forms?.get(entry) : undefined;
        if (form && form.name !== '') {
            const { plural } = form;
            const segments = plural.scheme.isGroup
                ? message.segments.slice(0, -1)
                : message.segments.with(-1, plural.key.slice(entry.key.length - (message.segments.at(-1)?.length ?? 0)));
            // No target has a second kind of plural under the same key, so ordinals keep their own keys.
            if (plural.ordinal)
                messages.set(entry.key, message);
            else
                messages.set(plural.key, {
                    ...message,
                    key: plural.key,
                    segments,
                    formFor: (number) => keyedForm(plural, catalog, number) ?? text,
                });
        }
        else {
            const rules = joinsForms && text.includes('|') ? (0,messages_dialect/* pipeRulesOf */.zj)(dialect) : undefined;
            const pipes = rules && ((0,plurals_pipes/* pluralPipes */.e6)(source, rules) ?? (0,plurals_pipes/* pluralPipes */.e6)(text, rules)) && (0,plurals_pipes/* splitPipes */.yo)(text, rules);
            const formFor = pipes && ((number) => (0,plurals_pipes/* pipeFormFor */.ku)(number, pipes, catalog.locale.name, rules).trim());
            messages.set(entry.key, formFor ? { ...message, formFor } : message);
        }
    }
    return messages;
}
function keyedForm(plural, catalog, number) {
    const entry = plural.scheme
        .formsTriedFor(number, catalog)
        .map((name) => catalog.entries.get((0,keyed/* keyOfForm */.BB)(plural, name)))
        .find((one) => one && !(0,model_entry/* isBlank */.z3)(one));
    return entry && (0,model_entry/* textOf */.b6)(entry);
}

;// CONCATENATED MODULE: ./src/exchange/bundle/index.ts






/** The text of each locale's JSON file. */
function bundle(sets, options) {
    const groups = sets.map(addresses/* groupOf */.F8);
    const locales = new Set(sets.flatMap(({ catalogs }) => catalogs.map(({ locale }) => locale.name)));
    const remarks = new Map();
    const texts = new Map();
    for (const locale of locales) {
        const remark = (text) => (0,collections/* getOrCreate */.Ic)(remarks, text, () => new Set()).add(locale);
        const lines = sets.flatMap((set) => {
            // What Laravel and i18next call the set, unless two share that name.
            const group = set.settings.group !== undefined && groups.filter((name) => name === (0,addresses/* groupOf */.F8)(set)).length === 1
                ? (0,addresses/* groupOf */.F8)(set)
                : set.settings.name;
            return linesOf(set, group, locale, options, remark);
        });
        texts.set(locale, `${(0,ordered_json/* orderedJson */.Q)(options.flat ? new Map(lines.map(({ segments, text }) => [segments.join('.'), text])) : nested(lines))}\n`);
    }
    return {
        texts,
        notices: Array.from(remarks, ([text, own]) => ({
            level: 'notice',
            message: `${text} Locales: ${[...own].join(', ')}.`,
        })),
    };
}
/** Whether most keys of a set stand under the names of the others. */
function isBundleOf(set, sets) {
    const prefixes = sets
        .filter((other) => other !== set)
        .flatMap((other) => [`${other.settings.name}.`, `${(0,addresses/* groupOf */.F8)(other)}.`]);
    const keys = [...(0,catalog/* distinctKeys */.Pb)(set).keys()];
    return keys.filter((key) => prefixes.some((prefix) => key.startsWith(prefix))).length * 2 > keys.length;
}
function linesOf(set, group, locale, { syntax, fallback }, remark) {
    const own = (0,catalog/* catalogOf */.Hh)(set, locale);
    const messages = new Map([
        ...(fallback ? messagesOf(set, set.reference, syntax !== undefined) : []),
        ...(own ? messagesOf(set, own, syntax !== undefined) : []),
    ]);
    return [...messages.values()].flatMap((message) => {
        const last = message.segments.at(-1) ?? '';
        const forms = syntax
            ? converted({ ...message, key: `${group}.${message.key}` }, locale, syntax, remark)
            : [['', message.text]];
        return forms.map(([suffix, text]) => ({
            segments: [group, ...message.segments.with(-1, last + suffix)],
            text,
        }));
    });
}
/** A dotted name becomes groups, since vue-i18n finds it no other way, unless another key is in the way. */
function nested(lines) {
    const keys = new Set(lines.map(({ segments }) => segments.join('.')));
    const root = new Map();
    for (const { segments, text } of lines) {
        const parts = segments.flatMap((name) => (/\s|^\.|\.\.|\.$/.test(name) ? name : name.split('.')));
        let [group, prefix, name] = [root, '', ''];
        for (const part of parts.slice(0, -1)) {
            const isText = keys.has(prefix + part);
            prefix += `${part}.`;
            name += part;
            if (isText)
                name += '.';
            else
                [group, name] = [(0,collections/* getOrCreate */.Ic)(group, name, () => new Map()), ''];
        }
        group.set(name + (parts.at(-1) ?? ''), text);
    }
    return root;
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
