const SLOTS = 40;
const WORD_BITS = 30;
const EMPTY = new Uint8Array();

/** Each letter and digit has a slot of its own. */
function slotOf(byte: number): number {
  const lower = byte | 0x20;
  if (lower >= 0x61 && lower <= 0x7a) return lower - 0x61;
  return byte >= 0x30 && byte <= 0x39 ? byte - 0x30 + 26 : 36 + (byte % 4);
}

/** Compares texts as PHP's `similar_text` does, by their UTF-8 bytes. */
export class SimilarTexts {
  readonly #texts: Uint8Array[];
  /** For each text, how often it has each byte. Rare bytes share a slot, which only loosens the bound. */
  readonly #counts: Uint16Array;
  readonly #masks = new Int32Array(256);

  constructor(texts: readonly string[]) {
    this.#texts = texts.map((text) => new TextEncoder().encode(text));
    this.#counts = new Uint16Array(texts.length * SLOTS);
    for (const [index, bytes] of this.#texts.entries()) {
      for (const byte of bytes) {
        const slot = index * SLOTS + slotOf(byte);
        this.#counts[slot] = (this.#counts[slot] ?? 0) + 1;
      }
    }
  }

  /** The percentage, or nothing when it is below `threshold`. Two cheap upper bounds spare most pairs the real count. */
  percent(first: number, second: number, threshold: number): number | undefined {
    const [a = EMPTY, b = EMPTY] = [this.#texts[first], this.#texts[second]];
    const total = a.length + b.length;
    const spare = total - (threshold * total) / 100 + 1e-9;
    if (
      Math.abs(a.length - b.length) > spare ||
      this.#differsInBytes(first, second, spare) ||
      total - 2 * this.#subsequence(a, b) > spare
    )
      return undefined;
    const percent = total === 0 ? 0 : (common(a, 0, a.length, b, 0, b.length) * 200) / total;
    return percent >= threshold ? percent : undefined;
  }

  #differsInBytes(first: number, second: number, spare: number): boolean {
    const counts = this.#counts;
    let unmatched = 0;
    for (
      let a = first * SLOTS, b = second * SLOTS, end = a + SLOTS;
      a < end && unmatched <= spare;
      a++, b++
    ) {
      unmatched += Math.abs((counts[a] ?? 0) - (counts[b] ?? 0));
    }
    return unmatched > spare;
  }

  /** At least the length of the longest common subsequence, found with one bit for each byte of `a`. */
  #subsequence(a: Uint8Array, b: Uint8Array): number {
    let [start, endA, endB] = [0, a.length, b.length];
    while (start < endA && start < endB && a[start] === b[start]) start++;
    for (; start < endA && start < endB && a[endA - 1] === b[endB - 1]; endB--) endA--;
    const masks = this.#masks;
    let length = start + a.length - endA;
    for (let from = start; from < endA; from += WORD_BITS) {
      const to = Math.min(from + WORD_BITS, endA);
      for (let at = from; at < to; at++) masks[a[at] ?? 0] = (masks[a[at] ?? 0] ?? 0) | (1 << (at - from));
      let bits = -1;
      for (let at = start; at < endB; at++) {
        const matched = bits & (masks[b[at] ?? 0] ?? 0);
        bits = (bits + matched) | (bits - matched);
      }
      for (let at = from; at < to; at++) {
        masks[a[at] ?? 0] = 0;
        length += 1 & ~(bits >> (at - from));
      }
    }
    return length;
  }
}

/** The first longest common run, plus the same for what lies to its left and to its right. */
function common(
  a: Uint8Array,
  startA: number,
  endA: number,
  b: Uint8Array,
  startB: number,
  endB: number,
): number {
  let [longest, atA, atB] = [0, 0, 0];
  for (let i = startA; i + longest < endA; i++) {
    for (let j = startB; j + longest < endB; j++) {
      if (a[i + longest] !== b[j + longest]) continue;
      let run = 0;
      while (i + run < endA && j + run < endB && a[i + run] === b[j + run]) run++;
      if (run > longest) [longest, atA, atB] = [run, i, j];
    }
  }
  return longest === 0
    ? 0
    : longest +
        common(a, startA, atA, b, startB, atB) +
        common(a, atA + longest, endA, b, atB + longest, endB);
}
