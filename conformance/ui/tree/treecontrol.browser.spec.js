import {expectCalls} from '../../support/calls.js';
import {useFakeClock} from '../../support/clock.js';
import {difference, itOnOneOfOurs} from '../../support/spec.js';
import {click, eventsOf, press, seriousViolations, useStage} from '../../support/widgets.js';

const {BaseNode, TreeControl, TreeNode} = goog.ui.tree;
const {SafeHtml} = goog.html;
const stage = useStage();

/** A root with fruit (fig, plum) and nuts (pecan). */
function newTree(Node = TreeNode) {
  const tree = new TreeControl('root');
  const add = (parent, label) => parent.add(new Node(label));
  const [fruit, nuts] = [add(tree, 'fruit'), add(tree, 'nuts')];
  return {
    tree,
    fruit,
    nuts,
    fig: add(fruit, 'fig'),
    plum: add(fruit, 'plum'),
    pecan: add(nuts, 'pecan'),
  };
}

function rendered(Node) {
  const nodes = newTree(Node);
  stage.render(nodes.tree);
  return nodes;
}

const shown = () =>
  [...document.querySelectorAll('.goog-tree-item-label')]
    .filter((label) => label.checkVisibility())
    .map((label) => label.textContent)
    .join();
const key = (keyCode, more) => Object.assign(new goog.events.Event('key'), {keyCode}, more);
const typeInto = (tree, text) =>
  [...text].map((letter) => tree.handleKeyEvent(key(0, {charCode: letter.charCodeAt(0)})));

