import type { CaseStyle, StyleSettings } from '../model/settings.ts';
import { list, quote } from '../model/wording.ts';
import { keyFaults } from './key-faults.ts';
import type { Rule } from './rule.ts';

const joinedWords = (first: RegExp) => (part: string) =>
  first.test(part) && !/[^a-zA-Z\d]|\d[a-z]/.test(part);

const separatedWords = (separator: string, word: RegExp) => (part: string) =>
  part.split(separator).every((piece) => word.test(piece));

const FITS: Record<CaseStyle, (part: string) => boolean> = {
  camel: joinedWords(/^[a-z]/),
  pascal: joinedWords(/^[A-Z]/),
  kebab: separatedWords('-', /^([a-z]+|\d+)$/),
  snake: separatedWords('_', /^([a-z]+|\d+)$/),
  start: separatedWords(' ', /^([A-Z][a-z]*|\d+)$/),
  lower: (part) => !/[\sA-Z]/.test(part),
  upper: (part) => !/[\sa-z]/.test(part),
  number: (part) => /^[+-]?\d+(\.\d+)?$/.test(part),
  none: () => true,
};

export const caseStyle: Rule = {
  name: 'CASE_STYLE',
  summary: "A part of a key fits none of its level's styles.",
  level: 'error',
  compat: true,
  appliesTo: ({ styles }) => styles.allowed.length > 0,
  check(set) {
    const { styles } = set.settings;
    return keyFaults(set, (parts, key) => {
      if (styles.ignore.some((ignore) => (ignore.wholeKey ? key === ignore.key : key.includes(ignore.key)))) {
        return undefined;
      }
      for (const [level, part] of parts.entries()) {
        const allowed = stylesAt(styles, level);
        if (allowed.length === 0 || allowed.some((style) => fits(style, part))) continue;
        return {
          problem: 'breaks the case style',
          detail: `${quote(part)} is not ${list(allowed, 'or')} case.`,
        };
      }
      return undefined;
    });
  },
};

function fits(style: CaseStyle, part: string): boolean {
  return (part === '' && style !== 'number') || FITS[style](part);
}

function stylesAt({ allowed }: StyleSettings, level: number): CaseStyle[] {
  const own = allowed.filter((style) => style.level === level);
  return (own.length > 0 ? own : allowed.filter((style) => style.level === undefined)).map(
    ({ style }) => style,
  );
}
