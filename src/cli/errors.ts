import {display} from './files/paths.js';

/** A mistake in what the user gave. The command prints its message with no stack trace, and exits with 1. */
export class UserError extends Error {}

export interface Place {
  file: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

/** Something wrong, or doubtful, at a place in the user's files. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  /** A stable name for the kind of problem. */
  code: string;
  message: string;
}

export const errorAt = ({file, line, column}: Place, code: string, message: string): Problem => ({
  file,
  line,
  column,
  severity: 'error',
  code,
  message,
});

export const warningAt = (place: Place, code: string, message: string): Problem => ({
  ...errorAt(place, code, message),
  severity: 'warning',
});

export const formatProblem = ({file, line, column, severity, message}: Problem): string =>
  `${display(file)}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;

/** A UserError whose problems can also be reported one by one. */
export class ProblemsError extends UserError {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const shown = problems.slice(0, 50).map(formatProblem);
    super(
      [...shown, ...(problems.length > 50 ? [`… and ${problems.length - 50} more.`] : [])].join(
        '\n',
      ),
    );
    this.problems = problems;
  }
}

export function refuseProblems(problems: Problem[]): void {
  if (problems.length) throw new ProblemsError(problems);
}

/** Tells the user something that is not the command's output. */
export const note = (message: string): void => console.error(message);
