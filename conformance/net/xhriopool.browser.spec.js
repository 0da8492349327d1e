const {XhrIoPool} = goog.net;
describe('goog.net.XhrIoPool', () => {
  it('lends instances with its settings, and takes back only idle ones', () => {
    const pool = new XhrIoPool(new goog.structs.Map({a: 'b'}), 1, 2, true);
    expect(pool.getFreeCount()).toBe(1);
    const xhrIo = pool.getObject();
    expect([[...xhrIo.headers], xhrIo.getWithCredentials()]).toEqual([[['a', 'b']], true]);
    xhrIo.send('/net/never');
    pool.releaseObject(xhrIo);
    expect([pool.getFreeCount(), xhrIo.isDisposed()]).toEqual([0, true]);
  });
});
