package com.facebook.react.bridge;

import android.content.Context;

/** As `ReactContext`. */
public class ReactApplicationContext extends ReactContext {
  public ReactApplicationContext(Context context) {
    super(context.getApplicationContext());
  }
}
