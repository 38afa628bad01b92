# shellcheck shell=bash
# Finds installed Java versions without starting one.

# Sets java_home and java_version to the newest Java from version $1 to $2 that has the program bin/$3.
find_java() {
  local home on_path=''
  java_home='' java_version=0
  if [[ -n ${STORMBRIDGE_JAVA_HOME:-} ]]; then
    consider_java "$STORMBRIDGE_JAVA_HOME" "$@"
  else
    find_java_on_path
    for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /opt/java/* ~/.sdkman/candidates/java/* ~/.jdks/* \
      {~,}/Library/Java/JavaVirtualMachines/*/Contents/Home \
      {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
      if [[ $on_path -ef $home/bin/java ]]; then on_path=''; fi
      consider_java "$home" "$@"
    done
    if [[ -n $on_path ]] && home=$(real_path "$on_path"); then consider_java "${home%/bin/java}" "$@"; fi
  fi
  [[ -n $java_home ]]
}

# Sets on_path to the first java on the PATH. Asking `command -v` would cost a new process at every start.
find_java_on_path() {
  local folders=${PATH:-}:
  while [[ -n $folders && ! -x $on_path ]]; do
    on_path=${folders%%:*}/java folders=${folders#*:}
  done
  if [[ ! -x $on_path ]]; then on_path=''; fi
}

# Prints the absolute path of the file $1, with every link followed. macOS before 12.3 has no `readlink -f`.
real_path() {
  local path=$1 link
  if [[ $path != /* ]]; then path=$PWD/$path; fi
  while [[ -L $path ]]; do
    link=$(readlink "$path")
    if [[ $link == /* ]]; then path=$link; else path=${path%/*}/$link; fi
  done
  (cd -P "${path%/*}/" && echo "${PWD%/}/${path##*/}")
}

# Takes the Java in the folder $1 if it is the best so far. The other arguments are those of find_java.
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
