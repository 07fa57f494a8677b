export const id = 5636;
export const ids = [5636];
export const modules = {

/***/ 41328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ sitesInBrackets),
/* harmony export */   D: () => (/* binding */ bracketComments)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20959);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96628);


function bracketComments(grammar) {
    return {
        sitesIn: (text, context) => grammar.missingRoot?.(text)
            ? []
            : sitesInBrackets(new _layout_js__WEBPACK_IMPORTED_MODULE_0__/* .BracketLayout */ .j(text, grammar), grammar.tree(text, context), undefined),
        spell: (line) => `// ${line.replaceAll('?>', '? >')}`,
    };
}
function sitesInBrackets(layout, group, outer) {
    const { text } = layout;
    const linesBetween = (after, end) => {
        const stop = layout.freeLineStop(after);
        return stop === undefined ? undefined : { start: (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .nextLineStart */ .mt)(text, stop), end };
    };
    return group.members.flatMap((member, index) => {
        const site = { start: member.start, group: outer };
        if (layout.ownsLines(member)) {
            const previous = group.members[index - 1];
            site.above = { start: layout.leadStart(group, index), end: (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, member.start) };
            site.beside = besideOf(layout, member);
            site.apart = linesBetween(previous ? layout.tailOf(previous) : group.contentStart, site.above.start);
            if (member === group.members.at(-1) && (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, group.contentEnd) !== undefined)
                site.below = linesBetween(layout.tailOf(member), (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, group.contentEnd));
        }
        return [site, ...(member.group ? sitesInBrackets(layout, member.group, site) : [])];
    });
}
/** Behind a group's opening bracket, unless only the closing one has a comment. */
function besideOf(layout, member) {
    const starts = [...(member.group ? [member.group.contentStart] : []), layout.tailOf(member)];
    const spans = starts.flatMap((start) => {
        const end = layout.freeLineStop(start);
        return end === undefined ? [] : { start, end };
    });
    return spans.find(({ start, end }) => layout.text.slice(start, end).trim() !== '') ?? spans[0];
}


/***/ }),

/***/ 45636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ bracketEditors)
});

// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/tree/insertions.ts
var insertions = __webpack_require__(79515);
// EXTERNAL MODULE: ./src/formats/tree/nodes.ts
var nodes = __webpack_require__(64412);
// EXTERNAL MODULE: ./src/formats/tree/removals.ts
var removals = __webpack_require__(47824);
// EXTERNAL MODULE: ./src/formats/brackets/comments.ts
var comments = __webpack_require__(41328);
// EXTERNAL MODULE: ./src/formats/brackets/insert.ts
var brackets_insert = __webpack_require__(55991);
// EXTERNAL MODULE: ./src/formats/brackets/layout.ts
var brackets_layout = __webpack_require__(96628);
// EXTERNAL MODULE: ./src/formats/brackets/remove.ts
var remove = __webpack_require__(58450);
// EXTERNAL MODULE: ./src/formats/tree/order.ts
var tree_order = __webpack_require__(6017);
;// CONCATENATED MODULE: ./src/formats/brackets/tidy.ts




