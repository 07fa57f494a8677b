import { html } from 'parse5';
import { quote } from '../../model/wording.ts';
import { tagsIn } from '../markup.ts';
import type { Original } from '../original.ts';
import type { Range } from '../range.ts';
import type { Tag } from '../tag-breaks.ts';
import { ACTIVE_ELEMENTS } from './active-elements.ts';
import { markdownHazardsIn, wholeTextHazard } from './addresses.ts';
import type { Hazard } from './hazard.ts';
import { breakoutsIn, hazardsOfTag } from './html.ts';
import { rangeInMessage, renderingsOf, textOfRendering } from './renderings.ts';
import { mayBeUnsafe } from './signs.ts';
import { startTagsIn } from './start-tags.ts';

export interface UnsafeFault {
  problem: string;
  consequence: string;
  range: Range;
}

/** Each may need a look at all the text after it. */
const MOST_ACTIVE_ELEMENTS = 200;
const DOES_NOTHING = /^(?:void ?\(?0\)?)?$/;

/**
 * The first thing in a text that a browser would act on, and that no form of its source has. `isCode` says that either
 * is an expression of a program, whose quoting hides whether a handler or script has changed.
 */
export function unsafeFault(
  original: Original | undefined,
  text: string,
  { isCode = false } = {},
): UnsafeFault | undefined {
  const sources = original ? [original.text, ...(original.plural?.forms ?? [])] : [];
  if (!mayBeUnsafe(text) || sources.includes(text)) return undefined;
  const source = original?.text ?? '';
  const readings = readingsOf(text, source);
  if (readings.every(({ hazards }) => hazards.length === 0)) return undefined;
  const allowed = sources.flatMap((form) => readingsOf(form, source)).flatMap(({ hazards }) => hazards);
  const allowedEffects = new Set(allowed.map(identityOf));
  const mayHaveProse = !original || hasWordsInBrackets(source);
  const namedAttributes = new Set(source.toLowerCase().match(/\bon[a-z]+(?=\s*=)/g));
  for (const { name } of allowed.filter(({ kind }) => kind === 'attribute' || kind === 'breakout'))
    namedAttributes.delete(name);
  const isAllowed = (hazard: Hazard) =>
    allowedEffects.has(identityOf(hazard)) ||
    (isCode && allowed.some(({ name }) => name === hazard.name)) ||
    (hazard.mayBeProse === true && mayHaveProse) ||
    // A left-over text cannot show that its source had this link, which leads nowhere.
    (!original && hazard.name === 'javascript' && DOES_NOTHING.test(hazard.effect)) ||
    // The source speaks of that attribute outside any tag, so it is shown as text.
    (hazard.kind === 'breakout' && namedAttributes.has(hazard.name));
  for (const { rendering, hazards } of readings) {
    const added = hazards.find((hazard) => !isAllowed(hazard));
    if (!added) continue;
    const isChanged = allowed.some(({ name, mayBeProse }) => name === added.name && !mayBeProse);
    return { ...wordsFor(added, isChanged), range: rangeInMessage(rendering, added) };
  }
  return undefined;
}

function readingsOf(message: string, source: string) {
  return renderingsOf(message).map((rendering) => ({
    rendering,
    hazards: hazardsIn(textOfRendering(message, rendering), source),
  }));
}

function hazardsIn(text: string, source: string): Hazard[] {
  const tags = startTagsIn(text);
  if (!tags || tags.filter(({ name }) => ACTIVE_ELEMENTS.includes(name)).length > MOST_ACTIVE_ELEMENTS)
    return [{ kind: 'tangle', name: '', effect: text, start: 0, end: text.length }];
  return [
    ...tags.flatMap((tag) => hazardsOfTag(tag, text.slice(tag.end))),
    ...markdownHazardsIn(text),
    ...[wholeTextHazard(text, source) ?? []].flat(),
    ...breakoutsIn(text, source),
  ];
}

function identityOf({ name, effect }: Hazard): string {
  return `${name}\0${effect}`;
}

/**
 * A source such as "Usage: draw <shape>" or "<select a form>" is not shown as HTML, and its first word may become
 * "form" in another language.
 */
function hasWordsInBrackets(source: string): boolean {
  const tags = tagsIn(source);
  const closed = new Set(tags.filter(({ kind }) => kind === 'close').map(({ name }) => name));
  const isProse = ({ name, text }: Tag) =>
    html.getTagID(name.toLowerCase()) === html.TAG_ID.UNKNOWN || /^<\S+(?: \p{L}+)+>$/u.test(text);
  return tags.some((tag) => tag.kind === 'open' && !closed.has(tag.name) && isProse(tag));
}

function wordsFor({ kind, name }: Hazard, isChanged: boolean): Omit<UnsafeFault, 'range'> {
  if (kind === 'tangle')
    return {
      problem: 'has markup that is too tangled to check',
      consequence: 'It may hide a script. Close its tags, or split the text.',
    };
  const thing = {
    element: `the element ${quote(`<${name}>`)}`,
    attribute: `the attribute ${quote(name)}`,
    breakout: `the attribute ${quote(name)}`,
    address: `a ${quote(`${name}:`)} address`,
  }[kind];
  const where = {
    element: 'Where the text is shown as HTML',
    attribute: 'Where the text is shown as HTML',
    breakout: 'Its quotation mark would end an attribute. Where the text is put into one unescaped',
    address: 'Where the text is shown as HTML or Markdown, or used as a link',
  }[kind];
  return {
    problem: isChanged ? `changes ${thing} of its source` : `adds ${thing}, which its source lacks`,
    consequence: `${where}, it may run code, load content or send data elsewhere.`,
  };
}
