// The harness for specs of widgets. `ui/control.browser.{spec,diff}.js` show it in use.
export {itPassesAxe, seriousViolations} from './widgets/axe.js';
export {compareWidgets} from './widgets/compare.js';
export {centerOf, click, DEVICES, drag, hover, press, tap} from './widgets/input.js';
export {expectNothingLeft} from './widgets/leftovers.js';
export {eventsOf, useStage} from './widgets/stage.js';
