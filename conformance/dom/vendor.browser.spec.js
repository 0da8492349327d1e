import {parse} from './page.js';

describe('goog.dom.vendor, BrowserFeature and InputType', () => {
  it('give the prefixes of this engine', () => {
    const {vendor} = goog.dom;
    expect([
      vendor.getVendorJsPrefix(),
      vendor.getVendorPrefix(),
      vendor.getPrefixedEventType('FooBar'),
    ]).toEqual(['Webkit', '-webkit', 'webkitfoobar']);
    expect(
      [undefined, {foo: 0}, {webkitFoo: 0}, {}].map((owner) =>
        vendor.getPrefixedPropertyName('foo', owner),
      ),
    ).toEqual(['webkitFoo', 'foo', 'webkitFoo', null]);
  });

  it('describe this browser', () => {
    expect(goog.dom.BrowserFeature.OFFSCREEN_CANVAS_2D).toBeTrue();
    expect(parse('<select></select>').type).toBe(goog.dom.InputType.SELECT_ONE);
  });
});
