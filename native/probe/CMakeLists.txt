if(NOT EXISTS "${CMAKE_BINARY_DIR}/include/StormLib.h")
  file(REMOVE "${CMAKE_BINARY_DIR}/layout-probe")
  return()
endif()

add_executable(layout-probe layout_probe.c)
target_include_directories(layout-probe SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/include")
set_target_properties(layout-probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
