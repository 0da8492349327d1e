/**
 * @fileoverview A page that runs many test pages, in frames.
 * @provide goog.testing.MultiTestRunner = MultiTestRunner
 * @provide goog.testing.MultiTestRunner.TestFrame
 */

import {now} from '../../base/base.js';
import {dispose} from '../disposable/dispose.js';
import type {DomHelper} from '../dom/dom.js';
import {Component} from '../ui/component.js';
import type {TableSorter} from '../ui/tablesorter.js';
import {addTable, histogram, timePie} from './ui/_run-stats.js';
import {Panel, RunView} from './ui/_run-view.js';
import {TestFrame} from './ui/_test-frame.js';
import type {PageStats, Results} from './ui/_test-frame.js';

export {STATES, TestFrame} from './ui/_test-frame.js';

/** How long a page may stay in each of the `STATES`, in milliseconds. */
export const DEFAULT_TIMEOUT_MS: number = 45000;

/** The type of the event at the end of a run. Its `allTestResults` are those of `getAllTestResults`. */
export const TESTS_FINISHED: string = 'testsFinished';

/** Keeps the end of a long path, from a slash. */
function shorten(path: string): string {
  if (path.length < 35) return path;
  const rooted = `/${path}`;
  return `...${rooted.slice(rooted.lastIndexOf('/', rooted.length - 35))}`;
}

/** Render it, add the pages, and `start`. Each setter returns the runner. It needs `css/multitestrunner.css`. */
export class MultiTestRunner extends Component {
  private name: string = '';
  private basePath: string = '';
  private isVerbose: boolean = false;
  private hidesPasses: boolean = false;
  private timeLimit: number = DEFAULT_TIMEOUT_MS;
  private poolSize: number = 1;
  private filesPerBucket: number = 20;
  private timePerBucket: number = 500;
  private accepts: (file: string) => boolean = () => true;
  private readonly files: string[] = [];

