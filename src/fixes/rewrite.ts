import type { EditContext, Format } from '../formats/format.ts';
import { lineEndNear } from '../formats/lines.ts';
import { type Catalog, type FileCatalog, isInFile } from '../model/catalog.ts';
import type { Change, FileUpdate } from '../model/change.ts';
import { groupBy } from '../model/collections.ts';
import { UnuhiError } from '../model/errors.ts';
import { entityOf } from '../model/settings.ts';
import { contextOf } from '../project/catalogs.ts';
import { requireConnection } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { DatabaseAddress } from '../storage/database/connection.ts';
import { decode } from '../storage/encoding.ts';
import { editText } from './edit-text.ts';
import { editAcrossLocales } from './editing/across-locales.ts';
import { withNeighbours } from './editing/placement.ts';
import { byRealFile, SharedChanges } from './editing/shared-files.ts';
import { discrepancy, entriesOf, valuesOf, verify } from './editing/verify.ts';
import type { CommentTransfer } from './moving/comments.ts';
import { requireSecondReading } from './second-reading.ts';

/** What is to change in one locale. */
export interface LocaleChanges<Own extends Catalog = Catalog> {
  set: TranslationSet;
  catalog: Own;
  changes: Change[];
  /** The comments that leave or arrive with its keys. */
  comments?: CommentTransfer;
}

export interface Refusal {
  set: TranslationSet;
  catalog: Catalog;
  /** Empty when it is about the whole file. */
  key: string;
  /** What was left alone, where that is more than the key or the file. */
  subject?: string;
  reason: string;
}

/** The verified outcome of a plan. Nothing has been written yet. */
export interface Rewrite {
  files: FileUpdate[];
  applied: LocaleChanges[];
  refusals: Refusal[];
  /** The part of `applied` that goes into a database. */
  rows?: { connection: DatabaseAddress; plan: LocaleChanges[] };
}

export function byLocale(
  items: readonly { set: TranslationSet; catalog: Catalog; change: Change }[],
): LocaleChanges[] {
  return Array.from(groupBy(items, ({ catalog }) => catalog).values(), (own) => {
    const [{ set, catalog }] = own as [(typeof own)[number]];
    return { set, catalog, changes: own.map(({ change }) => change) };
  });
}

/** With `tidy`, absent files are created, and all are sorted, indented and ended as the configuration states. */
export async function rewrite(
  project: Project,
  plan: readonly LocaleChanges[],
  tidy = false,
): Promise<Rewrite> {
  const outcome: Rewrite = { files: [], applied: [], refusals: [] };
  const wanted = plan.filter(
    ({ set, catalog, changes }) =>
      changes.length > 0 || (tidy && (statesLayout(set) || catalog.state === 'absent')),
  );
  for (const part of wanted) if (!changesFile(part)) addRows(project, part, outcome);
  const byFile = byRealFile(project.snapshot, wanted.filter(changesFile));
  // The files are read again: planning may have taken minutes, and an edit made meanwhile must survive.
  const files = await project.snapshot.read([...byFile.keys()]);
  for (const [path, parts] of byFile) {
    const update = await rewriteFile(files.get(path), parts, tidy, outcome);
    if (update) outcome.files.push({ path, ...update });
  }
  return outcome;
}

function changesFile(part: LocaleChanges): part is LocaleChanges<FileCatalog> {
  return isInFile(part.catalog);
}

/** An entity's keys are its table's columns, so they can be filled but not made, renamed or removed. */
function addRows(project: Project, part: LocaleChanges, outcome: Rewrite): void {
  const { set, catalog } = part;
  const changes = part.changes.filter((change) => {
    const fits =
      entityOf(set.settings) === 'snippet' ||
      change.kind === 'set' ||
      (change.kind === 'insert' && change.origin?.key === change.key);
    if (!fits)
      outcome.refusals.push({
        set,
        catalog,
        key: change.key,
        reason: "An entity's keys are the columns of its table.",
      });
    return fits;
  });
  if (changes.length === 0) return;
  outcome.applied.push({ ...part, changes });
  (outcome.rows ??= { connection: requireConnection(project, set.settings), plan: [] }).plan.push({
    ...part,
    changes,
  });
}

function statesLayout({ settings: { format } }: TranslationSet): boolean {
  return format.options.sort === 'true' || 'indent' in format.options || 'eol-last' in format.options;
}

