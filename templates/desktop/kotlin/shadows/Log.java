package android.util;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Logcat is the standard error stream. */
public final class Log {
  private static final int VERBOSE = 2, DEBUG = 3, INFO = 4, WARN = 5, ERROR = 6, ASSERT = 7;

  public static int v(String tag, String message) { return v(tag, message, null); }
  public static int d(String tag, String message) { return d(tag, message, null); }
  public static int i(String tag, String message) { return i(tag, message, null); }
  public static int w(String tag, String message) { return w(tag, message, null); }
  public static int e(String tag, String message) { return e(tag, message, null); }
  public static int wtf(String tag, String message) { return wtf(tag, message, null); }
  public static int w(String tag, Throwable error) { return w(tag, "", error); }
  public static int wtf(String tag, Throwable error) { return wtf(tag, "", error); }
  public static int v(String tag, String message, Throwable error) { return print(VERBOSE, tag, message, error); }
  public static int d(String tag, String message, Throwable error) { return print(DEBUG, tag, message, error); }
  public static int i(String tag, String message, Throwable error) { return print(INFO, tag, message, error); }
  public static int w(String tag, String message, Throwable error) { return print(WARN, tag, message, error); }
  public static int e(String tag, String message, Throwable error) { return print(ERROR, tag, message, error); }
  public static int wtf(String tag, String message, Throwable error) { return print(ASSERT, tag, message, error); }

  public static boolean isLoggable(String tag, int priority) {
    return priority >= INFO;
  }

  public static String getStackTraceString(Throwable error) {
    StringWriter trace = new StringWriter();
    if (error != null) error.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  public static int println(int priority, String tag, String message) {
    // Nitro tells of each library that it loads, which is of interest only if that fails.
    boolean isAboutLoading = tag != null && (tag.endsWith("OnLoad") || tag.equals("NitroModules"));
    if (isAboutLoading && priority < ERROR) return 0;
    String line = "??VDIWEF".charAt(priority) + "/" + tag + ": " + message;
    System.err.println(line);
    return line.length();
  }

  private static int print(int priority, String tag, String message, Throwable error) {
    return println(priority, tag, error == null ? message : message + "\n" + getStackTraceString(error));
  }
}
