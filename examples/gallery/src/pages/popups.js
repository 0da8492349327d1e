goog.module('gallery.pages.popups');

const AnchoredViewportPosition = goog.require(
  'goog.positioning.AnchoredViewportPosition',
);
const Bubble = goog.require('goog.ui.Bubble');
const Corner = goog.require('goog.positioning.Corner');
const HoverCard = goog.require('goog.ui.HoverCard');
const Popup = goog.require('goog.ui.Popup');
const Tooltip = goog.require('goog.ui.Tooltip');
const dom = goog.require('goog.dom');
const {button, section} = goog.require('gallery.page');

exports.show = () => {
  const save = button('Save');
  section('Tooltip', save);
  new Tooltip(save, 'Keeps a copy on this device').className = 'goog-tooltip';

  const people = section('Hover card', button('Ada'), button('Grace'));
  const card = new HoverCard(
    ({parentNode, tagName}) => parentNode === people && tagName === 'BUTTON',
  );
  card.className = 'card';
  card.listen(HoverCard.EventType.TRIGGER, ({anchor}) => {
    card.setText(`About ${anchor.textContent}`);
  });

  const note = dom.createDom(
    'div',
    'card floating',
    'Click elsewhere to close.',
  );
  const popup = new Popup(note);
  popup.setHideOnEscape(true);
  const opener = button('Open', () => popup.setVisible(true));
  section('Popup', opener, note);
  popup.setPinnedCorner(Corner.TOP_START);
  popup.setPosition(new AnchoredViewportPosition(opener, Corner.BOTTOM_START));

  const hint = button('Hint', () => bubble.setVisible(true));
  section('Bubble', hint);
  const bubble = new Bubble('Try the switches at the top.');
  bubble.setAutoHide(true);
  bubble.render();
  bubble.attach(hint);
};
