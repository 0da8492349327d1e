import fc from 'fast-check';
import {compareWidgets} from '../../support/widgets.js';

const flag = fc.boolean();
const pick = fc.nat(99);
const label = fc.constantFrom('a', 'ab', 'b', 'a1', '<b>');

const nodesOf = (node) => [node, ...node.getChildren().flatMap(nodesOf)];
const nodeAt = ({widget}, at) => ((nodes) => nodes[at % nodes.length])(nodesOf(widget));
const onNode = (method, ...arbitraries) => [
  (scene, at, ...args) => nodeAt(scene, at)[method](...args),
  pick,
  ...arbitraries,
];

// Watching overrides every method, so those trees come from markup, and the others do not.
for (const isWatched of [true, false]) {
  const newNode = ({lib, watch}, text) =>
    (isWatched ? watch : (node) => node)(new lib.ui.tree.TreeNode(text));

  describe(`goog.ui.tree.TreeControl, ${isWatched ? 'subclassed' : 'plain'}`, () => {
    compareWidgets('a rendered one', {
      markup: '<style>.goog-tree-icon { width: 16px; height: 16px }</style>',
      create(scene) {
        const tree = new scene.lib.ui.tree.TreeControl('root');
        if (isWatched) scene.watch(tree, 'tree');
        for (const text of ['a', 'b', 'ab']) {
          const branch = tree.add(newNode(scene, text));
          for (const end of 'ba') branch.add(newNode(scene, text + end));
        }
        tree.render(scene.stage);
        return tree;
      },
      calls: {
        'setShowLines setShowRootLines setShowExpandIcons setShowRootNode': [flag],
        'expandAll collapseChildren': [],
      },
      actions: {
        toggle: onNode('toggle'),
        select: onNode('select'),
        reveal: onNode('reveal'),
        lock: onNode('setIsUserCollapsible', flag),
        tip: onNode('setToolTip', label),
        icon: onNode('setIconClass', label),
        next: onNode('getNextShownNode'),
        previous: onNode('getPreviousShownNode'),
        add: [
          (scene, at, place, text) => {
            const parent = nodeAt(scene, at);
            // The original would never draw it.
            if (!parent.getExpanded() && parent.getChildrenElement()?.firstChild) return;
            parent.add(newNode(scene, text), parent.getChildAt(place));
          },
          pick,
          fc.nat(3),
          label,
        ],
        remove: [
          (scene, at) => ((node) => node.getParent()?.removeChild(node))(nodeAt(scene, at)),
          pick,
        ],
      },
      inspect: ({widget}) =>
        nodesOf(widget).map((node) => [node.getDepth(), node.getExpanded(), node.isSelected()]),
      // When an element is looked up makes no difference, and type-ahead remembers each label.
      ignore: ['setElementInternal', 'getText'],
      runs: 6,
      input: {
        targets: '.goog-tree-item-label, .goog-tree-expand-icon',
        keys: [
          'ArrowUp',
          'ArrowDown',
          'ArrowLeft',
          'ArrowRight',
          'a',
          'b',
          'Backspace',
          'Control+ArrowDown',
          'Control+ArrowUp',
        ],
      },
    });
  });
}
