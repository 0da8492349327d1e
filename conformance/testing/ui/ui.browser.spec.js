import {difference, throws} from '../../support/spec.js';
import {useStage} from '../../support/widgets.js';

const {Control, ControlRenderer} = goog.ui;

describe('goog.testing.ui.rendererasserts', () => {
  const {assertNoGetCssClassCallsInConstructor: check} = goog.testing.ui.rendererasserts;

  it('fails a renderer whose constructor asks for its class', () => {
    function Hasty() {
      this.getCssClass();
    }
    Hasty.prototype = Object.create(ControlRenderer.prototype);
    check(ControlRenderer);
    expect(() => check(Hasty)).toThrowError(/should not call getCssClass/);
  });

  difference(
    'modern-platform',
    '`goog.testing.ui.rendererasserts` can check a renderer that is written as a class.',
    () => check(class extends ControlRenderer {}),
    {original: throws(TypeError), ours: undefined},
  );
});

describe('goog.testing.ui.RendererHarness', () => {
  const stage = useStage();
  function newHarness(caption) {
    const parents = [stage.add('<p>old</p>'), stage.add('<div><div>Go</div></div>')];
    const harness = new goog.testing.ui.RendererHarness(new ControlRenderer(), ...parents);
    expect(harness.attachControlAndRender(new Control(caption)).parentNode).toBe(parents[0]);
    expect(() => harness.assertDomMatches()).toThrowError(/Both elements/);
    expect(harness.attachControlAndDecorate(new Control()).className).toBe('goog-control');
    return harness;
  }

  it('passes controls with the same content, and then restores the page', () => {
    const harness = newHarness('Go');
    harness.assertDomMatches();
    harness.dispose();
    expect(stage.element.innerHTML).toBe('<p>old</p><div><div>Go</div></div>');
  });

  it('fails controls that differ, or were never found alike', () => {
    const harness = newHarness('Stop');
    expect(() => harness.assertDomMatches()).toThrowError(/Stop/);
    expect(() => harness.dispose()).toThrowError(/Expected assertDomMatches/);
  });
});

describe('goog.testing.ui.style', () => {
  const {style} = goog.testing.ui;
  const stage = useStage();

  it('wants the tags and at least the classes of the reference, but for what is in content', async () => {
    let frame;
    spyOn(document, 'write').and.callFake((markup) => (frame = stage.add(markup)));
    const body = '<div id="ref"> <p class="a"><b class="my-content"><i></i></b></p></div>';
    style.writeReferenceFrame(
      `/net/reply?${new URLSearchParams({body, 'Content-Type': 'text/html'})}`,
    );
    await new Promise((resolve) => (frame.onload = resolve));

    const [content, ...others] = style.getElementChildren(style.getReferenceNode('ref'));
    expect([style.isContentNode(content), others]).toEqual([true, []]);
    const check = (markup) => () => style.assertStructureMatchesReference(stage.add(markup), 'ref');
    expect(check('<p class="z a">text<b class="my-content"></b></p>')).not.toThrow();
    expect(check('<p><b class="my-content"></b></p>')).toThrowError(/all reference classes/);
    expect(check('<p class="a"></p>')).toThrowError(/same number of children/);
    expect(check('<p class="a"><u></u></p>')).toThrowError(/same nodeName/);
  });
});
