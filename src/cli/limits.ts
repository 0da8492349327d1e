/** The most bytes in one input file. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** The most levels of nested statements and expressions in a script, or of elements in an XTB file. */
export const MAX_NESTING = 500;

/** How much of Node's heap may be in use while a script is parsed. The rest is for walking its tree. */
export const MAX_HEAP_SHARE = 0.6;
