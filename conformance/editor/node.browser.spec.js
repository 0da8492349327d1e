// The editor's functions on nodes, styles and ranges, and its links.
import {expectCalls} from '../support/calls.js';
import {marked, setMarked} from '../support/editor.js';
import {difference} from '../support/spec.js';
import {useStage} from '../support/widgets.js';

const {Link, focus, node, range, style} = goog.editor;
const {Point} = goog.editor.range;
const stage = useStage();

const selected = () => goog.dom.Range.createFromWindow(window);

/** An editable element with marked markup. */
function editable(markup) {
  const element = stage.add('<div contenteditable g_editable="true"></div>');
  setMarked(element, markup);
  return element;
}

describe('goog.editor.node', () => {
  it('passes over comments and white space', () => {
    const root = stage.add('<div> <!--c--><p> <b>a</b></p> <i>&nbsp;</i> </div>');
    const [p, i] = root.children;
    expectCalls(node, [
      ['getFirstChild', root, p],
      ['getLastChild', root, i],
      ['getFirstChild', null, null],
      ['getNextSibling', p, i],
      ['getPreviousSibling', p, null],
      ['getLeftMostLeaf', root, p.lastChild.firstChild],
      ['getRightMostLeaf', root, i.firstChild],
      ['isImportant', root.firstChild, false],
      ['isAllNonNbspWhiteSpace', i.firstChild, false],
      ['isEmpty', i, true],
      ['isEmpty', i, true, false],
      ['isEmpty', stage.add('<p><img></p>'), false],
      ['getLength', root, 6],
      ['isBlockTag', p, true],
      ['isBlockTag', i, false],
      ['isStandardsMode', p, true],
      ['findInChildren', root, (child) => child === i, 4],
      ['findInChildren', root, () => false, null],
    ]);
    root.prepend('', '');
    expect(node.skipEmptyTextNodes(root.firstChild)).toBe(root.childNodes[2]);
  });

  it('climbs within a field', () => {
    const root = editable('<b><i><b>a</b></i></b>');
    const text = node.getLeftMostLeaf(root);
    const isBold = (ancestor) => ancestor.nodeName === 'B';
    expectCalls(node, [
      ['isEditableContainer', root, true],
      ['isEditable', root, false],
      ['isEditable', text, true],
      ['findTopMostEditableAncestor', text, isBold, root.firstChild],
      ['findHighestMatchingAncestor', text, isBold, text.parentNode],
      ['findHighestMatchingAncestor', text.parentNode, isBold, null],
    ]);
  });

  it('splits a tree, and moves and replaces content', () => {
    const root = stage.add('<div><p class="x"><b>a<br>b</b>c</p></div>');
    const rest = node.splitDomTreeAt(root.querySelector('br'), new Text('!'), root.firstChild);
    expect([root.innerHTML, rest.outerHTML]).toEqual([
      '<p class="x"><b>a<br></b></p>',
      '<p class="x"><b>!b</b>c</p>',
    ]);
    node.replaceInnerHtml(root, '<i>z</i>');
    node.transferChildren(root, rest);
    expect(root.innerHTML).toBe('<i>z</i><b>!b</b>c');
  });

  difference(
    'plain-fault',
    "The editor takes a form's length for its number of children, not of controls",
    () => node.getLength(stage.add('<form>a<input>b</form>')),
    {original: 1, ours: 3},
  );
});

describe('goog.editor.style', () => {
  it('finds the block, cell or item around a node', () => {
    const item = stage.add('<ul><li><b>a</b></li></ul>').firstChild;
    expectCalls(style, [
      ['getContainer', item.firstChild.firstChild, item],
      ['isDisplayBlock', item, false],
      ['isDisplayBlock', item.parentNode, true],
      ['isContainer', null, false],
    ]);
  });

  it('keeps the mouse from selecting, except in text inputs', () => {
    const root = stage.add('<div><b>a</b><p><input><i>b</i></p></div>');
    style.makeUnselectable(root, stage.own(new goog.events.EventHandler()));
    const states = [...root.querySelectorAll('b,input,i')].map((element) => [
      goog.style.isUnselectable(element),
      element.dispatchEvent(new MouseEvent('mousedown', {cancelable: true})),
    ]);
    expect(states).toEqual([
      [true, false],
      [false, true],
      [true, false],
    ]);
  });
});

describe('goog.editor.focus', () => {
  it('puts the caret after the text', () => {
    const input = stage.add('<input value="abc">');
    focus.focusInputField(input);
    expect([document.activeElement, input.selectionStart]).toEqual([input, 3]);
  });
});

