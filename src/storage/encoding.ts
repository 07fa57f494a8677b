import { isUtf8 } from 'node:buffer';
import { ParseError } from '../model/errors.ts';

export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  byteOrderMark: boolean;
}

/** Bytes that are no text. `text` is as much as could be read, for placing the offset. */
export class EncodingError extends ParseError {
  readonly text: string;

  constructor(message: string, text: string, offset: number) {
    super(message, offset);
    this.text = text;
  }
}

const REMEDY = 'Save the file as UTF-8.';

/** Line ends stay as they are, so that offsets in the text lead back to the same bytes. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = detect(buffer);
  const text = encoding.charset === 'utf-8' ? decodeUtf8(buffer) : decodeUtf16(buffer, encoding);
  return { text: encoding.byteOrderMark ? text.slice(1) : text, encoding };
}

function detect(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    throw new EncodingError(`It is encoded as UTF-32. ${REMEDY}`, '', 0);
  }
  if (start.startsWith('efbbbf')) return { charset: 'utf-8', byteOrderMark: true };
  if (start.startsWith('fffe')) return { charset: 'utf-16le', byteOrderMark: true };
  if (start.startsWith('feff')) return { charset: 'utf-16be', byteOrderMark: true };
  // Every format has an ASCII character near its start, which in UTF-16 has a zero byte.
  const zero = bytes.subarray(0, 512).indexOf(0);
  if (zero === -1 || bytes.length % 2 === 1) return { charset: 'utf-8', byteOrderMark: false };
  let balance = 0;
  for (let at = zero; at < Math.min(bytes.length, 512); at++) if (bytes[at] === 0) balance += at % 2 ? 1 : -1;
  if (Math.abs(balance) * 16 < Math.min(bytes.length, 512)) return { charset: 'utf-8', byteOrderMark: false };
  return { charset: balance > 0 ? 'utf-16le' : 'utf-16be', byteOrderMark: false };
}

function decodeUtf8(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return text;
  const mended = Buffer.from(text);
  const offset = bytes.toString(
    'utf8',
    0,
    bytes.findIndex((byte, at) => byte !== mended[at]),
  ).length;
  throw new EncodingError(
    `It is not valid UTF-8, and may be in Windows-1252 or another code page. ${REMEDY}`,
    text,
    offset,
  );
}

function decodeUtf16(bytes: Buffer, { charset }: Encoding): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (charset === 'utf-16be' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
  if (whole.length === bytes.length) return text;
  throw new EncodingError(`It is UTF-16 that ends inside a character. ${REMEDY}`, text, text.length);
}
