import type { Entry } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import { isForm, keyOfPart, type Part } from '../apple/parts.ts';
import { memberOf } from '../apple/tree.ts';
import type { PlistMember } from './plist.ts';

export const FORMAT_KEY = 'NSStringLocalizedFormatKey';
export const RULE_KEY = 'NSStringFormatSpecTypeKey';
export const SPECIFIER_KEY = 'NSStringFormatValueTypeKey';
/** The dictionaries that choose a text by something else than an argument. */
export const CHOICES = new Map([
  ['device', 'NSStringDeviceSpecificRuleType'],
  ['width', 'NSStringVariableWidthRuleType'],
]);
const KINDS_OF_CHOICE = new Map(Array.from(CHOICES, ([kind, name]) => [name, kind]));

export interface PlistText {
  entry: Entry;
  /** The members that lead to it, from its message on. */
  way: PlistMember[];
}

/** The variable that is all of a format. Its forms are those of the message, whatever a locale calls it. */
export function soleVariableOf(format: string | undefined): string | undefined {
  return /^%(?:1\$)?#@([^@%\s]+)@$/.exec(format ?? '')?.[1];
}

export function textsOf(message: PlistMember): PlistText[] {
  const texts: PlistText[] = [];

  function add(way: PlistMember[], member: PlistMember, place: Omit<Part, 'message'>): void {
    if (member.text === undefined)
      throw new ParseError(
        `${quote(member.name)} must be a text. Write it as a <string>.`,
        member.valueStart,
      );
    const entry = {
      key: keyOfPart(message.name, place.steps),
      value: member.text,
      offset: place.steps.length === 0 ? message.start : member.start,
      valueOffset: member.value.contentStart,
      valueEnd: member.value.contentEnd,
      native: { message: message.name, ...place },
    };
    texts.push({ entry, way: [...way, member] });
  }

  function visit(above: PlistMember[], holder: PlistMember, steps: readonly string[]): void {
    if (!holder.members) {
      add(above, holder, { steps });
      return;
    }
    const way = [...above, holder];
    const format = memberOf(holder, FORMAT_KEY);
    const sole = memberOf(holder, soleVariableOf(format?.text) ?? FORMAT_KEY);
    const isSole = sole?.members?.some(({ name }) => isForm(name)) ?? false;
    if (format && !isSole) add(way, format, { steps });
    for (const member of holder.members) {
      const kind = KINDS_OF_CHOICE.get(member.name);
      if (kind)
        for (const one of member.members ?? [])
          visit([...way, member], one, [...steps, `${kind}=${one.name}`]);
      else
        addForms([...way, member], member, member === sole && isSole ? steps : [...steps, `@${member.name}`]);
    }
  }

  function addForms(way: PlistMember[], variable: PlistMember, steps: readonly string[]): void {
    const specifier = memberOf(variable, SPECIFIER_KEY)?.text;
    for (const form of variable.members ?? []) {
      if (form.name === RULE_KEY || form.name === SPECIFIER_KEY) continue;
      const step = isForm(form.name) ? form.name : `choice=${form.name}`;
      add(way, form, { steps: [...steps, step], variable: variable.name, specifier });
    }
  }

  visit([], message, []);
  return texts;
}
