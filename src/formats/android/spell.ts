// Writes a value as the content of an element, so that it compiles to just that value.
import { rethrowBug } from '../../model/bugs.ts';
import { unicodeEscape } from '../escapes.ts';
import type { XmlWriter } from '../xml/edit.ts';
import { parseXml } from '../xml/parse.ts';
import type { Compiler, Details } from './details.ts';
import { compileText } from './text.ts';

export interface Spelling {
  writer: XmlWriter;
  compiler: Compiler;
  /** Whether the file declares the prefix `xliff`. */
  hasXliff: boolean;
  /** Whether the text beside it stands in quotes. */
  isQuoted: boolean;
  /** How the text that it replaces or translates is written. */
  model: Details | undefined;
}

const TAG = /(<\/?[A-Za-z][\w.-]{0,60}(?: [^<>]{0,2000})?\/?>)/;
/** The tags that Android shows as styles. */
const STYLES = 'a annotation b big font i li marquee small strike sub sup tt u'.split(' ');
const UNWRITABLE = /[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\t': '\\t' };

export function spellValue(value: string, spelling: Spelling): { content: string; hasSpans: boolean } {
  const { writer, compiler, isQuoted, model } = spelling;
  const asText = (escaped: string) => writer.content(escaped, model?.isCdata);
  if (compiler !== 'aapt2') {
    // Compose shows a backslash before a quote as it is.
    const backslash = compiler === 'compose' ? /\\(?!['"])/g : /\\/g;
    const escaped = value.replace(backslash, '\\\\').replace(UNWRITABLE, escapeOf);
    return { content: asText(escaped), hasSpans: false };
  }
  const marked = withElements(value, spelling);
  if (marked) return marked;
  const escaped = isQuoted
    ? `"${value.replace(/["\\]/g, '\\$&').replace(UNWRITABLE, escapeOf)}"`
    : withSafeEnds(escapeText(value));
  return { content: asText(escaped), hasSpans: false };
}

/** Nothing when the value needs no element, or its tags are not well formed. */
function withElements(value: string, spelling: Spelling): { content: string; hasSpans: boolean } | undefined {
  const { model, hasXliff } = spelling;
  const names = new Set([...(model?.elements ?? []), ...(model?.hasEscapedTags ? [] : STYLES)]);
  const parts: string[] = [''];
  for (const [index, part] of value.split(TAG).entries()) {
    if (index % 2 === 1 && names.has(/[\w.-]+/.exec(part)?.[0] ?? '')) parts.push(part, '');
    else parts.push(`${parts.pop() ?? ''}${part}`);
  }
  const hasSpans = parts.length > 1;
  const waiting = hasXliff ? (model?.protectedParts.filter(({ text }) => text.trim() !== '') ?? []) : [];
  if (!hasSpans && waiting.length === 0) return undefined;
  const inner = parts
    .map((part, index) => (index % 2 === 1 ? part : withProtection(part, waiting, spelling)))
    .join('');
  const content = hasSpans ? inner : withSafeEnds(inner);
  return compilesTo(content, value) ? { content, hasSpans } : undefined;
}

/** Wraps the parts that the model protects, and takes them off the `waiting` list. */
function withProtection(text: string, waiting: Details['protectedParts'], { writer }: Spelling): string {
  const spell = (part: string) => writer.content(escapeText(part));
  let content = '';
  let done = 0;
  const found = waiting.map((part) => ({ part, at: text.indexOf(part.text) })).sort((a, b) => a.at - b.at);
  for (const { part } of found) {
    const at = text.indexOf(part.text, done);
    if (at === -1) continue;
    const attributes = part.attributes.map(({ name, value }) => ` ${writer.attribute(name, value)}`).join('');
    content += `${spell(text.slice(done, at))}<xliff:g${attributes}>${spell(part.text)}</xliff:g>`;
    done = at + part.text.length;
    waiting.splice(waiting.indexOf(part), 1);
  }
  return content + spell(text.slice(done));
}

function compilesTo(content: string, value: string): boolean {
  const text = `<string>${content}</string>`;
  try {
    const compiled = compileText(parseXml(text), text);
    return compiled.value === value && !compiled.details?.isReference;
  } catch (error) {
    rethrowBug(error);
    return false;
  }
}

function escapeText(text: string): string {
  return text
    .replace(/["'\\]/g, '\\$&')
    .replace(UNWRITABLE, escapeOf)
    .replace(/(?<= ) /g, escapeOf);
}

/** A space at an end would be trimmed, and a first "@" or "?" would name another resource. */
function withSafeEnds(escaped: string): string {
  return escaped.replace(/^ | $/g, escapeOf).replace(/^[@?]/, '\\$&');
}

function escapeOf(character: string): string {
  return ESCAPES[character] ?? unicodeEscape(character, 'upper');
}
