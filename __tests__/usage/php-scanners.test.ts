import { scanBlade, scanPhp } from '../../src/usage/scanners/php/index.ts';

const usesOf = (scanner, text) => scanner(text, { path: 'a.php', functions: [] }).uses;
const named = ({ key, isPrefix, isOptional }) => `${key}${isPrefix ? '*' : ''}${isOptional ? '?' : ''}`;

describe('the scanners', () => {
  test.each([
    [
      "the translator's methods",
      "app('translator')->get('a'); $this->translator->choice('b', 1); trans()->has('c'); $cache->get('d');",
      ['a', 'b', 'c?'],
    ],
    ['a key that the file tests for', "Lang::has('a') ? __('a') : __('b');", ['a?', 'a?', 'b']],
    ['a result that is compared with its key', "__('a') !== 'a'; __('b') === 'c';", ['a?', 'b']],
    ['a null-safe call in a key', "__('a.' . $x?->y);", ['a.*']],
    ["a rule's failure", "$fail('a.b')->translate(); $fail('Plain');", ['a.b']],
    ['keys built before the call', `$k = "a.$x"; sprintf('b.%s', $x); route('c.' . $x);`, ['a.*', 'b.*']],
    ['a function that is handed on', "array_map('trans', $keys);", ['*']],
    ["Symfony's shorthand", "use function Symfony\\Component\\Translation\\t; t('a');", ['a']],
  ])('read %s', (_, code, expected) => {
    expect(usesOf(scanPhp, `<?php ${code}`).map(named)).toEqual(expected);
  });

  test.each([
    ['what only looks like a directive', "@supports (color: #fff) {}\n@team (it's) {{ __('a') }}"],
    ["a mail's conditional comment", "<!--[if mso]> {{ __('a') }} <![endif]-->"],
    ['an escaped echo', "@{!! __('b') !!} {!! __('a') !!}"],
    ['a PHP tag whose text has its closer', "<?php $x = '?>'; echo __('a'); ?>"],
  ])('read Blade with %s', (_, text) => {
    expect(usesOf(scanBlade, text).map(named)).toEqual(['a']);
  });

  test.each([
    ['nothing', "{{ __('a') }}", []],
    ['an array', "{{ __('a', ['b' => f(1, 2), 'c' => $x,]) }}", ['b', 'c']],
    ['the older array', "@lang('a', array('b' => 1))", ['b']],
    ['compact', "{{ __('a', compact('b', 'c')) }}", ['b', 'c']],
    ['a named argument', "{{ __('a', locale: 'de', replace: ['b' => 1]) }}", ['b']],
    ['the count of a choice', "@choice('a', 2, ['b' => 1])", ['count', 'b']],
    ["Symfony's marks", "{{ $t->trans('a', ['%b%' => 1, '{c}' => 2]) }}", ['b', 'c']],
    ['a variable', "{{ __('a', $values) }}", undefined],
    ['a spread', "{{ __('a', ['b' => 1, ...$more]) }}", undefined],
    ['a sum of arrays', "{{ __('a', ['b' => 1] + $more) }}", undefined],
    ['a computed name', "{{ __('a', [$name => 1]) }}", undefined],
    ['a text that is filled in afterwards', "{{ str_replace(':b', 1, __('a')) }}", undefined],
    ['a text for a script', `<p data-text="{{ __('a') }}">`, undefined],
    ["a validator's message", "@php function messages() { return ['b' => __('a')]; } @endphp", undefined],
  ])('tell what a call passes: %s', (_, text, expected) => {
    expect(usesOf(scanBlade, text).map(({ passes }) => passes)).toEqual([expected]);
  });
});
