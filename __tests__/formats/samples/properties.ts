export const samples = [
  {
    name: 'in UTF-8',
    text: '# Shop texts\n\ncart.title=Körbe\n! A hint\ncart.hint=Erst \\\n    # zahlen\\n\n\nempty=\nalone\n',
    comments: ['# Shop texts', '! A hint'],
  },
  {
    name: 'with escapes',
    text: '# K\\u00f6rbe\n  title = K\\u00F6rbe\nwith\\ space\\:s : \\ Text\nbare  Text \nlast = Ende',
    comments: ['# K\\u00f6rbe'],
  },
];
