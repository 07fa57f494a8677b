import { decode } from '../../src/storage/encoding.ts';

const text = '{"a": "Grüße 世界 😀"}\r\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['utf-8', false, Buffer.from(text)],
  ['utf-8', true, Buffer.from(`\ufeff${text}`)],
  ['utf-16le', false, utf16(text)],
  ['utf-16le', true, utf16(`\ufeff${text}`)],
  ['utf-16be', false, utf16(text).swap16()],
  ['utf-16be', true, utf16(`\ufeff${text}`).swap16()],
])('reads %s (byte-order mark: %s)', async (charset, byteOrderMark, bytes) => {
  expect(await decode(bytes)).toMatchObject({ text, encoding: { charset, byteOrderMark } });
});

test.each([
  ['Windows-1252', Buffer.from('{"a": "Grüße"}', 'latin1')],
  ['UTF-32', Buffer.from('fffe00007b000000', 'hex')],
  ['ends inside a character', utf16(`\ufeff${text}`).subarray(0, 9)],
])('names the cause: %s', async (cause, bytes) => {
  await expect(async () => decode(bytes)).rejects.toThrow(cause);
});

test.each([
  ['a known code page', 'ISO-8859-1', 'latin1'],
  ['an unknown charset', 'CHARSET', 'utf8'],
])('the bytes of a file in %s may be reused before the answer comes', async (_, charset, written) => {
  const xml = `<?xml version="1.0" encoding="${charset}"?><a>Grüße</a>`;
  const bytes = Buffer.from(xml, written);
  const decoding = decode(bytes);
  bytes.fill(0);
  expect((await decoding).text).toBe(xml);
});
