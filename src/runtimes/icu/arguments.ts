import type { ArgumentConventions } from '../argument-conventions.ts';

/** The first is next-intl's, and the second react-intl's. */
export const icuArguments: ArgumentConventions = {
  defaultsOptions: ['defaultTranslationValues', 'defaultRichTextElements'],
};