function tidyBrackets(grammar, text, context) {
    const { sort, indent } = context.options;
    let result = text;
    if (sort === 'true') {
        const root = grammar.tree(text, context);
        result =
            text.slice(0, root.contentStart) +
                sorted(new brackets_layout/* BracketLayout */.j(text, grammar), root) +
                text.slice(root.contentEnd);
    }
    if (indent === undefined)
        return result;
    const edits = [];
    reindent(new brackets_layout/* BracketLayout */.j(result, grammar), grammar.tree(result, context), '', ' '.repeat(Number(indent)), edits);
    return (0,text_edits/* applyEdits */.c)(result, edits);
}
/** The group's content with its members in order. Commas and blank lines stay; comments move with their member. */
function sorted(layout, group) {
    const { text } = layout;
    const onOwnLines = group.members.every((member) => layout.ownsLines(member));
    const slots = group.members.map((member, index) => {
        const tail = layout.tailOf(member);
        const start = onOwnLines ? layout.leadStart(group, index) : member.start;
        return { member, start, tail, end: onOwnLines ? (layout.freeLineStop(tail) ?? tail) : tail };
    });
    // A member without a key is known by its position.
    const keepsOrder = group.list || group.members.some((member) => member.start === member.keyEnd);
    const order = keepsOrder ? slots : slots.toSorted((a, b) => (0,tree_order/* compareMembers */.j)(a.member, b.member));
    let at = group.contentStart;
    const pieces = slots.map((slot, index) => {
        const { member, start, tail, end } = order[index] ?? slot;
        const gap = text.slice(at, slot.start);
        at = slot.end;
        return (gap +
            sortedMember(layout, member, start) +
            text.slice(slot.member.valueEnd, slot.tail) +
            text.slice(tail, end));
    });
    return pieces.join('') + text.slice(at, group.contentEnd);
}
function sortedMember(layout, { group, valueEnd }, start) {
    const { text } = layout;
    if (!group)
        return text.slice(start, valueEnd);
    return (text.slice(start, group.contentStart) + sorted(layout, group) + text.slice(group.contentEnd, valueEnd));
}
function reindent(layout, group, outer, step, edits) {
    const { text } = layout;
    const shift = (start, from, to) => {
        if (from !== to && text.startsWith(from, start))
            edits.push({ start, end: start + from.length, text: to });
    };
    for (const [index, member] of group.members.entries()) {
        const old = (0,formats_lines/* indentBefore */.YF)(text, member.start);
        const own = old === undefined ? outer : outer + step;
        if (old !== undefined) {
            for (let at = layout.leadStart(group, index); at <= member.start; at = (0,formats_lines/* nextLineStart */.mt)(text, at)) {
                shift(at, old, own);
                if (at === (0,formats_lines/* lineStart */.PT)(text, member.start))
                    break;
            }
        }
        if (member.group)
            reindent(layout, member.group, own, step, edits);
    }
    const closing = (0,formats_lines/* indentBefore */.YF)(text, group.contentEnd);
    if (closing !== undefined)
        shift(group.contentEnd - closing.length, closing, outer);
}

;// CONCATENATED MODULE: ./src/formats/brackets/editors.ts










/** All the editing of a format that is written in brackets. */
function bracketEditors(grammar) {
    /** `respell` gets each statement of the key, the one that counts last. */
    function inPlace(respell) {
        return (text, changes, context) => {
            const leaves = (0,nodes/* leavesOf */.w)(grammar.tree(text, context));
            const literalWriter = grammar.literalWriter(text, context);
            return changes.flatMap((change) => {
                const members = leaves.get(change.key)?.map(({ member }) => member) ?? [];
                if (members.length === 0)
                    context.refuse(change, 'It is not written out in this file.');
                return respell(text, members, change, literalWriter);
            });
        };
    }
    const insert = (text, changes, context) => {
        const root = grammar.tree(text, context);
        const write = (0,brackets_insert/* insertionWriter */.B)(grammar, text, root, grammar.literalWriter(text, context));
        return (0,insertions/* planInsertions */.G)(root, changes, context).flatMap(write);
    };
    return {
        set: inPlace((text, members, { value }, literalWriter) => members.slice(-1).map(({ valueStart: start, valueEnd: end }) => ({
            start,
            end,
            text: literalWriter.value(value, text.slice(start, end)),
        }))),
        rename: inPlace((text, members, { segments }, literalWriter) => members.map(({ start, keyEnd: end }) => ({
            start,
            end,
            text: literalWriter.key(segments.at(-1) ?? '', text.slice(start, end)),
        }))),
        insert(text, changes, context) {
            const lines = grammar.missingRoot?.(text);
            if (!lines)
                return insert(text, changes, context);
            const lineEnd = (0,formats_lines/* lineEndNear */.UE)(text);
            const whole = text + [...(/[\r\n]$/.test(text) ? [] : ['']), ...lines, ''].join(lineEnd);
            const added = (0,text_edits/* applyEdits */.c)(whole, insert(whole, changes, context)).slice(text.length);
            return [{ start: text.length, end: text.length, text: added }];
        },
        remove(text, changes, context) {
            const layout = new brackets_layout/* BracketLayout */.j(text, grammar);
            const doomed = (0,removals/* planRemovals */.$)(grammar.tree(text, context), changes, context);
            return [...doomed].flatMap(([group, members]) => (0,remove/* removeMembers */.y)(layout, group, members));
        },
        comments: (0,comments/* bracketComments */.D)(grammar),
        tidy: (text, context) => (grammar.missingRoot?.(text) ? text : tidyBrackets(grammar, text, context)),
    };
}


