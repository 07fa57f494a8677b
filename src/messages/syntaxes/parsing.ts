import type { Flaw } from '../syntax.ts';

/** Ends the parsing of a message from any depth. */
export class Unparsable extends Error {
  readonly flaw: Flaw;

  constructor(flaw: Flaw) {
    super(flaw.reason);
    this.flaw = flaw;
  }
}

export function parsedOrFlaw<Parsed>(parse: () => Parsed): Parsed | Flaw {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Unparsable) return error.flaw;
    throw error;
  }
}

/** The match of a sticky or global pattern, from an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
