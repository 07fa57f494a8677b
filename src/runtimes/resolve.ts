import type { KnownFormat } from '../formats/traits.ts';
import type { Dialect } from '../messages/dialect.ts';
import { detectSyntaxes, type ShownSyntaxes } from '../messages/syntaxes/detect.ts';
import { syntaxesNamed } from '../messages/syntaxes/index.ts';
import { type CatalogSet, speaksSourceLanguage } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';
import { gettextPlurals } from '../plurals/gettext.ts';
import type { KeyedScheme } from '../plurals/keyed.ts';
import { listPluralsOf } from '../plurals/lists.ts';
import { isKnown } from './evidence.ts';
import { genericRuntime } from './generic.ts';
import { Manifests } from './manifests.ts';
import { withPrintfOfLanguage } from './printf-language.ts';
import { recogniseRuntime, type Recognition } from './recognise.ts';
import { roleOfEntry } from './roles.ts';
import type { Runtime, RuntimeSet } from './runtime.ts';
import { dialectOf } from './set-dialect.ts';

/** How a set's texts are shown. It is settled once, when the set loads. */
export interface Resolution extends Recognition {
  dialect: Dialect;
  /** Where two claim a key, the earlier one has it. */
  pluralSchemes: readonly KeyedScheme[];
}

/** With `recognition`, only the dialect and the plurals are left to settle. */
export function resolveRuntime(
  set: CatalogSet & Pick<RuntimeSet, 'sideFiles'>,
  format: KnownFormat,
  { runtimes, manifests }: { runtimes: readonly Runtime[]; manifests: Manifests },
  recognition?: Recognition,
): Resolution {
  const usual = runtimes.filter(({ usualFormats }) => usualFormats.includes(format.name));
  const stated = set.settings.syntax && syntaxesNamed(set.settings.syntax);
  const usualSyntaxes = new Set(usual.flatMap(({ syntaxes }) => syntaxes.map((one) => one.variantOf ?? one)));
  const show = (entries: Entry[]): ShownSyntaxes =>
    stated
      ? { syntaxes: stated, main: stated.find((syntax) => !syntax.ownsTag), occasional: [] }
      : detectSyntaxes(entries, usualSyntaxes);

  const entries = set.reference.entries.values();
  const atFirstSight = show(entries);
  const { runtime, evidence } = recognition ?? recogniseRuntime(set, atFirstSight.main, runtimes, manifests);
  const own: RuntimeSet = { ...set, evidence, neighbours: [] };
  // A date pattern or a note would bring in syntaxes that no message uses.
  const messages = entries.filter((entry) => !roleOfEntry(entry, runtime, own));
  // A reference locale that is itself a translation may have lost placeholders that its sources have.
  const sources = speaksSourceLanguage(set.reference)
    ? []
    : messages.flatMap((entry) => {
        const value = runtime.statedSource?.(entry, false, own);
        return value === undefined ? [] : { ...entry, value, shown: undefined };
      });
  const shown =
    messages.length === entries.length && sources.length === 0
      ? atFirstSight
      : show([...messages, ...sources]);

  const ownSchemes = runtime.pluralsFor?.(own) ?? runtime.plurals ?? [];
  // While the runtime is a guess, the plurals of all that use the format count.
  const otherSchemes =
    isKnown(own) && runtime !== genericRuntime
      ? [gettextPlurals]
      : [genericRuntime, ...usual].flatMap(({ plurals = [] }) => plurals);
  const lists = set.nested ? listPluralsOf(set) : undefined;
  return {
    runtime,
    evidence,
    dialect: withPrintfOfLanguage(dialectOf(own, runtime, shown, format), set, format, manifests),
    pluralSchemes: [...new Set([...ownSchemes, ...otherSchemes, ...(lists ? [lists] : [])])].filter(
      ({ isGroup }) => set.nested || !isGroup,
    ),
  };
}
