/** Sets what a dataset was asked to be beside what it is, by making a sample of its rows again. */
package org.verisim.dataset.survey;
