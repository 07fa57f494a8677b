import type { Snapshot } from '../../storage/snapshot.ts';

export interface ShopwareFile {
  path: string;
  /** The base first. */
  locales: string[];
}

const NAMES = /(?:^|\/)(?:Resources\/config\/config|manifest|Resources\/flow(?:-actions?)?)\.xml$/;

/** Shopware's XML files that are translated at all. */
export async function shopwareFiles(snapshot: Snapshot, paths: readonly string[]): Promise<ShopwareFile[]> {
  const files = await snapshot.read(paths.filter((path) => NAMES.test(path)));
  return [...files].flatMap(([path, bytes]) => {
    const text = new TextDecoder().decode(bytes).replace(/<!--[^]*?(?:-->|$)/g, '');
    const names = Array.from(
      text.matchAll(/\slang=["']([a-z]{2,3})-([a-z]{2})["']/gi),
      ([, code = '', region = '']) => `${code.toLowerCase()}-${region.toUpperCase()}`,
    );
    const isShopware = /<(?:config|manifest|flow-extensions|flow-actions)[\s>]/.test(text);
    return isShopware && names.length > 0 ? { path, locales: [...new Set(['en-GB', ...names.sort()])] } : [];
  });
}
