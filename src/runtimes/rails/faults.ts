import { isReserved, rails } from '../../messages/syntaxes/rails.ts';
import type { Catalog } from '../../model/catalog.ts';
import { mentionsCount } from '../../plurals/named-forms.ts';
import { isKnown } from '../evidence.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import { argumentsFor } from './keys.ts';
import { pluralKeysIn } from './plural-groups.ts';

const DATE_FIELDS = ['year', 'month', 'day'];

export function* faultsIn(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  if (catalog !== set.reference) yield* pluralsWithoutCount(catalog, set.reference);
  if (!isKnown(set)) return;
  if (catalog === set.reference) yield* reservedNames(catalog);
  yield* unknownDateFields(catalog);
}

function* pluralsWithoutCount(catalog: Catalog, reference: Catalog): Iterable<EntryFault> {
  for (const key of pluralKeysIn(catalog)) {
    const source = reference.entries.get(key);
    const at = catalog.entries.get(`${key}.other`) ?? catalog.entries.get(`${key}.many`);
    if (!at || !source || source.opaque || mentionsCount(source) || argumentsFor(key)?.includes('count'))
      continue;
    yield {
      at,
      rule: 'PLURAL',
      severity: 'warning',
      problem: 'is a plural form of a text without a count',
      consequence: 'The program may pass no count, and would then show all the forms as raw data.',
    };
  }
}

/** Only a warning, since JavaScript may read the same file and has no reserved names. */
function* reservedNames({ entries }: Catalog): Iterable<EntryFault> {
  for (const at of entries.where((slot) => entries.textAt(slot)?.includes('%{') ?? false)) {
    const range = rails.scan(at.value, []).find(isReserved);
    if (!range) continue;
    yield {
      at,
      range,
      rule: 'PLACEHOLDER',
      severity: 'warning',
      problem: `has the reserved name ${range.text}`,
      consequence:
        'Rails raises ReservedInterpolationKey for it. Rename it, unless only JavaScript shows this text.',
    };
  }
}

function* unknownDateFields({ entries }: Catalog): Iterable<EntryFault> {
  for (const index of DATE_FIELDS.keys()) {
    const at = entries.get(`date.order.${index}`);
    if (!at || DATE_FIELDS.includes(at.opaque ? at.value.replace(/^:/, '') : at.value)) continue;
    yield {
      at,
      rule: 'MESSAGE_SYNTAX',
      severity: 'error',
      problem: 'names no field of a date',
      consequence: "Rails's date_select would raise. Write year, month or day, in English.",
    };
  }
}
