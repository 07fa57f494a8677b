// Finds the comments that belong to the keys of a move or a copy.
import { withoutCommentSigns } from '../../formats/comments.ts';
import type { CommentSite, Format, FormatContext } from '../../formats/format.ts';
import { indentBefore } from '../../formats/lines.ts';
import { type Span, textOfSpan } from '../../formats/spans.ts';
import { type Catalog, isInFile } from '../../model/catalog.ts';
import { getOrCreate } from '../../model/collections.ts';
import { contextOf } from '../../project/catalogs.ts';
import { entriesOf } from '../editing/verify.ts';
import type { Move } from '../moves.ts';

/** The comments of a key or a group on their way, without their indentation. */
export interface Parcel {
  /** The new keys of what they describe. */
  keys: string[];
  /** How many groups lie between them and the first of those keys. */
  height: number;
  /** Whether they would be lost if they found no place. */
  isOnlyCopy: boolean;
  /** Whether they are another format's, and so are plain text. */
  isPlain: boolean;
  above: string[];
  beside: string;
  below: string[];
}

/** The keys that each site of a text stands for: its own, or all of its group. */
export function keysBySite(format: Format, text: string, context: FormatContext): Map<CommentSite, string[]> {
  const sites = new Map(format.comments?.sitesIn(text, context).map((site) => [site.start, site]));
  const keys = new Map<CommentSite, string[]>();
  for (const { key, offset } of entriesOf(format, text, context).values())
    for (let site = sites.get(offset); site; site = site.group) getOrCreate(keys, site, () => []).push(key);
  return keys;
}

/** The sites whose keys all go. What stands apart from a key goes only when its whole group does. */
export function sitesThatGo(
  sites: ReadonlyMap<CommentSite, string[]>,
  goes: (key: string) => boolean,
): CommentSite[] {
  const going = new Set([...sites].filter(([, keys]) => keys.every(goes)).map(([site]) => site));
  return Array.from(going, (site) =>
    site.group && going.has(site.group) ? site : Object.assign(site, { apart: undefined, below: undefined }),
  ).sort((a, b) => a.start - b.start);
}

export function holdsComment(text: string, span: Span | undefined): boolean {
  return textOfSpan(text, span).trim() !== '';
}

/** `names` has the new key for each old one. */
export function parcelsFrom(
  { from, to }: Move,
  catalog: Catalog,
  names: ReadonlyMap<string, string>,
  kind: 'move' | 'copy',
): Parcel[] {
  if (!isInFile(catalog) || names.size === 0) return [];
  const { text } = catalog.source;
  const isPlain = from.format.name !== to.format.name;
  const common = { isOnlyCopy: kind === 'move', isPlain };
  const sites = keysBySite(from.reader, text, contextOf(from.settings, catalog.locale));
  const leaves = leavesAmong(sites);
  const parcels = sitesThatGo(sites, (key) => names.has(key)).map((site): Parcel => {
    const keys = sites.get(site) ?? [];
    const indent = indentBefore(text, site.start) ?? '';
    const linesOf = (span: Span | undefined) => {
      if (!holdsComment(text, span)) return [];
      const lines = textOfSpan(text, span)
        .replace(/(?:\r\n?|\n)$/, '')
        .split(/\r\n?|\n/);
      if (isPlain) return lines.map(withoutCommentSigns).filter(Boolean);
      return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line.trimStart()));
    };
    let height = 0;
    for (let inner = leaves.get(keys[0] ?? ''); inner && inner !== site; inner = inner.group) height++;
    const beside = holdsComment(text, site.beside) ? textOfSpan(text, site.beside) : '';
    return {
      ...common,
      keys: keys.map((key) => names.get(key) ?? key),
      height,
      above: [...linesOf(site.apart), ...linesOf(site.above)],
      beside: isPlain ? withoutCommentSigns(beside) : beside,
      below: linesOf(site.below),
    };
  });
  const said = new Set(parcels.map(({ above }) => above.join('\n')));
  // A note inside an entry is written by its own format. Another one takes it as a comment.
  const notes = Array.from(isPlain ? names : [], ([key, name]): Parcel => {
    const { comment = '', form = 0 } = catalog.entries.get(key) ?? {};
    const lines = comment
      .split(/\r\n?|\n/)
      .map((line) => line.trim())
      .filter(Boolean);
    const above = form > 0 || said.has(lines.join('\n')) ? [] : lines;
    return { ...common, keys: [name], height: 0, above, beside: '', below: [] };
  });
  return [...parcels, ...notes].filter(
    ({ above, beside, below }) => above.length + beside.length + below.length > 0,
  );
}

/** Each key's own site. */
export function leavesAmong(sites: ReadonlyMap<CommentSite, string[]>): Map<string, CommentSite> {
  const groups = new Set(Array.from(sites.keys(), ({ group }) => group));
  const leaves = [...sites].filter(([site]) => !groups.has(site));
  return new Map(leaves.flatMap(([site, keys]) => keys.map((key) => [key, site] as const)));
}
