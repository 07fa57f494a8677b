export const NOT_FOUND = -1;

/** Where a sticky pattern's match at `start` ends. It makes no array, as `exec` would. */
export function endOfMatch(sticky: RegExp, text: string, start: number): number {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : NOT_FOUND;
}
