export const PATH = 'App/Localizable.xcstrings';
const mapped = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([name, one]) => [name, map(one)]));
export const unit = (value, state = 'translated') =>
  typeof value === 'string' ? { stringUnit: { state, value } } : value;
export const plural = (forms, state = undefined) => ({
  variations: { plural: mapped(forms, (form) => unit(form, state)) },
});
export const devices = (texts) => ({ variations: { device: mapped(texts, unit) } });
export const withVariable = (text, forms, argNum = undefined, state = undefined) => ({
  ...unit(text, state),
  substitutions: { 'a.b': { argNum, formatSpecifier: 'lld', ...plural(forms, state) } },
});
export const message = (locales, more = {}) => ({ ...more, localizations: mapped(locales, unit) });

/** As Xcode writes it. */
export const catalog = (strings) =>
  JSON.stringify({ sourceLanguage: 'en', strings, version: '1.0' }, null, 2)
    .replace(/^( *"[^"]*"):/gm, '$1 :')
    .replace(/^( *)(.*)\{\}/gm, '$1$2{\n\n$1}');

export const CATS = withVariable('%@ has %#@a.b@', { one: '%arg cat', other: '%arg cats' }, 2);
