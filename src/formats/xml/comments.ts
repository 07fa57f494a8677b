import { restOfLine } from '../comments.ts';
import type { CommentSite, CommentSyntax } from '../format.ts';
import { indentBefore, lineStart, nextLineStart } from '../lines.ts';
import type { XmlElement } from './nodes.ts';
import { parseLenientXml } from './parse.ts';

const ONLY_A_COMMENT = /^\s*(?:<!--(?:(?!--).)*-->\s*)?$/;

export const xmlComments: CommentSyntax = {
  sitesIn: (text) => (text.trim() === '' ? [] : sitesInElement(text, parseLenientXml(text))),
  spell: (line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`,
};

function sitesInElement(text: string, { children }: XmlElement): CommentSite[] {
  const nodes = children.filter(({ kind }) => kind === 'element' || kind === 'comment');
  return nodes.flatMap((node, index) => {
    if (node.kind !== 'element') return [];
    const site: CommentSite = { start: node.start, group: undefined };
    if (indentBefore(text, node.start) !== undefined) {
      const end = lineStart(text, node.start);
      let start = end;
      for (let at = index - 1; at >= 0; at--) {
        const earlier = nodes[at];
        if (earlier?.kind !== 'comment' || nextLineStart(text, earlier.end) !== start) break;
        if (indentBefore(text, earlier.start) === undefined) break;
        start = lineStart(text, earlier.start);
      }
      site.above = { start, end };
      const rest = restOfLine(text, node.end);
      if (ONLY_A_COMMENT.test(text.slice(rest.start, rest.end))) site.beside = rest;
    }
    return [site, ...sitesInElement(text, node)];
  });
}
