export const id = 833;
export const ids = [833];
export const modules = {

/***/ 90833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  js: () => (/* binding */ js)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/formats/lines.ts
var formats_lines = __webpack_require__(20959);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/formats/conflicts.ts
var conflicts = __webpack_require__(70351);
// EXTERNAL MODULE: ./node_modules/@babel/parser/lib/index.js
var lib = __webpack_require__(5429);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
;// CONCATENATED MODULE: ./src/formats/js/parse-module.ts


/** The time limit, which is far above what an ordinary file takes. */
const LEAST_MILLISECONDS = 5000;
const CHARACTERS_PER_MILLISECOND = 100;
/** Only a script can be given a time limit. This one calls the parser, and never the file's code. */
const WORK = new external_node_vm_.Script('work()');
const clock = (0,external_node_vm_.createContext)({});
/**
 * The syntax tree of a JavaScript or TypeScript file, whose path tells the dialect. Nothing is run.
 * Throws Babel's `SyntaxError`, which has the offset as `pos`, or a `RangeError` for code that is nested too deeply.
 */
function parseModule(text, path) {
    const dialect = dialectOf(text, path);
    if (dialect[0] === 'jsx')
        return parseAs(text, dialect);
    // Babel tries types in several ways, which takes exponential time when they are nested on purpose.
    const timeout = Math.ceil(LEAST_MILLISECONDS + text.length / CHARACTERS_PER_MILLISECOND);
    clock.work = () => parseAs(text, dialect);
    try {
        return WORK.runInContext(clock, { timeout });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new RangeError('The code takes too long to parse.', { cause: error });
    }
    finally {
        clock.work = undefined;
    }
}
function parseAs(text, dialect) {
    return (0,lib/* parse */.qg)(text, {
        sourceType: 'unambiguous',
        plugins: [...dialect, 'decorators-legacy', 'deprecatedImportAssert'],
        attachComment: false,
        createParenthesizedExpressions: true,
        // TypeScript exports names that only a declaration file knows.
        allowUndeclaredExports: true,
    }).program;
}
function dialectOf(text, path) {
    if (path.endsWith('.tsx'))
        return ['typescript', 'jsx'];
    // In TypeScript without JSX, `<Texts>{}` is a cast.
    if (/\.[cm]?ts$/.test(path))
        return ['typescript'];
    return text.includes('@flow') ? ['flow', 'jsx'] : ['jsx'];
}

;// CONCATENATED MODULE: ./src/formats/js/syntax.ts




const TOO_TANGLED = `The code cannot be parsed: it is too tangled, or nested deeper than the limit of ${limits/* LIMITS */.b.nesting} levels. Simplify it.`;
const USUAL_REMEDY = 'Check the brackets and commas, and put text in straight quotes.';
const REMEDIES = {
    UnterminatedString: 'End it with its quote. Inside text, put a backslash before such a quote, and write a line break as \\n.',
    UnterminatedTemplate: 'End it with a backtick.',
    UnterminatedComment: 'End it with */.',
    InvalidEscapeSequence: 'Write a backslash as \\\\.',
    InvalidEscapeSequenceTemplate: 'Write a backslash as \\\\.',
    StrictNumericEscape: 'Write a backslash as \\\\.',
};
/** Throws `ParseError` at the first fault. */
function programOf(text, path) {
    if (/^\s*<(?:\?xml|!DOCTYPE|TS\b)/.test(text))
        throw new errors/* ParseError */.mB("The file is XML, as Qt's .ts files are, and no module. Take it out of the set.", 0);
    try {
        return parseModule(text, path);
    }
    catch (error) {
        if (error.name === 'RangeError')
            throw new errors/* ParseError */.mB(TOO_TANGLED, 0);
        const { message, pos, reasonCode = '' } = error;
        if (pos === undefined)
            throw error;
        throw (0,conflicts/* syntaxError */.I)(text, wordingOf(message, reasonCode), Math.min(pos, text.length));
    }
}
function wordingOf(message, reasonCode) {
    // Babel's advice on its own plugins is of no use to a translator.
    const cause = reasonCode.startsWith('Missing')
        ? 'Unexpected token'
        : message.replace(/\.? \(\d+:\d+\)$/, '').slice(0, 200);
    const remedy = cause.endsWith('expected ","')
        ? 'Add the comma before this, or put a backslash before a quote inside text.'
        : (REMEDIES[reasonCode] ?? USUAL_REMEDY);
    return `The module would not load: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}. ${remedy}`;
}
function spanOf({ start, end }) {
    return { start: start ?? 0, end: end ?? 0 };
}
/** Without the parentheses and types around it, which leave its value as it is. */
function unwrapped(node) {
    let inner = node;
    while (inner.type === 'ParenthesizedExpression' ||
        inner.type === 'TSAsExpression' ||
        inner.type === 'TSSatisfiesExpression' ||
        inner.type === 'TSTypeAssertion' ||
        inner.type === 'TypeCastExpression')
        inner = inner.expression;
    return inner;
}
/** The text of a string, of a template without `${}`, or of a sum of those. */
function textOfNode(node) {
    if (node.type === 'StringLiteral')
        return node.value;
    let text = '';
    const open = [node];
    for (let part = open.pop(); part; part = open.pop()) {
        if (part.type === 'StringLiteral')
            text += part.value;
        else if (part.type === 'TemplateLiteral' && part.expressions.length === 0)
            text += part.quasis[0]?.value.cooked ?? '';
        else if (part.type === 'BinaryExpression' && part.operator === '+')
            open.push(part.right, part.left);
        else if (part.type === 'ParenthesizedExpression')
            open.push(part.expression);
        else
            return undefined;
    }
    return text;
}
/** `module.exports` for that expression. Empty for anything but names and dots. */
function dottedNameOf(node) {
    const names = [];
    let inner = node;
    for (; inner.type === 'MemberExpression'; inner = inner.object) {
        const { property, computed } = inner;
        names.push(property.type === 'Identifier' && !computed ? property.name : (textOfNode(property) ?? '?'));
    }
    return inner.type === 'Identifier' ? [inner.name, ...names.reverse()].join('.') : '';
}

;// CONCATENATED MODULE: ./src/formats/js/exported-value.ts


/** These hand back the object that they are given. */
const PLAIN_WRAPPERS = new Set([
    'Object.freeze',
    'Object.seal',
    'Promise.resolve',
    'defineI18nLocale',
    'defineMessages',
]);
/** Follows variables, calls and functions to the place where a value is written out. */
function exportedValue(value, scope) {
    let changedAt = scope.mentions.get('module.exports');
    let node = unwrapped(value);
    // The limit ends a circle of variables.
    for (let steps = 0; steps < limits/* LIMITS */.b.nesting; steps++) {
        const next = stepInto(node, scope);
        if (!next)
            break;
        if (node.type === 'Identifier')
            changedAt ??= scope.mentions.get(node.name);
        if (node.type === 'CallExpression' && !PLAIN_WRAPPERS.has(dottedNameOf(node.callee)))
            changedAt ??= spanOf(node).start;
        node = unwrapped(next);
    }
    return { changedAt, ...(ownSpreadIn(node, scope) ?? { node, spreadAt: undefined }) };
}
/** In `{ ...library, ...own }`, the one constant of this file holds its texts. */
function ownSpreadIn(node, scope) {
    if (node.type !== 'ObjectExpression')
        return undefined;
    const spreads = node.properties.filter((property) => property.type === 'SpreadElement');
    if (spreads.length < node.properties.length)
        return undefined;
    const objects = spreads.map(({ argument }) => scope.objectNamedBy(argument));
    const [own, second] = objects.filter((object) => object !== undefined);
    const other = spreads[objects.indexOf(undefined)];
    return own && !second ? { node: own, spreadAt: other && spanOf(other).start } : undefined;
}
function stepInto(node, { variables }) {
    switch (node.type) {
        case 'Identifier':
            return variables.get(node.name);
        case 'AwaitExpression':
            return node.argument;
        case 'CallExpression': {
            if (PLAIN_WRAPPERS.has(dottedNameOf(node.callee)))
                return node.arguments[0];
            // In `merge({}, en, { … })` the locale's own texts come last.
            return node.arguments.map(unwrapped).findLast((argument) => {
                const value = argument.type === 'Identifier' ? variables.get(argument.name) : argument;
                const object = value && unwrapped(value);
                return object?.type === 'ObjectExpression' && object.properties.length > 0;
            });
        }
        case 'ArrowFunctionExpression':
        case 'FunctionExpression':
        case 'FunctionDeclaration': {
            const result = node.body.type === 'BlockStatement' ? onlyResultOf(node.body.body) : node.body;
            // A name may be a parameter, and not the module's variable.
            return result && unwrapped(result).type !== 'Identifier' ? result : undefined;
        }
        default:
            return undefined;
    }
}
function onlyResultOf([first, second]) {
    return first?.type === 'ReturnStatement' && !second ? (first.argument ?? undefined) : undefined;
}

;// CONCATENATED MODULE: ./src/formats/js/uses.ts
/** How often each name stands in a program as a value. Keys, types and the names of declarations do not count. */
function usesIn(program) {
    const uses = new Map();
    const open = [program];
    while (open.length > 0) {
        const part = open.pop();
        if (typeof part !== 'object' || part === null)
            continue;
        const node = part;
        if (node.type === 'Identifier')
            uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
        else if (node.type === 'VariableDeclarator')
            open.push(node.init);
        else if (node.type === 'ObjectProperty' && !node.computed)
            open.push(node.value);
        else if (node.type !== 'StringLiteral' && node.type !== 'TSTypeQuery')
            for (const inner of Object.values(part))
                open.push(inner);
    }
    return uses;
}

;// CONCATENATED MODULE: ./src/formats/js/exports.ts


/** What the top level of a module declares and exports. */
class ModuleScope {
    /** By name. `module.exports` is `default`. */
    exports = new Map();
    variables = new Map();
    /** The path that each name is imported from. */
    imports = new Map();
    /** Where the first statement starts that mentions a word, and so may change the variable of that name. */
    mentions = new Map();
    /** Where `export * from` brings more exports. */
    reexportAt;
    isCommonJs = false;
    text;
    #program;
    #uses;
    constructor(text, program) {
        this.text = text;
        this.#program = program;
        for (const statement of program.body)
            this.#read(statement);
    }
    /** The object of the constant that a node names, if nothing else names it. An edit of it then changes no other text. */
    objectNamedBy(node) {
        const name = unwrapped(node);
        if (name.type !== 'Identifier')
            return undefined;
        const value = this.variables.get(name.name);
        const object = value && unwrapped(value);
        // A constant is declared before its use, which also rules out a circle.
        if (object?.type !== 'ObjectExpression' || spanOf(object).end > spanOf(name).start)
            return undefined;
        this.#uses ??= usesIn(this.#program);
        const isExported = this.exports.has(name.name);
        return this.#uses.get(name.name) === 1 && !isExported ? object : undefined;
    }
    #read(statement) {
        switch (statement.type) {
            case 'ImportDeclaration':
                for (const { local } of statement.specifiers)
                    this.imports.set(local.name, statement.source.value);
                break;
            case 'ExportDefaultDeclaration':
                this.#export('default', statement, statement.declaration);
                break;
            case 'TSExportAssignment':
                this.#export('default', statement, statement.expression);
                break;
            case 'ExportAllDeclaration':
                if (statement.exportKind !== 'type')
                    this.reexportAt ??= spanOf(statement).start;
                break;
            case 'ExportNamedDeclaration':
                if (statement.exportKind === 'type')
                    break;
                if (statement.declaration)
                    this.#declare(statement.declaration, true);
                for (const specifier of statement.specifiers) {
                    const { exported } = specifier;
                    const isOwn = specifier.type === 'ExportSpecifier' && !statement.source;
                    if (isOwn && specifier.exportKind === 'type')
                        continue;
                    const name = exported.type === 'Identifier' ? exported.name : exported.value;
                    this.#export(name, exported, isOwn ? specifier.local : specifier);
                }
                break;
            case 'VariableDeclaration':
                this.#declare(statement, false);
                break;
            case 'ExpressionStatement':
                if (this.#assigned(statement.expression) === statement.expression)
                    this.#noteMentions(statement);
                break;
            default:
                if (statement.type.endsWith('Statement'))
                    this.#noteMentions(statement);
        }
    }
    #declare(declaration, isExported) {
        if (declaration.type !== 'VariableDeclaration')
            return;
        for (const { id, init } of declaration.declarations) {
            if (id.type !== 'Identifier' || !init)
                continue;
            this.variables.set(id.name, this.#assigned(init));
            if (isExported)
                this.#export(id.name, id, id);
        }
    }
    /** Notes the exports in `module.exports = exports.default = value`, and returns the value. */
    #assigned(expression) {
        const targets = [];
        let value = expression;
        for (let inner = unwrapped(value); inner.type === 'AssignmentExpression'; inner = unwrapped(value)) {
            const target = /^(?:module\.exports|(?:module\.)?exports\.([^.?]+))$/.exec(dottedNameOf(inner.left));
            if (!target || inner.operator !== '=')
                break;
            targets.push([target[1] ?? 'default', inner.left]);
            value = inner.right;
        }
        // Compilers add `exports.de = void 0` and `module.exports = exports.default`.
        const isScaffold = value.type === 'UnaryExpression' || dottedNameOf(value) === 'exports.default';
        for (const [name, place] of isScaffold ? [] : targets) {
            this.isCommonJs = true;
            const hasWhole = name !== 'default' && this.exports.has('default');
            if (hasWhole && dottedNameOf(place).startsWith('module.'))
                this.#noteMentions(place);
            else if (name !== '__esModule')
                this.#export(name, place, value);
        }
        return value;
    }
    #export(name, place, value) {
        this.exports.set(name, { name, offset: spanOf(place).start, value });
    }
    #noteMentions(statement) {
        const { start, end } = spanOf(statement);
        const words = /module\.exports|[\p{ID_Continue}$]+/gu;
        for (const [word] of this.text.slice(start, end).matchAll(words))
            if (!this.mentions.has(word))
                this.mentions.set(word, start);
    }
}

