export const id = 7079;
export const ids = [7079];
export const modules = {

/***/ 29960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ startsWithAny),
/* harmony export */   Rd: () => (/* binding */ GAP),
/* harmony export */   hb: () => (/* binding */ PatternIndex),
/* harmony export */   lA: () => (/* binding */ fits)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

/** In a pattern, this stands for any text that is known only at run time. */
const GAP = '*';
/** Keeps the work bounded. Past it, every pattern is taken to fit. */
const MOST_COMPARISONS = 20_000_000;
const firstLevelOf = (name) => name.split('.', 1).join('');
const lastLevelOf = (name) => name.slice(name.lastIndexOf('.') + 1);
/** Finds the names that fit a pattern such as `users.*.title`. */
class PatternIndex {
    #names;
    #byFirstLevel;
    #byLastLevel;
    #answers = new Map();
    #comparisons = 0;
    constructor(names) {
        this.#names = names;
        this.#byFirstLevel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(names, firstLevelOf);
        this.#byLastLevel = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(names, lastLevelOf);
    }
    /** Nothing when there are too many patterns to tell. */
    fitting(pattern) {
        if (!this.#answers.has(pattern) && this.#comparisons < MOST_COMPARISONS) {
            const [candidates, pieces] = [this.#candidatesFor(pattern), pattern.split(GAP)];
            this.#comparisons += candidates.length;
            this.#answers.set(pattern, candidates.filter((name) => fits(name, pieces)));
        }
        return this.#answers.get(pattern);
    }
    #candidatesFor(pattern) {
        const [first, last] = [firstLevelOf(pattern), lastLevelOf(pattern)];
        if (!last.includes(GAP))
            return this.#byLastLevel.get(last) ?? [];
        return first.includes(GAP) ? this.#names : (this.#byFirstLevel.get(first) ?? []);
    }
}
/** The second argument is a pattern that is split at its gaps. */
function fits(name, [first = '', ...others]) {
    const last = others.pop();
    if (last === undefined)
        return name === first;
    if (!name.startsWith(first) || !name.endsWith(last))
        return false;
    let at = first.length;
    for (const piece of others) {
        const found = name.indexOf(piece, at);
        if (found === -1)
            return false;
        at = found + piece.length;
    }
    return at <= name.length - last.length;
}
/** One look-up for each length, however many starts there are. */
function startsWithAny(starts) {
    const lengths = [...new Set(Array.from(starts, ({ length }) => length))];
    return (text) => lengths.some((length) => starts.has(text.slice(0, length)));
}


/***/ }),

/***/ 37079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanErb: () => (/* binding */ scanErb),
  scanHaml: () => (/* binding */ scanHaml),
  scanRuby: () => (/* binding */ scanRuby),
  scanSlim: () => (/* binding */ scanSlim)
});

// EXTERNAL MODULE: ./src/usage/matching/patterns.ts
var patterns = __webpack_require__(29960);
// EXTERNAL MODULE: ./src/usage/scanners/tokens.ts
var tokens = __webpack_require__(70769);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/usage/scanners/ruby/expressions.ts



