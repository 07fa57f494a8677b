import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

export const KEY = 'secret-key-1234';
export const UNKNOWN_GLOSSARY = 'unknown';

const DEEPL_TARGETS =
  'BG CS DA DE EL EN-GB EN-US ES ET FI FR HE HR HU ID IS IT JA KMR LT LV NB NL PL PT-BR PT-PT RO RU SK SL SV TL ZH-HANS ZH-HANT'.split(
    ' ',
  );

const json = (status, body) => ({ status, body: JSON.stringify(body) });

function isWellFormed(text) {
  const open = [];
  for (const [, close, name, single] of text.matchAll(/<(\/?)(\w+)[^<>]*?(\/?)>/g)) {
    if (close ? open.pop() !== name : !single && !open.push(name)) return false;
  }
  return open.length === 0 && !/<|&(?!\w+;)/.test(text.replace(/<\/?\w+[^<>]*>/g, ''));
}

/** Each reads a request into `{to, texts}` or refuses it, and words an answer. The limits are the documented ones. */
const services = {
  '/v2/translate': {
    read({ headers, bytes }) {
      const form = new URLSearchParams(String(bytes));
      const fields = headers['content-type'].includes('json')
        ? JSON.parse(bytes)
        : {
            ...Object.fromEntries(form),
            text: form.getAll('text'),
            custom_instructions: form.getAll('custom_instructions'),
          };
      const refuse = (status, message) => ({ refusal: json(status, { message }) });
      if (headers.authorization !== `DeepL-Auth-Key ${KEY}`)
        return refuse(403, `Wrong key ${headers.authorization}`);
      if (bytes.length > 128 * 1024 || fields.text.length > 50) return refuse(413, 'Too large');
      if (!DEEPL_TARGETS.includes(fields.target_lang.toUpperCase()))
        return refuse(400, "Value for 'target_lang' not supported.");
      if (fields.source_lang?.includes('-')) return refuse(400, "Value for 'source_lang' not supported.");
      if (fields.glossary_id === UNKNOWN_GLOSSARY) return refuse(400, 'Invalid glossary id');
      const instructions = fields.custom_instructions ?? [];
      if (instructions.length > 10 || instructions.some((one) => [...one].length > 300))
        return refuse(400, "Value for 'custom_instructions' exceeds its limits.");
      if (instructions.length > 0 && !/^(de|en|es|fr|it|ja|ko|zh)\b/i.test(fields.target_lang))
        return refuse(400, "'custom_instructions' is not supported for this target language.");
      if (fields.tag_handling === 'xml' && !fields.text.every(isWellFormed))
        return refuse(400, 'Tag handling parsing failed');
      return { to: fields.target_lang.toUpperCase(), texts: fields.text, fields };
    },
    answer: (texts) =>
      json(200, {
        translations: texts.map((text) => ({
          detected_source_language: 'EN',
          text,
          billed_characters: text.length,
        })),
      }),
  },
  '/v1/chat/completions': {
    read({ headers, bytes }, { needsKey = true, formats = ['json_schema', 'json_object'] }) {
      const fields = JSON.parse(bytes);
      const refuse = (status, message) => ({ refusal: json(status, { error: { message } }) });
      if (needsKey && headers.authorization !== `Bearer ${KEY}`)
        return refuse(401, `Incorrect API key: ${headers.authorization}`);
      const { type } = fields.response_format;
      const { strict, schema } = fields.response_format.json_schema ?? {};
      if (!formats.includes(type)) return refuse(400, 'This response_format type is unavailable now');
      if (type === 'json_object' && !/json/i.test(fields.messages[0].content))
        return refuse(400, "'messages' must contain the word 'json'");
      if (
        type === 'json_schema' &&
        (!strict || schema.type !== 'object' || schema.additionalProperties !== false)
      )
        return refuse(400, 'Invalid schema');
      if (['max_tokens', 'temperature', 'stop'].some((name) => name in fields))
        return refuse(400, 'Unsupported parameter');
      const data = JSON.parse(fields.messages.at(-1).content);
      return {
        to: data.to ?? data.locale,
        texts: data.texts.map(({ text }) => text),
        fields: { ...fields, data },
        authorization: headers.authorization,
      };
    },
    answer: (texts) =>
      completion({
        content: JSON.stringify({ translations: texts.map((text, id) => ({ id, text })).reverse() }),
      }),
  },
  '/language/translate/v2': {
    read({ query, bytes }) {
      const fields = JSON.parse(bytes);
      const refuse = (message) => ({ refusal: json(400, { error: { message } }) });
      if (query.get('key') !== KEY) return refuse(`API key not valid: ${query.get('key')}`);
      if (fields.q.length > 128 || bytes.length > 100_000) return refuse('Too many text segments');
      return { to: fields.target, texts: fields.q, fields };
    },
    answer: (texts) =>
      json(200, {
        data: {
          translations: texts.map((text) => ({
            translatedText: text
              .replaceAll("'", '&#39;')
              .replaceAll('<span ', '<span style="direction:rtl" '),
          })),
        },
      }),
  },
  '/translate_a/single': {
    read: ({ query }) => ({ from: query.get('sl'), to: query.get('tl'), texts: [query.get('q')] }),
    answer: ([text]) =>
      json(200, { sentences: [{ trans: text.slice(0, 3) }, { trans: text.slice(3) }, { translit: '' }] }),
  },
};

