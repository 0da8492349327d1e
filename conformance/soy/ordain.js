/** Sanitized content of a class of `goog.soy.data`, made as Soy's runtime makes it. */
export const ordain = (type, content, extras) =>
  Object.assign(Object.create(goog.soy.data[type].prototype), {content}, extras);
