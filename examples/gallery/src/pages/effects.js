goog.module('gallery.pages.effects');

const AnimationSerialQueue = goog.require('goog.fx.AnimationSerialQueue');
const FadeIn = goog.require('goog.fx.dom.FadeIn');
const FadeOut = goog.require('goog.fx.dom.FadeOut');
const Slide = goog.require('goog.fx.dom.Slide');
const dom = goog.require('goog.dom');
const easing = goog.require('goog.fx.easing');
const {button, say, section} = goog.require('gallery.page');

function playButton(caption, ...animations) {
  const queue = new AnimationSerialQueue();
  for (const animation of animations) queue.add(animation);
  queue.listen('finish', () => say(`${caption}: finished`));
  return button(caption, () => queue.play());
}

exports.show = () => {
  const card = dom.createDom('div', 'card', 'Watch me');
  section(
    'Animations, one after another',
    playButton(
      'Slide',
      new Slide(card, [0, 0], [160, 100], 600, easing.easeOut),
      new Slide(card, [160, 100], [0, 0], 600, easing.inAndOut),
    ),
    playButton('Fade', new FadeOut(card, 400), new FadeIn(card, 400)),
    dom.createDom('div', 'arena', card),
  );
};