;// CONCATENATED MODULE: ./src/formats/js/objects.ts



const HOLDS_NO_KEYS = new Set([
    'ArrowFunctionExpression',
    'FunctionExpression',
    'ObjectMethod',
    'TemplateLiteral',
    'BinaryExpression',
    'RegExpLiteral',
    'JSXElement',
    'JSXFragment',
]);
const SCALAR = /^(?:true|false|-?\d[\d._]*)$/;
const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
/** Nothing for a node that is no object, nor a list whose items all have a known position. */
function groupOf(scope, node, depth = 0) {
    const isList = node.type === 'ArrayExpression';
    if (node.type !== 'ObjectExpression' && !isList)
        return undefined;
    const { start, end } = spanOf(node);
    if (depth >= limits/* LIMITS */.b.nesting)
        throw new errors/* ParseError */.mB(`Objects are nested deeper than the limit of ${limits/* LIMITS */.b.nesting} levels. Flatten them.`, start);
    const members = isList ? itemsOf(scope, node, depth) : propertiesOf(scope, node, depth);
    if (!members)
        return undefined;
    for (const member of members)
        member.comma = commaAfter(scope.text, member.valueEnd);
    return { list: isList, members, start, contentStart: start + 1, contentEnd: end - 1 };
}
function itemsOf(scope, { elements }, depth) {
    const items = elements.filter((item) => item !== null).filter(({ type }) => type !== 'SpreadElement');
    if (items.length < elements.length)
        return undefined;
    return items.map((item, index) => memberOf(scope, index, item, depth));
}
function propertiesOf(scope, { properties }, depth) {
    return properties.map((property) => {
        const { start } = spanOf(property);
        const name = property.type === 'SpreadElement' ? undefined : nameOf(property.key, property.computed);
        if (name === undefined || property.type === 'SpreadElement') {
            // No file has a key with this name, so no change can be meant for it.
            return { ...memberOf(scope, `\0${start}`, property, depth), kind: 'unnamed' };
        }
        const isMethod = property.type === 'ObjectMethod';
        const member = memberOf(scope, name, isMethod ? property : property.value, depth);
        member.start = start;
        member.keyEnd = spanOf(property.key).end;
        member.hasFixedName = isMethod || property.shorthand || property.computed;
        return member;
    });
}
function nameOf(key, isComputed) {
    if (key.type === 'NumericLiteral')
        return String(key.value);
    const name = key.type === 'Identifier' && !isComputed ? key.name : textOfNode(key);
    // Outside brackets this sets the prototype, and is no key.
    return name === '__proto__' && !isComputed ? undefined : name;
}
/** A member that starts at its value, as a list's item does. */
function memberOf(scope, name, node, depth) {
    const { start, end } = spanOf(node);
    const plain = node.type === 'NullLiteral' ? '' : textOfNode(node);
    const group = plain === undefined ? groupOf(scope, scope.objectNamedBy(node) ?? unwrapped(node), depth + 1) : undefined;
    const value = plain ?? (group ? '' : scope.text.slice(start, end));
    return {
        name,
        group,
        kind: group ? 'group' : plain === undefined ? kindOfCode(node, value) : 'text',
        value,
        hasFixedName: false,
        start,
        keyEnd: start,
        valueStart: start,
        valueEnd: end,
        comma: undefined,
    };
}
/** Whether its group, or one within that, is written elsewhere as a constant. */
function holdsConstant({ group, valueStart }) {
    return group !== undefined && (group.start < valueStart || group.members.some(holdsConstant));
}
function kindOfCode(node, source) {
    if (isScalar(source))
        return 'scalar';
    return HOLDS_NO_KEYS.has(unwrapped(node).type) ? 'code' : 'unknown';
}
function isScalar(source) {
    return SCALAR.test(source);
}
function commaAfter(text, offset) {
    let at = offset;
    while (text[at] !== ',') {
        SPACE_OR_COMMENT.lastIndex = at;
        if (!SPACE_OR_COMMENT.test(text))
            return undefined;
        at = SPACE_OR_COMMENT.lastIndex;
    }
    return at;
}

