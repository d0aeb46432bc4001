/**
 * Plain directed graphs as arrays of ints. The packages below grow them ({@code models}), rewire
 * them to resemble a real one ({@code match}), tune the models ({@code fit}) and compare the
 * results ({@code measure}). Nothing here knows of files.
 */
package org.verisim.digraph;
