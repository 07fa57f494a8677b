import type { Severity } from '../model/finding.ts';
import { quote } from '../model/wording.ts';
import type { Range } from './range.ts';

export interface Tag extends Range {
  name: string;
  kind: 'open' | 'close' | 'single';
  text: string;
}

export interface TagBreak {
  tag: Tag;
  reason: string;
  /** A warning where a browser mends it, or where the tag may be a word. */
  severity: Severity;
}

/** HTML lets these go without an end tag. */
const SELF_ENDING = new Set('p li dt dd td th tr thead tbody option html body'.split(' '));
/** A browser reopens these where they overlap, and passes over an end tag too many. */
const MENDED = new Set('a b code em i s small strong u'.split(' '));
/** A browser takes this for the name of a window, and the link still works. */
const CURLY_TARGET = /\starget=[“”„«»‘’]\w+[“”«»‘’]/;
const SURELY_A_TAG = /^<(?:b|i|em|strong|span|div|h\d)>|=/;

/** The gravest fault in how tags pair up. `wanted` holds those of the source. */
export function breakIn(tags: readonly Tag[], wanted: readonly Tag[] = []): TagBreak | undefined {
  const misquoted = tags.find(({ text }) => /["=]/.test(text) && !hasSoundQuotes(text));
  if (misquoted)
    return {
      tag: misquoted,
      reason: `The quotes in ${quote(misquoted.text)} do not pair up.`,
      severity: hasSoundQuotes(misquoted.text.replace(CURLY_TARGET, '')) ? 'warning' : 'error',
    };

  const open: Tag[] = [];
  let mended: TagBreak | undefined;
  for (const tag of tags.filter(({ name }) => !SELF_ENDING.has(name))) {
    if (tag.kind === 'open') open.push(tag);
    if (tag.kind !== 'close') continue;
    const last = open.at(-1);
    const at = open.findLastIndex(({ name }) => name === tag.name);
    if (!last || at === -1) {
      const reason = `${quote(tag.text)} closes nothing.`;
      if (!MENDED.has(tag.name) || !isSurplus(tag, tags, wanted)) return { tag, reason, severity: 'error' };
      mended ??= { tag, reason, severity: 'warning' };
      continue;
    }
    const overlapping = open.slice(at);
    open.splice(at, 1);
    if (overlapping.length === 1) continue;
    const reason = `${quote(last.text)} is not closed before ${quote(tag.text)}.`;
    if (!overlapping.every(({ name }) => MENDED.has(name))) return { tag: last, reason, severity: 'error' };
    mended ??= { tag: last, reason, severity: 'warning' };
  }
  const isSure = (tag: Tag) => SURELY_A_TAG.test(tag.text) || wanted.some(({ name }) => name === tag.name);
  const tag = open.find(isSure) ?? open[0];
  if (!tag) return mended;
  return { tag, reason: `${quote(tag.text)} is not closed.`, severity: isSure(tag) ? 'error' : 'warning' };
}

/** Whether an end tag is one too many, rather than all that is left of a pair whose start is mistyped or lost. */
function isSurplus({ name }: Tag, tags: readonly Tag[], wanted: readonly Tag[]): boolean {
  const startsIn = (some: readonly Tag[]) =>
    some.filter((tag) => tag.name === name && tag.kind === 'open').length;
  return startsIn(tags) >= Math.max(startsIn(wanted), 1);
}

/** A browser passes over a quote that is doubled at the end of a value. */
function hasSoundQuotes(tag: string): boolean {
  return !/"|=\s?[“”„«»‘’']/.test(tag.replace(/"[^"]*"(?:"(?=[\s>]))?|'[^']*'/g, '-'));
}
