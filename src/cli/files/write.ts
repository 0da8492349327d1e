import fs from 'node:fs';
import path from 'node:path';
import {UserError} from '../errors.js';
import {isFile} from './find.js';
import {deferInterrupts} from './interrupt.js';
import {display} from './paths.js';

/** Texts by the path to write each to. */
export type Outputs = Map<string, string>;

/** Runs one step of writing `file`. A failure then names that file, and not a temporary one. */
function writing(file: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    const cause = (error as Error).message.replace(/^E[A-Z]+: ([^,]*),.*/s, '$1');
    throw new UserError(`Cannot write ${display(file)}: ${cause}.`);
  }
}

/** Gives `file` the owner and mode of the one that it replaces, as far as we are allowed to. */
function copyAccess({uid, gid, mode}: fs.Stats, file: string): void {
  const steps = [
    () => fs.chownSync(file, -1, gid),
    () => fs.chmodSync(file, mode),
    () => fs.chownSync(file, uid, -1),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and some file systems have no modes.
    }
  }
}

/** Writes all of `outputs` or none: they are renamed into place only once each has been written in full. */
export function writeAll(outputs: Outputs): void {
  const files = new Map<string, fs.Stats | undefined>();
  const streams: string[] = [];
  for (const file of outputs.keys()) {
    writing(file, () => {
      const existing = fs.statSync(file, {throwIfNoEntry: false});
      if (existing?.isDirectory()) throw new Error('it is a folder');
      if (existing && !existing.isFile()) streams.push(file);
      else files.set(file, existing);
    });
  }
  // A device or a pipe, such as /dev/stdout, must not be replaced. It may block, so Ctrl-C has to work.
  for (const file of streams) writing(file, () => fs.writeFileSync(file, outputs.get(file)!));

  const staged = new Map<string, string>();
  function stage(file: string, existing: fs.Stats | undefined): void {
    const target = existing ? fs.realpathSync(file) : path.resolve(file);
    fs.mkdirSync(path.dirname(target), {recursive: true});
    const temporary = path.join(
      path.dirname(target),
      `.reclosure-${process.pid}-${staged.size}.tmp`,
    );
    staged.set(temporary, target);
    fs.writeFileSync(temporary, outputs.get(file)!, {mode: existing?.mode});
    if (existing) copyAccess(existing, temporary);
  }
  const allowInterrupts = deferInterrupts();
  try {
    for (const [file, existing] of files) writing(file, () => stage(file, existing));
    for (const [temporary, target] of staged)
      writing(target, () => fs.renameSync(temporary, target));
  } finally {
    for (const temporary of staged.keys()) fs.rmSync(temporary, {force: true});
    allowInterrupts();
  }
}

/** Refuses `outputs` if one of them is also among `inputs`, under any name. */
export function protectInputs(inputs: Iterable<string>, outputs: Iterable<string>): void {
  const realPaths = (files: Iterable<string>) =>
    [...files].filter(fs.existsSync).map((file) => fs.realpathSync.native(file));
  const replaced = new Set(realPaths([...outputs].filter(isFile)));
  const input = replaced.size ? realPaths(inputs).find((file) => replaced.has(file)) : undefined;
  if (input) throw new UserError(`Cannot write ${display(input)}: it is also an input.`);
}

/** Writes to `file`, or else to standard output. */
export function writeOutput(file: string | undefined, text: string): void {
  if (file) writeAll(new Map([[file, text]]));
  else process.stdout.write(text);
}
