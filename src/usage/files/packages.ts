import { posix } from 'node:path';
import { getOrCreate } from '../../model/collections.ts';
import { UnuhiError } from '../../model/errors.ts';
import { foldersAbove } from '../../model/folders.ts';
import type { Snapshot } from '../../storage/snapshot.ts';

/** A folder with a manifest, and all below it that has none of its own. */
export interface Package {
  /** Empty, or ends in a slash. */
  folder: string;
  names: string[];
  dependencies: string[];
  /** Whether it says that it is made to be loaded by another, which need not name it. */
  isLibrary: boolean;
}

const MANIFEST =
  /^(?:(?:package|composer|project|deno)\.json|Gemfile|go\.mod|pyproject\.toml|pubspec\.yaml|Cargo\.toml|pom\.xml)$|\.gemspec$/;
const GEM = /^[ \t]{0,20}(?:gem|\w{1,20}\.add_(?:runtime_)?dependency)[ (]['"]([\w-]+)/gm;
const DEPENDENCY_SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
  'require',
  'require-dev',
  'replace',
];

export function isManifest(name: string): boolean {
  return MANIFEST.test(name);
}

/** The packages of a project. */
export class Packages {
  readonly #byFolder = new Map<string, Package>();
  readonly #top: Package = { folder: '', names: [], dependencies: [], isLibrary: false };

  /** Reads the manifests above some files. */
  static async above(snapshot: Snapshot, files: readonly string[]): Promise<Packages> {
    const packages = new Packages();
    packages.#byFolder.set('', packages.#top);
    const manifests: string[] = [];
    for (const folder of new Set(files.flatMap(foldersAbove))) {
      const names = await snapshot.list(folder).catch(asNothing);
      manifests.push(...(names ?? []).filter(isManifest).map((name) => folder + name));
    }
    for (const [path, bytes] of await readThoseReadable(snapshot, manifests)) packages.#add(path, bytes);
    return packages;
  }

  get all(): Package[] {
    return [...this.#byFolder.values()];
  }

  of(file: string): Package {
    const folder = foldersAbove(file).find((one) => this.#byFolder.has(one));
    return this.#byFolder.get(folder ?? '') ?? this.#top;
  }

  /** What the package of a file depends on, without the project's own packages. */
  librariesOf(file: string): string[] {
    const own = new Set(this.all.flatMap(({ names }) => names));
    return this.of(file).dependencies.filter((name) => !own.has(name));
  }

  #add(path: string, bytes: Uint8Array): void {
    const name = posix.basename(path);
    const folder = path.slice(0, -name.length);
    const found = getOrCreate(this.#byFolder, folder, () => ({
      folder,
      names: [],
      dependencies: [],
      isLibrary: false,
    }));
    const manifest = name.endsWith('.json') ? membersOf(new TextDecoder().decode(bytes)) : {};
    if (typeof manifest.name === 'string') found.names.push(manifest.name);
    found.dependencies = found.dependencies.concat(
      DEPENDENCY_SECTIONS.flatMap((section) => Object.keys(manifest[section] ?? {})),
    );
    if (name.endsWith('.gemspec')) found.names.push(posix.basename(name, '.gemspec'));
    if (name === 'Gemfile' || name.endsWith('.gemspec'))
      for (const [, gem = ''] of new TextDecoder().decode(bytes).matchAll(GEM)) found.dependencies.push(gem);
    found.isLibrary ||=
      name.endsWith('.gemspec') ||
      manifest.projectType === 'library' ||
      manifest.peerDependencies !== undefined ||
      (name === 'composer.json' && (manifest.type ?? 'project') !== 'project');
  }
}

/** For files that are only hints, so that one which is too large or locked stops nothing. */
export async function readThoseReadable(
  snapshot: Snapshot,
  paths: readonly string[],
): Promise<Map<string, Uint8Array>> {
  const all = await snapshot.read(paths).catch(asNothing);
  if (all || paths.length <= 1) return all ?? new Map();
  const middle = Math.floor(paths.length / 2);
  return new Map([
    ...(await readThoseReadable(snapshot, paths.slice(0, middle))),
    ...(await readThoseReadable(snapshot, paths.slice(middle))),
  ]);
}

function asNothing(error: unknown): undefined {
  if (error instanceof UnuhiError) return undefined;
  throw error;
}

function membersOf(json: string): Partial<Record<string, object | string | null>> {
  try {
    return (JSON.parse(json) as Record<string, object | string | null> | null) ?? {};
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}
