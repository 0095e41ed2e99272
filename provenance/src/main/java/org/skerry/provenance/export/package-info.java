/** A run's provenance in the standard formats: W3C PROV-JSON and the Provenance Run Crate. */
package org.skerry.provenance.export;
