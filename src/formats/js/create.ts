import { ParseError } from '../../model/errors.ts';
import type { FormatContext } from '../format.ts';
import { isNamedAfter, moduleOf, type TextModule } from './module.ts';

/** The reference locale's module, if its text shows one. */
export function referenceModuleOf(text: string, context: FormatContext): TextModule | undefined {
  try {
    return moduleOf(text, { ...context, locale: context.referenceLocale });
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** The lines of a module without texts, which exports as the reference locale's does. */
export function emptyModule(context: FormatContext, referenceText: string): string[] {
  const model = referenceModuleOf(referenceText, context);
  const isCommonJs = model?.isCommonJs ?? context.path.endsWith('.cjs');
  const end = !model || /;[ \t]*$/m.test(referenceText) ? ';' : '';
  return exportNamesFor(model, context).map((name) => {
    if (name === 'default') return `${isCommonJs ? 'module.exports =' : 'export default'} {}${end}`;
    return `${isCommonJs ? 'exports.' : 'export const '}${name} = {}${end}`;
  });
}

function exportNamesFor(model: TextModule | undefined, { locale, referenceLocale }: FormatContext): string[] {
  if (!model) return ['default'];
  const { exportName, root } = model;
  if (exportName === undefined) return root.members.flatMap(({ name, group }) => (group ? String(name) : []));
  if (!isNamedAfter(exportName, referenceLocale)) return [exportName];
  const name = locale.replace(/[^A-Za-z\d]+/g, exportName.includes('_') ? '_' : '');
  // `in` is the old code of Indonesian, and a reserved word.
  return [name === 'in' || !/^[A-Za-z]/.test(name) ? `_${name}` : name];
}
