cmake_minimum_required(VERSION 3.18)
project(VisionCameraFaceDetector C CXX)

# The library, with its sources and links, from the specs and from "frame-plugin" in package.json.
include(generated/wiring.cmake)