describe('goog.editor.range', () => {
  it('narrows a range to an element, and expands it over the tags that it fills', () => {
    const root = editable('a[b<p><b>cd</b></p><p>e]f</p>');
    expect(range.narrow(selected(), root.children[0])).toBeNull();
    range.narrow(selected(), root.children[1]).select();
    expect(marked(root)).toBe('ab<p><b>cd</b></p><p>[e]f</p>');
    setMarked(root, 'a<p><b>[cd]</b></p>');
    range.expand(selected()).select();
    expect(marked(root)).toBe('a[<p><b>cd</b></p>]');
  });

  it('places the caret in text where it can', () => {
    const root = editable('<b>a</b><img><i>b</i>');
    range.placeCursorNextTo(root.children[1], true);
    expect(marked(root)).toBe('<b>a|</b><img><i>b</i>');
    range.placeCursorNextTo(root.children[0], false);
    expect(marked(root)).toBe('<b>a</b>|<img><i>b</i>');
    range.selectNodeStart(root);
    expect(marked(root)).toBe('<b>|a</b><img><i>b</i>');
    expect(Point.getPointAtEndOfNode(root).offset).toBe(3);
    expect(new Point(root.lastChild, 0).getParentPoint().offset).toBe(2);
  });

  it('joins text, and keeps a backward selection in it', () => {
    const root = editable('');
    root.append('ab', '', 'cd', 'ef');
    getSelection().setBaseAndExtent(root.lastChild, 1, root, 2);
    range.selectionPreservingNormalize(root);
    expect([marked(root), root.childNodes.length]).toEqual(['ab]cde[f', 1]);
  });

  it('saves a range with carets that leave the text whole', () => {
    const root = editable('a[b]c');
    range.saveUsingNormalizedCarets(selected()).restore();
    expect([marked(root), root.childNodes.length]).toEqual(['a[b]c', 1]);
  });

  it('tells what a range is in, and what it reaches', () => {
    editable('<u>[a<b>b]c</b><i>d</i></u>');
    expect(['U', 'B', 'I'].map((tag) => range.intersectsTag(selected(), tag))).toEqual([
      true,
      true,
      false,
    ]);
    expect(range.isEditable(selected())).toBeTrue();
    expect(range.isEditable(goog.dom.Range.createCaret(stage.element, 0))).toBeFalse();
  });
});

describe('goog.editor.Link', () => {
  const anchor = (markup) => stage.add(`<div><a>${markup}</a></div>`).firstChild;

  it('makes an address of text that looks like one', () => {
    const texts = ['a.org/x', 'ftp://a/b', 'me@a.org', 'two words', 'word', 'javascript:f()'];
    expect(texts.map((text) => new Link(anchor(text), true).getValidLinkFromText())).toEqual([
      'http://a.org/x',
      'ftp://a/b',
      'mailto:me@a.org',
      null,
      null,
      null,
    ]);
    expect([Link.isMailto('mailto:x'), Link.isMailto(null)]).toEqual([true, false]);
    expect(Link.createNewLinkFromText(anchor('a.org'), '_top').getAnchor().outerHTML).toBe(
      '<a href="http://a.org" target="_top">a.org</a>',
    );
  });

  it('changes its text inside the formatting, or the alt of its image', () => {
    const results = ['<b>a</b>', '<b>a</b>b', '<img alt="a">'].map((markup) => {
      const link = Link.createNewLink(anchor(markup), '#old');
      link.setTextAndUrl('<new>', '#new');
      expect([link.isNew(), link.getCurrentText()]).toEqual([false, '<new>']);
      return link.getAnchor().firstChild.nodeName;
    });
    expect(results).toEqual(['B', '#text', 'IMG']);
  });

  it('removes all its anchors', () => {
    const link = Link.createNewLink(anchor('a'), '#', '', [anchor('b')]);
    link.removeLink();
    expect([stage.element.innerHTML, link.getExtraAnchors()]).toEqual([
      '<div>a</div><div>b</div>',
      [],
    ]);
  });

  it('asks for an address unless its text is one', () => {
    const commands = [];
    for (const text of ['a.org', 'text'])
      new Link(anchor(text), true).finishLinkCreation({execCommand: (name) => commands.push(name)});
    expect(commands).toEqual([goog.editor.Command.UPDATE_LINK_BUBBLE, 'link']);
  });

  difference(
    'plain-fault',
    'The editor takes a name with a plus or an apostrophe for that of an e-mail address',
    () => ['desk+news@a.org', "o'neil@a.org"].map(Link.isLikelyEmailAddress),
    {original: [false, false], ours: [true, true]},
  );

  difference(
    'stricter',
    'The editor takes no script for a likely address',
    () => ['javascript://a.org/%0af()', '\x01JavaScript://a', 'data://a'].map(Link.isLikelyUrl),
    {original: [true, true, true], ours: [false, false, false]},
  );

  difference(
    'plain-fault',
    'A link that is made of an address with a port gets a scheme',
    () => new Link(anchor('a.org:81/x'), true).getValidLinkFromText(),
    {original: 'a.org:81/x', ours: 'http://a.org:81/x'},
  );
});
