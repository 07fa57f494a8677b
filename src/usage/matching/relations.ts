import { posix } from 'node:path';
import { getOrCreate, groupBy } from '../../model/collections.ts';
import type { CodeFile } from '../code.ts';
import type { Package } from '../files/packages.ts';

const ALIAS = /^[@~#]([\w.-]+)\/([\w.-]+)/;

/** Which packages of a project end up in one program, going by their manifests and imports. */
export class Relations {
  /** Each package with itself and all that it loads, directly or not. */
  readonly #loaded = new Map<Package, Set<Package>>();
  /** Those that were scanned whole and have no call. Their texts are there for others. */
  readonly #withoutCalls: Set<Package>;

  constructor(code: readonly CodeFile[]) {
    const all = code[0]?.packages.all ?? [];
    const byName = new Map(all.flatMap((one) => one.names.map((name) => [name, one] as const)));
    const byFolder = groupBy(all, ({ folder }) => posix.basename(folder));
    const direct = new Map(
      all.map((one) => [one, new Set(one.dependencies.flatMap((name) => byName.get(name) ?? []))]),
    );
    const folders = [...new Set(code.map(({ folder }) => folder))];
    this.#withoutCalls = new Set(
      all.filter((one) => folders.some((folder) => one.folder.startsWith(folder))),
    );
    for (const file of all.length > 1 ? code : []) {
      const own = file.packages.of(file.source.path);
      if (file.uses.length > 0) this.#withoutCalls.delete(own);
      for (const imported of importsOf(file, byName, byFolder))
        getOrCreate(direct, own, () => new Set()).add(imported);
    }
    for (const start of all) {
      const loaded = new Set([start]);
      // A path to a file of the workspace, such as its settings, loads none of its other members.
      for (const one of loaded)
        for (const next of direct.get(one) ?? []) if (!holds(next, one)) loaded.add(next);
      this.#loaded.set(start, loaded);
    }
  }

  dependsOn(one: Package, other: Package): boolean {
    return one !== other && (this.#loaded.get(one)?.has(other) ?? false);
  }

  /** Whether one package has, holds or loads the texts of another, or lies in it. */
  isMadeFor(code: Package, texts: Package): boolean {
    return holds(code, texts) || holds(texts, code) || this.dependsOn(code, texts);
  }

  /** Whether the code of one package may use the texts of another. */
  runTogether(code: Package, texts: Package): boolean {
    if (this.isMadeFor(code, texts) || code.isLibrary || texts.isLibrary) return true;
    if (this.#withoutCalls.has(texts)) return true;
    return [...this.#loaded.values()].some((loaded) => loaded.has(code) && loaded.has(texts));
  }
}

function holds(outer: Package, inner: Package): boolean {
  return inner.folder.startsWith(outer.folder);
}

/** A name without a slash is too often a plain word. */
function importsOf(
  { literals = [], source, packages }: CodeFile,
  byName: ReadonlyMap<string, Package>,
  byFolder: ReadonlyMap<string, Package[]>,
): Package[] {
  return literals.flatMap((text) => {
    if (/^\.\.\/\S{1,200}$/.test(text)) return packages.of(posix.join(posix.dirname(source.path), text, '_'));
    const [, alias = '', next = ''] = ALIAS.exec(text) ?? [];
    if (alias === '') return [];
    const named = byName.get(`@${alias}/${next}`);
    if (named) return named;
    // A bundler's alias, such as `@shell/` or `@acme/shell`, is mostly named after the folder that it stands for.
    return packages.of(source.path).dependencies.includes(`@${alias}/${next}`)
      ? []
      : (byFolder.get(alias) ?? byFolder.get(next) ?? []);
  });
}
