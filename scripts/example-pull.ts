import { readFolder } from '../__tests__/support/folders.ts';
import { startGitHub } from '../__tests__/support/github/index.ts';
import { projectRoot } from '../__tests__/support/process.ts';

/** A stand-in for GitHub with examples/shop, and a pull request that adds one key and empties another. */
export async function openExamplePull() {
  const files = readFolder(`${projectRoot}examples/shop`);
  const [en, de] = ['en', 'de'].map((locale) => JSON.parse(files[`locales/${locale}.json`]));
  en.cart.freeShipping = 'Add {{amount}} more for free shipping.';
  de.checkout.pay = '';
  const github = await startGitHub({ files });
  const pull = github.openPullRequest(
    { 'locales/en.json': en, 'locales/de.json': de },
    { branch: 'free-shipping' },
  );
  return { files, github, pull };
}
