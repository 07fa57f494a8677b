export const id = 6721;
export const ids = [6721];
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

/***/ 26721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanHtml: () => (/* reexport */ scanHtml),
  scanScript: () => (/* binding */ scanScript),
  scanSvelte: () => (/* reexport */ scanSvelte),
  scanTemplate: () => (/* binding */ scanTemplate)
});

// EXTERNAL MODULE: ./src/usage/scanners/tokens.ts
var scanners_tokens = __webpack_require__(70769);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/usage/scanners/script/declarations.ts


const DEEPEST_PATTERN = 5;
const LONGEST_TYPE = 60;
const OPERATOR_WORDS = /^(?:as|satisfies|in|of|instanceof|await|async|new|typeof|keyof|void|yield|extends)$/;
const BLOCK_WORDS = /^(?:if|for|while|switch|with|await)$/;
/** Tells which declaration each name of a script means. */
class Declarations {
    #tokens;
    #all = [];
    #byToken = new Map();
    #declarators = new Set();
    /** For each token, where the expression ends that goes on from it. */
    #ends;
    constructor(tokens) {
        this.#tokens = tokens;
        this.#ends = expressionEnds(tokens);
        const blocks = [];
        for (let at = 0; at < tokens.all.length; at++) {
            const word = tokens.word(at);
            if (blocks.at(-1)?.[1] === at)
                blocks.pop();
            const close = tokens.partner(at);
            if (word === '{' && close !== undefined)
                blocks.push([at, close]);
            else if (word === '(' && close !== undefined)
                this.#addParameters(at, close);
            else if (tokens.word(at + 1) === '=>' && !this.#isReturnType(at))
                this.#addPattern(at, [], { kind: 'parameter', scope: [at, this.endOf(at + 2)], value: undefined });
            else if (word === 'import')
                this.#addImports(at + 1);
            else if (word === 'const' || word === 'let' || word === 'var')
                this.#addVariables(at, blocks.at(-1) ?? [0, tokens.all.length]);
        }
        this.#resolveNames();
    }
    of(nameAt) {
        return this.#byToken.get(nameAt);
    }
    /** The module that a name is imported from, or an empty text. */
    moduleOf(nameAt) {
        const declaration = this.of(nameAt);
        return declaration?.kind === 'import' ? this.#tokens.literals(declaration.value).join('') : '';
    }
    endOf(expressionStart) {
        return this.#ends[expressionStart] ?? this.#tokens.all.length;
    }
    #isReturnType(at) {
        return this.#tokens.word(at - 1) === ':' && this.#tokens.word(at - 2) === ')';
    }
    #addParameters(open, close) {
        const tokens = this.#tokens;
        const next = tokens.word(close + 1) === ':' ? this.#afterType(close + 2, ['=>', '{']) : close + 1;
        const isBlock = tokens.word(next) === '{' && !BLOCK_WORDS.test(tokens.word(open - 1));
        if (!isBlock && tokens.word(next) !== '=>')
            return;
        const scope = [open, isBlock ? (tokens.partner(next) ?? next) : this.endOf(next + 1)];
        for (const [start] of tokens.items(open))
            this.#addPattern(start, [], { kind: 'parameter', scope, value: undefined });
    }
    /** Where one of the marks ends a type, or -1. */
    #afterType(start, marks) {
        const tokens = this.#tokens;
        for (let at = start, left = LONGEST_TYPE; left > 0; at = (tokens.partner(at) ?? at) + 1, left--) {
            const word = tokens.word(at);
            const isObjectType = word === '{' && [':', '<', '|', '&', ','].includes(tokens.word(at - 1));
            if (marks.includes(word) && !isObjectType)
                return at;
            if (word === ';' || scanners_tokens/* CLOSERS */.cn.has(word) || (at > start && startsStatement(tokens, at)))
                break;
        }
        return -1;
    }
    #addVariables(keyword, block) {
        const tokens = this.#tokens;
        const kind = tokens.word(keyword) === 'const' ? 'constant' : 'variable';
        const loopHeadEnd = tokens.word(keyword - 1) === '(' ? tokens.partner(keyword - 1) : undefined;
        const scope = loopHeadEnd === undefined ? block : [keyword, this.endOf(loopHeadEnd + 1)];
        for (let at = keyword + 1; !this.#declarators.has(at);) {
            this.#declarators.add(at);
            const next = tokens.after(at);
            const equals = tokens.word(next) === ':' ? this.#afterType(next + 1, ['=']) : next;
            const value = tokens.word(equals) === '=' ? [equals + 1, this.endOf(equals + 1)] : undefined;
            this.#addPattern(at, [], { kind, scope, value });
            if (!value || tokens.word(value[1]) !== ',')
                return;
            at = value[1] + 1;
        }
    }
    #addImports(start) {
        const tokens = this.#tokens;
        const open = tokens.word(start + 1) === ',' ? start + 2 : start;
        const from = (tokens.partner(open) ?? open) + 1;
        if (tokens.word(from) !== 'from')
            return;
        const shared = { kind: 'import', scope: [0, tokens.all.length], value: [from + 1, from + 2] };
        if (tokens.word(start) !== '{')
            this.#addPattern(start, [], shared);
        for (const [first, end] of tokens.items(open))
            if (end > first)
                this.#addPattern(end - 1, [tokens.word(first)], shared);
    }
    #addPattern(at, path, shared) {
        const tokens = this.#tokens;
        const word = tokens.word(at);
        if (tokens.all[at]?.kind === 'name')
            this.#all.push({ name: word, path, ...shared });
        else if (path.length > DEEPEST_PATTERN)
            return;
        else if (word === '...')
            this.#addPattern(at + 1, [...path, word], shared);
        else if (word === '[' || word === '{') {
            for (const [index, [start]] of tokens.items(at).entries()) {
                const member = word === '[' ? String(index) : tokens.word(start);
                const isRenamed = word === '{' && tokens.word(start + 1) === ':';
                this.#addPattern(isRenamed ? start + 2 : start, [...path, member], shared);
            }
        }
    }
    #resolveNames() {
        const waiting = this.#all.sort((a, b) => b.scope[0] - a.scope[0]);
        const visible = new Map();
        for (const [at, { kind, text }] of this.#tokens.all.entries()) {
            for (let next = waiting.at(-1); next && next.scope[0] <= at; next = waiting.at(-1)) {
                (0,collections/* getOrCreate */.Ic)(visible, next.name, () => []).push(next);
                waiting.pop();
            }
            const stack = kind === 'name' ? visible.get(text) : undefined;
            while (stack && (stack.at(-1)?.scope[1] ?? Infinity) <= at)
                stack.pop();
            const innermost = stack?.at(-1);
            if (innermost && !isMember(this.#tokens, at))
                this.#byToken.set(at, innermost);
        }
    }
}
function isMember(tokens, at) {
    return tokens.word(at - 1) === '.' || tokens.word(at - 1) === '?.';
}
function expressionEnds(tokens) {
    const { length } = tokens.all;
    const ends = new Int32Array(length + 1).fill(length);
    for (let at = length - 1; at >= 0; at--) {
        const word = tokens.word(at);
        const next = tokens.after(at);
        if (word === ',' || word === ';' || scanners_tokens/* CLOSERS */.cn.has(word))
            ends[at] = at;
        else
            ends[at] = startsStatement(tokens, next) ? next : (ends[next] ?? length);
    }
    return ends;
}
/** In code without semicolons. */
function startsStatement(tokens, at) {
    const [before, token] = [tokens.all[at - 1], tokens.all[at]];
    if (!before || !token?.startsLine || OPERATOR_WORDS.test(token.text))
        return false;
    if (before.kind === 'mark')
        return /^(?:[)\]}>]|\d.*)$/.test(before.text);
    return before.kind === 'string' || !OPERATOR_WORDS.test(before.text);
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/own-functions.ts

const LONGEST_RETURN_TYPE = 6;
/** Whether a variable is given a function that is written out. */
function isFunction(tokens, { value, path }) {
    if (!value || path.length > 0)
        return false;
    const [start] = value;
    if (/^(?:async|function|useCallback)$/.test(tokens.word(start)))
        return true;
    return ['=>', ':'].includes(tokens.word(tokens.after(start)));
}
/** The name of the function that `(key, values) => i18n.t(key, values)` hands its parameters to, as they are. */
function forwardedTo(tokens, [start, end]) {
    const open = tokens.word(end - 1) === ')' ? tokens.partner(end - 1) : undefined;
    const arrow = tokens.after(start);
    if (open === undefined || tokens.word(arrow) !== '=>')
        return undefined;
    let name = arrow + 1;
    while (isMember(tokens, name + 2))
        name += 2;
    const parameters = tokens.word(start) === '(' ? tokens.items(start).map(([at]) => at) : [start];
    const given = tokens.items(open);
    const isSame = ([at, stop], index) => stop === at + 1 && tokens.word(at) === tokens.word(parameters[index] ?? -1);
    return name + 1 === open && given.length > 0 && given.every(isSame) ? name : undefined;
}
/** Whether the script has a function or method of that name. */
function definesFunction(tokens, name) {
    return tokens.all.some((_, at) => {
        if (tokens.word(at) !== name || tokens.word(at + 1) !== '(' || isMember(tokens, at))
            return false;
        if (tokens.word(at - 1) === 'function')
            return true;
        const next = tokens.after(at + 1);
        if (tokens.word(next) !== ':' || tokens.word(at + 3) !== ':')
            return tokens.word(next) === '{';
        return tokens.all.slice(next, next + LONGEST_RETURN_TYPE).some(({ text }) => text === '{');
    });
}
/** The opening bracket of the call whose result a variable is given, or is taken from. */
function callIn(tokens, { kind, value }) {
    if (!value || kind === 'import')
        return undefined;
    let name = tokens.word(value[0]) === 'await' ? value[0] + 1 : value[0];
    while (name + 2 < value[1] && isMember(tokens, name + 2))
        name += 2;
    return tokens.all[name]?.kind === 'name' && tokens.word(name + 1) === '(' ? name + 1 : undefined;
}

