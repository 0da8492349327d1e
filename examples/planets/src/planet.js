goog.module('planets.Planet');

/** One entry of planets.json. Its keys are quoted, so that the compiler does not rename them. */
exports = class {
  /** @param {!Object<string, ?>} json */
  constructor(json) {
    /** @const {string} */ this.id = json['id'];
    /** @const {!Object<string, string>} */ this.names = json['names'];
    /** @const {!Object<string, string>} */ this.notes = json['notes'];
    /** @const {number} */ this.diameterKm = json['diameterKm'];
    /** @const {number} */ this.yearDays = json['yearDays'];
    /** @const {number} */ this.gravity = json['gravity'];
    /** @const {number} */ this.celsius = json['celsius'];
  }
};
