const elvishWord = (word: string): string => `'${word.replaceAll("'", "''")}'`

/** Elvish quotes the candidates itself. */
export const elvish = (name: string): string => `use str
set edit:completion:arg-completer[${elvishWord(name)}] = {|@words|
  # Only a program of this name is ever run.
  var program = ${elvishWord(name)}
  if (str:has-suffix $words[0] /$program) { set program = $words[0] }
  var line = ''
  try { set line = $edit:current-command[..$edit:-dot] } catch { }
  var reply = []
  try {
    set reply = [((external $program) --completion v2 elvish $line $@words 2>/dev/null </dev/null)]
  } catch { }
  if (or (< (count $reply) 3) (not (has-value [words files] $reply[0]))) {
    set reply = [files '' $words[-1]]
  }
  var kind lead start @values = $@reply
  var offer = {|value description|
    var suffix = ' '
    if (!=s $value (str:trim-right $value '=/:')) { set suffix = '' }
    var display = $value
    if (!=s $description '') { set display = $value' ('$description')' }
    edit:complex-candidate $lead$value &display=$display &code-suffix=$suffix
  }
  for value $values { $offer (str:split &max=2 "\\t" $value) }
  if (==s $kind files) {
    try { edit:complete-filename $start | each {|file| $offer $file[stem] '' } } catch { }
  }
}
`
