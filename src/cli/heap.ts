import { setFlagsFromString } from 'node:v8';

/** V8 prints a complaint about a flag that it lacks, so a later version has to be tried first. */
const LATEST_V8_TRIED = 13;

/**
 * V8 widens its space for new objects while a run reads its files, since so many of those stay. What follows makes only
 * garbage, and to touch that much fresh memory costs a short run more than to collect it oftener.
 */
export function keepNewSpaceSmall(): void {
  if (Number.parseInt(process.versions.v8) <= LATEST_V8_TRIED)
    setFlagsFromString('--semi-space-growth-factor=1');
}
