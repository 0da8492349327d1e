/** @fileoverview Summaries of a sample. */

function totalOf(sample: number[]): number {
  let total = 0;
  for (let at = 0; at < sample.length; at++) total += sample[at];
  return total;
}

function varianceOf(sample: number[]): number {
  const size = sample.length;
  const mean = totalOf(sample) / size;
  let squares = 0;
  for (let at = 0; at < size; at++) squares += (sample[at] - mean) * (sample[at] - mean);
  return size > 1 ? squares / (size - 1) : 0;
}

/** The total of the arguments: 0 for none. */
export function sum(...sample: number[]): number {
  return totalOf(sample);
}

/** The mean of the arguments: NaN for none. */
export function average(...sample: number[]): number {
  return totalOf(sample) / sample.length;
}

/** The unbiased variance (dividing by n - 1) of the arguments: 0 for fewer than two. */
export function sampleVariance(...sample: number[]): number {
  return varianceOf(sample);
}

/** The square root of `sampleVariance`. */
export function standardDeviation(...sample: number[]): number {
  return Math.sqrt(varianceOf(sample));
}
