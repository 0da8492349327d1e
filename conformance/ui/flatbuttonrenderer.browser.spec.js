// The further looks of buttons: flat, link, CSS3, imageless and "app".
import {itPassesAxe, useStage} from '../support/widgets.js';

const {Button, MenuButton} = goog.ui;
const stage = useStage();

/** The classes of an element and of those inside it, in brackets, without the parts that all share. */
function outline(element) {
  const own = element.className
    .replace(/goog-inline-block/g, '')
    .replace(/goog-[\w-]*?button(-base)?-/g, '-')
    .trim();
  const inner = [...element.children].map(outline).join(', ');
  return inner ? `${own}(${inner})` : own;
}

const SHADED = '-outer-box(-inner-box(-pos(-top-shadow, -content)))';
const LOOKS = [
  [goog.ui.FlatButtonRenderer, Button, 'goog-flat-button'],
  [goog.ui.LinkButtonRenderer, Button, 'goog-link-button'],
  [goog.ui.Css3ButtonRenderer, Button, 'goog-css3-button'],
  [goog.ui.ImagelessButtonRenderer, Button, `goog-imageless-button(${SHADED})`],
  [goog.ui.style.app.ButtonRenderer, Button, `goog-button -base(${SHADED})`],
  [
    goog.ui.style.app.PrimaryActionButtonRenderer,
    Button,
    `goog-primaryactionbutton -base(${SHADED})`,
  ],
  [goog.ui.FlatMenuButtonRenderer, MenuButton, 'goog-flat-menu-button(-caption, -dropdown)'],
  [goog.ui.Css3MenuButtonRenderer, MenuButton, 'goog-css3-button((-caption, -dropdown))'],
  [
    goog.ui.ImagelessMenuButtonRenderer,
    MenuButton,
    'goog-imageless-button(-outer-box(-inner-box(-pos(-top-shadow, -content -caption, -dropdown))))',
  ],
  [
    goog.ui.style.app.MenuButtonRenderer,
    MenuButton,
    'goog-menu-button -base(-outer-box(-inner-box(-pos(-top-shadow, -content(-dropdown)))))',
  ],
];
const newButton = (Renderer, Widget, content) =>
  Widget === Button
    ? new Button(content, Renderer.getInstance())
    : new MenuButton(content, null, Renderer.getInstance());

describe('the looks of buttons', () => {
  for (const [Renderer, Widget, expected] of LOOKS) {
    it(`draw and decorate ${expected}`, () => {
      const drawn = newButton(Renderer, Widget, 'Old');
      drawn.setTooltip('Tip');
      stage.render(drawn).setContent('<b>');
      expect([
        outline(drawn.getElement()),
        drawn.getContentElement().textContent,
        drawn.getElement().title,
      ]).toEqual([expected, '<b>', 'Tip']);
      const decorated = stage.decorate(newButton(Renderer, Widget, null), '<div>Go</div>');
      expect([outline(decorated.getElement()), decorated.getCaption()]).toEqual([expected, 'Go']);
      expect(decorated.getRenderer().canDecorate(document.createElement('p'))).toBeFalse();
    });
  }

  it('keep the boxes that markup has already', () => {
    for (const [Renderer, Widget, expected] of LOOKS.filter((look) => look[2].includes('-pos'))) {
      const markup = stage.render(newButton(Renderer, Widget, 'Go')).getElement().outerHTML;
      const again = stage.decorate(newButton(Renderer, Widget, null), markup);
      expect(outline(again.getElement())).toBe(expected);
    }
  });

  it('take a menu out of the markup', () => {
    for (const Renderer of [goog.ui.FlatMenuButtonRenderer, goog.ui.style.app.MenuButtonRenderer]) {
      const markup =
        '<div>Go<div class="goog-menu"><div class="goog-menuitem">One</div></div></div>';
      const button = stage.decorate(newButton(Renderer, MenuButton, null), markup);
      expect([button.getCaption(), button.getItemAt(0).getCaption()]).toEqual(['Go', 'One']);
    }
  });

  it('are found by their classes', () => {
    const found = (name) =>
      stage.own(goog.ui.registry.getDecoratorByClassName(`goog-${name}-button`));
    for (const look of ['css3', 'imageless']) {
      expect(found(`${look}-toggle`).isSupportedState(goog.ui.Component.State.CHECKED)).toBeTrue();
      expect(found(`${look}-menu`)).toBeInstanceOf(MenuButton);
    }
    for (const [look, Renderer] of [
      ['link', goog.ui.LinkButtonRenderer],
      ['flat', goog.ui.FlatButtonRenderer],
      ['flat-menu', goog.ui.FlatMenuButtonRenderer],
      ['css3', goog.ui.Css3ButtonRenderer],
      ['imageless', goog.ui.ImagelessButtonRenderer],
    ])
      expect(found(look).getRenderer()).toBe(Renderer.getInstance());
  });

  it('still list their combinations of classes for Internet Explorer 6', () => {
    const {ButtonRenderer, MenuButtonRenderer, PrimaryActionButtonRenderer} = goog.ui.style.app;
    const counts = [ButtonRenderer, MenuButtonRenderer, PrimaryActionButtonRenderer].map(
      (Renderer) => Renderer.getInstance().getIe6ClassCombinations().length,
    );
    expect(counts).toEqual([0, 7, 3]);
  });

  itPassesAxe('are accessible', () => {
    for (const [Renderer, Widget] of LOOKS) {
      const button = newButton(Renderer, Widget, 'Go');
      // The "app" menu button would have the role `menu`, which axe refuses.
      if (Renderer === goog.ui.style.app.MenuButtonRenderer) button.setPreferredAriaRole('button');
      stage.render(button);
    }
  });
});
