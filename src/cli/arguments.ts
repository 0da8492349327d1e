/** Brings the spellings of the tools that we replace to the one that the parser knows. */
import type {Command, Option} from 'commander';

/** Other tools' names for our flags. */
const SYNONYMS = new Map([
  ['--js_output_file', '--output_file'],
  ['--entry_point', '--namespace'],
  ['--closure_entry_point', '--namespace'],
  ['--translations_file', '--translations'],
  ['--dir', '--root'],
]);

/** The compiler's flags that need no value, so that a file after one is not taken for its value. */
const COMPILER_SWITCH = new RegExp(
  `^--(${[
    '(assume|preserve|print|process)_\\w+',
    '(angular|chrome|dart|polymer)_pass',
    '(isolate|rewrite)_polyfills',
    '(manage|only)_closure_dependencies',
    'allow_dynamic_import',
    'apply_input_source_maps',
    'checks_only',
    'continue_after_errors',
    'create_renaming_reports',
    'debug',
    'emit_use_strict',
    'export_local_property_definitions',
    'generate_exports',
    'help_markdown',
    'inject_libraries',
    'parse_inline_source_maps',
    'remove_j2cl_asserts',
    'renaming',
    'source_map_include_content',
    'strict_mode_input',
    'third_party',
    'transform_amd_modules',
    'use_types_for_optimization',
    'version',
    'warnings_as_errors',
  ].join('|')})$`,
);

/** The compiler's words for a switch's value. */
const ON = /^(true|on|yes|1)$/i;
const OFF = /^(false|off|no|0)$/i;

/** Tells whether `next` is the value of the flag before it. `option` is that flag's, if it is ours. */
function isValue(next: string, flag: string, option: Option | undefined): boolean {
  // After a switch of ours, `no` or `1` is a folder.
  if (option) return option.required || next === 'true' || next === 'false';
  return COMPILER_SWITCH.test(flag) ? ON.test(next) || OFF.test(next) : !next.startsWith('-');
}

/**
 * Rewrites `words` for `command`: dashes for underscores, `--switch=false`, and, if it has
 * `--compiler_flags` and `passesThrough`, every unknown flag as a value of that.
 */
export function normalize(words: string[], command: Command, passesThrough: boolean): string[] {
  const result: string[] = [];
  const optionFor = (flag: string) =>
    command.options.find(({long, short}) => long === flag || short === flag);
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === '--') return [...result, ...words.slice(at)];
    const [, spelled, inline] = /^(--?[a-z][\w-]*)(?:=(.*))?$/is.exec(word) ?? [];
    if (!spelled || spelled === '--help' || spelled === '-h') {
      result.push(word);
      continue;
    }
    const underscored = spelled.replace(/(?<=\w)-/g, '_').replace(/^--no_/, '--no-');
    const flag = SYNONYMS.get(underscored) ?? underscored;
    const option = optionFor(flag);
    const next = words[at + 1] as string | undefined;
    const takesNext = inline === undefined && next !== undefined && isValue(next, flag, option);
    const value = takesNext ? words[++at] : inline;

    if (flag === '--js' && value) result.push(value);
    else if (option?.required) result.push(flag, ...(value === undefined ? [] : [value]));
    else if (option && OFF.test(value ?? ''))
      result.push(...(optionFor(`--no-${flag.slice(2)}`) ? [`--no-${flag.slice(2)}`] : []));
    else if (option || !passesThrough) result.push(flag);
    else
      result.push(
        '--compiler_flags',
        value === undefined ? flag : `${flag}${flag.startsWith('--') ? '=' : ' '}${value}`,
      );
  }
  return result;
}
