// The escape codes that style text in a terminal (SGR), and how a style crosses a line break.

/** Splits a text into plain parts, at even places, and codes, at odd ones. */
// eslint-disable-next-line no-control-regex
export const STYLE_CODE = /(\x1b\[[\d;]*m)/

/** Ends every style. */
export const RESET = '\x1b[0m'

/** The text without its style codes. */
export const unstyled = (text: string): string =>
  text
    .split(STYLE_CODE)
    .filter((_, at) => at % 2 === 0)
    .join('')

// One number, or a colour with its operands: `38;5;N` or `38;2;R;G;B`.
const ATTRIBUTE = /[345]8;(?:5;\d*|2;\d*;\d*;\d*)|\d+|(?<=[[;])(?=[;m])/g

// Each attribute that ends others, and the ones that it ends.
const ENDS: Readonly<Record<string, RegExp>> = {
  22: /^[12]$/,
  23: /^3$/,
  24: /^(?:4|21)$/,
  25: /^[56]$/,
  27: /^7$/,
  28: /^8$/,
  29: /^9$/,
  39: /^[39][0-8]\b/,
  49: /^(?:4|10)[0-8]\b/,
  55: /^53$/,
  59: /^58\b/,
}

// A new colour replaces the last of its kind: text, background or underline.
const COLOR_ENDS = [39, 49, 59]

function withAttribute(open: ReadonlyArray<string>, attribute: string): ReadonlyArray<string> {
  if (Number(attribute) === 0) return []
  const ended = ENDS[attribute]
  if (ended !== undefined) return open.filter((one) => !ended.test(one))
  const replaced = COLOR_ENDS.map((end) => ENDS[end]).find((kind) => kind?.test(attribute))
  return [...open.filter((one) => one !== attribute && !replaced?.test(one)), attribute]
}

/** The attributes that are in force after a code. */
function withCode(open: ReadonlyArray<string>, code: string): ReadonlyArray<string> {
  const attributes = code.replace(/\b0+(?=\d)/g, '').match(ATTRIBUTE) ?? []
  return [...attributes].reduce(withAttribute, open)
}

/** Each code of a text, and its offset in the unstyled text. */
function codesOf(text: string): Array<{ readonly offset: number; readonly code: string }> {
  const codes = []
  let offset = 0
  for (const [at, part] of text.split(STYLE_CODE).entries()) {
    if (at % 2 === 0) offset += part.length
    else codes.push({ offset, code: part })
  }
  return codes
}

/**
 * Puts the codes of `text` back into `lines`, which were cut from its unstyled form. Each line opens the styles that it
 * needs after its indent, and closes them at its end, so none reaches the column beside it.
 */
export function restyled(text: string, lines: ReadonlyArray<string>): Array<string> {
  const plain = unstyled(text)
  const pending = codesOf(text).reverse()
  let open: ReadonlyArray<string> = []
  let position = 0

  /** Moves on to `end`, and gives the text on the way with its codes. */
  const takeUntil = (end: number): string => {
    let taken = ''
    for (let next = pending.at(-1); next !== undefined && next.offset < end; next = pending.at(-1)) {
      taken += plain.slice(position, next.offset) + next.code
      open = withCode(open, next.code)
      position = next.offset
      pending.pop()
    }
    taken += plain.slice(position, end)
    position = end
    return taken
  }

  return lines.map((line) => {
    const body = line.trimStart()
    if (body === '') return line
    const indent = line.slice(0, -body.length)
    const start = plain.indexOf(body, position)
    takeUntil(start + 1)
    const opening = open.length === 0 ? '' : `\x1b[${open.join(';')}m`
    const rest = takeUntil(start + body.length)
    const closing = open.length === 0 ? '' : RESET
    return indent + opening + body.charAt(0) + rest + closing
  })
}
