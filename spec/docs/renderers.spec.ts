import { expect } from 'chai'
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import * as F from '../../lib'
import { man, markdown } from '../../lib/docs'
import { need, output } from '../support/tools'

const GFM = ['autolink', 'table', 'strikethrough', 'tasklist'].flatMap((name) => ['-e', name])
const RENDERERS = {
  'cmark-gfm': (source) => output('cmark-gfm', ['--unsafe', ...GFM], source),
  'markdown-it': (source) => new MarkdownIt().render(source),
  'markdown-it with linkify': (source) => new MarkdownIt({ html: true, linkify: true }).render(source),
}

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&amp;': '&' }
const decoded = (html) => html.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity)

/** What a reader sees of each description, as the text of a flag. Markup other than links and code stays as tags. */
function shown(render, descriptions) {
  const flags = descriptions.map((description, at) => [at, F.toggle(`f${at}`, { description })])
  const html = render(markdown(F.program(F.struct(Object.fromEntries(flags)), { name: 'app' })))
  const items = Array.from(html.matchAll(/<code>--f\d+<\/code>: ?(.*?)\n?<\/li>/gs), ([, item]) => item)
  expect(items).to.have.length(descriptions.length)
  return items.map((item) => ({
    text: decoded(item.replace(/<br( \/)?>|<\/?(a|code|p)\b[^>]*>/g, '')),
    links: Array.from(item.matchAll(/<a href="(.*?)">(.*?)<\/a>/g), ([, href, label]) => ({
      href: decoded(href),
      label: decoded(label),
    })),
  }))
}

/** Renderers differ in which characters they percent-encode. */
const canonical = (url) =>
  new URL(url).href.replace(/%(?:5B|5D|5E|7C)/g, decodeURIComponent).replace(/%25(?![\dA-F]{2})/gi, '%')

const targetOf = (url) => url.replace(/^www/, 'http://www')

const URLS = [
  'https://example.com/docs#install',
  'https://example.com/~me/a_b/_c_/d_?x=1&y[]=*2*&z=$a|b',
  'https://example.com/?a=1&copy;b&amp;c&#35;d',
  'https://example.com/a%20b%2Fc%41',
  'https://en.wikipedia.org/wiki/Shell_(computing)',
  'https://ja.wikipedia.org/wiki/シェル#a',
  'https://xn--bcher-kva.example/a',
  'https://bücher.example/a',
  'https://me@example.com/@scope/pkg@1.x',
  'https://web.archive.org/web/2020/https://example.com/a',
  'http://localhost:8080/#/a',
  'HTTP://127.0.0.1',
  'ftp://example.com/a#b',
  'mailto:first_last@example.com',
  'www.example.com/a#b',
]
const SETTINGS = [
  ['', ''],
  ['See ', '.'],
  ['(default: ', '; env: A)'],
  ['(', ').'],
  ['<', '>'],
  ['"', '",'],
  ["'", "'"],
  ['`', '`'],
  ['[text](', ')'],
  ['Look!', '!'],
  ['--url=', '\nnext line'],
  ['詳細は', '。次に'],
]
const NOT_URLS = [
  'http://<host>/a#b',
  'https://example.com/<id>/edit',
  'https://example.com/{id}#a',
  'https://example.com/*',
  'http://$HOST/a#b',
  'http://host:PORT/a_',
  'http://[::1]:80/#a',
  'starts with https://\nor www.',
  'git+https://example.com/a#b',
  's3://bucket/a#b file:///etc/a#b',
  '//example.com/a#b',
  '/srv/www.example.com/a#b',
  'git@example.com:a/b.git',
  'pkg@1.2.3 icon@2x.png `me@example.com` é@bücher.de',
  "mailto://'me@example.com",
  'README.md',
  '![a](b) [a]: b',
]

const samples = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 1500 })
const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 14, size: 'max' }).map((all) => all.join(''))
const PUNCTUATION = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~']

