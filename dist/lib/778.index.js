export const id = 778;
export const ids = [778];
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

/***/ 3463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ flatten)
/* harmony export */ });
/* harmony import */ var _repeats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18237);

/** The entries of a tree. `entryOf` makes one of each member that is no group. */
function flatten(root, entryOf) {
    const entries = [];
    const repeats = new _repeats_js__WEBPACK_IMPORTED_MODULE_0__/* .RepeatedNames */ .R(entries);
    const visit = (group, parents, prefix) => {
        const seen = [];
        for (const member of group.members) {
            const { name } = member;
            const key = prefix + String(name);
            if (member.group) {
                const firstEntry = entries.length;
                visit(member.group, [...parents, name], `${key}.`);
                seen.push({ key, name, offset: member.start, firstEntry, endEntry: entries.length });
                continue;
            }
            const entry = entryOf(member, key, parents);
            if (entry)
                seen.push(entry);
            if (entry)
                entries.push(entry);
        }
        if (group.members.some((member) => member.group))
            repeats.check(seen);
    };
    visit(root, [], '');
    return { entries: repeats.survivors(), overridden: repeats.overridden };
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

/***/ 30778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yaml: () => (/* binding */ yaml)
});

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/formats/tree/insertions.ts
var tree_insertions = __webpack_require__(79515);
// EXTERNAL MODULE: ./src/formats/tree/removals.ts
var removals = __webpack_require__(47824);
// EXTERNAL MODULE: ./src/formats/brackets/comments.ts
var comments = __webpack_require__(41328);
// EXTERNAL MODULE: ./src/formats/brackets/layout.ts
var layout = __webpack_require__(96628);
// EXTERNAL MODULE: ./src/formats/comments.ts
var formats_comments = __webpack_require__(32852);
// EXTERNAL MODULE: ./src/formats/tree/flatten.ts
var flatten = __webpack_require__(3463);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
;// CONCATENATED MODULE: ./src/formats/yaml/aliases.ts



