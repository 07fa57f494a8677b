import type { Entry } from '../../model/entry.ts';

const MEANING = /\b(?:from|category)=["']meaning["'][^<>]{0,200}>([^<]*)/;

/** The note by which Angular tells equal source texts apart. */
export function meaningOfUnit({ native }: Entry): string | undefined {
  const annotations = typeof native === 'object' && native && 'annotations' in native && native.annotations;
  return Array.isArray(annotations) ? MEANING.exec(annotations.join(''))?.[1] : undefined;
}
