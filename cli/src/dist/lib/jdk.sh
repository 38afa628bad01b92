# shellcheck shell=bash
# Finds installed Java versions without starting one.

# Sets java_home and java_version to the newest Java from version $1 to $2 that has the program bin/$3.
find_java() {
  local home on_path=''
  java_home='' java_version=0
  if [[ -n ${STORMBRIDGE_JAVA_HOME:-} ]]; then
    consider_java "$STORMBRIDGE_JAVA_HOME" "$@"
  else
    if hash java 2>/dev/null; then on_path=${BASH_CMDS[java]:-$(command -v java)}; fi
    for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /opt/java/* ~/.sdkman/candidates/java/* ~/.jdks/* \
      /Library/Java/JavaVirtualMachines/*/Contents/Home; do
      if [[ $on_path -ef $home/bin/java ]]; then on_path=''; fi
      consider_java "$home" "$@"
    done
    if [[ -n $on_path ]] && home=$(readlink -f "$on_path"); then consider_java "${home%/bin/java}" "$@"; fi
  fi
  [[ -n $java_home ]]
}

consider_java() {
  local line version=0
  [[ -x $1/bin/$4 && -r $1/release ]] || return 0
  while read -r line; do
    if [[ $line == JAVA_VERSION=\"[1-9]* ]]; then
      line=${line#*\"}
      version=${line%%[!0-9]*}
      break
    fi
  done <"$1/release"
  if ((version > java_version && version >= $2 && version <= $3)); then
    java_home=$1 java_version=$version
  fi
}
