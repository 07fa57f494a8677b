import { execFileSync } from 'node:child_process';
import { stringify } from 'yaml';
import { scanErb, scanHaml, scanRuby, scanSlim } from '../../src/usage/scanners/ruby/index.ts';
import { makeFolder } from '../support/folders.ts';
import { describeWith } from '../support/programs.ts';
import { railsApplication as application, verdicts } from './server-projects.ts';

const SCANNERS = { rb: scanRuby, erb: scanErb, haml: scanHaml, slim: scanSlim };

function usesIn(ending, code, functions = []) {
  return SCANNERS[ending](code, { path: `app/helpers/page.${ending}`, functions }).uses;
}

function shown({ key, pattern, isPrefix, isOptional }) {
  return pattern ?? key + (isPrefix ? '*' : '') + (isOptional ? '?' : '');
}

test.each([
  ['calls with and without brackets', 'rb', `t('a'); I18n.t :b, x: 1\n::I18n.translate!("c")`, 'a b c'],
  ['comments', 'rb', `# t('a')\n=begin\nt('b')\n=end\nt('c')\n__END__\nt('d')`, 'c'],
  ['calls in strings, and text that looks like one', 'rb', `"t(:a) #{t("b")}"; '#{t(:c)}'`, 'b'],
  ['heredocs', 'rb', `f(<<~A, <<~'B', t(:a))\n it's #{t(:b)}\n A\n #{t(:c)}\n B\nt(:d)`, 'a b d'],
  ['quotes in other literals', 'rb', `x =~ /'/; y = %w[' "]; z = ?"; $'; n / 2; t(:a); n % 2`, 'a'],
  ['a variable named t', 'rb', `create_table { |t| t.string :name; t[:a]; t = 1 }`, ''],
  [
    'scopes',
    'rb',
    `t(:a, scope: 'x.y'); t('b', :scope => [:x, :y]); t :c,\n scope: %i[x y]`,
    'x.y.a x.y.b x.y.c',
  ],
  ['a text as default', 'rb', `t(:a, default: 'b')`, 'a?'],
  ['symbols as defaults', 'rb', `t(:a, scope: :x, default: [:b, :'c.d', 'e'])`, 'x.a? x.b? x.c.d?'],
  ['choices', 'rb', `t(ok? ? :a : 'b'); x ? t(:c) : t(:d)`, 'a b c d'],
  ['a list of keys', 'rb', `t([:a, :b])`, 'a b'],
  ['built keys', 'rb', `t("a.#{x}"); t("#{x}.b"); t('c.' + x + '.d'); t(x, scope: :e)`, 'a.* *.b c.*.d e.*'],
  ['a part that has a condition', 'rb', `t("a#{'_b' if x}")`, 'a a_b'],
  ['a scope in a constant', 'rb', `S = 'x'.freeze\nt(:a, scope: S)`, '*.a x.a?'],
  ['a key that is built outside a call', 'rb', `name = :"field_#{x}"; other = "#{x}_id"`, 'field_*'],
  [
    'the scope of another helper',
    'rb',
    `time_ago_in_words(x, scope: :'a.b'); t(:c, scope: 'd.e')`,
    'a.b.* d.e.c',
  ],
  ['the scope of a validation', 'rb', `validates :a, uniqueness: { scope: :user }`, ''],
  ["a page's script", 'erb', `<script>I18n.t("a")</script><%# t('b') %><% # t('c') %>`, 'a?'],
  ["a page's filter", 'haml', `%p{title: "{{'a' | t}}"} {{ "b" | t }}\n-# {{ 'c' | t }}`, 'a? b?'],
  ['a group that is taken from loaded YAML', 'rb', `YAML.load_file(x).dig('a', code, 'b')`, 'a.*'],
  ['a test for a key', 'rb', `I18n.exists?(:a); File.exists?('b')`, 'a?'],
  ['a date format', 'rb', `l(day, format: :a)`, 'date.formats.a? time.formats.a?'],
  ['l with a symbol, which is no date', 'rb', `l(:a); l(day)`, 'a'],
  ["the file's own t", 'rb', `def t(key) = 1\nt(:a)`, 'a? *.a'],
  ['the tags of ERB', 'erb', `it's t(:a) <%= t :b -%><%# t(:c) %><%% t(:d) %><% # x %><%== t(:e) %>`, 'b e'],
  [
    'the lines of Haml',
    'haml',
    `%p.x{title: t(:a),\n  b: 1}= t :b\nit's t(:c) #{t :d}\n- f 1,\n  t(:e)`,
    'a b d e',
  ],
  [
    'the blocks of Haml',
    'haml',
    `-# x\n  = t(:a)\n\n  = t(:b)\n:plain\n  = t(:c) #{t :d}\n:ruby\n  t(:e)`,
    'd e',
  ],
  ['long lines of Haml', 'haml', `= f(1) + |\n  t(:a) |\nt(:b)`, 'a'],
  [
    'the lines of Slim',
    'slim',
    `a.x href=f(1, 2) title=t(:a) = t :b\nli: p it's t(:c) #{t :d}\np(a=t(:e))`,
    'a b d e',
  ],
  ['the blocks of Slim', 'slim', `/ x\n  = t(:a)\n| x\n  = t(:b) #{t :c}\nruby:\n  t(:d)\n== t :e`, 'c d e'],
])('The scanner reads %s', (_name, ending, code, expected) => {
  expect([...new Set(usesIn(ending, code).map(shown))].join(' ')).toBe(expected);
});

test('The scanner reads the functions that are named to it', () => {
  expect(usesIn('rb', `Texts.get :a; get :b`, ['Texts.get']).map(shown)).toEqual(['a']);
});

