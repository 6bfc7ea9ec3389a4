// The kinds of question. All text in them is safe to print.

export interface Topic {
  /** What is asked for, such as `--port`. */
  readonly name: string
  readonly description?: string | undefined
  readonly notes: ReadonlyArray<string>
}

export interface Option<A> {
  readonly value: A
  readonly label: string
  readonly hint?: string | undefined
}

export interface LineQuestion extends Topic {
  readonly secret: boolean
  /** Why an answer will not do, if it will not. */
  readonly check: (text: string) => string | undefined
}

/** Puts questions to the user. Each rejects with `Cancelled` if the user leaves, or with `Unreadable`. */
export interface Asker {
  readonly line: (question: LineQuestion) => Promise<string>
  readonly pick: <A>(topic: Topic, options: ReadonlyArray<Option<A>>) => Promise<A>
  readonly confirm: (topic: Topic) => Promise<boolean>
}

/** The user left a question unanswered. */
export class Cancelled extends Error {}

/** The terminal failed during a question. */
export class Unreadable extends Error {}
