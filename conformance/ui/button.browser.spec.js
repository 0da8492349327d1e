import {expectCalls} from '../support/calls.js';
import {click, eventsOf, hover, itPassesAxe, press, useStage} from '../support/widgets.js';

const {
  Button,
  ButtonRenderer,
  ButtonSide,
  CustomButton,
  CustomButtonRenderer,
  NativeButtonRenderer,
  ToggleButton,
} = goog.ui;
const stage = useStage();
const attribute = (widget, name) => widget.getElement().getAttribute(name);

describe('goog.ui.Button', () => {
  it("is the browser's own by default, with its value, tooltip and disabled state", () => {
    const button = new Button('<Save>');
    button.setValue('v');
    button.setTooltip('Tip');
    button.setRightToLeft(true);
    expect(stage.render(button).getElement().outerHTML).toBe(
      '<button class="goog-button" title="Tip" value="v">&lt;Save&gt;</button>',
    );
    const renderer = NativeButtonRenderer.getInstance();
    expect(renderer.isFocusable(button)).toBeTrue();
    button.setEnabled(false);
    button.setValue('w');
    button.setTooltip('');
    renderer.setRightToLeft(button.getElement(), true);
    expect(button.getElement().outerHTML).toBe(
      '<button class="goog-button goog-button-disabled" value="w" disabled="">&lt;Save&gt;</button>',
    );
  });

  it('acts once for each native click', () => {
    const button = stage.render(new Button('a'));
    const actions = eventsOf(button, ['action']);
    button.getElement().click();
    expect(actions).toEqual(['action']);
  });

  it('is what decorates the class goog-button', () => {
    const button = stage.own(
      goog.ui.decorate(stage.add('<input type="submit" class="goog-button">')),
    );
    expect(button.getRenderer()).toBe(NativeButtonRenderer.getInstance());
  });

  it('decorates native buttons only', () => {
    const button = stage.own(new Button());
    button.decorate(
      stage.add('<input type="submit" class="goog-button" value="Go" title="T" disabled>'),
    );
    expectCalls(button, [
      ['getValue', 'Go'],
      ['getTooltip', 'T'],
      ['isEnabled', false],
    ]);
    expect(
      ['<button>', '<input type="reset">', '<input>', '<div>'].map((markup) =>
        button.canDecorate(stage.add(markup)),
      ),
    ).toEqual([true, true, false, false]);
  });

  it('with the base renderer is one element, whose value stays out of the markup', () => {
    const button = new Button('a', ButtonRenderer.getInstance());
    button.setValue('v');
    button.setSupportedState(goog.ui.Component.State.CHECKED, true);
    stage.render(button);
    expect(
      ['class', 'role', 'aria-pressed', 'value'].map((name) => attribute(button, name)),
    ).toEqual(['goog-button', 'button', 'false', null]);
    expect(
      stage.decorate(new Button(null, new ButtonRenderer()), '<p>a</p>').getValue(),
    ).toBeUndefined();
  });

  it('joins its neighbours by sides in reading order', () => {
    const classesFor = (rightToLeft) => {
      const button = new CustomButton('a');
      button.setRightToLeft(rightToLeft);
      button.setCollapsed(ButtonSide.BOTH);
      button.setCollapsed(Button.Side.START);
      return button.getExtraClassNames();
    };
    expect([false, true].flatMap(classesFor)).toEqual([
      'goog-custom-button-collapse-left',
      'goog-custom-button-collapse-right',
    ]);
  });
});

describe('goog.ui.CustomButton', () => {
  const boxes = (content) =>
    `<div class="goog-inline-block goog-custom-button-outer-box"><div class="goog-inline-block goog-custom-button-inner-box">${content}</div></div>`;

  it('renders three nested inline blocks', () => {
    const button = stage.render(new CustomButton('a'));
    expect([
      attribute(button, 'class'),
      attribute(button, 'role'),
      button.getElement().innerHTML,
    ]).toEqual(['goog-inline-block goog-custom-button', 'button', boxes('a')]);
    expect(button.getRenderer()).toBe(CustomButtonRenderer.getInstance());
  });

  it('adds the boxes to markup that lacks them, and trims it', () => {
    for (const inner of ['\n a <b>b</b> c \n', ` ${boxes('a <b>b</b> c')} `]) {
      const button = stage.own(
        goog.ui.decorate(stage.add(`<div class="goog-custom-button">${inner}</div>`)),
      );
      expect([button.getElement().innerHTML, button.getCaption()]).toEqual([
        boxes('a <b>b</b> c'),
        'a b c',
      ]);
    }
  });
});

describe('goog.ui.ToggleButton', () => {
  it('toggles by a click, by Enter and by Space', async () => {
    const button = stage.own(
      goog.ui.decorate(stage.add('<div class="goog-toggle-button">a</div>')),
    );
    const states = [];
    button.listen('action', () => void states.push(attribute(button, 'aria-pressed')));
    await click(button.getElement());
    await press('Enter', 'Space', 'a');
    await hover([500, 500]);
    expect(states).toEqual(['true', 'false', 'true']);
  });

  itPassesAxe('and the other buttons are accessible', () => {
    for (const Class of [Button, CustomButton, ToggleButton]) stage.render(new Class('Save'));
  });
});
