import {Inspector} from '../check/inspect.js';
import {formatProblem, type Problem} from '../errors.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {writeOutput} from '../files/write.js';
import {BUNDLE_MARK, Project, type ProjectOptions} from '../project/project.js';
import {isDepsFile, type Unit} from '../project/unit.js';

export interface CheckOptions extends ProjectOptions {
  json?: boolean;
}

interface Report {
  /** Whether there is no error. */
  ok: boolean;
  files: number;
  problems: Problem[];
  /** The library namespaces that the project uses: those that we have, and those that need the original. */
  namespaces: {ours: string[]; original: string[]};
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function printReport({ok, files, problems, namespaces: {ours, original}}: Report): string {
  const errors = problems.filter(({severity}) => severity === 'error').length;
  const verdict = original.length
    ? 'can switch, with the original installed beside Reclosure'
    : 'can switch';
  return [
    ...problems.map(formatProblem),
    `From Reclosure: ${ours.join(', ') || 'nothing'}`,
    `From the original: ${original.join(', ') || 'nothing'}`,
    `${count(files, 'file')}, ${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.${ok ? ` This project ${verdict}.` : ''}\n`,
  ].join('\n');
}

export function check(options: CheckOptions): void {
  const {graph, problems} = new Project(options).read();
  const unreadable = new Set(problems.map(({file}) => file));
  // An earlier bundle, or a deps file, is not source.
  const isSource = (unit: Unit) =>
    !unreadable.has(unit.file) && !isDepsFile(unit) && !readText(unit.file).startsWith(BUNDLE_MARK);
  const units = graph.project.filter(isSource);

  const typeProblems: Problem[] = [];
  for (const reference of units.flatMap(({typeRequires}) => typeRequires))
    graph.follow(reference, typeProblems);
  const ordering = graph.order(graph.project);
  graph.announceFallback(ordering.units);
  const inspector = new Inspector(graph, units);
  const sources = new Set(units);
  const all = [
    ...problems,
    ...graph.duplicates,
    ...ordering.problems,
    ...typeProblems,
    ...ordering.units.flatMap((unit) =>
      sources.has(unit) && !unit.isExterns ? inspector.inspect(unit) : [],
    ),
  ];
  all.sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );

  const used = [
    ...new Set([
      ...inspector.used,
      ...units.flatMap(({requires}) => requires.map(({name}) => name)),
    ]),
  ].sort();
  const originOf = (name: string) => graph.providerOf(name)?.origin;
  const report: Report = {
    ok: all.every(({severity}) => severity !== 'error'),
    files: graph.project.length,
    problems: all,
    namespaces: {
      ours: used.filter((name) => originOf(name) === 'library'),
      original: used.filter((name) => originOf(name) === 'fallback'),
    },
  };
  const json = () =>
    JSON.stringify(
      {...report, problems: all.map((problem) => ({...problem, file: display(problem.file)}))},
      null,
      2,
    );
  writeOutput(options.output_file, options.json ? `${json()}\n` : printReport(report));
  if (!report.ok) process.exitCode = 1;
}
