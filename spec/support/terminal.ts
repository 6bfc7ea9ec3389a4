import { spawn } from 'node:child_process'

/** Starts a program on a pseudo-terminal. `type` sends keys, and gives what was printed up to a pattern. */
export function terminal(command, options) {
  const child = spawn('python3', ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', ...command], options)
  let screen = ''
  let check = () => undefined
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text
    // fish 4 asks what the terminal is, and waits for the answer.
    if (text.includes('\x1b[0c')) child.stdin.write('\x1b[?62c')
    check()
  })
  const type = (keys, until) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`${until} never showed in ${JSON.stringify(screen)}`)), 30_000)
      check = () => {
        if (!until.test(screen)) return
        clearTimeout(timer)
        resolve(screen)
        screen = ''
      }
      child.stdin.write(keys)
      check()
    })
  return { type, close: () => child.kill() }
}
