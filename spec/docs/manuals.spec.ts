import { expect } from 'chai'
import MarkdownIt from 'markdown-it'
import { app as serve } from '../../examples/serve'
import { app as tabular } from '../../examples/tabular'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'
import { golden } from '../support/results'
import { need, output } from '../support/tools'

const TEXTS = [
  '.SH starts with a dot',
  "'apostrophe",
  'C:\\new\\fBdir',
  'a | b',
  '<b>tag</b> &amp;',
  '*x* _y_ `z` [l](u)',
  '# one',
  '1. two',
  '- three',
  '===',
  '"é" 日本 ~^ $x$',
]
const nasty = F.program(
  F.commands({
    go: F.command(
      F.section('<.Odd "title">')(
        F.struct(Object.fromEntries(TEXTS.map((description, at) => [at, F.toggle(`f${at}`, { description })]))),
      ),
      {
        description: TEXTS.join('\n'),
        examples: [{ command: '.run ```\n\n.SH <x>', description: '.note' }],
      },
    ),
    unlisted: F.command(F.toggle('unlisted', { env: 'UNLISTED' }), { hidden: true }),
  }),
  { name: 'nasty', description: TEXTS.join('\n\n') },
)
const bare = F.program(F.struct({}), { name: 'bare' })

describe('manuals', () => {
  it('match their golden files', () => {
    golden('serve.1', man(serve, { date: '2026-01-31', exitCodes: { 1: 'The server could not start.' } }))
    golden('tabular.1', man(tabular))
    golden('serve.md', markdown(serve))
    golden('tabular.md', markdown(tabular))
  })

  it('leave out hidden commands', () =>
    void expect((man(nasty) + markdown(nasty)).toLowerCase()).not.to.include('unlisted'))

  it('pass mandoc -T lint, and keep text as text', function () {
    need(this, 'mandoc')
    for (const app of [serve, tabular, nasty, bare]) expect(output('mandoc', ['-T', 'lint'], man(app))).to.equal('')
    const page = output('mandoc', ['-T', 'utf8', '-O', 'width=200'], man(nasty)).replace(/.[\b]/gu, '')
    for (const text of TEXTS) expect(page.split(text).length - 1, text).to.be.at.least(3)
  })

  it('keep text as text in Markdown', () => {
    const renderer = new MarkdownIt({ html: true })
    const html = renderer.render(markdown(nasty))
    for (const text of TEXTS) expect(html.split(renderer.utils.escapeHtml(text)).length - 1, text).to.be.at.least(3)
    expect(html).to.include('<pre><code>.run ```\n\n.SH &lt;x&gt;\n</code></pre>')
  })
})
