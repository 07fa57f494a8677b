import type { Range } from '../range.ts';
import { essenceOfCode, type Hazard } from './hazard.ts';
import { startTagAt } from './start-tags.ts';

const MARKDOWN_ADDRESSES = [
  // [text](address) and ![text](address)
  /\]\([\s>]*(?:<([^<>\n]*)>|([^\s>](?:(?!\]\()[^ \n])*))/dg,
  // [name]: address "title"
  /\]:[\s>]*(?:<([^<>\n]*)>|([^\s>](?:(?!\]:)\S)*))(?=[ \t]*(?:$|[|}])|[ \t]+["'(])/dgm,
  // <address>
  /<([a-z]+:[^ \n<>]+)>/dgi,
];

/** A browser drops control characters and spaces before an address, and tabs and line ends anywhere in it. */
export function addressHazard(address: string, range: Range): Hazard | undefined {
  const read = address.replace(/^[\0- ]+|[\t\n\r]/g, '');
  const name = /^(javascript|vbscript|data):/i.exec(read)?.[1]?.toLowerCase();
  if (name === undefined) return undefined;
  const rest = read.slice(name.length + 1);
  const effect = name === 'data' ? rest : essenceOfCode(rest);
  return { kind: 'address', name, effect, start: range.start, end: range.end };
}

export function markdownHazardsIn(text: string): Hazard[] {
  return MARKDOWN_ADDRESSES.flatMap((pattern) => [...text.matchAll(pattern)]).flatMap(({ indices }) => {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? [0, 0];
    const written = upToClosingBracket(text.slice(start, end));
    const address = withoutEntities(written.replace(/\\(?=[^\w\s])/g, ''));
    const hazard = addressHazard(address, { start, end: start + written.length });
    return hazard && hasContent(hazard) ? hazard : [];
  });
}

/** A text that is itself an address goes into a link. "JavaScript: on" and "Data: 5" are prose. */
export function wholeTextHazard(text: string, source: string): Hazard | undefined {
  const hazard = addressHazard(text, { start: 0, end: text.length });
  if (!hazard || !hasContent(hazard)) return undefined;
  const isSourceAnAddress = /^(?:https?:\/\/|mailto:|\/)\S*$/i.test(source);
  const looksLikeAnAddress = /^[^:]*:(?:[\w.]+[(`=]|(?:text|image|application)\/[\w.+-]+[;,])/i.test(text);
  const isSpokenOf = source.toLowerCase().includes(`${hazard.name}:`) && /\s/.test(source);
  return isSourceAnAddress || (looksLikeAnAddress && !isSpokenOf) ? hazard : undefined;
}

/** The content of a `data:` address follows a comma. */
function hasContent({ name, effect }: Hazard): boolean {
  return name === 'data' ? effect.includes(',') : effect !== '';
}

function upToClosingBracket(address: string): string {
  let depth = 0;
  for (const { 0: sign, index } of address.matchAll(/\\.|[()]/g)) {
    if (sign === '(') depth++;
    if (sign === ')' && depth-- === 0) return address.slice(0, index);
  }
  return address;
}

function withoutEntities(address: string): string {
  if (!address.includes('&')) return address;
  return startTagAt(`<a href="${address.replaceAll('"', '&quot;')}">`, 0)?.attributes[0]?.value ?? address;
}
