/**
 * @fileoverview Collects the page's violations of its Content Security Policy.
 * @provide goog.testing.CspViolationObserver = CspViolationObserver
 */

import {global} from '../../base/base.js';

/** Gives a started `ReportingObserver`, or null where the platform has none. */
function observe(buffered: boolean, onReports: (reports: any[]) => void): any {
  if (!global['ReportingObserver']) return null;
  const options = {'types': ['csp-violation'], 'buffered': buffered};
  const observer = new global['ReportingObserver'](onReports, options);
  observer['observe']();
  return observer;
}

function drain(observer: any): any[] {
  const reports = observer?.['takeRecords']() ?? [];
  observer?.['disconnect']();
  return reports;
}

/** Collects the violations between `start` and `stop`. It finds none in a browser that cannot report them. */
export class CspViolationObserver {
  private observer: any = null;
  private isEnabled = true;
  private reports: any[] = [];

  /** The violations since the page loaded. */
  static getBufferedReports(): any[] {
    return drain(observe(true, () => {}));
  }

  /** The reports, as text for a message. */
  static formatReports(reports: any[]): string {
    return reports
      .map((report) => JSON.stringify(report['body'].toJSON(), null, '    '))
      .join(', ');
  }

  /** Starts to collect, unless it is disabled. */
  start(): void {
    if (!this.isEnabled) return;
    if (this.observer) throw new Error('CspViolationObserver already started');
    this.reports = [];
    this.observer = observe(false, (reports) => {
      this.reports = this.reports.concat(reports);
    });
  }

  /** Gives what it has collected. */
  stop(): any[] {
    const reports = this.reports.concat(drain(this.observer));
    this.observer = null;
    this.reports = [];
    return reports;
  }

  /** Pauses or resumes. A change drops what has been collected. */
  setEnabled(enabled: boolean): void {
    if (enabled === this.isEnabled) return;
    this.isEnabled = enabled;
    this.reports = [];
    this.observer?.[enabled ? 'observe' : 'disconnect']();
  }
}
