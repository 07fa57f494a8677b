import { type Flaw, scanWith, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';

const NAMED = /\{\s{0,9}([\p{L}\p{M}\p{N}_$][\p{L}\p{M}\p{N}_$.-]{0,99})\s{0,9}\}/gu;
const VUE =
  /\{\s{0,9}'(?:[^'\\]|\\.){0,200}'\s{0,9}\}|%?\{\s{0,9}([\p{L}\p{M}\p{N}_$.-]{1,100})\s{0,9}\}|@(?:\.\w{1,30})?:(?:\(([\w.-]{1,200})\)|\{'([^']{1,200})'\}|([\w.-]{0,199}\w))/gu;
const DOUBLE = /\{\{-?([^{},]{1,200})(?:,[^{}]{0,200})?\}\}|\$t\(([^,()]{1,200})(?:,[^()]{0,400})?\)/g;
const DOTNET = /\{\{|\}\}|\{(\d{1,6}) {0,9}(?:, {0,9}-?\d{1,6} {0,9})?(?::[^{}]{0,100})?\}/g;
const PYTHON =
  /\{\{|\}\}|\{([^{}:!]{0,100})(?:![rsa])?(?::(?:[^{}]|\{\w{0,30}\}){0,60})?\}|%%|%\(([^()]{1,100})\)[-+#0]{0,5}\d{0,3}(?:\.\d{1,3})?([a-zA-Z])/g;

/** `{name}` and `{0}`, in a runtime that is not known. */
export const braces: Syntax = {
  signs: '{',
  scan: (text) => scanWith('braces', NAMED, text, ([, name = '']) => ({ name })),
  unsupplied: SHOWN_AS_WRITTEN,
};

export const i18next: Syntax = {
  signs: '{$',
  scan: (text) =>
    scanWith('i18next', DOUBLE, text, ([, name, key = '']) =>
      name === undefined ? { name: `$t ${key.trim()}`, refersTo: key.trim() } : { name: name.trim() },
    ),
  unsupplied: SHOWN_AS_WRITTEN,
};

export const vue: Syntax = {
  signs: '{}@',
  scan: (text) =>
    scanWith('vue-i18n', VUE, text, ([whole, name, ...keys]) => {
      const key = keys.find(Boolean);
      if (key) return { name: `@ ${key}`, refersTo: key };
      return name ? { name } : { name: whole, type: 'literal', optional: true };
    }),
  flaw: (text) =>
    stray(
      text,
      VUE,
      /[{}@]/,
      (sign) => `vue-i18n cannot compile a lone "${sign}". Complete the placeholder, or write {'${sign}'}.`,
    ),
  unsupplied: 'It would be left blank.',
};

export const dotnet: Syntax = {
  signs: '{}',
  scan: (text) =>
    scanWith('dotnet', DOTNET, text, ([, index]) => (index ? { name: String(Number(index)) } : undefined)),
  flaw: (text) =>
    stray(
      text,
      DOTNET,
      /[{}]/,
      (sign) => `This "${sign}" is no part of a placeholder such as {0}, so .NET throws a FormatException.`,
    ),
  unsupplied: '.NET would throw a FormatException.',
};

export const python: Syntax = {
  signs: '{}%',
  scan(text) {
    let next = 0;
    return scanWith('python', PYTHON, text, ([, field, key, conversion = '']) => {
      if (key) return { name: `%${key}`, type: 'sra'.includes(conversion) ? 'text' : 'number' };
      return field === undefined ? undefined : { name: field || String(next++) };
    });
  },
  flaw: (text) =>
    stray(text, PYTHON, /[{}]|%\(/, (sign) =>
      sign === '%('
        ? 'A type must follow the name, as in %(name)s, or Python raises a ValueError.'
        : `This "${sign}" is no part of a placeholder, so Python raises a ValueError.`,
    ),
  unsupplied: 'Python would raise an error.',
};

/** The first sign outside all tokens. */
function stray(
  text: string,
  tokens: RegExp,
  sign: RegExp,
  explain: (sign: string) => string,
): Flaw | undefined {
  const found = sign.exec(text.replace(tokens, (token) => ' '.repeat(token.length)));
  return found ? { reason: explain(found[0]), offset: found.index } : undefined;
}
