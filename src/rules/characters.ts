import { faultOfCharacters, mayHaveBrokenCharacters } from '../messages/characters/index.ts';
import { textOf } from '../model/entry.ts';
import { located } from './located.ts';
import type { Rule } from './rule.ts';
import { suspectsIn } from './suspects.ts';

export const characters: Rule = {
  name: 'CHARACTERS',
  summary: 'A text has garbled, lost or stray invisible characters.',
  level: 'warning',
  followsSource: true,
  *check(set) {
    for (const { catalog, entry, text, source: stated } of suspectsIn(set, mayHaveBrokenCharacters)) {
      const source = stated === entry ? undefined : stated;
      const fault = faultOfCharacters(text, catalog.locale.name, source && textOf(source));
      if (!fault) continue;
      // A repair is made to the text that is shown. Where the file holds another, that would be lost.
      const repair = text === entry.value ? fault.repair : undefined;
      yield located({ ...fault, repair, at: entry, source }, catalog);
    }
  },
};
