export const trusted = (url) => goog.html.legacyconversions.trustedResourceUrlFromString(url);
export const tick = () => new Promise((resolve) => setTimeout(resolve));
export const scripts = () => [...document.querySelectorAll('script[src^="/net/"]')];

export async function cleanUp() {
  await tick();
  scripts().forEach((element) => element.remove());
  for (const name in window)
    if (/^(ran$|closure_verification|_callbacks_)/.test(name)) delete window[name];
}
