export const START = new Date(2021, 1, 3, 4, 5, 6).getTime();

export function recordOf(level, message, exception, elapsed = 78) {
  const record = new goog.log.LogRecord(goog.log.Level[level], message, 'app', START + elapsed);
  record.setException(exception);
  return record;
}
