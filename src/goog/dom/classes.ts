/**
 * @fileoverview The classes of an HTML element, through its `className`.
 * @provide goog.dom.classes
 */

/** Writes `names` and those of `added` that are new. Returns how many were. */
function writeWith(element: Node | null, names: string[], added: string[]): number {
  const present = new Set(names);
  const fresh = added.filter((name) => !present.has(name) && !!present.add(name));
  (element as Element).className = names.concat(fresh).join(' ');
  return fresh.length;
}

function without(names: string[], removed: string[]): string[] {
  const unwanted = new Set(removed);
  return names.filter((name) => !unwanted.has(name));
}

function namesOf(element: Node | null): string[] {
  const text = (element as Element).className;
  return typeof text === 'string' ? text.split(/\s+/).filter(Boolean) : [];
}

/**
 * Replaces all classes.
 * @deprecated Use `goog.dom.classlist.set`.
 */
export function set(element: Node | null, classNames: string): void {
  (element as Element).className = classNames;
}

/**
 * The classes, in a new array.
 * @deprecated Use `goog.dom.classlist.get`.
 */
export function get(element: Node | null): any[] {
  return namesOf(element);
}

/**
 * Tells whether the element has the class.
 * @deprecated Use `goog.dom.classlist.contains`.
 */
export function has(element: Node | null, className: string): boolean {
  return namesOf(element).indexOf(className) >= 0;
}

/**
 * Adds classes, and tells whether all were new.
 * @deprecated Use `goog.dom.classlist.addAll`.
 */
export function add(element: Node | null, ...classNames: string[]): boolean {
  return writeWith(element, namesOf(element), classNames) === classNames.length;
}

/**
 * Removes classes, and tells whether as many went as were named.
 * @deprecated Use `goog.dom.classlist.removeAll`.
 */
export function remove(element: Node | null, ...classNames: string[]): boolean {
  const names = namesOf(element);
  const kept = without(names, classNames);
  writeWith(element, kept, []);
  return names.length - kept.length === classNames.length;
}

/**
 * Replaces one class with another only if the first is there, and tells whether it was.
 * @deprecated Use `goog.dom.classlist.swap`.
 */
export function swap(element: Node | null, from: string, to: string): boolean {
  if (!has(element, from)) return false;
  writeWith(element, without(namesOf(element), [from]).concat(to), []);
  return true;
}

/**
 * Removes classes and then adds others.
 * @deprecated Use `goog.dom.classlist.addRemove`.
 */
export function addRemove(
  element: Node | null,
  removed: string | string[] | null,
  added: string | string[] | null,
): void {
  const names = namesOf(element);
  const at = typeof removed === 'string' ? names.indexOf(removed) : -1;
  if (at >= 0) names.splice(at, 1);
  writeWith(
    element,
    Array.isArray(removed) ? without(names, removed) : names,
    typeof added === 'string' ? [added] : added || [],
  );
}

/**
 * Adds or removes a class.
 * @deprecated Use `goog.dom.classlist.enable`.
 */
export function enable(element: Node | null, className: string, isOn: boolean): void {
  (isOn ? add : remove)(element, className);
}

/**
 * Flips a class, and tells whether the element now has it.
 * @deprecated Use `goog.dom.classlist.toggle`.
 */
export function toggle(element: Node | null, className: string): boolean {
  const isOn = !has(element, className);
  enable(element, className, isOn);
  return isOn;
}
