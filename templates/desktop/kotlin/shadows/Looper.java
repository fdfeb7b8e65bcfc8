package android.os;

import java.util.concurrent.ScheduledThreadPoolExecutor;

/** Only the main looper, whose thread is not that of JS, as on a phone. */
public final class Looper {
  private static final Looper MAIN = new Looper();

  private volatile Thread thread;
  final ScheduledThreadPoolExecutor queue = new ScheduledThreadPoolExecutor(1, work -> thread = new Thread(work, "main"));

  private Looper() {
    queue.prestartCoreThread();
  }

  public static Looper getMainLooper() { return MAIN; }
  public static Looper myLooper() { return MAIN.isCurrentThread() ? MAIN : null; }
  public Thread getThread() { return thread; }
  public boolean isCurrentThread() { return Thread.currentThread() == thread; }
}
