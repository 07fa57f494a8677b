import { keyPlace } from '../model/catalog.ts';
import { quote } from '../model/wording.ts';
import { type Gap, lacksBase, needsOf } from './needs.ts';
import type { Fault, Rule } from './rule.ts';

export const structure: Rule = {
  name: 'STRUCTURE',
  summary: 'A locale lacks a key that it needs.',
  level: 'error',
  compat: true,
  *check(set) {
    for (const [{ locale, state }, { gaps }] of needsOf(set)) {
      if (state === 'absent') {
        yield {
          locale: locale.name,
          key: '',
          problem: 'names a file that is missing',
          detail: `Create ${locale.path}, or correct the path.`,
          place: locale.place,
        };
      } else if (state === 'read' && !lacksBase(set)) {
        for (const gap of gaps) {
          if (gap.rule !== 'STRUCTURE') continue;
          yield { locale: locale.name, key: gap.key, place: keyPlace(gap.origin), ...why(gap) };
        }
      }
    }
  },
};

function why({ key, clash, origin }: Gap): Pick<Fault, 'problem' | 'detail'> {
  if (clash === undefined) return { problem: 'is missing' };
  const group = origin.entry.source === undefined ? 'a group' : 'a plural';
  const [here, there] = clash === key ? [group, 'text'] : ['text', group];
  return {
    problem: 'has another shape',
    detail: `${quote(clash)} is ${here} there, but ${there} in ${origin.catalog.locale.name}. Give it one shape by hand.`,
  };
}
