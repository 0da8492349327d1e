// The plugins for links, and the base classes of those with a bubble or a dialog.
import {marked, press, type, useFields} from '../../support/editor.js';
import {difference, throws} from '../../support/spec.js';
import {click, eventsOf, itPassesAxe} from '../../support/widgets.js';

const open = useFields();
const byId = (id) => document.getElementById(id);
const LINK = 'a<a href="http://b.invalid/">b|b</a>c';

function fieldOf(markup, ...plugins) {
  const field = open(goog.editor.ContentEditableField, markup, plugins);
  field.dispatchSelectionChangeEvent();
  return field;
}

describe('goog.editor.plugins.AbstractBubblePlugin', () => {
  function pluginFor(tag, fill) {
    class Own extends goog.editor.plugins.AbstractBubblePlugin {
      getBubbleTargetFromSelection = (selected) => selected.closest(tag);
      createBubbleContents = (content) => fill?.(this, content);
    }
    return new Own();
  }

  it('shows a panel while its target is selected', () => {
    const plugin = pluginFor('img');
    const closed = spyOn(plugin, 'cleanOnBubbleClose').and.callThrough();
    const field = fieldOf('a<i>[<img>]</i>', plugin);
    const image = field.getElement().querySelector('img');
    expect([plugin.isVisible(), plugin.getTargetElement()]).toEqual([true, image]);
    plugin.reposition();
    expect(plugin.getBubbleMap()[field.id].isVisible()).toBeTrue();
    image.remove();
    plugin.handleKeyUp({});
    expect([plugin.isVisible(), plugin.getTargetElement(), closed.calls.any()]).toEqual([
      false,
      null,
      true,
    ]);
  });

  it('makes links that act until the panel closes', () => {
    const action = jasmine.createSpy();
    const plugin = pluginFor('b', (own, content) => {
      content.append(own.createLinkOption('place'));
      own.registerClickHandler(own.createLinkHelper('place', '<i>', true), action);
    });
    fieldOf('<b>a|</b>', plugin);
    const link = plugin.getBubbleDom().getElement('place');
    link.click();
    plugin.closeBubble();
    link.click();
    expect([
      link.tagName,
      link.textContent,
      action.calls.count(),
      action.calls.first().object,
    ]).toEqual(['A', '<i>', 1, plugin]);
  });

  it('takes its bubble from a factory, and disposes of it with the editing', () => {
    const {AbstractBubblePlugin} = goog.editor.plugins;
    const made = [];
    const factory = (name) => (parent, zIndex) => (
      made.push([name, parent.tagName]),
      new goog.ui.editor.Bubble(parent, zIndex)
    );
    AbstractBubblePlugin.setBubbleFactory(factory('shared'));
    const [first, second] = [pluginFor('b'), pluginFor('b')];
    second.setBubbleFactory(factory('own'));
    second.setBubbleParent(document.body.appendChild(document.createElement('main')));
    for (const plugin of [first, second]) fieldOf('<b>a|</b>', plugin).makeUneditable();
    AbstractBubblePlugin.setBubbleFactory(
      (parent, zIndex) => new goog.ui.editor.Bubble(parent, zIndex),
    );
    expect([made, document.querySelector('.tr_bubble')]).toEqual([
      [
        ['shared', 'BODY'],
        ['own', 'MAIN'],
      ],
      null,
    ]);
  });

  it('leaves the target and the contents to a subclass', () => {
    const plugin = new goog.editor.plugins.AbstractBubblePlugin();
    expect(() => plugin.getBubbleTargetFromSelection(null)).toThrowError(/abstract/);
    expect(() => plugin.createBubbleContents(null)).toThrowError(/abstract/);
  });
});

