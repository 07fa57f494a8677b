import {
  type MessageFormatElement,
  parse,
  type PluralElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { messageOf } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Flaw } from '../syntax.ts';

export const UNKNOWN_TYPE = 'The type is unknown. Words such as plural and select stay in English.';

const REASONS: Partial<Record<string, string>> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: 'A "{" is not closed.',
  EMPTY_ARGUMENT: 'A placeholder has no name.',
  MALFORMED_ARGUMENT: 'A placeholder is not of the form {name}.',
  INVALID_ARGUMENT_TYPE: UNKNOWN_TYPE,
  MISSING_OTHER_CLAUSE: 'The form "other" is missing.',
  INVALID_TAG: 'A tag is not of the form <name> or </name>. It can have no attributes.',
  INVALID_TAG_NAME: 'A tag has no valid name.',
  UNCLOSED_TAG: 'A tag is not closed.',
  UNMATCHED_CLOSING_TAG: 'A closing tag does not match the tag that is open.',
};

let latest: { text: string; outcome: MessageFormatElement[] | Flaw } | undefined;

/** The elements of a message, or its flaw. Several checks ask about one text in a row. */
export function parseIcu(text: string): MessageFormatElement[] | Flaw {
  if (latest?.text !== text) latest = { text, outcome: parseOnce(text) };
  return latest.outcome;
}

/** As FormatJS reads a message: each tag is an element. */
export function parseIcuWithTags(text: string): MessageFormatElement[] | Flaw {
  return text.includes('<') ? parseOnce(text, false) : parseIcu(text);
}

function parseOnce(text: string, ignoreTag = true): MessageFormatElement[] | Flaw {
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/'[{}][^']*'|[{}]/g)) {
    depth = Math.max(depth + (brace === '{' ? 1 : -Number(brace === '}')), 0);
    if (depth > LIMITS.messageNesting)
      return {
        reason: `Braces are nested deeper than the limit of ${LIMITS.messageNesting} levels.`,
        offset: index,
      };
  }
  try {
    return parse(text, { captureLocation: true, ignoreTag, shouldParseSkeletons: false });
  } catch (error) {
    const code = messageOf(error);
    const reason = REASONS[code] ?? `The parser says: ${code.toLowerCase().replaceAll('_', ' ')}.`;
    const { location } = error as { location?: { start: { offset: number } } };
    return { reason: `${reason} The message would not be shown.`, offset: location?.start.offset ?? 0 };
  }
}

/** Every element, at any depth. */
export function* elementsIn(elements: MessageFormatElement[] | Flaw): Generator<MessageFormatElement> {
  for (const element of Array.isArray(elements) ? elements : []) {
    yield element;
    if ('children' in element) yield* elementsIn(element.children);
    if ('options' in element)
      // One form may stand under two names.
      for (const { value } of new Set(Object.values(element.options))) yield* elementsIn(value);
  }
}

export function pluralsIn(text: string, parseText = parseIcu): PluralElement[] {
  if (!text.includes('plural') && !text.includes('selectordinal')) return [];
  return [...elementsIn(parseText(text))].filter((element) => element.type === TYPE.plural);
}
