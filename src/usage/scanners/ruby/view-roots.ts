// A program may make a folder below `app/views` a root of views, as for a theme. It is then no level of their keys.
import { GAP } from '../../matching/patterns.ts';
import type { DependentUse, KeyUse } from '../../scanner.ts';
import type { RubyCode } from './expressions.ts';

const SETS_ROOTS = /view_paths?\b|\bpaths\[/;
const BELOW_VIEWS = /(?:^|\/)views\/([\w*/-]{1,200}?)\/?$/;
const DEEPEST_ROOT = 2;

const rootAt = (levels: readonly string[]) => `views start below ${levels.join('/')}`;

export function declaredRoots(text: string, code: RubyCode): string[] {
  if (!SETS_ROOTS.test(text)) return [];
  return code.all.flatMap(({ kind, text: word }, at) => {
    const isPath = kind === 'name' && word === 'join';
    const parts = isPath ? code.tokens.items(at + 1).map((item) => code.textsOf(item)[0]) : [];
    const paths = kind === 'string' || kind === 'head' ? code.textsOf([at, at + 1]) : [parts.join('/')];
    return paths.flatMap((path) => BELOW_VIEWS.exec(path)?.[1] ?? []).map((root) => rootAt([root]));
  });
}

/** The uses of a view's own scope, for each folder above it that may be such a root. */
export function usesBelowRoots(viewScope: string | undefined, uses: readonly KeyUse[]): DependentUse[] {
  const folders = viewScope?.split('.').slice(0, -1).slice(0, DEEPEST_ROOT) ?? [];
  const lazy = uses.filter(({ key, pattern = key }) => pattern.startsWith(`${viewScope ?? ''}.`));
  return folders.flatMap((_, last) => {
    const root = folders.slice(0, last + 1);
    const cut = root.join('.').length + 1;
    const below = lazy.map((use) => ({
      ...use,
      key: use.key.slice(cut),
      ...(use.pattern !== undefined && { pattern: use.pattern.slice(cut) }),
      // The view may still be reached from `app/views`.
      fallbacks: [use.key, ...(use.fallbacks ?? [])],
    }));
    // A theme's name is often known only at run time. Were it the only level, every folder would be a theme.
    const declarations = last === 0 ? [rootAt(root)] : [rootAt(root), rootAt(root.with(last, GAP))];
    return declarations.flatMap((declaration) => below.map((use) => ({ declaration, use })));
  });
}
