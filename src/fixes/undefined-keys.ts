import { posix } from 'node:path';
import { withLocale } from '../config/paths.ts';
import { getOrCreate } from '../model/collections.ts';
import type { Place } from '../model/place.ts';
import { fileOf, type SetSettings } from '../model/settings.ts';
import { isIgnored } from '../project/exemptions.ts';
import { parseSet } from '../project/parse-set.ts';
import type { Project } from '../project/project.ts';
import { readLocaleFiles } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Usage } from '../review/usage.ts';
import { type KeyHome, templateOf } from '../runtimes/new-key-homes.ts';
import { groupOf, namesFileInKey } from '../usage/addresses.ts';
import type { UndefinedUse } from '../usage/ledger.ts';
import { planUndefined } from './new-keys.ts';
import type { LocaleChanges } from './rewrite.ts';

export interface UndefinedKeysPlan {
  plan: LocaleChanges[];
  declined: { written: string; place: Place; reason: string }[];
}

type Destination = { set: TranslationSet; key: string } | { reason: string };

/** Puts each key that code lacks where the runtime will look for it, which may be a new file, or declines it. */
export async function planUndefinedKeys(
  project: Project,
  sets: readonly TranslationSet[],
  usage: Usage,
): Promise<UndefinedKeysPlan> {
  const destinations = new Destinations(project, sets, usage);
  const keys = new Map<TranslationSet, string[]>();
  const declined: UndefinedKeysPlan['declined'] = [];
  for (const set of sets) {
    for (const use of usage.get(set)?.undefinedUses ?? []) {
      if (isIgnored(set.settings, 'UNDEFINED', set.reference.locale.name, use.key)) continue;
      const destination = await destinations.of(use, set);
      if ('reason' in destination) declined.push({ written: use.written, place: use.place, ...destination });
      else getOrCreate(keys, destination.set, () => []).push(destination.key);
    }
  }
  return { plan: [...keys].flatMap(([set, own]) => planUndefined(set, own)), declined };
}

class Destinations {
  readonly #project: Project;
  readonly #chosen: readonly TranslationSet[];
  readonly #all: readonly TranslationSet[];
  readonly #usage: Usage;
  readonly #made = new Map<string, TranslationSet>();

  constructor(project: Project, chosen: readonly TranslationSet[], usage: Usage) {
    this.#project = project;
    this.#chosen = chosen;
    this.#all = [...usage.keys()];
    this.#usage = usage;
  }

  async of(use: UndefinedUse, set: TranslationSet): Promise<Destination> {
    if (use.isStray) return { reason: 'its function finds hardly any key in a set. Name one with --set.' };
    const homeBeside = (one: TranslationSet) =>
      this.#isNamedWithoutFile(one) ? undefined : one.runtime.code?.homeOfNewKey?.(use, one);
    const places = use.candidates.map((one) => homeBeside(one)?.template ?? templateOf(one) ?? one);
    if (new Set(places).size > 1) return { reason: 'it fits several sets. Name one with --set.' };
    const home = homeBeside(set);
    if (!home && use.lacksLevel)
      return {
        reason: 'it is not known at which level of the files the program looks for it. Add it by hand.',
      };
    if (!home) return { set, key: use.key };
    const { key, template } = home;
    const looks = `${set.runtime.title} looks for it in`;
    const existing = this.#all.find((other) => isAt(home, other, set));
    if (existing && this.#chosen.includes(existing)) return { set: existing, key };
    if (existing) return { reason: `${looks} the set ${existing.settings.name}, which --set leaves out.` };
    if (template === undefined) return { reason: `${looks} a file that no set has. Add it by hand.` };
    if (!this.#wouldBeRead(home, set)) {
      const path = withLocale(template, set.reference.locale.name);
      return { reason: `${looks} ${path}, which no set has. Create the file, and give it a <set>.` };
    }
    const made = this.#made.get(template) ?? (await this.#newSet(home, template, set));
    this.#made.set(template, made);
    return { set: made, key };
  }

  /** Code that finds a set's keys without the name of its file has a way of its own to load it. */
  #isNamedWithoutFile(set: TranslationSet): boolean {
    const calls = this.#usage.get(set)?.calls ?? [];
    return namesFileInKey(set) && calls.length > 0 && calls.every(({ use, name }) => use.key === name);
  }

  /** A file that the configuration does not cover would leave its key undefined on the next run. */
  #wouldBeRead({ template, group }: KeyHome, { settings }: TranslationSet): boolean {
    if (settings.isDiscovered) return true;
    if (group === undefined) return false;
    // The star of a pattern stands for the group, and only `**/*` for one in a folder.
    return this.#all.some(
      ({ settings: other }) =>
        other.group !== undefined &&
        other.template !== undefined &&
        (other.group.includes('/') || !group.includes('/')) &&
        withLast(other.template, other.group, group) === template,
    );
  }

  async #newSet(home: KeyHome, template: string, like: TranslationSet): Promise<TranslationSet> {
    const { format, locales } = like.settings;
    const settings: SetSettings = {
      ...like.settings,
      name: home.group ?? posix.basename(posix.dirname(template)),
      template,
      group: home.group,
      runtime: like.runtime.name,
      format:
        (home.format ?? format.name) === format.name ? format : { name: home.format ?? '', options: {} },
      locales: locales.map((locale) => ({
        ...locale,
        store: 'file',
        path: withLocale(template, locale.name),
        found: true,
      })),
    };
    const files = await readLocaleFiles({ ...this.#project, sets: [settings] }, this.#project.snapshot);
    return parseSet(this.#project, settings, files, { compat: false });
  }
}

/** The files of one group may be in any format. */
function isAt({ template, group }: KeyHome, other: TranslationSet, beside: TranslationSet): boolean {
  if (template !== undefined && templateOf(other) === template) return true;
  const folderOf = ({ reference }: TranslationSet) => posix.dirname(fileOf(reference.locale) ?? '');
  return groupOf(other) === group && other.runtime === beside.runtime && folderOf(other) === folderOf(beside);
}

function withLast(text: string, old: string, replacement: string): string {
  const at = text.lastIndexOf(old);
  return text.slice(0, at) + replacement + text.slice(at + old.length);
}
