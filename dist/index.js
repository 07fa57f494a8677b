import { loadLibrary } from './lib/index.js';

export const { ParseError, UnuhiError, fixStructure, validate } = await loadLibrary();
