import {difference, drive} from '../support/spec.js';
import {usePage} from './page.js';

describe('goog.dom.fullscreen', () => {
  const show = usePage();

  difference(
    'modern-platform',
    '`goog.dom.fullscreen` does not read `moz` and `ms` names',
    () => goog.dom.fullscreen.isFullScreen({getDocument: () => ({msFullscreenElement: {}})}),
    {original: true, ours: false},
  );

  it('uses the webkit names where there are no others', () => {
    const {fullscreen} = goog.dom;
    const take = (element) =>
      Object.assign(doc, {webkitFullscreenElement: element, webkitIsFullScreen: !!element});
    const body = {webkitRequestFullscreen: () => void take(body)};
    const doc = {body, webkitFullscreenEnabled: true, webkitCancelFullScreen: () => take(null)};
    const dom = {getDocument: () => doc};
    const state = () => [fullscreen.isFullScreen(dom), fullscreen.getFullScreenElement(dom)];
    expect(fullscreen.isSupported(dom)).toBe(true);
    fullscreen.requestFullScreen(body);
    expect(state()).toEqual([true, body]);
    fullscreen.exitFullScreen(dom);
    expect(state()).toEqual([false, null]);
  });

  for (const request of ['requestFullScreen', 'requestFullScreenWithKeys']) {
    it(`${request} takes the screen after a click, and exitFullScreen gives it back`, async () => {
      const {fullscreen} = goog.dom;
      const changed = () =>
        new Promise((done) =>
          document.addEventListener(fullscreen.EventType.CHANGE, done, {once: true}),
        );
      const element = show('<div style="position:fixed;inset:0"></div>');
      await drive('mouse.click', 5, 5);
      await Promise.all([
        changed(),
        fullscreen[request](element, {navigationUI: fullscreen.FullscreenNavigationUI.HIDE}),
      ]);
      expect([
        fullscreen.isSupported(),
        fullscreen.isFullScreen(),
        fullscreen.getFullScreenElement(),
      ]).toEqual([true, true, element]);
      fullscreen.exitFullScreen(goog.dom.getDomHelper());
      await changed();
      expect([fullscreen.isFullScreen(), fullscreen.getFullScreenElement()]).toEqual([false, null]);
    });
  }
});
