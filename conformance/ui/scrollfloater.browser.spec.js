import {difference} from '../support/spec.js';
import {eventsOf, useStage} from '../support/widgets.js';

const {ScrollFloater} = goog.ui;
const stage = useStage();
let container, element;
beforeEach(() => {
  const page =
    stage.add(`<div style="position: absolute; top: 0; padding-top: 100px; height: 5000px; width: 200px">
    <div style="height: 1000px"><div style="height: 50px"></div></div></div>`);
  container = page.firstElementChild;
  element = container.firstElementChild;
});

function scrollToY(y) {
  scrollTo(0, y);
  dispatchEvent(new Event('scroll'));
}
const topInWindow = () => element.getBoundingClientRect().top;
function decorated(floatParent) {
  const floater = stage.own(new ScrollFloater(floatParent));
  floater.decorate(element);
  return floater;
}

describe('goog.ui.ScrollFloater', () => {
  it('floats in the body once it would scroll away, with a placeholder in its place', () => {
    const floater = decorated();
    floater.setViewportTopOffset(10);
    scrollToY(500);
    expect([floater.isFloating(), topInWindow(), element.parentNode]).toEqual([
      true,
      10,
      document.body,
    ]);
    expect([element.offsetWidth, container.firstElementChild.offsetHeight]).toEqual([200, 50]);
    floater.setScrollingEnabled(false);
    expect([floater.isScrollingEnabled(), topInWindow(), [...container.children]]).toEqual([
      false,
      -400,
      [element],
    ]);
  });

  it('comes to rest at the bottom of its container', () => {
    const floater = decorated(container);
    floater.setContainerElement(container);
    const events = eventsOf(floater, ScrollFloater.EventType);
    scrollToY(500);
    scrollToY(1100);
    expect([floater.isPinned(), topInWindow(), events]).toEqual([
      true,
      -50,
      ['float', 'dock', 'pin'],
    ]);
  });

  it('floats by its bottom if it is taller than the window', () => {
    const floater = decorated();
    element.style.height = '900px';
    floater.update();
    scrollToY(150);
    expect(floater.isFloating()).toBeFalse();
    scrollToY(600);
    expect(element.getBoundingClientRect().bottom).toBe(innerHeight);
  });

  it('renders an element of its own, and lets a listener keep it docked', () => {
    const floater = stage.render(new ScrollFloater());
    floater.listen('float', () => false);
    scrollToY(500);
    expect([floater.getElement().className, floater.isFloating()]).toEqual([
      'goog-scrollfloater',
      false,
    ]);
  });

  difference(
    'plain-fault',
    'A `goog.ui.ScrollFloater` that is disposed of while it floats puts its element back, and leaves no placeholder.',
    () => {
      const floater = decorated();
      scrollToY(500);
      floater.dispose();
      return [element.style.position, container.firstElementChild === element];
    },
    {original: ['fixed', false], ours: ['', true]},
  );
});
