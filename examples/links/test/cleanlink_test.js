goog.module('links.CleanLinkTest');
goog.setTestOnly();

const CleanLink = goog.require('links.CleanLink');
const testSuite = goog.require('goog.testing.testSuite');
const {assertArrayEquals, assertEquals} = goog.require('goog.testing.asserts');

testSuite({
  testDropsTrackers() {
    const link = new CleanLink('https://example.com/a?utm_source=mail&id=7');
    assertEquals('https://example.com/a?id=7', link.toString());
    assertArrayEquals(['utm_source'], link.trackers);
  },

  testDropsWww() {
    assertEquals('example.com', new CleanLink('https://www.example.com/').getDomain());
  },
});
