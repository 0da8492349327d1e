/** Keeps Ctrl-C from leaving temporary files behind. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Until the returned function is called, a signal waits for the running code to yield, runs
 * `cleanUp`, and only then ends the process.
 */
export function deferInterrupts(cleanUp?: () => void): () => void {
  const stopListening = () => SIGNALS.forEach((signal) => process.off(signal, onSignal));
  function onSignal(signal: NodeJS.Signals): void {
    cleanUp?.();
    stopListening();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  // A signal that has already come is delivered within one whole turn of the event loop.
  return () => void setImmediate(() => setImmediate(stopListening));
}

/** Calls `use` with the path of a file that holds `text` until that settles. */
export async function withTemporaryFile<T>(
  name: string,
  text: string,
  use: (file: string) => Promise<T>,
): Promise<T> {
  let folder: string | undefined;
  const remove = () => folder && fs.rmSync(folder, {recursive: true, force: true});
  const allowInterrupts = deferInterrupts(remove);
  try {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'reclosure-'));
    fs.writeFileSync(path.join(folder, name), text);
    return await use(path.join(folder, name));
  } finally {
    remove();
    allowInterrupts();
  }
}
