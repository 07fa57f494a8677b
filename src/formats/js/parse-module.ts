import { parse, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';
import { createContext, Script } from 'node:vm';

/** The time limit, which is far above what an ordinary file takes. */
const LEAST_MILLISECONDS = 5000;
const CHARACTERS_PER_MILLISECOND = 100;

/** Only a script can be given a time limit. This one calls the parser, and never the file's code. */
const WORK = new Script('work()');
const clock: { work?: (() => Program) | undefined } = createContext({});

/**
 * The syntax tree of a JavaScript or TypeScript file, whose path tells the dialect. Nothing is run.
 * Throws Babel's `SyntaxError`, which has the offset as `pos`, or a `RangeError` for code that is nested too deeply.
 */
export function parseModule(text: string, path: string): Program {
  const dialect = dialectOf(text, path);
  if (dialect[0] === 'jsx') return parseAs(text, dialect);
  // Babel tries types in several ways, which takes exponential time when they are nested on purpose.
  const timeout = Math.ceil(LEAST_MILLISECONDS + text.length / CHARACTERS_PER_MILLISECOND);
  clock.work = () => parseAs(text, dialect);
  try {
    return WORK.runInContext(clock, { timeout }) as Program;
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new RangeError('The code takes too long to parse.', { cause: error });
  } finally {
    clock.work = undefined;
  }
}

function parseAs(text: string, dialect: ParserPlugin[]): Program {
  return parse(text, {
    sourceType: 'unambiguous',
    plugins: [...dialect, 'decorators-legacy', 'deprecatedImportAssert'],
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