const DEEPEST = 6;
const MOST_TEXTS = 24;
/** Looking at one call must not take longer in a longer file. */
const MOST_STEPS = 300;
const LONGEST_KEY = 300;
const STATEMENT_END = /^(?:[;)\]}]|and|do|else|end|if|or|rescue|then|unless|until|while)$/;
const KEEPS_TEXT = /^(?:to_s|to_sym|intern|freeze|dup)$/;
/** The code of one file, and the texts that its expressions can come to. */
class RubyCode {
    all;
    tokens;
    #starts = new Map();
    #assignments = new Map();
    #values;
    /** `known` are the values of names that the file does not assign. */
    constructor(stretches, known) {
        this.#values = new Map(known.map(([name, value]) => [name, [value]]));
        const all = [];
        for (const stretch of stretches) {
            this.#starts.set(stretch, all.length);
            for (const token of stretch)
                all.push(token);
            all.push({ kind: 'mark', text: ';', offset: stretch.at(-1)?.offset ?? 0 });
        }
        this.all = all;
        this.tokens = new tokens/* PairedTokens */.Mm(all);
        for (const [at, { kind, text }] of all.entries()) {
            if (kind === 'name' && ['=', '||='].includes(this.word(at + 1)))
                (0,collections/* getOrCreate */.Ic)(this.#assignments, text, () => []).push(at + 2);
        }
    }
    word(at) {
        return this.tokens.word(at);
    }
    hasWord(word) {
        return this.all.some((_, at) => this.word(at) === word);
    }
    startsInterpolation(at) {
        return this.all[at]?.startsInterpolation === true;
    }
    isSymbol(at) {
        return this.all[at]?.isSymbol === true;
    }
    /** From `start` to the end of its statement, or of the bracket or branch around it. */
    restFrom(start) {
        let [at, openChoices] = [start, 0];
        for (let steps = 0; at < this.all.length && steps < MOST_STEPS; steps++, at = this.tokens.after(at)) {
            const word = this.word(at);
            if (word === '?')
                openChoices++;
            if (STATEMENT_END.test(word) || (word === ':' && openChoices-- === 0))
                break;
        }
        return [start, at];
    }
    /** Without an empty last part, as a trailing comma leaves. */
    split(range, ...marks) {
        const parts = this.tokens.split(range, marks);
        const [start = 0, end = 0] = parts.at(-1) ?? [];
        return start < end ? parts : parts.slice(0, -1);
    }
    /** What the commas separate, if the range is nothing but this bracket. */
    itemsOf([start, end], bracket) {
        if (this.word(start) !== bracket || this.tokens.partner(start) !== end - 1)
            return undefined;
        return this.split([start + 1, end - 1], ',');
    }
    /** One text for each branch of a choice. A variable gives a gap, and also what the file assigns to it. */
    textsOf(range, depth = 0) {
        const [start, end] = range;
        if (depth > DEEPEST || start >= end)
            return [patterns/* GAP */.Rd];
        const deeper = (part) => this.textsOf(part, depth + 1);
        // With a condition behind it, a part of a text may come to nothing.
        const [value, condition] = this.split(range, 'if', 'unless');
        if (value && condition)
            return ['', ...deeper(value)];
        const branches = this.split(range, '?', ':', '||');
        if (branches.length > 1)
            return branches.filter(([, stop]) => this.word(stop) !== '?').flatMap(deeper);
        const summands = this.split(range, '+');
        if (summands.length > 1)
            return joined(summands.map(deeper), '');
        if (this.word(end - 2) === '.' && KEEPS_TEXT.test(this.word(end - 1)))
            return deeper([start, end - 2]);
        const [inner] = this.itemsOf(range, '(') ?? [];
        if (inner)
            return deeper(inner);
        const listEnd = this.tokens.after(start);
        const list = this.itemsOf([start, listEnd], '[');
        // Rails reads a list as the levels of a key.
        if (list && listEnd === end)
            return joined(list.map(deeper), '.');
        if (list && this.word(end - 4) === 'join')
            return joined(list.map(deeper), this.all[end - 2]?.text ?? '');
        return this.#textsOfValue(range, depth);
    }
    #textsOfValue([start, end], depth) {
        const first = this.all[start];
        if (first?.kind === 'name' && end === start + 1)
            return [patterns/* GAP */.Rd, ...this.#valuesOf(first.text)];
        if (first?.kind !== 'string' && first?.kind !== 'head')
            return [patterns/* GAP */.Rd];
        const pieces = (first.parts ?? [first.text]).map((part) => {
            if (typeof part === 'string')
                return [part];
            const from = this.#starts.get(part) ?? 0;
            return this.textsOf([from, from + part.length], depth + 1);
        });
        const texts = joined(pieces, '');
        if (end === start + 1)
            return texts;
        if (this.word(start + 1) === '%')
            return texts.map((text) => text.replace(/%(?:\{\w+\}|\w)/g, patterns/* GAP */.Rd));
        return joined([texts, this.textsOf([start + 1, end], depth + 1)], '');
    }
    #valuesOf(name) {
        const known = this.#values.get(name);
        if (known)
            return known;
        // A variable may be assigned to itself.
        this.#values.set(name, []);
        const starts = this.#assignments.get(name)?.slice(0, MOST_TEXTS) ?? [];
        const direct = starts.filter((start) => this.all[start]?.kind !== 'name' || this.word(start + 1) !== ';');
        const texts = direct.flatMap((start) => this.textsOf(this.restFrom(start), DEEPEST - 3));
        this.#values.set(name, [...new Set(texts)].slice(0, MOST_TEXTS));
        return this.#valuesOf(name);
    }
}
/** Each way to take one text of each piece. Where these are too many, the rest is a gap. */
function joined(pieces, separator) {
    let texts = pieces[0] ?? [''];
    for (const piece of pieces.slice(1)) {
        const endings = texts.length * piece.length > MOST_TEXTS ? [patterns/* GAP */.Rd] : piece;
        texts = texts.flatMap((text) => endings.map((ending) => text + separator + ending));
        if (texts.some(({ length }) => length > LONGEST_KEY))
            return [patterns/* GAP */.Rd];
    }
    return [...new Set(texts.map((text) => text.replace(/\*+/g, patterns/* GAP */.Rd)))];
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/calls.ts



const TRANSLATES = ['t', 't!', 'translate', 'translate!'];
const LOCALIZES = ['l', 'localize'];
const VIEW_RECEIVER = /^@?(?:h|helpers|view|view_context|template|context|controller|self)$/;
/** The i18n gem takes these for itself. */
const OPTIONS = /^(?:cascade|deep_interpolation|default|exception_handler|fallback|locale|raise|resolve|scope|separator|throw)$/;
/** A use of a key that may have gaps. */
function useOf(text, offset, more = {}) {
    // The i18n gem drops empty levels.
    const key = text.replace(/\.{2,}/g, '.').replace(/^\.|\.$/g, '');
    const gap = key.indexOf(patterns/* GAP */.Rd);
    if (gap === -1)
        return { key, offset, ...more };
    if (gap === key.length - 1)
        return { key: key.slice(0, gap), offset, isPrefix: true };
    return { key: '', offset, isPrefix: true, ...(/[^*._]/.test(key) && { pattern: key }) };
}
class Calls {
    /** Where the scopes start that belong to a call which was read. */
    scopeStarts = new Set();
    /** The offsets of the keys that are given to a plain `t` or `translate`, with that name. */
    plainCalls = new Map();
    /** The modules, such as `Spree`, whose own `t` is called. Each is likely to look below its name. */
    owners = new Set();
    /** The keys whose existence is asked for. */
    tested = new Set();
    /** Whether there is a call of which neither the key nor the scope is known. */
    hasOpenScope = false;
    #code;
    #lazy;
    #functions;
    #definesOwn;
    #hasScopedBlock;
    #rescuesLack;
    constructor(code, lazy, functions) {
        [this.#code, this.#lazy, this.#functions] = [code, lazy, functions];
        this.#definesOwn = code.all.some((_, at) => code.word(at) === 'def' && code.word(at + 1) === 't');
        this.#rescuesLack = code.hasWord('MissingTranslationData');
        this.#hasScopedBlock = code.all.some((_, at) => code.word(at) === 'with_options' && this.#callAt(at)?.options.has('scope'));
    }
    usesAt(at) {
        const name = this.#code.word(at);
        const kind = this.#kindAt(at);
        const call = kind || LOCALIZES.includes(name) ? this.#callAt(at) : undefined;
        if (!call)
            return [];
        const uses = kind ? this.#translations(call, kind) : this.#localizations(call);
        if (kind === 'test')
            for (const { key } of uses)
                this.tested.add(key);
        return uses;
    }
    #kindAt(at) {
        const code = this.#code;
        const name = code.word(at);
        const receiver = ['.', '::'].includes(code.word(at - 1)) ? code.word(at - 2) : undefined;
        if ((0,tokens/* isOneOf */.EK)(code.tokens, at, this.#functions))
            return 'helper';
        if (name === 'exists?' && receiver === 'I18n')
            return 'test';
        if (!TRANSLATES.includes(name))
            return undefined;
        if (receiver === 'I18n')
            return code.word(at - 3) === '::' && /^[A-Z]/.test(code.word(at - 4)) ? 'wrapper' : 'i18n';
        if (receiver !== undefined && !VIEW_RECEIVER.test(receiver))
            return name === 't' ? 'unknown' : undefined;
        if (this.#definesOwn || this.#hasScopedBlock)
            return 'unknown';
        if (receiver !== undefined || this.#lazy.hasRailsHelper)
            return 'helper';
        return name === 't' ? 'wrapper' : 'unknown';
    }
    #callAt(at) {
        const code = this.#code;
        const [own, next] = [code.all[at], code.all[at + 1]];
        if (!own || !next || code.word(code.word(at - 1) === '.' ? at - 3 : at - 1) === 'def')
            return undefined;
        const isSpaced = next.offset > own.offset + own.text.length;
        // In `t (a ? :b : :c), name: x` the brackets hold only the first argument.
        const hasBrackets = code.word(at + 1) === '(' && !(isSpaced && code.word(code.tokens.after(at + 1)) === ',');
        if (!hasBrackets && next.kind === 'mark' && !(/[[(]/.test(next.text) && isSpaced))
            return undefined;
        const items = hasBrackets ? code.tokens.items(at + 1) : code.split(code.restFrom(at + 1), ',');
        const call = { at, values: [], options: new Map(), isOpen: false };
        for (const [index, item] of items.entries()) {
            for (const [start, end] of (index > 0 && code.itemsOf(item, '{')) || [item]) {
                const label = code.all[start];
                if (label?.kind === 'string' && code.word(start + 1) === '=>')
                    call.options.set(label.text, [start + 2, end]);
                else if (start < end)
                    call.values.push([start, end]);
            }
        }
        return { ...call, isOpen: call.values.length > 1 };
    }
    #translations(call, kind) {
        const code = this.#code;
        const [first] = call.values;
        if (!first)
            return [];
        const [scope, fallback] = [call.options.get('scope'), call.options.get('default')];
        if (scope)
            this.scopeStarts.add(scope[0]);
        const scopes = scope ? code.textsOf(scope) : [''];
        const isOptional = ['test', 'unknown'].includes(kind) ||
            code.word(code.restFrom(call.at)[1]) === 'rescue' ||
            (this.#rescuesLack && (code.word(call.at).endsWith('!') || call.options.has('raise'))) ||
            ['default', 'separator', 'cascade'].some((name) => call.options.has(name));
        const passes = call.isOpen || kind === 'unknown' ? undefined : this.#passedBy(call);
        const [name, isPlain] = [code.word(call.at), code.word(call.at - 1) !== '.'];
        const owner = !isPlain && kind === 'unknown' ? code.word(call.at - 2) : '';
        const isOwned = /^[A-Z]/.test(owner);
        if (isOwned)
            this.owners.add(owner.replace(/\B[A-Z]/g, '_$&').toLowerCase());
        const usesOf = (range, more) => {
            const texts = code.textsOf(range);
            // What a file assigns to a variable is only one of the values that it may have.
            const isGuess = [...texts, ...scopes].some((text) => text.includes(patterns/* GAP */.Rd));
            const offset = code.all[range[0]]?.offset ?? 0;
            if (isPlain && !texts.some((text) => text.startsWith('.')))
                this.plainCalls.set(offset, name);
            return texts.flatMap((text) => {
                const lookup = this.#lookupOf(text, offset, kind, call);
                const scoped = (keys) => (scope ? joined([scopes, keys], '.') : keys);
                // A function of the project's own puts its scope before that of the call.
                const below = kind === 'unknown' ? joined([[patterns/* GAP */.Rd], scoped([text])], '.') : [];
                const others = [...scoped(lookup.others), ...below];
                const fallbacks = [...others, ...scoped(lookup.fallbacks)];
                const isOpen = (key) => /^[*.]+$/.test(key) && (key !== patterns/* GAP */.Rd || name === 'translate');
                this.hasOpenScope ||= [...scoped([lookup.key]), ...below].some(isOpen);
                const own = { ...more, ...(fallbacks.length > 0 && { fallbacks }) };
                if (isGuess || lookup.isOptional)
                    Object.assign(own, { isOptional: true, passes: undefined });
                return [
                    ...scoped([lookup.key]).map((key) => useOf(key, offset, own)),
                    ...others.map((key) => useOf(key, offset, { isOptional: true })),
                    ...(isOwned && text === patterns/* GAP */.Rd ? [{ ...useOf(patterns/* GAP */.Rd, offset), isUnbound: true }] : []),
                ];
            });
        };
        const defaults = fallback ? (code.itemsOf(fallback, '[') ?? [fallback]) : [];
        return [
            ...(code.itemsOf(first, '[') ?? [first]).flatMap((key) => usesOf(key, { ...(isOptional && { isOptional }), ...(passes && { passes }) })),
            ...defaults
                .filter(([start]) => code.isSymbol(start))
                .flatMap((key) => usesOf(key, { isOptional: true })),
            ...[first, ...defaults].flatMap((range) => this.#endsOfMadeKey(range)),
        ];
    }
    /** In `t(key_for(:title))`, the method is likely to put a scope before what it is given. */
    #endsOfMadeKey([start, end]) {
        const code = this.#code;
        if (code.all[start]?.kind !== 'name' || code.word(start + 1) !== '(')
            return [];
        return (code.itemsOf([start + 1, end], '(') ?? []).flatMap(([at, stop]) => {
            const { kind, text = '', offset = 0 } = code.all[at] ?? {};
            return kind === 'string' && stop === at + 1 ? useOf(`${patterns/* GAP */.Rd}.${text}`, offset) : [];
        });
    }
    #lookupOf(text, offset, kind, { isOpen, options }) {
        const below = `${patterns/* GAP */.Rd}.${text.replace(/^\./, '')}`;
        if (text.startsWith('.') && kind !== 'i18n' && kind !== 'test')
            return this.#lazy.resolve(text, offset);
        const mayBeScoped = kind === 'wrapper' || (isOpen && !options.has('scope'));
        return { key: text, others: [], fallbacks: mayBeScoped ? [below] : [] };
    }
    /** A call without values returns the text with its placeholders, which other code may fill in. */
    #passedBy({ at, options }) {
        const code = this.#code;
        const names = [...options.keys()].filter((name) => !OPTIONS.test(name));
        const start = code.word(at - 1) === '.' ? at - 2 : at;
        const isKept = code.word(start - 1) === '=' && code.word(start - 2) !== ']';
        const isHandedOn = code.word(start - 1) === '=>' &&
            !/^(?:notice|alert|subject|title)$/.test(code.all[start - 2]?.text ?? '');
        // Outside a view, a longer text that is put together from such calls may be a template too.
        const isPart = this.#lazy.viewScope === undefined && code.startsInterpolation(start);
        // Without a count, a plural comes back as a hash of its forms.
        const isPickedFrom = code.word(code.tokens.after(at + 1)) === '[';
        return names.length === 0 && (isKept || isHandedOn || isPart || isPickedFrom) ? undefined : names;
    }
    /** Rails's `l` takes a date, so one that is given a symbol is the project's own name for `t`. */
    #localizations(call) {
        const code = this.#code;
        const [first] = call.values;
        const format = call.options.get('format');
        const offset = code.all[call.at]?.offset ?? 0;
        if (format)
            return formatUses(code.textsOf(format), offset);
        const isPlain = code.word(call.at) === 'l' && code.word(call.at - 1) !== '.';
        const isKey = first && code.textsOf(first).some((text) => text !== patterns/* GAP */.Rd);
        return isPlain && isKey ? this.#translations(call, 'helper') : [];
    }
}
/** `l` looks below `date` or `time`, by the class of its value. */
function formatUses(names, offset) {
    const keys = joined([['date.formats', 'time.formats'], names], '.');
    return keys.map((key) => useOf(key, offset, { isOptional: true }));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/usage/scanners/ruby/lazy-lookup.ts
// A key that starts with a dot lies below a scope that Rails makes from the place of the call.


const VIEW = /^(?:(?:.*\/)?app\/views|(?:.*?\/)?views)\/([^.]+)\.(?!rb$)/;
const CONTROLLER = /(?:^|\/)controllers\/(.+)_controller\.rb$/;
const MAILER = /(?:^|\/)mailers\/(.+)\.rb$|(?:^|\/)(\w*mailer)\.rb$/;
const COMPONENT = /(?:^|\/)components\/([^.]+)\./;
/** Rails names the scope after the class that inherits from these. */
const INHERITED = /(?:^|[/_])(?:concerns|application|base|abstract)(?:$|[/_])/;
const USES_RAILS_HELPER = /(?:^|\/)(?:controllers|helpers|mailers)\/|(?<!\.rb|\.rake)$/;
class LazyLookup {
    #path;
    #methods;
    /** A block that is handed to a partial or a component runs in that one's scope. */
    #firstLentBlock;
    constructor(path, text, code) {
        this.#path = path;
        this.#methods = methodsIn(text, code);
        const lender = code.all.find((_, at) => code.word(at) === 'render' && (code.word(code.restFrom(at)[1]) === 'do' || hasBraces(code, at)));
        this.#firstLentBlock = lender?.offset ?? Infinity;
    }
    /** Elsewhere a plain `t` is the project's own, and may add a scope. */
    get hasRailsHelper() {
        return USES_RAILS_HELPER.test(this.#path) && !COMPONENT.test(this.#path);
    }
    /** What the files of one component have in common. */
    get component() {
        return COMPONENT.exec(this.#path)?.[1]?.replace(/(?<=^|\/)(\w+)\/\1$/, '$1');
    }
    /** The levels that Rails makes of a view's path. */
    get viewScope() {
        const view = VIEW.exec(this.#path)?.[1];
        return view?.endsWith('component') ? undefined : view?.replace(/\/_?/g, '.');
    }
    /** The subject of each mail, which Rails looks up unless the code gives one. */
    subjects() {
        const scope = this.#mailer();
        if (scope === undefined)
            return [];
        return this.#methods.map(({ name, start }) => ({
            key: `${INHERITED.test(scope) ? patterns/* GAP */.Rd : dotted(scope)}.${name}.subject`,
            offset: start,
        }));
    }
    /** `rest` starts with its dot. */
    resolve(rest, offset) {
        const anywhere = patterns/* GAP */.Rd + rest;
        const { component, viewScope } = this;
        if (viewScope !== undefined) {
            const key = viewScope + rest;
            // Only app/views is sure to be where the names of views start.
            const belowRoot = this.#path.includes('app/views/') ? [] : [key.slice(key.indexOf('.') + 1)];
            return { key, others: belowRoot, fallbacks: offset > this.#firstLentBlock ? [anywhere] : [] };
        }
        if (component !== undefined) {
            // Its texts may stand in a file beside it, without any scope.
            const key = dotted(component) + rest;
            return { key, others: [rest.slice(1)], fallbacks: [anywhere], isOptional: true };
        }
        const owner = CONTROLLER.exec(this.#path)?.[1] ?? this.#mailer();
        if (owner === undefined)
            return { key: anywhere, others: [], fallbacks: [] };
        const method = this.methodAt(offset);
        const action = method?.isPublic ? method.name : patterns/* GAP */.Rd;
        if (INHERITED.test(owner))
            return { key: anywhere, others: [], fallbacks: [] };
        const [ofAll, ofAny] = [dotted(owner) + rest, `${dotted(owner)}.${anywhere}`];
        if (action === patterns/* GAP */.Rd)
            return { key: ofAll, others: [ofAny], fallbacks: [anywhere] };
        // Another action may call this one, and another controller may inherit it.
        const key = `${dotted(owner)}.${action}${rest}`;
        return { key, others: [ofAll], fallbacks: [ofAny, `${patterns/* GAP */.Rd}.${action}${rest}`] };
    }
    #mailer() {
        const [, inFolder, byName] = MAILER.exec(this.#path) ?? [];
        return inFolder ?? byName;
    }
    methodAt(offset) {
        let [low, high] = [0, this.#methods.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((this.#methods[middle]?.start ?? 0) <= offset)
                low = middle + 1;
            else
                high = middle;
        }
        const method = this.#methods[low - 1];
        return method && offset < method.end ? method : undefined;
    }
}
/** What Rails's own methods return in a controller. */
function namesOfController(path) {
    const controller = CONTROLLER.exec(path)?.[1];
    if (controller === undefined)
        return [];
    return [
        ['controller_name', external_node_path_.posix.basename(controller)],
        ['controller_path', controller],
    ];
}
function dotted(path) {
    return path.replaceAll('/', '.');
}
function hasBraces(code, at) {
    return code.word((code.tokens.partner(at + 1) ?? at - 1) + 1) === '{';
}
/** A method is taken to end with the next line that is indented no deeper than its `def`. */
function methodsIn(text, code) {
    const inCode = new Set(code.all.filter(({ kind }) => kind === 'name').map(({ offset }) => offset));
    const methods = [];
    let open;
    let isPublic = true;
    for (const line of text.matchAll(/(?<![^\n])([ \t]*)(\w+)(?: (?:def )?(?:self\.)?(\w+)([( ] ?[\w*])?)?/g)) {
        const [written, { length: indent } = '', word = '', name, parameter] = line;
        if (!inCode.has(line.index + indent))
            continue;
        if (open && (indent > open.indent || /^(?:rescue|ensure|else)$/.test(word)))
            continue;
        if (open)
            open.method.end = line.index;
        open = undefined;
        if (name === undefined && /^(?:public|private|protected)$/.test(word))
            isPublic = word === 'public';
        if (name === undefined || !/\bdef /.test(written))
            continue;
        const method = {
            name,
            start: line.index,
            end: text.length,
            isPublic: isPublic && word === 'def',
            hasParameters: parameter !== undefined,
        };
        methods.push(method);
        open = { method, indent };
    }
    return methods;
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/lexer.ts
const CLOSER_OF = { '(': ')', '[': ']', '{': '}', '<': '>' };
const DEEPEST_STRING = 30;
const BLANK = /[^\S\n]+|\\\r?\n/y;
const NAME = /(?:@@?|\$)?[\w\u0080-\uffff]+(?:[?!](?!=))?|\$[^\s\w]/y;
const SYMBOL = /:(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*[?!]?|[/%`])/y;
const MARK = /::|=>|&\.|\|\|=?|&&|\*\*|<<|[=!<>]=|[^]/y;
const PERCENT_LITERAL = /%[qQwWiIrsx]?[^\w\s=]/y;
const HEREDOC = /<<[~-]?(?:[A-Za-z_]\w*|'[^'\n]{1,80}'|"[^"\n]{1,80}")/y;
const CHARACTER = /\?\\?[^\s\w]/y;
const COMMENT = /#[^\n]*|(?<![^\n])(?:=begin\b[^]*?(?:\n=end\b|$)|__END__\r?\n[^]*)/y;
const KEYWORD = /^(?:and|case|do|else|elsif|if|in|not|or|return|then|unless|until|when|while)$/;
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
}
class RubyLexer {
    /** Each stretch of code, those inside strings too. */
    stretches = [];
    comments = [];
    #whole;
    #text;
    #at = 0;
    #depth = 0;
    constructor(text) {
        this.#whole = this.#text = text;
    }
    /** Returns where the code ends. */
    readCode(from, ending, limit = this.#whole.length) {
        [this.#text, this.#at] = [this.#whole.slice(0, limit), from];
        this.#code(ending);
        return this.#at;
    }
    /** Reads the `#{…}` of a plain text. */
    readText(from, limit) {
        [this.#text, this.#at] = [this.#whole.slice(0, limit), from];
        this.#string(from, () => false, true);
    }
    #take(pattern) {
        const found = matchAt(pattern, this.#text, this.#at);
        this.#at += found?.length ?? 0;
        return found;
    }
    #code(ending) {
        const tokens = [];
        const [open, heredocs] = [[], []];
        this.stretches.push(tokens);
        while (this.#at < this.#text.length) {
            const [offset, last] = [this.#at, tokens.at(-1)];
            const character = this.#text.charAt(offset);
            if (open.length === 0 && endsHere(ending, character, last))
                break;
            if (character === '\n') {
                this.#at++;
                for (const opener of heredocs.splice(0))
                    this.#heredoc(opener);
                if (isValue(last) && (open.at(-1) ?? '{') === '{')
                    tokens.push({ kind: 'mark', text: ';', offset });
            }
            else if (this.#take(COMMENT)) {
                this.comments.push([offset, this.#at]);
            }
            else if (!this.#take(BLANK) && !this.#value(tokens, heredocs)) {
                const text = this.#take(MARK) ?? '';
                if (['(', '[', '{'].includes(text))
                    open.push(text);
                if ([')', ']', '}'].includes(text))
                    open.pop();
                if (['.', '&.', '}'].includes(text) && last?.kind === 'mark' && last.text === ';')
                    tokens.pop();
                tokens.push({ kind: 'mark', text: text === '&.' ? '.' : text, offset });
            }
        }
        return tokens;
    }
    /** Reads a name or a literal, if one starts here. */
    #value(tokens, heredocs) {
        const [text, offset, last] = [this.#text, this.#at, tokens.at(-1)];
        const name = this.#take(NAME);
        const symbol = name ?? this.#take(SYMBOL)?.slice(1);
        const quote = symbol === undefined ? this.#take(/:?["']|`/y)?.at(-1) : undefined;
        if (symbol !== undefined || quote) {
            const mayBeLabel = last?.kind !== 'mark' || last.text !== '?';
            const token = quote
                ? this.#delimited(offset, quote, quote !== "'")
                : { kind: name ? 'name' : 'string', text: symbol ?? '', offset };
            if (mayBeLabel && this.#take(/:(?!:)/y))
                tokens.push({ ...token, kind: quote ? token.kind : 'string' }, { kind: 'mark', text: '=>', offset });
            else
                tokens.push({ ...token, isSymbol: text[offset] === ':' });
            return true;
        }
        // After a name, `a /b/` and `a %w[b]` are arguments, but `a / b` divides.
        const isArgument = last?.kind === 'name' && text[offset - 1] === ' ' && !/[\s=]/.test(text.charAt(offset + 1));
        if ((isValue(last) && !isArgument && !KEYWORD.test(last?.text ?? '')) || last?.text === 'def')
            return false;
        const opener = this.#take(PERCENT_LITERAL) ?? this.#take(HEREDOC) ?? this.#take(CHARACTER) ?? this.#take(/\//y);
        if (opener === undefined)
            return false;
        if (opener.startsWith('<<'))
            heredocs.push(opener);
        const hasBody = /^[%/]/.test(opener);
        const body = hasBody ? this.#delimited(offset, opener.slice(-1), !/^%[qwis]/.test(opener)) : undefined;
        if (body && /^%[wi]/i.test(opener))
            addWords(tokens, body);
        else
            tokens.push(body && !/^(?:\/|%[rx])/.test(opener) ? body : { kind: 'name', text: 'nil', offset });
        return true;
    }
    #delimited(offset, opener, interpolates) {
        const closer = CLOSER_OF[opener] ?? opener;
        let nesting = 0;
        const isEnd = (character) => {
            if (character === closer)
                return nesting-- === 0;
            if (character === opener)
                nesting++;
            return false;
        };
        return this.#string(offset, isEnd, interpolates);
    }
    #heredoc(opener) {
        const name = opener.replace(/^<<[~-]?|["']/g, '');
        const isLastLine = () => matchAt(/[^\n]*/y, this.#text, this.#at)?.trim() === name;
        if (!isLastLine())
            this.#string(this.#at, (character) => character === '\n' && isLastLine(), !opener.endsWith("'"));
        this.#take(/[^\n]*/y);
    }
    #string(offset, isEnd, interpolates) {
        const parts = [];
        let piece = '';
        while (this.#at < this.#text.length) {
            const character = this.#text.charAt(this.#at++);
            if (isEnd(character))
                break;
            if (character === '\\' && this.#text[this.#at] !== '\n')
                piece += this.#text.charAt(this.#at++);
            else if (character === '#' && interpolates && this.#depth < DEEPEST_STRING && this.#take(/\{/y)) {
                this.#depth++;
                const code = this.#code('bracket');
                if (code[0])
                    code[0].startsInterpolation = true;
                parts.push(piece, code);
                this.#depth--;
                this.#at++;
                piece = '';
            }
            else
                piece += character;
        }
        if (parts.length === 0)
            return { kind: 'string', text: piece, offset };
        return { kind: 'head', text: '', offset, parts: [...parts, piece] };
    }
}
function isValue(token) {
    return token !== undefined && (token.kind !== 'mark' || [')', ']', '}'].includes(token.text));
}
function endsHere(ending, character, last) {
    if (ending === 'line')
        return character === '\n' && last?.text !== ',';
    if (ending === 'space' && /\s/.test(character))
        return true;
    return ending !== 'limit' && ')]}'.includes(character);
}
/** `%w[a b]` as `["a", "b"]`. */
function addWords(tokens, { text, offset }) {
    tokens.push({ kind: 'mark', text: '[', offset });
    for (const word of text.match(/\S+/g) ?? [])
        tokens.push({ kind: 'string', text: word, offset }, { kind: 'mark', text: ',', offset });
    tokens.push({ kind: 'mark', text: ']', offset });
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/templates.ts
// Finds the Ruby in ERB, Haml and Slim.


const readErb = (text, lexer) => {
    const opening = /<%(?!%)(?:==?|[-#])?/g;
    for (let found = opening.exec(text); found; found = opening.exec(text)) {
        const end = (0,tokens/* endOf */.pJ)(text, '%>', opening.lastIndex);
        if (found[0] === '<%#')
            lexer.comments.push([found.index, end]);
        else
            lexer.readCode(opening.lastIndex, 'limit', text[end - 1] === '-' ? end - 1 : end);
        opening.lastIndex = end;
    }
};
function indented(blocks, readLine) {
    return (text, lexer) => {
        for (let at = 0; at < text.length; at = (0,tokens/* endOf */.pJ)(text, '\n', at) + 1) {
            const indent = matchAt(/[ \t]*/y, text, at)?.length ?? 0;
            at += indent;
            const kind = ['comment', 'code', 'text'].find((one) => matchAt(blocks[one], text, at));
            const end = kind ? endOfBlock(text, at, indent) : readLine(text, lexer, at);
            if (kind === 'comment')
                lexer.comments.push([at, end]);
            if (kind === 'code')
                lexer.readCode((0,tokens/* endOf */.pJ)(text, '\n', at), 'limit', end);
            if (kind === 'text')
                lexer.readText(at, end);
            at = end;
        }
    };
}
function endOfBlock(text, from, indent) {
    let end = (0,tokens/* endOf */.pJ)(text, '\n', from);
    for (; end < text.length; end = (0,tokens/* endOf */.pJ)(text, '\n', end + 1)) {
        const blank = matchAt(/[ \t\r]*/y, text, end + 1)?.length ?? 0;
        if (blank <= indent && text[end + 1 + blank] !== '\n')
            break;
    }
    return end;
}
function readPlainLine(text, lexer, from) {
    const end = (0,tokens/* endOf */.pJ)(text, '\n', from);
    lexer.readText(from, end);
    return end;
}
const readHaml = indented({ comment: /-#/y, code: /:ruby\b/y, text: /:\w/y }, (text, lexer, from) => {
    const tag = matchAt(/[%.#][\w-][\w:.#/@-]*/y, text, from) ?? '';
    let at = from + tag.length;
    while (tag && matchAt(/[{([]/y, text, at))
        at = lexer.readCode(at + 1, 'bracket') + 1;
    const sign = matchAt(tag ? /[<>]{0,2}[!&]?[=~](?!=)/y : /-|[!&]?[=~](?!=)/y, text, at);
    if (!sign)
        return readPlainLine(text, lexer, at);
    let end = lexer.readCode(at + sign.length, 'line');
    // Lines that end in a pipe are one line.
    while (endsInPipe(text, end) && endsInPipe(text, (0,tokens/* endOf */.pJ)(text, '\n', end + 1)) && end < text.length)
        end = lexer.readCode(end + 1, 'line');
    return end;
});
function endsInPipe(text, lineEnd) {
    return /\s\|\r?$/.test(text.slice(Math.max(lineEnd - 3, 0), lineEnd));
}
const SLIM_TAG = /(?:[\w.#]|[:/-](?=[\w-]))+[<>']{0,2}/y;
const SLIM_ATTRIBUTE = /[ \t]*(?:[\w:@.-]+ ?==? ?|\*(?=\S))/y;
const readSlim = indented({ comment: /\/(?![![])/y, code: /ruby:\s/y, text: /[|']|\/!|\w+:[ \t\r]*\n/y }, (text, lexer, from) => {
    let at = from;
    for (let tag = matchAt(SLIM_TAG, text, at); tag && text[at] !== '-'; tag = matchAt(SLIM_TAG, text, at)) {
        at = readSlimAttributes(text, lexer, at + tag.length);
        const colon = matchAt(/ *: */y, text, at);
        if (!colon)
            break;
        at += colon.length;
    }
    const sign = matchAt(at === from ? /-|==?[<>']{0,2}/y : /[ \t]*==?[<>']{0,2}/y, text, at);
    return sign ? lexer.readCode(at + sign.length, 'line') : readPlainLine(text, lexer, at);
});
function readSlimAttributes(text, lexer, from) {
    const bracket = matchAt(/ *[{([]/y, text, from);
    if (bracket)
        return lexer.readCode(from + bracket.length, 'bracket') + 1;
    let at = from;
    for (let name = matchAt(SLIM_ATTRIBUTE, text, at); name; name = matchAt(SLIM_ATTRIBUTE, text, at))
        at = lexer.readCode(at + name.length, 'space');
    return at;
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/optional-code.ts

const GUARD = /(?<![^\n])([ \t]*)(?![ \t])[^\n#]{0,120}?\bif defined\?[( ](?:::)?[A-Z]/g;
/** `tested` are the keys whose existence the file asks for. */
function withOptionalUses(text, uses, tested) {
    return withGuardedUses(text, uses).map((use) => (tested.has(use.key) ? { ...use, isOptional: true } : use));
}
/** Code below `if defined?(Plugin)` runs only with another gem, which may bring the texts for it. */
function withGuardedUses(text, uses) {
    if (!text.includes('if defined?'))
        return uses;
    const isGuarded = new Uint8Array(text.length);
    const guards = new RegExp(GUARD);
    for (let found = guards.exec(text); found; found = guards.exec(text)) {
        guards.lastIndex = endOfBlock(text, found.index, found[1]?.length ?? 0);
        isGuarded.fill(1, found.index, guards.lastIndex);
    }
    return uses.map((use) => (isGuarded[use.offset] ? { ...use, isOptional: true } : use));
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/own-functions.ts
// A project's own methods may translate what they are given, below a scope that only the running program knows.


const REPLACES_HELPER = /^(?:t|translate)$/;
const END_OF_KEY = /^\.?[a-z_][\w.]*$/i;
const ALIAS = /^alias(?:_method)?$/;
const takingKey = (method) => `method ${method} takes a key`;
const replacing = (method, owner = 'helpers') => `${owner} replace ${method}`;
function isOpenKey({ key, isPrefix, pattern }) {
    return isPrefix === true && key === '' && pattern === undefined;
}
/** The methods that hand a key on, and those that take the place of Rails's own. */
function declaredMethods(code, lazy, called) {
    const around = called.filter(isOpenKey).flatMap(({ offset }) => lazy.methodAt(offset) ?? []);
    const wrappers = new Set(around.filter(({ hasParameters }) => hasParameters).map(({ name }) => name));
    const replaced = [];
    for (const at of code.all.keys()) {
        const isAlias = ALIAS.test(code.word(at));
        if (!isAlias && code.word(at) !== 'def')
            continue;
        const [name = '', original = ''] = code.all
            .slice(at + 1, at + 5)
            .flatMap(({ kind, text }) => (kind === 'mark' ? [] : text));
        if (isAlias && wrappers.has(original))
            wrappers.add(name);
        if (REPLACES_HELPER.test(name))
            replaced.push(name);
    }
    // The method of any other class is that class's alone.
    const isLent = lazy.component !== undefined || lazy.hasRailsHelper || !code.hasWord('class');
    return [
        ...Array.from(wrappers, takingKey),
        ...(isLent ? replaced.map((name) => replacing(name, lazy.component)) : []),
    ];
}
/** What the calls of a file mean if another file declares their methods. */
function usesOfOwnMethods(code, { component }, { plainCalls }, called) {
    const offsets = new Set(called.map(({ offset }) => offset));
    const handedOn = endsOfKeys(code).flatMap(({ at, use }) => {
        const method = offsets.has(use.offset) ? undefined : methodTaking(code, at);
        return method === undefined ? [] : { declaration: takingKey(method), use };
    });
    const rescoped = called.flatMap((use) => {
        const name = plainCalls.get(use.offset);
        if (name === undefined)
            return [];
        const below = `${patterns/* GAP */.Rd}.${use.pattern ?? use.key + (use.isPrefix ? patterns/* GAP */.Rd : '')}`;
        const fallbacks = [...(use.fallbacks ?? []), below];
        const own = component === undefined ? { ...use, fallbacks } : { ...use, isOptional: true };
        return [own, useOf(below, use.offset)].map((one) => ({
            declaration: replacing(name, component),
            use: one,
        }));
    });
    return [...handedOn, ...rescoped];
}
/** For each text that is no name of an option, a use of all keys that end in it. */
function endsOfKeys(code) {
    return code.all.flatMap(({ kind, text, offset }, at) => kind === 'string' && END_OF_KEY.test(text) && code.word(at + 1) !== '=>'
        ? { at, use: useOf(`${patterns/* GAP */.Rd}.${text}`, offset) }
        : []);
}
/** The method of which a token is the first argument, or the second after a plain one. */
function methodTaking(code, at) {
    const first = code.word(at - 1) === ',' ? at - 2 : at;
    const method = code.all[first - (code.word(first - 1) === '(' ? 2 : 1)];
    return method?.kind === 'name' ? method.text : undefined;
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/page-scripts.ts
// Gems such as i18n-js hand the texts to the browser, so a template's scripts and attributes name keys too.

const QUOTED_NAME = /["'`]([\w.-]{1,200})(?=["'`]|\$\{)/g;
const CALL_BEFORE = /\bt\($/;
const FILTER_AFTER = /^["'`] ?\| ?(?:t|translate)\b/;
const REACH = 16;
/** The quoted names that are neither Ruby's own nor in a comment. No one knows which texts a page is given. */
function scanPageScripts(text, lexer) {
    const isRuby = new Uint8Array(text.length);
    for (const [start, end] of lexer.comments)
        isRuby.fill(1, start, end);
    for (const { offset } of lexer.stretches.flat())
        isRuby[offset] = 1;
    const found = [...text.matchAll(QUOTED_NAME)].filter(({ index }) => isRuby[index] === 0);
    const uses = found.flatMap(({ index: offset, 1: key = '' }) => {
        const end = offset + 1 + key.length;
        const isKey = CALL_BEFORE.test(text.slice(Math.max(offset - REACH, 0), offset)) ||
            FILTER_AFTER.test(text.slice(end, end + REACH));
        return isKey ? { key, offset, isOptional: true, fallbacks: [`${patterns/* GAP */.Rd}.${key}`] } : [];
    });
    return { uses, literals: found.map(([, name = '']) => name) };
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/view-roots.ts
// A program may make a folder below `app/views` a root of views, as for a theme. It is then no level of their keys.

const SETS_ROOTS = /view_paths?\b|\bpaths\[/;
const BELOW_VIEWS = /(?:^|\/)views\/([\w*/-]{1,200}?)\/?$/;
const DEEPEST_ROOT = 2;
const rootAt = (levels) => `views start below ${levels.join('/')}`;
function declaredRoots(text, code) {
    if (!SETS_ROOTS.test(text))
        return [];
    return code.all.flatMap(({ kind, text: word }, at) => {
        const isPath = kind === 'name' && word === 'join';
        const parts = isPath ? code.tokens.items(at + 1).map((item) => code.textsOf(item)[0]) : [];
        const paths = kind === 'string' || kind === 'head' ? code.textsOf([at, at + 1]) : [parts.join('/')];
        return paths.flatMap((path) => BELOW_VIEWS.exec(path)?.[1] ?? []).map((root) => rootAt([root]));
    });
}
/** The uses of a view's own scope, for each folder above it that may be such a root. */
function usesBelowRoots(viewScope, uses) {
    const folders = viewScope?.split('.').slice(0, -1).slice(0, DEEPEST_ROOT) ?? [];
    const lazy = uses.filter(({ key, pattern = key }) => pattern.startsWith(`${viewScope ?? ''}.`));
    return folders.flatMap((_, last) => {
        const root = folders.slice(0, last + 1);
        const cut = root.join('.').length + 1;
        const below = lazy.map((use) => ({
            ...use,
            key: use.key.slice(cut),
            ...(use.pattern !== undefined && { pattern: use.pattern.slice(cut) }),
            // The view may still be reached from `app/views`.
            fallbacks: [use.key, ...(use.fallbacks ?? [])],
        }));
        // A theme's name is often known only at run time. Were it the only level, every folder would be a theme.
        const declarations = last === 0 ? [rootAt(root)] : [rootAt(root), rootAt(root.with(last, patterns/* GAP */.Rd))];
        return declarations.flatMap((declaration) => below.map((use) => ({ declaration, use })));
    });
}

;// CONCATENATED MODULE: ./src/usage/scanners/ruby/index.ts










/** As `field_*` and `*.title` are, but not `*_id`, which names too much else. */
const BUILT_KEY = /^(?:[a-z][a-zA-Z\d]+[._][\w.*-]*|\*[\w.*-]*\.[a-z][\w.*-]*)$/;
const DOTTED_NAME = /^[a-z_]\w*(?:\.\w+)+$/;
const HINTED_KEY = /\bt[( ](?::?["']|:)([\w./?-]+)/g;
function scannerWith(read) {
    return (text, { path, functions }) => {
        const lexer = new RubyLexer(text);
        read(text, lexer);
        const code = new RubyCode(lexer.stretches, namesOfController(path));
        const lazy = new LazyLookup(path, text, code);
        const calls = new Calls(code, lazy, functions);
        const named = code.all.flatMap(({ kind }, at) => (kind === 'name' ? calls.usesAt(at) : []));
        const called = withOptionalUses(text, named, calls.tested);
        const hasOpenKey = called.some(isOpenKey);
        const offsets = new Set(called.map(({ offset }) => offset));
        const inPage = scanPageScripts(text, lexer);
        const uses = [
            ...inPage.uses,
            ...called,
            ...lazy.subjects().map(({ key, offset }) => useOf(key, offset, { isOptional: true })),
            ...usesOutsideCalls(code, lazy, offsets, hasOpenKey),
            ...(calls.hasOpenScope ? endsOfKeys(code) : []).flatMap(({ use }) => offsets.has(use.offset) ? [] : use),
            ...usesInHints(text, lexer, lazy),
            ...scopesOfOtherMethods(code, calls),
            ...groupsReadAsData(code),
        ].sort((a, b) => a.offset - b.offset);
        const literals = code.all.filter(({ kind }) => kind === 'string').map((token) => token.text);
        return {
            uses,
            literals: [...literals, ...inPage.literals],
            scopes: [...calls.owners],
            declarations: [...declaredMethods(code, lazy, called), ...declaredRoots(text, code)],
            dependentUses: [
                ...usesOfOwnMethods(code, lazy, calls, called),
                ...usesBelowRoots(lazy.viewScope, uses),
            ],
        };
    };
}
/** Keys, scopes and formats that code makes in one place and hands to a call in another. */
function usesOutsideCalls(code, lazy, called, hasOpenKey) {
    return code.all.flatMap(({ kind, text, offset }, at) => {
        if (called.has(offset))
            return [];
        const optional = (key) => useOf(key, offset, { isOptional: true });
        if (kind === 'head') {
            const texts = code.textsOf([at, at + 1]);
            return texts.filter((one) => BUILT_KEY.test(one)).map(optional);
        }
        if (kind !== 'string')
            return [];
        const label = code.word(at - 1) === '=>' ? (code.all[at - 2]?.text ?? '') : '';
        if (label.endsWith('format') && code.isSymbol(at))
            return formatUses([text], offset);
        if (/^\.[a-z_][\w.]*$/.test(text) && lazy.hasRailsHelper && code.word(at - 1) !== '+') {
            const { key, others } = lazy.resolve(text, offset);
            return [key, ...others].map(optional);
        }
        const isScope = /i18n|translation/.test(label) || (hasOpenKey && label !== 'scope' && DOTTED_NAME.test(text));
        return isScope && text !== '' ? [optional(`${text}.${patterns/* GAP */.Rd}`)] : [];
    });
}
/** `# i18n-tasks-use t('a.b')` is how a project says that a key is used where no tool can see it. */
function usesInHints(text, { comments }, lazy) {
    return comments.flatMap(([start, end]) => {
        const comment = text.slice(start, end);
        if (!comment.includes('i18n-tasks-use'))
            return [];
        return Array.from(comment.matchAll(HINTED_KEY), ({ index, 1: key = '' }) => {
            const offset = start + index;
            return useOf(key.startsWith('.') ? lazy.resolve(key, offset).key : key, offset, { isOptional: true });
        });
    });
}
/** Helpers such as `time_ago_in_words` take a scope too. One of a single word is mostly a column or a role. */
function scopesOfOtherMethods(code, { scopeStarts }) {
    const tellsTime = code.all.some((_, at) => code.word(at).includes('_in_words'));
    return code.all.flatMap(({ text, offset }, at) => {
        if (text !== 'scope' || code.word(at + 1) !== '=>' || scopeStarts.has(at + 2))
            return [];
        const [value] = code.split(code.restFrom(at + 2), ',');
        const scopes = (value ? code.textsOf(value) : []).filter((one) => /^\w/.test(one));
        return scopes
            .filter((one) => tellsTime || one.includes('.'))
            .map((one) => useOf(`${one}.${patterns/* GAP */.Rd}`, offset));
    });
}
/** Code that loads YAML by itself may take a group of texts from the hash. */
function groupsReadAsData(code) {
    if (!code.hasWord('YAML'))
        return [];
    return code.all.flatMap(({ kind, text, offset }, at) => {
        const isLookup = code.word(at - 1) === '[' || ['dig', 'fetch'].includes(code.word(at - 2));
        return kind === 'string' && text !== '' && isLookup ? useOf(`${text}.${patterns/* GAP */.Rd}`, offset) : [];
    });
}
const scanRuby = scannerWith((_text, lexer) => lexer.readCode(0, 'limit'));
const scanErb = scannerWith(readErb);
const scanHaml = scannerWith(readHaml);
const scanSlim = scannerWith(readSlim);


/***/ }),

/***/ 70769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ isOneOf),
/* harmony export */   Mm: () => (/* binding */ PairedTokens),
/* harmony export */   NS: () => (/* binding */ joinScans),
/* harmony export */   cn: () => (/* binding */ CLOSERS),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   r3: () => (/* binding */ scanOf)
/* harmony export */ });
const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);
const DEEPEST_CHOICE = 20;
/** A run of tokens with its brackets paired, so that looking at a call never walks into its parts. */
class PairedTokens {
    all;
    #partners = new Map();
    constructor(all) {
        this.all = all;
        const open = [];
        for (const [index, { kind, text }] of all.entries()) {
            if (kind !== 'mark')
                continue;
            if (OPENERS.has(text))
                open.push(index);
            const partner = CLOSERS.has(text) ? open.pop() : undefined;
            if (partner !== undefined)
                this.#partners.set(index, partner).set(partner, index);
        }
    }
    /** The name or mark at an index; empty for a string. */
    word(index) {
        const token = this.all[index];
        return token?.kind === 'name' || token?.kind === 'mark' ? token.text : '';
    }
    partner(index) {
        return this.#partners.get(index);
    }
    /** The index behind a token, or behind all of a bracket that opens there. */
    after(index) {
        return Math.max(this.partner(index) ?? index, index) + 1;
    }
    /** What the commas separate inside the bracket at `open`. */
    items(open) {
        const close = this.partner(open);
        return close === undefined || close <= open + 1 ? [] : this.split([open + 1, close], [',']);
    }
    /** The text of a stretch that is one literal, or the texts of a list of them. */
    literals(stretch) {
        if (!stretch)
            return [];
        const parts = this.word(stretch[0]) === '[' ? this.items(stretch[0]) : [stretch];
        return parts.flatMap(([start, end]) => {
            const token = this.all[start];
            return token?.kind === 'string' && end === start + 1 ? token.text : [];
        });
    }
    /** The value of `name` in an object literal. */
    property(object, name) {
        const members = object && this.word(object[0]) === '{' ? this.items(object[0]) : [];
        const found = members.find(([start]) => this.all[start]?.text === name);
        return found && [Math.min(found[0] + 2, found[1]), found[1]];
    }
    /** The keys that an expression can come to: one for each branch of a choice, each whole or as its start. */
    keysOf(stretch, depth = 0) {
        const [start, end] = stretch;
        const first = this.all[start];
        if (!first || start >= end)
            return [];
        const unknown = [{ key: '', offset: first.offset, isPrefix: true }];
        if (depth > DEEPEST_CHOICE)
            return unknown;
        const deeper = (part) => this.keysOf(part, depth + 1);
        if (this.partner(start) === end - 1 && first.text === '(')
            return deeper([start + 1, end - 1]);
        if (this.partner(start) === end - 1 && first.text === '[') {
            // i18next takes the first of a list that exists.
            return this.items(start)
                .flatMap(deeper)
                .map((use) => ({ ...use, isOptional: true }));
        }
        const branches = this.split(stretch, ['?', ':', '??', '||']);
        if (branches.length > 1)
            return branches.filter(([, stop]) => this.word(stop) !== '?').flatMap(deeper);
        if (first.kind !== 'string' && first.kind !== 'head')
            return unknown;
        let key = first.text;
        let at = start + 1;
        const joins = () => at < end && ['+', '.', '~'].includes(this.word(at));
        for (; first.kind === 'string' && joins() && this.all[at + 1]?.kind === 'string'; at += 2)
            key += this.all[at + 1]?.text ?? '';
        return [
            { key, offset: first.offset, isPrefix: first.kind === 'head' || (at < end && this.word(at) !== 'as') },
        ];
    }
    /** The parts between those marks that stand in no bracket. */
    split([start, end], marks) {
        const parts = [];
        let from = start;
        for (let at = start; at < end; at = this.after(at)) {
            if (!marks.includes(this.word(at)))
                continue;
            parts.push([from, at]);
            from = at + 1;
        }
        return [...parts, [from, end]];
    }
}
function scanOf(tokens, uses) {
    // The pieces around a variable may be the start and the end of a key.
    const texts = tokens.all.filter(({ kind }) => kind === 'string' || kind === 'head');
    return { uses, literals: texts.flatMap(({ text, rest = [] }) => [text, ...rest]) };
}
function joinScans(scans) {
    return {
        uses: scans.flatMap(({ uses }) => uses),
        literals: scans.flatMap(({ literals = [] }) => literals),
        scopes: scans.flatMap(({ scopes = [] }) => scopes),
    };
}
/** Whether the name at `index` is one of the functions, each given as `name` or as `owner.name`. */
function isOneOf(tokens, index, functions) {
    return functions.some((written) => {
        const [name, owner] = written
            .replace(/^@/, '')
            .split(/\.|::|->/)
            .reverse();
        return tokens.word(index) === name && (!owner || tokens.word(index - 2) === owner);
    });
}
/** Where `closer` stands, or else the end of the text. */
function endOf(text, closer, from) {
    const at = text.indexOf(closer, from);
    return at === -1 ? text.length : at;
}


/***/ })

};
