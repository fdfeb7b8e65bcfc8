package com.facebook.react.bridge

import android.content.Context

interface NativeModule

abstract class ReactContext : Context()

abstract class ReactApplicationContext : ReactContext()
