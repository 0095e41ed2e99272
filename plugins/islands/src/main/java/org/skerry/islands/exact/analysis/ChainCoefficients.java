package org.skerry.islands.exact.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Derivatives.Coefficients;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Angle;
import org.skerry.islands.Island;
import org.skerry.islands.Observables;
import org.skerry.islands.PhysicalUnits;
import org.skerry.islands.exact.chains.DrivenChain;
import org.skerry.islands.exact.transport.Averaging;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Waveform;

/**
 * What the parameters of an island's chain act through: the logarithm of the rate of each class,
 * and then those of the factors that turn v and D into laboratory units.
 */
final class ChainCoefficients implements Plugin<Coefficients> {
  private static final List<String> COLUMNS =
      Stream.of(
              Observables.VELOCITY,
              Observables.DIFFUSION,
              PhysicalUnits.VELOCITY,
              PhysicalUnits.DIFFUSION)
          .map(Column::name)
          .toList();

  @Override
  public Stage<Coefficients> stage() {
    return Coefficients.STAGE;
  }

  @Override
  public String name() {
    return "rates";
  }

  @Override
  public String meaning() {
    return "the logarithms of the rates and of the units";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Averaging.PARAMETERS;
  }

  @Override
  public Task<Coefficients> plan(Point point) {
    Waveform waveform = Waveform.at(point);
    if (!waveform.isOneChain()) {
      return new Task.Absent<>("no single chain describes the drive");
    }
    Kinetics kinetics = Kinetics.at(point);
    // The rates need no symmetry, which would take longer to find than they do.
    var chain =
        new DrivenChain(
            kinetics.moves(),
            waveform,
            waveform.rates(kinetics),
            new Symmetry(List.of(), waveform),
            Angle.of(point.get(Island.DIRECTION)));
    PhysicalUnits units = PhysicalUnits.at(point).orElse(new PhysicalUnits(1, 1));
    double[] logarithms =
        DoubleStream.concat(
                Arrays.stream(chain.rates()), DoubleStream.of(units.velocity(), units.diffusion()))
            .map(it -> it > 0 ? StrictMath.log(it) : 0)
            .toArray();
    // A change of the direction or the lattice changes the steps, which no coefficient covers.
    return new Coefficients(COLUMNS, Arrays.stream(chain.steps()).boxed().toList(), logarithms);
  }
}
