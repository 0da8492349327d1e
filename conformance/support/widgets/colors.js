// The least styling that the colour pickers and the dimension picker need.
export const PICKER_STYLE = `<style>
  td > div {width: 12px; height: 12px}
  .goog-popupcolorpicker {position: absolute}
  [class$=-palette][class^=goog-hsv] {position: relative; margin: 70px; height: 260px}
  [class^=goog-hsv][class*=-palette-] {position: absolute; top: 0}
  [class$=-image] {width: 20px; height: 200px}
  [class$=-handle] {width: 5px; height: 5px}
  [class$=-hs-image] {width: 200px}
  [class*=-palette-v-] {left: 220px}
  [class*=-palette-a-] {left: 260px}
  input[class*=-palette-] {margin-top: 220px}
  .goog-dimension-picker {font-size: 18px; margin: 40px}
  .goog-dimension-picker div {position: relative}
  .goog-dimension-picker :is([class$=-highlighted], [class$=catcher]) {position: absolute; top: 0}
</style>`;

/** Each library counts the ids of palettes' cells. This has a renderer count its own, from 0. */
export function renumberCells(renderer) {
  const {createCell} = Object.getPrototypeOf(renderer);
  let count = 0;
  renderer.createCell = (...args) =>
    Object.assign(createCell.apply(renderer, args), {id: `cell${count++}`});
  return renderer;
}
