import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** The bundle that users run, or with `UNUHI_TEST_SOURCE=1` the source, which saves a build. */
export function entryPoint(name) {
  return projectRoot + (process.env.UNUHI_TEST_SOURCE ? `src/${name}/main.ts` : `dist/${name}.js`);
}

/** Runs Node with nothing of this environment but `PATH`, so that no real token or host reaches it. */
export function runNode(args, { cwd, env = {}, onStart = undefined }) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH, ...env } });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
    }
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    child.stdin.end();
    onStart?.(child);
  });
}

export function runCli(cwd, args, options = {}) {
  return runNode([entryPoint('cli'), ...args], { cwd, ...options });
}
