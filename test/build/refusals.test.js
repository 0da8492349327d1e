import {BuildError} from '../../build/project.ts';
import {parseSource} from '../../build/sources.ts';
import {translateAll} from '../../build/translate.ts';

const HEADER = '/**\n * @fileoverview A sample.\n * @provide goog.sample\n */\n\n';

const REFUSALS = {
  'export const a: number = "";': /\(6,14\): error TS2322/,
  '/** @param {string} a A. */\nexport function f(a: string): void {}':
    /\(\d,1\): warning.*redundant/,
  'export class A extends Map {}': /:6: a lowered class can extend no built-in/,
  'export const A = class {};': /:6: a class must be a top-level declaration/,
  'export class A {\n#a = 1;}': /:7: use 'private'/,
  'export class A {static f(): unknown {\nreturn this;}}': /:7: name the class/,
  'export class A {constructor(readonly a: number) {}}': /:6: declare this parameter property/,
  'export class A extends Error {constructor() {\nsuper("lost");}}': /:7: .* set 'message'/,
  'export class A {\nMSG_A = "a";}': /:7: an instance field loses its '@desc'/,
  'export function f(LOCALE: string): void {\nswitch (LOCALE) {}}': /:7: .* in every locale/,
  '\n/** @closure nosideeffects */\nexport function f(): void {}': /:7: older compilers refuse/,
  'export function f(goog: number): void {}': /:6: a variable named goog would hide/,
  'export const a = 1, b = 2;': /:6: give each top-level variable a statement/,
  'export const a = 1n;': /:6: .* BigInt literal/,
  'export namespace a {}': /:6: export the members/,
  'declare const a: number;\nexport {};': /:6: an ambient declaration/,
};

describe('the build refuses, with its place,', () => {
  const fileOf = (at) => `src/goog/math/sample${at}.ts`;
  let report;
  beforeAll(async () => {
    const sources = Object.keys(REFUSALS).map((code, at) => parseSource(fileOf(at), HEADER + code));
    const error = await translateAll(new Map(sources.map((one) => [one.path, one]))).catch(
      (e) => e,
    );
    expect(error).toBeInstanceOf(BuildError);
    report = error.message.split('\n');
  });

  Object.entries(REFUSALS).forEach(([code, message], at) => {
    it(JSON.stringify(code), () => {
      expect(report.find((line) => line.startsWith(fileOf(at)))).toMatch(message);
    });
  });

  const headers = [
    ['a public file that names no namespace', 'math/a.ts', '', /no '@provide'/],
    ['a folder that the table lacks', 'novel/a.ts', HEADER, /not in build\/folders.ts/],
    [
      'a sibling of a namespace that is all of the exports',
      'math/a.ts',
      '/** @provide goog.a\n@provide goog.B */',
      /goog.B cannot share a file/,
    ],
  ];
  for (const [what, file, text, message] of headers) {
    it(what, () => {
      const parse = () => parseSource(`src/goog/${file}`, text);
      expect(parse).toThrowError(BuildError, message);
      expect(parse).toThrowError(BuildError, /a.ts:1: /);
    });
  }
});