/***/ }),

/***/ 55991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ insertionWriter)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20959);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96628);


/** Writes insertions into the groups under `root`. */
function insertionWriter(grammar, text, root, literalWriter) {
    const layout = new _layout_js__WEBPACK_IMPORTED_MODULE_0__/* .BracketLayout */ .j(text, grammar);
    const first = root.members[0];
    const last = root.members.at(-1);
    const rootIndent = first && (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, first.start);
    const step = rootIndent?.slice(layout.indentOfLine(root.start).length) ?? grammar.indent;
    const isOneLine = first !== undefined && !/[\r\n]/.test(text.slice(root.start, root.contentEnd));
    function styleFor({ group, index }) {
        const near = group.members[index - 1] ?? group.members[index];
        const keyed = [near, first].find((member) => member && member.keyEnd > member.start);
        const between = keyed ? text.slice(keyed.keyEnd, keyed.valueStart) : '';
        const separator = /^[ \t]*(:|=>)[ \t]*$/.test(between) ? between : grammar.separator;
        const padding = /^ {2,}/.exec(separator)?.[0].length ?? 1;
        return {
            literalWriter,
            keyModel: keyed ? text.slice(keyed.start, keyed.keyEnd) : '',
            valueModel: near && !near.group ? text.slice(near.valueStart, near.valueEnd) : '',
            opening: text.slice(group.start, group.contentStart),
            separator: separator.slice(padding - 1),
            keyWidth: keyed && keyed === near && padding > 1 ? keyed.keyEnd - keyed.start + padding - 1 : 0,
            step,
            trailingComma: last ? (group.members.at(-1) ?? last).comma !== undefined : grammar.trailingComma,
        };
    }
    return (insertion) => {
        const style = styleFor(insertion);
        if (insertion.group.members.length > 0)
            return onOwnLines(layout, insertion, style) ?? inLine(insertion, style);
        return isOneLine ? inLine(insertion, style) : intoEmptyGroup(layout, insertion, style);
    };
}
function onOwnLines(layout, { group, index, leansForward, members }, style) {
    const { text } = layout;
    const previous = group.members[index - 1];
    const next = group.members[index];
    const indent = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .indentBefore */ .YF)(text, (previous ?? next)?.start ?? 0);
    const stop = layout.freeLineStop(previous ? layout.tailOf(previous) : group.contentStart);
    if (indent === undefined || stop === undefined || (previous && !layout.ownsLines(previous)))
        return undefined;
    const needsComma = previous !== undefined && previous.comma === undefined;
    const lines = linesOf(members, group.list, indent, style, !needsComma);
    if (previous && next && leansForward)
        return [(0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .insertLinesBefore */ .ei)(text, layout.leadStart(group, index), lines)];
    return [...(needsComma ? [insertAt(previous.valueEnd, ',')] : []), (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .insertLinesAfter */ .nw)(text, stop, lines)];
}
function intoEmptyGroup(layout, { group, members }, style) {
    const outer = layout.indentOfLine(group.start);
    const lines = linesOf(members, group.list, outer + style.step, style, style.trailingComma);
    const stop = layout.freeLineStop(group.contentStart);
    if (stop !== undefined)
        return [(0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .insertLinesAfter */ .nw)(layout.text, stop, lines)];
    return [insertAt(group.contentStart, ['', ...lines, outer].join((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEndNear */ .UE)(layout.text, group.start)))];
}
function inLine({ group, index, members }, style) {
    const [first, second] = group.members;
    const isTight = first && second ? second.start === (first.comma ?? 0) + 1 : !style.separator.endsWith(' ');
    const comma = isTight ? ',' : ', ';
    const spelled = inlineText(members, group.list, comma, { ...style, keyWidth: 0 });
    const previous = group.members[index - 1];
    if (previous)
        return [insertAt(previous.valueEnd, comma + spelled)];
    return [first ? insertAt(first.start, spelled + comma) : insertAt(group.contentStart, spelled)];
}
function linesOf(members, list, indent, style, lastComma) {
    return members.flatMap((member, index) => {
        const head = indent + keyOf(member, list, style);
        const comma = lastComma || index < members.length - 1 ? ',' : '';
        if ('change' in member)
            return [head + spell(member.change, style) + comma];
        const { group } = member;
        const [open, close] = style.literalWriter.brackets(group.list, style.opening);
        const inner = linesOf(group.members, group.list, indent + style.step, { ...style, keyWidth: 0 }, style.trailingComma);
        return [head + open, ...inner, indent + close + comma];
    });
}
function inlineText(members, list, comma, style) {
    const valueOf = (member) => {
        if ('change' in member)
            return spell(member.change, style);
        const [open, close] = style.literalWriter.brackets(member.group.list, style.opening);
        return open + inlineText(member.group.members, member.group.list, comma, style) + close;
    };
    return members.map((member) => keyOf(member, list, style) + valueOf(member)).join(comma);
}
function spell({ value, literal }, { literalWriter, valueModel }) {
    // A null that YAML leaves out has to be written between brackets.
    return literal === '' ? 'null' : (literal ?? literalWriter.value(value, valueModel));
}
function keyOf({ name }, list, { literalWriter, keyModel, keyWidth, separator }) {
    return list ? '' : literalWriter.key(name, keyModel).padEnd(keyWidth) + separator;
}
function insertAt(offset, text) {
    return { start: offset, end: offset, text };
}


