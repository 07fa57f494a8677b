import type { Entry } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import { languageOf } from '../../model/language.ts';
import type { FormatContext } from '../format.ts';
import {
  attributeOf,
  childOf,
  childrenOf,
  textContentOf,
  type XmlElement,
  type XmlNode,
} from '../xml/nodes.ts';
import type { Shortcut } from '../xml/parse.ts';
import {
  type FoundUnit,
  isVersion1,
  joined,
  keyOfUnit,
  nameOf,
  prefixOf,
  surveyOf,
  walkUnits,
  type XliffSegment,
} from './walk.ts';

export interface XliffUnit extends FoundUnit {
  key: string;
  /** Whether its set may have several `<file>` elements in one document. */
  isSurveyed: boolean;
}

/** What another file needs to repeat a unit. */
export interface UnitOrigin {
  id: string | undefined;
  name: string | undefined;
  /** That of its `<file>`, where the set has several. */
  fileName: string | undefined;
  /** The tags of the inline elements in its source. */
  tags: readonly string[];
  /** The name of its element, which tells the version. */
  element: string;
  /** Its notes, contexts and alternatives, as they are written. */
  annotations: readonly string[];
  /** That of its first segment. */
  state: string | undefined;
  hasTarget: boolean;
}

const UNFINISHED = ['new', 'needs-translation', 'initial'];
const SOURCE_LANGUAGE = /\s(?:source-language|srcLang)=["']([\w-]*)/;
const TARGET_LANGUAGE = /\s(?:target-language|trgLang)=["']([\w-]*)/;
const TARGET = /<(?:[\w.-]+:)?target[\s/>]/;
const ANNOTATION = /^(?:[\w.-]+:)?(?:notes?|context-group|alt-trans)$/;
export const NO_TAGS: readonly string[] = [];

/** Hands over each translatable unit. A unit that `visit` answers true for is left out of the tree. */
export function readUnits(
  text: string,
  context: FormatContext,
  visit: (unit: XliffUnit) => boolean,
  shortcut?: Shortcut,
): XmlElement {
  const isSurveyed = surveyOf(context) !== undefined;
  return walkUnits(
    text,
    (unit) => {
      const key = keyOfUnit(text, unit, context);
      // The reference locale decides what is translated, where it has the unit.
      const isWanted =
        context.reference || key === undefined ? undefined : surveyOf(context)?.translatable.get(key);
      if (!(isWanted ?? unit.isTranslatable)) return false;
      // Spreading the unit would cost as much as all else that is done with it.
      const { id, element, segments, fileName, isTranslatable } = unit;
      if (key !== undefined)
        return visit({ id, element, segments, fileName, isTranslatable, key, isSurveyed });
      throw new ParseError(
        'This unit has no id. Give it one, or write <xliff key="source"/>.',
        element.start,
      );
    },
    shortcut,
  );
}

export function originOf(entry: Entry | undefined): UnitOrigin | undefined {
  const native = entry?.native;
  return typeof native === 'object' && native && 'tags' in native ? (native as UnitOrigin) : undefined;
}

export function tagsIn(text: string, element: XmlElement | undefined): readonly string[] {
  if (!element?.children.some(({ kind }) => kind === 'element')) return NO_TAGS;
  return childrenOf(element)
    .flatMap((child) => [
      text.slice(child.start, child.contentStart),
      ...tagsIn(text, child),
      text.slice(child.contentEnd, child.end),
    ])
    .filter(Boolean);
}

function annotationsOf(text: string, unit: XmlElement): readonly string[] {
  if (!unit.children.some(isAnnotation)) return NO_TAGS;
  return unit.children.filter(isAnnotation).map(({ start, end }) => text.slice(start, end));
}

function isAnnotation(node: XmlNode): boolean {
  return (
    node.kind === 'element' && node.name !== 'source' && node.name !== 'target' && ANNOTATION.test(node.name)
  );
}

/** The element that carries a segment's state. */
export function stateHolder({ element, target }: XliffSegment): XmlElement | undefined {
  return isVersion1(element) ? target : element;
}

export function isUnfinished(segment: XliffSegment): boolean {
  const holder = stateHolder(segment);
  return holder !== undefined && UNFINISHED.includes(attributeOf(holder, 'state') ?? '');
}

/** Whether its state asks for a translation or a review. */
export function isOpen(segment: XliffSegment): boolean {
  const holder = stateHolder(segment);
  if (!holder || holder.attributes.length === 0) return false;
  return (
    isUnfinished(segment) ||
    ['state', 'subState'].some((name) => attributeOf(holder, name)?.includes('needs-'))
  );
}

/**
 * Whether a unit without a target means its source. That is so in the reference locale, unless the file is a
 * translation from another language.
 */
export function holdsSources(text: string, { reference, locale }: FormatContext): boolean {
  if (!reference) return false;
  const [from, to] = [SOURCE_LANGUAGE, TARGET_LANGUAGE].map(
    (pattern) => languageOf(pattern.exec(text)?.[1] ?? '')?.code,
  );
  const own = languageOf(locale)?.code;
  if (from === undefined || own === undefined || from === own) return true;
  // Angular calls every source en-US unless it is told otherwise, so the language alone proves nothing.
  return to === undefined ? !TARGET.test(text) : to === from;
}

/** Tools fill a new target with its source. Any other text is a translation, whatever its state. */
function isCopy(value: string, source: string): boolean {
  return value.trim().replace(/\s+/g, ' ') === source.trim().replace(/\s+/g, ' ');
}

export function entryOf(text: string, unit: XliffUnit, isSourceFile: boolean): Entry {
  const { key, element, segments, id } = unit;
  const [first] = segments;
  const source = joined(text, segments, 'source');
  const value = segments.some(({ target }) => target) ? joined(text, segments, 'target') : '';
  const lacksText = value === '' || (segments.some(isUnfinished) && isCopy(value, source));
  const meansSource = isSourceFile || !unit.isTranslatable;
  const holder = (meansSource && value === '' ? first?.source : first?.target) ?? element;
  const stated = first && stateHolder(first);
  const prefix = prefixOf(element);
  const note = childOf(childOf(element, `${prefix}notes`) ?? element, `${prefix}note`);
  const tags =
    segments.length === 1
      ? tagsIn(text, first?.source)
      : segments.flatMap((segment) => tagsIn(text, segment.source));
  return {
    key,
    value,
    offset: element.start,
    valueOffset: holder === element ? element.start : holder.contentStart,
    valueEnd: holder === element ? element.contentStart : holder.contentEnd,
    shown: lacksText ? (meansSource ? value || source : '') : undefined,
    needsReview: segments.some(isOpen) || undefined,
    source,
    comment: note && textContentOf(note),
    inline: tags.length > 0 || tagsIn(text, first?.target).length > 0,
    native: {
      id,
      name: nameOf(element),
      fileName: unit.isSurveyed ? unit.fileName : undefined,
      tags,
      element: element.name,
      annotations: annotationsOf(text, element),
      state: stated && attributeOf(stated, 'state'),
      hasTarget: segments.some(({ target }) => target),
    } satisfies UnitOrigin,
  };
}
