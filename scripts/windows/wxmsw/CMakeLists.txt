# Static libraries of wxMSW. wx's own build compiles its files one by one, which takes several times as long as these
# batches do. The lists of files and the options are still wx's.
cmake_minimum_required(VERSION 3.18)
project(wxmsw LANGUAGES C CXX)

set(WX_SOURCE "" CACHE PATH "wx's source tree")
include(${WX_SOURCE}/build/cmake/files.cmake)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_INSTALL_PREFIX}/lib)

# What wx has on Linux and leaves out here by default, and Direct2D, which it turns on only for Microsoft's compiler.
file(READ ${WX_SOURCE}/include/wx/msw/setup.h setup)
foreach(option IFF POSTSCRIPT GRAPHICS_DIRECT2D)
  string(REGEX REPLACE "(#define wxUSE_${option}) +0" "\\1 1" setup "${setup}")
endforeach()
file(WRITE ${CMAKE_BINARY_DIR}/setup.h "${setup}")
configure_file(${CMAKE_BINARY_DIR}/setup.h ${CMAKE_INSTALL_PREFIX}/include/wx/setup.h COPYONLY)

include_directories(${CMAKE_INSTALL_PREFIX}/include ${WX_SOURCE}/include ${WX_SOURCE}/3rdparty/pcre/src/wx)
add_compile_definitions(__WXMSW__ UNICODE _UNICODE WXBUILDING XML_STATIC)
# The map keeps this machine's paths out of wx's assertions.
add_compile_options(-O1 -w -pipe -Wa,-mbig-obj -ffile-prefix-map=${WX_SOURCE}/=)

# Each of these clashes with another file of its library, over a static name or a macro.
set(alone
  common/datetimefmt common/gifdecod common/imaggif common/strconv common/time generic/srchctlg msw/filedlg msw/toolbar
  msw/treectrl)
list(TRANSFORM alone REPLACE "(.+)" "${WX_SOURCE}/src/\\1.cpp")
set_source_files_properties(${alone} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

function(add_wx_library name has_gui)
  set(files ${ARGN})
  list(TRANSFORM files PREPEND ${WX_SOURCE}/)
  add_library(wx_${name} STATIC ${files})
  target_compile_definitions(wx_${name} PRIVATE wxUSE_GUI=${has_gui} wxUSE_BASE=$<STREQUAL:${name},base>)
  target_precompile_headers(wx_${name} PRIVATE <wx/wxprec.h>)
  set_target_properties(wx_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 40)
endfunction()

add_wx_library(base 0 ${BASE_CMN_SRC} ${BASE_WIN32_SRC} ${BASE_AND_GUI_CMN_SRC} ${BASE_AND_GUI_WIN32_SRC})
add_wx_library(core 1 ${GUI_CMN_SRC} ${BASE_AND_GUI_CMN_SRC} ${BASE_AND_GUI_WIN32_SRC} ${MSW_LOWLEVEL_SRC}
  ${MSW_DESKTOP_LOWLEVEL_SRC} ${MSW_SRC} ${MSW_DESKTOP_SRC})
add_wx_library(xml 0 ${XML_SRC})
add_wx_library(html 1 ${HTML_CMN_SRC} ${HTML_MSW_SRC})
add_wx_library(xrc 1 ${XRC_SRC})
add_wx_library(media 1 ${MEDIA_CMN_SRC} ${MEDIA_MSW_SRC} ${MEDIA_MSW_DESKTOP_SRC})
# Its backends declare the same interfaces, each for itself.
set_target_properties(wx_media PROPERTIES UNITY_BUILD OFF)

file(STRINGS ${WX_SOURCE}/build/cmake/lib/regex.cmake pcre REGEX "^ *3rdparty/pcre/.*\\.c$")
list(TRANSFORM pcre REPLACE "^ +" "${WX_SOURCE}/")
add_library(wx_regex STATIC ${pcre})
target_compile_definitions(wx_regex PRIVATE __WX__ HAVE_CONFIG_H)
