# shellcheck shell=bash
# Finds installed Java versions without starting one.

# Sets java_home and java_version to the newest Java from version $1 to $2 that has the program bin/$3.
find_java() {
  local home line version
  java_home='' java_version=0
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /opt/java/* ~/.sdkman/candidates/java/* ~/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "$(java_on_path)"; do
    home=${STORMBRIDGE_JAVA_HOME:-$home}
    [[ -x $home/bin/$3 && -r $home/release ]] || continue
    version=0
    while read -r line; do
      if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then version=${BASH_REMATCH[1]}; fi
    done <"$home/release"
    if ((version > java_version && version >= $1 && version <= $2)); then
      java_home=$home java_version=$version
    fi
  done
  [[ -n $java_home ]]
}

java_on_path() {
  local java
  java=$(command -v java) && java=$(readlink -f "$java") && echo "${java%/bin/java}"
}
