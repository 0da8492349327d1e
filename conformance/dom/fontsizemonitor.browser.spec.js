import {expectNothingLeft} from '../support/widgets.js';

describe('goog.dom.FontSizeMonitor', () => {
  it("tells when the body's font changes size, and takes its frame away", () =>
    expectNothingLeft(async () => {
      const monitor = new goog.dom.FontSizeMonitor();
      const frame = document.body.firstChild;
      expect([frame.tagName, frame.tabIndex, frame.ariaHidden]).toEqual(['IFRAME', -1, 'true']);
      let event;
      monitor.listen(goog.dom.FontSizeMonitor.EventType.CHANGE, (one) => (event = one));
      // A frame that has not been drawn yet has no size to change from.
      for (let size = 20; !event; size++) {
        document.body.style.fontSize = `${size}px`;
        await new Promise(requestAnimationFrame);
      }
      expect(event.type).toBe('fontsizechange');
      monitor.dispose();
    }));
});