;// CONCATENATED MODULE: ./node_modules/js-tokens/index.js
var HashbangComment, Identifier, JSXIdentifier, JSXPunctuator, JSXString, JSXText, KeywordsWithExpressionAfter, KeywordsWithNoLineTerminatorAfter, LineTerminatorSequence, MultiLineComment, Newline, NumericLiteral, Punctuator, RegularExpressionLiteral, SingleLineComment, StringLiteral, Template, TokensNotPrecedingObjectLiteral, TokensPrecedingExpression, WhiteSpace, jsTokens;
RegularExpressionLiteral = /\/(?![*\/])(?:\[(?:[^\]\\\n\r\u2028\u2029]+|\\.)*\]?|[^\/[\\\n\r\u2028\u2029]+|\\.)*(\/[$_\u200C\u200D\p{ID_Continue}]*|\\)?/yu;
Punctuator = /--|\+\+|=>|\.{3}|\??\.(?!\d)|(?:&&|\|\||\?\?|[+\-%&|^]|\*{1,2}|<{1,2}|>{1,3}|!=?|={1,2}|\/(?![\/*]))=?|[?~,:;[\](){}]/y;
Identifier = /(\x23?)(?=[$_\p{ID_Start}\\])(?:[$_\u200C\u200D\p{ID_Continue}]+|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})+/yu;
StringLiteral = /(['"])(?:[^'"\\\n\r]+|(?!\1)['"]|\\(?:\r\n|[^]))*(\1)?/y;
NumericLiteral = /(?:0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*)n?|0n|[1-9](?:_?\d)*n|(?:(?:0(?!\d)|0\d*[89]\d*|[1-9](?:_?\d)*)(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+-]?\d(?:_?\d)*)?|0[0-7]+/y;
Template = /[`}](?:[^`\\$]+|\\[^]|\$(?!\{))*(`|\$\{)?/y;
WhiteSpace = /[\t\v\f\ufeff\p{Zs}]+/yu;
LineTerminatorSequence = /\r?\n|[\r\u2028\u2029]/y;
MultiLineComment = /\/\*(?:[^*]+|\*(?!\/))*(\*\/)?/y;
SingleLineComment = /\/\/.*/y;
HashbangComment = /^#!.*/;
JSXPunctuator = /[<>.:={}]|\/(?![\/*])/y;
JSXIdentifier = /[$_\p{ID_Start}][$_\u200C\u200D\p{ID_Continue}-]*/yu;
JSXString = /(['"])(?:[^'"]+|(?!\1)['"])*(\1)?/y;
JSXText = /[^<>{}]+/y;
TokensPrecedingExpression = /^(?:[\/+-]|\.{3}|\?(?:InterpolationIn(?:JSX|Template)|NoLineTerminatorHere|NonExpressionParenEnd|UnaryIncDec))?$|[{}([,;<>=*%&|^!~?:]$/;
TokensNotPrecedingObjectLiteral = /^(?:=>|[;\]){}]|else|\?(?:NoLineTerminatorHere|NonExpressionParenEnd))?$/;
KeywordsWithExpressionAfter = /^(?:await|case|default|delete|do|else|in|instanceof|new|return|throw|typeof|void|yield)$/;
KeywordsWithNoLineTerminatorAfter = /^(?:break|continue|debugger|return|throw|yield)$/;
Newline = RegExp(LineTerminatorSequence.source);
jsTokens = function*(input, {jsx = false} = {}) {
	var braces, firstCodePoint, isExpression, lastIndex, lastSignificantToken, length, match, mode, nextLastIndex, nextLastSignificantToken, parenNesting, postfixIncDec, punctuator, stack;
	({length} = input);
	lastIndex = 0;
	lastSignificantToken = "";
	stack = [
		{tag: "JS"}
	];
	braces = [];
	parenNesting = 0;
	postfixIncDec = false;
	if (match = HashbangComment.exec(input)) {
		yield ({
			type: "HashbangComment",
			value: match[0]
		});
		lastIndex = match[0].length;
	}
	while (lastIndex < length) {
		mode = stack[stack.length - 1];
		switch (mode.tag) {
			case "JS":
			case "JSNonExpressionParen":
			case "InterpolationInTemplate":
			case "InterpolationInJSX":
				if (input[lastIndex] === "/" && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
					RegularExpressionLiteral.lastIndex = lastIndex;
					if (match = RegularExpressionLiteral.exec(input)) {
						lastIndex = RegularExpressionLiteral.lastIndex;
						lastSignificantToken = match[0];
						postfixIncDec = true;
						yield ({
							type: "RegularExpressionLiteral",
							value: match[0],
							closed: match[1] !== void 0 && match[1] !== "\\"
						});
						continue;
					}
				}
				Punctuator.lastIndex = lastIndex;
				if (match = Punctuator.exec(input)) {
					punctuator = match[0];
					nextLastIndex = Punctuator.lastIndex;
					nextLastSignificantToken = punctuator;
					switch (punctuator) {
						case "(":
							if (lastSignificantToken === "?NonExpressionParenKeyword") {
								stack.push({
									tag: "JSNonExpressionParen",
									nesting: parenNesting
								});
							}
							parenNesting++;
							postfixIncDec = false;
							break;
						case ")":
							parenNesting--;
							postfixIncDec = true;
							if (mode.tag === "JSNonExpressionParen" && parenNesting === mode.nesting) {
								stack.pop();
								nextLastSignificantToken = "?NonExpressionParenEnd";
								postfixIncDec = false;
							}
							break;
						case "{":
							Punctuator.lastIndex = 0;
							isExpression = !TokensNotPrecedingObjectLiteral.test(lastSignificantToken) && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken));
							braces.push(isExpression);
							postfixIncDec = false;
							break;
						case "}":
							switch (mode.tag) {
								case "InterpolationInTemplate":
									if (braces.length === mode.nesting) {
										Template.lastIndex = lastIndex;
										match = Template.exec(input);
										lastIndex = Template.lastIndex;
										lastSignificantToken = match[0];
										if (match[1] === "${") {
											lastSignificantToken = "?InterpolationInTemplate";
											postfixIncDec = false;
											yield ({
												type: "TemplateMiddle",
												value: match[0]
											});
										} else {
											stack.pop();
											postfixIncDec = true;
											yield ({
												type: "TemplateTail",
												value: match[0],
												closed: match[1] === "`"
											});
										}
										continue;
									}
									break;
								case "InterpolationInJSX":
									if (braces.length === mode.nesting) {
										stack.pop();
										lastIndex += 1;
										lastSignificantToken = "}";
										yield ({
											type: "JSXPunctuator",
											value: "}"
										});
										continue;
									}
							}
							postfixIncDec = braces.pop();
							nextLastSignificantToken = postfixIncDec ? "?ExpressionBraceEnd" : "}";
							break;
						case "]":
							postfixIncDec = true;
							break;
						case "++":
						case "--":
							nextLastSignificantToken = postfixIncDec ? "?PostfixIncDec" : "?UnaryIncDec";
							break;
						case "<":
							if (jsx && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
								stack.push({tag: "JSXTag"});
								lastIndex += 1;
								lastSignificantToken = "<";
								yield ({
									type: "JSXPunctuator",
									value: punctuator
								});
								continue;
							}
							postfixIncDec = false;
							break;
						default:
							postfixIncDec = false;
					}
					lastIndex = nextLastIndex;
					lastSignificantToken = nextLastSignificantToken;
					yield ({
						type: "Punctuator",
						value: punctuator
					});
					continue;
				}
				Identifier.lastIndex = lastIndex;
				if (match = Identifier.exec(input)) {
					lastIndex = Identifier.lastIndex;
					if (lastSignificantToken === "." || lastSignificantToken === "?.") {
						// A property name, such as `a.default`, ends an expression even if
						// it is a keyword.
						nextLastSignificantToken = "?PropertyName";
						postfixIncDec = true;
					} else if (lastSignificantToken === "break" || lastSignificantToken === "continue") {
						// The label in `break label` works like `break` alone: A new
						// statement starts after a line terminator.
						nextLastSignificantToken = lastSignificantToken;
						postfixIncDec = true;
					} else {
						nextLastSignificantToken = match[0];
						switch (match[0]) {
							case "for":
							case "if":
							case "while":
							case "with":
								nextLastSignificantToken = "?NonExpressionParenKeyword";
								break;
							case "await":
								// `for await (` works like `for (`.
								if (lastSignificantToken === "?NonExpressionParenKeyword") {
									nextLastSignificantToken = "?NonExpressionParenKeyword";
								}
						}
						postfixIncDec = !KeywordsWithExpressionAfter.test(match[0]);
					}
					lastSignificantToken = nextLastSignificantToken;
					yield ({
						type: match[1] === "#" ? "PrivateIdentifier" : "IdentifierName",
						value: match[0]
					});
					continue;
				}
				StringLiteral.lastIndex = lastIndex;
				if (match = StringLiteral.exec(input)) {
					lastIndex = StringLiteral.lastIndex;
					lastSignificantToken = match[0];
					postfixIncDec = true;
					yield ({
						type: "StringLiteral",
						value: match[0],
						closed: match[2] !== void 0
					});
					continue;
				}
				NumericLiteral.lastIndex = lastIndex;
				if (match = NumericLiteral.exec(input)) {
					lastIndex = NumericLiteral.lastIndex;
					lastSignificantToken = match[0];
					postfixIncDec = true;
					yield ({
						type: "NumericLiteral",
						value: match[0]
					});
					continue;
				}
				Template.lastIndex = lastIndex;
				if (match = Template.exec(input)) {
					lastIndex = Template.lastIndex;
					lastSignificantToken = match[0];
					if (match[1] === "${") {
						lastSignificantToken = "?InterpolationInTemplate";
						stack.push({
							tag: "InterpolationInTemplate",
							nesting: braces.length
						});
						postfixIncDec = false;
						yield ({
							type: "TemplateHead",
							value: match[0]
						});
					} else {
						postfixIncDec = true;
						yield ({
							type: "NoSubstitutionTemplate",
							value: match[0],
							closed: match[1] === "`"
						});
					}
					continue;
				}
				break;
			case "JSXTag":
			case "JSXTagEnd":
				JSXPunctuator.lastIndex = lastIndex;
				if (match = JSXPunctuator.exec(input)) {
					lastIndex = JSXPunctuator.lastIndex;
					nextLastSignificantToken = match[0];
					switch (match[0]) {
						case "<":
							stack.push({tag: "JSXTag"});
							break;
						case ">":
							stack.pop();
							if (lastSignificantToken === "/" || mode.tag === "JSXTagEnd") {
								nextLastSignificantToken = "?JSX";
								postfixIncDec = true;
							} else {
								stack.push({tag: "JSXChildren"});
							}
							break;
						case "{":
							stack.push({
								tag: "InterpolationInJSX",
								nesting: braces.length
							});
							nextLastSignificantToken = "?InterpolationInJSX";
							postfixIncDec = false;
							break;
						case "/":
							if (lastSignificantToken === "<") {
								stack.pop();
								if (stack[stack.length - 1].tag === "JSXChildren") {
									stack.pop();
								}
								stack.push({tag: "JSXTagEnd"});
							}
					}
					lastSignificantToken = nextLastSignificantToken;
					yield ({
						type: "JSXPunctuator",
						value: match[0]
					});
					continue;
				}
				JSXIdentifier.lastIndex = lastIndex;
				if (match = JSXIdentifier.exec(input)) {
					lastIndex = JSXIdentifier.lastIndex;
					lastSignificantToken = match[0];
					yield ({
						type: "JSXIdentifier",
						value: match[0]
					});
					continue;
				}
				JSXString.lastIndex = lastIndex;
				if (match = JSXString.exec(input)) {
					lastIndex = JSXString.lastIndex;
					lastSignificantToken = match[0];
					yield ({
						type: "JSXString",
						value: match[0],
						closed: match[2] !== void 0
					});
					continue;
				}
				break;
			case "JSXChildren":
				JSXText.lastIndex = lastIndex;
				if (match = JSXText.exec(input)) {
					lastIndex = JSXText.lastIndex;
					lastSignificantToken = match[0];
					yield ({
						type: "JSXText",
						value: match[0]
					});
					continue;
				}
				switch (input[lastIndex]) {
					case "<":
						stack.push({tag: "JSXTag"});
						lastIndex++;
						lastSignificantToken = "<";
						yield ({
							type: "JSXPunctuator",
							value: "<"
						});
						continue;
					case "{":
						stack.push({
							tag: "InterpolationInJSX",
							nesting: braces.length
						});
						lastIndex++;
						lastSignificantToken = "?InterpolationInJSX";
						postfixIncDec = false;
						yield ({
							type: "JSXPunctuator",
							value: "{"
						});
						continue;
				}
		}
		WhiteSpace.lastIndex = lastIndex;
		if (match = WhiteSpace.exec(input)) {
			lastIndex = WhiteSpace.lastIndex;
			yield ({
				type: "WhiteSpace",
				value: match[0]
			});
			continue;
		}
		LineTerminatorSequence.lastIndex = lastIndex;
		if (match = LineTerminatorSequence.exec(input)) {
			lastIndex = LineTerminatorSequence.lastIndex;
			postfixIncDec = false;
			if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) {
				lastSignificantToken = "?NoLineTerminatorHere";
			}
			yield ({
				type: "LineTerminatorSequence",
				value: match[0]
			});
			continue;
		}
		MultiLineComment.lastIndex = lastIndex;
		if (match = MultiLineComment.exec(input)) {
			lastIndex = MultiLineComment.lastIndex;
			if (Newline.test(match[0])) {
				postfixIncDec = false;
				if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) {
					lastSignificantToken = "?NoLineTerminatorHere";
				}
			}
			yield ({
				type: "MultiLineComment",
				value: match[0],
				closed: match[1] !== void 0
			});
			continue;
		}
		SingleLineComment.lastIndex = lastIndex;
		if (match = SingleLineComment.exec(input)) {
			lastIndex = SingleLineComment.lastIndex;
			postfixIncDec = false;
			yield ({
				type: "SingleLineComment",
				value: match[0]
			});
			continue;
		}
		firstCodePoint = String.fromCodePoint(input.codePointAt(lastIndex));
		lastIndex += firstCodePoint.length;
		lastSignificantToken = firstCodePoint;
		postfixIncDec = false;
		yield ({
			type: mode.tag.startsWith("JSX") ? "JSXInvalid" : "Invalid",
			value: firstCodePoint
		});
	}
	return void 0;
};
/* harmony default export */ const js_tokens = (jsTokens);

// EXTERNAL MODULE: ./src/formats/escapes.ts
var escapes = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/usage/scanners/script/lexer.ts


/** The mark between two variables of a template string. */
const NEXT_VARIABLE = '${';
const UNSEEN = new Set(['WhiteSpace', 'SingleLineComment', 'MultiLineComment', 'JSXText']);
/** The lexer would take the `<` of `<T,>(x) => x` for a tag, and the rest of the file for its text. */
const TYPE_PARAMETERS = /(?<=(?:[=:(,{;]|async)\s{0,20})<(?=(?:const )?[A-Z]\w{0,40}(?:,|>\(| extends | = ))/g;
/** It would also take the `>` of `<List<Row> rows={rows} />` for the end of the tag. */
const TYPE_ARGUMENTS = /(?<=<[A-Z][\w.]{0,60})<(?:[^<>]|<[^<>]{0,80}>){1,120}>(?=\s+[\w{/>]|\/?>(?![;,()=>]| [={|]))/g;
function scriptTokens(text, start, jsx) {
    const tokens = [];
    const openTemplates = [];
    let offset = start;
    let startsLine = false;
    const isInTrans = transTestOf(text);
    const add = (kind, value, more) => {
        tokens.push({ kind, text: value, offset, ...more });
        startsLine = false;
    };
    for (const { type, value } of jsx ? js_tokens(withoutGenerics(text), { jsx }) : js_tokens(text)) {
        if (type === 'LineTerminatorSequence')
            startsLine = true;
        else if (type === 'IdentifierName')
            add('name', value, { startsLine });
        else if (type === 'JSXIdentifier')
            add('name', value);
        else if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate')
            add('string', unescaped(value.slice(1, -1)));
        else if (type === 'JSXString')
            add('string', value.slice(1, -1));
        else if (type === 'JSXText' && isInTrans(offset - start)) {
            const indent = value.length - value.trimStart().length;
            if (indent < value.length)
                add('string', joinedLines(value), { offset: offset + indent });
        }
        else if (type === 'TemplateHead') {
            const rest = [];
            openTemplates.push(rest);
            add('head', unescaped(value.slice(1, -2)), { rest });
            add('mark', '(');
        }
        else if (type === 'TemplateMiddle') {
            openTemplates.at(-1)?.push(unescaped(value.slice(1, -2)));
            add('mark', NEXT_VARIABLE);
        }
        else if (type === 'TemplateTail') {
            openTemplates.pop()?.push(unescaped(value.slice(1, -1)));
            add('mark', ')');
        }
        else if (!UNSEEN.has(type))
            add('mark', value);
        offset += value.length;
    }
    return tokens;
}
/** Tells whether the next tag of `Trans` after an offset closes one. The offsets must rise. */
function transTestOf(text) {
    const tags = /<\/?Trans\b/g;
    let next;
    return (offset) => {
        while (next !== null && (next === undefined || next.index < offset))
            next = tags.exec(text);
        return next?.[0] === '</Trans';
    };
}
function withoutGenerics(text) {
    return text.replace(TYPE_ARGUMENTS, (found) => ' '.repeat(found.length)).replace(TYPE_PARAMETERS, ' ');
}
function joinedLines(jsxText) {
    return jsxText
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .join(' ');
}
function unescaped(raw) {
    return raw.replace(/\\(?:u([\da-fA-F]{4})|u\{((?:10|0?[\da-fA-F])?[\da-fA-F]{1,4})\}|x([\da-fA-F]{2})|\r?\n|([^]))/g, (_, unit, codePoint, byte, letter) => {
        const hex = unit ?? codePoint ?? byte;
        if (hex !== undefined)
            return String.fromCodePoint(parseInt(hex, 16));
        return letter === undefined ? '' : ((0,escapes/* controlFor */.Dt)(letter) ?? letter);
    });
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/texts.ts

/** In tokens. Many names may share one value, which is read anew for each. */
const LONGEST_VALUE = 1000;
const DEEPEST = 20;
const MOST_TEXTS = 50;
const MOST_PARTS = 20;
const LONGEST_TEXT = 2000;
function isWhole({ pieces }) {
    return pieces.length === 1;
}
/** Works out the texts of expressions: through choices, joins, constants and i18next's selectors. */
class Texts {
    #tokens;
    #declarations;
    #ofConstants = new Map();
    constructor(tokens, declarations) {
        this.#tokens = tokens;
        this.#declarations = declarations;
    }
    of(range, depth = 0) {
        const tokens = this.#tokens;
        const [start] = range;
        const first = tokens.all[start];
        if (!first || start >= range[1])
            return [];
        const unknown = [{ pieces: ['', ''], offset: first.offset }];
        if (depth > DEEPEST)
            return unknown;
        const deeper = (part) => this.of(part, depth + 1);
        const selected = this.#selected(range);
        if (selected)
            return [{ pieces: selected, offset: first.offset, isSelected: true }];
        const branches = tokens.split(range, ['?', ':', '??', '||']);
        if (branches.length > 1)
            return branches.filter(([, stop]) => tokens.word(stop) !== '?').flatMap(deeper);
        const [[, end] = range] = tokens.split(range, ['as', 'satisfies']);
        const terms = tokens.split([start, end], ['+']);
        if (terms.length > 1)
            return joined(terms.slice(0, MOST_PARTS).map(deeper), first.offset, terms.length);
        if (tokens.partner(start) === end - 1 && first.text === '(')
            return deeper([start + 1, end - 1]);
        if (tokens.partner(start) === end - 1 && first.text === '[')
            return tokens
                .items(start)
                .flatMap(deeper)
                .map((text) => ({ ...text, isIndirect: true }));
        if (first.kind === 'string')
            return [{ pieces: end === start + 1 ? [first.text] : [first.text, ''], offset: first.offset }];
        if (first.kind === 'head')
            return this.#ofTemplate([start, end], depth);
        const declaration = end === start + 1 ? this.#declarations.of(start) : undefined;
        const texts = declaration ? this.#ofConstant(declaration, depth) : [];
        return texts.length > 0 ? texts.map((text) => ({ ...text, offset: first.offset })) : unknown;
    }
    /** The texts of an expression, if all are known in full. */
    wholeOf(range) {
        const texts = this.of(range);
        return texts.every(isWhole) ? texts.flatMap(({ pieces }) => pieces) : undefined;
    }
    #ofConstant(declaration, depth) {
        const { kind, value, path } = declaration;
        if (kind !== 'constant' || !value || path.length > 0 || value[1] - value[0] > LONGEST_VALUE)
            return [];
        if (!this.#ofConstants.has(declaration)) {
            // A constant may name itself, and a list of keys may be filled later.
            this.#ofConstants.set(declaration, []);
            const texts = this.#tokens.word(value[0]) === '[' ? [] : this.of(value, depth + 1);
            if (texts.length <= MOST_TEXTS)
                this.#ofConstants.set(declaration, texts);
        }
        return this.#ofConstants.get(declaration) ?? [];
    }
    #ofTemplate([start, end], depth) {
        const { text = '', rest = [], offset = 0 } = this.#tokens.all[start] ?? {};
        const close = this.#tokens.partner(start + 1);
        if (close !== end - 1 || rest.length === 0)
            return [{ pieces: [text, ''], offset }];
        const variables = this.#tokens.split([start + 2, close], [NEXT_VARIABLE]);
        const parts = variables
            .slice(0, MOST_PARTS)
            .flatMap((variable, index) => [
            this.of(variable, depth + 1),
            [{ pieces: [rest[index] ?? ''], offset }],
        ]);
        return joined([[{ pieces: [text], offset }], ...parts], offset, variables.length * 2 + 1);
    }
    /** `($) => $.pier.state[kind]` */
    #selected([start, end]) {
        const tokens = this.#tokens;
        const hasBrackets = tokens.word(start) === '(';
        const arrow = (hasBrackets ? (tokens.partner(start) ?? start) : start) + 1;
        if (tokens.word(arrow) !== '=>' || tokens.word(arrow + 1) !== tokens.word(start + Number(hasBrackets)))
            return undefined;
        const levels = [];
        for (let at = arrow + 2; at < end;) {
            const isIndex = tokens.word(at) === '[';
            const close = isIndex ? (tokens.partner(at) ?? end) : at + 1;
            const [level] = isIndex ? tokens.literals([at + 1, close]) : [tokens.word(close)];
            if (level === undefined || !['.', '?.', '['].includes(tokens.word(at)))
                return [[...levels, ''].join('.'), ''];
            levels.push(level);
            at = close + 1;
        }
        return levels.length > 0 ? [levels.join('.')] : undefined;
    }
}
/** Each way to put the parts together. `count` tells whether more parts follow them. */
function joined(parts, offset, count) {
    const unknown = [{ pieces: ['', ''], offset }];
    let texts = [{ pieces: [''], offset }];
    for (const part of count > parts.length ? [...parts, unknown] : parts) {
        const isUsable = part.length > 0 && part.length * texts.length <= MOST_TEXTS;
        // Two choices may hang on one condition, so that some of the pairs never occur.
        const isIndirect = texts.length > 1 && part.length > 1;
        texts = texts.flatMap((left) => (isUsable ? part : unknown).map((right) => ({
            pieces: concatenated(left.pieces, right.pieces),
            offset,
            isIndirect: isIndirect || [left, right].some((one) => one.isIndirect) || isLastResort(right, part),
        })));
    }
    return texts;
}
/** The empty text of `name || ''` only keeps a type or a program sound. */
function isLastResort(text, choices) {
    return isWhole(text) && text.pieces[0] === '' && !choices.every(isWhole);
}
function concatenated(left, right) {
    const middle = (left.at(-1) ?? '') + (right[0] ?? '');
    const pieces = [...left.slice(0, -1), middle, ...right.slice(1)];
    const isTooLong = middle.length > LONGEST_TEXT || pieces.length > MOST_PARTS;
    return isTooLong ? [pieces[0]?.slice(0, LONGEST_TEXT) ?? '', ''] : pieces;
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/bindings.ts




const UNBOUND = { isUnbound: true };
const VAGUE = { isUnbound: true, isVague: true };
/** As `tCart` and `cartT` are. */
const TRANSLATING_NAME = /^(?:t[A-Z]\w*|(?!use|get|create)[a-z]\w*[a-z]T|tt)$/;
const TRANSLATING_MAKER = /^(?:use|get|create)\w*(?:Translat(?:ions?|or|e)|I18n|Locali[sz]e|T)$/;
/** The objects whose `t` has no namespace or prefix of its own. */
const INSTANCES = /^(?:\$?i18n(?:ext)?(?:Instance)?|global)$/i;
/** The functions that take a key prefix, as those of next-intl and next-international do. */
const PREFIX_MAKERS = /^(?:(?:use|get)(?:Translations|ScopedI18n)|createTranslator)$/;
const NAMESPACE_MAKERS = /^(?:(?:use|get|with)Translation|withNamespaces|useTranslate)$/;
const OWN_MODULE = /^(?:[.~]|@\/)/;
const MOST_NAMESPACES = 100;
const DEEPEST_ALIAS = 10;
/** Follows each translate function of a script to where it was made. */
class Bindings {
    tokens;
    declarations;
    texts;
    /** The namespaces and prefixes that the script names. */
    scopes = new Set();
    /** What the `t` in a component's properties is bound to. */
    #ofProperties;
    #definesT;
    #madeAt = new Map();
    #declared = new Map();
    constructor(tokens) {
        this.tokens = tokens;
        this.declarations = new Declarations(tokens);
        this.texts = new Texts(tokens, this.declarations);
        this.#definesT = definesFunction(tokens, 't');
        for (const at of tokens.all.keys()) {
            const made = tokens.word(at + 1) === '(' ? this.#make(at) : undefined;
            const from = made ? this.declarations.moduleOf(at) : '';
            if (made)
                this.#madeAt.set(at, OWN_MODULE.test(from) ? { ...made, maker: external_node_path_.posix.parse(from).name } : made);
            for (const namespace of made?.namespaces ?? [])
                this.scopes.add(namespace);
            if (made?.prefix?.length === 1)
                this.addScope(made.prefix.join(''));
        }
        const wrappers = [...this.#madeAt].filter(([at]) => tokens.word(at).startsWith('with'));
        this.#ofProperties = wrappers.length === 1 ? (wrappers[0]?.[1] ?? UNBOUND) : UNBOUND;
    }
    addScope(text) {
        if (/^[\w./-]+$/.test(text))
            this.scopes.add(text.replace(/\.$/, ''));
    }
    /** The binding of the name at an index, if it is a translate function. */
    at(index, depth = 0) {
        const { tokens } = this;
        const name = tokens.word(index);
        if (isMember(tokens, index))
            return name === 't' ? this.#ofOwner(index - 2, depth) : undefined;
        const declaration = this.declarations.of(index);
        const followed = declaration && this.#ofDeclaration(declaration, '', depth);
        if (followed)
            return followed;
        if (name !== 't' && declaration?.path.at(-1) !== 't')
            return undefined;
        if (declaration?.kind === 'import') {
            const from = this.declarations.moduleOf(index);
            return INSTANCES.test(from) ? {} : { isUnbound: true, maker: external_node_path_.posix.parse(from).name };
        }
        if (declaration ? isFunction(tokens, declaration) : this.#definesT)
            return VAGUE;
        return this.#ofOwnMaker(declaration) ?? this.#ofProperties;
    }
    /** For a function that is not named `t`, and of which only its name or that of its maker says that it translates. */
    likelyAt(index) {
        const declaration = this.declarations.of(index);
        const made = this.#ofOwnMaker(declaration);
        const isByMaker = declaration?.path.length === 0 && TRANSLATING_MAKER.test(made?.maker ?? '');
        return isByMaker || TRANSLATING_NAME.test(this.tokens.word(index)) ? VAGUE : undefined;
    }
    withNamespace(binding, stated) {
        if (!stated || /^(?:null|undefined)$/.test(this.tokens.word(stated[0])))
            return binding;
        const namespaces = this.texts.wholeOf(stated)?.filter(Boolean);
        if (!namespaces || namespaces.length > MOST_NAMESPACES)
            return { ...binding, namespaces: undefined, isVague: true };
        return namespaces.length > 0 ? { ...binding, namespaces } : binding;
    }
    withPrefix(binding, stated) {
        if (!stated)
            return binding;
        const [text, other] = this.texts.of(stated);
        const pieces = text && !other ? text.pieces : ['', ''];
        if (pieces.length === 1)
            return { ...binding, prefix: pieces[0] ? concatenated(pieces, ['.']) : undefined };
        if (pieces[0])
            return { ...binding, prefix: concatenated(pieces, ['.']) };
        return { ...binding, prefix: undefined, isVague: true, isUnbound: true, hasUnknownPrefix: true };
    }
    /** `const { t } = useShopTexts('cart')` */
    #ofOwnMaker(declaration) {
        const open = declaration && callIn(this.tokens, declaration);
        return open === undefined ? undefined : { isUnbound: true, maker: this.tokens.word(open - 1) };
    }
    #ofOwner(owner, depth) {
        const { tokens } = this;
        const name = tokens.word(owner);
        const declaration = this.declarations.of(owner);
        const followed = name === ')'
            ? this.#madeAt.get((tokens.partner(owner) ?? 0) - 1)
            : declaration && this.#ofDeclaration(declaration, 't', depth);
        if (followed)
            return followed;
        if (name === 'props')
            return this.#ofProperties;
        if (name === 'this' && this.#definesT)
            return VAGUE;
        return INSTANCES.test(name) ? {} : UNBOUND;
    }
    #ofDeclaration(declaration, member, depth) {
        const { kind, value, path } = declaration;
        if (!value || kind === 'import' || depth > DEEPEST_ALIAS)
            return undefined;
        const known = this.#declared.get(declaration) ?? new Map();
        if (!known.has(member)) {
            this.#declared.set(declaration, known.set(member, undefined));
            known.set(member, this.#ofValue(value, member ? [...path, member] : path, depth + 1));
        }
        return known.get(member);
    }
    /** The binding of the member that `path` picks from an expression. */
    #ofValue([first, last], path, depth) {
        const { tokens } = this;
        const start = tokens.word(first) === 'await' ? first + 1 : first;
        if (depth > DEEPEST_ALIAS || last - first > LONGEST_VALUE)
            return undefined;
        const forwarded = path.length === 0 ? forwardedTo(tokens, [start, last]) : undefined;
        if (forwarded !== undefined)
            return this.at(forwarded, depth);
        if (tokens.word(start) === '(' && tokens.partner(start) === last - 1)
            return this.#ofValue([start + 1, last - 1], path, depth + 1);
        if (tokens.all[start]?.kind !== 'name')
            return undefined;
        let name = start;
        while (name + 2 < last && isMember(tokens, name + 2))
            name += 2;
        const word = tokens.word(name);
        const endsAt = (at) => at >= last || tokens.word(at) === 'as';
        if (endsAt(name + 1)) {
            if (path.length === 0)
                return this.at(name, depth);
            return path.join() === 't' && INSTANCES.test(word) ? {} : undefined;
        }
        const close = tokens.word(name + 1) === '(' ? tokens.partner(name + 1) : undefined;
        if (close === undefined)
            return undefined;
        const made = this.#madeAt.get(name);
        if (made) {
            const taken = isMember(tokens, close + 2) ? [tokens.word(close + 2), ...path] : path;
            return ['', 't', '0', 'tc', 'tm'].includes(taken.join()) ? made : undefined;
        }
        if (word === 'bind' && path.length === 0)
            return this.at(name - 2, depth);
        if (word === 'use')
            return this.#ofValue([name + 2, close], path, depth + 1);
        if (word !== 'all' || tokens.word(name + 2) !== '[')
            return undefined;
        const items = tokens.items(name + 2);
        const item = items.some(([at]) => tokens.word(at) === '...') ? undefined : items[Number(path[0])];
        return item && this.#ofValue(item, path.slice(1), depth + 1);
    }
    #make(at) {
        const { tokens } = this;
        const name = tokens.word(at);
        if (!/^(?:use|get|with|create)[EFINST]/.test(name) || tokens.word(at - 1) === 'function')
            return undefined;
        const items = tokens.items(at + 1);
        const [first, second, third] = items;
        if (name === 'getFixedT')
            return this.withPrefix(this.withNamespace({}, second), third);
        if (/^(?:use|get)Extracted$/.test(name))
            return { isVague: true };
        if (name === 'useI18n')
            return this.#ofVueComposer(first);
        if (PREFIX_MAKERS.test(name) && !second) {
            if (!first || tokens.word(first[0]) !== '{')
                return this.withPrefix({}, first);
            const isSpread = tokens.items(first[0]).some(([start]) => tokens.word(start) === '...');
            return this.withPrefix(isSpread ? UNBOUND : {}, this.option(first, 'namespace'));
        }
        if (NAMESPACE_MAKERS.test(name) && (!second || tokens.word(second[0]) === '{'))
            return this.withPrefix(this.withNamespace({}, first), this.option(second, 'keyPrefix'));
        if (!PREFIX_MAKERS.test(name) && !NAMESPACE_MAKERS.test(name))
            return undefined;
        // A project's own function of that name, such as `useTranslation(language, 'cart')`.
        for (const text of items.flatMap((item) => tokens.literals(item)))
            this.addScope(text);
        return { isUnbound: true, isVague: items.every((item) => tokens.literals(item).length === 0) };
    }
    #ofVueComposer(options) {
        if (!options)
            return {};
        if (this.tokens.word(options[0]) === '{')
            return { isVague: ['messages', 'sharedMessages'].some((name) => this.option(options, name)) };
        for (const text of this.tokens.literals(options))
            this.addScope(text);
        return UNBOUND;
    }
    /** The value of a member of an object literal, also where `{ name }` stands for `{ name: name }`. */
    option(object, name) {
        const value = this.tokens.property(object, name);
        return value && value[0] === value[1] ? [value[0] - 1, value[0]] : value;
    }
}

// EXTERNAL MODULE: ./src/usage/matching/patterns.ts
var patterns = __webpack_require__(29960);
;// CONCATENATED MODULE: ./src/usage/scanners/script/bound-uses.ts


/** The use of a key by a function with that binding. An empty text names no key. */
function boundUses(texts, binding) {
    const { namespaces, prefix = [''], isVague, isUnbound, hasUnknownPrefix, maker } = binding;
    return texts
        .filter((text) => !isWhole(text) || text.pieces[0] !== '')
        .map(({ pieces, offset, isIndirect, isSelected }) => {
        const [path = '', ...rest] = concatenated(prefix, pieces);
        // i18next takes the first level of a selector for a namespace, if it is one of several that are bound.
        const selected = isSelected
            ? namespaces?.slice(1).find((one) => path.startsWith(`${one}.`))
            : undefined;
        const key = selected === undefined ? path : path.slice(selected.length + 1);
        const pattern = patternOf(hasUnknownPrefix ? concatenated(['', '.'], pieces) : [key, ...rest]);
        return {
            key,
            offset,
            isPrefix: rest.length > 0,
            namespaces: selected === undefined ? namespaces : [selected],
            ...(pattern !== undefined && { pattern }),
            ...(key === '' && rest.join('') === '.' && { joinsLevels: true }),
            ...(isUnbound && { isUnbound }),
            ...(maker !== undefined && { maker }),
            ...((isVague === true || isIndirect === true) && { isOptional: true }),
        };
    });
}
/** For a key whose start is unknown, if more than separators is written out. */
function patternOf([start, ...rest]) {
    if (start !== '' || !/[a-z\d]/i.test(rest.join('')))
        return undefined;
    // What stands before a colon is a namespace, which is no part of the key.
    return ['', ...rest].join(patterns/* GAP */.Rd).replace(/^\*:/, '');
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/passes.ts
/** The options that hold the arguments: those of i18next, svelte-i18n, vue-i18n and nestjs-i18n. */
const HOLDERS = ['replace', 'values', 'named', 'args'];
/** With these, i18next fills a message in other ways, or returns more than one. */
const OTHER_WAYS = [
    'postProcess',
    'sprintf',
    'returnObjects',
    'defaultVariables',
    'skipInterpolation',
    'prefix',
];
const VALUES_NAME = /(?:values|params|args|options|data)$/i;
/** The members of an object literal, or the places of a list. Nothing if not all are written out. */
function namesIn(tokens, [start, end]) {
    const opener = tokens.word(start);
    if ((opener !== '{' && opener !== '[') || tokens.partner(start) !== end - 1)
        return undefined;
    const members = tokens.items(start).filter(([first, stop]) => first < stop);
    if (members.some(([first]) => tokens.word(first) === '...'))
        return undefined;
    if (opener === '[')
        return members.map((_, index) => String(index));
    const isPlain = ([first, stop]) => stop === first + 1 || [':', '('].includes(tokens.word(first + 1));
    if (!members.every(isPlain) || members.some(([first]) => tokens.word(first) === '['))
        return undefined;
    return members.map(([first]) => tokens.all[first]?.text ?? '');
}
/** What the arguments after the key pass to the message. */
function passedBy(tokens, items) {
    return allOf(items.filter(([start, end]) => start < end).map((item) => passedByOne(tokens, item)));
}
/** `tc` takes a number first. Since vue-i18n 9 it may take the values in its place, also as a variable. */
function passedWithNumber(tokens, items) {
    const [first, second] = items;
    const opener = first ? tokens.word(first[0]) : '';
    const mayBeValues = first && !second && VALUES_NAME.test(tokens.word(first[1] - 1));
    const hasNumber = opener !== '{' && opener !== '[' && !mayBeValues;
    return allOf([['count', 'n'], passedBy(tokens, items.slice(Number(hasNumber)))]);
}
function allOf(parts) {
    return parts.includes(undefined) ? undefined : [...new Set(parts.flatMap((names) => names ?? []))];
}
function passedByOne(tokens, item) {
    const [start, end] = item;
    const first = tokens.all[start];
    if (first?.kind === 'head' || (first?.kind === 'string' && end === start + 1))
        return [];
    // vue-i18n gives a number both names.
    if (end === start + 1 && /^\d/.test(tokens.word(start)))
        return ['count', 'n'];
    const names = namesIn(tokens, item);
    const interpolation = tokens.property(item, 'interpolation');
    const settings = allOf([names, interpolation ? namesIn(tokens, interpolation) : []]);
    const isOtherWay = (name) => OTHER_WAYS.includes(name) && (name !== 'prefix' || interpolation);
    if (!settings || settings.some(isOtherWay))
        return undefined;
    const holders = HOLDERS.map((name) => tokens.property(item, name));
    return allOf([names, ...holders.map((holder) => (holder ? namesIn(tokens, holder) : []))]);
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/calls.ts





const BY_NAME = new Map([
    ['$t', 'fill'],
    ['$_', 'fill'],
    ['$format', 'fill'],
    ['tc', 'count'],
    ['$tc', 'count'],
    ['$tm', 'raw'],
    ['$json', 'raw'],
    ['te', 'test'],
    ['$te', 'test'],
]);
/** next-intl's variants of `t`. */
const METHODS = new Map([
    ['rich', 'fill'],
    ['markup', 'fill'],
    ['raw', 'raw'],
    ['has', 'test'],
]);
/** Those of ngx-translate and Transloco. */
const SERVICES = new Set(['TranslateService', 'TranslocoService']);
const SERVICE_NAME = /^[_#]?(?:translate|transloco)(?:Service)?$/;
const SERVICE_METHOD = /^(?:instant|get|stream|getStreamOnTranslationChange|(?:selectT|t)ranslate(?:Object)?)$/;
const ANGULAR_FUNCTION = /^(?:_|marker|translate(?:Object)?(?:Signal)?)$/;
const ANGULAR_MODULE = /ngx-translate|transloco/;
/** Functions of these names mostly take a key, but may do anything with it. */
const USUAL_WRAPPER = /^(?:translate|trans|tr|_t|__|i18n|localize)$/;
const OTHER_LIBRARY = /^(?:intl|i18n)\.(?:get|getHTML|getMessage|translate|_{1,2})$/i;
const SVELTE_STORE = /^(?:_|t|format)$/;
/** i18next's, FormatJS's, svelte-i18n's, and Polyglot's. */
const DEFAULT_OPTION = /^(?:defaultValue(?:_\w+)?|defaultMessage|default|_)$/;
const LONGEST_TYPE_ARGUMENTS = 20;
function callUses(bindings, functions) {
    const { tokens } = bindings;
    const services = serviceNames(tokens);
    const tested = new Set();
    // `t(key) === key` is a test too.
    const compared = new Set(tokens.all.flatMap(({ kind, text }, at) => kind === 'name' && /^[!=]==?$/.test(tokens.word(at - 1)) ? text : []));
    const uses = tokens.all.flatMap(({ kind }, at) => {
        if (kind !== 'name' || tokens.word(at - 1) === 'function')
            return [];
        const method = isMember(tokens, at + 2) ? METHODS.get(tokens.word(at + 2)) : undefined;
        const open = openingAfter(tokens, method ? at + 2 : at);
        const callee = open === undefined ? undefined : calleeAt(bindings, at, services, functions);
        if (open === undefined || !callee || isSignature(tokens, open))
            return [];
        const found = usesOfCall(bindings, open, { ...callee, kind: method ?? callee.kind });
        const isCompared = tokens.word(open + 2) === ')' && compared.has(tokens.word(open + 1));
        if ((method ?? callee.kind) === 'test' || isCompared)
            for (const { key } of found)
                tested.add(key);
        return found;
    });
    return uses.map((use) => (tested.has(use.key) && !use.isPrefix ? { ...use, isOptional: true } : use));
}
/** The bracket of `t(`, `t?.(`, `t<Type>(`, or the second one of `get(t)(`. */
function openingAfter(tokens, name) {
    let at = name + 1;
    if (tokens.word(at) === '?.' || (tokens.word(at) === ')' && tokens.word(name - 2) === 'get'))
        at++;
    else if (tokens.word(at) === '<') {
        while (at < name + LONGEST_TYPE_ARGUMENTS && !['>', ';', '(', ')', '&&'].includes(tokens.word(at)))
            at++;
        if (tokens.word(at++) !== '>')
            return undefined;
    }
    return tokens.word(at) === '(' ? at : undefined;
}
/** `t(key: string)` in a class or type declares the function. */
function isSignature(tokens, open) {
    return tokens.all[open + 1]?.kind === 'name' && tokens.word(open + 2) === ':';
}
function calleeAt(bindings, at, services, functions) {
    const { tokens, declarations } = bindings;
    const name = tokens.word(at);
    const binding = bindings.at(at);
    const declaration = declarations.of(at);
    const taken = declaration?.path.at(-1);
    const original = taken ?? name;
    if (binding === VAGUE)
        return { binding, kind: 'raw' };
    // `const tc = useTranslations('common')` is not the `tc` of vue-i18n.
    if (binding)
        return { binding, kind: taken === 'tm' ? 'raw' : (BY_NAME.get(taken ?? '') ?? 'fill') };
    const kind = BY_NAME.get(name) ?? BY_NAME.get(original);
    const isOwn = declaration && (declaration.kind === 'parameter' || taken === undefined);
    if (kind && isOwn && !name.startsWith('$'))
        return { binding: VAGUE, kind: 'raw' };
    if (kind)
        return { binding: {}, kind };
    if ((0,scanners_tokens/* isOneOf */.EK)(tokens, at, ['i18n.exists', 'i18next.exists']))
        return { binding: {}, kind: 'test' };
    if ((0,scanners_tokens/* isOneOf */.EK)(tokens, at, functions))
        return { binding: {}, kind: 'raw' };
    if (USUAL_WRAPPER.test(name) &&
        tokens.word(at - 1) !== '|' &&
        !ANGULAR_MODULE.test(declarations.moduleOf(at)) &&
        !isMember(tokens, at))
        return { binding: VAGUE, kind: 'raw' };
    if (isMember(tokens, at) && OTHER_LIBRARY.test(`${tokens.word(at - 2)}.${name}`))
        return { binding: { isVague: true }, kind: 'raw' };
    if (tokens.word(at + 1) === ')' && SVELTE_STORE.test(name))
        return { binding: {}, kind: 'fill' };
    const owner = isMember(tokens, at) ? tokens.word(at - 2) : '';
    const isService = SERVICE_METHOD.test(name) && (services.has(owner) || SERVICE_NAME.test(owner));
    if (!isService && !(ANGULAR_FUNCTION.test(original) && ANGULAR_MODULE.test(declarations.moduleOf(at)))) {
        const likely = bindings.likelyAt(at);
        return likely && { binding: likely, kind: 'raw' };
    }
    // Transloco takes a scope as the third argument, or from a provider.
    const scope = tokens.items(at + 1)[2];
    for (const text of tokens.literals(scope))
        bindings.addScope(text);
    return {
        binding: scope ? VAGUE : /^(?:select|\w+Signal)/.test(name) ? UNBOUND : {},
        kind: /Object|^_$|^marker$/.test(original) ? 'raw' : 'fill',
    };
}
/** The names in `texts: TranslateService` and `texts = inject(TranslateService)`. */
function serviceNames(tokens) {
    const names = new Set();
    for (const [at, { text }] of tokens.all.entries()) {
        if (!SERVICES.has(text))
            continue;
        if (tokens.word(at - 1) === ':')
            names.add(tokens.word(at - 2));
        if (tokens.word(at - 2) === 'inject' && tokens.word(at - 3) === '=')
            names.add(tokens.word(at - 4));
    }
    return names;
}
function usesOfCall(bindings, open, { binding, kind }) {
    const { tokens, texts } = bindings;
    const [first, ...rest] = tokens.items(open);
    if (!first)
        return [];
    // svelte-i18n also takes the key and the options as one object, and FormatJS takes a descriptor.
    const id = bindings.option(first, 'id');
    const options = id ? [first, ...rest] : rest;
    const option = (name) => options.map((item) => bindings.option(item, name)).find(Boolean);
    const own = bindings.withPrefix(bindings.withNamespace(binding, option('ns')), option('keyPrefix'));
    const isOptional = kind === 'test' || (kind !== 'count' && hasDefault(bindings, options));
    const keys = texts.of(id ?? first);
    // The condition that chose among the texts of a constant may choose the call as well.
    const isChosenElsewhere = keys.length > 1 && first[1] === first[0] + 1;
    const isFilled = (kind === 'fill' || kind === 'count') && !isFilledLater(tokens, open) && !isChosenElsewhere;
    const passes = kind === 'count' ? passedWithNumber(tokens, options) : passedBy(tokens, options);
    const uses = boundUses(keys, own).map((use) => ({
        ...use,
        ...(isOptional && { isOptional }),
        ...(isFilled && passes && { passes }),
    }));
    const all = option('ns') ? uses.flatMap(withWholeNamespaces) : uses;
    return option('context') ? withContexts(all) : all;
}
/** A call that names a namespace for a variable key picks from it as from a table: `t(label, { ns: 'objects' })`. */
function withWholeNamespaces(use) {
    const isVariable = use.isPrefix === true && use.key === '' && use.pattern === undefined;
    return [use, ...((isVariable && use.namespaces) || []).map((name) => ({ ...use, key: `${name}:` }))];
}
/** With a context, i18next looks for `friend_male` before `friend`. */
function withContexts(uses) {
    return uses.flatMap((use) => use.isPrefix
        ? use
        : [
            { ...use, isOptional: true },
            { ...use, key: `${use.key}_`, isPrefix: true },
        ]);
}
/** What is not written out may be a default as well as the options, and only its name can tell. */
function hasDefault({ tokens, texts }, options) {
    return options.some(([start, end]) => {
        if (tokens.word(start) === '{')
            return tokens.items(start).some(([member]) => DEFAULT_OPTION.test(tokens.all[member]?.text ?? ''));
        if (tokens.word(start) === '[')
            return false;
        const isText = ({ pieces }) => pieces.length !== 2 || pieces.join('') !== '';
        if (tokens.all[start]?.kind === 'head' || texts.of([start, end]).some(isText))
            return true;
        return /^\$?t$/.test(tokens.word(start)) || /default|fallback/i.test(tokens.word(end - 1));
    });
}
/** `t('a').replace('{{name}}', name)`, `<Trans defaults={t('a')} values={values}>` */
function isFilledLater(tokens, open) {
    const close = tokens.partner(open) ?? open;
    if (isMember(tokens, close + 2) && /^(?:replace|replaceAll|split)$/.test(tokens.word(close + 2)))
        return true;
    return (/^(?:defaults|i18nKey)$/.test(tokens.word(open - 4)) ||
        tokens.word(open - (isMember(tokens, open - 1) ? 5 : 3)) === 'defaultValue' ||
        (tokens.word(close + 2) === '<' && tokens.word(close + 4) === 'Trans'));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/usage/scanners/script/descriptors.ts
// FormatJS names a message by a descriptor: `{ id, defaultMessage, description }`, as an object or as attributes.




const FORMATS = /^format(?:HTML)?Message$/;
const ELEMENTS = /^Formatted(?:HTML)?Message$/;
const GENERATED_ID_LENGTH = 6;
function descriptorUses(bindings, tags) {
    const { tokens } = bindings;
    const seen = new Set();
    const ofObject = (object, passes) => {
        seen.add(object[0]);
        if (tokens.word(object[0]) !== '{')
            return boundUses(bindings.texts.of(object), { isVague: true });
        const isSpread = namesIn(tokens, object) === undefined;
        return usesOf(bindings, (name) => bindings.option(object, name), passes, isSpread);
    };
    const inCode = tokens.all.flatMap((_, at) => {
        const word = tokens.word(at);
        if (word === '{' && !seen.has(at)) {
            const object = [at, (tokens.partner(at) ?? at) + 1];
            return tokens.literals(tokens.property(object, 'defaultMessage')).length > 0 ? ofObject(object) : [];
        }
        if (tokens.word(at + 1) !== '(' || tokens.word(at - 1) === 'function')
            return [];
        if (!FORMATS.test(word) && !/^defineMessages?$/.test(word))
            return [];
        const [first, second] = tokens.items(at + 1);
        if (!first)
            return [];
        if (FORMATS.test(word))
            return ofObject(first, second ? namesIn(tokens, second) : []);
        if (word === 'defineMessage')
            return ofObject(first);
        const [prefix] = tokens.literals(first);
        return tokens.items((second ?? first)[0]).flatMap(([start, end]) => {
            const name = tokens.all[start];
            if (!name || tokens.word(start + 1) !== ':')
                return [];
            if (tokens.property([start + 2, end], 'id'))
                return ofObject([start + 2, end]);
            // A build plugin makes the id from the file's path and this name.
            const pattern = `${patterns/* GAP */.Rd}.${name.text}`;
            const key = prefix === undefined ? name.text : `${prefix}.${name.text}`;
            return [{ key, offset: name.offset, isOptional: true, ...(prefix === undefined && { pattern }) }];
        });
    });
    const inElements = tags
        .filter(({ name }) => ELEMENTS.test(name))
        .flatMap(({ attributes, hasSpread }) => {
        const values = attributes.get('values');
        const passes = values ? namesIn(tokens, values) : [];
        return usesOf(bindings, (name) => attributes.get(name), hasSpread ? undefined : passes, hasSpread);
    });
    return [...inCode, ...inElements];
}
function usesOf(bindings, member, passes, isSpread) {
    const [id, message] = [member('id'), member('defaultMessage')];
    const uses = id
        ? boundUses(bindings.texts.of(id), { isVague: message !== undefined || isSpread })
        : generatedIdUses(bindings, message, member('description'));
    return uses.map((use) => ({ ...use, ...(passes && { passes }) }));
}
/** Without an id, FormatJS takes the start of a hash, by default as `[sha512:contenthash:base64:6]`. */
function generatedIdUses({ tokens, texts }, message, description) {
    const [text] = (message && texts.wholeOf(message)) ?? [];
    if (!message || text === undefined)
        return [];
    const [note] = (description && texts.wholeOf(description)) ?? [];
    const content = text.trim().replace(/\s+/g, ' ') + (note ? `#${note}` : '');
    const key = (0,external_node_crypto_.createHash)('sha512').update(content).digest('base64').slice(0, GENERATED_ID_LENGTH);
    return [{ key, offset: tokens.all[message[0]]?.offset ?? 0, isPrefix: true, isOptional: true }];
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/elements.ts





const MOST_CHILD_TOKENS = 300;
const ENTITY = /&#?\w{2,8};/;
function tagsIn(tokens) {
    return tokens.all.flatMap(({ kind, startsLine }, at) => {
        const isInTag = kind === 'name' && startsLine === undefined;
        return isInTag && tokens.word(at - 1) === '<' ? tagAt(tokens, at) : [];
    });
}
function tagAt(tokens, start) {
    const attributes = new Map();
    let hasSpread = false;
    let at = start + 1;
    for (; at < tokens.all.length && !['<', '>'].includes(tokens.word(at)); at++) {
        const close = tokens.word(at) === '{' ? tokens.partner(at) : undefined;
        if (tokens.word(at - 1) === '=')
            attributes.set(tokens.word(at - 2), close === undefined ? [at, at + 1] : [at + 1, close]);
        else
            hasSpread ||= close !== undefined;
        at = close ?? at;
    }
    const children = tokens.word(at - 1) === '/' ? undefined : at + 1;
    return { name: tokens.word(start), attributes, hasSpread, children };
}
/** `<Trans i18nKey="title" ns="cart" t={t}>`, and the components of a project that take a key in the same way. */
function elementUses(bindings, tag, isLingui) {
    const { tokens, texts } = bindings;
    const { name, attributes, hasSpread, children } = tag;
    const isTrans = name === 'Trans';
    for (const text of tokens.literals(attributes.get('ns')))
        bindings.addScope(text);
    const stated = attributes.get('i18nKey') ?? attributes.get('keypath') ?? attributes.get('keyName');
    const key = stated ?? (isTrans && !isLingui ? onlyChild(tokens, children) : undefined);
    if (!key)
        return isTrans && !isLingui ? usesOfChildren(tokens, children) : [];
    const t = attributes.get('t');
    const inherited = t ? (bindings.at(t[1] - 1) ?? UNBOUND) : isTrans && !hasSpread ? {} : UNBOUND;
    const options = attributes.get('tOptions');
    const binding = bindings.withNamespace(inherited, attributes.get('ns') ?? bindings.option(options, 'ns'));
    const passes = isTrans && !hasSpread ? passedByTrans(tokens, tag) : undefined;
    const hasDefault = ['defaults', 'defaultValue', 'keyName'].some((one) => attributes.has(one)) ||
        (stated !== undefined && children !== undefined && tokens.word(children + 1) !== '/') ||
        bindings.option(options, 'defaultValue') !== undefined;
    // A key that is a sentence is its own default.
    const isSentence = (use) => !stated && !/^[a-z\d]+[._][\w.-]+$/i.test(use.key);
    const uses = boundUses(texts.of(key), binding).map((use) => ({
        ...use,
        ...((hasDefault || isSentence(use)) && { isOptional: true }),
        ...(passes && { passes }),
    }));
    const hasContext = attributes.has('context') ||
        [options, attributes.get('values')].some((one) => bindings.option(one, 'context'));
    return hasContext ? withContexts(uses) : uses;
}
/** Without `i18nKey`, the text of a `<Trans>` is its key. */
function onlyChild(tokens, start) {
    if (start === undefined)
        return undefined;
    const close = tokens.word(start) === '{' ? tokens.partner(start) : undefined;
    if (tokens.word((close ?? start) + 3) !== 'Trans')
        return undefined;
    if (close === undefined && ENTITY.test(tokens.all[start]?.text ?? ''))
        return undefined;
    return close === undefined ? [start, start + 1] : [start + 1, close];
}
/** The key of `Go to <Link>the list</Link>` has its texts, and between them tags whose names the program's options choose. */
function usesOfChildren(tokens, start) {
    if (start === undefined)
        return [];
    const texts = [];
    for (let at = start; at < start + MOST_CHILD_TOKENS && tokens.word(at) !== 'Trans'; at = tokens.after(at)) {
        const token = tokens.all[at];
        if (token?.kind === 'string' && tokens.word(at - 1) !== '=')
            texts.push(...token.text.split(ENTITY));
    }
    const pattern = ['', ...texts, ''].join(patterns/* GAP */.Rd);
    return texts.length === 0
        ? []
        : [{ key: '', offset: tokens.all[start]?.offset ?? 0, isPrefix: true, pattern }];
}
function passedByTrans(tokens, { attributes, children }) {
    const objects = ['values', 'tOptions']
        .map((name) => attributes.get(name))
        .filter((one) => one !== undefined);
    return allOf([
        passedBy(tokens, objects),
        ['count', 'context'].filter((name) => attributes.has(name)),
        children === undefined ? [] : passedByChildren(tokens, children),
    ]);
}
/** `Hello <b>{{ name }}</b>` */
function passedByChildren(tokens, start) {
    const parts = [];
    for (let at = start; at < start + MOST_CHILD_TOKENS; at++) {
        if (tokens.word(at) === 'Trans' && tokens.word(at - 1) === '/')
            return allOf(parts);
        const close = tokens.word(at) === '{' ? tokens.partner(at) : undefined;
        if (close === undefined)
            continue;
        const isText = close === at + 1 || tokens.literals([at + 1, close]).length > 0;
        if (tokens.word(at - 1) !== '=' && !isText)
            parts.push(namesIn(tokens, [at + 1, close]));
        at = close;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/loose-keys.ts




/** A word and a separator, as in `state.`, `error_` and `errors.http`. */
const START_OF_KEY = /^[a-z][\w-]{1,99}[.:_-][\w.:-]{0,200}$/i;
/** The template strings that start as a key does, outside the calls that are in `named`. */
function looseUses({ tokens, texts }, named) {
    const seen = new Set(named.map(({ offset }) => offset));
    return tokens.all.flatMap(({ kind, offset }, at) => {
        if (kind !== 'head' || seen.has(offset))
            return [];
        const built = texts
            .of([at, (tokens.partner(at + 1) ?? at) + 1])
            .filter(({ pieces }) => START_OF_KEY.test(pieces[0] ?? '') && !/[\s/]/.test(pieces.join('')));
        return boundUses(built, { isVague: built.some(isWhole) });
    });
}
/** next-intl hands out all texts as an object: `const messages = useMessages()`, then `messages.errors[code]`. */
function memberUses({ tokens, declarations }) {
    return tokens.all.flatMap(({ offset }, at) => {
        const declaration = declarations.of(at);
        const open = declaration && callIn(tokens, declaration);
        if (open === undefined || !/^(?:use|get)Messages$/.test(tokens.word(open - 1)))
            return [];
        const levels = [...(declaration?.path ?? [])];
        for (let next = at + 2; isMember(tokens, next) && tokens.word(next + 1) !== '('; next += 2)
            levels.push(tokens.word(next));
        return levels.length === 0 ? [] : { key: levels.join('.'), offset, isOptional: true };
    });
}
/** The names of members, in a file that lists an object's names. Any of them may become a key. */
function listedMembers(tokens) {
    const isListing = (at) => (tokens.word(at) === 'Object' && /^(?:keys|entries)$/.test(tokens.word(at + 2))) ||
        (tokens.word(at) === 'for' && tokens.word(at + 4) === 'in');
    if (!tokens.all.some((_, at) => isListing(at)))
        return [];
    return tokens.all
        .filter(({ kind }, at) => kind === 'name' && tokens.word(at + 1) === ':' && /^[{,]$/.test(tokens.word(at - 1)))
        .map(({ text }) => text);
}
/** A call with `` `${group}.${name}` `` may take any word of its file for the group. */
function possibleGroups(tokens, named) {
    const open = new Set(named.filter(({ key }) => key === '').map(({ offset }) => offset));
    const separators = tokens.all.flatMap(({ offset, rest = [] }) => open.has(offset) && /^[._]$/.test(rest.join('')) ? rest.join('') : []);
    const words = tokens.all.filter(({ kind, text }) => kind === 'string' && /^[\w-]+$/.test(text));
    return [...new Set(separators)].flatMap((separator) => words.map(({ text }) => text + separator));
}

;// CONCATENATED MODULE: ./src/usage/scanners/script/index.ts







const scanPlainScript = (text, { path, functions }) => scanScriptTokens(new scanners_tokens/* PairedTokens */.Mm(scriptTokens(text, 0, !/\.[cm]?ts$/.test(path))), functions);
function scanScriptTokens(tokens, functions) {
    const bindings = new Bindings(tokens);
    const tags = tagsIn(tokens);
    const isLingui = tokens.all.some(({ text }) => text.startsWith('@lingui/'));
    const named = [
        ...callUses(bindings, functions),
        ...tags.flatMap((tag) => elementUses(bindings, tag, isLingui)),
        ...descriptorUses(bindings, tags),
    ];
    const uses = [...named, ...looseUses(bindings, named), ...memberUses(bindings)].sort((a, b) => a.offset - b.offset);
    // A function of the file may put such a prefix before the keys that it is given.
    for (const { key, isPrefix } of named)
        if (isPrefix && key.endsWith('.'))
            bindings.addScope(key);
    const { literals = [] } = (0,scanners_tokens/* scanOf */.r3)(tokens, uses);
    return {
        uses,
        literals: [...literals, ...listedMembers(tokens), ...possibleGroups(tokens, named)],
        scopes: [...bindings.scopes],
    };
}

// EXTERNAL MODULE: ./src/formats/spans.ts
var spans = __webpack_require__(22741);
;// CONCATENATED MODULE: ./src/usage/scanners/templates/markup.ts


const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const IN_TEXT = /<!--|<\/?[a-zA-Z][^\s/<>{]*|\{|@(?:if|else if|for|switch|case) ?\(|@let /g;
const IN_TAG = /\/?>|\{|([^\s=<>/{"']+)(\s*=\s*["']?)?/g;
const VALUE_ENDS = { '"': /["{]/g, "'": /['{]/g };
const BARE_VALUE_END = /[\s>{]|\/>/g;
/** The elements in the order of the text, after a nameless one that holds them all. It forgives any fault. */
function readMarkup(text, language) {
    let current = newElement('', undefined);
    const elements = [current];
    const openCounts = new Map();
    const count = (name, step) => openCounts.set(name, (openCounts.get(name) ?? 0) + step);
    let content = { start: 0, end: text.length, expressions: [] };
    let at = 0;
    for (let found = next(IN_TEXT, text, at); found; found = next(IN_TEXT, text, at)) {
        const [mark] = found;
        at = found.index + mark.length;
        if (!mark.startsWith('<')) {
            const code = codeAt(text, found.index, mark, language);
            if (code)
                content.expressions.push(code);
            at = code?.end ?? at;
            continue;
        }
        current.texts.push({ ...content, end: found.index });
        if (mark === '<!--')
            at = (0,scanners_tokens/* endOf */.pJ)(text, '-->', at) + '-->'.length;
        else if (mark.startsWith('</')) {
            at = (0,scanners_tokens/* endOf */.pJ)(text, '>', at) + 1;
            // HTML lets a writer leave out some end tags.
            for (let isOpen = Boolean(openCounts.get(mark.slice(2))); isOpen && current.parent; current = current.parent) {
                count(current.name, -1);
                isOpen = current.name !== mark.slice(2);
            }
        }
        else {
            const element = newElement(mark.slice(1), current);
            elements.push(element);
            current.children.push(element);
            at = readAttributes(text, at, element, language);
            const isEmpty = text[at - 2] === '/' || VOID_ELEMENT.test(element.name);
            if (!isEmpty) {
                current = element;
                count(element.name, 1);
            }
            if (!isEmpty && (/^(?:script|style)$/.test(element.name) || language.holdsNoMarkup?.(element))) {
                element.body = { start: at, end: (0,scanners_tokens/* endOf */.pJ)(text, `</${element.name}`, at) };
                at = element.body.end;
            }
        }
        content = { start: at, end: text.length, expressions: [] };
    }
    current.texts.push(content);
    return elements;
}
function attributeOf(element, name) {
    return element.attributes.find((attribute) => name.test(attribute.name));
}
function newElement(name, parent) {
    return { name, parent, attributes: [], children: [], texts: [] };
}
function next(pattern, text, from) {
    pattern.lastIndex = from;
    return pattern.exec(text);
}
/** Returns where the tag ends. */
function readAttributes(text, from, element, language) {
    let at = from;
    for (let found = next(IN_TAG, text, at); found; found = next(IN_TAG, text, at)) {
        const [mark, name = '', equals] = found;
        at = found.index + mark.length;
        if (mark.endsWith('>'))
            return at;
        const quote = /["']$/.exec(equals ?? '')?.[0] ?? '';
        const hasValue = equals !== undefined || mark === '{';
        const value = hasValue
            ? readValue(text, mark === '{' ? found.index : at, quote, language)
            : { start: at, end: at, expressions: [] };
        element.attributes.push({ name, ...value });
        at = value.end + quote.length;
    }
    return text.length;
}
function readValue(text, start, quote, language) {
    const expressions = [];
    const stops = VALUE_ENDS[quote] ?? BARE_VALUE_END;
    // Only Svelte lets code hold the quote that surrounds it.
    const visible = quote && language.opener === '{{' ? text.slice(0, (0,scanners_tokens/* endOf */.pJ)(text, quote, start)) : text;
    let found = next(stops, visible, start);
    while (found?.[0] === '{') {
        const code = codeAt(visible, found.index, '{', language);
        if (code)
            expressions.push(code);
        found = next(stops, visible, code?.end ?? found.index + 1);
    }
    return { start, end: found?.index ?? visible.length, expressions };
}
function codeAt(text, at, mark, language) {
    if (mark !== '{') {
        const start = at + mark.length;
        if (!language.hasControlFlow)
            return undefined;
        return { start, end: mark.endsWith('(') ? closerOf(text, start, '(', ')') : (0,scanners_tokens/* endOf */.pJ)(text, ';', start) };
    }
    if (!text.startsWith(language.opener, at))
        return undefined;
    const start = at + language.opener.length;
    if (language.opener === '{{')
        return { start, end: (0,scanners_tokens/* endOf */.pJ)(text, '}}', start) };
    // The slash of `{/if}` would start a pattern.
    return /^\/[a-z]/.test(text.slice(start, start + 2))
        ? undefined
        : { start, end: closerOf(text, start, '{', '}') };
}
function closerOf(text, start, opener, closer) {
    let [at, depth] = [start, 0];
    for (const { value } of js_tokens(text.slice(start))) {
        if (value === opener)
            depth++;
        if (value === closer && depth-- === 0)
            break;
        at += value.length;
    }
    return at;
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/pipes.ts

/** Angular's pipes and Vue 2's filters: `'key' | translate: { name }`. */
function pipeUses(tokens, pipes) {
    const uses = [];
    const outer = [];
    let operand = { start: 0 };
    for (let at = 0; at < tokens.all.length; at++) {
        const word = tokens.word(at);
        const partner = tokens.partner(at) ?? at;
        if (partner > at)
            outer.push(operand);
        if (partner < at)
            operand = outer.pop() ?? operand;
        // A pipe takes only the branch of a choice that it stands in.
        else if (partner > at || /^[,;=]$/.test(word) || (/^[?:]$/.test(word) && !operand.keys))
            operand = { start: at + 1 };
        else if (word === '|') {
            const keys = operand.keys ?? tokens.keysOf([operand.start, at]);
            const name = tokens.word(at + 1);
            const isTranslated = pipes.includes(name);
            const passes = isTranslated ? passedTo(tokens, at + 1) : undefined;
            if (isTranslated)
                for (const use of keys)
                    uses.push({ ...use, passes });
            operand.keys = isTranslated ? [] : changedBy(name, operand.keys ? keys.slice(0, 1) : keys);
        }
    }
    return uses;
}
/** What is still known of keys that went through another pipe. */
function changedBy(pipe, keys) {
    return keys.map((use) => {
        if (pipe === 'uppercase')
            return { ...use, key: use.key.toUpperCase() };
        if (pipe === 'lowercase')
            return { ...use, key: use.key.toLowerCase() };
        return { ...use, isPrefix: true };
    });
}
function passedTo(tokens, pipe) {
    // A later pipe may fill in the rest, and an argument of any other shape is not written out.
    const isLast = (at) => /^[,;)\]}]$/.test(tokens.word(at));
    if (isLast(pipe + 1))
        return [];
    if (tokens.word(pipe + 1) !== ':')
        return undefined;
    const first = [pipe + 2, (tokens.partner(pipe + 2) ?? pipe) + 1];
    return isLast(first[1]) ? namesIn(tokens, first) : undefined;
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/template-code.ts




const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'" };
function codeTokens(text, span) {
    return scriptTokens((0,spans/* textOfSpan */.xp)(text, span), span.start, false);
}
/** Markup decodes its entities before it reads the code. */
function expressionTokens(text, span) {
    return codeTokens(text, span).map((token) => token.kind === 'string' ? { ...token, text: decoded(token.text) } : token);
}
function expressionsIn(text, contents) {
    return contents.flatMap(({ expressions }) => expressions.map((one) => expressionTokens(text, one)));
}
function decoded(text) {
    return text.replace(/&(#?\w{2,4});/g, (entity, name) => ENTITIES[name] ?? entity);
}
/** A text as the string that it comes to: `state.{{ name }}` is the sum of `'state.'` and `name`. */
function contentTokens(text, content) {
    const tokens = [];
    const mark = (sign, offset) => tokens.push({ kind: 'mark', text: sign, offset });
    const addText = (start, end) => {
        const written = text.slice(start, end);
        const piece = written
            .replace(/^\}\}?/, '')
            .replace(/\{\{?$/, '')
            .trim();
        if (piece === '')
            return;
        if (tokens.length > 0)
            mark('+', start);
        tokens.push({ kind: 'string', text: decoded(piece), offset: start + written.indexOf(piece) });
    };
    let at = content.start;
    for (const expression of content.expressions) {
        addText(at, expression.start);
        if (tokens.length > 0)
            mark('+', expression.start);
        mark('(', expression.start);
        for (const token of expressionTokens(text, expression))
            tokens.push(token);
        mark(')', expression.end);
        at = expression.end;
    }
    addText(at, content.end);
    return tokens;
}
/** The pieces as statements of one program, so that what an earlier one binds holds in the later ones. */
function programOf(pieces) {
    return new scanners_tokens/* PairedTokens */.Mm(pieces.flatMap((piece) => piece[0] ? [...piece, { kind: 'mark', text: ';', offset: piece[0].offset }] : []));
}
/** The calls of a program, and the uses that were found beside them, in the order of the file. */
function scanProgram(program, functions, others) {
    const scan = scanScriptTokens(program, functions);
    return { ...scan, uses: [...scan.uses, ...others].sort((a, b) => a.offset - b.offset) };
}
function wholeOf(tokens) {
    return [0, tokens.all.length];
}
function keysIn(tokens) {
    const paired = new scanners_tokens/* PairedTokens */.Mm(tokens);
    return paired.keysOf(wholeOf(paired));
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/vue-markup.ts





/** The attributes whose value is code. */
const VUE_BINDING = /^(?:[:@#.]|v-)/;
const COMPONENT = /^(?:i18n(?:-?t)?|translation)$/i;
/** `v-t`, `<i18n-t keypath>`, and `<i18n path>` of vue-i18n 8. */
function vueElementUses(text, element) {
    const directive = attributeOf(element, /^v-t(?:\.preserve)?$/);
    if (directive)
        return directiveUses(new scanners_tokens/* PairedTokens */.Mm(expressionTokens(text, directive)));
    const key = attributeOf(element, /^i18n$/i.test(element.name) ? /^(?::|v-bind:)?(?:key)?path$/ : /^(?::|v-bind:)?keypath$/);
    if (!key)
        return [];
    // A component of the project's own may add arguments.
    const passes = COMPONENT.test(element.name) ? slotsOf(text, element) : undefined;
    const tokens = VUE_BINDING.test(key.name) ? expressionTokens(text, key) : contentTokens(text, key);
    return keysIn(tokens).map((use) => ({ ...use, passes }));
}
function directiveUses(tokens) {
    const whole = wholeOf(tokens);
    const path = tokens.property(whole, 'path');
    if (!path)
        return tokens.keysOf(whole).map((use) => ({ ...use, passes: [] }));
    const options = namesIn(tokens, whole);
    const given = tokens.property(whole, 'args');
    const names = given ? namesIn(tokens, given) : [];
    const count = options?.some((name) => name === 'choice' || name === 'plural') ? ['count'] : [];
    const passes = options && names && [...names, ...count];
    return tokens.keysOf(path).map((use) => ({ ...use, passes }));
}
function slotsOf(text, element) {
    const { children } = element;
    const isOpenEnded = attributeOf(element, /^(?:v-bind|(?::|v-bind:)places)$/) ??
        children.find((child) => attributeOf(child, /^(?:v-for|(?::|v-bind:)(?:slot|place)|(?:#|v-slot:)\[.*)$/));
    if (isOpenEnded)
        return undefined;
    const slotOf = (one) => attributeOf(one, /^(?:#.+|v-slot:.+|slot|place)$/);
    // On a child that is no `<template>`, `#name` is that child's own slot.
    const isOurs = (one, { name }) => one === element ? VUE_BINDING.test(name) : one.name === 'template' || !VUE_BINDING.test(name);
    const named = [element, ...children].flatMap((one) => {
        const slot = slotOf(one);
        if (!slot || !isOurs(one, slot))
            return [];
        return VUE_BINDING.test(slot.name) ? slot.name.replace(/^(?:#|v-slot:)/, '') : (0,spans/* textOfSpan */.xp)(text, slot);
    });
    const count = attributeOf(element, /^(?::|v-bind:)?plural$/) ? ['count'] : [];
    if (named.some((name) => name !== 'default'))
        return [...named, ...count];
    // These unfold to any number of items.
    if (children.some(({ name }) => name === 'template' || name === 'slot'))
        return undefined;
    const texts = element.texts.filter((one) => (0,spans/* textOfSpan */.xp)(text, one).trim() !== '');
    const listed = [...children, ...texts].map((_, index) => String(index));
    // Vue keeps a space between two elements of one line as an item.
    const hasSpaces = element.texts.slice(1, -1).some((one) => /^[ \t]+$/.test((0,spans/* textOfSpan */.xp)(text, one)));
    return hasSpaces ? undefined : [...listed, ...count];
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/components.ts






const IN_PUG = /^[ \t]*\/\/.*|\{\{(.{0,999}?)\}\}|(?<=[\s(,])([:@#]?[\w.:-]{1,80})=(?:"([^"]*)"|'([^']*)')/gm;
/** The option by which a component brings its texts. */
const OWN_MESSAGES = /\bi18n: ?\{[^{}]{0,200}?\b(?:sharedM|m)essages\b/;
const scanVue = (text, { functions }) => {
    const isBlock = ({ parent }) => parent?.name === '';
    const isPug = (element) => /^(?:pug|jade)$/.test((0,spans/* textOfSpan */.xp)(text, attributeOf(element, /^lang$/)));
    const written = readMarkup(text, {
        opener: '{{',
        holdsNoMarkup: (element) => isBlock(element) && (element.name !== 'template' || isPug(element)),
    });
    const elements = written.flatMap((one) => (one.body && isPug(one) ? pugElements(text, one.body) : one));
    const program = programOf([
        ...scriptsOf(text, elements),
        ...elements.flatMap(({ attributes, texts }) => [
            ...attributes.map((one) => VUE_BINDING.test(one.name)
                ? expressionTokens(text, one)
                : contentTokens(text, { ...one, expressions: [] })),
            ...expressionsIn(text, texts),
        ]),
    ]);
    const scan = scanProgram(program, functions, [
        ...pipeUses(program, ['translate', 't', ...functions]).map((use) => ({ ...use, passes: undefined })),
        ...elements.flatMap((element) => vueElementUses(text, element)),
    ]);
    const hasOwnMessages = OWN_MESSAGES.test(text) || elements.some((element) => element.name === 'i18n' && isBlock(element));
    if (!hasOwnMessages)
        return scan;
    return { ...scan, uses: scan.uses.map((use) => ({ ...use, isOptional: true, passes: undefined })) };
};
const scanSvelte = (text, { functions }) => {
    const elements = readMarkup(text, { opener: '{' });
    const program = programOf([
        ...scriptsOf(text, elements),
        ...elements.flatMap(({ attributes, texts }) => [
            ...attributes.map((one) => contentTokens(text, one)),
            ...expressionsIn(text, texts),
        ]),
    ]);
    return scanProgram(program, functions, []);
};
function scriptsOf(text, elements) {
    return elements.flatMap((element) => {
        if (element.name !== 'script' || !element.body)
            return [];
        const hasJsx = /^[jt]sx$/.test((0,spans/* textOfSpan */.xp)(text, attributeOf(element, /^lang$/)));
        return [scriptTokens((0,spans/* textOfSpan */.xp)(text, element.body), element.body.start, hasJsx)];
    });
}
/** Each attribute and each piece of code as an element of its own, since only their nesting is Pug's. */
function pugElements(text, body) {
    return Array.from((0,spans/* textOfSpan */.xp)(text, body).matchAll(IN_PUG), (found) => {
        const [whole, code, name, doubleQuoted, singleQuoted] = found;
        const element = newElement('', undefined);
        const end = body.start + found.index + whole.length - (code === undefined ? 1 : 2);
        const span = { start: end - (code ?? doubleQuoted ?? singleQuoted ?? '').length, end };
        if (name !== undefined)
            element.attributes.push({ name, ...span, expressions: [] });
        if (code !== undefined)
            element.texts.push({ ...span, expressions: [span] });
        return element;
    });
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/angular-markup.ts





/** The attributes whose value is code, with those of AngularJS. */
const ANGULAR_BINDING = /^(?:[[(*]|bind-|ng-(?:bind|if|show|hide|click|init|repeat|options))/;
const ANGULAR_PIPES = ['translate', 'transloco'];
const DIRECTIVE = /^\[?(?:(?:data-)?translate|transloco|jhiTranslate)\]?$/;
const PARAMETERS = /^\[?(?:transl(?:ate|oco)Params|translateValues|(?:data-)?translate-value.*)\]?$/;
/** `<p translate>key</p>`, `<p [translate]="'key'" [translateParams]="{ name }">`, `<p transloco="key">` */
function angularElementUses(text, element) {
    const directive = attributeOf(element, DIRECTIVE);
    // `translate="no"` is HTML's own attribute.
    if (!directive || /^(?:yes|no)$/i.test((0,spans/* textOfSpan */.xp)(text, directive)))
        return [];
    const parameters = attributeOf(element, PARAMETERS);
    const given = parameters && new scanners_tokens/* PairedTokens */.Mm(valueTokens(text, parameters));
    const passes = given ? namesIn(given, wholeOf(given)) : [];
    const stated = valueTokens(text, directive);
    if (stated.length === 0 && directive.name.includes('transloco'))
        return [];
    const keys = stated.length > 0 ? [stated] : element.texts.map((one) => contentTokens(text, one));
    const hasDefault = attributeOf(element, /translate-default$/) !== undefined;
    return keys.flatMap(keysIn).map((use) => ({ ...use, passes, ...(hasDefault && { isOptional: true }) }));
}
/** `*transloco="let t; prefix: 'cart'"`, or the same written out on an `<ng-template>`. */
function functionMadeBy(text, element) {
    const short = attributeOf(element, /^\*(?:transloco|translateBlock)$/);
    if (short) {
        const tokens = new scanners_tokens/* PairedTokens */.Mm(expressionTokens(text, short));
        const after = (word) => tokens.all.findIndex((_, at) => word.test(tokens.word(at - 1)));
        const option = after(/^(?:read|prefix)$/);
        const value = tokens.word(option) === ':' ? option + 1 : option;
        const isWhole = value + 1 === tokens.all.length || /^(?:[;,]|\w+)$/.test(tokens.word(value + 1));
        const [stated] = isWhole ? tokens.literals([value, value + 1]) : [];
        return { name: tokens.word(after(/^let$/)), prefix: option === -1 ? '' : stated };
    }
    const variable = element.attributes.find(({ name, start, end }) => name.startsWith('let-') && start === end);
    if (!variable || !attributeOf(element, /^transloco$/))
        return undefined;
    const option = attributeOf(element, /^\[?transloco(?:Read|Prefix)\]?$/);
    const [stated, ...others] = option ? keysIn(valueTokens(text, option)) : [];
    const prefix = stated?.isPrefix || others.length > 0 ? undefined : (stated?.key ?? '');
    return { name: variable.name.slice('let-'.length), prefix };
}
/** The uses of the call whose name stands at `at`. */
function templateCallUses(tokens, at, { prefix }) {
    const [key, parameters] = tokens.items(at + 1);
    const passes = parameters ? namesIn(tokens, parameters) : [];
    return (key ? tokens.keysOf(key) : []).map((use) => prefix === undefined
        ? { ...use, isOptional: true, isUnbound: true }
        : { ...use, key: prefix === '' ? use.key : `${prefix}.${use.key}`, passes });
}
function valueTokens(text, attribute) {
    return ANGULAR_BINDING.test(attribute.name)
        ? expressionTokens(text, attribute)
        : contentTokens(text, attribute);
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/html.ts






const INLINE_TEMPLATE = /\btemplate\s*:\s*(?:\/\* ?\w+ ?\*\/\s*|html)?(["'`])/g;
const SERVER_TAG = /\{%[-+~]? ?[a-z]/;
const DEEPEST_FUNCTIONS = 20;
const STRING_ENDS = { '`': /(?<!\\)`/g, "'": /(?<!\\)'|\n/g, '"': /(?<!\\)"|\n/g };
/** A template of Angular, or of Vue outside a `.vue` file. Their marks do not clash. */
const scanHtml = (text, { functions }) => {
    const scan = scanMarkup(text, functions);
    // A server renders such a file, and may have a `t` or `translate` with texts of its own.
    if (!SERVER_TAG.test(text))
        return scan;
    return { ...scan, uses: scan.uses.map((use) => ({ ...use, isOptional: true })) };
};
/** The `template:` of each component in a script. `isCode` tells it from one in a comment. */
function scanInlineTemplates(text, functions, isCode) {
    const scans = [];
    const starts = new RegExp(INLINE_TEMPLATE);
    for (let found = starts.exec(text); found; found = starts.exec(text)) {
        const closer = STRING_ENDS[found[1] ?? ''];
        const start = starts.lastIndex;
        if (!closer || !isCode(found.index))
            continue;
        closer.lastIndex = start;
        starts.lastIndex = closer.exec(text)?.index ?? text.length;
        // An escaped quote keeps its width, so that offsets hold.
        const markup = text.slice(start, starts.lastIndex).replace(/\\(['"])([^\\\n]*)\\\1/g, ' $1$2$1 ');
        const scan = scanMarkup(markup, functions);
        // What the script fills in is not the text of a key.
        const uses = scan.uses.map((use) => {
            const [key = '', filledIn] = use.key.split('${');
            return { ...use, key, offset: use.offset + start, ...(filledIn !== undefined && { isPrefix: true }) };
        });
        scans.push({ ...scan, uses });
    }
    return (0,scanners_tokens/* joinScans */.NS)(scans);
}
function scanMarkup(text, functions) {
    const elements = readMarkup(text, { opener: '{{', hasControlFlow: true });
    const inherited = new Map();
    const calls = new Map();
    const prefixes = new Set();
    const pieces = elements.flatMap((element) => {
        const made = functionMadeBy(text, element);
        const above = inherited.get(element.parent) ?? [];
        const visible = made ? [made, ...above.slice(0, DEEPEST_FUNCTIONS)] : above;
        inherited.set(element, visible);
        if (made?.prefix)
            prefixes.add(made.prefix);
        return piecesOf(text, element).map((piece) => piece.map((token, at) => {
            const isCall = token.kind === 'name' && piece[at + 1]?.text === '(' && piece[at - 1]?.text !== '.';
            const called = isCall ? visible.find(({ name }) => name === token.text) : undefined;
            // Without its name, the scanner of scripts leaves the call alone.
            const renamed = called ? { ...token, text: '_call' } : token;
            if (called)
                calls.set(renamed, called);
            return renamed;
        }));
    });
    const program = programOf(pieces);
    const uses = [
        ...pipeUses(program, [...ANGULAR_PIPES, ...functions]),
        ...elements.flatMap((element) => [
            ...angularElementUses(text, element),
            ...vueElementUses(text, element),
        ]),
        ...program.all.flatMap((token, at) => {
            const called = calls.get(token);
            return called ? templateCallUses(program, at, called) : [];
        }),
    ];
    const scan = scanProgram(program, functions, uses);
    if (prefixes.size === 0)
        return scan;
    // An `<ng-template>` outside the directive may be handed its function.
    const own = new Set(uses);
    return {
        ...scan,
        uses: scan.uses.map((use) => (own.has(use) ? use : { ...use, isUnbound: true })),
        scopes: [...(scan.scopes ?? []), ...prefixes],
    };
}
function piecesOf(text, { name, attributes, texts, body }) {
    return [
        ...attributes.map((one) => ANGULAR_BINDING.test(one.name) || VUE_BINDING.test(one.name)
            ? expressionTokens(text, one)
            : contentTokens(text, one)),
        ...expressionsIn(text, texts),
        ...(name === 'script' && body ? [codeTokens(text, body)] : []),
    ];
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/twig.ts




// Outlook and mPDF show what stands in their own kinds of comment.
const PART = /\{#|<!--(?!\[if |mpdf)|\{%[-~]? ?verbatim\b|\{\{|\{%|\s([:@#]?[\w.:-]+)=["']/g;
const IN_OUTPUT = /'[^'\n]{0,300}'|"[^"\n]{0,300}"|[{}]/g;
/** `(type ~ '.title')|trans` and `"#{type}.title"|trans`, where no text stands before the variable. */
const JOINED_ENDING = /(?:\( ?[\w.|]{1,99} ?~ ?["']|"#\{[^{}]{1,99}\})([._-][\w.-]{1,99})["'] ?\)? ?\| ?trans\b/g;
const TRANS_BLOCK = /^[-~]?\s*trans\b/;
/** The filters that put nothing into a text. Any other may fill in what `trans` left. */
const PLAIN_FILTER = /^(?:raw|e|escape|upper|lower|title|capitalize|nl2br|striptags|trim|sw_sanitize)$/;
/** Twig and MJML. It knows Vue's attributes too, since Shopware writes Vue's templates in Twig. */
const scanTwig = (text, { functions }) => {
    const scans = [];
    const stated = /\{%[-~]?\s*trans_default_domain\s+["']([^"']+)/.exec(text)?.[1];
    const domain = stated === undefined ? undefined : [stated];
    const tokensOf = (start, end) => new scanners_tokens/* PairedTokens */.Mm(withHeads(codeTokens(text, { start, end })));
    const scanCode = (tokens, isShown = false) => scans.push((0,scanners_tokens/* scanOf */.r3)(tokens, [...functionUses(tokens, functions), ...filterUses(tokens, functions, domain, isShown)]));
    const parts = new RegExp(PART);
    for (let found = parts.exec(text); found; found = parts.exec(text)) {
        const [opener, attribute] = found;
        const from = parts.lastIndex;
        const until = (closer) => {
            parts.lastIndex = (0,scanners_tokens/* endOf */.pJ)(text, closer, from);
            return parts.lastIndex;
        };
        if (attribute !== undefined) {
            const end = until(opener.slice(-1));
            const value = text.slice(from, end);
            if (/\{[{%#]/.test(value))
                parts.lastIndex = from;
            else if (attribute === 'keypath')
                scans.push({ uses: [{ key: value, offset: from }] });
            else if (attribute === 'v-t' || attribute === ':keypath') {
                const tokens = tokensOf(from, end);
                scans.push({ uses: tokens.keysOf(tokens.property(wholeOf(tokens), 'path') ?? wholeOf(tokens)) });
            }
            else if (/^(?:[:@#]|v-)/.test(attribute))
                scanCode(tokensOf(from, end));
            else
                scans.push({ uses: [], literals: [value] });
        }
        else if (opener === '<!--')
            until('-->');
        else if (opener === '{{') {
            parts.lastIndex = outputEnd(text, from);
            // A script may fill in the text that a `data-` attribute or a string hands it.
            const isHandedOn = /(?:\bdata-[\w-]+=|[:=(,] ?(?<!\w=))["'`]$/.test(text.slice(Math.max(found.index - 80, 0), found.index));
            scanCode(tokensOf(from, parts.lastIndex), !isHandedOn);
        }
        else if (opener === '{#')
            until('#}');
        else if (opener !== '{%')
            until('endverbatim');
        else {
            const end = until('%}');
            scanCode(tokensOf(from, end));
            if (TRANS_BLOCK.test(text.slice(from, end)))
                scans.push(blockUse(text, from, end, domain));
        }
    }
    const scan = (0,scanners_tokens/* joinScans */.NS)(scans);
    // A domain in a variable may be that of a bundle, which has the texts.
    const hasHiddenDomain = stated === undefined && /\{%[-~]?\s*trans_default_domain\b/.test(text);
    const keyEndings = Array.from(text.matchAll(JOINED_ENDING), ([, ending = '']) => ending);
    const uses = hasHiddenDomain ? scan.uses.map((use) => ({ ...use, isOptional: true })) : scan.uses;
    return { ...scan, uses, keyEndings };
};
/** The `}}` that closes no hash. */
function outputEnd(text, from) {
    let depth = 0;
    IN_OUTPUT.lastIndex = from;
    for (let found = IN_OUTPUT.exec(text); found; found = IN_OUTPUT.exec(text)) {
        if (found[0] === '{')
            depth++;
        if (found[0] === '}' && depth-- === 0)
            return found.index;
    }
    return text.length;
}
/** Twig writes a variable in a string as `#{name}`. */
function withHeads(tokens) {
    return tokens.map((token) => {
        const variable = token.kind === 'string' ? token.text.indexOf('#{') : -1;
        return variable === -1 ? token : { ...token, kind: 'head', text: token.text.slice(0, variable) };
    });
}
/** The calls that scripts know. Symfony's `t('key', {}, 'domain')` is one of them, but for its domain. */
function functionUses(tokens, functions) {
    const domains = new Map();
    for (let at = 0; at < tokens.all.length; at++) {
        const [key, , domain] = tokens.word(at) === 't' && tokens.word(at + 1) === '(' ? tokens.items(at + 1) : [];
        const names = tokens.literals(domain);
        if (key && names.length > 0)
            for (const { offset } of tokens.keysOf(key))
                domains.set(offset, names);
    }
    return scanScriptTokens(tokens, functions).uses.map((use) => domains.has(use.offset)
        ? { ...use, namespaces: domains.get(use.offset), isOptional: false, passes: undefined }
        : use);
}
/** `'key'|trans`, `(…)|trans({}, 'domain')`. Only a text that `isShown` at once has all its arguments here. */
function filterUses(tokens, functions, domain, isShown) {
    const isChangedLater = tokens.all.some((_, at) => tokens.word(at) === '|' && /^(?:replace|format|json_encode)$/.test(tokens.word(at + 1)));
    return tokens.all.flatMap((_, at) => {
        if (tokens.word(at - 1) !== '|' || !(0,scanners_tokens/* isOneOf */.EK)(tokens, at, ['trans', 'transchoice', ...functions]))
            return [];
        const open = tokens.partner(at - 2) ?? at - 2;
        const isCall = open < at - 2 &&
            tokens.all[open - 1]?.kind === 'name' &&
            !/^(?:and|or|not|in|if)$/.test(tokens.word(open - 1));
        const hasArguments = tokens.word(at + 1) === '(';
        const items = hasArguments ? tokens.items(at + 1) : [];
        const skipped = tokens.word(at) === 'transchoice' ? 1 : 0;
        const given = argumentOf(tokens, items, 'domain', skipped + 1);
        const own = tokens.literals(given);
        const after = (hasArguments ? (tokens.partner(at + 1) ?? at) : at) + 1;
        const isFinal = !isChangedLater && (tokens.word(after) !== '|' || PLAIN_FILTER.test(tokens.word(after + 1)));
        const parameters = argumentOf(tokens, items, 'arguments', 0);
        const names = parameters ? namesIn(tokens, parameters) : [];
        const count = argumentOf(tokens, items, 'count', 3) ? ['count'] : [];
        const passes = isShown && isFinal && tokens.word(at) === 'trans' && names ? [...names, ...count] : undefined;
        return tokens.keysOf([isCall ? open - 1 : open, at - 1]).map((use) => ({
            ...use,
            namespaces: own.length > 0 ? own : domain,
            isOptional: given !== undefined && own.length === 0,
            passes,
        }));
    });
}
/** An argument is given by its position, as `name = value` or as `name: value`. */
function argumentOf(tokens, items, name, position) {
    const isNamed = ([start]) => /^[=:]$/.test(tokens.word(start + 1));
    const named = items.find((item) => isNamed(item) && tokens.word(item[0]) === name);
    return named ? [named[0] + 2, named[1]] : items.filter((item) => !isNamed(item))[position];
}
/** `{% trans from 'domain' %}key{% endtrans %}` */
function blockUse(text, tagStart, tagEnd, domain) {
    const body = text.slice(tagEnd + 2, (0,scanners_tokens/* endOf */.pJ)(text, '{%', tagEnd));
    const own = /\bfrom\s+["']([^"']+)/.exec(text.slice(tagStart, tagEnd))?.[1];
    return {
        uses: [
            {
                key: body.trim(),
                offset: tagEnd + 2 + body.length - body.trimStart().length,
                namespaces: own ? [own] : domain,
            },
        ],
    };
}

;// CONCATENATED MODULE: ./src/usage/scanners/templates/index.ts






// All load as one chunk, so that the bundle holds the lexer once.


const scanTemplate = (text, file) => {
    if (!file.path.endsWith('.vue'))
        return scanTwig(text, file);
    const scan = scanVue(text, file);
    const script = /\btemplate\s*:/.test(text) ? text.indexOf('<script') : -1;
    if (script === -1)
        return scan;
    // The script of one component may define another.
    const start = text.indexOf('>', script) + 1;
    const tokens = scriptTokens(text.slice(start, (0,scanners_tokens/* endOf */.pJ)(text, '</script', start)), start, false);
    return withInlineTemplates(scan, text, file.functions, tokens);
};
/** A script, with the templates that its components hold. */
const scanScript = (text, file) => {
    const scan = scanPlainScript(text, file);
    if (!/\btemplate\s*:/.test(text))
        return scan;
    return withInlineTemplates(scan, text, file.functions, scriptTokens(text, 0, /x$/.test(file.path)));
};
function withInlineTemplates(scan, text, functions, tokens) {
    const offsets = new Set(tokens.map(({ offset }) => offset));
    return (0,scanners_tokens/* joinScans */.NS)([scan, scanInlineTemplates(text, functions, (offset) => offsets.has(offset))]);
}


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
