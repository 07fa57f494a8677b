import type { LiteralWriter } from '../brackets/grammar.ts';
import { unicodeEscape } from '../escapes.ts';

const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;
/** What YAML 1.1, which Ruby and PHP read, takes for something other than text. */
const RESERVED = /^(?:y|n|yes|no|on|off|true|false|null)$/i;

export function yamlLiteralWriter(inFlow: boolean): LiteralWriter {
  const spell = (value: string, model: string): string => {
    const isPrintable = !UNPRINTABLE.test(value);
    const mayBePlain =
      /^[\p{L}_]/u.test(value) &&
      !/: | #|[:\s]$/.test(value) &&
      !RESERVED.test(value) &&
      !(inFlow && /[,:[\]{}]/.test(value));
    if (isPrintable && mayBePlain && !/^["']/.test(model)) return value;
    if (isPrintable && model.startsWith("'")) return `'${value.replaceAll("'", "''")}'`;
    return JSON.stringify(value).replace(new RegExp(UNPRINTABLE, 'gu'), (unit) => unicodeEscape(unit));
  };
  return {
    key: (name, model) => spell(String(name), model),
    value: spell,
    brackets: (list) => (list ? ['[', ']'] : ['{', '}']),
  };
}
