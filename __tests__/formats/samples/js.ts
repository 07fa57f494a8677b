export const samples = [
  {
    name: 'a default export',
    context: { path: 'de.js' },
    text: `import shared from './shared.js';

/** Shop texts */
export default {
  ...shared,
  // About the cart
  cart: {
    title: 'It\\'s', // short
    'help-text': "Hilfe\\t\\x41 \\u{1F600}",
  },
  'cart.hint': 'a' + "b" +
    'c',
  404: \`Nicht "da" \\\${x}\`,
  days: ['Mo', 'Di'],
  items: (count) => count + ' Stück',
};
`,
    comments: ['/** Shop texts */', '// About the cart', '// short'],
  },
  {
    name: 'a typed constant',
    context: { path: 'de.ts' },
    text: 'import type { Texts } from "./types"\n\nconst de = {\n\t"a": "A",\n\t"b": { "c": "C" } as const, /* x */\n\t"d": "D"\n} satisfies Texts\n\nexport { de as default }',
    comments: ['/* x */'],
  },
  {
    name: 'CommonJS on one line',
    context: { path: 'de.cjs' },
    text: "module.exports = Object.freeze({ a: 'A', b: { c: 'C' }, d: 'D' });\n",
  },
];
