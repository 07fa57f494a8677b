import type { ArgumentConventions } from '../argument-conventions.ts';

/** Options are values too, and a bound `t` adds these to those of each call. */
const OF_BOUND_FUNCTION = ['lng', 'lngs', 'ns', 'keyPrefix'];

export const i18nextArguments: ArgumentConventions = {
  defaultsOptions: ['defaultVariables', 'missingInterpolationHandler'],
  choosesVariant: 'context',
  showsUnfilled: () => true,
  suppliedAt: () => OF_BOUND_FUNCTION,
};
