import { xmlRefuses } from './xml-limits.ts';

export const mayRefuse = xmlRefuses;

export const samples = [
  {
    name: 'as Xcode writes it',
    text: `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
\t<!-- The list -->
\t<key>files</key>
\t<dict>
\t\t<key>NSStringLocalizedFormatKey</key>
\t\t<string>%#@value@</string>
\t\t<key>value</key>
\t\t<dict>
\t\t\t<key>NSStringFormatSpecTypeKey</key>
\t\t\t<string>NSStringPluralRuleType</string>
\t\t\t<key>NSStringFormatValueTypeKey</key>
\t\t\t<string>d</string>
\t\t\t<key>one</key>
\t\t\t<string>Eine Datei &amp; mehr</string>
\t\t\t<key>other</key>
\t\t\t<string>%d Dateien</string>
\t\t</dict>
\t</dict>
\t<key>sum</key>
\t<dict>
\t\t<key>NSStringLocalizedFormatKey</key>
\t\t<string>Etwa %#@items@</string>
\t\t<key>items</key>
\t\t<dict><key>one</key><string/><key>other</key><string>%d Stück</string></dict>
\t</dict>
\t<key>hint</key>
\t<dict>
\t\t<key>NSStringDeviceSpecificRuleType</key>
\t\t<dict>
\t\t\t<key>mac</key>
\t\t\t<string>Klick</string>
\t\t</dict>
\t</dict>
</dict>
</plist>
`,
    comments: ['<!-- The list -->'],
  },
];
