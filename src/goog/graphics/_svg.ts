/** @fileoverview SVG's way to write a path and a link. */

import {Segment} from './path.js';
import type {Path} from './path.js';

/** The value of a `d` attribute. */
export function pathData(path: Path): string {
  const steps: string[] = [];
  path.forEachSegment((kind, numbers) => {
    const sweep = numbers[3];
    const written =
      kind === Segment.ARCTO
        ? [
            numbers[0],
            numbers[1],
            0,
            +(Math.abs(sweep) > 180),
            +(sweep > 0),
            numbers[4],
            numbers[5],
          ]
        : numbers;
    steps.push('MLCAZ'.charAt(kind));
    if (written.length) steps.push(written.join(' '));
  });
  return steps.join(' ');
}

/** Sets what an `<image>` shows. A browser runs no script from there. */
export function setImageSource(image: Element, url: string): void {
  image.setAttributeNS('http://www.w3.org/1999/xlink', 'href', url);
}
