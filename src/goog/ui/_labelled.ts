/** @fileoverview How an element tells of the `LabelInput` that decorates it. */

/** A field, which may have one. Programs read this name too. */
export type LabelledField = HTMLInputElement & {
  labelInput_?: {getValue(): string; setValue(value: string): void} | null;
};
