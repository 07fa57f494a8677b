export const samples = [
  { name: 'in braces', text: "{\n  'a' = 'A';\n  b = B;\n  c = C;\n}\n", comments: [] },
  {
    name: 'as Xcode writes it',
    text: '/* A heading */\n"Cart" = "Korb";\n\n/* A hint */\n"Say \\"%@\\"" = "Sag \\"%@\\"\\n\\U00e9";\n\n"Same";\n',
    comments: ['/* A heading */', '/* A hint */'],
  },
  {
    name: 'tight',
    text: '// Shop texts\ntitle="Korb"; // short\n"b"="B"; "c"="C";\n"d"="D";',
    comments: ['// Shop texts', '// short'],
  },
];
