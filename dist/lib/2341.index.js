export const id = 2341;
export const ids = [2341];
export const modules = {

/***/ 50391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   oY: () => (/* binding */ Additions),
/* harmony export */   w0: () => (/* binding */ emptiedMembers)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** Of two members with one name, the later counts. */
function memberOf(group, name) {
    return group?.members?.findLast((member) => member.name === name);
}
/** Gathers new values under the deepest groups that exist. */
class Additions {
    byGroup = new Map();
    #root;
    #indexes = new Map();
    constructor(root) {
        this.#root = root;
    }
    /** The members along a path, as far as they exist. */
    along(path) {
        const found = [];
        for (const name of path) {
            const group = found.at(-1) ?? this.#root;
            const index = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(this.#indexes, group, () => new Map(group.members?.map((one) => [one.name, one])));
            const member = index.get(name);
            if (!member)
                break;
            found.push(member);
        }
        return found;
    }
    /** A value that exists, or that was added before, stays. */
    add(path, written) {
        const found = this.along(path);
        const rest = path.slice(found.length);
        const last = rest.pop();
        if (last === undefined)
            return;
        let branch = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(this.byGroup, found.at(-1) ?? this.#root, () => new Map());
        for (const name of rest) {
            const inner = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(branch, name, () => new Map());
            if (typeof inner === 'string')
                return;
            branch = inner;
        }
        if (!branch.has(last))
            branch.set(last, written);
    }
}
/**
 * The outermost members that hold only texts which are to go. Each text is given as the members that lead to it,
 * starting with the outermost that may go.
 */
function emptiedMembers(doomed, staying) {
    const needed = new Set(staying.flat());
    return new Set(doomed.flatMap((way) => way.find((member) => !needed.has(member)) ?? []));
}


/***/ }),

/***/ 34409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ wholeMessages)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81017);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15425);



/**
 * The insertions that leave their messages whole. Half a message shows garbage where none would fall back, so
 * if one of its texts is declined, all are.
 */
function wholeMessages(changes, entries, { refuse }, objectionTo) {
    const present = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries.map(_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .partOf */ .BU), ({ message }) => message);
    const arriving = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(changes.map((change) => ({ ...(0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .partToInsert */ .Gi)(change), change })), ({ message }) => message);
    return [...arriving].flatMap(([message, parts]) => {
        const all = [...(present.get(message) ?? []), ...parts];
        const objection = parts.map((part) => objectionTo(part) ?? flawOf(part, all)).find(Boolean);
        if (objection === undefined)
            return parts;
        for (const { change } of parts)
            refuse(change, objection);
        return [];
    });
}
function flawOf(part, all) {
    const { steps, change } = part;
    const siblings = all.filter((other) => other.steps.slice(0, -1).join() === steps.slice(0, -1).join());
    if ((0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .isForm */ .BF)(steps.at(-1)) && !siblings.some((other) => other.steps.at(-1) === 'other'))
        return 'A plural needs its form "other" first.';
    if (all.some((other) => clashes(steps, other.steps)))
        return 'The locale has this message in another shape. Change that in Xcode.';
    const variable = (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variableOf */ .Qn)(part);
    if (variable !== undefined && all.every((other) => (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variableOf */ .Qn)(other) !== undefined))
        return `The text that names the variable ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(variable)} must come with it.`;
    const lacking = (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variablesIn */ .DF)(change.value).find((name) => !all.some((other) => ((0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .variableOf */ .Qn)(other) ?? other.variable) === name));
    return lacking && `The forms of the variable ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(lacking)} must come with it.`;
}
/** At each step a message is either one text or varies in one way. Only variables stand beside that. */
function clashes(steps, others) {
    const depth = [...steps, ''].findIndex((step, index) => step !== others[index]);
    const [own, other] = [steps[depth], others[depth]];
    if (own?.startsWith('@') || other?.startsWith('@'))
        return false;
    const kindOf = (step) => ((0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .isForm */ .BF)(step) ? 'plural' : step?.split('=')[0]);
    return kindOf(own) !== kindOf(other);
}


/***/ }),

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

/***/ 12341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  stringsdict: () => (/* binding */ stringsdict)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/formats/apple/parts.ts
var apple_parts = __webpack_require__(15425);
// EXTERNAL MODULE: ./src/formats/apple/tree.ts
var tree = __webpack_require__(50391);
// EXTERNAL MODULE: ./src/formats/apple/whole-messages.ts
var whole_messages = __webpack_require__(34409);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/entry-collector.ts
var entry_collector = __webpack_require__(5886);
// EXTERNAL MODULE: ./src/formats/lines.ts
var lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/xml/comments.ts
var comments = __webpack_require__(78470);
// EXTERNAL MODULE: ./src/plurals/cldr.ts
var cldr = __webpack_require__(32726);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
;// CONCATENATED MODULE: ./src/formats/stringsdict/read.ts




