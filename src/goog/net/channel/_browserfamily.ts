/** @fileoverview BrowserChannel's way of reporting and scheduling. */

import * as hooks from '../browserchannelexecutionhooks.js';
import * as stats from '../browserchannelstats.js';
import type {ServerReachability} from './_events.js';
import type {Family} from './_family.js';

/** News of reachability goes through the channel, whose subclass may want it. */
export function browserFamily(reportReachability: (news: ServerReachability) => void): Family {
  return {
    reportIncident: (incident) => stats.notifyStatEvent(Number(incident) as stats.Stat),
    reportReachability,
    enterHook: () => hooks.onStartExecution(),
    leaveHook: () => hooks.onEndExecution(),
    runLater: (action, delay) => hooks.setTimeout(action, delay),
    runSoon: (action) => hooks.setTimeout(action, 0),
  };
}
