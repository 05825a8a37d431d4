# The addons for Linux, on the system's wxGTK.
include(CheckCXXSourceCompiles)

set(WXTS_WX_CONFIG wx-config CACHE STRING "The wx-config of the wxWidgets build to use")
set(WXTS_WX_BUILD "" CACHE STRING "What wx-config said of its build, so that a change is noticed")

set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)
set(port gtk)

function(ask_wx_config variable)
  execute_process(COMMAND ${WXTS_WX_CONFIG} ${ARGN} OUTPUT_VARIABLE flags RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "`${WXTS_WX_CONFIG} ${ARGN}` failed. Install wxWidgets 3.2, or set WX_CONFIG.")
  endif()
  separate_arguments(flags UNIX_COMMAND "${flags}")
  set(${variable} ${flags} PARENT_SCOPE)
endfunction()
ask_wx_config(wx_flags --cxxflags)
list(TRANSFORM wx_flags REPLACE "^-I" "-isystem")

find_package(PkgConfig REQUIRED)

# Reordering puts together the code that runs at start-up, so that the rest need not be paged in.
set(wrapper_flags -O1 -freorder-functions -fvisibility=hidden)

# A third of the relocations' size, where the loader knows that format.
set(CMAKE_REQUIRED_LINK_OPTIONS -Wl,-z,pack-relative-relocs -Wl,--fatal-warnings)
check_cxx_source_compiles("#include <features.h>\nstatic_assert(__GLIBC_PREREQ(2, 36), \"\");\nint main() {}" WXTS_PACKS_RELOCATIONS)

function(link_addon name uses wx_names package_names)
  if(name STREQUAL "core")
    set(file_name wxts)
  else()
    set(file_name wxts-${name})
  endif()
  add_library(${name} SHARED $<TARGET_OBJECTS:${name}_support> $<TARGET_OBJECTS:${name}_wrappers> $<TARGET_OBJECTS:build_id>)
  set_target_properties(${name} PROPERTIES OUTPUT_NAME ${file_name} PREFIX "" SUFFIX ".node")
  # The core's addon comes before wx's libraries, since it stands in for some of their functions.
  target_link_libraries(${name} PRIVATE settings ${uses})

  if(wx_names)
    ask_wx_config(wx_libraries --libs ${wx_names})
    target_link_libraries(${name} PUBLIC ${wx_libraries})
    # CMake makes a run path of these, so a wxWidgets outside the system's folders is also the one that gets loaded.
    list(FILTER wx_libraries INCLUDE REGEX "^-L")
    list(TRANSFORM wx_libraries REPLACE "^-L" "")
    target_link_directories(${name} PUBLIC ${wx_libraries})
  endif()
  if(package_names)
    pkg_check_modules(${name}_packages REQUIRED IMPORTED_TARGET ${package_names})
    target_link_libraries(${name} PUBLIC PkgConfig::${name}_packages)
  endif()
  foreach(module ${name} ${uses})
    target_include_directories(${name}_support SYSTEM PRIVATE ${${module}_packages_INCLUDE_DIRS})
  endforeach()

  # Binding its own names at link time spares every call a few loads.
  target_link_options(${name} PRIVATE -Wl,--as-needed -Wl,-Bsymbolic)
  # Node would unload an addon that only a worker has loaded, and wx's libraries cannot be unloaded.
  target_link_options(${name} PRIVATE -Wl,-z,nodelete)
  # Puts together each template's instances, of which the search for an object's class runs one for every class.
  target_link_options(${name} PRIVATE -Wl,--sort-section=name)
  if(WXTS_PACKS_RELOCATIONS)
    target_link_options(${name} PRIVATE -Wl,-z,pack-relative-relocs)
  endif()
endfunction()
