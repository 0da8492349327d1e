import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const buttonLooks = (lib) => [
  lib.ui.FlatButtonRenderer,
  lib.ui.LinkButtonRenderer,
  lib.ui.Css3ButtonRenderer,
  lib.ui.ImagelessButtonRenderer,
  lib.ui.style.app.ButtonRenderer,
  lib.ui.style.app.PrimaryActionButtonRenderer,
];
const menuLooks = (lib) => [
  lib.ui.FlatMenuButtonRenderer,
  lib.ui.Css3MenuButtonRenderer,
  lib.ui.ImagelessMenuButtonRenderer,
  lib.ui.style.app.MenuButtonRenderer,
  lib.ui.ColorMenuButtonRenderer,
];

describe('the looks of buttons', () => {
  const onAll = (method, value) => [
    ({buttons}, given) => buttons.forEach((button) => button[method](given)),
    value,
  ];
  compareWidgets('a drawn and a decorated one of each', {
    markup: '<div title="Tip"> Go <b>on</b> </div>'.repeat(11),
    create(scene) {
      const {lib, watch, stage} = scene;
      const oneOfEach = () => [
        ...buttonLooks(lib).map((Look) => watch(new lib.ui.Button('Go', watch(new Look())))),
        ...menuLooks(lib).map((Look) =>
          watch(new lib.ui.MenuButton('Go', null, watch(new Look()))),
        ),
      ];
      const [decorated, drawn] = [oneOfEach(), oneOfEach()];
      decorated.forEach((button, index) => button.decorate(stage.children[index]));
      drawn.forEach((button) => button.render(stage));
      scene.buttons = [...decorated, ...drawn];
      return drawn[0];
    },
    actions: {
      enable: onAll('setEnabled', fc.boolean()),
      highlight: onAll('setHighlighted', fc.boolean()),
      caption: onAll('setCaption', fc.constantFrom('', '<i>')),
      explain: onAll('setTooltip', fc.constantFrom('', 'Tip')),
      collapse: onAll('setCollapsed', fc.nat(3)),
    },
    // The original's menu button asks again as it leaves the document, to remove a listener that is gone.
    ignore: ['getElement'],
    runs: 2,
    steps: 15,
  });
});
