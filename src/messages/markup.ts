import { list, quote } from '../model/wording.ts';
import type { Dialect } from './dialect.ts';
import type { MessageFault } from './fault.ts';
import { breakIn, type Tag } from './tag-breaks.ts';

const TAG = /<(\/?)([\p{L}\p{N}][\p{L}\p{M}\p{N}_:.-]{0,60})(?:\s[^<>]{0,2000}?)?(\/?)>/gu;
const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));
const HTML = new Set(
  'a abbr b blockquote button code div em h1 h2 h3 h4 h5 h6 i kbd label li mark ol p pre s small span strong sub sup table td th tr u ul'.split(
    ' ',
  ),
);
/** They format nothing. Swing takes a text for HTML only if it starts with `<html>`. */
const WRAPPERS = new Set(['html', 'body']);
/** These only change how words look, which is a translator's choice. */
const EMPHASIS = new Set('abbr b code em i kbd mark s small span strong sub sup u'.split(' '));
const SAME_LOOK: Partial<Record<string, string>> = { strong: 'b', em: 'i' };

export function tagsIn(text: string): Tag[] {
  if (!text.includes('<')) return [];
  return Array.from(text.matchAll(TAG), ({ 0: whole, 1: slash, 2: written = '', 3: single, index }) => {
    const lower = written.toLowerCase();
    const name = HTML.has(lower) || VOID.has(lower) || WRAPPERS.has(lower) ? lower : written;
    return {
      name,
      kind: slash ? 'close' : single ? 'single' : 'open',
      text: whole,
      start: index,
      end: index + whole.length,
    };
  });
}

export function markupFault(
  source: string,
  translation: string,
  { syntaxes }: Dialect,
): MessageFault | undefined {
  const allWanted = tagsIn(source);
  // `<link>` is a component, not the void element, when the source closes it.
  const closed = new Set(allWanted.filter(({ kind }) => kind === 'close').map(({ name }) => name));
  // A browser takes </br> for <br>.
  closed.delete('br');
  const counts = (tag: Tag) =>
    (!VOID.has(tag.name) || closed.has(tag.name)) && !syntaxes.some((syntax) => syntax.ownsTag?.(tag));
  const wanted = allWanted.filter(counts);
  if (breakIn(wanted)) return undefined;
  const written = tagsIn(translation).filter(counts);
  const names = new Set(
    [...wanted, ...written.filter(({ kind }) => kind === 'close' && wanted.length > 0)].map(
      ({ name }) => name,
    ),
  );
  // A word in angle brackets, such as <Enter>, is prose.
  const tags = written.filter(
    ({ name, kind }) =>
      names.has(name) || HTML.has(name) || (wanted.length > 0 && (kind === 'single' || /^\d+$/.test(name))),
  );
  const broken = breakIn(tags, wanted);
  if (broken)
    return {
      rule: 'MARKUP',
      severity: broken.severity,
      problem: 'has broken tags',
      consequence: `${broken.reason} The page ${broken.severity === 'error' ? 'would' : 'may'} be rendered wrongly.`,
      range: broken.tag,
    };
  const needsWrapper = /<|&#?\w{1,9};/.test(translation);
  const matters = ({ name, text }: Tag) =>
    !WRAPPERS.has(name) || text.includes('=') || (name === 'html' && needsWrapper);
  return difference(wanted.filter(matters), tags.filter(matters));
}

function difference(wanted: readonly Tag[], written: readonly Tag[]): MessageFault | undefined {
  const [before, after] = [wanted, written].map((tags) => tags.filter(({ kind }) => kind !== 'close')) as [
    Tag[],
    Tag[],
  ];
  const look = ({ name }: Tag) => SAME_LOOK[name] ?? name;
  const absentFrom = (tags: Tag[], others: Tag[]) => {
    const looks = new Set(others.map(look));
    return tags.filter((tag) => !looks.has(look(tag)));
  };
  // Word order may split or join emphasis, but each link leads somewhere else.
  const [links, keptLinks] = [before, after].map((tags) => tags.filter(({ name }) => name === 'a')) as [
    Tag[],
    Tag[],
  ];
  // Many scripts have no italics, and one kind of emphasis may stand for another.
  const hasOtherEmphasis = absentFrom(after, before).some(({ name }) => EMPHASIS.has(name));
  const isMissed = (tag: Tag) =>
    tag.text.includes('=') || !(look(tag) === 'i' || (EMPHASIS.has(tag.name) && hasOtherEmphasis));
  const lost = [...absentFrom(before, after).filter(isMissed), ...links.slice(keptLinks.length)];
  const added = absentFrom(after, before).filter(({ name }) => !EMPHASIS.has(name));
  if (lost.length + added.length === 0) return undefined;
  const named = (tags: Tag[]) => list([...new Set(tags.map(({ name }) => quote(`<${name}>`)))].slice(0, 5));
  const parts = [
    ...(added.length > 0 ? [`adds ${named(added)}`] : []),
    ...(lost.length > 0 ? [`lacks ${named(lost)}`] : []),
  ];
  const consequence =
    lost.length > 0
      ? 'That link or formatting would be lost.'
      : 'It may be left from an older source, or be shown as text.';
  return {
    rule: 'MARKUP',
    severity: 'warning',
    problem: 'has other tags than its source',
    consequence: `It ${list(parts)}. ${consequence}`,
    range: added[0],
  };
}
