/**
 * What a generator needs of a cluster: to run numbered tasks of one job in other processes. The
 * implementation, on Apache Spark, is a module of its own that is found at run time.
 */
package org.verisim.base.cluster;
