// One of Apple's messages may have many texts. Each is an entry, whose key ends in the steps that lead to it:
// `files[one]` for a plural form, `files[@count][one]` for a variable's, and `files[device=mac]` for any other choice.
import type { InsertChange } from '../../model/change.ts';
import type { Entry } from '../../model/entry.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';

/** An entry's `native`. An ordinary text may have none. */
export interface Part {
  message: string;
  steps: readonly string[];
  /** For a variable's form: the variable, its specifier without the "%", and its argument where that is stated. */
  variable?: string | undefined;
  specifier?: string | undefined;
  argument?: number | undefined;
  /** Whether Xcode no longer finds the key in the code. */
  isStale?: boolean;
  isUntranslatable?: boolean;
  /** Whether the source language has no text for it, so that the key stands in. */
  isKeyAlone?: boolean;
}

const FORMS: readonly string[] = PLURAL_CATEGORIES;
const VARIABLE = /%%|%(?:\d{1,3}\$)?#@([^@%\s]{1,100})@/g;

export function isForm(step: string | undefined): boolean {
  return step !== undefined && FORMS.includes(step);
}

export function keyOfPart(message: string, steps: readonly string[]): string {
  return steps.reduce((key, step) => `${key}[${step}]`, message);
}

export function statedPartOf({ native }: Entry): Part | undefined {
  const isPart = typeof native === 'object' && native !== null && 'message' in native && 'steps' in native;
  return isPart ? (native as Part) : undefined;
}

export function partOf(entry: Entry): Part {
  return statedPartOf(entry) ?? { message: entry.key, steps: [] };
}

/** What a key would be, going by its name alone. */
export function partNamed(key: string): Part {
  const steps: string[] = [];
  let message = key;
  while (message.endsWith(']')) {
    const start = message.lastIndexOf('[');
    const step = message.slice(start + 1, -1);
    if (start < 1 || !(isForm(step) || /^(?:@|(?:device|width|phrase|plural|choice)=)./.test(step))) break;
    steps.push(step);
    message = message.slice(0, start);
  }
  return steps[0]?.startsWith('@') ? { message: key, steps: [] } : { message, steps: steps.reverse() };
}

/** The part that an insertion makes, with what its origin knows of the variable. */
export function partToInsert({ key, origin }: InsertChange): Part {
  if (!origin) return partNamed(key);
  return origin.key === key ? partOf(origin) : { ...partOf(origin), ...partNamed(key) };
}

export function variablesIn(text: string): string[] {
  return Array.from(text.matchAll(VARIABLE)).flatMap(([, name]) => name ?? []);
}

export function variableOf({ steps }: Part): string | undefined {
  return steps.findLast((step) => step.startsWith('@'))?.slice(1);
}
