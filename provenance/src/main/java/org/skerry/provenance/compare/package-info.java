/** Sets two runs side by side: what went into them, and whether their numbers agree. */
package org.skerry.provenance.compare;
