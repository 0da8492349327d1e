/**
 * @fileoverview A method that only calls abstractMethod becomes that function.
 */
import { abstractMethod } from '../../base/base.js';
export class Shape {
    /** Its size. */
    area() {
        return abstractMethod();
    }
}
