/** @fileoverview Getting at Web Storage. */

/** The window's storage area of this name; null if there is no window, or its user blocks storage. */
export function areaNamed(name: string): Storage | null {
  try {
    return (window as any)[name] || null;
  } catch {
    return null;
  }
}
