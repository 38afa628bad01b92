# repasm.so, with the files that go beside it into the distribution's lib/php. It is built for the PHP whose php-config
# is named by -DPHP_CONFIG, or else by the environment variable PHP_CONFIG, or else comes first on the PATH.
set(output "${CMAKE_BINARY_DIR}/php")

macro(leave_out_extension reason)
  report_missing("the PHP extension is not built: ${reason}")
  file(REMOVE_RECURSE "${output}")
  return()
endmacro()

set(php_config_name ${PHP_CONFIG} $ENV{PHP_CONFIG} php-config)
list(GET php_config_name 0 php_config_name)
# find_program would remember its answer, and then build for the same PHP for ever.
find_program(found_php_config "${php_config_name}")
find_program(found_javac javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin)
set(php_config "${found_php_config}")
set(javac "${found_javac}")
unset(found_php_config CACHE)
unset(found_javac CACHE)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT php_config OR NOT javac)
  leave_out_extension("it needs Linux, a JDK and PHP's headers (Debian's php-dev)")
endif()

execute_process(COMMAND "${php_config}" --vernum OUTPUT_VARIABLE php_version OUTPUT_STRIP_TRAILING_WHITESPACE)
if(php_version LESS 80100)
  leave_out_extension("it needs PHP 8.1 or later; the Composer package stormbridge/repasm serves older versions")
endif()
execute_process(COMMAND "${php_config}" --include-dir OUTPUT_VARIABLE php OUTPUT_STRIP_TRAILING_WHITESPACE)
if(NOT EXISTS "${php}/main/php_config.h")
  leave_out_extension("${php_config} names ${php}, which lacks PHP's headers")
endif()
file(STRINGS "${php}/main/php_config.h" thread_safe REGEX "^#define ZTS( |$)")
if(thread_safe)
  leave_out_extension("this PHP is thread-safe (ZTS); use one that is not, or the Composer package stormbridge/repasm")
endif()

# The first version in the parent pom is the project's own.
file(STRINGS "${PROJECT_SOURCE_DIR}/pom.xml" version REGEX "<version>" LIMIT_COUNT 1)
string(REGEX REPLACE ".*<version>(.*)</version>.*" "\\1" version "${version}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/pom.xml")

get_filename_component(jdk "${javac}" REALPATH)
get_filename_component(jdk "${jdk}/../.." ABSOLUTE)

add_library(repasm MODULE
  src/answer.c src/crash.c src/data.c src/failure.c src/functions.c src/jvm.c src/launch.c src/locate.c src/module.c
  src/objects.c src/preflight.c src/reply.c src/request.c src/settings.c src/trim.c)
target_include_directories(repasm SYSTEM PRIVATE
  "${php}" "${php}/main" "${php}/Zend" "${php}/TSRM" "${jdk}/include" "${jdk}/include/linux")
# Nothing reads BUILT_FOR_PHP. It makes everything compile again when another PHP replaces the headers in place.
target_compile_definitions(repasm PRIVATE _GNU_SOURCE "STORMBRIDGE_VERSION=\"${version}\"" BUILT_FOR_PHP=${php_version})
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
execute_process(COMMAND "${php_config}" --phpapi
  OUTPUT_VARIABLE php_api OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE status ERROR_QUIET)
if(EXISTS /etc/debian_version AND status EQUAL 0)
  math(EXPR major "${php_version} / 10000")
  math(EXPR minor "${php_version} / 100 % 100")
  file(APPEND "${debian_properties}"
    "debian.php.skip=false\ndebian.php.api=${php_api}\ndebian.php.version=${major}.${minor}\n")
endif()
