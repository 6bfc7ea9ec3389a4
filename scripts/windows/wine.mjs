// A Windows of its own for one run: a Wine prefix in a temporary folder, whose server is stopped when the process exits.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdirSync, openSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { project } from '../package/projects.mjs'

const TIME_LIMIT = 600_000

/** Sets Wine up, and gives the means to add drives and run programs. */
export async function startWine() {
  if (spawnSync('wine', ['--version']).status !== 0) {
    throw new Error("Wine is not installed: on Debian, run 'apt-get install wine wine64'")
  }
  const home = project()
  const prefix = join(home, 'prefix')
  const devices = join(prefix, 'dosdevices')
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    // Wine reads file names and arguments in the encoding of the locale.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Wine would offer to download .NET and a browser engine, and would write entries for a desktop's menu.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  }

  /** The output goes through a file, since Node under Wine cannot open a pipe that Linux made. */
  async function run(cwd, command) {
    const log = join(home, 'log')
    const file = openSync(log, 'w')
    const child = spawn('wine', command, { cwd, env, stdio: ['ignore', file, file], timeout: TIME_LIMIT })
    closeSync(file)
    const [code, signal] = await once(child, 'exit')
    return { code: code ?? signal, printed: readFileSync(log, 'utf8') }
  }

  const addDrive = (letter, dir) => symlinkSync(dir, join(devices, `${letter.toLowerCase()}:`))

  function addShare(server, share, dir) {
    mkdirSync(join(devices, 'unc', server), { recursive: true })
    symlinkSync(dir, join(devices, 'unc', server, share))
  }

  /** This ends the server of this prefix alone, with its programs, and waits until it is gone. */
  const stop = () => ['--kill', '--wait'].forEach((option) => spawnSync('wineserver', [option], { env }))

  // The server must be gone before its folder is deleted.
  process.prependListener('exit', stop)
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

  // Node 20 refuses to start on the version of Windows that Wine claims by default.
  const { code, printed } = await run(home, ['winecfg', '-v', 'win10'])
  if (code !== 0) throw new Error(`Wine could not be set up, and ended with ${code}:\n${printed}`)
  return { addDrive, addShare, run }
}
