import type { ScannerDefinition } from '../scanner.ts';

const template = async () => (await import('./templates/index.ts')).scanTemplate;
const script = async () => (await import('./templates/index.ts')).scanScript;
const ruby = () => import('./ruby/index.ts');

const RUBY = ['.rb', '.rake', '.jbuilder', '.builder', '.rabl', '.arb', '.prawn', '.axlsx', '.ruby'];

export const builtInScanners: readonly ScannerDefinition[] = [
  { name: 'twig', extensions: ['.twig'], load: template },
  { name: 'mjml', extensions: ['.mjml'], load: template },
  { name: 'php', extensions: ['.php', '.phtml'], load: async () => (await import('./php/index.ts')).scanPhp },
  { name: 'blade', extensions: ['.blade.php'], load: async () => (await import('./php/index.ts')).scanBlade },
  { name: 'js', extensions: ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'], load: script },
  { name: 'vue', extensions: ['.vue'], load: template },
  { name: 'html', extensions: ['.html'], load: async () => (await import('./templates/index.ts')).scanHtml },
  {
    name: 'svelte',
    extensions: ['.svelte'],
    load: async () => (await import('./templates/index.ts')).scanSvelte,
  },
  { name: 'ruby', extensions: RUBY, load: async () => (await ruby()).scanRuby },
  { name: 'erb', extensions: ['.erb'], load: async () => (await ruby()).scanErb },
  { name: 'haml', extensions: ['.haml'], load: async () => (await ruby()).scanHaml },
  { name: 'slim', extensions: ['.slim'], load: async () => (await ruby()).scanSlim },
];