/***/ }),

/***/ 96628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ BracketLayout)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);

/** Answers how the members of one text are laid out on its lines. */
class BracketLayout {
    text;
    #lineComments;
    constructor(text, { lineComments }) {
        this.text = text;
        this.#lineComments = lineComments;
    }
    /** After the member and its comma. */
    tailOf(member) {
        return member.comma === undefined ? member.valueEnd : member.comma + 1;
    }
    /** Where the line stops, if only white space and comments are left on it. */
    freeLineStop(offset) {
        const { text } = this;
        let at = offset;
        for (;;) {
            while (text[at] === ' ' || text[at] === '\t')
                at++;
            if (!text.startsWith('/*', at))
                break;
            const close = text.indexOf('*/', at + 2);
            if (close === -1)
                return undefined;
            at = close + 2;
        }
        if (this.#lineComments.some((sign) => text.startsWith(sign, at)))
            return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStop */ .$m)(text, at);
        return text[at] === '\n' || text[at] === '\r' ? at : undefined;
    }
    ownsLines(member) {
        const { text } = this;
        const commaIsBeside = member.comma === undefined ||
            (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text.slice(member.valueEnd, member.comma), member.comma - member.valueEnd) === 0;
        return (commaIsBeside &&
            (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentBefore */ .YF)(text, member.start) !== undefined &&
            this.freeLineStop(this.tailOf(member)) !== undefined);
    }
    /** Where the line of the first comment directly above a member starts, or else the member's own line. */
    leadStart(group, index) {
        const { text } = this;
        const previous = group.members[index - 1];
        const own = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, group.members[index]?.start ?? group.contentEnd);
        let stop = this.freeLineStop(previous ? this.tailOf(previous) : group.contentStart);
        let lead;
        while (stop !== undefined) {
            const start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .nextLineStart */ .mt)(text, stop);
            if (start >= own)
                return lead ?? own;
            stop = this.freeLineStop(start);
            lead = text.slice(start, stop).trim() === '' ? undefined : (lead ?? start);
        }
        return own;
    }
    /** The indentation of the line that holds `offset`. */
    indentOfLine(offset) {
        const start = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(this.text, offset);
        return /^[ \t]*/.exec(this.text.slice(start, offset))?.[0] ?? '';
    }
}


