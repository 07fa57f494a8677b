import type { SyntaxName } from '../model/dialect.ts';

export interface Range {
  start: number;
  end: number;
}

export interface Placeholder extends Range {
  syntax: SyntaxName | 'marker';
  /** As it is written. */
  text: string;
  /** What the runtime looks up. Two spellings of one argument have the same name. */
  name: string;
  /** The kind of value, where the placeholder demands one. */
  type?: string | undefined;
  /** The key of another message, for a placeholder that includes it. */
  refersTo?: string;
  /** Whether a translation may do without it. */
  optional?: boolean;
}

/** Why a runtime rejects a message. */
export interface Flaw {
  reason: string;
  offset: number;
}

export interface Syntax {
  /** The characters without which a text has no placeholder and no flaw. */
  signs: string;
  /** `known` holds the source's placeholders, which settle what would be doubtful in a translation. */
  scan(text: string, known: readonly Placeholder[]): Placeholder[];
  flaw?(text: string): Flaw | undefined;
  /** What happens to a placeholder that the program does not supply. */
  unsupplied: string;
}

export const SHOWN_AS_WRITTEN = 'It would be shown as it is written.';

type Reading = Omit<Placeholder, 'start' | 'end' | 'text' | 'syntax'> | undefined;

/** A placeholder for each match of a global pattern that `read` takes for one. */
export function scanWith(
  syntax: Placeholder['syntax'],
  pattern: RegExp,
  text: string,
  read: (match: RegExpExecArray) => Reading,
): Placeholder[] {
  const found: Placeholder[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const reading = read(match);
    if (reading)
      found.push({
        syntax,
        start: match.index,
        end: match.index + match[0].length,
        text: match[0],
        ...reading,
      });
  }
  return found;
}
