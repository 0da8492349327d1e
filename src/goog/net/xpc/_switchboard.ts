/** @fileoverview Passes a window's messages, which read `channel|service:payload`, to their channels. */

import type {BrowserEvent} from '../../events/browserevent.js';
import * as events from '../../events/events.js';
import {hasOwn} from '../../object/_own.js';
import type {CrossPageChannel} from './crosspagechannel.js';
import {CrossPageChannelRole} from './crosspagechannelrole.js';
import {SETUP, SETUP_NTPV2, TRANSPORT_SERVICE} from './xpc.js';

/** The channels that are not disposed, by name. */
export const channels: {[name: string]: CrossPageChannel} = {};

/** For each window, the number of transports that listen to it. */
const listenerCounts = new Map<Window, number>();

function onMessage(event: BrowserEvent): void {
  const {data, origin} = event.getBrowserEvent() as MessageEvent;
  const [head, name, service] = (typeof data === 'string' && /^([^|]*)\|([^:]*):/.exec(data)) || [];
  if (!head) return;
  const payload: string = data.slice(head.length);
  if (hasOwn(channels, name)) return channels[name].xpcDeliver(service, payload, origin);

  // An inner page that came from a cache may know its channel by an old name. It takes the new one.
  const kind = payload.split(',', 1)[0];
  if (service !== TRANSPORT_SERVICE || (kind !== SETUP && kind !== SETUP_NTPV2)) return;
  const stale = Object.values(channels).find(
    (channel) =>
      channel.getRole() === CrossPageChannelRole.INNER &&
      !channel.isConnected() &&
      channel.isMessageOriginAcceptable(origin),
  );
  stale?.updateChannelNameAndCatalog(name);
  stale?.xpcDeliver(service, payload);
}

/** Listens to `view`, until every function that this has given for it is called. */
export function attend(view: Window): () => void {
  const count = () => listenerCounts.get(view) ?? 0;
  if (!count()) events.listen(view, 'message', onMessage);
  listenerCounts.set(view, count() + 1);
  return () => {
    listenerCounts.set(view, count() - 1);
    if (count()) return;
    listenerCounts.delete(view);
    events.unlisten(view, 'message', onMessage);
  };
}
