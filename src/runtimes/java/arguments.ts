import { hasNumberedArgument, messageFormat } from '../../messages/syntaxes/message-format.ts';
import { type CatalogSet, textIn } from '../../model/catalog.ts';
import { getOrCreate, groupBy, remembered } from '../../model/collections.ts';

const argumentsByKey = remembered<CatalogSet['catalogs'], Map<string, string[]>>(() => new Map());

/**
 * The arguments that several translations of a key use. MessageFormat ignores one that a text does not show,
 * so a source can drop it while the program still passes it.
 */
export function argumentsOfTranslations(key: string, { catalogs, reference }: CatalogSet): string[] {
  return getOrCreate(argumentsByKey(catalogs), key, () => {
    const source = textIn(reference, key) ?? '';
    if (!hasNumberedArgument(source)) return [];
    const own = namesIn(source);
    const next = [...own].map(Number).reduce((most, index) => (index >= most ? index + 1 : most), 0);
    const others = catalogs
      .map((catalog) => textIn(catalog, key) ?? '')
      .filter((text) => text.includes(`{${next}`))
      .flatMap((text) => [...namesIn(text)].filter((name) => !own.has(name)));
    return [...groupBy(others, (name) => name)].filter(([, uses]) => uses.length > 1).map(([name]) => name);
  });
}

function namesIn(text: string): Set<string> {
  return new Set(messageFormat.scan(text, []).map(({ name }) => name));
}
