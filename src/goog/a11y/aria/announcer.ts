/**
 * @fileoverview Speaks to users of screen readers.
 * @provide goog.a11y.aria.Announcer = Announcer
 */

import {getUid} from '../../../base/base.js';
import {Disposable} from '../../disposable/disposable.js';
import {getDomHelper, setTextContent} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {removeState, setState} from './aria.js';
import {State} from './attributes.js';
import {LivePriority} from './livepriority.js';

/** Keeps an unseen live region for each priority, until it is disposed of. */
export class Announcer extends Disposable {
  private readonly dom: DomHelper;
  private readonly regions: {[priority: string]: Element} = {};
  private readonly lastSaid: {[priority: string]: string} = {};

  constructor(dom?: DomHelper | null) {
    super();
    this.dom = dom || getDomHelper();
  }

  /** Has `message` read out, by default once the reader is idle. */
  say(message: string, priority?: LivePriority): void {
    const level = priority || LivePriority.POLITE;
    // Readers speak only on a change, so a repeat gets a space that cannot be heard.
    const text = message && message === this.lastSaid[level] ? message + '\xa0' : message;
    if (text) this.lastSaid[level] = text;
    setTextContent(this.regionFor(level), text);
  }

  /** The id of the live region for `priority`. */
  getLiveRegionId(priority: LivePriority): string {
    return this.regionFor(priority).id;
  }

  private regionFor(priority: LivePriority): Element {
    const region = (this.regions[priority] ||= this.addRegion(priority));
    // A modal dialog hides everything else in the body.
    removeState(region, State.HIDDEN);
    return region;
  }

  private addRegion(priority: LivePriority): Element {
    const region: any = this.dom.createElement('DIV');
    region.id = 'goog-lr-' + getUid(region);
    region.style.cssText = 'position:absolute;top:-1000px;height:1px;overflow:hidden';
    setState(region, State.LIVE, priority);
    setState(region, State.ATOMIC, true);
    this.dom.getDocument().body.appendChild(region);
    return region;
  }

  protected override disposeInternal(): void {
    for (const priority in this.regions) this.dom.removeNode(this.regions[priority]);
    super.disposeInternal();
  }
}
