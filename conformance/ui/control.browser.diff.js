import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

const flag = fc.boolean();
const state = fc.constantFrom(1, 2, 4, 8, 16, 32, 64);
const word = fc.constantFrom('', 'a', 'b', '<i>c</i>');
const index = fc.integer({min: -1, max: 4});

const CONTROL_CALLS = {
  'setEnabled setHighlighted setActive setSelected setChecked setFocused setOpen': [flag],
  'setHandleMouseEvents setAllowTextSelection setRightToLeft': [flag],
  setVisible: [flag, flag],
  'setState setSupportedState setAutoStates setDispatchTransitionEvents': [state, flag],
  'setCaption setAriaLabel addClassName removeClassName': [word],
  'getCaption getState getExtraClassNames': [],
};

function newControl({lib, watch}, role) {
  const control = watch(
    new lib.ui.Control('Go', watch(new lib.ui.ControlRenderer(), 'renderer')),
    'control',
  );
  control.setSupportedState(lib.ui.Component.State.ALL, true);
  control.setDispatchTransitionEvents(lib.ui.Component.State.ALL, true);
  control.setPreferredAriaRole(role);
  return control;
}

describe('goog.ui.Control', () => {
  compareWidgets('a rendered one', {
    create(scene) {
      const control = newControl(scene, 'button');
      control.render(scene.stage);
      return control;
    },
    calls: CONTROL_CALLS,
    actions: {
      leaveOrEnter: [
        ({widget}) => (widget.isInDocument() ? widget.exitDocument() : widget.enterDocument()),
      ],
      veto: [
        ({lib, widget}, one, isEntering) =>
          void widget.listenOnce(
            lib.ui.Component.getStateTransitionEvent(one, isEntering),
            () => false,
          ),
        state,
        flag,
      ],
    },
    input: {targets: '.goog-control', keys: ['Enter', 'Space', 'Shift+Enter']},
  });

  compareWidgets('a decorated one', {
    markup:
      '<p id="x" dir="rtl" tabindex="0" class="goog-control-disabled mine goog-control-checked">A <b>b</b></p>',
    create(scene) {
      const control = newControl(scene, 'tab');
      control.addClassName('extra');
      control.decorate(scene.stage.firstChild);
      return control;
    },
    calls: CONTROL_CALLS,
    runs: 5,
  });
});

describe('goog.ui.Container', () => {
  const newChild = ({lib, watch}, caption) => {
    const child = watch(new lib.ui.Control(caption));
    child.setSupportedState(lib.ui.Component.State.OPENED, caption !== 'b');
    return child;
  };
  const onChild = (method) => [
    ({widget}, at, value) => widget.getChildAt(at)?.[method](value),
    index,
    flag,
  ];
  const steps = {
    calls: {
      'setEnabled setFocusable setFocusableChildrenAllowed setOpenFollowsHighlight setMouseButtonPressed':
        [flag],
      setVisible: [flag, flag],
      setHighlightedIndex: [index],
      removeChildAt: [index, fc.constant(true)],
      'highlightFirst highlightLast highlightNext highlightPrevious getOpenItem': [],
    },
    actions: {
      add: [
        (scene, at, caption) => scene.widget.addChildAt(newChild(scene, caption), at, true),
        index,
        word,
      ],
      moveToFront: [({widget}, at) => widget.addChildAt(widget.getChildAt(at), 0), index],
      enableChild: onChild('setEnabled'),
      showChild: onChild('setVisible'),
      openChild: onChild('setOpen'),
    },
    inspect: ({widget}) => [widget.getHighlightedIndex(), widget.isMouseButtonPressed()],
  };
  const keys = [
    'ArrowUp',
    'ArrowDown',
    'ArrowLeft',
    'ArrowRight',
    'Home',
    'End',
    'Enter',
    'Escape',
    'Shift+End',
  ];

  compareWidgets('a rendered column', {
    create(scene) {
      const {lib, watch, stage} = scene;
      const container = watch(
        new lib.ui.Container(null, watch(new lib.ui.ContainerRenderer('group'))),
      );
      for (const caption of 'abcd') container.addChild(newChild(scene, caption), true);
      container.render(stage);
      return container;
    },
    ...steps,
    input: {targets: '.goog-control', keys},
  });

  compareWidgets('a decorated row, right to left', {
    markup: `<div dir="rtl" class="goog-container-horizontal"> <p class="goog-control">a</p> text <hr>
      <p id="b" class="goog-control goog-control-disabled">b</p> <p class="goog-control">c</p></div>`,
    create({lib, watch, stage}) {
      const container = watch(new lib.ui.Container(null, watch(new lib.ui.ContainerRenderer())));
      container.setPointerEventsEnabled(true);
      container.decorate(stage.firstChild);
      container.forEachChild((child) => watch(child));
      return container;
    },
    ...steps,
    runs: 5,
    input: {targets: 'p', keys},
  });
});

it("A class's function has a name, where the original's is anonymous", () => {
  expect([original.ui.Control.name, ours.ui.Control.name]).toEqual(['', 'Control']);
});
