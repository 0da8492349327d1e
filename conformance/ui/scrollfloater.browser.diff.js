import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

describe('goog.ui.ScrollFloater', () => {
  compareWidgets('one in a container', {
    markup: `<div style="height: 4000px; width: 3000px; padding-top: 100px"><section style="height: 1500px">
      <p style="margin: 4px; padding: 3px; width: 50px; float: left; height: 50px"></p></section></div>`,
    create({lib, watch, stage}) {
      const floater = watch(new lib.ui.ScrollFloater());
      floater.decorate(stage.querySelector('p'));
      floater.setContainerElement(stage.querySelector('section'));
      // The original would leave a floating element where it is.
      const dispose = floater.dispose;
      floater.dispose = () => (
        floater.isDisposed() || floater.setScrollingEnabled(false),
        dispose()
      );
      return floater;
    },
    calls: {
      setViewportTopOffset: [fc.constantFrom(0, 30)],
      setScrollingEnabled: [fc.constantFrom(true, true, false)],
    },
    actions: {
      scroll: [
        (_scene, x, y) => (scrollTo(x, y), void dispatchEvent(new Event('scroll'))),
        fc.nat(50),
        fc.nat(2000),
      ],
      grow: [
        ({widget}, height) => ((widget.getElement().style.height = height), widget.update()),
        fc.constantFrom('50px', '900px'),
      ],
    },
    inspect: ({widget}) => [widget.isFloating(), widget.isPinned()],
    runs: 10,
  });
});
