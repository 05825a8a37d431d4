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
add_compile_definitions(__WXMSW__ UNICODE _UNICODE WXBUILDING XML_STATIC wxUSE_ZLIB_H_IN_PATH)
# The map keeps this machine's paths out of wx's assertions.
add_compile_options(-O2 -w -pipe -Wa,-mbig-obj -ffile-prefix-map=${WX_SOURCE}/=)

# Each of these clashes with another file of its library, over a static name or a macro.
set(alone
  common/combocmn common/datetimefmt common/gifdecod common/imaggif common/strconv common/time generic/srchctlg html/helpctrl
  html/htmlwin html/htmprint msw/filedlg msw/graphics msw/nonownedwnd msw/taskbarbutton msw/textctrl msw/textentry
  msw/toolbar msw/treectrl xrc/xh_spin)
list(TRANSFORM alone REPLACE "(.+)" "${WX_SOURCE}/src/\\1.cpp")
set_source_files_properties(${alone} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The one change to wx: a dialog may be modal without a loop of its own. See src/native/msw/core/modal.cpp.
file(READ ${WX_SOURCE}/src/msw/dialog.cpp original)
string(REGEX REPLACE "(if \\( !show && m_modalData) \\)" "\\1 && !wxtsEndModalWithoutLoop(*this) )" changed "${original}")
if(changed STREQUAL original)
  message(FATAL_ERROR "wxDialog::Show() in this release of wx is not as wxts expects")
endif()
file(WRITE ${CMAKE_BINARY_DIR}/changed.txt "bool wxtsEndModalWithoutLoop(class wxDialog &);\n#line 1 \"src/msw/dialog.cpp\"\n${changed}")
configure_file(${CMAKE_BINARY_DIR}/changed.txt ${CMAKE_BINARY_DIR}/dialog.cpp COPYONLY)
list(REMOVE_ITEM MSW_SRC src/msw/dialog.cpp)

function(add_wx_library name has_gui)
  set(files ${ARGN})
  list(TRANSFORM files PREPEND ${WX_SOURCE}/)
  add_library(wx_${name} STATIC ${files})
  target_compile_definitions(wx_${name} PRIVATE wxUSE_GUI=${has_gui} wxUSE_BASE=$<STREQUAL:${name},base>)
  set_target_properties(wx_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 40)
endfunction()

add_wx_library(base 0 ${BASE_CMN_SRC} ${BASE_WIN32_SRC} ${BASE_AND_GUI_CMN_SRC} ${BASE_AND_GUI_WIN32_SRC})
add_wx_library(core 1 ${GUI_CMN_SRC} ${BASE_AND_GUI_CMN_SRC} ${BASE_AND_GUI_WIN32_SRC} ${MSW_LOWLEVEL_SRC}
  ${MSW_DESKTOP_LOWLEVEL_SRC} ${MSW_SRC} ${MSW_DESKTOP_SRC})
target_sources(wx_core PRIVATE ${CMAKE_BINARY_DIR}/dialog.cpp)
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
