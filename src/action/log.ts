import * as core from '@actions/core';
import { groupBy } from '../model/collections.ts';
import type { Place } from '../model/place.ts';
import { shorten } from '../model/wording.ts';
import type { Annotation } from '../reports/causes.ts';
import { logSafe } from '../reports/log-text.ts';

// The runner shows this many of each level for a step, and only logs the rest.
const ANNOTATION_PLACES = 10;

export function info(text: string): void {
  core.info(logSafe(text));
}

export function annotate(
  level: 'error' | 'warning' | 'notice',
  message: string,
  place?: Place,
  title?: string,
): void {
  core[level](shorten(logSafe(message), 4096), {
    ...(title !== undefined && { title: logSafe(title) }),
    ...(place && { file: place.file, startLine: place.line, startColumn: place.column }),
  });
}

/** For a token that cannot make a check run. New findings get the few places first. */
export function annotateInLog(annotations: readonly Annotation[]): void {
  const isOld = ({ findings }: Annotation) => Number(findings.every(({ old }) => old));
  const newFirst = annotations.toSorted((a, b) => isOld(a) - isOld(b));
  for (const own of groupBy(newFirst, ({ severity }) => severity).values()) {
    for (const { severity, message, place, title } of own.slice(0, ANNOTATION_PLACES)) {
      annotate(severity, message, place, title);
    }
  }
}
