import { getInput } from '@actions/core';
import { UnuhiError } from '../model/errors.ts';
import type { FailOn } from '../model/result.ts';
import { list, quote } from '../model/wording.ts';

export interface Inputs {
  token: string;
  configuration: string | undefined;
  sets: string[];
  failOn: FailOn;
  compat: boolean;
  annotations: boolean;
  comment: boolean;
  junit: string;
  artifactName: string;
}

export function readInputs(): Inputs {
  const token = getInput('github-token');
  if (token === '')
    throw new UnuhiError("The input github-token is empty. Leave it out to use the workflow's token.");
  return {
    token,
    configuration: getInput('configuration') || undefined,
    sets: items('sets'),
    failOn: choice('fail-on', ['new', 'any', 'never']),
    compat: flag('compat', false),
    annotations: flag('annotations', true),
    comment: flag('comment', true),
    junit: getInput('junit'),
    artifactName: getInput('artifact-name'),
  };
}

/** An empty input means the first choice: expressions in a workflow often come out empty. */
function choice<const T extends string>(name: string, choices: readonly [T, ...T[]]): T {
  const value = getInput(name).toLowerCase() || choices[0];
  const chosen = choices.find((one) => one === value);
  if (chosen) return chosen;
  throw new UnuhiError(`The input ${name} is ${quote(value)}. Write ${list(choices, 'or')}.`);
}

function flag(name: string, usually: boolean): boolean {
  return choice(name, usually ? ['true', 'false'] : ['false', 'true']) === 'true';
}

function items(name: string): string[] {
  return getInput(name)
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}
