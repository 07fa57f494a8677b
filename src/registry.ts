import type { FormatDefinition } from './formats/format.ts';
import { builtInFormats } from './formats/index.ts';
import { builtInRules } from './rules/index.ts';
import type { Rule } from './rules/rule.ts';
import type { TranslatorDefinition } from './translate/service.ts';
import { builtInTranslators } from './translate/services/index.ts';
import type { ScannerDefinition } from './usage/scanner.ts';
import { builtInScanners } from './usage/scanners/index.ts';

/** The formats and rules that a run knows. */
export interface Registry {
  formats: readonly FormatDefinition[];
  rules: readonly Rule[];
  translators: readonly TranslatorDefinition[];
  scanners: readonly ScannerDefinition[];
}

/** What a program adds to Unuhi. An addition takes the place of a built-in of the same name. */
export interface Plugin {
  formats?: readonly FormatDefinition[];
}

export const builtIns: Registry = {
  formats: builtInFormats,
  rules: builtInRules,
  translators: builtInTranslators,
  scanners: builtInScanners,
};

export function withPlugins(plugins: readonly Plugin[]): Registry {
  return {
    ...builtIns,
    formats: merged(
      builtIns.formats,
      plugins.map(({ formats }) => formats),
    ),
  };
}

function merged<T extends { name: string }>(own: readonly T[], added: (readonly T[] | undefined)[]): T[] {
  const all = [...own, ...added.flatMap((items) => items ?? [])];
  return [...new Map(all.map((item) => [item.name, item])).values()];
}
