export const id = 3781;
export const ids = [3781];
export const modules = {

/***/ 13781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  shopware: () => (/* binding */ shopware)
});

// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/formats/xml/parse.ts + 3 modules
var parse = __webpack_require__(99511);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/formats/entry-collector.ts
var entry_collector = __webpack_require__(5886);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/formats/shopware/slots.ts



/** Every spot that can hold translations, filled or not. The root element tells the kind of file. */
function slotsOf(root) {
    switch (root.name) {
        case 'config':
            return (0,nodes/* childrenOf */.LU)(root, 'card').flatMap(cardSlots);
        case 'manifest':
            return manifestSlots(root);
        case 'flow-extensions':
            return below(root, 'flow-actions/flow-action').flatMap(flowActionSlots);
        case 'flow-actions':
            return (0,nodes/* childrenOf */.LU)(root, 'flow-action').flatMap(flowActionSlots);
        default:
            throw new errors/* ParseError */.mB(`The root element ${(0,wording/* quote */.hD)(root.name)} is not one of Shopware's. Name a config.xml, manifest.xml or flow.xml.`, root.start);
    }
}
function cardSlots(card, index) {
    return [
        ...slots(card, ['card', index], 'title'),
        ...(0,nodes/* childrenOf */.LU)(card, 'input-field').flatMap((field) => slots(field, ['card', index, 'input', childText(field, 'name')], 'label', 'helpText')),
    ];
}
function manifestSlots(root) {
    return [
        ...(0,nodes/* childrenOf */.LU)(root, 'meta').flatMap((meta) => slots(meta, ['meta'], 'label', 'description', 'privacyPolicyExtensions')),
        ...below(root, 'admin/action-button').flatMap((button) => slots(button, ['admin', 'action-button', (0,nodes/* attributeOf */.w4)(button, 'action')], 'label')),
        ...below(root, 'payments/payment-method').flatMap((method) => slots(method, ['payments', childText(method, 'identifier')], 'name', 'description')),
        ...below(root, 'custom-fields/custom-field-set').flatMap(fieldSetSlots),
        ...below(root, 'rule-conditions/rule-condition').flatMap(conditionSlots),
    ];
}
function fieldSetSlots(set) {
    const path = ['custom-fields', childText(set, 'name')];
    return [
        ...slots(set, path, 'label'),
        ...below(set, 'fields/*').flatMap((field) => slots(field, [...path, 'fields', (0,nodes/* attributeOf */.w4)(field, 'name')], 'label', 'help-text')),
    ];
}
function conditionSlots(condition) {
    const path = ['rule-conditions', childText(condition, 'identifier')];
    return [
        ...slots(condition, path, 'name'),
        ...below(condition, 'constraints/*').flatMap((constraint) => {
            const inner = [...path, 'constraint', (0,nodes/* attributeOf */.w4)(constraint, 'name')];
            return [
                ...slots(constraint, inner, 'placeholder'),
                ...optionSlots(constraint, [...inner, 'options'], 'name'),
            ];
        }),
    ];
}
function flowActionSlots(action) {
    const [meta] = (0,nodes/* childrenOf */.LU)(action, 'meta');
    if (!meta)
        return [];
    const path = ['flow-action', childText(meta, 'name')];
    return [
        ...slots(meta, path, 'label', 'description'),
        ...below(action, 'config/*').flatMap((field) => {
            const inner = [...path, 'config', childText(field, 'name')];
            return [
                ...slots(field, inner, 'label', 'place-holder', 'helpText'),
                ...optionSlots(field, [...inner, 'option'], 'label'),
            ];
        }),
    ];
}
function optionSlots(field, path, name) {
    return below(field, 'options/*').flatMap((option) => slots(option, [...path, (0,nodes/* attributeOf */.w4)(option, 'value')], name));
}
/** None where an element lacks its identifier, since its texts then have no key. */
function slots(owner, parents, ...names) {
    return parents.every((segment) => segment !== undefined)
        ? names.map((name) => ({ owner, parents, name, key: [...parents, name].join('.') }))
        : [];
}
/** The elements at a path of names, where `*` is any name. */
function below(element, path) {
    let found = [element];
    for (const step of path.split('/'))
        found = found.flatMap((parent) => (0,nodes/* childrenOf */.LU)(parent, step === '*' ? undefined : step));
    return found;
}
function childText(element, name) {
    const [child] = (0,nodes/* childrenOf */.LU)(element, name);
    return child && (0,nodes/* textContentOf */.Qc)(child).trim();
}

;// CONCATENATED MODULE: ./src/formats/shopware/read.ts





