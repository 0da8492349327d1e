// The least styling that sliders need. Each thumb can travel 200 pixels.
export const SLIDER_STYLE = `<style>
  [role=slider] {position: relative; margin: 70px; width: 220px; height: 20px}
  [role=slider][class*=vertical] {width: 20px; height: 220px}
  [role=slider] > * {position: absolute; width: 20px; height: 20px}
</style>`;
