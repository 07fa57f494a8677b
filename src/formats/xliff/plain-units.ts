// Most units of XLIFF 1.2 are a source and a finished target, with no markup. Reading those needs no tree.
import type { EntryTaker } from '../format.ts';
import { attributeOf, type XmlElement } from '../xml/nodes.ts';
import { NO_TAGS, type UnitOrigin } from './units.ts';

const SPACE = String.raw`[ \t\r\n]*`;
/** Both are text that XML leaves as it is. */
const TEXT = String.raw`[^<>&\r]+`;
const VALUE = String.raw`[^<&"\t\r\n]+`;

const UNIT = new RegExp(
  [
    `${SPACE}<trans-unit id="(${VALUE})"(?: resname="(${VALUE})")?>`,
    `${SPACE}<source>(${TEXT})</source>`,
    `${SPACE}<target(?: state="(translated|final)")?>(${TEXT})</target>${SPACE}</trans-unit>`,
  ].join(''),
  'y',
);

/** Reads as many such units as stand at an offset, keyed by their ids, and returns their end. */
export function readPlainUnits(
  text: string,
  start: number,
  ancestors: readonly XmlElement[],
  add: EntryTaker,
): number {
  const parent = ancestors[ancestors.length - 1]?.name;
  if (parent !== 'body' && parent !== 'group') return start;
  if (ancestors.some((element) => attributeOf(element, 'translate') !== undefined)) return start;
  for (let at = start; ; at = UNIT.lastIndex) {
    UNIT.lastIndex = at;
    const match = UNIT.exec(text);
    if (!match) return at;
    const { 1: id = '', 2: name, 3: source, 4: state, 5: value = '' } = match;
    const valueEnd = text.lastIndexOf('<', UNIT.lastIndex - '</trans-unit>'.length - 1);
    const native: UnitOrigin = {
      id,
      name,
      fileName: undefined,
      tags: NO_TAGS,
      element: 'trans-unit',
      annotations: NO_TAGS,
      state,
      hasTarget: true,
    };
    const offset = text.indexOf('<', at);
    const valueOffset = valueEnd - value.length;
    add({ key: id, value, offset, valueOffset, valueEnd, source, inline: false, native }, true);
  }
}
