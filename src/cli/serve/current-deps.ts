import fs from 'node:fs';
import path from 'node:path';
import {errorAt, formatProblem} from '../errors.js';
import {expand} from '../files/find.js';
import {encodePath, isInsideAny} from '../files/paths.js';
import {listingFor, printListing} from '../project/deps-file.js';
import {GOOG} from '../project/library.js';
import type {Project} from '../project/project.js';
import {isDepsFile, type Unit} from '../project/unit.js';
import type {Site} from './site.js';

/** The deps.js for the project as it is on disk now, and what is wrong with it. */
export function currentDeps(
  project: Project,
  site: Site,
): {script: string; problems: string; depsFiles: Set<string>} {
  project.refresh();
  const {graph, problems} = project.read();
  const ordering = graph.order(graph.project);
  graph.announceFallback(ordering.units);
  const isGiven = isInsideAny(project.options.files.flatMap(expand));
  const pathOf = ({file, origin}: Unit) => {
    const urlPath = site.pathOf(file, origin === 'fallback' || isGiven(file));
    if (!urlPath)
      problems.push(
        errorAt(
          {file, line: 1, column: 1},
          'outside-roots',
          'this file is outside the roots, and is not served. Add a --root for it.',
        ),
      );
    return `../..${encodePath(urlPath ?? '/')}`;
  };
  const units = ordering.units.filter((unit) => unit.origin !== 'library' && !isDepsFile(unit));
  const lines = units.map((unit) => printListing(listingFor(unit, graph, pathOf)));
  return {
    // One base path, whichever path the page took to base.js.
    script: `goog.basePath = location.origin + '/closure/goog/';\n${fs.readFileSync(path.join(GOOG, 'deps.js'), 'utf8')}${lines.join('')}`,
    problems: [
      ...new Set([...problems, ...graph.duplicates, ...ordering.problems].map(formatProblem)),
    ].join('\n'),
    depsFiles: new Set(graph.project.filter(isDepsFile).map(({file}) => file)),
  };
}