/** What Shopware's schemas give as the default of `lang`. */
const DEFAULT_LANG = 'en-gb';
// All locales of a set share one file, and are read one after the other.
let latest;
function readShopware(source, context, take) {
    if (latest?.source !== source)
        latest = new ParsedShopwareFile(source);
    const file = latest;
    // The reference's entries must first be merged with those that have no `lang`.
    const { entries, add } = (0,entry_collector/* entryCollector */.E)(context.reference ? undefined : take);
    file.visitMarked(context.locale.toLowerCase(), add);
    if (!context.reference)
        return entries;
    const filled = new Set(entries.map(({ key }) => key));
    for (const slot of file.slots.filter(({ key }) => takesUnmarked(context, filled.has(key)))) {
        for (const element of (0,nodes/* childrenOf */.LU)(slot.owner, slot.name)) {
            const { start, contentStart, contentEnd } = element;
            if (langOf(element) === undefined)
                add(entryOf(slot, (0,nodes/* allTextOf */.i$)(element).trim(), start, contentStart, contentEnd));
        }
    }
    return entries.sort((a, b) => a.offset - b.offset);
}
function langOf(element) {
    return (0,nodes/* attributeOf */.w4)(element, 'lang')?.toLowerCase();
}
/** Beside `lang="de-DE"`, an element without `lang` is no second German text, even when German is the base. */
function takesUnmarked({ locale, reference }, hasMarked) {
    return reference && (!hasMarked || locale.toLowerCase() === DEFAULT_LANG);
}
/** Most elements have a `lang`. Those are kept as numbers, and left out of the tree. */
class ParsedShopwareFile {
    source;
    slots;
    /** For each run of like elements in one owner: the slot that they fill, if any. */
    #runs;
    /** By `lang`, for each element: its run, its start, and the start and end of its content. */
    #marked = new Map();
    /** By the element's start: the values that are not the content as written. */
    #values = new Map();
    constructor(source) {
        const runs = [];
        const root = (0,parse/* parseXml */.N)(source, (element, owner) => {
            const lang = langOf(element);
            if (lang === undefined)
                return false;
            const { name, start, contentStart, contentEnd, children } = element;
            const run = runs.at(-1);
            if (run?.owner !== owner || run.name !== name)
                runs.push({ owner, name });
            (0,collections/* getOrCreate */.Ic)(this.#marked, lang, () => []).push(runs.length - 1, start, contentStart, contentEnd);
            const value = (0,nodes/* allTextOf */.i$)(element).trim();
            if (value !== source.slice(contentStart, contentEnd))
                this.#values.set(start, value);
            // A name may also identify its owner, and an element with children may own others.
            return name !== 'name' && children.every(({ kind }) => kind !== 'element');
        });
        this.source = source;
        this.slots = slotsOf(root);
        const byOwner = (0,collections/* groupBy */.$z)(this.slots, ({ owner }) => owner);
        this.#runs = runs.map(({ owner, name }) => byOwner.get(owner)?.find((slot) => slot.name === name));
    }
    visitMarked(lang, visit) {
        const numbers = this.#marked.get(lang) ?? [];
        for (let at = 0; at < numbers.length; at += 4) {
            const slot = this.#runs[numbers[at] ?? 0];
            const start = numbers[at + 1] ?? 0;
            const from = numbers[at + 2] ?? 0;
            const to = numbers[at + 3] ?? 0;
            if (slot)
                visit(entryOf(slot, this.#values.get(start) ?? this.source.slice(from, to), start, from, to));
        }
    }
}
function entryOf({ key, parents, name }, value, offset, valueOffset, valueEnd) {
    return { key, value, offset, valueOffset, valueEnd, parents, name };
}

;// CONCATENATED MODULE: ./src/formats/shopware/index.ts







const shopware = {
    parse: (text, context, take) => ({ entries: readShopware(text, context, take) }),
    set(text, changes, context) {
        const { writer, slots, objection } = shopware_open(text, context);
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const slot = slots.get(key);
            const element = slot &&
                translationsIn(slot, context)
                    .toSorted((a, b) => a.start - b.start)
                    .at(-1);
            if (!element)
                return declining/* NO_SUCH_KEY */.yQ;
            return objection(value) ?? writer.setContent(element, writer.content(value, element));
        });
    },
    insert(text, changes, context) {
        const { writer, slots, objection } = shopware_open(text, context);
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const slot = slots.get(key);
            if (!slot)
                return 'The file has no element that this key could belong to.';
            const neighbour = (0,nodes/* childrenOf */.LU)(slot.owner, slot.name).at(-1);
            const lang = context.reference && context.locale.toLowerCase() === DEFAULT_LANG
                ? ''
                : ` ${writer.attribute('lang', context.locale)}`;
            const lines = [`<${slot.name}${lang}>${writer.content(value, neighbour)}</${slot.name}>`];
            return (objection(value) ??
                (neighbour
                    ? (0,spans/* insertBeside */.s6)(text, { neighbour, side: 'after' }, lines)
                    : writer.append(slot.owner, lines)));
        });
    },
    remove(text, changes, context) {
        const keys = new Set(changes.map(({ key }) => key));
        const doomed = slotsOf((0,parse/* parseXml */.N)(text)).filter((slot) => keys.has(slot.key));
        return (0,spans/* removeSpans */.Uc)(text, doomed.flatMap((slot) => translationsIn(slot, context)));
    },
    create: (_, model) => model,
};
function shopware_open(text, context) {
    const root = (0,parse/* parseXml */.N)(text);
    const writer = new edit/* XmlWriter */.Bi(text, root, context);
    const objection = (value) => value === value.trim() ? writer.objection(value) : 'Shopware drops the white space around a value.';
    return { writer, objection, slots: new Map(slotsOf(root).map((slot) => [slot.key, slot])) };
}
function translationsIn({ owner, name }, context) {
    const peers = (0,nodes/* childrenOf */.LU)(owner, name);
    const marked = peers.filter((peer) => langOf(peer) === context.locale.toLowerCase());
    const unmarked = peers.filter((peer) => langOf(peer) === undefined);
    return takesUnmarked(context, marked.length > 0) ? [...marked, ...unmarked] : marked;
}


/***/ })

};
