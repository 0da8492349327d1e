/** @fileoverview The events of a `DragListGroup`. */

import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventId} from '../events/eventid.js';
import {getUniqueId} from '../events/events.js';
import type {Coordinate} from '../math/coordinate.js';
import type {Dragger, DragEvent} from './dragger.js';
import type {DragListGroup} from './draglistgroup.js';

/** A step of a drag between lists. */
export class DragListGroupEvent extends GoogEvent {
  /** The sender. */
  dragListGroup: DragListGroup | null;
  /** The cause: the user's own event until the drag has started, and then the dragger's. */
  event: BrowserEvent | DragEvent | null;
  /** The item, which stays in the lists. */
  currDragItem: Element | null;
  /** Its copy, which follows the pointer. */
  draggerEl: Element | null;
  /** What moves the copy. */
  dragger: Dragger | null;
  /** For a move: where in the page the middle of the copy is. */
  draggerElCenter: Coordinate | null | undefined;
  /** For a move: the list under the copy, or null. */
  hoverList: Element | null | undefined;
  /** For a move: the item before which it would go, or null at the end. */
  hoverNextItem: Element | null | undefined;

  constructor(
    type: EventType,
    group: DragListGroup | null,
    cause: BrowserEvent | DragEvent | null,
    item: Element | null,
    copy: Element | null,
    dragger: Dragger | null,
    center?: Coordinate | null,
    list?: Element | null,
    nextItem?: Element | null,
  ) {
    super(type);
    this.dragListGroup = group;
    this.event = cause;
    this.currDragItem = item;
    this.draggerEl = copy;
    this.dragger = dragger;
    this.draggerElCenter = center;
    this.hoverList = list;
    this.hoverNextItem = nextItem;
  }
}

const idOf = (name: string): EventId<DragListGroupEvent> => new EventId<DragListGroupEvent>(name);

/**
 * The events, in the order of a drag. A listener may veto the `BEFORE` ones.
 * @closure const
 * @closure enum {!goog.events.EventId<!DragListGroupEvent>}
 */
export const EventType = {
  DRAGGERCREATED: idOf(getUniqueId('draggercreated')),
  BEFOREDRAGSTART: idOf('beforedragstart'),
  DRAGSTART: idOf('dragstart'),
  BEFOREDRAGMOVE: idOf('beforedragmove'),
  DRAGMOVE: idOf('dragmove'),
  BEFOREDRAGEND: idOf('beforedragend'),
  DRAGEND: idOf('dragend'),
  DRAGGERREMOVED: idOf(getUniqueId('draggerremoved')),
};

/** The id of an event. */
export type EventType = EventId<DragListGroupEvent>;
