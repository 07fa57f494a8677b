// Some tables have their source texts in another file: a storyboard, or Info.plist.
import { posix } from 'node:path';
import { interfaceFilesOf } from '../../formats/apple/interface-files.ts';
import { remembered } from '../../model/collections.ts';
import type { RuntimeSet } from '../runtime.ts';

/** Such as `a1B-c2-D3e.title`, or `42.title` in an old XIB file. */
const OBJECT_KEY = /^(\w{3}-\w{2}-\w{3}|\d+)\.[a-z]/i;
/** Names and notices, which many apps leave as they are in every language. */
const NAME_IN_INFO =
  /^(?:CFBundle(?:Display|Spoken)?Name|CFBundle(?:GetInfo|ShortVersion)String|NSHumanReadableCopyright)$/;

/** Whether the table's storyboard has the object that a key is for. Nothing for any other key or table. */
export function isInInterface(key: string, set: RuntimeSet): boolean | undefined {
  const objects = objectsOfInterface(set);
  const id = objects && OBJECT_KEY.exec(key)?.[1];
  return id === undefined ? undefined : objects?.has(id);
}

const objectsOfInterface = remembered(({ reference, sideFiles }: RuntimeSet) => {
  const text = interfaceFilesOf(reference.source.path)
    .map((path) => sideFiles?.get(path))
    .find(Boolean);
  // The files of Xcode 4 number their objects in another way.
  if (!text?.includes('<document ')) return undefined;
  return new Set(Array.from(text.matchAll(/ id="([^"]+)"/g), ([, id]) => id));
});

export function translatesInfo({ reference }: RuntimeSet): boolean {
  return posix.parse(reference.source.path).name.endsWith('InfoPlist');
}

export function isNameInInfo(key: string, set: RuntimeSet): boolean {
  return NAME_IN_INFO.test(key) && translatesInfo(set);
}
