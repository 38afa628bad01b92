# repasm.so, with the files that go beside it into the distribution's lib/php. -DPHP_CONFIG=PATH builds for another PHP.
set(output "${CMAKE_BINARY_DIR}/php")

find_program(PHP_CONFIG php-config)
find_program(JAVAC javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT EXISTS "${PHP_CONFIG}" OR NOT EXISTS "${JAVAC}")
  report_missing("the PHP extension is not built: it needs Linux, a JDK and PHP's headers (Debian's php-dev)")
  unset(PHP_CONFIG CACHE)
  unset(JAVAC CACHE)
  file(REMOVE_RECURSE "${output}")
  return()
endif()

execute_process(COMMAND "${PHP_CONFIG}" --vernum OUTPUT_VARIABLE php_version OUTPUT_STRIP_TRAILING_WHITESPACE)
if(php_version LESS 80200)
  report_missing("the PHP extension is not built: it needs PHP 8.2 or later")
  file(REMOVE_RECURSE "${output}")
  return()
endif()
execute_process(COMMAND "${PHP_CONFIG}" --include-dir OUTPUT_VARIABLE php OUTPUT_STRIP_TRAILING_WHITESPACE)
get_filename_component(jdk "${JAVAC}" REALPATH)
get_filename_component(jdk "${jdk}/../.." ABSOLUTE)

add_library(repasm MODULE
  src/functions.c src/jvm.c src/launch.c src/locate.c src/module.c src/objects.c src/reply.c src/request.c
  src/settings.c src/trim.c)
target_include_directories(repasm SYSTEM PRIVATE
  "${php}" "${php}/main" "${php}/Zend" "${php}/TSRM" "${jdk}/include" "${jdk}/include/linux")
target_compile_definitions(repasm PRIVATE _GNU_SOURCE)
# PHP's macros declare parameters that most of their users ignore, and its headers break the aliasing rules.
target_compile_options(repasm PRIVATE -Wno-unused-parameter -fno-strict-aliasing)
target_link_libraries(repasm PRIVATE ${CMAKE_DL_LIBS} pthread)
# The JVM outlives PHP's shutdown and holds hooks into this library, so it is never unloaded.
target_link_options(repasm PRIVATE LINKER:-z,nodelete)
set_target_properties(repasm PROPERTIES PREFIX "" C_VISIBILITY_PRESET hidden LIBRARY_OUTPUT_DIRECTORY "${output}")

file(MAKE_DIRECTORY "${output}")
foreach(file dist/install dist/jvm.options dist/prepare-jvm src/repasm.stub.php)
  configure_file(${file} "${output}/" COPYONLY)
endforeach()
configure_file("${PROJECT_SOURCE_DIR}/examples/sample.rep" "${output}/rehearsal.rep" COPYONLY)

# Only Debian's own PHP can have a package, and only its php-config knows --phpapi.
execute_process(COMMAND "${PHP_CONFIG}" --phpapi
  OUTPUT_VARIABLE php_api OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE status ERROR_QUIET)
if(EXISTS /etc/debian_version AND status EQUAL 0)
  math(EXPR major "${php_version} / 10000")
  math(EXPR minor "${php_version} / 100 % 100")
  file(APPEND "${debian_properties}"
    "debian.php.skip=false\ndebian.php.api=${php_api}\ndebian.php.version=${major}.${minor}\n")
endif()
