package androidx.camera.core;

/** Android's lint asks for an opt-in to this, and the compiler does not. */
public @interface ExperimentalGetImage {}
