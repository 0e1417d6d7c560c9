import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../util/errors.js';
import { MEGABYTE } from '../../util/limits.js';
import type { Launcher } from './launcher.js';
import { clearStaleLock, findPostmaster, type Postmaster } from './lock-file.js';

export { findPostmaster };

const POLL_MS = 20;
const RETRY_MS = 500;
/** After a kill, the old server's workers hold its memory for a moment, and a new one cannot start. */
const MAX_FAILED_STARTS = 20;
const START_TIMEOUT_MS = 300_000;

const serverSettings = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  // An error's text, detail and statement can all quote a key, so none of them is logged.
  'log_min_messages=log',
  'log_min_error_statement=panic',
  'log_error_verbosity=terse',
  'log_checkpoints=off',
  'jit=off',
  // It feeds no replica, so an import or an index need not be written twice.
  'wal_level=minimal',
  'max_wal_senders=0',
];

/** Starts a server unless one is there or on its way, and waits until it takes connections. */
export async function ensurePostmaster(
  folder: string,
  launcher: Launcher,
  signal?: AbortSignal,
): Promise<Postmaster> {
  const deadline = Date.now() + START_TIMEOUT_MS;
  const logStart = trimLog(folder);
  let launching = false;
  let launches = 0;
  const onEnd = (): void => {
    launching = false;
  };
  while (Date.now() < deadline) {
    const found = findPostmaster(folder);
    if (found?.ready) return found;
    // A server that was just launched cannot be stopped before it has written its lock file.
    if (signal?.aborted && (found || !launching)) {
      if (launching) await stopPostmaster(folder, launcher);
      throw signal.reason;
    }
    if (!found && !launching) {
      if (launches === MAX_FAILED_STARTS) break;
      if (launches++ > 0) await sleep(RETRY_MS);
      launching = true;
      (await launch(folder, launcher)).on('exit', onEnd).on('error', onEnd).unref();
    }
    await sleep(POLL_MS);
  }
  throw new InputError(
    `The embedded database did not start. ${logPath(folder)} says: ${complaint(folder, logStart)}`,
  );
}

export async function stopPostmaster(folder: string, launcher: Launcher): Promise<void> {
  // pg_ctl signals whichever process the lock file names.
  if (!findPostmaster(folder)) return;
  const stop = ['stop', '-D', join(folder, 'data'), '--mode=fast', '--timeout=20'];
  await once(launcher.spawn('pg_ctl', stop, { stdio: 'ignore' }), 'exit');
}

async function launch(folder: string, launcher: Launcher): Promise<ChildProcess> {
  const settings = [...serverSettings, `port=${await freePort()}`].flatMap((setting) => ['-c', setting]);
  const data = ['-D', join(folder, 'data')];
  clearStaleLock(folder);
  if (process.platform === 'win32') {
    // postgres.exe refuses an administrator, and pg_ctl gives those rights up for it.
    const options = ['-l', logPath(folder), '-t', String(START_TIMEOUT_MS / 1000), '-o', settings.join(' ')];
    return launcher.spawn('pg_ctl', ['start', ...data, ...options], { stdio: 'ignore' });
  }
  const log = openSync(logPath(folder), 'a', 0o600);
  try {
    // Detached, so that Ctrl+C reaches the bot alone and it can finish its work first.
    return launcher.spawn('postgres', [...data, ...settings], {
      detached: true,
      stdio: ['ignore', log, log],
    });
  } finally {
    closeSync(log);
  }
}

function logPath(folder: string): string {
  return join(folder, 'server.log');
}

/** Empties a long log between servers, and returns where new lines will begin. */
function trimLog(folder: string): number {
  const size = statSync(logPath(folder), { throwIfNoEntry: false })?.size ?? 0;
  if (size <= MEGABYTE || findPostmaster(folder)) return size;
  truncateSync(logPath(folder));
  return 0;
}

/** A failed start ends its log with "shut down". The cause comes before that. */
function complaint(folder: string, from: number): string {
  const text = existsSync(logPath(folder)) ? readFileSync(logPath(folder)).subarray(from).toString() : '';
  const lines = text.trim().split(/\r?\n/);
  return lines.findLast((line) => / (FATAL|PANIC): /.test(line)) ?? (lines.at(-1) || 'nothing.');
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
