import { UnuhiError } from '../model/errors.ts';
import type { Notice } from '../model/finding.ts';
import { list, listSome } from '../model/wording.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import type { Loaded } from './discovery/describe.ts';
import { ConfigFile } from './file.ts';
import type { KnownParts } from './known-parts.ts';
import { normalisePath } from './paths.ts';

export const USUAL_NAME = 'phpunuhi.xml';
const MOST_FINDS = 5;
const NAME_IGNORED = 'If git tracks them, take them out of it.';
const NAMES = [USUAL_NAME, '.phpunuhi.xml', 'phpunuhi.xml.dist'];
const FOLDERS = ['config/', '.github/'];

/** The named file, or else the first in the usual places, or else what discovery finds. */
export async function findRootFile(
  snapshot: Snapshot,
  parts: KnownParts,
  named: string | undefined,
): Promise<ConfigFile> {
  const file = named ? await openFile(snapshot, normalisePath(named)) : await usualFile(snapshot);
  if (file) return file;
  if (named)
    throw new UnuhiError(
      `The configuration ${normalisePath(named)} does not exist. Give its path from the working folder.`,
    );
  const { text, finds, notices } = await discovered(snapshot, parts);
  const made = await ConfigFile.parse(USUAL_NAME, Buffer.from(text));
  made.isDiscovered = true;
  made.notices.push(
    {
      level: 'notice',
      message: `There is no configuration. Found ${listSome(finds, MOST_FINDS)}. To change that, run unuhi init and edit what it writes.`,
    },
    ...notices,
  );
  return made;
}

export async function usualFile(snapshot: Snapshot): Promise<ConfigFile | undefined> {
  // One at a time, so that a later candidate that cannot be read does not stop the run.
  for (const path of ['', ...FOLDERS].flatMap((folder) => NAMES.map((name) => folder + name))) {
    const file = await openFile(snapshot, path);
    if (file) return file;
  }
  return undefined;
}

/** The text of a configuration for the translation files that there are, and a phrase for each find. */
export async function discovered(
  snapshot: Snapshot,
  parts: KnownParts,
  loaded?: Loaded,
): Promise<{ text: string; finds: string[]; notices: Notice[] }> {
  const [{ discover }, { configurationFor, findsOf }] = await Promise.all([
    import('./discovery/index.ts'),
    import('./discovery/describe.ts'),
  ]);
  const discovery = await discover(snapshot, parts);
  const finds = findsOf(discovery);
  const { notices } = discovery;
  if (finds.length > 0) return { text: configurationFor(discovery, loaded), finds, notices };
  // Git tracks a file that was added by force, whatever `.gitignore` says.
  const ignored = findsOf(await discover(snapshot, parts, { withIgnored: true }));
  const remarks = notices.map(({ message }) => message);
  if (ignored.length > 0)
    remarks.unshift(
      `Passed over, because .gitignore names them: ${listSome(ignored, MOST_FINDS)}. ${NAME_IGNORED}`,
    );
  const outcome =
    remarks.length > 0
      ? `No translation files that Unuhi reads were found either. ${remarks.join(' ')} For any others, write`
      : 'No translation files were found either. Write';
  throw new UnuhiError(
    `There is no ${list(NAMES, 'or')} in the working folder, ${list(FOLDERS, 'or')}. ${outcome} ` +
      'a configuration that names them, or name yours with the configuration option.',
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
