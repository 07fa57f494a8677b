import type { ArgumentConventions } from '../argument-conventions.ts';
import { argumentsFor } from './keys.ts';

const OF_MODEL_ERRORS = ['attribute', 'model', 'value', 'count'];
const ERROR_MESSAGE = /\b(?:message|too_long|too_short|wrong_length)(?::| =>)|\berrors\.add\b/;

/** A call without arguments leaves its placeholders as they are, and ActiveModel fills them into an error's message. */
export const railsArguments: ArgumentConventions = {
  suppliedAt({ key, before, passes }) {
    if (passes.length > 0) return [];
    return ERROR_MESSAGE.test(before) ? OF_MODEL_ERRORS : (argumentsFor(key) ?? []);
  },
};
