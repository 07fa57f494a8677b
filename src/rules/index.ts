import { argument } from './argument.ts';
import { caseStyle } from './case-style.ts';
import { copied } from './copied.ts';
import { characters } from './characters.ts';
import { disallowedText } from './disallowed-text.ts';
import { duplicateContent } from './duplicate-content.ts';
import { duplicateKey } from './duplicate-key.ts';
import { emptyContent } from './empty-content.ts';
import { glossary } from './glossary.ts';
import { keyLength } from './key-length.ts';
import { link } from './link.ts';
import { mess } from './mess.ts';
import { markup, messageSyntax, placeholder, plural } from './messages.ts';
import { nesting } from './nesting.ts';
import { orphan } from './orphan.ts';
import type { Rule } from './rule.ts';
import { similarity } from './similarity.ts';
import { spelling } from './spelling.ts';
import { stale } from './stale.ts';
import { structure } from './structure.ts';
import { syntax } from './syntax.ts';
import { unsafe } from './unsafe.ts';
import { undefinedKey, unusedKey } from './usage.ts';

export const builtInRules: readonly Rule[] = [
  syntax,
  duplicateKey,
  structure,
  orphan,
  emptyContent,
  placeholder,
  messageSyntax,
  plural,
  markup,
  unsafe,
  link,
  copied,
  glossary,
  characters,
  stale,
  caseStyle,
  nesting,
  keyLength,
  disallowedText,
  duplicateContent,
  mess,
  similarity,
  spelling,
  undefinedKey,
  unusedKey,
  argument,
];
