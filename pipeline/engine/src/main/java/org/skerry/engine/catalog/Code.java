package org.skerry.engine.catalog;

import java.util.List;

/**
 * The jar of a plugin, and every jar that it refers to, directly or not.
 *
 * @param libraries their file names
 */
public record Code(String digest, List<String> libraries) {}
