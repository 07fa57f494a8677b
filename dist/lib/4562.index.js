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

/***/ 22741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ besideNeighbour),
/* harmony export */   M: () => (/* binding */ leadOf),
/* harmony export */   Uc: () => (/* binding */ removeSpans),
/* harmony export */   Yb: () => (/* binding */ reorder),
/* harmony export */   _g: () => (/* binding */ appendLines),
/* harmony export */   iS: () => (/* binding */ blankLineAbove),
/* harmony export */   s6: () => (/* binding */ insertBeside)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);

/** Where an insertion goes among statements: by its neighbours, else after `last`. */
function besideNeighbour({ after, before }, find, last) {
    const [earlier, later] = [after, before].map((key) => (key === undefined ? undefined : find(key)));
    if (!earlier && later)
        return { neighbour: later, side: 'before' };
    const neighbour = earlier ?? last;
    return neighbour && { neighbour, side: 'after' };
}
function ownsLines(text, { start, end }) {
    let at = end;
    while (text[at] === ' ' || text[at] === '\t')
        at++;
    return ((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, start) !== undefined && (at === text.length || text[at] === '\n' || text[at] === '\r'));
}
/** Adds lines at a neighbour's indentation, or without line ends where it shares its line. */
function insertBeside(text, { neighbour, side }, lines, spaced = false) {
    if (!ownsLines(text, neighbour)) {
        const at = side === 'after' ? neighbour.end : neighbour.start;
        return { start: at, end: at, text: lines.map((line) => line.trimStart()).join('') };
    }
    const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, neighbour.start) ?? '';
    const own = lines.map((line) => indent + line);
    const gap = spaced ? [''] : [];
    return side === 'after'
        ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .insertLinesAfter */ .nw)(text, neighbour.end, [...gap, ...own])
        : (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .insertLinesBefore */ .ei)(text, neighbour.start, [...own, ...gap]);
}
function appendLines(text, lines) {
    if (text !== '' && !/[\r\n]/.test(text.slice(-1)))
        return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .insertLinesAfter */ .nw)(text, text.length, lines);
    const lineEnd = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndNear */ .UE)(text, text.length);
    return { start: text.length, end: text.length, text: lines.map((line) => line + lineEnd).join('') };
}
/** With `spaced`, the blank line above a statement goes with it. */
function removeSpans(text, spans, spaced = false) {
    const whole = spans.filter((span) => ownsLines(text, span));
    const inline = spans.filter((span) => !ownsLines(text, span));
    return [
        ...(0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .removeLines */ .aY)(text, whole.map(({ start, end }) => ({
            start: (spaced ? blankLineAbove(text, start) : undefined) ?? start,
            end,
        }))),
        ...inline.map(({ start, end }) => ({ start, end, text: '' })),
    ];
}
/** Where the line above starts, if it is blank. */
function blankLineAbove(text, offset) {
    const start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, offset);
    if (start === 0)
        return undefined;
    const stop = start - (text.startsWith('\r\n', start - 2) ? 2 : 1);
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, stop) === undefined ? undefined : (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, stop);
}
/** Where the comment lines directly above `offset` start, looking no further up than `floor`. */
function leadOf(text, offset, floor, comment) {
    let lead = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, offset);
    while (lead > floor) {
        const above = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, lead - (text.startsWith('\r\n', lead - 2) ? 2 : 1));
        if (above < floor || !comment.test(text.slice(above, lead)))
            break;
        lead = above;
    }
    return lead;
}
/** The text of `whole` with the spans' places filled in another order. What lies between them stays. */
function reorder(text, whole, spans, order, render = (span) => text.slice(span.start, span.end)) {
    let at = whole.start;
    const pieces = spans.map((span, index) => {
        const gap = text.slice(at, span.start);
        at = span.end;
        return gap + render(order[index] ?? span);
    });
    return pieces.join('') + text.slice(at, whole.end);
}


/***/ }),

