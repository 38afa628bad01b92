# shellcheck shell=bash
# What the scripts in bin/ share: the tools that a build needs, and Maven on the newest JDK.

root=${BASH_SOURCE[0]%/bin/lib/*}
# shellcheck source=cli/src/dist/lib/jdk.sh
source "$root/cli/src/dist/lib/jdk.sh"

# Installs Debian packages, or says which ones are missing.
install_packages() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  if ((EUID != 0)); then as_root=(sudo "${as_root[@]}"); fi
  if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]}" >/dev/null; then
    echo "stormbridge: please install $*" >&2
    return 1
  fi
  echo "stormbridge: installing $*" >&2
  { "${as_root[@]}" apt-get -qq update || true; } >&2
  "${as_root[@]}" apt-get -qq install --yes --no-install-recommends "$@" </dev/null >/dev/null
}

# Takes PROGRAM:PACKAGE pairs, and installs the packages of the programs that are missing.
need() {
  local pair missing=()
  for pair in "$@"; do
    command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
  done
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}

need_build_tools() {
  find_java 17 999 javac || { install_packages default-jdk-headless && find_java 17 999 javac; } || {
    echo "stormbridge: building needs a JDK of version 17 or later" >&2
    return 1
  }
  need mvn:maven
}

maven() {
  local options=${MAVEN_OPTS:-}
  # Maven's own libraries still use sun.misc.Unsafe.
  if ((java_version >= 24)); then options+=" --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"; fi
  (cd "$root" && JAVA_HOME=$java_home MAVEN_OPTS=$options mvn --batch-mode --no-transfer-progress "$@")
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
    if command -v flock >/dev/null; then flock 9; fi
    if distribution_is_current; then exit; fi
    need_build_tools || exit 1
    # Without these the build goes on, and leaves the native libraries out.
    need cmake:cmake make:make cc:gcc || true
    echo "stormbridge: building with JDK $java_version; this happens once" >&2
    touch "$root/target/building"
    if ! maven package -Dmaven.test.skip=true --projects cli --also-make </dev/null >"$root/target/build.log" 2>&1 9>&-; then
      grep -m 20 ERROR "$root/target/build.log" >&2 || true
      echo "stormbridge: the build failed; see $root/target/build.log" >&2
      exit 1
    fi
    mv "$root/target/building" "$root/target/built"
  ) 9>"$root/target/build.lock"
}