;// CONCATENATED MODULE: ./src/formats/js/module.ts





/** What `survey` finds in a set whose keys start with the names of exports. */
const KEYED_BY_EXPORTS = 'keyed by exports';
/** Nothing for a file without code. */
function moduleOf(text, { path, locale, survey }) {
    const program = programOf(text, path);
    const [firstStatement] = program.body;
    if (!firstStatement)
        return undefined;
    const scope = new ModuleScope(text, program);
    const { isCommonJs, imports } = scope;
    const all = [...scope.exports.values()];
    const whole = scope.exports.get('default') ?? all.find(({ name }) => isNamedAfter(name, locale));
    const main = whole ?? (all.length === 1 && survey !== KEYED_BY_EXPORTS ? all[0] : undefined);
    const member = main && memberFor(main, scope, new Set());
    if (member?.group)
        return { root: member.group, exportName: main?.name, isCommonJs, imports };
    const taken = new Set();
    const members = whole ? [] : all.map((one) => memberFor(one, scope, taken));
    if (members.some(({ kind }) => kind === 'text' || kind === 'group')) {
        const root = { list: false, members, start: 0, contentStart: 0, contentEnd: text.length };
        return { root: { ...root, changedAt: scope.reexportAt }, exportName: undefined, isCommonJs, imports };
    }
    const offset = (main ?? all[0])?.offset ?? scope.reexportAt;
    throw offset === undefined
        ? new errors/* NeedsRunningError */.Z_("The file exports nothing, so it is not checked. Write export default { key: 'text' }.", spanOf(firstStatement).start)
        : new errors/* NeedsRunningError */.Z_('What the file exports needs JavaScript to run, so it is not checked.', offset);
}
/** A value that an earlier export has `taken` stays a name, so that no text is read or written twice. */
function memberFor({ name, offset, value }, scope, taken) {
    const { node: written, changedAt, spreadAt } = exportedValue(value, scope);
    const node = taken.has(written) ? value : written;
    taken.add(written);
    const group = groupOf(scope, node);
    const { start: valueStart, end: valueEnd } = spanOf(node);
    const place = { start: offset, keyEnd: offset, hasFixedName: true };
    if (!group)
        return { ...memberOf(scope, name, node, 0), ...place };
    return {
        name,
        kind: 'group',
        value: '',
        group: { ...group, changedAt, spreadAt },
        valueStart,
        valueEnd,
        ...place,
    };
}
/** `deDE` and `de_DE` are named after `de-DE`. */
function isNamedAfter(name, locale) {
    const lettersOf = (text) => text.replace(/[-_@]/g, '').toLowerCase();
    return lettersOf(name) === lettersOf(locale);
}

