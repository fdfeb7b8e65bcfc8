# MediaPipe's C++ finds its classes and callbacks by name.
-keep class com.google.mediapipe.** { *; }
-keep class * implements com.google.mediapipe.framework.Packet*Callback { *; }
# It names classes that its AARs leave out.
-dontwarn com.google.mediapipe.**
# Protobuf reads a message's fields by name, and Flogger looks for its own class on the stack.
-keepclassmembers class * extends com.google.protobuf.GeneratedMessageLite { <fields>; }
-keep class com.google.common.flogger.** { *; }
