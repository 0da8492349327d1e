/**
 * @fileoverview What generated code says about a message type.
 * @provide goog.proto2.Metadata = Metadata
 */

/** The names of a message type, and the class that it is nested in. */
export type Metadata = {name?: string; fullName?: string; containingType?: any};
