#compdef jvmshift
# Completion of jvmshift for zsh. It asks jvmshift itself for the candidates.

_jvmshift() {
  local line result=1
  local -a answer candidates
  answer=("${(@f)$(${(Q)~words[1]} completion --words "${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)}")
  for line in "${(@)answer[2,-1]}"; do
    candidates+=("${${${line%%$'\t'*}//:/\\:}}${${line#*$'\t'}:+:${line#*$'\t'}}")
  done

  # After --flag= only the value is completed.
  compset -P 1 '--[^=]##='
  _describe -t values jvmshift candidates && result=0
  case ${answer[1]:-files} in
    files) _files && result=0 ;;
    folders) _files -/ && result=0 ;;
  esac
  return result
}

# The file is either a function on $fpath, or sourced.
if [[ $funcstack[1] == _jvmshift ]]; then
  _jvmshift "$@"
else
  compdef _jvmshift jvmshift
fi
