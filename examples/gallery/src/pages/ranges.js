goog.module('gallery.pages.ranges');

const ProgressBar = goog.require('goog.ui.ProgressBar');
const Ratings = goog.require('goog.ui.Ratings');
const Slider = goog.require('goog.ui.Slider');
const TwoThumbSlider = goog.require('goog.ui.TwoThumbSlider');
const {say, section} = goog.require('gallery.page');

function render(widget, title) {
  widget.render(section(title));
  widget.getElement().ariaLabel = title;
}

exports.show = () => {
  const slider = new Slider();
  slider.setMoveToPointEnabled(true);
  slider.enableFlipForRtl(true);
  render(slider, 'Slider');

  const bar = new ProgressBar();
  render(bar, 'Progress bar, which follows it');
  slider.listen('change', () => bar.setValue(slider.getValue()));
  slider.setValue(40);

  const range = new TwoThumbSlider();
  range.enableFlipForRtl(true);
  render(range, 'Two thumbs');
  range.setValueAndExtent(20, 50);
  range.listen('change', () =>
    say(`${range.getValue()} to ${range.getValue() + range.getExtent()}`),
  );

  const ratings = new Ratings(['Poor', 'Fair', 'Good', 'Great', 'Superb']);
  render(ratings, 'Ratings');
  ratings.setSelectedIndex(2);
  ratings.listen(Ratings.EventType.CHANGE, () => say(ratings.getValue()));
};
