import path from 'node:path';
import {watch, type FSWatcher} from 'chokidar';
import {note} from '../errors.js';
import {withoutGlob} from './find.js';

/** Lets the events of one save arrive together. */
const GATHER_MS = 10;
/** chokidar drops a file's events for 50 ms after one, so a file that was caught half-written needs a second look. */
const SECOND_LOOK_MS = 120;

export interface Changes {
  files: Set<string>;
  /** Whether files came or went. */
  isStructural: boolean;
  isSecondLook: boolean;
}

/** Reports changes under `paths`, which may be globs, outside node_modules and dot folders. Resolves once it is watching. */
export function watchFiles(
  paths: string[],
  onChange: (changes: Changes) => void,
): Promise<FSWatcher> {
  const roots = paths.map(withoutGlob);
  const ignored = (file: string) =>
    /^(\.|node_modules$)/.test(path.basename(file)) && !roots.includes(path.resolve(file));
  const watcher = watch(roots, {ignored, ignoreInitial: true, atomic: false});
  let gathering: Changes | undefined;
  watcher.on('all', (event, file) => {
    if (!gathering) {
      const changes = (gathering = {
        files: new Set<string>(),
        isStructural: false,
        isSecondLook: false,
      });
      setTimeout(() => {
        gathering = undefined;
        onChange(changes);
        setTimeout(onChange, SECOND_LOOK_MS, {
          files: changes.files,
          isStructural: false,
          isSecondLook: true,
        });
      }, GATHER_MS);
    }
    gathering.files.add(path.resolve(file));
    gathering.isStructural ||= event !== 'change';
  });
  watcher.on('error', (error) => note(`warning: ${(error as Error).message}`));
  return new Promise((resolve) => watcher.once('ready', () => resolve(watcher)));
}
