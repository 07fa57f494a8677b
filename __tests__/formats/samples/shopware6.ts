import { xmlRefuses } from './xml-limits.ts';

export const mayRefuse = (value) => xmlRefuses(value) || value !== value.trim();

export const samples = [
  {
    name: 'config.xml',
    text: `<config>
    <!-- The account -->
    <card>
        <title>Account</title>
        <title lang="de-DE">Konto</title>
        <input-field>
            <name>key</name>
            <label>Key</label>
            <label lang="de-DE"><![CDATA[<b>Schlüssel</b>]]></label>
            <helpText>Help</helpText>
        </input-field>
        <input-field><name>mode</name><label lang="de-DE"/></input-field>
    </card>
</config>
`,
    context: { locale: 'de-DE' },
    newKey: ['card', 0, 'input', 'key', 'helpText'],
    comments: ['<!-- The account -->', '<label>Key</label>'],
  },
];
