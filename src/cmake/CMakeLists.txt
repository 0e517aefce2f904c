# Defines sabst::sabst for FetchContent, with SOURCE_SUBDIR src/cmake. Only Meson installs sabst.
cmake_minimum_required(VERSION 3.18)
project(sabst C)

# The library is every C file under src/ but those of the tool.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" ../*.c)
list(FILTER sources EXCLUDE REGEX "^\\.\\./replay/|CMakeFiles/")
add_library(sabst ${sources})
add_library(sabst::sabst ALIAS sabst)
target_include_directories(sabst PUBLIC ../../include PRIVATE ..)
set_target_properties(sabst PROPERTIES
  C_STANDARD 11 C_VISIBILITY_PRESET hidden DEFINE_SYMBOL SABST_BUILDING_DLL)

if(UNIX)
  find_package(Threads REQUIRED)
  target_link_libraries(sabst PRIVATE Threads::Threads)
endif()

# With no build type CMake does not optimize, which makes the trees several times slower.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  string(PREPEND CMAKE_C_FLAGS "-O2 ")
endif()
