// The rules of the search for files, on a real disk. Under root, each program runs as another user.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { chmodSync, chownSync, cpSync, lchownSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import * as F from '../../lib'
import { io } from '../../lib/node'
import { ROOT } from '../support/results'
import { folder, need } from '../support/tools'

const IS_ROOT = process.getuid?.() === 0
const USER = IS_ROOT ? { uid: 54321, gid: 54321 } : {}
const STRANGER = 54322

const PROGRAM = `const F = require('./dist/index.js')
const schema = F.struct({ n: F.flag('n', F.path, { default: 'none' }), token: F.optional(F.flag('token', F.string, { secret: true })) })
const files = [{ path: 'app.yaml', search: 'user' }, { nearest: ['.apprc', '.config/apprc'] }]
const config = { flag: 'config', files, relativePaths: Boolean(process.env.RELATIVE) }
const app = F.program(schema, { name: 'app', envPrefix: 'APP', secretFiles: true, config })
require('./dist/node.js').main(F.runner(app, ({ n, token }, io) => io.out(token.value ?? n)))`

describe('on a real disk', function () {
  let node
  let script

  before(function () {
    if (process.platform === 'win32') this.skip()
    // The checkout, and Node itself, may be in a folder that the other user cannot enter.
    const place = folder({ 'app.js': PROGRAM, 'opened.js': "process.stdin; require('./app.js')" })
    chmodSync(place, 0o755)
    cpSync(join(ROOT, 'dist'), join(place, 'dist'), {
      recursive: true,
      filter: (path) => !/flag-codec-|\.map$|\.d\.m?ts$/.test(path.slice(ROOT.length)),
    })
    script = join(place, 'app.js')
    node =
      spawnSync(process.execPath, ['-v'], { ...USER, cwd: place }).status === 0 ? process.execPath : join(place, 'node')
    if (node !== process.execPath) cpSync(process.execPath, node)
  })

  /** A folder that the user may enter, with these files. Its `.git` keeps the search inside it. */
  function disk(files) {
    const top = realpathSync(folder({ '.git': '', 'work/x': '', ...files }))
    execFileSync('chmod', ['-R', 'a+rX', top])
    const at = (path) => join(top, path)
    const options = (cwd, env) => ({
      ...USER,
      cwd: at(cwd),
      env: { HOME: at('home'), PATH: process.env.PATH, ...env },
      timeout: 60_000,
    })
    const run = ({ cwd = 'work', env = {}, args = [], input = '' } = {}) => {
      const { status, stdout, stderr } = spawnSync(node, [script, ...args], {
        ...options(cwd, env),
        input,
        encoding: 'utf8',
      })
      return [status, stdout, stderr.split('\n')[0].replaceAll(top, '')]
    }
    return { at, run, options }
  }

  /** Takes every right away for the time of a check. */
  function closing(path, check) {
    chmodSync(path, 0)
    try {
      check()
    } finally {
      chmodSync(path, 0o755)
    }
  }

  it('a home folder that may not be entered is passed over', () => {
    const { at, run } = disk({ 'home/.config/app.yaml': 'n: home' })
    expect(run()).to.deep.equal([0, 'home', ''])
    closing(at('home'), () => expect(run()).to.deep.equal([0, 'none', '']))
  })

  it('so is any such folder on the way up', () => {
    const { at, run } = disk({ 'work/.config/apprc': 'n: near', '.apprc': 'n: far' })
    closing(at('work/.config'), () => expect(run()).to.deep.equal([0, 'far', '']))
  })

  it('a file that is there but unreadable is an error, and so is a named one in a closed folder', () => {
    const { at, run } = disk({ '.apprc': 'n: a', 'closed/rc': '' })
    const DENIED = 'permission to read it is denied'
    closing(at('.apprc'), () =>
      expect(run()).to.deep.equal([2, '', `error: /.apprc: ${DENIED}; --no-config passes it over`]),
    )
    closing(at('closed'), () => {
      expect(run({ args: ['--config', at('closed/rc')] })).to.deep.equal([2, '', `error: /closed/rc: ${DENIED}`])
      expect(run({ env: { APP_TOKEN_FILE: at('closed/rc') } })[2]).to.equal(
        `error: cannot use the file that APP_TOKEN_FILE names: ${DENIED}`,
      )
    })
  })

  it('a named pipe is not waited for, unless the user names it', function () {
    need(this, 'mkfifo')
    const { at, run } = disk({ '.apprc': 'n: far' })
    execFileSync('mkfifo', ['-m', '666', at('work/.apprc'), at('work/pipe')])
    expect(run()).to.deep.equal([0, 'far', 'warning: /work/.apprc is passed over: it is not a regular file'])
    const writer = spawn('sh', ['-c', 'echo "n: piped" > "$0"', at('work/pipe')], { timeout: 60_000 })
    expect(run({ args: ['--no-config', '--config=pipe'] })).to.deep.equal([0, 'piped', ''])
    writer.kill()
  })

  it('a pipe called .git ends the search', function () {
    need(this, 'mkfifo')
    const { at, run } = disk({ '.apprc': 'n: far' })
    execFileSync('mkfifo', ['-m', '666', at('work/.git')])
    expect(run()).to.deep.equal([0, 'none', ''])
  })

  it('standard input is read when it is a socket', () => {
    const { run } = disk({})
    expect(run({ args: ['--config=/dev/stdin'], input: 'n: given' })).to.deep.equal([0, 'given', ''])
    expect(run({ env: { APP_TOKEN_FILE: '/dev/fd/0' }, input: 'given\n' })).to.deep.equal([0, 'given', ''])
  })

  it('and is waited for when it does not block', async () => {
    const { options } = disk({})
    const child = spawn(node, [join(dirname(script), 'opened.js'), '--config=/dev/stdin'], options('work', {}))
    let out = ''
    child.stdout.on('data', (text) => (out += text))
    child.stdin.write('n: la')
    setTimeout(() => child.stdin.end('te'), 1000)
    await new Promise((resolve) => child.on('close', resolve))
    expect(out).to.equal('late')
  })

  it('the search ends in a home folder that is a link', () => {
    const { at, run } = disk({ 'real/me/a/x': '', 'real/.apprc': 'n: above' })
    symlinkSync(at('real/me'), at('home'))
    expect(run({ cwd: 'home/a' })).to.deep.equal([0, 'none', ''])
    expect(run({ cwd: 'real' })).to.deep.equal([0, 'above', ''])
  })

  it('a relative path starts from the folder of a link, not of its target', () => {
    const { at, run } = disk({ 'shared/rc': 'n: out' })
    symlinkSync(at('shared/rc'), at('work/.apprc'))
    expect(run({ env: { RELATIVE: '1' } })).to.deep.equal([0, at('work/out'), ''])
  })

  it('a link to nothing is absent, and one to /dev/null is an empty file', () => {
    const { at, run } = disk({ '.apprc': 'n: far', 'other/x': '' })
    symlinkSync(at('nothing'), at('work/.apprc'))
    symlinkSync('/dev/null', at('other/.apprc'))
    expect([run(), run({ cwd: 'other' })]).to.deep.equal([
      [0, 'far', ''],
      [0, 'none', ''],
    ])
  })

  describe('in a folder that all may write to', () => {
    const planted = (name) =>
      `warning: /tmp/${name} is passed over: another user put it in a folder that all may write to`

    function shared(name, owner) {
      const found = disk({ '.apprc': 'n: far', 'tmp/work/x': '' })
      const path = found.at(`tmp/${name}`)
      chmodSync(found.at('tmp'), 0o1777)
      mkdirSync(dirname(path), { recursive: true, mode: 0o755 })
      writeFileSync(path, 'n: shared', { mode: 0o644 })
      if (owner !== undefined) chownSync(path, owner, owner)
      return { ...found, run: (args = []) => found.run({ cwd: 'tmp/work', args }) }
    }

    it("the user's own file is read", () =>
      void expect(shared('.apprc', USER.uid).run()).to.deep.equal([0, 'shared', '']))

    describe('where files can be given to others', () => {
      before(function () {
        if (!IS_ROOT) this.skip()
      })

      it("root's file is read", () => void expect(shared('.apprc', 0).run()).to.deep.equal([0, 'shared', '']))

      it("another user's is passed over, unless it is named", () => {
        const { run } = shared('.apprc', STRANGER)
        expect(run()).to.deep.equal([0, 'far', planted('.apprc')])
        expect(run(['--no-config', '--config=../.apprc'])).to.deep.equal([0, 'shared', ''])
      })

      it("so is another user's folder on the way to a file", () => {
        const { at, run } = shared('.config/apprc', STRANGER)
        chownSync(at('tmp/.config'), STRANGER, STRANGER)
        expect(run()).to.deep.equal([0, 'far', planted('.config/apprc')])
      })

      it("and another user's link, and a link to another user's file", () => {
        for (const [file, link] of [
          [0, STRANGER],
          [STRANGER, 0],
        ]) {
          const { at, run } = shared('target', file)
          symlinkSync('target', at('tmp/.apprc'))
          lchownSync(at('tmp/.apprc'), link, link)
          expect(run()).to.deep.equal([0, 'far', planted('.apprc')])
        }
      })

      it("another user's file is read once only its owner may write to the folder", () => {
        const { at, run } = shared('.apprc', STRANGER)
        chmodSync(at('tmp'), 0o755)
        expect(run()).to.deep.equal([0, 'shared', ''])
      })
    })
  })

  it('an Io with a readFile of its own still gives its files', async () => {
    let out = ''
    const name = join(folder({}), 'absent.yaml')
    const app = F.program(F.flag('n', F.string), { name: 'app', config: { files: [name] } })
    const own = { ...io, out: (text) => (out += text), readFile: async () => Buffer.from('n: mine') }
    await F.runner(app, (n, { out }) => void out(n))([], own)
    expect(out).to.equal('mine')
  })
})
