# find_package(texelgl) gives the library texelgl::texelgl, and the programs texelgl::command and
# texelgl::conformance.
if(TARGET texelgl::texelgl)
  return()
endif()

# The real path, since this file may be reached through a link such as /lib.
get_filename_component(_texelgl_prefix "${CMAKE_CURRENT_LIST_FILE}" REALPATH)
get_filename_component(_texelgl_prefix "${_texelgl_prefix}/../../../.." ABSOLUTE)

# texelgl.pc gives the reason for DT_RPATH. The final slash keeps it apart from CMake's own entry,
# which `cmake --install` removes: the program would then run on the system's libGL.
add_library(texelgl::texelgl SHARED IMPORTED)
set_target_properties(texelgl::texelgl PROPERTIES
  IMPORTED_LOCATION "${_texelgl_prefix}/lib/texelgl/libGL.so.1"
  IMPORTED_SONAME libGL.so.1
  INTERFACE_INCLUDE_DIRECTORIES "${_texelgl_prefix}/include/texelgl"
  INTERFACE_LINK_OPTIONS "LINKER:--disable-new-dtags,-rpath,${_texelgl_prefix}/lib/texelgl/")

add_executable(texelgl::command IMPORTED)
set_target_properties(texelgl::command PROPERTIES
  IMPORTED_LOCATION "${_texelgl_prefix}/bin/texelgl")

add_executable(texelgl::conformance IMPORTED)
set_target_properties(texelgl::conformance PROPERTIES
  IMPORTED_LOCATION "${_texelgl_prefix}/bin/texelgl-conformance")

unset(_texelgl_prefix)
