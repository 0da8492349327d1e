/** The messages that the logger `name` is given while `act` runs. */
export function logged(log, name, act) {
  const logger = log.getLogger(name);
  const messages = [];
  const note = (record) => messages.push(record.getMessage());
  log.setLevel(logger, log.Level.ALL);
  log.addHandler(logger, note);
  act();
  log.removeHandler(logger, note);
  log.setLevel(logger, null);
  return messages;
}
