export const ALWAYS_ACTIVE: ReadonlySet<string> = new Set(['script', 'style', 'iframe', 'form']);

/** These do nothing without one of their attributes, and are common names of components. */
export const ACTIVE_WITH: ReadonlyMap<string, readonly string[]> = new Map([
  ['frame', ['src']],
  ['embed', ['src', 'code']],
  ['object', ['data', 'classid', 'type']],
  ['applet', ['code', 'archive']],
  ['base', ['href', 'target']],
  ['meta', ['http-equiv']],
  ['link', ['rel']],
]);

/** The elements that can run code, load content or send data. */
export const ACTIVE_ELEMENTS: readonly string[] = [...ALWAYS_ACTIVE, ...ACTIVE_WITH.keys()];
