/**
 * @fileoverview Posting data as a form does.
 * @provide goog.ui.FormPost = FormPost
 */

import {isArrayLike} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {Component} from './component.js';

/** A hidden form, for a POST whose reply is shown in a window or a frame. */
export class FormPost extends Component {
  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
  }

  /** Makes the form. */
  override createDom(): void {
    this.setElementInternal(
      this.getDomHelper().createDom('FORM', {'method': 'POST', 'style': 'display:none'}),
    );
  }

  /**
   * Submits a field for each property, or for each item of one that is a list. By default the
   * request goes to the page's own address, and the reply replaces the page.
   */
  post(parameters: object | null, url?: string, target?: string): void {
    if (!this.getElement()) this.render();
    const form = this.getElement() as HTMLFormElement;
    // A field hides the member of the form that has its name, so the form is set up while empty.
    form.textContent = '';
    form.action = url || '';
    form.target = target || '';
    const {submit, ownerDocument} = form;

    const fields = ownerDocument.createDocumentFragment();
    const given = parameters as {[name: string]: any};
    for (const name in given) {
      const values: ArrayLike<unknown> = isArrayLike(given[name]) ? given[name] : [given[name]];
      Array.prototype.forEach.call(values, (value: unknown) => {
        const field = fields.appendChild(ownerDocument.createElement('input'));
        field.type = 'hidden';
        field.name = name;
        field.value = String(value);
      });
    }
    form.appendChild(fields);
    submit.call(form);
  }
}
