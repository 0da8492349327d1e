/** Holds the suite to "every public member has a spec", by V8's own record of the functions that ran. */
import type {Page} from 'playwright-core';
import {PROVIDERS} from '../support/namespaces.js';

/** Interfaces and abstract methods have nothing to run. */
const EMPTY_FUNCTION = /^function[^{]*\{\}$/;

function namespaceOf(name: string): string {
  return PROVIDERS.has(name) || !name.includes('.')
    ? name
    : namespaceOf(name.slice(0, name.lastIndexOf('.')));
}

/** The public functions of `subject` that have not run in `page` since its coverage was started. */
export async function membersNeverCalled(page: Page, subject: string[]): Promise<string[]> {
  const called = new Set<string>();
  for (const {source, functions} of await page.coverage.stopJSCoverage()) {
    for (const [whole] of functions.map(({ranges}) => ranges)) {
      if (whole.count && source) called.add(source.slice(whole.startOffset, whole.endOffset));
    }
  }
  const functions: Array<[string, string]> = await page.evaluate('listPublicFunctions()');
  return functions
    .filter(
      ([name, text]) =>
        subject.includes(namespaceOf(name)) &&
        !called.has(text) &&
        !EMPTY_FUNCTION.test(text) &&
        !text.includes('[native code]'),
    )
    .map(([name]) => name);
}
