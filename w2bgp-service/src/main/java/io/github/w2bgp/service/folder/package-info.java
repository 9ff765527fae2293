/** The served folder: which files are studies, and how they are opened, created and edited. */
@NullMarked
package io.github.w2bgp.service.folder;

import org.jspecify.annotations.NullMarked;
