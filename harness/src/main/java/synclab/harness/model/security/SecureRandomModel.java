package synclab.harness.model.security;

import synclab.harness.model.util.RandomModel;

/** {@link java.security.SecureRandom}: an unseeded generator, whatever seed it is given. */
public class SecureRandomModel extends RandomModel {
  private static final long serialVersionUID = 1;

  public SecureRandomModel() {}

  public SecureRandomModel(byte[] seed) {}

  public static SecureRandomModel getInstanceStrong() {
    return new SecureRandomModel();
  }

  @Override
  public void setSeed(long seed) {}

  public void setSeed(byte[] seed) {}
}
