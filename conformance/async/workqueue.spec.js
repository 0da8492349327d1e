describe('goog.async.WorkQueue', () => {
  it('gives items back in order, and empties those that are returned', () => {
    const queue = new goog.async.WorkQueue();
    queue.add(parseInt, Math);
    queue.add(parseFloat, null);
    const item = queue.remove();
    expect([item.fn, item.scope, queue.remove().fn, queue.remove()]).toEqual([
      parseInt,
      Math,
      parseFloat,
      null,
    ]);
    queue.returnUnused(item);
    expect([item.fn, item.scope]).toEqual([null, null]);
  });
});
