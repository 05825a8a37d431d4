# Builds an addon for each module. scripts/lib/addon.mjs runs this, passes the WXTS_ settings, and writes modules.cmake
# and build_id.cpp into the build folder.
cmake_minimum_required(VERSION 3.18)
project(wxts LANGUAGES CXX)
include(CheckCXXSourceCompiles)

set(WXTS_NODE_INCLUDE "" CACHE PATH "The folder that holds node_api.h and uv.h")
set(WXTS_ADDON_API_INCLUDE "" CACHE PATH "The folder that holds napi.h")
set(WXTS_WX_CONFIG wx-config CACHE STRING "The wx-config of the wxWidgets build to use")
set(WXTS_WX_BUILD "" CACHE STRING "What wx-config said of its build, so that a change is noticed")
option(WXTS_SANITIZE "Build with AddressSanitizer" OFF)
option(WXTS_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)
# The folder of src/native that implements port/.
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

add_library(settings INTERFACE)
target_include_directories(settings SYSTEM INTERFACE ${WXTS_NODE_INCLUDE} ${WXTS_ADDON_API_INCLUDE})
target_include_directories(settings INTERFACE src/native)
target_compile_definitions(settings INTERFACE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS)
# Without access control, wrappers reach the protected virtuals that scripts override and call through `super`.
target_compile_options(settings INTERFACE ${wx_flags} -fno-access-control -Wall -Wextra $<$<BOOL:${WXTS_WERROR}>:-Werror>)
if(WXTS_SANITIZE)
  target_compile_options(settings INTERFACE -fsanitize=address -fno-omit-frame-pointer)
  target_link_options(settings INTERFACE -fsanitize=address)
endif()

# A third of the relocations' size, where the loader knows that format.
set(CMAKE_REQUIRED_LINK_OPTIONS -Wl,-z,pack-relative-relocs -Wl,--fatal-warnings)
check_cxx_source_compiles("#include <features.h>\nstatic_assert(__GLIBC_PREREQ(2, 36), \"\");\nint main() {}" WXTS_PACKS_RELOCATIONS)

add_library(build_id OBJECT ${CMAKE_BINARY_DIR}/build_id.cpp)
target_compile_options(build_id PRIVATE -fvisibility=hidden)

# An object library of generated wrappers, or of support code, which exports its names for the modules above it.
function(add_objects target kind)
  add_library(${target} OBJECT ${ARGN})
  target_link_libraries(${target} PRIVATE settings)
  if(kind STREQUAL "wrappers")
    # Reordering puts together the code that runs at start-up, so that the rest need not be paged in.
    target_compile_options(${target} PRIVATE -O1 -freorder-functions -fvisibility=hidden -Wno-deprecated-declarations -Wno-unused-parameter)
    set(headers <prelude.h>)
  else()
    target_compile_options(${target} PRIVATE -O2 -fno-semantic-interposition)
    set(headers <napi.h> <wx/wx.h>)
  endif()
  if(NOT target MATCHES "^core_")
    target_compile_definitions(${target} PRIVATE WXTS_MODULE)
  endif()
  if(target MATCHES "^(core|headers)_")
    target_precompile_headers(${target} PRIVATE ${headers})
  else()
    target_precompile_headers(${target} REUSE_FROM headers_${kind})
  endif()
endfunction()

# All modules but the core share these precompiled headers.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_objects(headers_wrappers wrappers ${CMAKE_BINARY_DIR}/empty.cpp)
add_objects(headers_support support ${CMAKE_BINARY_DIR}/empty.cpp)

function(add_addon name uses wx_names package_names)
  file(GLOB wrappers CONFIGURE_DEPENDS generated/cpp/${name}/*.cpp)
  file(GLOB_RECURSE support CONFIGURE_DEPENDS src/native/${name}/*.cpp src/native/${port}/${name}/*.cpp)
  if(name STREQUAL "core")
    file(GLOB runtime CONFIGURE_DEPENDS src/native/runtime/*.cpp src/native/${port}/*.cpp)
    set(file_name wxts)
  else()
    set(file_name wxts-${name})
  endif()
  add_objects(${name}_wrappers wrappers ${wrappers})
  add_objects(${name}_support support src/native/addon.cpp ${runtime} ${support})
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

include(${CMAKE_BINARY_DIR}/modules.cmake)
