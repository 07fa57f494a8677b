import { TextDecoder } from 'node:util';

/** A code page of one byte for each character, in which UTF-8 may have been read by mistake. */
export interface CodePage {
  name: string;
  /** The byte that each of its characters beyond ASCII stands for, by the character's code. Zero for any other. */
  bytes: Uint8Array;
}

interface Tables {
  pages: CodePage[];
  /** For each UTF-16 code unit, one bit for each page in which it has that part in a UTF-8 sequence. */
  startsPair: Uint16Array;
  startsLonger: Uint16Array;
  continues: Uint16Array;
}

const UPPER_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
const LATIN_1 = String.fromCharCode(...UPPER_BYTES);

const CODE_UNITS = 0x10000;

const WESTERN = 'Windows-1252';

/** So much likelier than the others that they win where several pages explain a text equally well. */
export const USUAL_PAGES = [WESTERN, 'Latin-1'];

/** The likeliest come first. A mask has room for sixteen. */
const NAMES = [
  ...USUAL_PAGES,
  'ISO-8859-15',
  'Mac Roman',
  'Windows-1250',
  'ISO-8859-2',
  'Windows-1251',
  'Windows-1253',
  'Windows-1254',
  'Windows-1255',
  'Windows-1256',
  'Windows-1257',
  'KOI8-R',
  'CP437',
  'CP850',
  'CP866',
];

/** TextDecoder lacks the pages of MS-DOS, and some versions of Node take Windows-1252 for Latin-1. */
const UPPER_HALVES: Partial<Record<string, string>> = {
  [WESTERN]: '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' + LATIN_1.slice(32),
  'Latin-1': LATIN_1,
  CP437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  CP850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
};

let tables: Tables | undefined;

/** Whether the text has the shape of a UTF-8 sequence in any page. It takes one pass, and few texts have. */
export function fitsAnyPage(text: string): boolean {
  return maskOfFittingPages(text) !== 0;
}

export function pagesThatFit(text: string): CodePage[] {
  const mask = maskOfFittingPages(text);
  return (tables ??= buildTables()).pages.filter((_, index) => mask & (1 << index));
}

function maskOfFittingPages(text: string): number {
  const { startsPair, startsLonger, continues } = (tables ??= buildTables());
  let fitting = 0;
  for (let at = 1; at < text.length; at++) {
    const continued = continues[text.charCodeAt(at)] ?? 0;
    if (continued === 0) continue;
    const first = text.charCodeAt(at - 1);
    fitting |= continued & (startsPair[first] ?? 0);
    if (at + 1 < text.length)
      fitting |= continued & (startsLonger[first] ?? 0) & (continues[text.charCodeAt(at + 1)] ?? 0);
  }
  return fitting;
}

function buildTables(): Tables {
  const startsPair = new Uint16Array(CODE_UNITS);
  const startsLonger = new Uint16Array(CODE_UNITS);
  const continues = new Uint16Array(CODE_UNITS);
  const pages = NAMES.map((name, index) => {
    const bytes = new Uint8Array(CODE_UNITS);
    const mark = (masks: Uint16Array, code: number) => (masks[code] = (masks[code] ?? 0) | (1 << index));
    const add = (character: string, byte: number) => {
      if (character === '\ufffd') return;
      const code = character.charCodeAt(0);
      bytes[code] = byte;
      if (byte < 0xc0) mark(continues, code);
      else if (byte >= 0xc2 && byte < 0xe0) mark(startsPair, code);
      // In CP866 most Russian words have the shape of a longer sequence.
      else if (byte >= 0xe0 && byte <= 0xf4 && name !== 'CP866') mark(startsLonger, code);
    };
    const characters = upperHalfOf(name);
    for (let at = 0; at < characters.length; at++) add(characters.charAt(at), 128 + at);
    // Older tables of Mac Roman have the ohm sign for omega, and the currency sign for the euro.
    if (name === 'Mac Roman') {
      add('\u2126', 0xbd);
      add('¤', 0xdb);
    }
    return { name, bytes };
  });
  return { pages, startsPair, startsLonger, continues };
}

function upperHalfOf(name: string): string {
  try {
    return (
      UPPER_HALVES[name] ?? new TextDecoder(name === 'Mac Roman' ? 'macintosh' : name).decode(UPPER_BYTES)
    );
  } catch {
    // A Node that was built with little of ICU knows no code pages.
    return '';
  }
}
