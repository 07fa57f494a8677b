import { projectFiles } from '../support/projects.ts';

export const en = { a: 'A', old: 'Old', z: 'Z' };
export const files = projectFiles({ en, de: { a: 'Ä', old: 'Alt', z: 'Zett' }, fr: { a: 'À', z: 'Zède' } });
export const adding = (more) => ({ 'en.json': { a: 'A', ...more, old: 'Old', z: 'Z' } });
export const addsKey = adding({ hi: 'Hi {{name}}' });
export const BRANCH = 'unuhi/pr-1';
