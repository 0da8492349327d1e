/**
 * @fileoverview The other exports are members of the main one, which is declared first.
 */
export const Kind = {
    OAK: "oak"
};
export function plant() {
    return new Tree();
}
export class Tree {
    constructor() {
        this.kind = Kind.OAK;
    }
}
import * as members from './esm-members.js';
Tree.plant = members.plant;
Tree.Kind = members.Kind;
