import { copyFile, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

const files = [
  ['galmuri', 'dist/Galmuri7.bdf', 'galmuri7.bdf'],
  ['galmuri', 'dist/LICENSE.txt', 'galmuri7.LICENSE.txt'],
  ['@fontsource/unifontex', 'files/unifontex-latin-400-normal.woff', 'unifontex.woff'],
  ['@fontsource/unifontex', 'LICENSE', 'unifontex.LICENSE.txt'],
] as const;

/** The font packages are over 70 MB together, so they stay dev dependencies and only these files ship. */
export async function copyFonts(target: string): Promise<void> {
  await mkdir(target, { recursive: true });
  for (const [packageName, source, name] of files) {
    const folder = dirname(require.resolve(`${packageName}/package.json`));
    await copyFile(join(folder, source), join(target, name));
  }
}
