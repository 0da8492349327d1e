goog.module('app');

const Component = goog.require('goog.ui.Component');
const Dialog = goog.require('goog.ui.Dialog');
const Option = goog.require('goog.ui.Option');
const Select = goog.require('goog.ui.Select');

window['offerPlans'] = (/** !Array<string> */ plans, /** function(*) */ order) => {
  const select = new Select('Choose a plan');
  plans.forEach((plan, index) => select.addItem(new Option(plan, index)));
  select.render(document.getElementById('plans'));

  const dialog = new Dialog();
  dialog.setTitle('Confirm');
  dialog.setButtonSet(Dialog.ButtonSet.createOkCancel());
  select.listen(Component.EventType.ACTION, () => {
    dialog.setTextContent(`Switch to ${select.getCaption()}?`);
    dialog.setVisible(true);
  });
  dialog.listen(Dialog.EventType.SELECT, (/** !Dialog.Event */ event) => {
    if (event.key === Dialog.DefaultButtonKeys.OK) order(select.getValue());
    else select.setSelectedIndex(-1);
  });
};
