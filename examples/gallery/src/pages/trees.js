goog.module('gallery.pages.trees');

const TreeControl = goog.require('goog.ui.tree.TreeControl');
const {say, section} = goog.require('gallery.page');

const BIRDS = {
  Waders: {Avocet: {}, Curlew: {}, Sandpipers: {Dunlin: {}, Knot: {}}},
  Seabirds: {Gannet: {}, Puffin: {}},
  Wren: {},
};

function addBranches(parent, branches) {
  for (const [name, twigs] of Object.entries(branches))
    addBranches(parent.add(parent.getTree().createNode(name)), twigs);
}

exports.show = () => {
  const tree = new TreeControl('Birds');
  addBranches(tree, BIRDS);
  tree.render(section('Use the arrow keys, or type a name'));
  tree.getFirstChild().expand();
  tree.listen('change', () => say(tree.getSelectedItem().getText()));
};
