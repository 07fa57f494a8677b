import { spawn } from 'node:child_process';
import { UnuhiError } from '../../model/errors.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Git ran and refused. */
export class GitError extends UnuhiError {}

export function runGit(
  folder: string,
  env: Environment,
  args: string[],
  input: string | Uint8Array = '',
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', args, { cwd: folder, env: { ...env, GIT_TERMINAL_PROMPT: '0' } });
    const output: Buffer[] = [];
    let complaint = '';
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (complaint += text));
    child.on('error', (error) => {
      reject(new UnuhiError(`Cannot run git (${error.message}). Install it, or put it on the PATH.`));
    });
    child.on('close', (code) => {
      if (code === 0) resolve(Buffer.concat(output));
      else reject(new GitError(`git ${args[0] ?? ''} failed: ${complaint.trim()}`));
    });
    // A git that stops before reading its input says why through its exit code.
    child.stdin.on('error', () => undefined).end(input);
  });
}
