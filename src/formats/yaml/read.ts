import { quote } from '../../model/wording.ts';
import type { EntryTaker, FormatContext, ParsedFile } from '../format.ts';
import { flatten } from '../tree/flatten.ts';
import { resolveAliases, type ResolvedGroup, type ResolvedMember } from './aliases.ts';
import { readFullYaml } from './full.ts';
import { isOwnLocale, namesLocale } from './locale-key.ts';
import { blockGroup, entryOf, type YamlGroup, type YamlMember } from './nodes.ts';
import { readSimpleYaml } from './simple.ts';
import { streamEntries } from './stream.ts';

export interface YamlFile {
  /** The group that keys count from. */
  root: YamlGroup;
  /** The key around it in a Rails file. */
  localeKey?: YamlMember;
  whole: YamlGroup;
  hasAliases: boolean;
}

export function openYaml(text: string, context: FormatContext): YamlFile {
  const whole = readSimpleYaml(text) ?? readFullYaml(text);
  const hasAliases = holdsAliases(whole);
  const [only, second] = whole.members;
  if (
    !only ||
    second ||
    (!only.group && only.valueStart < only.valueEnd) ||
    !namesLocale(String(only.name), context)
  ) {
    return { root: whole, whole, hasAliases };
  }
  return { root: only.group ?? blockGroup([]), localeKey: only, whole, hasAliases };
}

function holdsAliases({ members }: YamlGroup): boolean {
  return members.some(({ alias, merges, group }) => alias ?? merges ?? (group && holdsAliases(group)));
}

export function readYaml(text: string, context: FormatContext, take?: EntryTaker): ParsedFile {
  const streamed = take && streamEntries(text, context, take);
  if (streamed?.isComplete) return { entries: [], ...noticesOn(streamed.localeKey, context) };
  const file = openYaml(text, context);
  const { entries, overridden = [] } = entriesOf(file, text);
  const rest = entries.slice(streamed?.count ?? 0);
  if (take) for (const entry of rest) take(entry);
  return { entries: take ? [] : rest, overridden, ...noticesOn(file.localeKey, context) };
}

function entriesOf({ root, localeKey, hasAliases }: YamlFile, text: string): ParsedFile {
  const railsText = localeKey && text;
  if (!hasAliases) {
    return flatten<YamlGroup, YamlMember>(root, (member, key, parents) =>
      entryOf(member, key, parents, railsText),
    );
  }
  return flatten<ResolvedGroup, ResolvedMember>(
    resolveAliases(root),
    ({ name, start, written, holder, via }, key, parents) => {
      const { valueStart: valueOffset, valueEnd } = via ?? written;
      return { ...entryOf(holder, key, parents, railsText), name, offset: start, valueOffset, valueEnd };
    },
  );
}

function noticesOn(localeKey: YamlMember | undefined, context: FormatContext): Pick<ParsedFile, 'notices'> {
  if (!localeKey || isOwnLocale(String(localeKey.name), context)) return {};
  const message = `The root key is ${quote(String(localeKey.name))}, so Rails does not load this file for ${context.locale}.`;
  return { notices: [{ message, offset: localeKey.start }] };
}