describe('goog.editor.plugins.LinkBubble', () => {
  const bubbleOf = (...actions) => new goog.editor.plugins.LinkBubble(...actions);
  function shownFor(markup, setUp) {
    const plugin = bubbleOf();
    setUp?.(plugin);
    const field = fieldOf(markup, plugin);
    const shown = [byId('tr_link-text')?.textContent, !!byId('tr_test-link')];
    field.dispose();
    return shown;
  }
  const withHref = (href) => `<a href="${href}">a|</a>`;

  it('shows the address as text, which can be opened only if its scheme is safe', () => {
    expect(shownFor(withHref('/<b>'))).toEqual(['/<b>', true]);
    expect(shownFor(withHref('x'.repeat(60)))).toEqual([
      `${'x'.repeat(24)}...${'x'.repeat(24)}`,
      true,
    ]);
    expect(shownFor(withHref('mailto:a@b.org'))).toEqual(['a@b.org', false]);
    for (const href of ['javascript:x', ' JavaScript:x', 'java\tscript:x', 'data:text/html,x'])
      expect(shownFor(withHref(href))).toEqual([href, false]);
    expect(
      shownFor(withHref('tel:1'), (plugin) => plugin.setSafeToOpenSchemes(['tel']))[1],
    ).toBeTrue();
    expect(
      shownFor(withHref('tel:1'), (plugin) => plugin.setBlockOpeningUnsafeSchemes(false))[1],
    ).toBeTrue();
    expect(shownFor(withHref('/'), (plugin) => (plugin.isInvalidUrl = () => true))).toEqual([
      'invalid url',
      false,
    ]);
  });

  it('shows just after a link too, but not for one with data-dlb', () => {
    expect(shownFor('<a href="/">a</a>|b')[0]).toBe('/');
    expect(shownFor('<a href="/">a</a>b|')[0]).toBeUndefined();
    expect(shownFor('<a href="/" data-dlb>a|</a>')[0]).toBeUndefined();
  });

  it('opens the address, and follows a change of it when told to', () => {
    const opened = spyOn(window, 'open').and.returnValue({opener: window});
    const plugin = bubbleOf();
    plugin.stopReferrerLeaks();
    plugin.setTestLinkUrlFn((url) => `${url}?tested`);
    const field = fieldOf(LINK, plugin);
    plugin.getTargetElement().href = '/new';
    field.execCommand('updateLinkBubble');
    byId('tr_test-link').click();
    expect(byId('tr_link-div').textContent).toBe('Go to link: /new\xa0-\xa0Change\xa0-\xa0Remove');
    expect(opened).toHaveBeenCalledOnceWith('/new?tested', '_blank', '');
    expect(opened.calls.first().returnValue.opener).toBeNull();
  });

  it('removes the link at a click, and says so', async () => {
    const field = fieldOf(LINK, bubbleOf());
    const heard = eventsOf(field, ['beforechange']);
    await click(byId('tr_delete-link'));
    expect([marked(field), heard, byId('tr_link-div')]).toEqual(['abb|c', ['beforechange'], null]);
    expect(document.querySelector('[aria-live=assertive]').textContent).toBe('Removed link.');
  });

  it('can be gone through by Tab', async () => {
    const plugin = bubbleOf();
    plugin.enableKeyboardNavigation(true);
    const field = fieldOf(LINK, plugin);
    const visited = [];
    for (const key of ['Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab', 'Tab']) {
      await press(key);
      visited.push(document.activeElement.id);
    }
    expect(visited).toEqual([
      'tr_test-link',
      field.id,
      'tr_test-link',
      'tr_change-link',
      'tr_delete-link',
      field.id,
    ]);
  });

  difference(
    'plain-fault',
    "Each of a `LinkBubble`'s actions runs its own function, and not that of the last.",
    () => {
      const ran = [];
      const actionOf = (id) =>
        new goog.editor.plugins.LinkBubble.Action(
          `${id}-span`,
          id,
          id,
          () => id === 'first',
          (url) => ran.push(id, url),
        );
      fieldOf(withHref('/'), bubbleOf(actionOf('first'), actionOf('last')));
      byId('first').click();
      return [...ran, byId('last-span').style.display];
    },
    {original: ['last', '/', 'none'], ours: ['first', '/', 'none']},
  );

  itPassesAxe('has a bubble', () => fieldOf(LINK, bubbleOf()));
});

describe('goog.editor.plugins.AbstractDialogPlugin', () => {
  it('keeps the selection while its dialog is open, and may use that again', () => {
    class Note extends goog.ui.editor.AbstractDialog {
      createDialogControl = () => new goog.ui.editor.AbstractDialog.Builder(this).build();
    }
    const plugin = new goog.editor.plugins.AbstractDialogPlugin('note');
    expect(() => plugin.createDialog(null)).toThrowError(/abstract/);
    plugin.getTrogClassId = () => 'Note';
    plugin.createDialog = jasmine.createSpy().and.callFake((helper) => new Note(helper));
    const heard = eventsOf(plugin, goog.editor.plugins.AbstractDialogPlugin.EventType);
    const field = fieldOf('a[b]c', plugin);
    for (const reuse of [false, true, true]) {
      plugin.setReuseDialog(reuse);
      expect([field.execCommand('note', 7), field.inModalMode()]).toEqual([true, true]);
      plugin.getDialog().hide();
      expect([marked(field), field.inModalMode(), !!plugin.getDialog()]).toEqual([
        'a[b]c',
        false,
        reuse,
      ]);
    }
    expect(plugin.createDialog.calls.allArgs().map(([, argument]) => argument)).toEqual([7, 7]);
    expect(heard.slice(0, 3)).toEqual(['dialogOpened', 'dialogClosed', 'dialogOpened']);
  });
});

