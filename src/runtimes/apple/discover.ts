import { groupBy } from '../../model/collections.ts';
import type { FileTree, Finds } from '../conventions.ts';

const TABLE = /\.(?:strings|stringsdict|xcstrings)$/;
/** The end of a folder whose tables nobody edits there, with what it is. */
const COPIES: [folder: RegExp, what: string][] = [
  [/\.(?:framework|xcframework|app(?=\/Contents\/)|xcarchive)\//, 'a built product'],
  [/(?:^|\/)Carthage\//, 'the code of other projects'],
  [/\.xcloc\/Source Contents\//, 'the copies that Xcode exported'],
];

/** The general rules find Apple's tables. This only takes the copies from them. */
export function passOverCopies({ paths }: FileTree): Promise<Finds> {
  const tables = paths.filter((path) => TABLE.test(path));
  const passedOver = [...groupBy(tables, noticeAbout)].flatMap(([message, own]) =>
    message === undefined ? [] : { paths: own, message },
  );
  return Promise.resolve({ found: [], passedOver });
}

function noticeAbout(path: string): string | undefined {
  for (const [folder, what] of COPIES) {
    const match = folder.exec(path);
    if (match) return `${path.slice(0, match.index + match[0].length)} is not checked: it holds ${what}.`;
  }
  return undefined;
}
