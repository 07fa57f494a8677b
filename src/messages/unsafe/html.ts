import { ACTIVE_WITH, ALWAYS_ACTIVE } from './active-elements.ts';
import { addressHazard } from './addresses.ts';
import { essenceOfCode, type Hazard, siteOf } from './hazard.ts';
import { type Attribute, type StartTag, startTagAt } from './start-tags.ts';

const ADDRESSES = new Set('href xlink:href src srcset action formaction data poster background'.split(' '));
/** With these, SVG gives a link its address. */
const ANIMATED_VALUES = new Set(['to', 'from', 'by', 'values']);
const DECIDING = new Set([...ADDRESSES, ...[...ACTIVE_WITH.values()].flat(), 'srcdoc', 'content']);

/** Browsers keep adding events, so within a tag any name of this form counts. */
const EVENT = /^on(?!(?:line|ly|ce|to)$)[^=]{3,}$/;
/** Outside a tag, "onboarding=1" is prose. These are the first letters of the events that browsers have. */
const KNOWN_EVENT = new RegExp(
  `^on(?:${[
    'abort|after|animation|aux|before|begin|blur|can|change|click|close|command|composition|cont|copy|cue|cut',
    'dbl|drag|drop|duration|emptied|end|error|focus|form|fullscreen|got|input|invalid|key|load|lost|mouse',
    'paste|pause|play|pointer|progress|rate|repeat|res|scroll|search|security|seek|select|slot|stalled',
    'submit|suspend|time|toggle|touch|transition|volume|waiting|webkit|wheel',
  ].join('|')})[a-z]*$`,
);

const STYLE_RULE = /@import|\\|\/\*|[{;]\s*[a-z-]+\s*:/i;
const STATEMENT = /[(=`&]|\bimport\b/;
/** A script that nothing closes is mostly a sentence about the tag, which may have brackets of its own. */
const OPEN_STATEMENT = /^\s*[a-z][\w.]+[(=]|\/\*|(?<!:)\/\/|<!--/i;

/** `rest` is the text after the tag. */
export function hazardsOfTag(tag: StartTag, rest: string): Hazard[] {
  const ofAttributes = tag.attributes.flatMap((attribute) => hazardsOfAttribute(attribute, tag));
  const { name, start, end, attributes } = tag;
  const needed = ACTIVE_WITH.get(name);
  if (!ALWAYS_ACTIVE.has(name) && !attributes.some((one) => needed?.includes(one.name))) return ofAttributes;
  const closer = rest.search(new RegExp(`</${name}[\\s/>]`, 'i'));
  const code = codeIn(name, closer === -1 ? rest : rest.slice(0, closer), closer !== -1);
  const settings = attributes
    .filter((attribute) => DECIDING.has(attribute.name))
    .map((attribute) => `${attribute.name}=${settingOf(attribute, tag)}`);
  const effect = JSON.stringify([settings.sort(), code]);
  const mayBeProse = attributes.every(({ value }) => value === '') && closer === -1 && code === '';
  return [{ kind: 'element', name, effect, mayBeProse, start, end }, ...ofAttributes];
}

/** What a text would add to a tag, were it put unescaped into the value of an attribute. */
export function breakoutsIn(text: string, source: string): Hazard[] {
  return ['"', "'"].flatMap((mark) => {
    // A source with attributes of its own could not stand in one.
    if (!text.includes(mark) || !text.includes('=') || source.includes(`=${mark}`)) return [];
    const opening = `<a title=${mark}`;
    return (startTagAt(opening + text, 0)?.attributes ?? []).flatMap(
      ({ name, value, start, end }): Hazard | [] => {
        const range = { start: start - opening.length, end: end - opening.length };
        if (ADDRESSES.has(name)) return addressHazard(value, range) ?? [];
        const runsCode = KNOWN_EVENT.test(name) && value !== '';
        return runsCode ? { kind: 'breakout', name, effect: essenceOfCode(value), ...range } : [];
      },
    );
  });
}

function hazardsOfAttribute(attribute: Attribute, tag: StartTag): Hazard[] {
  const { name, value, start, end } = attribute;
  if (EVENT.test(name) && value.trim() !== '')
    return [{ kind: 'attribute', name, effect: essenceOfCode(value), start, end }];
  const hazards = addressesOf(attribute, tag).flatMap((address) => addressHazard(address, attribute) ?? []);
  return hazards.length === 0 && name === 'formaction'
    ? [{ kind: 'attribute', name, effect: siteOf(value), start, end }]
    : hazards;
}

function addressesOf({ name, value }: Attribute, tag: StartTag): string[] {
  if (ANIMATED_VALUES.has(name) && ['set', 'animate'].includes(tag.name)) return value.split(';');
  if (name === 'srcset') return value.split(/\s[^,\s]*,|,\s/);
  if (name === 'style')
    return value
      .split(/url\(\s*['"]?/i)
      .slice(1)
      .map((rest) => rest.replace(/['")].*/s, ''));
  return ADDRESSES.has(name) ? [value] : [];
}

/** A frame or form may lead to the site's page for another language. A script or style sheet must be the same. */
function settingOf(attribute: Attribute, tag: StartTag): string {
  const { name, value } = attribute;
  if (!ADDRESSES.has(name) || !['iframe', 'frame', 'form'].includes(tag.name)) return value.trim();
  const code = addressHazard(value, attribute);
  return code ? `${code.name}:${code.effect}` : siteOf(value);
}

/** The words between <script> and </script> in a sentence about them are no code. */
function codeIn(element: string, content: string, isClosed: boolean): string {
  if (element === 'style') return STYLE_RULE.test(content) ? essenceOfCode(content) : '';
  if (element !== 'script') return '';
  return (isClosed ? STATEMENT : OPEN_STATEMENT).test(content) ? essenceOfCode(content) : '';
}