describe('goog.editor.plugins.LinkDialogPlugin', () => {
  /** Opens the dialog on a new link, of as many anchors as the markup has. */
  function edit(markup, setUp) {
    const plugin = new goog.editor.plugins.LinkDialogPlugin();
    setUp?.(plugin);
    const field = fieldOf(markup, plugin);
    const [first, ...rest] = field.getElement().querySelectorAll('a');
    field.execCommand('link', goog.editor.Link.createNewLink(first, '/', undefined, rest));
    return [field, plugin];
  }

  it('changes a link from its bubble, whose new text stays text', async () => {
    const field = fieldOf(
      LINK,
      new goog.editor.plugins.LinkBubble(),
      new goog.editor.plugins.LinkDialogPlugin(),
    );
    await click(byId('tr_change-link'));
    byId('linkdialog-text').value = '<i>';
    await type('new');
    await press('Enter');
    expect(marked(field)).toBe('a<a href="http://b.invalid/new">&lt;i&gt;</a>|c');
  });

  it('gives every anchor the address, target and rel, and remembers the choice of window', async () => {
    const [field, plugin] = edit('<a rel="me">a|</a><a>b</a>', (one) => {
      one.showOpenLinkInNewWindow(false);
      one.showRelNoFollow();
      one.setEmailWarning(goog.html.SafeHtml.htmlEscape('Mind'));
      one.focusTextToDisplayOnOpenIfEmpty();
    });
    expect(plugin.getCurrentLink().getExtraAnchors()).toHaveSize(1);
    for (const box of document.querySelectorAll('[type=checkbox]')) box.checked = true;
    await type('b.org');
    await press('Enter');
    expect(
      [...field.getElement().children].map(({href, target, rel}) => `${href} ${target} ${rel}`),
    ).toEqual(['http://b.org/ _blank me nofollow', 'http://b.org/ _blank nofollow']);
    expect([
      plugin.getOpenLinkInNewWindowCheckedState(),
      plugin.getCurrentLink(),
      plugin.getEventHandler().getListenerCount(),
    ]).toEqual([true, null, 0]);
  });

  difference(
    'plain-fault',
    'The link dialog that Ctrl+K has opened can be answered',
    async () => {
      const {BasicTextFormatter, LinkDialogPlugin, LinkShortcutPlugin} = goog.editor.plugins;
      const plugin = new LinkDialogPlugin();
      const field = fieldOf('a[b]c', new BasicTextFormatter(), plugin, new LinkShortcutPlugin());
      await press('Control+k');
      await type('b.org');
      try {
        plugin.getDialog().processOkAndClose();
      } finally {
        plugin.getDialog()?.hide();
      }
      return marked(field);
    },
    {original: throws(TypeError), ours: 'a<a href="http://b.org">b</a>|c'},
  );

  it('turns a new link back into text at Escape', async () => {
    const [field] = edit('<a>[a</a><a>b]</a>');
    await press('Escape');
    expect(marked(field)).toBe('[ab]');
  });

  difference(
    'plain-fault',
    'A field can be disposed of while a dialog of one of its plugins is open.',
    () => {
      edit('<a>a|</a>')[0].dispose();
      return document.querySelector('.tr-dialog');
    },
    {original: throws(TypeError), ours: null},
  );

  it('tests only an address with a safe scheme', async () => {
    const [opened, alerted] = [spyOn(window, 'open'), spyOn(window, 'alert')];
    const [, plugin] = edit('<a>a|</a>', (one) => (one.stopReferrerLeaks(), one.stopTabNabbing()));
    const test = async (address) => {
      byId('linkdialog-onweb-tab-input').value = address;
      document.querySelector('.goog-link-button').focus();
      await press('Enter');
    };
    await test('tel:1');
    plugin.setSafeToOpenSchemes(['tel']);
    await test('tel:2');
    plugin.setBlockOpeningUnsafeSchemes(false);
    await test('sms:3');
    expect(alerted).toHaveBeenCalledOnceWith('This link cannot be tested.');
    expect(opened).toHaveBeenCalledTimes(2);
    await press('Escape');
  });
});

describe('goog.editor.plugins.LinkShortcutPlugin', () => {
  it('runs the command for links at Ctrl+K, and finishes the link that it gives', async () => {
    const field = fieldOf('[a]', new goog.editor.plugins.LinkShortcutPlugin());
    const link = jasmine.createSpyObj(['finishLinkCreation']);
    spyOn(field, 'execCommand').and.callFake((command) => command === '+link' && link);
    await press('Control+Shift+k', 'Control+k');
    expect(link.finishLinkCreation).toHaveBeenCalledOnceWith(field);
  });
});
