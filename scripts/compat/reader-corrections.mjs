// The config texts that a release got wrong. Any other text that is read differently is a break.

const withoutExplicitPairs = (text) => text.replace(/^( *)(\? \w+\n|- \? \w+\n {2})\1:/gm, '$1k:')

/** Whether an anchor's name stands again inside its own node, where the inner one wins. */
function shadowsAnchor(text) {
  const nested = /^( *)\S.*&(\w)(?:.*\n(?=\1[ -]|#|\n))*?.*&\2[^]*\*\2/m
  return nested.test(text)
}

/** Whether a JSON string runs over the end of its line, as it does after a forgotten quote. */
function spansLines(text) {
  const commentsAndStrings = text.match(/\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"/g) ?? []
  return commentsAndStrings.some((one) => one.startsWith('"') && one.includes('\n'))
}

/** Texts that b4067f7 misread, or read although they are broken. spec/config/readers.spec.ts has the right values. */
const MISREAD = {
  json: spansLines,
  // A zero that ends the file lost its text.
  toml: (text) => /=\s*0$/.test(text),
  yaml: (text) =>
    shadowsAnchor(text) ||
    // A comment between a key and its value let the value run on over the lines of other keys.
    /(?:[:?-]|[&!]\S*)[ \t]*(?: #.*)?\n(?:\s*#.*\n)*?(?: *#\S|\s*\n *#)/.test(text) ||
    // A stray `?` or `:` was taken at any indentation, and what followed a key with no value was dropped.
    /(?:^|[\n[{,]|&\S+ |- )\s*:(?:\s|$|[,[\]{}])|[\]}]\s*:|(?:^[ -]*|[&!]\S* +|: +)\?(?:\s|$)/m.test(
      withoutExplicitPairs(text),
    ) ||
    // So was a last directive, and a second byte order mark was text.
    /\.\.\.\s+%|\ufeff\ufeff/.test(text),
  // A quote that was left open swallowed the next line that opens one.
  dotenv: (text) => /\n.*=\s*["'`]#|\\"\s*\n[^]*=\s*"/.test(text),
}

/** Texts that b4067f7 refused, and that are read on purpose. */
const WRONGLY_REFUSED = {
  json: (text) => text.includes('\u2028'),
  // Tags, anchors on keys, and valid YAML with tabs, a byte order mark, or a comment inside braces.
  yaml: (text, { message }) =>
    (/tag|anchor|plain text/.test(message) && /[!&*]/.test(text)) ||
    (/a tab/.test(message) && /\t/.test(text)) ||
    /^\ufeff|\{[^]*\n#/.test(text),
}

/** By release, and then by format. */
export const READER_CORRECTIONS = {
  b4067f7: { misread: MISREAD, wronglyRefused: WRONGLY_REFUSED },
  d4caa74: { misread: { json: spansLines } },
}
