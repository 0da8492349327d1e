/** Finds the test files, and what each must load. */
import {refuseProblems, UserError, type Problem} from '../errors.js';
import {findScripts, isFile} from '../files/find.js';
import {display} from '../files/paths.js';
import type {Graph} from '../project/graph.js';
import type {Project} from '../project/project.js';
import type {Unit} from '../project/unit.js';

export interface TestFile {
  file: string;
  /** Its `_test.html`, which is a whole page that loads what it needs. */
  page?: string;
  /** Its `_test_dom.html`, which goes into the body of the page that we make. */
  fixture?: string;
  /** The pattern for the names of the tests to run; empty for all. */
  pattern: string;
}

const TEST_FILE = /_test\.m?js$/;

function checkedPattern(filter: string): RegExp {
  try {
    return new RegExp(filter);
  } catch (error) {
    throw new UserError(`--filter ${filter}: ${(error as Error).message}`);
  }
}

/** The test files among `given`, or with none given, under the roots. */
export function findTests(project: Project, given: string[], filter = ''): TestFile[] {
  const {root, exclude} = project.options;
  const pattern = checkedPattern(filter);
  const copies = project.libraryCopies().filter((folder) => /[\\/]goog$/.test(folder));
  const scripts = given.length
    ? findScripts(given, exclude)
    : findScripts(root, [...exclude, ...copies]);
  const files = scripts.filter((file) => TEST_FILE.test(file));
  if (!files.length)
    throw new UserError(
      `There is no *_test.js file in ${(given.length ? given : root).join(', ')}.`,
    );
  return files.map((file) => {
    const beside = (suffix: string) => [file.replace(TEST_FILE, suffix)].find(isFile);
    return {
      file,
      page: beside('_test.html'),
      fixture: beside('_test_dom.html'),
      pattern: pattern.test(display(file)) ? '' : filter,
    };
  });
}

/** The framework, then what `file` requires, then `file`. Only the problems that bear on those are thrown. */
export function unitsFor(file: string, graph: Graph, readProblems: Problem[]): Unit[] {
  const framework = graph.entryFor('goog.testing.jsunit', 'test');
  const {units, problems} = graph.order([framework, graph.unitAt(file)!]);
  const files = new Set(units.map((unit) => unit.file));
  const provided = new Set(units.flatMap(({provides}) => provides.map(({name}) => name)));
  refuseProblems([
    // A file that cannot be read provides nothing, and so may be why a namespace is unknown.
    ...readProblems.filter((problem) => problems.length || files.has(problem.file)),
    ...graph.duplicates.filter(({message}) => provided.has(message.split("'")[1])),
    ...problems,
  ]);
  graph.announceFallback(units);
  return units;
}
