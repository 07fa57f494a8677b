const SIGNS = [
  ...'"\'`\\{}[]()<>&;:,.=#*|%$@!?/-_ \t\r\n\0é😀',
  '\ud800',
  '\ufeff',
  '\u2028',
  '__proto__',
  '9999999999',
];
/** Long enough that quadratic time passes the cap. */
const STRETCHED = 500_000;

/** The same seed gives the same numbers, each below its argument. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 1 || 1;
  return (below) => (state = (state * 48271) % 2147483647 || 1) % below;
}

/** A few slips: signs typed, and pieces cut, copied or left off. */
export function damaged(sample, random) {
  let text = sample;
  for (let slips = 1 + random(4); slips > 0; slips--) {
    const [at, from] = [random(text.length + 1), random(sample.length)];
    const sign = SIGNS[random(SIGNS.length)];
    const [before, after] = [text.slice(0, at), text.slice(at)];
    text = [
      before + sign + after,
      before + sign + after.slice(1),
      before + after.slice(1 + random(12)),
      before + sample.slice(from, from + 1 + random(40)) + after,
      random(4) === 0 ? before : before + after.slice(1),
    ][random(5)];
  }
  return text;
}

/** One short piece, repeated. That makes long keys and values, deep nesting and endless runs. */
export function stretched(sample, random) {
  const at = random(sample.length);
  const piece =
    random(4) === 0 ? SIGNS[random(SIGNS.length)] : sample.slice(at, at + 1 + random(1 + random(16)));
  const rest = random(4) === 0 ? '' : sample.slice(at);
  return sample.slice(0, at) + piece.repeat(STRETCHED / piece.length) + rest;
}
