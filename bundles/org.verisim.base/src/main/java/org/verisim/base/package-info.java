/** What every generator shares: messages for users, seeded randomness, progress and cancelling. */
package org.verisim.base;
