import {marked, press, useFields} from '../../support/editor.js';
import {difference} from '../../support/spec.js';

const open = useFields();

function fieldOf(markup, setUp) {
  const plugin = new goog.editor.plugins.RemoveFormatting();
  setUp?.(plugin);
  return open(goog.editor.ContentEditableField, markup, [plugin]);
}

function cleaned(markup, setUp) {
  const field = fieldOf(markup, setUp);
  field.execCommand('+removeFormat');
  return field.getElement().innerHTML;
}

const hrefOf = (markup) =>
  new DOMParser().parseFromString(markup, 'text/html').links[0].getAttribute('href');

describe('goog.editor.plugins.RemoveFormatting', () => {
  it('leaves text and line breaks, and keeps them selected', () => {
    const field = fieldOf('a[<b>b</b><h1>c</h1><ul><li>d</li><li>e</li></ul>f]g');
    field.execCommand('+removeFormat');
    expect(marked(field)).toBe('a[b<br>cd<br>ef]g');
    expect(
      cleaned(
        '[a<table><tr><td>b</td><td>c</td></tr></table>d<select><option>x</select><p>e &lt;</p>f]',
      ),
    ).toBe('a<br>b c<br>d<br><br>e &lt;f');
  });

  it('takes a whole paragraph out of its elements, and does nothing at a caret', () => {
    expect(cleaned('<h1><i>[a]</i></h1>')).toBe('a');
    expect(cleaned('<b>a|b</b>')).toBe('<b>ab</b>');
  });

  it('keeps links and images, without their looks', () => {
    expect(
      cleaned(
        '[a<a href="/x" style="color:red"><b>b</b></a><img src="data:," width="9" border="0">c]',
      ),
    ).toBe('a<a href="/x">b</a><img src="data:," border="0">c');
    expect(cleaned('<a href="/x">[a<b>b</b>c]</a>')).toBe('<a href="/x">abc</a>');
    expect(cleaned('[a<a name="x"><b>b</b></a>c]')).toBe('abc');
  });

  it('lets a program give the markup for a node, or for the whole selection', () => {
    const forRules = (node) => (node.nodeName === 'HR' ? '$&' : null);
    expect(cleaned('[a<hr>b]', (plugin) => (plugin.getValueForNode = forRules))).toBe('a$&amp;b');
    expect(
      cleaned('a[b<i>c</i>]', (plugin) =>
        plugin.setRemoveFormattingFunc((html) => `${html.length}`),
      ),
    ).toBe('a9');
  });

  it('has two shortcuts', async () => {
    const results = [];
    for (const keys of ['Control+Space', 'Control+\\', 'Control+Shift+Space']) {
      const field = fieldOf('<b>[a]</b>');
      await press(keys);
      results.push(field.getElement().innerHTML);
    }
    expect(results).toEqual(['a', 'a', '<b>a</b>']);
  });

  difference(
    'stricter',
    "`RemoveFormatting` escapes a link's or an image's address, so a quote in it cannot add attributes.",
    () => hrefOf(cleaned(`[a<a href="/it's' onclick='x()">b</a>c]`)),
    {original: '/it', ours: "/it's' onclick='x()"},
  );

  difference(
    'stricter',
    '`RemoveFormatting` asks the server for nothing, and runs no handler of the markup that it cleans.',
    async () => {
      const hits = async () => Number(await (await fetch('/cleaning/hits')).text());
      const pause = () => new Promise((resolve) => setTimeout(resolve, 150));
      window.handled = 0;
      const field = fieldOf(
        '[a<video poster="/cleaning/picture?1"></video><img src="/cleaning/picture?2" onload="handled++">b]',
      );
      while (!window.handled || (await hits()) < 2) await pause();
      const before = [
        await hits(),
        performance.getEntriesByType('resource').length,
        window.handled,
      ];
      field.execCommand('+removeFormat');
      await pause();
      const requests = performance
        .getEntriesByType('resource')
        .slice(before[1])
        .filter(({initiatorType}) => initiatorType !== 'fetch');
      return [(await hits()) + requests.length > before[0], window.handled > before[2]];
    },
    {original: [true, true], ours: [false, false]},
  );

  difference(
    'plain-fault',
    '`RemoveFormatting` puts a space between header cells, and takes no `<link>` or `<track>` for a new line.',
    () => cleaned('[a<track>b<table><tr><th>c</th><th>d</th></tr></table>e]'),
    {original: 'a<br>b<br>cd<br>e', ours: 'ab<br>c d<br>e'},
  );

  difference(
    'plain-fault',
    '`RemoveFormatting` keeps the elements beside the selection, with their listeners and state.',
    () => {
      const field = fieldOf('<input>a[b]c');
      field.getElement().firstChild.value = 'typed';
      field.execCommand('+removeFormat');
      return field.getElement().firstChild.value;
    },
    {original: '', ours: 'typed'},
  );
});
