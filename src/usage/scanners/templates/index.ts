import type { Scan, Scanner } from '../../scanner.ts';
import { scanPlainScript } from '../script/index.ts';
import { scriptTokens } from '../script/lexer.ts';
import { type CodeToken, endOf, joinScans } from '../tokens.ts';
import { scanVue } from './components.ts';
import { scanInlineTemplates } from './html.ts';
import { scanTwig } from './twig.ts';

// All load as one chunk, so that the bundle holds the lexer once.
export { scanSvelte } from './components.ts';
export { scanHtml } from './html.ts';

export const scanTemplate: Scanner = (text, file) => {
  if (!file.path.endsWith('.vue')) return scanTwig(text, file);
  const scan = scanVue(text, file);
  const script = /\btemplate\s*:/.test(text) ? text.indexOf('<script') : -1;
  if (script === -1) return scan;
  // The script of one component may define another.
  const start = text.indexOf('>', script) + 1;
  const tokens = scriptTokens(text.slice(start, endOf(text, '</script', start)), start, false);
  return withInlineTemplates(scan, text, file.functions, tokens);
};

/** A script, with the templates that its components hold. */
export const scanScript: Scanner = (text, file) => {
  const scan = scanPlainScript(text, file);
  if (!/\btemplate\s*:/.test(text)) return scan;
  return withInlineTemplates(scan, text, file.functions, scriptTokens(text, 0, /x$/.test(file.path)));
};

function withInlineTemplates(
  scan: Scan,
  text: string,
  functions: readonly string[],
  tokens: CodeToken[],
): Scan {
  const offsets = new Set(tokens.map(({ offset }) => offset));
  return joinScans([scan, scanInlineTemplates(text, functions, (offset) => offsets.has(offset))]);
}
