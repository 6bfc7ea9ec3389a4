// The password of `scheme://user:password@host`, which no error shows, whether or not the program has secrets.

/** In `http://localhost:4873/@scope/name`, what looks like a password is a port and a path. */
const isPortAndPath = (text: string): boolean => /^\d+\//.test(text) && text.endsWith('/') && !/[@:]/.test(text)

/**
 * Where each password starts and ends. People do not escape the `@`, `/` and `:` in one, so it ends at the last `@`
 * before a space or the next URL.
 */
function passwordSpans(text: string): Array<readonly [start: number, end: number]> {
  const spans: Array<readonly [number, number]> = []
  for (const { index, 0: run } of text.matchAll(/:\/\/\S*/g)) {
    const users = /:\/\/[^:/[]*:/g
    while (users.test(run)) {
      const start = users.lastIndex
      const firstAt = run.indexOf('@', start)
      if (firstAt < 0) break
      const nextUrl = run.indexOf('://', firstAt)
      const end = run.lastIndexOf('@', nextUrl < 0 ? run.length : nextUrl)
      const password = run.slice(start, end)
      if (password !== '' && !isPortAndPath(password)) spans.push([index + start, index + end])
      users.lastIndex = end
    }
  }
  return spans
}

/** The passwords of the URLs in a text. */
export const passwordsIn = (text: string): Array<string> =>
  passwordSpans(text).map(([start, end]) => text.slice(start, end))

/** The text with `***` for the password of each URL in it. */
export function maskPasswords(text: string): string {
  let masked = ''
  let done = 0
  for (const [start, end] of passwordSpans(text)) {
    masked += `${text.slice(done, start)}***`
    done = end
  }
  return masked + text.slice(done)
}
