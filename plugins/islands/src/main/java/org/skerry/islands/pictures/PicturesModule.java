package org.skerry.islands.pictures;

import com.google.inject.multibindings.Multibinder;
import org.skerry.api.Internal;
import org.skerry.api.IslandReader;
import org.skerry.api.PluginModule;

/** Lets reports draw the results of the stages {@code cycles} and {@code shapes}. */
@Internal
public final class PicturesModule extends PluginModule {
  public static final IslandReader READER = new StoredIslands();

  public PicturesModule() {
    super(API_VERSION);
  }

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), IslandReader.class).addBinding().toInstance(READER);
  }
}
