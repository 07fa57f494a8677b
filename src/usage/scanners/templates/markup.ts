import jsTokens from 'js-tokens';
import type { Span } from '../../../formats/spans.ts';
import { endOf } from '../tokens.ts';

/** The value of an attribute, or the text between two tags. */
export interface Content extends Span {
  /** The code in it, without the braces around each piece. */
  expressions: Span[];
}

export interface MarkupAttribute extends Content {
  name: string;
}

export interface MarkupElement {
  name: string;
  parent: MarkupElement | undefined;
  attributes: MarkupAttribute[];
  children: MarkupElement[];
  texts: Content[];
  /** What stands in a script, a style or another block that holds no markup. */
  body?: Span;
}

export interface MarkupLanguage {
  /** What starts code in a text or an attribute. */
  opener: '{{' | '{';
  /** Whether code also follows `@if`, `@let` and their like. */
  hasControlFlow?: boolean;
  holdsNoMarkup?(element: MarkupElement): boolean;
}

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const IN_TEXT = /<!--|<\/?[a-zA-Z][^\s/<>{]*|\{|@(?:if|else if|for|switch|case) ?\(|@let /g;
const IN_TAG = /\/?>|\{|([^\s=<>/{"']+)(\s*=\s*["']?)?/g;
const VALUE_ENDS: Record<string, RegExp> = { '"': /["{]/g, "'": /['{]/g };
const BARE_VALUE_END = /[\s>{]|\/>/g;

/** The elements in the order of the text, after a nameless one that holds them all. It forgives any fault. */
export function readMarkup(text: string, language: MarkupLanguage): MarkupElement[] {
  let current = newElement('', undefined);
  const elements = [current];
  const openCounts = new Map<string, number>();
  const count = (name: string, step: number) => openCounts.set(name, (openCounts.get(name) ?? 0) + step);
  let content: Content = { start: 0, end: text.length, expressions: [] };
  let at = 0;
  for (let found = next(IN_TEXT, text, at); found; found = next(IN_TEXT, text, at)) {
    const [mark] = found;
    at = found.index + mark.length;
    if (!mark.startsWith('<')) {
      const code = codeAt(text, found.index, mark, language);
      if (code) content.expressions.push(code);
      at = code?.end ?? at;
      continue;
    }
    current.texts.push({ ...content, end: found.index });
    if (mark === '<!--') at = endOf(text, '-->', at) + '-->'.length;
    else if (mark.startsWith('</')) {
      at = endOf(text, '>', at) + 1;
      // HTML lets a writer leave out some end tags.
      for (
        let isOpen = Boolean(openCounts.get(mark.slice(2)));
        isOpen && current.parent;
        current = current.parent
      ) {
        count(current.name, -1);
        isOpen = current.name !== mark.slice(2);
      }
    } else {
      const element = newElement(mark.slice(1), current);
      elements.push(element);
      current.children.push(element);
      at = readAttributes(text, at, element, language);
      const isEmpty = text[at - 2] === '/' || VOID_ELEMENT.test(element.name);
      if (!isEmpty) {
        current = element;
        count(element.name, 1);
      }
      if (!isEmpty && (/^(?:script|style)$/.test(element.name) || language.holdsNoMarkup?.(element))) {
        element.body = { start: at, end: endOf(text, `</${element.name}`, at) };
        at = element.body.end;
      }
    }
    content = { start: at, end: text.length, expressions: [] };
  }
  current.texts.push(content);
  return elements;
}

export function attributeOf(element: MarkupElement, name: RegExp): MarkupAttribute | undefined {
  return element.attributes.find((attribute) => name.test(attribute.name));
}

export function newElement(name: string, parent: MarkupElement | undefined): MarkupElement {
  return { name, parent, attributes: [], children: [], texts: [] };
}

function next(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** Returns where the tag ends. */
function readAttributes(
  text: string,
  from: number,
  element: MarkupElement,
  language: MarkupLanguage,
): number {
  let at = from;
  for (let found = next(IN_TAG, text, at); found; found = next(IN_TAG, text, at)) {
    const [mark, name = '', equals] = found;
    at = found.index + mark.length;
    if (mark.endsWith('>')) return at;
    const quote = /["']$/.exec(equals ?? '')?.[0] ?? '';
    const hasValue = equals !== undefined || mark === '{';
    const value = hasValue
      ? readValue(text, mark === '{' ? found.index : at, quote, language)
      : { start: at, end: at, expressions: [] };
    element.attributes.push({ name, ...value });
    at = value.end + quote.length;
  }
  return text.length;
}

function readValue(text: string, start: number, quote: string, language: MarkupLanguage): Content {
  const expressions: Span[] = [];
  const stops = VALUE_ENDS[quote] ?? BARE_VALUE_END;
  // Only Svelte lets code hold the quote that surrounds it.
  const visible = quote && language.opener === '{{' ? text.slice(0, endOf(text, quote, start)) : text;
  let found = next(stops, visible, start);
  while (found?.[0] === '{') {
    const code = codeAt(visible, found.index, '{', language);
    if (code) expressions.push(code);
    found = next(stops, visible, code?.end ?? found.index + 1);
  }
  return { start, end: found?.index ?? visible.length, expressions };
}

function codeAt(text: string, at: number, mark: string, language: MarkupLanguage): Span | undefined {
  if (mark !== '{') {
    const start = at + mark.length;
    if (!language.hasControlFlow) return undefined;
    return { start, end: mark.endsWith('(') ? closerOf(text, start, '(', ')') : endOf(text, ';', start) };
  }
  if (!text.startsWith(language.opener, at)) return undefined;
  const start = at + language.opener.length;
  if (language.opener === '{{') return { start, end: endOf(text, '}}', start) };
  // The slash of `{/if}` would start a pattern.
  return /^\/[a-z]/.test(text.slice(start, start + 2))
    ? undefined
    : { start, end: closerOf(text, start, '{', '}') };
}

function closerOf(text: string, start: number, opener: string, closer: string): number {
  let [at, depth] = [start, 0];
  for (const { value } of jsTokens(text.slice(start))) {
    if (value === opener) depth++;
    if (value === closer && depth-- === 0) break;
    at += value.length;
  }
  return at;
}
