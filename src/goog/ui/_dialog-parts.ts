/** @fileoverview The elements inside a dialog. */

import {getCssName} from '../../base/base.js';
import {setRole, setState} from '../a11y/aria/aria.js';
import {State} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import type {DomHelper} from '../dom/dom.js';
import type {ButtonSet} from './_button-set.js';
import {markAsCloseButton} from './_close-button.js';

/** The elements, and those of them that the markup did not have. */
export interface DialogParts {
  titleBar: Element;
  titleText: Element;
  cross: Element;
  content: Element;
  buttonBar: Element;
  made: Element[];
}

/**
 * Finds the parts of a dialog in `root`, by the classes that start with `prefix`, and adds those that
 * are missing. The title's text gets `titleId` if it has no id.
 */
export function completeParts(
  helper: DomHelper,
  root: Element,
  prefix: string,
  titleId: () => string,
): DialogParts {
  const made: Element[] = [];
  const part = (parent: Element, tag: string, className: string, before?: Element): Element => {
    let element = parent.getElementsByClassName(className)[0];
    if (!element) {
      made.push((element = helper.createDom(tag, className)));
      if (before) parent.insertBefore(element, before);
      else parent.appendChild(element);
    }
    return element;
  };
  const content = part(root, 'DIV', getCssName(prefix, 'content'));
  const titleBar = part(root, 'DIV', getCssName(prefix, 'title'), content);
  const titleText = part(titleBar, 'SPAN', getCssName(prefix, 'title-text'));
  const cross = part(titleBar, 'SPAN', getCssName(prefix, 'title-close'));
  const buttonBar = part(root, 'DIV', getCssName(prefix, 'buttons'));
  titleText.id ||= titleId();
  setState(root, State.LABELLEDBY, titleText.id);
  if (!cross.matches('button,[role],[tabindex],[aria-label]')) markAsCloseButton(cross);
  return {titleBar, titleText, cross, content, buttonBar, made};
}

/** Tells whether `completeParts` had to make this part. */
export function isMade(parts: DialogParts, part: Element): boolean {
  return parts.made.indexOf(part) >= 0;
}

/** Tells screen readers that the title is the heading of the dialog. */
export function markAsHeading(titleText: Element): void {
  setRole(titleText, Role.HEADING);
  setState(titleText, State.LEVEL, 2);
}

/** Tells whether Enter means something to the element itself, as it does to a link. */
function takesEnter(element: Element): boolean {
  const {tagName, type, disabled, isContentEditable} = element as HTMLInputElement;
  const kind = tagName == 'INPUT' ? type : tagName;
  return (
    !disabled &&
    (isContentEditable ||
      /^(TEXTAREA|SELECT|A|SUMMARY|button|submit|reset|image|file|color)$/.test(kind))
  );
}

/** The key of the button that Enter on `target` presses, if any. */
export function keyForEnter(target: HTMLButtonElement, buttons: ButtonSet): string | null {
  if (target.tagName == 'BUTTON' && !target.disabled) return target.name;
  const key = buttons.getDefault();
  const button = key && (buttons.getButton(key) as HTMLButtonElement | null);
  return button && !button.disabled && !takesEnter(target) ? key : null;
}
