/** @fileoverview What a `ServerChart` sends. */

import {Event as GoogEvent} from '../events/event.js';

/** The event of a `ServerChart`. */
export enum ChartEvent {
  URI_TOO_LONG = 'uritoolong',
}

/** Says that the chart's address has reached the limit of its length. */
export class UriTooLongEvent extends GoogEvent {
  /** The address. */
  uri: string;

  constructor(uri: string) {
    super(ChartEvent.URI_TOO_LONG);
    this.uri = uri;
  }
}
