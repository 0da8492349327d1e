// A place in the page for the widgets of one spec.

/** Empties the body, and gives a new element in it that holds `markup`. */
export function newStage(markup = '') {
  const stage = document.createElement('div');
  stage.innerHTML = markup;
  document.body.replaceChildren(stage);
  getSelection().removeAllRanges();
  scrollTo(0, 0);
  return stage;
}

/**
 * Gives each spec of the enclosing `describe` a new `element`, and afterwards disposes of the widgets
 * that went through `own`, `render` or `decorate`. Those return their widget.
 */
export function useStage() {
  const owned = [];
  const stage = {
    element: null,
    own: (widget) => (owned.push(widget), widget),
    render: (widget) => (stage.own(widget).render(stage.element), widget),
    /** Adds `markup`, and has the widget decorate its first element. */
    decorate: (widget, markup) => (stage.own(widget).decorate(stage.add(markup)), widget),
    /** Adds `markup`, and returns its first element. */
    add(markup) {
      const index = stage.element.childElementCount;
      stage.element.insertAdjacentHTML('beforeend', markup);
      return stage.element.children[index];
    },
  };
  beforeEach(() => (stage.element = newStage()));
  afterEach(() => {
    for (const widget of owned.splice(0)) widget.dispose();
    document.body.replaceChildren();
  });
  return stage;
}

/** A list that grows by the type of each event that reaches `target`, out of `types`: names, or an enum. */
export function eventsOf(target, types) {
  const heard = [];
  for (const type of Object.values(types)) target.listen(type, () => void heard.push(type));
  return heard;
}
