import { getOrCreate } from '../../model/collections.ts';
import { resolveAliases, type ResolvedGroup, type ResolvedMember } from './aliases.ts';
import type { YamlGroup, YamlMember } from './nodes.ts';

export interface ResolvedKey extends ResolvedMember {
  key: string;
  /** The written map in which a line of its own would replace a merged value. */
  overridableIn: YamlGroup | undefined;
  parent: ResolvedGroup;
}

/** Which keys of a file show the same written value or group. */
export class SharedValues {
  readonly resolvedKeys = new Map<string, ResolvedKey>();
  readonly #readers = new Map<YamlMember, ResolvedKey[]>();
  readonly #views = new Map<YamlGroup, { prefix: string; group: ResolvedGroup; isOwn: boolean }[]>();

  constructor(root: YamlGroup) {
    this.#visit(resolveAliases(root), '', true);
  }

  /** The other keys that change when this member's value does. */
  readersOf(member: YamlMember): readonly ResolvedKey[] {
    return this.#readers.get(member) ?? [];
  }

  /** The prefixes under which a new member of this group would show as well. */
  otherPrefixesOf(group: YamlGroup, name: string): string[] {
    const views = this.#views.get(group) ?? [];
    return views.filter((view) => !view.isOwn && !has(view.group, name)).map(({ prefix }) => prefix);
  }

  /** Whether a merge gives the group a member of this name. */
  inherits(group: YamlGroup, name: string): boolean {
    const merges = group.members.flatMap((member) => member.merges ?? []);
    return merges.some((source) => has(resolveAliases(source), name));
  }

  #visit(group: ResolvedGroup, prefix: string, isOwn: boolean): void {
    for (const [index, source] of group.sources.entries()) {
      getOrCreate(this.#views, source, () => []).push({ prefix, group, isOwn: isOwn && index === 0 });
    }
    for (const member of group.members) {
      const { written, holder, via } = member;
      const key = prefix + String(member.name);
      if (member.group) {
        this.#visit(member.group, `${key}.`, !via && !written.alias);
        continue;
      }
      const resolvedKey = {
        ...member,
        key,
        parent: group,
        overridableIn: isOwn && via ? group.sources[0] : undefined,
      };
      this.resolvedKeys.set(key, resolvedKey);
      if (via) getOrCreate(this.#readers, written, () => []).push(resolvedKey);
      if (holder !== written) getOrCreate(this.#readers, holder, () => []).push(resolvedKey);
    }
  }
}

function has({ members }: ResolvedGroup, name: string): boolean {
  return members.some((member) => String(member.name) === name);
}
