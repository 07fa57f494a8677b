import type { Finding } from '../model/finding.ts';
import type { Shortfall } from '../model/result.ts';
import { quote } from '../model/wording.ts';

interface Statement extends Pick<Finding, 'key' | 'problem' | 'detail' | 'place'> {
  locales: readonly string[];
}

/** How a report writes each kind of text that comes from users. */
export interface Voice {
  key: (key: string) => string;
  name: (name: string) => string;
  prose: (text: string) => string;
}

const plain: Voice = { key: (key) => quote(key), name: (name) => name, prose: (text) => text };

/** `"cart.title" is missing in 2 locales: de, fr.`, then the detail. */
export function sentenceOf({ key, problem, detail, place, locales }: Statement, voice = plain): string {
  const names = locales.map((locale) => voice.name(locale)).join(', ');
  const where = locales.length === 1 ? names : `${locales.length} locales: ${names}`;
  const claim =
    key === ''
      ? `${voice.name(place.file)} ${voice.prose(problem)} (${where}).`
      : `${voice.key(key)} ${voice.prose(problem)} in ${where}.`;
  return detail ? `${claim} ${voice.prose(detail)}` : claim;
}

export function shortfallSentence({ set, locale, percent, minimum }: Shortfall, voice = plain): string {
  const of = locale === undefined ? '' : ` of ${voice.name(locale)}`;
  const within = set === undefined ? '' : ` in set ${voice.name(set)}`;
  return `Coverage${of}${within} is ${percent}%, below the minimum of ${minimum}%.`;
}
