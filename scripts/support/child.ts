import {spawn} from 'node:child_process';
import type {Readable} from 'node:stream';
import {text} from 'node:stream/consumers';
import {ROOT} from './paths.js';

/** Runs Node, and gives the JSON that it writes to file descriptor 3, which leaves it free to print. */
export async function resultOfNode<T>(
  args: string[],
  {input, timeout}: {input?: string; timeout?: number} = {},
): Promise<T> {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    stdio: ['pipe', 'inherit', 'inherit', 'pipe'],
    timeout,
  });
  // A child that dies before it has read its input is reported below.
  child.stdin!.on('error', () => {}).end(input);
  const result = await text(child.stdio[3] as Readable);
  if (!result) throw new Error(`The process ${child.killed ? 'ran out of time' : 'ended early'}.`);
  return JSON.parse(result) as T;
}
