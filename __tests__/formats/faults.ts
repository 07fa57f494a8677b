import { ParseError } from '../../src/model/errors.ts';

/** The text with `‸` where the parser places its error, and the message. */
export function faultIn(parse, marked) {
  const text = marked.replace('‸', '');
  try {
    parse(text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return [`${text.slice(0, error.offset)}‸${text.slice(error.offset)}`, error.message];
  }
  return undefined;
}
