import path from 'node:path';
import {UserError} from '../errors.js';
import {findScripts} from '../files/find.js';
import type {Graph} from './graph.js';
import type {ProjectOptions} from './project.js';
import type {Unit} from './unit.js';

export interface EntryOptions extends ProjectOptions {
  namespace: string[];
  input: string[];
}

/** The options for a Project that also holds the `--input` files. */
export const withInputs = <T extends EntryOptions>(options: T): T => ({
  ...options,
  files: [...options.files, ...options.input],
});

/** Where the program starts: the inputs and then the namespaces, or with neither, the file arguments. */
export function entriesOf(
  graph: Graph,
  {namespace, input, files, exclude}: EntryOptions,
  isOptional = false,
): Unit[] {
  const paths = input.length || namespace.length || isOptional ? input : files;
  const entries = [
    ...paths
      .flatMap((given) => findScripts([given], exclude))
      .map((file) => graph.unitAt(path.resolve(file))!),
    ...namespace.map((name) => graph.entryFor(name.replace(/^goog:/, ''), '--namespace')),
  ];
  if (!entries.length && !isOptional)
    throw new UserError('Say where the program starts, with --namespace, --input or a file.');
  return entries.filter(({isBase}) => !isBase);
}
