/**
 * @fileoverview A map from points in a rectangle.
 * @provide goog.structs.QuadTree = QuadTree
 * @provide goog.structs.QuadTree.Node
 * @provide goog.structs.QuadTree.Point
 */

import {Coordinate} from '../math/coordinate.js';

/** What a node holds. */
export enum NodeType {
  EMPTY = 0,
  /** One point. */
  LEAF = 1,
  /** Four quadrants. */
  POINTER = 2,
}

/** A position with its value, which is null if none is given. */
export class Point {
  x: number;
  y: number;
  value: unknown;

  constructor(x: number, y: number, value: unknown = null) {
    this.x = x;
    this.y = y;
    this.value = value;
  }
}

/** A rectangle of the tree, `w` by `h` from `x`, `y`. North is towards lower `y`. */
class QuadNode {
  x: number;
  y: number;
  w: number;
  h: number;
  parent: QuadNode | null;
  nodeType!: NodeType;
  /** The point of a leaf. */
  point!: Point | null;
  nw!: QuadNode | null;
  ne!: QuadNode | null;
  sw!: QuadNode | null;
  se!: QuadNode | null;

  constructor(x: number, y: number, w: number, h: number, parent?: QuadNode | null) {
    this.x = x;
    this.y = y;
    this.w = w;
    this.h = h;
    this.parent = parent || null;
  }
}
QuadNode.prototype.nodeType = NodeType.EMPTY;
QuadNode.prototype.point = null;
QuadNode.prototype.nw = null;
QuadNode.prototype.ne = null;
QuadNode.prototype.sw = null;
QuadNode.prototype.se = null;

export {QuadNode as Node};

/** Makes `node` a leaf with `point`, or empty. */
function hold(node: QuadNode, point: Point | null): void {
  node.nodeType = point ? NodeType.LEAF : NodeType.EMPTY;
  node.point = point;
  node.nw = node.ne = node.sw = node.se = null;
}

function quadrantsOf(node: QuadNode): QuadNode[] {
  return node.nw ? [node.ne!, node.se!, node.sw!, node.nw] : [];
}

/** The undivided node below `node` that covers a position. */
function cellAt(node: QuadNode, x: number, y: number): QuadNode {
  while (node.se)
    node = (
      y < node.se.y ? (x < node.se.x ? node.nw : node.ne) : x < node.se.x ? node.sw : node.se
    )!;
  return node;
}

function isAt(point: Point | null, x: number, y: number): boolean {
  return !!point && point.x == x && point.y == y;
}

/** Turns a leaf into four quadrants, one of which gets its point. */
function divide(leaf: QuadNode): void {
  const point = leaf.point!;
  const [w, h] = [leaf.w / 2, leaf.h / 2];
  const quadrant = (right: number, down: number): QuadNode =>
    new QuadNode(leaf.x + right, leaf.y + down, w, h, leaf);
  leaf.nodeType = NodeType.POINTER;
  leaf.point = null;
  leaf.nw = quadrant(0, 0);
  leaf.ne = quadrant(w, 0);
  leaf.sw = quadrant(0, h);
  leaf.se = quadrant(w, h);
  hold(cellAt(leaf, point.x, point.y), point);
}

/** Halving any finite length this often gives 0. */
const MAX_DIVISIONS = 2100;

/** Divides its rectangle until each point has a cell of its own. */
export class QuadTree {
  private readonly root: QuadNode;
  private readonly maxX: number;
  private readonly maxY: number;
  private count = 0;

  /** Covers these bounds, edges included. */
  constructor(minX: number, minY: number, maxX: number, maxY: number) {
    this.root = new QuadNode(minX, minY, maxX - minX, maxY - minY);
    this.maxX = maxX;
    this.maxY = maxY;
  }

  /** The node for the whole rectangle. Do not change it. */
  getRootNode(): QuadNode {
    return this.root;
  }

  /** Stores `value` at a position. Throws if that is out of bounds. */
  set(x: number, y: number, value: unknown): void {
    const root = this.root;
    // A rounded width can end on either side of the edge that was asked for.
    const right = Math.max(this.maxX, root.x + root.w);
    const bottom = Math.max(this.maxY, root.y + root.h);
    if (!(x >= root.x && x <= right && y >= root.y && y <= bottom))
      throw new Error(`Out of bounds : (${x}, ${y})`);
    let cell = cellAt(root, x, y);
    for (let divisions = 0; cell.point && !isAt(cell.point, x, y); divisions++) {
      if (divisions > MAX_DIVISIONS)
        throw new RangeError(`Cannot separate (${x}, ${y}) from its neighbour`);
      divide(cell);
      cell = cellAt(cell, x, y);
    }
    if (!cell.point) this.count++;
    hold(cell, new Point(x, y, value));
  }

  /** The value at a position, or `fallback`. */
  get(x: number, y: number, fallback?: unknown): unknown {
    const {point} = cellAt(this.root, x, y);
    return isAt(point, x, y) ? point!.value : fallback;
  }

  /** Removes a position, and gives its value, or null. */
  remove(x: number, y: number): unknown {
    const cell = cellAt(this.root, x, y);
    const {point} = cell;
    if (!isAt(point, x, y)) return null;
    hold(cell, null);
    this.count--;
    for (let node = cell.parent; node; node = node.parent) {
      const occupied = quadrantsOf(node).filter(({nodeType}) => nodeType !== NodeType.EMPTY);
      if (occupied.length > 1 || occupied[0]?.nw) break;
      hold(node, occupied[0]?.point || null);
    }
    return point!.value;
  }

  /** Tells whether a position has a value other than null. */
  contains(x: number, y: number): boolean {
    return this.get(x, y) != null;
  }

  /** Tells whether there are no points. */
  isEmpty(): boolean {
    return !this.count;
  }

  /** The number of points. */
  getCount(): number {
    return this.count;
  }

  /** Removes all points. */
  clear(): void {
    hold(this.root, null);
    this.count = 0;
  }

  /** The positions, clockwise from the north-east at each level. */
  getKeys(): Coordinate[] {
    return this.points().map(({x, y}) => new Coordinate(x, y));
  }

  /** The values, in the order of `getKeys`. */
  getValues(): any[] {
    return this.points().map(({value}) => value);
  }

  /** Calls `visit` for each point, in the order of `getKeys`. */
  forEach(
    visit: (value: any, position: Coordinate, tree: QuadTree) => any,
    self?: object | null,
  ): void {
    this.points().forEach(({x, y, value}) => visit.call(self, value, new Coordinate(x, y), this));
  }

  /** A copy with the same values. */
  clone(): QuadTree {
    const copy = new QuadTree(this.root.x, this.root.y, this.maxX, this.maxY);
    this.points().forEach((point) => copy.set(point.x, point.y, point.value));
    return copy;
  }

  private points(): Point[] {
    const points: Point[] = [];
    const collect = (node: QuadNode): unknown =>
      node.point ? points.push(node.point) : quadrantsOf(node).forEach(collect);
    collect(this.root);
    return points;
  }
}
