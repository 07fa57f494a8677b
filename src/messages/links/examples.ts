import type { Address } from './addresses.ts';
import type { Site } from './sites.ts';

/** Names that writers make up, as in `myserver.com`. Someone owns them, but the text does not mean that owner. */
const MADE_UP_NAME =
  /^(?:my|your|our|some|any|other|another|different|new|old|home)?-?(?:example|sample|domain|server|site|website|host|hostname|company|organi[sz]ation|instance|provider|users?|e?mail|url|shop|store|foo|bar|acme|contoso|test|xyz|abc|x{3,})\d?$/;
/** Beside an example domain, a name such as `secondsite.com` is one too. */
const NAMES_ITS_KIND = /(?:site|domain|server|host)\d?$/;
const MADE_UP_USER =
  /^(?:(?:my|your|some)[._-]?)?(?:user(?:name)?|name|you|me|someone|e?mail|example|test|foo|john|jane|alice|bob|\w*[._]doe|johndoe|first\w*[._]last\w*)\d?[@{]/i;
const INTRODUCES_EXAMPLE =
  /\b(?:e\.?g|ex|examples?|for instance|such as|like)\b[\s.,:("'“`]{0,5}(?:<\w+>)?$/i;
const SENDS_READER =
  /\b(?:see|visit|read|contact|(?:go|write|head) (?:over )?to|(?:more|us|information|details) at):? (?:<\w+>)?$/i;
/** The text of an empty input field shows what to type. A browser extension's placeholders are something else. */
const KEY_OF_EXAMPLE = /placeholder(?!s\.[^.]+\.content$)|example/i;

/** The word "example" in the languages that are written in Latin letters. */
const WORDS_FOR_EXAMPLE = new Set(
  `adibidea beispiel contoh eksempel ejemplo esempio esimerkki example exempel exemple exemplo exemplu naide ornek
  pavyzdys pelda piemers priklad primer primjer przyklad shembull vidu voorbeeld`.split(/\s+/),
);

export function isNamedExample({ name }: Site): boolean {
  return WORDS_FOR_EXAMPLE.has(name);
}

export function isKeyOfExample(key: string): boolean {
  return KEY_OF_EXAMPLE.test(key);
}

/** Whether a text tells its reader to go to an address. */
export function isPointedTo(address: Address, text: string): boolean {
  return SENDS_READER.test(wordsBefore(address, text));
}

export function isMadeUp(site: Site): boolean {
  if (site.standing === 'reserved' || isNamedExample(site)) return true;
  // Under other suffixes such names are meant, as `mail.ru` is.
  return (
    MADE_UP_NAME.test(site.name) && (site.standing === 'hosted' || /^(?:com|org|net|bar)$/.test(site.suffix))
  );
}

/** Whether an address of a source only shows what one looks like, so that a translator makes up another. */
export function isExample(address: Address, site: Site | undefined, source: string, key: string): boolean {
  if (address.kind === 'target') return site !== undefined && isMadeUp(site);
  if (site?.standing === 'unknown') return true;
  if (isPointedTo(address, source)) return false;
  return (
    isKeyOfExample(key) ||
    (site !== undefined && isMadeUp(site)) ||
    address.host.startsWith('example.') ||
    (NAMES_ITS_KIND.test(site?.name ?? '') && /\bexample\.[a-z]/.test(source)) ||
    MADE_UP_USER.test(source.slice(address.start, address.end)) ||
    INTRODUCES_EXAMPLE.test(wordsBefore(address, source))
  );
}

function wordsBefore({ start }: Address, text: string): string {
  return text.slice(Math.max(0, start - 30), start);
}
