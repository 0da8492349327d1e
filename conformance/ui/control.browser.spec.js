import {expectCalls} from '../support/calls.js';
import {useFakeClock} from '../support/clock.js';
import {difference, itWithAsserts, itWithConstructorFunctions} from '../support/spec.js';
import {
  click,
  drag,
  eventsOf,
  expectNothingLeft,
  hover,
  itPassesAxe,
  press,
  seriousViolations,
  tap,
  useStage,
} from '../support/widgets.js';

const {Component, Container, ContainerRenderer, Control, ControlRenderer, registry} = goog.ui;
const {EventType, State} = goog.ui.Component;
const stage = useStage();
const classesOf = (widget) => widget.getElement().className;
const attribute = (widget, name) => widget.getElement().getAttribute(name);

describe('goog.ui.Control', () => {
  it('renders its text as text, focusable and unselectable', () => {
    const control = stage.render(new Control('<b>'));
    expect(stage.element.innerHTML).toBe(
      '<div class="goog-control" tabindex="0" style="user-select: none;">&lt;b&gt;</div>',
    );
    expect(control.getContentElement()).toBe(control.getElement());
    expect(control.getRenderer()).toBe(ControlRenderer.getInstance());
    control.setAllowTextSelection(true);
    expect(control.getElement().style.userSelect).toBe('');
  });

  it('takes text or nodes for its content, and gives them as a caption', () => {
    const control = stage.render(new Control());
    expect([control.getContent(), control.getCaption()]).toEqual([null, '']);
    control.setCaption(' a \n b ');
    expect(control.getCaption()).toBe('a b');
    control.setContent([...stage.add('<p>one <i>two</i></p>').childNodes]);
    expect([control.getElement().innerHTML, control.getCaption()]).toEqual([
      'one <i>two</i>',
      'one two',
    ]);
    control.setContent(stage.add('<b>three</b>'));
    expect([control.getElement().innerHTML, control.getCaption()]).toEqual([
      '<b>three</b>',
      'three',
    ]);
  });

  it('shows each state as a class, and announces it if asked', () => {
    const control = new Control('a');
    control.setSupportedState(State.ALL, true);
    control.setDispatchTransitionEvents(State.ALL, true);
    const events = eventsOf(stage.render(control), EventType);
    for (const name of ['Highlighted', 'Active', 'Selected', 'Checked', 'Focused', 'Open']) {
      control[`set${name}`](true);
      expect(control[`is${name}`]()).toBeTrue();
    }
    expect(classesOf(control).replaceAll('goog-control', '')).toBe(
      ' -hover -active -selected -checked -focused -open',
    );
    expect(events.splice(0)).toEqual(['highlight', 'activate', 'select', 'check', 'focus', 'open']);
    control.setState(State.DISABLED, true);
    expect(events).toEqual(['disable', 'deactivate', 'unhighlight', 'blur']);
    expect(
      ['aria-disabled', 'aria-expanded', 'tabindex'].map((name) => attribute(control, name)),
    ).toEqual(['true', 'true', null]);
    expect(control.getState()).toBe(State.DISABLED | State.SELECTED | State.CHECKED | State.OPENED);
    expect(control.isDispatchTransitionEvents(State.OPENED)).toBeTrue();
  });

  it('stays as it is for a state that is unsupported or vetoed', () => {
    const control = stage.render(new Control('a'));
    control.setChecked(true);
    control.setDispatchTransitionEvents(State.HOVER, true);
    control.listen(EventType.HIGHLIGHT, () => false);
    control.setHighlighted(true);
    expect(control.getState()).toBe(0);
    control.setActive(true);
    expect(() => control.setSupportedState(State.ACTIVE, false)).toThrowError(
      Component.Error.ALREADY_RENDERED,
    );
  });

  it('is checked in the words of its role', () => {
    const wordFor = (role) => {
      const control = new Control('a');
      control.setPreferredAriaRole(role);
      control.setSupportedState(State.CHECKED, true);
      return stage
        .render(control)
        .getElement()
        .getAttributeNames()
        .find((name) => name.startsWith('aria-'));
    };
    expect([null, 'button', 'radio', 'tab'].map(wordFor)).toEqual([
      'aria-checked',
      'aria-pressed',
      'aria-checked',
      'aria-selected',
    ]);
  });

  it('hides unless that is vetoed, and leaves the tab order', () => {
    const control = stage.render(new Control('a'));
    control.listenOnce(EventType.HIDE, () => false);
    expectCalls(control, [
      ['setVisible', false, false],
      ['setVisible', false, true],
      ['setVisible', false, false],
      ['isVisible', false],
    ]);
    expect([
      control.getElement().style.display,
      attribute(control, 'aria-hidden'),
      attribute(control, 'tabindex'),
    ]).toEqual(['none', 'true', null]);
  });

  it('keeps extra classes, a label and a direction from before it is rendered', () => {
    const control = new Control('a');
    control.enableClassName('one', true);
    control.addClassName('two');
    control.setAriaLabel('Name');
    control.setRightToLeft(true);
    stage.render(control).enableClassName('one', false);
    expect([classesOf(control), attribute(control, 'aria-label')]).toEqual([
      'goog-control two goog-control-rtl',
      'Name',
    ]);
    control.removeClassName('two');
    expect(control.getExtraClassNames()).toBeNull();
  });

  it('reads its id, content, state and visibility from what it decorates', () => {
    const control = stage.decorate(
      new Control(),
      '<p id="p" class="goog-control-disabled x" tabindex="0" style="display:none">a<b>b</b></p>',
    );
    expectCalls(control, [
      ['getId', 'p'],
      ['getCaption', 'ab'],
      ['isEnabled', false],
      ['isVisible', false],
    ]);
    expect([classesOf(control), attribute(control, 'tabindex')]).toEqual([
      'goog-control-disabled x goog-control',
      null,
    ]);
  });

  it('takes another look from another renderer, outside the document', () => {
    const control = new Control('a');
    control.createDom();
    control.setRenderer(ControlRenderer.getCustomRenderer(ControlRenderer, 'chip'));
    stage.render(control).setHighlighted(true);
    expect(classesOf(control)).toBe('chip chip-hover');
    expect(() => control.setRenderer(new ControlRenderer())).toThrowError(
      Component.Error.ALREADY_RENDERED,
    );
    expect(control.getRenderer().getIe6ClassCombinations()).toEqual([]);
  });

  it('acts on a click and on Enter, with the modifier keys', async () => {
    const control = new Control('a');
    control.setSupportedState(State.CHECKED, true);
    const actions = [];
    stage
      .render(control)
      .listen(
        EventType.ACTION,
        (event) => void actions.push([control.isChecked(), event.shiftKey]),
      );
    await click(control.getElement());
    expect(classesOf(control)).toBe(
      'goog-control goog-control-hover goog-control-focused goog-control-checked',
    );
    await press('Space', 'Shift+Enter');
    control.setAutoStates(State.CHECKED, false);
    control.handleDblClick({shiftKey: false});
    expect(actions).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
    control.getElement().blur();
    await hover([500, 500]);
    expect(control.getState()).toBe(0);
  });

  it('ignores the mouse when told to, and hears of the context menu if it overrides that', () => {
    const control = new Control('a');
    expect(control.handleContextMenu(null)).toBeUndefined();
    spyOn(control, 'handleContextMenu');
    const openMenu = () => control.getElement().dispatchEvent(new MouseEvent('contextmenu'));
    stage.render(control);
    openMenu();
    control.setHandleMouseEvents(false);
    openMenu();
    expect(control.handleContextMenu).toHaveBeenCalledTimes(1);
  });

  it('may be disposed of by its own action, and leaves nothing', () =>
    expectNothingLeft(async (parent) => {
      const control = new Control('a');
      control.render(parent);
      control.listen(EventType.ACTION, () => control.dispose());
      await click(control.getElement());
    }));

  difference(
    'plain-fault',
    'A `goog.ui.Control` that listens to pointer events acts on a tap, but not on a touch that the browser cancels.',
    async () => {
      const control = new Control('a');
      control.setPointerEventsEnabled(true);
      const actions = eventsOf(stage.render(control), [EventType.ACTION]);
      await tap('pen', control.getElement());
      await drag('touch', control.getElement(), [0, 0], {cancel: true});
      return [actions.length, control.isActive()];
    },
    {original: [2, false], ours: [1, false]},
  );

  itWithConstructorFunctions('works with a renderer that skips its parent constructor', () => {
    function Renderer() {}
    goog.inherits(Renderer, ControlRenderer);
    Renderer.prototype.getCssClass = () => 'look';
    Renderer.prototype.getStructuralCssClass = () => 'shape';
    const control = new Control('a', new Renderer());
    control.setEnabled(false);
    expect(classesOf(stage.render(control))).toBe('look shape shape-disabled');
  });
});

