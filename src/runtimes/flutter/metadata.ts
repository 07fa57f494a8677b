import { membersIn } from '../../formats/arb/metadata.ts';
import { quote } from '../../model/wording.ts';

const NUMBER_TYPES: readonly unknown[] = ['int', 'num', 'double'];
/** The constructors of intl's `NumberFormat` that gen-l10n calls. */
const NUMBER_FORMAT =
  /^(?:compact(?:Currency|SimpleCurrency|Long)?|currency|simpleCurrency|decimalPatternDigits|(?:decimal|decimalPercent|percent|scientific)Pattern)$/;

/** Why gen-l10n rejects the value of a message's `@key`, as a sentence. */
export function flawInMetadata(value: unknown, isTemplate: boolean): string | undefined {
  const metadata = membersIn(value ?? {});
  const placeholders = membersIn(metadata?.placeholders ?? {});
  if (!metadata || !placeholders || !Object.values(placeholders).every(membersIn))
    return 'It, its "placeholders" and each of those must be an object.';
  if (isTemplate && typeof (metadata.description ?? '') !== 'string')
    return 'Its "description" must be a string.';
  return Object.entries(placeholders)
    .map(([name, attributes]) => flawInPlaceholder(name, membersIn(attributes) ?? {}))
    .find(Boolean);
}

function flawInPlaceholder(name: string, attributes: Partial<Record<string, unknown>>): string | undefined {
  const isFilled = (value: unknown) =>
    value === undefined || value === null || (typeof value === 'string' && value !== '');
  const unfilled = ['type', 'format', 'example'].find((attribute) => !isFilled(attributes[attribute]));
  if (unfilled !== undefined)
    return `The "${unfilled}" of ${quote(name)} must be a string that is not empty.`;
  const { type, format } = attributes;
  return NUMBER_TYPES.includes(type) && typeof format === 'string' && !NUMBER_FORMAT.test(format)
    ? `${quote(format)} is no format for a number, as "decimalPattern" and "compact" are.`
    : undefined;
}
