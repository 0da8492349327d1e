import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const options = {
  markup: '<section><p>More</p><div style="height: 80px">Details</div></section>',
  calls: {
    'setExpanded setHandleMouseEvents setHandleKeyboardEvents': [fc.boolean()],
    'toggle expand collapse': [],
  },
  inspect: ({widget}) => widget.isExpanded(),
  runs: 5,
  input: {targets: 'p', keys: ['Enter', 'Space', 'x'], steps: 15},
};
const partsOf = ({stage}) => stage.firstChild.children;

describe('goog.ui.Zippy', () => {
  compareWidgets('a plain one', {
    ...options,
    create: (scene) => new scene.lib.ui.Zippy(...partsOf(scene)),
  });
  compareWidgets('an animated one', {
    ...options,
    create(scene) {
      const zippy = new scene.lib.ui.AnimatedZippy(...partsOf(scene), true);
      // The original would slide on after it is disposed of.
      const dispose = zippy.dispose.bind(zippy);
      zippy.dispose = () => (jasmine.clock().tick(1000), dispose());
      return zippy;
    },
  });
});
