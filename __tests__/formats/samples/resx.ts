export { xmlRefuses as mayRefuse } from './xml-limits.ts';

export const samples = [
  {
    name: 'strings among other resources',
    text: `<?xml version="1.0" encoding="utf-8"?>
<root>
  <!-- <data name="Example"><value>Not a key</value></data> -->
  <resheader name="version"><value>2.0</value></resheader>
  <data name="Title" xml:space="preserve">
    <value>Korb &amp; Kasse</value>
    <comment>A heading</comment>
  </data>
  <data name="Logo" type="System.Drawing.Bitmap" mimetype="application/x-microsoft.net.object.bytearray.base64">
    <value>AAAA</value>
  </data>
  <data name="Cart.Help"><value><![CDATA[<b>Hilfe</b>]]></value></data>
  <data name="Empty" xml:space="preserve">
    <value />
  </data>
</root>`,
    comments: ['Not a key', 'A heading', 'AAAA'],
  },
];
