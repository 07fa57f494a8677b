import { editText } from '../../src/fixes/edit-text.ts';

export function formatContext(overrides = {}) {
  return { path: 'de', locale: 'de', reference: false, referenceLocale: 'en', options: {}, ...overrides };
}

const toSegments = (key) => (Array.isArray(key) ? key : [key]);

/** A key is one segment when it is a string, and several when it is an array. */
export const change = {
  set: (key, value, more = {}) => ({ kind: 'set', key, value, ...more }),
  insert: (key, value, more = {}) => ({
    kind: 'insert',
    key: toSegments(key).join('.'),
    segments: toSegments(key),
    value,
    ...more,
  }),
  remove: (key) => ({ kind: 'remove', key }),
  rename: (key, to) => ({ kind: 'rename', key, segments: toSegments(to) }),
};

/** Edits through the product's own verifying engine. `refused` maps keys to reasons. */
export function edit(format, text, changes, overrides = {}) {
  const refused = {};
  const context = {
    canEncode: (sample) => !/\p{Surrogate}/u.test(sample),
    refuse: ({ key }, reason) => (refused[key] = reason),
    ...formatContext(overrides),
  };
  return { text: editText(format, text, changes, context), refused };
}
