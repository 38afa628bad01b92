# The native side of Stormbridge. Maven runs this through native/build, in target/native.
cmake_minimum_required(VERSION 3.18)
project(stormbridge LANGUAGES NONE)

add_subdirectory(vendor)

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
