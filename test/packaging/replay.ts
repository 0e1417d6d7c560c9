import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { tempFolder } from '../support/folders.js';
import { run, step } from './steps.js';

/** The base image's unprivileged user, and whoever plays that part here. */
const IMAGE_USER = 'node';
export const standIn =
  process.getuid() === 0 ? { uid: 65534, gid: 65534 } : { uid: process.getuid(), gid: process.getgid() };

/** A build stage, whose file system is a folder. */
export class Stage {
  readonly root = tempFolder();
  readonly env: Record<string, string> = { PATH: `${this.path('/usr/local/bin')}:${process.env.PATH}` };
  /** USER, VOLUME, HEALTHCHECK, ENTRYPOINT and CMD, as written. */
  readonly settings: Record<string, string> = {};
  workdir = '/';

  constructor(node: string) {
    mkdirSync(this.path('/usr/local/bin'), { recursive: true });
    symlinkSync(node, this.path('/usr/local/bin/node'));
  }

  path(inImage: string) {
    return join(this.root, posix.resolve(this.workdir ?? '/', inImage));
  }

  /** Moves each absolute path in a command or a value into the stage's folder. */
  translate(text: string) {
    return text
      .replace(/(?<=^|[\s='"])\//g, `${this.root}/`)
      .replaceAll(`${IMAGE_USER}:${IMAGE_USER}`, `${standIn.uid}:${standIn.gid}`);
  }
}

/** Carries out ./Dockerfile and gives its last stage. It refuses whatever it cannot do faithfully. */
export async function replayDockerfile() {
  const context = buildContext();
  const named = new Map<string, Stage>();
  let stage: Stage;
  for (const line of linesOf('Dockerfile')) {
    const [instruction, ...words] = line.split(/\s+/);
    const rest = words.join(' ');
    if (instruction === 'FROM') {
      stage = new Stage(await nodeOf(words[0]));
      named.set(words[2], stage);
    } else if (instruction === 'WORKDIR') {
      stage.workdir = rest;
      mkdirSync(stage.path('.'), { recursive: true });
    } else if (instruction === 'COPY') {
      const from = /^--from=(.+)/.exec(words[0])?.[1];
      copy(from ? named.get(from).root : context, words.slice(from ? 1 : 0), stage);
    } else if (instruction === 'RUN') {
      assert.equal(stage.settings.USER, undefined, 'The replay runs build steps only as the builder');
      const env = { ...process.env, npm_config_prefer_offline: 'true', ...stage.env };
      await step(line, () => run(['sh', '-c', stage.translate(rest)], { cwd: stage.path('.'), env }));
    } else if (instruction === 'ENV') {
      for (const [name, value] of words.map((word) => word.split('=')))
        stage.env[name] = stage.translate(value);
    } else {
      assert.match(instruction, /^(USER|VOLUME|HEALTHCHECK|ENTRYPOINT|CMD)$/);
      stage.settings[instruction] = rest;
    }
  }
  assert.equal(stage.settings.USER, IMAGE_USER);
  return stage;
}

function linesOf(file: string) {
  return readFileSync(file, 'utf8')
    .replace(/^\s*#.*\n/gm, '')
    .replace(/\s*\\\n\s*/g, ' ')
    .split('\n')
    .filter(Boolean);
}

function buildContext() {
  const [everything, ...exceptions] = linesOf('.dockerignore');
  assert.equal(everything, '*');
  const context = tempFolder();
  for (const line of exceptions) {
    assert.match(line, /^![\w.-]+$/);
    cpSync(line.slice(1), join(context, line.slice(1)), { recursive: true });
  }
  return context;
}

function copy(from: string, words: string[], stage: Stage) {
  const target = words.at(-1);
  for (const source of words.slice(0, -1).map((word) => join(from, word))) {
    const intoFolder = statSync(source).isFile() && target.endsWith('/');
    const destination = stage.path(intoFolder ? target + basename(source) : target);
    cpSync(source, destination, { recursive: true, verbatimSymlinks: true });
  }
}

const nodes = new Map<string, string>();

/** The base image's major version of Node, from the npm package that holds its official binary. */
async function nodeOf(image: string) {
  const [, major] = /^node:(\d+)-slim$/.exec(image) ?? assert.fail(`Cannot stand in for ${image}`);
  if (!nodes.has(major)) {
    const folder = tempFolder({ 'package.json': '{}' });
    const name = `node-${process.platform}-${process.arch}`;
    await run(['npm', 'install', '--ignore-scripts', '--no-audit', `${name}@${major}`], { cwd: folder });
    await run(['chmod', 'a+rx', folder]);
    nodes.set(major, join(folder, 'node_modules', name, 'bin/node'));
  }
  return nodes.get(major);
}