describe('goog.ui.Container', () => {
  function containerOf(captions, ...args) {
    const container = new Container(...args);
    for (const caption of captions) container.addChild(new Control(caption), true);
    return container;
  }
  const highlighted = (container) => container.getHighlighted()?.getCaption();

  it('holds the focus for its children, and gives their elements ids', () => {
    const container = stage.render(containerOf('a'));
    const child = container.getChildAt(0);
    expect([classesOf(container), attribute(container, 'tabindex')]).toEqual([
      'goog-container goog-container-vertical',
      '0',
    ]);
    expect([attribute(child, 'tabindex'), child.isHandleMouseEvents()]).toEqual([null, false]);
    container.setHighlighted(child);
    expect(container.getChild(attribute(container, 'aria-activedescendant'))).toBe(child);
    expect(container.removeChild(child.getId()).isHandleMouseEvents()).toBeTrue();
    expect(container.getHighlightedIndex()).toBe(-1);
    child.dispose();
  });

  it('may leave the focus to its children', () => {
    const container = new Container();
    container.setFocusable(false);
    container.setFocusableChildrenAllowed(true);
    container.addChild(new Control('a'), true);
    stage.render(container);
    expect([container, container.getChildAt(0)].map((one) => attribute(one, 'tabindex'))).toEqual([
      null,
      '0',
    ]);
    expect(() => container.setKeyEventTarget(stage.element)).toThrowError(
      /doesn't support keyboard focus/,
    );
  });

  itWithAsserts('takes only controls', () => {
    expect(() => new Container().addChild(new Component())).toThrowError(/must be a control/);
  });

  it('moves the highlight by the keys, round the ends and past what is disabled or hidden', async () => {
    const container = stage.render(containerOf('abcd'));
    container.getChildAt(1).setEnabled(false);
    container.getChildAt(2).setVisible(false);
    container.getElement().focus();
    const path = [];
    for (const key of [
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'ArrowLeft',
      'Home',
      'End',
      'Escape',
    ]) {
      await press(key);
      path.push(highlighted(container) ?? '-');
    }
    expect(path.join('')).toBe('adaddad-');
  });

  it('mirrors the keys of a row from right to left, and can take them from another element', async () => {
    const container = containerOf('abc', Container.Orientation.HORIZONTAL);
    container.setRightToLeft(true);
    const input = stage.add('<input>');
    stage.render(container).setKeyEventTarget(input);
    input.focus();
    await press('ArrowLeft', 'ArrowLeft');
    expect([highlighted(container), container.getKeyHandler().getElement()]).toEqual(['b', input]);
  });

  it('lets a press slide from one child to another', async () => {
    const container = stage.render(containerOf('ab'));
    const acted = [];
    container.listen(EventType.ACTION, ({target}) => void acted.push(target.getCaption()));
    const first = container.getChildAt(0).getElement();
    await drag('mouse', first, [0, first.offsetHeight]);
    expect([acted, container.isMouseButtonPressed()]).toEqual([['b'], false]);
    await hover([500, 500]);
  });

  it('keeps one child open, which follows the highlight unless told not to', () => {
    const container = stage.render(containerOf('abc'));
    container.forEachChild((child) => child.setSupportedState(State.OPENED, true));
    container.getChildAt(0).setOpen(true);
    container.highlightNext();
    expect([container.getOpenItem().getCaption(), container.getChildAt(0).isOpen()]).toEqual([
      'b',
      false,
    ]);
    container.setOpenFollowsHighlight(false);
    container.highlightLast();
    expect([container.getOpenItem().getCaption(), container.isOpenFollowsHighlight()]).toEqual([
      'b',
      false,
    ]);
  });

  it('enables again only the children that it disabled', () => {
    const container = stage.render(containerOf('ab'));
    const enabled = () => [0, 1].map((at) => container.getChildAt(at).isEnabled());
    container.getChildAt(0).setEnabled(false);
    container.setEnabled(false);
    container.getChildAt(1).setEnabled(true);
    expect([enabled(), attribute(container, 'tabindex')]).toEqual([[false, false], '-1']);
    container.setEnabled(true);
    expect(enabled()).toEqual([false, true]);
  });

  it('sends events before and after it is hidden or shown', () => {
    const container = stage.render(containerOf('a'));
    const events = eventsOf(container, {...EventType, ...Container.EventType});
    container.setVisible(false);
    container.setVisible(true);
    container.setVisible(false, true);
    expect([events, container.isVisible()]).toEqual([
      ['hide', 'afterhide', 'show', 'aftershow'],
      false,
    ]);
  });

  difference(
    'plain-fault',
    'A `goog.ui.Container` keeps track of its highlighted child when an earlier one is moved to its index.',
    () => {
      const container = stage.render(containerOf('abc'));
      container.setHighlightedIndex(1);
      container.addChildAt(container.getChildAt(0), 1);
      return highlighted(container);
    },
    {original: 'a', ours: 'b'},
  );

  it('decorates the children that have a known class', () => {
    const container = stage.decorate(
      new Container(),
      '<div id="c" class="goog-container-horizontal goog-container-disabled"> <p id="a" class="goog-control"></p> <hr> x </div>',
    );
    expectCalls(container, [
      ['getId', 'c'],
      ['getOrientation', 'horizontal'],
      ['isEnabled', false],
      ['getChildIds', ['a']],
    ]);
    expect([container.getChildAt(0).isEnabled(), container.getElement().childNodes.length]).toEqual(
      [false, 3],
    );
    expect(container.canDecorate(document.createElement('ul'))).toBeFalse();
  });

  it('takes another renderer or orientation only before it has an element', () => {
    const container = new Container();
    const renderer = ContainerRenderer.getCustomRenderer(ContainerRenderer, 'rack');
    container.setRenderer(renderer);
    expect([classesOf(stage.render(container)), container.getRenderer()]).toEqual([
      'rack rack-vertical',
      renderer,
    ]);
    expect(() => container.setOrientation('horizontal')).toThrowError(
      Component.Error.ALREADY_RENDERED,
    );
    expect(() => container.setRenderer(renderer)).toThrowError(Component.Error.ALREADY_RENDERED);
  });

  itPassesAxe('with roles is accessible', async () => {
    const container = new Container(null, new ContainerRenderer('toolbar'));
    const button = new Control();
    button.setPreferredAriaRole('button');
    container.addChild(button, true);
    stage.render(container).highlightFirst();
    expect(await seriousViolations()).toEqual([jasmine.stringMatching(/^aria-command-name: /)]);
    button.setAriaLabel('Save');
  });

  describe('with a goog.ui.ContainerScroller', () => {
    const tick = useFakeClock();

    it('scrolls to the highlight, ignores the mouse for a moment, and comes back to its place', () => {
      stage.add(
        '<style>.goog-container {height: 40px; overflow: auto} .goog-control {height: 20px}</style>',
      );
      const container = stage.render(containerOf('abcdef'));
      stage.own(new goog.ui.ContainerScroller(container));
      const enter = () => container.getChildAt(0).dispatchEvent(EventType.ENTER);
      container.setHighlightedIndex(4);
      expect([container.getElement().scrollTop, enter()]).toEqual([60, false]);
      tick(0);
      expect(enter()).toBeTrue();
      container.highlightFirst();
      container.setVisible(false);
      container.setHighlightedIndex(3);
      container.setVisible(true);
      expect(container.getElement().scrollTop).toBe(60);
    });
  });

  it('lets go of a pointer that a child has captured, and passes on the context menu', () => {
    const container = containerOf('a');
    container.setPointerEventsEnabled(true);
    const child = stage.render(container).getChildAt(0);
    const element = child.getElement();
    spyOn(element, 'releasePointerCapture');
    spyOn(child, 'handleContextMenu');
    for (const type of ['gotpointercapture', 'contextmenu'])
      element.dispatchEvent(new PointerEvent(type, {pointerId: 7, bubbles: true}));
    expect(element.releasePointerCapture).toHaveBeenCalledOnceWith(7);
    expect(child.handleContextMenu).toHaveBeenCalledTimes(1);
    expect(() => container.setPointerEventsEnabled(false)).toThrowError(
      Component.Error.ALREADY_RENDERED,
    );
  });
});

