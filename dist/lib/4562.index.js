export const id = 4562;
export const ids = [4562];
export const modules = {

/***/ 59576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ ExchangeError)
/* harmony export */ });
/** A file that came back cannot be read. */
class ExchangeError extends Error {
    name = 'ExchangeError';
    line;
    constructor(message, line = 1) {
        super(message);
        this.line = line;
    }
}


/***/ }),

/***/ 82769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ localeNamed),
/* harmony export */   Ux: () => (/* binding */ presentTexts),
/* harmony export */   uV: () => (/* binding */ columnOf),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87003);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91818);
/* harmony import */ var _storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25036);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59576);






/** A locale's name in a file's header or id, as PHPUnuhi writes it. */
function columnOf(locale) {
    return locale.replaceAll(' ', '-');
}
/** The locale that a file means, whatever its case and its separators. */
function localeNamed({ locales }, written) {
    const plain = (name) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .withUsualSpelling */ .Ff)(name.trim()).toLowerCase().replace(/[ _]/g, '-');
    return locales.find((name) => name === written) ?? locales.find((name) => plain(name) === plain(written));
}
/** The present text of a row in a locale, both as a file spells them. */
function presentTexts(sheet) {
    const rows = new Map(sheet.rows.map((row) => [row.id, row]));
    const names = new Map();
    return (id, locale) => rows.get(id)?.cells.get((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(names, locale, () => localeNamed(sheet, locale) ?? ''))?.text;
}
/** Decodes and parses, with a fault's offset turned into its line. */
async function readText(bytes, parse) {
    let source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', '');
    try {
        source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', (await (0,_storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes)).text);
        return parse(source);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        if (error instanceof _storage_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .EncodingError */ .U)
            source = new _model_place_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D('', error.text);
        throw new _exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .ExchangeError */ .S(error.message, source.placeAt(error.offset).line);
    }
}


/***/ }),

/***/ 94562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   xliff: () => (/* binding */ xliff)
/* harmony export */ });
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87003);
/* harmony import */ var _formats_xliff_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92567);
/* harmony import */ var _formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82656);
/* harmony import */ var _formats_xml_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65019);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81017);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82769);







