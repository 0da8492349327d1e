describe('goog.html.sanitizer.noclobber', () => {
  afterEach(() => delete goog.global.Node);

  it('reads the nodes of a DOM that is installed after it has loaded', () => {
    goog.global.Node = class {
      get nodeName() {
        return 'P';
      }
    };
    expect(goog.html.sanitizer.noclobber.getNodeName(new goog.global.Node())).toBe('P');
  });
});
