export const samples = [
  {
    name: 'strings, plurals and arrays among other resources',
    text: String.raw`<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
    <!-- A heading -->
    <string name="title">Korb &amp; Kasse</string>
    <color name="accent">#ff0000</color>
    <string name="quoted">"Geht's  gut?"</string>
    <string name="styled">Hallo <b>du</b>, <xliff:g id="name">%1$s</xliff:g>\n</string>
    <string name="help"><![CDATA[<b>Hilfe</b>]]></string>
    <string name="alias">@string/title</string>
    <string name="device" product="tablet">Tablet</string>
    <plurals name="songs">
        <item quantity="one">Ein Lied</item>
        <item quantity="other">%d Lieder</item>
    </plurals>
    <string-array name="sizes">
        <item>Klein</item>
        <item>Groß</item>
    </string-array>
    <item type="string" name="empty"/>
</resources>
`,
    comments: ['A heading', '#ff0000'],
  },
  {
    name: 'Compose Multiplatform',
    context: { path: 'composeResources/values-de/strings.xml' },
    text: String.raw`<resources>
  <string name="title">Geht's "gut"?</string>
  <string name="lines">Eins\nZwei</string>
  <string name="count">%1$d %</string>
</resources>`,
  },
];
