import { posix } from 'node:path';
import { listFiles } from '../../storage/listing.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { isManifest } from './packages.ts';

const NEVER_SOURCE = /^(?:_+(?:tests?|fixtures?|mocks?)_*|mocks?|testdata|e2e|cypress|dist)$/i;
/** At the top of a package these are what their names say. Further down, each may be a feature. */
const SOURCE_FURTHER_DOWN = /^(?:tests?|spec|fixtures?|build)$/i;
const TEST_FOLDER = /^.*(?:^|\/)(?:tests?|spec)\//i;
/** No runner takes a Vue file for a test, so `speed_test.vue` is a page. */
const TEST_FILE = /\.(?:test|spec|cy)\.\w+$|_(?:test|spec)\.(?!vue$)\w+$|(?:^|\/)test_\w+\.py$/;
const GENERATED_FILE = /\.(?:min|d)\.\w+$/;
const TEST_CODE =
  /^[ \t]*(?:RSpec\.)?(?:describe|it|test)\(? ?['"`]|\bextends [\w\\]{0,99}TestCase\b|['"](?:vitest|@testing-library\/|@vue\/test-utils|@jest\/|@playwright\/)|\bjest\.(?:mock|fn)\(/m;
const SERVED_FILES = /(?:^|\/)(?:public|static|assets|wwwroot)\//;
const OWN_VENDOR_FOLDER = /(?:^|\/)(?:views|templates|pages|components)\/(?:.*\/)?vendor\//;
/** Remix and VitePress keep code in these. */
const HIDDEN_SOURCE = /(?:^|\/)\.(?:server|client|vitepress)\/$/;

/** The files below a folder that may be the project's own code. */
export function listSourceFiles(snapshot: Snapshot, folder: string): Promise<string[]> {
  const isAtTop = (path: string, siblings: readonly string[]) =>
    !posix.normalize(path).slice(0, -1).includes('/') || siblings.some(isManifest);
  return listFiles(snapshot, folder, {
    keeps: (path, siblings) =>
      HIDDEN_SOURCE.test(path) ||
      (path.endsWith('/vendor/') && !isAtTop(path, siblings) && !SERVED_FILES.test(path)),
    skips(path, isFolder, siblings) {
      if (!isFolder) return GENERATED_FILE.test(path);
      const name = posix.basename(path);
      if (!SOURCE_FURTHER_DOWN.test(name)) return NEVER_SOURCE.test(name);
      return isAtTop(posix.join(folder, path), siblings) || SERVED_FILES.test(path);
    },
  });
}

export function isTestFile(path: string): boolean {
  return TEST_FILE.test(path);
}

/** The nearest folder above a file that is named as those of tests are. `path` is from the scanned folder. */
export function testFolderOf(path: string): string | undefined {
  return TEST_FOLDER.exec(path)?.[0];
}

export function holdsTests(text: string): boolean {
  return TEST_CODE.test(text);
}

/** Whether a file may be a copy or a sample, whose keys need not exist. `path` is from the scanned folder. */
export function mayBeForeign(path: string): boolean {
  return (
    /(?:^|\/)(?:fixtures?|build)\//i.test(path) ||
    /^[\w-]*docs?\/examples?\//i.test(path) ||
    (/(?:^|\/)vendor\//.test(path) && !OWN_VENDOR_FOLDER.test(path))
  );
}

/** A bundler names functions `t` and `$t` that translate nothing. No one writes a script so long, or such a line. */
export function isBundle(path: string, text: string): boolean {
  if (!/\.[cm]?js$/.test(path)) return false;
  const isMinified = (line: string) => line.length > 2000 && line.split(/function\(|=>/).length > 10;
  return text.length > 1_000_000 || text.split('\n').some(isMinified);
}
