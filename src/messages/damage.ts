import { groupBy } from '../model/collections.ts';
import { quote } from '../model/wording.ts';
import type { MessageFault } from './fault.ts';
import { isSurelyMistyped } from './only-repair.ts';
import { quotedList, placeholderId } from './placeholder-lists.ts';
import { replaceRanges } from './range.ts';
import type { Placeholder } from './syntax.ts';

const MOST_EXAMINED = 10;

/** A placeholder that was meant and does not work: `% {count}`, `{{name}`, or in ICU `l'{item}`. */
export function damageFault(
  text: string,
  written: readonly Placeholder[],
  required: readonly Placeholder[],
): MessageFault | undefined {
  const [wanted, present] = [groupBy(required, placeholderId), groupBy(written, placeholderId)];
  const scarce = [...wanted].flatMap(([id, own]) => own.slice(present.get(id)?.length ?? 0).slice(0, 1));
  const rest = replaceRanges(text, written, ({ start, end }) => '_'.repeat(end - start));
  for (const one of scarce.slice(0, MOST_EXAMINED)) {
    const fault = {
      rule: 'PLACEHOLDER',
      kind: 'damaged',
      severity: 'error',
      syntax: one.syntax,
      meant: one.text,
      problem: `has a damaged ${quotedList([one])}`,
    } as const;
    const damage = one.syntax.findDamage?.(one, rest);
    if (damage) return { ...fault, ...damage };
    const pattern = one.syntax.mistypedPattern?.(one) ?? brokenBracketPattern(one);
    const mistyped = pattern ? new RegExp(pattern).exec(rest) : null;
    const match = mistyped ?? (present.has(placeholderId(one)) ? null : reworded(one, rest));
    if (!match) continue;
    const range = { start: match.index, end: match.index + match[0].length };
    const repair = mistyped && isSurelyMistyped(text, range, one) ? one.text : undefined;
    return {
      ...fault,
      consequence: `${quote(match[0])} is no placeholder, and would be shown as it is written.`,
      range,
      repair,
    };
  }
  return undefined;
}

/** A form for one number may do without its `%d`. But a "d" by itself, after no number, may be what is left of it. */
export function lostSignFault(text: string, absent: readonly Placeholder[]): MessageFault | undefined {
  const count = absent.find((one) => one.text === '%d');
  const start = text.search(/(?<!\S|\d\s)d(?!\S)/);
  if (!count || start === -1) return undefined;
  return {
    rule: 'PLACEHOLDER',
    severity: 'warning',
    syntax: count.syntax,
    problem: `may have a damaged ${quotedList([count])}`,
    consequence: 'Without its percent sign, the letter would be shown in place of the number.',
    range: { start, end: start + 1 },
  };
}

/** Words between percent signs or braces where a placeholder is gone: `% Name %`, or `{value, date}` for `{{value, date}}`. */
function reworded({ text }: Placeholder, rest: string): RegExpExecArray | null {
  if (/^%\w+%$/.test(text)) return /(?<![\d%]|\d )% ?\p{L}[\p{L}\p{M} ]{0,40}%/u.exec(rest);
  const inner = /^\{(\{[^{}]+\})\}$/.exec(text)?.[1];
  return inner ? new RegExp(inner.replace(/\W/g, '\\$&')).exec(rest) : null;
}

function brokenBracketPattern({ text }: Placeholder): string | undefined {
  const [, name, conversion] = /^%\((\w+)\)([a-z])$/.exec(text) ?? [];
  if (name) return `(?:[%％] ?)?\\(${name}\\)${conversion}`;
  const [, word] = /^[%{ ]+(\w{2,})[%} ]+$/.exec(text) ?? [];
  return word && `[%{｛％][%{｛％ ]{0,3}${word}\\b(?: ?[%}｝％]){0,2}|\\b${word}(?: ?[%}｝％]){1,2}`;
}
