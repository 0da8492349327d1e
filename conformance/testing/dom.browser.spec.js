import {useQuietRunner, verdictOf} from '../support/test-cases.js';

const checks = goog.testing.dom;
const passes = (action) => verdictOf(action) === 'passed';
const parse = (innerHTML) => Object.assign(document.createElement('div'), {innerHTML});

describe('goog.testing.dom', () => {
  useQuietRunner();

  it('matches markup loosely or strictly', () => {
    const rows = [
      ['<p id="a">x  y</p>', '\n<P id=a>x\ny</P>', true, true],
      ['<p>x</p>', '<p title="t">x</p>', true, false],
      ['<p class="a">x</p>', '<p class="b">x</p>', true, false],
      ['<br class="IE"><b>[[!IE]]x</b>[[IE]]y', '<b>x</b>', true, true],
      ['<p id="a"></p>', '<p id="b"></p>', false, false],
      ['<input disabled>', '<input>', false, false],
      ['<p style="top:1px"></p>', '<p></p>', false, false],
      ['<p>x</p>', '<b>x</b>', false, false],
      ['<p>x</p>', '<p>y</p>', false, false],
      ['<p>x</p>', '<p>x</p>y', false, false],
      ['<p>x</p>y', '<p>x</p>', false, false],
      ['<template>x</template>', '<template>y</template>', false, false],
    ];
    for (const [pattern, actual, ...verdicts] of rows)
      expect(
        [false, true].map((strict) =>
          passes(() => checks.assertHtmlMatches(pattern, actual, strict)),
        ),
      )
        .withContext(actual)
        .toEqual(verdicts);
  });

  it('takes neighbouring text nodes as one', () => {
    const root = parse('xy');
    root.firstChild.splitText(1);
    expect(passes(() => checks.assertHtmlContentsMatch('xy', root))).toBeTrue();
  });

  it('matches nodes by identity, type, id or text', () => {
    const root = parse('<p id="a">x</p><br>');
    const lists = [
      [root, '#a', 'x', 1],
      [root, '#b', 'x', 1],
      [root, '#a', 'y', 1],
      [root, '#a', 'x'],
      [root, 1, 3, 1, 1],
    ];
    expect(
      lists.map((list) =>
        passes(() => checks.assertNodesMatch(new goog.dom.NodeIterator(root), list)),
      ),
    ).toEqual([true, false, false, false, false]);
  });

  it('finds text, and checks and describes a range', () => {
    const root = document.body.appendChild(parse('<p id="a">one</p>two'));
    const two = checks.findTextNode(/w/, root);
    const range = goog.dom.Range.createFromNodes(two, 1, two, 2);
    expect([two.data, checks.findTextNode('on', root)]).toEqual(['two', null]);
    expect(
      [2, 3].map((end) => passes(() => checks.assertRangeEquals(two, 1, two, end, range))),
    ).toEqual([true, false]);
    expect([checks.exposeNode(root.firstChild), checks.exposeRange(range)]).toEqual([
      'P#a:"one"',
      '#text:"":1 to #text:"":2',
    ]);
  });
});
