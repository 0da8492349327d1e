/**
 * @fileoverview Draws a `Textarea` as the browser's own.
 * @provide goog.ui.TextareaRenderer = TextareaRenderer
 */

import {getCssName} from '../../base/base.js';
import type {Role} from '../a11y/aria/roles.js';
import {instanceOf} from '../singleton/_instances.js';
import {leaveInputToBrowser} from './_inert.js';
import {State} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {ControlRenderer} from './controlrenderer.js';

/** Makes or decorates a `<textarea>`. */
export class TextareaRenderer extends ControlRenderer {
  /** The element's class. */
  static override CSS_CLASS: string = getCssName('goog-textarea');

  constructor() {
    super();
  }

  /** The shared one. */
  static override getInstance(): TextareaRenderer {
    return instanceOf(TextareaRenderer);
  }

  /** The element's class. */
  override getCssClass(): string {
    return TextareaRenderer.CSS_CLASS;
  }

  /** None: the element has its own. */
  override getAriaRole(): Role | undefined {
    return undefined;
  }

  /** Makes the element. */
  override createDom(control: Control): Element {
    leaveInputToBrowser(control);
    const attributes = {
      'class': this.getClassNames(control).join(' '),
      'disabled': !control.isEnabled(),
    };
    return control.getDomHelper().createDom('TEXTAREA', attributes, control.getContent() || '');
  }

  /** Tells whether it is a `<textarea>`. */
  override canDecorate(element: Element): boolean {
    return element.tagName === 'TEXTAREA';
  }

  /** Takes the element's value for the content. */
  override decorate(control: Control | null, element: Element | null): Element | null {
    leaveInputToBrowser(control!);
    super.decorate(control!, element!);
    control!.setContent((element as HTMLTextAreaElement).value);
    return element;
  }

  /** Sets the element's value. */
  override setContent(element: Element | null, content: ControlContent): void {
    if (element) (element as HTMLTextAreaElement).value = content as string;
  }

  /** Also disables or enables the element. */
  override setState(control: Control | null, state: State, enable: boolean): void {
    super.setState(control!, state, enable);
    const element = control!.getElement() as HTMLTextAreaElement | null;
    if (element && state === State.DISABLED) element.disabled = enable;
  }

  /** Tells whether it is enabled. */
  override isFocusable(control: Control | null): boolean {
    return control!.isEnabled();
  }

  /** Does nothing. */
  override setFocusable(control: Control | null, focusable: boolean): void {}

  /** Does nothing. */
  override setRightToLeft(element: Element | null, rightToLeft: boolean): void {}

  /** Does nothing. */
  protected override updateAriaState(
    element: Element | null,
    state: State,
    enable: boolean,
  ): void {}
}
