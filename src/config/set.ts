import type { XmlElement } from '../formats/xml/nodes.ts';
import { SYNTAXES } from '../messages/syntaxes/index.ts';
import type { LocaleSettings, SetSettings } from '../model/settings.ts';
import type { FileLayout } from '../runtimes/conventions.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { readChecks } from './checks.ts';
import { readCoverage } from './coverage.ts';
import type { ConfigFile } from './file.ts';
import { readFormat } from './format.ts';
import { findLocales } from './found-locales.ts';
import { readGlossary, warnOfUnknownLocales } from './glossary.ts';
import { type KnownParts, layoutsOf } from './known-parts.ts';
import { readLocales } from './locales.ts';
import { readRules, readStyles } from './rules.ts';
import { attributeValue, child, children, childTexts, requiredAttribute, toChoice } from './values.ts';

/** What a file's root states for its own sets and for those that it imports. */
export type Inherited = Pick<SetSettings, 'checks' | 'glossary'>;

/** One set, or with a star in its pattern, one for each name that the star stands for. */
export async function readSets(
  file: ConfigFile,
  set: XmlElement,
  { parts, snapshot }: { parts: KnownParts; snapshot: Snapshot },
  inherited: Inherited,
): Promise<SetSettings[]> {
  const name = requiredAttribute(file, set, 'name', 'app').text;
  const parent = child(set, 'locales');
  const pattern = attributeValue(parent, 'pattern');
  const format = readFormat(file, child(set, 'format'), parts.formats, pattern?.text);
  if (!parent || !pattern) {
    const locales = readLocales(file, set, format.shared);
    return [{ ...readCommon(file, set, parts, inherited, locales), name, format: format.settings, locales }];
  }
  if (format.shared)
    throw file.mistake(
      pattern,
      `The locales of <${format.settings.name}> have no files of their own. List them as <locale name="de-DE"/>.`,
    );
  const layouts = layoutsOf(parts);
  const found = await findLocales(file, parent, pattern, snapshot, layouts);
  const common = readCommon(
    file,
    set,
    parts,
    inherited,
    found.flatMap(({ locales }) => locales),
  );
  return found.map(({ stem, group, template, locales }) => ({
    ...common,
    name: stem === '' ? name : name.includes('*') ? name.replace('*', () => stem) : `${name}.${stem}`,
    statedName: name,
    format: format.settings,
    locales,
    template,
    group: group || undefined,
    syntax: common.syntax ?? syntaxMarkedBy(group, layouts),
  }));
}

function syntaxMarkedBy(group: string, layouts: readonly FileLayout[]): string[] | undefined {
  const mark = layouts.map(({ syntaxMark }) => syntaxMark).find((one) => one && group.endsWith(one.ending));
  return mark && [mark.syntax.name];
}

function readCommon(
  file: ConfigFile,
  set: XmlElement,
  parts: KnownParts,
  inherited: Inherited,
  locales: readonly LocaleSettings[],
): Omit<SetSettings, 'name' | 'format' | 'locales'> {
  const runtime = attributeValue(set, 'runtime');
  const localeNames = locales.map((locale) => locale.name);
  warnOfUnknownLocales(file, set, localeNames);
  return {
    place: file.placeOf(set),
    namespace: attributeValue(set, 'namespace')?.text,
    syntax: readSyntaxes(file, set),
    runtime:
      runtime &&
      toChoice(
        file,
        { ...runtime, text: runtime.text.toLowerCase() },
        parts.runtimes.map(({ name }) => name),
      ),
    isDiscovered: file.isDiscovered,
    filter: readFilter(child(set, 'filter')),
    styles: readStyles(file, child(set, 'styles')),
    rules: readRules(file, child(set, 'rules'), localeNames),
    protect: readProtection(file, child(set, 'protect')),
    coverage: readCoverage(file, child(set, 'coverage'), localeNames),
    checks: readChecks(file, child(set, 'checks'), parts, inherited.checks),
    glossary: readGlossary(file, set, inherited.glossary),
  };
}

function readSyntaxes(file: ConfigFile, set: XmlElement): string[] | undefined {
  const value = attributeValue(set, 'syntax');
  return value?.text
    .toLowerCase()
    .split(/[\s,]+/)
    .map((written) => SYNTAXES.find(({ aliases }) => aliases?.includes(written))?.name ?? written)
    .map((text) =>
      toChoice(file, { ...value, text }, [
        ...SYNTAXES.filter(({ variantOf }) => !variantOf).map(({ name }) => name),
        'none',
      ]),
    )
    .filter((name) => name !== 'none');
}

function readFilter(filter: XmlElement | undefined): SetSettings['filter'] {
  return {
    include: childTexts(child(filter, 'include'), 'key'),
    exclude: childTexts(child(filter, 'exclude'), 'key'),
  };
}

function readProtection(file: ConfigFile, protect: XmlElement | undefined): SetSettings['protect'] {
  return {
    markers: children(protect, 'marker').map((marker) => ({
      start: requiredAttribute(file, marker, 'start', '{{').text,
      end: requiredAttribute(file, marker, 'end', '}}').text,
    })),
    terms: childTexts(protect, 'term'),
  };
}
