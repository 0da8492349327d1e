/** Turns a picture into a file's bytes. All three packages are portable, so the bytes never vary. */
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {initWasm, Resvg} from '@resvg/resvg-wasm';
import jpeg from 'jpeg-js';
import {toSvg, type Picture} from './shapes.js';

/** What we use of gifenc, which has no types. */
interface Gifenc {
  quantize(rgba: Uint8Array, colors: number, options: {format: string}): number[][];
  applyPalette(rgba: Uint8Array, palette: number[][], format: string): Uint8Array;
  GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
  };
}

const require = createRequire(import.meta.url);
const {applyPalette, GIFEncoder, quantize} = require('gifenc') as Gifenc;
await initWasm(fs.readFileSync(require.resolve('@resvg/resvg-wasm/index_bg.wasm')));

const FRAME_MS = 100;
const CLEAR_TO_BACKGROUND = 2;

const render = (svg: string, background?: string) => new Resvg(svg, {background}).render();

/** A GIF's pixel is either clear or solid, so soft edges are blended with white. */
function gif(picture: Picture): Uint8Array {
  const encoder = GIFEncoder();
  for (const frame of picture.frames.keys()) {
    const svg = toSvg(picture, frame);
    const [{pixels}, {pixels: onWhite}] = [render(svg), render(svg, '#fff')];
    // Fewer bits than this would band the gradients, and more take seconds.
    const format = 'rgb444';
    const palette = quantize(onWhite, 255, {format});
    const indexes = applyPalette(onWhite, palette, format).map((index, pixel) =>
      pixels[pixel * 4 + 3] < 80 ? palette.length : index,
    );
    encoder.writeFrame(indexes, picture.width, picture.height, {
      palette: [...palette, [255, 255, 255]],
      transparent: true,
      transparentIndex: palette.length,
      dispose: CLEAR_TO_BACKGROUND,
      ...(picture.frames.length > 1 ? {delay: FRAME_MS} : {repeat: -1}),
    });
  }
  encoder.finish();
  return encoder.bytes();
}

/** Encodes in the format that `name` ends with. */
export function encode(name: string, picture: Picture): Uint8Array {
  if (name.endsWith('.gif')) return gif(picture);
  if (name.endsWith('.png')) return render(toSvg(picture)).asPng();
  const {width, height, pixels} = render(toSvg(picture), '#fff');
  return jpeg.encode({width, height, data: pixels}, 90).data;
}
