// What a bare `--completion` prints.
import { escape } from '../base/display'
import { SHELLS, type Shell } from '../base/shells'
import { powershellString, quoteWord } from '../unparse/quote'
import { elvishWord } from './scripts/elvish'
import { fishWord } from './scripts/fish'

/** For each shell: where its lines go, and those lines. */
function stepsFor(name: string): Readonly<Record<Shell, ReadonlyArray<string>>> {
  const isPlain = /^[a-z][\w.-]*$/i.test(name)
  const call = (quoted: string): string => `${isPlain ? name : quoted} --completion`
  const file = isPlain ? `${name}.nu` : JSON.stringify(`${name}.nu`)
  return {
    bash: ['# bash: add this to ~/.bashrc', `eval "$(${call(quoteWord(name))} bash)"`],
    zsh: ['# zsh: add this to ~/.zshrc, after any compinit', `eval "$(${call(quoteWord(name))} zsh)"`],
    fish: ['# fish: add this to ~/.config/fish/config.fish', `${call(fishWord(name))} fish | source`],
    elvish: ['# Elvish: add this to ~/.config/elvish/rc.elv', `eval (${call(elvishWord(name))} elvish | slurp)`],
    nushell: [
      '# Nushell: run this once',
      'mkdir $nu.user-autoload-dirs.0',
      `${call(`^${JSON.stringify(name)}`)} nushell | save -f ($nu.user-autoload-dirs.0 | path join ${file})`,
    ],
    powershell: [
      '# PowerShell: add this to the file that $PROFILE names',
      `${call(`& ${powershellString(name)}`)} powershell | Out-String | Invoke-Expression`,
    ],
  }
}

/** How to set up completion in each shell, for the program of this name. */
export function setupText(name: string): string {
  const steps = stepsFor(escape(name))
  return SHELLS.map((shell) => `${steps[shell].join('\n')}\n`).join('\n')
}
