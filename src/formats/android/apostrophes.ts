import type { TextEdit } from '../../model/change.ts';
import type { XmlElement } from '../xml/nodes.ts';

const TOKEN = /\\[^]|["']/g;
const TOKEN_OR_ENTITY = /(?:\\|&#0*92;|&#x0*5[cC];)(?:&#?\w+;|[^])|["']|&(?:quot|apos|#0*3[49]|#x0*2[27]);/g;
const APOSTROPHE = /^(?:'|&apos;|&#0*39;|&#x0*27;)$/;
const QUOTE = /^(?:"|&quot;|&#0*34;|&#x0*22;)$/;

/** Puts a backslash before each apostrophe that aapt2 would refuse, and leaves all else as it is written. */
export function escapeApostrophes(element: XmlElement, text: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let isQuoted = false;
  function visit({ children }: XmlElement): void {
    for (const node of children) {
      if (node.kind === 'element') {
        // The tag of a span ends the quotes, and that of `<xliff:g>` does not.
        const isSpan = !node.name.includes(':');
        isQuoted &&= !isSpan;
        visit(node);
        isQuoted &&= !isSpan;
      } else if (node.kind !== 'comment') {
        const tokens = text
          .slice(node.start, node.end)
          .matchAll(node.kind === 'cdata' ? TOKEN : TOKEN_OR_ENTITY);
        for (const { 0: token, index } of tokens) {
          const start = node.start + index;
          if (QUOTE.test(token)) isQuoted = !isQuoted;
          else if (!isQuoted && APOSTROPHE.test(token)) edits.push({ start, end: start, text: '\\' });
        }
      }
    }
  }
  visit(element);
  return edits;
}