const FORMAT_KEY = 'NSStringLocalizedFormatKey';
const RULE_KEY = 'NSStringFormatSpecTypeKey';
const SPECIFIER_KEY = 'NSStringFormatValueTypeKey';
/** The dictionaries that choose a text by something else than an argument. */
const CHOICES = new Map([
    ['device', 'NSStringDeviceSpecificRuleType'],
    ['width', 'NSStringVariableWidthRuleType'],
]);
const KINDS_OF_CHOICE = new Map(Array.from(CHOICES, ([kind, name]) => [name, kind]));
/** The variable that is all of a format. Its forms are those of the message, whatever a locale calls it. */
function soleVariableOf(format) {
    return /^%(?:1\$)?#@([^@%\s]+)@$/.exec(format ?? '')?.[1];
}
function textsOf(message) {
    const texts = [];
    function add(way, member, place) {
        if (member.text === undefined)
            throw new errors/* ParseError */.mB(`${(0,wording/* quote */.hD)(member.name)} must be a text. Write it as a <string>.`, member.valueStart);
        const entry = {
            key: (0,apple_parts/* keyOfPart */.iQ)(message.name, place.steps),
            value: member.text,
            offset: place.steps.length === 0 ? message.start : member.start,
            valueOffset: member.value.contentStart,
            valueEnd: member.value.contentEnd,
            native: { message: message.name, ...place },
        };
        texts.push({ entry, way: [...way, member] });
    }
    function visit(above, holder, steps) {
        if (!holder.members) {
            add(above, holder, { steps });
            return;
        }
        const way = [...above, holder];
        const format = (0,tree/* memberOf */.C5)(holder, FORMAT_KEY);
        const sole = (0,tree/* memberOf */.C5)(holder, soleVariableOf(format?.text) ?? FORMAT_KEY);
        const isSole = sole?.members?.some(({ name }) => (0,apple_parts/* isForm */.BF)(name)) ?? false;
        if (format && !isSole)
            add(way, format, { steps });
        for (const member of holder.members) {
            const kind = KINDS_OF_CHOICE.get(member.name);
            if (kind)
                for (const one of member.members ?? [])
                    visit([...way, member], one, [...steps, `${kind}=${one.name}`]);
            else
                addForms([...way, member], member, member === sole && isSole ? steps : [...steps, `@${member.name}`]);
        }
    }
    function addForms(way, variable, steps) {
        const specifier = (0,tree/* memberOf */.C5)(variable, SPECIFIER_KEY)?.text;
        for (const form of variable.members ?? []) {
            if (form.name === RULE_KEY || form.name === SPECIFIER_KEY)
                continue;
            const step = (0,apple_parts/* isForm */.BF)(form.name) ? form.name : `choice=${form.name}`;
            add(way, form, { steps: [...steps, step], variable: variable.name, specifier });
        }
    }
    visit([], message, []);
    return texts;
}

;// CONCATENATED MODULE: ./src/formats/stringsdict/plain-plurals.ts


const SPACE = String.raw `[ \t\r\n]*`;
/** Text that XML leaves as it is. */
const TEXT = String.raw `[^<&\r]*`;
const pair = (key, value) => `${SPACE}<key>${key}</key>${SPACE}${value}`;
/** The start of a message, if only plural forms follow up to its end. */
const HEAD = new RegExp([
    pair(`(${TEXT})`, '<dict>'),
    pair(FORMAT_KEY, String.raw `<string>%#@(?!NSString)(\w+)@</string>`),
    pair(String.raw `\2`, '<dict>'),
    pair(RULE_KEY, `<string>${TEXT}</string>`),
    pair(SPECIFIER_KEY, `<string>(${TEXT})</string>${SPACE}`),
    `(?=(?:<key>(?:${cldr/* PLURAL_CATEGORIES */.MT.join('|')})</key>${SPACE}<string>${TEXT}</string>${SPACE}){1,6}</dict>${SPACE}</dict>)`,
].join(''), 'y');
const FORMS = cldr/* PLURAL_CATEGORIES */.MT.map((name) => ({ tag: `<key>${name}<`, steps: [name], ending: `[${name}]` }));
/** Reads as many such messages as stand at an offset, and returns their end. */
function readPlainPlurals(text, start, add) {
    for (let at = start;;) {
        HEAD.lastIndex = at;
        const [, message, variable, specifier] = HEAD.exec(text) ?? [];
        if (message === undefined)
            return at;
        at = HEAD.lastIndex;
        for (let form = formAt(text, at); form; form = formAt(text, at)) {
            const valueOffset = text.indexOf('<', at + form.tag.length) + '<string>'.length;
            const valueEnd = text.indexOf('<', valueOffset);
            const native = { message, steps: form.steps, variable, specifier };
            const value = text.slice(valueOffset, valueEnd);
            add({ key: message + form.ending, value, offset: at, valueOffset, valueEnd, native }, true);
            at = text.indexOf('<', valueEnd + 1);
        }
        at = text.indexOf('<', at + 1) + '</dict>'.length;
    }
}
function formAt(text, at) {
    for (const form of FORMS)
        if (text.startsWith(form.tag, at))
            return form;
    return undefined;
}

