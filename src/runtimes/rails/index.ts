import { rails } from '../../messages/syntaxes/rails.ts';
import type { Runtime } from '../runtime.ts';
import { doubtAboutGap, mayAdd, mayBeBlank, mayOmit } from './allowances.ts';
import { faultsIn } from './faults.ts';
import { argumentsFor, roleOf } from './keys.ts';
import { railsCode } from './own-lookups.ts';
import { pluralsFor } from './plurals.ts';
import { loadPathOf, mergedFiles, recognise } from './recognise.ts';

export const railsRuntime: Runtime = {
  name: 'rails',
  title: 'Rails',
  formats: ['yaml'],
  migration: {
    loads: ['yaml'],
    obstacles: { json: 'The root key that names the locale is dropped, and Rails needs it.' },
  },
  usualFormats: ['yaml'],
  // The first that a Gemfile names is the evidence, and rails-i18n changes the most.
  packages: { Gemfile: ['rails-i18n', 'rails', 'railties', 'activesupport', 'i18n'] },
  recognise,
  layout: { loadsAll: /(?:^|\/)config\/locales\/.*\.yml$/ },
  syntaxes: [rails],
  pluralsFor,
  neighbourhoodOf: loadPathOf,
  mergesNeighbours: true,
  mergedFiles,
  roleOf,
  describe: ({ key }) => ({ supplied: argumentsFor(key) }),
  faultsIn,
  mayAdd,
  mayOmit,
  mayBeBlank,
  doubtAboutGap,
  code: railsCode,
};
