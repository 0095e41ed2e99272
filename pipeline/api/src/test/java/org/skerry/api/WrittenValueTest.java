package org.skerry.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.14e-7      | 2.01e-9  | 3.140e-7 ± 2.1e-9 | 3.140e-7 ± 2.1e-9 K
          -1.25        | 0.02     | -1.250 ± 0.020    | -1.250 ± 0.020 K
          9.9996       | 0.0996   | 10.00 ± 0.10      | 10.00 ± 0.10 K
          12345        | 670      | 12340 ± 670       | 12340 ± 670 K
          3.14e-9      | 2.1e-6   | 3.1e-9 ± 2.1e-6   | 3.1e-9 ± 2.1e-6 K
          0            | 1e-20    | 0 ± 1.0e-20       | 0 ± 1.0e-20 K
          2.5          | 1e-16    | 2.5 ± 1.0e-16     | 2.5 ± 1.0e-16 K
          7.3016372e-6 | 5.2e-20  | ≈7.301637e-6      | 7.301637e-6 K (rounded; error 5.2e-20)
          0.25         | 0        | 0.25              | 0.25 K
          0.123456789  | 0        | ≈0.1234568        | 0.1234568 K (rounded)
          3.14e-7      | NaN      | 3.1e-7 ± ?        | 3.1e-7 K (no error bar)
          3.14e-7      | Infinity | 3.1e-7 ± ?        | 3.1e-7 K (no error bar)
          Infinity     | NaN      | ∞                 | ∞ K
          """)
  void writes(double value, double error, String brief, String inWords) {
    WrittenValue written = WrittenValue.of(value, error);
    assertThat(written.brief()).isEqualTo(brief);
    assertThat(written.inWords("K")).isEqualTo(inWords);
  }

  @Test
  void aValueBesideItsErrorIsOffByAtMostATwentiethOfIt() {
    var random = new Random(1);
    int beside = 0;
    for (int i = 0; i < 2000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40));
      double error = Math.abs(value) * Math.pow(10, random.nextDouble(-16, 2));
      WrittenValue written = WrittenValue.of(value, error);
      double shownError = Double.parseDouble(written.error());
      assertThat(shownError).isBetween(error, 1.1 * error);
      if (written.brief().contains("±")) {
        beside++;
        BigDecimal off = new BigDecimal(written.value()).subtract(new BigDecimal(value));
        assertThat(off.abs().doubleValue()).isLessThanOrEqualTo(shownError / 20);
      } else {
        assertThat(written.brief()).startsWith("≈");
      }
    }
    assertThat(beside).isBetween(500, 1500);
  }
}
