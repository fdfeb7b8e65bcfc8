package com.facebook.react.bridge;

import android.content.Context;
import android.content.ContextWrapper;

/** The real one is abstract, and its subclasses need a running React Native. This one is only a `Context`. */
public class ReactContext extends ContextWrapper {
  public ReactContext(Context base) {
    super(base);
  }
}
