/** Are the Types Wrong, on the entries of a packed package. */
import fs from 'node:fs';
import {checkPackage, createPackageFromTarballData} from '@arethetypeswrong/core';

/** The package is ES modules only, so it is not meant for these ways to resolve. */
const UNSUPPORTED = ['node10', 'node16-cjs'];

/** The problems, as text, of `entrypoints`, or else of all entries. */
export async function checkEntryTypes(tarball: string, entrypoints?: string[]): Promise<string[]> {
  const contents = createPackageFromTarballData(fs.readFileSync(tarball));
  const result = await checkPackage(contents, {entrypoints});
  if (!result.types) return ['The package has no types.'];
  return result.problems
    .filter(
      (problem) => !('resolutionKind' in problem && UNSUPPORTED.includes(problem.resolutionKind)),
    )
    .map((problem) => JSON.stringify(problem));
}
