// On its way to a program, a word can be changed by PowerShell 5.1, or read as a command by the cmd.exe behind one of
// npm's shims. So the script sends all words as one, in base64.

/** The words in the query `powershell WORDS`. In `WORDS`, which is UTF-8, a NUL stands before each. */
export function powershellWords([encoded = '']: ReadonlyArray<string>): Array<string> | undefined {
  const isBase64 = /^(?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i.test(encoded)
  if (!isBase64) return undefined
  const bytes = Uint8Array.from(atob(encoded), (char) => char.charCodeAt(0))
  return new TextDecoder().decode(bytes).split('\0').slice(1)
}