describe('goog.ui.tree.BaseNode', () => {
  it('knows its relatives', () => {
    const {tree, fruit, nuts, fig, plum, pecan} = newTree();
    expectCalls(fruit, [
      ['getTree', tree],
      ['getDepth', 1],
      ['getChildren', [fig, plum]],
      ['getFirstChild', fig],
      ['getLastChild', plum],
      ['getPreviousSibling', null],
      ['getNextSibling', nuts],
      ['isLastSibling', false],
      ['contains', fig, true],
      ['contains', pecan, false],
      ['getNextShownNode', nuts],
      ['expand', undefined],
      ['getNextShownNode', fig],
      ['getLastShownDescendant', plum],
      ['getPreviousShownNode', tree],
      ['setClientData', 5, undefined],
      ['getClientData', 5],
      ['getConfig', TreeControl.defaultConfig],
      ['deselect', undefined],
    ]);
    fruit.add(pecan, plum);
    expect([pecan.getDepth(), fig.getNextSibling(), nuts.hasChildren()]).toEqual([2, pecan, false]);
    expect(fruit.remove(pecan).getTree()).toBeNull();
    expect(BaseNode.defaultConfig.indentWidth).toBe(19);
  });

  it('takes the left arrow when it is in no tree', () => {
    const event = Object.assign(new goog.events.Event('key'), {keyCode: 37});
    expect(stage.own(new TreeNode('alone')).onKeyDown(event)).toBeTrue();
  });

  it('leaves its tree and its icon to a subclass', () => {
    for (const method of ['getTree', 'getCalculatedIconClass'])
      expect(() => BaseNode.prototype[method].call(null)).toThrow();
  });

  it('draws its children when they first show', () => {
    const {tree, fruit, fig, pecan} = rendered();
    expect([shown(), fig.getElement()]).toEqual(['root,fruit,nuts', null]);
    fruit.toggle();
    expect([shown(), fig.getRowElement().style.paddingLeft]).toEqual([
      'root,fruit,fig,plum,nuts',
      '19px',
    ]);
    tree.collapseAll();
    pecan.reveal();
    expect(shown()).toBe('root,fruit,nuts,pecan');
    tree.expandAll();
    expect(shown()).toBe('root,fruit,fig,plum,nuts,pecan');
  });

  it('announces expanding, which can be vetoed, and takes a hidden selection', () => {
    const {tree, fruit, fig} = rendered();
    const heard = eventsOf(tree, {...BaseNode.EventType, CHANGE: 'change'});
    tree.listenOnce('beforeexpand', () => false);
    fruit.expand();
    fruit.expand();
    fig.select();
    fruit.collapse();
    expect(heard.join()).toBe(
      'beforeexpand,beforeexpand,expand,change,beforecollapse,change,collapse',
    );
    expect([tree.getSelectedItem(), fruit.isSelected()]).toEqual([fruit, true]);
  });

  it('shows text as text, and markup only as SafeHtml', () => {
    const {tree, fruit} = rendered();
    const node = tree.add(tree.createNode('<i>\n&'));
    expect(node.getLabelElement().innerHTML).toBe('&lt;i&gt;<br>&amp;');
    fruit.setText('<u>');
    fruit.setToolTip('"tip"');
    fruit.setAfterLabelSafeHtml(SafeHtml.create('b', {}, '2'));
    expectCalls(fruit, [
      ['getText', '<u>'],
      ['getHtml', '&lt;u&gt;'],
      ['getAfterLabelHtml', '<b>2</b>'],
    ]);
    expect([fruit.getLabelElement().title, fruit.getAfterLabelElement().innerHTML]).toEqual([
      '"tip"',
      '<b>2</b>',
    ]);
  });

  it('takes icons of its own, and can refuse to be collapsed', () => {
    const {fruit} = rendered();
    fruit.setIconClass('shut');
    fruit.setExpandedIconClass('open');
    expect(fruit.getIconElement().className).toBe('shut');
    fruit.setIsUserCollapsible(false);
    expect([fruit.isUserCollapsible(), fruit.getIconElement().className]).toEqual([false, 'open']);
    expect(fruit.getExpandIconElement().classList[2]).toBe('goog-tree-expand-icon-t');
  });

  it('has the elements that its markup describes', () => {
    const {tree, fruit} = newTree();
    fruit.expand();
    fruit.setToolTip('tip');
    tree.createDom();
    const describe = (root) =>
      [root, ...root.querySelectorAll('*')].map((one) => [
        one.tagName,
        one.id,
        one.className,
        one.title,
        one.style.cssText,
        one.getAttribute('type'),
        one.textContent,
      ]);
    expect(describe(tree.getElement())).toEqual(
      describe(goog.dom.safeHtmlToNode(tree.toSafeHtml())),
    );
  });

  it('lets a subclass write any part', () => {
    const wrapped = (method) => {
      class Mine extends TreeNode {}
      Mine.prototype[method] = function () {
        const markup = SafeHtml.unwrap(TreeNode.prototype[method].call(this));
        return goog.html.testing.newSafeHtmlForTest(markup.replace(' ', ' lang="x" '));
      };
      const {tree} = rendered(Mine);
      tree.expandAll();
      return tree.getElement().querySelectorAll('[lang]').length;
    };
    const parts = [
      'toSafeHtml',
      'getRowSafeHtml',
      'getLabelSafeHtml',
      'getIconSafeHtml',
      'getExpandIconSafeHtml',
    ];
    expect(parts.map(wrapped)).toEqual([5, 5, 5, 5, 5]);
  });

  difference(
    'plain-fault',
    'A tree draws a node that is added to a collapsed one that was once expanded, or moved to one that never was',
    () => {
      const {fruit, nuts, fig} = rendered();
      fruit.expand();
      fruit.collapse();
      fruit.add(new TreeNode('pear'));
      nuts.add(fig);
      fruit.expand();
      nuts.expand();
      return [shown(), fig.getElement().isConnected];
    },
    {
      original: ['root,fruit,plum,nuts,pecan,fig', false],
      ours: ['root,fruit,plum,pear,nuts,pecan,fig', true],
    },
  );
});

