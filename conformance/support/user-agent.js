/** Runs `body` while `goog.userAgent` has these flags. Compiled code and ES modules ignore them. */
export function withUserAgent(flags, body) {
  const real = Object.keys(flags).map((name) => [name, goog.userAgent[name]]);
  const use = (entries) =>
    entries.forEach(([name, value]) => Reflect.set(goog.userAgent, name, value));
  use(Object.entries(flags));
  try {
    return body();
  } finally {
    use(real);
  }
}