function resolveAliases(root) {
    let room = limits/* LIMITS */.b.yamlAliasMembers;
    function visit(group, via, depth) {
        if (via)
            room -= group.members.length + 1;
        if (via && (room < 0 || depth >= limits/* LIMITS */.b.nesting)) {
            const limit = `${(0,wording/* count */.U9)(limits/* LIMITS */.b.yamlAliasMembers, 'key')} or ${limits/* LIMITS */.b.nesting} levels`;
            throw new errors/* ParseError */.mB(`Aliases grow past the limit of ${limit}. Write the values out.`, via.valueStart);
        }
        const names = new Set(group.members.map(({ name }) => name));
        const result = { list: group.list, members: [], sources: [group] };
        for (const written of group.members) {
            for (const merged of written.merges?.map((source) => visit(source, via ?? written, depth + 1)) ?? []) {
                const inherited = merged.members.filter(({ name }) => !names.has(name));
                for (const member of inherited)
                    names.add(member.name);
                result.members = result.members.concat(inherited);
                result.sources = result.sources.concat(merged.sources);
            }
            if (written.merges)
                continue;
            const holder = written.alias ?? written;
            const inner = holder.group && visit(holder.group, via ?? (written.alias && written), depth + 1);
            result.members.push({
                name: written.name,
                start: (via ?? written).start,
                group: inner,
                written,
                holder,
                via,
            });
        }
        return result;
    }
    return visit(root, undefined, 0);
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/formats/conflicts.ts
var conflicts = __webpack_require__(70351);
;// CONCATENATED MODULE: ./src/formats/yaml/lexemes.ts

const END_OF_VALUE = /[ \t]*(?:#[^\n]*)?(?:\r?\n|$)/y;
/** Each such text costs one more pass over the file. */
const MOST_OUTDENTED = 100;
const MARKS = [dist/* CST */.DB.DOCUMENT, dist/* CST */.DB.FLOW_END, dist/* CST */.DB.SCALAR];
/**
 * The lexemes of a file in which the lines of a quoted text may have any indentation. The standard forbids that and the
 * `yaml` package follows it, but Ruby, Python and js-yaml read such files. Nothing if the file has no such text.
 */
function lenientLexemes(text) {
    let joined = text;
    for (let round = 0; round <= MOST_OUTDENTED; round++) {
        const lexed = lexUpToOutdented(joined, text);
        if (Array.isArray(lexed))
            return round > 0 ? lexed : undefined;
        const { start, end } = lexed;
        joined = joined.slice(0, start) + joined.slice(start, end).replace(/[\r\n]/g, ' ') + joined.slice(end);
    }
    return undefined;
}
/** `joined` is `text` with the outdented texts that are known so far on one line each. */
function lexUpToOutdented(joined, text) {
    const lexemes = [];
    let start = 0;
    for (const lexeme of new dist/* Lexer */.JG().lex(joined)) {
        if (MARKS.includes(lexeme)) {
            lexemes.push(lexeme);
            continue;
        }
        const end = lexemes.at(-1) === dist/* CST */.DB.SCALAR ? undefined : endOfQuotedValue(joined, start);
        if (end !== undefined && end > start + lexeme.length)
            return { start, end };
        lexemes.push(text.slice(start, (start += lexeme.length)));
    }
    return lexemes;
}
function endOfQuotedValue(text, start) {
    const quote = text[start];
    if (quote !== '"' && quote !== "'")
        return undefined;
    for (let at = start + 1; at < text.length; at++) {
        const isEscape = quote === '"' ? text[at] === '\\' : text.startsWith("''", at);
        if (isEscape)
            at++;
        else if (text[at] === quote) {
            END_OF_VALUE.lastIndex = at + 1;
            return END_OF_VALUE.test(text) ? at + 1 : undefined;
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/formats/yaml/nodes.ts
const DIGIT_NINE = 0x39;
const NOT_TEXT = /^(?:true|True|TRUE|false|False|FALSE|[-+]?\d+(?:\.\d+)?)$/;
/** What an unquoted scalar means. YAML 1.1 would take `no` for a boolean, but no translator means that. */
function plainValue(source) {
    if (source.length > 'null'.length)
        return source;
    return source === '~' || source === 'null' || source === 'Null' || source === 'NULL' ? '' : source;
}
function isOpaque(plain) {
    const mayBeNumber = plain.charCodeAt(0) <= DIGIT_NINE;
    return (mayBeNumber || plain.length <= 'false'.length) && NOT_TEXT.test(plain);
}
function blockGroup(members, list = false) {
    const start = members[0]?.start ?? 0;
    return {
        list,
        flow: false,
        members,
        start,
        contentStart: start,
        contentEnd: members.at(-1)?.valueEnd ?? 0,
    };
}
/** A member without a value, whose colon or dash ends at `afterSign`. */
function newMember(name, start, keyEnd, afterSign) {
    return {
        name,
        start,
        keyEnd,
        group: undefined,
        value: '',
        opaque: false,
        valueStart: afterSign,
        valueEnd: afterSign,
    };
}
/** What a member means whose key is an unquoted `<<`. */
function asMerge(member) {
    const sources = member.group?.list ? member.group.members : [member];
    const merges = sources.flatMap((source) => (source.alias ?? source).group ?? []);
    return { ...member, group: undefined, alias: undefined, merges };
}
/** `railsText` is the text of a file that has a locale key. Ruby reads those, and takes an unquoted `:name` for a symbol. */
function entryOf({ name, value, opaque, start, valueStart, valueEnd }, key, parents, railsText) {
    const isSymbol = value.length > 1 && railsText?.[valueStart] === ':';
    return {
        key,
        value,
        offset: start,
        valueOffset: valueStart,
        valueEnd,
        parents,
        name,
        opaque: opaque || isSymbol,
    };
}

;// CONCATENATED MODULE: ./src/formats/yaml/full.ts






const TOO_DEEP = `Groups are nested deeper than the limit of ${limits/* LIMITS */.b.nesting} levels. Flatten them.`;
const NEEDS_QUOTES = 'Put a value that holds ": " or starts with a sign in quotes.';
const REMEDIES = {
    BLOCK_AS_IMPLICIT_KEY: NEEDS_QUOTES,
    BAD_SCALAR_START: NEEDS_QUOTES,
    TAB_AS_INDENT: 'Indent with spaces.',
};
const GAP = /\s*(?:#[^\n]*\n\s*)*/y;
/** Reads any YAML through the `yaml` package. `depth` counts the groups around an excerpt. */
function readFullYaml(original, depth = 0) {
    const text = original.replace(/\r(?!\n)/g, '\n');
    const [document, second] = documentsIn(text);
    const [error] = document?.errors ?? [];
    if (error)
        throw (0,conflicts/* syntaxError */.I)(text, `${(0,wording/* shorten */.ml)(error.message, 200)}. ${REMEDIES[error.code] ?? 'Check the indentation and the quotes here.'}`, error.pos[0]);
    if (second)
        throw (0,conflicts/* syntaxError */.I)(text, 'The file holds several documents. Keep one.', second.range[0]);
    const contents = document?.contents;
    if ((0,dist/* isMap */.jh)(contents) || (0,dist/* isSeq */.oP)(contents))
        return new TreeBuilder(text).group(contents, depth);
    if (!contents || ((0,dist/* isScalar */.jn)(contents) && contents.source === ''))
        return blockGroup([]);
    throw (0,conflicts/* syntaxError */.I)(text, 'The file must hold keys with values, such as title: Cart.', contents.range[0]);
}
function documentsIn(text) {
    const compose = (lexemes) => {
        const composer = new dist/* Composer */.Dk({
            schema: 'failsafe',
            uniqueKeys: false,
            keepSourceTokens: true,
            logLevel: 'error',
        });
        const [first, second] = composer.compose(tokensOf(lexemes, text), true, text.length);
        return [first, second].filter((document) => document !== undefined);
    };
    const strict = compose(new dist/* Lexer */.JG().lex(text));
    const lexemes = strict[0]?.errors.some(({ code }) => code === 'MISSING_CHAR') && lenientLexemes(text);
    const lenient = lexemes ? compose(lexemes) : [];
    return lenient[0]?.errors.length === 0 ? lenient : strict;
}
/** Stops at the first fault and at the nesting limit, where the package would read on or overflow the stack. */
function* tokensOf(lexemes, text) {
    const parser = new dist/* Parser */.iX();
    for (const lexeme of lexemes) {
        for (const token of parser.next(lexeme)) {
            yield token;
            if (token.type === 'error')
                return;
        }
        // Beside the groups, the stack holds the document and a scalar.
        if (parser.stack.length > limits/* LIMITS */.b.nesting + 2)
            throw (0,conflicts/* syntaxError */.I)(text, TOO_DEEP, parser.offset - 1);
    }
    yield* parser.end();
}
class TreeBuilder {
    #text;
    #anchors = new Map();
    constructor(text) {
        this.#text = text;
    }
    group(node, depth) {
        const [start, end] = node.range;
        if (depth >= limits/* LIMITS */.b.nesting)
            throw (0,conflicts/* syntaxError */.I)(this.#text, TOO_DEEP, start);
        const dashes = node.srcToken?.type === 'block-seq'
            ? node.srcToken.items.flatMap((item) => item.start.filter(({ type }) => type === 'seq-item-ind'))
            : [];
        const members = node.items.map((item, index) => {
            if ((0,dist/* isPair */.tO)(item))
                return this.#pair(item, depth);
            const at = dashes[index]?.offset ?? item.range[0];
            return this.#withValue(newMember(index, at, at, dashes[index] ? at + 1 : at), item, depth);
        });
        if (!node.flow)
            return blockGroup(members, (0,dist/* isSeq */.oP)(node));
        for (const member of members) {
            GAP.lastIndex = member.valueEnd;
            if (GAP.test(this.#text) && this.#text[GAP.lastIndex] === ',')
                member.comma = GAP.lastIndex;
        }
        return { list: (0,dist/* isSeq */.oP)(node), flow: true, members, start, contentStart: start + 1, contentEnd: end - 1 };
    }
    #pair({ key, value, srcToken }, depth) {
        if (!(0,dist/* isScalar */.jn)(key)) {
            throw (0,conflicts/* syntaxError */.I)(this.#text, 'A key must be text. Put a value that starts with "{" or "[" in quotes.', (0,dist/* isNode */.Ll)(key) ? key.range[0] : 0);
        }
        const [start, keyEnd] = key.range;
        const colon = srcToken?.sep?.find(({ type }) => type === 'map-value-ind');
        const member = this.#withValue(newMember(key.source, start, keyEnd, colon ? colon.offset + 1 : keyEnd), value, depth);
        return key.source === '<<' && key.type === 'PLAIN' ? asMerge(member) : member;
    }
    #withValue(member, node, depth) {
        const afterSign = member.valueStart;
        const [valueStart, valueEnd] = node?.range ?? [afterSign, afterSign];
        member.valueStart = valueStart;
        member.valueEnd = valueEnd;
        if ((0,dist/* isAlias */.Vj)(node)) {
            member.alias = this.#anchors.get(node.source);
            if (!member.alias)
                throw (0,conflicts/* syntaxError */.I)(this.#text, `No complete anchor ${(0,wording/* quote */.hD)(`&${node.source}`)} comes before this alias. Put text that starts with "*" in quotes.`, valueStart);
            member.alias.aliased = true;
        }
        else if ((0,dist/* isScalar */.jn)(node)) {
            const isPlain = node.type === 'PLAIN' && node.tag === undefined;
            member.value = isPlain ? plainValue(node.source) : node.source;
            member.opaque = isPlain ? isOpaque(node.source) : /^!./.test(node.tag ?? '');
            if (valueStart === valueEnd && !node.anchor && !node.tag)
                member.valueStart = member.valueEnd = afterSign;
            else if (node.type?.startsWith('BLOCK'))
                member.valueEnd = this.#endOfBlock(valueStart, valueEnd);
        }
        else if (node) {
            member.group = this.group(node, depth + 1);
            if (!member.group.flow)
                member.valueEnd = member.group.contentEnd;
        }
        if (node?.anchor)
            this.#anchors.set(node.anchor, member);
        return member;
    }
    /** Before the last line end. Blank lines after the text belong to it only under `|+`. */
    #endOfBlock(start, end) {
        const source = this.#text.slice(start, end);
        if (/^.\d?\+/.test(source))
            return start + source.replace(/\r?\n$/, '').length;
        const stop = source.slice(source.trimEnd().length).search(/[\r\n]/);
        return stop === -1 ? end : start + source.trimEnd().length + stop;
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/language.ts + 1 modules
var language = __webpack_require__(87003);
;// CONCATENATED MODULE: ./src/formats/yaml/locale-key.ts


/** Whether a key at the top may be the one around a Rails file. A copied file may still have the reference's. */
function namesLocale(name, context) {
    return isOwnLocale(name, context) || name === context.referenceLocale;
}
function isOwnLocale(name, { locale, path }) {
    const code = (0,language/* languageOf */.eX)(name)?.code;
    if (code === undefined)
        return name === locale;
    const isFileName = /^[a-z]{2}([-_][A-Z]\w+)?$/.test(name) && external_node_path_.posix.basename(path).split('.').at(-2) === name;
    return (isFileName ||
        (code === (0,language/* languageOf */.eX)(locale)?.code &&
            /^[a-z]{2,3}([-_@][a-z\d]+)*$/i.test(name) &&
            (name.length <= 6 || name.replaceAll('_', '-') === locale.replaceAll('_', '-'))));
}

// EXTERNAL MODULE: ./src/formats/sticky.ts
var sticky = __webpack_require__(64581);
;// CONCATENATED MODULE: ./src/formats/yaml/scalars.ts



const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const COLON = 0x3a;
const PLAIN_START = /(?:[^\s"'#&*!|>%@`[\]{},?:-]|[?:-](?=\S))[^\t\r\n:#]*/y;
const PLAIN_RUN = /[^\t\r\n:#]*/y;
/** Each turn of a group takes stack, so those are bounded. */
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*){0,9999}"|'[^']*(?:''[^']*){0,9999}'(?!')/y;
const BLOCK_HEADER = /([|>](?:([1-9])-?|-([1-9])?)?)(?: +#[^\r\n]*| *)\r?\n/y;
function skipSpaces(text, start) {
    let at = start;
    while (at < text.length && text.charCodeAt(at) === SPACE)
        at++;
    return at;
}
function isLineEnd(text, at) {
    if (at >= text.length)
        return true;
    const code = text.charCodeAt(at);
    return code === LINE_FEED || code === CARRIAGE_RETURN;
}
/** A colon or a dash is a sign only before one of these. */
function isSpaceOrLineEnd(text, at) {
    return isLineEnd(text, at) || text.charCodeAt(at) === SPACE;
}
/** The start of the next line, given where one ends. */
function skipLineEnd(text, at) {
    return at < text.length && text.charCodeAt(at) === CARRIAGE_RETURN ? at + 2 : at + 1;
}
function isQuote(character) {
    return character === '"' || character === "'";
}
/** Where unquoted text stops on its first line: at a key's colon, a comment, a tab or the line's end. */
function endOfPlainLine(text, start) {
    const end = (0,sticky/* endOfMatch */.A)(PLAIN_START, text, start);
    return end === sticky/* NOT_FOUND */.p ? end : skipHarmlessSigns(text, end);
}
function skipHarmlessSigns(text, start) {
    let at = start;
    while (at < text.length) {
        const code = text.charCodeAt(at);
        const isHarmless = code === COLON ? !isSpaceOrLineEnd(text, at + 1) : code === HASH && text.charCodeAt(at - 1) !== SPACE;
        if (!isHarmless)
            break;
        at = (0,sticky/* endOfMatch */.A)(PLAIN_RUN, text, at + 1);
    }
    return at;
}
function endOfQuoted(text, start) {
    return (0,sticky/* endOfMatch */.A)(QUOTED, text, start);
}
/** Nothing for a text with a bad escape. */
function unquote(source) {
    const isSingle = source.startsWith("'");
    if (source.includes('\n') || (!isSingle && source.includes('\\'))) {
        const type = isSingle ? 'single-quoted-scalar' : 'double-quoted-scalar';
        return valueOfToken({ type, source, offset: 0, indent: 0 });
    }
    const inner = source.slice(1, -1);
    return isSingle ? inner.replaceAll("''", "'") : inner;
}
function valueOfToken(token) {
    const faults = [];
    const { value } = dist/* CST */.DB.resolveAsScalar(token, true, (offset) => faults.push(offset));
    return faults.length === 0 ? value : undefined;
}
/**
 * Gives the member the scalar at its `valueStart`, whose further lines must be indented deeper than `indent`.
 * Says whether it could.
 */
function readScalar(text, member, indent) {
    const first = text[member.valueStart];
    if (isQuote(first))
        return readQuoted(text, member);
    return first === '|' || first === '>' ? readBlock(text, member, indent) : readPlain(text, member, indent);
}
function setPlain(member, source) {
    member.value = plainValue(source);
    member.opaque = isOpaque(source);
}
function readPlain(text, member, indent) {
    let start = member.valueStart;
    let stop = endOfPlainLine(text, start);
    if (stop === sticky/* NOT_FOUND */.p)
        return false;
    let folded = '';
    for (;;) {
        let end = stop;
        while (text.charCodeAt(end - 1) === SPACE)
            end--;
        member.valueEnd = end;
        folded += text.slice(start, end);
        if (!isLineEnd(text, stop))
            break;
        let blankLines = '';
        let line = skipLineEnd(text, stop);
        for (start = skipSpaces(text, line); start < text.length && isLineEnd(text, start);) {
            blankLines += '\n';
            line = skipLineEnd(text, start);
            start = skipSpaces(text, line);
        }
        if (start >= text.length || start - line <= indent || text.charCodeAt(start) === HASH)
            break;
        stop = skipHarmlessSigns(text, (0,sticky/* endOfMatch */.A)(PLAIN_RUN, text, start));
        if (stop === start)
            return false;
        folded += blankLines || ' ';
    }
    setPlain(member, folded);
    return true;
}
/** Its lines may have any indentation, as `lexemes.ts` explains. */
function readQuoted(text, member) {
    member.valueEnd = endOfQuoted(text, member.valueStart);
    if (member.valueEnd === sticky/* NOT_FOUND */.p)
        return false;
    const value = unquote(text.slice(member.valueStart, member.valueEnd));
    member.value = value ?? '';
    return value !== undefined;
}
/** Leaves out blocks that are empty, that keep their last line ends (`|+`), or that have white space at an edge. */
function readBlock(text, member, indent) {
    BLOCK_HEADER.lastIndex = member.valueStart;
    const header = BLOCK_HEADER.exec(text);
    if (!header)
        return false;
    const firstLine = BLOCK_HEADER.lastIndex;
    const statedIndent = header[2] ?? header[3];
    const margin = statedIndent ? indent + Number(statedIndent) : skipSpaces(text, firstLine) - firstLine;
    if (margin <= indent || isLineEnd(text, skipSpaces(text, firstLine)))
        return false;
    let lastLine = '';
    for (let line = firstLine; line < text.length;) {
        const start = skipSpaces(text, line);
        const end = endOfLine(text, start);
        if (start < end && start - line < margin)
            break;
        if (start < end)
            member.valueEnd = end;
        if (start < end || (end - line > margin && lastLine !== ''))
            lastLine = text.slice(start, end);
        line = skipLineEnd(text, end);
    }
    if (lastLine.trim() === '')
        return false;
    const value = valueOfToken({
        type: 'block-scalar',
        offset: 0,
        indent,
        props: [{ type: 'block-scalar-header', offset: 0, indent, source: header[1] ?? '' }],
        source: text.slice(firstLine, skipLineEnd(text, member.valueEnd)),
    });
    member.value = value ?? '';
    return value !== undefined;
}
function endOfLine(text, start) {
    const lineFeed = text.indexOf('\n', start);
    if (lineFeed === -1)
        return text.length;
    return lineFeed > start && text.charCodeAt(lineFeed - 1) === CARRIAGE_RETURN ? lineFeed - 1 : lineFeed;
}

;// CONCATENATED MODULE: ./src/formats/yaml/cursor.ts



/** The standard allows 1024 characters. */
const LONGEST_KEY = 1000;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?:\s|$)/y;
const LAST_DOCUMENT_END = /\.\.\.[ \r\n]*$/y;
/** Thrown where only the `yaml` package, given the whole file, can tell what a text means. */
class NeedsWholeFile extends Error {
}
/** Moves through the lines of a block that are neither blank nor comments. */
class LineCursor {
    #text;
    /** Where the next key, dash or value starts. */
    at = 0;
    /** Its column, or -1 at the end of the text. */
    indent = 0;
    constructor(text) {
        this.#text = text;
    }
    moveToLine(firstLine) {
        const text = this.#text;
        for (let line = firstLine; line < text.length;) {
            const start = skipSpaces(text, line);
            if (!isLineEnd(text, start) && text[start] !== '#') {
                if (text[start] === '\t')
                    throw new NeedsWholeFile();
                if (start === line && (0,sticky/* endOfMatch */.A)(DOCUMENT_MARKER, text, start) !== sticky/* NOT_FOUND */.p) {
                    if ((0,sticky/* endOfMatch */.A)(LAST_DOCUMENT_END, text, start) === sticky/* NOT_FOUND */.p)
                        throw new NeedsWholeFile();
                    break;
                }
                this.at = start;
                this.indent = start - line;
                return;
            }
            line = skipLineEnd(text, endOfLine(text, start));
        }
        this.at = text.length;
        this.indent = -1;
    }
    /** Moves on if no more than a comment follows on this line, and says whether it did. */
    leaveLine(from) {
        const text = this.#text;
        let end = skipSpaces(text, from);
        if (!isLineEnd(text, end)) {
            if (end === from || text[end] !== '#')
                return false;
            end = endOfLine(text, end);
        }
        this.moveToLine(skipLineEnd(text, end));
        return true;
    }
    isAtDash() {
        return this.#text[this.at] === '-' && isSpaceOrLineEnd(this.#text, this.at + 1);
    }
    /** The member whose key stands here, as yet without a value. */
    keyHere() {
        const text = this.#text;
        const start = this.at;
        const isQuoted = isQuote(text[start]);
        let end = isQuoted ? endOfQuoted(text, start) : endOfPlainLine(text, start);
        if (end === sticky/* NOT_FOUND */.p)
            return undefined;
        const colon = skipSpaces(text, end);
        if (text[colon] !== ':' || !isSpaceOrLineEnd(text, colon + 1) || colon - start > LONGEST_KEY)
            return undefined;
        while (text[end - 1] === ' ')
            end--;
        const source = text.slice(start, end);
        if (isQuoted && source.includes('\n'))
            return undefined;
        const name = isQuoted ? unquote(source) : source;
        return name === undefined ? undefined : newMember(name, start, end, colon + 1);
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/excerpt.ts


/** A line's indentation, then what shows that it is blank, a comment or a list item. */
const LINE_START = /\n( *)(?:([\r\n#])|(-[ \r\n]))?/g;
/**
 * Reads one member of a block map through the `yaml` package, and says where its lines end. Nothing when they do
 * not parse by themselves or may share values, since only the whole file can then tell.
 */
function readExcerpt(text, start, indent, depth) {
    const end = endOfMember(text, start, indent);
    const lines = text.slice(start - indent, end);
    if (lines.includes('<<') || (lines.includes('&') && lines.includes('*')))
        return undefined;
    try {
        const [member, second] = readFullYaml(lines, depth).members;
        if (!member || second)
            return undefined;
        shift(member, start - indent);
        return { member, end };
    }
    catch (error) {
        if (error instanceof errors/* ParseError */.mB)
            return undefined;
        throw error;
    }
}
function endOfMember(text, start, indent) {
    LINE_START.lastIndex = start;
    for (let line = LINE_START.exec(text); line; line = LINE_START.exec(text)) {
        const { 1: spaces = '', 2: skipped, 3: dash, index } = line;
        if (!skipped && spaces.length + (dash ? 1 : 0) <= indent)
            return index + 1;
        LINE_START.lastIndex = index + 1;
    }
    return text.length;
}
function shift(member, by) {
    for (const field of ['start', 'keyEnd', 'valueStart', 'valueEnd'])
        member[field] += by;
    if (member.comma !== undefined)
        member.comma += by;
    const { group } = member;
    if (!group)
        return;
    for (const field of ['start', 'contentStart', 'contentEnd'])
        group[field] += by;
    for (const inner of group.members)
        shift(inner, by);
}

;// CONCATENATED MODULE: ./src/formats/yaml/flow-list.ts



const flow_list_GAP = /[ \r\n]*/y;
const PLAIN_ITEM = /:?[^\s"'#&*!|>%@`[\]{},?:-](?:[^\t\r\n#[\]{},:]*[^\s#[\]{},:])?/y;
/** Reads a list of scalars in brackets, such as `[Mon, Tue]`. Nothing if it holds anything else. */
function readFlowList(text, start, indent) {
    const members = [];
    let at = (0,sticky/* endOfMatch */.A)(flow_list_GAP, text, start + 1);
    while (text[at] !== ']') {
        const member = newMember(members.length, at, at, at);
        if (!readItem(text, member))
            return undefined;
        members.push(member);
        at = (0,sticky/* endOfMatch */.A)(flow_list_GAP, text, member.valueEnd);
        if (text[at] === ']')
            break;
        if (text[at] !== ',')
            return undefined;
        member.comma = at;
        at = (0,sticky/* endOfMatch */.A)(flow_list_GAP, text, at + 1);
    }
    if (!staysIndented(text.slice(start, at + 1), indent))
        return undefined;
    return { list: true, flow: true, members, start, contentStart: start + 1, contentEnd: at };
}
function readItem(text, member) {
    if (isQuote(text[member.start]))
        return readQuoted(text, member);
    member.valueEnd = (0,sticky/* endOfMatch */.A)(PLAIN_ITEM, text, member.start);
    if (member.valueEnd === sticky/* NOT_FOUND */.p)
        return false;
    setPlain(member, text.slice(member.start, member.valueEnd));
    return true;
}
/** Whether each line but the first is blank, or indented deeper than `indent`. */
function staysIndented(lines, indent) {
    for (let line = lines.indexOf('\n') + 1; line > 0; line = lines.indexOf('\n', line) + 1) {
        const start = skipSpaces(lines, line);
        if (start - line <= indent && !isLineEnd(lines, start))
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/formats/yaml/simple.ts







const DOCUMENT_START = /(?:#[^\n]*\n|\r?\n){0,9999}--- *\r?\n/y;
const ANCHOR_NAME = /[\w.-]+(?=[ \r\n]|$)/y;
/**
 * Reads the YAML that locale files are written in, many times faster than the `yaml` package. That gets each rare
 * member, such as one with a tag, and the whole of a text that this answers nothing for. It words all errors, too.
 */
function readSimpleYaml(text) {
    return new BlockReader(text, undefined).read();
}
/** Says whether it came to the end. It also stops at an anchor or a merge, which need a tree. */
function streamSimpleYaml(text, listener) {
    return new BlockReader(text, listener).read() !== undefined;
}
class BlockReader {
    #text;
    #cursor;
    #listener;
    #anchors = new Map();
    constructor(text, listener) {
        this.#text = text;
        this.#cursor = new LineCursor(text);
        this.#listener = listener;
    }
    read() {
        const text = this.#text;
        const cursor = this.#cursor;
        if (text.includes('\r') && /\r(?!\n)/.test(text))
            return undefined;
        try {
            cursor.moveToLine(Math.max((0,sticky/* endOfMatch */.A)(DOCUMENT_START, text, 0), 0));
            if (cursor.indent === -1)
                return blockGroup([]);
            const root = cursor.isAtDash() ? this.#readList(0) : this.#readMap(cursor.keyHere(), 0);
            return cursor.at === text.length ? root : undefined;
        }
        catch (error) {
            if (error instanceof NeedsWholeFile)
                return undefined;
            throw error;
        }
    }
    #readMap(first, depth) {
        const cursor = this.#cursor;
        const { indent } = cursor;
        const members = [];
        for (let member = first; member; member = cursor.keyHere()) {
            const isMerge = member.name === '<<' && this.#text[member.start] === '<';
            if (isMerge && this.#listener)
                break;
            if (!this.#readValue(member, indent, depth))
                this.#keep(this.#reread(member, indent, depth), members);
            else if (isMerge)
                members.push(asMerge(member));
            else if (!this.#wasStreamed(member))
                this.#keep(member, members);
            if (cursor.indent < indent)
                return blockGroup(members);
            if (cursor.indent > indent)
                break;
        }
        throw new NeedsWholeFile();
    }
    /** Nothing if an item is of a rare kind. */
    #readList(depth) {
        const cursor = this.#cursor;
        const { indent } = cursor;
        const members = [];
        for (let index = 0; cursor.indent === indent && cursor.isAtDash(); index++) {
            const member = newMember(index, cursor.at, cursor.at, cursor.at + 1);
            if (!this.#readValue(member, indent, depth)) {
                if (this.#listener)
                    throw new NeedsWholeFile();
                return undefined;
            }
            if (!this.#wasStreamed(member))
                this.#keep(member, members);
        }
        return blockGroup(members, true);
    }
    #wasStreamed({ group }) {
        return this.#listener !== undefined && group !== undefined && !group.flow;
    }
    #keep(member, members) {
        if (this.#listener)
            this.#listener.add(member);
        else
            members.push(member);
    }
    #reread({ start }, indent, depth) {
        const text = this.#text;
        const startsLine = skipSpaces(text, start - indent) === start;
        const excerpt = startsLine ? readExcerpt(text, start, indent, depth) : undefined;
        if (!excerpt)
            throw new NeedsWholeFile();
        // It may give the name of an earlier anchor to another value.
        if (text.slice(start, excerpt.end).includes('&'))
            this.#anchors.clear();
        this.#cursor.moveToLine(excerpt.end);
        return excerpt.member;
    }
    /** Reads what follows the member's colon or dash and moves past it. Says whether it could. */
    #readValue(member, indent, depth) {
        const text = this.#text;
        const start = skipSpaces(text, member.valueStart);
        if (text[start] !== '&')
            return this.#readContent(member, member.valueStart, indent, depth);
        if (this.#listener)
            throw new NeedsWholeFile();
        const end = (0,sticky/* endOfMatch */.A)(ANCHOR_NAME, text, start + 1);
        if (end === sticky/* NOT_FOUND */.p || !this.#readContent(member, end, indent, depth))
            return false;
        this.#anchors.set(text.slice(start + 1, end), member);
        return member.valueStart < member.valueEnd && !member.alias;
    }
    #readContent(member, from, indent, depth) {
        const cursor = this.#cursor;
        const isItem = typeof member.name === 'number';
        if (cursor.leaveLine(from)) {
            // A list may stand in the column of its key.
            const isInside = cursor.indent > indent || (cursor.indent === indent && !isItem && cursor.isAtDash());
            if (!isInside)
                return true;
        }
        else {
            cursor.at = skipSpaces(this.#text, from);
            if (!isItem || from !== member.valueStart)
                return this.#readInline(member, indent, depth);
            cursor.indent = indent + cursor.at - member.start;
        }
        const firstKey = cursor.keyHere();
        if (!firstKey && !cursor.isAtDash())
            return this.#readInline(member, indent, depth);
        if (depth + 1 >= limits/* LIMITS */.b.nesting)
            throw new NeedsWholeFile();
        this.#listener?.enter(member);
        const group = firstKey ? this.#readMap(firstKey, depth + 1) : this.#readList(depth + 1);
        if (!group)
            return false;
        if (cursor.indent > indent)
            throw new NeedsWholeFile();
        this.#listener?.leave();
        member.group = group;
        member.valueStart = group.start;
        member.valueEnd = group.contentEnd;
        return true;
    }
    /** A value that is no block of members. */
    #readInline(member, indent, depth) {
        const text = this.#text;
        const cursor = this.#cursor;
        const start = (member.valueStart = cursor.at);
        if (text[start] === '*') {
            member.valueEnd = (0,sticky/* endOfMatch */.A)(ANCHOR_NAME, text, start + 1);
            if (member.valueEnd === sticky/* NOT_FOUND */.p)
                return false;
            member.alias = this.#anchors.get(text.slice(start + 1, member.valueEnd));
            if (!member.alias)
                return false;
            member.alias.aliased = true;
        }
        else if (text[start] === '[') {
            member.group = depth + 1 < limits/* LIMITS */.b.nesting ? readFlowList(text, start, indent) : undefined;
            if (!member.group)
                return false;
            member.valueEnd = member.group.contentEnd + 1;
        }
        else if (!readScalar(text, member, indent))
            return false;
        return cursor.leaveLine(member.valueEnd) && cursor.indent <= indent;
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/stream.ts





/** Hands over the entries of a file as they are read, without a tree. */
function streamEntries(text, context, take) {
    const stream = new EntryStream(text, context, take);
    const isComplete = streamSimpleYaml(text, stream) && !repeatsGroup(stream.level);
    return { isComplete, count: stream.count, localeKey: stream.localeKey };
}
const LINE_IN_FIRST_COLUMN = /\n(?!\.\.\.\s*$)[^ \r\n#]/g;
class EntryStream {
    count = 0;
    localeKey;
    level = { parents: [], prefix: '', names: [], holdsGroups: false, outer: undefined };
    #text;
    #context;
    #take;
    constructor(text, context, take) {
        this.#text = text;
        this.#context = context;
        this.#take = take;
    }
    enter(member) {
        const outer = this.level;
        const { name } = member;
        const isLocaleKey = this.#mayBeLocaleKey(member);
        if (isLocaleKey)
            this.#requireOnlyKey(member);
        outer.names.push(name);
        outer.holdsGroups = true;
        const parents = isLocaleKey ? [] : [...outer.parents, name];
        const prefix = isLocaleKey ? '' : `${outer.prefix}${name}.`;
        this.level = { parents, prefix, names: [], holdsGroups: false, outer };
    }
    leave() {
        if (repeatsGroup(this.level))
            throw new NeedsWholeFile();
        this.level = this.level.outer ?? this.level;
    }
    add(member) {
        if (member.group) {
            this.enter(member);
            for (const inner of member.group.members)
                this.add(inner);
            this.leave();
            return;
        }
        if (this.#mayBeLocaleKey(member))
            throw new NeedsWholeFile();
        const { parents, prefix, names } = this.level;
        names.push(member.name);
        this.count++;
        const railsText = this.localeKey && this.#text;
        this.#take(entryOf(member, prefix + String(member.name), parents, railsText), isVerbatim(this.#text, member));
    }
    #mayBeLocaleKey({ name }) {
        const { outer, names } = this.level;
        return !outer && names.length === 0 && namesLocale(String(name), this.#context);
    }
    /** A key that names the locale is no part of the others if it is the only one at the top. */
    #requireOnlyKey(member) {
        LINE_IN_FIRST_COLUMN.lastIndex = member.start;
        const isInFirstColumn = member.start === 0 || this.#text[member.start - 1] === '\n';
        if (!isInFirstColumn || LINE_IN_FIRST_COLUMN.test(this.#text))
            throw new NeedsWholeFile();
        this.localeKey = member;
    }
}
/** Undoing an escape or folding a line shortens a text, except where a space takes the place of a lone line feed. */
function isVerbatim(text, { value, valueStart, valueEnd }) {
    const quotes = isQuote(text[valueStart]) ? 2 : 0;
    if (valueEnd - valueStart !== value.length + quotes)
        return false;
    return !text.slice(valueStart, valueEnd).includes('\n');
}
/** A repeated name may replace a whole group. Names that only texts repeat are left to the caller of the format. */
function repeatsGroup({ names, holdsGroups }) {
    return holdsGroups && new Set(names).size < names.length;
}

;// CONCATENATED MODULE: ./src/formats/yaml/read.ts








function openYaml(text, context) {
    const whole = readSimpleYaml(text) ?? readFullYaml(text);
    const hasAliases = holdsAliases(whole);
    const [only, second] = whole.members;
    if (!only ||
        second ||
        (!only.group && only.valueStart < only.valueEnd) ||
        !namesLocale(String(only.name), context)) {
        return { root: whole, whole, hasAliases };
    }
    return { root: only.group ?? blockGroup([]), localeKey: only, whole, hasAliases };
}
function holdsAliases({ members }) {
    return members.some(({ alias, merges, group }) => alias ?? merges ?? (group && holdsAliases(group)));
}
function readYaml(text, context, take) {
    const streamed = take && streamEntries(text, context, take);
    if (streamed?.isComplete)
        return { entries: [], ...noticesOn(streamed.localeKey, context) };
    const file = openYaml(text, context);
    const { entries, overridden = [] } = entriesOf(file, text);
    const rest = entries.slice(streamed?.count ?? 0);
    if (take)
        for (const entry of rest)
            take(entry);
    return { entries: take ? [] : rest, overridden, ...noticesOn(file.localeKey, context) };
}
function entriesOf({ root, localeKey, hasAliases }, text) {
    const railsText = localeKey && text;
    if (!hasAliases) {
        return (0,flatten/* flatten */.B)(root, (member, key, parents) => entryOf(member, key, parents, railsText));
    }
    return (0,flatten/* flatten */.B)(resolveAliases(root), ({ name, start, written, holder, via }, key, parents) => {
        const { valueStart: valueOffset, valueEnd } = via ?? written;
        return { ...entryOf(holder, key, parents, railsText), name, offset: start, valueOffset, valueEnd };
    });
}
function noticesOn(localeKey, context) {
    if (!localeKey || isOwnLocale(String(localeKey.name), context))
        return {};
    const message = `The root key is ${(0,wording/* quote */.hD)(String(localeKey.name))}, so Rails does not load this file for ${context.locale}.`;
    return { notices: [{ message, offset: localeKey.start }] };
}

// EXTERNAL MODULE: ./src/formats/brackets/insert.ts
var insert = __webpack_require__(55991);
// EXTERNAL MODULE: ./src/formats/brackets/remove.ts
var remove = __webpack_require__(58450);
// EXTERNAL MODULE: ./src/formats/spans.ts
var formats_spans = __webpack_require__(22741);
// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/formats/yaml/literals.ts

const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;
/** What YAML 1.1, which Ruby and PHP read, takes for something other than text. */
const RESERVED = /^(?:y|n|yes|no|on|off|true|false|null)$/i;
function yamlLiteralWriter(inFlow) {
    const spell = (value, model) => {
        const isPrintable = !UNPRINTABLE.test(value);
        const mayBePlain = /^[\p{L}_]/u.test(value) &&
            !/: | #|[:\s]$/.test(value) &&
            !RESERVED.test(value) &&
            !(inFlow && /[,:[\]{}]/.test(value));
        if (isPrintable && mayBePlain && !/^["']/.test(model))
            return value;
        if (isPrintable && model.startsWith("'"))
            return `'${value.replaceAll("'", "''")}'`;
        return JSON.stringify(value).replace(new RegExp(UNPRINTABLE, 'gu'), (unit) => (0,escapes/* unicodeEscape */.RT)(unit));
    };
    return {
        key: (name, model) => spell(String(name), model),
        value: spell,
        brackets: (list) => (list ? ['[', ']'] : ['{', '}']),
    };
}

;// CONCATENATED MODULE: ./src/formats/yaml/write.ts






const FLOW = {
    lineComments: ['#'],
    separator: ': ',
    indent: '  ',
    trailingComma: false,
};
const BLOCK_LITERALS = yamlLiteralWriter(false);
const FLOW_LITERALS = yamlLiteralWriter(true);
function columnOf(text, offset) {
    return offset - (0,formats_lines/* lineStart */.PT)(text, offset);
}
/** Where the comments directly above a member of a block group start. */
function leadOfMember(text, { members }, index) {
    return (0,formats_spans/* leadOf */.M)(text, members[index]?.start ?? 0, members[index - 1]?.valueEnd ?? 0, /^[ \t]*#/);
}
/** Edits the members of one YAML text in the style of their neighbours. */
class YamlWriter {
    #text;
    #file;
    #step;
    constructor(text, file) {
        this.#text = text;
        this.#file = file;
        const nested = file.whole.members.find(({ group }) => group && !group.flow && !group.list);
        this.#step = ' '.repeat(nested?.group ? columnOf(text, nested.group.start) - columnOf(text, nested.start) : 2);
    }
    setValue({ valueStart: start, valueEnd: end }, value, inFlow) {
        const model = this.#text.slice(start, end);
        const headerComment = /^[|>][\d+-]*([ \t]+#[^\r\n]*)/.exec(model)?.[1] ?? '';
        const space = start === end && this.#text[start - 1] !== ' ' ? ' ' : '';
        const colon = start === end && inFlow && !/:\s*$/.test(this.#text.slice(Math.max(start - 80, 0), start)) ? ':' : '';
        return {
            start,
            end,
            text: colon + space + (inFlow ? FLOW_LITERALS : BLOCK_LITERALS).value(value, model) + headerComment,
        };
    }
    setKey({ start, keyEnd: end }, name) {
        return { start, end, text: FLOW_LITERALS.key(name, this.#text.slice(start, end)) };
    }
    insert(insertion) {
        const text = this.#text;
        const { group, index, leansForward, members } = insertion;
        if (group.flow)
            return (0,insert/* insertionWriter */.B)(FLOW, text, group, FLOW_LITERALS)(insertion);
        const previous = group.members[index - 1];
        const next = group.members[index];
        const near = previous ?? next;
        if (!near) {
            const { localeKey } = this.#file;
            const isList = !localeKey && members[0]?.name === 0;
            const lines = this.#linesOf(members, isList, localeKey ? this.#step : '', undefined);
            return [localeKey ? (0,formats_lines/* insertLinesAfter */.nw)(text, localeKey.valueEnd, lines) : (0,formats_spans/* appendLines */._g)(text, lines)];
        }
        const lines = this.#linesOf(members, group.list, ' '.repeat(columnOf(text, near.start)), near);
        // The first key of a list item shares its line with the dash, so nothing can go above it.
        if (next && (leansForward || !previous) && (0,formats_lines/* indentBefore */.YF)(text, next.start) !== undefined) {
            const isFileHeader = group === this.#file.whole && index === 0;
            return [(0,formats_lines/* insertLinesBefore */.ei)(text, isFileHeader ? next.start : leadOfMember(text, group, index), lines)];
        }
        return [(0,formats_lines/* insertLinesAfter */.nw)(text, near.valueEnd, lines)];
    }
    /** Comments above a member stay: they may head a whole section. */
    remove(doomed) {
        const text = this.#text;
        const edits = [];
        const lines = [...doomed].flatMap(([group, members]) => {
            if (group.flow) {
                edits.push((0,remove/* removeMembers */.y)(new layout/* BracketLayout */.j(text, FLOW), group, members));
                return [];
            }
            const firstKept = group.members.find((member) => !members.has(member))?.start ?? group.start;
            const sharesDash = firstKept > group.start && (0,formats_lines/* indentBefore */.YF)(text, group.start) === undefined;
            if (sharesDash)
                edits.push([{ start: group.start, end: firstKept, text: '' }]);
            return [...members]
                .filter(({ start }) => !sharesDash || start > firstKept)
                .map(({ start, valueEnd }) => ({ start, end: (0,formats_lines/* lineStop */.$m)(text, valueEnd) }));
        });
        return [...edits.flat(), ...(0,formats_lines/* removeLines */.aY)(text, lines)];
    }
    #linesOf(members, list, indent, near) {
        const valueModel = near && !near.group ? this.#text.slice(near.valueStart, near.valueEnd) : '';
        const keyModel = near ? this.#text.slice(near.start, near.keyEnd) : '';
        return members.flatMap((member) => {
            const head = indent +
                (list ? '-' : `${BLOCK_LITERALS.key(member.name, keyModel.startsWith('"') ? keyModel : '')}:`);
            if ('change' in member) {
                const { value, literal = BLOCK_LITERALS.value(value, valueModel) } = member.change;
                return [literal === '' ? head : `${head} ${literal}`];
            }
            const inner = this.#linesOf(member.group.members, member.group.list, indent + (list ? '  ' : this.#step), near);
            return list ? inner.with(0, `${head} ${inner[0]?.trimStart() ?? ''}`) : [head, ...inner];
        });
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/comments.ts






/** What follows a key or a dash whose value starts on a later line: an anchor, a tag or the sign of a block. */
const HEAD = /^[ \t]*[:-](?:[ \t]+[&!|>]\S*){0,3}(?=[ \t]+#|[ \t]*$)/;
const yamlComments = {
    sitesIn(text, context) {
        const sites = sitesInGroup(text, openYaml(text, context).root, undefined);
        const [first, ...others] = sites.filter(({ group }) => !group);
        // A comment at the very top is about the file, unless the keys after the first have theirs too.
        if (first?.above?.start === 0 && !others.some(({ above }) => above && above.end > above.start))
            first.above.start = first.above.end;
        return sites;
    },
    spell: (line) => `# ${line}`,
};
function sitesInGroup(text, group, outer) {
    if (group.flow)
        return (0,comments/* sitesInBrackets */.B)(new layout/* BracketLayout */.j(text, FLOW), group, outer);
    return group.members.flatMap((member, index) => {
        const site = { start: member.start, group: outer, beside: besideOf(text, member) };
        if ((0,formats_lines/* indentBefore */.YF)(text, member.start) !== undefined) {
            const previous = group.members[index - 1];
            const floor = previous ? linesBelow(text, previous, 1).end : outer && (0,formats_lines/* nextLineStart */.mt)(text, outer.start);
            site.above = { start: leadOfMember(text, group, index), end: (0,formats_lines/* lineStart */.PT)(text, member.start) };
            if (floor !== undefined)
                site.above.start = Math.max(site.above.start, floor);
            if (floor !== undefined)
                site.apart = { start: floor, end: site.above.start };
            if (member === group.members.at(-1) && !member.group)
                site.below = linesBelow(text, member, 0);
        }
        return [site, ...(member.group ? sitesInGroup(text, member.group, site) : [])];
    });
}
/** The comments under a member that are indented at least `deeper` columns more than it. Under a text there are none deeper. */
function linesBelow(text, member, deeper) {
    const start = (0,formats_lines/* nextLineStart */.mt)(text, member.valueEnd);
    if (deeper > 0 && !member.group)
        return { start, end: start };
    const column = columnOf(text, member.start) + deeper;
    let end = start;
    while ((/^( *)#/.exec(text.slice(end, (0,formats_lines/* lineStop */.$m)(text, end)))?.[1]?.length ?? -1) >= column)
        end = (0,formats_lines/* nextLineStart */.mt)(text, end);
    return { start, end };
}
function besideOf(text, { keyEnd, valueStart, valueEnd, group }) {
    const head = HEAD.exec(text.slice(keyEnd, (0,formats_lines/* lineStop */.$m)(text, keyEnd)))?.[0];
    const onHead = head === undefined ? undefined : (0,formats_comments/* restOfLine */.wB)(text, keyEnd + head.length);
    const isBlock = group ? !group.flow : /[|>]/.test(text.charAt(valueStart));
    if (isBlock || (onHead && text.slice(onHead.start, onHead.end).includes('#')))
        return onHead;
    return (0,formats_comments/* restOfLine */.wB)(text, valueEnd);
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/formats/yaml/sharing.ts


/** Which keys of a file show the same written value or group. */
class SharedValues {
    resolvedKeys = new Map();
    #readers = new Map();
    #views = new Map();
    constructor(root) {
        this.#visit(resolveAliases(root), '', true);
    }
    /** The other keys that change when this member's value does. */
    readersOf(member) {
        return this.#readers.get(member) ?? [];
    }
    /** The prefixes under which a new member of this group would show as well. */
    otherPrefixesOf(group, name) {
        const views = this.#views.get(group) ?? [];
        return views.filter((view) => !view.isOwn && !has(view.group, name)).map(({ prefix }) => prefix);
    }
    /** Whether a merge gives the group a member of this name. */
    inherits(group, name) {
        const merges = group.members.flatMap((member) => member.merges ?? []);
        return merges.some((source) => has(resolveAliases(source), name));
    }
    #visit(group, prefix, isOwn) {
        for (const [index, source] of group.sources.entries()) {
            (0,collections/* getOrCreate */.Ic)(this.#views, source, () => []).push({ prefix, group, isOwn: isOwn && index === 0 });
        }
        for (const member of group.members) {
            const { written, holder, via } = member;
            const key = prefix + String(member.name);
            if (member.group) {
                this.#visit(member.group, `${key}.`, !via && !written.alias);
                continue;
            }
            const resolvedKey = {
                ...member,
                key,
                parent: group,
                overridableIn: isOwn && via ? group.sources[0] : undefined,
            };
            this.resolvedKeys.set(key, resolvedKey);
            if (via)
                (0,collections/* getOrCreate */.Ic)(this.#readers, written, () => []).push(resolvedKey);
            if (holder !== written)
                (0,collections/* getOrCreate */.Ic)(this.#readers, holder, () => []).push(resolvedKey);
        }
    }
}
function has({ members }, name) {
    return members.some((member) => String(member.name) === name);
}

// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/formats/tree/order.ts
var tree_order = __webpack_require__(6017);
;// CONCATENATED MODULE: ./src/formats/yaml/tidy.ts






function tidyYaml(text, context) {
    const { sort, indent } = context.options;
    const result = sort === 'true' ? sorted(text, openYaml(text, context).whole, { start: 0, end: text.length }) : text;
    if (indent === undefined || Number(indent) === 0)
        return result;
    const edits = [];
    reindent(result, openYaml(result, context).whole, 0, Number(indent), edits);
    return (0,text_edits/* applyEdits */.c)(result, edits);
}
/** Lists, flow maps and maps that hold an anchor keep their order: an alias must come after its anchor. */
function sorted(text, group, whole) {
    if (!group || group.flow)
        return text.slice(whole.start, whole.end);
    const ownsLines = (0,formats_lines/* indentBefore */.YF)(text, group.start) !== undefined;
    const spans = group.members
        .map((member, index) => {
        // A comment at the very top is about the file.
        const lead = ownsLines ? leadOfMember(text, group, index) : member.start;
        return {
            member,
            start: lead === 0 ? (0,formats_lines/* lineStart */.PT)(text, member.start) : Math.max(lead, whole.start),
            end: (0,formats_lines/* lineStop */.$m)(text, member.valueEnd),
        };
    })
        .filter(({ member }) => !member.merges);
    const keepsOrder = group.list || !ownsLines || group.members.some(holdsAnchor);
    const order = keepsOrder ? spans : spans.toSorted((a, b) => (0,tree_order/* compareMembers */.j)(a.member, b.member));
    return (0,formats_spans/* reorder */.Yb)(text, whole, spans, order, (span) => sorted(text, span.member.group, span));
}
function holdsAnchor({ aliased, group }) {
    return aliased === true || (group?.members.some(holdsAnchor) ?? false);
}
function reindent(text, group, column, step, edits) {
    if (group.flow)
        return;
    const shift = column - columnOf(text, group.start);
    for (const [index, member] of group.members.entries()) {
        const inner = member.group && !member.group.flow && !group.list ? member.group : undefined;
        const end = inner ? member.keyEnd : member.valueEnd;
        for (let at = leadOfMember(text, group, index); shift !== 0 && at < end; at = (0,formats_lines/* nextLineStart */.mt)(text, at)) {
            const line = text.slice(at, (0,formats_lines/* lineStop */.$m)(text, at));
            if (line === '')
                continue;
            const spaces = /^ */.exec(line)?.[0].length ?? 0;
            edits.push({ start: at, end: at + spaces, text: ' '.repeat(Math.max(spaces + shift, 0)) });
        }
        if (!inner)
            continue;
        const isFlush = columnOf(text, inner.start) === columnOf(text, member.start);
        reindent(text, inner, isFlush ? column : column + step, step, edits);
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/index.ts











const BORROWED = 'It comes from an alias. Write its group out first.';
const shared = (key) => `An alias shares it with ${(0,wording/* quote */.hD)(key)}, which would change too.`;
const yaml = {
    parse: readYaml,
    /** A key that shared the old value through an alias gets that value written out. */
    set(text, changes, context) {
        const { writer, sharing } = yaml_open(text, context);
        const wanted = new Map(changes.map(({ key, value }) => [key, value]));
        const isWritable = ({ via, overridableIn }) => !via || overridableIn !== undefined;
        const settled = new Set();
        function write({ key, name, written, overridableIn: group, parent }, value) {
            settled.add(key);
            if (!group)
                return [writer.setValue(written, value, parent.sources[0]?.flow ?? false)];
            const change = { kind: 'insert', key, segments: [name], value };
            return writer.insert({
                group,
                index: group.members.length,
                leansForward: false,
                members: [{ name, change }],
            });
        }
        const startOf = ({ key }) => sharing.resolvedKeys.get(key)?.start ?? 0;
        return (0,declining/* editEach */.qM)(changes.toSorted((a, b) => startOf(a) - startOf(b)), context, ({ key, value }) => {
            const resolvedKey = sharing.resolvedKeys.get(key);
            if (!resolvedKey)
                return declining/* NO_SUCH_KEY */.yQ;
            if (settled.has(key))
                return [];
            if (!isWritable(resolvedKey))
                return BORROWED;
            const readers = resolvedKey.via
                ? []
                : sharing.readersOf(resolvedKey.written).filter((reader) => !settled.has(reader.key));
            const differing = readers.filter((reader) => wanted.get(reader.key) !== value);
            const stuck = differing.find((reader) => !isWritable(reader));
            if (stuck)
                return shared(stuck.key);
            for (const reader of readers)
                settled.add(reader.key);
            return [
                ...write(resolvedKey, value),
                ...differing.flatMap((reader) => write(reader, wanted.get(reader.key) ?? reader.holder.value)),
            ];
        });
    },
    insert(text, changes, context) {
        const file = openYaml(text, context);
        const writer = new YamlWriter(text, file);
        const direct = file.hasAliases ? withoutEchoes(file.root, changes, context) : changes;
        // Deeper groups come first, since one may end on the same line as its parent.
        const insertions = (0,tree_insertions/* planInsertions */.G)(file.root, direct, context).sort((a, b) => b.group.start - a.group.start);
        return insertions.flatMap((insertion) => writer.insert(insertion));
    },
    remove(text, changes, context) {
        const { file, writer, sharing } = yaml_open(text, context);
        const keys = new Set(changes.map(({ key }) => key));
        const objectionTo = ({ written, name, parent }) => {
            const readers = sharing.readersOf(written);
            const [group] = parent.sources;
            const [first] = readers;
            const keepsAnchor = !written.aliased && parent.members.some((member) => !member.via && !doomed.has(member.written));
            if (first && !(keepsAnchor && readers.every((reader) => keys.has(reader.key))))
                return shared(first.key);
            return group && file.hasAliases && sharing.inherits(group, String(name))
                ? 'A merged value would take its place.'
                : undefined;
        };
        const own = changes.flatMap(({ key }) => sharing.resolvedKeys.get(key) ?? []).filter(({ via }) => !via);
        const doomed = new Set(own.map(({ written }) => written));
        const objections = new Map(own.map((resolvedKey) => [resolvedKey.written, objectionTo(resolvedKey)]));
        const direct = changes.filter((change) => {
            const resolvedKey = sharing.resolvedKeys.get(change.key);
            const objection = resolvedKey && objections.get(resolvedKey.written);
            const reason = resolvedKey?.via && (objection !== undefined || !doomed.has(resolvedKey.written))
                ? BORROWED
                : objection;
            if (reason)
                context.refuse(change, reason);
            return !reason && !resolvedKey?.via;
        });
        return writer.remove((0,removals/* planRemovals */.$)(file.root, direct, context));
    },
    rename(text, changes, context) {
        const { writer, sharing } = yaml_open(text, context);
        return (0,declining/* editEach */.qM)(changes, context, ({ key, segments }) => {
            const resolvedKey = sharing.resolvedKeys.get(key);
            if (!resolvedKey)
                return declining/* NO_SUCH_KEY */.yQ;
            const [group] = resolvedKey.parent.sources;
            if (resolvedKey.via || (group && sharing.inherits(group, String(resolvedKey.name))))
                return BORROWED;
            const reader = sharing
                .readersOf(resolvedKey.written)
                .find(({ written }) => written === resolvedKey.written);
            return reader ? shared(reader.key) : writer.setKey(resolvedKey.written, String(segments.at(-1)));
        });
    },
    tidy: tidyYaml,
    comments: yamlComments,
    create(context, model) {
        const isRails = openYaml(model, { ...context, locale: context.referenceLocale }).localeKey !== undefined;
        return isRails ? `${yamlLiteralWriter(false).key(context.locale, '')}:${(0,formats_lines/* lineEndNear */.UE)(model)}` : '';
    },
};
function yaml_open(text, context) {
    const file = openYaml(text, context);
    return { file, writer: new YamlWriter(text, file), sharing: new SharedValues(file.root) };
}
/** A key added to an anchored group shows wherever that group does, so one line can serve several changes. */
function withoutEchoes(root, changes, { refuse }) {
    const sharing = new SharedValues(root);
    const wanted = new Map(changes.map(({ key, value }) => [key, value]));
    const served = new Set();
    const borrowed = new Set();
    const accepted = changes.filter((change) => {
        const segments = change.segments.map(String);
        let group = root;
        for (;;) {
            const inner = group.members.findLast(({ name }) => String(name) === segments[0])?.group;
            if (!inner || segments.length === 1)
                break;
            group = inner;
            segments.shift();
        }
        const [name = ''] = segments;
        const echoes = sharing.otherPrefixesOf(group, name).map((prefix) => prefix + segments.join('.'));
        const unwanted = echoes.find((echo) => !wanted.has(echo));
        if (unwanted !== undefined)
            refuse(change, shared(unwanted));
        else
            for (const echo of echoes)
                if (wanted.get(echo) === change.value)
                    served.add(echo);
        if (sharing.inherits(group, name))
            borrowed.add(change);
        return unwanted === undefined;
    });
    return accepted.filter((change) => {
        if (borrowed.has(change) && !served.has(change.key))
            refuse(change, BORROWED);
        return !served.has(change.key) && !borrowed.has(change);
    });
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
