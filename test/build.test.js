import {lowerClasses} from '../build/passes/lower-classes.ts';
import {BuildError} from '../build/project.ts';
import {parseSource} from '../build/sources.ts';
import {verifyNames} from '../build/steps/bundle.ts';
import {translateAll} from '../build/translate.ts';
import {evaluate} from './support/workspace.js';

const FILE = 'src/goog/sample.ts';
const HEADER = '/**\n * @fileoverview A sample.\n * @provide goog.sample\n */\n\n';
const translate = async (code) =>
  (await translateAll(new Map([[FILE, parseSource(FILE, HEADER + code)]])))[0];

describe('the build', () => {
  it('keeps doc comments, and leaves enums without reverse mappings in both outputs', async () => {
    const {closure, esm, properties} = await translate(
      '/** Sides. */\nexport enum Side {LEFT, RIGHT}\n/** Counts. */\nexport function count(items: ArrayLike<string>): number { return items.length; }',
    );
    expect(closure).toContain(' * Counts.\n * @param {!IArrayLike<string>} items');
    expect(esm.declarations).toContain('/** Counts. */');
    expect([closure, esm.code]).not.toContain(jasmine.stringMatching(/Side\[/));
    expect(properties).toEqual(['LEFT', 'RIGHT']);
  });

  const refusals = {
    'export const a: number = "";': /sample.ts\(6,14\): error TS2322/,
    '/** @param {string} a A. */\nexport function f(a: string): void {}':
      /sample.ts\(\d,1\): warning.*redundant/,
    'export class A extends Map {}': /sample.ts:6: a lowered class can extend no built-in/,
    '\nexport let a = 1;': /sample.ts:7: the exports of a goog.module are constant/,
  };
  for (const [code, message] of Object.entries(refusals)) {
    it(`refuses ${JSON.stringify(code)}, with its place`, () =>
      expectAsync(translate(code)).toBeRejectedWithError(BuildError, message));
  }

  it('refuses a public file that names no namespace', () => {
    expect(() => parseSource(FILE, 'export {};')).toThrowError(
      BuildError,
      /sample.ts:1: no '@provide'/,
    );
  });

  it('lowers classes with accessors, statics and super calls to equivalent functions', () => {
    const classes = `class A { constructor(n) { this.n = n; } get twice() { return this.n * 2; } *each() { yield this.n; } static of(n) { return new B(n); } }
      class B extends A { each() { return [...(() => super.each())(), this.twice]; } }`;
    const inherits =
      'var goog = {inherits: (child, parent) => Object.setPrototypeOf(child.prototype, parent.prototype)};';
    expect(
      evaluate(
        inherits,
        lowerClasses(classes),
        'A.call({}); console.log(A.of(2).each(), Object.keys(B.prototype))',
      ).logged,
    ).toEqual(['2,4 each']);
  });

  it('fails on a bundle that lost a name, or exported it without its value', () => {
    const wanted = new Map([
      ['goog.a', Date],
      ['goog.b', Date],
      ['goog.c', 1],
    ]);
    expect(() =>
      verifyNames(
        wanted,
        new Map([
          ['goog.b', {}],
          ['goog.c', 1],
        ]),
      ),
    ).toThrowError(BuildError, /names:\ngoog.a\ngoog.b$/);
  });
});
