// A temporary project to run the `reclosure` command in.
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import vm from 'node:vm';
import {inProject} from '../../scripts/support/paths.ts';

export const CLI = inProject('dist/cli/main.js');

/** Runs a program to its end. */
export async function run(command, args, options) {
  const child = spawn(command, args, {stdio: ['ignore', 'pipe', 'pipe'], ...options});
  const exited = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [status, stdout, stderr] = await Promise.all([
    exited,
    text(child.stdout),
    text(child.stderr),
  ]);
  return {status, stdout, stderr};
}

/** Runs scripts in a new realm, and gives its global object. What they log is in its `logged`. */
export function evaluate(...scripts) {
  const logged = [];
  const realm = vm.createContext({
    logged,
    console: {log: (...values) => logged.push(values.join(' '))},
  });
  for (const script of scripts) vm.runInContext(script, realm);
  return realm;
}

/** Waits for `condition` to hold, for as long as a spec may take. */
export async function until(condition) {
  const deadline = Date.now() + jasmine.DEFAULT_TIMEOUT_INTERVAL;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Never held: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

const cleanUps = [];
process.on('exit', () => cleanUps.reverse().forEach((cleanUp) => cleanUp()));

export class Workspace {
  /** `files` has contents by path. The folder's name has a space and an accent, as real ones do. */
  constructor(files = {}, prefix = 'reclosure café ') {
    this.folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), prefix)));
    cleanUps.push(() => fs.rmSync(this.folder, {recursive: true, force: true}));
    this.write(files);
  }

  path(file) {
    return path.join(this.folder, file);
  }

  write(files) {
    for (const [file, contents] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), {recursive: true});
      fs.writeFileSync(this.path(file), contents);
    }
  }

  read(file) {
    return fs.existsSync(this.path(file)) ? fs.readFileSync(this.path(file), 'utf8') : undefined;
  }

  run(command, ...args) {
    return run(command, args, {cwd: this.folder});
  }

  /** Runs the command. `line` is split at spaces, and `more` is not. */
  reclosure(line, ...more) {
    return this.run(process.execPath, CLI, ...line.split(' '), ...more);
  }

  /** Like `reclosure`, but a failure is thrown. */
  async succeed(line, ...more) {
    const result = await this.reclosure(line, ...more);
    if (result.status !== 0)
      throw new Error(`reclosure ${line} failed:\n${result.stdout}${result.stderr}`);
    return result;
  }

  /** Starts a command that keeps running. Its `output` grows. */
  start(line) {
    const child = spawn(process.execPath, [CLI, ...line.split(' ')], {cwd: this.folder});
    const running = {output: '', stop: () => child.kill()};
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (running.output += data));
    cleanUps.push(running.stop);
    return running;
  }

  /** Starts `serve` on a free port, and gives the process with its `origin`. */
  async serve(flags) {
    const server = this.start(`serve --port 0 ${flags}`);
    await until(() => server.output.includes('Serving at'));
    return Object.assign(server, {origin: /http:\/\/[\d.:]+/.exec(server.output)[0]});
  }
}
