/**
 * @fileoverview The markup of a checkbox.
 * @provide goog.ui.CheckboxRenderer = CheckboxRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import * as classlist from '../dom/classlist.js';
import {instanceOf} from '../singleton/_instances.js';
import type {Checkbox} from './checkbox.js';
import type {Control} from './control.js';
import {ControlRenderer} from './controlrenderer.js';

function describe(element: Element, state: boolean | null): void {
  aria.setState(element, AriaState.CHECKED, state == null ? 'mixed' : String(!!state));
}

/** An empty `span`, with a class for checked, unchecked or undetermined. */
export class CheckboxRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-checkbox');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): CheckboxRenderer {
    return instanceOf(CheckboxRenderer);
  }

  override getCssClass(): string {
    return CheckboxRenderer.CSS_CLASS;
  }

  override getAriaRole(): Role {
    return Role.CHECKBOX;
  }

  override createDom(control: Control): Element | null {
    const checkbox = control as Checkbox;
    const box = checkbox.getDomHelper().createDom('SPAN', this.getClassNames(checkbox).join(' '));
    this.setCheckboxState(box, checkbox.getChecked());
    return box;
  }

  override decorate(checkbox: Control, element: Element): Element | null {
    const box = super.decorate(checkbox, element)!;
    const shows = (state: boolean | null) =>
      classlist.contains(box, this.getClassForCheckboxState(state));
    const state = shows(null) ? null : shows(true);
    (checkbox as Checkbox).setCheckedInternal(state);
    describe(box, state);
    return box;
  }

  /** Shows a value of `goog.ui.Checkbox.State`. */
  setCheckboxState(element: Element | null, state: boolean | null): void {
    if (!element) return;
    const wanted = this.getClassForCheckboxState(state);
    if (classlist.contains(element, wanted)) return;
    [true, false, null].forEach((one) => {
      const className = this.getClassForCheckboxState(one);
      classlist.enable(element, className, className == wanted);
    });
    describe(element, state);
  }

  /** The class for a value of `goog.ui.Checkbox.State`. */
  protected getClassForCheckboxState(state: boolean | null): string {
    const base = this.getStructuralCssClass();
    if (state == null) return getCssName(base, 'undetermined');
    if (state == true) return getCssName(base, 'checked');
    if (state == false) return getCssName(base, 'unchecked');
    throw new Error(`Invalid checkbox state: ${state}`);
  }
}
