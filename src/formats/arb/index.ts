import type { InsertChange } from '../../model/change.ts';
import { bracketEditors } from '../brackets/editors.ts';
import type { BracketGrammar } from '../brackets/grammar.ts';
import { acceptedChanges } from '../declining.ts';
import type { EditContext, Format } from '../format.ts';
import { jsonGrammar } from '../json/grammar.ts';
import { lineEndNear } from '../lines.ts';
import { isMetadataName, writtenMetadataOf } from './metadata.ts';
import { membersOf, readArb } from './read.ts';

/** JSON of one level, in which a message's metadata is a value like any other. */
const grammar: BracketGrammar = {
  ...jsonGrammar,
  tree(text, context) {
    const root = jsonGrammar.tree(text, context);
    return { ...root, members: root.members.map((member) => ({ ...member, group: undefined })) };
  },
};

const editors = bracketEditors(grammar);

/** Flutter's Application Resource Bundle. A message's `@key` goes wherever the message goes. */
export const arb: Format = {
  parse: readArb,
  set: editors.set,
  insert(text, changes, context) {
    const names = namesIn(text);
    const positions = new Map(names.map((name, index) => [name, index]));
    /** No new message comes between another and its metadata. */
    const outerEdge = (key: string, step: number) =>
      names[(positions.get(key) ?? NaN) + step] === `@${key}` ? `@${key}` : key;
    const placed = acceptedChanges(changes, context, objectionToName).flatMap((change) => {
      const { key, after, before } = change;
      const place = {
        after: after === undefined ? undefined : outerEdge(after, 1),
        ...(before !== undefined && { before: outerEdge(before, -1) }),
      };
      const message: InsertChange = { ...change, ...place, segments: [key] };
      const literal = positions.has(`@${key}`) ? undefined : metadataFor(change, text, context);
      return literal === undefined
        ? [message]
        : [message, { ...message, key: `@${key}`, segments: [`@${key}`], literal }];
    });
    return editors.insert(text, placed, context);
  },
  remove(text, changes, context) {
    const metadata = changes.map((change) => ({ ...change, key: `@${change.key}` }));
    return editors.remove(text, [...changes, ...metadata], context);
  },
  rename(text, changes, context) {
    const names = new Set(namesIn(text));
    const renames = acceptedChanges(changes, context, objectionToName).flatMap((change) => {
      const name = `@${change.segments.join('.')}`;
      if (!names.has(`@${change.key}`)) return [change];
      if (!names.has(name)) return [change, { ...change, key: `@${change.key}`, segments: [name] }];
      context.refuse(change, `The file has metadata named ${name} already.`);
      return [];
    });
    return editors.rename(text, renames, context);
  },
  create({ locale }, model) {
    const lineEnd = lineEndNear(model);
    // gen-l10n does not take every language of three letters from a file's name.
    const isNamed = /^[a-z]{2}(?![a-z])/.test(locale);
    if (isNamed && model !== '' && !model.includes('"@@locale"')) return `{}${lineEnd}`;
    const name = JSON.stringify(locale.replaceAll('-', '_'));
    return ['{', `${indentOf(model)}"@@locale": ${name}`, '}', ''].join(lineEnd);
  },
};

function namesIn(text: string): string[] {
  return membersOf(text).map(({ key }) => key);
}

function indentOf(text: string): string {
  return /^[ \t]+(?=")/m.exec(text)?.[0] ?? grammar.indent;
}

function objectionToName({ segments }: Pick<InsertChange, 'segments'>): string | undefined {
  return isMetadataName(segments.join('.'))
    ? 'In an ARB file a name that starts with "@" is metadata.'
    : undefined;
}

/** A moved or copied message keeps its metadata, and a source text its note. A translation needs neither. */
function metadataFor(
  { origin, fromSet }: InsertChange,
  text: string,
  context: EditContext,
): string | undefined {
  const written = writtenMetadataOf(origin);
  const lineEnd = lineEndNear(text);
  if (written !== undefined)
    return fromSet === undefined && !context.reference ? undefined : written.replace(/\r\n?|\n/g, lineEnd);
  if (!context.reference || origin?.comment === undefined) return undefined;
  const indent = indentOf(text);
  return ['{', `${indent}${indent}"description": ${JSON.stringify(origin.comment)}`, `${indent}}`].join(
    lineEnd,
  );
}
