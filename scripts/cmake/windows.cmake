# The objects of the addons for Windows, cross-compiled. scripts/windows/link.mjs links them.
enable_language(RC)

set(WXTS_WX_PREFIX "" CACHE PATH "Where scripts/windows/wxmsw.mjs has put wxMSW")
set(WXTS_WX_SOURCE "" CACHE PATH "wx's source tree, which has its headers")

set(port msw)
set(wx_flags -isystem${WXTS_WX_PREFIX}/include -isystem${WXTS_WX_SOURCE}/include -D__WXMSW__ -DUNICODE -D_UNICODE
  -D_WIN32_WINNT=0x0A00 -DBUILDING_NODE_EXTENSION -DUSING_UV_SHARED -pipe -Wa,-mbig-obj
  # These keep this machine's paths out of the messages of assertions.
  -fmacro-prefix-map=${WXTS_WX_SOURCE}/= -fmacro-prefix-map=${CMAKE_SOURCE_DIR}/=)
set(wrapper_flags -O1)

add_library(resources OBJECT src/native/msw/wxts.rc)
target_include_directories(resources PRIVATE ${WXTS_WX_SOURCE}/include src/native/msw)
add_library(node_exe OBJECT src/native/msw/each_addon/node_exe.cpp)

function(link_addon name uses wx_names package_names)
  set(objects ${name}_support ${name}_wrappers build_id node_exe)
  if(name STREQUAL "core")
    list(APPEND objects resources)
  endif()
  add_custom_target(${name})
  add_dependencies(${name} ${objects})
  list(TRANSFORM objects REPLACE "(.+)" "$<JOIN:$<TARGET_OBJECTS:\\1>,\n>")
  list(JOIN objects "\n" lines)
  file(GENERATE OUTPUT ${name}.objects CONTENT "${lines}")
endfunction()
