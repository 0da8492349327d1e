const frameIn = (view, attributes) =>
  view.document.body.appendChild(Object.assign(document.createElement('iframe'), attributes));

for (const library of ['original', 'ours']) {
  describe(`A relay page on ${library}`, () => {
    afterEach(() => document.body.replaceChildren());

    /** Loads the page inside `parent`, and gives what `peer` then hears. */
    const relay = (parent, peer, fragment) =>
      new Promise((resolve) => {
        peer.xpcRelay = (...message) => resolve(message);
        frameIn(parent, {src: `${location.origin}/relay/${library}#${fragment}`});
      });

    it("hands its fragment to its parent's named frame", async () => {
      const peer = frameIn(window, {name: 'peer'}).contentWindow;
      expect(await relay(window, peer, 'chat,peer|a|b,c')).toEqual(['chat', 'a|b,c']);
    });

    it('hands its fragment to its grandparent, if it names no frame', async () => {
      expect(await relay(frameIn(window).contentWindow, window, 'chat|a')).toEqual(['chat', 'a']);
    });
  });
}
