/**
 * Starts each line of a v3 reply. A script drops every other line, so nothing else that the program prints can become
 * a candidate. No shell or pattern gives its characters a meaning.
 */
export const MARK = 'completion-v3:'

/** The first line is empty, to end any line that the program has left open. */
export const marked = (lines: ReadonlyArray<string>): Array<string> => ['', ...lines.map((line) => MARK + line)]
