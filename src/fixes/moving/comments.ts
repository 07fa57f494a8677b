import { withoutCommentSigns } from '../../formats/comments.ts';
import type { CommentSite, CommentSyntax, EditContext, Format } from '../../formats/format.ts';
import { indentBefore, insertLinesAfter, insertLinesBefore } from '../../formats/lines.ts';
import type { TextEdit } from '../../model/change.ts';
import { applyEdits } from '../../model/text-edits.ts';
import { quote } from '../../model/wording.ts';
import { discrepancy, entriesOf, valuesOf, verify } from '../editing/verify.ts';
import type { Warn } from '../moves.ts';
import { holdsComment, keysBySite, leavesAmong, type Parcel, sitesThatGo } from './parcels.ts';

/** Takes comments out of one file before its keys are edited, and puts others in afterwards. */
export class CommentTransfer {
  readonly #leaving: ReadonlySet<string>;
  readonly #arriving: readonly Parcel[];
  readonly #warn: Warn | undefined;
  #isAllowed = true;

  constructor(leaving: readonly string[], arriving: readonly Parcel[], warn: Warn | undefined) {
    this.#leaving = new Set(leaving);
    this.#arriving = arriving;
    this.#warn = warn;
  }

  take(format: Format, text: string, context: EditContext): string {
    this.#isAllowed = format.comments?.isAllowedIn?.(text) ?? true;
    if (!format.comments || this.#leaving.size === 0) return text;
    const edits = sitesThatGo(keysBySite(format, text, context), (key) => this.#leaving.has(key))
      .flatMap(({ apart, above, beside, below }) => [apart, above, beside, below])
      .flatMap((span) => (span && holdsComment(text, span) ? { ...span, text: '' } : []));
    if (edits.length === 0) return text;
    const result = applyEdits(text, edits);
    verify(format, result, context, valuesOf(entriesOf(format, text, context)));
    return result;
  }

  put(format: Format, text: string, context: EditContext): string {
    if (this.#arriving.length === 0) return text;
    const values = valuesOf(entriesOf(format, text, context));
    const sites = keysBySite(format, text, context);
    const leaves = leavesAmong(sites);
    const placed = new Map<Parcel, CommentSite>();
    // A key that was declined has no use for its comments.
    for (const parcel of this.#arriving.filter(({ keys }) => values.has(keys[0] ?? ''))) {
      const leaf = leaves.get(parcel.keys[0] ?? '');
      let site = leaf;
      for (let height = 0; height < parcel.height; height++) site = site?.group;
      // A group that was merged into another leaves its comments to its first key.
      if (!site || sites.get(site)?.length !== parcel.keys.length) {
        if (parcel.height > 0 && !parcel.isOnlyCopy) continue;
        site = leaf;
      }
      const canHold = this.#isAllowed && context.canEncode(linesIn(parcel).join(''));
      if (canHold && site && firstOnItsLine(site)) placed.set(parcel, site);
      else this.#tellLost(parcel, context);
    }
    const syntax = format.comments;
    if (!syntax) return text;
    // Behind some values, a comment would be read as a part of the text.
    for (const mayStandBeside of [true, false]) {
      const result = applyEdits(text, editsFor(text, placed, syntax, mayStandBeside));
      if (discrepancy(format, result, context, values) === undefined) return result;
    }
    for (const parcel of placed.keys()) this.#tellLost(parcel, context);
    return text;
  }

  #tellLost(parcel: Parcel, { path }: EditContext): void {
    const comment = linesIn(parcel).map(withoutCommentSigns).filter(Boolean).join(' ');
    this.#warn?.(
      `${path} has no place for the comment of ${quote(parcel.keys[0] ?? '')}, which says: ${comment}`,
    );
  }
}

function linesIn({ above, beside, below }: Parcel): string[] {
  return [...above, beside, ...below];
}

/** The site itself, or the group that starts its line. */
function firstOnItsLine(site: CommentSite | undefined): CommentSite | undefined {
  return !site || site.above ? site : firstOnItsLine(site.group);
}

function editsFor(
  text: string,
  placed: ReadonlyMap<Parcel, CommentSite>,
  syntax: CommentSyntax,
  mayStandBeside: boolean,
): TextEdit[] {
  const taken = new Set<number>();
  const besides: TextEdit[] = [];
  const lines = [...placed].flatMap(([parcel, site]) => {
    const { start } = firstOnItsLine(site) ?? site;
    const indent = indentBefore(text, start) ?? '';
    const spell = (line: string) => (parcel.isPlain ? syntax.spell(line) : line);
    const indented = (own: string[]) => own.map((line) => (line.trim() === '' ? '' : indent + spell(line)));
    const above = [...parcel.above];
    if (parcel.beside !== '') {
      const spot = mayStandBeside && !holdsComment(text, site.beside) ? site.beside : undefined;
      if (spot && !taken.has(spot.start)) {
        taken.add(spot.start);
        besides.push({ ...spot, text: (parcel.isPlain ? ' ' : '') + spell(parcel.beside) });
      } else above.push(parcel.beside.trim());
    }
    // The span below starts on the line after the value.
    const lastLine =
      site.below && parcel.below.length > 0 ? endOfLineBefore(text, site.below.start) : undefined;
    if (lastLine === undefined) above.push(...parcel.below);
    return [
      insertLinesBefore(text, start, indented(above)),
      ...(lastLine === undefined ? [] : [insertLinesAfter(text, lastLine, indented(parcel.below))]),
    ];
  });
  return [...besides, ...lines];
}

function endOfLineBefore(text: string, offset: number): number {
  return offset - (/(?:\r\n?|\n)$/.exec(text.slice(Math.max(offset - 2, 0), offset))?.[0].length ?? 0);
}
