/** @fileoverview Running one test page in a frame. */

import {now} from '../../../base/base.js';
import type {DomHelper} from '../../dom/dom.js';
import {Timer} from '../../timer/timer.js';
import {Component} from '../../ui/component.js';
import type {MultiTestRunner} from '../multitestrunner.js';
import type {IResult} from '../testcase.js';

/** What a frame waits for, in order. */
export const STATES: string[] = [
  'waiting for test runner',
  'initializing tests',
  'waiting for tests to finish',
];

/** The figures of one page. Times are in milliseconds. */
export type PageStats = {
  'testFile': string;
  'success': boolean | null;
  'runTime': number;
  'totalTime': number;
  'numFilesLoaded': number;
};

/** Each test's failures, by its name. */
export type Results = {[test: string]: IResult[]};

/** A page's `G_testRunner`, which was compiled apart and is called by quoted names. */
type Runner = {[method: string]: (verbose?: boolean) => any};

const POLLING_TIME = 100;

/** Loads a test page, and hands itself to its parent's `processResult` when that has finished or timed out. */
export class TestFrame extends Component {
  private readonly basePath: string;
  private readonly timeLimit: number;
  private readonly isVerbose: boolean;
  private frame: HTMLIFrameElement | null = null;
  private timer: number = 0;
  private hasLoaded: boolean = false;
  private stage: number = 0;
  private startedAt: number = 0;
  private stageStartedAt: number = 0;
  private stats: PageStats = newStats('');
  private report: string = '';
  private results: Results = {};

  /** `timeLimit` is for each of the `STATES`, in milliseconds. With `isVerbose`, the report lists what passed too. */
  constructor(
    basePath: string,
    timeLimit: number,
    isVerbose: boolean,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.basePath = basePath;
    this.timeLimit = timeLimit;
    this.isVerbose = isVerbose;
  }

  /** Starts on a page. The frame must have been rendered. */
  runTest(file: string): void {
    this.startedAt = this.stageStartedAt = now();
    this.stage = 0;
    this.hasLoaded = false;
    this.stats = newStats(file);
    this.report = '';
    this.results = {};
    this.frame ||= this.newFrame();
    this.frame.title = file;
    this.frame.src = this.basePath + file;
    this.poll();
  }

  /** The page's path. */
  getTestFile(): string {
    return this.stats['testFile'];
  }

  /** The page's figures. */
  getStats(): PageStats {
    return {...this.stats} as PageStats;
  }

  /** The page's report. */
  getReport(): string {
    return this.report;
  }

  /** Whether the page passed, or null while it runs. */
  isSuccess(): boolean | null {
    return this.stats['success'];
  }

  /** Each test's failures, under `page:test`. A page that named no test is listed by itself. */
  getTestResults(): Results {
    const file = this.getTestFile();
    const page = file.replace(/\.html$/, '');
    const named: Results = {};
    for (const test in this.results)
      named[test == file ? page : `${page}:${test}`] = this.results[test];
    return named;
  }

  /** Abandons the page. */
  protected override disposeInternal(): void {
    if (this.timer) Timer.clear(this.timer);
    this.frame?.remove();
    super.disposeInternal();
  }

  private newFrame(): HTMLIFrameElement {
    const frame = this.getDomHelper().createDom('IFRAME') as HTMLIFrameElement;
    // An empty frame loads as it is added, which does not count.
    this.getElement()!.appendChild(frame);
    frame.onload = () => {
      this.hasLoaded = true;
    };
    return frame;
  }

  private poll(): void {
    this.timer = 0;
    const page: object = this.frame!.contentWindow!;
    const runner = this.hasLoaded
      ? (page as {[name: string]: Runner | undefined})['G_testRunner']
      : null;
    if (runner && (!this.stage || runner[this.stage == 1 ? 'isInitialized' : 'isFinished']())) {
      if (this.stage == 2) return this.collect(runner);
      this.stage++;
      this.stageStartedAt = now();
    }
    if (now() - this.stageStartedAt > this.timeLimit)
      this.finish(false, `${this.getTestFile()} timed out  ${STATES[this.stage]}`, {});
    else this.timer = Timer.callOnce(() => this.poll(), POLLING_TIME);
  }

  private collect(runner: Runner): void {
    this.stats['runTime'] = runner['getRunTime']();
    this.stats['numFilesLoaded'] = runner['getNumFilesLoaded']();
    this.finish(
      runner['isSuccess'](),
      runner['getReport'](this.isVerbose),
      runner['getTestResults'](),
    );
  }

  private finish(hasPassed: boolean, report: string, results: Results | null): void {
    const file = this.getTestFile();
    const failure = {'message': report, 'source': file, 'stacktrace': ''};
    const tests = results || {};
    this.results = Object.keys(tests).length ? tests : {[file]: hasPassed ? [] : [failure]};
    this.report = report;
    this.stats['success'] = hasPassed;
    this.stats['totalTime'] = now() - this.startedAt;
    const parent = this.getParent() as MultiTestRunner | null;
    parent?.processResult?.(this);
  }
}

function newStats(file: string): PageStats {
  return {'testFile': file, 'success': null, 'runTime': 0, 'totalTime': 0, 'numFilesLoaded': 0};
}
