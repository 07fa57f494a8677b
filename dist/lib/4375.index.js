export const id = 4375;
export const ids = [4375];
export const modules = {

/***/ 44375:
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
// EXTERNAL MODULE: ./src/messages/compare-placeholders.ts
var compare_placeholders = __webpack_require__(9338);
// EXTERNAL MODULE: ./src/messages/placeholders.ts + 3 modules
var messages_placeholders = __webpack_require__(66876);
// EXTERNAL MODULE: ./src/messages/plural-rules.ts
var plural_rules = __webpack_require__(19114);
// EXTERNAL MODULE: ./src/messages/syntaxes/icu.ts
var icu = __webpack_require__(44405);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/messages/gettext-formula.ts
var gettext_formula = __webpack_require__(96896);
// EXTERNAL MODULE: ./src/messages/pipes.ts
var messages_pipes = __webpack_require__(65253);
// EXTERNAL MODULE: ./src/model/entry.ts
var model_entry = __webpack_require__(4165);
// EXTERNAL MODULE: ./src/rules/exemptions.ts
var exemptions = __webpack_require__(495);
// EXTERNAL MODULE: ./src/rules/needs.ts
var needs = __webpack_require__(28462);
// EXTERNAL MODULE: ./src/rules/originals.ts
var originals = __webpack_require__(65659);
// EXTERNAL MODULE: ./src/rules/plural-families.ts
var plural_families = __webpack_require__(19294);
;// CONCATENATED MODULE: ./src/exchange/bundle/messages.ts









/** The messages that have text. Without `joinsForms`, each key is a message of its own. */
function messagesOf(set, catalog, joinsForms) {
    const { dialect } = set;
    const forms = (0,needs/* needsOf */.h)(set).get(catalog)?.forms;
    const messages = new Map();
    for (const entry of catalog.entries.values()) {
        if (entry.opaque || ((0,model_entry/* isBlank */.z3)(entry) && !(0,exemptions/* mayBeEmpty */.u)(set.settings, catalog.locale.name, entry.key)))
            continue;
        const [text, source] = [(0,model_entry/* textOf */.b6)(entry), (0,model_entry/* textOf */.b6)((0,originals/* sourceOf */.v)(set, catalog, entry)?.entry ?? entry)];
        const message = {
            key: entry.key,
            segments: (0,model_entry/* segmentsOf */.OD)(entry).map(String),
            text,
            dialect,
            known: joinsForms ? (0,messages_placeholders/* placeholdersOf */.iJ)(source, dialect) : [],
        };
        const form = joinsForms ? forms?.get(entry) : undefined;
        if (form && form.name !== '') {
            const { family } = form;
            const segments = family.kind === 'map'
                ? message.segments.slice(0, -1)
                : message.segments.with(-1, family.key.slice(entry.key.length - (message.segments.at(-1)?.length ?? 0)));
            // No target has a second kind of plural under the same key, so ordinals keep their own keys.
            if (family.ordinal)
                messages.set(entry.key, message);
            else
                messages.set(family.key, {
                    ...message,
                    key: family.key,
                    segments,
                    formFor: (number) => keyedForm(family, catalog, number) ?? text,
                });
        }
        else {
            const pipes = joinsForms && text.includes('|') && ((0,messages_pipes/* pluralPipes */.e6)(source, dialect) ?? (0,messages_pipes/* pluralPipes */.e6)(text, dialect))
                ? (0,messages_pipes/* splitPipes */.yo)(text)
                : undefined;
            messages.set(entry.key, pipes
                ? { ...message, formFor: (number) => pipeForm(pipes, number, catalog.locale.name, dialect).trim() }
                : message);
        }
    }
    return messages;
}
function categoryOf(number, locale) {
    const numbers = (0,plural_rules/* pluralRulesOf */.fW)(locale)?.numbers;
    if (!numbers)
        return number === 1 ? 'one' : 'other';
    return [...numbers].find(([, own]) => own.includes(number))?.[0] ?? 'other';
}
function keyedForm(family, catalog, number) {
    const indexes = family.kind === 'gettext' ? (0,gettext_formula/* numbersByForm */.a)(catalog.pluralForms ?? 'plural=n != 1') : undefined;
    const names = indexes
        ? [String(indexes.findIndex((own) => own?.includes(Math.ceil(number))))]
        : [String(number), ...(number === 0 ? ['zero'] : []), categoryOf(number, catalog.locale.name), 'other'];
    const entry = names
        .map((name) => catalog.entries.get((0,plural_families/* keyOfForm */.BB)(family, name)))
        .find((one) => one && !(0,model_entry/* isBlank */.z3)(one));
    return entry && (0,model_entry/* textOf */.b6)(entry);
}
function pipeForm(forms, number, locale, dialect) {
    const stated = forms.find(({ prefix }) => prefix !== '' && covers(prefix.trim(), number));
    if (stated)
        return stated.text;
    const open = forms.some(({ prefix }) => prefix === '')
        ? forms.filter(({ prefix }) => prefix === '')
        : forms;
    return (open[pipeIndex(Math.ceil(number), open.length, locale, dialect)] ?? open.at(-1))?.text ?? '';
}
function pipeIndex(number, forms, locale, dialect) {
    if (dialect.syntaxes.includes('vue-i18n'))
        return forms > 2 ? number : Number(number !== 1);
    const groups = (0,messages_pipes/* numbersByPipe */.Ke)(locale);
    if (groups.length !== (0,messages_pipes/* pipeFormsNeeded */.nJ)(locale, dialect))
        return Number(number !== 1);
    // Two forms in a language that needs more are meant as singular and plural.
    if (forms === 2 && groups.length > 2)
        return Number(categoryOf(number, locale) !== 'one');
    return groups.findIndex((own) => own.includes(number));
}
/** `{0,1}`, `[2,*]`, or Symfony's `]1,Inf[`. */
function covers(range, number) {
    const bounds = range
        .slice(1, -1)
        .split(',')
        .map((bound, at) => (/\*|Inf/.test(bound) ? (at === 0 ? -Infinity : Infinity) : Number(bound)));
    const [low = NaN, high] = bounds;
    if (range.startsWith('{') || high === undefined || bounds.length > 2)
        return bounds.includes(number);
    return ((range.startsWith('[') ? number >= low : number > low) &&
        (range.endsWith(']') ? number <= high : number < high));
}

;// CONCATENATED MODULE: ./src/exchange/bundle/convert.ts








const ROUGH = 'Some plurals have ranges that the target cannot state, so a few numbers get the form of their category.';
const FRACTION = 1.5;
const MOST_EXCEPTIONS = 20;
const TARGETS = {
    i18next: {
        spell: (part) => (typeof part === 'string' ? part : `{{${part.name}}}`),
        plural({ categories, exceptions, key, locale }, remark) {
            const zero = categories.has('zero') ? undefined : exceptions.get(0);
            const inCategories = (0,collections/* groupBy */.$z)([...exceptions].filter(([number]) => number > 0 || zero === undefined), ([number]) => categoryOf(number, locale));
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
        // A backslash or a percent sign would change the meaning of a brace after it.
        spell: (part, next) => typeof part === 'string'
            ? part.replace(next ? /[{}@|]|\\(?=[{}@|\\])|[\\%]$/g : /[{}@|]|\\(?=[{}@|\\])/g, (sign) => `{'${sign === '\\' ? '\\\\' : sign}'}`)
            : `{${part.name}}`,
        plural({ categories, exceptions, textFor }, remark) {
            const [zero, one, two] = [textFor(0), textFor(1), textFor(2)];
            const isSimple = plural_rules/* SAMPLE_NUMBERS */.C1.slice(3).every((number) => textFor(number) === two);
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
/** A message in the target's syntax, with the plural forms that `locale` needs there. */
function converted(message, locale, name, remark) {
    const { text, dialect, formFor } = message;
    const target = TARGETS[name];
    const spell = (parts) => parts.map((part, index) => target.spell(part, parts[index + 1])).join('');
    const isNative = dialect.syntaxes.includes(name);
    const spelled = new Map();
    const convert = (one) => (0,collections/* getOrCreate */.Ic)(spelled, one, () => isNative && dialect.syntaxes.length === 1 ? one : spell(partsOf(one, message, remark)));
    if (isNative && (name === 'icu' || (name === 'vue-i18n' && text.includes('|'))))
        return [['', text]];
    if (formFor)
        return target.plural(pluralOf((number) => convert(formFor(number)), message.key, locale), remark);
    if (!dialect.syntaxes.includes('icu'))
        return [['', convert(text)]];
    const elements = (0,icu/* parseIcu */.RL)(text);
    const choices = [...(0,icu/* elementsIn */.px)(elements)].filter((element) => 'options' in element);
    const [only] = choices;
    if (Array.isArray(elements) && !only)
        return [['', spell(icuParts(elements, 0, locale))]];
    if (Array.isArray(elements) &&
        choices.length === 1 &&
        only?.type === icu_messageformat_parser/* TYPE */.ZE.plural &&
        only.pluralType === 'cardinal' &&
        only.offset === 0) {
        return target.plural(pluralOf((number) => spell(icuParts(elements, number, locale)), message.key, locale), remark);
    }
    remark(`${(0,wording/* quote */.hD)(message.key)} has choices that ${name} cannot state, and is copied as it is.`);
    return [['', text]];
}
function pluralOf(textFor, key, locale) {
    const rules = (0,plural_rules/* pluralRulesOf */.fW)(locale);
    const texts = plural_rules/* SAMPLE_NUMBERS */.C1.map(textFor);
    const byCategory = (0,collections/* groupBy */.$z)(plural_rules/* SAMPLE_NUMBERS */.C1, (number) => categoryOf(number, locale));
    const commonest = (numbers) => [...(0,collections/* groupBy */.$z)(numbers.toReversed(), (number) => texts[number] ?? '')].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
    // A category without small whole numbers is for fractions, or as `many` in French, for millions.
    const categories = new Map((rules?.all ?? ['one', 'other']).map((name) => [
        name,
        commonest(byCategory.get(name) ?? []) ??
            textFor(name === 'other' || !byCategory.has('other') ? FRACTION : 100),
    ]));
    const exceptions = new Map([...texts.entries()].filter(([number, text]) => text !== categories.get(categoryOf(number, locale))));
    return { key, locale, categories, exceptions, textFor: (number) => texts[number] ?? '' };
}
function partsOf(text, { dialect, known, formFor }, remark) {
    const doubled = dialect.syntaxes.flatMap((name) => name === 'dotnet' || name === 'python' ? ['{', '}'] : name === 'printf' ? '%' : []);
    const prose = (start, end) => doubled.reduce((result, sign) => result.replaceAll(sign + sign, sign), text.slice(start, end));
    const parts = [];
    let at = 0;
    // To Laravel, braces are prose.
    const syntaxes = dialect.syntaxes.filter((name) => name !== 'braces' || !dialect.syntaxes.includes('laravel'));
    const placeholders = (0,messages_placeholders/* placeholdersOf */.iJ)(text, { ...dialect, syntaxes, markers: [] }, known).filter(({ syntax, refersTo }) => syntax !== 'xliff' && refersTo === undefined);
    const given = new Set(['attribute', 'count', ...known.map(({ name }) => name)]);
    for (const one of placeholders) {
        // Laravel shows a name that it is not given as it is written.
        if (one.syntax === 'laravel' && !given.has(one.name))
            continue;
        if (one.syntax === 'laravel' && one.text !== `:${one.name}`)
            remark('Laravel capitalises the values of some placeholders, which the target does not.');
        const isTheCount = formFor !== undefined && ((0,compare_placeholders/* isCount */.my)(one) || (one.name === '#1' && one.type === 'whole number'));
        const name = one.syntax === 'printf'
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
        const { options } = element;
        return icuParts((options[`=${number}`] ?? options[categoryOf(number, locale)] ?? options.other)?.value ?? [], number, locale, element.value);
    });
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

/***/ 86671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   __: () => (/* binding */ Directory),
/* harmony export */   nm: () => (/* binding */ keysByName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86710);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);



/** What code calls a set: `auth` for `lang/en/auth.php`, `validators` for `validators.en.xlf`. */
function groupOf({ settings, reference: { locale } }) {
    const below = locale.path.split(`/${locale.name}/`)[1] ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(locale.path);
    const name = settings.group ?? below.replace(/\.\w+$/, '').replace(`.${locale.name}`, '');
    return name === locale.name || name === '' ? settings.name : name.replace(/\+intl-icu$/, '');
}
/** Finds the sets that a key in code can mean. */
class Directory {
    #sets;
    #byName = new Map();
    constructor(sets) {
        this.#sets = sets;
        for (const set of sets) {
            const { name, namespace } = set.settings;
            for (const alias of [groupOf(set), name, namespace ?? name])
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#byName, alias, () => new Set()).add(set);
        }
    }
    /** `stated` are the addresses that the code spells out; any of the `others` would do too. Nothing for a stranger's key. */
    addressesOf({ key, namespaces, }) {
        const everywhere = (text) => this.#sets.map((set) => ({ set, key: text }));
        const [, packageName, inPackage = ''] = /^([\w-]+)::([^]*)$/.exec(key) ?? [];
        if (packageName !== undefined) {
            const stated = this.#grouped(inPackage).filter(({ set }) => isOfPackage(set, packageName));
            return stated.length > 0 ? { stated, others: everywhere(key) } : undefined;
        }
        const [, namespace = '', inNamespace = ''] = /^([\w/-]+):(\S[^]*|)$/.exec(key) ?? [];
        const prefixed = this.#named(namespace, inNamespace);
        if (prefixed.length > 0)
            return { stated: prefixed, others: everywhere(key) };
        if (namespaces) {
            const stated = namespaces.flatMap((name) => this.#named(name, key));
            const others = stated.length > 0 ? [] : [key, ...namespaces.map((name) => `${name}.${key}`)].flatMap(everywhere);
            return { stated, others };
        }
        const grouped = this.#grouped(key).sort((a, b) => Number(isVendored(a.set)) - Number(isVendored(b.set)));
        const isLaravel = ({ set }) => set.settings.format.name === 'php';
        return {
            stated: grouped.filter(isLaravel),
            others: [
                ...everywhere(key),
                ...grouped.filter((one) => !isLaravel(one)),
                ...(namespace ? everywhere(`${namespace}.${inNamespace}`) : []),
            ],
        };
    }
    #named(name, key) {
        return Array.from(this.#byName.get(name) ?? [], (set) => ({ set, key }));
    }
    /** `auth.failed`, or `auth` for the whole file. */
    #grouped(key) {
        const dot = key.includes('.') ? key.indexOf('.') : key.length;
        return /^\s/.test(key.slice(dot + 1)) ? [] : this.#named(key.slice(0, dot), key.slice(dot + 1));
    }
}
function isOfPackage({ settings, reference }, name) {
    const plain = (text) => text.toLowerCase().replace(/^laravel-|[-_]/g, '');
    if (settings.namespace !== undefined)
        return settings.namespace === name;
    return [...reference.locale.path.split('/').slice(0, -1), settings.statedName ?? settings.name].some((folder) => plain(folder) === plain(name));
}
function isVendored({ settings, reference }) {
    return (settings.namespace !== undefined || /(?:^|\/)(?:vendor|packages|modules)\//i.test(reference.locale.path));
}
/** The keys that each name in code stands for: the key itself, its plural forms, or all of its group. */
function keysByName(set) {
    const names = new Map();
    for (const [key, { entry }] of (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .distinctKeys */ .Pb)(set)) {
        const plain = entry.form === undefined
            ? key.replace(/_(?:ordinal_)?(?:zero|one|two|few|many|other|plural|\d)$/, '')
            : key.slice(0, key.lastIndexOf('['));
        const own = new Set([key, plain]);
        if (entry.source !== undefined)
            own.add(plain.slice(plain.indexOf('::') + 1).replace(/^:/, ''));
        let prefix = '';
        for (const parent of entry.parents ?? [])
            own.add((prefix += `${parent}.`).slice(0, -1));
        for (const name of own)
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(names, name, () => []).push(key);
    }
    return names;
}


/***/ })

};
