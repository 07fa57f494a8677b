import type { Format } from '../format.ts';
import { readJson } from './read.ts';

export const json: Format = { parse: readJson };
