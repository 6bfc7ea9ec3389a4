import { quoteWord } from '../../unparse/quote'
import { functionName } from './function-name'

/** Works when evaluated, and as a file on the `fpath`. */
export const zsh = (name: string): string => `#compdef ${quoteWord(name)}
${functionName(name)}() {
  local -a reply closed open seen before=("\${(@)words[1,CURRENT-1]}")
  local name=${quoteWord(name)} line value program current=$PREFIX result=1
  # Follow aliases, where zsh has not. Only a program of this name is ever run.
  while [[ -o complete_aliases ]] && (( $+aliases[$before[1]] && ! $seen[(Ie)$before[1]] )); do
    seen+=("$before[1]")
    before[1]=(\${(z)aliases[$before[1]]})
  done
  before=("\${(@Q)before}")
  (( $#seen )) || [[ /$before[1] == */"$name" ]] || before[1]=$name
  while (( $#before )) && [[ /$before[1] != */"$name" ]]; do shift before; done
  program=$before[1]
  [[ $program == ('~/'|'$HOME/')* ]] && program=$HOME/\${program#*/}
  program=$(whence -p -- "$program") || program=\${functions[$name]:+$name}
  [[ -n $program && -n $before ]] || { _files; return }

  case $compstate[quote] in
    '') current=\${(Q)PREFIX} ;;
    '"') current=\${(Q)\${:-\\"$PREFIX\\"}} ;;
  esac
  reply=("\${(@f)$("$program" --completion v1 zsh "\${(@)before[2,-1]}" "$current" 2>/dev/null </dev/null)}")
  [[ $reply[1] == (words|files) ]] || { _files; return }
  [[ -z $reply[2] ]] || compset -P "\${(b)reply[2]}" || compset -P "\${(b)\${(q)reply[2]}}"
  for line in "\${(@)reply[3,-1]}"; do
    value=\${line%%$'\\t'*}
    line=\${\${line#*$'\\t'}//\\\\/\\\\\\\\}
    line=\${\${value//\\\\/\\\\\\\\}//:/\\\\:}\${line:+:$line}
    if [[ $value == *[=/:] ]]; then open+=("$line"); else closed+=("$line"); fi
  done
  _describe -t values value closed -- open -S '' && result=0
  [[ $reply[1] == files ]] && _files && result=0
  return result
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName(name)} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${functionName(name)} ${quoteWord(name)}
fi
`
