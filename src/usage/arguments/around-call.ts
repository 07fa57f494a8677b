// Code may show a value beside a text, in the place of the placeholder at its start or end.
import type { Call } from '../ledger.ts';

const REACH = 300;
const REST_OF_CALL = /^[^()]{0,200}\)/;
const START_OF_CALL = /[\w$.]{1,40}\(\s{0,40}$/;
const EMPTY_VALUES = /^[^(),]{0,200},\s{0,40}(?:\[\s{0,9}\]|\{\s{0,9}\})/;
/** In a template string, in a sum, or in the same line of markup. The value of a label or heading has its own element. */
const VALUE_FOLLOWS =
  /^\s*(?:\} ?\$\{|\+|(?:\}\}|"\s*\/>)\s*(?:<\/(?:label|th|dt)>|(?:<\/(?:span|b|strong|template)>\s*)?(?:["']?\{\{|<(?![/!]|(?:br|p|div)\b))))/;
const VALUE_PRECEDES =
  /(?:\} ?\$\{|\+|(?:\}\}|<\/(?:span|b|strong|a)>)\s{0,80}(?:<span[^<>]{0,80}>\s{0,80})?\{\{)\s{0,80}$/;
/** `:label="`, `label: ` and `class="label">{{`. */
const START_OF_LABEL = /label(?:="|:|">\s{0,80}\{\{)\s{0,80}$/i;

function codeFromKey({ file, use }: Call): string {
  return file.source.text.slice(use.offset, use.offset + REACH);
}

export function isContinued(call: Call): boolean {
  const code = codeFromKey(call);
  const rest = REST_OF_CALL.exec(code)?.[0];
  return rest !== undefined && VALUE_FOLLOWS.test(code.slice(rest.length));
}

function codeBeforeCall({ file, use }: Call): string {
  const code = file.source.text.slice(Math.max(use.offset - REACH, 0), use.offset);
  return code.slice(0, START_OF_CALL.exec(code)?.index ?? 0);
}

export function isPreceded(call: Call): boolean {
  return VALUE_PRECEDES.test(codeBeforeCall(call));
}

/** The field or column that it names holds the value. */
export function isLabel(call: Call): boolean {
  return START_OF_LABEL.test(codeBeforeCall(call));
}

/** `$t('key', [])` and `$t('key', {})`. */
export function hasEmptyValues(call: Call): boolean {
  return EMPTY_VALUES.test(codeFromKey(call));
}
