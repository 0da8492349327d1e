/** Orders a file's statements. A function that is assigned to its name is not hoisted, as its declaration was. */
import {reachable} from '../graph.js';
import type {Binding, Statement} from '../passes/part.js';

/** `ownerOf` gives the declaration that a published one is a member of, which must come before it. */
export function inRunningOrder(
  statements: Statement[],
  ownerOf: (binding: Binding) => Binding | undefined,
): Statement[] {
  const about = new Map<Binding | undefined, Statement[]>();
  for (const statement of statements)
    about.set(statement.subject, [...(about.get(statement.subject) ?? []), statement]);
  const declarationOf = (binding: Binding | undefined) =>
    (about.get(binding) ?? []).filter(({declares}) => declares);
  const usedBy = ({references}: Statement, ...times: string[]) =>
    references.filter(({at}) => times.includes(at)).map(({binding}) => binding);
  const mayReach = (binding: Binding) =>
    (about.get(binding) ?? []).flatMap((statement) => usedBy(statement, 'load', 'call'));

  return reachable(statements, (statement) => {
    const needed = statement.runsCode
      ? reachable(usedBy(statement, 'load', 'call'), mayReach)
      : usedBy(statement, 'load');
    const owner = statement.declares && ownerOf(statement.subject!);
    return [
      ...(owner ? declarationOf(owner) : []),
      ...needed.flatMap(declarationOf).filter(({declares}) => declares === 'function'),
    ];
  });
}
