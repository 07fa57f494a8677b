import { faultOfCharacters } from '../messages/characters/index.ts';
import { MessageChecker } from '../messages/checker.ts';
import { linkFault } from '../messages/links/compare.ts';
import type { Original } from '../messages/original.ts';
import { unsafeFault } from '../messages/unsafe/compare.ts';
import { type Catalog, textIn } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import type { Severity } from '../model/finding.ts';
import { quote } from '../model/wording.ts';
import { isIgnored } from '../project/exemptions.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { characters } from './characters.ts';
import { disallowedText } from './disallowed-text.ts';
import { foldersOfSources, link } from './link.ts';
import { targetOf } from './message-faults.ts';

export interface TextFault {
  severity: Severity;
  /** Worded to follow the key. */
  problem: string;
  consequence?: string;
}

const checkerOf = remembered(({ dialect }: TranslationSet) => new MessageChecker(dialect));

/**
 * What the message rules, LINK, CHARACTERS and `<disallowedTexts>` would say of a text before it is written,
 * at their configured levels. UNSAFE is an error whatever is configured.
 * It goes by `trusted`, for an `original` that comes with the text.
 */
export function faultsOfText(
  set: TranslationSet,
  { catalog, key, value }: { catalog: Catalog; key: string; value: string },
  original: Original | undefined,
  trusted = original,
): TextFault[] {
  const { settings, reference } = set;
  const { name } = catalog.locale;
  const present = textIn(catalog, key);
  const unsafe = unsafeFault(trusted ?? (present === undefined ? undefined : { text: present }), value);
  if (unsafe) return [{ severity: 'error', problem: unsafe.problem, consequence: unsafe.consequence }];
  const faults: (TextFault & { rule: string })[] = [];
  if (original) faults.push(...checkerOf(set).check(original, value, targetOf(set, catalog)));
  else if (catalog === reference) faults.push(...checkerOf(set).checkSource({ text: value }, name));
  const isFolderOfSources = (folder: string) => foldersOfSources(set).has(folder);
  const ofLink = original?.text.trim()
    ? linkFault(original, value, { key, locale: name, isFolderOfSources })
    : undefined;
  if (ofLink) faults.push({ ...ofLink, rule: link.name, severity: 'warning' });
  const ofCharacters = faultOfCharacters(value, name, original?.text);
  if (ofCharacters) faults.push({ ...ofCharacters, rule: characters.name, severity: 'warning' });
  for (const text of settings.rules.disallowedTexts.filter((banned) => value.includes(banned)))
    faults.push({
      rule: disallowedText.name,
      severity: 'error',
      problem: `contains the disallowed text ${quote(text)}`,
    });
  return faults.flatMap(({ rule, ...fault }) => {
    const level = settings.checks.levels.get(rule) ?? fault.severity;
    return level === 'off' || isIgnored(settings, rule, name, key) ? [] : { ...fault, severity: level };
  });
}
