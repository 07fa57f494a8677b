// Keys that code puts together, in a call or long before one.
import { GAP } from '../../matching/patterns.ts';
import type { KeyUse, Scan } from '../../scanner.ts';
import type { PairedTokens } from '../tokens.ts';
import type { TokenSurroundings } from './surroundings.ts';

/** Laravel names routes, views, settings and more with dots, as it does keys. */
const TAKES_OTHER_NAMES =
  /^(?:route|to_route|routeIs|name|view|include\w*|extends|component|livewire|config|setting|old|input|session|cache|can|authorize|asset|url|where\w*|orderBy|select|data_get|get|has|set|put|forget|remember\w*)$/;
const START_OF_KEY = /^(?:[\w-]+::)?[\w/-]+\.(?:[\w.-]*[._-])?$/;
const LATER_PART = /^(?:::|[._-])\w[\w./-]{0,99}$/;

/** `$key = 'state.' . $name` and `sprintf('state.%s', $name)`, which may be translated anywhere. */
export function keysBuiltAhead(tokens: PairedTokens, around: TokenSurroundings): KeyUse[] {
  return tokens.all.flatMap(({ kind, text, offset }, at) => {
    if ((kind !== 'string' && kind !== 'head') || tokens.word(at - 1) === '.') return [];
    const callee = around.calleeOf(at);
    const isFormat = callee === 'sprintf' && text.includes('%');
    const key = isFormat ? text.slice(0, text.indexOf('%')) : text;
    const isJoined = isFormat || tokens.word(at + 1) === '.' || /^[^.]+\..+\.$/.test(text);
    return isJoined && START_OF_KEY.test(key) && !TAKES_OTHER_NAMES.test(callee)
      ? [{ key, offset, isPrefix: true }]
      : [];
  });
}

/** A Symfony form makes the keys of its labels from `'label_format' => 'form.%name%'`. */
export function labelFormats(tokens: PairedTokens): KeyUse[] {
  return tokens.all.flatMap(({ kind, text, offset }, at) => {
    if (kind !== 'string' || tokens.all[at - 2]?.text !== 'label_format') return [];
    const pattern = text.replace(/%(?:name|id)%/g, GAP);
    return { key: '', offset, isPrefix: true, ...(pattern !== GAP && { pattern }) };
  });
}

/** `a.b` for `$texts['a']['b']`, since a program may load a file of texts as a plain array. */
export function pathsInArrays(tokens: PairedTokens): string[] {
  const isIndex = (at: number) =>
    tokens.word(at) === '[' && tokens.all[at + 1]?.kind === 'string' && tokens.word(at + 2) === ']';
  return tokens.all.flatMap(({ kind }, start) => {
    const levels: string[] = [];
    for (let at = start + 1; kind === 'name' && isIndex(at); at += 3)
      levels.push(tokens.all[at + 1]?.text ?? '');
    return levels.length > 1 ? levels.join('.') : [];
  });
}

/** The texts that follow a start which is only known at run time, as in `$type . '.title'`. */
export function laterParts(
  tokens: PairedTokens,
  around: TokenSurroundings,
): Required<Pick<Scan, 'keyEndings' | 'keyMiddles'>> {
  const keyEndings: string[] = [];
  const keyMiddles: string[] = [];
  for (const [at, { kind, text }] of tokens.all.entries()) {
    if (kind !== 'string') continue;
    const callee = around.calleeOf(at);
    const [, formatted, more] = (callee === 'sprintf' && /^%s([^%]+)(%)?/.exec(text)) || [];
    const part = formatted ?? text;
    if (!LATER_PART.test(part) || TAKES_OTHER_NAMES.test(callee)) continue;
    if (formatted === undefined && (tokens.word(at - 1) !== '.' || followsText(tokens, at))) continue;
    // Names of all kinds end in `_id` or `-name`, so those count only in a call that translates.
    if (/^[_-]/.test(part) && !/^(?:__|trans|trans_choice)$/.test(callee)) continue;
    const isMiddle = more !== undefined || tokens.word(at + 1) === '.';
    (isMiddle ? keyMiddles : keyEndings).push(part);
  }
  return { keyEndings, keyMiddles };
}

/** In `'state.' . $name . '.title'` the start already tells which keys are meant. */
function followsText(tokens: PairedTokens, at: number): boolean {
  const start = tokens.word(at - 3) === '.' ? tokens.all[at - 4] : undefined;
  return start !== undefined && start.kind !== 'name' && START_OF_KEY.test(start.text);
}
