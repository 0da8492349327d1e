import path from 'node:path';
import {fileURLToPath} from 'node:url';

/** The checkout. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Holds the jar's files, laid out like the package so that the specs can run on them. */
export const JAR_TREE = 'dist/jar';

/** The absolute path of a place in the checkout. */
export const inProject = (...parts: string[]): string => path.resolve(ROOT, ...parts);

/** A path from the checkout's root, with forward slashes on every system. */
export const fromRoot = (file: string): string => path.relative(ROOT, file).replaceAll('\\', '/');

/** A mistake in the source. The build prints its message without a stack trace. */
export class BuildError extends Error {}
