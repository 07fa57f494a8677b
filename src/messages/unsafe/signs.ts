import { ACTIVE_ELEMENTS } from './active-elements.ts';

const SIGNS = new RegExp(
  [
    // A tag, but for those that most texts with markup have and that can do nothing.
    /<(?!\/|(?:b|i|u|p|br|em|strong|code|li|ul|span|\d+)>)/,
    // The address of a Markdown link or reference.
    /\][(:]/,
    // An attribute without a tag of its own.
    /["'\s/](?:on[a-z]{3,40}|href|src|formaction)\s*=/,
    // A text that is an address.
    /^[\0- ]*[jvd][a-z\t\n\r]{3,40}:/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** No hazard can do without one of these: an active element, an event or `formaction`, or a scheme that holds code. */
const NAME_OF_HAZARD = new RegExp(
  String.raw`<(?:${ACTIVE_ELEMENTS.join('|')})|on[^ =]*\s*=|(?:script|data):`,
  'i',
);
/** A browser, Markdown or ICU may drop these from the middle of such a name. */
const DROPPED = /['\\\t\n\r]/g;
/** An entity, a literal of vue-i18n or a choice may spell one in another way. */
const OTHER_SPELLING = /&(?:#|colon|tab|newline)|\{\s*'|,\s*(?:plural|select)/i;
/** In a text beyond either limit, the tags may be too tangled to check, which is a fault too. */
const LONGEST_SIMPLE_TEXT = 2000;
const MOST_SIMPLE_TAGS = 40;

/** The quick test that comes first. */
export function mayBeUnsafe(text: string): boolean {
  return SIGNS.test(text);
}

/** Whether a text that may be unsafe is worth loading an HTML parser for. An ordinary link is not. */
export function mayNameHazard(text: string): boolean {
  if (text.length > LONGEST_SIMPLE_TEXT || text.split('<').length > MOST_SIMPLE_TAGS) return true;
  return OTHER_SPELLING.test(text) || NAME_OF_HAZARD.test(text.replace(DROPPED, ''));
}
