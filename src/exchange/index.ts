import type { ExchangeDefinition } from './exchange.ts';

export const builtInExchanges: readonly ExchangeDefinition[] = [
  { name: 'csv', extensions: ['.csv', '.tsv', '.txt'], load: async () => (await import('./csv.ts')).csv },
  { name: 'json', extensions: ['.json'], load: async () => (await import('./json.ts')).json },
  { name: 'html', extensions: ['.html.txt', '.html'], load: async () => (await import('./html.ts')).html },
  { name: 'xliff', extensions: ['.xlf', '.xliff'], load: async () => (await import('./xliff.ts')).xliff },
];
