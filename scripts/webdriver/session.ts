/** What the suite needs of a browser that Playwright cannot drive. */
import type {ChildProcess} from 'node:child_process';
import {once} from 'node:events';

/** One device's actions, as classic WebDriver and WebDriver BiDi both write them. */
export interface Actions {
  type: 'key' | 'pointer' | 'wheel';
  id: string;
  parameters?: {pointerType: string};
  actions: object[];
}

export interface Session {
  version: string;
  /** The kinds of pointer that the driver can imitate. */
  pointers: readonly string[];
  /** Shows `url` in a new tab, with no cookie, and no key or button held. */
  visit(url: string): Promise<void>;
  perform(actions: Actions): Promise<unknown>;
  close(): Promise<void>;
}

/** As Chromium's pages have them. */
export const VIEWPORT = {width: 1280, height: 720};
export const ENVIRONMENT = {...process.env, TZ: 'UTC', LANG: 'en_US.UTF-8'};

/** Ends a process that was started `detached`, with those that it has started. */
export async function endGroup(leader: ChildProcess): Promise<void> {
  if (leader.exitCode !== null || leader.signalCode) return;
  process.kill(-leader.pid!);
  await once(leader, 'exit');
}
