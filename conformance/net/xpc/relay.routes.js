const pageOn = (root) =>
  `<!doctype html><script src="${root}/closure/goog/base.js"></script><script src="${root}/closure/goog/net/xpc/relay.js"></script>`;

export const routes = {'/relay/ours': pageOn(''), '/relay/original': pageOn('/original')};
