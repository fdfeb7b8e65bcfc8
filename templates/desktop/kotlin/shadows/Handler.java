package android.os;

import java.util.concurrent.TimeUnit;

public class Handler {
  private final Looper looper;

  public Handler(Looper looper) {
    this.looper = looper;
  }

  public final Looper getLooper() { return looper; }
  public final boolean post(Runnable work) { return postDelayed(work, 0); }

  public final boolean postDelayed(Runnable work, long milliseconds) {
    looper.queue.schedule(() -> runAndReport(work), milliseconds, TimeUnit.MILLISECONDS);
    return true;
  }

  /** The executor would keep an exception to itself. */
  private static void runAndReport(Runnable work) {
    try {
      work.run();
    } catch (Throwable error) {
      error.printStackTrace();
    }
  }
}
