import {
  difference,
  itUncompiled,
  itWithAsserts,
  itWithConstructorFunctions,
} from '../support/spec.js';

describe('goog.ui.Component', () => {
  const {Component} = goog.ui;
  const {EventType, State} = goog.ui.Component;
  let stage;
  beforeEach(() => (stage = document.body.appendChild(document.createElement('div'))));
  afterEach(() => stage.remove());

  /** A component that shows its id, and notes the steps of its life in `log`. */
  class Named extends Component {
    constructor(id, log = []) {
      super();
      this.setId(id);
      this.log = log;
    }
    createDom() {
      this.setElementInternal(this.getDomHelper().createDom('p', null, this.getId()));
    }
    enterDocument() {
      this.log.push(`enter ${this.getId()}`);
      super.enterDocument();
    }
    exitDocument() {
      super.exitDocument();
      this.log.push(`exit ${this.getId()}`);
    }
  }

  function family(ids, log) {
    const parent = new Named('/', log);
    for (const id of ids) parent.addChild(new Named(id, log), true);
    return parent;
  }

  it('makes an id on first use, and ids for its parts', () => {
    const component = new Component();
    expect(component.getId()).toMatch(/^:\w+$/);
    expect(component.getId()).not.toBe(new Component().getId());
    component.setId('cart');
    expect(component.makeId('total')).toBe('cart.total');
    expect(component.makeIds({A: 'a', B: 'b'})).toEqual({A: 'cart.a', B: 'cart.b'});
    expect(component.getFragmentFromId('cart.total')).toBe('total');
  });

  it('counts ids in base 36, after a prefix', () => {
    const ids = new goog.ui.IdGenerator();
    const made = Array.from({length: 37}, () => ids.getNextUniqueId());
    expect([made[0], made[10], made[36]]).toEqual([':0', ':a', ':10']);
    ids.setIdPrefix('app');
    expect(ids.getNextUniqueId()).toBe('app:11');
    expect(goog.ui.IdGenerator.getInstance()).toBe(goog.ui.IdGenerator.getInstance());
  });

  it('renders once, at the end of an element, before a node or in the body', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((id) => new Named(id));
    a.render(stage);
    b.renderBefore(a.getElement());
    c.render();
    expect(stage.innerHTML).toBe('<p>b</p><p>a</p>');
    expect(document.body.lastChild).toBe(c.getElementStrict());
    expect(() => a.render(stage)).toThrowError(Component.Error.ALREADY_RENDERED);
    c.dispose();
  });

  it('removes a rendered element when disposed of, but not a decorated one', () => {
    const [rendered, decorated] = [new Component(), new Component()];
    stage.innerHTML = '<b></b>';
    decorated.decorate(stage.firstChild);
    rendered.render(stage);
    rendered.setModel({});
    expect([rendered.wasDecorated(), decorated.wasDecorated()]).toEqual([false, true]);
    expect(rendered.getContentElement().outerHTML).toBe('<div></div>');
    goog.disposeAll(rendered, decorated);
    expect(stage.innerHTML).toBe('<b></b>');
    expect([rendered.getElement(), rendered.getModel(), rendered.isInDocument()]).toEqual([
      null,
      null,
      false,
    ]);
  });

  it('decorates only what it accepts, in the document of the element', () => {
    const component = new Component();
    expect(() => component.decorate(null)).toThrowError(Component.Error.DECORATE_INVALID);
    const other = document.implementation.createHTMLDocument('');
    component.decorate(other.body);
    expect(component.getDomHelper().getDocument()).toBe(other);
    const picky = Object.assign(new Component(), {canDecorate: () => false});
    expect(() => picky.decorate(stage)).toThrowError(Component.Error.DECORATE_INVALID);
  });

  itUncompiled('stays out of the document when told to, if its element is', () => {
    const component = new Component();
    Component.ALLOW_DETACHED_DECORATION = true;
    component.decorate(document.createElement('div'));
    Component.ALLOW_DETACHED_DECORATION = false;
    expect(component.isInDocument()).toBeFalse();
  });

  it('finds its inner elements', () => {
    const component = new Named('x');
    expect([component.getElementsByClass('a'), component.getElementByClass('a')]).toEqual([
      [],
      null,
    ]);
    expect(() => component.getElementByFragment('one')).toThrowError(
      Component.Error.NOT_IN_DOCUMENT,
    );
    stage.innerHTML = '<i class="a" id="x.one"></i><b class="a"></b>';
    component.decorate(stage);
    expect([...component.getElementsByClass('a')]).toEqual([...stage.children]);
    expect(component.getRequiredElementByClass('a')).toBe(stage.firstChild);
    expect(component.getElementByFragment('one')).toBe(stage.firstChild);
  });

  itWithAsserts('asserts that required elements are there', () => {
    expect(() => new Component().getElementStrict()).toThrowError(/before rendering/);
    expect(() => new Component().getRequiredElementByClass('gone')).toThrowError(/class: gone/);
  });

  it('enters before its children, and leaves after them', () => {
    const log = [];
    const parent = family('ab', log);
    parent.addChild(new Named('unrendered', log));
    expect(log).toEqual([]);
    parent.render(stage);
    parent.dispose();
    expect(log).toEqual(['enter /', 'enter a', 'enter b', 'exit a', 'exit b', 'exit /']);
  });

  it('stops the listeners of its handler on leaving the document', () => {
    const component = new Component();
    const heard = jasmine.createSpy();
    component.render(stage);
    component.getHandler().listen(stage, 'click', heard);
    stage.click();
    component.exitDocument();
    stage.click();
    expect(heard.calls.all().map((call) => call.object)).toEqual([component]);
  });

  it('keeps its children and their elements in order', () => {
    const parent = family('abc');
    parent.render(stage);
    parent.getElement().firstChild.remove();
    parent.addChildAt(new Named('d'), 1, true);
    parent.addChildAt(parent.getChild('a'), 2);
    expect(parent.getChildIds()).toEqual(['d', 'b', 'a', 'c']);
    expect(stage.textContent).toBe('dbac');
    expect(parent.indexOfChild(parent.getChildAt(3))).toBe(3);
    expect([parent.getChildAt(4), parent.getChild('z'), parent.indexOfChild(null)]).toEqual([
      null,
      null,
      -1,
    ]);
    parent.getChild('d').setId('e');
    expect([parent.getChild('d'), parent.getChild('e')]).toEqual([null, parent.getChildAt(0)]);
  });

  it('brings in a child whose element the caller has placed', () => {
    const [parent, child] = [new Component(), new Named('a')];
    parent.decorate(stage);
    child.createDom();
    stage.append(child.getElement());
    parent.addChild(child);
    expect(child.isInDocument()).toBeTrue();
  });

  it('removes children, and their elements if asked', () => {
    const parent = family('abcd');
    parent.render(stage);
    expect(parent.removeChild('a').isInDocument()).toBeTrue();
    expect(parent.removeChildAt(1, true).getParent()).toBeNull();
    expect(stage.textContent).toBe('/abd');
    expect(parent.removeChildren(true).map((child) => child.getId())).toEqual(['b', 'd']);
    expect([parent.hasChildren(), parent.getChildCount(), stage.textContent]).toEqual([
      false,
      0,
      '/a',
    ]);
    expect(() => parent.removeChild('a')).toThrowError(Component.Error.NOT_OUR_CHILD);
  });

  it('refuses a child that is taken, out of range or has the id of another', () => {
    const parent = family('a');
    const child = parent.getChildAt(0);
    const {PARENT_UNABLE_TO_BE_SET, CHILD_INDEX_OUT_OF_BOUNDS, NOT_SUPPORTED} = Component.Error;
    expect(() => new Component().addChild(child)).toThrowError(PARENT_UNABLE_TO_BE_SET);
    expect(() => parent.setParent(parent)).toThrowError(PARENT_UNABLE_TO_BE_SET);
    expect(() => child.setParentEventTarget(new Component())).toThrowError(NOT_SUPPORTED);
    expect(() => parent.addChildAt(new Component(), 2)).toThrowError(CHILD_INDEX_OUT_OF_BOUNDS);
    expect(() => parent.addChild(new Named('a'))).toThrowError(/already contains the key "a"/);
  });

  difference(
    'user-keys',
    'A `goog.ui.Component` has no child with the id `constructor` until one is added.',
    () => family('a').getChild('constructor'),
    {original: Object, ours: null},
  );

  it('passes events up to its parents', () => {
    const parent = family('a');
    parent.listen(EventType.ACTION, (event) => event.target.getId() !== 'a');
    expect(parent.getChild('a').dispatchEvent(EventType.ACTION)).toBeFalse();
  });

  it('measures its direction once, unless it has been told', () => {
    stage.dir = 'rtl';
    const component = new Component();
    component.render(stage);
    expect(component.isRightToLeft()).toBeTrue();
    stage.dir = 'ltr';
    expect(component.isRightToLeft()).toBeTrue();
    expect(() => component.setRightToLeft(false)).toThrowError(Component.Error.ALREADY_RENDERED);
    Component.setDefaultRightToLeft(true);
    const told = new Component();
    Component.setDefaultRightToLeft(null);
    expect([told.isRightToLeft(), new Component().isRightToLeft()]).toEqual([true, false]);
  });

  it('chooses between mouse and pointer events', () => {
    const component = new Component();
    expect(goog.ui.ComponentUtil.getMouseEventType(component).MOUSEDOWN).toBe('mousedown');
    component.setPointerEventsEnabled(true);
    expect(goog.ui.ComponentUtil.getMouseEventType(component).MOUSEDOWN).toBe('pointerdown');
  });

  it('names the event of each change of state', () => {
    const events = (state) =>
      [true, false].map((on) => Component.getStateTransitionEvent(state, on)).join();
    const {ALL, ...single} = State;
    expect(Object.values(single).map(events)).toEqual([
      'disable,enable',
      'highlight,unhighlight',
      'activate,deactivate',
      'select,unselect',
      'check,uncheck',
      'focus,blur',
      'open,close',
    ]);
    expect(() => events(ALL)).toThrowError(Component.Error.STATE_INVALID);
  });

  itWithConstructorFunctions('can be extended by a constructor function', () => {
    function Legacy() {
      Component.call(this);
    }
    goog.inherits(Legacy, Component);
    const component = new Legacy();
    component.render(stage);
    expect(component.getElement().parentNode).toBe(stage);
  });
});
