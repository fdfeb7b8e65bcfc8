package com.facebook.react.uimanager

import android.view.View
import com.facebook.react.bridge.ReactApplicationContext
import com.facebook.react.bridge.ReactContext

interface StateWrapper

class ReactStylesDiffMap

open class LayoutShadowNode

class ThemedReactContext(val reactApplicationContext: ReactApplicationContext) : ReactContext()

abstract class ViewManager<T : View, C> {
  abstract fun getName(): String

  protected abstract fun createViewInstance(reactContext: ThemedReactContext): T

  protected open fun setupViewRecycling() {}

  protected open fun prepareToRecycleView(reactContext: ThemedReactContext, view: T): T? = view

  open fun updateState(view: T, props: ReactStylesDiffMap, stateWrapper: StateWrapper): Any? = null

  open fun onDropViewInstance(view: T) {}
}

abstract class SimpleViewManager<T : View> : ViewManager<T, LayoutShadowNode>()
