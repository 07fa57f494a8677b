import { getOrCreate } from '../../model/collections.ts';
import { ParseError } from '../../model/errors.ts';
import type { FormatContext } from '../format.ts';
import { attributeOf, childOf, childrenOf, type XmlElement } from '../xml/nodes.ts';
import { parseXml, type Shortcut } from '../xml/parse.ts';

/** A source with its target. In XLIFF 1.2 the unit itself is its only segment. */
export interface XliffSegment {
  element: XmlElement;
  source: XmlElement | undefined;
  target: XmlElement | undefined;
}

export interface FoundUnit {
  id: string | undefined;
  element: XmlElement;
  segments: XliffSegment[];
  /** That of the `<file>` around it. */
  fileName: string;
  isTranslatable: boolean;
}

/** What the files of a set show together. */
export interface Survey {
  /** The ids that are no key by themselves, since several `<file>` elements use them. */
  repeatedIds: ReadonlySet<string>;
  /** By the reference locale's keys. */
  translatable: ReadonlyMap<string, boolean>;
}

const UNIT = /^(?:[^:]*:)?(?:trans-)?unit$/;

/** Names each `<file>` by its `id`, or in XLIFF 1.2 its `original`. A name that comes again gets a number. */
export class FileNames {
  readonly #names = new Map<XmlElement, string>();
  readonly #uses = new Map<string, number>();

  of(file: XmlElement): string {
    return getOrCreate(this.#names, file, () => {
      const name = attributeOf(file, 'id') ?? attributeOf(file, 'original') ?? 'file';
      const use = (this.#uses.get(name) ?? 0) + 1;
      this.#uses.set(name, use);
      return use === 1 ? name : `${name}#${use}`;
    });
  }
}

/** Hands over every unit. One that `visit` answers true for is left out of the tree. */
export function walkUnits(
  text: string,
  visit: (unit: FoundUnit) => boolean,
  shortcut?: Shortcut,
): XmlElement {
  const names = new FileNames();
  const root = parseXml(
    text,
    (element, parent, ancestors) => {
      if (element.name === 'source' || element.name === 'target' || !UNIT.test(element.name)) return false;
      let translate = attributeOf(element, 'translate');
      for (let depth = ancestors.length - 1; depth > 0; depth--)
        translate ??= attributeOf(ancestors[depth] ?? parent, 'translate');
      return visit({
        id: attributeOf(element, 'id'),
        element,
        segments: segmentsIn(element),
        fileName: names.of(ancestors[1] ?? parent),
        isTranslatable: translate !== 'no',
      });
    },
    shortcut,
  );
  if (root.name === `${prefixOf(root)}xliff`) return root;
  throw new ParseError(
    'The root element of an XLIFF file is <xliff>. Check the format of the set.',
    root.start,
  );
}

export function surveyOf({ survey }: FormatContext): Survey | undefined {
  return survey as Survey | undefined;
}

export function keyOfUnit(text: string, unit: FoundUnit, context: FormatContext): string | undefined {
  const { id, element, segments, fileName } = unit;
  if (context.options.key === 'source') return nameOf(element) ?? joined(text, segments, 'source');
  return id !== undefined && surveyOf(context)?.repeatedIds.has(id) ? `${fileName}/${id}` : id;
}

/** The id in a key, and the name of the `<file>` before it, if it has one. */
export function splitKey(key: string, context: FormatContext): { id: string; fileName?: string } {
  const repeated = context.options.key === 'source' ? undefined : surveyOf(context)?.repeatedIds;
  for (let slash = key.indexOf('/'); repeated && slash !== -1; slash = key.indexOf('/', slash + 1)) {
    const id = key.slice(slash + 1);
    if (repeated.has(id)) return { id, fileName: key.slice(0, slash) };
  }
  return { id: key };
}

export function prefixOf({ name }: XmlElement): string {
  return name.slice(0, name.indexOf(':') + 1);
}

export function isVersion1({ name }: XmlElement): boolean {
  // It is asked several times for each unit, and comparing the whole name costs less.
  return name === 'trans-unit' || name.endsWith('trans-unit');
}

export function nameOf(unit: XmlElement): string | undefined {
  const name = attributeOf(unit, isVersion1(unit) ? 'resname' : 'name');
  return name === '' ? undefined : name;
}

function segmentsIn(unit: XmlElement): XliffSegment[] {
  const prefix = prefixOf(unit);
  const elements = isVersion1(unit)
    ? [unit]
    : childrenOf(unit).filter(({ name }) => name === `${prefix}segment` || name === `${prefix}ignorable`);
  return elements.map((element) => ({
    element,
    source: childOf(element, `${prefix}source`),
    target: childOf(element, `${prefix}target`),
  }));
}

export function joined(text: string, segments: XliffSegment[], side: 'source' | 'target'): string {
  let result = '';
  for (const segment of segments) {
    const element =
      segment[side] ?? (segment.element.name.endsWith('ignorable') ? segment.source : undefined);
    if (element) result += contentOf(text, element);
  }
  return result;
}

/** The text, with inline elements as their tags. */
function contentOf(text: string, { children }: XmlElement): string {
  let result = '';
  for (const node of children) {
    if (node.kind === 'element')
      result +=
        text.slice(node.start, node.contentStart) +
        contentOf(text, node) +
        text.slice(node.contentEnd, node.end);
    else if (node.kind !== 'comment') result += node.value;
  }
  return result;
}
