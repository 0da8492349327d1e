import {mat4, quat, vec3} from 'gl-matrix';
import {list, random} from './inputs.js';

const numbers = (Kind, length) => Kind.from(list(length, () => (random(2001) - 1000) / 500));
const many = (scale, make) => list(1000 * scale, make);
const matrices = (Kind) => (scale) => many(scale, () => numbers(Kind, 16));

function unitQuaternion() {
  const parts = numbers(Float32Array, 4);
  const length = Math.hypot(...parts);
  return parts.map((part) => part / length);
}

/** gl-matrix rounds differently here and there. */
const rounded = (sum) => sum.toPrecision(4);

const [single, double, point, turn] = [
  new Float32Array(16),
  new Float64Array(16),
  new Float32Array(3),
  new Float32Array(4),
];

export const namespaces = [
  'goog.vec.Mat4',
  'goog.vec.Quaternion',
  'goog.vec.mat4d',
  'goog.vec.mat4f',
];

// Each side has loops of its own, as a program would: a shared one would time a callback too.
export const workloads = {
  'multiply 4×4 matrices': {
    input: matrices(Float32Array),
    run({vec: {mat4f}}, all) {
      let sum = 0;
      for (let at = 1; at < all.length; at++) sum += mat4f.multMat(all[at - 1], all[at], single)[6];
      return rounded(sum);
    },
    peer: [
      'gl-matrix',
      (all) => {
        let sum = 0;
        for (let at = 1; at < all.length; at++)
          sum += mat4.multiply(single, all[at - 1], all[at])[6];
        return rounded(sum);
      },
    ],
  },
  'invert 4×4 matrices': {
    input: matrices(Float32Array),
    run({vec: {Mat4}}, all) {
      let sum = 0;
      for (const matrix of all) if (Mat4.invert(matrix, single)) sum += single[6];
      return rounded(sum);
    },
    peer: [
      'gl-matrix',
      (all) => {
        let sum = 0;
        for (const matrix of all) if (mat4.invert(single, matrix)) sum += single[6];
        return rounded(sum);
      },
    ],
  },
  'transform points': {
    input: (scale) => [numbers(Float32Array, 16), many(scale, () => numbers(Float32Array, 3))],
    run({vec: {mat4f}}, [matrix, all]) {
      let sum = 0;
      for (const one of all) sum += mat4f.multVec3Projective(matrix, one, point)[1];
      return rounded(sum);
    },
    peer: [
      'gl-matrix',
      ([matrix, all]) => {
        let sum = 0;
        for (const one of all) sum += vec3.transformMat4(point, one, matrix)[1];
        return rounded(sum);
      },
    ],
  },
  'interpolate quaternions': {
    input: (scale) => many(scale, unitQuaternion),
    run({vec: {Quaternion}}, all) {
      let sum = 0;
      for (let at = 1; at < all.length; at++)
        sum += Quaternion.slerp(all[at - 1], all[at], 0.3, turn)[1];
      return rounded(sum);
    },
    peer: [
      'gl-matrix',
      (all) => {
        let sum = 0;
        for (let at = 1; at < all.length; at++)
          sum += quat.slerp(turn, all[at - 1], all[at], 0.3)[1];
        return rounded(sum);
      },
    ],
  },
  'multiply and invert in both precisions': {
    input: (scale) => [matrices(Float32Array)(scale), matrices(Float64Array)(scale)],
    run({vec: {mat4d, mat4f}}, [singles, doubles]) {
      let sum = 0;
      for (let at = 1; at < singles.length; at++) {
        mat4f.invert(mat4f.multMat(singles[at - 1], singles[at], single), single);
        mat4d.invert(mat4d.multMat(doubles[at - 1], doubles[at], double), double);
        sum += single[6] + double[6];
      }
      return rounded(sum);
    },
    peer: [
      'gl-matrix',
      ([singles, doubles]) => {
        let sum = 0;
        for (let at = 1; at < singles.length; at++) {
          mat4.invert(single, mat4.multiply(single, singles[at - 1], singles[at]));
          mat4.invert(double, mat4.multiply(double, doubles[at - 1], doubles[at]));
          sum += single[6] + double[6];
        }
        return rounded(sum);
      },
    ],
  },
};
