import type { Dialect } from '../dialect.ts';
import { piecesOf } from '../pieces.ts';

/** Scripts that put no space between a word and what follows it. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u;
/** A word that one of these touches is part of a longer word, a name in code, a path or a flag. */
const JOINED_BEFORE = /(?:[\p{L}\p{M}\p{N}_/\\@#$%=-]|[\p{L}\p{N}][.:])$/u;
const JOINED_AFTER = /^(?:[\p{L}\p{M}\p{N}_/\\@=-]|[.:][\p{L}\p{N}]|\(\))/u;

/** Code, the address of a Markdown link, and a `[name]` that the program may fill in. */
const CODE =
  /`[^`]{1,200}`|<(code|kbd|pre|samp|tt)\b[^<>]{0,200}>[^<]{0,2000}<\/\1>|\]\([^\s()]{1,999}\)|\[\w{1,99}\](?![([])/gi;
/** In "client_id, username and password", all are names of fields. */
const LIST_OF_FIELDS = /\b[a-z]{1,40}_[a-z_]{1,40}(?:, [a-z_]{1,40}){1,9},? (?:and|or) [a-z_]{1,40}/g;
const CHOICE_START = /\{\s{0,9}[\w.]{1,99}\s{0,9},\s{0,9}(?:plural|select|selectordinal)\s{0,9},/g;
const CHOICE_SELECTOR = /(?<=[,}]\s{0,99})[\w=-]{1,99}\s{0,9}\{/g;

/** Finds the terms of a glossary in source texts: as whole words, in any case, and with English plural endings. */
export class TermFinder {
  readonly #termsByForm = new Map<string, string>();
  readonly #pattern: RegExp;

  constructor(terms: readonly string[]) {
    for (const term of terms) for (const form of pluralsOf(term)) this.#termsByForm.set(form, term);
    for (const term of terms) this.#termsByForm.set(term.toLowerCase(), term);
    // The longest comes first, so that "gift card" is not also "card".
    const forms = [...this.#termsByForm.keys()].sort((a, b) => b.length - a.length);
    const patterns = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '\\s'));
    this.#pattern = new RegExp(patterns.join('|') || '(?!)', 'gi');
  }

  /** One quick scan, which also passes texts that only seem to have a term. */
  mayHaveTerm(text: string): boolean {
    return text.search(this.#pattern) !== -1;
  }

  /** The terms in the prose of a message, outside its placeholders, tags, code and `protectedTerms`. */
  inMessage(text: string, dialect: Dialect, protectedTerms: readonly string[]): string[] {
    if (!this.mayHaveTerm(text)) return [];
    return this.inProse(
      proseOf(text.replace(CODE, '\0').replace(LIST_OF_FIELDS, '\0'), dialect, protectedTerms),
    );
  }

  inProse(prose: string): string[] {
    const terms = new Set<string>();
    for (const { 0: written, index } of prose.matchAll(this.#pattern)) {
      const term = this.#termsByForm.get(written.toLowerCase().replace(/\s/g, ' '));
      if (term === undefined || !isWholeWord(prose, index, index + written.length)) continue;
      // "IT" is not "it".
      if (term === term.toUpperCase() && !written.startsWith(term)) continue;
      terms.add(term);
    }
    return [...terms];
  }
}

function proseOf(text: string, dialect: Dialect, protectedTerms: readonly string[]): string {
  const pieces = piecesOf(withoutChoices(text), dialect, protectedTerms);
  return pieces.filter((piece) => typeof piece === 'string').join('\0');
}

/** A translation without the placeholders, tags and addresses of its source, whose names are no words of its own. */
export function withoutPartsOfSource(text: string, source: string, dialect: Dialect): string {
  const parts = piecesOf(withoutChoices(source), dialect, []).filter((piece) => typeof piece !== 'string');
  // An entity may be a letter.
  const named = parts.map(({ raw }) => raw).filter((raw) => !raw.startsWith('&') && /\p{L}{3}/u.test(raw));
  return named.reduce((rest, raw) => rest.replaceAll(raw, ' '), text.replace(CHOICE_START, ' '));
}

function pluralsOf(term: string): string[] {
  const word = term.toLowerCase();
  if (/[^aeiou]y$/.test(word)) return [`${word.slice(0, -1)}ies`];
  if (/(?:[sxz]|[cs]h)$/.test(word)) return [`${word}es`];
  return /[a-z]$/.test(word) ? [`${word}s`] : [];
}

function isWholeWord(text: string, start: number, end: number): boolean {
  const isUnspacedAt = (edge: number) => UNSPACED.test(text.slice(Math.max(edge - 1, 0), edge + 1));
  return (
    (isUnspacedAt(start) || !JOINED_BEFORE.test(text.slice(Math.max(start - 2, 0), start))) &&
    (isUnspacedAt(end) || !JOINED_AFTER.test(text.slice(end, end + 2)))
  );
}

/** Leaves the branches of ICU's plurals and selects, without their keywords and opening braces. */
function withoutChoices(text: string): string {
  if (text.search(CHOICE_START) === -1) return text;
  return text.replace(CHOICE_SELECTOR, '\0').replace(CHOICE_START, '\0');
}
