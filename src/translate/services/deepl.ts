import { DeepLClient, type SourceLanguageCode, type TargetLanguageCode } from 'deepl-node';
import { messageOf } from '../../model/errors.ts';
import { isKnownLanguage, languageOf, scriptOf } from '../../model/language.ts';
import { errorForStatus, ServiceError } from '../../services/errors.ts';
import { type ServiceOptions, timeoutOf } from '../../services/options.ts';
import type { Translate } from '../service.ts';
import { TemporaryGlossaries } from './deepl-glossaries.ts';
import { instructionsFor, takesInstructions } from './deepl-instructions.ts';
import { requireUsualScript } from './usual-script.ts';

const OWN_CODES: Partial<Record<string, string>> = { no: 'nb', fil: 'tl', ku: 'kmr', iw: 'he', in: 'id' };

export function connectDeepl(options: ServiceOptions): Translate {
  const client = new DeepLClient(options['deepl-key'] ?? '', {
    serverUrl: options['deepl-url']?.replace(/(\/v2)?\/?$/, ''),
    maxRetries: 0,
    minTimeout: timeoutOf(options),
    sendPlatformInfo: false,
  });
  const glossaries = new TemporaryGlossaries(client);
  return async (batch) => {
    requireUsualScript('DeepL', batch);
    const { from, to, passages, terms } = batch;
    const source = isKnownLanguage(from) ? (bareCode(from) as SourceLanguageCode) : null;
    const named = source ? glossaryFor(to, options['deepl-glossary']) : undefined;
    const request = (glossary: string | undefined) =>
      client
        .translateText(
          passages.map(({ text }) => text),
          source,
          targetCode(to) as TargetLanguageCode,
          {
            tagHandling: 'xml',
            tagHandlingVersion: 'v2',
            formality: formalityOf(to, options),
            context: options['deepl-context'],
            glossary,
            customInstructions: instructionsFor(batch),
          },
        )
        .catch((error: unknown) => Promise.reject(explain(error)));
    const needsGlossary = source && terms && named === undefined && !takesInstructions(to);
    const results = await (needsGlossary
      ? glossaries.use({ from: source, to: bareCode(to), terms }, request)
      : request(named));
    return results.map(({ text }) => text);
  };
}

/** The `prefer_` forms fall back in a language that has no such choice. */
function formalityOf(locale: string, options: ServiceOptions): 'prefer_less' | 'prefer_more' | undefined {
  if (/informal/i.test(locale)) return 'prefer_less';
  return /formal/i.test(locale) || options['deepl-formal'] === 'true' ? 'prefer_more' : undefined;
}

function bareCode(locale: string): string {
  const code = languageOf(locale)?.code ?? '';
  return OWN_CODES[code] ?? code;
}

function targetCode(locale: string): string {
  const [code, region] = [bareCode(locale), languageOf(locale)?.region];
  if (code === 'en') return region === undefined || region === 'US' || region === 'CA' ? 'en-US' : 'en-GB';
  if (code === 'pt') return region === 'BR' ? 'pt-BR' : 'pt-PT';
  if (code === 'es' && region !== undefined && region !== 'ES') return 'es-419';
  return code === 'zh' ? `zh-${scriptOf(locale) ?? 'Hans'}` : code;
}

/** `ID` for every language, or `de=ID,fr=ID`. */
function glossaryFor(locale: string, option = ''): string | undefined {
  if (!option.includes('=')) return option || undefined;
  const ids = new Map(
    option.split(',').map((pair) => pair.split('=').map((part) => part.trim()) as [string, string]),
  );
  return ids.get(locale) ?? ids.get(languageOf(locale)?.code ?? '') ?? ids.get(bareCode(locale));
}

function explain(error: unknown): ServiceError {
  const { httpStatusCode: status } = error as { httpStatusCode?: number };
  const message = messageOf(error);
  if (status === 456)
    return new ServiceError(
      'fatal',
      'The DeepL quota is spent. Raise it, or wait for the next billing period.',
    );
  if ((status === 400 || status === 404) && /glossary/i.test(message))
    return new ServiceError(
      'fatal',
      `DeepL rejects the glossary. Check its id, and give each language its own, as in de=ID,fr=ID. It says: ${message}`,
    );
  if (status === 400 && /_lang\b|language/i.test(message))
    return new ServiceError('language', 'DeepL does not support the language.');
  if (status !== 403) return errorForStatus('DeepL', status, message);
  // DeepL answers 403 for a bad key too, and its SDK blames the key for every 403.
  const reason =
    message.replace(/^Authorization failure, check auth_key(?:, message:|,)? */, '') || 'Forbidden';
  return errorForStatus('DeepL', /\bkey\b|^Forbidden\.?$/i.test(reason) ? 401 : 403, reason);
}
