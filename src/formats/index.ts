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
    name: 'yaml',
    extensions: ['.yaml', '.yml'],
    attributes: { ...layout, indent: 'number' },
    nested: true,
    load: async () => (await import('./yaml/index.ts')).yaml,
  },
  {
    name: 'php',
    extensions: ['.php'],
    attributes: layout,
    nested: true,
    load: async () => (await import('./php/index.ts')).php,
  },
  {
    name: 'ini',
    extensions: ['.ini'],
    attributes: layout,
    load: async () => (await import('./ini/index.ts')).ini,
  },
  {
    name: 'po',
    extensions: ['.po', '.pot'],
    load: async () => (await import('./gettext/po.ts')).po,
  },
  {
    name: 'mo',
    extensions: ['.mo'],
    load: async () => (await import('./gettext/mo.ts')).mo,
  },
  {
    name: 'xliff',
    extensions: ['.xlf', '.xliff'],
    attributes: { key: ['id', 'source'] },
    load: async () => (await import('./xliff/index.ts')).xliff,
  },
  {
    name: 'resx',
    extensions: ['.resx', '.resw'],
    load: async () => (await import('./resx/index.ts')).resx,
  },
  {
    name: 'strings',
    extensions: ['.strings'],
    load: async () => (await import('./strings/index.ts')).strings,
  },
  {
    name: 'shopware6',
    extensions: ['.xml'],
    attributes: { type: ['entity', 'config'], entity: 'text', file: 'text' },
    load: async () => (await import('./shopware/index.ts')).shopware,
  },
];
