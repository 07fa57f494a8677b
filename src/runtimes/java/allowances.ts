import type { Entry } from '../../model/entry.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';

/** GWT keeps a plural form as `items[few]`. */
const GWT_FORM = /\[(?!\d+\])[\w=|]+\]$/;
const GWT_REASON = "It is a plural form of GWT's, and each language has its own.";
/** Those of Bean Validation, Faces, Spring and Wicket, which bring their own English. */
const FRAMEWORK_KEY =
  /^(?:(?:javax|jakarta)\.(?:validation|faces)\.|org\.hibernate\.validator\.|(?:typeMismatch|problemDetail|IConverter|PagingNavigator|palette|[A-Z]\w{0,40}(?:Validator|AuthenticationProvider))(?:\.|$))/;

/** The keys by which a translation may differ from its base file. */
export const allowances: Pick<
  Runtime,
  'sideFileOf' | 'sourceKeyOf' | 'mayAdd' | 'doubtAboutAddition' | 'mayOmit'
> = {
  sideFileOf: jellyViewOf,
  sourceKeyOf: stemOfForm,
  mayAdd(entry, _catalog, set) {
    if (stemOfForm(entry, set) !== undefined) return GWT_REASON;
    if (FRAMEWORK_KEY.test(entry.key)) return "It may translate a framework's own message.";
    const view = set.sideFiles?.get(jellyViewOf(set.reference.source.path));
    return view?.includes(`%${entry.key}`)
      ? 'The Jelly view beside it has the key as its source text.'
      : undefined;
  },
  doubtAboutAddition: ({ key }) =>
    FRAMEWORK_KEY.test(key) && !/^(?:javax|jakarta|org)\./.test(key)
      ? "It may translate a message of Spring's or Wicket's own."
      : undefined,
  mayOmit: (origin, _catalog, set) => (stemOfForm(origin, set) === undefined ? undefined : GWT_REASON),
};

function jellyViewOf(path: string): string {
  return `${path.replace(/\.properties$/, '')}.jelly`;
}

function stemOfForm({ key }: Entry, { reference }: RuntimeSet): string | undefined {
  const stem = key.endsWith(']') ? key.replace(GWT_FORM, '') : key;
  return stem !== key && reference.entries.has(stem) ? stem : undefined;
}
