/** Finds the part of the library that an example needs. */
import fs from 'node:fs';
import {globSync} from 'tinyglobby';
import {inProject} from './project.js';
import {providedBy, withImports, type Sources} from './sources.js';

/** base.js, the sources of the namespaces that the scripts in `folder` require, and all that those import. */
export function requiredIn(folder: string, sources: Sources): Sources {
  const scripts = globSync('**/*.js', {cwd: inProject(folder), absolute: true})
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('\n');
  const isRequired = (name: string) => scripts.includes(`goog.require('${name}')`);
  const needed = new Set<string>();
  for (const source of sources.values())
    if (source.isBase || providedBy(source).some(isRequired))
      withImports(sources, source.path, needed);
  return new Map([...sources].filter(([path]) => needed.has(path)));
}
