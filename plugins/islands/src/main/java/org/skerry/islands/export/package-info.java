/**
 * Unpacks the shapes of a row for {@code skerry export}, in the layout that docs/storage.md
 * describes. {@code ExportModule} lists the formats, and {@code SiteColumns} is what they share.
 */
package org.skerry.islands.export;
