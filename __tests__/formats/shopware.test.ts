import { shopware } from '../../src/formats/shopware/index.ts';

const read = (text, locale = 'en-GB', reference = locale === 'en-GB') =>
  shopware.parse(text, { path: 'a.xml', locale, reference, options: {} }).entries;
const lines = (...args) => read(...args).map(({ key, value }) => `${key}=${value}`);

const config = `<config><card><title> A </title><title lang="DE-de"><![CDATA[<B>]]></title></card>
  <card><input-field><name>key</name><helpText>C <b>D</b><!-- x --></helpText><label lang="en-GB">E</label>
    <label lang="de-DE"/><options><option><id>1</id><name>unread</name></option></options></input-field>
  <component name="x"><name>other</name><label>unread</label></component></card></config>`;

test('reads each locale of config.xml in the order of the file', () => {
  expect(lines(config)).toEqual([
    'card.0.title=A',
    'card.1.input.key.helpText=C D',
    'card.1.input.key.label=E',
  ]);
  expect(lines(config, 'de-DE')).toEqual(['card.0.title=<B>', 'card.1.input.key.label=']);
  expect(lines(config, 'fr-FR')).toEqual([]);
  expect(read(config)[0]).toMatchObject({
    offset: 14,
    valueOffset: 21,
    valueEnd: 24,
    parents: ['card', 0],
    name: 'title',
  });
});

test.each([
  ['de-DE', ['card.0.title=B']],
  ['en-GB', ['card.0.title=A', 'card.0.title=B']],
])('the base %s beside an element without lang', (base, expected) => {
  expect(
    lines(`<config><card><title>A</title><title lang="${base}">B</title></card></config>`, base, true),
  ).toEqual(expected);
});

test('reads manifest.xml', () => {
  const manifest = `<manifest>
    <meta><name>App</name><label>1</label><description>2</description><privacyPolicyExtensions>3</privacyPolicyExtensions></meta>
    <admin><action-button action="go"><label>4</label></action-button></admin>
    <payments><payment-method><identifier>cash</identifier><name>5</name><description>6</description></payment-method></payments>
    <custom-fields><custom-field-set><name>set</name><label>7</label>
      <fields><int name="size"><label>8</label><help-text>9</help-text></int></fields></custom-field-set></custom-fields>
    <rule-conditions><rule-condition><identifier>rule</identifier><name>10</name><constraints><single-select name="op">
      <placeholder>11</placeholder><options><option value="eq"><name>12</name></option></options>
    </single-select></constraints></rule-condition></rule-conditions></manifest>`;
  expect(lines(manifest)).toEqual([
    'meta.label=1',
    'meta.description=2',
    'meta.privacyPolicyExtensions=3',
    'admin.action-button.go.label=4',
    'payments.cash.name=5',
    'payments.cash.description=6',
    'custom-fields.set.label=7',
    'custom-fields.set.fields.size.label=8',
    'custom-fields.set.fields.size.help-text=9',
    'rule-conditions.rule.name=10',
    'rule-conditions.rule.constraint.op.placeholder=11',
    'rule-conditions.rule.constraint.op.options.eq.name=12',
  ]);
});

const actions = `<flow-actions><flow-action><meta><name>a.b</name><label>1</label><description>2</description></meta>
  <config><input-field><name>to</name><label>3</label><place-holder>4</place-holder><helpText>5</helpText>
    <options><option value="me"><label>6</label></option></options></input-field></config></flow-action>
  <flow-action><meta><name>c</name><label>7</label></meta></flow-action></flow-actions>`;

test.each([
  ['flow-actions.xml', actions],
  ['flow.xml', `<flow-extensions>${actions}</flow-extensions>`],
])('reads %s, each field under its own action only', (_, text) => {
  expect(lines(text)).toEqual([
    'flow-action.a.b.label=1',
    'flow-action.a.b.description=2',
    'flow-action.a.b.config.to.label=3',
    'flow-action.a.b.config.to.place-holder=4',
    'flow-action.a.b.config.to.helpText=5',
    'flow-action.a.b.config.to.option.me.label=6',
    'flow-action.c.label=7',
  ]);
});

test('refuses another kind of XML', () => {
  expect(() => read('<container/>')).toThrow(`The root element "container" is not one of Shopware's.`);
});
