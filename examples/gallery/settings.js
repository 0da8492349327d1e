// Sets the switches from the address. This runs before base.js, which must know the locale.
{
  const switches = document.getElementById('switches').elements;
  const query = new URLSearchParams(location.search);
  for (const select of switches) {
    select.value = query.get(select.name);
    if (!select.value) select.selectedIndex = 0;
  }
  document.dir = switches.dir.value;
  window.CLOSURE_UNCOMPILED_DEFINES = {'goog.LOCALE': switches.locale.value};
}
