# Completion for estiva-cli. Commands, options and their choices are read from the program's own help.
_estiva_cli_help() {
    LC_ALL=C.UTF-8 LANGUAGE=en "$@" --help 2>/dev/null
}

_estiva_cli() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 words value
    local -a command=("${COMP_WORDS[1]}")
    [[ ${command[0]} == bench ]] && command+=("${COMP_WORDS[2]}")

    if ((COMP_CWORD == 1)); then
        words="--help --version $(_estiva_cli_help "$program" | sed -nE '/^Commands:/,/^$/s/^  ([a-z]+).*/\1/p' | uniq)"
    elif ((COMP_CWORD == ${#command[@]})); then
        words=$(_estiva_cli_help "$program" bench | sed -nE 's/^  bench ([a-z]+).*/\1/p')
    elif [[ $current == -* ]]; then
        words="--help $(_estiva_cli_help "$program" "${command[@]}" | sed -nE 's/^  (--[a-z-]+).*/\1/p')"
    elif [[ $previous == --bin ]]; then
        words=$(_estiva_cli_help "$program" pack | tr -d '\n' | sed -nE 's/.*A +preset +\(([^)]*)\).*/\1/p' | tr , ' ')
    elif [[ $previous =~ ^--[a-z-]+$ ]]; then
        value=$(_estiva_cli_help "$program" "${command[@]}" | sed -nE "s/^  $previous ([^ ]+).*/\1/p")
        [[ $value =~ ^[a-z0-9|]+$ ]] && words=${value//|/ }
    fi
    # With no words of its own, the shell offers file names.
    mapfile -t COMPREPLY < <(compgen -W "${words-}" -- "$current")
}

complete -o default -F _estiva_cli estiva-cli
