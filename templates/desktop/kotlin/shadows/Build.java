package android.os;

/** The real one reads a phone's system properties. */
public class Build {
  public static final String BRAND = "unknown", DEVICE = "unknown", FINGERPRINT = "unknown", HARDWARE = "unknown";
  public static final String MANUFACTURER = "unknown", MODEL = "desktop", PRODUCT = "unknown";
  public static final String[] SUPPORTED_ABIS = {};

  public static class VERSION {
    public static final int SDK_INT = 36;
    public static final String RELEASE = "16";
  }
}
