/** Finds Closure Compiler, which is an optional peer of this package. */
import {createRequire} from 'node:module';
import path from 'node:path';
import {UserError} from '../errors.js';

/** Each follows `google-closure-compiler-`. The package for macOS was `osx` until 2025. */
const NATIVE_BINARIES: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: [process.arch === 'arm64' ? 'linux-arm64/compiler' : 'linux/compiler'],
  darwin: ['macos/compiler', 'osx/compiler'],
  win32: ['windows/compiler.exe'],
};

/** The file that `specifier` names for a module at one of `origins`, if it is installed. */
export function resolveFrom(origins: string[], specifier: string): string | undefined {
  for (const origin of origins) {
    try {
      return createRequire(origin).resolve(specifier);
    } catch {
      // Not installed there.
    }
  }
  return undefined;
}

/** The program and leading arguments that run the compiler, as installed for `folder` or beside us. */
export function compilerCommand(
  folder: string,
  platform = process.platform,
): [string, ...string[]] {
  const compiler = resolveFrom(
    [path.join(folder, 'package.json'), import.meta.url],
    'google-closure-compiler',
  );
  return commandOfPackage(compiler, platform);
}

/** The same, given a file of the `google-closure-compiler` package. */
export function commandOfPackage(
  compiler: string | undefined,
  platform = process.platform,
): [string, ...string[]] {
  const native =
    compiler &&
    NATIVE_BINARIES[platform]
      ?.map((binary) => resolveFrom([compiler], `google-closure-compiler-${binary}`))
      .find(Boolean);
  if (native) return [native];
  const jar = compiler && resolveFrom([compiler], 'google-closure-compiler-java/compiler.jar');
  if (jar) return ['java', '-jar', jar];
  throw new UserError(
    'This needs Closure Compiler. Install it with: npm install --save-dev google-closure-compiler',
  );
}
