package android.graphics;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;

/** The affine part of the real one, which is Skia's. */
public class Matrix {
  private final AffineTransform transform = new AffineTransform();

  public Matrix() {}
  public Matrix(Matrix source) { set(source); }

  public boolean isIdentity() { return transform.isIdentity(); }
  public void reset() { transform.setToIdentity(); }
  public void set(Matrix source) { transform.setTransform(source == null ? new AffineTransform() : source.transform); }

  public void setTranslate(float x, float y) { transform.setToTranslation(x, y); }
  public void setScale(float x, float y) { setScale(x, y, 0, 0); }
  public void setScale(float x, float y, float pivotX, float pivotY) { transform.setTransform(scaling(x, y, pivotX, pivotY)); }
  public void setRotate(float degrees) { setRotate(degrees, 0, 0); }
  public void setRotate(float degrees, float pivotX, float pivotY) { transform.setTransform(rotation(degrees, pivotX, pivotY)); }

  public boolean preConcat(Matrix other) { return before(other.transform); }
  public boolean preTranslate(float x, float y) { return before(AffineTransform.getTranslateInstance(x, y)); }
  public boolean preScale(float x, float y) { return preScale(x, y, 0, 0); }
  public boolean preScale(float x, float y, float pivotX, float pivotY) { return before(scaling(x, y, pivotX, pivotY)); }
  public boolean preRotate(float degrees) { return preRotate(degrees, 0, 0); }
  public boolean preRotate(float degrees, float pivotX, float pivotY) { return before(rotation(degrees, pivotX, pivotY)); }

  public boolean postConcat(Matrix other) { return after(other.transform); }
  public boolean postTranslate(float x, float y) { return after(AffineTransform.getTranslateInstance(x, y)); }
  public boolean postScale(float x, float y) { return postScale(x, y, 0, 0); }
  public boolean postScale(float x, float y, float pivotX, float pivotY) { return after(scaling(x, y, pivotX, pivotY)); }
  public boolean postRotate(float degrees) { return postRotate(degrees, 0, 0); }
  public boolean postRotate(float degrees, float pivotX, float pivotY) { return after(rotation(degrees, pivotX, pivotY)); }

  public boolean invert(Matrix inverse) {
    try {
      inverse.transform.setTransform(transform.createInverse());
      return true;
    } catch (NoninvertibleTransformException singular) {
      return false;
    }
  }

  public void mapPoints(float[] points) { mapPoints(points, points); }
  public void mapPoints(float[] target, float[] source) { transform.transform(source, 0, target, 0, source.length / 2); }
  public boolean mapRect(RectF rect) { return mapRect(rect, rect); }

  /** Tells whether the edges stay parallel to the axes. */
  public boolean mapRect(RectF target, RectF source) {
    Rectangle2D given = new Rectangle2D.Float();
    given.setFrameFromDiagonal(source.left, source.top, source.right, source.bottom);
    Rectangle2D bounds = transform.createTransformedShape(given).getBounds2D();
    target.set((float) bounds.getMinX(), (float) bounds.getMinY(), (float) bounds.getMaxX(), (float) bounds.getMaxY());
    return (transform.getType() & (AffineTransform.TYPE_GENERAL_ROTATION | AffineTransform.TYPE_GENERAL_TRANSFORM)) == 0;
  }

  private boolean before(AffineTransform step) {
    transform.concatenate(step);
    return true;
  }

  private boolean after(AffineTransform step) {
    transform.preConcatenate(step);
    return true;
  }

  private static AffineTransform scaling(float x, float y, float pivotX, float pivotY) {
    return new AffineTransform(x, 0, 0, y, pivotX - x * pivotX, pivotY - y * pivotY);
  }

  private static AffineTransform rotation(float degrees, float pivotX, float pivotY) {
    return AffineTransform.getRotateInstance(Math.toRadians(degrees), pivotX, pivotY);
  }
}
