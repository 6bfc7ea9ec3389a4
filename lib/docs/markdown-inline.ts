// One line of prose as Markdown: URLs link, and the rest is shown as written, with or without a renderer's autolinks.
import { spansOf } from './urls'

const MARKUP = /[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi

// What autolinkers look for: the second slash of a web address, the dot of `www.`, and an `@` within a word.
const LINK_SIGN = /(?<=(?:https?:|ftp:|mailto:|[^:]|^)\/)\/|(?<=www)\.|(?<=\S)@/gi

const escaped = (text: string): string => text.replace(MARKUP, '\\$&').replace(LINK_SIGN, '\\$&')

// A word such as `git@example.com:a/b.git`. No escape stops GitHub from taking it for a mail address, but code does.
const ADDRESS_WORD = /([\w.+@-](?:[\w.+@:/-]*[\w/])?)/
const MAIL_LIKE = /[\w.+-]@[\w.-]*\.[a-z\d]/i

function unlinked(text: string): string {
  let written = ''
  let waiting = ''
  for (const part of text.split(ADDRESS_WORD)) {
    if (MAIL_LIKE.test(part)) {
      written += `${escaped(waiting)}\`${part}\``
      waiting = ''
    } else waiting += part
  }
  return written + escaped(waiting)
}

// Between `<` and `>`, cmark decodes entities, and markdown-it shows percent escapes and Punycode decoded.
const CHANGED_IN_AUTOLINK = /&#?\w+;|%|xn--|[^ -~]/i

function link(text: string, target: string): string {
  if (target === text && !CHANGED_IN_AUTOLINK.test(text)) return `<${text}>`
  return `[${escaped(text)}](<${target.replace(/&(?=#?\w+;)/g, '&amp;')}>)`
}

/** The Markdown for a line that has no space at either end, and no control characters. */
export function inline(line: string): string {
  const parts = spansOf(line).map(({ text, target }) => (target === undefined ? unlinked(text) : link(text, target)))
  // `!` before a link would make it an image.
  const guarded = parts.map((part, at) => (parts[at + 1]?.startsWith('[') ? part.replace(/!$/, '\\!') : part))
  // These would begin a list, a heading's underline or a table's rule.
  return guarded
    .join('')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
}
