export { xmlRefuses as mayRefuse } from './xml-limits.ts';

const version1 = `<?xml version="1.0" encoding="utf-8"?>
<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
  <file source-language="en" target-language="de" datatype="plaintext" original="shop">
    <body>
      <!-- About the cart -->
      <group id="cart">
        <trans-unit id="1" resname="cart.title">
          <source>Cart</source>
          <target state="final"><![CDATA[<b>Korb</b>]]></target>
          <note>A heading</note>
        </trans-unit>
      </group>
      <trans-unit id="2">
        <source><x id="N"/> seats left</source>
        <target>Noch <x id="N"/> Plätze &amp; mehr</target>
      </trans-unit>
      <trans-unit id="3">
        <source>Pay</source>
      </trans-unit>
      <trans-unit id="4"><source>Back</source><target state="new"/></trans-unit>
    </body>
  </file>
</xliff>
`;
const comments = ['<!-- About the cart -->', 'A heading'];

export const samples = [
  { name: '1.2', text: version1, comments },
  { name: '1.2 by source', text: version1, comments, context: { options: { key: 'source' } } },
  {
    name: '2.0',
    text: `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de">
\t<file id="shop">
\t\t<unit id="title">
\t\t\t<notes><note>A heading</note></notes>
\t\t\t<segment state="initial">
\t\t\t\t<source>Cart</source>
\t\t\t\t<target>Cart</target>
\t\t\t</segment>
\t\t</unit>
\t\t<unit id="bold"><segment><source><pc id="1">Go</pc></source><target><pc id="1">Los</pc></target></segment></unit>
\t\t<unit id="pay"><segment><source>Pay</source></segment></unit>
\t</file>
</xliff>`,
    comments: ['A heading'],
  },
];
