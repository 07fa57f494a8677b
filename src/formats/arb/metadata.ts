import type { Entry } from '../../model/entry.ts';

/** An entry's `native`: the JSON of its `@key`. */
export interface WrittenMetadata {
  metadata: string;
}

/** `@key` describes a message, and `@@name` the file. */
export function isMetadataName(name: string): boolean {
  return name.startsWith('@');
}

export function writtenMetadataOf(entry: Entry | undefined): string | undefined {
  const native = membersIn(entry?.native);
  return typeof native?.metadata === 'string' ? native.metadata : undefined;
}

export function descriptionIn(metadata: string): string | undefined {
  const description = membersIn(JSON.parse(metadata))?.description;
  return typeof description === 'string' && description !== '' ? description : undefined;
}

/** The placeholders that a message's metadata declares, each with its Dart type where that is stated. */
export function declaredPlaceholdersOf(entry: Entry): Map<string, string | undefined> {
  const metadata = membersIn(JSON.parse(writtenMetadataOf(entry) ?? '{}'));
  return new Map(
    Object.entries(membersIn(metadata?.placeholders) ?? {}).map(([name, attributes]) => {
      const type = membersIn(attributes)?.type;
      return [name, typeof type === 'string' ? type : undefined];
    }),
  );
}

/** Nothing for a value that is no object. */
export function membersIn(value: unknown): Partial<Record<string, unknown>> | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : undefined;
}
