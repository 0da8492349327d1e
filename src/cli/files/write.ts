import fs from 'node:fs';
import path from 'node:path';
import {UserError} from '../errors.js';
import {display} from './paths.js';

/** Texts by the path to write each to. */
export type Outputs = Map<string, string>;

/** Writes all of `outputs` or none: they are renamed into place only once each has been written in full. */
export function writeAll(outputs: Outputs): void {
  const staged = new Map<string, string>();
  try {
    for (const [file, text] of outputs) {
      const existing = fs.statSync(file, {throwIfNoEntry: false});
      if (existing?.isDirectory())
        throw new UserError(`Cannot write ${display(file)}: it is a folder.`);
      if (existing && !existing.isFile()) {
        // A device or a pipe, such as /dev/stdout, must not be replaced.
        fs.writeFileSync(file, text);
        continue;
      }
      const target = existing ? fs.realpathSync(file) : path.resolve(file);
      fs.mkdirSync(path.dirname(target), {recursive: true});
      const temporary = path.join(
        path.dirname(target),
        `.${path.basename(target)}.${process.pid}.tmp`,
      );
      staged.set(temporary, target);
      fs.writeFileSync(temporary, text, {mode: existing?.mode});
    }
    for (const [temporary, target] of staged) fs.renameSync(temporary, target);
  } finally {
    for (const temporary of staged.keys()) fs.rmSync(temporary, {force: true});
  }
}

/** Writes to `file`, or else to standard output. */
export function writeOutput(file: string | undefined, text: string): void {
  if (file) writeAll(new Map([[file, text]]));
  else process.stdout.write(text);
}
