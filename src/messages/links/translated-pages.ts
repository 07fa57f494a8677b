import { languageOf } from '../../model/language.ts';
import { type Address, addressesIn } from './addresses.ts';

const PATH = /\/\/[^\s/"'<>]+\/([^\s/"'<>]+)(\/[^\s"'<>]*)/;
const LONGEST_ADDRESS = 500;

/** The hosts that a text leads to, each with the first folder of the path, which on many hosts names the owner. */
export function foldersIn(text: string): string[] {
  return addressesIn(text).flatMap((address) => partsOf(address, text)?.folder ?? []);
}

/** The folder of an address whose path goes on with the locale's language, as in `/wiki/DE:Karte`. */
export function folderOfTranslatedPage(address: Address, text: string, locale: string): string | undefined {
  const parts = partsOf(address, text);
  const code = languageOf(locale)?.code ?? locale;
  const words = parts?.rest.toLowerCase().split(/[/:._-]/);
  return words?.includes(code) ? parts?.folder : undefined;
}

function partsOf({ host, start, kind }: Address, text: string): { folder: string; rest: string } | undefined {
  const [written = ''] = text.slice(start, start + LONGEST_ADDRESS).split(/[\s"'<>]/, 1);
  const [, folder, rest = ''] = PATH.exec(written) ?? [];
  return folder === undefined || kind === 'mail' ? undefined : { folder: `${host}/${folder}`, rest };
}
