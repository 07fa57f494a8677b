import type { XmlElement } from '../formats/xml/nodes.ts';
import { SYNTAX_NAMES, type SyntaxName } from '../model/dialect.ts';
import type { CheckSettings, SetSettings } from '../model/settings.ts';
import type { Registry } from '../registry.ts';
import { readChecks } from './checks.ts';
import { readCoverage } from './coverage.ts';
import type { ConfigFile } from './file.ts';
import { readFormat } from './format.ts';
import { readLocales } from './locales.ts';
import { readRules, readStyles } from './rules.ts';
import { attributeValue, child, children, childTexts, requiredAttribute, toChoice } from './values.ts';

const SYNTAX_ALIASES = new Map([
  ['vue', 'vue-i18n'],
  ['shopware', 'symfony'],
  ['.net', 'dotnet'],
]);

export function readSet(
  file: ConfigFile,
  set: XmlElement,
  registry: Registry,
  checks: CheckSettings,
): SetSettings {
  const name = requiredAttribute(file, set, 'name', 'app').text;
  const format = readFormat(file, child(set, 'format'), registry.formats);
  const locales = readLocales(file, set, format.sharedPath);
  const localeNames = locales.map((locale) => locale.name);
  return {
    name,
    place: file.placeOf(set),
    format: format.settings,
    locales,
    syntax: readSyntaxes(file, set),
    filter: readFilter(child(set, 'filter')),
    styles: readStyles(file, child(set, 'styles')),
    rules: readRules(file, child(set, 'rules'), localeNames),
    protect: readProtection(file, child(set, 'protect')),
    coverage: readCoverage(file, child(set, 'coverage'), localeNames),
    checks: readChecks(file, child(set, 'checks'), registry, checks),
  };
}

function readSyntaxes(file: ConfigFile, set: XmlElement): SyntaxName[] | undefined {
  const value = attributeValue(set, 'syntax');
  return value?.text
    .toLowerCase()
    .split(/[\s,]+/)
    .map((name) =>
      toChoice(file, { ...value, text: SYNTAX_ALIASES.get(name) ?? name }, [
        ...SYNTAX_NAMES,
        'none',
      ] as const),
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
