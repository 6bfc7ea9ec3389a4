import { join } from 'node:path'
import { ROOT } from '../support/results'
import { folder, spawnOrSkip } from '../support/tools'

const built = (name) => JSON.stringify(join(ROOT, 'dist', name))

/** The start of a CommonJS program. */
export const IMPORTS = `const F = require(${built('index.js')}); const { main, parseOrExit } = require(${built('node.js')});`

/** The start of an ES module. */
export const ESM_IMPORTS = `import * as F from ${built('index.mjs')}; import { main, parseOrExit } from ${built('node.mjs')};`

/** A program with no flags, whose handler has this body. */
export const program = (body, before = '') =>
  `${IMPORTS} ${before}
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  main(F.runner(F.struct({}), async (_, io) => { ${body} }))`

/** Runs a line of bash among these files. A pipeline's status is that of its last part to fail. */
export function bash(line, files = {}, env = {}) {
  const { status, stdout, stderr } = spawnOrSkip('bash', ['-o', 'pipefail', '-c', line], {
    cwd: folder(files),
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 60_000,
  })
  return { status, stdout, stderr }
}

/** A command on a pseudo-terminal. */
export const onTerminal = (command) => `python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' ${command}`
