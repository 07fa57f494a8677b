import { GAP } from '../../matching/patterns.ts';
import type { KeyUse } from '../../scanner.ts';
import type { Binding } from './bindings.ts';
import { concatenated, isWhole, type Text } from './texts.ts';

/** The use of a key by a function with that binding. An empty text names no key. */
export function boundUses(texts: readonly Text[], binding: Binding): KeyUse[] {
  const { namespaces, prefix = [''], isVague, isUnbound, hasUnknownPrefix, maker } = binding;
  return texts
    .filter((text) => !isWhole(text) || text.pieces[0] !== '')
    .map(({ pieces, offset, isIndirect, isSelected }) => {
      const [path = '', ...rest] = concatenated(prefix, pieces);
      // i18next takes the first level of a selector for a namespace, if it is one of several that are bound.
      const selected = isSelected
        ? namespaces?.slice(1).find((one) => path.startsWith(`${one}.`))
        : undefined;
      const key = selected === undefined ? path : path.slice(selected.length + 1);
      const pattern = patternOf(hasUnknownPrefix ? concatenated(['', '.'], pieces) : [key, ...rest]);
      return {
        key,
        offset,
        isPrefix: rest.length > 0,
        namespaces: selected === undefined ? namespaces : [selected],
        ...(pattern !== undefined && { pattern }),
        ...(key === '' && rest.join('') === '.' && { joinsLevels: true }),
        ...(isUnbound && { isUnbound }),
        ...(maker !== undefined && { maker }),
        ...((isVague === true || isIndirect === true) && { isOptional: true }),
      };
    });
}

/** For a key whose start is unknown, if more than separators is written out. */
function patternOf([start, ...rest]: readonly string[]): string | undefined {
  if (start !== '' || !/[a-z\d]/i.test(rest.join(''))) return undefined;
  // What stands before a colon is a namespace, which is no part of the key.
  return ['', ...rest].join(GAP).replace(/^\*:/, '');
}
