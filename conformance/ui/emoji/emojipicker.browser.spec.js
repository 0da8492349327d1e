import {expectCalls} from '../../support/calls.js';
import {difference, throws} from '../../support/spec.js';
import {eventsOf, expectNothingLeft, itPassesAxe, useStage} from '../../support/widgets.js';

const {Emoji, EmojiPalette, EmojiPaletteRenderer, EmojiPicker, PopupEmojiPicker, SpriteInfo} =
  goog.ui.emoji;

const FILLER = '/emoji/face.svg?filler';
const plain = (...ids) => ids.map((id) => [`face.svg?${id}`, id]);
const animated = () => [
  ['face.svg', 'wink', new SpriteInfo(null, '/emoji/face.svg?sheet', 5, 6, 7, 0, true)],
];
const sourcesIn = (page) =>
  [...page.getElement().querySelectorAll('img')].map((image) => image.src.split('?')[1]);

function fill(picker, ...groups) {
  picker.setUrlPrefix('/emoji/');
  picker.setNumColumns(2);
  groups.forEach((group, at) => picker.addEmojiGroup(`Group ${at}`, group));
  return picker;
}
const newPicker = (...groups) => fill(new EmojiPicker(FILLER), ...groups);

function pick(root, id) {
  const item = root.querySelector(`[data-goomoji=${id}]`);
  for (const type of ['mouseover', 'mousedown', 'mouseup'])
    item.dispatchEvent(new MouseEvent(type, {bubbles: true}));
}

describe('goog.ui.emoji.Emoji and SpriteInfo', () => {
  it('hold what they are given', () => {
    expectCalls(new Emoji('u', 'i', 1, 0), [
      ['getUrl', 'u'],
      ['getId', 'i'],
      ['getHeight', 1],
      ['getWidth', null],
      ['getAltText', null],
    ]);
    expectCalls(new SpriteInfo(null, 'u', 1, 2, 0, 4), [
      ['getCssClass', null],
      ['getWidthCssValue', '1px'],
      ['getHeightCssValue', '2px'],
      ['getXOffsetCssValue', '0'],
      ['getYOffsetCssValue', '-4px'],
    ]);
    expectCalls(new SpriteInfo('c', 'u'), [
      ['getUrl', null],
      ['isAnimated', false],
    ]);
    expect(() => new SpriteInfo(null, 'u', 1, 2, 3)).toThrowError(/not fully specified/);
    expect(EmojiPaletteRenderer.getCssClass()).toBe('goog-ui-emojipalette');
  });
});

