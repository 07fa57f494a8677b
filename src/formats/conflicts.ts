import { ParseError } from '../model/errors.ts';

/** The error for a fault at `offset`, or for the merge conflict that it comes from. */
export function syntaxError(text: string, message: string, offset: number): ParseError {
  const marker = text.search(/^(?:<{7}|>{7})(?: |$)/m);
  return marker === -1
    ? new ParseError(message, offset)
    : new ParseError('A merge conflict is unresolved. Keep one side and remove the markers.', marker);
}