describe('goog.ui.registry', () => {
  it('gives a class of control the renderer of its nearest ancestor', () => {
    class Chip extends Control {}
    class SmallChip extends Chip {}
    class ChipRenderer {}
    expect(new SmallChip().getRenderer()).toBe(ControlRenderer.getInstance());
    registry.setDefaultRenderer(Chip, ChipRenderer);
    expect(registry.getDefaultRenderer(SmallChip)).toBeInstanceOf(ChipRenderer);
    expect(registry.getDefaultRenderer(Component)).toBeNull();
    expect(() => registry.setDefaultRenderer(Chip, 'x')).toThrowError('Invalid renderer class x');
  });

  it('decorates an element as the first of its classes that it knows', () => {
    Control.registerDecorator('plain', () => new Component());
    const widget = stage.own(
      goog.ui.decorate(stage.add('<p class="other goog-control plain">a</p>')),
    );
    expect([widget.getCaption(), widget.isInDocument()]).toEqual(['a', true]);
    expect(Control.getDecorator(stage.add('<p class="plain"></p>')).constructor).toBe(Component);
    expect(goog.ui.decorate(stage.add('<p class="other"></p>'))).toBeNull();
    expect(() => registry.setDecoratorByClassName('', () => null)).toThrowError(
      /^Invalid class name/,
    );
    expect(goog.ui.INLINE_BLOCK_CLASSNAME).toBe('goog-inline-block');
  });

  difference(
    'user-keys',
    '`goog.ui.registry` has no decorator for the class `constructor`.',
    () => registry.getDecoratorByClassName('constructor'),
    {original: {}, ours: null},
  );

  it('forgets everything when reset', () => {
    registry.reset();
    const left = [
      registry.getDefaultRenderer(Control),
      registry.getDecoratorByClassName('goog-control'),
    ];
    registry.setDefaultRenderer(Control, ControlRenderer);
    registry.setDecoratorByClassName('goog-control', () => new Control());
    expect(left).toEqual([null, null]);
  });

  difference(
    'modern-platform',
    'A right-to-left control that a left-to-right container decorates gets its `-rtl` class once its siblings have entered the document.',
    () => {
      const seen = [];
      const renderer = new ContainerRenderer();
      const element = stage.add('<div><p dir="rtl"></p><p></p></div>');
      renderer.getDecoratorForChild = () => (
        seen.push(element.firstChild.className),
        new Control()
      );
      stage.own(new Container(null, renderer)).decorate(element);
      return [seen[1], element.firstChild.className];
    },
    {
      original: ['goog-control goog-control-rtl', 'goog-control goog-control-rtl'],
      ours: ['goog-control', 'goog-control goog-control-rtl'],
    },
  );
});
