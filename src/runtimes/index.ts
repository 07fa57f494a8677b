import { androidRuntime } from './android/index.ts';
import { angularRuntime } from './angular.ts';
import { appleRuntime } from './apple/index.ts';
import { dotnetRuntime } from './dotnet/index.ts';
import { flutterRuntime } from './flutter/index.ts';
import { genericRuntime } from './generic.ts';
import { gettextRuntime } from './gettext/index.ts';
import { goI18nRuntime } from './go-i18n/index.ts';
import { i18nextRuntime } from './i18next/index.ts';
import { icuRuntime } from './icu/index.ts';
import { javaRuntime } from './java/index.ts';
import { laravelRuntime } from './laravel/index.ts';
import { railsRuntime } from './rails/index.ts';
import type { Runtime } from './runtime.ts';
import { symfonyRuntime } from './symfony.ts';
import { vueRuntime } from './vue-i18n.ts';
import { webExtensionRuntime } from './webextension/index.ts';

/** Where two have the same evidence, the earlier one has the set. */
export const builtInRuntimes: readonly Runtime[] = [
  webExtensionRuntime,
  goI18nRuntime,
  gettextRuntime,
  dotnetRuntime,
  javaRuntime,
  angularRuntime,
  appleRuntime,
  androidRuntime,
  flutterRuntime,
  railsRuntime,
  laravelRuntime,
  symfonyRuntime,
  vueRuntime,
  icuRuntime,
  i18nextRuntime,
  genericRuntime,
];
