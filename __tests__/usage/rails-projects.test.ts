import { execFileSync } from 'node:child_process';
import { makeFolder } from '../support/folders.ts';
import { describeWith } from '../support/programs.ts';
import { railsApplication, verdicts } from './server-projects.ts';

const controller = (body) => ({
  'app/controllers/loans_controller.rb': `class LoansController\n  def create\n    ${body}\n  end\nend`,
});
const scoping = {
  'app/domain/scoping.rb': `module Scoping\n  def translate(key)\n    I18n.t(scoped(key))\n  end\nend`,
};
const themed = { 'app/views/plain/books/show.html.erb': `<%= t('.title') %>` };

test.each([
  [
    "a module takes the place of Rails's translate",
    ['loans.done', 'loans.idle'],
    { ...scoping, ...controller('translate(:done) + translate(:dnoe)') },
    ['UNDEFINED dnoe', 'UNUSED loans.idle'],
  ],
  [
    'nothing takes its place',
    ['loans.done'],
    { 'lib/a.rb': 'class A\n  def translate(x) = x\nend', ...controller('translate(:done)') },
    ['UNDEFINED done', 'UNUSED loans.done'],
  ],
  [
    'a component has its own t',
    [],
    {
      'app/components/shelf.rb': 'class Shelf\n  def t(key) = TEXTS[key]\nend',
      'app/components/shelf.html.erb': '<%= t(:empty) %>',
      'app/components/desk.html.erb': '<%= t(:closed) %>',
    },
    ['UNDEFINED closed'],
  ],
  [
    'a helper hands its key on, under an alias',
    ['loans.form.renew', 'loans.form.idle'],
    {
      'app/helpers/a_helper.rb': `module AHelper\n  def inherited_text(key)\n    t(nearest(key))\n  end\n  alias_method :it, :inherited_text\nend`,
      'app/views/loans/new.html.erb': '<%= it(:renew) %> <%= icon(:idle) %>',
    },
    ['UNUSED loans.form.idle'],
  ],
  [
    'a key is made of nothing but variables',
    ['fines.waived', 'fines.idle'],
    { 'lib/fine.rb': 'outcome = paid? ? nil : :waived\nshow(:waived)\nI18n.t("#{group}.#{name}")' },
    ['UNUSED fines.idle'],
  ],
  [
    'a controller starts a key with its name',
    ['loans.create.done', 'fines.create.done'],
    controller('I18n.t("#{controller_name}.#{action_name}.#{params[:outcome]}")'),
    ['UNUSED fines.create.done'],
  ],
  [
    "an engine's t puts its name before the scope and the key",
    ['book_shop.sizes.small', 'book_shop.Sold out', 'book_shop.idle'],
    { 'lib/a.rb': 'BookShop.t(size, scope: :sizes); BookShop.t(notice)', 'lib/b.rb': 'notify("Sold out")' },
    ['UNUSED book_shop.idle'],
  ],
  [
    'a comment for i18n-tasks names a key',
    ['steps.scan', 'steps.idle'],
    { 'lib/a.rb': "# i18n-tasks-use t('steps.scan') t('steps.gone')\n# t('steps.idle')" },
    ['UNUSED steps.idle'],
  ],
  [
    'a folder of views is no root',
    ['books.show.title'],
    themed,
    ['UNDEFINED plain.books.show.title', 'UNUSED books.show.title'],
  ],
  ...[
    `config.paths['app/views'].unshift("#{root}/app/views/plain")`,
    `prepend_view_path root.join('app', 'views', 'plain')`,
  ].map((line) => [
    `views start anew after ${line}`,
    ['books.show.title'],
    { ...themed, 'config/application.rb': line },
    [],
  ]),
  [
    "a theme's name is a variable",
    ['books.show.title'],
    {
      'app/views/themes/dark/books/show.html.erb': `<%= t('.title') %> <%= t('.titel') %>`,
      ...controller('prepend_view_path "app/views/themes/#{theme}"'),
    },
    ['UNDEFINED books.show.titel'],
  ],
  [
    'an engine keeps its views by their use',
    ['books.show.title'],
    { 'lib/views/backend/books/show.html.erb': `<%= t('.title') %>` },
    [],
  ],
  [
    'Rails loads a file that is in no set',
    [],
    {
      'config/locales/picker.yml': 'en:\n  picker:\n    loading: Loading\n',
      ...controller("t('picker.loading') + t('picker.failed')"),
    },
    ['UNDEFINED picker.failed'],
  ],
  [
    'gems look into their groups',
    ['date_checks.late', 'enums.loan.state.open', 'routes.books'],
    { Gemfile: "gem 'rails'\ngem 'date-checks-rails'\ngem 'enum_help'\n", ...controller('') },
    ['UNUSED routes.books'],
  ],
  [
    "a gemspec names a gem's family, and the project itself",
    ['shelf.idle'],
    {
      Gemfile: "gem 'rails'\ngem 'shelf', path: '.'\n",
      'shelf.gemspec': "  spec.add_dependency 'catalog-core'\n",
      ...controller("t('catalog.search') + t('katalog.search')"),
    },
    ['UNDEFINED katalog.search', 'UNUSED shelf.idle'],
  ],
  [
    'a gem has more of a group than the application rewords',
    ['inbox.title'],
    { Gemfile: "gem 'rails'\ngem 'inbox'\n", ...controller("t('inbox.clear')") },
    [],
  ],
  [
    'a plugin has a locale file of its own',
    [],
    {
      'plugins/tags/config/locales/texts.yml': 'en:\n  tags:\n    add: Add\n',
      ...controller("t('tags.add')"),
    },
    [],
  ],
  [
    'code runs only with another gem',
    [],
    {
      'app/views/a/b.erb': `<% if defined?(Forum) %>\n  <%= t('forum.ask') %>\n<% end %>\n<%= t('shop.buy') %>`,
    },
    ['UNDEFINED shop.buy'],
  ],
  [
    'a method makes the key',
    ['menus.add', 'menus.idle'],
    { 'lib/menu.rb': 'I18n.t(key_for(:add)); icon(:idle)' },
    ['UNUSED menus.idle'],
  ],
  [
    "a script's own function looks into the group that it is handed",
    ['js.upload.failed', 'js.upload.idle'],
    { 'app/assets/upload.js': 'show(text("upload.failed"), "idle");' },
    ['UNUSED js.upload.idle'],
  ],
  [
    'a file has the wrong locale at its root',
    ['devise.failure.locked'],
    {
      'package.json': { dependencies: { i18next: '^25' } },
      'config/locales/en.yml': 'de:\n  devise:\n    timeout: Late\n',
    },
    ['UNUSED de.devise.timeout'],
  ],
  [
    'the file copes without a key',
    [],
    {
      'lib/a.rb': "I18n.t('a.b') if I18n.exists?('a.b')",
      'lib/b.rb': "begin\n  I18n.t!('a.c')\n  I18n.t('a.d')\nrescue I18n::MissingTranslationData\nend",
    },
    ['UNDEFINED a.d'],
  ],
  ['a key is a boolean', ['lent.yes', 'lent.no'], controller("t('lent.true') + t('lent.false')"), []],
  [
    'keys share a value through an alias',
    [],
    {
      'config/locales/en.yml':
        'en:\n  home: A\n  base: &base\n    save: B\n  idle: C\n  loans:\n    <<: *base\n',
      ...controller("t('loans.save')"),
    },
    ['UNUSED idle'],
  ],
  [
    "a gem's name has levels, or ends in rails",
    ['shelf.title', 'rooms_rails.full'],
    {
      Gemfile: "gem 'rails'\ngem 'shelf-public-i18n'\ngem 'rooms_rails'\n",
      ...controller(
        "t('shelf.public.share') + t('shelf_mini.public.share') + t('shelf.title') + t('shelf.titel')",
      ),
    },
    ['UNDEFINED shelf.titel'],
  ],
  [
    'options that are not written out may hold a scope',
    ['slots.choice'],
    { 'lib/a.rb': "I18n.t('.choice', **options)" },
    [],
  ],
])('Rails: %s', async (_, keys, code, expected) => {
  const files = railsApplication([...keys, 'home'], { ...code, 'lib/home.rb': 'I18n.t(:home)' });
  expect(await verdicts(files)).toEqual(expected);
});

