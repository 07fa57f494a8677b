/** Bounds on untrusted input, each well above real use. */
export const LIMITS = {
  fileBytes: 128 * 2 ** 20,
  /** Levels of groups or elements in a file. */
  nesting: 200,
  /** Characters that the entities of one XML file expand to. */
  xmlEntityCharacters: 10_000_000,
  /** Levels of XML entities that refer to other entities. */
  xmlEntityNesting: 20,
  /** Keys that the aliases of one YAML file expand to. */
  yamlAliasMembers: 1_000_000,
  /** Levels of configuration files that import others. */
  importDepth: 16,
  /** Levels of braces in an ICU message. */
  messageNesting: 50,
  /** Forms of a message with pipes. More pipes than that are punctuation. */
  pipeForms: 50,
  /** Characters of a key that SIMILARITY compares. Its measure takes cubic time. */
  comparedKeyLength: 500,
} as const;