/***/ }),

/***/ 58450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ removeMembers)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20959);

/** Comments above a member stay: they may head a whole section. One on its own line goes with it. */
function removeMembers(layout, { members }, doomed) {
    const { text } = layout;
    const lastKeptIndex = members.findLastIndex((member) => !doomed.has(member));
    const edits = members.flatMap((member, index) => {
        if (!doomed.has(member))
            return [];
        let start = member.start;
        let end = layout.tailOf(member);
        if (layout.ownsLines(member)) {
            [start, end] = [(0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, start), (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .nextLineStart */ .mt)(text, layout.freeLineStop(end) ?? end)];
        }
        else if (index < lastKeptIndex) {
            while (text[end] === ' ')
                end++;
        }
        else {
            while (text[start - 1] === ' ')
                start--;
        }
        return [{ start, end, text: '' }];
    });
    const comma = members[lastKeptIndex]?.comma;
    if (comma !== undefined && members.at(-1)?.comma === undefined)
        edits.push({ start: comma, end: comma + 1, text: '' });
    return edits;
}


/***/ }),

/***/ 79515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ planInsertions)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64412);


/** Finds each new key's place in the deepest group that exists, beside its neighbours. */
function planInsertions(root, changes, { refuse }) {
    const leaves = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesOf */ .w)(root);
    const existing = new Map();
    const membersOf = (group) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(existing, group, () => new Map(group.members.map((member) => [String(member.name), member])));
    const added = new Map();
    const addedTo = (group) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(added, group, () => new Map());
    const insertions = new Map();
    function indexIn(group, key) {
        let step = key === undefined ? undefined : leaves.get(key)?.at(-1);
        while (step && step.group !== group)
            step = step.parent;
        return step?.index;
    }
    function insertionFor(group, change) {
        const [after, before] = group.list ? [] : [indexIn(group, change.after), indexIn(group, change.before)];
        const index = after === undefined ? (before ?? group.members.length) : after + 1;
        const leansForward = after === undefined && before !== undefined;
        const own = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(insertions, group, () => new Map());
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(own, index, () => ({ group, index, leansForward, members: [] }));
    }
    /** Returns the reason when the key has no place. */
    function place(change) {
        const { segments } = change;
        let group = root;
        let depth = 0;
        for (; depth < segments.length; depth++) {
            const member = membersOf(group).get(String(segments[depth]));
            if (!member)
                break;
            if (!member.group || depth === segments.length - 1)
                return 'Its place is taken by another value.';
            group = member.group;
        }
        let parent;
        for (; depth < segments.length - 1; depth++) {
            const member = addedTo(parent ?? group).get(String(segments[depth]));
            if (!member || !('group' in member))
                break;
            parent = member.group;
        }
        const siblings = addedTo(parent ?? group);
        const length = siblings.size + (parent ? 0 : group.members.length);
        const name = String(segments[depth]);
        const skipsItems = segments
            .slice(depth + 1)
            .some((segment) => typeof segment === 'number' && segment > 0);
        if (skipsItems || ((parent ?? group).list && name !== String(length))) {
            return 'It would not be the next item of its list.';
        }
        const member = chain(segments.slice(depth), change);
        (parent ?? insertionFor(group, change)).members.push(member);
        siblings.set(name, member);
        for (let outer = member; 'group' in outer;) {
            const [inner] = outer.group.members;
            if (!inner)
                break;
            addedTo(outer.group).set(String(inner.name), inner);
            outer = inner;
        }
        return undefined;
    }
    for (const change of changes) {
        const reason = place(change);
        if (reason !== undefined)
            refuse(change, reason);
    }
    return [...insertions.values()].flatMap((own) => [...own.values()]);
}
function chain([name = '', ...rest], change) {
    if (rest.length === 0)
        return { name, change };
    return { name, group: { list: typeof rest[0] === 'number', members: [chain(rest, change)] } };
}


