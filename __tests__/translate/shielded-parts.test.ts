import { translate } from '../../src/translate/run.ts';
import { translatorNamed } from '../../src/translate/services/index.ts';
import { tasksOf } from '../../src/translate/tasks.ts';
import { setOf } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';
import { startServices } from '../support/services.ts';

/** Like a real service, it translates the word wherever it sees it, and sets brackets apart. */
const careless = ({ texts }) => texts.map((text) => text.replaceAll('help', 'Hilfe').replaceAll('](', '] ('));

test('a reply that damages a numbered placeholder of no known syntax is not written', async () => {
  const { options } = await startServices(() => ['Bild % 1']);
  const set = await setOf(projectFiles({ en: { a: 'Figure %1' }, de: {} }));
  const { untranslated } = await translate(tasksOf(set), { service: translatorNamed('deepl'), options });
  expect(untranslated).toMatchObject([{ reason: 'The reply dropped "%1".' }]);
});

describe.each(['deepl', 'googlecloud', 'googleweb'])('%s', (service) => {
  test.each([
    ['the path of a link', 'See [help](/help).', 'See [Hilfe](/help).'],
    ['a link to a placeholder', 'See [help]({{url}}) for {{name}}', 'See [Hilfe]({{url}}) for {{name}}'],
    ['code in backticks', 'Type `git help` for help', 'Type `git help` for Hilfe'],
    ["the words between GNU's quotations in sight", "`a' needs help from `b'", "`a' needs Hilfe from `b'"],
    [
      'placeholders that no syntax claims',
      'help %help% [[app:help]] www.help.org',
      'Hilfe %help% [[app:help]] www.help.org',
    ],
    ['code in a tag', 'Type <code>git help</code> for help', 'Type <code>git help</code> for Hilfe'],
  ])('keeps %s', async (_, source, expected) => {
    const { options } = await startServices(careless);
    const set = await setOf(projectFiles({ en: { a: source }, de: {} }));
    const { done } = await translate(tasksOf(set), { service: translatorNamed(service), options });
    expect([...done.values()]).toEqual([expected]);
  });
});