;// CONCATENATED MODULE: ./src/formats/js/create.ts


/** The reference locale's module, if its text shows one. */
function referenceModuleOf(text, context) {
    try {
        return moduleOf(text, { ...context, locale: context.referenceLocale });
    }
    catch (error) {
        if (error instanceof errors/* ParseError */.mB)
            return undefined;
        throw error;
    }
}
/** The lines of a module without texts, which exports as the reference locale's does. */
function emptyModule(context, referenceText) {
    const model = referenceModuleOf(referenceText, context);
    const isCommonJs = model?.isCommonJs ?? context.path.endsWith('.cjs');
    const end = !model || /;[ \t]*$/m.test(referenceText) ? ';' : '';
    return exportNamesFor(model, context).map((name) => {
        if (name === 'default')
            return `${isCommonJs ? 'module.exports =' : 'export default'} {}${end}`;
        return `${isCommonJs ? 'exports.' : 'export const '}${name} = {}${end}`;
    });
}
function exportNamesFor(model, { locale, referenceLocale }) {
    if (!model)
        return ['default'];
    const { exportName, root } = model;
    if (exportName === undefined)
        return root.members.flatMap(({ name, group }) => (group ? String(name) : []));
    if (!isNamedAfter(exportName, referenceLocale))
        return [exportName];
    const name = locale.replace(/[^A-Za-z\d]+/g, exportName.includes('_') ? '_' : '');
    // `in` is the old code of Indonesian, and a reserved word.
    return [name === 'in' || !/^[A-Za-z]/.test(name) ? `_${name}` : name];
}

