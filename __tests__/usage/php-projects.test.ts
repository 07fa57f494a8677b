import { checkFiles } from '../support/findings.ts';
import { phpFile } from '../support/projects.ts';
import { verdicts, withUsage } from './server-projects.ts';

function laravel(texts, code, locales = ['en', 'de']) {
  const paths = locales.map((name) => [name, `lang/${name}/desk.php`]);
  return {
    ...withUsage('php', paths),
    'composer.json': { require: { 'laravel/framework': '^11' } },
    ...Object.fromEntries(paths.map(([, path]) => [path, phpFile(texts)])),
    ...code,
  };
}

function symfony(keys, code, domain = 'messages') {
  const path = `translations/${domain}.en.yaml`;
  return {
    ...withUsage('yaml', [['en', path]]),
    'composer.json': { require: { 'symfony/translation': '^7' } },
    [path]: keys.map((key) => `${key}: A text\n`).join(''),
    ...code,
  };
}

test.each([
  ['a sentence, where all read English', 'Back soon', ['en'], 'warning'],
  ['a sentence, where some do not', 'Back soon', ['en', 'de'], 'error'],
  ['a name, where all read English', 'desk.soon', ['en'], 'error'],
])('The lack of %s has its own level', async (_, key, locales, severity) => {
  const files = laravel({ open: 'Open' }, { 'a.php': `<?php echo __('desk.open'), __('${key}');` }, locales);
  const { findings } = await checkFiles(files, { rules: ['UNDEFINED'] });
  expect(findings.map((finding) => finding.severity)).toEqual([severity]);
});

test.each([
  ['a.php', "<?php function texts() { __('desk.busy'); }", ['ARGUMENT busy']],
  ['a.php', "<?php echo 1; ?><p><?= __('desk.busy') ?></p>", ['ARGUMENT busy']],
  ['a.blade.php', `var texts = { "busy": "{{ __('desk.busy') }}" };`, []],
  ['a.blade.php', `<script>const busy = '@lang('desk.busy')';</script>`, []],
  ['a.blade.php', `<p title="{{ __('desk.busy') }}">`, ['ARGUMENT busy']],
  ['a.blade.php', `<script>alert("{{ __('desk.busy') }}")</script>`, ['ARGUMENT busy']],
])('A text that is kept for a script lacks no arguments: %s with %s', async (path, code, expected) => {
  expect(await verdicts(laravel({ busy: ':user is busy' }, { [path]: code }), ['ARGUMENT'])).toEqual(
    expected,
  );
});

test.each([
  [
    'a form has a format for its labels',
    ['form.loan.due.label', 'form.loan.idle'],
    { 'a.php': "<?php $resolver->setDefaults(['label_format' => 'form.loan.%name%.label']);" },
    ['UNUSED form.loan.idle'],
  ],
  [
    'an enum translates the names of its cases',
    ['Overdue', 'Idle'],
    { 'a.php': '<?php enum State { case Overdue; function trans($t) { return $t->trans($this->name); } }' },
    ['UNUSED Idle'],
  ],
  [
    'Twig writes only the end of a key',
    ['loan.title', 'fine.hint', 'loan.idle'],
    { 'a.twig': `{{ (item.kind ~ '.title')|trans }} {{ "#{kind}.hint"|trans }} {{ path(kind ~ '.idle') }}` },
    ['UNUSED loan.idle'],
  ],
  [
    "a template's domain is a variable",
    ['own'],
    { 'a.twig': `{% trans_default_domain bundle.domain %}{{ 'theirs'|trans }} {{ 'own'|trans }}` },
    [],
  ],
])('Symfony: %s', async (_, keys, code, expected) => {
  expect(await verdicts(symfony(keys, code))).toEqual(expected);
});

test("Symfony: a bundle's domain need not be named after it", async () => {
  expect(await verdicts(symfony(['diff.ago.year'], { 'a.twig': '{{ due|ago }}' }, 'time'))).toEqual([]);
});

