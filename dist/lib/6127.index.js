export const id = 6127;
export const ids = [6127];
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

/***/ 3213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZA: () => (/* binding */ UNENCODABLE),
/* harmony export */   f1: () => (/* binding */ acceptedChanges),
/* harmony export */   qM: () => (/* binding */ editEach),
/* harmony export */   yQ: () => (/* binding */ NO_SUCH_KEY)
/* harmony export */ });
/** The edits for each change. An answer that is a sentence declines the change. */
function editEach(changes, { refuse }, edit) {
    return changes.flatMap((change) => {
        const outcome = edit(change);
        if (typeof outcome !== 'string')
            return outcome;
        refuse(change, outcome);
        return [];
    });
}
/** The changes that meet no objection. The others are declined. */
function acceptedChanges(changes, { refuse }, objectionTo) {
    return changes.filter((change) => {
        const reason = objectionTo(change);
        if (reason !== undefined)
            refuse(change, reason);
        return reason === undefined;
    });
}
const NO_SUCH_KEY = 'The file has no such key.';
const UNENCODABLE = "The file's charset cannot hold this text. Save the file as UTF-8.";


/***/ }),

/***/ 26127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   resx: () => (/* binding */ resx)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _declining_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3213);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(20959);
/* harmony import */ var _entry_collector_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5886);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22741);
/* harmony import */ var _xml_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78470);
/* harmony import */ var _xml_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82656);
/* harmony import */ var _xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65019);
/* harmony import */ var _xml_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99511);









const ASSEMBLY = 'System.Windows.Forms, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089';
const HEADERS = {
    resmimetype: 'text/microsoft-resx',
    version: '2.0',
    reader: `System.Resources.ResXResourceReader, ${ASSEMBLY}`,
    writer: `System.Resources.ResXResourceWriter, ${ASSEMBLY}`,
};
const TAKEN = 'A resource that is not a string has this name.';
const resx = {
    parse(text, _, take) {
        if (text.trim() === '')
            return { entries: [] };
        const { entries, add } = (0,_entry_collector_js__WEBPACK_IMPORTED_MODULE_4__/* .entryCollector */ .E)(take);
        const root = (0,_xml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseXml */ .N)(text, (element, parent) => {
            if (element.name !== 'data' || parent.name !== 'root')
                return false;
            if (isString(element))
                add(entryOf(element));
            return true;
        });
        if (root.name !== 'root')
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('The root element of a RESX file is <root>. Check the format of the set.', root.start);
        return { entries };
    },
    set(text, changes, context) {
        const { writer, resources } = open(text, context);
        return (0,_declining_js__WEBPACK_IMPORTED_MODULE_5__/* .editEach */ .qM)(changes, context, ({ key, value }) => {
            const data = resources.get(key);
            if (!data)
                return _declining_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_SUCH_KEY */ .yQ;
            const element = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(data, 'value');
            const content = writer.content(value, element);
            const kept = value === value.trim() ? [] : writer.setAttribute(data, 'xml:space', 'preserve');
            if (element)
                return writer.objection(value) ?? [...kept, writer.setContent(element, content)];
            const valued = `<value>${content}</value>`;
            return (writer.objection(value) ?? [
                ...kept,
                (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenOf */ .LU)(data).length > 0 ? writer.append(data, [valued]) : writer.setContent(data, valued),
            ]);
        });
    },
    insert(text, changes, context) {
        const { root, writer, resources } = open(text, context);
        const last = [...resources.values()].at(-1);
        const appended = [];
        const edits = (0,_declining_js__WEBPACK_IMPORTED_MODULE_5__/* .editEach */ .qM)(changes, context, (change) => {
            const objection = resources.has(change.key) ? TAKEN : writer.objection(change.key, change.value);
            if (objection)
                return objection;
            const beside = (0,_spans_js__WEBPACK_IMPORTED_MODULE_7__/* .besideNeighbour */ .EE)(change, (key) => resources.get(key), last);
            const model = beside && (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(beside.neighbour, 'value');
            const takesNote = change.fromSet !== undefined || !beside || (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(beside.neighbour, 'comment');
            const comment = takesNote ? change.origin?.comment : undefined;
            const inner = [
                `<value>${writer.content(change.value, model)}</value>`,
                ...(comment && !writer.objection(comment) ? [`<comment>${writer.content(comment)}</comment>`] : []),
            ];
            const lines = [
                `<data ${writer.attribute('name', change.key)} xml:space="preserve">`,
                ...inner.map((line) => writer.step + line),
                '</data>',
            ];
            const isOneLine = model !== undefined && (0,_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .indentBefore */ .YF)(text, model.start) === undefined;
            if (beside)
                return (0,_spans_js__WEBPACK_IMPORTED_MODULE_7__/* .insertBeside */ .s6)(text, beside, isOneLine ? [lines.map((line) => line.trimStart()).join('')] : lines);
            appended.push(...lines);
            return [];
        });
        return appended.length > 0 ? [writer.append(root, appended)] : edits;
    },
    remove(text, changes) {
        const keys = new Set(changes.map(({ key }) => key));
        return (0,_spans_js__WEBPACK_IMPORTED_MODULE_7__/* .removeSpans */ .Uc)(text, (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenOf */ .LU)((0,_xml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseXml */ .N)(text), 'data').filter((data) => isString(data) && keys.has(nameOf(data))));
    },
    rename(text, changes, context) {
        const { writer, resources } = open(text, context);
        return (0,_declining_js__WEBPACK_IMPORTED_MODULE_5__/* .editEach */ .qM)(changes, context, ({ key, segments }) => {
            const data = resources.get(key);
            const name = segments.join('.');
            if (!data)
                return _declining_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_SUCH_KEY */ .yQ;
            return resources.has(name)
                ? TAKEN
                : (writer.objection(name) ?? writer.setAttribute(data, 'name', name));
        });
    },
    comments: _xml_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .xmlComments */ .a,
    create(_, model) {
        const headers = Object.entries(HEADERS).flatMap(([name, value]) => [
            `  <resheader name="${name}">`,
            `    <value>${value}</value>`,
            '  </resheader>',
        ]);
        return ['<?xml version="1.0" encoding="utf-8"?>', '<root>', ...headers, '</root>', ''].join((0,_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .lineEndNear */ .UE)(model));
    },
};
function open(text, context) {
    const root = (0,_xml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseXml */ .N)(text);
    const resources = new Map((0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenOf */ .LU)(root, 'data').map((data) => [nameOf(data), data]));
    return { root, resources, writer: new _xml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .XmlWriter */ .Bi(text, root, context) };
}
function nameOf(data) {
    const name = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .attributeOf */ .w4)(data, 'name');
    if (name === undefined)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('This <data> has no name. Give it one.', data.start);
    return name;
}
/** Names that start with `>>` are notes of the Windows Forms designer. */
function isString(data) {
    const type = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .attributeOf */ .w4)(data, 'type');
    const isText = type === undefined || /^System\.String(,|$)/.test(type);
    return isText && (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .attributeOf */ .w4)(data, 'mimetype') === undefined && !nameOf(data).startsWith('>>');
}
function entryOf(data) {
    const value = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(data, 'value');
    const comment = (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(data, 'comment');
    const holder = value ?? data;
    return {
        key: nameOf(data),
        value: value || !comment ? (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .textContentOf */ .Qc)(holder) : '',
        offset: data.start,
        valueOffset: holder.contentStart,
        valueEnd: holder.contentEnd,
        comment: comment && (0,_xml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .textContentOf */ .Qc)(comment),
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
    sitesIn: (text) => (text.trim() === '' ? [] : sitesInElement(text, (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(text))),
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
