import { execSync } from 'node:child_process';

/** Tests run the built command and its assets, so they build first. */
export default function setup() {
  execSync('npm run --silent build', { stdio: 'inherit' });
}
