import { restOfLine, siteOnLine } from '../comments.ts';
import type { CommentSyntax } from '../format.ts';
import { indentBefore, lineStart } from '../lines.ts';
import { leadOf } from '../spans.ts';
import { isPropertyList } from './property-list.ts';
import { readStrings } from './read.ts';

const WHOLE_LINE = /^[ \t]*(?:\/\/|\/\*.*\*\/\s*$)/;

export const stringsComments: CommentSyntax = {
  sitesIn: (text) =>
    (isPropertyList(text) ? [] : readStrings(text)).map(({ start, offset, valueEnd, end }, index, all) => {
      const floor = all[index - 1]?.end ?? 0;
      const site = siteOnLine(text, offset, floor, WHOLE_LINE);
      // The statement starts at its last comment, which may have several lines.
      if (site.above && indentBefore(text, start) !== undefined)
        site.above.start = Math.min(lineStart(text, start), leadOf(text, start, floor, WHOLE_LINE));
      const rest = restOfLine(text, text.indexOf(';', valueEnd) + 1);
      return text.slice(end, rest.end).trim() === '' ? { ...site, beside: rest } : site;
    }),
  spell: (line) => `/* ${line.replaceAll('*/', '* /')} */`,
};