describe('goog.ui.tree.TreeControl', () => {
  const tick = useFakeClock();

  it('can do without its root, its lines and its signs', () => {
    const {tree, fruit} = rendered();
    const sign = () =>
      fruit.getExpandIconElement().classList[2].replace('goog-tree-expand-icon-', '');
    const seen = [sign()];
    for (const name of ['ShowRootLines', 'ShowExpandIcons', 'ShowLines', 'ShowRootNode']) {
      tree[`set${name}`](false);
      seen.push(sign(), tree[`get${name}`]());
    }
    expect(seen).toEqual(['tplus', 'plus', false, 'blank', false, 'blank', false, 'blank', false]);
    tree.collapse();
    expect([tree.getSelectedItem(), tree.getExpanded(), tree.getExpandIconElement()]).toEqual([
      fruit,
      true,
      null,
    ]);
  });

  it('is worked by the mouse and the keys', async () => {
    const {tree, fruit, nuts, plum, fig} = rendered();
    await click(nuts.getLabelElement());
    await click(fruit.getLabelElement(), {clickCount: 2});
    await press('ArrowRight', 'ArrowDown');
    expect([tree.hasFocus(), tree.getSelectedItem()]).toEqual([true, plum]);
    expect(tree.getElement().getAttribute('aria-activedescendant')).toBe(plum.getId());
    fruit.removeChild(plum);
    fig.select();
    tick(10);
    expect(tree.getSelectedItem()).toBe(fruit);
  });

  it('selects what is typed, and steps through the other matches', () => {
    const {tree, plum, pecan} = rendered();
    expect(typeInto(tree, 'Pex')).toEqual([true, true, false]);
    expect([tree.getSelectedItem(), shown()]).toEqual([pecan, 'root,fruit,fig,plum,nuts,pecan']);
    tree.handleKeyEvent(key(8));
    tree.handleKeyEvent(key(8));
    expect(tree.getSelectedItem()).toBe(plum);
    tree.handleKeyEvent(key(40, {ctrlKey: true}));
    expect(tree.getSelectedItem()).toBe(pecan);
  });

  difference(
    'plain-fault',
    "A tree's type-ahead forgets a node's old label, and finds the descendants of a node that has moved",
    () => {
      const {tree, fruit, nuts} = newTree();
      fruit.setText('berries');
      fruit.add(nuts);
      return ['fr', 'pe'].map((text) => (tree.clearTypeAhead(), typeInto(tree, text)[1]));
    },
    {original: [true, false], ours: [false, true]},
  );

  difference(
    'accessibility',
    'Left expands a node of a right-to-left tree, and Right collapses it',
    () => {
      const {tree, fruit} = newTree();
      fruit.setRightToLeft(true);
      stage.render(tree);
      fruit.select();
      tree.handleKeyEvent(key(37));
      return fruit.getExpanded();
    },
    {original: false, ours: true},
  );

  difference(
    'modern-platform',
    'A tree is indented on a page that forbids style attributes, unless a subclass writes its rows',
    () => {
      const frame = stage.add('<iframe></iframe>');
      const page = frame.contentDocument;
      page.head.append(
        Object.assign(page.createElement('meta'), {
          httpEquiv: 'Content-Security-Policy',
          content: "style-src 'nonce-x'",
        }),
      );
      const tree = stage.own(new TreeControl('root', null, goog.dom.getDomHelper(page)));
      const leaf = tree.add(tree.createNode('branch')).add(tree.createNode('leaf'));
      tree.expandAll();
      tree.render();
      return leaf.getRowElement().style.paddingLeft;
    },
    {original: '', ours: '19px'},
  );

  itOnOneOfOurs(
    "has no serious violation but those of the original's own attributes [axe]",
    async () => {
      const {tree, fruit} = rendered();
      fruit.expand();
      // The root's role allows neither of these, and axe wants a branch's name to hold its children's text.
      for (const name of ['aria-level', 'aria-selected']) tree.getElement().removeAttribute(name);
      fruit.getElement().removeAttribute('aria-labelledby');
      expect(await seriousViolations()).toEqual([]);
    },
  );

  difference(
    'accessibility',
    'The lines of a right-to-left tree are placed from the right, as its rows are',
    () => {
      const {tree, fruit} = newTree();
      const [inner] = ['a', 'b'].map((name, at) =>
        fruit.add(tree.createNode(name), at ? null : fruit.getFirstChild()),
      );
      inner.setRightToLeft(true);
      tree.expandAll();
      stage.render(tree);
      return inner.getElement().lastChild.style.backgroundPositionX;
    },
    {original: '19px', ours: 'right 19px'},
  );

  it('opens and closes a node by the arrows, but not with Alt', () => {
    const {tree, fruit} = rendered();
    fruit.select();
    const isOpenAfter = (code, altKey) => (
      tree.handleKeyEvent(key(code, {altKey})),
      fruit.getExpanded()
    );
    expect([
      isOpenAfter(39, true),
      isOpenAfter(39),
      isOpenAfter(37, true),
      isOpenAfter(37),
    ]).toEqual([false, true, true, false]);
    tree.handleKeyEvent(key(38));
    expect(tree.isSelected()).toBeTrue();
  });

  it('forgets what was typed on Escape, and leaves Backspace alone once nothing is left', () => {
    const {tree, nuts} = rendered();
    typeInto(tree, 'f');
    tree.handleKeyEvent(key(27));
    typeInto(tree, 'n');
    expect([nuts.isSelected(), tree.handleKeyEvent(key(8)), tree.handleKeyEvent(key(8))]).toEqual([
      true,
      true,
      false,
    ]);
  });
});
