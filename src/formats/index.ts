import type { FormatDefinition } from './format.ts';

const layout = { sort: 'boolean', 'eol-last': 'boolean' } as const;

export const builtInFormats: readonly FormatDefinition[] = [
  {
    name: 'json',
    extensions: ['.json', '.jsonc'],
    attributes: { ...layout, indent: 'number', nested: 'boolean' },
    nested: true,
    load: async () => (await import('./json/index.ts')).json,
  },
  {
    name: 'shopware6',
    extensions: ['.xml'],
    attributes: { type: ['entity', 'config'], entity: 'text', file: 'text' },
    load: async () => (await import('./shopware/index.ts')).shopware,
  },
];
