/** How the names of files in the built-in formats end. */
export const ENDINGS = {
  json: ['.json', '.jsonc'],
  toml: ['.toml'],
  yaml: ['.yaml', '.yml'],
  dotenv: ['.env'],
} as const
