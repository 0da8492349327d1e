import {hex} from './cipher-helpers.js';

describe('goog.crypt.Arc4', () => {
  it('gives the stream of RFC 6229 for a 40-bit key, at offsets 0 and 256', () => {
    const arc4 = new goog.crypt.Arc4();
    const [first, later] = [Array(8).fill(0), new Uint8Array(9)];
    arc4.setKey([1, 2, 3, 4, 5, 99], 5);
    arc4.crypt(first);
    arc4.discard(248);
    arc4.crypt(later, 8);
    expect([hex(first), hex(later)]).toEqual(['b2396305f03dc027', '1cfcf62b03eddb6400']);
  });
});
