export const samples = [
  {
    name: 'Joomla',
    text: '; Shop texts\nTITLE="Korb"\n; A hint\nHINT="Erst \\"Los\\"; warten" ; short\n\nOLD="Ein "_QQ_"Wort"_QQ_""\n',
    comments: ['; Shop texts', '; A hint', '; short'],
  },
  {
    name: 'PHP',
    text: "top = Oben\n\n[cart]\ntitle = Korb ; short\nhelp = 'Hilfe'\nempty =",
    comments: ['; short'],
    newKey: 'cart.new',
  },
  {
    name: 'Go',
    text: 'home = Start; los\n\n[home]\n# x\nerror = ` ist leer.`\ntitle = Titel\nlong = """a\nb"""\n',
    comments: ['# x'],
  },
  {
    name: 'one section for each locale',
    text: '[en]\na=A\n\n[de]\na=Ä\nb=B\nc=C\n\n[fr]\na=À\n',
    context: { iniSection: 'de' },
    comments: ['a=À'],
  },
];

export const mayRefuse = (value) => /"[\r\n]/.test(value);
