import { parse, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';

/**
 * The syntax tree of a JavaScript or TypeScript file, whose path tells the dialect. Nothing is run.
 * Throws Babel's `SyntaxError`, which has the offset as `pos`, or a `RangeError` for code that is nested too deeply.
 */
export function parseModule(text: string, path: string): Program {
  return parse(text, {
    sourceType: 'unambiguous',
    plugins: [...dialectOf(text, path), 'decorators-legacy', 'deprecatedImportAssert'],
    attachComment: false,
    createParenthesizedExpressions: true,
    // TypeScript exports names that only a declaration file knows.
    allowUndeclaredExports: true,
  }).program;
}

function dialectOf(text: string, path: string): ParserPlugin[] {
  if (path.endsWith('.tsx')) return ['typescript', 'jsx'];
  // In TypeScript without JSX, `<Texts>{}` is a cast.
  if (/\.[cm]?ts$/.test(path)) return ['typescript'];
  return text.includes('@flow') ? ['flow', 'jsx'] : ['jsx'];
}
