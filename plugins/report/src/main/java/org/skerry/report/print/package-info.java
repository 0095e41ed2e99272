/**
 * Turns Skerry's own SVG pictures into PDF and PNG with Apache PDFBox, and embeds their font. It
 * needs no font of the system, and none of it is loaded unless a workflow names formats. Start at
 * {@code PrintedPicture}.
 */
package org.skerry.report.print;
