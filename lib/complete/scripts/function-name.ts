/** The name of a script's completion function. Users name it to register more commands, so it never changes. */
export const functionName = (name: string): string =>
  `_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}`)}_complete`
