import type { MessageChecker } from '../messages/checker.ts';
import type { Outline } from '../messages/outline.ts';
import type { Catalog } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';
import { type KeyedPlural, originOfForm } from '../plurals/keyed.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { MAY_HAVE, sift } from './sieve.ts';
import { sourceInReference, sourceTextAt } from './source-texts.ts';

/** The outline of a key's source. For most keys it is the same in every locale. */
type KeyOutline = Outline | undefined | ((catalog: Catalog) => Outline | undefined);

/** Gives the entries of a catalog that need a parser: all but the translations that follow their source's outline. */
export function doubtfulEntriesOf(
  set: TranslationSet,
  checker: MessageChecker,
): (catalog: Catalog) => Entry[] {
  const { reference } = set;
  const { table } = reference.entries;
  const outlines = table.models.map((_, slot) => outlineOfKey(set, checker, slot));
  const isPlainSource = Uint8Array.from(outlines, (outline) => Number(outline === checker.plain));
  const outlineAt = (slot: number, catalog: Catalog) => {
    const outline = outlines[slot];
    return typeof outline === 'function' ? outline(catalog) : outline;
  };

  const slotsOfForms = remembered((plural: KeyedPlural) => {
    const slotOf = ({ key }: Entry) => table.slotOf(key) ?? -1;
    const general = originOfForm(plural, 'other').entry;
    const others = [...plural.forms.values()].filter((entry) => entry !== general);
    return { general: slotOf(general), others: others.map(slotOf) };
  });

  /** A form is compared with its own source and with the general one. */
  function outlineOfPlural(plural: KeyedPlural, catalog: Catalog): Outline | undefined {
    if (catalog === reference || plural.catalog !== reference) return undefined;
    const { general, others } = slotsOfForms(plural);
    const outline = outlineAt(general, catalog);
    for (const slot of others) {
      const other = outlineAt(slot, catalog);
      if (!other || !outline?.covers(other)) return undefined;
    }
    return outline;
  }

  return (catalog) => {
    const { entries } = catalog;
    const forms = needsOf(set).get(catalog)?.forms;
    let latest: { plural: KeyedPlural; outline: Outline | undefined } | undefined;
    const signs = sift(set.dialect, entries);
    return entries.where((slot) => {
      const plural = forms?.at(slot)?.plural;
      if (plural) {
        if (latest?.plural !== plural) latest = { plural, outline: outlineOfPlural(plural, catalog) };
        return !latest.outline?.isFollowedBy(entries.textAt(slot) ?? '');
      }
      const isPlain = ((signs[slot] ?? 0) & MAY_HAVE.placeholder) === 0;
      if (isPlain && isPlainSource[slot] === 1) return false;
      const outline = outlineAt(slot, catalog);
      // A source may have faults by itself.
      if (!outline || (catalog === reference && !outline.isEmpty)) return true;
      return !outline.isFollowedBy(entries.textAt(slot) ?? '');
    });
  };
}

function outlineOfKey(set: TranslationSet, checker: MessageChecker, slot: number): KeyOutline {
  const { reference, runtime } = set;
  const model = reference.entries.table.models[slot];
  const text = model && sourceTextAt(set, model, slot);
  if (!model || text === undefined) return undefined;
  const { syntaxes, unusedSyntaxes, foreignSyntaxes } = runtime.describe?.(model, reference, set) ?? {};
  if (!syntaxes && (checker.isPlain(text) || !(unusedSyntaxes ?? foreignSyntaxes)))
    return checker.outlineOf({ text });
  // Where a message states its syntaxes, each locale's file may state others.
  const source = sourceInReference(set, model.key);
  if (!source) return undefined;
  const usual = syntaxes && checker.outlineOf({ text, syntaxes });
  return (catalog) => {
    const described = runtime.describe?.(source, catalog, set);
    const isUsual =
      syntaxes?.length === 1 && described?.syntaxes?.length === 1 && described.syntaxes[0] === syntaxes[0];
    return isUsual ? usual : checker.outlineOf({ text, ...described });
  };
}
