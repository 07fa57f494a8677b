import type { Range } from '../range.ts';

/** What a runtime may make of a message: these parts of it, joined. */
export type Rendering = readonly Range[];

const MOST_COMBINATIONS = 256;
/** Of all combinations together, so that a long message takes linear time. */
const MOST_CHARACTERS = 500_000;
const MOST_DEPTH = 20;
const CHOICE = /\{\s*[\w.]+\s*,\s*(?:plural|select|selectordinal)\s*,/y;
/** The quoting of vue-i18n, `{'<'}`, and that of ICU and Java: `'<'`, and two apostrophes for one. Code escapes quotation marks. */
const QUOTED = /\{\s*'([^'{}]*)'\s*\}|'([<>][^']*)'|'(')|\\(")/dg;

type Part = Range | { branches: Part[][] };

/** The message as it is written, without its quoting, and with each choice made. */
export function renderingsOf(text: string): Rendering[] {
  const whole = [{ start: 0, end: text.length }];
  const unquoted = withoutQuoting(text);
  const { parts } = readBranch(text, 0, 0);
  const hasChoice = parts.some((part) => 'branches' in part);
  const most = Math.min(MOST_COMBINATIONS, MOST_CHARACTERS / text.length);
  return [
    whole,
    ...(unquoted.length > 1 ? [unquoted] : []),
    ...(hasChoice ? combinationsOf(parts, most) : []),
  ];
}

export function textOfRendering(text: string, rendering: Rendering): string {
  return rendering.map(({ start, end }) => text.slice(start, end)).join('');
}

/** Where a range of a rendering stands in the message. */
export function rangeInMessage(rendering: Rendering, range: Range): Range {
  const offsetOf = (offset: number) => {
    let rest = offset;
    for (const { start, end } of rendering) {
      if (rest < end - start) return start + rest;
      rest -= end - start;
    }
    return offset;
  };
  return { start: offsetOf(range.start), end: offsetOf(range.end - 1) + 1 };
}

function withoutQuoting(text: string): Range[] {
  const kept: Range[] = [];
  let at = 0;
  for (const { 0: whole, index, indices } of text.matchAll(QUOTED)) {
    const [start, end] = indices?.slice(1).find(Boolean) ?? [index, index];
    kept.push({ start: at, end: index }, { start, end });
    at = index + whole.length;
  }
  return [...kept, { start: at, end: text.length }];
}

/** Reads up to the brace that ends a branch. Unlike a syntax's parser it accepts any text, as some runtime may. */
function readBranch(text: string, from: number, depth: number): { parts: Part[]; end: number } {
  const parts: Part[] = [];
  let [start, at, openBraces] = [from, from, 0];
  for (; at < text.length; at++) {
    if (text[at] === '}' && openBraces-- === 0 && depth > 0) break;
    if (text[at] !== '{') continue;
    CHOICE.lastIndex = at;
    if (depth === MOST_DEPTH || !CHOICE.test(text)) {
      openBraces++;
      continue;
    }
    const branches: Part[][] = [];
    parts.push({ start, end: at }, { branches });
    for (at = CHOICE.lastIndex; at < text.length && text[at] !== '}'; at++) {
      if (text[at] !== '{') continue;
      const branch = readBranch(text, at + 1, depth + 1);
      branches.push(branch.parts);
      at = branch.end;
    }
    start = Math.min(at + 1, text.length);
  }
  return { parts: [...parts, { start, end: Math.min(at, text.length) }], end: at };
}

/** Where there are too many to try, all branches stand side by side in one rendering, and so do all first ones in another. */
function combinationsOf(parts: readonly Part[], most: number): Range[][] {
  let combinations: Range[][] = [[]];
  for (const part of parts) {
    const endings =
      'branches' in part ? part.branches.flatMap((branch) => combinationsOf(branch, most)) : [[part]];
    if (combinations.length * endings.length > most || parts.length > MOST_COMBINATIONS)
      return [flattened(parts, Infinity), flattened(parts, 1)];
    if (endings.length > 0)
      combinations = combinations.flatMap((before) => endings.map((ending) => [...before, ...ending]));
  }
  return combinations;
}

function flattened(parts: readonly Part[], branchCount: number): Range[] {
  return parts.flatMap((part) =>
    'branches' in part
      ? part.branches.slice(0, branchCount).flatMap((branch) => flattened(branch, branchCount))
      : part,
  );
}
