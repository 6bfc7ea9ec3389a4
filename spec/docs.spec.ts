// Each `ts` block of the manual is a whole module. A `text` block after it is its output, and a `console` block
// shows it run with arguments.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import MarkdownIt from 'markdown-it'
import { ROOT } from './support/results'
import { compile, folder, SCRATCH, spawnOrSkip } from './support/tools'

const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'))
const PAGES = ['README.md', ...DOCS.map((name) => `docs/${name}`)]
const read = (page) => readFileSync(join(ROOT, page), 'utf8')

const IMPORTS = `import * as fc from 'fast-check'
import * as F from 'flag-codec'
import { main } from 'flag-codec/node'
import { prompts } from 'flag-codec/prompt'
import { breakingChanges, checkDefinition, snapshot } from 'flag-codec/testing'
import { arbitraryArgv, checkLaws } from 'flag-codec/testing'
`

const snippets = PAGES.flatMap((page) => {
  const blocks = new MarkdownIt().parse(read(page), {}).filter(({ type }) => type === 'fence')
  return blocks.flatMap(({ info, content, map }, at) =>
    info === 'ts' ? [{ name: `${page.replace(/\W/g, '-')}-${map[0] + 1}`, content, next: blocks[at + 1] }] : [],
  )
})

/** The `@example` of each doc comment, as a module. */
const examples = readdirSync(join(ROOT, 'lib'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) =>
    Array.from(read(`lib/${name}`).matchAll(/^ \* @example\n([^]*?)^ \*\//gm), ([, code], at) => ({
      name: `${name.replace(/\W/g, '-')}-${at + 1}`,
      content: IMPORTS + code.replace(/^ \* ?/gm, ''),
    })),
  )

const tidy = (text) => text.replace(/ +$/gm, '').trim()

describe('the manual', () => {
  let dir
  before(() => {
    const all = [...snippets, ...examples]
    dir = folder(Object.fromEntries(all.map(({ name, content }) => [`${name}.mts`, content])), SCRATCH)
    const options = '--ignoreConfig --strict --skipLibCheck --module nodenext --types node,mocha'.split(' ')
    expect(compile([...options, ...all.map(({ name }) => join(dir, `${name}.mts`))])).to.equal('')
  })

  const sh = (line) =>
    spawnOrSkip('sh', ['-c', `${line} 2>&1`], { cwd: dir, encoding: 'utf8', env: { PATH: process.env.PATH } })

  for (const { name, content, next } of snippets) {
    it(`runs ${name}`, () => {
      if (next?.info === 'console') {
        for (const session of next.content.split(/^\$ /m).slice(1)) {
          const [, args, printed] = /^\S+(.*)\n([^]*)/.exec(session)
          expect(tidy(sh(`node ${name}.mjs${args}`).stdout)).to.equal(tidy(printed))
        }
        return
      }
      const { status, stdout } = sh(
        `${content.includes('describe(') ? 'npx mocha --no-config' : 'node'} ${join(dir, name)}.mjs`,
      )
      expect(status, stdout).to.equal(0)
      if (next?.info === 'text') expect(tidy(stdout)).to.equal(tidy(next.content))
    })
  }

  it('has examples in doc comments that run', () => {
    expect(examples.length).to.be.above(15)
    const imports = examples.map(({ name }) => `await import('./${name}.mjs')`).join(';')
    const { status, stdout } = sh(`node --input-type=module -e "${imports}"`)
    expect(status, stdout).to.equal(0)
  })

  it('links only to files and headings that exist', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
    for (const page of PAGES) {
      for (const [link, target, anchor] of read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
        const path = target === '' ? page : join(dirname(page), target)
        expect(existsSync(join(ROOT, path)), `${page}: ${link}`).to.equal(true)
        if (anchor)
          expect(
            read(path)
              .match(/^#+ .*/gm)
              .map(anchorOf),
            `${page}: ${link}`,
          ).to.include(anchor)
      }
    }
  })

  it('names every export', () => {
    const manual = PAGES.map(read).join('\n')
    for (const line of read('spec/golden/exports.txt').trim().split('\n')) {
      expect(manual, line).to.match(new RegExp(`\`(?:\\w+\\.)?${line.split(' ')[2]}\\b`))
    }
  })
})
