/** @fileoverview How important a log message is. */

/** A named rank. A logger publishes the records whose level has at least the value of its own. */
export class Level {
  /** As a logger's level, turns it off. */
  static readonly OFF: Level = new Level('OFF', Infinity);
  /** For a message that must stand out while debugging. */
  static readonly SHOUT: Level = new Level('SHOUT', 1200);
  /** For a failure. */
  static readonly SEVERE: Level = new Level('SEVERE', 1000);
  /** For a possible problem. */
  static readonly WARNING: Level = new Level('WARNING', 900);
  /** For a normal event. */
  static readonly INFO: Level = new Level('INFO', 800);
  /** For settings. The root logger starts at this level. */
  static readonly CONFIG: Level = new Level('CONFIG', 700);
  /** For tracing. */
  static readonly FINE: Level = new Level('FINE', 500);
  /** For closer tracing. */
  static readonly FINER: Level = new Level('FINER', 400);
  /** For the closest tracing. */
  static readonly FINEST: Level = new Level('FINEST', 300);
  /** As a logger's level, lets everything through. */
  static readonly ALL: Level = new Level('ALL', 0);
  /** The levels above, highest first. */
  static readonly PREDEFINED_LEVELS: Level[] = [
    Level.OFF,
    Level.SHOUT,
    Level.SEVERE,
    Level.WARNING,
    Level.INFO,
    Level.CONFIG,
    Level.FINE,
    Level.FINER,
    Level.FINEST,
    Level.ALL,
  ];

  /** Its name. */
  readonly name: string;
  /** Its rank. */
  value: number;

  constructor(name: string, value: number) {
    this.name = name;
    this.value = value;
  }

  /** Gives the predefined level with this name, or with this value in digits; else null. */
  static getPredefinedLevel(name: string): Level | null {
    return (
      Level.PREDEFINED_LEVELS.filter(
        (level) => level.name === name || `${level.value}` === `${name}`,
      )[0] || null
    );
  }

  /** Gives the highest predefined level that does not exceed `value`, or null. */
  static getPredefinedLevelByValue(value: number): Level | null {
    return (
      Level.getPredefinedLevel(`${value}`) ||
      Level.PREDEFINED_LEVELS.filter((level) => level.value <= value)[0] ||
      null
    );
  }

  /** Gives its name. */
  toString(): string {
    return this.name;
  }
}
