export const id = 7403;
export const ids = [7403];
export const modules = {

/***/ 47403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addLocale: () => (/* binding */ addLocale),
  removeLocale: () => (/* binding */ removeLocale)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
// EXTERNAL MODULE: ./src/formats/xml/nodes.ts
var nodes = __webpack_require__(65019);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/storage/encoding.ts
var encoding = __webpack_require__(25036);
// EXTERNAL MODULE: ./src/config/file.ts
var file = __webpack_require__(11974);
// EXTERNAL MODULE: ./src/config/locales.ts
var locales = __webpack_require__(5401);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(81066);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/config/edit-locales.ts











/** Adds and removes locales in the configuration's files, and leaves all else in them as it is. */
class ConfigurationEditor {
    #files = new Map();
    static async open(snapshot, { files }) {
        const editor = new ConfigurationEditor();
        for (const [path, bytes] of await snapshot.read(files)) {
            const { text } = await (0,encoding/* decode */.D)(bytes);
            editor.#files.set(path, { file: await file/* ConfigFile */.P.parse(path, bytes), bytes, text, edits: new Map() });
        }
        return editor;
    }
    /** The new locale, with a path made as those of the others are. */
    add(set, name, sharesItsStore) {
        const named = { name, place: set.place, base: false };
        if (set.template !== undefined)
            return { ...named, store: 'file', path: (0,paths/* withLocale */.Lc)(set.template, name), found: true };
        const { file, text, edits, element } = this.#open(set);
        const parent = (0,values/* child */.jf)(element, 'locales');
        const peers = (0,values/* children */.Y_)(parent, 'locale');
        const neighbour = peers.at(-1) ?? element;
        const addLine = (line) => edits.set(neighbour.end, (0,spans/* insertBeside */.s6)(text, { neighbour, side: 'after' }, [line]));
        const model = set.locales.at(-1);
        if (model && sharesItsStore) {
            addLine(`<locale name="${name}"/>`);
            return { ...model, ...named };
        }
        const iniSection = model?.store === 'file' && model.iniSection !== undefined ? name : undefined;
        const written = peers.map((peer) => pathFor(peer, name)).findLast(Boolean) ??
            (iniSection && (0,nodes/* textContentOf */.Qc)(neighbour).trim());
        if (written === undefined) {
            throw new errors/* UnuhiError */.Mz(`The paths of the set ${set.name} hold no locale's name, so the new one cannot be guessed. Add the <locale> by hand.`, set.place);
        }
        addLine(`<locale name="${name}"${iniSection ? ` iniSection="${name}"` : ''}>${(0,edit/* escapeAttribute */.Gj)(written)}</locale>`);
        const value = { text: written, label: '<locale>', start: neighbour.start };
        const path = (0,locales/* resolveWritten */.Sv)(file, value, (0,values/* attributeValue */.CW)(parent, 'basePath')?.text, name);
        return { ...named, store: 'file', path, ...(iniSection && { iniSection }) };
    }
    /** Also removes the settings that name the locale, which would otherwise be warned of. */
    remove(set, name) {
        if (!this.#files.has(set.place.file))
            return;
        const { element } = this.#open(set);
        const rules = (0,values/* child */.jf)(element, 'rules');
        const named = [
            (0,values/* child */.jf)(element, 'locales'),
            (0,values/* child */.jf)(element, 'coverage'),
            (0,values/* child */.jf)(rules, 'duplicateContent'),
        ].flatMap((parent) => mentionsIn(parent, name));
        // A key without any locale may be empty in all of them, so it goes with its last one.
        const exemptions = (0,values/* children */.Y_)((0,values/* child */.jf)(rules, 'emptyContent'), 'key').flatMap((key) => {
            const own = (0,values/* children */.Y_)(key, 'locale').filter((locale) => (0,nodes/* textContentOf */.Qc)(locale).trim() === name);
            return own.length > 0 && own.length === (0,values/* children */.Y_)(key, 'locale').length ? [key] : own;
        });
        this.#drop(set.place.file, [...named, ...exemptions]);
    }
    removeThreshold(rootPath, name) {
        this.#drop(rootPath, mentionsIn((0,values/* child */.jf)(this.#files.get(rootPath)?.file.root, 'coverage'), name));
    }
    async updates() {
        const changed = [...this.#files].filter(([, { edits }]) => edits.size > 0);
        return Promise.all(changed.map(async ([path, { bytes, text, edits }]) => {
            const after = (0,text_edits/* applyEdits */.c)(text, [...edits.values()]);
            return {
                path,
                before: bytes,
                after: (await (0,encoding/* decode */.D)(bytes)).encoding.encode(after),
                texts: { before: text, after },
            };
        }));
    }
    #drop(path, elements) {
        const opened = this.#files.get(path);
        // Several sets can come from one element, so edits are kept by their offset.
        for (const edit of opened ? (0,spans/* removeSpans */.Uc)(opened.text, elements) : [])
            opened?.edits.set(edit.start, edit);
    }
    #open({ name, place }) {
        const opened = this.#files.get(place.file);
        const element = (0,values/* children */.Y_)((0,values/* child */.jf)(opened?.file.root, 'translations'), 'set').find((set) => {
            const own = opened?.file.placeOf(set);
            return own?.line === place.line && own.column === place.column;
        });
        if (opened && element)
            return { ...opened, element };
        throw new errors/* UnuhiError */.Mz(`The set ${name} stands in no configuration file. Run unuhi init first.`);
    }
}
function mentionsIn(parent, name) {
    return (0,values/* children */.Y_)(parent, 'locale').filter((locale) => (0,nodes/* attributeOf */.w4)(locale, 'name')?.trim() === name);
}
/** The peer's path with its name replaced, in whichever spelling it has there. */
function pathFor(peer, name) {
    const [path, old] = [(0,nodes/* textContentOf */.Qc)(peer).trim(), (0,nodes/* attributeOf */.w4)(peer, 'name')?.trim() ?? ''];
    if (path.includes('%locale'))
        return path;
    const spellings = new Map(['%locale_lc%', '%locale_un%', '%locale%'].map((kind) => [(0,paths/* withLocale */.Lc)(kind, old), (0,paths/* withLocale */.Lc)(kind, name)]));
    const choices = [...spellings.keys()].map((spelling) => spelling.replace(/\W/g, '\\$&')).join('|');
    const stem = path.slice(0, path.length - external_node_path_.posix.extname(path).length);
    const replaced = stem.replace(new RegExp(`(?<![A-Za-z\\d])(?:${choices})(?![A-Za-z\\d])`, 'g'), (found) => spellings.get(found) ?? found);
    if (replaced !== stem)
        return replaced + external_node_path_.posix.extname(path);
    return path.includes('%base_path%') ? path : undefined;
}

// EXTERNAL MODULE: ./src/formats/index.ts + 2 modules
var formats = __webpack_require__(33317);
// EXTERNAL MODULE: ./src/model/catalog.ts
var model_catalog = __webpack_require__(86710);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
// EXTERNAL MODULE: ./src/model/settings.ts
var settings = __webpack_require__(34692);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/project/fallbacks.ts
var fallbacks = __webpack_require__(13834);
// EXTERNAL MODULE: ./src/project/parse-set.ts + 8 modules
var parse_set = __webpack_require__(16528);
// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project_project = __webpack_require__(35182);
// EXTERNAL MODULE: ./src/fixes/editing/shared-files.ts
var shared_files = __webpack_require__(51397);
// EXTERNAL MODULE: ./src/fixes/plans.ts
var plans = __webpack_require__(35047);
// EXTERNAL MODULE: ./src/fixes/rewrite.ts + 2 modules
var rewrite = __webpack_require__(25252);
// EXTERNAL MODULE: ./src/fixes/second-reading.ts
var second_reading = __webpack_require__(4142);
// EXTERNAL MODULE: ./src/fixes/structure.ts
var structure = __webpack_require__(67538);
;// CONCATENATED MODULE: ./src/fixes/locales.ts















/** Adds a locale to each set that lacks it. A file that exists already is left as it is. */
async function addLocale(project, sets, asked) {
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_@+-]*$/u.test(asked))
        throw new errors/* UnuhiError */.Mz(`${(0,wording/* quote */.hD)(asked)} cannot be part of a path. Name a locale such as pt-BR.`);
    const lacking = sets.filter((set) => !(0,model_catalog/* catalogOf */.Hh)(set, nameIn(set, asked)));
    if (lacking.length === 0)
        throw new errors/* UnuhiError */.Mz(`There is a locale ${(0,wording/* quote */.hD)(asked)} already.`);
    const editor = await ConfigurationEditor.open(project.snapshot, project.configuration);
    const plan = [];
    const parents = new Set();
    for (const before of lacking) {
        const { settings, catalogs, reference, format } = before;
        const sharesItsStore = format.traits?.shared !== undefined;
        const name = nameIn(before, asked);
        const isLocale = before.runtime.layout?.tables?.isLocale(name) ?? (0,language/* isLocaleName */.YF)(name);
        if (settings.template !== undefined && !isLocale && (0,language/* isLocaleName */.YF)(reference.locale.name)) {
            throw new errors/* UnuhiError */.Mz(`A pattern would not take ${(0,wording/* quote */.hD)(name)} for a locale. Name a language, such as pt-BR.`, settings.place);
        }
        const locale = editor.add(settings, name, sharesItsStore);
        if (locale.store === 'database')
            continue;
        const files = await project.snapshot.read([locale.path]);
        const set = await (0,parse_set/* parseSet */.e)(project, { ...settings, locales: [...settings.locales, locale] }, files, {
            compat: false,
            parsed: catalogs,
            like: before,
        });
        // Shopware would show an empty element in place of the default language's text.
        const isToFill = ({ catalog }) => catalog.locale === locale && catalog.entries.size === 0 && !sharesItsStore;
        const own = (0,plans/* planStructure */.xN)(set).filter(isToFill);
        const parent = (0,fallbacks/* parentOfNewLocale */.CM)(set, name);
        if (parent !== undefined)
            parents.add(parent);
        plan.push(...own.map((part) => (parent === undefined ? part : { ...part, changes: [] })));
    }
    const { outcome, notices } = await (0,structure/* insertBlanks */.B)(project, plan);
    for (const parent of parents) {
        const message = `${asked} starts without keys, since it falls back on ${parent}. Add only the texts that differ.`;
        notices.push({ level: 'notice', message });
    }
    return {
        outcome: { ...outcome, files: [...outcome.files, ...(await configurationUpdates(editor))] },
        notices,
    };
}
/** A locale's name as the set has it, or else as its runtime spells it. */
function nameIn(set, name) {
    if ((0,model_catalog/* catalogOf */.Hh)(set, name))
        return name;
    const spell = (one) => set.runtime.layout?.spellLocale?.(one) ?? one;
    return set.catalogs.find(({ locale }) => spell(locale.name) === spell(name))?.locale.name ?? spell(name);
}
async function configurationUpdates(editor) {
    const updates = await editor.updates();
    for (const update of updates)
        await (0,second_reading/* requireSecondReading */.A)({ traits: formats/* xmlTraits */.V }, update);
    return updates;
}
/** A file that another locale still needs, even through a link, is `kept`, and only loses this locale's part. */
async function removeLocale(project, sets, asked) {
    const editor = await ConfigurationEditor.open(project.snapshot, project.configuration);
    const leaving = sets.flatMap((set) => set.catalogs
        .filter(({ locale }) => locale.name === nameIn(set, asked))
        .map((catalog) => ({ set, catalog })));
    if (leaving.length === 0)
        (0,project_project/* requireLocales */.z)(project.sets, [asked]);
    const staying = project.configuration.sets
        .flatMap(({ locales }) => locales)
        .filter((locale) => !leaving.some(({ catalog }) => catalog.locale === locale));
    const needed = new Set((0,settings/* filesOf */.R8)({ locales: staying }).flatMap((path) => (0,shared_files/* wayTo */.bj)(project.snapshot, path)));
    const kept = new Set();
    const plan = [];
    const doomed = new Map();
    for (const { set, catalog } of leaving) {
        const { base, name } = catalog.locale;
        if (base || set.catalogs.length === 1) {
            throw new errors/* UnuhiError */.Mz(`${name} is the ${base ? 'base' : 'only'} locale of the set ${set.settings.name}, and cannot be removed. Give the set another first.`, catalog.locale.place);
        }
        editor.remove(set.settings, name);
        if (!(0,model_catalog/* isInFile */.sH)(catalog) || catalog.state === 'absent')
            continue;
        const { path, iniSection } = catalog.locale;
        const way = (0,shared_files/* wayTo */.bj)(project.snapshot, path);
        const [ownFileOrLink = path] = way;
        const hasOwnPart = iniSection !== undefined || set.format.traits?.shared !== undefined;
        if (!needed.has(ownFileOrLink))
            doomed.set(ownFileOrLink, catalog);
        else if (!hasOwnPart)
            kept.add(path);
        if (hasOwnPart && way.some((step) => needed.has(step)))
            plan.push({ set, catalog, changes: catalog.entries.keys().map(plans/* removalOf */.c6) });
    }
    const name = leaving[0]?.catalog.locale.name ?? asked;
    if (!staying.some((locale) => locale.name === name))
        editor.removeThreshold(project.configuration.files[0] ?? '', name);
    const outcome = await (0,rewrite/* rewrite */.v)(project, plan);
    return {
        outcome: { ...outcome, files: [...outcome.files, ...(await configurationUpdates(editor))] },
        doomed: [...doomed.values()],
        kept: [...kept],
    };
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
