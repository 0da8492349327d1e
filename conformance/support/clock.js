/** Gives each spec of the enclosing `describe` a fake clock, and returns what advances it. */
export function useFakeClock() {
  beforeEach(() => {
    jasmine.clock().install();
    jasmine.clock().mockDate(new Date(1e6));
  });
  afterEach(() => jasmine.clock().uninstall());
  return (milliseconds) => jasmine.clock().tick(milliseconds);
}
