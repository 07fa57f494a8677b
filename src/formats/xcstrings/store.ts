import type { SharedStore } from '../traits.ts';

/** A string catalog keeps all locales of a table in one file. */
export const xcstringsStore: SharedStore = {
  paths: /\.xcstrings$/,
  optionsFor: (path) => ({ file: path }),
  locate: ({ file }) =>
    file
      ? { kind: 'file', path: file }
      : { kind: 'incomplete', attribute: 'file', sample: 'Localizable.xcstrings' },
  localesIn: async (text) => (await import('./read.ts')).localesIn(text),
  loadComposer: async () => (await import('./compose.ts')).composer,
};
