/** The random models that grow a digraph edge by edge, and their parameters. */
package org.verisim.digraph.models;
