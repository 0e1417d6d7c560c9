import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { createConnection } from 'mysql2/promise';
import { vi } from 'vitest';
import { tempFolder } from '../support/folders.js';

export function mariadbProgram(name: string) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/libexec'];
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!found)
    throw new Error(
      `These tests need MariaDB, and ${name} was not found. On Debian: apt-get install mariadb-server`,
    );
  return found;
}

/** A private MariaDB on loopback, whose clock is five hours ahead of UTC. */
export async function startMariadb() {
  const [program, folder, port] = [mariadbProgram('mariadbd'), tempFolder(), await freePort()];
  const [socketPath, log] = [join(folder, 'socket'), join(folder, 'log')];
  const shared = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=4M',
  ];
  execFileSync(
    mariadbProgram('mariadb-install-db'),
    [...shared, '--auth-root-authentication-method=normal', '--skip-test-db'],
    { stdio: 'pipe' },
  );
  const server = spawn(
    program,
    [
      ...shared,
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      `--socket=${socketPath}`,
      `--log-error=${log}`,
      '--skip-name-resolve',
      '--default-time-zone=+05:00',
    ],
    { stdio: 'ignore' },
  );
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill('SIGKILL');
    await exited;
  };
  try {
    const connect = () =>
      createConnection({ socketPath, user: 'root', charset: 'utf8mb4', multipleStatements: true });
    const root = await vi.waitFor(connect, { timeout: 60_000, interval: 100 });
    return { port, root, folder, socketPath, stop: () => root.end().finally(stop) };
  } catch (cause) {
    await stop();
    throw new Error(`MariaDB did not start:\n${existsSync(log) ? readFileSync(log, 'utf8') : ''}`, { cause });
  }
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
