import { messageOf } from '../../model/errors.ts';
import { isKnownLanguage, languageOf, scriptOf } from '../../model/language.ts';
import { errorForStatus, ServiceError } from '../../services/errors.ts';
import { type ServiceOptions, timeoutOf } from '../../services/options.ts';
import { fetchThroughProxy } from '../../services/proxy.ts';
import type { Translate } from '../service.ts';
import { requireUsualScript } from './usual-script.ts';

const OWN_CODES: Partial<Record<string, string>> = { he: 'iw', nb: 'no', in: 'id' };
const REGIONAL_TARGETS = new Set(['pt-PT', 'fr-CA']);
const UNSUPPORTED = new ServiceError('language', 'Google does not support the language.');

interface Reply {
  data?: { translations?: unknown };
  sentences?: unknown;
  error?: { message?: unknown };
}

export function connectGoogleCloud(options: ServiceOptions): Translate {
  const url = addressOf(options, 'https://translation.googleapis.com', '/language/translate/v2', {
    key: options['google-key'] ?? '',
  });
  return async (batch, signal) => {
    requireUsualScript('Google', batch);
    const { from, to, passages } = batch;
    const body = JSON.stringify({
      q: passages.map(({ text }) => text),
      source: codeOf(from),
      target: targetCodeOf(to),
      format: 'html',
    });
    const { response, reply } = await send(
      url,
      { method: 'POST', headers: { 'content-type': 'application/json' }, body },
      options,
      signal,
    );
    if (response.ok) return textsIn(reply?.data?.translations, 'translatedText');
    const message = typeof reply?.error?.message === 'string' ? reply.error.message : response.statusText;
    const retryAfter = response.headers.get('retry-after');
    // Google answers 403 for a limit and 400 for a bad key.
    if (/rate limit/i.test(message)) throw errorForStatus('Google', 429, message, retryAfter);
    if (/daily limit|quota|billing|not been used|disabled/i.test(message))
      throw new ServiceError('fatal', `Google says: ${message}`);
    // The endpoint's path has the word "language" too, and other errors may quote it.
    if (response.status === 400 && /language|invalid value/i.test(message)) throw UNSUPPORTED;
    throw errorForStatus(
      'Google',
      response.status === 400 && /api key/i.test(message) ? 401 : response.status,
      message,
      retryAfter,
    );
  };
}

export function connectGoogleWeb(options: ServiceOptions): Translate {
  return async (batch, signal) => {
    requireUsualScript('Google', batch);
    const { from, to, passages } = batch;
    const query = {
      client: 'gtx',
      sl: codeOf(from) ?? 'auto',
      tl: targetCodeOf(to) ?? to,
      dt: 't',
      dj: '1',
      q: passages[0]?.text ?? '',
    };
    const { response, reply } = await send(
      addressOf(options, 'https://translate.googleapis.com', '/translate_a/single', query),
      {},
      options,
      signal,
    );
    if (response.ok && Array.isArray(reply?.sentences)) return [textsIn(reply.sentences, 'trans').join('')];
    if (!response.ok && response.status !== 429 && response.status !== 403)
      throw errorForStatus('Google', response.status, response.statusText);
    throw new ServiceError(
      'fatal',
      'Google has blocked its unofficial web endpoint, as it often does. Use deepl, openai or googlecloud.',
    );
  };
}

/** One field of each item that has it. An answer of another shape has none. */
function textsIn(items: unknown, field: string): string[] {
  if (!Array.isArray(items)) return [];
  return items
    .map((item): unknown => Reflect.get(Object(item) as object, field))
    .filter((text) => typeof text === 'string');
}

function addressOf(
  options: ServiceOptions,
  usual: string,
  path: string,
  query: Record<string, string>,
): string {
  const base = (options['google-url'] ?? usual).replace(/\/$/, '');
  return `${base.endsWith(path) ? base : base + path}?${new URLSearchParams(query).toString()}`;
}

async function send(
  url: string,
  init: RequestInit,
  options: ServiceOptions,
  signal: AbortSignal,
): Promise<{ response: Response; reply: Reply | undefined }> {
  try {
    const response = await fetchThroughProxy(url, {
      ...init,
      signal: AbortSignal.any([signal, AbortSignal.timeout(timeoutOf(options))]),
    });
    return { response, reply: (await response.json().catch(() => undefined)) as Reply | undefined };
  } catch (error) {
    throw errorForStatus('Google', undefined, messageOf((error as Error).cause ?? error));
  }
}

function targetCodeOf(locale: string): string | undefined {
  const { code = '', region = '' } = languageOf(locale) ?? {};
  const regional = `${code}-${region}`;
  return REGIONAL_TARGETS.has(regional) ? regional : codeOf(locale);
}

function codeOf(locale: string): string | undefined {
  const code = isKnownLanguage(locale) ? languageOf(locale)?.code : undefined;
  if (code === 'zh') return scriptOf(locale) === 'Hant' ? 'zh-TW' : 'zh-CN';
  return code && (OWN_CODES[code] ?? code);
}
