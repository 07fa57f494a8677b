import type { Segment } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { count } from '../../model/wording.ts';
import type { YamlGroup, YamlMember } from './nodes.ts';

/** A member as the program sees it, with aliases followed and merges made. */
export interface ResolvedMember {
  name: Segment;
  start: number;
  group: ResolvedGroup | undefined;
  /** The member as written, and the one that has its value. They differ for an alias. */
  written: YamlMember;
  holder: YamlMember;
  /** The alias or merge by which it comes here from elsewhere. */
  via: YamlMember | undefined;
}

export interface ResolvedGroup {
  list: boolean;
  members: ResolvedMember[];
  /** The written groups whose members show here. */
  sources: YamlGroup[];
}

export function resolveAliases(root: YamlGroup): ResolvedGroup {
  let room: number = LIMITS.yamlAliasMembers;
  function visit(group: YamlGroup, via: YamlMember | undefined, depth: number): ResolvedGroup {
    if (via) room -= group.members.length + 1;
    if (via && (room < 0 || depth >= LIMITS.nesting)) {
      const limit = `${count(LIMITS.yamlAliasMembers, 'key')} or ${LIMITS.nesting} levels`;
      throw new ParseError(`Aliases grow past the limit of ${limit}. Write the values out.`, via.valueStart);
    }
    const names = new Set(group.members.map(({ name }) => name));
    const result: ResolvedGroup = { list: group.list, members: [], sources: [group] };
    for (const written of group.members) {
      for (const merged of written.merges?.map((source) => visit(source, via ?? written, depth + 1)) ?? []) {
        const inherited = merged.members.filter(({ name }) => !names.has(name));
        for (const member of inherited) names.add(member.name);
        result.members = result.members.concat(inherited);
        result.sources = result.sources.concat(merged.sources);
      }
      if (written.merges) continue;
      const holder = written.alias ?? written;
      const inner = holder.group && visit(holder.group, via ?? (written.alias && written), depth + 1);
      result.members.push({
        name: written.name,
        start: (via ?? written).start,
        group: inner,
        written,
        holder,
        via,
      });
    }
    return result;
  }
  return visit(root, undefined, 0);
}
