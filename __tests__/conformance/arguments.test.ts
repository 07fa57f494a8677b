// Runs each call through its real library, and holds ARGUMENT to whether a value is missing from what it shows.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { makeFolder } from '../support/folders.ts';
import { runPhp } from '../support/php.ts';
import { describeInFullSuite, describeWith } from '../support/programs.ts';
import { phpFile } from '../support/projects.ts';
import { expectAgreement, project } from './argument-calls.ts';

const require = createRequire(import.meta.url);

function runScript(t, calls) {
  return calls.map((call) => {
    try {
      return new Function('t', `return ${call}`)(t);
    } catch (error) {
      return error;
    }
  });
}

describeInFullSuite('in JavaScript', () => {
  test('i18next, with its own and default values', async () => {
    const messages = {
      hello: 'Hello [{{name}}]',
      raw: 'Hello [{{- name}}] of [{{town, uppercase}}]',
      deep: 'Hello [{{user.name}}]',
      brand: '[{{brand}}] greets [{{name}}]',
      language: 'In [{{lng}}] of [{{ns}}]',
      item_one: '[one] item',
      item_other: '[many] items',
      file: '[A] file',
      file_other: '[{{count}}] files in [{{folder}}]',
      friend: 'Friend [{{name}}]',
      friend_none: '[No] friend',
    };
    const calls = [
      "t('hello')",
      "t('hello', { name: 'A' })",
      "t('hello', { Name: 'A' })",
      "t('hello', 'A default')",
      "t('hello', 'A default', { name: 'A' })",
      "t('hello', { replace: { name: 'A' } })",
      "t('raw', { name: 'A' })",
      "t('raw', { name: 'A', town: 'B' })",
      "t('deep', { user: { name: 'A' } })",
      "t('deep', { name: 'A' })",
      "t('brand', { name: 'A' })",
      "t('brand')",
      "t('language')",
      "t('item')",
      "t('item', { count: 2 })",
      "t('file')",
      "t('file', { count: 2 })",
      "t('file', { count: 2, folder: 'A' })",
      "t('friend', { context: 'none' })",
    ];
    const i18next = require('i18next').createInstance();
    const interpolation = { defaultVariables: { brand: 'B' } };
    await i18next.init({ lng: 'en', resources: { en: { translation: messages } }, interpolation });
    const files = {
      ...project('i18next', messages),
      'src/page.js': `\n${calls.join(';\n')}`,
      'src/setup.js': `i18next.init({ interpolation: ${JSON.stringify(interpolation)} })`,
    };
    await expectAgreement(files, calls, runScript(i18next.getFixedT('en', 'translation'), calls));
  });

  test('vue-i18n, with lists and plurals', async () => {
    const messages = {
      hello: "Hello [{name}] {'@'} home",
      pair: '[{0}] and [{1}]',
      apples: '[no] apples | [one] apple | [{count}] apples',
      pears: '[{n}] pear | [{n}] pears',
      owned: '[{n}] pear of [{name}] | [{n}] pears of [{name}]',
    };
    const calls = [
      "t('hello')",
      "t('hello', { name: 'A' })",
      "t('hello', ['A'])",
      "t('pair', ['A'])",
      "t('pair', ['A', 'B'])",
      "t('apples')",
      "t('apples', 3)",
      "t('pears', 3)",
      "t('pears', { n: 3 })",
      "t('pears')",
      "t('owned', 3)",
      "t('owned', { name: 'A' }, 3)",
    ];
    const { global } = require('vue-i18n').createI18n({
      legacy: false,
      locale: 'en',
      messages: { en: messages },
    });
    const files = { ...project('vue-i18n', messages), 'src/page.js': `\n${calls.join(';\n')}` };
    await expectAgreement(files, calls, runScript(global.t, calls));
  });

  test('FormatJS, with choices and tags', async () => {
    const messages = {
      hello: 'Hello [{name}]',
      quoted: "[A] '{name}'",
      items: '{total, plural, one {[#] item of [{name}]} other {[#] items of [{name}]}}',
      role: '{role, select, guest {[A] guest} other {[{name}]}}',
      rich: '[A] <b>word</b>',
    };
    const calls = [
      "t('hello')",
      "t('hello', { name: 'A' })",
      "t('quoted')",
      "t('items', { count: 2, name: 'A' })",
      "t('items', { total: 2 })",
      "t('items', { total: 2, name: 'A' })",
      "t('role', { role: 'guest' })",
      "t('role', { name: 'A' })",
      "t('rich', { i: String })",
      "t('rich', { b: String })",
    ];
    const { IntlMessageFormat } = await import('intl-messageformat');
    const t = (key, values) => new IntlMessageFormat(messages[key], 'en').format(values);
    const files = {
      ...project('icu', messages),
      'package.json': { dependencies: { 'next-intl': '^4.0.0' } },
      'src/page.js': `const t = useTranslations();\n${calls.join(';\n')}`,
    };
    await expectAgreement(files, calls, runScript(t, calls));
  });
});

