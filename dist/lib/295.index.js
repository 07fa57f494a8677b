export const id = 295;
export const ids = [295];
export const modules = {

/***/ 32852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jr: () => (/* binding */ siteOnLine),
/* harmony export */   wB: () => (/* binding */ restOfLine),
/* harmony export */   wW: () => (/* binding */ withoutCommentSigns)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22741);


/** The site of a statement in a format whose comments are lines that match `comment`. `floor` ends the one before. */
function siteOnLine(text, start, floor, comment) {
    if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, start) === undefined)
        return { start, group: undefined };
    const above = { start: (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .leadOf */ .M)(text, start, floor, comment), end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, start) };
    return { start, group: undefined, above };
}
function restOfLine(text, start) {
    return { start, end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStop */ .$m)(text, start) };
}
/** A line of a comment without the signs of any format. */
function withoutCommentSigns(line) {
    return line.replace(/^\s*(?:<!--|\/\*+|\/\/+|#+|;+|\*(?!\/))?|(?:-->|\*\/)\s*$/g, '').trim();
}


/***/ }),

/***/ 30295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xliff: () => (/* binding */ xliff)
});

// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/entry-collector.ts
var entry_collector = __webpack_require__(5886);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/xml/comments.ts
var comments = __webpack_require__(78470);
// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/formats/xliff/units.ts
var xliff_units = __webpack_require__(92567);
// EXTERNAL MODULE: ./src/formats/xliff/walk.ts
var walk = __webpack_require__(30279);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/bugs.ts
var bugs = __webpack_require__(69762);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
// EXTERNAL MODULE: ./src/formats/xml/parse.ts + 3 modules
var parse = __webpack_require__(99511);
;// CONCATENATED MODULE: ./src/formats/xliff/write.ts








