import type { Place } from './place.ts';

/** Unuhi cannot run (usage, configuration, I/O). The message says what is wrong and what to do. */
export class UnuhiError extends Error {
  override name = 'UnuhiError';
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(message);
    this.place = place;
  }
}

/** A text does not parse. The message is a sentence with the cause and, where there is one, the remedy. */
export class ParseError extends Error {
  override name = 'ParseError';
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export function messageOf(thrown: unknown): string {
  return typeof thrown === 'object' && thrown !== null && 'message' in thrown
    ? String(thrown.message)
    : String(thrown);
}
