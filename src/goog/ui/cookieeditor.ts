/**
 * @fileoverview A box in which a developer edits a cookie.
 * @provide goog.ui.CookieEditor = CookieEditor
 */

import {assert} from '../asserts/asserts.js';
import type {DomHelper} from '../dom/dom.js';
import {Cookies} from '../net/cookies.js';
import {stripNewlines} from '../string/string.js';
import {setElementShown} from '../style/style.js';
import {Component} from './component.js';

/** Shows the value of one cookie, with buttons that update and clear it. */
export class CookieEditor extends Component {
  private cookie: string = '';
  private box: HTMLTextAreaElement | null = null;
  private warning: Element | null = null;
  private clearButton: Element | null = null;
  private updateButton: Element | null = null;

  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
  }

  /** Chooses the cookie to edit. */
  selectCookie(name: string): void {
    assert(Cookies.getInstance().isValidName(name));
    this.cookie = name;
    if (!this.box) return;
    this.box.value = this.storedValue();
    this.box.setAttribute('aria-label', name);
  }

  /** False: the editor can only be rendered. */
  override canDecorate(): boolean {
    return false;
  }

  /** Makes the box, the buttons and a hidden warning. */
  override createDom(): void {
    const dom = this.getDomHelper();
    const label: object = {'aria-label': this.cookie || 'Cookie'};
    const alert = {'style': 'display:none;color:red', 'role': 'alert'};
    const parts = [
      (this.warning = dom.createDom('SPAN', alert, 'Invalid cookie value.')),
      dom.createDom('BR'),
      (this.box = dom.createDom('TEXTAREA', label, this.storedValue()) as HTMLTextAreaElement),
      dom.createDom('BR'),
      (this.clearButton = dom.createDom('BUTTON', null, 'Clear')),
      (this.updateButton = dom.createDom('BUTTON', null, 'Update')),
    ];
    this.setElementInternal(dom.createDom('DIV', null, parts));
  }

  /** Starts listening to the buttons. */
  override enterDocument(): void {
    super.enterDocument();
    this.getHandler().listen(this.clearButton, 'click', () => this.clearCookie());
    this.getHandler().listen(this.updateButton, 'click', () => this.updateCookie());
  }

  private storedValue(): string {
    return (this.cookie && Cookies.getInstance().get(this.cookie)) || '';
  }

  private clearCookie(): void {
    if (this.cookie) Cookies.getInstance().remove(this.cookie);
    this.box!.value = '';
  }

  private updateCookie(): void {
    if (!this.cookie) return;
    const value = stripNewlines(this.box!.value);
    const isValid = Cookies.getInstance().isValidValue(value);
    if (isValid) Cookies.getInstance().set(this.cookie, value);
    setElementShown(this.warning, !isValid);
  }
}
