// The texts that Laravel looks up itself. Their English ships with the framework.

/** The validator's rules, by the arguments that it fills in for them. */
const RULES_BY_ARGUMENTS = {
  '': `accepted active_url alpha alpha_dash alpha_num any_of array ascii boolean can confirmed contains
    current_password date declined distinct email enum exists file filled hex_color image integer ip ipv4 ipv6 json
    list lowercase mac_address missing not_regex numeric password present prohibited regex required string timezone
    ulid unique uploaded uppercase url uuid`,
  date: 'after after_or_equal before before_or_equal date_equals',
  decimal: 'decimal',
  digits: 'digits',
  encoding: 'encoding',
  format: 'date_format',
  max: 'max max_digits',
  min: 'min min_digits',
  'min max': 'between digits_between',
  other: `different in_array prohibited_if_accepted prohibited_if_declined prohibits required_if_accepted
    required_if_declined same`,
  'other value': `accepted_if declined_if missing_if missing_unless present_if present_unless prohibited_if
    required_if`,
  'other values': 'prohibited_unless required_unless',
  size: 'size',
  value: 'gt gte lt lte multiple_of',
  values: `doesnt_contain doesnt_end_with doesnt_start_with ends_with extensions in in_array_keys mimes mimetypes
    missing_with missing_with_all not_in present_with present_with_all required_array_keys required_with
    required_with_all required_without required_without_all starts_with`,
  'width height min_width min_height max_width max_height ratio min_ratio max_ratio': 'dimensions',
};

/** The last four start `:ordinal-position`, `:first-index` and their like. */
const IN_EVERY_RULE = ['attribute', 'input', 'index', 'position', 'ordinal', 'first', 'second', 'third'];

const ARGUMENTS_BY_RULE = new Map(
  Object.entries(RULES_BY_ARGUMENTS).flatMap(([names, rules]) =>
    rules.split(/\s+/).map((rule) => [rule, [...IN_EVERY_RULE, ...(names.match(/\w+/g) ?? [])]] as const),
  ),
);

const BESIDE_THE_VALIDATOR =
  /^(?:auth\.(?:failed|password|throttle)|pagination\.(?:next|previous)|passwords\.(?:password|reset|sent|throttled|token|user))$/;

/** The keys and the whole groups that have a text although the project has none. */
export const FRAMEWORK_KEYS = new RegExp(
  [
    BESIDE_THE_VALIDATOR.source,
    '^(?:auth|pagination|passwords|validation)$',
    `^validation\\.(?:${[...ARGUMENTS_BY_RULE.keys()].join('|')})(?:\\.\\w+)?$`,
  ].join('|'),
);

/** The published `validation.php` shows with this entry how to write one. */
export const SAMPLE_KEY = 'validation.custom.attribute-name.rule-name';

/** The names of fields and values, and the messages for one field. The validator does well without any of them. */
export function isOptional(fullKey: string): boolean {
  return /^validation\.(?:attributes|custom|values)\./.test(fullKey);
}

export function shipsWithFramework(fullKey: string): boolean {
  return BESIDE_THE_VALIDATOR.test(fullKey) || argumentsOfOwnRule(fullKey) !== undefined;
}

/** All that the validator fills into the message of one of its own rules. Nothing for any other key. */
export function argumentsOfOwnRule(fullKey: string): readonly string[] | undefined {
  const [group, rule = ''] = fullKey.split('.');
  return group === 'validation' ? ARGUMENTS_BY_RULE.get(rule) : undefined;
}

/** What the validator is sure to fill into a message. */
export function argumentsOfValidator(fullKey: string): readonly string[] {
  const [group, part, ...rest] = fullKey.split('.');
  if (group !== 'validation' || part === 'attributes' || part === 'values') return [];
  if (part !== 'custom') return argumentsOfOwnRule(fullKey) ?? IN_EVERY_RULE;
  // The rule follows the field's name, and a type may follow the rule, as in `photo.max.file`.
  return [...IN_EVERY_RULE, ...rest.slice(-2).flatMap((rule) => ARGUMENTS_BY_RULE.get(rule) ?? [])];
}