for (const [name, render] of Object.entries(RENDERERS)) {
  describe(`Markdown in ${name}`, () => {
    before(function () {
      if (name === 'cmark-gfm') need(this, name)
    })

    const expectLinks = (cases) =>
      shown(
        render,
        cases.map(([text]) => text),
      ).forEach(({ text, links }, at) => {
        const [written, ...urls] = cases[at]
        const targets = urls.map((url) => canonical(targetOf(url)))
        expect(text).to.equal(written)
        expect(
          links.map(({ label }) => label),
          written,
        ).to.deep.equal(urls)
        expect(
          links.map(({ href }) => canonical(href)),
          written,
        ).to.deep.equal(targets)
      })

    it('links a URL, without the punctuation around it', () => {
      expectLinks(URLS.flatMap((url) => SETTINGS.map(([before, after]) => [before + url + after, url])))
      expectLinks([
        ['http://a.example,http://b.example', 'http://a.example', 'http://b.example'],
        ['(http://a.example)(http://b.example)', 'http://a.example', 'http://b.example'],
        ['https://example.com/docsを参照', 'https://example.com/docs'],
      ])
    })

    it('links a URL with any path', () => {
      const paths = samples(joined([..."!#$%&'*+,-./:;=?@^_|~aé1", '&amp;', '&#35;', '%20', '(a)', '[]', 'www.a.com']))
      expectLinks(paths.map((path) => `https://example.com/${path}z`).map((url) => [`See ${url}.`, url]))
    })

    it('links nothing else', () => expectLinks(NOT_URLS.map((text) => [text])))

    it('shows any text as written, and links only to what it shows', () => {
      const words = ['http://', 'https://a.com', 'www.', 'mailto:', 'a.com', 'me@a.com', '//', '&lt;', 'a', '1', '日']
      const texts = samples(joined([...PUNCTUATION, ...words, ...words, ' a', 'a ', '\n', '\n']))
        .map((text) => text.replace(/\s*\n\s*/g, '\n').trim())
        .filter((text) => text !== '')
      shown(render, texts).forEach(({ text, links }, at) => {
        expect(text).to.equal(texts[at])
        for (const { href, label } of links.filter(({ label }) => URL.canParse(targetOf(label))))
          expect(canonical(href), text).to.equal(canonical(targetOf(label)))
      })
    })

    it('keeps indents, and the gaps of an indented line', () => {
      const texts = ['Modes:\n  - fast   *no* checks\n\t1. deep\nEnd', '  one\n  two', 'Run:\n\n    app --all']
      expect(shown(render, texts).map(({ text }) => text.replaceAll('\xa0', '·'))).to.deep.equal([
        'Modes:\n··- fast·· *no* checks\n····1. deep\nEnd',
        '\n··one\n··two',
        'Run:\n····app --all',
      ])
    })
  })
}

const FORMATTERS = {
  mandoc: ['-T', 'ascii', '-O', 'width=60'],
  groff: ['-man', '-T', 'ascii', '-rLL=60n', '-P', '-c', '-W', 'break'],
}

for (const [name, args] of Object.entries(FORMATTERS)) {
  describe(`a man page in ${name}`, () => {
    before(function () {
      need(this, name)
    })

    const page = (description) =>
      man(F.program(F.toggle('everything', { description }), { name: 'app', description: `Top\n\n${description}` }))
    const formatted = (source) => output(name, args, source).replace(/.[\b]/g, '')

    /** The lines of the description, as the program's and as a flag's, without the margin of each. */
    function places(description) {
      const text = formatted(page(description))
      const [, margin, own] = /^DESCRIPTION\n( +)Top\n\n(.*?)\n\nOPTIONS/ms.exec(text)
      const [, flag, flagMargin] = /--everything\n(.*?)\n\n +-h, --help\n( +)/s.exec(text)
      const without = (lines, space) => lines.replace(new RegExp(`^${space}`, 'gm'), '')
      return [without(own, margin), without(flag, flagMargin)]
    }

    it('keeps indents, and the gaps of an indented line', () => {
      const line = fc
        .tuple(fc.constantFrom('', '', ' ', '  ', '      '), fc.constantFrom('a b', '.SH x', "'a", '- \\0', '1.'))
        .map(([indent, text]) => (indent === '' ? text : `${indent}${text}   gap`))
      const paragraph = fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => lines.join('\n'))
      const texts = fc.array(paragraph, { minLength: 1, maxLength: 3 }).map((all) => all.join('\n\n'))
      const property = fc.property(texts, (text) => {
        expect(places(text)).to.deep.equal([text, text])
        if (name === 'mandoc') expect(output(name, ['-T', 'lint'], page(text))).to.equal('')
      })
      fc.assert(property, { seed: 1, numRuns: 30 })
    })

    it('keeps the indent of a line that wraps', () => {
      for (const text of places(`Start\n\t${'word '.repeat(30)}\nEnd`))
        expect(text).to.match(/^Start\n( {4}word.*\n){3,}End$/)
    })

    it('keeps a URL whole', () => {
      const url = 'https://example.com/documentation/getting-started/installation-instructions#debian'
      for (const text of places(`Please read ${url} first`)) expect(text).to.include(url)
    })
  })
}
