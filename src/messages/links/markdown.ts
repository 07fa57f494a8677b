import { blankedOut, type Range } from '../range.ts';

interface MarkdownLink extends Range {
  target: string;
}

const LABEL = String.raw`\[(?:[^[\]]|\[[^[\]]{0,500}\]){0,500}\]`;
/** A placeholder is filled before the Markdown is read, so its spaces do no harm. */
const TARGET = String.raw`<[^<>\n]{0,2000}>|(?:\{ [^\s{}()]{1,60} \}|[^\s()]|\([^\s()]{0,200}\)){1,2000}`;
const TITLE = String.raw`\s{1,9}(?:"[^"]{0,500}"|'[^']{0,500}')`;
const LINK = new RegExp(String.raw`${LABEL}\(\s{0,9}(${TARGET})(?:${TITLE})?\s{0,9}\)`, 'g');

/** Tells a link from prose such as "[file](s)". */
const LEADS_SOMEWHERE = /[/#:%{$]|\w\.\w|[\w-]{4}/;
/** The middle of a link, with a space or a full-width bracket in it, or with an end that is missing. */
const JOINT = /[\]］】]\s{0,9}[(（][^\s()（）]{1,2000}[)）]?/g;
/** Not those of Go's `%[1]s`. */
const SQUARE_BRACKETS = /(?<!%)\[|(?<!%\[\d{1,2})\]|[［］]/g;

/** What is left of a link of the source that no longer parses. A link that was turned into prose leaves nothing. */
export function brokenLinkIn(text: string, source: string): Range | undefined {
  if (!source.includes('](')) return undefined;
  const [wanted, written] = [linksIn(source), linksIn(text)];
  const [sourceRest, rest] = [blankedOut(source, wanted), blankedOut(text, written)];
  const [joints, sourceJoints] = [jointsIn(rest), jointsIn(sourceRest)];
  // Each plural form has the links again, and a language may have more forms than the source.
  const hasEnough = written.length >= wanted.length;
  const targets = new Set(wanted.map(({ target }) => target));
  const isOfSource = ({ start, end }: Range) =>
    targets.has(rest.slice(start, end).replace(/^[^(（]*.|[)）]$/g, ''));
  if (joints.length > sourceJoints.length) return hasEnough ? joints.find(isOfSource) : joints[0];
  if (hasEnough) return undefined;
  if (bracketsIn(rest) <= bracketsIn(sourceRest)) return undefined;
  const kept = new Set(written.map(({ target }) => target));
  const lost = wanted.find(({ target }) => !kept.has(target)) ?? wanted[0];
  const start = lost ? rest.indexOf(lost.target) : -1;
  return lost && start !== -1 ? { start, end: start + lost.target.length } : undefined;
}

function linksIn(text: string): MarkdownLink[] {
  return Array.from(text.matchAll(LINK), (match) => ({ ...rangeOf(match), target: match[1] ?? '' })).filter(
    ({ target }) => LEADS_SOMEWHERE.test(target),
  );
}

function jointsIn(text: string): Range[] {
  return Array.from(text.matchAll(JOINT))
    .filter(([joint]) => LEADS_SOMEWHERE.test(joint))
    .map(rangeOf);
}

function bracketsIn(text: string): number {
  return text.match(SQUARE_BRACKETS)?.length ?? 0;
}

function rangeOf({ 0: whole, index }: RegExpExecArray): Range {
  return { start: index, end: index + whole.length };
}
