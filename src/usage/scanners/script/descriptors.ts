// FormatJS names a message by a descriptor: `{ id, defaultMessage, description }`, as an object or as attributes.
import { createHash } from 'node:crypto';
import { GAP } from '../../matching/patterns.ts';
import type { KeyUse } from '../../scanner.ts';
import type { TokenRange } from '../tokens.ts';
import type { Bindings } from './bindings.ts';
import { boundUses } from './bound-uses.ts';
import type { Tag } from './elements.ts';
import { namesIn } from './passes.ts';

type Members = (name: string) => TokenRange | undefined;

const FORMATS = /^format(?:HTML)?Message$/;
const ELEMENTS = /^Formatted(?:HTML)?Message$/;
const GENERATED_ID_LENGTH = 6;

export function descriptorUses(bindings: Bindings, tags: readonly Tag[]): KeyUse[] {
  const { tokens } = bindings;
  const seen = new Set<number>();
  const ofObject = (object: TokenRange, passes?: string[]): KeyUse[] => {
    seen.add(object[0]);
    if (tokens.word(object[0]) !== '{') return boundUses(bindings.texts.of(object), { isVague: true });
    const isSpread = namesIn(tokens, object) === undefined;
    return usesOf(bindings, (name) => bindings.option(object, name), passes, isSpread);
  };
  const inCode = tokens.all.flatMap((_, at) => {
    const word = tokens.word(at);
    if (word === '{' && !seen.has(at)) {
      const object = [at, (tokens.partner(at) ?? at) + 1] as const;
      return tokens.literals(tokens.property(object, 'defaultMessage')).length > 0 ? ofObject(object) : [];
    }
    if (tokens.word(at + 1) !== '(' || tokens.word(at - 1) === 'function') return [];
    if (!FORMATS.test(word) && !/^defineMessages?$/.test(word)) return [];
    const [first, second] = tokens.items(at + 1);
    if (!first) return [];
    if (FORMATS.test(word)) return ofObject(first, second ? namesIn(tokens, second) : []);
    if (word === 'defineMessage') return ofObject(first);
    const [prefix] = tokens.literals(first);
    return tokens.items((second ?? first)[0]).flatMap(([start, end]): KeyUse[] => {
      const name = tokens.all[start];
      if (!name || tokens.word(start + 1) !== ':') return [];
      if (tokens.property([start + 2, end], 'id')) return ofObject([start + 2, end]);
      // A build plugin makes the id from the file's path and this name.
      const pattern = `${GAP}.${name.text}`;
      const key = prefix === undefined ? name.text : `${prefix}.${name.text}`;
      return [{ key, offset: name.offset, isOptional: true, ...(prefix === undefined && { pattern }) }];
    });
  });
  const inElements = tags
    .filter(({ name }) => ELEMENTS.test(name))
    .flatMap(({ attributes, hasSpread }) => {
      const values = attributes.get('values');
      const passes = values ? namesIn(tokens, values) : [];
      return usesOf(bindings, (name) => attributes.get(name), hasSpread ? undefined : passes, hasSpread);
    });
  return [...inCode, ...inElements];
}

function usesOf(
  bindings: Bindings,
  member: Members,
  passes: string[] | undefined,
  isSpread: boolean,
): KeyUse[] {
  const [id, message] = [member('id'), member('defaultMessage')];
  const uses = id
    ? boundUses(bindings.texts.of(id), { isVague: message !== undefined || isSpread })
    : generatedIdUses(bindings, message, member('description'));
  return uses.map((use) => ({ ...use, ...(passes && { passes }) }));
}

/** Without an id, FormatJS takes the start of a hash, by default as `[sha512:contenthash:base64:6]`. */
function generatedIdUses(
  { tokens, texts }: Bindings,
  message: TokenRange | undefined,
  description: TokenRange | undefined,
): KeyUse[] {
  const [text] = (message && texts.wholeOf(message)) ?? [];
  if (!message || text === undefined) return [];
  const [note] = (description && texts.wholeOf(description)) ?? [];
  const content = text.trim().replace(/\s+/g, ' ') + (note ? `#${note}` : '');
  const key = createHash('sha512').update(content).digest('base64').slice(0, GENERATED_ID_LENGTH);
  return [{ key, offset: tokens.all[message[0]]?.offset ?? 0, isPrefix: true, isOptional: true }];
}
