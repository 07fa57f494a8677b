export const id = 745;
export const ids = [745];
export const modules = {

/***/ 42745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  shopware: () => (/* binding */ shopware)
});

// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/formats/xml/parse.ts + 3 modules
var parse = __webpack_require__(99511);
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
        ? names.map((name) => ({ owner, parents, name }))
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

;// CONCATENATED MODULE: ./src/formats/shopware/index.ts



/** What Shopware's schemas give as the default of `lang`. */
const DEFAULT_LANG = 'en-gb';
// All locales of a set share one file, and are read one after the other.
let latest;
const shopware = {
    parse(text, context) {
        if (latest?.text !== text)
            latest = { text, slots: slotsOf((0,parse/* parseXml */.N)(text)) };
        const entries = latest.slots.flatMap((slot) => translationsIn(slot, context).map((element) => entryOf(slot, element)));
        return { entries: entries.sort((a, b) => a.offset - b.offset) };
    },
};
function translationsIn({ owner, name }, { locale, reference }) {
    const lang = locale.toLowerCase();
    const peers = (0,nodes/* childrenOf */.LU)(owner, name);
    const marked = peers.filter((peer) => (0,nodes/* attributeOf */.w4)(peer, 'lang')?.toLowerCase() === lang);
    // Beside `lang="de-DE"`, an element without `lang` is no second German text, even when German is the base.
    if (!reference || (marked.length > 0 && lang !== DEFAULT_LANG))
        return marked;
    return [...marked, ...peers.filter((peer) => (0,nodes/* attributeOf */.w4)(peer, 'lang') === undefined)];
}
function entryOf({ parents, name }, element) {
    return {
        key: `${parents.join('.')}.${name}`,
        value: allText(element).trim(),
        offset: element.start,
        valueOffset: element.contentStart,
        valueEnd: element.contentEnd,
        parents,
        name,
    };
}
/** The parser's nesting limit bounds the recursion. */
function allText(node) {
    if (node.kind === 'element')
        return node.children.map(allText).join('');
    return node.kind === 'comment' ? '' : node.value;
}


/***/ })

};