test.each([
  ['names, without options', `t(:a, name: x, :count => 1, locale: :de)`, ['name', 'count']],
  ['a hash in braces', `t(:a, { name: x, "b": 1, })`, ['name', 'b']],
  ['shorthand', `t(:a, name:, count:)`, ['name', 'count']],
  ['names after a key in brackets', `t (x ? :a : :b), name: x`, ['name']],
  ['a plural that is picked from', `puts t(:a)[:one]`, undefined],
  ['nothing', `puts t(:a)`, []],
  ['a splat', `t(:a, name: x, **more)`, undefined],
  ['a variable', `t(:a, options)`, undefined],
  ['a text that is kept for later', `template = t(:a)`, undefined],
])('A call passes %s', (_name, code, expected) => {
  expect(usesIn('rb', code)[0].passes).toEqual(expected);
});

const lazyCode = {
  'app/views/admin/users/index.html.erb': `<%= t '.title' %> <%= render 'admin/users/row' %>`,
  'app/views/admin/users/_row.html.erb': `<%= t('.name') %> <%= hint %>`,
  'app/helpers/hints_helper.rb': `module HintsHelper\n  def hint = t('.hint')\nend`,
  'app/controllers/admin/users_controller.rb': `class Admin::UsersController < ActionController::Base
  def index
    render plain: [t('.done'), t('.shared'), refusal, render_to_string].join(' ')
  end

  private

  def refusal
    t('.refused')
  end
end`,
};
const lazyKeys = ['index.done', 'shared', 'index.refused', 'index.title', 'row.name', 'row.hint'].map(
  (key) => `admin.users.${key}`,
);

test('Lazy lookup finds its keys, and no others', async () => {
  const files = application([...lazyKeys, 'admin.users.show.title'], {
    ...lazyCode,
    'app/views/admin/users/new.html+phone.haml': `%h1= t '.title'`,
    'app/controllers/posts_controller.rb': `class PostsController\n  def show\n    t('.dnoe')\n  end\nend`,
  });
  expect(await verdicts(files)).toEqual([
    'UNDEFINED admin.users.new.title',
    'UNDEFINED posts.show.dnoe',
    'UNUSED admin.users.show.title',
  ]);
});

test.each([
  ['a subject', 'user_mailer.hi.subject', 'app/mailers/user_mailer.rb', 'def hi\n  mail\nend'],
  ['a concern', 'posts.show.gone', 'app/controllers/concerns/finding.rb', `t('.gone')`],
  [
    'an inherited action',
    'drafts.show.gone',
    'app/controllers/posts_controller.rb',
    `def show\n  t('.gone')\nend`,
  ],
  ['a component', 'card_component.more', 'app/components/card_component.html.erb', `<%= t('.more') %>`],
  ['a block that a partial runs', 'box.more', 'app/views/a/b.erb', `<%= render 'box' do %><%= t('.more') %>`],
  ["a script's group", 'javascripts.menu.close', 'app/javascript/menu.js', `I18n.t('menu.close')`],
  ["a model's attribute", 'activerecord.attributes.user.name', 'app/models/user.rb', ''],
  [
    "Rails's and a gem's own texts",
    'devise.failure.locked',
    'app/models/user.rb',
    `I18n.t('date.day_names')`,
  ],
])('Nothing is reported for %s', async (_name, key, path, code) => {
  const files = application([key, 'old', 'home'], { [path]: code, 'lib/home.rb': 'I18n.t(:home)' });
  expect(await verdicts(files)).toEqual(['UNUSED old']);
});

test("A gem's group, a file of data and a set's name cause no wrong finding", async () => {
  const files = {
    Gemfile: "gem 'rails'\ngem 'date-picker'\n",
    'app/models/poll.rb': `I18n.t('polls.polls.title'); I18n.t('polls.title'); I18n.t('polls.titel'); I18n.t('date_picker.today')`,
  };
  for (const locale of ['en', 'de']) {
    files[`config/locales/polls.${locale}.yml`] = stringify({
      [locale]: { polls: { title: 'A', polls: { title: 'B' } } },
    });
    files[`data/locales/${locale}.yml`] = stringify({ [locale]: { units: { gram: '%{count} g' } } });
  }
  const setOf = (name, path) => {
    const locales = ['en', 'de'].map((locale) => `<locale name="${locale}">${path}${locale}.yml</locale>`);
    return `<set name="${name}"><format><yaml/></format><locales>${locales.join('')}</locales></set>`;
  };
  const sets = setOf('polls', 'config/locales/polls.') + setOf('units', 'data/locales/');
  files['phpunuhi.xml'] = `<phpunuhi><translations>${sets}</translations><usage dir="."/></phpunuhi>`;
  expect(await verdicts(files)).toEqual(['UNDEFINED polls.titel']);
});

describeWith('ruby')('Rails itself', () => {
  test('looks up the same keys lazily', () => {
    const program = `
      require 'action_controller'
      require 'action_view'
      I18n.load_path << 'config/locales/en.yml'
      module Admin; end
      Dir['app/**/*.rb'].each { |file| load file }
      Admin::UsersController.prepend_view_path 'app/views'
      Admin::UsersController.helper HintsHelper
      print Admin::UsersController.action(:index).call(Rack::MockRequest.env_for('/'))[2].body`;
    const cwd = makeFolder(application(lazyKeys, lazyCode));
    expect(execFileSync('ruby', ['-e', program], { cwd, encoding: 'utf8' }).split(' ')).toEqual(lazyKeys);
  });
});
