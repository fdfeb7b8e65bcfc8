cmake_minimum_required(VERSION 3.18)
project(VisionCameraFaceDetector CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

file(GLOB_RECURSE PLUGIN_SOURCES CONFIGURE_DEPENDS src/main/cpp/*.cpp ../cpp/*.cpp)
add_library(VisionCameraFaceDetector SHARED ${PLUGIN_SOURCES})
target_include_directories(VisionCameraFaceDetector PRIVATE src/main/cpp ../cpp ../cpp/generated)

# Adds nitrogen's sources, and links React Native, fbjni and Nitro.
include("${CMAKE_CURRENT_SOURCE_DIR}/../nitrogen/generated/android/VisionCameraFaceDetector+autolinking.cmake")

find_package(react-native-vision-camera REQUIRED)

target_link_libraries(
  VisionCameraFaceDetector
  android
  log
  react-native-vision-camera::VisionCamera
)
