import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {click, eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

const {AnimatedZippy, Zippy, ZippyEvent} = goog.ui;
const stage = useStage();
let header, content;
beforeEach(() => {
  header = stage.add('<p id="header">More</p>');
  content = stage.add('<div id="content" style="height: 100px">Details</div>');
});

describe('goog.ui.Zippy', () => {
  it('shows and hides its content, and marks its header', () => {
    const zippy = stage.own(new Zippy('header', 'content'));
    const looks = () => [header.className, header.ariaExpanded, content.style.display];
    expect(looks()).toEqual(['goog-zippy-header goog-zippy-collapsed', 'false', 'none']);
    zippy.expand();
    expect(looks()).toEqual(['goog-zippy-header goog-zippy-expanded', 'true', '']);
    zippy.collapse();
    expect([zippy.isExpanded(), header.role, zippy.getContentElement()]).toEqual([
      false,
      'tab',
      content,
    ]);
  });

  it('starts as its header says, and makes lazy content once', () => {
    header.className = 'goog-zippy-expanded';
    expect(stage.own(new Zippy(header, content)).isExpanded()).toBeTrue();
    const make = jasmine.createSpy().and.returnValue(content);
    const lazy = stage.own(new Zippy(header, make));
    expect(make).not.toHaveBeenCalled();
    for (let count = 0; count < 3; count++) lazy.toggle();
    expect(make).toHaveBeenCalledTimes(1);
  });

  it('toggles on a click, Enter and Space, unless told not to', async () => {
    const zippy = stage.own(new Zippy(header, content));
    const actions = [];
    zippy.listen(Zippy.Events.ACTION, (event) => void actions.push(event));
    await click(header);
    await press('Enter', 'Space', 'a');
    zippy.setHandleMouseEvents(false);
    zippy.setHandleKeyboardEvents(false);
    await click(header);
    await press('Enter');
    expect(actions.map(({expanded}) => expanded)).toEqual([true, false, true]);
    expect([actions[0] instanceof ZippyEvent, actions[0].triggeringEvent.type]).toEqual([
      true,
      'click',
    ]);
    expect([zippy.isHandleMouseEvents(), zippy.isHandleKeyEvents()]).toEqual([false, false]);
  });

  it('can swap its header for another', () => {
    const other = stage.add('<p>Less</p>');
    const zippy = stage.own(new Zippy(header, content, false, other));
    expect(zippy.getVisibleHeaderElement()).toBe(header);
    zippy.toggle();
    expect([zippy.getVisibleHeaderElement(), header.style.display]).toEqual([other, 'none']);
  });

  difference(
    'accessibility',
    'Both headers of a `goog.ui.Zippy` take the keys and say whether it is expanded, and the focus passes between them.',
    async () => {
      const other = stage.add('<p>Less</p>');
      stage.own(new Zippy(header, content, false, other));
      header.focus();
      await press('Enter');
      return [document.activeElement.textContent, other.ariaExpanded];
    },
    {original: ['More', null], ours: ['Less', 'true']},
  );

  itPassesAxe(
    'is accessible as a button',
    () => void stage.own(new Zippy(header, content, true, null, null, 'button')),
  );
});

describe('goog.ui.AnimatedZippy', () => {
  const tick = useFakeClock();

  it('slides its content out, and changes state at the end', () => {
    const zippy = stage.own(new AnimatedZippy(header, content));
    const {TOGGLE_ANIMATION_BEGIN, TOGGLE_ANIMATION_END} = AnimatedZippy.Events;
    const events = eventsOf(zippy, ['toggle', TOGGLE_ANIMATION_BEGIN, TOGGLE_ANIMATION_END]);
    const wrapper = content.parentNode;
    expect(wrapper.style.cssText).toBe('overflow: hidden; display: none;');
    zippy.animationAcceleration = (time) => time;
    zippy.expand();
    tick(200);
    expect([wrapper.offsetHeight, zippy.isBusy(), zippy.isExpanded()]).toEqual([40, true, false]);
    tick(300);
    expect([wrapper.offsetHeight, zippy.isBusy(), zippy.isExpanded()]).toEqual([100, false, true]);
    expect(events).toEqual([TOGGLE_ANIMATION_BEGIN, 'toggle', TOGGLE_ANIMATION_END]);
  });

  it("takes its duration from a subclass's prototype", () => {
    class Instant extends AnimatedZippy {}
    Instant.prototype.animationDuration = 20;
    const zippy = stage.own(new Instant(header, content, true));
    zippy.collapse();
    tick(20);
    expect(content.parentNode.style.display).toBe('none');
  });

  difference(
    'plain-fault',
    'A `goog.ui.AnimatedZippy` stops sliding when it is disposed of.',
    () => {
      const zippy = new AnimatedZippy(header, content);
      zippy.expand();
      zippy.dispose();
      tick(1000);
      return content.style.marginTop;
    },
    {original: '0px', ours: '-100px'},
  );
});
