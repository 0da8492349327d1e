import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';
import {PICKER_STYLE, renumberCells} from '../support/widgets/colors.js';

const STYLE = `${PICKER_STYLE}<style>.goog-menu {position: absolute} .goog-inline-block {display: inline-block}</style>`;

describe('goog.ui.Toolbar', () => {
  compareWidgets('a decorated one', {
    markup: `${STYLE}<section><div><div class="goog-toolbar-button" title="Tip">Save</div> <hr>
      <div class="goog-toolbar-toggle-button">Bold</div><div class="goog-toolbar-separator"></div>
      <div class="goog-toolbar-button goog-toolbar-button-disabled">Undo</div></div></section>`,
    create({lib, watch, stage}) {
      void [lib.ui.ToolbarButton, lib.ui.ToolbarToggleButton, lib.ui.ToolbarSeparator];
      const toolbar = watch(new lib.ui.Toolbar(watch(new lib.ui.ToolbarRenderer())));
      toolbar.decorate(stage.querySelector('div'));
      return toolbar;
    },
    calls: {setEnabled: [fc.constantFrom(true, true, false)], 'highlightNext highlightLast': []},
    runs: 2,
    input: {
      targets: '[role=button]',
      keys: ['ArrowLeft', 'ArrowRight', 'Enter', 'Space', 'End'],
      steps: 20,
    },
  });

  compareWidgets('a colour button', {
    markup: STYLE,
    create({lib, watch, stage}) {
      renumberCells(lib.ui.PaletteRenderer.getInstance());
      const renderer = watch(new lib.ui.ToolbarColorMenuButtonRenderer());
      const button = watch(new lib.ui.ToolbarColorMenuButton('Ink', null, renderer));
      button.render(stage);
      return button;
    },
    calls: {
      setSelectedColor: [fc.constantFrom('red', '#444', 'mud', null)],
      setOpen: [fc.boolean()],
    },
    inspect: ({widget}) => widget.getSelectedColor(),
    runs: 2,
    steps: 12,
    input: {targets: '[role=button], td', keys: ['ArrowRight'], steps: 20},
  });
});
