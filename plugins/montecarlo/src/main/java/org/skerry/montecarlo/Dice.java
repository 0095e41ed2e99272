package org.skerry.montecarlo;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** A stream of random numbers from xoshiro256++. */
final class Dice {
  private final UniformRandomProvider bits;
  private final ZigguratSampler.Exponential exponential;

  private Dice(long[] state) {
    bits = RandomSource.XO_SHI_RO_256_PP.create(state);
    exponential = ZigguratSampler.Exponential.of(bits);
  }

  /**
   * The stream that starts from the SHA-256 of the process and some labels, such as the seed and
   * the replica. Streams with different labels start at unrelated places of a cycle of 2²⁵⁶ − 1.
   */
  static Dice of(Conditions conditions, long... labels) {
    List<Double> process = conditions.fingerprint();
    var text = ByteBuffer.allocate(Long.BYTES * (process.size() + labels.length));
    process.forEach(text::putDouble);
    text.asLongBuffer().put(labels);
    try {
      long[] state = new long[4];
      ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text.array()))
          .asLongBuffer()
          .get(state);
      return new Dice(state);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new AssertionError(everyJavaHasIt);
    }
  }

  /** From 0 up to, but never, 1. */
  double uniform() {
    return bits.nextDouble();
  }

  /** Exponentially distributed, with mean 1. */
  double exponential() {
    return exponential.sample();
  }

  int below(int bound) {
    return bits.nextInt(bound);
  }
}
