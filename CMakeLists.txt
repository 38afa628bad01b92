# The native side of Stormbridge. Maven runs this through native/build, in target/native.
cmake_minimum_required(VERSION 3.18)
project(stormbridge LANGUAGES NONE)

add_subdirectory(vendor)

# What the Debian packages must know of this system. cli/pom.xml reads the file, and native/php adds to it.
set(debian_properties "${CMAKE_BINARY_DIR}/debian.properties")
file(WRITE "${debian_properties}" "")
if(EXISTS /etc/debian_version)
  execute_process(COMMAND dpkg --print-architecture OUTPUT_VARIABLE architecture OUTPUT_STRIP_TRAILING_WHITESPACE)
  execute_process(COMMAND getconf GNU_LIBC_VERSION OUTPUT_VARIABLE libc)
  string(REGEX MATCH "[0-9.]+" libc "${libc}")
  file(APPEND "${debian_properties}" "debian.skip=false\ndebian.architecture=${architecture}\ndebian.libc=${libc}\n")
endif()

# Staging the libraries needs no compiler, so the jar gets them on a machine that has none.
include(CheckLanguage)
check_language(C)
if(NOT CMAKE_C_COMPILER)
  report_missing("no C compiler was found, so the programs in native/ are not built")
  unset(CMAKE_C_COMPILER CACHE)
  return()
endif()

enable_language(C)
set(CMAKE_C_STANDARD 11)
add_compile_options(-Wall -Wextra -Werror)
# Macros in PHP's headers record the path of their source, which must not depend on where the checkout lies.
add_compile_options("-ffile-prefix-map=${PROJECT_SOURCE_DIR}=.")

add_subdirectory(native/probe)
add_subdirectory(native/php)
