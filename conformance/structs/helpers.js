export const CHANGED = 'The map has changed since the iterator was created';

export function withClock(body) {
  jasmine.clock().withMock(() => {
    jasmine.clock().mockDate();
    body(jasmine.clock());
  });
}
