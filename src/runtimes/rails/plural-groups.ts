import type { Catalog } from '../../model/catalog.ts';
import { getOrCreate, remembered } from '../../model/collections.ts';
import type { KeyTable } from '../../model/key-table.ts';
import { mapPlurals } from '../../plurals/maps.ts';

/** What the keys of a set say of its groups, so that no locale has to split them again. */
interface Groups {
  /** By slot: whether it is `other` or `many`, of which every plural has one. */
  isGeneralForm: boolean[];
  /** By group: the slots of its members that are no forms. */
  otherMembers: Map<string, number[]>;
}

/** The keys of the groups that hold nothing but plural forms. */
export const pluralKeysIn = remembered(({ entries }: Catalog): ReadonlySet<string> => {
  const { isGeneralForm, otherMembers } = groupsOf(entries.table);
  const groups = entries.where((slot) => isGeneralForm[slot] === true).map(({ key }) => groupOf(key));
  return new Set(groups.filter((group) => !otherMembers.get(group)?.some((slot) => entries.hasAt(slot))));
});

const knownGroups = remembered<KeyTable, Groups>(() => ({ isGeneralForm: [], otherMembers: new Map() }));

function groupsOf(table: KeyTable): Groups {
  const groups = knownGroups(table);
  const { isGeneralForm, otherMembers } = groups;
  // A table may have grown since it was last asked.
  for (const { key } of table.models.slice(isGeneralForm.length)) {
    const slot = isGeneralForm.length;
    const name = key.slice(key.lastIndexOf('.') + 1);
    isGeneralForm.push(name !== key && (name === 'other' || name === 'many'));
    if (!mapPlurals.possibleForms.includes(name))
      getOrCreate(otherMembers, groupOf(key), () => []).push(slot);
  }
  return groups;
}

function groupOf(key: string): string {
  return key.slice(0, Math.max(key.lastIndexOf('.'), 0));
}
