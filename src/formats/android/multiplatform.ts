// The text that an element stands for where aapt2 does not read it.
import { allTextOf, type XmlElement } from '../xml/nodes.ts';
import { Details } from './details.ts';
import { type CompiledText, unescaped } from './text.ts';

const COMPOSE_ESCAPE = /\\(?:u[\da-fA-F]{4}|[nt\\'"])/g;
const MOKO_ESCAPE = /\\(?:u[\da-fA-F]{4}|[nt\\'"?@])/g;

/** Compose keeps quotes and white space, drops tags, and knows only `\n`, `\t`, `\uXXXX` and `\\`. */
export function compileComposeText(element: XmlElement): CompiledText {
  const details = new Details();
  details.isCdata = element.children.some(({ kind }) => kind === 'cdata');
  let lost = 0;
  const value = allTextOf(element).replace(COMPOSE_ESCAPE, (escape, offset: number) => {
    if (!/['"]/.test(escape)) {
      lost += escape.length - 1;
      return unescaped(escape);
    }
    const reason = 'Compose Multiplatform shows a backslash that stands before a quote. Remove it.';
    details.fault ??= { kind: 'backslash', reason, range: { start: offset - lost, end: offset - lost + 2 } };
    return escape;
  });
  return details.fault || details.isCdata ? { value, details } : { value };
}

/** moko-resources drops tags, joins lines, and takes a quote for text with or without a backslash. */
export function compileMokoText(element: XmlElement): CompiledText {
  const written = allTextOf(element);
  const joined = written.replace(/[ \t\r\n]+/g, (space, offset: number) => {
    if (!space.includes('\n')) return space;
    return offset === 0 || offset + space.length === written.length ? '' : ' ';
  });
  const value = joined.replace(MOKO_ESCAPE, unescaped);
  if (!element.children.some(({ kind }) => kind === 'cdata')) return { value };
  const details = new Details();
  details.isCdata = true;
  return { value, details };
}
