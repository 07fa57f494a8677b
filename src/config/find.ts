import { UnuhiError } from '../model/errors.ts';
import { list } from '../model/wording.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { ConfigFile } from './file.ts';
import { normalisePath } from './paths.ts';

const NAMES = ['phpunuhi.xml', '.phpunuhi.xml', 'phpunuhi.xml.dist'];
const FOLDERS = ['config/', '.github/'];

/** The named file, or else the first in the usual places. */
export async function findRootFile(snapshot: Snapshot, named: string | undefined): Promise<ConfigFile> {
  const usual = ['', ...FOLDERS].flatMap((folder) => NAMES.map((name) => folder + name));
  // One at a time, so that a later candidate that cannot be read does not stop the run.
  for (const path of named ? [normalisePath(named)] : usual) {
    const file = await openFile(snapshot, path);
    if (file) return file;
  }
  throw new UnuhiError(
    named
      ? `The configuration ${normalisePath(named)} does not exist. Give its path from the working folder.`
      : `There is no ${list(NAMES, 'or')} in the working folder, ${list(FOLDERS, 'or')}. ` +
          'Create one, or name yours with the configuration option.',
  );
}

export async function openFile(snapshot: Snapshot, path: string): Promise<ConfigFile | undefined> {
  const bytes = (await snapshot.read([path])).get(path);
  if (!bytes) return undefined;
  const file = await ConfigFile.parse(path, bytes);
  if (file.root.name === 'phpunuhi') return file;
  throw file.mistake(
    file.root,
    `The root element is <${file.root.name}>. Write <phpunuhi>, or name another file.`,
  );
}
