import type { Original } from '../../messages/original.ts';
import { dotnet } from '../../messages/syntaxes/dotnet.ts';
import { holdsIcuChoice, icu } from '../../messages/syntaxes/icu.ts';
import type { Catalog } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, textOf } from '../../model/entry.ts';
import { sign } from '../evidence.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { designerAllowances } from './designer.ts';

export const dotnetRuntime: Runtime = {
  name: 'dotnet',
  title: '.NET',
  migration: { loads: ['resx'] },
  usualFormats: ['resx'],
  syntaxes: [dotnet],
  recognise: ({ isInUsualFormat }) => (isInUsualFormat ? sign('it is a RESX file') : undefined),
  // `Resources.resx` beside `Resources.de.resx`.
  layout: {
    extractedPaths: (template) =>
      template.endsWith('.resx') ? [template.replace('.%locale%.', '.').replace('%locale%/', '')] : [],
    sourcePaths: (template) => (template.endsWith('.po') ? [] : [template.replace('.%locale%.', '.')]),
  },
  describe,
  ...designerAllowances,
  shows: { forMissing: 'source', forEmpty: 'blank' },
  code: { isUnscanned: true },
};

const hasChoices = remembered(({ source }: Catalog) => holdsIcuChoice(source.text));

/** `string.Format` has no plurals, so some programs hand the texts that need one to an ICU library. */
function describe(source: Entry, _: Catalog, set: RuntimeSet): Omit<Original, 'text'> | undefined {
  if (set.settings.syntax || !hasChoices(set.reference)) return undefined;
  return holdsIcuChoice(textOf(source)) ? { syntaxes: [icu.name] } : { unusedSyntaxes: [icu.name] };
}
