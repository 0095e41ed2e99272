package org.skerry.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skerry.report.CyclePicture.Frame;

class CyclePictureTest {
  @Test
  void eachFrameStartsWhereTheLastOneEnded() {
    List<Frame> frames = CyclePicture.of(Runs.CYCLE).frames();
    assertThat(frames.get(1).island().atoms())
        .containsExactlyInAnyOrderElementsOf(frames.get(0).after().atoms());
    assertThat(frames.get(1).after().atoms())
        .containsExactlyInAnyOrderElementsOf(frames.get(0).island().shifted(1, 0).atoms());
  }
}
