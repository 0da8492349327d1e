/** @fileoverview The report as people see it in a test page. */

import {createElement} from '../dom/dom.js';
import {setAnchorHref} from '../dom/safe.js';
import {TagName} from '../dom/tagname.js';

const VERDICT_OF_TEST = /\S+\s+(test.*)\s+: (FAILED|ERROR|PASSED)/;

function addLink(parent: Element, text: string, style: string): HTMLAnchorElement {
  const link = createElement(TagName.A);
  link.textContent = text;
  link.style.cssText = style;
  parent.appendChild(link);
  return link;
}

/** This page's address, with only the test `name` to run. */
function addressOfTest(name: string): string {
  const address = new URL(location.href);
  address.searchParams.set('runTests', name.replace(/,/g, '%2C'));
  return address.href;
}

/** The colours of the text, and of the heading's background. */
function coloursOf(line: string): string[] {
  if (/PASSED/.test(line)) return ['darkgreen', '#efe'];
  if (/SKIPPED/.test(line)) return ['slategray', '#eee'];
  return /FAILED|ERROR|NO TESTS RUN/.test(line) ? ['darkred', '#fee'] : ['#333', '#eee'];
}

/** A line of `goog.testing.stacktrace` is escaped as HTML. */
const textOfFrame = (line: string): string =>
  line
    .replace(/&lt;/g, '<')
    .replace(/&gt;/g, '>')
    .replace(/&quot;/g, '"')
    .replace(/&amp;/g, '&');

/** The element with that id, which is added to the body if the page has none. */
export function logElement(id: string): Element {
  const found = document.getElementById(id);
  if (found) return found;
  const made = document.createElement('div');
  made.id = id;
  made.setAttribute('dir', 'ltr');
  document.body.appendChild(made);
  return made;
}

export function showReport(parent: Element, report: string): void {
  report.split('\n').forEach((line, at) => {
    const [ink, paper] = coloursOf(line);
    const row = document.createElement('div');
    row.textContent = line.startsWith('> ') ? textOfFrame(line) : line || '\n';
    row.style.cssText =
      `color:${ink};font:${at < 2 ? 'bold' : 'normal'} 100% monospace;white-space:pre-wrap;overflow-wrap:break-word;` +
      (at ? '' : `padding:20px;margin-bottom:10px;border:3px solid;background:${paper}`);
    const name = VERDICT_OF_TEST.exec(line)?.[1];
    if (name) {
      row.appendChild(document.createTextNode(' '));
      const link = addLink(row, '(run individually)', 'font-size:0.8em;color:#666');
      setAnchorHref(link, addressOfTest(name));
    }
    parent.appendChild(row);
  });
}

export function offerRerun(parent: Element, rerun: () => void): void {
  const style = 'display:inline-block;font-size:small;margin-bottom:16px';
  const link = addLink(parent, 'Run again without reloading', style);
  setAnchorHref(link, '');
  link.addEventListener('click', (event) => {
    event.preventDefault();
    rerun();
  });
}
