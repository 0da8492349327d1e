import {resolveFrom} from '../../src/cli/compiler/locate.js';
import {OLDEST_COMPILER} from './compile.js';
import {installWithApt, onPath} from './install.js';

/** Runs the oldest compiler's jar, which any Java can. Only a jar reads conformance rules. */
export function javaCompiler(): string[] {
  if (!onPath(['java', 'java.exe']).length && !installWithApt('default-jre-headless'))
    throw new Error('This needs Java. Install it, and put it on PATH.');
  const jar = resolveFrom([OLDEST_COMPILER], 'google-closure-compiler-java/compiler.jar')!;
  return ['java', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-jar', jar];
}
