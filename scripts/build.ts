import { execSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { bundlePage } from './bundle-page.js';
import { copyFonts } from './copy-fonts.js';

rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });
chmodSync('dist/src/cli/main.js', 0o755);
await Promise.all([copyFonts('dist/assets/fonts'), bundlePage('dist/assets/playground')]);
