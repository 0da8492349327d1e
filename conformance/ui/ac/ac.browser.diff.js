import fc from 'fast-check';
import {agree} from '../../support/spec.js';
import {compareWidgets} from '../../support/widgets.js';

const flag = fc.boolean();
const textOf = (letters, maxLength) => fc.string({unit: fc.constantFrom(...letters), maxLength});
const phrase = textOf('abAc -.', 12);
const token = textOf('abc .', 4);

describe('goog.ui.ac', () => {
  agree(
    'matches the same rows',
    [token, fc.nat(6), fc.array(phrase, {maxLength: 20})],
    (lib, ...args) => [
      lib.ui.ac.ArrayMatcher.getMatchesForRows(...args),
      lib.ui.ac.ArrayMatcher.getSimilarMatchesForRows(...args),
    ],
  );

  agree(
    'marks the same text',
    [fc.oneof(token, fc.array(token, {maxLength: 3})), phrase, phrase, flag, flag],
    (lib, typed, plain, italic, marksAll, needsBoundary) => {
      const renderRow = (_row, _token, element) =>
        element.append(plain, lib.dom.createDom('i', null, italic));
      const renderer = new lib.ui.ac.Renderer(null, {renderRow});
      renderer.setHighlightAllTokens(marksAll);
      renderer.setMatchWordBoundary(needsBoundary);
      const row = renderer.renderRowHtml({}, typed);
      return [row.innerHTML, row.childNodes.length];
    },
  );

  agree(
    'reads and replaces the same entry of a list',
    [textOf('ab ,;"', 12), fc.nat(12), textOf('x ,', 3), flag, flag],
    (lib, text, caret, row, pads, cutsAtQuote) => {
      const field = document.body.appendChild(document.createElement('input'));
      const handler = new lib.ui.ac.InputHandler(null, '"', true, -1);
      handler.setWhitespaceWrapEntries(pads);
      handler.setGenerateNewTokenOnLiteral(cutsAtQuote);
      handler.processFocus(field);
      handler.setValue(text);
      handler.setCursorPosition(caret);
      const seen = [
        handler.parseToken(),
        handler.selectRow(row),
        field.value,
        field.selectionStart,
      ];
      handler.dispose();
      field.remove();
      return seen;
    },
  );

  const ROWS = ['a', 'ab', 'ab c', 'b', 'ba', 'c a'];
  const on = (part, method, ...arbitraries) => [
    (scene, ...args) => scene[part][method](...args),
    ...arbitraries,
  ];
  for (const isList of [false, true]) {
    compareWidgets(isList ? 'one for a list' : 'one for a single value', {
      markup: '<style>.ac-renderer { position: absolute }</style><input><input>',
      create(scene) {
        const {lib, watch, stage} = scene;
        const matcher = watch(new lib.ui.ac.ArrayMatcher(ROWS), 'matcher');
        matcher.isRowDisabled = (row) => row === 'ab';
        scene.renderer = watch(new lib.ui.ac.Renderer(), 'renderer');
        scene.handler = watch(new lib.ui.ac.InputHandler(null, null, isList), 'handler');
        const completer = watch(
          new lib.ui.ac.AutoComplete(matcher, scene.renderer, scene.handler),
          'list',
        );
        scene.handler.attachAutoComplete(completer);
        completer.attachInputs(stage.children[1]);
        stage.children[1].focus();
        return completer;
      },
      calls: {
        'hiliteNext hilitePrev selectHilited hasHighlight dismiss dismissOnDelay getHighlightedId':
          [],
        'setWrap setAllowFreeSelect setAutoHilite setTriggerSuggestionsOnUpdate update': [flag],
        hiliteIndex: [fc.integer({min: -1, max: 5})],
      },
      actions: {
        type: [
          ({stage, widget}, text) => {
            stage.children[1].focus();
            stage.children[1].value = text;
            widget.update(true);
          },
          fc.constantFrom('a', 'b', 'c, a'),
        ],
        alignTop: on('renderer', 'setTopAlign', flag),
        turnOver: on('handler', 'setUpsideDown', flag),
      },
      runs: 8,
      input: {
        targets: 'input:first-of-type, .ac-row',
        keys: ['a', 'b', ',', 'Backspace', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter', 'Escape'],
      },
    });
  }
});
