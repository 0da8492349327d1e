/** Round badges of 11 pixels for the state of a connection. */
import {tick} from './marks.js';
import {
  at,
  box,
  circle,
  fill,
  mirrored,
  picture,
  strip,
  stroke,
  transformed,
  type Pictures,
} from './shapes.js';

const [GREEN, BLUE, GREY, RED] = ['#3d9e35', '#2b4bd8', '#d4d4d4', '#e04a26'];

const badge = (color: string, mark: string): string => fill(circle(5.5, 5.5, 5.5), color) + mark;

const up = (color: string): string => fill('M5.5 2 9 6H6.5v3h-2V6H2z', color);
const done = (color: string): string => at(2, 2, tick(color));
const barred = (color: string): string => stroke(`${circle(5.5, 5.5, 3.5)}M3 3l5 5`, color);

/** Eight frames of two arcs that chase each other. */
const spinning = (color: string, ink: string): string[] =>
  Array.from({length: 8}, (_, frame) => {
    const arcs = stroke('M2.5 5.5a3 3 0 0 1 3-3m3 3a3 3 0 0 1-3 3', ink, 1.8);
    return badge(color, transformed(`rotate(${frame * 22.5} 5.5 5.5)`, arcs));
  });

export const STATUS: Pictures = {
  'gears_online.gif': picture(11, 11, badge(GREEN, transformed('rotate(180 5.5 5.5)', up('#fff')))),
  'gears_paused.gif': picture(11, 11, badge(GREY, up(BLUE))),
  'gears_syncing.gif': {width: 11, height: 11, frames: spinning(GREEN, '#fff')},
  'offlineicons.png': picture(
    11,
    298,
    strip(0, 11, [
      badge(GREEN, done('#fff')),
      ...spinning(GREEN, '#fff'),
      badge('#fff', barred('#777')),
      badge(GREY, up(BLUE)),
      badge(GREY, done(BLUE)),
      ...spinning(GREY, BLUE),
      badge(GREY, barred('#fff')),
      badge(GREY, mirrored(11, barred('#fff'))),
      badge(GREEN, up('#fff')),
      badge(RED, fill(box(4.5, 2, 2, 4) + box(4.5, 7, 2, 2), '#fff')),
    ]),
  ),
};
