// The example of a tool in several files, as a process. Its own spec is beside it.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { ROOT } from '../support/results'
import { compile, folder, output } from '../support/tools'
import { project } from '../support/walkthrough'

const home = folder({
  'spy.js': `process.on('exit', () => {
    const handlers = Object.keys(require.cache).flatMap((path) => /commands.(.*).handler/.exec(path)?.[1] ?? [])
    console.error(JSON.stringify(handlers))
  })`,
})

/** Runs the tool, and gives its output and the commands whose handlers were loaded. */
function hours(...argv) {
  const start = ['-r', 'ts-node/register', '-r', join(home, 'spy.js'), 'examples/hours/main.ts']
  const options = { cwd: ROOT, encoding: 'utf8', env: { HOME: home } }
  const { stdout, stderr } = spawnSync(process.execPath, [...start, ...argv], options)
  return { out: stdout, loaded: JSON.parse(stderr) }
}

describe('examples/hours as a process', () => {
  it('loads no handler for help', () => {
    const { out, loaded } = hours('--help')
    expect(out).to.match(/add +Log some time/)
    expect(loaded).to.deep.equal([])
  })

  it('loads the one handler that it runs, which writes the log', () => {
    expect(hours('add', '1h', 'shop', '--day=2030-01-31').loaded).to.deep.equal(['add'])
    expect(readFileSync(join(home, 'hours.jsonl'), 'utf8')).to.equal(
      '{"id":1,"day":"2030-01-31","project":"shop","minutes":60,"note":""}\n',
    )
    // The compiler keeps its own `.cache` there.
    expect(readdirSync(home).filter((name) => name !== '.cache')).to.have.members(['spy.js', 'hours.jsonl'])
  })
})

describe('examples/hours in a new ESM project', () => {
  it('compiles as it is, and passes its spec', () => {
    const cwd = project()
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
    cpSync(join(ROOT, 'examples', 'hours'), cwd, { recursive: true })
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --verbatimModuleSyntax --types node,mocha'
    expect(compile([...options.split(' '), join(cwd, 'main.ts'), join(cwd, 'hours.spec.ts')])).to.equal('')
    const printed = output(process.execPath, [require.resolve('mocha/bin/mocha.js'), 'hours.spec.js'], '', { cwd })
    expect(printed)
      .to.match(/\d+ passing/)
      .and.not.match(/failing/)
  })
})
