import fs from 'node:fs';
import path from 'node:path';
import {UserError} from '../errors.js';
import {isFile} from './find.js';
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

/** Writes all of `outputs` or none: they are renamed into place only once each has been written in full. */
export function writeAll(outputs: Outputs): void {
  const staged = new Map<string, string>();
  function stage(file: string, text: string): void {
    const existing = fs.statSync(file, {throwIfNoEntry: false});
    if (existing?.isDirectory()) throw new Error('it is a folder');
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return fs.writeFileSync(file, text);
    const target = existing ? fs.realpathSync(file) : path.resolve(file);
    fs.mkdirSync(path.dirname(target), {recursive: true});
    const temporary = path.join(
      path.dirname(target),
      `.reclosure-${process.pid}-${staged.size}.tmp`,
    );
    staged.set(temporary, target);
    fs.writeFileSync(temporary, text, {mode: existing?.mode});
  }
  try {
    for (const [file, text] of outputs) writing(file, () => stage(file, text));
    for (const [temporary, target] of staged)
      writing(target, () => fs.renameSync(temporary, target));
  } finally {
    for (const temporary of staged.keys()) fs.rmSync(temporary, {force: true});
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