/***/ }),

/***/ 64412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ leavesOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** Each statement of each key that is not a group, in the file's order. */
function leavesOf(root) {
    const leaves = new Map();
    const visit = (group, prefix, parent) => {
        for (const [index, member] of group.members.entries()) {
            const position = { group, member, index, parent };
            const key = `${prefix}${member.name}`;
            if (member.group)
                visit(member.group, `${key}.`, position);
            else
                (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(leaves, key, () => []).push(position);
        }
    };
    visit(root, '');
    return leaves;
}


/***/ }),

/***/ 6017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ compareMembers)
/* harmony export */ });
/* harmony import */ var _model_byte_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72238);

/** Orders siblings as their whole dotted keys order, so `a-b` comes before the group `a`. */
function compareMembers(a, b) {
    return (0,_model_byte_order_js__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .X)(sortKey(a), sortKey(b));
}
function sortKey({ name, group }) {
    return group ? `${name}.` : String(name);
}


/***/ }),

/***/ 47824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ planRemovals)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64412);

/** The members to take out of each group. A group that would be left empty goes in place of its members. */
function planRemovals(root, changes, { refuse, mayRenumberLists }) {
    const leaves = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesOf */ .w)(root);
    const stepsOf = (change) => leaves.get(change.key) ?? [];
    const tentative = membersToRemove(changes.flatMap(stepsOf));
    const lastKept = new Map();
    for (const [group, members] of tentative) {
        if (group.list)
            lastKept.set(group, group.members.findLastIndex((member) => !members.has(member)));
    }
    const renumbers = (step) => step !== undefined &&
        (tentative.get(step.group)?.has(step.member) ?? false) &&
        (step.index < (lastKept.get(step.group) ?? -1) || renumbers(step.parent));
    const accepted = changes.filter((change) => {
        if (mayRenumberLists || !stepsOf(change).some(renumbers))
            return true;
        refuse(change, 'Removing it would renumber the later items of its list.');
        return false;
    });
    const doomed = membersToRemove(accepted.flatMap(stepsOf));
    return new Map([...doomed].filter(([group, members]) => group === root || members.size < group.members.length));
}
function membersToRemove(steps) {
    const doomed = new Map();
    for (const leaf of steps) {
        for (let step = leaf; step; step = step.parent) {
            const members = doomed.get(step.group) ?? new Set();
            doomed.set(step.group, members.add(step.member));
            if (members.size < step.group.members.length)
                break;
        }
    }
    return doomed;
}


/***/ }),

/***/ 1578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/** Edits at one offset apply in their order, insertions first. Overlapping edits are a format's bug. */
function applyEdits(text, edits) {
    const pieces = [];
    let at = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        if (edit.start < at || edit.end < edit.start || edit.end > text.length) {
            throw new RangeError(`The edit from ${edit.start} to ${edit.end} overlaps another or leaves the text.`);
        }
        pieces.push(text.slice(at, edit.start), edit.text);
        at = edit.end;
    }
    return pieces.join('') + text.slice(at);
}


/***/ })

};
