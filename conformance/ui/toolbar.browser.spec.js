import {click, eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';
import {PICKER_STYLE} from '../support/widgets/colors.js';

const {
  ColorMenuButton,
  ColorMenuButtonRenderer,
  MenuItem,
  Toolbar,
  ToolbarButton,
  ToolbarColorMenuButton,
  ToolbarMenuButton,
  ToolbarSelect,
  ToolbarSeparator,
  ToolbarToggleButton,
} = goog.ui;
const stage = useStage();
beforeEach(
  () =>
    void stage.add(
      `${PICKER_STYLE}<style>.goog-menu {position: absolute} .goog-inline-block {display: inline-block}</style>`,
    ),
);

function fullToolbar() {
  const toolbar = new Toolbar();
  const controls = [
    new ToolbarButton('Save'),
    new ToolbarSeparator(),
    new ToolbarToggleButton('Bold'),
    new ToolbarMenuButton('Insert'),
    new ToolbarSelect('Font'),
    new ToolbarColorMenuButton('Colour'),
  ];
  for (const control of controls) toolbar.addChild(control, true);
  return stage.render(toolbar);
}
const underlineOf = (button) =>
  button.getElementByClass('goog-color-menu-button-indicator').style.borderBottomColor;

describe('goog.ui.Toolbar', () => {
  it('is a row of controls with its own classes', () => {
    const element = fullToolbar().getElement();
    expect([element.role, element.className]).toEqual([
      'toolbar',
      'goog-toolbar goog-toolbar-horizontal',
    ]);
    expect([...element.children].map(({className}) => className.replaceAll('goog-', ''))).toEqual([
      'inline-block toolbar-button',
      'toolbar-separator toolbar-separator-disabled inline-block',
      'inline-block toolbar-button',
      'inline-block toolbar-menu-button',
      'inline-block toolbar-menu-button',
      'inline-block toolbar-menu-button toolbar-color-menu-button',
    ]);
  });

  it('decorates each kind of control, and takes a rule for a separator', () => {
    const kinds = [
      'button',
      'toggle-button',
      'menu-button',
      'select',
      'color-menu-button',
      'separator',
    ];
    const children = kinds.map((kind) => `<div class="goog-toolbar-${kind}">x</div>`);
    const toolbar = stage.decorate(new Toolbar(), `<div>${children.join(' ')}<hr></div>`);
    const classes = [];
    toolbar.forEachChild((child) => classes.push(child.constructor));
    expect(classes).toEqual([
      ToolbarButton,
      ToolbarToggleButton,
      ToolbarMenuButton,
      ToolbarSelect,
      ToolbarColorMenuButton,
      ToolbarSeparator,
      goog.ui.Separator,
    ]);
    expect(toolbar.getChildAt(6).getRenderer()).toBe(
      goog.ui.ToolbarSeparatorRenderer.getInstance(),
    );
  });

  it('highlights its first control when tabbed to, and passes over separators', async () => {
    const toolbar = fullToolbar();
    toolbar.getElement().focus();
    expect(toolbar.getHighlightedIndex()).toBe(0);
    await press('ArrowRight', 'Enter');
    expect(toolbar.getChildAt(2).isChecked()).toBeTrue();
  });

  it('underlines a colour button in its colour', () => {
    const button = fullToolbar().getChildAt(5);
    button.setSelectedColor('red');
    expect(underlineOf(button)).toBe('rgb(255, 0, 0)');
  });

  itPassesAxe('is accessible', () => fullToolbar().getElement().focus());
});

describe('goog.ui.ColorMenuButton', () => {
  it('gets its palettes as it opens, and takes the colour that is picked', async () => {
    const button = stage.render(new ColorMenuButton('Ink'));
    const targets = [];
    button.listen('action', ({target}) => void targets.push(target));
    button.setSelectedColor('#444');
    await click(button.getElement());
    expect([0, 1, 2].map((index) => button.getItemAt(index).getSelectedIndex())).toEqual([
      1, -1, -1,
    ]);
    await click(button.getItemAt(1).getContent()[5]);
    expect([button.getSelectedColor(), underlineOf(button), button.isOpen()]).toEqual([
      '#0000ff',
      'rgb(0, 0, 255)',
      false,
    ]);
    expect([button.getItemAt(0).getSelectedIndex(), targets]).toEqual([-1, [button]]);
    expect(button.getElement().classList).toContain(ColorMenuButtonRenderer.CSS_CLASS);
  });

  it('can have an item that clears the colour', async () => {
    const none = new MenuItem('None', ColorMenuButton.NO_COLOR);
    const button = stage.render(new ColorMenuButton('Ink', ColorMenuButton.newColorMenu([none])));
    const actions = eventsOf(button, ['action']);
    button.setValue('blue');
    await click(button.getElement());
    await click(none.getElement());
    expect([button.getValue(), underlineOf(button), actions.length]).toEqual([
      null,
      'transparent',
      1,
    ]);
  });
});
