// What a program can say of its config files.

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
}
