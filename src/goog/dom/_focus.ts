/** @fileoverview Whether the keyboard can reach an element. */

/** Tells whether the element's own `tabindex` attribute puts it in the tab order. */
export function isFocusableTabIndex(element: Element): boolean {
  const index = (element as HTMLElement).tabIndex;
  return element.hasAttribute('tabindex') && index >= 0 && index < 32768;
}

/** Sets `tabindex` to 0, or removes it. */
export function setFocusableTabIndex(element: Element | null, isOn: boolean): void {
  (element as HTMLElement).tabIndex = isOn ? 0 : -1;
  if (!isOn) element!.removeAttribute('tabindex');
}

/** Tells whether the element is in the tab order, by its kind or its `tabindex`. It may still be hidden. */
export function isFocusable(element: Element): boolean {
  const isControl =
    element.tagName === 'A'
      ? element.hasAttribute('href')
      : /^(?:BUTTON|INPUT|SELECT|TEXTAREA)$/.test(element.tagName);
  if (isControl && (element as HTMLInputElement).disabled) return false;
  return (isControl && !element.hasAttribute('tabindex')) || isFocusableTabIndex(element);
}
