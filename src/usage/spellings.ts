import type { Mount, Placement } from './matching/mounts.ts';

/** The names of a set as its files have them, and as code writes them once the program has joined its files. */
export class Spellings {
  /** The keys that each name stands for, in either spelling. */
  readonly names: Map<string, readonly string[]>;
  readonly isBelowLevel: boolean;
  readonly #mounts: readonly Mount[];
  readonly #ownNames = new Map<string, string>();

  constructor(own: Map<string, string[]>, placement: Placement | undefined) {
    this.#mounts = placement?.mounts ?? [];
    this.isBelowLevel = placement?.isBelowLevel ?? false;
    this.names = this.#mounts.length === 0 ? own : new Map(own);
    for (const [name, keys] of this.#mounts.length === 0 ? [] : own)
      for (const written of this.inCode(name)) this.#add(written, name, keys);
    for (const { inCode } of this.#mounts) {
      const all = [...new Set([...own.values()].flat())];
      for (const { index } of inCode.matchAll(/\./g)) this.#add(inCode.slice(0, index), '', all);
    }
  }

  /** Each way to write a name of the file, beginning with its own. */
  inCode(name: string): string[] {
    const fitting = this.#mounts.filter(({ inFile }) => name.startsWith(inFile));
    return [name, ...fitting.map(({ inCode, inFile }) => inCode + name.slice(inFile.length))];
  }

  /** What the file calls a name that it has. Empty for a group that holds all of the file. */
  inFile(name: string): string {
    return this.#ownNames.get(name) ?? name;
  }

  /** The deepest place of the file that a key lies below. */
  mountOf(key: string): Mount | undefined {
    const fitting = this.#mounts.filter(({ inCode }) => key.startsWith(inCode));
    return fitting.sort((a, b) => b.inCode.length - a.inCode.length)[0];
  }

  #add(written: string, name: string, keys: readonly string[]): void {
    if (this.names.has(written)) return;
    this.names.set(written, keys);
    this.#ownNames.set(written, name);
  }
}