test.each([
  ['app/models/letter.rb', 'self.body = <<~TEXT\n  #{I18n.t(:dear)}\nTEXT', []],
  ['app/models/letter.rb', 'self.body = "#{I18n.t(:dear, nmae: 1)}"', ['ARGUMENT dear']],
  ['app/views/letters/show.html.haml', '%p #{t :dear}', ['ARGUMENT dear']],
])('A text in %s that is written %j may be a template only outside views', async (path, code, expected) => {
  const files = railsApplication(['dear'], { [path]: code }, { dear: 'Dear %{name}' });
  expect(await verdicts(files, ['ARGUMENT'])).toEqual(expected);
});

describeWith('ruby')('Rails itself', () => {
  test('finds a plain no under false', () => {
    const program = `require 'i18n'; I18n.load_path << 'en.yml'; print I18n.t('lent.false')`;
    const cwd = makeFolder({ 'en.yml': 'en:\n  lent:\n    no: In stock\n' });
    expect(execFileSync('ruby', ['-e', program], { cwd, encoding: 'utf8' })).toBe('In stock');
  });

  test('leaves a root of views out of their keys', () => {
    const program = `
      require 'action_controller'
      require 'action_view'
      I18n.load_path << 'config/locales/en.yml'
      class BooksController < ActionController::Base
        prepend_view_path 'app/views/plain'
      end
      print BooksController.render('books/show')`;
    const cwd = makeFolder(railsApplication(['books.show.title'], themed));
    expect(execFileSync('ruby', ['-e', program], { cwd, encoding: 'utf8' })).toBe('books.show.title');
  });
});
