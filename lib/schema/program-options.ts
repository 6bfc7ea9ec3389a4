// The options of commands and programs.
import type { CounterOptions } from './leaf-options'

/** A command line for help, with or without a note on what it does. */
export type Example = string | { readonly command: string; readonly description?: string }

/** The options of `command`. */
export interface CommandOptions {
  /** What help says about it. The list of commands shows the first line. */
  readonly description?: string
  /** Other words for the same command. */
  readonly aliases?: ReadonlyArray<string>
  /** Names that it had before. They still work, with a warning, and show nowhere. */
  readonly formerly?: ReadonlyArray<string>
  /** Command lines for its help. */
  readonly examples?: ReadonlyArray<Example>
  /** The last paragraph of its help. */
  readonly footer?: string
  /** The heading that it is under in the list of commands. */
  readonly section?: string
  /** Leaves it out of help, manuals, suggestions and completion. */
  readonly hidden?: boolean
  /** It still works, and `runner` warns. A string says what to use instead. */
  readonly deprecated?: boolean | string
}

/** More ways to write `--help` or `--version`. */
export type BuiltInFlag = Pick<CounterOptions, 'short' | 'aliases'>

/** A built-in format, or the name that was given to `format` of flag-codec/parts. */
export type FormatName = 'json' | 'toml' | 'yaml' | 'dotenv' | (string & Record<never, never>)

/** A config file that is read if it exists. */
export interface ConfigFile {
  readonly path: string
  /** Looks in the user's folder of settings, or takes the nearest from the working folder up. */
  readonly search?: 'user' | 'up'
  /** The table that holds the settings, such as `app` or `tool.app`. A file without it is passed over. */
  readonly key?: string
  /** Its format, whatever its name. */
  readonly format?: FormatName
}

/** Files to try in order in each folder, from the working folder up. Only the first that is found is read. */
export interface NearestFile {
  readonly nearest: ReadonlyArray<string | Omit<ConfigFile, 'search'>>
}

/** Where `runner` finds a program's settings. */
export interface ConfigOptions {
  /** The flag that names more files, which are read last. With `no-` before it, it leaves out `files`. */
  readonly flag?: string
  /** The usual files. A later one wins. */
  readonly files?: ReadonlyArray<string | ConfigFile>
  /** The format of a file with no known ending. */
  readonly format?: FormatName
  /** A relative `path` value starts from the file that set it. */
  readonly relativePaths?: boolean
}

/** `config` as `program` takes it. `ConfigOptions` is narrower, since programs read it too. */
export interface AcceptedConfigOptions extends Omit<ConfigOptions, 'files'> {
  /** The usual files. A later one wins. */
  readonly files?: ReadonlyArray<string | ConfigFile | NearestFile>
  /** The name of a flag. If it is given, the search up starts from the folder in it. */
  readonly searchFrom?: string
  /** With `'warn'`, an unknown key is a warning, so that one file can serve several versions of a tool. */
  readonly unknownKeys?: 'error' | 'warn'
  /** Named sets of settings. The value of the global flag `flag` picks the table `key.NAME` of each file. */
  readonly profiles?: { readonly flag: string; readonly key: string }
}

/** The options of `program`. */
export interface ProgramOptions {
  /** The word that users type to run it. */
  readonly name: string
  /** Adds `--version`. */
  readonly version?: string
  /** The opening of its help. */
  readonly description?: string
  /** Command lines for its help. */
  readonly examples?: ReadonlyArray<Example>
  /** The last paragraph of its help. */
  readonly footer?: string
  /** More ways to write `--help`, such as `{ short: '?' }`. */
  readonly helpFlag?: BuiltInFlag
  /** More ways to write `--version`, such as `{ short: 'v' }`. */
  readonly versionFlag?: BuiltInFlag
  /** With `APP`, `--log-file` reads `APP_LOG_FILE`. */
  readonly envPrefix?: string
  /** What `runner` loads: those of `files` that exist, then each file named with `flag`. */
  readonly config?: { readonly flag?: string; readonly files?: ReadonlyArray<string> }
}

/** Options as `program` takes them. `ProgramOptions` is narrower, since programs read it too. */
export interface AcceptedProgramOptions extends Omit<ProgramOptions, 'config'> {
  /** Where `runner` finds config files. */
  readonly config?: AcceptedConfigOptions
  /** All that `--version` prints, but for the last newline. It needs `version`. */
  readonly versionText?: string
  /** The exit code for a faulty command line, from 1 to 255. It is 2 unless you set it. */
  readonly usageExitCode?: number
  /** With `false`, one dash always starts shorts, as in getopt: `-xz` is `-x -z` even beside `--xz`. */
  readonly singleDashNames?: boolean
  /** Help is printed in place of the errors for a line with no words, or one that lacks only its next command. */
  readonly helpWhenEmpty?: boolean
  /** A command's flags are set only under its path: by `APP_RM_ALL` or `[rm] all`, never by `APP_ALL` or `all`. */
  readonly scoped?: boolean
  /** For a secret with the variable `X`, `X_FILE` names a file that holds the value. */
  readonly secretFiles?: boolean
  /** A `path` value that is `~` or starts with `~/` is in the home folder, whatever its source. */
  readonly expandHome?: boolean
}
