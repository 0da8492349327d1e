import {marked, setMarked} from '../../support/editor.js';
import {useStage} from '../../support/widgets.js';

const {FieldMock, TestHelper, dom} = goog.testing.editor;
const stage = useStage();

describe('goog.testing.editor.dom', () => {
  it('finds the nearest text with characters', () => {
    const root = stage.add('<div>a<b>b</b><i></i>c</div>');
    const bold = root.children[0];
    expect(dom.getNextNonEmptyTextNode(bold).data).toBe('b');
    expect(dom.getNextNonEmptyTextNode(bold, root, true).data).toBe('c');
    expect(dom.getPreviousNonEmptyTextNode(root.lastChild).data).toBe('b');
    expect(dom.getPreviousNonEmptyTextNode(root.firstChild, root)).toBeNull();
    expect(dom.getNextNonEmptyTextNode(root, bold)).toBeNull();
  });

  it('checks the text on each side of a range', () => {
    const root = stage.add('<div></div>');
    setMarked(root, 'one<b>[two]</b>');
    const range = goog.dom.Range.createFromWindow(window);
    expect(() => dom.assertRangeBetweenText('ne', '', range, root)).not.toThrow();
    expect(() => dom.assertRangeBetweenText('', '', range, root)).toThrowMatching((error) =>
      error.message.includes('Expected nothing before range but found <one>'),
    );
    expect(() => dom.assertRangeBetweenText('e', 'x', range, root)).toThrowMatching((error) =>
      error.message.includes('Expected <x> after range but found nothing'),
    );
  });
});

describe('goog.testing.editor.TestHelper', () => {
  it('takes away the bubbles that a test has left', () => {
    const root = stage.add('<div><a href="/a">link</a></div>');
    const helper = new TestHelper(root);
    helper.setUpEditableElement();
    const field = new FieldMock();
    field.$replay();
    const plugin = new goog.editor.plugins.LinkBubble();
    plugin.registerFieldObject(field);
    plugin.createBubble(root.firstChild);
    expect(document.querySelectorAll('.tr_bubble')).toHaveSize(1);
    helper.tearDownEditableElement();
    expect(document.querySelectorAll('.tr_bubble')).toHaveSize(0);
  });

  it('makes an element editable, selects by text, and puts the content back', () => {
    const root = stage.add('<div>one<b>two</b></div>');
    const helper = new TestHelper(stage.element);
    helper.setRoot(root);
    helper.setUpEditableElement();
    helper.select('one', 1, helper.findTextNode(/w/), 2);
    expect([root.isContentEditable, marked(root)]).toEqual([true, 'o[ne<b>tw]o</b>']);
    root.lastChild.remove();
    expect(() => helper.assertHtmlMatches('one<b>two</b>')).toThrow();
    helper.dispose();
    expect([root.isContentEditable, root.innerHTML]).toEqual([false, 'one<b>two</b>']);
    expect(() => new TestHelper(null)).toThrowError('Null root');
  });
});

describe('goog.testing.editor.FieldMock', () => {
  it('answers the common questions, and expects the rest', () => {
    const field = new FieldMock(window, 'app', 'range');
    field.focus();
    field.$replay();
    field.setModalMode(true);
    field.setUneditable(true);
    expect([field.getAppWindow(), field.getRange(), field.getBaseZindex()]).toEqual([
      'app',
      'range',
      0,
    ]);
    expect([field.inModalMode(), field.isUneditable()]).toEqual([true, true]);
    field.restoreSavedRange(null);
    expect(() => field.$verify()).not.toThrow();
    expect(() => field.dispatchChange()).toThrow();
  });
});
