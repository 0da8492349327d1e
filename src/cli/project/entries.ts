import {UserError} from '../errors.js';
import {findScripts, isFile} from '../files/find.js';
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
  {namespace, input, files, exclude, output_file: output}: EntryOptions,
  isOptional = false,
): Unit[] {
  const paths = input.length || namespace.length || isOptional ? input : files;
  // A folder or a glob may also hold what the last run wrote.
  const scriptsAt = (given: string) =>
    findScripts([given], output && !isFile(given) ? [...exclude, output] : exclude);
  const entries = [
    ...paths
      .flatMap(scriptsAt)
      .map((file) => graph.unitAt(file)!)
      .filter(({isExterns}) => !isExterns),
    ...namespace.map((name) => graph.entryFor(name.replace(/^goog:/, ''), '--namespace')),
  ];
  if (!entries.length && !isOptional)
    throw new UserError('Say where the program starts, with --namespace, --input or a file.');
  return entries.filter(({isBase}) => !isBase);
}
