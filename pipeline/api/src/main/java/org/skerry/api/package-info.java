/**
 * What a plugin author sees.
 *
 * <p>A {@link org.skerry.api.Stage} names a kind of result. A {@link org.skerry.api.Plugin} is one
 * way to compute it: given a {@link org.skerry.api.Point}, it reads its parameters, asks for its
 * inputs and returns a {@link org.skerry.api.Task}. A {@link org.skerry.api.PluginModule} announces
 * plugins to the engine.
 */
package org.skerry.api;
