package frameplugin;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;

/** A process can have one JVM only, so each addon keeps its classes, Nitro's among them, in a loader of its own. */
public final class PackageLoader extends URLClassLoader {
  private final String addon;
  private final String library;

  public PackageLoader(String addon, String library) {
    super(new URL[0], getPlatformClassLoader());
    this.addon = addon;
    this.library = library;
    Thread.currentThread().setContextClassLoader(this);
  }

  public void add(String jarOrFolder) throws MalformedURLException {
    addURL(new File(jarOrFolder).toURI().toURL());
  }

  /** As JNI's `FindClass`. */
  public Class<?> find(String jniName) throws ClassNotFoundException {
    return Class.forName(jniName.replace('/', '.'), true, this);
  }

  @Override
  protected String findLibrary(String name) {
    return name.equals(library) || name.equals("NitroModules") ? addon : null;
  }
}
