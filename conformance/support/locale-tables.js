/** Runs `body` with other tables as the current ones. The ES modules take them only through setters. */
export function withTables(tables, body) {
  const current = {
    DateTimePatterns: [goog.i18n.DateTimePatterns, goog.i18n.setDateTimePatterns],
    DateTimeSymbols: [goog.i18n.DateTimeSymbols, goog.i18n.setDateTimeSymbols],
    NumberFormatSymbols: [goog.i18n.NumberFormatSymbols, goog.i18n.setNumberFormatSymbols],
    CompactNumberFormatSymbols: [
      goog.i18n.CompactNumberFormatSymbols,
      goog.i18n.setCompactNumberFormatSymbols,
    ],
  };
  const use = (name, table) => {
    goog.i18n[name] = table;
    current[name][1]?.(table);
  };
  for (const name in tables) use(name, tables[name]);
  try {
    return body();
  } finally {
    for (const name in tables) use(name, current[name][0]);
  }
}
