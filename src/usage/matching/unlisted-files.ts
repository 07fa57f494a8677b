// A runtime that merges all files of a folder also loads those that belong to no set.
import { remembered } from '../../model/collections.ts';
import type { CodeFile } from '../code.ts';
import type { KeyUse } from '../scanner.ts';
import type { Scope } from './scope.ts';

const MEMBER_NAME = /(?<![\w/-])[\w/-]{1,200}(?=["']? ?(?::|=>))/g;

/** Tells whether such a file has a member for each level of a key. */
export function unlistedKeyTest(code: readonly CodeFile[]): (use: KeyUse, scope: Scope) => boolean {
  const filesOf = remembered(({ sets }: Scope) => {
    const loadPaths = sets.flatMap((set) => set.runtime.mergedFiles?.(set) ?? []);
    const elsewhere = [...new Set(sets.flatMap(({ runtime }) => runtime.layout?.loadsAll ?? []))];
    return code.filter(
      ({ source: { path } }) =>
        elsewhere.some((pattern) => pattern.test(path)) ||
        loadPaths.some((one) => path.startsWith(one.folder) && one.includes(path)),
    );
  });
  return ({ key }, scope) =>
    filesOf(scope).some((file) => key.split('.').every((level) => membersOf(file).has(level)));
}

const membersOf = remembered(({ source }: CodeFile) => new Set(source.text.match(MEMBER_NAME)));
