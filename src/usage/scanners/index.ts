import type { ScannerDefinition } from '../scanner.ts';

const template = async () => (await import('./templates.ts')).scanTemplate;
const script = async () => (await import('./templates.ts')).scanScript;

export const builtInScanners: readonly ScannerDefinition[] = [
  { name: 'twig', extensions: ['.twig'], load: template },
  { name: 'mjml', extensions: ['.mjml'], load: template },
  { name: 'php', extensions: ['.php', '.phtml'], load: async () => (await import('./php.ts')).scanPhp },
  { name: 'blade', extensions: ['.blade.php'], load: async () => (await import('./php.ts')).scanBlade },
  { name: 'js', extensions: ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'], load: script },
  { name: 'vue', extensions: ['.vue'], load: template },
  { name: 'html', extensions: ['.html'], load: async () => (await import('./templates.ts')).scanHtml },
  { name: 'svelte', extensions: ['.svelte'], load: async () => (await import('./templates.ts')).scanSvelte },
];
