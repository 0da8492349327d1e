import fc from 'fast-check';
import {compareEditors, marked, turnTo} from '../support/editor.js';
import {agree} from '../support/spec.js';
import {compareWidgets} from '../support/widgets.js';
import {newStage} from '../support/widgets/stage.js';

const KINDS = {
  Field: (lib) => lib.editor.Field,
  SeamlessField: (lib) => lib.editor.SeamlessField,
  ContentEditableField: (lib) => lib.editor.ContentEditableField,
};
const HOOKS = `handleKeyDown handleKeyPress handleKeyUp handleKeyboardShortcut handleSelectionChange
  execCommandInternal queryCommandValue cleanContentsDom`.split(/\s+/);

/** A plugin with every hook, which tells `note` of each call. */
function listeningPlugin(lib, note) {
  const plugin = new lib.editor.Plugin();
  const words = (args) => args.map((arg) => (Object(arg) === arg ? arg.type : arg));
  for (const name of HOOKS) plugin[name] = (...args) => void note([name, ...words(args)].join(' '));
  return Object.assign(plugin, {
    getTrogClassId: () => 'listening',
    isSupportedCommand: () => true,
    isSilentCommand: (command) => command !== 'loud',
    prepareContentsHtml: (html) => (note('prepare'), html.replace('a', 'A')),
    cleanContentsHtml: (html) => (note('clean'), html.replace('A', 'a')),
  });
}

describe('goog.editor.Field', () => {
  let calls;
  compareEditors('with a plugin that hears everything', {
    plugins: (lib) => ((calls = []), [listeningPlugin(lib, (call) => calls.push(call))]),
    documents: ['', 'plain text', '<p>a <b>bold</b></p><ul><li>item</li></ul>'],
    commands: ['loud', 'silent'],
    keys: 'Enter Backspace Delete Escape Home ArrowLeft Shift+End Control+a Control+x Control+\\ Alt+q Alt+Shift+q'.split(
      ' ',
    ),
    inspect: () => calls.splice(0),
    runs: 3,
    steps: 25,
  });

  const flag = fc.boolean();
  const type = fc.constantFrom(
    'change',
    'delayedchange',
    'beforechange',
    'selectionchange',
    'blur',
  );
  for (const [name, kindIn] of Object.entries(KINDS)) {
    compareWidgets(`as a ${name}`, {
      markup: '<div id="text" class="note">a <b>b</b></div>',
      create({lib, stage, watch}) {
        // The last field's frame may have taken the focus with it.
        window.focus();
        turnTo(lib);
        const field = watch(new (kindIn(lib))('text'), 'field');
        field.registerPlugin(
          watch(
            listeningPlugin(lib, () => {}),
            'plugin',
          ),
        );
        // A field that is disposed of while editable leaves its frame, with the text in it.
        field.addOnDisposeCallback(() => stage.querySelector('iframe')?.remove());
        field.makeEditable();
        return field;
      },
      calls: {
        'getCleanContents handleChange clearDelayedChange dispatchBeforeChange placeCursorAtStart':
          [],
        'placeCursorAtEnd dispatchSelectionChangeEvent isSelectionEditable': [],
        'isModified dispatchChange': [flag],
        'stopChangeEvents startChangeEvents': [flag, flag, flag],
        'stopEvent startEvent debounceEvent': [type],
        'execCommand queryCommandValue': [fc.constantFrom('loud', 'silent')],
      },
      actions: {
        toggle: [
          ({widget}) => (widget.isLoaded() ? widget.makeUneditable() : widget.makeEditable()),
        ],
        focus: [({widget}) => widget.isLoaded() && widget.focusAndPlaceCursorAtStart()],
        manipulate: [({widget}, isQuiet) => widget.manipulateDom(() => {}, isQuiet), flag],
        set: [
          ({lib, widget}, inParagraph, ...rest) =>
            widget.setSafeHtml(inParagraph, lib.html.SafeHtml.htmlEscape('a<'), ...rest),
          flag,
          flag,
          flag,
        ],
      },
      // Each listens in a way of its own, and the original asks a disabled plugin what it then ignores.
      ignore: ['addListener', 'isEnabled', 'getFieldObject', 'usesIframe'],
      runs: 6,
    });
  }
});

describe('goog.editor.range', () => {
  const {tree} = fc.letrec((tie) => ({
    tree: fc.array(
      fc.oneof(
        {maxDepth: 3},
        fc.constantFrom('', ' ', 'a', 'bc', ['br', []], ['img', []]),
        fc.tuple(fc.constantFrom('b', 'p', 'span'), tie('tree')),
      ),
      {maxLength: 4},
    ),
  }));

  function build(parent, children, places) {
    places.push([parent, 0]);
    children.forEach((child, at) => {
      const node = typeof child === 'string' ? new Text(child) : document.createElement(child[0]);
      parent.append(node);
      if (node.data) places.push([node, 0], [node, 1], [node, node.length]);
      else if (/^(B|P|SPAN)$/.test(node.nodeName)) build(node, child[1], places);
      places.push([parent, at + 1]);
    });
  }

  const USES = {
    expand: ({editor}, range, root) => editor.range.expand(range, root).select(),
    narrow: ({editor}, range, root) =>
      root.firstElementChild && editor.range.narrow(range, root.firstElementChild)?.select(),
    normalize: ({editor}, range, root) =>
      editor.range.rangePreservingNormalize(root, range).select(),
    carets: ({editor}, range) => void editor.range.saveUsingNormalizedCarets(range).restore(),
    intersects: ({editor}, range) =>
      ['B', 'IMG'].map((tag) => editor.range.intersectsTag(range, tag)),
    nextTo: ({editor}, range, root) =>
      root.lastChild && void editor.range.placeCursorNextTo(root.lastChild, range.isReversed()),
  };

  for (const [name, use] of Object.entries(USES)) {
    agree(`agrees on ${name}`, [tree, fc.nat(99), fc.nat(99)], (lib, children, from, to) => {
      turnTo(lib);
      const root = newStage();
      const places = [];
      build(root, children, places);
      const ends = [from, to].flatMap((at) => places[at % places.length]);
      return [use(lib, lib.dom.Range.createFromNodes(...ends), root), marked(root)];
    });
  }
});

describe('goog.editor.Link', () => {
  const piece = fc.constantFrom(
    ...'http: mailto: // / a bc .org . @ : 81 ? # \\ é ā % -'.split(' '),
    ' ',
  );
  const text = fc.array(piece, {maxLength: 7}).map((pieces) => pieces.join(''));
  agree('agrees on what looks like an address', [fc.array(text, {minLength: 30})], (lib, texts) =>
    texts.map((one) => [
      lib.editor.Link.isLikelyUrl(one),
      lib.editor.Link.isLikelyEmailAddress(one),
    ]),
  );
});
