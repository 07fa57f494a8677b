import { type Catalog, catalogOf, textIn } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { isSameLanguage } from '../../model/language.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { hostOf } from './hosts.ts';

/** GWT keeps a plural form as `items[few]`. */
const GWT_FORM = /\[(?!\d+\])[\w=|]+\]$/;
const GWT_REASON = "It is a plural form of GWT's, and each language has its own.";
/** Those of Bean Validation, Faces, Spring and Wicket, which bring their own English. */
const FRAMEWORK_KEY =
  /^(?:(?:javax|jakarta)\.(?:validation|faces)\.|org\.hibernate\.validator\.|(?:typeMismatch|problemDetail|IConverter|PagingNavigator|palette|[A-Z]\w{0,40}(?:Validator|AuthenticationProvider))(?:\.|$))/;

/** `https://example.org`, `icons/save.png`, `org.example.Main`, `errorPanel`, `#ff0000` and `640`. */
const FOR_CODE =
  /^(?:\w+:\/\/\S+|[\w/-]+\.(?:png|gif|svg|jpg|html?|xml)|[a-z]{2,}(?:\.\w{2,}){2,}|[a-z]{2,}[A-Z_]\w+|#[\da-fA-F]{6}|\d+)$/;
const IN_VIEW = 'The view beside it has the key as its source text.';
const STRAY_LINE =
  'Its line has no "=", so it may be the rest of the text above. A line goes on only after a backslash at its end.';

/** The keys by which a translation may differ from its base file. */
export const allowances: Pick<
  Runtime,
  | 'statedSource'
  | 'sourceKeyOf'
  | 'mayAdd'
  | 'doubtAboutAddition'
  | 'mayOmit'
  | 'doubtAboutGap'
  | 'mayBeBlank'
> = {
  statedSource: sourceInView,
  sourceKeyOf: stemOfForm,
  mayAdd: (entry, _catalog, set) => useOf(entry, set) ?? possibleUseOf(entry, set),
  doubtAboutAddition: (entry, set) =>
    useOf(entry, set) === undefined ? possibleUseOf(entry, set) : undefined,
  mayOmit(origin, catalog, set) {
    if (stemOfForm(origin, set) !== undefined) return GWT_REASON;
    if (!set.reference.locale.base && hostOf(set).view) return 'The view beside it holds the source texts.';
    if (settingsOf(set).has(origin.key))
      return 'Its value is an address, a number or a name for the code, and no locale has another.';
    const parent = parentWith(origin.key, catalog.locale.name, set);
    return parent === undefined ? undefined : `Java shows the text of ${parent}.`;
  },
  doubtAboutGap: (_key, _catalog, set) =>
    hostOf(set).hasParent ? 'The parent theme may have a translation.' : undefined,
  mayBeBlank(entry, catalog, set) {
    if (sourceInView(entry, false, set) === '') return 'The view beside it does not name the key.';
    return !set.reference.entries.has(entry.key) && isStrayLine(entry, catalog) ? STRAY_LINE : undefined;
  },
};

function useOf(entry: Entry, set: RuntimeSet): string | undefined {
  if (stemOfForm(entry, set) !== undefined) return GWT_REASON;
  if (/^(?:javax|jakarta|org)\./.test(entry.key) && FRAMEWORK_KEY.test(entry.key))
    return "It may translate a framework's own message.";
  return hostOf(set).view?.keys.has(entry.key) ? IN_VIEW : undefined;
}

function possibleUseOf(entry: Entry, set: RuntimeSet): string | undefined {
  const { key, offset, value } = entry;
  if (FRAMEWORK_KEY.test(key)) return "It may translate a message of Spring's or Wicket's own.";
  const holds = ({ entries }: Catalog) =>
    entries.get(key)?.offset === offset && entries.get(key)?.value === value;
  if (set.catalogs.some((catalog) => holds(catalog) && isStrayLine(entry, catalog))) return STRAY_LINE;
  const { view, eclipseFiles = '', isWicket, overlaysThemes } = hostOf(set);
  if (view?.buildsKeys) return 'The view beside it builds keys, and may build this one.';
  if (['"', '\n', '\r'].some((end) => eclipseFiles.includes(`%${key}${end}`)))
    return "The plug-in's manifest names it, so the base file may need it.";
  if (isWicket) return "It may override a text of one of Wicket's components.";
  return overlaysThemes ? "It may override a text of one of Keycloak's themes." : undefined;
}

/** Java takes the first word of any line for a key. */
function isStrayLine(entry: Entry, catalog: Catalog): boolean {
  return !hasSign(entry, catalog) && usesEqualSigns(catalog);
}

function hasSign({ offset, valueOffset }: Entry, { source }: Catalog): boolean {
  return /=[\s\\]*$/.test(source.text.slice(offset, valueOffset));
}

const usesEqualSigns = remembered((catalog: Catalog) => {
  const { entries } = catalog;
  return entries.values().filter((entry) => hasSign(entry, catalog)).length * 2 >= entries.size;
});

/** A key is shown unformatted, so as a pattern it has its apostrophes doubled. One that is not named has no source. */
function sourceInView({ key }: Entry, _isInSourceLanguage: boolean, set: RuntimeSet): string | undefined {
  const { view } = hostOf(set);
  const { locale, entries } = set.reference;
  if (!view || (locale.base && entries.has(key))) return undefined;
  if (view.keys.has(key)) return key.replace(/''?/g, "''");
  return locale.base ? undefined : '';
}

/** A bundle has no mark for what is not to be translated. */
const settingsOf = remembered(({ reference, catalogs }: RuntimeSet) => {
  const isOverridden = ({ key, value }: Entry) =>
    catalogs.some((one) => (textIn(one, key) ?? value) !== value);
  const settings = reference.entries
    .values()
    .filter((entry) => FOR_CODE.test(entry.value) && !isOverridden(entry));
  return new Set(settings.map(({ key }) => key));
});

/** Java looks into `pt` for what `pt_BR` lacks. That is no translation where the scripts differ. */
function parentWith(key: string, locale: string, set: RuntimeSet): string | undefined {
  const cut = locale.lastIndexOf('_');
  if (cut === -1) return undefined;
  const name = locale.slice(0, cut);
  const parent = catalogOf(set, name);
  // A file without a locale is only assumed to be in the language that it is named by.
  const hasIt = parent?.source.path.includes(`_${name}.`) && parent.entries.has(key);
  return hasIt && isSameLanguage(name, locale) ? name : parentWith(key, name, set);
}

function stemOfForm({ key }: Entry, { reference }: RuntimeSet): string | undefined {
  const stem = key.endsWith(']') ? key.replace(GWT_FORM, '') : key;
  return stem !== key && reference.entries.has(stem) ? stem : undefined;
}
