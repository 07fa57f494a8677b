import { childrenOf, type XmlElement } from '../formats/xml/nodes.ts';
import { advise, nearestName } from '../model/nearest.ts';
import type { ConfigFile } from './file.ts';

interface Shape {
  attributes?: readonly string[];
  children?: Readonly<Record<string, Shape>>;
  repeats?: boolean;
  /** Its reader checks what it holds. */
  open?: boolean;
}

const item = (...attributes: string[]): Shape => ({ attributes, repeats: true });
const group = (children: Record<string, Shape>, ...attributes: string[]): Shape => ({ children, attributes });

const coverage = group({ locale: item('name') }, 'minCoverage');
const checks = group({ check: item('name', 'level'), ignore: item('check', 'locale', 'key') });
const glossary = group({
  term: { ...item('source'), children: { locale: item('name') } },
  style: item('locale'),
});

const usage = item('dir', 'scanner', 'functions');

const inSet = {
  format: { open: true },
  locales: group(
    { locale: item('name', 'base', 'iniSection', 'fallback') },
    'basePath',
    'pattern',
    'base',
    'source',
    'also',
  ),
  usage,
  filter: group({ include: group({ key: item() }), exclude: group({ key: item() }) }),
  styles: group({ style: item('level'), ignore: group({ key: item('fqp') }) }),
  rules: group({
    nestingDepth: {},
    keyLength: {},
    disallowedTexts: group({ text: item() }),
    duplicateContent: group({ locale: item('name') }),
    emptyContent: group({ key: { ...item('name'), children: { locale: item() } } }),
  }),
  protect: group({ marker: item('start', 'end'), term: item() }),
  coverage,
  checks,
  glossary,
};

const inRoot = {
  imports: { ...group({ import: item('resource') }), repeats: true },
  php: group({ env: item('name', 'value') }),
  translations: group({ set: { ...item('name', 'runtime', 'syntax', 'namespace'), children: inSet } }),
  usage,
  coverage,
  checks,
  glossary,
};

/** Warns of each element and attribute that the readers pass over. */
export function checkVocabulary(file: ConfigFile): void {
  checkElement(file, file.root, group(inRoot, 'bootstrap'));
}

/** Only near misses get a warning: real files carry attributes for other tools. */
export function checkAttributeNames(file: ConfigFile, element: XmlElement, known: readonly string[]): void {
  for (const attribute of element.attributes) {
    const nearest = known.includes(attribute.name) ? undefined : nearestName(attribute.name, known);
    if (!nearest) continue;
    file.warn(attribute, `${attribute.name} is ignored on <${element.name}>. Did you mean ${nearest}?`);
  }
}

function checkElement(file: ConfigFile, parent: XmlElement, shape: Shape): void {
  if (shape.open) return;
  checkAttributeNames(file, parent, shape.attributes ?? []);
  const known = new Map(Object.entries(shape.children ?? {}));
  const seen = new Set<string>();
  for (const element of childrenOf(parent)) {
    const { name } = element;
    const inner = known.get(name);
    if (!inner) {
      const remedy = known.size > 0 ? advise(name, [...known.keys()], (tag) => `<${tag}>`) : 'Remove it.';
      file.warn(element, `<${name}> is ignored in <${parent.name}>. ${remedy}`);
    } else if (seen.has(name) && !inner.repeats) {
      file.warn(element, `Only the first <${name}> in <${parent.name}> counts. Merge them.`);
    } else {
      checkElement(file, element, inner);
    }
    seen.add(name);
  }
}
