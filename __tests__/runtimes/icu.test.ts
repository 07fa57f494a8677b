import { planSet } from '../../src/fixes/keys.ts';
import { planOrphans, planStructure } from '../../src/fixes/plans.ts';
import { checkFiles, setOf } from '../support/findings.ts';
import { patternConfiguration } from '../support/projects.ts';
import { filesAfter } from '../support/rewriting.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';

const configured = { 'phpunuhi.xml': patternConfiguration('lang/%locale%.json') };
const project = (en, de, library = undefined) => ({
  'lang/en.json': en,
  'lang/de.json': de,
  ...(library && { 'package.json': { dependencies: { [library]: '1' } } }),
});
const base = {
  'x/1+': { defaultMessage: 'Hi {name}', description: { text: 'A {note', maxLength: 9 } },
  'app.bye': { defaultMessage: 'Bye' },
};

describe('descriptors', () => {
  test.each([
    ['defaultMessage', 'description'],
    ['message', 'description'],
    ['translation', 'notes'],
    ['string', 'developer_comment'],
    ['string', 'context'],
  ])('beside %s, %s is a note', async (text, note) => {
    const en = { smartling: { string_format: 'icu' }, a: { [text]: 'Hi {name}', [note]: 'For {whom}' } };
    expect(await verdictsOn(project(en, { a: { [text]: 'Hallo {name}' } }))).toEqual([]);
    expect(await verdictsOn(project(en, { a: { [text]: 'Hallo {whom}' } }))).toEqual([
      `error PLACEHOLDER de a.${text}`,
    ]);
  });

  test('one without a text, or with a misspelt note, leaves the others descriptors', async () => {
    const en = { a: { description: 'Note' }, b: { defaultMessage: 'Hi', descripton: 'Note', line: 4 } };
    expect(await verdictsOn(project(en, { b: { defaultMessage: 'Hallo' } }))).toEqual([]);
  });

  test('a key named defaultMessage among other texts is no descriptor', async () => {
    const files = project(
      { mail: { defaultMessage: 'Hi', title: 'Mail' }, menu: { open: 'Open' } },
      { mail: { defaultMessage: 'Hallo' }, menu: { open: 'Auf' } },
    );
    expect(await verdictsOn(files)).toEqual(['error STRUCTURE de mail.title']);
  });

  test('a description that is translated is a text', async () => {
    const dialog = (message, description) => ({ message, description });
    const files = project(
      { a: dialog('A', 'One'), b: dialog('B', 'Two') },
      { a: dialog('A', 'Eins'), b: { message: 'B' } },
    );
    expect(await verdictsOn(files)).toEqual(['error STRUCTURE de b.description']);
  });

  test.each([
    ['discovered', {}, 'x/1+.defaultMessage'],
    ['configured', configured, 'x/1+'],
  ])('a %s set may have flat translations', async (_, configuration, key) => {
    const files = { ...project(base, { 'x/1+': 'Hallo {nom}', gone: 'Weg' }), ...configuration };
    expect((await verdictsOn(files)).sort()).toEqual([
      expect.stringMatching(/^error ORPHAN de gone/),
      `error PLACEHOLDER de ${key}`,
      'error STRUCTURE de app.bye.defaultMessage',
    ]);
    const filled = await filesAfter(files, (set) => planSet([set], 'app.bye.defaultMessage', 'Ade', ['de']));
    expect(JSON.parse((await filesAfter(filled, planOrphans))['lang/de.json'])).toEqual({
      'x/1+': 'Hallo {nom}',
      'app.bye': 'Ade',
    });
  });

  test('translate sends no description', async () => {
    const { files, sent } = await translated(project(base, {}));
    expect(sent).toHaveLength(2);
    expect(JSON.parse(files['lang/de.json'])).toEqual({
      'x/1+': { defaultMessage: '[de] Hi {name}' },
      'app.bye': { defaultMessage: '[de] Bye' },
    });
  });

  test('compiled output is passed over with a notice', async () => {
    const nodes = [
      { type: 0, value: 'Hi ' },
      { type: 1, value: 'name' },
    ];
    const files = project({ a: nodes }, { a: [{ type: 0, value: '' }], b: nodes });
    const { findings, notices } = await checkFiles(files);
    expect(findings).toEqual([]);
    expect(notices.filter(({ message }) => message.includes('compiled'))).toHaveLength(2);
    expect(await filesAfter(files, (set) => [...planOrphans(set), ...planStructure(set)])).toEqual(files);
  });
});

test.each([
  ['an apostrophe hides a placeholder', 'react-intl', 'The {item}', "L'{item}", ['error PLACEHOLDER de a']],
  ['an apostrophe hides a tag', 'next-intl', 'The <b>sea</b>', "L'<b>eau</b>", ['error MARKUP de a']],
  ['a tag has no function', 'react-intl', 'The sea', 'Die <b>See</b>', ['error MARKUP de a']],
  ['a tag has attributes', 'next-intl', '<a>Sea</a>', '<a id="x">See</a>', ['error MESSAGE_SYNTAX de a']],
  ['a tag is dropped', 'react-intl', '<b>Sea</b>', 'See', ['warning MARKUP de a']],
  ['a closed <br/> is text', 'react-intl', 'The sea', 'Die<br/>See', []],
  [
    'a source is raw HTML',
    'next-intl',
    '<a id="x">Sea</a>',
    '<a id="x">See</a>',
    ['warning MESSAGE_SYNTAX en a'],
  ],
  ['a source is not closed', 'next-intl', 'Hi {name', 'Hallo {name}', ['error MESSAGE_SYNTAX en a']],
  ['tags are text', 'svelte-i18n', '<a id="x">{n}</a>', '<a id="x">{n}</a><br>', []],
  ['a plain text need not parse', 'svelte-i18n', 'A brace', 'Eine {', []],
  ['apostrophes count', 'svelte-i18n', 'The {item}', "L'{item}", ['error PLACEHOLDER de a']],
  ['one apostrophe is text', '@lingui/core', 'The {item}', "L'{item}", []],
  ['two apostrophes quote', '@lingui/core', 'The {item}', "L'{item} d'or", ['error PLACEHOLDER de a']],
  [
    'a type may be added',
    '@messageformat/core',
    '{n, duration}',
    '{n, duration}',
    ['warning MESSAGE_SYNTAX en a'],
  ],
  ['nothing says ICU', undefined, 'The {item}', "L'{item}", []],
])('%s, with %s', async (_, library, source, text, expected) => {
  expect(await verdictsOn(project({ a: source }, { a: text }, library))).toEqual(expected);
});

test('a manifest does not claim the files of another language', async () => {
  const files = {
    'package.json': { dependencies: { 'react-intl': '7' } },
    'lang/en.ini': 'a=A',
    'lang/de.ini': 'a=B',
  };
  expect((await setOf(files)).runtime.name).toBe('generic');
});
