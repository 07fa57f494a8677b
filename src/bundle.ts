// The root of the bundle. All entry points share one build, so `dist/` holds each dependency once.
// The bundler would copy modules this small into each chunk that uses them.
export { diffArrays } from 'diff';
export { default as colours } from 'picocolors';

export const startAction = (): Promise<unknown> => import('./action/main.ts');
export const startCli = (): Promise<unknown> => import('./cli/main.ts');
export const loadLibrary = (): Promise<unknown> => import('./index.ts');
