package androidx.annotation

annotation class CallSuper

annotation class Keep

annotation class RequiresApi(val value: Int = 1, val api: Int = 1)
