import type { Original } from '../../messages/original.ts';
import type { Syntax } from '../../messages/syntax.ts';
import { javaPrintf } from '../../messages/syntaxes/java-printf.ts';
import { hasNumberedArgument, messageFormat } from '../../messages/syntaxes/message-format.ts';
import { type CatalogSet, textIn } from '../../model/catalog.ts';
import { getOrCreate, groupBy, remembered } from '../../model/collections.ts';
import type { RuntimeSet } from '../runtime.ts';
import { hostOf } from './hosts.ts';

const argumentsByKey = remembered<CatalogSet['catalogs'], Map<string, string[]>>(() => new Map());

/** Java's formatters ignore an argument that a text does not show, so the program may pass more than the source has. */
export function argumentsBeyondSource(
  key: string,
  set: RuntimeSet,
): Pick<Original, 'supplied' | 'perhapsSupplied'> {
  const { reference, catalogs } = set;
  const isOwnSource = !reference.locale.base || !reference.entries.has(key);
  const passed = isOwnSource && hostOf(set).view?.keys.get(key);
  if (passed) return { supplied: Array.from({ length: passed }, (_, index) => String(index)) };
  return { perhapsSupplied: getOrCreate(argumentsByKey(catalogs), key, () => unshownArguments(key, set)) };
}

/** Those that several translations use. */
function unshownArguments(key: string, { catalogs, reference }: CatalogSet): string[] {
  const source = textIn(reference, key) ?? '';
  const syntax = hasNumberedArgument(source) ? messageFormat : javaPrintf;
  const written = syntax === javaPrintf && !source.includes('%1$') ? [] : namesIn(source, syntax);
  if (written.length === 0) return [];
  const own = new Set(written);
  const next = written.reduce((most, name) => Math.max(most, Number(name.replace('#', '')) + 1), 0);
  const others = catalogs
    .map((catalog) => textIn(catalog, key) ?? '')
    .filter((text) => text.includes(syntax === javaPrintf ? `%${next}$` : `{${next}`))
    .flatMap((text) => [...new Set(namesIn(text, syntax))].filter((name) => !own.has(name)));
  return [...groupBy(others, (name) => name)].filter(([, uses]) => uses.length > 1).map(([name]) => name);
}

function namesIn(text: string, syntax: Syntax): string[] {
  return syntax.scan(text, []).flatMap(({ name, type }) => (type === 'literal' ? [] : name));
}
