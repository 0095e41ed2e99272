package org.skerry.islands.export;

import com.google.inject.multibindings.Multibinder;
import org.skerry.api.Internal;
import org.skerry.api.IslandReader;
import org.skerry.api.PluginModule;
import org.skerry.api.RowExport;
import org.skerry.islands.pictures.PicturesModule;

/** The formats of {@code skerry export} that hold shapes. */
@Internal
public final class ExportModule extends PluginModule {
  public ExportModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    IslandReader islands = PicturesModule.READER;
    Multibinder<RowExport> formats = Multibinder.newSetBinder(binder(), RowExport.class);
    formats.addBinding().toInstance(new AllShapesExport());
    formats.addBinding().toInstance(new LikeliestShapesExport(islands));
    formats.addBinding().toInstance(new MovesExport("cycle", "cycles", islands::cycle));
    formats.addBinding().toInstance(new MovesExport("pathway", "passage", islands::pathway));
  }
}
