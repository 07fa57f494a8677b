import type { Node } from '@babel/types';
import { NeedsRunningError } from '../../model/errors.ts';
import type { FormatContext } from '../format.ts';
import { exportedValue } from './exported-value.ts';
import { type Export, ModuleScope } from './exports.ts';
import { groupOf, memberOf, type ModuleGroup, type ModuleMember } from './objects.ts';
import { programOf, spanOf } from './syntax.ts';

/** The texts of one module. */
export interface TextModule {
  root: ModuleGroup;
  /** The export that holds them. Absent when each export is a key of the root, which then has no brackets. */
  exportName: string | undefined;
  isCommonJs: boolean;
  /** The path that each name is imported from. */
  imports: ReadonlyMap<string, string>;
}

/** What `survey` finds in a set whose keys start with the names of exports. */
export const KEYED_BY_EXPORTS = 'keyed by exports';

/** Nothing for a file without code. */
export function moduleOf(text: string, { path, locale, survey }: FormatContext): TextModule | undefined {
  const program = programOf(text, path);
  const [firstStatement] = program.body;
  if (!firstStatement) return undefined;
  const scope = new ModuleScope(text, program);
  const { isCommonJs, imports } = scope;
  const all = [...scope.exports.values()];
  const whole = scope.exports.get('default') ?? all.find(({ name }) => isNamedAfter(name, locale));
  const main = whole ?? (all.length === 1 && survey !== KEYED_BY_EXPORTS ? all[0] : undefined);
  const member = main && memberFor(main, scope, new Set());
  if (member?.group) return { root: member.group, exportName: main?.name, isCommonJs, imports };

  const taken = new Set<Node>();
  const members = whole ? [] : all.map((one) => memberFor(one, scope, taken));
  if (members.some(({ kind }) => kind === 'text' || kind === 'group')) {
    const root = { list: false, members, start: 0, contentStart: 0, contentEnd: text.length };
    return { root: { ...root, changedAt: scope.reexportAt }, exportName: undefined, isCommonJs, imports };
  }
  const offset = (main ?? all[0])?.offset ?? scope.reexportAt;
  throw offset === undefined
    ? new NeedsRunningError(
        "The file exports nothing, so it is not checked. Write export default { key: 'text' }.",
        spanOf(firstStatement).start,
      )
    : new NeedsRunningError('What the file exports needs JavaScript to run, so it is not checked.', offset);
}

/** A value that an earlier export has `taken` stays a name, so that no text is read or written twice. */
function memberFor({ name, offset, value }: Export, scope: ModuleScope, taken: Set<Node>): ModuleMember {
  const { node: written, changedAt, spreadAt } = exportedValue(value, scope);
  const node = taken.has(written) ? value : written;
  taken.add(written);
  const group = groupOf(scope, node);
  const { start: valueStart, end: valueEnd } = spanOf(node);
  const place = { start: offset, keyEnd: offset, hasFixedName: true };
  if (!group) return { ...memberOf(scope, name, node, 0), ...place };
  return {
    name,
    kind: 'group',
    value: '',
    group: { ...group, changedAt, spreadAt },
    valueStart,
    valueEnd,
    ...place,
  };
}

/** `deDE` and `de_DE` are named after `de-DE`. */
export function isNamedAfter(name: string, locale: string): boolean {
  const lettersOf = (text: string) => text.replace(/[-_@]/g, '').toLowerCase();
  return lettersOf(name) === lettersOf(locale);
}
