import { execSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startTestServer } from './postgres.js';

/** Tests run the built command, and share one PostgreSQL in which each makes databases of its own. */
export default async function setup() {
  execSync('npm run --silent build', { stdio: 'inherit' });
  const scratch = mkdtempSync(join(tmpdir(), 'wordbank-tests-'));
  // As root, the embedded database may have to run as another user.
  chmodSync(scratch, 0o755);
  process.env.TEST_SCRATCH = scratch;
  const server = await startTestServer();
  return async () => {
    await server.stop();
    rmSync(scratch, { recursive: true, force: true });
  };
}
