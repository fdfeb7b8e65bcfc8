package dalvik.annotation.optimization

annotation class FastNative
