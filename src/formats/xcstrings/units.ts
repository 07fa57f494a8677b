import { ParseError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import { isForm, type Part } from '../apple/parts.ts';
import { type Additions, type Member, memberOf } from '../apple/tree.ts';

/** One text of one locale. */
export interface Unit extends Omit<Part, 'message'> {
  /** The members that lead to it, from the locale's on. */
  way: Member[];
  value: Member;
  state: Member | undefined;
}

const NO_STEPS: readonly string[] = [];

export function membersOf(text: string, group: Member | undefined): Member[] {
  if (!group) return [];
  if (group.members && text[group.valueStart] === '{') return group.members;
  throw new ParseError(`${quote(group.name)} must be an object. Write it in braces.`, group.valueStart);
}

export function unitsOf(text: string, localization: Member): Unit[] {
  const units: Unit[] = [];

  function visit(holder: Member, way: Member[], place: Omit<Part, 'message'>): void {
    for (const member of membersOf(text, holder)) {
      if (member.name === 'stringUnit') {
        const value = requireText(memberOf(member, 'value'), member);
        units.push({ way: [...way, member], value, state: memberOf(member, 'state'), ...place });
      } else if (member.name === 'stringSet') {
        const values = memberOf(member, 'values');
        const state = memberOf(member, 'state');
        for (const item of values?.members ?? []) {
          const steps = [...place.steps, `phrase=${item.name}`];
          units.push({ way: [...way, member, item], value: requireText(item, member), state, steps });
        }
      } else if (member.name === 'variations') {
        for (const kind of membersOf(text, member)) {
          for (const choice of membersOf(text, kind)) {
            const isPlural = kind.name === 'plural' && isForm(choice.name);
            const steps = [...place.steps, isPlural ? choice.name : `${kind.name}=${choice.name}`];
            visit(choice, [...way, member, kind, choice], { ...place, steps });
          }
        }
      } else if (member.name === 'substitutions') {
        for (const variable of membersOf(text, member)) {
          const position = memberOf(variable, 'argNum');
          visit(variable, [...way, member, variable], {
            steps: [...place.steps, `@${variable.name}`],
            specifier: memberOf(variable, 'formatSpecifier')?.text,
            argument: (position && Number(text.slice(position.valueStart, position.end))) || undefined,
          });
        }
      }
    }
  }

  visit(localization, [localization], { steps: NO_STEPS });
  return units;
}

function requireText(value: Member | undefined, holder: Member): Member {
  if (value?.text !== undefined) return value;
  const message = `This ${quote(holder.name)} has no text. Give it a value in double quotes.`;
  throw new ParseError(message, (value ?? holder).start);
}

/** The names of the members that lead from a locale's to the holder of a text. */
function pathOfSteps(steps: readonly string[]): string[] {
  return steps.flatMap((step) => {
    if (step.startsWith('@')) return ['substitutions', step.slice(1)];
    const sign = step.indexOf('=');
    return ['variations', sign === -1 ? 'plural' : step.slice(0, sign), step.slice(sign + 1)];
  });
}

export function addPart(
  additions: Additions<Member>,
  locale: string,
  { message, steps, specifier = 'lld', argument }: Part,
  value: string,
  state: string,
): void {
  const pathTo = (own: readonly string[]) => [message, 'localizations', locale, ...pathOfSteps(own)];
  const variable = pathTo(steps.slice(0, steps.findLastIndex((step) => step.startsWith('@')) + 1));
  if (variable.at(-2) === 'substitutions' && additions.along(variable).length < variable.length) {
    additions.add([...variable, 'formatSpecifier'], JSON.stringify(specifier));
    if (argument !== undefined) additions.add([...variable, 'argNum'], String(argument));
  }
  additions.add([...pathTo(steps), 'stringUnit', 'state'], JSON.stringify(state));
  additions.add([...pathTo(steps), 'stringUnit', 'value'], JSON.stringify(value));
}

export function stateOf(machine: boolean | undefined): string {
  return machine ? 'needs_review' : 'translated';
}
