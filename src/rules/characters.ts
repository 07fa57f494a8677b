import { faultOfCharacters } from '../messages/characters/index.ts';
import { textOf } from '../model/entry.ts';
import { repairedText } from './certain-repairs.ts';
import { located } from './located.ts';
import type { Rule } from './rule.ts';
import { screenedSuspects } from './suspects.ts';

export const characters: Rule = {
  name: 'CHARACTERS',
  summary: 'A text has garbled, lost or stray invisible characters.',
  level: 'warning',
  followsSource: true,
  *check(set, { scope }) {
    for (const { catalog, entry, text, source: stated } of screenedSuspects(set, 'characters', scope)) {
      if (set.runtime.misreadsEncodingOf?.(catalog, set)) continue;
      const source = stated === entry ? undefined : stated;
      const fault = faultOfCharacters(text, catalog.locale.name, source && textOf(source));
      if (!fault) continue;
      // A repair is made to the text that is shown. Where the file holds another, that would be lost.
      const repair = text === entry.value && !entry.opaque ? fault.repair : undefined;
      const found = { ...fault, repair, at: entry, source };
      if (repair !== '') yield located(found, catalog);
      else {
        // An empty text is nothing that a person could be told to write.
        const removal = { ...found, repair: undefined, consequence: `${fault.consequence} Remove it.` };
        yield { ...located(removal, catalog), fix: repairedText(text, found) };
      }
    }
  },
};
