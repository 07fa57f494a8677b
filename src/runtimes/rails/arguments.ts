import type { ArgumentConventions } from '../argument-conventions.ts';

const OF_MODEL_ERRORS = ['attribute', 'model', 'value', 'count'];
const ERROR_MESSAGE = /\b(?:message|too_long|too_short|wrong_length)(?::| =>)|\berrors\.add\b/;

/** A call without arguments leaves its placeholders as they are, and ActiveModel fills them into an error's message. */
export const railsArguments: ArgumentConventions = {
  suppliedAt: ({ before, passes }) =>
    passes.length === 0 && ERROR_MESSAGE.test(before) ? OF_MODEL_ERRORS : [],
};
