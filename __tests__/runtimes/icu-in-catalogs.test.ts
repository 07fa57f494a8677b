import { poFile, poMessage } from '../support/po.ts';
import { verdictsOn } from '../support/verdicts.ts';
import { resxFile } from '../support/xml-files.ts';

const CORES = '{cores, plural, one {# core} other {# cores}}';
const KERNE = '{cores, plural, one {# Kern} other {# Kerne}}';

function poProject(source, text, header = '') {
  const file = (value) =>
    poFile([poMessage(source, value), poMessage('Hi {name}', 'Hi {name}')]).replace(
      '"Content-Type',
      `${header}"Content-Type`,
    );
  return { 'locales/en.po': file(source), 'locales/de.po': file(text) };
}

describe("Lingui's PO files", () => {
  const header = '"X-Generator: @lingui/cli\\n"\n';
  test.each([
    ['a plural', CORES, KERNE, []],
    ['a plural that the source lacks', '{cores} cores', KERNE, []],
    ['an apostrophe', 'The {item}', "L'{item}", []],
    ['a line break that only msgfmt minds', 'Go', 'Los\n', []],
    ['a select without a value', 'Go', '{V, select, other {Los}}', ['warning PLACEHOLDER de Go']],
    ['a plural without a value', 'Go', KERNE, ['error PLACEHOLDER de Go']],
    ['two apostrophes', 'The {item}', "L'{item} d'or", ['error PLACEHOLDER de The {item}']],
    [
      'a translated keyword',
      CORES,
      KERNE.replace('plural', 'Mehrzahl'),
      [`error MESSAGE_SYNTAX de ${CORES}`],
    ],
    ['a translated name', CORES, KERNE.replace('cores', 'Kerne'), [`error PLACEHOLDER de ${CORES}`]],
  ])('with %s', async (_, source, text, expected) => {
    expect(await verdictsOn(poProject(source, text, header))).toEqual(expected);
  });
});

test('the forms of a plural in any PO file are no placeholders', async () => {
  expect(await verdictsOn(poProject(CORES, KERNE))).toEqual([]);
});

describe('a RESX file with plurals of ICU', () => {
  const MOVED = 'Moved {0, plural, one {# item} other {# items}} to {1}';
  const project = (moved, named) => ({
    'Resources.resx': resxFile({ moved: MOVED, named: 'The {0}' }),
    'Resources.de.resx': resxFile({ moved, named }),
  });
  const sound = '{0, plural, one {# Ding} other {# Dinge}} nach {1}';

  test('is sound, with apostrophes as text where there is no plural', async () => {
    expect(await verdictsOn(project(sound, "L'{0}"))).toEqual([]);
  });

  test('has the faults of both syntaxes', async () => {
    expect(await verdictsOn(project(sound.replace('other', 'andere'), 'Der {0'))).toEqual([
      'error MESSAGE_SYNTAX de moved',
      'error MESSAGE_SYNTAX de named',
    ]);
  });
});
