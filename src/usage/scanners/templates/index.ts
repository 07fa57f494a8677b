import type { Scanner } from '../../scanner.ts';
import { scanPlainScript } from '../script/index.ts';
import { scriptTokens } from '../script/lexer.ts';
import { joinScans } from '../tokens.ts';
import { scanVue } from './components.ts';
import { scanInlineTemplates } from './html.ts';
import { scanTwig } from './twig.ts';

// All load as one chunk, so that the bundle holds the lexer once.
export { scanSvelte } from './components.ts';
export { scanHtml } from './html.ts';

export const scanTemplate: Scanner = (text, file) =>
  (file.path.endsWith('.vue') ? scanVue : scanTwig)(text, file);

/** A script, with the templates that its components hold. */
export const scanScript: Scanner = (text, file) => {
  const scan = scanPlainScript(text, file);
  if (!/\btemplate\s*:/.test(text)) return scan;
  const offsets = new Set(scriptTokens(text, 0, /x$/.test(file.path)).map(({ offset }) => offset));
  const inline = scanInlineTemplates(text, file.functions, (offset) => offsets.has(offset));
  return joinScans([scan, inline]);
};
