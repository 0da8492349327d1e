import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const length = fc.integer({min: 100, max: 300});

describe('goog.ui.SplitPane', () => {
  compareWidgets('one with bordered containers', {
    markup:
      '<style>.goog-splitpane {margin: 70px} [class$=container] {border: 2px solid; padding: 1px}</style>',
    create({lib, watch, stage}) {
      const panes = [0, 1].map(() => watch(new lib.ui.Component()));
      const pane = watch(new lib.ui.SplitPane(...panes, 'vertical'));
      pane.render(stage);
      pane.setSize(new lib.math.Size(200, 300), 100);
      return pane;
    },
    calls: {
      setFirstComponentSize: [fc.option(fc.nat(200))],
      setOrientation: [fc.constantFrom('vertical', 'horizontal')],
      setContinuousResize: [fc.boolean()],
      setHandleSize: [fc.constantFrom(6, 12)],
    },
    actions: {
      resize: [
        ({lib, widget}, width, height) => widget.setSize(new lib.math.Size(width, height)),
        length,
        length,
      ],
      snap: [
        ({stage}) =>
          void stage
            .querySelector('.goog-splitpane-handle')
            .dispatchEvent(new MouseEvent('dblclick')),
      ],
    },
    inspect: ({widget}) => widget.getFirstComponentSize(),
    mayAdd: ['tabindex'],
    runs: 8,
    input: {targets: '.goog-splitpane-handle', drags: true, steps: 20},
  });
});
