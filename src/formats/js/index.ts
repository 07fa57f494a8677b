import { NeedsRunningError } from '../../model/errors.ts';
import type { Format, SetFile } from '../format.ts';
import { lineEndNear } from '../lines.ts';
import { emptyModule } from './create.ts';
import { moduleEditors } from './editors.ts';
import { KEYED_BY_EXPORTS, moduleOf } from './module.ts';
import { readModule } from './read.ts';

export const js: Format = {
  parse: readModule,
  // A locale that has only one of the others' exports must still have its name in the keys.
  survey: (files) => (files.some(isKeyedByExports) ? KEYED_BY_EXPORTS : undefined),
  ...moduleEditors,
  create: (context, model) => [...emptyModule(context, model), ''].join(lineEndNear(model)),
};

function isKeyedByExports({ text, context }: SetFile): boolean {
  // This spares most files a second parse.
  if (/^(?:export default|module\.exports =)/m.test(text)) return false;
  try {
    const module = moduleOf(text, context);
    return module !== undefined && module.exportName === undefined;
  } catch (error) {
    if (error instanceof NeedsRunningError) return false;
    throw error;
  }
}
