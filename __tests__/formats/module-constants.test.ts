import { js } from '../../src/formats/js/index.ts';
import { change, edit, formatContext } from '../support/editing.ts';
import { verdictsOn } from '../support/verdicts.ts';

const MENU = "const menu = {\n  open: 'Open',\n};\n";
const MODULE = `${MENU}type Menu = typeof menu;\nexport default { menu, title: 'Title' };\n`;
const edited = (text, ...changes) => edit(js, text, changes, { path: 'de.ts' }).text;
const keysOf = (text) => js.parse(text, formatContext({ path: 'de.ts' })).entries.map(({ key }) => key);

describe('a group that is a constant of the file', () => {
  test('is read', () => {
    expect(keysOf(MODULE)).toEqual(['menu.open', 'title']);
  });

  test.each([
    ['has a second use', `${MENU}export default { menu, other: { ...menu } };`],
    ['is changed', `${MENU}menu.close = 'Close';\nexport default { menu };`],
    ['is exported', `export ${MENU}export default { menu };`],
    ['holds itself', 'const menu = { menu };\nexport default { menu };'],
  ])('stays code when it %s', (_, text) => {
    expect(keysOf(text)).toEqual(['menu']);
  });

  test('is edited where it is written', () => {
    expect(edited(MODULE, change.set('menu.open', 'Auf'), change.insert(['menu', 'shut'], 'Zu'))).toBe(
      MODULE.replace("'Open',", "'Auf',\n  shut: 'Zu',"),
    );
  });

  test('stays in use when it loses its last key', () => {
    expect(edited(MODULE, change.remove('menu.open'))).toBe(MODULE.replace("  open: 'Open',\n", ''));
  });
});

test('a constant that is spread beside a library is checked, but for the groups that this may bring', async () => {
  const module = (texts) =>
    `import el from 'el';\nconst own = ${JSON.stringify(texts)};\nexport default { ...el, ...own };\n`;
  const files = {
    'src/lang/en.ts': module({ cart: { hi: 'Hi {name}', pay: 'Pay' }, el: { ok: 'OK' } }),
    'src/lang/de.ts': module({ cart: { hi: 'Hallo {nam}' } }),
  };
  expect((await verdictsOn(files)).sort()).toEqual([
    'error PLACEHOLDER de cart.hi',
    'error STRUCTURE de cart.pay',
  ]);
});
