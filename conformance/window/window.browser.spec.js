import {REFUSED} from '../html/samples.js';
import {difference, throws} from '../support/spec.js';

describe('goog.window', () => {
  const callFor = (link, options) =>
    goog.window.open(link, options, {open: (...args) => ({args})}).args;

  it('opens a sanitized string, a SafeUrl or a link', () => {
    expect(callFor('javascript:0')).toEqual([REFUSED, '', '']);
    expect(callFor(goog.html.SafeUrl.fromTelUrl('tel:1'))).toEqual(['tel:1', '', '']);
    expect(callFor({href: '/a', target: 't'})).toEqual(['/a', 't', '']);
  });

  it('passes sizes as numbers and other features as switches', () => {
    const options = {target: 'u', width: 9, top: 0, menubar: 'yes', status: false, noopener: false};
    expect(callFor({href: '/a', target: 't'}, options)).toEqual([
      '/a',
      'u',
      'width=9,top=0,menubar=1,status=0',
    ]);
  });

  it('shows a message as text in a blank window, whose opener it cuts on request', () => {
    for (const [options, opener] of [
      [{}, window],
      [{noopener: true}, null],
      [{noreferrer: true}, null],
    ]) {
      const opened = goog.window.openBlank('<b>', options);
      expect([opened.document.body.innerHTML, opened.opener === opener]).toEqual([
        '&lt;b&gt;',
        true,
      ]);
      opened.close();
    }
  });

  it('opens a popup with defaults, and tells whether it was blocked', () => {
    const opened = jasmine.createSpyObj(['focus']);
    const open = spyOn(window, 'open').and.returnValues(opened, null);
    expect([goog.window.popup('/a', {width: 5}), goog.window.popup('/a')]).toEqual([false, true]);
    expect(open.calls.argsFor(0)).toEqual(['/a', 'google_popup', 'width=5,height=500']);
    expect(opened.focus).toHaveBeenCalledTimes(1);
  });

  it('refuses noreferrer on a page whose policy would send the whole address', () => {
    spyOnProperty(Request.prototype, 'referrerPolicy').and.returnValue('unsafe-url');
    expect(() => callFor('/a', {noreferrer: true})).toThrowError(/unsafe-url/);
    expect(callFor('/a', {noopener: true})).toEqual(['/a', '', '']);
  });

  it('takes noreferrer where there is no Request to tell the policy', () => {
    const {Request} = window;
    window.Request = undefined;
    try {
      expect(callFor('/a', {noreferrer: true})).toEqual(['/a', '', '']);
    } finally {
      window.Request = Request;
    }
  });

  function onHomeScreen(act) {
    goog.labs.userAgent.util.setUserAgent('Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)');
    navigator.standalone = true;
    try {
      return act();
    } finally {
      delete navigator.standalone;
      goog.labs.userAgent.util.setUserAgent(null);
    }
  }

  it('clicks a link in an app on the iOS home screen', () => {
    const click = spyOn(HTMLAnchorElement.prototype, 'dispatchEvent');
    const opened = onHomeScreen(() => goog.window.open('/a', {target: '_blank'}));
    const {object: anchor, args} = click.calls.first();
    expect([opened, anchor.pathname, anchor.target, args[0].type]).toEqual([
      {},
      '/a',
      '_blank',
      'click',
    ]);
  });

  describe('in a browser with no cross-origin isolation', () => {
    beforeEach(() => spyOnProperty(window, 'crossOriginIsolated').and.returnValue(undefined));

    it('hides the referrer by way of a blank page', () => {
      const page = jasmine.createSpyObj(['write', 'close']);
      const open = jasmine.createSpy().and.returnValue({document: page, opener: window});
      const opened = goog.window.open('/a?b&c="', {noreferrer: true, width: 9}, {open});
      expect([open.calls.allArgs(), opened.opener]).toEqual([[['', '', 'width=9']], null]);
      expect(page.write.calls.allArgs().join()).toBe(
        '<meta name="referrer" content="no-referrer"><meta http-equiv="refresh" content="0; url=/a?b&amp;c=&quot;">',
      );
      expect(page.close).toHaveBeenCalledTimes(1);
      expect(goog.window.open('/a', {noreferrer: true}, {open: () => null})).toBeNull();
    });

    it('hides it on the link that it clicks on the iOS home screen', () => {
      const click = spyOn(HTMLAnchorElement.prototype, 'dispatchEvent');
      onHomeScreen(() => goog.window.open('/a', {target: '_blank', noreferrer: true}));
      expect(click.calls.first().object.rel).toBe('noreferrer');
    });
  });

  difference(
    'plain-fault',
    '`window.popup` and `openBlank` do not throw in an app on the iOS home screen.',
    () => {
      spyOn(HTMLAnchorElement.prototype, 'dispatchEvent');
      return onHomeScreen(() => [
        goog.window.popup('/a'),
        goog.window.openBlank('Wait', {target: '_blank'}),
      ]);
    },
    {original: throws(TypeError), ours: [false, {}]},
  );
});
