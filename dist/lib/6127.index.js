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
