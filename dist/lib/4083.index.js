export const id = 4083;
export const ids = [4083];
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

/***/ 14083:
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
// EXTERNAL MODULE: ./src/formats/stringsdict/plist.ts
var plist = __webpack_require__(6897);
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

// EXTERNAL MODULE: ./src/plurals/cldr.ts
var cldr = __webpack_require__(32726);
// EXTERNAL MODULE: ./src/formats/xml/edit.ts
var edit = __webpack_require__(82656);
;// CONCATENATED MODULE: ./src/formats/stringsdict/write.ts







const FORMS = cldr/* PLURAL_CATEGORIES */.MT;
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
                const later = group.members?.find((one) => (0,apple_parts/* isForm */.BF)(name) && FORMS.indexOf(one.name) > FORMS.indexOf(name));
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
    const rankOf = (name) => (name === FORMAT_KEY ? -2 : FORMS.indexOf(name));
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
        });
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
