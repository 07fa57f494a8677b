import { shopwareStore } from './shopware/store.ts';
import type { FormatTraits, KnownFormat } from './traits.ts';
import { xcstringsStore } from './xcstrings/store.ts';

const APPLE_SHOWS_BLANKS = 'The app would show an empty text in place of its fallback.';
const layout = { sort: 'boolean', 'eol-last': 'boolean' } as const;

/** What holds for any XML file, the configuration among them. */
export const xmlTraits: FormatTraits = {
  loadSecondReader: async () => (await import('./second-readers/xml.ts')).xmlReader,
};

const jsonTraits: FormatTraits = {
  loadSecondReader: async () => (await import('./second-readers/json.ts')).jsonReader,
};

export const builtInFormats: readonly KnownFormat[] = [
  {
    name: 'json',
    extensions: ['.json', '.jsonc'],
    attributes: { ...layout, indent: 'number', nested: 'boolean' },
    nested: true,
    traits: jsonTraits,
    load: async () => (await import('./json/index.ts')).json,
  },
  {
    name: 'yaml',
    extensions: ['.yaml', '.yml'],
    attributes: { ...layout, indent: 'number' },
    nested: true,
    traits: { loadSecondReader: async () => (await import('./second-readers/yaml.ts')).yamlReader },
    load: async () => (await import('./yaml/index.ts')).yaml,
  },
  {
    name: 'php',
    extensions: ['.php'],
    attributes: layout,
    nested: true,
    traits: { mayBeCode: true, isLoadedByPhp: true },
    load: async () => (await import('./php/index.ts')).php,
  },
  {
    name: 'js',
    extensions: ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.jsx', '.tsx'],
    attributes: layout,
    nested: true,
    traits: { mayBeCode: true, isUsuallyCode: true },
    load: async () => (await import('./js/index.ts')).js,
  },
  {
    name: 'ini',
    extensions: ['.ini'],
    attributes: layout,
    traits: { loadSecondReader: async () => (await import('./second-readers/ini.ts')).iniReader },
    load: async () => (await import('./ini/index.ts')).ini,
  },
  {
    name: 'po',
    extensions: ['.po', '.pot'],
    traits: { holdsOnlyTranslations: true },
    load: async () => (await import('./gettext/po.ts')).po,
  },
  {
    name: 'mo',
    extensions: ['.mo'],
    traits: { isCompiled: true },
    load: async () => (await import('./gettext/mo.ts')).mo,
  },
  {
    name: 'xliff',
    extensions: ['.xlf', '.xliff'],
    attributes: { key: ['id', 'source'] },
    traits: { holdsOnlyTranslations: true, hasInlineElements: true, ...xmlTraits },
    load: async () => (await import('./xliff/index.ts')).xliff,
  },
  {
    name: 'android',
    extensions: ['.xml'],
    attributes: { legacy: 'boolean' },
    traits: {
      isFoundByRuntime: true,
      ownPattern: /(?:^|\/)(?:values-|moko-resources\/|MR\/)%locale%\/[^/]+\.xml$/,
      ...xmlTraits,
    },
    load: async () => (await import('./android/index.ts')).android,
  },
  {
    name: 'resx',
    extensions: ['.resx', '.resw'],
    traits: { holdsOnlyTranslations: true, ...xmlTraits },
    load: async () => (await import('./resx/index.ts')).resx,
  },
  {
    name: 'properties',
    extensions: ['.properties'],
    load: async () => (await import('./properties/index.ts')).properties,
  },
  {
    name: 'strings',
    extensions: ['.strings'],
    traits: { holdsOnlyTranslations: true },
    load: async () => (await import('./strings/index.ts')).strings,
  },
  {
    name: 'arb',
    extensions: ['.arb'],
    traits: {
      isFoundByRuntime: true,
      ...jsonTraits,
    },
    load: async () => (await import('./arb/index.ts')).arb,
  },
  {
    name: 'stringsdict',
    extensions: ['.stringsdict'],
    traits: { holdsOnlyTranslations: true, takesNoBlanks: APPLE_SHOWS_BLANKS, ...xmlTraits },
    load: async () => (await import('./stringsdict/index.ts')).stringsdict,
  },
  {
    name: 'xcstrings',
    extensions: ['.xcstrings'],
    attributes: { file: 'text' },
    traits: {
      holdsOnlyTranslations: true,
      takesNoBlanks: APPLE_SHOWS_BLANKS,
      marksUnfinished: true,
      shared: xcstringsStore,
      ...jsonTraits,
    },
    load: async () => (await import('./xcstrings/index.ts')).xcstrings,
  },
  {
    name: 'shopware6',
    extensions: ['.xml'],
    attributes: { type: ['entity', 'config'], entity: 'text', file: 'text' },
    traits: { isReadByPlatform: true, shared: shopwareStore, ...xmlTraits },
    load: async () => (await import('./shopware/index.ts')).shopware,
  },
];
