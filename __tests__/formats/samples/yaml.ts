export const samples = [
  {
    name: 'Rails, with block and flow styles',
    text: `# Shop texts
de:
  cart:
    title: Korb # short
    "no": 'Nein'
    empty:
    help: |
      Erste Zeile
      Zweite Zeile

  # Questions
  faq:
    - q: Warum?
      a: "Darum.\\n"
    - Ende
  days: [Mo, Di]
  units: { one: Stück, other: Stücke }
  long: Ein Text, der
    umbricht
`,
    comments: ['# Shop texts', '# short', '# Questions'],
  },
  { name: 'flat', text: 'a: A\n# About b\nb.c: "B"\nd:\n    e: \'E\'', comments: ['# About b'] },
  {
    name: 'anchors and merges',
    text: `base: &base
  save: Sichern
  open: &open Öffnen
form:
  <<: *base
  title: Formular
menu: *open
`,
  },
];
