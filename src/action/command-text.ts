import type { CommentCommand } from './subject.ts';

/** The parts of a comment that show a command without giving it. One that is not closed runs to the end. */
const QUOTED_PART = new RegExp(
  [
    /^ {0,3}(?<fence>`{3,99}|~{3,99})[^]*?(?:^ {0,3}\k<fence>|(?![^]))/,
    /<(?<element>blockquote|pre|code)\b[^]*?(?:<\/\k<element>>|(?![^]))/,
    /<!--[^]*?(?:-->|(?![^]))/,
    // Markdown's quote goes on until a blank line.
    /^ {0,3}>.*(?:\r?\n.+)*/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);
const COMMAND_LINE = /^ {0,3}\/unuhi(?:[ \t](.*))?$/m;

/** A command starts a line, outside all quotes, code and hidden comments. */
export function commandIn(comment: string): CommentCommand | undefined {
  const line = COMMAND_LINE.exec(comment.replace(QUOTED_PART, ''));
  if (!line) return undefined;
  const [written = 'help', ...words] = line[1]?.split(/[\s,]+/).filter(Boolean) ?? [];
  const name = written.toLowerCase();
  return { name, locales: name === 'translate' ? words : [] };
}
