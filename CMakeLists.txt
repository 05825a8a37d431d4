# Builds an addon for each module. scripts/lib/addon.mjs and scripts/windows/addons.mjs run this, pass the WXTS_ settings,
# and write modules.cmake and build_id.cpp into the build folder.
cmake_minimum_required(VERSION 3.18)
project(wxts LANGUAGES CXX)

set(WXTS_NODE_INCLUDE "" CACHE PATH "The folder that holds node_api.h and uv.h")
set(WXTS_ADDON_API_INCLUDE "" CACHE PATH "The folder that holds napi.h")
option(WXTS_SANITIZE "Build with AddressSanitizer" OFF)
option(WXTS_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

# Each sets `port`, the folder of src/native that implements port/, and `wx_flags`, and defines link_addon().
if(WIN32)
  include(scripts/cmake/windows.cmake)
else()
  include(scripts/cmake/linux.cmake)
endif()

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

add_library(build_id OBJECT ${CMAKE_BINARY_DIR}/build_id.cpp)
target_compile_options(build_id PRIVATE -fvisibility=hidden)

# An object library of generated wrappers, or of support code, which exports its names for the modules above it.
function(add_objects target kind)
  add_library(${target} OBJECT ${ARGN})
  target_link_libraries(${target} PRIVATE settings)
  if(kind STREQUAL "wrappers")
    target_compile_options(${target} PRIVATE ${wrapper_flags} -Wno-deprecated-declarations -Wno-unused-parameter)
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
  endif()
  add_objects(${name}_wrappers wrappers ${wrappers})
  add_objects(${name}_support support src/native/addon.cpp ${runtime} ${support})
  link_addon(${name} "${uses}" "${wx_names}" "${package_names}")
endfunction()

include(${CMAKE_BINARY_DIR}/modules.cmake)