/***/ 92567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   g9: () => (/* binding */ readUnits),
/* harmony export */   k3: () => (/* binding */ stateHolder),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   pe: () => (/* binding */ holdsSources),
/* harmony export */   yv: () => (/* binding */ originOf)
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
function readUnits(text, context, visit) {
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
    });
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
function walkUnits(text, visit) {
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
    });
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


/***/ }),

/***/ 82656:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ XmlWriter),
/* harmony export */   Dx: () => (/* binding */ objectionTo),
/* harmony export */   Gj: () => (/* binding */ escapeAttribute)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81017);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20959);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22741);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65019);




const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function escapeAttribute(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
/** Why XML cannot hold a text, if it cannot. */
function objectionTo(text) {
    const code = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(text)?.[0].codePointAt(0);
    return code === undefined ? undefined : `XML cannot hold the character ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .codePointName */ .R8)(code)}.`;
}
/** Writes text and elements into one XML text, in its line ends, indentation and charset. */
class XmlWriter {
    #text;
    #canEncode;
    #lineEnd;
    /** One level of indentation. */
    step;
    constructor(text, root, { canEncode }, usualStep = '  ') {
        this.#text = text;
        this.#canEncode = canEncode;
        this.#lineEnd = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEndNear */ .UE)(text);
        const [first] = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .childrenOf */ .LU)(root);
        const indent = first && (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, first.start);
        this.step = indent === undefined || indent === '' ? usualStep : indent;
    }
    objection(...texts) {
        return objectionTo(texts.join(' '));
    }
    /** As CDATA where `model` is true or an element with CDATA, and where that can hold the value. */
    content(value, model = false) {
        const asData = (typeof model === 'boolean' ? model : model.children.some(({ kind }) => kind === 'cdata')) &&
            value !== '' &&
            !/\]\]>|\r/.test(value) &&
            this.#canEncode(value);
        return (asData ? `<![CDATA[${value}]]>` : this.#escape(value, /[&<>\r]/g)).replaceAll('\n', this.#lineEnd);
    }
    attribute(name, value) {
        return `${name}="${this.#escape(value, /[&<>"\t\n\r]/g)}"`;
    }
    setContent({ name, end, contentStart, contentEnd }, content) {
        if (contentStart < end)
            return { start: contentStart, end: contentEnd, text: content };
        return { start: end - '/>'.length, end, text: `>${content}</${name}>` };
    }
    /** Without a value, removes the attribute. */
    setAttribute(element, name, value) {
        const old = element.attributes.find((attribute) => attribute.name === name);
        if (old?.value === value)
            return [];
        if (value === undefined)
            return old ? [{ start: old.start - 1, end: old.end, text: '' }] : [];
        const text = this.attribute(name, value);
        if (old)
            return [{ start: old.start, end: old.end, text }];
        const at = element.attributes.at(-1)?.end ?? element.start + 1 + element.name.length;
        return [{ start: at, end: at, text: ` ${text}` }];
    }
    /** Adds lines after the last child of an element. Call it once for an element that has none. */
    append(parent, lines) {
        const neighbour = parent.children.findLast((node) => node.kind === 'element');
        if (neighbour)
            return (0,_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .insertBeside */ .s6)(this.#text, { neighbour, side: 'after' }, lines);
        const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(this.#text, parent.start) ?? '';
        const own = lines.map((line) => this.#lineEnd + indent + this.step + line).join('');
        if (parent.contentStart === parent.end)
            return this.setContent(parent, own + this.#lineEnd + indent);
        const closesOnOwnLine = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(this.#text, parent.contentEnd) !== undefined;
        const at = parent.contentStart;
        return { start: at, end: at, text: closesOnOwnLine ? own : own + this.#lineEnd + indent };
    }
    #escape(value, special) {
        const reference = (character) => `&#${character.codePointAt(0) ?? 0};`;
        const escaped = value.replace(special, (character) => ENTITIES[character] ?? reference(character));
        if (this.#canEncode(escaped))
            return escaped;
        return escaped.replace(/[^ -~]/gu, (character) => this.#canEncode(character) ? character : reference(character));
    }
}


/***/ })

};