// EXTERNAL MODULE: ./src/formats/stringsdict/plist.ts
var plist = __webpack_require__(6897);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
;// CONCATENATED MODULE: ./src/formats/stringsdict/write.ts







const write_FORMS = cldr/* PLURAL_CATEGORIES */.MT;
/** Adds texts to a property list, with the dictionaries that they need. */
class PlistWriter {
    xml;
    #text;
    #table;
    #additions;
    #step;
    constructor(text, table, context) {
        this.xml = new edit/* XmlWriter */.Bi(text, table.value, context);
        this.#text = text;
        this.#table = table;
        this.#additions = new tree/* Additions */.oY(table);
        const outer = (0,lines/* indentBefore */.YF)(text, table.start) ?? '';
        const inner = table.members?.[0] && (0,lines/* indentBefore */.YF)(text, table.members[0].start);
        this.#step = inner?.slice(outer.length) ?? (outer || '\t');
    }
    add(part) {
        const { message, steps, specifier = 'd', change } = part;
        const path = [message];
        let variable;
        let form;
        for (const step of steps) {
            const [kind = '', choice = ''] = step.split('=');
            const dictionary = CHOICES.get(kind);
            if (dictionary)
                path.push(dictionary, choice);
            else if (step.startsWith('@'))
                variable = step.slice(1);
            else
                form = (0,apple_parts/* isForm */.BF)(step) ? step : choice;
        }
        if (form === undefined) {
            const isBare = steps.length > 0 && !change.value.includes('#@');
            this.#addText(isBare ? path : [...path, FORMAT_KEY], change.value);
            return;
        }
        if (variable === undefined) {
            const format = this.#additions.along([...path, FORMAT_KEY])[path.length];
            variable = soleVariableOf(format?.text) ?? part.variable ?? 'count';
            this.#addText([...path, FORMAT_KEY], `%#@${variable}@`);
        }
        if (this.#additions.along([...path, variable]).length <= path.length) {
            this.#addText([...path, variable, RULE_KEY], 'NSStringPluralRuleType');
            this.#addText([...path, variable, SPECIFIER_KEY], specifier);
        }
        this.#addText([...path, variable, form], change.value);
    }
    /** `neighbourOf` gives the message after which a new one goes. */
    edits(neighbourOf) {
        return [...this.#additions.byGroup].flatMap(([group, branch]) => {
            const last = group.members?.at(-1);
            if (!last)
                return this.#fill(group, branch);
            return inOrder(branch).map(([name, value]) => {
                const lines = this.#lines(name, value);
                const later = group.members?.find((one) => (0,apple_parts/* isForm */.BF)(name) && write_FORMS.indexOf(one.name) > write_FORMS.indexOf(name));
                if (later)
                    return (0,spans/* insertBeside */.s6)(this.#text, { neighbour: later, side: 'before' }, lines);
                const earlier = group === this.#table ? neighbourOf(name) : undefined;
                const [neighbour = last] = earlier === undefined ? [] : this.#additions.along([earlier]);
                return (0,spans/* insertBeside */.s6)(this.#text, { neighbour, side: 'after' }, lines);
            });
        });
    }
    #fill({ value: dictionary }, branch) {
        const lines = inOrder(branch).flatMap(([name, value]) => this.#lines(name, value));
        const edit = this.xml.append(dictionary, lines.map((line) => `\0${line}`));
        // An empty dictionary does not tell the XML writer how deep the file indents.
        return { ...edit, text: edit.text.replaceAll(`${this.xml.step}\0`, this.#step) };
    }
    #addText(path, value) {
        this.#additions.add(path, `<string>${this.xml.content(value)}</string>`);
    }
    #lines(name, value) {
        const key = `<key>${this.xml.content(name)}</key>`;
        if (typeof value === 'string')
            return [key, value];
        const inner = inOrder(value).flatMap(([innerName, one]) => this.#lines(innerName, one));
        return [key, '<dict>', ...inner.map((line) => this.#step + line), '</dict>'];
    }
}
/** The format comes first, and the forms come last, from `zero` to `other`. */
function inOrder(branch) {
    const rankOf = (name) => (name === FORMAT_KEY ? -2 : write_FORMS.indexOf(name));
    return [...branch].sort(([a], [b]) => rankOf(a) - rankOf(b));
}

;// CONCATENATED MODULE: ./src/formats/stringsdict/index.ts













const ONLY_A_VARIABLE = 'A text that is only a variable would give its forms other keys. Write it by hand.';
const stringsdict = {
    parse(text, _, take) {
        const { entries, add } = (0,entry_collector/* entryCollector */.E)(take);
        if (text.trim() === '')
            return { entries };
        (0,plist/* parsePlist */.W)(text, (message) => {
            for (const { entry } of textsOf(message))
                add(entry);
        }, (at) => readPlainPlurals(text, at, add));
        return { entries };
    },
    set(text, changes, context) {
        const { texts, writer } = stringsdict_open(text, context);
        const members = new Map(texts.map(({ entry, way }) => [entry.key, way.at(-1)]));
        return (0,declining/* editEach */.qM)(changes, context, ({ key, value }) => {
            const member = members.get(key);
            if (!member)
                return declining/* NO_SUCH_KEY */.yQ;
            if (member.name === FORMAT_KEY && soleVariableOf(value) !== undefined)
                return ONLY_A_VARIABLE;
            const { xml } = writer;
            return xml.objection(value) ?? xml.setContent(member.value, xml.content(value, member.value));
        });
    },
    insert(text, changes, context) {
        const { texts, writer } = stringsdict_open(text, context);
        const entries = texts.map(({ entry }) => entry);
        const parts = (0,whole_messages/* wholeMessages */.i)(changes, entries, context, ({ steps, change }) => {
            if (steps.some((step) => /^(?:phrase|plural|choice)=/.test(step)))
                return 'Only texts that vary by plural, device or width can be added.';
            if (!(0,apple_parts/* isForm */.BF)(steps.at(-1)) && soleVariableOf(change.value) !== undefined)
                return ONLY_A_VARIABLE;
            return writer.xml.objection(change.key, change.value);
        });
        for (const part of parts)
            writer.add(part);
        const neighbours = new Map(parts.map(({ message, change }) => [message, change.after]));
        return writer.edits((message) => {
            const key = neighbours.get(message);
            return key === undefined ? undefined : (0,apple_parts/* partNamed */.DX)(key).message;
        });
    },
    remove(text, changes, context) {
        const { texts } = stringsdict_open(text, context);
        const asked = new Map(changes.map((change) => [change.key, change]));
        const isAsked = ({ entry }) => asked.has(entry.key);
        for (const own of (0,collections/* groupBy */.$z)(texts, ({ way }) => way.findLast((one) => (0,tree/* memberOf */.C5)(one, FORMAT_KEY))).values()) {
            const staying = own.filter((one) => !isAsked(one));
            if (staying.length === 0 || staying.some(holdsFormat))
                continue;
            for (const { entry } of own) {
                const change = asked.get(entry.key);
                if (change && own.some((one) => !holdsFormat(one))) {
                    context.refuse(change, 'The variables that stay need the text that names them.');
                    asked.delete(entry.key);
                }
            }
        }
        const doomed = (0,tree/* emptiedMembers */.w0)(texts.filter(isAsked).map(({ way }) => way), texts.filter((one) => !isAsked(one)).map(({ way }) => way));
        return (0,spans/* removeSpans */.Uc)(text, [...doomed]);
    },
    comments: comments/* xmlComments */.a,
    create: (_, model) => [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
        '<plist version="1.0">',
        '<dict>',
        '</dict>',
        '</plist>',
        '',
    ].join((0,lines/* lineEndNear */.UE)(model)),
};
/** Whether a text is its message's format, or a plural form that stands for it. */
function holdsFormat({ entry }) {
    const part = (0,apple_parts/* partOf */.BU)(entry);
    return (0,apple_parts/* variableOf */.Qn)(part) === undefined && !part.steps.at(-1)?.startsWith('choice=');
}
function stringsdict_open(text, context) {
    const table = (0,plist/* parsePlist */.W)(text);
    return { texts: (table.members ?? []).flatMap(textsOf), writer: new PlistWriter(text, table, context) };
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
