export const samples = [
  {
    name: 'with metadata before and after its messages',
    text: `{
  "@@locale": "de",
  "title": "Korb",
  "@title": {
    "description": "Above the cart"
  },

  "@items": { "placeholders": { "count": { "type": "int" } } },
  "items": "{count, plural, one{Ein Artikel} other{{count} Artikel}}",
  "place": "Caf\\u00e9",
  "@place": {}
}
`,
  },
  { name: 'one line', text: '{"a":"A","@a":{"description":"First"},"b":"B","c":"C"}' },
];
