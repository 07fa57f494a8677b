import { isAbsolute, posix, relative } from 'node:path';
import { openProject, type Project } from '../review/project.ts';
import { workingTree } from '../storage/working-tree.ts';
import type { CommonFlags } from './options.ts';

/** The project in the working folder. With `confinedTo`, it may name no file outside that folder. */
export function openWorkingProject(flags: CommonFlags, confinedTo?: string): Promise<Project> {
  return openProject(workingTree(process.cwd(), confinedTo), {
    configuration: flags.configuration === undefined ? undefined : fromWorkingFolder(flags.configuration),
    sets: flags.set,
  });
}

export function fromWorkingFolder(path: string): string {
  return posix.normalize((isAbsolute(path) ? relative(process.cwd(), path) : path).replaceAll('\\', '/'));
}
