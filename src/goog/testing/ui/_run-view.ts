/** @fileoverview What the page shows of a run of many test pages. */

import {getCssName} from '../../../base/base.js';
import type {DomHelper} from '../../dom/dom.js';

/** The panels, in order. */
export enum Panel {
  LOG,
  REPORT,
  STATS,
}

/** A bar of progress, two buttons, and three panels with a tab for each. */
export class RunView {
  readonly startButton: HTMLButtonElement;
  readonly stopButton: HTMLButtonElement;
  readonly panels: HTMLElement[];
  private readonly dom: DomHelper;
  private readonly progress: HTMLElement;
  private readonly tabs: HTMLElement[];

  constructor(root: Element, dom: DomHelper) {
    this.dom = dom;
    const add = (className: string, ...children: (string | Element)[]): HTMLElement =>
      root.appendChild(dom.createDom('DIV', className, children)) as HTMLElement;
    this.startButton = dom.createDom('BUTTON', null, 'Start') as HTMLButtonElement;
    this.stopButton = dom.createDom('BUTTON', {'disabled': true}, 'Stop') as HTMLButtonElement;
    root.className = getCssName('goog-testrunner');
    this.progress = add(getCssName('goog-testrunner-progress'));
    add(getCssName('goog-testrunner-buttons'), this.startButton, this.stopButton);
    this.panels = [
      add(getCssName('goog-testrunner-log')),
      add(getCssName('goog-testrunner-report')),
      add(getCssName('goog-testrunner-stats')),
    ];
    this.tabs = [
      add(getCssName('goog-testrunner-logtab'), 'Log'),
      add(getCssName('goog-testrunner-reporttab'), 'Report'),
      add(getCssName('goog-testrunner-statstab'), 'Stats'),
    ];
    this.tabs.forEach((tab, panel) => {
      tab.setAttribute('role', 'button');
      tab.tabIndex = 0;
      tab.onclick = () => this.show(panel);
      tab.onkeydown = (event: Event | null) => {
        const {key} = event as KeyboardEvent;
        if (key == 'Enter' || key == ' ') this.show(panel);
      };
    });
    this.show(Panel.LOG);
  }

  /** Takes a `Panel`, or the index of its tab. */
  show(shown: number): void {
    this.tabs.forEach((tab, panel) => {
      tab.classList.toggle(getCssName('goog-testrunner-activetab'), panel == shown);
      tab.setAttribute('aria-pressed', String(panel == shown));
      this.panels[panel].style.display = panel == shown ? '' : 'none';
    });
  }

  setRunning(isRunning: boolean): void {
    this.startButton.disabled = isRunning;
    this.stopButton.disabled = !isRunning;
    this.show(isRunning ? Panel.LOG : Panel.REPORT);
  }

  /** Empties the panels, and gives the bar a cell for each page. */
  reset(files: string[]): void {
    const dom = this.dom;
    [this.progress, ...this.panels].forEach((part) => (part.textContent = ''));
    const row = dom.createDom(
      'TR',
      null,
      files.map(() => dom.createDom('TD')),
    );
    this.progress.appendChild(dom.createDom('TABLE', null, dom.createDom('TBODY', null, row)));
    this.addToReport(dom.createDom('DIV', getCssName('goog-testrunner-progress-summary')));
  }

  /** Follows the end of the log, unless the user has scrolled to somewhere else. */
  addToLog(line: string): void {
    const log = this.panels[Panel.LOG];
    log.appendChild(this.dom.createDom('DIV', null, line));
    const end = log.scrollHeight - log.offsetHeight;
    if (!log.scrollTop || log.scrollTop > end - 50) log.scrollTop = end;
  }

  addToReport(part: Element): void {
    this.panels[Panel.REPORT].appendChild(part);
  }

  setSummary(text: string): void {
    this.writeLines(this.panels[Panel.REPORT].firstElementChild!, text);
  }

  fillCell(index: number, file: string, hasPassed: boolean): void {
    const cell = this.progress.querySelector('tr')!.cells[index];
    cell.title = `${file} : ${hasPassed ? 'SUCCESS' : 'FAILURE'}`;
    cell.style.backgroundColor = hasPassed ? '#090' : '#900';
  }

  /** A page that failed has the address at which it can be run alone. */
  addPageReport(text: string, failedUrl: string | null): void {
    const dom = this.dom;
    const passed = getCssName('goog-testrunner-report-success');
    const entry = dom.createDom(
      'DIV',
      failedUrl ? getCssName('goog-testrunner-report-failure') : passed,
    );
    this.writeLines(entry, text);
    if (failedUrl) {
      const link = dom.createDom('A', {'href': failedUrl}, 'Run individually \xbb');
      entry.append(link, dom.createDom('BR'), '\xa0');
    }
    this.addToReport(entry);
  }

  private writeLines(element: Element, text: string): void {
    element.textContent = '';
    text.split('\n').forEach((line, at) => {
      if (at) element.append(this.dom.createDom('BR'));
      if (line) element.append(line);
    });
  }
}