/** Stands for a character that XML cannot hold. */
const CONTROL = /<x\s[^<>]{0,40}ctype="x-char-(\d{1,5})"[^<>]{0,40}>/g;
/** One XLIFF 1.2 file for each target, as translators' tools expect. */
const xliff = {
    write({ set, source, locales, rows }) {
        const tag = (name) => (0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeAttribute */ .Gj)((0,_model_language_js__WEBPACK_IMPORTED_MODULE_0__/* .withUsualSpelling */ .Ff)(name).replace(/[ _]/g, '-'));
        return locales
            .filter((name) => name !== source)
            .map((target) => {
            const lines = [
                '<?xml version="1.0" encoding="UTF-8"?>',
                '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
                `  <file original="${(0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeAttribute */ .Gj)(set)}" datatype="plaintext" source-language="${tag(source)}" target-language="${tag(target)}">`,
                '    <body>',
                ...rows.flatMap((row) => unitLines(row, source, target)),
                '    </body>',
                '  </file>',
                '</xliff>',
            ];
            return { suffix: `.${target}.xlf`, text: `${lines.join('\n')}\n` };
        });
    },
    read: (bytes, present) => (0,_reading_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(bytes, (source) => {
        const context = {
            path: '',
            locale: '',
            reference: false,
            referenceLocale: present.source,
            options: {},
        };
        const entries = [];
        const root = (0,_formats_xliff_units_js__WEBPACK_IMPORTED_MODULE_1__/* .readUnits */ .g9)(source.text, context, (unit) => {
            entries.push((0,_formats_xliff_units_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(source.text, unit, false));
            return true;
        });
        const files = (0,_formats_xml_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .childrenOf */ .LU)(root);
        const cells = entries.flatMap(({ key, value, offset, shown, source: original }) => {
            const file = files.find(({ end }) => end > offset) ?? root;
            const locale = (0,_formats_xml_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .attributeOf */ .w4)(file, 'target-language') ?? (0,_formats_xml_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .attributeOf */ .w4)(root, 'trgLang');
            if (locale === undefined)
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ParseError */ .mB('The file names no target language. Add target-language to <file>.', file.start);
            // Some tools copy the source into an unfinished target, and some mark each sentence.
            if (shown === '' && value === original)
                return [];
            const text = original?.includes('<mrk') ? value : value.replace(/<\/?mrk\b[^<>]*>/g, '');
            return {
                id: key,
                locale,
                value: text.replace(CONTROL, (_, code) => String.fromCharCode(Number(code))),
                line: source.placeAt(offset).line,
            };
        });
        return { cells };
    }),
};
function unitLines({ id, comment, cells }, source, target) {
    const original = cells.get(source)?.text ?? '';
    const cell = cells.get(target);
    if (!cell)
        return [];
    const objection = (0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .objectionTo */ .Dx)(id);
    if (objection)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnuhiError */ .Mz(`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(id)} cannot go into XLIFF. ${objection} Remove it, or choose another format.`);
    const content = (text) => (0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeAttribute */ .Gj)(text).replaceAll('&quot;', '"').replaceAll('\r', '&#13;');
    const withControls = (text) => content(text).replace(/[^ -~]/gu, (sign, at) => (0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .objectionTo */ .Dx)(sign) ? `<x id="${at}" ctype="x-char-${sign.charCodeAt(0)}"/>` : sign);
    const state = cell.isMissing
        ? 'needs-translation'
        : cell.isStale
            ? 'needs-review-translation'
            : 'translated';
    return [
        `      <trans-unit id="${(0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeAttribute */ .Gj)(id).replace(/[\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}" xml:space="preserve">`,
        `        <source>${withControls(original)}</source>`,
        `        <target state="${state}">${withControls(cell.text)}</target>`,
        ...(comment && !(0,_formats_xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .objectionTo */ .Dx)(comment) ? [`        <note>${content(comment)}</note>`] : []),
        '      </trans-unit>',
    ];
}


/***/ }),

/***/ 92567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   f_: () => (/* binding */ originOf),
/* harmony export */   g9: () => (/* binding */ readUnits),
/* harmony export */   k3: () => (/* binding */ stateHolder),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   pe: () => (/* binding */ holdsSources),
/* harmony export */   yv: () => (/* binding */ NO_TAGS)
/* harmony export */ });
/* unused harmony export isUnfinished */
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87003);
/* harmony import */ var _xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65019);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30279);




