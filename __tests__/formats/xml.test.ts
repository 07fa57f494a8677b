import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { textContentOf } from '../../src/formats/xml/nodes.ts';
import { parseXml } from '../../src/formats/xml/parse.ts';
import { faultIn } from './faults.ts';

test('gives the position of every node', () => {
  const text = `<?xml version="1.0"?>\n<x:a b = 'c\r\n&#10;'>é&amp;<d/><!--e--><![CDATA[<]]></x:a >\n`;
  const root = parseXml(text);
  const source = ({ start, end }) => text.slice(start, end);
  expect(source(root)).toBe(text.split('?>')[1].trim());
  expect(root.attributes.map((a) => [a.name, a.value, source(a)])).toEqual([
    ['b', 'c \n', `b = 'c\r\n&#10;'`],
  ]);
  expect(root.children.map((node) => `${node.kind} ${source(node)}`)).toEqual([
    'text é&amp;',
    'element <d/>',
    'comment <!--e-->',
    'cdata <![CDATA[<]]>',
  ]);
  expect(text.slice(root.contentStart, root.contentEnd)).toBe('é&amp;<d/><!--e--><![CDATA[<]]>');
});

test.each([
  ['<a>&#x1F600;&#065;&amp;lt;</a>', '😀A&lt;'],
  ['<a>1\r\n2\r3&#13;<![CDATA[&amp;\r\n]]></a>', '1\n2\n3\r&amp;\n'],
  ['<!----><?p x?><a>1<?p >?>2</a><!-- z -->', '12'],
  ['<!DOCTYPE a SYSTEM "a>[.dtd"><a>1</a>', '1'],
  [
    `<!DOCTYPE a [<!-- ' --><!ELEMENT a ANY><!ENTITY % p "">%p;<!ENTITY x "&y;>"><!ENTITY y '&#65;'>]><a>&x;</a>`,
    'A>',
  ],
])('reads %j', (text, expected) => expect(textContentOf(parseXml(text))).toBe(expected));

test.each([
  ['‸ ', 'has no root element'],
  ['‸x<a/>', 'Text stands before the root'],
  ['<a/>‸<b/>', 'follows the end of the root <a>'],
  ['\n‸<?xml version="1.0"?><a/>', 'declaration must come first'],
  ['<a>‸<b>', '<b> is never closed. Add </b>.'],
  ['<a><b>‸</a>', '</a> does not match the open element. Write </b>.'],
  ['<a>‸<b </a>', '<b> lacks its closing ">"'],
  ['<a>1 ‸< 2</a>', 'write it as &lt;'],
  ['<a>Q‸&A</a>', 'Write it as &amp;'],
  ['<a b="‸&nbsp;"/>', '"&nbsp;" is not declared'],
  ['<a>‸&#xD800;</a>', 'no character that XML allows'],
  ['<a>‸\u0001</a>', 'U+0001'],
  ['<a>‸]]></a>', 'ends no CDATA'],
  ['<a>‸<![CDATA[</a>', 'A CDATA section is never closed'],
  ['<a><!-- ‸---></a>', 'cannot contain "--"'],
  ['<a ‸b=c/>', 'a value in quotes'],
  ['<a b="1"‸c="2"/>', 'A space is missing'],
  ['<a b="1" ‸b="2"/>', '"b" twice'],
  ['<a ‸b="1><c d="2"/></a>', 'Close its quotes'],
  ['<a>\n‸<<<<<<< HEAD\n</a>', 'merge conflict'],
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><a>‸&x;</a>', 'is external'],
  ['<!DOCTYPE a [<!ENTITY x "<b/>">]><a>‸&x;</a>', 'holds markup'],
  ['<!DOCTYPE a [<!ENTITY x "&x;">]><a>‸&x;</a>', 'refers to itself'],
])('refuses %j', (marked, message) =>
  expect(faultIn(parseXml, marked)).toEqual([marked, expect.stringContaining(message)]),
);

test('stops at the limits', () => {
  expect(parseXml('<a>'.repeat(200) + '</a>'.repeat(200)).name).toBe('a');
  expect(() => parseXml('<a>'.repeat(201))).toThrow('limit of 200 levels');
  const entities = `<!ENTITY x "${'x'.repeat(10_000)}"><!ENTITY y "${'&x;'.repeat(1001)}">`;
  expect(() => parseXml(`<!DOCTYPE a [${entities}]><a>&y;</a>`)).toThrow('limit of 10,000,000 characters');
});

test('reads what fast-xml-parser reads', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '😀', '>', "'", '&amp;', '&lt;', '&quot;') });
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(fc.constantFrom('a', 'x:b', 'c-d.1'), text, fc.array(tie('node'), { maxLength: 4 }))
      .map(([name, value, nodes]) => `<${name} v="${value}">${nodes.join('')}</${name}>`),
    node: fc.oneof(
      { maxDepth: 3 },
      text,
      text.map((t) => `<![CDATA[<${t}]]>`),
      tie('element'),
    ),
  }));
  const other = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    trimValues: false,
    parseTagValue: false,
  });
  const shape = (node) =>
    node.kind === 'element'
      ? { [node.name]: node.children.map(shape), ':@': { '@_v': node.attributes[0].value } }
      : { '#text': node.value };
  fc.assert(
    fc.property(element, (xml) => {
      expect(JSON.stringify([shape(parseXml(xml))])).toBe(JSON.stringify(other.parse(xml)));
    }),
    { seed: 1, numRuns: 500 },
  );
});
