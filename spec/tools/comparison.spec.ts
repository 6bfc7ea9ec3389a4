// The two programs of docs/comparison.md, taken from the page itself.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import MarkdownIt from 'markdown-it'
import { format } from 'prettier'
import { ROOT } from '../support/results'
import { folder, SCRATCH } from '../support/tools'

const page = readFileSync(join(ROOT, 'docs', 'comparison.md'), 'utf8')
const blocks = new MarkdownIt().parse(page, {}).filter(({ type, info }) => type === 'fence' && info === 'ts')
const importing = (name) => blocks.find(({ content }) => content.includes(`from '${name}'`)).content
const sources = { 'theirs.mjs': importing('commander'), 'ours.mjs': importing('flag-codec') }

const EVERY_FLAG = [
  '-v --no-color --theme dark serve web -p 80 --host :: -o --proxy http://api --ignore a b',
  'build web --out www --base /docs/ --format text -j 2 --drafts --no-minify',
]
const GOOD = [
  ...EVERY_FLAG,
  '',
  'web --port=81',
  '-op82 --ignore=a web',
  '--ignore a b -- web',
  'build',
  'build -vj8 --theme=dark -- -web',
]
const BAD = ['--prot 80', 'build --port 80', 'build --format pdf', 'build --out', 'serve a b']

describe('one tool, written with commander and with flag-codec', () => {
  let dir
  before(() => (dir = folder(sources, SCRATCH)))

  function settings(file, line, env = {}) {
    const argv = [join(dir, file), ...line.split(' ').filter(Boolean)]
    const { status, stdout, stderr } = spawnSync(process.execPath, argv, { encoding: 'utf8', env })
    if (status === 0) return JSON.parse(stdout)
    expect(stderr).to.match(/^error: /)
    return 'refused'
  }

  for (const line of GOOD) {
    it(`reads "${line}" alike`, () => {
      expect(settings('ours.mjs', line)).to.be.an('object').and.deep.equal(settings('theirs.mjs', line))
    })
  }

  for (const line of BAD) {
    it(`refuses "${line}" in both`, () => {
      for (const file of Object.keys(sources)) expect(settings(file, line), file).to.equal('refused')
    })
  }

  it('reads PORT in both', () => {
    for (const file of Object.keys(sources)) expect(settings(file, '', { PORT: '83' }).port, file).to.equal(83)
  })

  it('checks numbers in ours alone', () => {
    for (const line of ['--port http', 'build --jobs 1.5']) {
      expect(settings('ours.mjs', line)).to.equal('refused')
      expect(settings('theirs.mjs', line)).to.be.an('object')
    }
  })

  it('has 14 flags', () => {
    const keys = new Set(EVERY_FLAG.flatMap((line) => Object.keys(settings('ours.mjs', line))))
    expect([...keys].filter((key) => key !== 'command' && key !== 'root')).to.have.length(14)
  })

  it("takes no more than commander's lines plus a quarter, as the page counts them", async () => {
    const style = { parser: 'typescript', printWidth: 120, semi: false, singleQuote: true }
    const count = async (source) => (await format(source, style)).trimEnd().split('\n').length
    const theirs = await count(sources['theirs.mjs'])
    const ours = await count(sources['ours.mjs'])
    expect(ours).to.be.at.most(theirs * 1.25)
    expect(page).to.include(`commander it takes ${theirs} lines`).and.include(`flag-codec it takes ${ours}:`)
  })
})
