# ML Kit creates its registrars by name. Without their constructors, getClient() throws in a release build.
-keep class * implements com.google.firebase.components.ComponentRegistrar { <init>(); }