async function rewriteFile(
  before: Uint8Array | undefined,
  parts: LocaleChanges<FileCatalog>[],
  tidy: boolean,
  { applied, refusals }: Rewrite,
): Promise<Omit<FileUpdate, 'path'> | undefined> {
  const [first] = parts;
  if (!first) return undefined;
  if (parts.some(({ catalog }) => catalog.state === 'broken')) {
    refusals.push({ ...first, key: '', reason: 'It does not parse.' });
    return undefined;
  }
  const format = first.set.reader;
  const { text: original, encoding } = await decode(before ?? new Uint8Array(), format.charset);
  if (before && Buffer.compare(encoding.encode(original), before) !== 0) {
    refusals.push({
      ...first,
      key: '',
      reason: `Its ${encoding.charset} text cannot be written back unchanged.`,
    });
    return undefined;
  }
  const contextFor = (set: TranslationSet, catalog: FileCatalog): EditContext => ({
    ...contextOf(set.settings, catalog.locale),
    canEncode: encoding.canEncode,
    referenceText: set.reference.state === 'read' ? set.reference.source.text : undefined,
    refuse: ({ key }, reason) => refusals.push({ set, catalog, key, reason }),
  });

  let text = original;
  if (!before || (text.trim() === '' && parts.some(({ changes }) => changes.length > 0))) {
    text = format.create(contextFor(first.set, first.catalog), first.set.reference.source.text);
  }
  const sharing = first.set.catalogs
    .filter(isInFile)
    .filter(({ locale }) => locale.path === first.catalog.locale.path);
  const contexts = sharing.map((catalog) => contextFor(first.set, catalog));
  const across = editAcrossLocales(format, text, parts, contexts);
  text = across.text;
  const valuesNow = (catalog: FileCatalog) =>
    valuesOf(entriesOf(format, text, contextFor(first.set, catalog)));
  const bystanders = new Map(
    sharing.length > 1 ? sharing.map((catalog) => [catalog, valuesNow(catalog)]) : [],
  );

  const shared = new SharedChanges();
  for (const part of parts) {
    const { set, catalog } = part;
    const context = contextFor(set, catalog);
    const known = refusals.length;
    const left = part.changes.filter((change) => !across.done.has(change));
    const own = { ...part, changes: shared.stillToMake(part, left, context.refuse) };
    const open = original === catalog.source.text ? own.changes : stillFitting(format, text, own, context);
    const placed = withNeighbours(set, catalog, open);
    const comments = placed.length > 0 ? part.comments : undefined;
    text = comments?.take(format, text, context) ?? text;
    text = editText(format, text, set.runtime.completeChanges?.(placed, catalog, set) ?? placed, context);
    text = comments?.put(format, text, context) ?? text;
    if (bystanders.has(catalog)) bystanders.set(catalog, valuesNow(catalog));
    if (tidy && text.trim() !== '' && statesLayout(set))
      text = tidied(format, text, context, text !== original);
    const refused = new Set(refusals.slice(known).map(({ key }) => key));
    const changes = part.changes.filter(({ key }) => !refused.has(key));
    if (changes.length > 0) applied.push({ set, catalog, changes });
  }
  if (before && text === original) return undefined;
  for (const [catalog, values] of bystanders) verify(format, text, contextFor(first.set, catalog), values);
  if (!encoding.canEncode(text)) {
    throw new UnuhiError(
      `${first.catalog.locale.path} is in ${encoding.charset}, which cannot hold the new text. Save it as UTF-8.`,
    );
  }
  const texts = encoding.charset === 'binary' ? undefined : { before: original, after: text };
  await requireSecondReading(first.set.format, { path: first.catalog.locale.path, texts });
  return { before, after: encoding.encode(text), texts };
}

function stillFitting(
  format: Format,
  text: string,
  { catalog, changes }: LocaleChanges,
  context: EditContext,
): Change[] {
  const now = entriesOf(format, text, context);
  return changes.filter((change) => {
    if (now.get(change.key)?.value === catalog.entries.get(change.key)?.value) return true;
    context.refuse(change, 'It changed while Unuhi was working.');
    return false;
  });
}

/** Many configurations state an `indent` that their files never had, so that alone rewrites no file. */
function tidied(format: Format, text: string, context: EditContext, isEdited: boolean): string {
  const values = valuesOf(entriesOf(format, text, context));
  const arrange = (options: EditContext['options']) => format.tidy?.(text, { ...context, options }) ?? text;
  const changesAnyway = isEdited || arrange({ sort: context.options.sort ?? 'false' }) !== text;
  const arranged = changesAnyway ? arrange(context.options) : text;
  if (arranged !== text) verify(format, arranged, context, values);
  const ended = withLastLineEnd(arranged, context.options['eol-last']);
  // The last line end can be part of a value, as in a YAML block.
  return ended === arranged || discrepancy(format, ended, context, values) === undefined ? ended : arranged;
}

function withLastLineEnd(text: string, wanted: string | undefined): string {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  if (wanted === 'false') return text.slice(0, end);
  return wanted === 'true' && end === text.length ? text + lineEndNear(text, end) : text;
}
