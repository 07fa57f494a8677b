import { rethrowBug } from '../../model/bugs.ts';
import type { TextEdit } from '../../model/change.ts';
import type { Overridden } from '../../model/entry.ts';
import { keyOf, keyOfForm } from './messages.ts';
import { type PoMessage, readPo } from './read-po.ts';

/** Finds the duplicates that keys do not show: a plural beside a singular, and an obsolete message beside a live one. */
export class Twins {
  readonly #live = new Map<string, PoMessage>();
  readonly #found: Overridden[] = [];

  add(message: PoMessage): void {
    const earlier = this.#live.get(keyOf(message));
    if (!earlier) this.#live.set(keyOf(message), message);
    else if ((earlier.plural === undefined) !== (message.plural === undefined))
      this.#found.push(repeatOf(earlier, message.offset));
  }

  in(text: string): Overridden[] {
    const obsolete = obsoleteMessages(text).flatMap(({ key, start }) => {
      const live = this.#live.get(key);
      return live ? { ...repeatOf(live, start), isObsolete: true } : [];
    });
    return [...this.#found, ...obsolete];
  }
}

/** gettext takes an obsolete twin for a duplicate. As a plain comment, its text is kept. */
export function retireObsolete(text: string, keys: ReadonlySet<string>): TextEdit[] {
  return obsoleteMessages(text)
    .filter(({ key }) => keys.has(key))
    .flatMap(({ block, start }) =>
      Array.from(block.matchAll(/^#~/gm), ({ index }) => ({
        start: start + index,
        end: start + index,
        text: '# ',
      })),
    );
}

function repeatOf(earlier: PoMessage, offset: number): Overridden {
  return { key: keyOfForm(earlier, 0), offset, earlierOffset: earlier.offset, same: false };
}

function obsoleteMessages(text: string): { key: string; block: string; start: number }[] {
  if (!text.includes('#~')) return [];
  return [...text.matchAll(/(?:^#~[^\n]*\n?)+/gm)].flatMap(({ 0: block, index: start }) => {
    try {
      const [message] = readPo(block.replace(/^#~(?!\|)/gm, ''));
      return message ? { key: keyOf(message), block, start } : [];
    } catch (error) {
      rethrowBug(error);
      return [];
    }
  });
}