  private view!: RunView;
  private sorter: TableSorter | null = null;
  private queue: string[] = [];
  private startedCount: number = 0;
  private passedCount: number = 0;
  private startedAt: number = 0;
  private finished: PageStats[] = [];
  private failureReports: string[] = [];
  private readonly results: Results[] = [];

  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
  }

  /** The suite's name. */
  getName(): string {
    return this.name;
  }

  /** Sets the suite's name. */
  setName(name: string): MultiTestRunner {
    this.name = name;
    return this;
  }

  /** What comes before each page's path. */
  getBasePath(): string {
    return this.basePath;
  }

  /** Sets what comes before each page's path. */
  setBasePath(path: string): MultiTestRunner {
    this.basePath = path;
    return this;
  }

  /** Tells whether a page's report lists the tests that passed. */
  getVerbosePasses(): boolean {
    return this.isVerbose;
  }

  /** Sets whether a page's report lists the tests that passed. */
  setVerbosePasses(isVerbose: boolean): MultiTestRunner {
    this.isVerbose = isVerbose;
    return this;
  }

  /** Tells whether the pages that passed are left out of the report. */
  getHidePasses(): boolean {
    return this.hidesPasses;
  }

  /** Sets whether the pages that passed are left out of the report. */
  setHidePasses(hides: boolean): MultiTestRunner {
    this.hidesPasses = hides;
    return this;
  }

  /** How long a page may stay in each of the `STATES`, in milliseconds. */
  getTimeout(): number {
    return this.timeLimit;
  }

  /** Sets how long a page may stay in each of the `STATES`. */
  setTimeout(milliseconds: number): MultiTestRunner {
    this.timeLimit = milliseconds;
    return this;
  }

  /** How many pages run at once. */
  getPoolSize(): number {
    return this.poolSize;
  }

  /** Sets how many pages run at once. */
  setPoolSize(size: number): MultiTestRunner {
    this.poolSize = size;
    return this;
  }

  /** Sets the width of a bar in the histograms of files loaded and of time. */
  setStatsBucketSizes(files: number, milliseconds: number): MultiTestRunner {
    this.filesPerBucket = files;
    this.timePerBucket = milliseconds;
    return this;
  }

  /** What chooses the pages to run. */
  getFilterFunction(): (file: string) => boolean {
    return this.accepts;
  }

  /** Sets what chooses the pages to run. */
  setFilterFunction(accepts: (file: string) => boolean): MultiTestRunner {
    this.accepts = accepts;
    return this;
  }

  /** Adds pages, by their paths. */
  addTests(files: string[]): MultiTestRunner {
    ([] as string[]).concat(files).forEach((file) => this.files.push(file));
    return this;
  }

  /** All the pages. */
  getAllTests(): string[] {
    return this.files;
  }

  /** The pages that the filter accepts. */
  getTestsToRun(): string[] {
    return this.files.filter(this.accepts);
  }

  /** The pages that have failed in this run. */
  getTestsThatFailed(): string[] {
    return this.finished.filter((page) => !page['success']).map((page) => page['testFile']);
  }

  /** The reports of the pages that have failed in this run. */
  getFailureReports(): string[] {
    return this.failureReports;
  }

  /** The results of each page that has finished, in any run. */
  getAllTestResults(): Results[] {
    return this.results;
  }

  /** Makes the buttons and the panels. */
  override createDom(): void {
    super.createDom();
    this.view = new RunView(this.getElement()!, this.getDomHelper());
    this.view.startButton.onclick = () => this.start();
    this.view.stopButton.onclick = () => this.finish('Stopped');
  }

  /** Runs the pages that the filter accepts. */
  start(): void {
    this.removeFrames();
    dispose(this.sorter);
    this.queue = this.getTestsToRun();
    this.startedCount = this.passedCount = 0;
    this.startedAt = now();
    this.finished = [];
    this.failureReports = [];
    this.view.reset(this.queue);
    this.view.setRunning(true);
    this.summarize();
    if (!this.queue.length) return this.finish('Finished');
    for (let count = 0; count < this.poolSize; count++) {
      const frame = new TestFrame(
        this.basePath,
        this.timeLimit,
        this.isVerbose,
        this.getDomHelper(),
      );
      this.addChild(frame, true);
      this.feed(frame);
    }
  }

  /** Adds a line to the log, after the time unless it is a lone dot. */
  log(message: string): void {
    const time = new Date().toTimeString().slice(0, 8);
    this.view.addToLog(message == '.' ? message : `${time} : ${message}`);
  }

  /** Records the page that a frame has finished, and gives the frame the next. */
  processResult(frame: TestFrame): void {
    const file = frame.getTestFile();
    const report = frame.getReport();
    const hasPassed = !!frame.isSuccess();
    if (hasPassed) this.passedCount++;
    else this.failureReports.push(report);
    this.results.push(frame.getTestResults());
    this.view.fillCell(this.finished.push(frame.getStats()) - 1, file, hasPassed);
    this.log(hasPassed ? `${shorten(file)} : Passed` : `*** FAILURE *** ${shorten(file)} : Failed`);
    this.summarize();
    if (!hasPassed || !this.hidesPasses) {
      const text = report.trim() ? report : `No report for ${file}\n`;
      this.view.addPageReport(text, hasPassed ? null : this.basePath + file);
    }
    if (this.finished.length == this.queue.length) this.finish('Finished');
    else this.feed(frame);
  }

  /** Abandons the pages that are running. */
  protected override disposeInternal(): void {
    dispose(this.sorter);
    super.disposeInternal();
  }

  private feed(frame: TestFrame): void {
    if (this.startedCount >= this.queue.length) return;
    const file = this.queue[this.startedCount++];
    this.log(`${shorten(file)} : Loading`);
    frame.runTest(file);
  }

  private removeFrames(): void {
    this.removeChildren(true).forEach((frame) => frame.dispose());
  }

  private summarize(): void {
    const done = this.finished.length;
    const lines = [
      `${done} of ${this.queue.length} tests executed.`,
      `${this.passedCount} passed, ${done - this.passedCount} failed.`,
      `Duration: ${Math.round((now() - this.startedAt) / 1000)}s.`,
    ];
    this.view.setSummary(lines.join('\n'));
  }

  private finish(how: string): void {
    this.log(how);
    this.view.setRunning(false);
    this.drawStats();
    this.removeFrames();
    const done = new Set(this.finished.map((page) => page['testFile']));
    const left = this.queue.filter((file) => !done.has(file));
    if (left.length) {
      const text = `These tests did not finish:\n${left.join('\n')}`;
      this.view.addToReport(this.getDomHelper().createDom('PRE', null, text));
    }
    this.dispatchEvent({'type': TESTS_FINISHED, 'allTestResults': this.getAllTestResults()});
  }

  private drawStats(): void {
    const panel = this.view.panels[Panel.STATS];
    const pages = this.finished.sort((a, b) => b['numFilesLoaded'] - a['numFilesLoaded']);
    const fileCounts = pages.map((page) => page['numFilesLoaded']);
    histogram(fileCounts, this.filesPerBucket, 1, 'number of files loaded per test').render(panel);
    // Pages that run side by side slow each other down.
    if (this.poolSize == 1) {
      timePie(pages).render(panel);
      const times = pages.map((page) => page['totalTime']);
      histogram(times, this.timePerBucket, 1000, 'time spent running tests in s').render(panel);
    }
    this.sorter = addTable(panel, pages, this.basePath, this.getDomHelper());
  }
}
