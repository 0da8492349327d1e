/** Holds the suite to "every public member has a spec", by V8's own record of the functions that ran. */
import type {CDPSession} from 'playwright-core';
import {PROVIDERS} from '../support/namespaces.js';

/** Interfaces and abstract methods have nothing to run. */
const EMPTY_FUNCTION = /^function[^{]*\{\}$/;

function namespaceOf(name: string): string {
  return PROVIDERS.has(name) || !name.includes('.')
    ? name
    : namespaceOf(name.slice(0, name.lastIndexOf('.')));
}

/** The functions that have run, in any page. They are known by their text. */
export class CallRecord {
  private readonly called = new Set<string>();

  /** Records a page's calls. `stop` takes the text of the scripts that count, by URL. */
  async start(devtools: CDPSession): Promise<{stop(sources: Map<string, string>): Promise<void>}> {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.startPreciseCoverage', {callCount: true, detailed: false});
    return {
      stop: async (sources) => {
        const {result} = await devtools.send('Profiler.takePreciseCoverage');
        await devtools.send('Profiler.stopPreciseCoverage');
        for (const {url, functions} of result) {
          const source = sources.get(url);
          for (const [whole] of functions.map(({ranges}) => ranges)) {
            if (whole.count && source)
              this.called.add(source.slice(whole.startOffset, whole.endOffset));
          }
        }
      },
    };
  }

  /** The names of those `functions` of the namespaces `subject` that have not run. */
  lacking(functions: Array<[name: string, text: string]>, subject: string[]): string[] {
    const namespaces = new Set(subject);
    return functions
      .filter(
        ([name, text]) =>
          namespaces.has(namespaceOf(name)) &&
          !this.called.has(text) &&
          !EMPTY_FUNCTION.test(text) &&
          !text.includes('[native code]'),
      )
      .map(([name]) => name);
  }
}
