import type { PairedTokens } from '../tokens.ts';

/** Functions that fill in a text themselves, or hand it to a script that may. */
const FILLS_IN =
  /^(?:str_i?replace|strtr|preg_replace\w*|replace\w*|swap|v?s?printf|str|of|json|json_encode|js|from|explode|preg_split)$/;
/** Where the messages of a validator or a constraint are given, which it fills in when a rule fails. */
const TAKES_RULE_MESSAGES =
  /^(?:\$fail|validate\w*|validator|Validator|extend\w*|\w*[vV]alidationMessages|setCustomMessages|addFailure|(?:add|build)Violation)$/;
const RETURNS_RULE_MESSAGES = /^(?:messages?|\w+Messages)$/;

/** What stands around each token of PHP code. */
export class TokenSurroundings {
  readonly #tokens: PairedTokens;
  /** For each token, the bracket that it stands in. */
  readonly #brackets: number[] = [];
  /** For each opening bracket, whether a text inside it is filled in later. */
  readonly #fillsIn = new Map<number, boolean>();
  readonly #hasReplacing: boolean;

  constructor(tokens: PairedTokens) {
    this.#tokens = tokens;
    const open: number[] = [];
    let declared = '';
    for (const at of tokens.all.keys()) {
      const outer = open.at(-1) ?? -1;
      this.#brackets.push(outer);
      if (tokens.word(at) === 'function') declared = tokens.word(at + 1);
      const partner = tokens.partner(at);
      if (partner === undefined) continue;
      if (partner < at) {
        open.pop();
        continue;
      }
      open.push(at);
      const isBody = tokens.word(at) === '{';
      const isOwn = isBody ? RETURNS_RULE_MESSAGES.test(declared) : this.#isFillingCall(at);
      this.#fillsIn.set(at, isOwn || this.#fillsIn.get(outer) === true);
      if (isBody) declared = '';
    }
    this.#hasReplacing = tokens.all.some(
      ({ kind, text }) => kind === 'name' && /replace|strtr|printf|^Validator$|^validate$/i.test(text),
    );
  }

  /** The name of the function that a token is an argument of. */
  calleeOf(at: number): string {
    const open = this.#brackets[at] ?? -1;
    return this.#tokens.word(open) === '(' ? this.#tokens.word(open - 1) : '';
  }

  /** Whether other code may fill in the placeholders that the call at `at` leaves in its text. */
  mayFillInLater(at: number): boolean {
    if (this.#fillsIn.get(this.#brackets[at] ?? -1)) return true;
    const before = this.#tokens.word(at - 1);
    const label = before === '=>' ? this.#tokens.all[at - 2] : undefined;
    // `'email.unique' => …` is the message for a field's rule.
    if (label?.kind === 'string' && /\.\w+$/.test(label.text)) return true;
    return this.#hasReplacing && (before === '=' || before === 'return');
  }

  #isFillingCall(open: number): boolean {
    const tokens = this.#tokens;
    const name = tokens.word(open - 1);
    if (tokens.word(open) !== '(') return false;
    const owner = tokens.word(open - 2) === '::' ? tokens.word(open - 3) : '';
    return FILLS_IN.test(name) || TAKES_RULE_MESSAGES.test(name) || TAKES_RULE_MESSAGES.test(owner);
  }
}
