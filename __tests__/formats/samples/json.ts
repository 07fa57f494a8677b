export const samples = [
  {
    name: 'nested, with comments and a list',
    text: `{
\t// About the cart
\t"cart": {
\t\t"title": "Korb", // short
\t\t"help": "Hilfe"
\t},

\t/* Questions */
\t"faq": [{ "q": "Warum?", "a": "Darum." }, "Ende"],
\t"404": "Caf\\u00e9",
\t"limit": 5
}
`,
    comments: ['// About the cart', '// short', '/* Questions */'],
  },
  { name: 'one line', text: '{"a":"A","b":{"c":"C","d":"D"},"e":"E"}' },
  { name: 'trailing commas', text: '{\n  "a": "A",\n  "b.c": "B",\n  "d": "D",\n}' },
];
