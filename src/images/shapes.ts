/** The SVG that the pictures are made of. It is also put in URLs, so attributes take single quotes. */

export interface Picture {
  width: number;
  height: number;
  /** SVG elements for each frame. Only a GIF has more than one. */
  frames: string[];
}

export type Pictures = Record<string, Picture>;

export const INK = '#222';

export const picture = (width: number, height: number, ...shapes: string[]): Picture => ({
  width,
  height,
  frames: [shapes.join('')],
});

export const toSvg = ({width, height, frames}: Picture, frame = 0): string =>
  `<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}' fill='none'>${frames[frame]}</svg>`;

export const fill = (path: string, color = INK): string => `<path d='${path}' fill='${color}'/>`;

export const stroke = (path: string, color = INK, width = 1): string =>
  `<path d='${path}' stroke='${color}'${width === 1 ? '' : ` stroke-width='${width}'`}/>`;

export const outlined = (path: string, inside: string, edge: string): string =>
  `<path d='${path}' fill='${inside}' stroke='${edge}' stroke-linejoin='round'/>`;

export const box = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

export const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const transformed = (transform: string, ...shapes: string[]): string =>
  `<g transform='${transform}'>${shapes.join('')}</g>`;

export const at = (x: number, y: number, ...shapes: string[]): string =>
  transformed(`translate(${x} ${y})`, ...shapes);

/** Swaps left and right within `width`. */
export const mirrored = (width: number, ...shapes: string[]): string =>
  transformed(`matrix(-1 0 0 1 ${width} 0)`, ...shapes);

/** Lays out cells, each `dx` and `dy` from the last. */
export const strip = (dx: number, dy: number, cells: string[]): string =>
  cells.map((cell, index) => at(index * dx, index * dy, cell)).join('');

/** Defines evenly spaced colours as the paint `url(#id)`. Each may be followed by its opacity. */
export function gradient(id: string, direction: 'across' | 'down', ...colors: string[]): string {
  const stops = colors.map((stop, index) => {
    const [color, opacity] = stop.split(' ');
    const offset = Number((index / (colors.length - 1)).toFixed(3));
    return `<stop offset='${offset}' stop-color='${color}'${opacity ? ` stop-opacity='${opacity}'` : ''}/>`;
  });
  const axis = direction === 'down' ? ` x2='0' y2='1'` : '';
  return `<linearGradient id='${id}'${axis}>${stops.join('')}</linearGradient>`;
}
