const pairs = (object) =>
  Object.entries(object)
    .map(
      ([key, one]) =>
        `<key>${key}</key>${typeof one === 'string' ? `<string>${one}</string>` : `<dict>${pairs(one)}</dict>`}`,
    )
    .join('');
export const plist = (messages) => `<plist version="1.0"><dict>${pairs(messages)}</dict></plist>`;
export const rule = (forms, type = 'd') => ({
  NSStringFormatSpecTypeKey: 'NSStringPluralRuleType',
  NSStringFormatValueTypeKey: type,
  ...forms,
});
export const counted = (forms, name = 'n') => ({
  NSStringLocalizedFormatKey: `%#@${name}@`,
  [name]: rule(forms),
});

/** `de.strings` stands for `App/de.lproj/Main.strings`. */
export const table = (files, name = 'Main') =>
  Object.fromEntries(
    Object.entries(files).map(([file, text]) => [`App/${file.replace('.', `.lproj/${name}.`)}`, text]),
  );