const UNFINISHED = ['new', 'needs-translation', 'initial'];
const SOURCE_LANGUAGE = /\s(?:source-language|srcLang)=["']([\w-]*)/;
const TARGET_LANGUAGE = /\s(?:target-language|trgLang)=["']([\w-]*)/;
const TARGET = /<(?:[\w.-]+:)?target[\s/>]/;
const ANNOTATION = /^(?:[\w.-]+:)?(?:notes?|context-group|alt-trans)$/;
const NO_TAGS = [];
/** Hands over each translatable unit. A unit that `visit` answers true for is left out of the tree. */
function readUnits(text, context, visit, shortcut) {
    const isSurveyed = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .surveyOf */ .yj)(context) !== undefined;
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .walkUnits */ .X_)(text, (unit) => {
        const key = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfUnit */ .xH)(text, unit, context);
        // The reference locale decides what is translated, where it has the unit.
        const isWanted = context.reference || key === undefined ? undefined : (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .surveyOf */ .yj)(context)?.translatable.get(key);
        if (!(isWanted ?? unit.isTranslatable))
            return false;
        // Spreading the unit would cost as much as all else that is done with it.
        const { id, element, segments, fileName, isTranslatable } = unit;
        if (key !== undefined)
            return visit({ id, element, segments, fileName, isTranslatable, key, isSurveyed });
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('This unit has no id. Give it one, or write <xliff key="source"/>.', element.start);
    }, shortcut);
}
function originOf(entry) {
    const native = entry?.native;
    return typeof native === 'object' && native && 'tags' in native ? native : undefined;
}
function tagsIn(text, element) {
    if (!element?.children.some(({ kind }) => kind === 'element'))
        return NO_TAGS;
    return (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(element)
        .flatMap((child) => [
        text.slice(child.start, child.contentStart),
        ...tagsIn(text, child),
        text.slice(child.contentEnd, child.end),
    ])
        .filter(Boolean);
}
function annotationsOf(text, unit) {
    if (!unit.children.some(isAnnotation))
        return NO_TAGS;
    return unit.children.filter(isAnnotation).map(({ start, end }) => text.slice(start, end));
}
function isAnnotation(node) {
    return (node.kind === 'element' && node.name !== 'source' && node.name !== 'target' && ANNOTATION.test(node.name));
}
/** The element that carries a segment's state. */
function stateHolder({ element, target }) {
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersion1 */ .cU)(element) ? target : element;
}
function isUnfinished(segment) {
    const holder = stateHolder(segment);
    return holder !== undefined && UNFINISHED.includes((0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(holder, 'state') ?? '');
}
/** Whether its state asks for a translation or a review. */
function isOpen(segment) {
    const holder = stateHolder(segment);
    if (!holder || holder.attributes.length === 0)
        return false;
    return (isUnfinished(segment) ||
        ['state', 'subState'].some((name) => (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(holder, name)?.includes('needs-')));
}
/**
 * Whether a unit without a target means its source. That is so in the reference locale, unless the file is a
 * translation from another language.
 */
function holdsSources(text, { reference, locale }) {
    if (!reference)
        return false;
    const [from, to] = [SOURCE_LANGUAGE, TARGET_LANGUAGE].map((pattern) => (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(pattern.exec(text)?.[1] ?? '')?.code);
    const own = (0,_model_language_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(locale)?.code;
    if (from === undefined || own === undefined || from === own)
        return true;
    // Angular calls every source en-US unless it is told otherwise, so the language alone proves nothing.
    return to === undefined ? !TARGET.test(text) : to === from;
}
/** Tools fill a new target with its source. Any other text is a translation, whatever its state. */
function isCopy(value, source) {
    return value.trim().replace(/\s+/g, ' ') === source.trim().replace(/\s+/g, ' ');
}
function entryOf(text, unit, isSourceFile) {
    const { key, element, segments, id } = unit;
    const [first] = segments;
    const source = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(text, segments, 'source');
    const value = segments.some(({ target }) => target) ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(text, segments, 'target') : '';
    const lacksText = value === '' || (segments.some(isUnfinished) && isCopy(value, source));
    const meansSource = isSourceFile || !unit.isTranslatable;
    const holder = (meansSource && value === '' ? first?.source : first?.target) ?? element;
    const stated = first && stateHolder(first);
    const prefix = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixOf */ .MT)(element);
    const note = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)((0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(element, `${prefix}notes`) ?? element, `${prefix}note`);
    const tags = segments.length === 1
        ? tagsIn(text, first?.source)
        : segments.flatMap((segment) => tagsIn(text, segment.source));
    return {
        key,
        value,
        offset: element.start,
        valueOffset: holder === element ? element.start : holder.contentStart,
        valueEnd: holder === element ? element.contentStart : holder.contentEnd,
        shown: lacksText ? (meansSource ? value || source : '') : undefined,
        needsReview: segments.some(isOpen) || undefined,
        source,
        comment: note && (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .textContentOf */ .Qc)(note),
        inline: tags.length > 0 || tagsIn(text, first?.target).length > 0,
        native: {
            id,
            name: (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(element),
            fileName: unit.isSurveyed ? unit.fileName : undefined,
            tags,
            element: element.name,
            annotations: annotationsOf(text, element),
            state: stated && (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(stated, 'state'),
            hasTarget: segments.some(({ target }) => target),
        },
    };
}


/***/ }),

/***/ 30279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ prefixOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   X_: () => (/* binding */ walkUnits),
/* harmony export */   _$: () => (/* binding */ splitKey),
/* harmony export */   cU: () => (/* binding */ isVersion1),
/* harmony export */   lu: () => (/* binding */ FileNames),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   xH: () => (/* binding */ keyOfUnit),
/* harmony export */   yj: () => (/* binding */ surveyOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65019);
/* harmony import */ var _xml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99511);




const UNIT = /^(?:[^:]*:)?(?:trans-)?unit$/;
/** Names each `<file>` by its `id`, or in XLIFF 1.2 its `original`. A name that comes again gets a number. */
class FileNames {
    #names = new Map();
    #uses = new Map();
    of(file) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.#names, file, () => {
            const name = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(file, 'id') ?? (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(file, 'original') ?? 'file';
            const use = (this.#uses.get(name) ?? 0) + 1;
            this.#uses.set(name, use);
            return use === 1 ? name : `${name}#${use}`;
        });
    }
}
/** Hands over every unit. One that `visit` answers true for is left out of the tree. */
function walkUnits(text, visit, shortcut) {
    const names = new FileNames();
    const root = (0,_xml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseXml */ .N)(text, (element, parent, ancestors) => {
        if (element.name === 'source' || element.name === 'target' || !UNIT.test(element.name))
            return false;
        let translate = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(element, 'translate');
        for (let depth = ancestors.length - 1; depth > 0; depth--)
            translate ??= (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(ancestors[depth] ?? parent, 'translate');
        return visit({
            id: (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(element, 'id'),
            element,
            segments: segmentsIn(element),
            fileName: names.of(ancestors[1] ?? parent),
            isTranslatable: translate !== 'no',
        });
    }, shortcut);
    if (root.name === `${prefixOf(root)}xliff`)
        return root;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('The root element of an XLIFF file is <xliff>. Check the format of the set.', root.start);
}
function surveyOf({ survey }) {
    return survey;
}
function keyOfUnit(text, unit, context) {
    const { id, element, segments, fileName } = unit;
    if (context.options.key === 'source')
        return nameOf(element) ?? joined(text, segments, 'source');
    return id !== undefined && surveyOf(context)?.repeatedIds.has(id) ? `${fileName}/${id}` : id;
}
/** The id in a key, and the name of the `<file>` before it, if it has one. */
function splitKey(key, context) {
    const repeated = context.options.key === 'source' ? undefined : surveyOf(context)?.repeatedIds;
    for (let slash = key.indexOf('/'); repeated && slash !== -1; slash = key.indexOf('/', slash + 1)) {
        const id = key.slice(slash + 1);
        if (repeated.has(id))
            return { id, fileName: key.slice(0, slash) };
    }
    return { id: key };
}
function prefixOf({ name }) {
    return name.slice(0, name.indexOf(':') + 1);
}
function isVersion1({ name }) {
    // It is asked several times for each unit, and comparing the whole name costs less.
    return name === 'trans-unit' || name.endsWith('trans-unit');
}
function nameOf(unit) {
    const name = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .attributeOf */ .w4)(unit, isVersion1(unit) ? 'resname' : 'name');
    return name === '' ? undefined : name;
}
function segmentsIn(unit) {
    const prefix = prefixOf(unit);
    const elements = isVersion1(unit)
        ? [unit]
        : (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(unit).filter(({ name }) => name === `${prefix}segment` || name === `${prefix}ignorable`);
    return elements.map((element) => ({
        element,
        source: (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(element, `${prefix}source`),
        target: (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(element, `${prefix}target`),
    }));
}
function joined(text, segments, side) {
    let result = '';
    for (const segment of segments) {
        const element = segment[side] ?? (segment.element.name.endsWith('ignorable') ? segment.source : undefined);
        if (element)
            result += contentOf(text, element);
    }
    return result;
}
/** The text, with inline elements as their tags. */
function contentOf(text, { children }) {
    let result = '';
    for (const node of children) {
        if (node.kind === 'element')
            result +=
                text.slice(node.start, node.contentStart) +
                    contentOf(text, node) +
                    text.slice(node.contentEnd, node.end);
        else if (node.kind !== 'comment')
            result += node.value;
    }
    return result;
}


/***/ })

};
