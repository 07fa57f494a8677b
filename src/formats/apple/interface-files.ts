import { posix } from 'node:path';

/** The storyboard or XIB file that a table in an `.lproj` folder may translate. */
export function interfaceFilesOf(path: string): string[] {
  const { dir, name } = posix.parse(path);
  if (!dir.endsWith('.lproj')) return [];
  return ['storyboard', 'xib'].map((ending) => posix.join(dir, '../Base.lproj', `${name}.${ending}`));
}