test.each([
  [
    'a function of another file puts a start before its key',
    {
      'a.php': '<?php trait Labels { function label($key) { return __("{$this->group}.$key"); } }',
      'b.php': "<?php $this->label('open'); $this->label('due'); $this->icon('idle');",
    },
    ['UNUSED loan.idle'],
  ],
  [
    'a function only hands its key on',
    {
      'a.php': '<?php function label($key) { return __($key); }',
      'b.php': "<?php label('due'); __('desk.open');",
    },
    ['UNUSED loan.due', 'UNUSED loan.idle'],
  ],
  [
    'a class has a trans of its own',
    {
      'a.php':
        "<?php class Seeder { function trans($code) {} function run() { $this->trans('pt'); __('desk'); } }",
    },
    [],
  ],
  [
    'a model has a trans, and Blade a block',
    {
      'a.blade.php':
        "{{ $book->trans('title') }} @lang\n desk.open\n@endlang @lang(['a' => f(1)]) desk.loan.due @endlang",
    },
    ['UNUSED loan.idle'],
  ],
  [
    'a program picks from the array of a file',
    { 'a.php': "<?php echo __($key), $texts['open'], $texts['loan']['due'];" },
    ['UNUSED loan.idle'],
  ],
])('Laravel: %s', async (_, code, expected) => {
  expect(await verdicts(laravel({ open: 'Open', 'loan.idle': 'Idle', 'loan.due': 'Due' }, code))).toEqual(
    expected,
  );
});

test.each([
  ['Field::configureUsing(fn ($field) => $field->translateLabel());', ['UNUSED Idle']],
  ['', ['UNUSED Author', 'UNUSED Due date', 'UNUSED Idle']],
])('Filament makes keys of names only after translateLabel: %s', async (setting, expected) => {
  const files = {
    ...withUsage('json', [['de', 'lang/de.json']]),
    'composer.json': { require: { 'laravel/framework': '^11' } },
    'lang/de.json': { 'Due date': 'Frist', Author: 'Autor', Idle: 'Frei' },
    'a.php': `<?php ${setting}`,
    'b.php': "<?php TextInput::make('dueDate'); TextColumn::make('author.name');",
  };
  expect(await verdicts(files)).toEqual(expected);
});

test.each([
  ['an emoji', 'Such as :ghost: or a link', "echo __('desk.hint');", []],
  ['an element that a script finds', 'In <b id="left">:left</b> minutes', "echo __('desk.hint');", []],
  ['any other element', 'In <b>:left</b> minutes', "echo __('desk.hint');", ['ARGUMENT hint']],
  ['a table for a script', ':used of :most', "return ['hint' => __('desk.hint', ['most' => 5])];", []],
  ['a text that is shown', ':used of :most', "echo __('desk.hint', ['most' => 5]);", ['ARGUMENT hint']],
])('A call may leave a name in its text for %s, or not', async (_, hint, code, expected) => {
  const files = laravel(
    { hint },
    { 'a.php': `<?php ${code}`, 'a.js': 'show(texts.hint.replace(/:used/, used));' },
  );
  expect(await verdicts(files, ['ARGUMENT'])).toEqual(expected);
});

test("A package may have the sentences of its published views, and Laravel's own have none", async () => {
  const files = laravel(
    { open: 'Open' },
    {
      'resources/views/vendor/logs/show.blade.php':
        "{{ __('Log level') }} {{ __('desk.open') }} {{ __('desk.opne') }}",
      'resources/views/vendor/mail/footer.blade.php': "{{ __('Sent with care') }}",
    },
  );
  expect(await verdicts(files)).toEqual(['UNDEFINED Sent with care', 'UNDEFINED opne']);
});

test('A view hands the address of a file to a script, which reads all of it', async () => {
  const files = {
    ...withUsage('json', [['en', 'public/tables/en.json']]),
    'public/tables/en.json': { next: 'Next' },
    'a.blade.php': '<script>load("{{ asset("/tables/$locale.json") }}")</script>',
  };
  expect(await verdicts(files)).toEqual([]);
});

test.each([
  ['dcat/laravel-admin', ['UNDEFINED fields.typo', 'UNUSED idle']],
  ['encore/laravel-admin', ['UNDEFINED fields.typo', 'UNUSED fields.due', 'UNUSED idle']],
  ['laravel/tinker', ['UNDEFINED fields.typo', 'UNUSED fields.due', 'UNUSED idle', 'UNUSED save']],
])("%s looks into the application's files as far as it does", async (name, expected) => {
  const files = {
    'phpunuhi.xml': `<phpunuhi><translations><set name="*"><locales pattern="lang/%locale%/*.php" base="en"/></set></translations><usage dir="."/></phpunuhi>`,
    'composer.json': { require: { 'laravel/framework': '^11', [name]: '*' } },
    'lang/en/admin.php': phpFile({ save: 'Save' }),
    'lang/en/loan.php': "<?php return ['fields' => ['due' => 'Due'], 'idle' => 'Idle'];",
    'a.php': "<?php echo __('loan.fields.typo');",
  };
  expect(await verdicts(files)).toEqual(expected);
});
