import {rounded} from './cases.js';

export const point = (x, y) => new goog.math.Coordinate(x, y);
export const size = (width, height) => new goog.math.Size(width, height);
export const box = (...edges) => new goog.math.Box(...edges);
export const roundings = (make) => ['ceil', 'floor', 'round'].map((name) => make()[name]());

export const partsOf = (value) => rounded(Object.values(value));
