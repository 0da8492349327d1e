import os from 'node:os';

export type Task = () => Promise<void>;

/** One more than the cores, since a task spends part of its time waiting. Each may hold a page, hence the limit. */
const WORKERS = Math.min(os.availableParallelism() + 1, 8);

/** Starts `tasks` in order, a few at a time. */
export async function runPooled(tasks: readonly Task[]): Promise<void> {
  const waiting = tasks.values();
  const work = async () => {
    for (const task of waiting) await task();
  };
  await Promise.all(Array.from({length: WORKERS}, work));
}