/** DeepL's glossaries: `held` are those in the account, and `made` all that ever were. */
function answerOfGlossaries({ method, url, bytes }, { held, made }, { mostGlossaries = 1, deletes = true }) {
  if (method === 'DELETE')
    return deletes && held.delete(url.pathname.split('/').at(-1)) ? { status: 204 } : failure(500);
  const form = new URLSearchParams(String(bytes));
  const [from, to, entries] = ['source_lang', 'target_lang', 'entries'].map((name) =>
    form.get(`dictionaries[0].${name}`),
  );
  if (['hr', 'is'].includes(to)) return json(400, { message: 'Unsupported glossary language pair' });
  if (held.size >= mostGlossaries) return json(456, { message: 'Too many glossaries' });
  const id = `glossary-${made.push({ from, to, entries })}`;
  held.add(id);
  return json(201, { glossary_id: id, name: form.get('name'), dictionaries: [] });
}

export function completion(message, finish_reason = 'stop') {
  return json(200, { choices: [{ message: { role: 'assistant', ...message }, finish_reason }] });
}

export const failure = (status, body = { message: 'Failure' }) =>
  typeof body === 'string' ? { status, body } : json(status, body);

/**
 * A loopback DeepL, OpenAI and Google that translate `Text` to `[de] Text`. `interfere(request, number)` may
 * return other translations, a whole answer, or a promise that never settles. `abilities` makes OpenAI a
 * compatible server, by `needsKey` and the `formats` of answers that it has. With `mostGlossaries` and
 * `deletes` it limits DeepL's glossaries.
 */
export async function startServices(interfere = () => undefined, abilities = {}) {
  const requests = [];
  const glossaries = { held: new Set(), made: [] };
  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, 'http://127.0.0.1');
    const send = ({ status, body }) =>
      response.writeHead(status, { 'content-type': 'application/json', connection: 'close' }).end(body);
    const bytes = await buffer(incoming);
    if (url.pathname.startsWith('/v3/glossaries'))
      return send(answerOfGlossaries({ method: incoming.method, url, bytes }, glossaries, abilities));
    const service = services[url.pathname];
    const request = service.read(
      {
        headers: incoming.headers,
        query: url.searchParams,
        bytes,
      },
      abilities,
    );
    request.translations = request.texts?.map((text) => `[${request.to.toLowerCase()}] ${text}`);
    const number = requests.push(request);
    const outcome = request.refusal ?? (await interfere(request, number)) ?? request.translations;
    return send(Array.isArray(outcome) ? service.answer(outcome) : outcome);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const options = {
    'deepl-url': url,
    'openai-url': `${url}/v1`,
    'google-url': url,
    'deepl-key': KEY,
    'openai-key': KEY,
    'google-key': KEY,
  };
  return {
    requests,
    glossaries,
    options,
    flags: Object.entries(options).map(([name, value]) => `--${name}=${value}`),
    sent: () => requests.flatMap(({ texts = [] }) => texts),
  };
}