const UNPAIRED = 'Its inline elements do not pair up.';
/** One XLIFF text, opened for editing. */
class XliffWriter {
    root;
    units = [];
    xml;
    isVersion1;
    #text;
    #context;
    #bySource;
    #ids;
    constructor(text, context) {
        this.root = (0,xliff_units/* readUnits */.g9)(text, context, (unit) => {
            this.units.push(unit);
            // It stays in the tree, where edits look for its neighbours.
            return false;
        });
        this.xml = new edit/* XmlWriter */.Bi(text, this.root, context);
        this.isVersion1 = !(0,nodes/* attributeOf */.w4)(this.root, 'version')?.startsWith('2');
        this.#text = text;
        this.#context = context;
        this.#bySource = context.options.key === 'source';
        this.#ids = new Set(this.units.map(({ element }) => (0,nodes/* attributeOf */.w4)(element, 'id')));
    }
    /** The attribute that holds a key which is not the source text. */
    get keyAttribute() {
        return this.#bySource ? this.#nameAttribute : 'id';
    }
    get #nameAttribute() {
        return this.isVersion1 ? 'resname' : 'name';
    }
    unitsByKey() {
        return new Map(this.units.map((unit) => [unit.key, unit]));
    }
    /** Whether blank lines separate the units. */
    isSpaced() {
        const later = this.units.slice(1);
        return (later.length > 0 &&
            later.every(({ element }) => (0,spans/* blankLineAbove */.iS)(this.#text, element.start) !== undefined));
    }
    /** In XLIFF 1.2 a `<file>` states its languages, which the new one takes from `model`. */
    linesOfFile(name, model, units) {
        if (!this.isVersion1)
            return this.#block('file', { id: name }, units);
        const shared = ['source-language', 'target-language', 'datatype'].map((attribute) => [attribute, model && (0,nodes/* attributeOf */.w4)(model, attribute)]);
        return this.#block('file', { ...Object.fromEntries(shared), original: name }, this.#block('body', {}, units));
    }
    setTarget({ segments: [segment, second] }, { value, machine }) {
        if (!segment?.source)
            return 'The unit has no source.';
        if (second)
            return 'The unit has several segments, and one text cannot be divided among them.';
        const { element, source, target } = segment;
        const content = this.#content(value, [...(0,xliff_units/* tagsIn */.bk)(this.#text, source), ...(0,xliff_units/* tagsIn */.bk)(this.#text, target)], target ?? source);
        if (content === undefined)
            return this.xml.objection(value) ?? UNPAIRED;
        const holder = (0,xliff_units/* stateHolder */.k3)(segment);
        const state = Object.entries(this.#stateAfter(segment, value, machine));
        const marks = holder ? state.flatMap(([name, text]) => this.xml.setAttribute(holder, name, text)) : [];
        if (target)
            return [...marks, this.xml.setContent(target, content)];
        const neighbour = (0,nodes/* childOf */.GG)(element, `${(0,walk/* prefixOf */.MT)(element)}seg-source`) ?? source;
        const line = this.#element('target', holder ? {} : Object.fromEntries(state), content);
        return [...marks, (0,spans/* insertBeside */.s6)(this.#text, { neighbour, side: 'after' }, [line])];
    }
    linesOfUnit({ key, value, origin, source: stated, machine, fromSet }, model) {
        const native = (0,xliff_units/* originOf */.f_)(origin);
        const twin = origin?.key === key ? native : undefined;
        const source = (native && origin?.source) ?? stated ?? value;
        const [modelSegment] = model?.segments ?? [];
        const sourceXml = this.#content(source, native?.tags ?? [], modelSegment?.source);
        const targetXml = this.#content(value, native?.tags ?? [], modelSegment?.target);
        if (sourceXml === undefined || targetXml === undefined || this.xml.objection(key))
            return this.xml.objection(key, source, value) ?? UNPAIRED;
        const freeId = twin?.id !== undefined && !this.#ids.has(twin.id)
            ? twin.id
            : (0,external_node_crypto_.createHash)('sha256').update(key).digest('hex').slice(0, 10);
        const id = this.#bySource ? freeId : (0,walk/* splitKey */._$)(key, this.#context).id;
        this.#ids.add(id);
        const identity = { id, [this.#nameAttribute]: this.#bySource && source !== key ? key : twin?.name };
        const moved = fromSet === undefined ? undefined : native;
        const state = moved
            ? { state: this.#stateLike(moved, origin) }
            : this.#stateAfter(undefined, value, machine);
        const pair = [
            this.#element('source', {}, sourceXml),
            ...(moved?.hasTarget === false
                ? []
                : [this.#element('target', this.isVersion1 ? state : {}, targetXml)]),
        ];
        const notes = moved ? this.#annotationsLike(moved, origin?.comment) : [];
        return this.isVersion1
            ? this.#block('trans-unit', identity, [...pair, ...notes])
            : this.#block('unit', identity, [...notes, ...this.#block('segment', state, pair)]);
    }
    #isOfSameKind({ element }) {
        return element === (0,walk/* prefixOf */.MT)(this.root) + (this.isVersion1 ? 'trans-unit' : 'unit');
    }
    /** The two versions name their states differently, and only an unfinished one changes what is shown. */
    #stateLike(moved, origin) {
        if (this.#isOfSameKind(moved))
            return moved.state;
        return origin?.shown !== '' ? undefined : this.isVersion1 ? 'new' : 'initial';
    }
    #annotationsLike(moved, comment) {
        if (this.#isOfSameKind(moved))
            return moved.annotations;
        if (comment === undefined)
            return [];
        const note = [this.#element('note', {}, this.xml.content(comment))];
        return this.isVersion1 ? note : this.#block('notes', {}, note);
    }
    #stateAfter(segment, value, machine = false) {
        if (machine)
            return this.isVersion1
                ? { state: 'needs-review-translation' }
                : { state: 'translated', subState: 'unuhi:needs-review' };
        const holder = segment && (0,xliff_units/* stateHolder */.k3)(segment);
        if (!holder || value === '')
            return {};
        return (0,xliff_units/* isOpen */.nT)(segment) ? { state: 'translated', subState: undefined } : {};
    }
    /** The tags that the unit is known to have stay elements, and all else is text. */
    #content(value, tags, model) {
        if (this.xml.objection(value))
            return undefined;
        if (tags.length === 0)
            return this.xml.content(value, model);
        const pieces = value.split(/(<(?:[^<>"']|"[^<"]*"|'[^<']*'){0,99999}>)/);
        const content = pieces.map((piece) => (tags.includes(piece) ? piece : this.xml.content(piece))).join('');
        try {
            (0,parse/* parseXml */.N)(`<target>${content}</target>`);
            return content;
        }
        catch (error) {
            (0,bugs/* rethrowBug */.S$)(error);
            return undefined;
        }
    }
    #block(name, attributes, inner) {
        return [
            this.#startTag(name, attributes),
            ...inner.map((line) => this.xml.step + line),
            `</${(0,walk/* prefixOf */.MT)(this.root)}${name}>`,
        ];
    }
    #element(name, attributes, content) {
        return `${this.#startTag(name, attributes)}${content}</${(0,walk/* prefixOf */.MT)(this.root)}${name}>`;
    }
    #startTag(name, attributes) {
        const spelled = Object.entries(attributes).map(([attribute, value]) => value === undefined ? '' : ` ${this.xml.attribute(attribute, value)}`);
        return `<${(0,walk/* prefixOf */.MT)(this.root)}${name}${spelled.join('')}>`;
    }
}

;// CONCATENATED MODULE: ./src/formats/xliff/insert.ts







/** A unit goes into the `<file>` that its key names, or that holds it in the locale it comes from. */
const insertUnits = (text, changes, context) => {
    const writer = new XliffWriter(text, context);
    const units = writer.unitsByKey();
    const names = new walk/* FileNames */.lu();
    const elements = (0,nodes/* childrenOf */.LU)(writer.root, `${(0,walk/* prefixOf */.MT)(writer.root)}file`);
    const files = new Map(elements.map((file) => [names.of(file), file]));
    const lastUnits = new Map(writer.units.map((unit) => [unit.fileName, unit]));
    const spaced = writer.isSpaced();
    const appended = new Map();
    const newFiles = new Map();
    const edits = (0,declining/* editEach */.qM)(changes, context, (change) => {
        const stated = (0,walk/* splitKey */._$)(change.key, context).fileName;
        const usual = (0,xliff_units/* originOf */.f_)(change.origin)?.fileName;
        const fileName = stated ?? (usual !== undefined && files.has(usual) ? usual : undefined);
        const inFile = (key) => {
            const unit = units.get(key);
            return fileName === undefined || unit?.fileName === fileName ? unit : undefined;
        };
        const beside = (0,spans/* besideNeighbour */.EE)(change, inFile, fileName === undefined ? writer.units.at(-1) : lastUnits.get(fileName));
        const lines = writer.linesOfUnit(change, beside?.neighbour);
        if (typeof lines === 'string')
            return lines;
        if (beside)
            return (0,spans/* insertBeside */.s6)(text, { ...beside, neighbour: beside.neighbour.element }, lines, spaced);
        if (stated !== undefined && !files.has(stated)) {
            (0,collections/* getOrCreate */.Ic)(newFiles, stated, () => []).push(...lines);
            return [];
        }
        const file = fileName === undefined ? elements[0] : files.get(fileName);
        const body = file && writer.isVersion1 ? (0,nodes/* childOf */.GG)(file, `${(0,walk/* prefixOf */.MT)(file)}body`) : file;
        if (!body)
            return 'The file has no element to put a unit in.';
        (0,collections/* getOrCreate */.Ic)(appended, body, () => []).push(...lines);
        return [];
    });
    const added = [...newFiles].flatMap(([name, lines]) => writer.linesOfFile(name, elements[0], lines));
    if (added.length > 0)
        appended.set(writer.root, added);
    return [...edits, ...Array.from(appended, ([parent, lines]) => writer.xml.append(parent, lines))];
};

;// CONCATENATED MODULE: ./src/formats/xliff/plain-units.ts


const SPACE = String.raw `[ \t\r\n]*`;
/** Both are text that XML leaves as it is. */
const TEXT = String.raw `[^<>&\r]+`;
const VALUE = String.raw `[^<&"\t\r\n]+`;
const UNIT = new RegExp([
    `${SPACE}<trans-unit id="(${VALUE})"(?: resname="(${VALUE})")?>`,
    `${SPACE}<source>(${TEXT})</source>`,
    `${SPACE}<target(?: state="(translated|final)")?>(${TEXT})</target>${SPACE}</trans-unit>`,
].join(''), 'y');
/** Reads as many such units as stand at an offset, keyed by their ids, and returns their end. */
function readPlainUnits(text, start, ancestors, add) {
    const parent = ancestors[ancestors.length - 1]?.name;
    if (parent !== 'body' && parent !== 'group')
        return start;
    if (ancestors.some((element) => (0,nodes/* attributeOf */.w4)(element, 'translate') !== undefined))
        return start;
    for (let at = start;; at = UNIT.lastIndex) {
        UNIT.lastIndex = at;
        const match = UNIT.exec(text);
        if (!match)
            return at;
        const { 1: id = '', 2: name, 3: source, 4: state, 5: value = '' } = match;
        const valueEnd = text.lastIndexOf('<', UNIT.lastIndex - '</trans-unit>'.length - 1);
        const native = {
            id,
            name,
            fileName: undefined,
            tags: xliff_units/* NO_TAGS */.yv,
            element: 'trans-unit',
            annotations: xliff_units/* NO_TAGS */.yv,
            state,
            hasTarget: true,
        };
        const offset = text.indexOf('<', at);
        const valueOffset = valueEnd - value.length;
        add({ key: id, value, offset, valueOffset, valueEnd, source, inline: false, native }, true);
    }
}

;// CONCATENATED MODULE: ./src/formats/xliff/survey.ts

/** Both start with their word, since a search for a word is many times faster than one for a class of signs. */
const UNTRANSLATABLE = /translate(?<=\stranslate)\s*=\s*["']no["']/;
const FILE = /file[\s>](?<=<(?:[\w.-]+:)?file[\s>])/g;
/** What decides the keys of a set, and no single file can tell. Nothing for an ordinary set. */
function survey(files) {
    const isSpecial = ({ text }) => UNTRANSLATABLE.test(text) || (text.match(FILE)?.length ?? 0) > 1;
    const special = files.filter(isSpecial);
    if (special.length === 0)
        return undefined;
    const repeatedIds = new Set(special.flatMap(repeatedIdsIn));
    const translatable = new Map();
    for (const { text, context } of files.filter((file) => file.context.reference)) {
        const keyed = { ...context, survey: { repeatedIds, translatable } };
        (0,walk/* walkUnits */.X_)(text, (unit) => {
            const key = (0,walk/* keyOfUnit */.xH)(text, unit, keyed);
            if (key !== undefined)
                translatable.set(key, unit.isTranslatable || translatable.get(key) === true);
            return true;
        });
    }
    return { repeatedIds, translatable };
}
/** The ids that stand in several `<file>` elements of one document. */
function repeatedIdsIn({ text }) {
    const firstFiles = new Map();
    const repeated = [];
    (0,walk/* walkUnits */.X_)(text, ({ id, fileName, isTranslatable }) => {
        if (id === undefined || !isTranslatable)
            return true;
        if (!firstFiles.has(id))
            firstFiles.set(id, fileName);
        else if (firstFiles.get(id) !== fileName)
            repeated.push(id);
        return true;
    });
    return repeated;
}

;// CONCATENATED MODULE: ./src/formats/xliff/index.ts











const xliff = {
    survey: survey,
    parse(text, context, take) {
        const { entries, add } = (0,entry_collector/* entryCollector */.E)(take);
        if (text.trim() === '')
            return { entries };
        const isSourceFile = (0,xliff_units/* holdsSources */.pe)(text, context);
        const visit = (unit) => {
            add((0,xliff_units/* entryOf */.Ms)(text, unit, isSourceFile));
            return true;
        };
        const shortcut = (at, ancestors) => readPlainUnits(text, at, ancestors, add);
        const isKeyedById = context.survey === undefined && context.options.key !== 'source';
        (0,xliff_units/* readUnits */.g9)(text, context, visit, isKeyedById ? shortcut : undefined);
        return { entries };
    },
    set(text, changes, context) {
        const writer = new XliffWriter(text, context);
        const units = writer.unitsByKey();
        return (0,declining/* editEach */.qM)(changes, context, (change) => {
            const unit = units.get(change.key);
            return unit ? writer.setTarget(unit, change) : declining/* NO_SUCH_KEY */.yQ;
        });
    },
    insert: insertUnits,
    remove(text, changes, context) {
        const writer = new XliffWriter(text, context);
        const keys = new Set(changes.map(({ key }) => key));
        const doomed = new Set(writer.units.filter(({ key }) => keys.has(key)).map(({ element }) => element));
        return (0,spans/* removeSpans */.Uc)(text, withEmptiedGroups(writer.root, doomed), writer.isSpaced());
    },
    rename(text, changes, context) {
        const writer = new XliffWriter(text, context);
        const units = writer.unitsByKey();
        return (0,declining/* editEach */.qM)(changes, context, ({ key, segments }) => {
            const unit = units.get(key);
            const name = segments.join('.');
            if (!unit)
                return declining/* NO_SUCH_KEY */.yQ;
            return writer.xml.objection(name) ?? writer.xml.setAttribute(unit.element, writer.keyAttribute, name);
        });
    },
    comments: comments/* xmlComments */.a,
    create({ locale, referenceLocale }, model) {
        const [from, to] = [referenceLocale, locale].map((name) => name.replace(/[^a-z\d]+/gi, '-'));
        // The model's first <file> gives its name, which keys and runtimes may go by.
        const [, id = 'messages'] = /<file\s(?:[^<>]{0,999}\s)?id="([^"<]*)"/.exec(model) ?? [];
        const [, original = 'messages'] = /\soriginal="([^"<]*)"/.exec(model) ?? [];
        const lines = /<xliff[^>]*\sversion=["']2/.test(model)
            ? [
                `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${from}" trgLang="${to}">`,
                `  <file id="${id}">`,
            ]
            : [
                '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
                `  <file source-language="${from}" target-language="${to}" datatype="plaintext" original="${original}">`,
                '    <body>',
                '    </body>',
            ];
        return ['<?xml version="1.0" encoding="utf-8"?>', ...lines, '  </file>', '</xliff>', ''].join((0,formats_lines/* lineEndNear */.UE)(model));
    },
};
function withEmptiedGroups(element, doomed) {
    if (doomed.has(element))
        return [element];
    const children = (0,nodes/* childrenOf */.LU)(element);
    const inner = children.flatMap((child) => withEmptiedGroups(child, doomed));
    const isEmptied = element.name.endsWith('group') &&
        children.length > 0 &&
        children.every((child, index) => inner[index] === child);
    return isEmptied ? [element] : inner;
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


/***/ }),

/***/ 78470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ xmlComments)
/* harmony export */ });
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32852);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20959);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99511);



const ONLY_A_COMMENT = /^\s*(?:<!--(?:(?!--).)*-->\s*)?$/;
const xmlComments = {
    sitesIn: (text) => (text.trim() === '' ? [] : sitesInElement(text, (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseLenientXml */ .a)(text))),
    spell: (line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`,
};
function sitesInElement(text, { children }) {
    const nodes = children.filter(({ kind }) => kind === 'element' || kind === 'comment');
    return nodes.flatMap((node, index) => {
        if (node.kind !== 'element')
            return [];
        const site = { start: node.start, group: undefined };
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, node.start) !== undefined) {
            const end = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, node.start);
            let start = end;
            for (let at = index - 1; at >= 0; at--) {
                const earlier = nodes[at];
                if (earlier?.kind !== 'comment' || (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .nextLineStart */ .mt)(text, earlier.end) !== start)
                    break;
                if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, earlier.start) === undefined)
                    break;
                start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, earlier.start);
            }
            site.above = { start, end };
            const rest = (0,_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfLine */ .wB)(text, node.end);
            if (ONLY_A_COMMENT.test(text.slice(rest.start, rest.end)))
                site.beside = rest;
        }
        return [site, ...sitesInElement(text, node)];
    });
}


/***/ })

};
