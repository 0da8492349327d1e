/**
 * @fileoverview Two namespaces that need each other.
 */
import { shared } from './_shared.js';
export const Stamp = {
    FIRST_CLASS: 1
};
export class Letter {
    constructor() {
        this.weight = shared();
    }
    reply() {
        return new Sender();
    }
}
export class Sender {
    write() {
        return new Letter();
    }
}
import * as members from './siblings.js';
Letter.Stamp = members.Stamp;
