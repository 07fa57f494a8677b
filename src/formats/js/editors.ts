import type { Change, InsertChange, TextEdit } from '../../model/change.ts';
import { applyEdits } from '../../model/text-edits.ts';
import { bracketEditors } from '../brackets/editors.ts';
import type { BracketGrammar } from '../brackets/grammar.ts';
import { BracketLayout } from '../brackets/layout.ts';
import { removeMembers } from '../brackets/remove.ts';
import { acceptedChanges, NO_SUCH_KEY } from '../declining.ts';
import type { EditContext, Editor, Format, FormatContext } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { leavesOf } from '../tree/nodes.ts';
import { planRemovals } from '../tree/removals.ts';
import { emptyModule, referenceModuleOf } from './create.ts';
import { moduleOf, type TextModule } from './module.ts';
import { holdsConstant, isScalar, type ModuleGroup, type ModuleMember } from './objects.ts';
import { literalWriterFor, styleOf, USUAL_STYLE } from './style.ts';
import { unreadPartsOf } from './unread.ts';

const LINE_COMMENTS = ['//'];
const IS_AN_EXPORT = 'It is an export of its own, which other code may import. Change it by hand.';

/** The editors of brackets for one text, which is parsed only once. */
function editorsFor(text: string, { root }: TextModule, context: FormatContext, keepsQuotes = false) {
  const style = styleOf(text, root) ?? referenceStyleOf(context) ?? USUAL_STYLE;
  const grammar: BracketGrammar = {
    tree: (current) => (current === text ? root : (moduleOf(current, context)?.root ?? root)),
    literalWriter: (_, { canEncode }) => literalWriterFor(style, canEncode, keepsQuotes),
    lineComments: LINE_COMMENTS,
    separator: ': ',
    indent: style.indent,
    trailingComma: style.trailingComma,
  };
  return bracketEditors(grammar);
}

function referenceStyleOf(context: FormatContext & Pick<EditContext, 'referenceText'>) {
  const { referenceText = '' } = context;
  const reference = referenceModuleOf(referenceText, context);
  return reference && styleOf(referenceText, reference.root);
}

/** A file without code has no key to change. */
function withModule<C extends Change>(
  edit: (text: string, changes: readonly C[], context: EditContext, module: TextModule) => TextEdit[],
): Editor<C> {
  return (text, changes, context) => {
    const module = moduleOf(text, context);
    if (module) return edit(text, changes, context, module);
    for (const change of changes) context.refuse(change, NO_SUCH_KEY);
    return [];
  };
}

const insertIntoModule = withModule<InsertChange>((text, changes, context, module) => {
  const { root, exportName } = module;
  const unreadPartFor = unreadPartsOf(root);
  const groups = groupPathsIn(root);
  const fitting = acceptedChanges(changes, context, ({ segments, origin, value, literal }) => {
    const isCode =
      literal === undefined ? origin?.opaque && value === '' : literal !== 'null' && !isScalar(literal);
    if (isCode) return 'Its value is not text, so it must be written by hand.';
    const isInExport = segments.length > 1 && groups.has(String(segments[0]));
    if (exportName === undefined && !isInExport) return 'It would be a new export. Add that by hand.';
    const parents = segments.slice(0, -1);
    if (parents.length > 0 && !groups.has(parents.join('\0')) && unreadPartFor?.(parents) !== undefined)
      return 'Its group may come from a spread or other code, and a new one would replace all of that.';
    return undefined;
  });
  // Only at the end of its group is a key sure to win over a spread.
  const placed = fitting.map((change) => {
    if (unreadPartFor?.(change.segments) === undefined) return change;
    const unplaced = { ...change, after: undefined };
    delete unplaced.before;
    return unplaced;
  });
  return editorsFor(text, module, context).insert(text, placed, context);
});

function groupPathsIn({ members }: ModuleGroup, prefix = '', paths = new Set<string>()): Set<string> {
  for (const { name, group } of members)
    if (group) groupPathsIn(group, `${prefix}${name}\0`, paths.add(prefix + String(name)));
  return paths;
}

export const moduleEditors: Required<
  Pick<Format, 'set' | 'insert' | 'remove' | 'rename' | 'tidy' | 'comments'>
> = {
  set: withModule((text, changes, context, module) =>
    editorsFor(text, module, context, true).set(text, changes, context),
  ),
  insert(text, changes, context) {
    if (/\S/.test(text) && moduleOf(text, context)) return insertIntoModule(text, changes, context);
    const lines = [
      ...(/[^\r\n]$/.test(text) ? [''] : []),
      ...emptyModule(context, context.referenceText ?? ''),
    ];
    const whole = text + [...lines, ''].join(lineEndNear(text));
    const added = applyEdits(whole, insertIntoModule(whole, changes, context)).slice(text.length);
    return [{ start: text.length, end: text.length, text: added }];
  },
  rename: withModule((text, changes, context, module) => {
    const leaves = leavesOf<ModuleGroup, ModuleMember>(module.root);
    const fitting = acceptedChanges(changes, context, ({ key }) =>
      leaves.get(key)?.some(({ member }) => member.hasFixedName)
        ? 'Its name is part of the code. Rename it by hand.'
        : undefined,
    );
    return editorsFor(text, module, context).rename(text, fitting, context);
  }),
  remove: withModule((text, changes, context, { root, exportName }) => {
    const exports = new Set(exportName === undefined ? root.members.map(({ name }) => name) : []);
    const fitting = acceptedChanges(changes, context, ({ key }) =>
      exports.has(key) ? IS_AN_EXPORT : undefined,
    );
    const layout = new BracketLayout(text, { lineComments: LINE_COMMENTS });
    // An export or a constant that loses all its keys stays, since other code names it.
    const stays = (group: ModuleGroup, member: ModuleMember) =>
      (group === root && exportName === undefined) || holdsConstant(member);
    const remove = (group: ModuleGroup, doomed: readonly ModuleMember[]): TextEdit[] => [
      ...removeMembers(layout, group, new Set(doomed.filter((member) => !stays(group, member)))),
      ...doomed.flatMap((member) =>
        member.group && stays(group, member) ? remove(member.group, member.group.members) : [],
      ),
    ];
    const plan = planRemovals<ModuleGroup, ModuleMember>(root, fitting, context);
    return [...plan].flatMap(([group, doomed]) => remove(group, [...doomed]));
  }),
  tidy(text, context) {
    const module = moduleOf(text, context);
    if (module?.exportName === undefined || module.root.members.some(holdsConstant)) return text;
    return editorsFor(text, module, context).tidy(text, context);
  },
  comments: {
    sitesIn(text, context) {
      const module = moduleOf(text, context);
      return module ? editorsFor(text, module, context).comments.sitesIn(text, context) : [];
    },
    spell: (line) => `// ${line.replace(/[\u2028\u2029]/g, ' ')}`,
  },
};
