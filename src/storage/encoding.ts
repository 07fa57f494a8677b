import { isUtf8 } from 'node:buffer';
import { ParseError } from '../model/errors.ts';

/** How a file's text is stored, with the way back to bytes. */
export interface Encoding {
  charset: string;
  byteOrderMark: boolean;
  encode: (text: string) => Uint8Array;
  canEncode: (text: string) => boolean;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
}

/** Bytes that are no text. `text` is as much as could be read, for placing the offset. */
export class EncodingError extends ParseError {
  readonly text: string;

  constructor(message: string, text: string, offset: number) {
    super(message, offset);
    this.text = text;
  }
}

/** The charset that a file declares, given its start read as Latin-1. */
export type CharsetFinder = (start: string, bytes: Uint8Array) => string | undefined;

type UnicodeCharset = 'utf-8' | 'utf-16le' | 'utf-16be';

const REMEDY = 'Save the file as UTF-8.';
const DECLARATION_REACH = 65_536;
const XML_DECLARATION_REACH = 256;
const UTF16_SAMPLE = 512;

const BINARY: Encoding = {
  charset: 'binary',
  byteOrderMark: false,
  encode: (text) => Buffer.from(text, 'latin1'),
  canEncode: (text) => !/[\u0100-\uffff]/.test(text),
};

/**
 * Decodes by the byte-order mark, else as UTF-16 where zero bytes show it, else by the charset that the file
 * declares, else as UTF-8. Line ends stay as they are, so the text encodes to the same bytes again.
 * The caller may reuse `bytes` as soon as this returns.
 */
export async function decode(bytes: Uint8Array, charsetOf?: CharsetFinder): Promise<Decoded> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const declared = charsetOf
    ? charsetOf(buffer.toString('latin1', 0, DECLARATION_REACH), buffer)
    : xmlCharset(buffer);
  if (declared === 'binary') return { text: buffer.toString('latin1'), encoding: BINARY };
  const marked = markedCharset(buffer);
  const charset = marked ?? unmarkedUtf16(buffer);
  if (!charset && declared !== undefined && !/^utf-?(8|16)/i.test(declared)) {
    const copy = Buffer.from(buffer);
    return (
      (await decodeCodePage(copy, declared)) ?? { text: decodeUtf8(copy), encoding: unicode('utf-8', false) }
    );
  }
  const text = charset?.startsWith('utf-16') ? decodeUtf16(buffer, charset) : decodeUtf8(buffer);
  return { text: marked ? text.slice(1) : text, encoding: unicode(charset ?? 'utf-8', marked !== undefined) };
}

function xmlCharset(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, XML_DECLARATION_REACH);
  return /^<\?xml[^>]{0,80}\sencoding\s?=\s?["']([\w.:-]+)/.exec(start)?.[1];
}

function unicode(charset: UnicodeCharset, byteOrderMark: boolean): Encoding {
  const encode = (text: string) => {
    const bytes = Buffer.from(
      byteOrderMark ? `\ufeff${text}` : text,
      charset === 'utf-8' ? 'utf8' : 'utf16le',
    );
    return charset === 'utf-16be' ? bytes.swap16() : bytes;
  };
  return { charset, byteOrderMark, encode, canEncode: (text) => !/\p{Surrogate}/u.test(text) };
}

function markedCharset(bytes: Buffer): UnicodeCharset | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    throw new EncodingError(`It is encoded as UTF-32. ${REMEDY}`, '', 0);
  }
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : undefined;
}

/** Every format has ASCII characters near its start, and in UTF-16 each has a zero byte on the same side. */
function unmarkedUtf16(bytes: Buffer): UnicodeCharset | undefined {
  const sample = bytes.subarray(0, UTF16_SAMPLE);
  if (!sample.includes(0)) return undefined;
  const balance = sample.reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 ? 1 : -1) : sum), 0);
  if (Math.abs(balance) * 16 < sample.length) return undefined;
  return balance > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeUtf8(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return text;
  const offset = bytes.toString('utf8', 0, firstDifference(bytes, Buffer.from(text))).length;
  throw new EncodingError(
    `It is not valid UTF-8, and may be in Windows-1252 or another code page. ${REMEDY}`,
    text,
    offset,
  );
}

function decodeUtf16(bytes: Buffer, charset: UnicodeCharset): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (charset === 'utf-16be' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
  if (whole.length === bytes.length) return text;
  throw new EncodingError(`It is UTF-16 that ends inside a character. ${REMEDY}`, text, text.length);
}

/** Nothing for an unknown charset, such as the `CHARSET` of a gettext template. */
async function decodeCodePage(bytes: Buffer, charset: string): Promise<Decoded | undefined> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(charset)) return undefined;
  const encode = (text: string) => iconv.encode(text, charset);
  const text = iconv.decode(bytes, charset);
  if (text.includes('\ufffd')) {
    const message = `It declares the charset ${charset}, but holds bytes that are not of it. Correct the declaration.`;
    throw new EncodingError(message, text, text.indexOf('\ufffd'));
  }
  const canEncode = (sample: string) =>
    !sample.includes('\ufffd') && iconv.decode(encode(sample), charset) === sample;
  return { text, encoding: { charset, byteOrderMark: false, encode, canEncode } };
}

function firstDifference(a: Buffer, b: Buffer): number {
  return a.findIndex((byte, at) => byte !== b[at]);
}
