import type { ExchangeDefinition } from './exchange/exchange.ts';
import { builtInExchanges } from './exchange/index.ts';
import type { FormatDefinition } from './formats/format.ts';
import { builtInFormats } from './formats/index.ts';
import type { Plugin } from './plugin.ts';
import { ruleFrom } from './rules/custom.ts';
import { builtInRules } from './rules/index.ts';
import type { Rule } from './rules/rule.ts';
import type { TranslatorDefinition } from './translate/service.ts';
import { builtInTranslators } from './translate/services/index.ts';
import type { ScannerDefinition } from './usage/scanner.ts';
import { builtInScanners } from './usage/scanners/index.ts';

/** The parts that a run knows. */
export interface Registry {
  formats: readonly FormatDefinition[];
  rules: readonly Rule[];
  translators: readonly TranslatorDefinition[];
  scanners: readonly ScannerDefinition[];
  exchanges: readonly ExchangeDefinition[];
}

export const builtIns: Registry = {
  formats: builtInFormats,
  rules: builtInRules,
  translators: builtInTranslators,
  scanners: builtInScanners,
  exchanges: builtInExchanges,
};

export function withPlugins(plugins: readonly Plugin[]): Registry {
  const merged = <T extends { name: string }>(
    own: readonly T[],
    added: (plugin: Plugin) => readonly T[] | undefined,
  ) => {
    const all = [...own, ...plugins.flatMap((plugin) => added(plugin) ?? [])];
    return [...new Map(all.map((item) => [item.name, item])).values()];
  };
  return {
    formats: merged(builtIns.formats, ({ formats }) => formats),
    exchanges: merged(builtIns.exchanges, ({ exchanges }) => exchanges),
    translators: merged(builtIns.translators, ({ translators }) => translators),
    scanners: merged(builtIns.scanners, ({ scanners }) => scanners),
    rules: merged(builtIns.rules, ({ rules }) => rules?.map(ruleFrom)),
  };
}
