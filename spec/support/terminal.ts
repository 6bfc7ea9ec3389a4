import { spawn } from 'node:child_process'

/** Starts a program on a pseudo-terminal. `type` sends keys, and gives what was printed up to a pattern. */
export function terminal(command, options) {
  const sized = ['sh', '-c', 'stty rows 50 cols 200; exec "$@"', 'sh', ...command]
  const child = spawn('python3', ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', ...sized], options)
  // A shell may ask something just as it is closed, and the answer then finds no reader.
  child.stdin.on('error', (error) => {
    if (!child.killed) throw error
  })
  let screen = ''
  let check = () => undefined
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text
    // fish 4 asks what the terminal is, and waits for the answer.
    if (text.includes('\x1b[0c')) child.stdin.write('\x1b[?62c')
    // Nushell asks where the cursor is.
    child.stdin.write('\x1b[1;1R'.repeat(text.split('\x1b[6n').length - 1))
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
