import { quoteWord } from '../../unparse/quote'
import { MARK } from '../replies/mark'
import { functionName } from './function-name'

/** Works when evaluated, and as a file on the `fpath`. */
export const zsh = (name: string): string => `#compdef ${quoteWord(name)}
${functionName(name)}() {
  local -a reply values layout shown suffix endings expl seen before=("\${(@)words[1,CURRENT-1]}")
  local name=${quoteWord(name)} line value program current=$PREFIX width=0 result=1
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
  reply=("\${(@f)$("$program" --completion v3 zsh "\${(@)before[2,-1]}" "$current" 2>/dev/null </dev/null)}")
  reply=("\${(@)\${(@M)reply:#${MARK}*}#${MARK}}")
  [[ $reply[1] == (words|files|folders) ]] || { _files; return }
  [[ -z $reply[3] ]] || compset -P "\${(b)reply[3]}" || compset -P "\${(b)\${(q)reply[3]}}"

  # _describe would put the values with a description first, so they are added one by one.
  values=("\${(@)reply[5,-1]}")
  for value in "\${(@)values%%$'\\t'*}"; do (( width = \${(m)#value} > width ? \${(m)#value} : width )); done
  [[ -n \${(M)values:#*$'\\t'?*} ]] && layout=(-l -d shown)
  _description -V values expl value
  for line in "\${(@)values}"; do
    value=\${line%%$'\\t'*} line=\${line#*$'\\t'} suffix=()
    line="\${(mr:width:)value}\${line:+  -- $line}"
    shown=("\${(mr:COLUMNS-1:)line}")
    [[ $value == *[=/:] ]] && suffix=(-S '')
    compadd "$expl[@]" "$layout[@]" "$suffix[@]" -- "$value" && result=0
  done

  # _files would offer all files if none has such an ending. _path_files cuts a pattern at any space.
  endings=("\${(@s:/:)reply[2]}")
  endings=("\${(@)\${(@q)endings}//\\\\ /[[:blank:]]}")
  if [[ $reply[1] == folders ]]; then
    _wanted directories expl directory _path_files -/ && result=0
  elif [[ -n $reply[2] ]]; then
    _wanted files expl file _path_files -/ -g "*(\${(j:|:)endings})(-.)" && result=0
  elif [[ $reply[1] == files ]]; then
    _files && result=0
  fi
  return result
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName(name)} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${functionName(name)} ${quoteWord(name)}
fi
`
