import { quote } from '../../model/wording.ts';
import type { Range } from '../range.ts';
import type { Flaw } from '../syntax.ts';
import { matchAt } from './parsing.ts';

/** What stands between `{{` and `}}` in a Go template. */
export interface Action extends Range {
  /** Without the trim marks. None for a comment. */
  tokens: string[];
}

const TOKEN =
  /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)+'|[-+]?\d[\w.]*|[$.\p{L}_][.\p{L}\p{Nd}_]*|:=|[=|(),]/uy;
const CLOSING = /(?:\s-)?\}\}/y;
const COMMENT = /\/\*.*?\*\//sy;

const OPENERS = new Set(['if', 'range', 'with', 'block', 'define']);
export const KEYWORDS = new Set([...OPENERS, 'else', 'end', 'template', 'break', 'continue']);
const BUILT_IN = new Set(
  'and call eq false ge gt html index js le len lt ne nil not or print printf println slice true urlquery'.split(
    ' ',
  ),
);

const NOT_SHOWN = 'The message would not be shown.';

/** The actions of a text up to its first flaw. */
export function readActions(text: string): { actions: Action[]; flaw?: Flaw | undefined } {
  const actions: Action[] = [];
  for (let start = text.indexOf('{{'); start !== -1;) {
    const action = actionAt(text, start);
    if ('reason' in action) return { actions, flaw: action };
    actions.push(action);
    start = text.indexOf('{{', action.end);
  }
  return { actions, flaw: blockFlaw(actions) ?? actions.map(actionFlaw).find(Boolean) };
}

function flawOf({ start, end }: Range, reason: string): Flaw {
  return { reason: `${reason} ${NOT_SHOWN}`, offset: start, length: end - start };
}

function actionAt(text: string, start: number): Action | Flaw {
  let at = start + (/^-\s/.test(text.slice(start + 2, start + 4)) ? 4 : 2);
  const comment = matchAt(COMMENT, text, at)?.[0];
  at += comment?.length ?? 0;
  const tokens: string[] = [];
  for (;;) {
    const closing = matchAt(CLOSING, text, at)?.[0];
    if (closing) {
      const action = { start, end: at + closing.length, tokens };
      return tokens.length > 0 || comment ? action : flawOf(action, 'An action is empty.');
    }
    // One space at a time, since the last may belong to a trim mark.
    const token = /\s/.test(text.charAt(at)) ? ' ' : matchAt(TOKEN, text, at)?.[0];
    if (!token) break;
    if (token !== ' ') tokens.push(token);
    at += token.length;
  }
  return text.includes('}}', at) && text[at] !== '}'
    ? flawOf({ start: at, end: at + 1 }, `${quote(text.charAt(at))} cannot stand between "{{" and "}}".`)
    : flawOf({ start, end: start + 2 }, 'A "{{" is not closed.');
}

function blockFlaw(actions: readonly Action[]): Flaw | undefined {
  const open: Action[] = [];
  for (const action of actions) {
    const [word = '', ...rest] = action.tokens;
    if (OPENERS.has(word) && rest.length === 0) return flawOf(action, `${quote(word)} has no value.`);
    if (OPENERS.has(word)) open.push(action);
    else if ((word === 'else' || word === 'end') && open.length === 0)
      return flawOf(action, `${quote(word)} belongs to no "if".`);
    else if (word === 'end') open.pop();
  }
  return open[0] && flawOf(open[0], 'It has no "{{ end }}".');
}

function actionFlaw(action: Action): Flaw | undefined {
  const { tokens } = action;
  const amountOf = (sign: string) => tokens.filter((token) => token === sign).length;
  if (amountOf('(') !== amountOf(')')) return flawOf(action, 'Its parentheses do not pair up.');
  if (tokens.some((token) => /^[$.]/.test(token) && /.\.$|\.\./.test(token)))
    return flawOf(action, 'A dot is followed by no name.');
  const at = tokens.findIndex(
    (token) => /^[\p{L}_]/u.test(token) && !KEYWORDS.has(token) && !BUILT_IN.has(token),
  );
  if (at === -1) return undefined;
  const name = quote(tokens[at] ?? '');
  const isCalled = tokens[at - 1] === '|' || /^[^|)]/.test(tokens[at + 1] ?? '');
  if (!isCalled) return flawOf(action, `${name} is no function. The name of a value starts with a dot.`);
  const reason = `${name} is no function of Go's templates. Unless the program adds it, the message may not be shown.`;
  return { ...flawOf(action, ''), reason, severity: 'warning' };
}
