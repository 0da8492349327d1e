/** @fileoverview WebChannel's way of reporting and scheduling. */

import {run} from '../../../async/run.js';
import {type Family, Incident} from '../../../net/channel/_family.js';
import * as requestStats from './requeststats.js';

/** WebChannel's list lacks `CHANNEL_BLOCKED`, so its later numbers are one lower. */
function statFor(incident: Incident): requestStats.Stat {
  return (incident - Number(incident > Incident.ERROR_OTHER)) as requestStats.Stat;
}

/** It starts requests in microtasks, which a background tab does not delay. */
export const WEB_FAMILY: Family = {
  reportIncident: (incident) => requestStats.notifyStatEvent(statFor(incident)),
  reportReachability: (news) => requestStats.notifyServerReachabilityEvent(news),
  enterHook: () => requestStats.onStartExecution(),
  leaveHook: () => requestStats.onEndExecution(),
  runLater: (action, delay) => requestStats.setTimeout(action, delay),
  runSoon: (action) => {
    run(action);
    return null;
  },
};
