# shellcheck shell=bash
# What the scripts in bin/ share: the tools that a build needs, and Maven on the newest JDK.
# They all run on macOS too, so they keep to bash 3.2 and to the options that GNU's and BSD's tools have in common.
# That bash goes on after a subshell that fails, even with set -e, so a subshell's status is always checked.

root=$(cd -P "${BASH_SOURCE[0]%/*}/../.." >/dev/null && pwd)
# shellcheck source=cli/src/dist/lib/jdk.sh
source "$root/cli/src/dist/lib/jdk.sh"
# shellcheck source=bin/lib/tools.sh
source "$root/bin/lib/tools.sh"

# Sets java_home and java_version to the newest JDK. Installs a JDK and Maven if they are missing.
need_build_tools() {
  if ! find_java 17 999 javac; then
    if [[ -n ${STORMBRIDGE_JAVA_HOME:-} ]]; then
      echo "stormbridge: STORMBRIDGE_JAVA_HOME is $STORMBRIDGE_JAVA_HOME, which is no JDK of version 17 or later" >&2
      return 1
    fi
    if ! install_jdk 17 999 || ! find_java 17 999 javac; then
      echo "stormbridge: building needs a JDK of version 17 or later; install one, or set STORMBRIDGE_JAVA_HOME" >&2
      return 1
    fi
  fi
  need mvn:maven
}

# Installs what builds the native parts, if it can. Without these tools a build goes on, and leaves those parts out.
want_native_tools() { want cmake:cmake make:make cc:gcc,libc6-dev; }

# Makes the locale one in which Java can open any file name.
use_utf8() {
  if [[ $OSTYPE == darwin* ]]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi
}

maven() {
  local options=${MAVEN_OPTS:-}
  # Maven's own libraries still use sun.misc.Unsafe.
  if ((java_version >= 24)); then options+=" --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"; fi
  (cd "$root" && JAVA_HOME=$java_home MAVEN_OPTS=$options mvn --batch-mode --no-transfer-progress "$@") || return
}

distribution_is_current() {
  local stamp=$root/target/built
  [[ -e $stamp && -x $root/target/stormbridge/bin/stormbridge ]] &&
    [[ -z $(find "$root"/{pom.xml,CMakeLists.txt,native,vendor} "$root"/*/{pom.xml,src} \
      -path "$root/*/src/test" -prune -o -newer "$stamp" -print -quit 2>/dev/null) ]]
}

# Builds target/stormbridge unless it is newer than every source file.
build_distribution() {
  if distribution_is_current; then return; fi
  mkdir -p "$root/target"
  (
    if have flock; then flock 9; fi
    if distribution_is_current; then exit; fi
    need_build_tools || exit 1
    want_native_tools
    echo "stormbridge: building with JDK $java_version; this happens once" >&2
    touch "$root/target/building"
    if ! maven package -Dmaven.test.skip=true --projects cli --also-make </dev/null >"$root/target/build.log" 2>&1 9>&-; then
      grep -m 20 ERROR "$root/target/build.log" >&2 || true
      echo "stormbridge: the build failed; see $root/target/build.log" >&2
      exit 1
    fi
    mv "$root/target/building" "$root/target/built"
  ) 9>"$root/target/build.lock" || exit 1
}
