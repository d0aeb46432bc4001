/** Users' files: found as they were typed, read as they were saved, written whole or not at all. */
package org.verisim.base.files;
