import {difference, drive} from '../support/spec.js';
import {
  centerOf,
  DEVICES,
  drag,
  eventsOf,
  itPassesAxe,
  press,
  useStage,
} from '../support/widgets.js';

const {Component, SplitPane} = goog.ui;
const {Size} = goog.math;
const stage = useStage();

const newPane = (orientation = 'horizontal') =>
  new SplitPane(new Component(), new Component(), orientation);
function renderPane(pane = newPane()) {
  stage.render(pane).setSize(new Size(400, 200), 100);
  return pane;
}
const handleOf = (pane) => pane.getElementByClass('goog-splitpane-handle');
const boxesOf = (pane) =>
  [...pane.getElement().children]
    .slice(0, 3)
    .map((part) => [part.offsetLeft, part.offsetTop, part.offsetWidth, part.offsetHeight].join());

describe('goog.ui.SplitPane', () => {
  it('lays out its components, tells them their sizes, and keeps their shares when turned', () => {
    const pane = newPane();
    pane.setHandleSize(10);
    const resize = (pane.getChildAt(1).resize = jasmine.createSpy());
    renderPane(pane);
    expect(boxesOf(pane)).toEqual(['0,0,100,200', '110,0,290,200', '100,0,10,200']);
    expect(resize.calls.mostRecent().args).toEqual([new Size(290, 200)]);
    pane.setOrientation(SplitPane.Orientation.VERTICAL);
    expect(boxesOf(pane)).toEqual(['0,0,400,50', '0,60,400,140', '0,50,400,10']);
    expect([pane.getOrientation(), handleOf(pane).className]).toEqual([
      'vertical',
      'goog-splitpane-handle goog-splitpane-handle-vertical',
    ]);
  });

  it('decorates markup that has all three parts', () => {
    const pane = newPane();
    expect(
      pane.canDecorate(stage.add('<div><p class="goog-splitpane-handle"></p></div>')),
    ).toBeFalse();
    pane.setInitialSize(30);
    stage.decorate(
      pane,
      `<div style="width: 300px; height: 50px"><div class="goog-splitpane-first-container"></div>
        <div class="goog-splitpane-second-container"></div><div class="goog-splitpane-handle"></div></div>`,
    );
    expect(boxesOf(pane)).toEqual(['0,0,30,50', '35,0,265,50', '30,0,5,50']);
  });

  for (const device of DEVICES) {
    it(`follows a drag by ${device}`, async () => {
      const pane = renderPane();
      const events = eventsOf(pane, SplitPane.EventType);
      await drag(device, handleOf(pane), [60, 30]);
      expect([pane.getFirstComponentSize(), events]).toEqual([
        160,
        ['handle_drag', 'handle_drag', 'handle_drag_end'],
      ]);
    });
  }

  it('can wait for the end of a drag, which stops at its edge', async () => {
    const pane = renderPane();
    pane.setContinuousResize(false);
    let during;
    await drag('mouse', handleOf(pane), [500, 0], {
      whileDown: () => (during = pane.getFirstComponentSize()),
    });
    expect([during, pane.getFirstComponentSize()]).toEqual([100, 395]);
  });

  it('shuts and opens its first component on a double click', async () => {
    const pane = renderPane();
    await drive('mouse.dblclick', ...centerOf(handleOf(pane)));
    expect(pane.getFirstComponentSize()).toBe(0);
    await drive('mouse.dblclick', ...centerOf(handleOf(pane)));
    expect(pane.getFirstComponentSize()).toBe(100);
  });

  difference(
    'accessibility',
    'The handle of a `goog.ui.SplitPane` is a separator in the tab order. The arrows, Home and End move it, and Enter snaps it.',
    async () => {
      const pane = renderPane();
      const sizes = [];
      handleOf(pane).focus();
      for (const key of ['ArrowRight', 'Enter', 'ArrowLeft', 'Enter', 'End']) {
        await press(key);
        sizes.push(pane.getFirstComponentSize());
      }
      return [handleOf(pane).role, handleOf(pane).ariaValueNow, sizes];
    },
    {
      original: [null, null, [100, 100, 100, 100, 100]],
      ours: ['separator', '99', [110, 0, 0, 110, 395]],
    },
  );

  it('leaves a key with a modifier to the browser', async () => {
    const pane = renderPane();
    handleOf(pane).focus();
    for (const modifier of ['Alt', 'Control']) await press(`${modifier}+ArrowRight`);
    expect(pane.getFirstComponentSize()).toBe(100);
  });

  it('keeps its first component on the left of right-to-left text, unless it is told to flip', () => {
    const pane = newPane();
    pane.setRightToLeft(true);
    expect(boxesOf(renderPane(pane))[0]).toBe('0,0,100,200');
  });

  itPassesAxe('is accessible', () => void renderPane());

  difference(
    'accessibility',
    'After `enableFlipForRtl(true)`, a right-to-left `goog.ui.SplitPane` has its first component on the right.',
    async () => {
      const pane = newPane();
      pane.enableFlipForRtl?.(true);
      pane.setRightToLeft(true);
      const seen = boxesOf(renderPane(pane));
      await drag('mouse', handleOf(pane), [-50, 0]);
      seen.push(pane.getFirstComponentSize());
      handleOf(pane).focus();
      for (const key of ['ArrowLeft', 'Enter', 'Enter']) {
        await press(key);
        seen.push(pane.getFirstComponentSize());
      }
      await drag('mouse', handleOf(pane), [300, 0]);
      return [...seen, pane.getFirstComponentSize()];
    },
    {
      original: ['0,0,100,200', '105,0,295,200', '100,0,5,200', 50, 50, 50, 50, 350],
      ours: ['300,0,100,200', '0,0,295,200', '295,0,5,200', 150, 160, 0, 160, 0],
    },
  );

  it('shares its room equally if it is turned before its first layout', () => {
    stage.add('<style>.goog-splitpane {width: 400px; height: 200px}</style>');
    const first = new Component();
    const pane = new SplitPane(first, new Component(), 'horizontal');
    first.enterDocument = () => pane.setOrientation('vertical');
    expect(stage.render(pane).getFirstComponentSize()).toBe(100);
  });
});
