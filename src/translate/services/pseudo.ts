import { pseudoText } from '../pseudo-text.ts';
import type { TranslatorDefinition } from '../service.ts';

/** It writes no language, so a run spares it the checks of language, script and glossary, and counts no characters. */
export const pseudoService: TranslatorDefinition = {
  name: 'pseudo',
  summary: 'Accented and longer texts for trials: no key, and no network',
  shielding: 'text',
  limits: { texts: Infinity, bytes: Infinity, requests: 1 },
  options: [],
  connect: () => (batch) => Promise.resolve(batch.passages.map(({ text }) => pseudoText(text))),
};
