import type { TextEdit } from '../../model/change.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';
import { isForm } from '../apple/parts.ts';
import { Additions, type Branch } from '../apple/tree.ts';
import type { NewPart } from '../apple/whole-messages.ts';
import type { EditContext } from '../format.ts';
import { indentBefore } from '../lines.ts';
import { insertBeside } from '../spans.ts';
import { XmlWriter } from '../xml/edit.ts';
import type { PlistMember } from './plist.ts';
import { CHOICES, FORMAT_KEY, RULE_KEY, soleVariableOf, SPECIFIER_KEY } from './read.ts';

const FORMS: readonly string[] = PLURAL_CATEGORIES;

/** Adds texts to a property list, with the dictionaries that they need. */
export class PlistWriter {
  readonly xml: XmlWriter;
  readonly #text: string;
  readonly #table: PlistMember;
  readonly #additions: Additions<PlistMember>;
  readonly #step: string;

  constructor(text: string, table: PlistMember, context: EditContext) {
    this.xml = new XmlWriter(text, table.value, context);
    this.#text = text;
    this.#table = table;
    this.#additions = new Additions(table);
    const outer = indentBefore(text, table.start) ?? '';
    const inner = table.members?.[0] && indentBefore(text, table.members[0].start);
    this.#step = inner?.slice(outer.length) ?? (outer || '\t');
  }

  add(part: NewPart): void {
    const { message, steps, specifier = 'd', change } = part;
    const path = [message];
    let variable: string | undefined;
    let form: string | undefined;
    for (const step of steps) {
      const [kind = '', choice = ''] = step.split('=');
      const dictionary = CHOICES.get(kind);
      if (dictionary) path.push(dictionary, choice);
      else if (step.startsWith('@')) variable = step.slice(1);
      else form = isForm(step) ? step : choice;
    }
    if (form === undefined) {
      const isBare = steps.length > 0 && !change.value.includes('#@');
      this.#addText(isBare ? path : [...path, FORMAT_KEY], change.value);
      return;
    }
    if (variable === undefined) {
      const format = this.#additions.along([...path, FORMAT_KEY])[path.length];
      variable = soleVariableOf(format?.text) ?? part.variable ?? 'count';
      this.#addText([...path, FORMAT_KEY], `%#@${variable}@`);
    }
    if (this.#additions.along([...path, variable]).length <= path.length) {
      this.#addText([...path, variable, RULE_KEY], 'NSStringPluralRuleType');
      this.#addText([...path, variable, SPECIFIER_KEY], specifier);
    }
    this.#addText([...path, variable, form], change.value);
  }

  /** `neighbourOf` gives the message after which a new one goes. */
  edits(neighbourOf: (message: string) => string | undefined): TextEdit[] {
    return [...this.#additions.byGroup].flatMap(([group, branch]) => {
      const last = group.members?.at(-1);
      if (!last) return this.#fill(group, branch);
      return inOrder(branch).map(([name, value]) => {
        const lines = this.#lines(name, value);
        const later = group.members?.find(
          (one) => isForm(name) && FORMS.indexOf(one.name) > FORMS.indexOf(name),
        );
        if (later) return insertBeside(this.#text, { neighbour: later, side: 'before' }, lines);
        const earlier = group === this.#table ? neighbourOf(name) : undefined;
        const [neighbour = last] = earlier === undefined ? [] : this.#additions.along([earlier]);
        return insertBeside(this.#text, { neighbour, side: 'after' }, lines);
      });
    });
  }

  #fill({ value: dictionary }: PlistMember, branch: Branch): TextEdit {
    const lines = inOrder(branch).flatMap(([name, value]) => this.#lines(name, value));
    const edit = this.xml.append(
      dictionary,
      lines.map((line) => `\0${line}`),
    );
    // An empty dictionary does not tell the XML writer how deep the file indents.
    return { ...edit, text: edit.text.replaceAll(`${this.xml.step}\0`, this.#step) };
  }

  #addText(path: readonly string[], value: string): void {
    this.#additions.add(path, `<string>${this.xml.content(value)}</string>`);
  }

  #lines(name: string, value: Branch | string): string[] {
    const key = `<key>${this.xml.content(name)}</key>`;
    if (typeof value === 'string') return [key, value];
    const inner = inOrder(value).flatMap(([innerName, one]) => this.#lines(innerName, one));
    return [key, '<dict>', ...inner.map((line) => this.#step + line), '</dict>'];
  }
}

/** The format comes first, and the forms come last, from `zero` to `other`. */
function inOrder(branch: Branch): [string, Branch | string][] {
  const rankOf = (name: string) => (name === FORMAT_KEY ? -2 : FORMS.indexOf(name));
  return [...branch].sort(([a], [b]) => rankOf(a) - rankOf(b));
}
