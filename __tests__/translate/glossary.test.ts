import { planForBranch } from '../../src/follow-up/plan.ts';
import { valuesFor } from '../../src/follow-up/values.ts';
import { translate } from '../../src/translate/run.ts';
import { translatorNamed } from '../../src/translate/services/index.ts';
import { tasksOf } from '../../src/translate/tasks.ts';
import { setOf } from '../support/findings.ts';
import { CART, glossary, style, term } from '../support/glossary.ts';
import { projectFiles } from '../support/projects.ts';
import { failure, startServices } from '../support/services.ts';

describe('machine translation', () => {
  async function run(service, inSet, { en = { a: 'Your cart' }, locale = 'de', reply = undefined } = {}) {
    const services = await startServices(reply);
    const set = await setOf(projectFiles({ en, [locale]: {} }, { inSet }));
    const options = { service: translatorNamed(service), options: services.options };
    const { done, untranslated } = await translate(tasksOf(set), options);
    return { ...services, values: [...done.values()], reasons: untranslated.map(({ reason }) => reason) };
  }
  const reply = () => ['Dein Warenkorb'];
  const full = glossary(CART, term('order', 'Bestellung'), style('Say "du".'));

  test('OpenAI gets the style, and only the terms that the texts have', async () => {
    const { requests, values } = await run('openai', full, { reply });
    expect(requests[0].fields.data).toMatchObject({
      style: 'Say "du".',
      terms: [{ source: 'cart', translation: 'Warenkorb' }],
    });
    expect(values).toEqual(['Dein Warenkorb']);
  });

  test('DeepL gets them as instructions', async () => {
    const { requests } = await run('deepl', full, { reply });
    expect(requests.map(({ fields }) => fields.custom_instructions)).toEqual([
      ['Say "du".', 'Translate "cart" as "Warenkorb".'],
    ]);
  });

  test('DeepL gets none for a language where it would refuse them', async () => {
    const inSet = glossary(term('cart', 'koszyk', 'pl'), style('Short.', 'pl'));
    const { values } = await run('deepl', inSet, { locale: 'pl', reply: () => ['Twój koszyk'] });
    expect(values).toEqual(['Twój koszyk']);
  });

  describe('where it takes no instructions, DeepL', () => {
    const wordings = ['pl', 'cs', 'hr'].map((locale) => `<locale name="${locale}">kosz</locale>`);
    const inSet = glossary(`<term source="cart">${wordings.join('')}</term>`);
    async function runIn(locales, { abilities, flags, answer = () => ['kosz'] } = {}) {
      const services = await startServices(answer, abilities);
      const targets = Object.fromEntries(locales.map((locale) => [locale, {}]));
      const set = await setOf(projectFiles({ en: { a: 'Your cart' }, ...targets }, { inSet }));
      const options = { service: translatorNamed('deepl'), options: { ...services.options, ...flags } };
      const { done } = await translate(tasksOf(set), options);
      const ids = services.requests.map(({ fields }) => fields.glossary_id);
      return { ...services.glossaries, ids, written: done.size };
    }

    test('gets the terms as glossaries, one at a time, which are deleted', async () => {
      const { made, held, ids } = await runIn(['pl', 'cs']);
      expect(made).toEqual(['pl', 'cs'].map((to) => ({ from: 'en', to, entries: 'cart\tkosz' })));
      expect([ids, held.size]).toEqual([['glossary-1', 'glossary-2'], 0]);
    });

    test('keeps no glossary of a request that fails', async () => {
      const { made, held } = await runIn(['pl'], { answer: () => failure(456) });
      expect([made.length, held.size]).toEqual([1, 0]);
    });

    test.each([
      ['the language has none', 'hr', {}],
      ['the plan allows no more', 'pl', { mostGlossaries: 0 }],
    ])('translates without a glossary if %s', async (_, locale, abilities) => {
      expect(await runIn([locale], { abilities })).toMatchObject({ ids: [undefined], written: 1 });
    });

    test('gets no further glossary once one could not be deleted', async () => {
      const { held, written } = await runIn(['pl', 'cs'], {
        abilities: { mostGlossaries: 9, deletes: false },
      });
      expect([held.size, written]).toEqual([1, 2]);
    });

    test('gets only the glossary that the user names', async () => {
      expect(await runIn(['pl'], { flags: { 'deepl-glossary': 'own' } })).toMatchObject({
        made: [],
        ids: ['own'],
      });
    });
  });

  test('terms for which DeepL has no room are sent when their text is asked for again', async () => {
    const numbers = Array.from({ length: 40 }, (_, index) => index + 10);
    const inSet = glossary(
      ...numbers.map((number) => term(`thing${number}`, `品${number}品`)),
      style('be brief '.repeat(400)),
    );
    const en = Object.fromEntries(numbers.map((number) => [number, `thing${number}`]));
    const obey = ({ texts, fields }) =>
      texts.map(
        (text) => new RegExp(`"${text}" as "(.*?)"`).exec(fields.custom_instructions.join())?.[1] ?? 'Ding',
      );
    const { values, requests } = await run('deepl', inSet, { en, reply: obey });
    expect(values).toHaveLength(40);
    expect(requests.length).toBeGreaterThan(1);
  });

  test.each(['openai', 'deepl', 'googlecloud'])(
    'a reply of %s that misses a term twice is listed',
    async (service) => {
      const { requests, values, reasons } = await run(service, full);
      expect([requests.length, values]).toEqual([2, []]);
      expect(reasons).toEqual(['The reply does not seem to use "Warenkorb" for "cart".']);
    },
  );

  test('the follow-up asks again for what was declined only once the glossary has changed', async () => {
    const { options, requests } = await startServices(() => ['Dein Korb']);
    const settle = async (inSet, declined) => {
      const set = await setOf(projectFiles({ en: { a: 'Your cart' }, de: {} }, { inSet }));
      const translator = { service: translatorNamed('openai'), options };
      return valuesFor(planForBranch(set), { translator, locales: [], branchEdits: new Map(), declined });
    };
    const { declined } = await settle(glossary(CART), new Map());
    await settle(glossary(CART), declined);
    expect(requests).toHaveLength(2);
    const { values } = await settle(glossary(term('cart', 'Korb')), declined);
    expect(values).toMatchObject([{ text: 'Dein Korb' }]);
  });

  test('pseudo is not held to the glossary', async () => {
    const { values, reasons } = await run('pseudo', full);
    expect([values.length, reasons]).toEqual([1, []]);
  });

  test('the second reply is kept if it has the term', async () => {
    const { values } = await run('openai', full, {
      reply: (_, number) => (number > 1 ? reply() : ['Wagen']),
    });
    expect(values).toEqual(['Dein Warenkorb']);
  });

  test.each([
    ['off', '<check name="GLOSSARY" level="off"/>'],
    ['ignored', '<ignore check="GLOSSARY" key="a"/>'],
  ])('any reply is kept where the rule is %s', async (_, check) => {
    const { values } = await run('openai', `${full}<checks>${check}</checks>`);
    expect(values).toEqual(['[de] Your cart']);
  });
});