describe('goog.ui.emoji.EmojiPicker', () => {
  const stage = useStage();
  async function animate(isProgressive) {
    const picker = newPicker(animated());
    picker.setProgressiveRender(isProgressive);
    picker.setManualLoadOfAnimatedEmoji(true);
    const picture = stage.render(picker).getElement().querySelector('[goomoji=wink] > *');
    const before = picture.cloneNode(true);
    picker.manuallyLoadAnimatedEmoji();
    await new Promise((done) => picker.getPage(0).getImageLoader().listen('complete', done));
    return [before, picture];
  }

  it('has a tab for each group, with pages of one size, and tells what is picked', () => {
    const picker = stage.render(newPicker(plain('a'), plain('b', 'c', 'd')));
    const heard = eventsOf(picker, ['action']);
    expect(picker.getPages().map(sourcesIn)).toEqual([
      ['a', 'filler', 'filler', 'filler'],
      ['b', 'c', 'd', 'filler'],
    ]);
    picker.getTabPane().setSelectedIndex(1);
    pick(picker.getElement(), 'c');
    expect([heard.length, picker.getSelectedEmoji().getUrl()]).toEqual([1, '/emoji/face.svg?c']);
    expect(picker.getPage(1).getEmojiIndex('d')).toBe(2);
    expectCalls(picker, [
      ['getNumRows', 2],
      ['getNumColumns', 2],
      ['getCssClass', 'goog-ui-emojipicker'],
      ['canDecorate', stage.element, false],
    ]);
  });

  it('knows an item that has only the older of the two attributes', () => {
    const palette = stage.render(new EmojiPalette(plain('a'), '/emoji/'));
    palette.getElement().querySelector('[goomoji]').removeAttribute(Emoji.DATA_ATTRIBUTE);
    palette.setSelectedIndex(0);
    expect(palette.getSelectedEmoji().getId()).toBe('a');
  });

  difference(
    'plain-fault',
    '`goog.ui.emoji.EmojiPicker` numbers the tab of a group that has no title.',
    () => {
      const picker = newPicker(plain('a'));
      picker.addEmojiGroup('', plain('b'));
      return stage.render(picker).getTabPane().getPage(1).getTitle();
    },
    {original: throws(TypeError), ours: '2'},
  );

  it('has no tabs for one group, may have a set size, and needs a group', () => {
    const picker = newPicker(plain('a'));
    picker.setAutoSizeByColumnCount(false);
    picker.setNumRows(3);
    stage.render(picker).setFocusable(false);
    expect([picker.getTabPane(), sourcesIn(picker.getPage(0)).length]).toEqual([null, 6]);
    expect([picker.isFocusable(), picker.getPage(0).isSupportedState(32)]).toEqual([false, false]);
    expect(() => newPicker().render()).toThrowError(/Must add some emoji/);
  });

  it('can show fillers until a page is wanted', () => {
    const picker = newPicker(plain('a'), plain('b'), plain('c'));
    const firsts = () =>
      picker
        .getPages()
        .map((page) => sourcesIn(page)[0])
        .join();
    picker.setDelayedLoad(true);
    stage.render(picker);
    expect(firsts()).toBe('filler,filler,filler');
    picker.getTabPane().setSelectedIndex(2);
    expect([firsts().endsWith(',c'), picker.getTabPane().getSelectedIndex()]).toEqual([true, 2]);
    picker.loadImages();
    expect(firsts()).toMatch(/^a,/);
  });

  it('replaces a sprite with its moving image once that has loaded', async () => {
    const [sprite, moving] = await animate(false);
    expect([sprite.style.width, sprite.style.backgroundPosition]).toEqual(['5px', '-7px 0px']);
    expect(moving.style.backgroundImage).toBe(`url("${location.origin}/emoji/face.svg")`);
    stage.element.replaceChildren();
    const [sheet, image] = (await animate(true)).map((clip) => clip.firstChild);
    expect([sheet.style.left, image.style.left, image.width]).toEqual(['-7px', '0px', 12]);
  });

  difference(
    'plain-fault',
    'An animated emoji gets the size of its image in standards mode too.',
    async () => (await animate(false))[1].style.width,
    {original: '5px', ours: '12px'},
  );

  difference(
    'plain-fault',
    '`goog.ui.emoji.EmojiPalette` counts its emoji, and shows a sheet whose address has a space or a bracket.',
    () => {
      const sprite = new SpriteInfo(null, '/emoji/face.svg?a (1)', 1, 1, 0, 0);
      const page = stage.render(new EmojiPalette([['', 'a', sprite]]));
      return [
        page.getNumberOfEmoji(),
        page.getElement().querySelector('[goomoji] > *').style.backgroundImage,
      ];
    },
    {original: [undefined, ''], ours: [1, 'url("/emoji/face.svg?a (1)")']},
  );

  difference(
    'plain-fault',
    '`goog.ui.emoji.EmojiPicker` still tells what is picked after it has left the document and come back.',
    () => {
      const picker = stage.render(newPicker(plain('a', 'b')));
      pick(picker.getElement(), 'a');
      picker.exitDocument();
      picker.enterDocument();
      pick(picker.getElement(), 'b');
      return picker.getSelectedEmoji().getId();
    },
    {original: 'a', ours: 'b'},
  );

  itPassesAxe('names each emoji', () =>
    stage.render(newPicker([...plain('a'), ['', 'b', new SpriteInfo('b')], ...animated()])),
  );
});

describe('goog.ui.emoji.PopupEmojiPicker', () => {
  it('may be asked to load its images after it has been disposed of', () => {
    const picker = fill(new PopupEmojiPicker(FILLER), plain('a'));
    picker.setDelayedLoad(true);
    picker.render();
    picker.dispose();
    expect(() => picker.loadImages()).not.toThrow();
  });

  it('shows at a click, hides at a pick or a second click, and leaves nothing', () =>
    expectNothingLeft((element) => {
      const button = element.firstChild;
      const picker = fill(new PopupEmojiPicker(FILLER), plain('a'), plain('b'));
      picker.setTabLocation(goog.ui.TabPane.TabLocation.BOTTOM);
      picker.setNumRows(1);
      picker.setProgressiveRender(true);
      picker.setFocusable(false);
      picker.setDelayedLoad(true);
      picker.render();
      picker.loadImages();
      picker.setAutoHide(false);
      picker.setAutoHideRegion(element);
      picker.attach(button);
      const showsAfterClick = () => (button.click(), picker.getPopup().isVisible());
      expect([showsAfterClick(), showsAfterClick()]).toEqual([true, false]);
      picker.setToggleMode(false);
      expect(showsAfterClick()).toBeTrue();
      pick(picker.getEmojiPicker().getElement(), 'a');
      picker.detach(button);
      expect([picker.getSelectedEmoji().getId(), showsAfterClick()]).toEqual(['a', false]);
      expectCalls(picker, [
        ['getLastTarget', button],
        ['getAutoHideRegion', element],
        ['getAutoHide', false],
        ['getToggleMode', false],
        ['getNumEmojiGroups', 2],
      ]);
      picker.dispose();
    }, '<button>Emoji</button>'));
});
