import type { GitHub } from '../github/client.ts';
import type { Inputs } from './inputs.ts';
import type { Scope } from './scope.ts';
import type { Setbacks } from './setbacks.ts';

/** What every step of a run works with. */
export interface Job {
  inputs: Inputs;
  github: GitHub;
  scope: Scope;
  setbacks: Setbacks;
}