// EXTERNAL MODULE: ./src/model/text-edits.ts
var text_edits = __webpack_require__(1578);
// EXTERNAL MODULE: ./src/formats/brackets/editors.ts + 1 modules
var editors = __webpack_require__(45636);
// EXTERNAL MODULE: ./src/formats/brackets/layout.ts
var brackets_layout = __webpack_require__(96628);
// EXTERNAL MODULE: ./src/formats/brackets/remove.ts
var brackets_remove = __webpack_require__(58450);
// EXTERNAL MODULE: ./src/formats/declining.ts
var declining = __webpack_require__(3213);
// EXTERNAL MODULE: ./src/formats/tree/nodes.ts
var nodes = __webpack_require__(64412);
// EXTERNAL MODULE: ./src/formats/tree/removals.ts
var removals = __webpack_require__(47824);
// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/formats/js/style.ts


const USUAL_STYLE = {
    quote: "'",
    escapesQuotes: false,
    quotesKeys: false,
    indent: '  ',
    trailingComma: true,
};
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Nothing for a module without texts. */
function styleOf(text, root) {
    const members = membersIn(root);
    const literals = members
        .filter(({ kind }) => kind === 'text')
        .map(({ valueStart, valueEnd }) => text.slice(valueStart, valueEnd));
    if (literals.length === 0)
        return undefined;
    const quote = isMostly(literals, (literal) => literal.startsWith('"')) ? '"' : "'";
    const keyed = members.filter(({ start, keyEnd }) => keyEnd > start);
    const mayBeBare = keyed.filter(({ name }) => IDENTIFIER.test(String(name)));
    const outermost = keyed[0] && (0,formats_lines/* indentBefore */.YF)(text, keyed[0].start);
    return {
        quote,
        escapesQuotes: literals.some((literal) => literal.includes(`\\${quote}`) && !holdsBothQuotes(literal)),
        quotesKeys: isMostly(mayBeBare, ({ start }) => isQuote(text.charAt(start))),
        indent: outermost === undefined || outermost === '' ? USUAL_STYLE.indent : outermost,
        trailingComma: keyed.at(-1)?.comma !== undefined,
    };
}
function membersIn({ members }) {
    return members.flatMap((member) => (member.group ? [member, ...membersIn(member.group)] : member));
}
function isMostly(items, test) {
    return items.filter(test).length * 2 > items.length;
}
function isQuote(character) {
    return character === '"' || character === "'";
}
function holdsBothQuotes(text) {
    return text.includes('"') && text.includes("'");
}
/** With `keepsQuotes`, the model is the value that is replaced, and not a neighbour. */
function literalWriterFor(style, canEncode, keepsQuotes) {
    const spell = (value, usual) => {
        const other = usual === '"' ? "'" : '"';
        const isOtherShorter = value.split(usual).length > value.split(other).length;
        return inQuotes(value, isOtherShorter && isQuote(usual) && !style.escapesQuotes ? other : usual, canEncode);
    };
    return {
        key(segment, model) {
            const name = String(segment);
            const quoted = spell(name, isQuote(model.charAt(0)) ? model.charAt(0) : style.quote);
            if (name === '__proto__')
                return `[${quoted}]`;
            const isBareNumber = /^\d+$/.test(model) && /^(?:0|[1-9]\d{0,14})$/.test(name);
            const isQuotedByChoice = isQuote(model.charAt(0)) && IDENTIFIER.test(model.slice(1, -1));
            const isBare = IDENTIFIER.test(model) || !(isQuotedByChoice || style.quotesKeys);
            return isBareNumber || (isBare && IDENTIFIER.test(name)) ? name : quoted;
        },
        value(value, model) {
            const own = model.charAt(0);
            // Quotes that only spared a backslash are not the value's own.
            const isChosen = own === '`' || (isQuote(own) && !holdsBothQuotes(model));
            return spell(value, keepsQuotes && isChosen ? own : style.quote);
        },
        brackets: (list) => (list ? ['[', ']'] : ['{', '}']),
    };
}
function inQuotes(value, quote, canEncode) {
    const escaped = value.replace(/\$(?=\{)|[\\'"`]|[^ -~]/gu, (character) => {
        if (character === '\\' || character === quote || (character === '$' && quote === '`'))
            return `\\${character}`;
        const isSafe = !/[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/u.test(character) && canEncode(character);
        return isSafe
            ? character
            : (ESCAPES[character] ?? character.replace(/[^]/g, (unit) => (0,escapes/* unicodeEscape */.RT)(unit)));
    });
    return quote + escaped + quote;
}

;// CONCATENATED MODULE: ./src/formats/js/unread.ts
const NONE = new Set();
/** Tells where a module has code that may bring a key. Nothing when all its keys are written out. */
function unreadPartsOf(root) {
    const top = openingOf(root);
    if (!top)
        return undefined;
    return (segments) => {
        let opening = top;
        for (const segment of segments) {
            if (opening.offset !== undefined && !opening.settled.has(String(segment)))
                return opening.offset;
            opening = opening.inner.get(String(segment));
            if (!opening)
                break;
        }
        return undefined;
    };
}
function openingOf({ members, changedAt, spreadAt }) {
    if (changedAt !== undefined)
        return wideOpen(changedAt);
    const inner = new Map();
    for (const member of members) {
        const opening = openingIn(member);
        if (opening)
            inner.set(String(member.name), opening);
    }
    const last = members.findLastIndex(({ kind }) => kind === 'unnamed');
    const offset = members[last]?.start ?? spreadAt;
    if (offset === undefined)
        return inner.size > 0 ? { offset, settled: NONE, inner } : undefined;
    const settled = new Set(members.slice(last + 1).map(({ name }) => String(name)));
    return { offset, settled, inner };
}
function openingIn({ group, kind, valueStart }) {
    if (group)
        return openingOf(group);
    return kind === 'unknown' ? wideOpen(valueStart) : undefined;
}
function wideOpen(offset) {
    return { offset, settled: NONE, inner: new Map() };
}

;// CONCATENATED MODULE: ./src/formats/js/editors.ts













const LINE_COMMENTS = ['//'];
const IS_AN_EXPORT = 'It is an export of its own, which other code may import. Change it by hand.';
/** The editors of brackets for one text, which is parsed only once. */
function editorsFor(text, { root }, context, keepsQuotes = false) {
    const style = styleOf(text, root) ?? referenceStyleOf(context) ?? USUAL_STYLE;
    const grammar = {
        tree: (current) => (current === text ? root : (moduleOf(current, context)?.root ?? root)),
        literalWriter: (_, { canEncode }) => literalWriterFor(style, canEncode, keepsQuotes),
        lineComments: LINE_COMMENTS,
        separator: ': ',
        indent: style.indent,
        trailingComma: style.trailingComma,
    };
    return (0,editors/* bracketEditors */.z)(grammar);
}
function referenceStyleOf(context) {
    const { referenceText = '' } = context;
    const reference = referenceModuleOf(referenceText, context);
    return reference && styleOf(referenceText, reference.root);
}
/** A file without code has no key to change. */
function withModule(edit) {
    return (text, changes, context) => {
        const module = moduleOf(text, context);
        if (module)
            return edit(text, changes, context, module);
        for (const change of changes)
            context.refuse(change, declining/* NO_SUCH_KEY */.yQ);
        return [];
    };
}
const insertIntoModule = withModule((text, changes, context, module) => {
    const { root, exportName } = module;
    const unreadPartFor = unreadPartsOf(root);
    const groups = groupPathsIn(root);
    const fitting = (0,declining/* acceptedChanges */.f1)(changes, context, ({ segments, origin, value, literal }) => {
        const isCode = literal === undefined ? origin?.opaque && value === '' : literal !== 'null' && !isScalar(literal);
        if (isCode)
            return 'Its value is not text, so it must be written by hand.';
        const isInExport = segments.length > 1 && groups.has(String(segments[0]));
        if (exportName === undefined && !isInExport)
            return 'It would be a new export. Add that by hand.';
        const parents = segments.slice(0, -1);
        if (parents.length > 0 && !groups.has(parents.join('\0')) && unreadPartFor?.(parents) !== undefined)
            return 'Its group may come from a spread or other code, and a new one would replace all of that.';
        return undefined;
    });
    // Only at the end of its group is a key sure to win over a spread.
    const placed = fitting.map((change) => {
        if (unreadPartFor?.(change.segments) === undefined)
            return change;
        const unplaced = { ...change, after: undefined };
        delete unplaced.before;
        return unplaced;
    });
    return editorsFor(text, module, context).insert(text, placed, context);
});
function groupPathsIn({ members }, prefix = '', paths = new Set()) {
    for (const { name, group } of members)
        if (group)
            groupPathsIn(group, `${prefix}${name}\0`, paths.add(prefix + String(name)));
    return paths;
}
const moduleEditors = {
    set: withModule((text, changes, context, module) => editorsFor(text, module, context, true).set(text, changes, context)),
    insert(text, changes, context) {
        if (/\S/.test(text) && moduleOf(text, context))
            return insertIntoModule(text, changes, context);
        const lines = [
            ...(/[^\r\n]$/.test(text) ? [''] : []),
            ...emptyModule(context, context.referenceText ?? ''),
        ];
        const whole = text + [...lines, ''].join((0,formats_lines/* lineEndNear */.UE)(text));
        const added = (0,text_edits/* applyEdits */.c)(whole, insertIntoModule(whole, changes, context)).slice(text.length);
        return [{ start: text.length, end: text.length, text: added }];
    },
    rename: withModule((text, changes, context, module) => {
        const leaves = (0,nodes/* leavesOf */.w)(module.root);
        const fitting = (0,declining/* acceptedChanges */.f1)(changes, context, ({ key }) => leaves.get(key)?.some(({ member }) => member.hasFixedName)
            ? 'Its name is part of the code. Rename it by hand.'
            : undefined);
        return editorsFor(text, module, context).rename(text, fitting, context);
    }),
    remove: withModule((text, changes, context, { root, exportName }) => {
        const exports = new Set(exportName === undefined ? root.members.map(({ name }) => name) : []);
        const fitting = (0,declining/* acceptedChanges */.f1)(changes, context, ({ key }) => exports.has(key) ? IS_AN_EXPORT : undefined);
        const layout = new brackets_layout/* BracketLayout */.j(text, { lineComments: LINE_COMMENTS });
        // An export or a constant that loses all its keys stays, since other code names it.
        const stays = (group, member) => (group === root && exportName === undefined) || holdsConstant(member);
        const remove = (group, doomed) => [
            ...(0,brackets_remove/* removeMembers */.y)(layout, group, new Set(doomed.filter((member) => !stays(group, member)))),
            ...doomed.flatMap((member) => member.group && stays(group, member) ? remove(member.group, member.group.members) : []),
        ];
        const plan = (0,removals/* planRemovals */.$)(root, fitting, context);
        return [...plan].flatMap(([group, doomed]) => remove(group, [...doomed]));
    }),
    tidy(text, context) {
        const module = moduleOf(text, context);
        if (module?.exportName === undefined || module.root.members.some(holdsConstant))
            return text;
        return editorsFor(text, module, context).tidy(text, context);
    },
    comments: {
        sitesIn(text, context) {
            const module = moduleOf(text, context);
            return module ? editorsFor(text, module, context).comments.sitesIn(text, context) : [];
        },
        spell: (line) => `// ${line.replace(/[\u2028\u2029]/g, ' ')}`,
    },
};

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(81017);
// EXTERNAL MODULE: ./src/formats/tree/flatten.ts
var flatten = __webpack_require__(3463);
;// CONCATENATED MODULE: ./src/formats/js/read.ts




function readModule(text, context) {
    const module = moduleOf(text, context);
    if (!module)
        return { entries: [] };
    const { root } = module;
    const hiding = [root, ...root.members.map(({ group }) => group)].flatMap((one) => one?.changedAt ?? one?.spreadAt ?? []);
    const code = [];
    const parsed = (0,flatten/* flatten */.B)(root, (member, key, parents) => {
        const { name, value, kind, start: offset, valueStart: valueOffset, valueEnd } = member;
        if (kind === 'unnamed') {
            hiding.push(offset);
            return undefined;
        }
        const entry = { key, value, offset, valueOffset, valueEnd, parents, name, opaque: kind !== 'text' };
        if (kind === 'code' || kind === 'unknown')
            code.push(entry);
        return entry;
    });
    return {
        ...parsed,
        notices: [...hidingNotices(hiding), ...codeNotices(code)],
        unreadPartFor: unreadPartsOf(root),
        spreads: spreadFilesOf(module),
    };
}
function spreadFilesOf({ root, imports }) {
    return root.members
        .filter(({ kind, value }) => kind === 'unnamed' && value.startsWith('...'))
        .flatMap(({ value }) => imports.get(value.slice('...'.length)) ?? [])
        .filter((path) => path.startsWith('.'));
}
// A module may have hundreds of such parts, so each kind gets one notice, at its first.
function hidingNotices([offset, ...others]) {
    if (offset === undefined)
        return [];
    const more = others.length > 0 ? `, as at ${(0,wording/* count */.U9)(others.length, 'more place')},` : '';
    const message = `Keys that come from here${more} need JavaScript to run. They are not checked in this file, and none of them counts as missing.`;
    return [{ message, offset, hidesKeys: true }];
}
function codeNotices([first, ...others]) {
    if (!first)
        return [];
    const message = others.length === 0
        ? `The value of ${(0,wording/* quote */.hD)(first.key)} needs JavaScript to run. It counts as present, and is never overwritten.`
        : `The values of ${(0,wording/* quote */.hD)(first.key)} and ${(0,wording/* count */.U9)(others.length, 'other key')} need JavaScript to run. They count as present, and are never overwritten.`;
    return [{ message, offset: first.valueOffset }];
}

;// CONCATENATED MODULE: ./src/formats/js/index.ts






const js = {
    parse: readModule,
    // A locale that has only one of the others' exports must still have its name in the keys.
    survey: (files) => (files.some(isKeyedByExports) ? KEYED_BY_EXPORTS : undefined),
    ...moduleEditors,
    create: (context, model) => [...emptyModule(context, model), ''].join((0,formats_lines/* lineEndNear */.UE)(model)),
};
function isKeyedByExports({ text, context }) {
    // This spares most files a second parse.
    if (/^(?:export default|module\.exports =)/m.test(text))
        return false;
    try {
        const module = moduleOf(text, context);
        return module !== undefined && module.exportName === undefined;
    }
    catch (error) {
        if (error instanceof errors/* NeedsRunningError */.Z_)
            return false;
        throw error;
    }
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


/***/ })

};
