import { discoverable } from '../support/projects.ts';
import { translated } from '../support/verdicts.ts';

test("a locale's code and the fields of a date are sent to no service", async () => {
  const settings = { name: 'en', monthFormat: 'MMM', quarterFormat: 'yyyy-qqq' };
  const files = discoverable({ en: { ...settings, yearHint: 'YYYY', fileFormat: 'Media' }, de: {} });
  expect((await translated(files)).sent.sort()).toEqual(['Media', 'YYYY']);
});
