/**
 * The one owner of what a run writes. A run claims a folder or a file, stages its output beside the
 * earlier one, and commits it when it is whole. It replaces only what a ledger lists.
 */
package org.verisim.base.output;
