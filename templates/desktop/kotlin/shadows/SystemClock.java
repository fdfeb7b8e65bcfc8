package android.os;

import java.util.concurrent.locks.LockSupport;

public final class SystemClock {
  public static long uptimeNanos() { return System.nanoTime(); }
  public static long uptimeMillis() { return uptimeNanos() / 1_000_000; }
  public static long elapsedRealtimeNanos() { return uptimeNanos(); }
  public static long elapsedRealtime() { return uptimeMillis(); }

  public static void sleep(long milliseconds) {
    long end = uptimeNanos() + milliseconds * 1_000_000;
    while (uptimeNanos() < end) LockSupport.parkNanos(end - uptimeNanos());
  }
}
