# Builds wxts.node. scripts/lib/addon.mjs runs this, and passes the WXTS_ settings.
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
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

function(ask_wx_config variable)
  execute_process(COMMAND ${WXTS_WX_CONFIG} ${ARGN} OUTPUT_VARIABLE flags RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "`${WXTS_WX_CONFIG} ${ARGN}` failed. Install wxWidgets 3.2 with its media library, or set WX_CONFIG.")
  endif()
  separate_arguments(flags UNIX_COMMAND "${flags}")
  set(${variable} ${flags} PARENT_SCOPE)
endfunction()
ask_wx_config(wx_flags --cxxflags)
ask_wx_config(wx_libraries --libs media,core,base)
list(TRANSFORM wx_flags REPLACE "^-I" "-isystem")

find_package(PkgConfig REQUIRED)
pkg_check_modules(GTK REQUIRED IMPORTED_TARGET gtk+-3.0 gtk+-unix-print-3.0)
pkg_check_modules(GST REQUIRED IMPORTED_TARGET gstreamer-video-1.0 gstreamer-pbutils-1.0)

add_library(settings INTERFACE)
target_include_directories(settings SYSTEM INTERFACE ${WXTS_NODE_INCLUDE} ${WXTS_ADDON_API_INCLUDE})
target_include_directories(settings INTERFACE src/native)
target_compile_definitions(settings INTERFACE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS)
# Without access control, wrappers reach the protected virtuals that scripts override and call through `super`.
target_compile_options(settings INTERFACE ${wx_flags} -fno-access-control -Wall -Wextra $<$<BOOL:${WXTS_WERROR}>:-Werror>)
target_link_libraries(settings INTERFACE ${wx_libraries})
if(WXTS_SANITIZE)
  target_compile_options(settings INTERFACE -fsanitize=address -fno-omit-frame-pointer)
  target_link_options(settings INTERFACE -fsanitize=address)
endif()

file(GLOB generated_sources CONFIGURE_DEPENDS generated/cpp/*.cpp)
add_library(wrappers OBJECT ${generated_sources})
target_link_libraries(wrappers PRIVATE settings)
# Reordering puts together the code that runs at start-up, so that the rest need not be paged in.
target_compile_options(wrappers PRIVATE -O1 -freorder-functions -Wno-deprecated-declarations -Wno-unused-parameter)
target_precompile_headers(wrappers PRIVATE <prelude.h>)

file(GLOB_RECURSE runtime_sources CONFIGURE_DEPENDS src/native/*.cpp)
add_library(wxts MODULE ${runtime_sources} $<TARGET_OBJECTS:wrappers>)
target_link_libraries(wxts PRIVATE settings PkgConfig::GTK PkgConfig::GST)
target_compile_options(wxts PRIVATE -O2)
target_precompile_headers(wxts PRIVATE <napi.h> <wx/wx.h>)
target_link_options(wxts PRIVATE -Wl,--as-needed -Wl,-Bsymbolic-functions)
# Puts together each template's instances, of which the search for an object's class runs one for every class.
target_link_options(wxts PRIVATE -Wl,--sort-section=name)
# A third of the relocations' size, where the loader knows that format.
set(CMAKE_REQUIRED_LINK_OPTIONS -Wl,-z,pack-relative-relocs -Wl,--fatal-warnings)
check_cxx_source_compiles("#include <features.h>\nstatic_assert(__GLIBC_PREREQ(2, 36), \"\");\nint main() {}" WXTS_PACKS_RELOCATIONS)
if(WXTS_PACKS_RELOCATIONS)
  target_link_options(wxts PRIVATE -Wl,-z,pack-relative-relocs)
endif()
set_target_properties(wxts PROPERTIES PREFIX "" SUFFIX ".node")

# CMake makes a run path of these, so a wxWidgets outside the system's folders is also the one that gets loaded.
set(wx_folders ${wx_libraries})
list(FILTER wx_folders INCLUDE REGEX "^-L")
list(TRANSFORM wx_folders REPLACE "^-L" "")
target_link_directories(wxts PRIVATE ${wx_folders})
