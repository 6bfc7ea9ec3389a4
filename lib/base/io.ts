/** Standard input and error as Node's streams, for a library that draws questions. */
export type Terminal = {
  readonly input: object
  readonly output: object
}

/** What is at a path. For a link, this is about the link itself. */
export interface FileStatus {
  /** A pipe, a socket or a device is `other`. */
  readonly kind: 'file' | 'folder' | 'link' | 'other'
  /** The number of the user who owns it. That of root is 0, and so is everyone's on Windows. */
  readonly owner: number
  readonly isWritableByAll: boolean
}

/** The outside world, as a program sees it. `main` passes the real one, `capture` one made of data. */
export interface Io {
  readonly out: (text: string) => void
  readonly err: (text: string) => void
  /** Resolves when `out` and `err` have room. Await it between writes, or a slow reader leaves them all in memory. */
  readonly drain?: () => Promise<void>
  readonly env: Env
  /** The working folder, as an absolute path, if it is known. */
  readonly cwd?: string | undefined
  /** As `process.platform`, if argv came from the system. With `win32`, a path in argv may not hold a double quote. */
  readonly platform?: string
  /**
   * A file's bytes, or only its first `limit` bytes. It rejects with an error whose `code` is `ENOENT` if there is no
   * such file.
   */
  readonly readFile: (path: string, limit?: number) => Promise<Uint8Array>
  /**
   * What is at a path, so that a search for config files can pass over what is not safe to read. It rejects as
   * `readFile` does, and with `EACCES` if a folder on the way may not be entered.
   */
  readonly fileStatus?: (path: string) => Promise<FileStatus>
  /** As `readFile`, for a named pipe. It gives undefined if the path is no pipe, or nothing writes to it. */
  readonly readPipe?: (path: string, limit: number) => Promise<Uint8Array | undefined>
  /** A path with all its links followed. */
  readonly realPath?: (path: string) => Promise<string>
  /** The number of the user that the program runs as, if it is known. */
  readonly userId?: () => number | undefined
  /** All that is left of standard input. */
  readonly readStdin: () => Promise<Uint8Array>
  /** The width and colour that suit `out` and `err`. */
  readonly style: { readonly out: Style; readonly err: Style }
  /** Where a user can be asked, if standard input and `err` are both terminals. */
  readonly terminal?: () => Terminal | undefined
}

/** A whole program: it takes argv without the program's name, and gives an exit code. */
export type Run = (argv: ReadonlyArray<string>, io: Io) => number | Promise<number>

export type Env = Readonly<Record<string, string | undefined>>

/** How text for a terminal is laid out. */
export interface Style {
  /** In cells; 80 if absent. */
  readonly width?: number
  /** Off if absent. */
  readonly color?: boolean
}