describeWith('php')('in PHP', () => {
  test('Laravel, with capitals, endings and counts', async () => {
    const messages = {
      hello: 'Hello [:name]',
      loud: 'Hello [:NAME] and [:Name]',
      ending: 'The [:names]',
      items: 'Only [:count] item|All [:count] items',
      owned: 'Only [:count] item of [:name]|All [:count] items of [:name]',
    };
    const calls = [
      "__('shop.hello')",
      "__('shop.hello', ['name' => 'A'])",
      "__('shop.hello', ['Name' => 'A'])",
      "__('shop.hello', [':name' => 'A'])",
      "__('shop.loud', ['name' => 'A'])",
      "__('shop.ending', ['name' => 'A'])",
      "__('shop.items')",
      "trans_choice('shop.items', 2)",
      "trans_choice('shop.owned', 2)",
      "trans_choice('shop.owned', 2, ['name' => 'A'])",
    ];
    const texts = { 'lang/en/shop.php': phpFile(messages) };
    const code = `require 'Illuminate/Translation/autoload.php';
      $loader = new Illuminate\\Translation\\FileLoader(new Illuminate\\Filesystem\\Filesystem(), $input['folder']);
      $GLOBALS['translator'] = new Illuminate\\Translation\\Translator($loader, 'en');
      function __(...$all) { return $GLOBALS['translator']->get(...$all); }
      function trans_choice(...$all) { return $GLOBALS['translator']->choice(...$all); }
      return array_map(fn ($call) => eval("return $call;"), $input['calls']);`;
    const locale = '<locales><locale name="en">lang/en/shop.php</locale></locales>';
    const files = {
      ...texts,
      'phpunuhi.xml': `<phpunuhi><usage dir="src"/><translations>
        <set name="shop" runtime="laravel"><format><php/></format>${locale}</set></translations></phpunuhi>`,
      'src/Page.php': `<?php\n${calls.join(';\n')};`,
    };
    await expectAgreement(files, calls, runPhp(code, { folder: `${makeFolder(texts)}/lang`, calls }));
  });

  test('Symfony', async () => {
    const messages = {
      hello: 'Hello [%name%]',
      limit: 'At most [{{ limit }}]',
      items: '[one]|[%count%] items',
    };
    const calls = [
      "$translator->trans('hello')",
      "$translator->trans('hello', ['%name%' => 'A'])",
      "$translator->trans('hello', ['%user%' => 'A'])",
      "$translator->trans('limit', ['{{ limit }}' => 3])",
      "$translator->trans('limit', ['{{ max }}' => 3])",
      "$translator->trans('items', ['%count%' => 3])",
      "$translator->trans('items')",
    ];
    const code = `require 'Symfony/Component/Translation/autoload.php';
      $translator = new Symfony\\Component\\Translation\\Translator('en');
      $translator->addLoader('array', new Symfony\\Component\\Translation\\Loader\\ArrayLoader());
      $translator->addResource('array', $input['messages'], 'en');
      foreach ($input['calls'] as $call) $shown[] = eval("return $call;");
      return $shown;`;
    const files = { ...project('symfony', messages), 'src/Page.php': `<?php\n${calls.join(';\n')};` };
    await expectAgreement(files, calls, runPhp(code, { messages, calls }));
  });
});

describeWith('ruby')('in Ruby', () => {
  test('the i18n gem, and the errors of ActiveModel', async () => {
    const messages = {
      hello: 'Hello [%{name}]',
      escaped: '[A] %%{name}',
      total: 'Sum [%<sum>.2f]',
      items: { one: '[one] item', other: '[%{count}] items' },
      odd: '[%{value}] is odd for [%{attribute}]',
    };
    const calls = [
      "I18n.t('hello')",
      "I18n.t('hello', name: 'A')",
      "I18n.t('hello', user: 'A')",
      "I18n.t('hello', default: 'A')",
      "I18n.t('hello') % { name: 'A' }",
      "I18n.t('escaped')",
      "I18n.t('total', sum: 1)",
      "I18n.t('total', total: 1)",
      "I18n.t('items')",
      "I18n.t('items', count: 2)",
      "I18n.t('odd')",
      "Boat.new(name: 'A').errors.add(:name, :invalid, message: I18n.t('odd')).message",
    ];
    const program = `require 'json'; require 'active_model'
      input = JSON.parse($stdin.read)
      I18n.backend.store_translations(:en, input['messages'])
      class Boat; include ActiveModel::Model; attr_accessor :name; end
      puts JSON.generate(input['calls'].map { |call| eval(call) rescue nil })`;
    const input = JSON.stringify({ messages, calls });
    const shown = JSON.parse(execFileSync('ruby', ['-W0', '-e', program], { input, encoding: 'utf8' }));
    const files = {
      ...project('rails', `en: ${JSON.stringify(messages)}\n`, { format: '<yaml/>', extension: 'yml' }),
      'src/page.rb': `\n${calls.join('\n')}\n`,
    };
    await expectAgreement(files, calls, shown);
  });
});
