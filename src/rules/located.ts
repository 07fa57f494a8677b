import type { MessageFault } from '../messages/fault.ts';
import { type Catalog, placeInValue } from '../model/catalog.ts';
import { type Entry, textOf } from '../model/entry.ts';
import type { Severity } from '../model/finding.ts';
import { excerpt, quote } from '../model/wording.ts';
import { repairedText } from './certain-repairs.ts';
import type { Fault } from './rule.ts';

export interface FaultInText extends Pick<
  MessageFault,
  'problem' | 'consequence' | 'range' | 'repair' | 'meant'
> {
  /** The entry at fault, or for a fault of the whole file, where it is. */
  at: Entry | number;
  source?: Entry | undefined;
  /** The rule's level when absent. */
  severity?: Severity;
}

/** As a rule reports it: with its place, its fix, and the texts that it is about. */
export function located(found: FaultInText, catalog: Catalog): Fault {
  const { at, source, severity, problem, consequence, range, repair } = found;
  const locale = catalog.locale.name;
  if (typeof at === 'number')
    return {
      locale,
      key: '',
      severity,
      problem,
      detail: consequence,
      place: catalog.source.placeAt(at),
      about: problem,
    };
  const holding = { catalog, entry: at };
  const text = textOf(holding.entry);
  const fix = repairedText(text, found);
  // Where only an escape is wanting, the consequence tells how to write it.
  const advice = repair === undefined || fix === text ? [] : [`Write ${quote(repair)}.`];
  const quotes = source
    ? `Source: ${excerpt(textOf(source), textOf(source).indexOf(found.meant ?? ''))}. Translation: ${excerpt(text, range?.start ?? 0)}.`
    : `Text: ${excerpt(text, range?.start ?? 0)}.`;
  return {
    locale,
    key: holding.entry.key,
    severity,
    problem,
    detail: [consequence, ...advice, quotes].join(' '),
    place: placeInValue(holding, range),
    about: `${problem}\0${text}`,
    ...(fix !== undefined && { fix }),
  };
}
