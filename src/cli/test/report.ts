/** What people and CI servers read of a run. */
import {display} from '../files/paths.js';
import {countOf, resultsOf, type Failure, type Outcome} from './outcome.js';

const MAX_FRAMES = 5;

const indent = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '  ');

function placesOf(outcome: Outcome, {stack}: Failure): string[] {
  const places = outcome.placesIn(stack).slice(0, MAX_FRAMES);
  return places.map(({file, line, column}) => `${display(file)}:${line}:${column}`);
}

/** The line for a file that has ended. */
export function progressLine(outcome: Outcome): string {
  const {passed, failed} = countOf(resultsOf(outcome));
  return `${failed ? 'FAIL' : 'ok  '} ${display(outcome.file)} (${failed ? `${failed} failed` : `${passed} passed`})`;
}

function failuresOf(outcome: Outcome): string[] {
  const failures = resultsOf(outcome).flatMap(({name, failures: own}) =>
    own.map((failure) => {
      const [place = display(outcome.file), ...callers] = placesOf(outcome, failure);
      const details = [failure.message, ...callers.map((caller) => `from ${caller}`)];
      return `${place}: ${name}\n${indent(details.join('\n'))}`;
    }),
  );
  const hasOutput = failures.length && outcome.output;
  return hasOutput
    ? [...failures, `${display(outcome.file)} wrote:\n${indent(outcome.output!)}`]
    : failures;
}

/** Each failure, and then the counts. */
export function summary(outcomes: Outcome[]): string {
  const {passed, failed, skipped} = countOf(outcomes.flatMap(resultsOf));
  const counts = `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
  return ['', ...outcomes.flatMap(failuresOf).map((failure) => `${failure}\n`), counts].join('\n');
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
const escapeXml = (text: string): string =>
  text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function element(name: string, attributes: Record<string, string | number>, body = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${pairs.join('')}${body ? `>${body}</${name}>` : '/>'}\n`;
}

function countsOf(outcomes: Outcome[]): Record<string, number> {
  const results = outcomes.flatMap(resultsOf);
  const {failed, skipped} = countOf(results);
  return {tests: results.length, failures: failed, skipped};
}

function junitSuite(outcome: Outcome): string {
  const file = display(outcome.file);
  const cases = resultsOf(outcome).map(({name, milliseconds, isSkipped, failures}) => {
    const inner = failures.map((failure) => {
      const text = [failure.message, ...placesOf(outcome, failure).map((place) => `at ${place}`)];
      return element(
        'failure',
        {message: failure.message.split('\n')[0]},
        escapeXml(text.join('\n')),
      );
    });
    const time = (milliseconds / 1000).toFixed(3);
    return element(
      'testcase',
      {classname: file, name, file, time},
      isSkipped ? '<skipped/>' : inner.join(''),
    );
  });
  const output = outcome.output ? element('system-out', {}, escapeXml(outcome.output)) : '';
  return element('testsuite', {name: file, ...countsOf([outcome])}, `\n${cases.join('')}${output}`);
}

export function junitReport(outcomes: Outcome[]): string {
  const suites = element(
    'testsuites',
    countsOf(outcomes),
    `\n${outcomes.map(junitSuite).join('')}`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${suites}`;
}
