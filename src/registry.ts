import type { FormatDefinition } from './formats/format.ts';
import { builtInFormats } from './formats/index.ts';
import { builtInRules } from './rules/index.ts';
import type { Rule } from './rules/rule.ts';

/** The formats and rules that a run knows. */
export interface Registry {
  formats: readonly FormatDefinition[];
  rules: readonly Rule[];
}

export const builtIns: Registry = { formats: builtInFormats, rules: builtInRules };
